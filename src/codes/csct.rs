//! The critical shear crack theory for slabs without links, after Natário, Fernández Ruiz and Muttoni.
//!
//! The theory gives mean values. With f_ck and γ_c it becomes a design value, as Model Code 2010 makes one of it.

use super::member::{Forces, Member, STEEL_MODULUS};
use super::rule::Rule;
use super::working::{Sheet, step};
use crate::message::message;

/// It keeps the strain finite in a section without bars.
const LEAST_RATIO: f64 = 1e-9;

/// v_Rd,c in kN/m. Without the forces, the bars are about to yield.
pub fn resistance(rule: &Rule, member: &Member, forces: Option<Forces>, sheet: &mut Sheet) -> f64 {
    sheet.clause(message!("clause-csct"));
    sheet.governed(message!("critical-shear-crack"));
    let Member { d, fck, .. } = *member;
    let c = compression_zone(member, sheet);
    let of_bars = match forces {
        Some(forces) => bar_strain(member, forces.moment.abs(), c, sheet),
        None => rule.fyd(member.fyk) / STEEL_MODULUS,
    };
    let strain = step!(
        sheet,
        "ε" = (of_bars * (0.6 * d - c) / (d - c)).max(0.0),
        "",
        "ε_s (0.6 d − c) / (d − c)",
        "{of_bars:.6} · (0.6 · {d:.3} − {c:.3}) / ({d:.3} − {c:.3})"
    );
    // In strong concrete the crack runs through the aggregate.
    let size = if fck > 70.0 { 0.0 } else { member.aggregate };
    let gamma = rule.gamma_c;
    let opening = 120.0 * strain * 1e3 * d / (16.0 + size);
    step!(
        sheet,
        "v_Rd,c" = 1e3 * d * fck.sqrt() / (3.0 * gamma * (1.0 + opening)),
        "kN/m",
        "d √f_ck / (3 γ_c (1 + 120 ε d / (16 + d_g)))",
        "{d:.3} · √{fck} / (3 · {gamma} · (1 + {opening:.3}))"
    )
}

/// c in m, of the cracked elastic section.
fn compression_zone(member: &Member, sheet: &mut Sheet) -> f64 {
    let d = member.d;
    let stiffness = member.rho.max(LEAST_RATIO) * STEEL_MODULUS / (1e4 * member.fck.cbrt());
    step!(
        sheet,
        "c" = d * stiffness * ((1.0 + 2.0 / stiffness).sqrt() - 1.0),
        "m",
        "d ρ n (√(1 + 2/(ρ n)) − 1)",
        "{d:.3} · {stiffness:.4} · (√(1 + 2/{stiffness:.4}) − 1)"
    )
}

/// Tension opens the crack. Compression gets no credit.
fn bar_strain(member: &Member, m: f64, c: f64, sheet: &mut Sheet) -> f64 {
    let Member { d, h, .. } = *member;
    let tension = member.normal_force().max(0.0).abs();
    let stiffness = 1e3 * STEEL_MODULUS * member.rho.max(LEAST_RATIO) * d;
    step!(
        sheet,
        "ε_s" = (m + tension * (h / 2.0 - c / 3.0)) / (stiffness * (d - c / 3.0)),
        "",
        "(m_Ed + n_t (h/2 − c/3)) / (ρ d E_s (d − c/3))",
        "({m:.1} + {tension:.1} · ({h:.3}/2 − {c:.3}/3)) / ({stiffness:.0} · ({d:.3} − {c:.3}/3))"
    )
}
