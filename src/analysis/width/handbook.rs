//! Recognises a handbook case in a model: one concentrated load on a strip between supports that
//! run along the deck.

use crate::actions::Load;
use crate::actions::cases::Case;
use crate::bridge::Bridge;
use crate::codes::width::{Formula, Station, Strip, System, formulas};
use crate::geometry::{Rect, Segment, Vec2, highest};
use crate::mesh::{Bearer, Mesh};
use crate::model::structure::Motion;

/// d/h of a slab whose bars are not given.
pub const ASSUMED_DEPTH_SHARE: f64 = 0.85;
/// In MPa, for a concrete that is given by its stiffness alone.
const ASSUMED_FCK: f64 = 30.0;
/// Lengths in m, and slopes, that differ by less than this are the same.
const SLACK: f64 = 1e-6;

/// The formulas for the case, if it is a handbook's. `moment` is the permanent moment under the
/// load, if the user knows it.
pub fn formulas_for(
    bridge: &Bridge,
    mesh: &Mesh,
    case: &Case,
    cut: Segment,
    moment: Option<f64>,
) -> Option<Vec<Formula>> {
    let ([wheel], [load]) = (&case.wheels[..], &case.loads[..]) else {
        return None;
    };
    let contact = &wheel.contact;
    if !runs_along_x(&cut) {
        return None;
    }
    let bay = Bay::around(mesh, contact.centre())?;
    let mut strip = strip(bridge, &bay, contact, load);
    strip.moment = moment.unwrap_or(strip.moment);
    let place = bay.distance_to(cut.from.y);
    let station = station(&strip, place)?;

    // The widths for moment hold under the load and over a support, but not in between.
    let [near_width, far_width] = strip.supports;
    let past_near_face = place > near_width / 2.0 + SLACK;
    let before_far_face = place < strip.span - far_width / 2.0 - SLACK;
    let is_in_between = station != Station::UnderLoad && past_near_face && before_far_face;
    let mut known = formulas(&strip, station);
    known.retain(|formula| formula.for_shear || !is_in_between);
    Some(known)
}

/// Exactly so: the handbooks know no skew.
fn runs_along_x(line: &Segment) -> bool {
    line.direction().y.abs() < SLACK
}

fn y_of(bearer: &Bearer) -> f64 {
    bearer.line.from.y
}

/// What carries the slab on either side of a load.
struct Bay<'a> {
    system: System,
    /// The clamp, if there is just one.
    near: &'a Bearer,
    /// A cantilever has none.
    far: Option<&'a Bearer>,
    /// 1 if the span runs towards larger y, and −1 if not.
    direction: f64,
}

impl<'a> Bay<'a> {
    fn around(mesh: &'a Mesh, load: Vec2) -> Option<Self> {
        let carries = |bearer: &&Bearer| {
            let is_abreast = (0.0..=1.0).contains(&bearer.line.foot(load));
            bearer.direct && runs_along_x(&bearer.line) && is_abreast
        };
        let bearers: Vec<&Bearer> = mesh.bearers.iter().filter(carries).collect();
        let nearest = |side: f64| {
            let is_on_side = |bearer: &&Bearer| side * (y_of(bearer) - load.y) > 0.0;
            let on_side = bearers.iter().copied().filter(is_on_side);
            highest(on_side, |bearer| -bearer.line.distance(load))
        };
        let clamps = |bearer: &Bearer| clamps(mesh, bearer, &bearers, load);
        let bay = |system: System, near: &'a Bearer, far: Option<&'a Bearer>| Self {
            system,
            near,
            far,
            direction: (load.y - y_of(near)).signum(),
        };
        Some(match (nearest(-1.0), nearest(1.0)) {
            (None, None) => return None,
            (Some(root), None) | (None, Some(root)) => bay(System::Cantilever, root, None),
            (Some(lower), Some(upper)) => match (clamps(lower), clamps(upper)) {
                (true, true) => bay(System::Clamped, lower, Some(upper)),
                (false, false) => bay(System::Simple, lower, Some(upper)),
                (true, false) => bay(System::Propped, lower, Some(upper)),
                (false, true) => bay(System::Propped, upper, Some(lower)),
            },
        })
    }

    /// From the axis of the near support, along the span.
    fn distance_to(&self, y: f64) -> f64 {
        self.direction * (y - y_of(self.near))
    }

    fn span(&self, [right, left]: [f64; 2]) -> f64 {
        let tip = if self.direction > 0.0 { left } else { right };
        self.distance_to(self.far.map_or(tip, y_of))
    }
}

/// A slab that runs on to another support is held nearly as by a clamp; so is one on a girder.
fn clamps(mesh: &Mesh, bearer: &Bearer, bearers: &[&Bearer], load: Vec2) -> bool {
    /// In m², since it bounds a product of two distances.
    const COINCIDENT: f64 = 1e-9;
    let outward = y_of(bearer) - load.y;
    let lies_beyond = |other: &&Bearer| (y_of(other) - y_of(bearer)) * outward > COINCIDENT;
    let support = mesh.support_of(bearer);
    let holds_rotation = support.is_none_or(|support| support.held[Motion::Rx as usize]);
    holds_rotation || bearers.iter().any(lies_beyond)
}

/// Its permanent moment is that of a cantilever under its weight and surfacing.
fn strip(bridge: &Bridge, bay: &Bay, contact: &Rect, load: &Load) -> Strip {
    let deck = &bridge.deck;
    let at = contact.centre();
    let spread = match load {
        Load::Area { corners, .. } => Rect::around(corners.iter().copied()),
        _ => *contact,
    };
    let span = bay.span(deck.width_near(at));
    let x = bay.distance_to(at.y);
    let h = deck.thickness.at(at);
    let weight = bridge.concrete.unit_weight * h + bridge.roadway.surfacing_weight();
    Strip {
        system: bay.system,
        span,
        x,
        supports: [bay.near.width, bay.far.map_or(0.0, |far| far.width)],
        // The strip's x is the deck's y.
        contact: contact.size().yx(),
        spread: spread.size().yx(),
        h,
        d: match bridge.bars {
            Some(_) => deck.depth(at),
            None => ASSUMED_DEPTH_SHARE * h,
        },
        fck: bridge.fck().unwrap_or(ASSUMED_FCK),
        moment: weight * (span - x).powi(2) / 2.0,
    }
}

/// Whose widths hold on a cut at this distance from the near support.
fn station(strip: &Strip, place: f64) -> Option<Station> {
    if (place - strip.x).abs() <= strip.contact.x / 2.0 + SLACK {
        return Some(Station::UnderLoad);
    }
    let [near_width, _] = strip.supports;
    if place < -near_width / 2.0 - SLACK || place > strip.span + SLACK {
        return None;
    }
    if place < strip.x {
        return Some(Station::Near);
    }
    (strip.system != System::Cantilever).then_some(Station::Far)
}
