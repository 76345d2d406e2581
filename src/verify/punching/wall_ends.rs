//! The end of a line support, which punches like a column at an edge: the wall takes the place of one side.

use super::punch::Punch;
use super::supports;
use crate::codes::punching::LoadedArea;
use crate::field::support::{Footing, Patch};
use crate::geometry::{Rect, Segment, Vec2};
use crate::mesh::Mesh;
use crate::message::message;
use crate::verify::LoadedDeck;
use crate::verify::reactions::extremes;
use crate::verify::walls::{self, WallEnd};

pub fn punches(deck: &LoadedDeck) -> Vec<Punch> {
    let mesh = deck.structure.mesh();
    let ends = walls::ends(&deck.bridge.deck, mesh);
    let footings: Vec<Footing> = ends
        .iter()
        .map(|end| Footing::Within(end.patch()))
        .collect();
    let mut punches = Vec::new();
    for (end, [largest, smallest]) in ends.iter().zip(extremes(deck, &footings)) {
        let name = message!(
            "punch-wall-end",
            support = end.wall.name,
            x = format!("{:.2}", end.at.x),
            y = format!("{:.2}", end.at.y)
        );
        let (centre, loaded) = end.loaded_area(deck);
        let own = supports::under(
            deck,
            &name,
            Rect::centred(centre, loaded.size),
            &largest,
            &smallest,
        );
        punches.extend(own.into_iter().map(|punch| Punch {
            wall_end: Some(loaded),
            ..punch
        }));
    }
    punches
}

impl WallEnd<'_> {
    fn patch(&self) -> Patch {
        Patch {
            centre: self.at,
            direction: self.inward,
            half_size: Vec2::new(self.length, self.reach),
        }
    }

    /// How far the supports in its patch lie to its right and its left, along the wall's normal.
    fn sides(&self, mesh: &Mesh) -> [f64; 2] {
        let patch = self.patch();
        let normal = self.wall.line.normal();
        let half_width = self.wall.width / 2.0;
        let [mut right, mut left] = [-half_width, half_width];
        let walls = mesh.bearers.iter().filter(|other| other.direct);
        for other in walls {
            for fraction in other.line.inside(&patch.corners()).into_iter().flatten() {
                let offset = (other.line.at(fraction) - self.at).dot(&normal);
                right = right.min(offset);
                left = left.max(offset);
            }
        }
        [right.max(-self.reach), left.min(self.reach)]
    }

    /// With its centre. It lies in the wall's own axes, named after those of the deck that are nearest.
    fn loaded_area(&self, deck: &LoadedDeck) -> (Vec2, LoadedArea) {
        let [lower, upper] = self.sides(deck.structure.mesh());
        let width = upper - lower;
        let centre = self.at
            + self.inward * self.length / 2.0
            + self.wall.line.normal() * (lower + upper) / 2.0;
        let axis = self.inward.iamax();
        let forward = self.inward * self.inward[axis].signum();
        let left = Vec2::new(-forward.y, forward.x);
        let ([x, y], size) = if axis == 0 {
            ([forward, left], Vec2::new(self.length, width))
        } else {
            ([-left, forward], Vec2::new(width, self.length))
        };
        let margin = |(direction, side): (Vec2, f64)| {
            let mut open = [self.inward].into_iter().chain(self.turn);
            if open.any(|wall| wall.dot(&direction) > 0.5) {
                return 0.0;
            }
            let edges = deck.bridge.deck.plan.edges.iter();
            let hits = edges.filter_map(|edge: &Segment| edge.hit_by(centre, direction));
            // An edge that runs under the wall leaves only the slab on its other side.
            hits.fold(f64::INFINITY, f64::min).max(0.0) - side / 2.0
        };
        let margins = [(-y, size.y), (x, size.x), (y, size.y), (-x, size.x)].map(margin);
        (centre, LoadedArea { size, margins })
    }
}
