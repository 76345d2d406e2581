//! Eurocode 2 with links, and Herbrand's unified model.

use super::section::Girder;
use crate::codes::annex::{AxialFactor, Coefficients, Minimum};
use crate::codes::en2004;
use crate::codes::links::{self, Demand};
use crate::codes::rule::Rule;
use crate::codes::working::{Sheet, step};
use crate::message::message;

/// The larger of the concrete alone and the truss alone.
pub fn eurocode(rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> f64 {
    let plain = without_links(rule, girder, sheet);
    if girder.links == 0.0 {
        return plain;
    }
    let (truss, term) = with_links(rule, girder, sheet);
    if truss > plain {
        sheet.governed(term);
    }
    plain.max(truss)
}

pub fn without_links(rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> f64 {
    sheet.clause(message!("clause-en2004-shear"));
    let tau = en2004::stress(rule, &girder.member(), rule.annex.one_way(), sheet);
    concrete(girder, tau, sheet)
}

/// With the term that governs it.
pub fn with_links(rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> (f64, &'static str) {
    let member = girder.member();
    let z = links::lever_arm(rule, &member, girder.cover, sheet);
    let flattest = links::flattest_strut(rule, &member, demand(rule, girder, z), sheet);
    sheet.clause(message!("clause-en2004-truss"));
    let alpha_cw = compression_factor(rule, girder);
    let cot = match girder.cot_theta {
        Some(given) => sheet.capped("cot θ", given, flattest),
        None => balanced_strut(rule, girder, alpha_cw).min(flattest),
    };
    let steel = links(rule, girder, z, cot, sheet);
    let most = crushing(rule, girder, z, alpha_cw, cot, sheet);
    if most < steel {
        (most, "V_Rd,max")
    } else {
        (steel, "V_Rd,s")
    }
}

/// The shear that the tendons leave to the web, if it is given.
fn demand(rule: &Rule, girder: &Girder, z: f64) -> Demand {
    let web = girder.net_web();
    match girder.shear {
        Some(shear) => Demand::Shear((shear.abs() - girder.lift()).abs() / (1e3 * web * z)),
        None => Demand::UntilLinksYield(girder.link_force(rule) / (1e3 * web)),
    }
}

/// The cot θ at which links and struts fail together.
fn balanced_strut(rule: &Rule, girder: &Girder, alpha_cw: f64) -> f64 {
    let struts_over_links = struts(rule, girder, alpha_cw) / girder.link_force(rule);
    (struts_over_links - 1.0).max(1.0).sqrt()
}

/// Concrete and links add up. Its V_Rd,max has α_cw = 1.
pub fn herbrand(rule: &Rule, girder: &Girder, sheet: &mut Sheet) -> f64 {
    sheet.clause(message!("clause-herbrand"));
    let member = girder.member();
    // The main term and the minimum each have their own factor on σ_cp.
    let main_term = Coefficients {
        c_rdc: 0.15,
        minimum: Minimum::Given(0.0),
        k1: AxialFactor::both(0.23 / rule.gamma_c),
    };
    let main = en2004::stress(rule, &member, main_term, sheet);
    let minimum_alone = Coefficients {
        c_rdc: 0.0,
        minimum: rule.annex.minimum,
        k1: AxialFactor::both(0.15),
    };
    let least = en2004::stress(rule, &member, minimum_alone, &mut Sheet::default());
    step!(
        sheet,
        "τ_min" = least,
        "MPa",
        "v_min + 0.15 σ_cp",
        "{least:.4}"
    );
    let plain = concrete(girder, main.max(least), sheet);

    let sigma = member.sigma_cp;
    let fcd = rule.fcd(girder.fck);
    let cot = step!(
        sheet,
        "cot θ" = (1.2 + 1.4 * sigma / fcd).max(1.0),
        "",
        "1.2 + 1.4 σ_cp / f_cd",
        "1.2 + 1.4 · {sigma:.2} / {fcd:.1}"
    );
    let z = girder.lever_arm();
    let sum = plain + links(rule, girder, z, cot, sheet);
    let most = crushing(rule, girder, z, 1.0, cot, sheet);
    sheet.governed(if most < sum {
        "V_Rd,max"
    } else {
        "V_Rd,c + V_Rd,s"
    });
    most.min(sum)
}

/// α_cw: moderate compression strengthens the struts, except under the German annex.
pub fn compression_factor(rule: &Rule, girder: &Girder) -> f64 {
    let compression = (girder.sigma_cp() / rule.fcd(girder.fck)).clamp(0.0, 1.0);
    let most = if rule.annex.is_german() { 1.0 } else { 1.25 };
    (1.0 + compression).min(most).min(2.5 * (1.0 - compression))
}

/// The force in kN of the struts along one metre of z, before the factor for their angle.
fn struts(rule: &Rule, girder: &Girder, alpha_cw: f64) -> f64 {
    let strength = alpha_cw * rule.nu(girder.fck) * rule.fcd(girder.fck);
    1e3 * strength * girder.net_web()
}

/// V_Rd,max in kN.
pub fn crushing(
    rule: &Rule,
    girder: &Girder,
    z: f64,
    alpha_cw: f64,
    cot: f64,
    sheet: &mut Sheet,
) -> f64 {
    let web = girder.net_web();
    let nu = rule.nu(girder.fck);
    let fcd = rule.fcd(girder.fck);
    let tan = 1.0 / cot;
    step!(
        sheet,
        "V_Rd,max" = struts(rule, girder, alpha_cw) * z / (cot + tan),
        "kN",
        "α_cw b_w z ν f_cd / (cot θ + tan θ)",
        "{alpha_cw:.3} · {web:.3} · {z:.3} · {nu:.3} · {fcd:.1} / ({cot:.2} + {tan:.2})"
    )
}

/// V_Rd,s in kN.
pub fn links(rule: &Rule, girder: &Girder, z: f64, cot: f64, sheet: &mut Sheet) -> f64 {
    let force = girder.link_force(rule);
    step!(
        sheet,
        "V_Rd,s" = force * z * cot,
        "kN",
        "a_sw f_ywd z cot θ",
        "{force:.1} · {z:.3} · {cot:.3}"
    )
}

/// V_Rd,c in kN.
fn concrete(girder: &Girder, tau: f64, sheet: &mut Sheet) -> f64 {
    let web = girder.web;
    let d = girder.depth();
    step!(
        sheet,
        "V_Rd,c" = 1e3 * tau * web * d,
        "kN",
        "τ_Rd,c b_w d",
        "{tau:.4} · {web:.3} · {d:.3}"
    )
}
