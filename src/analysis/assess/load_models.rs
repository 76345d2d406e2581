//! The bridge under each of the known load models, from the heaviest down.

use super::result::LoadModelResult;
use crate::analysis::Run;
use crate::analysis::check::outcome::analyse_for_verdict;
use crate::bridge::Bridge;

use crate::model::OneOrMany;
use crate::model::actions::{FactorSet, Traffic, TrafficModel};
use crate::model::assessment::LoadClass;
use crate::model::design::{Check, Fatigue};

/// `has_fatigue` says whether the model's own check verifies shear fatigue.
pub fn under_each(
    bridge: &Bridge,
    own: &Traffic,
    has_fatigue: bool,
    run: &Run,
) -> Vec<LoadModelResult> {
    let wanted = LoadClass::ALL
        .iter()
        .filter(|class| bridge.assessment.load_models.contains(class));
    let under = |&class: &LoadClass| {
        let mut loaded = bridge.carrying(traffic(class, own));
        // The frequent load is that of LM1, which a class of DIN 1072 does not have.
        if has_fatigue && !matches!(class, LoadClass::Lm1 | LoadClass::Fachbericht) {
            loaded = loaded.checked_by(Check {
                fatigue: Fatigue::Flm3,
                ..loaded.check.clone()
            });
        }
        let governing = analyse_for_verdict(&loaded, run).map(|outcome| outcome.governing);
        LoadModelResult::new(
            class.name(),
            governing.map_err(|error| bridge.origin.place(error)),
        )
    };
    wanted.map(under).collect()
}

/// Alone and in full, on the model's carriageways.
fn traffic(class: LoadClass, own: &Traffic) -> Traffic {
    let alone = |model: TrafficModel| Traffic {
        model: OneOrMany::One(model),
        factor: 1.0,
        vehicle: None,
        travel: None,
        alpha_tandem: None,
        alpha_udl: None,
        ..own.clone()
    };
    match class {
        LoadClass::Lm1 => Traffic {
            alpha_tandem: own.alpha_tandem.clone(),
            alpha_udl: own.alpha_udl.clone(),
            factors: own.factors.filter(|&set| set != FactorSet::Fachbericht),
            ..alone(TrafficModel::Lm1)
        },
        LoadClass::Fachbericht => Traffic {
            factors: Some(FactorSet::Fachbericht),
            ..alone(TrafficModel::Lm1)
        },
        LoadClass::Din6030 => alone(TrafficModel::Din6030),
        LoadClass::Din60 => alone(TrafficModel::Din60),
        LoadClass::Din3030 => alone(TrafficModel::Din3030),
    }
}
