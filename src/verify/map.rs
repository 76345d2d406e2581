//! One verification's utilisation over the whole deck, between the places where it was worked out.

use crate::geometry::{Vec2, divide};
use spade::{DelaunayTriangulation, FloatTriangulation, HasPosition, Point2, Triangulation};
use std::collections::BTreeMap;

/// Lines are filled in at every multiple of this in x, in m, so that their triangles are not slivers.
const FILL: f64 = 0.25;
/// Samples in one square of this side, in m, are one, and the highest counts.
const SAME_PLACE: f64 = 0.03;
/// Samples within this many squares lie side by side: half the step at which lines are filled in.
const SIDE_BY_SIDE: i64 = 4;

#[derive(Debug, Clone, Copy)]
pub struct Sample {
    pub at: Vec2,
    pub utilisation: f64,
}

impl HasPosition for Sample {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        spade::mitigate_underflow(Point2::new(self.at.x, self.at.y))
    }
}

/// What holds where no samples lie around a point.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Beyond {
    /// The section at d speaks for the strip up to the face.
    Nearest,
    /// No load comes there.
    Nothing,
}

#[derive(Debug, Clone)]
pub struct UtilisationMap {
    squares: BTreeMap<[i64; 2], Sample>,
    beyond: Beyond,
}

impl UtilisationMap {
    pub fn new(beyond: Beyond) -> Self {
        Self {
            squares: BTreeMap::new(),
            beyond,
        }
    }

    /// Each point takes the nearest.
    pub fn of(samples: impl IntoIterator<Item = Sample>) -> Self {
        let mut map = Self::new(Beyond::Nearest);
        samples.into_iter().for_each(|sample| map.add(sample));
        map
    }

    pub fn add(&mut self, sample: Sample) {
        let square = sample.at.map(|value| (value / SAME_PLACE).round() as i64);
        let known = self.squares.entry(square.into()).or_insert(sample);
        known.utilisation = known.utilisation.max(sample.utilisation);
    }

    pub fn samples(&self) -> impl Iterator<Item = Sample> {
        self.squares.values().copied()
    }

    /// The utilisation is linear from one sample to the next.
    pub fn add_line(&mut self, from: Sample, to: Sample) {
        self.add(from);
        self.add(to);
        let span = to.at - from.at;
        let shares: Vec<f64> = if span.x.abs() > span.y.abs() {
            let [first, last] =
                [from.at.x.min(to.at.x), from.at.x.max(to.at.x)].map(|x| (x / FILL).ceil() as i64);
            (first..last)
                .map(|k| (k as f64 * FILL - from.at.x) / span.x)
                .collect()
        } else {
            divide([0.0, 1.0], FILL / span.norm().max(FILL)).collect()
        };
        for share in shares {
            self.add(Sample {
                at: from.at.lerp(&to.at, share),
                utilisation: from.utilisation + (to.utilisation - from.utilisation) * share,
            });
        }
    }

    /// Two kinds of section may run side by side. The higher speaks for both.
    fn raised(&self, [column, row]: [i64; 2], sample: Sample) -> Sample {
        let in_column = |column: i64| {
            self.squares
                .range([column, row - SIDE_BY_SIDE]..=[column, row + SIDE_BY_SIDE])
        };
        let near = (column - SIDE_BY_SIDE..=column + SIDE_BY_SIDE).flat_map(in_column);
        let utilisation = near.map(|(_, other)| other.utilisation).fold(0.0, f64::max);
        Sample {
            utilisation,
            ..sample
        }
    }

    pub fn values(&self, points: &[Vec2]) -> Vec<f64> {
        let samples = self
            .squares
            .iter()
            .map(|(&square, &sample)| self.raised(square, sample))
            .collect();
        let triangulation = DelaunayTriangulation::<Sample>::bulk_load(samples).unwrap_or_default();
        let between = triangulation.barycentric();
        let value = |&at: &Vec2| {
            let point = Sample {
                at,
                utilisation: 0.0,
            }
            .position();
            let nearest = || {
                let sample = *triangulation.nearest_neighbor(point)?.data();
                let counts = self.beyond == Beyond::Nearest || (sample.at - at).norm() < FILL;
                counts.then_some(sample.utilisation)
            };
            let inside = between.interpolate(|vertex| vertex.data().utilisation, point);
            inside.or_else(nearest).unwrap_or(0.0)
        };
        points.iter().map(value).collect()
    }
}
