//! Where line supports end inside the slab, or turn a corner, however they are cut into lines.

use crate::bridge::Deck;
use crate::geometry::{ROUNDING_NOISE, Segment, Vec2, distance_to_polygon};
use crate::mesh::{Bearer, Mesh};
use crate::model::structure::Motion;

/// An end is so many d long, and reaches at most as far to each side.
const LENGTH: f64 = 1.5;
/// The cosine of 30°. A wall or an edge that turns by less goes straight on.
pub(super) const STRAIGHT_ON: f64 = 0.866;
/// The sine below which two lines are parallel.
const PARALLEL: f64 = 1e-6;
/// A parallel edge runs along a support if it comes within this share of its length of its middle.
const ALONGSIDE: f64 = 0.3;
/// A support with less than this share of a wall's stiffness does not relieve its end.
const FIRM: f64 = 0.5;

pub struct WallEnd<'a> {
    pub wall: &'a Bearer,
    pub at: Vec2,
    /// Along the wall, from its end.
    pub inward: Vec2,
    /// Square to that, towards the other wall of a corner.
    pub turn: Option<Vec2>,
    pub length: f64,
    pub reach: f64,
}

pub fn ends<'a>(deck: &Deck, mesh: &'a Mesh) -> Vec<WallEnd<'a>> {
    let mut ends: Vec<WallEnd> = Vec::new();
    let walls = mesh
        .bearers
        .iter()
        .filter(|one| one.direct && stiffness(mesh, one).is_some());
    for wall in walls {
        for at in wall.line.ends() {
            let is_known = ends
                .iter()
                .any(|known| (known.at - at).norm() < ROUNDING_NOISE);
            if !is_known && !meets_edge(deck, &wall.line, at) {
                ends.extend(WallEnd::new(mesh, wall, at, deck.depth(at)));
            }
        }
    }
    ends
}

/// Per metre. `None` for a girder.
fn stiffness(mesh: &Mesh, bearer: &Bearer) -> Option<f64> {
    let support = mesh.support_of(bearer)?;
    let vertical = Motion::Uz as usize;
    Some(if support.held[vertical] {
        f64::INFINITY
    } else {
        support.springs[vertical]
    })
}

/// The rim of an opening is no such edge: the load from around it still comes to the wall's end.
fn meets_edge(deck: &Deck, wall: &Segment, end: Vec2) -> bool {
    let is_rim = |edge: &Segment| {
        deck.plan
            .holes()
            .any(|hole| distance_to_polygon(&hole.rim, edge.middle()) < ROUNDING_NOISE)
    };
    let mut edges = deck.plan.edges.iter();
    edges.any(|edge| {
        edge.distance(end) < deck.depth(end) && !runs_along(edge, wall) && !is_rim(edge)
    })
}

impl<'a> WallEnd<'a> {
    /// `None` where the wall goes on, or meets a girder or the side of another wall.
    fn new(mesh: &Mesh, wall: &'a Bearer, at: Vec2, d: f64) -> Option<Self> {
        let inward = (wall.line.middle() - at).normalize();
        let reach = LENGTH * d;
        let least = FIRM * stiffness(mesh, wall)?;
        let is_firm =
            |other: &&Bearer| other.direct && stiffness(mesh, other).is_none_or(|own| own >= least);
        let (in_line, across): (Vec<&Bearer>, Vec<&Bearer>) = mesh
            .bearers
            .iter()
            .filter(is_firm)
            .partition(|other| other.line.direction().dot(&inward).abs() > STRAIGHT_ON);
        let touches = |other: &&&Bearer| other.line.distance(at) < other.width / 2.0 + d;
        let extent = |other: &Bearer, direction: Vec2| {
            let [first, last] = other.line.ends().map(|end| (end - at).dot(&direction));
            first.max(last)
        };
        if in_line
            .iter()
            .filter(touches)
            .any(|other| extent(other, -inward) > ROUNDING_NOISE)
        {
            return None;
        }
        let mut turn = None;
        for side in [wall.line.normal(), -wall.line.normal()] {
            for other in across
                .iter()
                .filter(touches)
                .filter(|other| extent(other, side) > reach)
            {
                if turn == Some(-side) || stiffness(mesh, other).is_none() {
                    return None;
                }
                turn = Some(side);
            }
        }
        let pieces = in_line
            .iter()
            .filter(|other| other.line.distance(at) < 2.0 * reach);
        let whole = pieces
            .map(|piece| extent(piece, inward))
            .fold(0.0, f64::max);
        Some(Self {
            wall,
            at,
            inward,
            turn,
            length: reach.min(whole / 2.0),
            reach,
        })
    }
}

pub(super) fn runs_along(line: &Segment, support: &Segment) -> bool {
    let parallel = line.direction().perp(&support.direction()).abs() <= PARALLEL;
    parallel && line.distance(support.middle()) <= ALONGSIDE * support.length()
}
