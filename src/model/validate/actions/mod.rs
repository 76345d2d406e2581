//! Rules on loads, traffic, probes and cuts.

mod deformations;
mod horizontal;
mod loads;
mod polygon;
mod polyline;
mod readings;
mod roadway;
mod tendons;
mod traffic;

pub use traffic::{check_adjustment, check_axle, check_axle_count};

use crate::error::Result;
use crate::model::Input;

pub fn check(input: &Input) -> Result<()> {
    roadway::check(input)?;
    loads::check(&input.load)?;
    tendons::check(&input.tendon)?;
    deformations::check(input)?;
    horizontal::check(input)?;
    readings::check_probes(&input.probe)?;
    readings::check_cuts(&input.cut)?;
    traffic::check_sweep(&input.sweep)?;
    input.traffic.as_ref().map_or(Ok(()), traffic::check)
}
