//! The rating under each refinement of the slab's shear check, and under each model of the webs.
//!
//! A level changes one-way shear and punching. Every other verification stays as the model has it.

use super::rating::{self, MOST, Verdict, rate, with_factor};
use super::result::{LevelResult, Rating, WebRating};
use crate::analysis::check::flexure::{self, Flexure};
use crate::analysis::check::outcome::{Outcome, outline};
use crate::analysis::check::screening::Scope;
use crate::analysis::{Run, tendons};
use crate::bridge::Bridge;
use crate::error::Result;
use crate::message::{Message, message};
use crate::model::OneOrMany;
use crate::model::assessment::Level;
use crate::model::design::{Check, Code, Verification, WebRule};
use crate::verify::flexure::Programme;
use crate::verify::{DesignSituation, Margin, Selection};

/// The length over which the level `averaging` takes the shear, in d.
const AVERAGING: f64 = 4.0;

/// `own` is the model's rating, and `outcome` its analysis at that factor.
pub fn levels(
    bridge: &Bridge,
    own: &Rating,
    outcome: &Outcome,
    run: &Run,
) -> Result<Vec<LevelResult>> {
    let is_refined =
        |one: &Verification| matches!(one, Verification::Shear | Verification::Punching);
    let (refined, others): (Vec<_>, Vec<_>) = outcome.selection.chosen().partition(is_refined);
    let code = bridge.check.code;
    let as_it_stands = message!("level-as-it-stands", code = Message::verbatim(code.name()));
    let mut levels = vec![LevelResult::new(
        "code",
        own.clone(),
        None,
        as_it_stands,
        standing(code),
    )];
    if refined.is_empty() {
        return Ok(levels);
    }
    let start = if own.factor > 0.0 { own.factor } else { 1.0 };
    let mut of_slab = Vec::new();
    for &level in &bridge.assessment.levels {
        let slab = verifying(&at_level(bridge, level), &refined);
        of_slab.push((level, Rating::of(&rate(&slab, run, start, MOST)?)));
    }
    let highest = of_slab
        .iter()
        .map(|(_, rating)| rating.factor)
        .fold(0.0, f64::max);
    let of_others = if others.is_empty() || highest <= own.factor {
        None
    } else if others.iter().any(|one| one.name() == own.verification()) {
        Some(own.clone())
    } else {
        Some(Rating::of(&rate(
            &verifying(bridge, &others),
            run,
            highest,
            highest,
        )?))
    };
    for (level, slab) in of_slab {
        let lower = of_others
            .as_ref()
            .filter(|other| other.factor < slab.factor);
        let (assumes, standing) = described(level, code);
        levels.push(LevelResult::new(
            level.name(),
            lower.unwrap_or(&slab).clone(),
            Some(slab.factor),
            assumes,
            standing,
        ));
    }
    Ok(levels)
}

fn at_level(bridge: &Bridge, level: Level) -> Bridge {
    let under = |code: Code| {
        if code == bridge.check.code {
            bridge.clone()
        } else {
            bridge.under(code)
        }
    };
    match level {
        Level::B181 => under(Code::B181),
        Level::En2023 => under(Code::En2023),
        Level::Csct => under(Code::Csct),
        Level::Averaging => bridge.checked_by(Check {
            averaging: Some(AVERAGING),
            ..bridge.check.clone()
        }),
    }
}

fn verifying(bridge: &Bridge, verifications: &[Verification]) -> Bridge {
    bridge.checked_by(Check {
        verify: Some(OneOrMany::Many(verifications.into())),
        ..bridge.check.clone()
    })
}

/// Whether a code allows a rule, and what a reader should know of that.
pub struct Standing {
    pub allowed: bool,
    pub text: Message,
}

fn standing(code: Code) -> Standing {
    let (allowed, text) = match code {
        Code::En2004 => (true, message!("standing-code")),
        Code::En2023 => (true, message!("standing-later-edition")),
        Code::Mc2010 => (false, message!("standing-model-code")),
        Code::B181 => (false, message!("standing-proposal")),
        Code::Csct => (false, message!("standing-research")),
    };
    Standing { allowed, text }
}

/// What it assumes, on top of the model's `code`.
fn described(level: Level, code: Code) -> (Message, Standing) {
    match level {
        Level::B181 => (message!("level-b181"), standing(Code::B181)),
        Level::En2023 => (message!("level-2023"), standing(Code::En2023)),
        Level::Csct => (message!("level-csct"), standing(Code::Csct)),
        Level::Averaging if code == Code::En2004 => (
            message!("level-averaging"),
            Standing {
                allowed: false,
                text: message!("standing-practice"),
            },
        ),
        Level::Averaging => (message!("level-averaging"), standing(code)),
    }
}

impl Verdict for Flexure {
    fn utilisation(&self) -> f64 {
        self.results
            .iter()
            .map(|one| one.utilisation)
            .fold(0.0, f64::max)
    }

    fn margins(&self) -> &[Margin] {
        &self.margins
    }
}

/// Of the webs alone. `outcome` is the model's analysis at `factor`.
pub fn web_models(
    bridge: &Bridge,
    factor: f64,
    outcome: &Outcome,
    run: &Run,
) -> Result<Vec<WebRating>> {
    if outcome.web_models.is_empty() {
        return Ok(Vec::new());
    }
    let outline = outline(bridge)?;
    let aged = tendons::aged(bridge, run)?;
    let webs_alone = verifying(&aged, &[Verification::WebShear]);
    let rate_by = |&model: &WebRule| {
        let bridge = webs_alone.checked_by(Check {
            web_model: Some(model),
            ..webs_alone.check.clone()
        });
        let selection = Selection::new(&bridge, &outline)?;
        let analyse = |factor: f64| {
            let loaded = with_factor(&bridge, factor);
            let programme =
                Programme::new(&loaded, &selection, &DesignSituation::ultimate(&loaded)?)?
                    .expect("web_shear has a programme");
            flexure::verify(&loaded, &programme, &outline, run, Scope::Decisive)
        };
        let known = outcome
            .web_models
            .iter()
            .find(|one| one.name == model.name());
        let estimate = known
            .and_then(|one| one.traffic_factor)
            .map(|share| share * factor)
            .filter(|&estimate| estimate > 0.0);
        let trial = rating::search(estimate.map_or(1.0, rating::just_below), MOST, analyse)?;
        let worst = &trial.outcome.results[0];
        Ok(WebRating {
            name: model.name(),
            research: model.is_research(),
            decides: model == webs_alone.check.web_rule(),
            factor: trial.factor,
            at: worst.at,
        })
    };
    WebRule::ALL.iter().map(rate_by).collect()
}
