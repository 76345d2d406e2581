//! The web of a main girder at a station: its links, its ducts, and how near it is to a bearing.

use super::region::{BESIDE, Region};
use crate::bridge::Deck;
use crate::bridge::{Bars, MainGirder};
use crate::codes::girder::along_span::{LEAST_DEPTH, Web};
use crate::codes::reinforced::CM2_PER_M2;
use crate::geometry::{Vec2, distinct};
use crate::mesh::Mesh;

/// Within this share of the height of a bearing's axis, the forces of a cut are those of the bearing.
const ON_BEARING: f64 = 0.25;
/// A duct that is not grouted weakens the web by 1.2 times its diameter, and a grouted one by half of it.
const NOT_GROUTED: f64 = 1.2 / 0.5;
/// The slope of a haunch is taken over twice this length, in m.
const SLOPE_STEP: f64 = BESIDE / 2.0;

/// The stations at which a support lies under a girder. One that hangs in a cross-beam has none there.
pub fn bearings(deck: &Deck, mesh: &Mesh, girder: &MainGirder) -> Vec<f64> {
    let supports = mesh.restraints.iter().filter(|support| support.bears());
    let seats = supports
        .flat_map(|support| &support.seats)
        .map(|seat| mesh.plan[seat.node]);
    let under = seats.filter(|at| (at.y - girder.y_bottom).abs() <= girder.thickness / 2.0);
    distinct(under.map(|at| deck.station(at)), BESIDE)
}

/// The stations at which the rule for a girder's web changes.
pub fn changes(region: &Region, index: usize) -> Vec<f64> {
    let beside = |&bearing: &f64| {
        let h = region.girders.all[index].height(&region.bridge.deck, bearing);
        [-LEAST_DEPTH, -ON_BEARING, ON_BEARING, LEAST_DEPTH].map(|share| bearing + share * h)
    };
    region.bearings[index].iter().flat_map(beside).collect()
}

/// Whether a point of a girder lies within a share of its height of a bearing.
fn is_near_bearing(region: &Region, point: Vec2, share: f64) -> bool {
    let cut = region.girders.cut(point);
    let mut bearings = region.bearings[cut.index].iter();
    bearings.any(|&bearing| {
        (cut.station - bearing).abs() < share * cut.girder().height(&region.bridge.deck, bearing)
    })
}

pub fn admits(region: &Region, point: Vec2) -> bool {
    region.girders.admits(point) && !is_near_bearing(region, point, ON_BEARING)
}

pub fn at(region: &Region, bars: &Bars, point: Vec2) -> Web {
    let bridge = region.bridge;
    let cut = region.girders.cut(point);
    let girder = cut.girder();
    let given = girder
        .bars
        .as_ref()
        .expect("the selection has asked for its links");
    let are_grouted = region
        .girders
        .tendons(cut.index)
        .all(|tendon| tendon.given.bonded);
    let height = |offset: f64| girder.height(&bridge.deck, cut.station + offset);
    let [start, end] = region.span_at(cut.station);
    Web {
        thickness: girder.thickness,
        links: girder.links_at(cut.station) / CM2_PER_M2,
        fywk: girder.link_strength().unwrap_or(bars.fyk),
        ducts: given.ducts.unwrap_or(0.0) * if are_grouted { 1.0 } else { NOT_GROUTED },
        aggregate: bridge.concrete.aggregate,
        axis_distance: given.axis_distance,
        haunch: ((height(SLOPE_STEP) - height(-SLOPE_STEP)) / (2.0 * SLOPE_STEP)).clamp(-1.0, 1.0),
        span: end - start,
        is_beside_bearing: is_near_bearing(region, point, LEAST_DEPTH),
    }
}
