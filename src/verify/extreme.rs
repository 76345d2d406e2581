//! The extreme of one result under a combination, with the loads that cause it.

use std::sync::Arc;

use crate::actions::cases::Case;
use crate::actions::combination::{Factor, PartialFactors};
use crate::actions::dispersal::Dispersal;
use crate::actions::traffic::Traffic;
use crate::field::arrangement::PlacedTraffic;
use crate::field::envelope::Envelope;
use crate::field::gauge::Gauge;
use crate::field::influence::Influence;
use crate::field::passage::Passage;
use crate::field::solution::Solution;
use crate::field::steps::Steps;
use crate::field::target::Target;
use crate::field::{Effect, Forces};
use crate::geometry::{Rect, Vec2};

/// All that acts in one combination.
#[derive(Clone, Copy)]
pub struct Loading<'a> {
    pub cases: &'a [Case],
    pub traffic: &'a Traffic,
    pub factors: &'a PartialFactors,
    pub dispersal: Dispersal<'a>,
    pub steps: Steps,
}

/// What a gauge reads under each action, before the partial factors.
#[derive(Debug, Clone)]
pub struct Effects {
    /// By standing case.
    pub cases: Vec<Forces>,
    pub wheels: Forces,
    pub uniform: Forces,
}

impl Effects {
    pub fn standing(&self, factors: &[Factor]) -> Forces {
        let terms = self.cases.iter().zip(factors);
        terms.map(|(&forces, factor)| forces * factor.total()).sum()
    }

    pub fn traffic(&self) -> Forces {
        self.wheels + self.uniform
    }
}

#[derive(Debug, Clone)]
pub struct Extreme {
    pub case_factors: Vec<Factor>,
    pub placed: PlacedTraffic,
    pub effects: Effects,
    /// If the run traces the model's own vehicle, and that takes part.
    pub passage: Option<Arc<Passage>>,
}

/// One gauge under a loading. Wheels stand anywhere, and count in full.
pub struct Reading<'a> {
    loading: Loading<'a>,
    surface: &'a Influence<'a>,
    envelope: Envelope<'a>,
    /// By standing case.
    pub standing: Vec<Forces>,
}

impl<'a> Reading<'a> {
    /// `solutions` are those of the cases without their concentrated loads, if any case needs one.
    /// The traffic moves in the finest steps around `aim`.
    pub fn new(
        loading: Loading<'a>,
        solutions: Option<&[Solution]>,
        gauge: &Gauge,
        surface: &'a Influence<'a>,
        aim: Vec2,
    ) -> Self {
        let of_case = |(index, case): (usize, &Case)| {
            let Some(solutions) = solutions else {
                return surface.under(&case.loads);
            };
            solutions[index].read(gauge) + surface.under(&case.concentrated())
        };
        let target = Target::free(Rect::around([aim]));
        Self {
            loading,
            surface,
            envelope: Envelope::new(
                surface,
                loading.traffic,
                loading.dispersal,
                target,
                loading.steps,
            ),
            standing: loading.cases.iter().enumerate().map(of_case).collect(),
        }
    }

    /// Where the weighted sum of the gauge's results is largest.
    pub fn extreme(&self, weights: &Forces) -> Extreme {
        let placed = self
            .envelope
            .place(&self.envelope.worst(&Effect::on_full(*weights)));
        let sums: Vec<f64> = self
            .standing
            .iter()
            .map(|forces| forces.dot(weights))
            .collect();
        Extreme {
            case_factors: self.loading.factors.choose(self.loading.cases, &sums),
            effects: self.under(&placed),
            placed,
            passage: None,
        }
    }

    /// That of the model's own vehicle through the same extreme.
    pub fn passage(&self, weights: &Forces) -> Option<Passage> {
        self.envelope.passage(
            &self.envelope.worst(&Effect::on_full(*weights)),
            self.surface,
        )
    }

    /// With the traffic in a given place.
    pub fn under(&self, placed: &PlacedTraffic) -> Effects {
        let dispersal = &self.loading.dispersal;
        let wheels = placed
            .wheels
            .iter()
            .map(|wheel| dispersal.wheel(wheel.contact, wheel.force));
        Effects {
            cases: self.standing.clone(),
            wheels: self.surface.under(&wheels.collect::<Vec<_>>()),
            uniform: self.surface.under(&placed.uniform_loads()),
        }
    }
}
