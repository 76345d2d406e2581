//! The places at which the supports make plate theory's shear infinite.
//!
//! A bearing under a girder is not among them: at d from the girder's face the shear is finite.

use super::walls::{self, runs_along};
use crate::bridge::Deck;
use crate::geometry::{ROUNDING_NOISE, Rect, Segment, Vec2};
use crate::mesh::{Mesh, Restraint};

/// The bearing plate of a point support under the bare slab.
pub fn plate(support: &Restraint) -> Option<Rect> {
    let (at, width) = support.column?;
    Some(Rect::centred(at, Vec2::repeat(width)))
}

pub fn columns(mesh: &Mesh) -> Vec<Rect> {
    mesh.restraints.iter().filter_map(plate).collect()
}

/// Where something that carries the slab ends inside it.
#[derive(Debug, Clone, Copy)]
pub struct SupportEnd {
    pub at: Vec2,

    /// Only a support has a reaction to punch with, and a girder has none.
    pub is_punched: bool,
}

/// Those that lie away from the slab's edges and from other supports.
pub fn support_ends(deck: &Deck, mesh: &Mesh) -> Vec<SupportEnd> {
    let punched = walls::ends(deck, mesh);
    let mut ends = Vec::new();
    for (index, bearer) in mesh
        .bearers
        .iter()
        .enumerate()
        .filter(|(_, bearer)| bearer.direct)
    {
        for at in bearer
            .line
            .ends()
            .into_iter()
            .filter(|&end| !is_sheltered(deck, mesh, index, end))
        {
            let is_punched = punched
                .iter()
                .any(|end| (end.at - at).norm() < ROUNDING_NOISE);
            ends.push(SupportEnd { at, is_punched });
        }
    }
    ends
}

/// Whether an end of a bearer lies within d of another bearer or of an edge.
fn is_sheltered(deck: &Deck, mesh: &Mesh, bearer: usize, end: Vec2) -> bool {
    let own = mesh.bearers[bearer].line;
    let shelters = |line: &Segment, half_width: f64| {
        let near = line.distance(end) < half_width + deck.depth(end);
        near && (half_width > 0.0 || !runs_along(line, &own))
    };
    let mut others = mesh.bearers.iter().enumerate();
    others.any(|(index, other)| index != bearer && shelters(&other.line, other.width / 2.0))
        || deck.plan.edges.iter().any(|edge| shelters(edge, 0.0))
}
