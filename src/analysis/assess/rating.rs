//! The search for the factor on the traffic at which a verification reaches 1.
//!
//! Each trial is a new analysis. With its positions held fixed it tells the next factor to try.

use crate::analysis::Run;
use crate::analysis::check::outcome::{Outcome, analyse};
use crate::analysis::check::screening::Scope;
use crate::analysis::check::traffic_factor::traffic_factor;
use crate::bridge::Bridge;
use crate::error::Result;
use crate::model::actions::Traffic;
use crate::verify::Margin;

/// The most that `traffic.factor` may be.
pub const MOST: f64 = 100.0;
/// A factor below this is no traffic.
const LEAST: f64 = 1e-3;
/// A trial aims so far below the limit, so that it passes.
const AIM: f64 = 0.998;
/// A trial that passes ends the search if its utilisation is above this...
const NEAR_ENOUGH: f64 = 0.993;
/// ...and its factor within this share of the limit.
const FACTOR_TOLERANCE: f64 = 0.005;
/// Three are usual. The rest are for a rule that jumps.
const MOST_TRIALS: usize = 16;

/// What the search needs to know of an analysis.
pub trait Verdict {
    fn utilisation(&self) -> f64;
    fn margins(&self) -> &[Margin];
}

impl Verdict for Outcome {
    fn utilisation(&self) -> f64 {
        self.governing.utilisation
    }

    fn margins(&self) -> &[Margin] {
        &self.margins
    }
}

/// An analysis, and the value of `traffic.factor` in it.
pub struct Trial<T> {
    pub factor: f64,
    pub outcome: T,
}

/// The bridge must have traffic.
pub fn with_factor(bridge: &Bridge, factor: f64) -> Bridge {
    let traffic = bridge.traffic.clone().expect("an assessment has traffic");
    bridge.carrying(Traffic { factor, ..traffic })
}

/// By whole checks, from the factor `start` and up to `ceiling`.
pub fn rate(bridge: &Bridge, run: &Run, start: f64, ceiling: f64) -> Result<Trial<Outcome>> {
    search(start, ceiling, |factor| {
        analyse(&with_factor(bridge, factor), run, Scope::EverySection)
    })
}

/// The last trial that passes. If none does, it is the one without traffic, which fails.
pub fn search<T: Verdict>(
    start: f64,
    ceiling: f64,
    mut analyse: impl FnMut(f64) -> Result<T>,
) -> Result<Trial<T>> {
    let mut passing: Option<Trial<T>> = None;
    let mut failing = f64::INFINITY;
    let mut factor = start.min(ceiling);
    for count in 1.. {
        let outcome = analyse(factor)?;
        let utilisation = outcome.utilisation();
        let limit = factor * traffic_factor(outcome.margins()).unwrap_or(MOST);
        let trial = Trial { factor, outcome };
        if utilisation > 1.0 {
            if factor == 0.0 {
                return Ok(trial);
            }
            failing = factor;
        } else {
            let has_arrived = factor > 0.0
                && utilisation > NEAR_ENOUGH
                && limit <= factor * (1.0 + FACTOR_TOLERANCE);
            if has_arrived || factor >= ceiling {
                return Ok(trial);
            }
            passing = Some(trial);
        }
        let is_settled = |trial: &mut Trial<T>| {
            count >= MOST_TRIALS || failing - trial.factor < LEAST * trial.factor.max(1.0)
        };
        if let Some(trial) = passing.take_if(is_settled) {
            return Ok(trial);
        }
        factor = match &passing {
            None if count >= MOST_TRIALS || limit < LEAST => 0.0,
            None => just_below(limit.min(failing)),
            Some(trial) => next_between(trial.factor, failing, just_below(limit)).min(ceiling),
        };
    }
    unreachable!("the number of trials is bounded")
}

/// The factor to try for an estimated limit.
pub fn just_below(limit: f64) -> f64 {
    rounded_down(AIM * limit)
}

/// The aim, unless earlier trials have shown it wrong.
fn next_between(passing: f64, failing: f64, aim: f64) -> f64 {
    if passing < aim && aim < failing {
        aim
    } else if failing.is_finite() {
        rounded_down((passing + failing) / 2.0)
    } else {
        rounded_down((passing * (1.0 + FACTOR_TOLERANCE)).max(passing + LEAST))
    }
}

/// To four decimals, so that the factor that is printed is the one that was checked.
fn rounded_down(factor: f64) -> f64 {
    (1e4 * factor).floor() / 1e4
}
