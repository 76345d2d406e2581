//! A web at one station of a bridge, under the forces of the analysis and by any of the five models.
//!
//! The analysis gives the forces on the concrete, so the tendons' lift is already taken off the shear.

use super::section::{Flange, Girder, Steel};
use super::{WebModel, principal_stress, resistance, truss};
use crate::codes::reinforced::girder::GirderSection;
use crate::codes::reinforced::{Figure, integrals};
use crate::codes::rule::Rule;
use crate::codes::working::{Sheet, step};
use crate::codes::{Forces, en2004, links};
use crate::geometry::highest;
use crate::model::design::WebRule;
use crate::model::mean_modulus;

/// A tendon counts as tension steel in full from this share of the height, and is taken to lie no higher.
pub const LEAST_DEPTH: f64 = 0.8;
/// Above this share it does not count.
const NO_TIE: f64 = 0.4;

/// What a cross-section in bending does not know.
#[derive(Debug, Clone, Copy)]
pub struct Web {
    pub thickness: f64,
    /// m²/m.
    pub links: f64,
    pub fywk: f64,
    /// As if all were grouted.
    pub ducts: f64,
    pub aggregate: f64,
    pub axis_distance: f64,
    /// dh/dx.
    pub haunch: f64,
    /// Of the span in which it lies.
    pub span: f64,
    /// It lies so near a bearing that the loads strut straight into it.
    pub is_beside_bearing: bool,
}

/// In kN and kNm.
#[derive(Debug, Clone, Copy)]
pub struct WebForces {
    /// dM/dx, with the tendons'.
    pub shear: f64,
    /// Of the web alone.
    pub torque: f64,
    /// With the tendons'. Tension is positive.
    pub normal: f64,
    /// With the tendons'. It is positive where it stretches the section's bottom.
    pub moment: f64,
    /// The same without the tendons'.
    pub of_loads: f64,
}

impl Web {
    /// The shear force that stresses the whole web as a unit torque stresses the wall of its hollow section, in 1/m.
    pub fn shear_of_torque(&self, h: f64) -> f64 {
        let b = self.thickness;
        let wall = (b * h / (2.0 * (b + h)))
            .max(2.0 * self.axis_distance)
            .min(b.min(h) / 2.0);
        let core = (b - wall) * (h - wall);
        b * 0.9 * h / (2.0 * core * wall)
    }

    /// The bottom of `section` is the face that the loads stretch, and `forces` are signed to match.
    pub fn verify(
        &self,
        model: WebRule,
        rule: &Rule,
        section: &GirderSection,
        forces: WebForces,
        sheet: &mut Sheet,
    ) -> Figure {
        let mut girder = self.girder(section, -forces.normal);
        let demand = self.demand(&girder, forces, sheet);
        // The models take the tendons' moment off again.
        let moment = forces.moment + girder.thrust() * girder.eccentricity();
        girder.shear = Some(demand);
        girder.forces = Some(Forces {
            shear: demand,
            moment: moment.max(0.0),
        });
        let arm = (moment / demand.max(f64::EPSILON))
            .clamp(girder.depth(), self.span.max(girder.depth()));
        let carried = match model {
            _ if self.is_beside_bearing => {
                sheet.clause("EN 1992-1-1:2004, 6.2.1 (8) †");
                sheet.governed("V_Rd,max");
                truss::crushing(rule, &girder, girder.lever_arm(), 1.0, 1.0, sheet)
            }
            WebRule::Eurocode => resistance(WebModel::Eurocode, rule, &girder, sheet),
            WebRule::ModelCode => resistance(WebModel::ModelCode, rule, &girder, sheet),
            WebRule::Herbrand => resistance(WebModel::Herbrand, rule, &girder, sheet),
            WebRule::Mari => {
                // Its size factor would take a section near the support for a short beam.
                girder.shear_span = Some(arm.max(self.span / 4.0));
                resistance(WebModel::Mari, rule, &girder, sheet)
            }
            WebRule::Fsc => by_zone(rule, &girder, arm, sheet),
        };
        Figure::new("V_Ed / V_Rd", [demand, carried], "kN", sheet)
    }

    /// A haunch counts only where it harms.
    fn demand(&self, girder: &Girder, forces: WebForces, sheet: &mut Sheet) -> f64 {
        sheet.clause("EN 1992-1-1:2004, 6.3.2 †");
        let torque = forces.torque.abs();
        let per_torque = self.shear_of_torque(girder.height);
        let of_torque = step!(
            sheet,
            "V_T" = per_torque * torque,
            "kN",
            "T b_w 0.9 h / (2 A_k t_ef)",
            "{torque:.1} · {per_torque:.3}"
        );
        sheet.clause("");
        let chord = forces.of_loads / girder.lever_arm() * self.haunch;
        let shear = forces.shear.abs();
        let harm = ((forces.shear - chord).abs() - shear).max(0.0);
        step!(
            sheet,
            "V_Ed" = shear + harm + of_torque,
            "kN",
            "|V + V_p| + V_ccd + V_T",
            "{shear:.1} + {harm:.1} + {of_torque:.1}"
        )
    }

    fn girder(&self, section: &GirderSection, compression: f64) -> Girder {
        let GirderSection { fck, h, .. } = *section;
        let [area, first, second] = integrals(&section.blocks, h);
        let stretched = section.bars.iter().filter(|layer| layer.depth > h / 2.0);
        let bars = together(
            stretched.map(|layer| Steel {
                area: layer.area,
                depth: layer.depth,
            }),
            h - self.axis_distance,
        );
        let tendons = section.tendons.iter().map(|one| Steel {
            area: one.area * ((one.depth / h - NO_TIE) / (LEAST_DEPTH - NO_TIE)).clamp(0.0, 1.0),
            depth: one.depth.max(LEAST_DEPTH * h),
        });
        Girder {
            fck,
            fct: en2004::mean_tensile_strength(fck),
            modulus: mean_modulus(fck),
            aggregate: self.aggregate,
            web: self.thickness,
            height: h,
            flange: self.compressed_flange(section),
            area: section.gross_area,
            inertia: second - first * first / area,
            centroid: first / area,
            bars,
            tendons: together(tendons, LEAST_DEPTH * h),
            prestress: compression,
            slope: 0.0,
            ducts: self.ducts,
            links: self.links,
            fywk: self.fywk,
            cover: links::cover_of(self.axis_distance),
            cot_theta: None,
            shear: None,
            shear_span: None,
            forces: None,
        }
    }

    /// A rectangle in the place of all that stands out from the web in the upper half.
    fn compressed_flange(&self, section: &GirderSection) -> Flange {
        let blocks = section.blocks.iter().enumerate();
        let web =
            highest(blocks.clone(), |(_, block)| block.to - block.from).map(|(index, _)| index);
        let flanges = blocks
            .filter(|&(index, block)| Some(index) != web && block.from + block.to < section.h);
        let (width, area) = flanges.fold((0.0, 0.0), |(width, area), (_, block)| {
            (width + block.width, area + block.width * block.to)
        });
        if width == 0.0 {
            return Flange {
                width: self.thickness,
                thickness: 0.0,
            };
        }
        let thickness = area / width;
        let [area, ..] = integrals(&section.blocks, thickness);
        Flange {
            width: (area / thickness).max(self.thickness),
            thickness,
        }
    }
}

/// At their centroid, or at `depth` if there is none.
fn together(layers: impl Iterator<Item = Steel>, depth: f64) -> Steel {
    let (area, moment) = layers.fold((0.0, 0.0), |(area, moment), one| {
        (area + one.area, moment + one.area * one.depth)
    });
    Steel {
        area,
        depth: if area > 0.0 { moment / area } else { depth },
    }
}

/// The FSC model: FS where bending cracks the section, and else UN, or ST once the web has cracked. `arm` is M/V.
fn by_zone(rule: &Rule, girder: &Girder, arm: f64, sheet: &mut Sheet) -> f64 {
    if principal_stress::is_cracked(rule, girder) {
        let in_shear_span = Girder {
            shear_span: Some(arm),
            forces: None,
            ..*girder
        };
        return resistance(WebModel::Fsc, rule, &in_shear_span, sheet);
    }
    let unwritten = |model: &WebModel| resistance(*model, rule, girder, &mut Sheet::default());
    let stronger = highest(
        [WebModel::PrincipalStress, WebModel::ShearTension],
        unwritten,
    );
    resistance(stronger.expect("there are two"), rule, girder, sheet)
}
