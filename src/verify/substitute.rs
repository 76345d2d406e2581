//! A verification repeated with another vehicle in the place of the model's own.

use super::margin::Margin;
use crate::actions::traffic::Vehicle;
use crate::field::arrangement::TrafficEffects;
use crate::field::passage::{Passage, Search};
use crate::field::support::UPWARD;
use std::sync::Arc;

/// The vehicle's way through the worst arrangement, and through the other end of a cycle. Each is `None` where it takes no part.
#[derive(Debug, Clone, Default)]
pub struct Passages {
    pub most: Option<Arc<Passage>>,
    pub least: Option<Arc<Passage>>,
}

/// What the other vehicle changes, before the partial factor.
#[derive(Debug, Clone, Copy)]
pub struct Change {
    pub most: TrafficEffects,
    pub least: TrafficEffects,
    /// The factor on the tension that the traffic causes in the slab, which no passage tells.
    pub tension: f64,
}

type Repeat = dyn Fn(&Margin, Change) -> f64 + Send + Sync;

pub struct Substitute {
    passages: Passages,
    repeat: Box<Repeat>,
}

impl Substitute {
    pub(super) fn new(
        passages: Passages,
        repeat: impl Fn(&Margin, Change) -> f64 + Send + Sync + 'static,
    ) -> Self {
        Self {
            passages,
            repeat: Box::new(repeat),
        }
    }

    /// For a verification that rests on a reaction, of which the traffic gives `design` kN with the factor γ_Q.
    pub(super) fn of_reaction(passage: Option<Arc<Passage>>, design: f64, gamma_q: f64) -> Self {
        Self::new(
            Passages {
                most: passage,
                least: None,
            },
            move |margin, change| {
                let gain = gamma_q * change.most.total().get(UPWARD);
                margin.utilisation_under(if design == 0.0 {
                    1.0
                } else {
                    1.0 + gain / design
                })
            },
        )
    }

    /// The vehicle takes no part.
    pub(super) fn none_needed() -> Self {
        Self::new(Passages::default(), |margin, _| {
            margin.utilisation_under(1.0)
        })
    }
}

impl Margin {
    pub fn takes_other_vehicles(&self) -> bool {
        self.substitute.is_some()
    }

    /// The highest utilisation with another vehicle somewhat off the place of its largest effect. It is above the
    /// one at that place if the resistance drops as the vehicle moves. A cycle has no such places.
    pub fn utilisation_off_peak(&self, vehicle: &Vehicle) -> Option<f64> {
        let Substitute { passages, repeat } = self.substitute.as_ref()?;
        let passage = passages
            .most
            .as_ref()
            .filter(|_| passages.least.is_none())?;
        let under = |most| {
            repeat(
                self,
                Change {
                    most,
                    least: TrafficEffects::default(),
                    tension: 1.0,
                },
            )
        };
        passage
            .rival_changes(vehicle)
            .into_iter()
            .map(under)
            .reduce(f64::max)
    }

    /// The utilisation under another vehicle, for each of some factors on the traffic's tension.
    pub fn utilisations_with<const N: usize>(
        &self,
        vehicle: &Vehicle,
        search: Search,
        tensions: [f64; N],
    ) -> Option<[f64; N]> {
        let Substitute { passages, repeat } = self.substitute.as_ref()?;
        let [most, least] = [&passages.most, &passages.least].map(|passage| {
            passage
                .as_ref()
                .map_or_else(TrafficEffects::default, |one| one.change(vehicle, search))
        });
        Some(tensions.map(|tension| {
            repeat(
                self,
                Change {
                    most,
                    least,
                    tension,
                },
            )
        }))
    }
}
