//! Results from a solution: recovery at points, cuts, influence surfaces and envelopes.
//!
//! A `Gauge` defines a result. A `Solution` reads it under one load case, an `Influence` gives it
//! under a load anywhere, and an `Envelope` finds the traffic that makes it worst.

pub mod arrangement;
mod axle_line;
pub mod band;
mod corner_sums;
mod effect;
pub mod envelope;
mod fibre;
mod fit;
mod footway_load;
mod forces;
pub mod gauge;
mod in_plane;
pub mod influence;
mod lane_choice;
mod lane_places;
mod layout_envelope;
pub mod line_cut;
pub mod nodal;
pub mod passage;
mod patch_lines;
pub mod plane_cut;
mod positions;
mod potential;
pub mod raster;
mod real;
mod recovery;
pub mod reduction;
mod sampling;
pub mod solution;
mod stencil;
pub mod steps;
mod summed;
pub mod support;
pub mod target;
mod uniform;
mod wheel_line;

pub use effect::Effect;
pub use forces::{Forces, Quantity, moment_across, shear_across};
pub use in_plane::InPlane;
pub use recovery::{ErrorProbe, shear_errors};
pub use sampling::Sampling;
