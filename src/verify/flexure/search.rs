//! The peaks of some goals over the deck, and the climbs to their summits. A goal is a requirement, or
//! the need for one layer of bars.

use super::region::Region;
use super::seeds::{Key, Seed};
use crate::geometry::highest;
use crate::verify::map::Sample;
use crate::verify::survey::MIRROR_IMAGE;
use indexmap::IndexMap;
use nalgebra::Matrix2;

/// A climber that tops all its neighbours by less than this share has nothing left to gain.
const LEVEL: f64 = 0.01;

/// Which of a goal's peaks go on.
#[derive(Clone, Copy)]
pub struct Cut {
    /// Of the highest.
    pub share: f64,
    pub most: usize,
}

/// One round of a climb.
#[derive(Clone, Copy)]
pub struct Round {
    /// As a share of the seeds' spacing.
    pub step: f64,
    /// A climber below this share of the highest can no longer catch up.
    pub least: f64,
}

/// A point, and the goal that is sought from it.
#[derive(Clone, Copy)]
pub struct Climber {
    pub goal: usize,
    pub seed: Seed,
}

/// A point, and the goals that are wanted there.
pub struct Query {
    pub seed: Seed,
    pub goals: Vec<usize>,
}

/// Some goals, each with its value at a point.
pub type Heights = Vec<(usize, f64)>;

/// Each point once.
pub fn queries(climbers: impl IntoIterator<Item = Climber>) -> Vec<Query> {
    let mut all: IndexMap<Key, Query> = IndexMap::new();
    for Climber { goal, seed } in climbers {
        let query = all.entry(seed.key()).or_insert(Query {
            seed,
            goals: Vec::new(),
        });
        if !query.goals.contains(&goal) {
            query.goals.push(goal);
        }
    }
    all.into_values().collect()
}

/// The points that were tried on one mesh.
pub struct Field<'a> {
    region: &'a Region<'a>,
    /// It gives at least the goals that each query asks for.
    measure: &'a dyn Fn(&[Query]) -> Vec<Heights>,
    /// By goal.
    tried: Vec<IndexMap<Key, (Seed, f64)>>,
}

impl<'a> Field<'a> {
    pub fn new(
        region: &'a Region<'a>,
        goals: usize,
        measure: &'a dyn Fn(&[Query]) -> Vec<Heights>,
    ) -> Self {
        Self {
            region,
            measure,
            tried: vec![IndexMap::new(); goals],
        }
    }

    pub fn add(&mut self, climbers: impl Iterator<Item = Climber>) {
        let new =
            queries(climbers.filter(|one| !self.tried[one.goal].contains_key(&one.seed.key())));
        for (Query { seed, .. }, heights) in new.iter().zip((self.measure)(&new)) {
            for (goal, height) in heights {
                self.tried[goal].insert(seed.key(), (*seed, height));
            }
        }
    }

    pub fn samples(&self, goal: usize) -> impl Iterator<Item = Sample> {
        self.tried[goal]
            .values()
            .map(|&(seed, utilisation)| Sample {
                at: seed.at,
                utilisation,
            })
    }

    fn top(&self, goal: usize) -> f64 {
        self.samples(goal)
            .map(|sample| sample.utilisation)
            .fold(0.0, f64::max)
    }

    pub fn height(&self, climber: &Climber) -> f64 {
        self.tried[climber.goal][&climber.seed.key()].1
    }

    /// The points that no neighbour tops.
    pub fn peaks(&self, cut: Cut) -> Vec<Climber> {
        let of = |goal: usize| {
            self.peaks_of(goal, cut)
                .into_iter()
                .map(move |seed| Climber { goal, seed })
        };
        (0..self.tried.len()).flat_map(of).collect()
    }

    fn peaks_of(&self, goal: usize, cut: Cut) -> Vec<Seed> {
        let least = cut.share * self.top(goal);
        let mut ranked: Vec<(Seed, f64)> = self.tried[goal]
            .values()
            .copied()
            .filter(|(_, height)| *height >= least)
            .collect();
        ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
        let mut peaks = Vec::new();
        let mut last = f64::INFINITY;
        for (rank, &(seed, height)) in ranked.iter().enumerate() {
            let in_steps = Matrix2::from_columns(&seed.steps)
                .try_inverse()
                .unwrap_or_default();
            let is_near =
                |(other, _): &(Seed, f64)| (in_steps * (other.at - seed.at)).amax() < 1.01;
            let is_mirror_image = height * (1.0 + MIRROR_IMAGE) >= last;
            let is_wanted = if is_mirror_image {
                // If all goals take the first of their mirror images, the fine mesh needs only one half of the deck.
                peaks
                    .last()
                    .is_some_and(|known: &Seed| seed.at.x < known.at.x)
            } else {
                peaks.len() < cut.most
            };
            if !is_wanted || ranked[..rank].iter().any(is_near) {
                continue;
            }
            if is_mirror_image {
                peaks.pop();
            } else {
                last = height;
            }
            peaks.push(seed);
        }
        peaks
    }

    /// Each round, a climber moves to the best of its neighbours.
    pub fn climb(&mut self, mut climbers: Vec<Climber>, rounds: &[Round]) {
        let region = self.region;
        for round in rounds {
            climbers.retain(|climber| self.height(climber) >= round.least * self.top(climber.goal));
            let around = |climber: &Climber| neighbours(region, *climber, round.step);
            self.add(climbers.iter().flat_map(around).flatten());
            climbers.retain_mut(|climber| {
                let own = self.height(climber);
                let others = around(climber);
                // A neighbour that is not admitted may hide a higher place before it.
                let is_level = |other: &Option<Climber>| {
                    other.is_some_and(|other| {
                        ((1.0 - LEVEL) * own..=own).contains(&self.height(&other))
                    })
                };
                let has_arrived = others.iter().all(is_level);
                *climber = highest(
                    [*climber].into_iter().chain(others.into_iter().flatten()),
                    |one| self.height(one),
                )
                .unwrap_or(*climber);
                !has_arrived
            });
        }
    }
}

/// At a share of its steps. Each is `None` if it is not admitted.
pub fn neighbours(region: &Region, climber: Climber, share: f64) -> Vec<Option<Climber>> {
    let Seed { part, at, steps } = climber.seed;
    let steps = if part.follows_line() {
        &steps[..1]
    } else {
        &steps[..]
    };
    let places = steps
        .iter()
        .flat_map(|step| [at + step * share, at - step * share]);
    places
        .map(|at| {
            part.admits(region, at).then_some(Climber {
                seed: Seed { at, ..climber.seed },
                ..climber
            })
        })
        .collect()
}
