//! A verification with its loads in place, so that it can be repeated at no cost.

use super::substitute::Substitute;
use crate::bridge::Face;
use crate::codes::slab::Slab;
use crate::geometry::Rect;
use crate::model::design::Verification;

/// The utilisation for a slab and a factor on the traffic.
type Repeat = dyn Fn(&Slab, f64) -> f64 + Send + Sync;

pub struct Margin {
    pub verification: Option<Verification>,
    /// The part of the deck that it speaks for.
    pub area: Rect,
    pub slab: Slab,
    /// The layers of bars that the resistance mostly rests on: each a face and an axis.
    pub layers: Vec<(Face, usize)>,
    pub(super) repeat: Box<Repeat>,
    /// Only where the run traces the model's own vehicle. Its wheels in punching have none.
    pub(super) substitute: Option<Substitute>,
}

impl Margin {
    pub fn utilisation_under(&self, traffic_factor: f64) -> f64 {
        (self.repeat)(&self.slab, traffic_factor)
    }

    /// Of another slab under the same actions.
    pub fn utilisation_of(&self, slab: &Slab) -> f64 {
        (self.repeat)(slab, 1.0)
    }
}
