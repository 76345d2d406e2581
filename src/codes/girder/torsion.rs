//! The torque of a solid web as a shear force, by the hollow section of EN 1992-1-1:2004, 6.3.2.

use super::section::Girder;
use super::truss;
use crate::codes::reinforced::Figure;
use crate::codes::rule::Rule;
use crate::codes::working::{Sheet, step};

/// The limits of cot θ.
const STRUTS: [f64; 2] = [1.0, 2.5];
/// ν of struts in torsion under the German annex.
const GERMAN_NU: f64 = 0.525;

/// Each is a shear force per unit of torque, in 1/m.
#[derive(Debug, Clone, Copy)]
pub struct Torsion {
    /// That which needs as many links, in both legs.
    pub on_links: f64,
    /// That which stresses the whole web as much as the torque does its wall.
    pub on_concrete: f64,
}

impl Torsion {
    /// `z` is the lever arm in shear.
    pub fn new([b, h]: [f64; 2], axis_distance: f64, z: f64) -> Self {
        let wall = (b * h / (2.0 * (b + h)))
            .max(2.0 * axis_distance)
            .min(b.min(h) / 2.0);
        let core = (b - wall) * (h - wall);
        Self {
            on_links: z / core,
            on_concrete: b * z / (2.0 * core * wall),
        }
    }

    /// V_T. The links take as much of the torque as their force, in kN/m, can carry.
    pub fn as_shear(
        &self,
        torque: f64,
        girder: &Girder,
        link_force: f64,
        sheet: &mut Sheet,
    ) -> f64 {
        let Self {
            on_links,
            on_concrete,
        } = *self;
        let of_links = torque.min(link_force * girder.lever_arm() * STRUTS[1] / on_links);
        let of_concrete = torque - of_links;
        sheet.clause("EN 1992-1-1:2004, 6.3.2 †");
        step!(
            sheet,
            "V_T" = of_links * on_links + of_concrete * on_concrete,
            "kN",
            "T_s z / A_k + T_c b_w z / (2 A_k t_ef)",
            "{of_links:.1} · {on_links:.3} + {of_concrete:.1} · {on_concrete:.3}"
        )
    }

    /// T/T_Rd,max + V/V_Rd,max, at the steepest angle that the links allow, or at 45° if they do not matter.
    pub fn struts(
        &self,
        rule: &Rule,
        girder: &Girder,
        [shear, torque]: [f64; 2],
        needs_links: bool,
        sheet: &mut Sheet,
    ) -> Figure {
        let z = girder.lever_arm();
        let needed =
            (shear + torque * self.on_links) / (girder.link_force(rule) * z).max(f64::EPSILON);
        let cot = if needs_links {
            needed.clamp(STRUTS[0], STRUTS[1])
        } else {
            STRUTS[0]
        };
        let weakening = if rule.annex.is_german() {
            (rule.nu(girder.fck) / GERMAN_NU).max(1.0)
        } else {
            1.0
        };
        let per_torque = weakening * self.on_concrete;
        sheet.clause("EN 1992-1-1:2004, 6.3.2 †");
        let demand = step!(
            sheet,
            "V_Ed" = shear + torque * per_torque,
            "kN",
            "V + T V_Rd,max / T_Rd,max",
            "{shear:.1} + {torque:.1} · {per_torque:.3}"
        );
        sheet.governed("V_Rd,max");
        let most = truss::crushing(
            rule,
            girder,
            z,
            truss::compression_factor(rule, girder),
            cot,
            sheet,
        );
        Figure::new("V_Ed / V_Rd,max", [demand, most], "kN", sheet)
    }
}
