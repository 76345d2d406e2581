//! A web at one station of a bridge, under the forces of the analysis and by any of the five models.
//!
//! The analysis gives the forces on the concrete, so the tendons' lift is already taken off the shear.

use super::section::{Flange, Girder, Steel};
use super::torsion::Torsion;
use super::{WebModel, model_code, principal_stress, resistance, truss};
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

/// A way in which a web carries its shear. Of those that a model has, the best counts.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Mechanism {
    Concrete,
    Truss,
    Of(WebModel),
}

impl Mechanism {
    fn all(model: WebRule, rule: &Rule, girder: &Girder) -> &'static [Self] {
        match model {
            WebRule::Eurocode if girder.links > 0.0 => &[Self::Concrete, Self::Truss],
            WebRule::Eurocode => &[Self::Concrete],
            WebRule::ModelCode => &[Self::Of(WebModel::ModelCode)],
            WebRule::Herbrand => &[Self::Of(WebModel::Herbrand)],
            WebRule::Mari => &[Self::Of(WebModel::Mari)],
            // The zone FS, and else UN, or ST once the web has cracked.
            WebRule::Fsc if principal_stress::is_cracked(rule, girder) => {
                &[Self::Of(WebModel::Fsc)]
            }
            WebRule::Fsc => &[
                Self::Of(WebModel::PrincipalStress),
                Self::Of(WebModel::ShearTension),
            ],
        }
    }

    fn counts_links(self, girder: &Girder) -> bool {
        match self {
            Self::Concrete | Self::Of(WebModel::PrincipalStress) => false,
            Self::Of(WebModel::ModelCode) => !girder.links_below(model_code::LEAST_LINKS),
            _ => girder.links > 0.0,
        }
    }
}

/// A web under its forces.
struct Loaded<'a> {
    rule: &'a Rule,

    girder: Girder,
    torsion: Torsion,
    /// With a haunch that harms.
    shear: f64,
    torque: f64,
    /// As the models take it: they take the tendons' moment off again.
    moment: f64,
    span: f64,
}

impl Loaded<'_> {
    fn by(&self, mechanism: Mechanism, sheet: &mut Sheet) -> Figure {
        let Self {
            rule,
            shear,
            moment,
            ..
        } = *self;
        let link_force = if mechanism.counts_links(&self.girder) {
            self.girder.link_force(rule)
        } else {
            0.0
        };
        let of_torque = self
            .torsion
            .as_shear(self.torque, &self.girder, link_force, sheet);
        sheet.clause("");
        let demand = step!(
            sheet,
            "V_Ed" = shear + of_torque,
            "kN",
            "V + V_T",
            "{shear:.1} + {of_torque:.1}"
        );
        let mut girder = Girder {
            shear: Some(demand),
            forces: Some(Forces {
                shear: demand,
                moment,
            }),
            ..self.girder
        };
        let arm = (moment / shear.max(f64::EPSILON))
            .min(self.span)
            .max(girder.depth());
        let carried = match mechanism {
            Mechanism::Concrete => truss::without_links(rule, &girder, sheet),
            Mechanism::Truss => {
                let (carried, term) = truss::with_links(rule, &girder, sheet);
                sheet.governed(term);
                carried
            }
            Mechanism::Of(model) => {
                match model {
                    // Its size factor would take a section near the support for a short beam.
                    WebModel::Mari => girder.shear_span = Some(arm.max(self.span / 4.0)),
                    WebModel::Fsc => (girder.shear_span, girder.forces) = (Some(arm), None),
                    _ => {}
                }
                resistance(model, rule, &girder, sheet)
            }
        };
        Figure::new("V_Ed / V_Rd", [demand, carried], "kN", sheet)
    }

    fn struts(&self, needs_links: bool, sheet: &mut Sheet) -> Figure {
        self.torsion.struts(
            self.rule,
            &self.girder,
            [self.shear, self.torque],
            needs_links,
            sheet,
        )
    }
}

impl Web {
    /// About the shear force that does the harm of a unit torque, in 1/m.
    pub fn shear_of_torque(&self, h: f64) -> f64 {
        Torsion::new([self.thickness, h], self.axis_distance, LEAST_DEPTH * h).on_links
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
        let shear = self.shear(&girder, forces, sheet);
        let moment = (forces.moment + girder.thrust() * girder.eccentricity()).max(0.0);
        girder.forces = Some(Forces { shear, moment });
        let torsion = Torsion::new(
            [self.thickness, section.h],
            self.axis_distance,
            girder.lever_arm(),
        );
        let loaded = Loaded {
            rule,
            girder,
            torsion,
            shear,
            torque: forces.torque.abs(),
            moment,
            span: self.span,
        };
        if self.is_beside_bearing {
            return loaded.struts(false, sheet);
        }
        let mechanisms = Mechanism::all(model, rule, &girder)
            .iter()
            .map(|&one| (one, loaded.by(one, &mut Sheet::default())));
        let (best, figure) = highest(mechanisms, |(_, figure)| -figure.utilisation)
            .expect("a model has a mechanism");
        let needs_links = best == Mechanism::Truss;
        if loaded
            .struts(needs_links, &mut Sheet::default())
            .utilisation
            > figure.utilisation
        {
            loaded.struts(needs_links, sheet)
        } else if sheet.is_recording() {
            loaded.by(best, sheet)
        } else {
            figure
        }
    }

    /// A haunch counts only where it harms.
    fn shear(&self, girder: &Girder, forces: WebForces, sheet: &mut Sheet) -> f64 {
        let chord = forces.of_loads / girder.lever_arm() * self.haunch;
        let net = forces.shear.abs();
        let harm = ((forces.shear - chord).abs() - net).max(0.0);
        step!(
            sheet,
            "V" = net + harm,
            "kN",
            "|V_loads + V_p| + V_ccd",
            "{net:.1} + {harm:.1}"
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
