//! The way of the model's own vehicle through one load arrangement, as the influence line of one axle.
//!
//! Another vehicle can be put in its place at no cost. It keeps the track, and all else stays where it is.

use super::arrangement::{Sides, Stand, TrafficEffects, VehiclePlace, wheel_lines};
use super::axle_line::{AxlePlaces, Between, single_axle};
use super::band::Bands;
use super::effect::Effect;
use super::forces::Forces;

use super::target::Target;
use super::wheel_line::WheelLine;
use crate::actions::dispersal::Dispersal;
use crate::actions::traffic::{Guide, Traffic, Vehicle};
use crate::geometry::{Vec2, divide, highest};

/// The step of the line near the target, in m.
const STEP: f64 = 0.04;
/// So many of the line's peaks are tried with every axle.
const PEAKS: usize = 3;

/// How well the worst place of a vehicle is sought.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Search {
    /// With each axle on each peak, or two of them astride the highest.
    Quick,
    Thorough,
}

/// The effect of a lane's uniform load up to each of some rising x.
#[derive(Debug)]
pub(super) struct LaneSums {
    pub xs: Vec<f64>,
    pub values: Vec<Forces>,
}

impl LaneSums {
    fn upto(&self, x: f64) -> Forces {
        let after = self
            .xs
            .partition_point(|&known| known <= x)
            .clamp(1, self.xs.len() - 1);
        let [from, to] = [self.xs[after - 1], self.xs[after]];
        let share = ((x - from) / (to - from)).clamp(0.0, 1.0);
        self.values[after - 1] * (1.0 - share) + self.values[after] * share
    }
}

#[derive(Debug)]
pub struct Passage {
    places: AxlePlaces,
    /// Of a unit axle, with the lane's factor. `None` where it may not stand.
    axle: Vec<Option<Effect>>,
    /// The same, weighted, or −∞.
    scores: Vec<f64>,
    /// The x of the highest scores, the highest first.
    peaks: Vec<f64>,

    /// If a vehicle displaces any.
    lane: Option<LaneSums>,
    on_uniform: Forces,

    /// Of its track against the axis, on a curve.
    stretch: f64,
    /// What the model's own vehicle does.
    own: TrafficEffects,
}

/// Where the model's own vehicle stands in an arrangement.
pub(super) struct Track<'a> {
    pub traffic: &'a Traffic,
    pub place: VehiclePlace,
    pub guide: Option<&'a Guide>,
    pub target: &'a Target,
    pub weights: Effect,
    pub lane: Option<LaneSums>,
}

impl Passage {
    pub(super) fn new(track: Track, bands: &Bands, dispersal: &Dispersal) -> Self {
        let Track {
            traffic,
            place,
            guide,
            target,
            weights,
            lane,
        } = track;
        let load = traffic.lanes[0];
        let own = &traffic.vehicles[load.vehicle];
        let unit = single_axle(own, load.factor);
        let places = AxlePlaces::new(&unit, target, dispersal, STEP);
        let [lower, higher] = wheel_lines(own, place.y)
            .map(|y| WheelLine::new(&unit, guide, target, dispersal, bands).along(&places.xs, y));
        let values: Vec<Option<Effect>> = lower
            .into_iter()
            .zip(higher)
            .map(|(lower, higher)| Some(lower? + higher?))
            .collect();
        let scores: Vec<f64> = values
            .iter()
            .map(|value| value.map_or(f64::NEG_INFINITY, |effect| effect.dot(&weights)))
            .collect();
        let y = place.y + guide.map_or(0.0, |guide| guide.offset(place.stand.x));
        let mut passage = Self {
            peaks: peaks(&places.xs, &scores),
            places,
            axle: values,
            scores,
            lane,
            on_uniform: weights.on_unreduced(),

            stretch: dispersal
                .mesh
                .alignment
                .stretch(Vec2::new(place.stand.x, y)),
            own: TrafficEffects::default(),
        };
        passage.own = passage.effects(own, place.stand);
        passage
    }

    /// What the arrangement gains if a vehicle, at its worst place, takes that of the model's own.
    pub fn change(&self, vehicle: &Vehicle, search: Search) -> TrafficEffects {
        let scored = self
            .stands(vehicle, search)
            .into_iter()
            .map(|stand| (stand, self.score(vehicle, stand)));
        let worst = highest(scored, |&(_, score)| score).filter(|&(_, score)| score > 0.0);
        self.beyond_own(worst.map_or_else(TrafficEffects::default, |(stand, _)| {
            self.effects(vehicle, stand)
        }))
    }

    /// The same for each place at which it does nearly as much.
    pub fn rival_changes(&self, vehicle: &Vehicle) -> Vec<TrafficEffects> {
        const NEARLY: f64 = 0.6;
        let stands = self.stands(vehicle, Search::Thorough);
        let scores: Vec<f64> = stands
            .iter()
            .map(|&stand| self.score(vehicle, stand))
            .collect();
        let least = NEARLY * scores.iter().copied().fold(0.0, f64::max);
        let rivals = stands
            .into_iter()
            .zip(scores)
            .filter(|&(_, score)| score > least);
        rivals
            .map(|(stand, _)| self.beyond_own(self.effects(vehicle, stand)))
            .collect()
    }

    fn beyond_own(&self, effects: TrafficEffects) -> TrafficEffects {
        TrafficEffects {
            wheels: effects.wheels - self.own.wheels,
            uniform: effects.uniform - self.own.uniform,
        }
    }

    fn stands(&self, vehicle: &Vehicle, search: Search) -> Vec<Stand> {
        /// In m.
        const SCAN_STEP: f64 = 0.2;

        let mut stands = Vec::new();
        for &direction in vehicle.directions() {
            let mut add = |x: f64| {
                stands.push(Stand {
                    x,
                    direction,
                    sides: Sides::Both,
                })
            };
            let behind = |offset: f64| direction * offset / self.stretch;
            let marks = self
                .places
                .marks
                .iter()
                .filter(|_| search == Search::Thorough);
            for x in self.peaks.iter().chain(marks) {
                vehicle
                    .axles
                    .iter()
                    .for_each(|axle| add(x - behind(axle.offset)));
            }
            match search {
                Search::Quick => {
                    for pair in vehicle.axles.windows(2) {
                        self.peaks
                            .iter()
                            .take(1)
                            .for_each(|x| add(x - behind((pair[0].offset + pair[1].offset) / 2.0)));
                    }
                }
                Search::Thorough => {
                    // Between the places with an axle on a peak, a smooth line may hold a higher one.
                    let reach = vehicle.half_length();
                    let [from, to] = self
                        .peaks
                        .iter()
                        .fold([f64::INFINITY, f64::NEG_INFINITY], |[from, to], &x| {
                            [from.min(x), to.max(x)]
                        });
                    if from <= to {
                        divide([from - reach, to + reach], SCAN_STEP).for_each(&mut add);
                    }
                }
            }
        }
        stands
    }

    /// The axles on the deck, each with its load.
    #[inline]
    fn axles<'a>(
        &'a self,
        vehicle: &'a Vehicle,
        stand: Stand,
    ) -> impl Iterator<Item = (Between, f64)> + 'a {
        let scale = stand.direction / self.stretch;
        vehicle.axles.iter().filter_map(move |axle| {
            Some((
                self.places.locate(stand.x + scale * axle.offset)?,
                axle.load,
            ))
        })
    }

    fn score(&self, vehicle: &Vehicle, stand: Stand) -> f64 {
        let of_axle = |(Between { places, shares }, load): (Between, f64)| {
            load * (self.scores[places[0]] * shares[0] + self.scores[places[1]] * shares[1])
        };
        self.axles(vehicle, stand).map(of_axle).sum::<f64>()
            - self.displaced(vehicle, stand).dot(&self.on_uniform)
    }

    fn effects(&self, vehicle: &Vehicle, stand: Stand) -> TrafficEffects {
        let of_axle = |(Between { places, shares }, load): (Between, f64)| {
            let [before, after] = places.map(|index| self.axle[index]);
            let [before, after] =
                [before.or(after), after.or(before)].map(Option::unwrap_or_default);
            (before * shares[0] + after * shares[1]) * load
        };
        TrafficEffects {
            wheels: self.axles(vehicle, stand).map(of_axle).sum(),
            uniform: -self.displaced(vehicle, stand),
        }
    }

    /// The effect of the uniform load that it keeps out of its lane.
    fn displaced(&self, vehicle: &Vehicle, stand: Stand) -> Forces {
        let Some((lane, half)) = self.lane.as_ref().zip(vehicle.keeps_clear) else {
            return Forces::default();
        };
        lane.upto(stand.x + half) - lane.upto(stand.x - half)
    }
}

fn peaks(xs: &[f64], scores: &[f64]) -> Vec<f64> {
    /// A peak below this share of the highest draws no vehicle to it.
    const MINOR: f64 = 0.3;
    let is_peak = |&index: &usize| {
        scores[index] > scores[index - 1].max(0.0) && scores[index] >= scores[index + 1]
    };
    let mut peaks: Vec<usize> = (1..xs.len() - 1).filter(is_peak).collect();
    peaks.sort_by(|&a, &b| scores[b].total_cmp(&scores[a]));
    let major = peaks
        .iter()
        .filter(|&&index| scores[index] >= MINOR * scores[peaks[0]]);
    major.take(PEAKS).map(|&index| xs[index]).collect()
}
