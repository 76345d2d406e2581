//! Webs through `check`, against beam theory and the truss worked by hand.

use crate::support::*;
use deckshear::results::{CheckResult, VerificationResult};
use deckshear::{Model, Options};

const FYD: f64 = 500e3 / 1.15;
/// Of each of two T-beams, with a flange of 2 by 0.25 m on a web of 0.4 by 1 m.
const WEIGHT: f64 = 22.5;
/// The first station with the whole rule: 0.8 h.
const FIRST: f64 = 1.0;
const BARS: &str = "bars = { bottom = 60, axis_distance = 0.1, links = 4 }";
const UNLOADED: &str = "traffic.model = 'none'";

fn bridge(girders: &str, keys: &str) -> Model {
    model(&format!(
        "concrete = {{ fck = 35, poisson = 0 }}
        deck = {{ length = 20, width = 4, thickness = 0.25 }}
        bearings = {{}}
        mesh.refine = 0.6
        reinforcement = {{ top = {{ x = 0, y = 8 }}, bottom = {{ x = 0, y = 8 }}, axis_distance = 0.05 }}
        check.verify = ['web_shear']
        {girders}
        {keys}"
    ))
}

fn beams(bars: &str) -> String {
    format!(
        "beam = {}",
        toml_array([1, 3].map(|y| format!("{{ y = {y}, depth = 1, thickness = 0.4, {bars} }}")))
    )
}

fn web(result: &CheckResult) -> &VerificationResult {
    result
        .verifications
        .iter()
        .find(|one| one.check == "web_shear")
        .unwrap()
}

/// With cot θ = 2.5, for links in cm²/m and d in m.
fn truss(links: f64, fyd: f64, d: f64) -> f64 {
    1e-4 * links * fyd * 0.9 * d * 2.5
}

fn step(result: &VerificationResult, symbol: &str) -> f64 {
    result
        .working
        .steps
        .iter()
        .find(|step| step.symbol == symbol)
        .unwrap()
        .value
}

#[test]
fn validation_of_webs_against_beam_theory() {
    let mut table = Vec::new();
    let mut row = |name: &str, found: f64, expected: f64, tolerance: f64| {
        table.push(beside(name, found, expected, tolerance))
    };

    // The wheel spreads over 0.65 m, and stands just beyond the section.
    let axle =
        "traffic = { model = 'vehicle', carriageway = [0.8, 3.2], vehicle.axles = [[0, 300]] }";
    let moving = check(&bridge(&beams(BARS), axle));
    let shear = 1.35 * (WEIGHT * (10.0 - FIRST) + 150.0 * (20.0 - FIRST - 0.325) / 20.0);
    row(
        "Truss, a moving axle",
        web(&moving).utilisation,
        shear / truss(4.0, FYD, 1.15),
        0.02,
    );
    assert_eq!(moving.web_models.len(), 5);
    assert!(
        moving
            .web_models
            .iter()
            .all(|one| one.decides == (one.name == "en1992-2004") && one.girders.len() == 2)
    );

    let weak = "bars = { bottom = 60, axis_distance = 0.1, links = 20, link_steel = 'BSt 22/34', zone = [{ x = [13, 13.2], links = 10, loss = 0.2 }] }";
    let zoned = check(&bridge(
        &beams(weak),
        "traffic.model = 'none'\nload = [{ type = 'point', at = [10, 1], force = 600 }, { type = 'point', at = [10, 3], force = 600 }]",
    ));
    row(
        "Truss, a short zone of corroded links of an old steel",
        web(&zoned).utilisation,
        1.35 * (300.0 + 3.2 * WEIGHT) / truss(8.0, 220e3 / 1.15, 1.15),
        0.01,
    );

    // A parabola of 0.6 m sag lifts by 4 f P (1 − 2x/L) / L.
    let tendons = "tendon = [{ path = [[0, 1, -0.4], [10, 1, -1.0], [20, 1, -0.4]], force = 1000, bonded = false, repeat = { count = 2, step = [0, 2] } }]";
    let prestressed = check(&bridge(
        &beams(&BARS.replace(" }", ", ducts = 0 }")),
        &format!("{UNLOADED}\n{tendons}\nload = [{{ type = 'area', pressure = 10 }}]"),
    ));
    row(
        "Shear less the tendons' lift, kN",
        step(web(&prestressed), "V"),
        (1.35 * (WEIGHT + 20.0) - 12.0) * (10.0 - FIRST),
        0.01,
    );

    // The shear flow of a box carries half of a torque in its webs. The walls' own twisting, which Bredt leaves out, takes
    // about 4 %. The weak links put the figure midway between two diaphragms.
    let webs = [1, 3].map(|y| {
        format!(
            "{{ y = {y}, depth = 1.25, thickness = 0.2, {} }}",
            "bars = { bottom = 30, axis_distance = 0.1, links = 40, zone = [{ x = [2.4, 2.6], links = 4 }] }"
        )
    });
    let cell = format!(
        "web = {}\nbottom_slab.thickness = 0.25\ndiaphragm = [{{ x = [0, 5, 10, 15, 20], thickness = 0.2 }}]",
        toml_array(webs)
    );
    let couple = "load = [{ type = 'point', at = [10, 1], force = 2000 }, { type = 'point', at = [10, 3], force = -2000 }]";
    let twisted = check(&bridge(&cell, &format!("{UNLOADED}\n{couple}")));
    let of_couple = web(&twisted)
        .combination
        .terms
        .iter()
        .map(|term| term.forces["v"].abs())
        .fold(0.0, f64::max);
    row(
        "A web's share of a box's torque (Bredt), kN",
        of_couple,
        1000.0 / 2.0,
        0.06,
    );
    publish("webs", "Case | deckshear | By hand | Difference", &table);
}

#[test]
fn a_torque_adds_the_links_of_the_hollow_section() {
    let result = check(&bridge(
        &beams(BARS),
        "traffic.model = 'none'\nload = [{ type = 'point', at = [10, 0.2], force = 150 }]",
    ));
    let worst = web(&result);
    let torque = worst.forces["t"].abs();
    assert!(torque > 10.0, "{torque}");
    // Each of two legs needs T / (2 A_k f_yd cot θ). The wall is twice the axis distance.
    let core = (0.4 - 0.2) * (1.25 - 0.2);
    let needed = worst.forces["v"].abs() / (0.9 * 1.15 * FYD * 2.5) + torque / (core * FYD * 2.5);
    near(worst.utilisation, needed / 4e-4, 1e-3);
}

#[test]
fn research_decides_only_where_the_model_asks_and_missing_input_is_refused() {
    let plain = bridge(&beams(BARS), UNLOADED);
    let asked = check(&with(&plain, &[("check.web_model", "herbrand")]));
    let own = asked.web_models.iter().find(|one| one.decides).unwrap();
    assert_eq!(
        (own.name, own.utilisation),
        ("herbrand", asked.governing.utilisation)
    );
    assert!(mentions(&asked.header.notes, "research"));

    let refusal = |bridge: &Model| {
        deckshear::check(bridge, &Options::default())
            .unwrap_err()
            .to_string()
    };
    assert_has_words(
        &refusal(&bridge(&beams(&BARS.replace(", links = 4", "")), UNLOADED)),
        &["beam[0].bars.links"],
    );
    let tendon = "[{ path = [[0, 3, -0.8], [20, 3, -0.8]], force = 500 }]";
    assert_has_words(
        &refusal(&with(&plain, &[("tendon", tendon)])),
        &["beam[1].bars.ducts"],
    );
}

/// Equation 35 of Schoberberger. Without prestress the crack runs at 45°.
#[test]
fn the_zone_st_carries_the_links_that_cross_its_crack() {
    let web =
        "--code fsc-st --fck 35 --width 0.3 --h 1.5 --d 1.4 --bars 30 --flange 2,0.2 --links 8";
    let links = 8e-4 * FYD * 1.2;
    near(v_rd(web), links, 1e-6);
    // 2 MPa of prestress, beside f_ctd = 1.498 MPa. Mohr's circle gives cot φ = √(1 + σ_cp/σ₁).
    let fctd = 0.7 * 0.3 * 35_f64.powf(2.0 / 3.0) / 1.5;
    let principal =
        (1.6 - 0.2 * 35_f64.cbrt() - 0.6 * 2.0 / 35.0) * fctd / (1.0 + 0.6 * fctd / 35.0);
    near(
        v_rd(&format!("{web} --prestress 1580")),
        links * (1.0 + 2.0 / principal).sqrt(),
        1e-3,
    );
}

#[test]
fn soft_springs_are_no_bearings_and_links_continue_to_a_bearing() {
    let loaded = format!("{UNLOADED}\nload = [{{ type = 'area', pressure = 10 }}]");
    let shear = 1.35 * (WEIGHT + 20.0) * (10.0 - FIRST);
    let bedded = format!(
        "support = {}",
        toml_array([1, 3].map(|y| format!(
            "{{ line = [[0, {y}], [20, {y}]], type = 'spring', spring.uz = 0.1 }}"
        )))
    );
    let on_springs = check(&bridge(&beams(BARS), &format!("{loaded}\n{bedded}")));
    near(
        web(&on_springs).utilisation,
        shear / truss(4.0, FYD, 1.15),
        0.02,
    );

    let rusted = BARS.replace(" }", ", zone = [{ x = [0, 0.5], loss = 0.2 }] }");
    let result = check(&bridge(&beams(&rusted), &loaded));
    near(
        web(&result).utilisation,
        shear / truss(3.2, FYD, 1.15),
        0.02,
    );
}

#[test]
fn a_zone_off_the_deck_gets_a_warning() {
    let strayed = BARS.replace(" }", ", zone = [{ x = [24, 26], loss = 0.5 }] }");
    let keys = [(
        "reinforcement.zone",
        "[{ x = [0, 1], loss = 0.1 }, { y = [5, 6], loss = 0.5 }]",
    )];
    let warnings = check(&with(&bridge(&beams(&strayed), UNLOADED), &keys))
        .header
        .warnings;
    assert!(mentions(&warnings, "beam[1].bars.zone[0] lies wholly off"));
    assert!(mentions(&warnings, "reinforcement.zone[1] lies wholly off"));
    assert!(!mentions(&warnings, "reinforcement.zone[0]"));
}
