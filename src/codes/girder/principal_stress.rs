//! The limit on the principal tensile stress in a web that bending has not cracked.

use super::section::Girder;
use crate::codes::rule::Rule;
use crate::codes::working::{Sheet, step};
use crate::message::message;

/// f_ctd in MPa.
pub fn design_tensile(rule: &Rule, girder: &Girder) -> f64 {
    rule.annex.alpha_ct * 0.7 * girder.fct / rule.gamma_c
}

/// The shear stress at which σ₁ = (1.6 − 0.2 f_ck^⅓ + 0.6 σ₂/f_ck) f_ctd, beside a normal stress
/// (tension positive).
pub fn biaxial_limit(sigma: f64, fck: f64, fctd: f64) -> f64 {
    let coupling = 0.6 * fctd / fck;
    let uniaxial = (1.6 - 0.2 * fck.cbrt()) * fctd;
    let mohr_radius = (uniaxial + sigma / 2.0 * (coupling - 1.0)) / (1.0 + coupling);
    let square = mohr_radius.max(0.0).powi(2) - sigma * sigma / 4.0;
    square.max(0.0).sqrt()
}

/// The shear stress that cracks the web beside a normal stress.
pub fn cracking_stress(sigma: f64, fck: f64, fctd: f64) -> f64 {
    let uniaxial_limit = (fctd * (fctd - sigma)).max(0.0).sqrt();
    biaxial_limit(sigma, fck, fctd).min(uniaxial_limit)
}

/// Bending has cracked the section.
pub fn is_cracked(rule: &Rule, girder: &Girder) -> bool {
    normal_stress(girder, girder.height) > design_tensile(rule, girder)
}

/// At the centroid and, if the moment is given, under the flange.
pub fn resistance(rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> f64 {
    sheet.clause(message!("clause-principal-stress"));
    let factor = if girder.links_below(0.04) { 0.8 } else { 1.0 };
    let tensile = design_tensile(rule, girder);
    let fctd = step!(
        sheet,
        "f_ctd" = factor * tensile,
        "MPa",
        "k₁ α_ct 0.7 f_ctm / γ_c",
        "{factor} · {} · 0.7 · {:.2} / {}",
        rule.annex.alpha_ct,
        girder.fct,
        rule.gamma_c
    );
    sheet.limit(girder.forces.is_none(), || {
        message!("web-cracking-unchecked")
    });
    let edge = normal_stress(girder, girder.height);
    sheet.limit(edge > tensile, || {
        message!("web-cracked", stress = format!("{edge:.2}"))
    });

    let flange = girder.flange.thickness;
    let at_centroid = cracking_shear(girder, girder.centroid.max(flange), fctd, sheet);
    let under_flange = if girder.forces.is_some() && flange > 0.0 {
        cracking_shear(girder, flange, fctd, sheet)
    } else {
        f64::INFINITY
    };
    sheet.governed(if under_flange < at_centroid {
        message!("stress-under-flange")
    } else {
        message!("stress-at-centroid")
    });
    at_centroid.min(under_flange)
}

/// σ_x at a depth, tension positive. Without the moment it is the mean.
fn normal_stress(girder: &Girder, depth: f64) -> f64 {
    let bending = girder.forces.map_or(0.0, |forces| {
        forces.moment.abs() - girder.thrust() * girder.eccentricity()
    });
    bending * (depth - girder.centroid) / girder.inertia / 1e3 - girder.sigma_cp()
}

/// The shear force that cracks the web at a depth.
fn cracking_shear(girder: &Girder, depth: f64, fctd: f64, sheet: &mut Sheet) -> f64 {
    let Girder {
        flange,
        web,
        centroid,
        inertia,
        ..
    } = *girder;
    let of_flange = (flange.width - web) * flange.thickness * (centroid - flange.thickness / 2.0);
    let first_moment = of_flange + web * depth * (centroid - depth / 2.0);
    let sigma = normal_stress(girder, depth);
    let tau = step!(
        sheet,
        "τ" = cracking_stress(sigma, girder.fck, fctd),
        "MPa",
        "σ₁(σ_x, τ) = f_ctd,eff",
        "σ_x = {sigma:.2}, z = {depth:.3}"
    );
    let net_web = girder.net_web();
    step!(
        sheet,
        "V" = 1e3 * tau * inertia * net_web / first_moment,
        "kN",
        "τ I b_w / S",
        "{tau:.3} · {inertia:.5} · {net_web:.3} / {first_moment:.5}"
    )
}
