//! What the force of a punch is made of, action by action.

use std::sync::Arc;

use super::enclosed;
use super::punch::{Punch, Source};
use crate::actions::cases::Case;
use crate::actions::combination::Factor;
use crate::field::Forces;
use crate::field::passage::Passage;
use crate::field::support::UPWARD;
use crate::geometry::{Rect, TOUCH, Vec2};
use crate::verify::LoadedDeck;
use crate::verify::extreme::Extreme;

/// Forces in kN, before the partial factors.
#[derive(Debug, Clone)]
pub struct Makeup {
    pub case_factors: Vec<Factor>,
    /// By standing case.
    pub cases: Vec<f64>,
    pub wheels: f64,
    pub uniform: f64,
    /// That of the model's own vehicle through a reaction.
    pub passage: Option<Arc<Passage>>,
}

impl Makeup {
    /// `sign` is 1 for a support that bears, and −1 for one that holds the slab down.
    pub fn of_reaction(extreme: &Extreme, sign: f64) -> Self {
        let force = |forces: &Forces| sign * forces.get(UPWARD);
        Self {
            case_factors: extreme.case_factors.clone(),
            cases: extreme.effects.cases.iter().map(force).collect(),
            wheels: force(&extreme.effects.wheels),
            uniform: force(&extreme.effects.uniform),
            passage: extreme.passage.clone(),
        }
    }

    /// Of loads on the slab, whose perimeter lies at `distance` and encloses the area `inside`.
    pub fn of_loads(deck: &LoadedDeck, punch: &Punch, distance: f64, inside: f64) -> Self {
        let situation = deck.situation;
        let lifts = punch.source == Source::Lifting;
        let sign = if lifts { -1.0 } else { 1.0 };
        let inside = if lifts { 0.0 } else { inside };
        let perimeter = enclosed::rounded(&punch.area, distance);
        let force = |case: &Case| {
            let weight = inside * enclosed::weight(deck, case, punch.area.centre());
            weight + concentrated(case, punch, sign) + enclosed::of_case(case, &perimeter, sign)
        };
        let cases: Vec<f64> = deck.cases.iter().map(force).collect();
        let factor = |(case, &force): (&Case, &f64)| {
            if force > 0.0 {
                situation.factors.most(case)
            } else {
                Factor::plain(0.0)
            }
        };
        Self {
            case_factors: deck.cases.iter().zip(&cases).map(factor).collect(),
            cases,
            passage: None,
            wheels: punch.traffic / situation.factors.gamma_q,
            uniform: inside * situation.traffic.lanes.first().map_or(0.0, |lane| lane.udl),
        }
    }
}

/// A case's concentrated loads within a punch that holds listed loads.
fn concentrated(case: &Case, punch: &Punch, sign: f64) -> f64 {
    if matches!(punch.source, Source::Wheels(_)) {
        return 0.0;
    }
    let area: Rect = punch.area.grown(Vec2::repeat(TOUCH));
    let within = case
        .wheels
        .iter()
        .filter(|wheel| area.holds(wheel.contact.centre()));
    within.map(|wheel| (sign * wheel.force).max(0.0)).sum()
}
