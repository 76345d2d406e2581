//! The worst that some punches do: by kind, and by place.

use super::perimeter::Verification;
use super::punch::{Punch, Source};
use crate::geometry::{Rect, Vec2, highest};
use crate::verify::LoadedDeck;
use crate::verify::map::{Beyond, Sample, UtilisationMap};
use indexmap::IndexMap;
use std::collections::BTreeMap;

/// Of places that are equal but for rounding, the first is reported.
const ROUNDING: f64 = 1e-9;
/// The map shows the worst group whose centre lies in each square of this side, in m.
const MAP_SQUARE: f64 = 0.25;

#[derive(Default)]
pub struct Tally {
    by_source: IndexMap<Source, (Punch, f64)>,
    /// The rectangle around all punches of a kind that fail.
    failing: IndexMap<Source, Rect>,
    squares: BTreeMap<[i64; 2], f64>,
}

fn square(coordinate: f64) -> i64 {
    (coordinate / MAP_SQUARE).round() as i64
}

fn are_equal(one: f64, other: f64) -> bool {
    (one - other).abs() <= ROUNDING * one
}

impl Tally {
    pub fn of(deck: &LoadedDeck, punches: Vec<Punch>) -> Self {
        let mut tally = Self::default();
        for punch in punches {
            let verification = Verification::new(deck, &punch);
            let utilisation =
                verification.utilisation(&deck.situation.rule, &punch.slab(deck), 1.0);
            tally.raise(punch.area.centre().map(square).into(), utilisation);
            if utilisation > 1.0 {
                tally.fail(&punch.source, punch.area);
            }
            tally.rank(punch, utilisation);
        }
        tally
    }

    fn fail(&mut self, source: &Source, area: Rect) {
        let known = self.failing.entry(source.clone()).or_insert(area);
        *known = known.joined(&area);
    }

    /// Wherever a punch of this kind fails, or else its own area.
    pub fn failing_like(&self, punch: &Punch) -> Rect {
        self.failing
            .get(&punch.source)
            .copied()
            .unwrap_or(punch.area)
    }

    fn raise(&mut self, square: [i64; 2], utilisation: f64) {
        let known = self.squares.entry(square).or_default();
        *known = known.max(utilisation);
    }

    fn rank(&mut self, punch: Punch, utilisation: f64) {
        let known = self.by_source.get(&punch.source);
        if known.is_none_or(|(_, known)| utilisation > known * (1.0 + ROUNDING)) {
            self.by_source
                .insert(punch.source.clone(), (punch, utilisation));
        }
    }

    pub fn joined(mut self, later: Self) -> Self {
        for (square, utilisation) in later.squares {
            self.raise(square, utilisation);
        }
        for (source, area) in later.failing {
            self.fail(&source, area);
        }
        for (punch, utilisation) in later.by_source.into_values() {
            self.rank(punch, utilisation);
        }
        self
    }

    /// Whether two stations have the same figures, by kind and all across the deck.
    pub fn equals(&self, other: &Self) -> bool {
        let mut kinds = self.by_source.values().zip(other.by_source.values());
        let mut squares = self.squares.iter().zip(&other.squares);
        self.by_source.keys().eq(other.by_source.keys())
            && self.squares.len() == other.squares.len()
            && kinds.all(|((_, one), (_, other))| are_equal(*one, *other))
            && squares.all(|(([_, row], one), ([_, other_row], other))| {
                row == other_row && are_equal(*one, *other)
            })
    }

    /// A station's part of the map, at another x.
    pub fn moved_to(&self, x: f64) -> Self {
        let mut moved = Self::default();
        for (&[_, row], &utilisation) in &self.squares {
            moved.raise([square(x), row], utilisation);
        }
        moved
    }

    /// The worst of each kind.
    pub fn worst(&self) -> impl Iterator<Item = &Punch> {
        self.by_source.values().map(|(punch, _)| punch)
    }

    pub fn highest(&self) -> Option<Sample> {
        let (punch, utilisation) =
            highest(self.by_source.values(), |(_, utilisation)| *utilisation)?;
        Some(Sample {
            at: punch.area.centre(),
            utilisation: *utilisation,
        })
    }

    pub fn map(&self) -> UtilisationMap {
        let mut map = UtilisationMap::new(Beyond::Nothing);
        for (square, &utilisation) in &self.squares {
            let at = Vec2::from(square.map(|index| index as f64 * MAP_SQUARE));
            map.add(Sample { at, utilisation });
        }
        map
    }
}
