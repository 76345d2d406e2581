//! What lifts a bearing, against what holds it down.

use std::sync::Arc;

use super::reactions::{NO_PULL, Reactions};
use super::substitute::Substitute;
use super::{LoadedDeck, Margin};
use crate::codes::reinforced::Figure;
use crate::codes::working::Sheet;
use crate::field::passage::Passage;
use crate::field::support::UPWARD;
use crate::geometry::{Rect, Vec2};
use crate::model::design::Verification;

pub struct Uplift {
    pub at: Vec2,
    /// The design reaction under each standing case.
    standing: Vec<f64>,
    traffic: f64,
    may_pull: bool,
    passage: Option<Arc<Passage>>,
}

impl Uplift {
    pub fn new(deck: &LoadedDeck, reactions: &Reactions) -> Self {
        let extreme = &reactions.smallest.extreme;
        let cases = extreme.effects.cases.iter().zip(&extreme.case_factors);

        Self {
            at: deck.structure.mesh().centre_of(&reactions.support.seats),
            standing: cases
                .map(|(forces, factor)| forces.get(UPWARD) * factor.total())
                .collect(),
            traffic: reactions.smallest.traffic,
            may_pull: reactions.may_pull(),
            passage: extreme.passage.clone(),
        }
    }

    /// It is above 1 where the reaction is negative.
    pub fn figure(&self, traffic_factor: f64, sheet: &mut Sheet) -> Figure {
        let parts = || {
            self.standing
                .iter()
                .copied()
                .chain([self.traffic * traffic_factor])
        };
        let lifting = if self.may_pull {
            0.0
        } else {
            parts().map(|part| (-part).max(0.0)).sum()
        };
        let holding: f64 = parts().map(|part| part.max(0.0)).sum();
        sheet.governed("R_min");
        Figure::new("Σ R⁻ / Σ R⁺", [lifting, holding + NO_PULL], "kN", sheet)
    }

    /// No bars help.
    pub fn margin(self, deck: &LoadedDeck) -> Margin {
        Margin {
            verification: Some(Verification::Uplift),
            area: Rect::around([self.at]),
            slab: deck.slab(self.at),
            layers: Vec::new(),
            substitute: deck.traces_vehicle.then(|| {
                Substitute::of_reaction(
                    self.passage.clone(),
                    self.traffic,
                    deck.situation.factors.gamma_q,
                )
            }),
            repeat: Box::new(move |_, factor| {
                self.figure(factor, &mut Sheet::default()).utilisation
            }),
        }
    }
}
