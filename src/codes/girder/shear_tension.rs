//! The zone ST of the FSC model: shear has cracked the web where bending has not, and the links across
//! that crack carry it.
//!
//! The model adds the share of an inclined chord, whose slope the thesis gives only in a figure. It is left out.

use super::principal_stress::{cracking_stress, design_tensile};
use super::section::Girder;
use super::truss;
use crate::codes::rule::Rule;
use crate::codes::working::{Sheet, step};
use crate::message::message;

/// The model sets no limit, so this is that of the Eurocode's truss.
const FLATTEST: f64 = 2.5;

pub fn resistance(rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> f64 {
    sheet.clause(message!("clause-fsc"));
    sheet.limit(true, || message!("fsc-without-chord"));
    let sigma = girder.sigma_cp();
    let tau = cracking_stress(-sigma, girder.fck, design_tensile(rule, girder));
    let principal = (sigma / 2.0).hypot(tau) - sigma / 2.0;
    let natural = if principal > 0.0 {
        tau / principal
    } else {
        FLATTEST
    };
    let cot = step!(
        sheet,
        "cot φ_cr" = natural.min(FLATTEST),
        "",
        "τ_cr / σ₁ ≤ 2.5",
        "{tau:.3} / {principal:.3}"
    );
    let force = girder.link_force(rule);
    let d = girder.depth();
    let flange = girder.flange.thickness;
    let steel = step!(
        sheet,
        "V_Rd,s" = force * (d - flange).max(0.0) * cot,
        "kN",
        "a_sw f_ywd (d − h_fc) cot φ_cr",
        "{force:.1} · ({d:.3} − {flange:.3}) · {cot:.3}"
    );
    let most = truss::crushing(rule, girder, girder.lever_arm(), 1.0, cot.max(1.0), sheet);
    sheet.governed(if most < steel { "V_Rd,max" } else { "V_Rd,s" });
    steel.min(most)
}
