//! The worst arrangement of traffic on an influence surface.

#[cfg(test)]
mod tests;

use std::sync::{Arc, Mutex, PoisonError};

use super::arrangement::{self, Lane, LoadArrangement, PlacedTraffic, Wheel, touches_deck};
use super::band::Bands;
use super::effect::Effect;
use super::footway_load::FootwayLoad;
use super::influence::Influence;
use super::layout_envelope::LayoutEnvelope;
use super::layout_envelope::LayoutTables;
use super::passage::{Passage, Track};
use super::steps::Steps;
use super::target::Target;
use super::uniform::{merged, merged_stairs};
use crate::actions::dispersal::Dispersal;
use crate::actions::traffic::Traffic;
use crate::geometry::highest;

/// Tables remember the arrangements of so many weights. The first are asked for most often.
const REMEMBERED: usize = 24;

/// What one traffic model does at every place worth trying, read off an influence surface.
pub struct Tables {
    target: Target,
    /// One for each of the traffic's layouts.
    layouts: Vec<LayoutTables>,
    footways: FootwayLoad,
    /// Those that were found without a cap.
    found: Mutex<Vec<LoadArrangement>>,
}

/// All that one influence surface says about one traffic model.
pub struct Envelope<'a> {
    traffic: &'a Traffic,
    dispersal: Dispersal<'a>,
    tables: Arc<Tables>,
}

impl Tables {
    pub fn new(
        bands: &Bands,
        traffic: &Traffic,
        dispersal: &Dispersal,
        target: Target,
        steps: Steps,
    ) -> Self {
        let within = |layout| LayoutTables::new(bands, traffic, layout, dispersal, &target, steps);
        let deck = dispersal.deck.extent();
        Self {
            layouts: traffic.layouts.iter().map(within).collect(),
            footways: FootwayLoad::new(traffic, deck, target.area.centre(), steps, bands),
            target,
            found: Mutex::default(),
        }
    }

    /// About the memory that they take.
    pub fn bytes(&self) -> usize {
        self.footways.bytes() + self.layouts.iter().map(LayoutTables::bytes).sum::<usize>()
    }
}

impl<'a> Envelope<'a> {
    pub fn new(
        influence: &Influence,
        traffic: &'a Traffic,
        dispersal: Dispersal<'a>,
        target: Target,
        steps: Steps,
    ) -> Self {
        let tables = Tables::new(&Bands::new(influence), traffic, &dispersal, target, steps);
        Self::of(Arc::new(tables), traffic, dispersal)
    }

    /// The tables must have been made for the same traffic on the same deck.
    pub fn of(tables: Arc<Tables>, traffic: &'a Traffic, dispersal: Dispersal<'a>) -> Self {
        Self {
            traffic,
            dispersal,
            tables,
        }
    }

    fn layout(&self, index: usize) -> LayoutEnvelope<'_> {
        LayoutEnvelope::new(self.traffic, index, &self.tables.layouts[index])
    }

    fn layouts(&self) -> impl Iterator<Item = LayoutEnvelope<'_>> {
        (0..self.tables.layouts.len()).map(|index| self.layout(index))
    }

    /// The number of places tried for the vehicle of lane 1.
    pub fn positions(&self) -> usize {
        let Some(first) = self.traffic.lanes.first() else {
            return 0;
        };
        let count = |layout: LayoutEnvelope| layout.positions[first.vehicle].count();
        self.layouts().map(count).sum()
    }

    /// The arrangement with the largest weighted effect.
    pub fn worst(&self, weights: &Effect) -> LoadArrangement {
        let found = || {
            self.tables
                .found
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
        };
        if let Some(known) = found().iter().find(|known| known.weights == *weights) {
            return known.clone();
        }
        let worst = self.worst_below(weights, f64::INFINITY);
        let mut found = found();
        if found.len() < REMEMBERED {
            found.push(worst.clone());
        }
        worst
    }

    /// The same, but no vehicle's own weighted effect may reach `cap`.
    pub fn worst_below(&self, weights: &Effect, cap: f64) -> LoadArrangement {
        let on_uniform = weights.on_unreduced();
        let score = |arrangement: &LoadArrangement| {
            let effects = &arrangement.effects;
            effects.wheels.dot(weights) + effects.uniform.dot(&on_uniform)
        };
        let worst_within = |layout: LayoutEnvelope| layout.worst_below(weights, cap);
        let worst = highest(self.layouts().map(worst_within), score);
        let mut worst = worst.expect("all traffic has a layout");
        for loaded in self.tables.footways.adverse(on_uniform) {
            worst.effects.uniform += loaded.results;
        }
        worst
    }

    /// The wheels of an arrangement that touch the deck and count, each with its β.
    pub fn wheels(&self, lanes: &[Lane]) -> Vec<Wheel> {
        let wheels = arrangement::wheels(self.traffic, lanes, &self.dispersal);
        let counted = |wheel: Wheel| {
            let beta = self.tables.target.beta(&wheel.contact, &self.dispersal)?;
            Some(Wheel { beta, ..wheel })
        };
        wheels.into_iter().filter_map(counted).collect()
    }

    /// `None` unless the model's own vehicle stands in the arrangement. `influence` is the surface of the tables.
    pub fn passage(&self, arrangement: &LoadArrangement, influence: &Influence) -> Option<Passage> {
        let vehicle = self.traffic.own_vehicle()?;
        let lane = arrangement.lanes.first()?;
        let displaced = || {
            let adverse = self
                .layout(arrangement.layout)
                .patchwork
                .adverse(&arrangement.weights.on_unreduced());
            adverse.along_lane(lane.edges, self.traffic.lanes[0].udl)
        };
        let track = Track {
            traffic: self.traffic,
            place: lane.vehicle?,
            guide: lane.guide.as_deref(),
            target: &self.tables.target,
            weights: arrangement.weights,
            lane: vehicle.keeps_clear.map(|_| displaced()),
        };
        Some(Passage::new(track, &Bands::new(influence), &self.dispersal))
    }

    pub fn place(&self, arrangement: &LoadArrangement) -> PlacedTraffic {
        let is_guided = self.traffic.layouts[arrangement.layout].guide.is_some();
        let on_footways = self
            .tables
            .footways
            .adverse(arrangement.weights.on_unreduced());
        let mut stairs: Vec<_> = on_footways.map(|loaded| loaded.patch).collect();
        let mut strips = self.layout(arrangement.layout).patches(arrangement);
        if is_guided {
            stairs.append(&mut strips);
        }
        let mut patches = merged(strips);
        // Only a deck whose mesh lines run straight across it is sure to fill its bounds.
        if self.dispersal.mesh.lines[0].is_none() {
            patches.retain(|patch| touches_deck(&patch.area, &self.dispersal));
        }
        let stairs = merged_stairs(stairs).into_iter();
        patches.extend(stairs.filter(|patch| touches_deck(&patch.area, &self.dispersal)));
        PlacedTraffic {
            lanes: arrangement.lanes.clone(),
            wheels: self.wheels(&arrangement.lanes),
            patches,
        }
    }
}
