//! The worst arrangement of traffic within one layout of the lanes.

use super::arrangement::{Lane, LoadArrangement, Patch, TrafficEffects};
use super::band::Bands;
use super::effect::Effect;
use super::lane_choice::LaneChooser;
use super::lane_places::LanePlaces;
use super::positions::{Positions, Surface};
use super::steps::Steps;
use super::target::Target;
use super::uniform::{Patchwork, StripLoad};
use crate::actions::dispersal::Dispersal;
use crate::actions::lanes::{Place, Road};
use crate::actions::traffic::{Layout, Traffic, Vehicle};

/// What vehicles and uniform load do at every place within one layout.
pub struct LayoutTables {
    /// By road.
    gaps: Vec<Vec<f64>>,
    /// By vehicle.
    positions: Vec<Positions>,
    patchwork: Patchwork,
}

pub struct LayoutEnvelope<'a> {
    traffic: &'a Traffic,
    /// Among the traffic's layouts.
    index: usize,
    pub places: LanePlaces<'a>,
    /// By vehicle.
    pub positions: &'a [Positions],
    pub patchwork: &'a Patchwork,
}

impl LayoutTables {
    pub fn new(
        bands: &Bands,
        traffic: &Traffic,
        layout: &Layout,
        dispersal: &Dispersal,
        target: &Target,
        steps: Steps,
    ) -> Self {
        let guide = layout.guide.as_deref();
        let gaps_of = |road: &Road| target.gaps(traffic, layout, road, dispersal, steps);
        let gaps: Vec<Vec<f64>> = layout.roads.iter().map(gaps_of).collect();
        let places = LanePlaces::new(traffic, layout, &gaps);
        let deck = dispersal.deck;
        let centre = target.area.centre();
        let edges = places.edges_of_uniform_load();
        let patchwork = match &layout.guide {
            Some(guide) => Patchwork::guided(guide, deck, centre, edges, steps, bands),
            None => Patchwork::new(deck, centre, edges, steps, bands),
        };
        let positions_of = |vehicle: &Vehicle| {
            let marks = target.tracks(layout, vehicle, dispersal, steps);
            let tracks = places.tracks(vehicle, &marks, steps.size.y);
            let stands = target.stands(traffic, layout, vehicle, dispersal, steps);
            Positions::new(
                vehicle,
                tracks,
                stands,
                Surface {
                    guide,
                    target,
                    dispersal,
                    bands,
                    steps,
                },
            )
        };
        Self {
            positions: traffic.vehicles.iter().map(positions_of).collect(),
            gaps,
            patchwork,
        }
    }

    pub fn bytes(&self) -> usize {
        self.patchwork.bytes() + self.positions.iter().map(Positions::bytes).sum::<usize>()
    }
}

impl<'a> LayoutEnvelope<'a> {
    pub fn new(traffic: &'a Traffic, index: usize, tables: &'a LayoutTables) -> Self {
        Self {
            traffic,
            index,
            places: LanePlaces::new(traffic, &traffic.layouts[index], &tables.gaps),
            positions: &tables.positions,
            patchwork: &tables.patchwork,
        }
    }

    fn layout(&self) -> &'a Layout {
        &self.traffic.layouts[self.index]
    }

    /// No vehicle's own weighted effect may reach `cap`.
    pub fn worst_below(&self, weights: &Effect, cap: f64) -> LoadArrangement {
        let traffic = self.traffic;
        let layout = self.layout();
        let adverse = self.patchwork.adverse(&weights.on_unreduced());
        let chooser = LaneChooser::new(traffic, self.positions, &adverse, weights, cap);
        let choose = |lane: usize, place: Place| {
            chooser.choose(lane, &layout.roads[place.road], self.places.edges(place))
        };
        let places = self.places.worst(|lane, place| choose(lane, place).gain);

        let mut lanes = Vec::new();
        let mut effects = TrafficEffects::default();
        for (lane, place) in places.into_iter().enumerate() {
            let load = traffic.lanes[lane];
            let positions = &self.positions[load.vehicle];
            let position = choose(lane, place).vehicle;
            if let Some(effect) = position.and_then(|position| positions.effect(position)) {
                effects.wheels += effect * load.factor;
            }
            lanes.push(Lane {
                edges: self.places.edges(place),
                vehicle: position.map(|position| positions.place(position)),
                guide: layout.guide.clone(),
            });
        }
        adverse.for_each_loaded(
            |y| self.strip_load(&lanes, y),
            |_, results| effects.uniform += results,
        );
        LoadArrangement {
            layout: self.index,
            lanes,
            effects,
            weights: *weights,
        }
    }

    /// The uniform load of an arrangement, strip by strip.
    pub fn patches(&self, arrangement: &LoadArrangement) -> Vec<Patch> {
        let adverse = self.patchwork.adverse(&arrangement.weights.on_unreduced());
        let mut patches = Vec::new();
        adverse.for_each_loaded(
            |y| self.strip_load(&arrangement.lanes, y),
            |patch, _| patches.push(patch),
        );
        patches
    }

    /// The uniform load at a y: that of a lane, of the remaining area or of a footway.
    fn strip_load(&self, lanes: &[Lane], y: f64) -> StripLoad {
        let traffic = self.traffic;
        let layout = self.layout();
        let holds = |[left, right]: [f64; 2]| left < y && y < right;
        let mut loaded_lanes = lanes.iter().zip(&traffic.lanes);
        if let Some((lane, load)) = loaded_lanes.find(|(lane, _)| holds(lane.edges)) {
            let keeps_clear = traffic.vehicles[load.vehicle].keeps_clear;
            let kept_clear = lane
                .vehicle
                .zip(keeps_clear)
                .map(|(place, half)| [place.stand.x - half, place.stand.x + half]);
            return StripLoad {
                pressure: load.udl,
                kept_clear,
            };
        }
        // Guided patches cover the carriageway and nothing else.
        let on_road = layout.guide.is_some() || layout.roads.iter().any(|road| holds(road.range));
        let pressure = if on_road {
            traffic.rest
        } else if traffic.footways.strips().iter().copied().any(holds) {
            traffic.footway_load
        } else {
            0.0
        };
        StripLoad {
            pressure,
            kept_clear: None,
        }
    }
}
