//! The largest and the smallest design reaction of each support.

use std::sync::Arc;

use super::loaded_deck::LoadedDeck;
use crate::actions::cases::Case;

use crate::actions::Load;

use super::extreme::{Extreme, Reading};
use crate::field::influence::{Surfaces, Wanted};
use crate::field::support::{Footing, UPWARD};

use crate::mesh::Restraint;
use crate::model::structure::Motion;
use rayon::prelude::*;

/// A pull below this, in kN, is rounding.
pub(super) const NO_PULL: f64 = 0.05;

/// So many surfaces are solved together.
const BLOCK: usize = 12;

/// A design force in kN, upward, in the parts that a factor on the traffic tells apart.
#[derive(Debug, Clone)]
pub struct DesignReaction {
    pub standing: f64,
    pub traffic: f64,
    /// The design loads that cause it.
    pub loads: Vec<Load>,
    /// What it is made of.
    pub extreme: Extreme,
}

impl DesignReaction {
    pub fn total(&self) -> f64 {
        self.standing + self.traffic
    }
}

pub struct Reactions<'a> {
    pub support: &'a Restraint,
    pub largest: DesignReaction,
    pub smallest: DesignReaction,
}

impl Reactions<'_> {
    /// A support that clamps the structure is built into it, and can hold it down.
    pub fn may_pull(&self) -> bool {
        let is_built_in =
            self.support.held[Motion::Rx as usize] && self.support.held[Motion::Ry as usize];
        is_built_in || self.support.anchored
    }

    pub fn lifts(&self) -> bool {
        !self.may_pull() && self.smallest.total() < -NO_PULL
    }
}

/// Of the supports that carry vertical load.
pub fn reactions<'a>(deck: &LoadedDeck<'a>) -> Vec<Reactions<'a>> {
    let supports = &deck.structure.mesh().restraints;

    let bearing = || {
        supports
            .iter()
            .enumerate()
            .filter(|(_, support)| support.bears())
    };
    let singles: Vec<Footing> = bearing()
        .map(|(index, _)| Footing::Whole(vec![index]))
        .collect();
    let of_support =
        |((_, support), [largest, smallest]): ((usize, _), [DesignReaction; 2])| Reactions {
            support,
            largest,
            smallest,
        };
    bearing()
        .zip(extremes(deck, &singles))
        .map(of_support)
        .collect()
}

/// For each group of supports, the largest and the smallest force on them together.
pub fn extremes(deck: &LoadedDeck, groups: &[Footing]) -> Vec<[DesignReaction; 2]> {
    if groups.is_empty() {
        return Vec::new();
    }
    deck.shelf
        .recall(&("reactions", groups, deck.situation.factors), || {
            let raster = deck.raster();
            let solutions = deck
                .cases
                .iter()
                .any(Case::needs_solution)
                .then(|| deck.solutions());
            let of_block = |groups: &[Footing]| -> Vec<_> {
                let gauge = |group: &Footing| group.gauge(deck.structure);
                let gauges: Vec<_> = groups.par_iter().map(gauge).collect();
                let surfaces = Surfaces::new(deck.structure, raster, &gauges, Wanted::Only(UPWARD));
                let of_group = |(index, group): (usize, &Footing)| {
                    let surface = surfaces.get(index);
                    let reading = Reading::new(
                        deck.loading(),
                        solutions,
                        &gauges[index],
                        &surface,
                        group.centre(deck.structure.mesh()),
                    );
                    [1.0, -1.0].map(|sign| {
                        let weights = UPWARD.weights() * sign;
                        let passage = deck
                            .traces_vehicle
                            .then(|| reading.passage(&weights))
                            .flatten()
                            .map(Arc::new);
                        design_reaction(
                            deck,
                            Extreme {
                                passage,
                                ..reading.extreme(&weights)
                            },
                        )
                    })
                };
                groups.par_iter().enumerate().map(of_group).collect()
            };
            groups.chunks(BLOCK).flat_map(of_block).collect()
        })
}

fn design_reaction(deck: &LoadedDeck, extreme: Extreme) -> DesignReaction {
    let gamma_q = deck.situation.factors.gamma_q;
    let moving = extreme.placed.loads(&deck.dispersal);
    let mut loads: Vec<Load> = moving.iter().map(|load| load.scaled(gamma_q)).collect();
    for (case, factor) in deck.cases.iter().zip(&extreme.case_factors) {
        loads.extend(case.loads.iter().map(|load| load.scaled(factor.total())));
    }
    DesignReaction {
        standing: extreme.effects.standing(&extreme.case_factors).get(UPWARD),
        traffic: gamma_q * extreme.effects.traffic().get(UPWARD),
        loads,
        extreme,
    }
}
