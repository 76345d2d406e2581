//! Fatigue of the concrete in one-way shear, by EN 1992-1-1:2004, 6.8.7.

use super::action::{DesignAction, Standing};
use super::situation::{DesignSituation, LimitState};
use super::strip::{Strip, StripCheck};
use crate::actions::combination::{Expression, Leader, PartialFactors};
use crate::actions::traffic::Shares;
use crate::bridge::Bridge;
use crate::codes::rule::Rule;
use crate::codes::slab::{self, Verdict};
use crate::codes::utilisation;
use crate::codes::working::Sheet;
use crate::error::{Error, Result};
use crate::field::envelope::Envelope;
use crate::field::{Effect, shear_across};
use crate::geometry::Vec2;
use crate::model::OneOrMany;
use crate::model::actions::TrafficModel;
use crate::model::design::{Check, Code, Fatigue};

/// `None` unless the model has traffic.
pub fn situation(bridge: &Bridge) -> Result<Option<DesignSituation>> {
    let Some(mut traffic) = bridge.traffic.clone() else {
        return Ok(None);
    };
    let load = match bridge.check.fatigue {
        Fatigue::Off | Fatigue::Frequent if traffic.has(TrafficModel::Lm1) => {
            traffic.vehicle = traffic.vehicle_in_lane_1().cloned();
            traffic.model = OneOrMany::One(TrafficModel::Lm1);
            Shares::FREQUENT
        }
        Fatigue::Flm3 if traffic.has_carriageway() => {
            traffic.model = OneOrMany::One(TrafficModel::Flm3);
            traffic.vehicle = None;
            Shares::VEHICLES_ALONE
        }
        _ => {
            return Err(Error::at(
                "check.fatigue",
                "this traffic has no such fatigue load",
                "use LM1 for \"frequent\", or a carriageway for \"FLM3\"",
            ));
        }
    };
    let characteristic = DesignSituation::ultimate(&Bridge {
        check: plain_rule(&bridge.check),
        traffic: Some(traffic),
        ..bridge.clone()
    })?
    .remove(0);
    let mut bars = characteristic.bars.clone();
    if !counts_links(&bridge.check) {
        bars = bars.without_links();
    }
    Ok(Some(DesignSituation {
        bars,
        limit_state: LimitState::Fatigue,
        traffic: characteristic.traffic.at(load),
        factors: PartialFactors::new(
            Expression::Fatigue,
            Leader::Traffic,
            characteristic.factors.national,
            1.0,
        ),
        ..characteristic
    }))
}

/// The range that links endure is that of unwelded steel under frequent loads.
pub fn counts_links(check: &Check) -> bool {
    check.fatigue != Fatigue::Flm3 && !check.lorries.is_some_and(|lorries| lorries.welded)
}

/// The rule of 2004 whatever the edition, with no credit for β or averaging.
pub(super) fn plain_rule(given: &Check) -> Check {
    Check {
        code: Code::En2004,
        annex: Some(given.country_name().into()),
        beta: Some(false),
        averaging: None,
        // The coefficient means another thing in each edition.
        c_rdc: given.c_rdc.filter(|_| given.code == Code::En2004),
        ..given.clone()
    }
}

/// The weights of the loads at the other end of the cycle.
pub fn lowering(action: &DesignAction) -> Effect {
    Effect::on_full(-shear_across(action.total(1.0).full.shear()))
}

/// Adds the other end of the cycle: the traffic and the variable loads that lower the shear most.
pub fn complete_cycle(
    action: &mut DesignAction,
    envelope: &Envelope,
    standing: Standing,
    rule: &PartialFactors,
) {
    let lowering = lowering(action);
    action.least_traffic = envelope.worst(&lowering).effects.total();
    let factors = standing.factors(rule, &lowering, Vec2::zeros());
    action.least_variable = DesignAction::of_standing(standing, factors).variable;
}

/// A haunch gets no credit.
pub fn verify(
    rule: &Rule,
    strip: Strip,
    action: &DesignAction,
    traffic_factor: f64,
    sheet: &mut Sheet,
) -> StripCheck {
    let v_ed = strip.net_actions(sheet).shear;
    // The limit rests on the plain resistance, with no bonus for wheels.
    let wheel_share = 0.0;
    let v_rdc = slab::resistance(rule, &strip.member, None, wheel_share, sheet);
    let least = action.permanent + action.least_variable + action.least_traffic * traffic_factor;
    let v_min = least.shear().dot(&strip.direction) / strip.net_share;
    // If the other end of the cycle is the greater, the opposite direction verifies it.
    let v_min = v_min.max(-v_ed);
    let v_rd = slab::fatigue_limit(rule, &strip.member, v_rdc, v_min, sheet);
    let verdict = Verdict {
        utilisation: utilisation(v_ed, v_rd),
        v_ed,
        v_rd,
        v_rdc,
        v_ccd: 0.0,
        bars_used: 0.0,
    };
    StripCheck { strip, verdict }
}

/// Only the shear itself raises the utilisation.
pub fn gradient(check: &StripCheck) -> Effect {
    Effect::on_full(shear_across(check.strip.direction))
}
