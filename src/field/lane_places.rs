//! Where the lanes of one layout may lie.

use super::steps::SAME_PLACE;
use crate::actions::lanes::{Place, Road, worst_places};
use crate::actions::traffic::{Layout, Traffic, Vehicle};
use crate::geometry::{distinct, divide};

/// Every place across the deck that a lane may take.
pub struct LanePlaces<'a> {
    traffic: &'a Traffic,
    layout: &'a Layout,
    /// By road: how much of its remaining area may lie left of a lane, rising.
    gaps: &'a [Vec<f64>],
}

impl<'a> LanePlaces<'a> {
    pub fn new(traffic: &'a Traffic, layout: &'a Layout, gaps: &'a [Vec<f64>]) -> Self {
        Self {
            traffic,
            layout,
            gaps,
        }
    }

    pub fn edges(&self, place: Place) -> [f64; 2] {
        self.layout.roads[place.road].lane(place.slot, self.gaps[place.road][place.gap])
    }

    /// Each place as its road and its edges.
    pub fn all(&self) -> impl Iterator<Item = (&Road, [f64; 2])> {
        let roads = self.layout.roads.iter().zip(self.gaps);
        roads.flat_map(|(road, gaps)| {
            let in_slot = move |slot| gaps.iter().map(move |&gap| (road, road.lane(slot, gap)));
            (0..road.lanes).flat_map(in_slot)
        })
    }

    /// The places of the loaded lanes with the largest sum of `gain(lane, place)`, lane 1 first.
    pub fn worst(&self, gain: impl Fn(usize, Place) -> f64) -> Vec<Place> {
        let counts: Vec<usize> = self.gaps.iter().map(Vec::len).collect();
        worst_places(&self.layout.roads, &counts, self.layout.loaded, gain)
    }

    /// The y for a vehicle's centre in all of them: a grid within each, and the marks that fit.
    pub fn tracks(&self, vehicle: &Vehicle, marks: &[f64], step: f64) -> Vec<f64> {
        let mut tracks = Vec::new();
        for (road, edges) in self.all() {
            let [left, right] = self.traffic.shift(vehicle, road, edges);
            // Where lanes can move, their steps fill the room within a lane as well.
            if road.spare() > right - left {
                tracks.extend(divide([left, right], f64::INFINITY));
            } else {
                tracks.extend(divide([left, right], step));
            }
            tracks.extend(marks.iter().filter(|&&y| y > left && y < right));
        }
        distinct(tracks, SAME_PLACE)
    }

    /// Every y at which the uniform load may change.
    pub fn edges_of_uniform_load(&self) -> Vec<f64> {
        let traffic = self.traffic;
        let mut ranges = Vec::new();
        if traffic.rest > 0.0 || traffic.lanes.iter().any(|lane| lane.udl > 0.0) {
            ranges.extend(self.all().map(|(_, edges)| edges));
            // A strip beside a path may have no lane, and is still a remaining area.
            ranges.extend(self.layout.roads.iter().map(|road| road.range));
            ranges.extend(self.layout.guide.as_ref().map(|guide| guide.hull()));
        }
        ranges.extend(traffic.footways.strips());
        ranges.into_flattened()
    }
}
