//! The shear resistance of prestressed girder webs, by the models that Schoberberger compares.
//!
//! Lengths are in m, areas in m², stresses in MPa and forces in kN.

pub mod along_span;
mod compression_zone;
mod failure;
mod flexural_crack;
mod model_code;
mod principal_stress;
mod section;
mod shear_tension;
mod torsion;
mod truss;

pub use section::{Flange, Girder, Steel};

use super::rule::Rule;
use super::working::{Sheet, step};
use crate::model::design::Code;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WebModel {
    Eurocode,
    ModelCode,
    Herbrand,
    Mari,
    PrincipalStress,
    Fsc,
    /// The zone ST of the same model.
    ShearTension,
}

impl WebModel {
    pub const ALL: [Self; 7] = [
        Self::Eurocode,
        Self::ModelCode,
        Self::Herbrand,
        Self::Mari,
        Self::PrincipalStress,
        Self::Fsc,
        Self::ShearTension,
    ];

    /// As `section --code` takes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Eurocode => "en1992-2004",
            Self::ModelCode => "mc2010",
            Self::Herbrand => "herbrand",
            Self::Mari => "mari",
            Self::PrincipalStress => "principal-stress",
            Self::Fsc => "fsc",
            Self::ShearTension => "fsc-st",
        }
    }

    /// The edition whose parameters it takes.
    pub fn code(self) -> Code {
        match self {
            Self::ModelCode => Code::Mc2010,
            _ => Code::En2004,
        }
    }

    /// What the model needs beyond the section, if that is missing.
    pub fn lacks(self, girder: &Girder) -> Option<&'static str> {
        if girder.shear_span.is_some() {
            return None;
        }
        match self {
            Self::Mari | Self::Fsc => Some("--shear-span"),
            Self::ModelCode if girder.forces.is_none() => {
                Some("--shear-span, or --v-ed and --m-ed")
            }
            _ => None,
        }
    }
}

/// How much of their strength bars and tendons use for the given moment, if the model needs them
/// to be elastic.
pub fn bending(model: WebModel, rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> Option<f64> {
    let forces = girder.forces.filter(|_| model == WebModel::ModelCode)?;
    Some(model_code::bending(
        rule,
        girder,
        forces.moment.abs(),
        sheet,
    ))
}

/// V_Rd in kN, with the tendons' lift.
pub fn resistance(model: WebModel, rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> f64 {
    let web = match model {
        WebModel::Eurocode => truss::eurocode(rule, girder, sheet),
        WebModel::ModelCode => model_code::level_3(rule, girder, sheet),
        WebModel::Herbrand => truss::herbrand(rule, girder, sheet),
        WebModel::Mari => compression_zone::mari(rule, girder, sheet),
        WebModel::PrincipalStress => principal_stress::resistance(rule, girder, sheet),
        WebModel::Fsc => flexural_crack::resistance(rule, girder, sheet),
        WebModel::ShearTension => shear_tension::resistance(rule, girder, sheet),
    };
    let force = girder.prestress;
    let angle = girder.slope.to_degrees();
    step!(
        sheet,
        "V_Rd" = (web + girder.lift()).max(0.0),
        "kN",
        "V_web + P sin α",
        "{web:.1} + {force:.1} · sin {angle:.1}°"
    )
}
