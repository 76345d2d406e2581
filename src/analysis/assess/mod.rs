//! What an existing bridge may carry: its rating, a ladder of refinements, load models, and permit vehicles.

mod estimate;
mod ladder;
mod likeness;
mod load_models;
mod permits;
mod rating;
pub mod result;

pub use permits::{Thoroughness, permits};
pub use rating::with_factor;

use super::check::outcome::analyse;
use super::check::screening::Scope;
use super::check::written;
use super::{Header, Run};
use crate::bridge::Bridge;
use crate::error::{Error, Result};
use crate::message::message;
use crate::model::design::Verification;
use result::{AssessResult, Rating};

pub fn assess(bridge: &Bridge, run: &Run) -> Result<AssessResult> {
    assessed(&bridge.with_small_openings_closed(), run).map_err(|error| bridge.origin.place(error))
}

fn assessed(bridge: &Bridge, run: &Run) -> Result<AssessResult> {
    let traffic = bridge.traffic.as_ref().filter(|traffic| traffic.uses_carriageway() && traffic.factor > 0.0).ok_or_else(|| {
        Error::at("traffic", "there is no traffic to rate", "add [traffic] with model = \"LM1\" and carriageway = [y₁, y₂], and a factor above 0")
    })?;
    let options = run.options.without_cure();
    let drawing = Run {
        options: &options,
        ..*run
    };
    let quiet = run.without_pictures(&options);

    let mut as_given = None;
    let rated = rating::search(traffic.factor, rating::MOST, |factor| {
        let outcome = analyse(&with_factor(bridge, factor), &drawing, Scope::EverySection)?;
        as_given.get_or_insert(outcome.governing.utilisation);
        Ok(outcome)
    })?;
    let utilisation = as_given.expect("the search makes a trial");
    let rating = Rating::of(&rated);
    let levels = ladder::levels(bridge, &rating, &rated.outcome, &quiet)?;
    let web_models = ladder::web_models(bridge, rated.factor, &rated.outcome, &quiet)?;
    let has_fatigue = rated.outcome.selection.has(Verification::ShearFatigue);
    let load_models = load_models::under_each(bridge, traffic, has_fatigue, &quiet);

    let check = written(&with_factor(bridge, rated.factor), rated.outcome, &drawing);
    let mut header = Header {
        input_hash: bridge.origin.hash(),
        ..check.header.clone()
    };
    if rating.factor > 0.0 && rating.factor < rating::MOST && !rating.is_at_limit() {
        header.warn(message!(
            "rating-at-a-jump",
            utilisation = format!("{:.3}", rating.utilisation)
        ));
    }
    if levels.len() > 1 {
        header.note(message!("note-levels"));
    }
    if !load_models.is_empty() {
        header.note(message!("note-load-models"));
    }
    Ok(AssessResult {
        header,
        passed: utilisation <= 1.0,
        utilisation,
        rating,
        levels,
        web_models,
        heaviest_load_model: load_models
            .iter()
            .find(|one| one.passed)
            .map(|one| one.name),
        load_models,
        check,
    })
}
