//! What the pictures of a check show: the sections, and the zones that have none.

use super::result::Plan;
use crate::analysis::picture::{Drawing, Picture};
use crate::field::solution::Solution;
use crate::geometry::{Rect, Segment, Vec2, divide};
use crate::verify::scan::stretches;
use crate::verify::sections::{ControlSections, Kind};
use crate::verify::site::SiteCheck;
use crate::verify::{AdmissibleRegion, LoadedDeck, PUNCHING_REACH};
use indexmap::IndexMap;
use rayon::prelude::*;

/// A section bends only where the depth changes, so its points may lie this far apart, in m.
const DRAWING_STEP: f64 = 0.5;

type Polyline = Vec<Vec2>;

/// `solution` is that of the worst site's design loads.
pub fn plan(deck: &LoadedDeck, worst: &SiteCheck, solution: &Solution) -> Plan {
    let region = &deck.sections.region;
    let drawing = Drawing::new(region.mesh, Some(&deck.bridge.deck));
    let mut sections = fixed_sections(&deck.sections);
    sections.extend(load_sections(region, worst));
    let without_figure = without_figure(region);
    Plan {
        picture: Picture::new(&drawing, solution),
        sections,
        excluded: [without_figure.clone(), left_to_punching(region)].concat(),
        without_figure,
        verified: drawing
            .deck_points()
            .par_iter()
            .map(|&point| region.has_figure(point))
            .collect(),
        utilisations: IndexMap::new(),
    }
}

/// The pieces of a section. `place` gives its point for a point of the line, where it has one.
fn trace(line: Segment, place: impl Fn(Vec2) -> Option<Vec2>) -> Vec<Polyline> {
    let point = |along: f64| place(line.along(along));
    let pieces = stretches(line.length(), |along| point(along).is_some());
    let polyline = |range| divide(range, DRAWING_STEP).filter_map(point).collect();
    pieces.into_iter().map(polyline).collect()
}

fn fixed_sections(sections: &ControlSections) -> Vec<Polyline> {
    let fixed = sections.all.iter().filter(|one| one.kind != Kind::Load);
    fixed
        .flat_map(|section| trace(section.line, |near| sections.point_on(section, near)))
        .collect()
}

fn load_sections(region: &AdmissibleRegion, worst: &SiteCheck) -> Vec<Polyline> {
    let moving = worst.placed.wheels.iter().map(|wheel| wheel.contact);
    let wheels = moving.chain(region.wheels.iter().copied()).collect();
    let region = AdmissibleRegion {
        standoff: region.standoff,
        ..AdmissibleRegion::new(region.bridge, region.mesh, wheels)
    };
    let admitted = |point: Vec2| region.admits_between_wheels(point).then_some(point);
    let wheels = region.wheels.iter();
    let lines = wheels.flat_map(|wheel| region.load_sections(wheel));
    lines.flat_map(|line| trace(line, admitted)).collect()
}

fn left_to_punching(region: &AdmissibleRegion) -> Vec<([Vec2; 2], f64)> {
    let zone = |plate: &Rect| {
        let at = plate.centre();
        (
            [at; 2],
            plate.size().x / 2.0 + PUNCHING_REACH * region.depth(at),
        )
    };
    let walls = region.support_ends.iter().filter(|end| end.is_punched);
    let ends = walls.map(|end| zone(&Rect::around([end.at])));
    region.columns.iter().map(zone).chain(ends).collect()
}

fn without_figure(region: &AdmissibleRegion) -> Vec<([Vec2; 2], f64)> {
    let punching_reach = |at: Vec2| PUNCHING_REACH * region.depth(at);
    let mut excluded = Vec::new();
    for edge in &region.mesh.free_edges {
        excluded.push((edge.ends(), region.depth(edge.middle())));
    }

    for end in region.support_ends.iter().filter(|end| !end.is_punched) {
        excluded.push(([end.at; 2], punching_reach(end.at)));
    }
    excluded
}
