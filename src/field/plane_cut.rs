//! The forces on a whole cross-section, or on some of its parts.

use super::forces::{Forces, Quantity};
use super::gauge::Gauge;
use super::in_plane::InPlane;
use super::solution::Solution;
use crate::fem::beam::{BeamElement, BeamForces};
use crate::fem::system::Element;
use crate::fem::{Functional, Structure};
use crate::geometry::shape::{self, CORNERS, GAUSS_2};
use crate::geometry::{Vec2, Vec3};
use crate::mesh::{Beam, Mesh, Spot};

/// The plane lies this far past the x asked for, in m. Beside a mesh line, each cell is either
/// crossed or not.
const PAST: f64 = 1e-6;
/// Within this distance of the far end, it lies this far before it instead.
const BEFORE_END: f64 = 1e-5;

/// A resultant on the face that looks towards larger x, about the centroid.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SectionForce {
    Tension,
    LateralShear,
    /// dM/dx.
    VerticalShear,
    Torque,
    SaggingMoment,
    LateralMoment,
}

impl SectionForce {
    pub const ALL: [Self; 6] = [
        Self::Tension,
        Self::LateralShear,
        Self::VerticalShear,
        Self::Torque,
        Self::SaggingMoment,
        Self::LateralMoment,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Tension => "n",
            Self::LateralShear => "vy",
            Self::VerticalShear => "v",
            Self::Torque => "t",
            Self::SaggingMoment => "m",
            Self::LateralMoment => "mz",
        }
    }

    pub fn unit(self) -> &'static str {
        match self {
            Self::Tension | Self::LateralShear | Self::VerticalShear => "kN",
            Self::Torque | Self::SaggingMoment | Self::LateralMoment => "kNm",
        }
    }

    /// The channel in which a plane cut's gauge gives it.
    pub fn channel(self) -> Quantity {
        Quantity::ALL[self as usize]
    }

    /// Its part of a force and a moment in space. `axes` are the deck's at the cut.
    fn of(self, force: Vec3, moment: Vec3, [x, y, z]: &[Vec3; 3]) -> f64 {
        match self {
            Self::Tension => force.dot(x),
            Self::LateralShear => force.dot(y),
            Self::VerticalShear => -force.dot(z),
            Self::Torque => moment.dot(x),
            Self::SaggingMoment => -moment.dot(y),
            Self::LateralMoment => moment.dot(z),
        }
    }
}

/// The longitudinal stress at the deck's mid-plane, at one point of a cut.
#[derive(Debug, Clone, Copy)]
pub struct DeckStress {
    pub y: f64,
    /// The width that it stands for.
    pub width: f64,
    /// MPa.
    pub stress: f64,
}

pub struct PlaneCut {
    shells: Vec<ShellStation>,
    beams: Vec<BeamStation>,
    axes: [Vec3; 3],
}

/// A Gauss point of the cut in a shell.
struct ShellStation {
    spot: Spot,
    /// The piece of the cut that it stands for.
    span: Vec3,
}

struct BeamStation {
    beam: usize,
    r: f64,
}

/// What one unknown causes at a station, on the face that looks towards larger x.
struct Traction {
    dof: usize,
    at: Vec3,
    force: Vec3,
    moment: Vec3,
}

/// A vertical plane through a mesh.
struct Plane<'a> {
    mesh: &'a Mesh,
    x: f64,
    slant: f64,
    nudge: f64,
}

impl<'a> Plane<'a> {
    fn new(mesh: &'a Mesh, x: f64, slant: f64) -> Self {
        let stations = mesh.plan.iter().map(|at| at.x - slant * at.y);
        let end = stations.fold(f64::NEG_INFINITY, f64::max);
        let at_end = x >= end - BEFORE_END;
        Self {
            mesh,
            x,
            slant,
            nudge: if at_end { -BEFORE_END } else { PAST },
        }
    }

    /// The fraction at which the plane crosses the line from one node to another.
    fn crossing(&self, from: usize, to: usize) -> Option<f64> {
        let [from, to] = [from, to].map(|node| {
            let at = self.mesh.plan[node];
            at.x - self.slant * at.y - self.x - self.nudge
        });
        (from * to < 0.0).then(|| from / (from - to))
    }

    /// As far as it lies between two y.
    fn through_cell(&self, cell: usize, [right, left]: [f64; 2]) -> Option<[ShellStation; 2]> {
        let nodes = self.mesh.cells[cell].nodes;
        let on_edge = |edge: usize| {
            let start = CORNERS[edge];
            let end = CORNERS[(edge + 1) % CORNERS.len()];
            let fraction = self.crossing(nodes[start], nodes[end])?;
            Some(shape::node_point(start).lerp(&shape::node_point(end), fraction))
        };
        let crossings: Vec<Vec2> = (0..CORNERS.len()).filter_map(on_edge).collect();
        let [from, to] = crossings[..] else {
            return None;
        };
        let [first, last] =
            [from, to].map(|at| shape::blend(&shape::values(at), &self.mesh.cell_plan(cell)).y);
        if first.max(last) < right || first.min(last) > left {
            return None;
        }
        let within = |y: f64, end: Vec2| {
            if (right..=left).contains(&y) {
                end
            } else {
                from.lerp(&to, (y.clamp(right, left) - first) / (last - first))
            }
        };
        let [from, to] = [within(first, from), within(last, to)];
        let points = self.mesh.cell_points(cell);
        Some(GAUSS_2.map(|r| {
            let at = from.lerp(&to, (1.0 + r) / 2.0);
            let [by_r, by_s] = shape::slopes(at).map(|by| shape::blend(&by, &points));
            ShellStation {
                spot: Spot { cell, at },
                span: (by_r * (to.x - from.x) + by_s * (to.y - from.y)) / 2.0,
            }
        }))
    }

    fn through_beam(&self, beam: usize) -> Option<BeamStation> {
        let [start, _, end] = self.mesh.beams[beam].nodes;
        let r = 2.0 * self.crossing(start, end)? - 1.0;
        Some(BeamStation { beam, r })
    }
}

impl ShellStation {
    fn mid_surface(&self, structure: &Structure) -> Vec3 {
        let Spot { cell, at } = self.spot;
        let frame = structure.system.shell(cell).frame(at);
        let on_nodes = shape::blend(&shape::values(at), &structure.mesh().cell_points(cell));
        on_nodes + frame.normal * frame.offset
    }

    fn thickness(&self, mesh: &Mesh) -> f64 {
        let Spot { cell, at } = self.spot;
        shape::scalar(&shape::values(at), &mesh.cells[cell].thickness)
    }

    fn tractions(&self, structure: &Structure, forward: Vec3) -> impl Iterator<Item = Traction> {
        let spot = self.spot;
        let frame = structure.system.shell(spot.cell).frame(spot.at);
        let at = self.mid_surface(structure);
        // The face's normal in the shell's axes, as long as the piece of the cut.
        let outward = self.span.cross(&frame.normal);
        let facing = outward.dot(&forward).signum();
        let face = Vec2::from(frame.axes.map(|axis| axis.dot(&outward) * facing));
        let [x, y] = frame.axes;
        let on_face = move |xx: f64, yy: f64, xy: f64| {
            x * (xx * face.x + xy * face.y) + y * (xy * face.x + yy * face.y)
        };
        let unit_stresses = structure.unit_stresses(spot.cell);
        unit_stresses.map(move |(dof, stresses)| {
            let here = stresses.at(spot.at);
            let shear = here.shear() + frame.carried_by_membrane(&here);
            Traction {
                dof,
                at,
                force: on_face(here.nx, here.ny, here.nxy) - frame.normal * shear.dot(&face),
                moment: on_face(here.mx, here.my, here.mxy).cross(&frame.normal),
            }
        })
    }
}

impl BeamStation {
    fn tractions(&self, structure: &Structure, forward: Vec3) -> impl Iterator<Item = Traction> {
        let r = self.r;
        let beam = BeamElement::new(structure.mesh(), self.beam);
        let at = beam.centroid(r);
        let facing = beam.direction(r).dot(&forward).signum();
        let element = Element::Beam(self.beam);
        let (dofs, columns) = structure.system.all_columns(element);
        let columns = dofs.into_iter().zip(columns);
        columns.map(move |(dof, column)| {
            let BeamForces { force, moment } = beam.forces(r, &column);
            Traction {
                dof,
                at,
                force: force * facing,
                moment: moment * facing,
            }
        })
    }
}

impl PlaneCut {
    /// The plane lies parallel to the deck's ends, at `x` where y = 0. It goes through the parts
    /// that `cuts` accepts.
    pub fn new(mesh: &Mesh, x: f64, slant: f64, cuts: impl Fn(usize) -> bool) -> Self {
        Self::within(mesh, x, slant, |part| {
            cuts(part).then_some([f64::NEG_INFINITY, f64::INFINITY])
        })
    }

    /// The same, through each part between two y.
    pub fn within(
        mesh: &Mesh,
        x: f64,
        slant: f64,
        range: impl Fn(usize) -> Option<[f64; 2]>,
    ) -> Self {
        let plane = Plane::new(mesh, x, slant);
        let ranges: Vec<_> = (0..mesh.parts.len()).map(range).collect();
        let shells = (0..mesh.cells.len())
            .filter_map(|cell| plane.through_cell(cell, ranges[mesh.cells[cell].part]?));
        let is_within = |beam: &Beam| {
            ranges[beam.part]
                .is_some_and(|[right, left]| (right..=left).contains(&mesh.plan[beam.nodes[1]].y))
        };
        let beams = (0..mesh.beams.len())
            .filter(|&beam| is_within(&mesh.beams[beam]))
            .filter_map(|beam| plane.through_beam(beam));
        Self {
            shells: shells.flatten().collect(),
            beams: beams.collect(),
            axes: mesh.alignment.axes(x + slant * mesh.alignment.centre()),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.shells.is_empty() && self.beams.is_empty()
    }

    /// Gives each `SectionForce` in its channel.
    pub fn gauge(&self, structure: &Structure) -> Gauge {
        self.resultants(structure).into()
    }

    fn resultants(&self, structure: &Structure) -> Functional<Forces> {
        let centroid = self.centroid(structure);
        let [forward, ..] = self.axes;
        let resultants = |traction: Traction| {
            let moment = traction.moment + (traction.at - centroid).cross(&traction.force);
            let values = SectionForce::ALL.map(|kind| kind.of(traction.force, moment, &self.axes));
            (traction.dof, Forces::from_array(values))
        };
        let mut functional = Functional::default();
        for station in &self.shells {
            let tractions = station.tractions(structure, forward);
            functional.on_unknowns.extend(tractions.map(resultants));
        }
        for station in &self.beams {
            let tractions = station.tractions(structure, forward);
            functional.on_unknowns.extend(tractions.map(resultants));
        }
        functional
    }

    /// The torque about its own centroid, as m_xy.
    pub fn torque(&self, structure: &Structure) -> Functional<Forces> {
        self.resultants(structure)
            .map(|term| Quantity::Mxy.weights() * term.get(SectionForce::Torque.channel()))
    }

    /// The sagging moment as m_x and the vertical shear as m_y, with the tension beside them as n_x. The moment
    /// is taken about a line across the deck through `origin`, whose height follows `levels`.
    pub fn girder_forces(
        &self,
        structure: &Structure,
        origin: Vec2,
        levels: impl Fn(Vec2) -> f64,
    ) -> Functional<Forces> {
        let mesh = structure.mesh();
        let [forward, ..] = self.axes;
        let resultants = |traction: Traction, plan: Vec2| {
            let lever = traction.at - mesh.alignment.place(origin, levels(plan));
            let moment = traction.moment + lever.cross(&traction.force);
            let of = |kind: SectionForce| kind.of(traction.force, moment, &self.axes);
            let tension = InPlane {
                nx: of(SectionForce::Tension),
                ..InPlane::default()
            };
            let in_beam = Forces {
                mx: of(SectionForce::SaggingMoment),
                my: of(SectionForce::VerticalShear),
                ..Forces::default()
            };
            (traction.dof, tension.with_moments(in_beam))
        };
        let mut functional = Functional::default();
        for station in &self.shells {
            let plan = shape::blend(
                &shape::values(station.spot.at),
                &mesh.cell_plan(station.spot.cell),
            );
            functional.on_unknowns.extend(
                station
                    .tractions(structure, forward)
                    .map(|one| resultants(one, plan)),
            );
        }
        for station in &self.beams {
            let y = mesh.plan[mesh.beams[station.beam].nodes[1]].y;
            let plan = Vec2::new(origin.x, y);
            functional.on_unknowns.extend(
                station
                    .tractions(structure, forward)
                    .map(|one| resultants(one, plan)),
            );
        }
        functional
    }

    /// The centroid of the axial stiffness.
    fn centroid(&self, structure: &Structure) -> Vec3 {
        let mesh = structure.mesh();
        let modulus = |part: usize| mesh.parts[part].material.modulus;
        let mut first_moment = Vec3::zeros();
        let mut total = 0.0;
        let mut add = |at: Vec3, stiffness: f64| {
            first_moment += at * stiffness;
            total += stiffness;
        };
        for station in &self.shells {
            let part = mesh.cells[station.spot.cell].part;
            let stiffness = modulus(part) * station.span.norm() * station.thickness(mesh);
            add(station.mid_surface(structure), stiffness);
        }
        for station in &self.beams {
            let beam = &mesh.beams[station.beam];
            let at = BeamElement::new(mesh, station.beam).centroid(station.r);
            add(at, modulus(beam.part) * beam.section.area);
        }
        first_moment / total
    }

    /// Across the deck, by rising y.
    pub fn deck_stresses(&self, solution: &Solution) -> Vec<DeckStress> {
        let mesh = solution.structure.mesh();
        let [_, across, _] = self.axes;
        let stress = |station: &ShellStation| {
            let Spot { cell, at } = station.spot;
            let nx = solution.stresses(cell).at(at).nx;
            DeckStress {
                y: shape::blend(&shape::values(at), &mesh.cell_plan(cell)).y,
                width: station.span.dot(&across).abs(),
                stress: nx / station.thickness(mesh) / 1e3,
            }
        };
        let mut stresses: Vec<DeckStress> = self
            .shells
            .iter()
            .filter(|station| station.spot.cell < mesh.deck_cells)
            .map(stress)
            .collect();
        stresses.sort_by(|a, b| a.y.total_cmp(&b.y));
        stresses
    }
}
