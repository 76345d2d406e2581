//! What `assess` reports.

use super::ladder::Standing;
use super::rating::Trial;
use crate::analysis::Header;
use crate::analysis::check::outcome::Outcome;
use crate::analysis::check::result::{CheckResult, Governing};
use crate::error::Result;
use crate::message::{Message, message};
use crate::model::design::Verification;
use indexmap::IndexMap;
use serde::Serialize;

/// The result of [`assess`](crate::assess).
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct AssessResult {
    /// Version, hash, warnings and notes.
    #[serde(flatten)]
    pub header: Header,
    /// The bridge passes under the model's own traffic and rule. No other level has a say in it.
    pub passed: bool,
    /// The highest under that traffic.
    pub utilisation: f64,
    /// By the model's own rule.
    pub rating: Rating,
    /// That rule, named "code", and then each refinement.
    pub levels: Vec<LevelResult>,
    /// The webs alone by each of their models, if `web_shear` ran.
    pub web_models: Vec<WebRating>,
    /// From the heaviest down.
    pub load_models: Vec<LoadModelResult>,
    /// The first of those that the bridge passes.
    pub heaviest_load_model: Option<&'static str>,
    /// The whole check with `traffic.factor` at the rating. It says what was not checked.
    pub check: CheckResult,
}

/// The most traffic that a bridge carries.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Rating {
    /// The value of `traffic.factor` at which a verification reaches 1. It is 0 if the bridge fails without traffic,
    /// and at most 100.
    pub factor: f64,
    /// That verification, named as in `governing.check`.
    pub check: &'static str,
    /// The name of its section or part.
    pub name: String,
    #[serde(skip)]
    pub(crate) name_message: Message,
    /// Its place in deck coordinates.
    pub at: [f64; 2],
    /// At that factor.
    pub utilisation: f64,
    /// Why the factor is 0, if it is.
    pub cause: Option<String>,
}

impl Rating {
    pub(super) fn of(trial: &Trial<Outcome>) -> Self {
        let worst = &trial.outcome.governing;
        let cause = || {
            message!(
                "rating-of-zero",
                check = Message::verbatim(worst.check),
                name = worst.name_message,
                utilisation = format!("{:.3}", worst.utilisation)
            )
        };
        Self {
            factor: trial.factor,
            check: worst.check,
            name: worst.name.clone(),
            name_message: worst.name_message.clone(),
            at: worst.at,
            utilisation: worst.utilisation,
            cause: (trial.factor == 0.0).then(|| cause().to_string()),
        }
    }

    /// As `check.verify` names it.
    pub(super) fn verification(&self) -> &'static str {
        if self.check == "fatigue" {
            Verification::ShearFatigue.name()
        } else {
            self.check
        }
    }

    pub(super) fn is_at_limit(&self) -> bool {
        self.utilisation >= 0.99
    }
}

/// One rung of the ladder.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct LevelResult {
    /// "code", "b181", "en1992-2023", "averaging" or "csct".
    pub name: &'static str,
    /// The rating at this level, with every verification of the model.
    pub factor: f64,
    /// The same for the slab's shear and punching alone, which are what a refinement changes.
    pub slab_factor: Option<f64>,
    /// The verification that sets `factor`.
    pub check: &'static str,
    /// Its place in deck coordinates.
    pub at: [f64; 2],
    /// What the level assumes.
    pub assumes: String,
    #[serde(skip)]
    pub(crate) assumes_message: Message,
    /// It is the rule of a standard.
    pub allowed: bool,
    /// The same in words.
    pub standing: String,
    #[serde(skip)]
    pub(crate) standing_message: Message,
}

impl LevelResult {
    pub(super) fn new(
        name: &'static str,
        rating: Rating,
        slab_factor: Option<f64>,
        assumes: Message,
        standing: Standing,
    ) -> Self {
        Self {
            name,
            factor: rating.factor,
            slab_factor,
            check: rating.check,
            at: rating.at,
            assumes: assumes.to_string(),
            assumes_message: assumes,
            allowed: standing.allowed,
            standing: standing.text.to_string(),
            standing_message: standing.text,
        }
    }
}

/// The rating of the webs alone, by one model.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct WebRating {
    /// As `check.web_model` takes it.
    pub name: &'static str,
    /// No code allows it by itself.
    pub research: bool,
    /// It is the one in the bridge's rating.
    pub decides: bool,
    /// The value of `traffic.factor` at which a web reaches 1.
    pub factor: f64,
    /// Its place in deck coordinates.
    pub at: [f64; 2],
}

/// The bridge under one load model alone.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct LoadModelResult {
    /// Such as "DIN1072-60/30".
    pub name: &'static str,
    /// It was checked, and no verification is above 1.
    pub passed: bool,
    /// The highest. One that is well above 1 is rough.
    pub utilisation: Option<f64>,
    /// Its verification.
    pub check: Option<&'static str>,
    /// Why it could not be checked.
    pub error: Option<String>,
}

impl LoadModelResult {
    pub(super) fn new(name: &'static str, governing: Result<Governing>) -> Self {
        let worst = governing.as_ref().ok();
        Self {
            name,
            passed: worst.is_some_and(|worst| worst.utilisation <= 1.0),
            utilisation: worst.map(|worst| worst.utilisation),
            check: worst.map(|worst| worst.check),
            error: governing.as_ref().err().map(ToString::to_string),
        }
    }
}

/// The result of [`permits`](crate::permits).
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct PermitResult {
    /// Version, hash, warnings and notes.
    #[serde(flatten)]
    pub header: Header,
    /// SHA-256 of the vehicles.
    pub vehicles_hash: String,
    /// Every vehicle was rated, and passes.
    pub passed: bool,
    /// The traffic models with their factors.
    pub traffic: String,
    /// By name, in the order of the table.
    pub vehicles: IndexMap<String, Permit>,
    /// The names of the verifications that apply to the bridge, and were not made.
    pub left_out: Vec<&'static str>,
    /// What these verdicts say nothing about.
    pub not_checked: Vec<String>,
    #[serde(skip)]
    pub(crate) not_checked_messages: Vec<Message>,
}

/// The verdict on one vehicle.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Permit {
    /// The highest, unless the vehicle has an error.
    pub utilisation: Option<f64>,
    /// It was rated, and its utilisation is at most 1.
    pub passed: bool,
    /// The verification that decides, by its name in `check.verify`.
    pub check: Option<&'static str>,
    /// Its place in deck coordinates.
    pub at: Option<[f64; 2]>,
    /// "checked" if it had a whole check of its own, and "derived" if it took the place of those that had.
    pub method: Option<&'static str>,
    /// The sum of its axle loads, in kN.
    pub weight: Option<f64>,
    /// What voids it.
    pub error: Option<String>,
}

impl PermitResult {
    /// Those with an error, and then by falling utilisation.
    pub(crate) fn worst_first(&self) -> Vec<(&String, &Permit)> {
        let mut all = Vec::from_iter(&self.vehicles);
        let rank = |permit: &Permit| permit.utilisation.unwrap_or(f64::INFINITY);
        all.sort_by(|(_, a), (_, b)| rank(b).total_cmp(&rank(a)));
        all
    }
}
