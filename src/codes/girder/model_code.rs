//! fib Model Code 2010, level III. A web with less than the minimum of links falls back to level II
//! without them.

use super::failure::failure_shear;
use super::section::{Girder, TENDON_MODULUS};
use super::truss;
use crate::codes::mc2010;
use crate::codes::member::{Forces, STEEL_MODULUS, utilisation};
use crate::codes::rule::Rule;
use crate::codes::working::{Sheet, step};
use crate::message::message;

/// f_p0.1k in MPa. The tendons' steel is not given, so it is that of the weaker usual strand.
const TENDON_STRENGTH: f64 = 1500.0;

/// ρ_w over √f_ck / f_yk, below which links do not count.
pub const LEAST_LINKS: f64 = 0.08;

/// M_Ed / M_Rd, with the model's own lever arms. Unbonded tendons keep their force.
pub fn bending(rule: &Rule, girder: &Girder, moment: f64, sheet: &mut Sheet) -> f64 {
    sheet.clause(message!("clause-elastic-bars"));
    sheet.limit(girder.tendons.area > 0.0, || {
        message!("tendon-strength-assumed", strength = TENDON_STRENGTH)
    });
    let bars = 1e3 * girder.bars.area * rule.fyd(girder.fywk);
    let bonded = 1e3 * girder.tendons.area * rule.fyd(TENDON_STRENGTH);
    let tendons = bonded.max(girder.thrust());
    let zs = 0.9 * girder.bars.depth;
    let zp = 0.9 * girder.tendons.depth;
    let m_rd = step!(
        sheet,
        "M_Rd" = bars * zs + tendons * zp,
        "kNm",
        "A_s f_yd z_s + max(A_p f_pd, P) z_p",
        "{bars:.1} · {zs:.3} + {tendons:.1} · {zp:.3}"
    );
    step!(
        sheet,
        "η_m" = utilisation(moment, m_rd),
        "",
        "|M_Ed| / M_Rd",
        "{moment:.1} / {m_rd:.1}"
    )
}

/// For the given forces, or else at failure.
pub fn level_3(rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> f64 {
    let forces = girder.forces.unwrap_or_else(|| at_failure(rule, girder));
    resistance(rule, girder, forces.abs(), sheet)
}

/// The forces at d from a load that stands `shear_span` from the support.
fn at_failure(rule: &Rule, girder: &Girder) -> Forces {
    let arm = (girder.shear_span.unwrap_or(0.0) - girder.depth()).max(0.0);
    let with_moment = |shear| Forces {
        shear,
        moment: shear * arm,
    };
    with_moment(failure_shear(|shear| {
        resistance(rule, girder, with_moment(shear), &mut Sheet::default()) + girder.lift()
    }))
}

/// The web under given forces.
struct Strained {
    /// The lever arm of bars and tendons together.
    z: f64,
    /// Less the tendons' lift.
    shear: f64,
    /// ε_x at mid-depth.
    strain: f64,
}

fn resistance(rule: &Rule, girder: &Girder, forces: Forces, sheet: &mut Sheet) -> f64 {
    sheet.clause(message!("clause-mc2010-shear"));
    let Strained { z, shear, strain } = strained(girder, forces, sheet);
    let Girder { fck, web, .. } = *girder;
    let gamma = rule.gamma_c;
    let root = mc2010::root_of_strength(fck, sheet);
    let concrete = |kv: f64, sheet: &mut Sheet| {
        step!(
            sheet,
            "V_Rd,c" = 1e3 * kv * root * z * web / gamma,
            "kN",
            "k_v √f_ck z b_w / γ_c",
            "{kv:.4} · {root:.2} · {z:.3} · {web:.3} / {gamma}"
        )
    };
    if girder.links_below(LEAST_LINKS) {
        sheet.limit(girder.links > 0.0, || message!("links-below-minimum"));
        sheet.governed("V_Rd,c");
        let kv = mc2010::strain_factor(strain, z, fck, girder.aggregate, sheet);
        return concrete(kv, sheet);
    }

    mc2010::note_strain_limit(strain, sheet);
    let angle = step!(
        sheet,
        "θ" = (20.0 + 1e4 * strain).min(45.0),
        "°",
        "20 + 10000 ε_x ≤ 45",
        "20 + 10000 · {strain:.6}"
    );
    let cot = 1.0 / angle.to_radians().tan();
    let kc = softening(fck, strain, cot);
    let net_web = girder.net_web();
    let most = step!(
        sheet,
        "V_Rd,max" = 1e3 * kc * fck / gamma * net_web * z / (cot + 1.0 / cot),
        "kN",
        "k_c (f_ck/γ_c) b_w z sin θ cos θ",
        "{kc:.3} · {fck}/{gamma} · {net_web:.3} · {z:.3} · sin {angle:.1}° cos {angle:.1}°"
    );
    let kv = step!(
        sheet,
        "k_v" = (0.4 / (1.0 + 1500.0 * strain) * (1.0 - shear / most)).max(0.0),
        "",
        "0.4 / (1 + 1500 ε_x) · (1 − V / V_Rd,max) ≥ 0",
        "0.4 / (1 + 1500 · {strain:.6}) · (1 − {shear:.1}/{most:.1})"
    );
    let sum = concrete(kv, sheet) + truss::links(rule, girder, z, cot, sheet);
    sheet.governed(if most < sum {
        "V_Rd,max"
    } else {
        "V_Rd,c + V_Rd,s"
    });
    most.min(sum)
}

fn strained(girder: &Girder, forces: Forces, sheet: &mut Sheet) -> Strained {
    let bars = girder.bars.area;
    let tendons = girder.tendons.area;
    let zs = 0.9 * girder.bars.depth;
    let zp = 0.9 * girder.tendons.depth;
    let z = if tendons > 0.0 {
        (zs * zs * bars + zp * zp * tendons) / (zs * bars + zp * tendons)
    } else {
        zs
    };
    let v = (forces.shear - girder.lift()).abs();
    let m = forces.moment - girder.thrust() * girder.eccentricity();
    let n = -girder.thrust() * (zp - girder.eccentricity()) / z;
    let stiffness = 1e3 * (zs * STEEL_MODULUS * bars + zp * TENDON_MODULUS * tendons) / z;
    let stiffness = stiffness.max(mc2010::LEAST_STIFFNESS);
    let strain = step!(
        sheet,
        "ε_x" = ((m / z + v + n) / (2.0 * stiffness)).max(0.0),
        "",
        "(M/z + V + N (z_p − e_p)/z) / (2 Σ E A z_i/z) ≥ 0",
        "({m:.1}/{z:.3} + {v:.1} + {n:.1}) / (2 · {stiffness:.0})"
    );
    Strained {
        z,
        shear: v,
        strain,
    }
}

/// k_c, the share of their strength that the struts keep.
fn softening(fck: f64, strain: f64, cot: f64) -> f64 {
    let principal_strain = strain + (strain + 0.002) * cot * cot;
    let cracking = (1.0 / (1.2 + 55.0 * principal_strain)).min(0.65);
    let brittleness = (30.0 / fck).cbrt().min(1.0);
    cracking * brittleness
}
