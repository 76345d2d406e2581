//! The worst that each numbered lane can do, wherever it is laid.

use std::ops::Range;

use super::effect::Effect;
use super::positions::{Position, Positions, Scores};
use super::uniform::Adverse;
use crate::actions::lanes::Road;
use crate::actions::traffic::Traffic;
use crate::geometry::highest;

/// Chooses the vehicles' positions for one set of weights.
pub struct LaneChooser<'a> {
    traffic: &'a Traffic,
    /// By vehicle.
    positions: &'a [Positions],
    scores: Vec<Scores<'a>>,
    adverse: &'a Adverse<'a>,
    /// No vehicle may add this much.
    cap: f64,
    /// By lane and track.
    best_on_track: Vec<Vec<Option<Candidate>>>,
}

/// A position, and its weighted effect.
#[derive(Clone, Copy)]
struct Candidate {
    position: Position,
    score: f64,
}

pub struct LaneChoice {
    /// `None` where the vehicle would relieve, wherever it stood.
    pub vehicle: Option<Position>,
    /// What the lane adds to the weighted effect, over that of the remaining area in its place.
    pub gain: f64,
}

impl<'a> LaneChooser<'a> {
    pub fn new(
        traffic: &'a Traffic,
        positions: &'a [Positions],
        adverse: &'a Adverse<'a>,
        weights: &Effect,
        cap: f64,
    ) -> Self {
        let mut chooser = Self {
            traffic,
            positions,
            scores: positions.iter().map(|all| all.scores(weights)).collect(),
            adverse,
            cap,
            best_on_track: Vec::new(),
        };
        for (lane, load) in traffic.lanes.iter().enumerate() {
            // Without a cap, the best stand on a track is the same for every lane with this vehicle.
            let alike = traffic.lanes[..lane]
                .iter()
                .position(|other| other.vehicle == load.vehicle && cap.is_infinite());
            let best = match alike {
                Some(other) => chooser.best_on_track[other].clone(),
                None => chooser.best_on_each_track(lane),
            };
            chooser.best_on_track.push(best);
        }
        chooser
    }

    /// The scores are the vehicle's own, before the lane's factor.
    fn best_on_each_track(&self, lane: usize) -> Vec<Option<Candidate>> {
        let load = self.traffic.lanes[lane];
        let best_on = |track: usize| {
            let mut best = None;
            let mut to_beat = 0.0;
            for (position, score) in self.scores[load.vehicle].on_track(track) {
                if score > to_beat && score * load.factor < self.cap {
                    best = Some(Candidate { position, score });
                    to_beat = score;
                }
            }
            best
        };
        let tracks = 0..self.positions[load.vehicle].tracks.len();
        tracks.map(best_on).collect()
    }

    /// For the lane of one number, laid between `edges` on a road.
    pub fn choose(&self, lane: usize, road: &Road, edges: [f64; 2]) -> LaneChoice {
        let load = self.traffic.lanes[lane];
        let vehicle = &self.traffic.vehicles[load.vehicle];
        let room = self.traffic.shift(vehicle, road, edges);
        let tracks = self.positions[load.vehicle].tracks_within(room);
        let best = match vehicle.keeps_clear {
            Some(half_length) => self.best_keeping_clear(lane, tracks, edges, half_length),
            None => self.best_on(lane, tracks).map(|best| Candidate {
                score: best.score * load.factor,
                ..best
            }),
        };
        let best = best.filter(|best| best.score > 0.0 && vehicle.may_use(edges));
        let uniform = (load.udl - self.traffic.rest) * self.adverse.of_lane(edges);
        LaneChoice {
            vehicle: best.map(|best| best.position),
            gain: best.map_or(0.0, |best| best.score) + uniform,
        }
    }

    /// Its score is the vehicle's own.
    fn best_on(&self, lane: usize, tracks: Range<usize>) -> Option<Candidate> {
        highest(
            tracks.filter_map(|track| self.best_on_track[lane][track]),
            |best| best.score,
        )
    }

    /// A vehicle that displaces uniform load is worth that much less, so its best stand depends on
    /// where the lane lies.
    fn best_keeping_clear(
        &self,
        lane: usize,
        tracks: Range<usize>,
        edges: [f64; 2],
        half_length: f64,
    ) -> Option<Candidate> {
        let load = self.traffic.lanes[lane];
        let stands = &self.positions[load.vehicle].stands;
        let net = |(position, score): (Position, f64)| {
            let x = stands[position.stand].x;
            let clear = [x - half_length, x + half_length];
            let displaced = load.udl * self.adverse.of_stretch(edges, clear);
            Candidate {
                position,
                score: score * load.factor - displaced,
            }
        };
        let mut best = self
            .best_on(lane, tracks.clone())
            .map(|first| net((first.position, first.score)));
        for (position, score) in tracks.flat_map(|track| self.scores[load.vehicle].on_track(track))
        {
            let to_beat = best.map_or(0.0, |best| best.score);
            // What it displaces can only lower its score.
            if score * load.factor > to_beat {
                let candidate = net((position, score));
                if candidate.score > to_beat && candidate.score < self.cap {
                    best = Some(candidate);
                }
            }
        }
        best
    }
}
