//! The way of the model's own vehicle through one load arrangement, as the influence line of one axle.
//!
//! Another vehicle can be put in its place at no cost. It keeps the track, and all else stays where it is.

use super::arrangement::{Sides, Stand, TrafficEffects, VehiclePlace, wheel_lines};
use super::band::{Bands, Intervals};
use super::effect::Effect;
use super::forces::Forces;
use super::steps::{SAME_PLACE, outwards};
use super::target::Target;
use super::wheel_line::WheelLine;
use crate::actions::dispersal::Dispersal;
use crate::actions::traffic::{Axle, Guide, Traffic, Vehicle};
use crate::geometry::{Vec2, X, distinct, divide, highest};

/// The line is tabulated at these steps in m, from the target outwards: the finest within `NEAR`.
const STEPS: [f64; 2] = [0.04, 0.5];
const NEAR: f64 = 2.5;
/// Beyond, a step grows by this share of the distance.
const GROWTH: f64 = 0.06;
/// So many of the line's peaks are tried with every axle.
const PEAKS: usize = 3;

/// How well the worst place of a vehicle is sought.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Search {
    /// With each axle on each peak, or two of them astride the highest.
    Quick,
    Thorough,
}

/// A function of x that is linear between rising places.
#[derive(Debug)]
pub(super) struct Line<T> {
    pub xs: Vec<f64>,
    pub values: Vec<T>,
}

impl<T> Line<T> {
    /// The index of the interval that holds an x, and the share of it that lies before.
    #[inline]
    fn locate(&self, x: f64) -> (usize, f64) {
        let after = self
            .xs
            .partition_point(|&known| known <= x)
            .clamp(1, self.xs.len() - 1);
        let [from, to] = [self.xs[after - 1], self.xs[after]];
        (after - 1, ((x - from) / (to - from)).clamp(0.0, 1.0))
    }
}

#[derive(Debug)]
pub struct Passage {
    /// Of a unit axle, with the lane's factor. `None` where it may not stand.
    axle: Line<Option<Effect>>,
    /// The same, weighted, or −∞.
    scores: Vec<f64>,
    /// The x of the highest scores, the highest first.
    peaks: Vec<f64>,
    /// The x at which the line has a kink or a jump.
    marks: Vec<f64>,
    /// The effect of the lane's uniform load up to each x, if a vehicle displaces any.
    lane: Option<Line<Forces>>,
    on_uniform: Forces,
    travel: Option<[f64; 2]>,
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
    pub lane: Option<Line<Forces>>,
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
        let unit = Vehicle {
            axles: vec![Axle {
                offset: 0.0,
                load: load.factor,
            }],
            ..own.clone()
        };
        let (xs, marks) = places(&unit, target, dispersal);
        let [lower, higher] = wheel_lines(own, place.y).map(|y| {
            let mut line = WheelLine::new(&unit, guide, target, dispersal, bands);
            let mut intervals = [Intervals::default()];
            let at = |&x: &f64| {
                line.effect(
                    Stand {
                        x,
                        direction: 1.0,
                        sides: Sides::Both,
                    },
                    y,
                    &mut intervals,
                )
            };
            Vec::from_iter(xs.iter().map(at))
        });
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
            peaks: peaks(&xs, &scores),
            axle: Line { xs, values },
            scores,
            marks,
            lane,
            on_uniform: weights.on_unreduced(),
            travel: traffic.travel,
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
        let effects = worst.map_or_else(TrafficEffects::default, |(stand, _)| {
            self.effects(vehicle, stand)
        });
        TrafficEffects {
            wheels: effects.wheels - self.own.wheels,
            uniform: effects.uniform - self.own.uniform,
        }
    }

    fn stands(&self, vehicle: &Vehicle, search: Search) -> Vec<Stand> {
        /// In m.
        const SCAN_STEP: f64 = 0.1;
        let [first, last] = self.travel.unwrap_or([f64::NEG_INFINITY, f64::INFINITY]);
        let mut stands = Vec::new();
        for &direction in vehicle.directions() {
            let mut add = |x: f64| {
                stands.push(Stand {
                    x: x.clamp(first, last),
                    direction,
                    sides: Sides::Both,
                })
            };
            let behind = |offset: f64| direction * offset / self.stretch;
            let marks = self.marks.iter().filter(|_| search == Search::Thorough);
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

    /// The axles, each with its index and share in the table. One that rounding has moved off a tabulated place is put back.
    #[inline]
    fn axles<'a>(
        &'a self,
        vehicle: &'a Vehicle,
        stand: Stand,
    ) -> impl Iterator<Item = ([usize; 2], f64, f64)> + 'a {
        const ROUNDING: f64 = 1e-6;
        vehicle.axles.iter().map(move |axle| {
            let (index, share) = self
                .axle
                .locate(stand.x + stand.direction * axle.offset / self.stretch);
            let ends = [
                index + usize::from(share > 1.0 - ROUNDING),
                index + usize::from(share > ROUNDING),
            ];
            (ends, share.clamp(ROUNDING, 1.0 - ROUNDING), axle.load)
        })
    }

    fn score(&self, vehicle: &Vehicle, stand: Stand) -> f64 {
        let of_axle = |([before, after], share, load): ([usize; 2], f64, f64)| {
            load * (self.scores[before] * (1.0 - share) + self.scores[after] * share)
        };
        self.axles(vehicle, stand).map(of_axle).sum::<f64>()
            - self.displaced(vehicle, stand).dot(&self.on_uniform)
    }

    fn effects(&self, vehicle: &Vehicle, stand: Stand) -> TrafficEffects {
        let of_axle = |(ends, share, load): ([usize; 2], f64, f64)| {
            let [before, after] = ends.map(|index| self.axle.values[index]);
            let [before, after] =
                [before.or(after), after.or(before)].map(Option::unwrap_or_default);
            (before * (1.0 - share) + after * share) * load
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
        let upto = |x: f64| {
            let (index, share) = lane.locate(x);
            lane.values[index] * (1.0 - share) + lane.values[index + 1] * share
        };
        upto(stand.x + half) - upto(stand.x - half)
    }
}

/// Where the line is tabulated, and the marks among those places. It begins and ends off the deck.
fn places(unit: &Vehicle, target: &Target, dispersal: &Dispersal) -> (Vec<f64>, Vec<f64>) {
    /// A jump is tabulated this far to either side of its mark, in m.
    const BESIDE: f64 = 1e-3;
    let [start, end] = dispersal.deck.extent().range(X);
    let half_contact = unit.contact.x / 2.0;
    let [first, last] = [start - half_contact, end + half_contact];
    let centre = target.area.centre().x;
    let mut marks = target.marks_along(unit, dispersal);
    marks.extend([start + half_contact, end - half_contact, centre]);
    let [finest, longest] = STEPS;
    let step = |distance: f64| (finest + GROWTH * (distance - NEAR).max(0.0)).min(longest);
    let grid = outwards(centre, (centre - first).max(last - centre), step);
    let beside_marks = marks.iter().flat_map(|&x| [x - BESIDE, x, x + BESIDE]);
    let inside = grid
        .chain(beside_marks)
        .filter(|x| (first..=last).contains(x));
    (distinct(inside.chain([first, last]), SAME_PLACE), marks)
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
