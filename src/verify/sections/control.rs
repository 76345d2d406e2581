//! The control sections within the admissible region: where they run, and what applies at a site.

use super::layout::lay_out;
use super::section::{Kind, Section, Site};
use crate::actions::Load;
use crate::actions::cases::Case;
use crate::bridge::Bridge;
use crate::codes::rule::Rule;
use crate::field::reduction::Reduction;
use crate::geometry::{Rect, Segment, Vec2, highest};
use crate::mesh::{Bearer, Mesh};
use crate::verify::ligaments::Ligament;
use crate::verify::region::AdmissibleRegion;
use crate::verify::scan::boundary;

/// A move is tested at this many places, so that it does not leap over an excluded zone.
const MOVE_PROBES: u32 = 4;

/// The points of the midpoint rule for an averaged shear: two per d over the usual 4 d.
const AVERAGING_POINTS: u32 = 8;

pub struct ControlSections<'a> {
    pub region: AdmissibleRegion<'a>,
    pub all: Vec<Section>,
    /// β reduces wheels within this many d of a support.
    beta_reach: f64,
}

/// Where the shear at a site is taken.
pub struct Averaging {
    /// They have equal weights.
    pub points: Vec<Vec2>,
    pub stretch: Rect,
}

impl<'a> ControlSections<'a> {
    pub fn new(bridge: &'a Bridge, mesh: &'a Mesh, rule: &Rule, standing: &[Case]) -> Self {
        let wheels = standing.iter().flat_map(|case| &case.wheels);
        let contacts = wheels.map(|wheel| wheel.contact).collect();
        Self {
            region: AdmissibleRegion {
                standoff: rule.standoff,
                ..AdmissibleRegion::new(bridge, mesh, contacts)
            },
            beta_reach: rule.beta_reach,
            all: lay_out(bridge, mesh, rule),
        }
    }

    pub fn of(&self, site: Site) -> &Section {
        &self.all[site.section]
    }

    /// The point of a section that belongs to a point near it.
    pub(super) fn project(&self, section: &Section, near: Vec2) -> Vec2 {
        match section.kind {
            Kind::Load => near,
            Kind::Haunch | Kind::Zone | Kind::BesideStep | Kind::Opening | Kind::Ligament => {
                section.line.nearest(near)
            }
            Kind::Support(index) => {
                let bearer = &self.region.mesh.bearers[index];
                let on_axis = section.line.nearest(near);
                self.region.beside(bearer, on_axis, section.normal)
            }
        }
    }

    pub(super) fn admits(&self, section: &Section, point: Vec2) -> bool {
        let [low, high] = section.band;
        (low..=high).contains(&point.y) && self.region.admits(point)
    }

    /// The point of a section that belongs to a point near it, unless the section drops out there.
    pub fn point_on(&self, section: &Section, near: Vec2) -> Option<Vec2> {
        let point = self.project(section, near);
        self.admits(section, point).then_some(point)
    }

    /// A site moved by an offset, or as far that way as its section goes.
    pub fn moved(&self, site: Site, offset: Vec2) -> Site {
        let section = self.of(site);
        let point = |share: f64| self.project(section, site.at + offset * share);
        let admitted = |share: f64| self.admits(section, point(share));
        let step = 1.0 / f64::from(MOVE_PROBES);
        let mut probes = (1..=MOVE_PROBES).map(|count| f64::from(count) * step);
        let share = match probes.find(|&share| !admitted(share)) {
            Some(blocked) => boundary(blocked - step, blocked, admitted),
            None => 1.0,
        };
        Site {
            at: point(share),
            ..site
        }
    }

    /// The line across a ligament, if a site lies on the section of one.
    fn rung(&self, site: Site) -> Option<Segment> {
        let section = self.of(site);
        let is_own = |strip: &&Ligament| {
            section.kind == Kind::Ligament && strip.middle.ends() == section.line.ends()
        };
        let strip = self.region.ligaments.iter().find(is_own)?;
        Some(strip.rung(site.at))
    }

    pub fn averaging(&self, site: Site, rule: &Rule) -> Averaging {
        let shares = (0..AVERAGING_POINTS)
            .map(|index| (f64::from(index) + 0.5) / f64::from(AVERAGING_POINTS));
        if let Some(rung) = self.rung(site) {
            return Averaging {
                points: shares.map(|share| rung.at(share)).collect(),
                stretch: Rect::around([site.at]),
            };
        }
        if rule.averaging == 0.0 {
            return Averaging {
                points: vec![site.at],
                stretch: Rect::around([site.at]),
            };
        }
        let section = self.of(site);
        let reach = rule.averaging * self.region.depth(site.at) / 2.0;
        let direction = section.line.direction();
        let stretch = self.region.mesh.alignment.stretch(site.at);
        let offset = direction * reach / (direction.x * stretch).hypot(direction.y);
        let from = self.moved(site, -offset).at;
        let to = self.moved(site, offset).at;
        let point = |share: f64| self.project(section, from.lerp(&to, share));
        Averaging {
            points: shares.map(point).collect(),
            stretch: Rect::around([from, to]),
        }
    }

    /// The concentrated loads of a case that act at a site whose shear is taken over a stretch.
    ///
    /// A load section leaves those within d to the sections further off, and to punching. Between a
    /// load and its support there may be no other section, so the fixed ones count every load.
    pub fn concentrated(&self, case: &Case, site: Site, stretch: &Rect) -> Vec<Load> {
        let is_fixed = !self.of(site).kind.is_load_section();
        let mut loads = Vec::new();
        for wheel in &case.wheels {
            let given = case.load_of(wheel);
            if self.region.is_far_enough(&wheel.contact, stretch) {
                loads.push(given.clone());
            } else if is_fixed {
                loads.push(wheel.spread.as_ref().unwrap_or(given).clone());
            }
        }
        loads
    }

    /// How β reduces the wheels for a site, if a support is near enough.
    pub fn reduction(&self, site: Site, least: f64) -> Option<Reduction> {
        let bearer = self.bearer_beside(site).filter(|bearer| bearer.direct)?;
        let axis = bearer.line;
        let side = axis.normal().dot(&(site.at - axis.from)).signum();
        let normal = axis.normal() * side;
        let metre = self
            .region
            .mesh
            .alignment
            .metre(axis.nearest(site.at), normal);
        let half_width = metre * bearer.width / 2.0;
        let to_face = normal * half_width;
        Some(Reduction {
            face: axis.shifted(to_face),
            normal,
            half_width,
            reach: self.beta_reach * metre * self.region.depth(axis.nearest(site.at) + to_face),
            least,
        })
    }

    /// A site's own support, or the nearest one within reach.
    fn bearer_beside(&self, site: Site) -> Option<&Bearer> {
        let bearers = &self.region.mesh.bearers;
        match self.of(site).kind {
            Kind::Support(index) => Some(&bearers[index]),
            _ => {
                let gap = |bearer: &Bearer| bearer.line.distance(site.at) - bearer.width / 2.0;
                let nearest = highest(bearers, |bearer| -gap(bearer))?;
                (gap(nearest) < self.beta_reach * self.region.depth(site.at)).then_some(nearest)
            }
        }
    }
}
