//! Uniform traffic load, which acts only on the adverse part of an influence surface.

use std::sync::Arc;

use super::arrangement::Patch;
use super::band::Bands;
use super::band::Intervals;
use super::forces::Forces;
use super::passage::LaneSums;
use super::patch_lines::{lines_across, lines_along, ranges, stairs};
use super::steps::Spacing;
use super::steps::{SAME_PLACE, Steps};
use crate::actions::traffic::Guide;
use crate::bridge::Deck;
use crate::geometry::{Rect, Vec2, X, Y, nearest};

/// A patch is joined only to one of the latest so many rectangles, which bounds the work.
const MERGE_WINDOW: usize = 64;

/// The deck in small rectangles, each with its results under unit pressure. Every lane edge is one
/// of its lines.
pub struct Patchwork {
    /// With one, the y are measured from its line, and patches end at the kerbs.
    guide: Option<Arc<Guide>>,
    xs: Vec<f64>,
    /// Empty where there is no uniform load.
    ys: Vec<f64>,
    /// Strip by strip.
    values: Vec<Forces>,
}

/// The adverse share of a patchwork for one set of weights.
pub struct Adverse<'a> {
    patchwork: &'a Patchwork,
    /// The weighted results of each patch.
    scores: Vec<f64>,
    /// At each grid point, the sum of the adverse scores at smaller x and y.
    sums: Vec<f64>,
}

/// The uniform load on a strip along the deck.
#[derive(Debug, Clone, Copy, Default)]
pub struct StripLoad {
    /// kN/m².
    pub pressure: f64,
    /// The range of x that a vehicle keeps free of it.
    pub kept_clear: Option<[f64; 2]>,
}

impl Patchwork {
    /// `edges` are the y at which the pressure may change. The patches are smallest around `centre`.
    pub fn new(deck: &Deck, centre: Vec2, edges: Vec<f64>, steps: Steps, bands: &Bands) -> Self {
        let xs = lines_along(&deck.extent(), centre.x, span_ends(deck, steps), steps);
        let ys = lines_across(edges, centre.y, steps);
        let mut values = Vec::with_capacity(xs.len() * ys.len());
        let mut intervals = vec![Intervals::default(); xs.len()];
        for y in ranges(&ys) {
            let band = bands.band(y);
            values.extend(
                ranges(&xs)
                    .zip(&mut intervals)
                    .map(|(x, last)| band.between(x, last)),
            );
        }
        Self {
            guide: None,
            xs,
            ys,
            values,
        }
    }

    /// The same for edges that are measured from a guide line.
    pub fn guided(
        guide: &Arc<Guide>,
        deck: &Deck,
        centre: Vec2,
        edges: Vec<f64>,
        steps: Steps,
        bands: &Bands,
    ) -> Self {
        let kerbs: Vec<_> = guide.carriageway.kerb_lines().collect();
        let mut corners = stairs(&kerbs);
        corners.extend(span_ends(deck, steps));
        let mut patchwork = Self {
            guide: Some(guide.clone()),
            xs: lines_along(&deck.extent(), centre.x, &corners, steps),
            ys: lines_across(edges, centre.y - guide.offset(centre.x), steps),
            values: Vec::new(),
        };
        let mut values = Vec::with_capacity(patchwork.xs.len() * patchwork.ys.len());
        for y in ranges(&patchwork.ys) {
            for x in ranges(&patchwork.xs) {
                let area = Rect::new(x, patchwork.across(x, y));
                let is_beyond_kerb = area.size().y < SAME_PLACE;
                values.push(if is_beyond_kerb {
                    Forces::default()
                } else {
                    bands.rectangle(&area)
                });
            }
        }
        patchwork.values = values;
        patchwork
    }

    /// The range of y on the deck that a patch covers.
    fn across(&self, [start, end]: [f64; 2], y: [f64; 2]) -> [f64; 2] {
        let middle = (start + end) / 2.0;
        self.guide
            .as_ref()
            .map_or(y, |guide| guide.on_deck(y, middle))
    }

    pub fn adverse(&self, weights: &Forces) -> Adverse<'_> {
        let scores: Vec<f64> = self.values.iter().map(|value| value.dot(weights)).collect();
        let row = self.xs.len();
        let mut sums = vec![0.0; row * self.ys.len()];
        for (j, strip) in scores.chunks_exact(self.patches_per_strip()).enumerate() {
            let mut in_strip = 0.0;
            for (i, score) in strip.iter().enumerate() {
                in_strip += score.max(0.0);
                sums[(j + 1) * row + i + 1] = sums[j * row + i + 1] + in_strip;
            }
        }
        Adverse {
            patchwork: self,
            scores,
            sums,
        }
    }

    fn patches_per_strip(&self) -> usize {
        self.xs.len() - 1
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.values[..])
    }
}

/// A surface changes its sign at a pier, so a long patch must end there.
fn span_ends(deck: &Deck, steps: Steps) -> &[f64] {
    match steps.spacing {
        Spacing::Sparse => &deck.span_ends,
        Spacing::Even | Spacing::Graded => &[],
    }
}

impl Adverse<'_> {
    /// The score of a unit pressure on the adverse part of a lane.
    pub fn of_lane(&self, lane: [f64; 2]) -> f64 {
        let last = self.patchwork.xs.len() - 1;
        self.sums_at(lane)
            .map_or(0.0, |[left, right]| right[last] - left[last])
    }

    /// The same between two x.
    pub fn of_stretch(&self, lane: [f64; 2], [from, to]: [f64; 2]) -> f64 {
        let Some([left, right]) = self.sums_at(lane) else {
            return 0.0;
        };
        let xs = &self.patchwork.xs;
        let upto_line = |line: usize| right[line] - left[line];
        let upto = |x: f64| {
            let after = xs.partition_point(|&line| line <= x).clamp(1, xs.len() - 1);
            let before = after - 1;
            let share = ((x - xs[before]) / (xs[after] - xs[before])).clamp(0.0, 1.0);
            upto_line(before) * (1.0 - share) + upto_line(after) * share
        };
        upto(to) - upto(from)
    }

    /// The results under a pressure on the adverse part of a lane, up to each x.
    pub(super) fn along_lane(&self, [left, right]: [f64; 2], pressure: f64) -> LaneSums {
        let xs = self.patchwork.xs.clone();
        let mut values = vec![Forces::default(); xs.len()];
        let load_at = |y: f64| StripLoad {
            pressure: if left < y && y < right { pressure } else { 0.0 },
            kept_clear: None,
        };
        self.for_each_loaded(load_at, |patch, results| {
            values[nearest(&xs, patch.area.max.x)] += results
        });
        for index in 1..values.len() {
            values[index] = values[index] + values[index - 1];
        }
        LaneSums { xs, values }
    }

    /// The sums along both edges of a lane, if there are any patches.
    fn sums_at(&self, lane: [f64; 2]) -> Option<[&[f64]; 2]> {
        let Patchwork { xs, ys, .. } = self.patchwork;
        let along = |y: f64| &self.sums[nearest(ys, y) * xs.len()..][..xs.len()];
        (!ys.is_empty()).then(|| lane.map(along))
    }

    /// Visits the loaded patches with their results, strip by strip. `load_at` gives the load at a y.
    pub fn for_each_loaded(
        &self,
        load_at: impl Fn(f64) -> StripLoad,
        mut visit: impl FnMut(Patch, Forces),
    ) {
        let Patchwork { xs, ys, values, .. } = self.patchwork;
        for (strip, y) in ranges(ys).enumerate() {
            let load = load_at((y[0] + y[1]) / 2.0);
            if load.pressure <= 0.0 {
                continue;
            }
            let first = strip * self.patchwork.patches_per_strip();
            for (index, [start, end]) in (first..).zip(ranges(xs)) {
                if self.scores[index] <= 0.0 {
                    continue;
                }
                let across = self.patchwork.across([start, end], y);
                for [from, to] in load.loaded_parts([start, end]) {
                    let patch = Patch {
                        area: Rect::new([from, to], across),
                        pressure: load.pressure,
                    };
                    let factor = load.pressure * (to - from) / (end - start);
                    visit(patch, values[index] * factor);
                }
            }
        }
    }
}

impl StripLoad {
    /// What lies before and behind the vehicle, of a range of x.
    fn loaded_parts(&self, [start, end]: [f64; 2]) -> impl Iterator<Item = [f64; 2]> {
        let [clear_from, clear_to] = self.kept_clear.unwrap_or([end; 2]);
        let parts = [[start, end.min(clear_from)], [start.max(clear_to), end]];
        parts.into_iter().filter(|[from, to]| from < to)
    }
}

/// Joins patches, given strip by strip, into few rectangles: first along the deck, then across it.
pub fn merged(patches: Vec<Patch>) -> Vec<Patch> {
    joined_along(Y, joined_along(X, patches))
}

/// The same for patches in stairs, which line up only across the deck.
pub fn merged_stairs(mut patches: Vec<Patch>) -> Vec<Patch> {
    patches.sort_by(|a, b| {
        let along = a.area.min.x.total_cmp(&b.area.min.x);
        along.then(a.area.min.y.total_cmp(&b.area.min.y))
    });
    joined_along(X, joined_along(Y, patches))
}

fn joined_along(axis: usize, patches: Vec<Patch>) -> Vec<Patch> {
    let other_axis = 1 - axis;
    let mut runs: Vec<Patch> = Vec::new();
    for patch in patches {
        let leads_to_patch = |run: &&mut Patch| {
            run.pressure == patch.pressure
                && run.area.max[axis] == patch.area.min[axis]
                && run.area.range(other_axis) == patch.area.range(other_axis)
        };
        let mut latest = runs.iter_mut().rev().take(MERGE_WINDOW);
        match latest.find(leads_to_patch) {
            Some(run) => run.area.max[axis] = patch.area.max[axis],
            None => runs.push(patch),
        }
    }
    runs
}
