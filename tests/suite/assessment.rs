//! The rating and the ladder, against statics by hand and against `check`.

use crate::support::*;
use deckshear::results::AssessResult;
use deckshear::{Model, Options};

const NOTHING_ELSE: &str = "assess = { levels = [], load_models = [] }";

/// A short slab bridge of one lane, which fails under LM1.
const SLAB: &str = "concrete.class = 'B25'
deck = { length = 4.0, width = 4.0, thickness = 0.42 }
bearings = {}
mesh.refine = 0.7
traffic = { model = 'LM1', carriageway = [0.5, 3.5] }
reinforcement = { top = { x = 10, y = 10 }, bottom = { x = 30, y = 15 }, axis_distance = 0.04 }
check = { annex = 'DE', verify = ['shear'] }
";

fn assess(model: &Model) -> AssessResult {
    succeeded(deckshear::assess(model, &Options::default()))
}

fn utilisation_at(model: &Model, factor: f64, changes: &[(&str, &str)]) -> f64 {
    let loaded = with(model, &[("traffic.factor", &factor.to_string())]);
    check(&with(&loaded, changes)).governing.utilisation
}

/// Two T-beams of 20 m under one axle of 300 kN. Each has 22.5 kN/m, and 60 cm² at 1.15 m under a flange of 2 m.
fn girders(keys: &str) -> Model {
    let beams = [1, 3].map(|y| format!("{{ y = {y}, depth = 1, thickness = 0.4, bars = {{ bottom = 60, axis_distance = 0.1 }} }}"));
    model(&format!(
        "concrete = {{ fck = 35, poisson = 0 }}
        deck = {{ length = 20, width = 4, thickness = 0.25 }}
        beam = {}
        bearings = {{}}
        mesh.refine = 0.6
        reinforcement = {{ top = {{ x = 0, y = 8 }}, bottom = {{ x = 0, y = 8 }}, axis_distance = 0.05 }}
        traffic = {{ model = 'vehicle', carriageway = [0.8, 3.2], vehicle.axles = [[0, 300]], factor = 0.5 }}
        check.verify = ['girder_bending']
        {NOTHING_ELSE}
        {keys}",
        toml_array(beams)
    ))
}

#[test]
fn the_rating_of_a_girder_is_that_of_beam_theory() {
    let force = 60e-4 * 500e3 / 1.15;
    let resisted = force * (1.15 - 0.416 * force / (0.8095 * 2.0 * 0.85 * 35e3 / 1.5));
    let result = assess(&girders(""));
    // It is the value for `traffic.factor`, whatever the model has there.
    near(
        result.rating.factor,
        (resisted / 1.35 - 22.5 * 50.0) / 750.0,
        0.02,
    );
    assert_eq!(result.rating.check, "girder_bending");
    assert!(result.passed && result.rating.cause.is_none());
    near(
        result.utilisation,
        1.35 * (22.5 * 50.0 + 375.0) / resisted,
        0.01,
    );
}

#[test]
fn a_bridge_that_fails_without_traffic_has_the_rating_zero_and_its_cause() {
    let result = assess(&girders("load = [{ type = 'area', pressure = 15 }]"));
    assert_eq!(result.rating.factor, 0.0);
    assert!(!result.passed && result.rating.utilisation > 1.0);
    assert_has_words(
        &result.rating.cause.unwrap(),
        &["Without any traffic", "girder_bending"],
    );
}

#[test]
fn each_level_and_load_model_is_what_check_gives_for_it() {
    let slab = model(SLAB);
    let result = assess(&slab);
    let names: Vec<&str> = result.levels.iter().map(|level| level.name).collect();
    assert_eq!(names, ["code", "b181", "en1992-2023", "averaging", "csct"]);
    for level in &result.levels {
        let change = match level.name {
            "code" => ("check.code", "en1992-2004"),
            "averaging" => ("check.averaging", "4"),
            code => ("check.code", code),
        };
        let utilisation = utilisation_at(&slab, level.factor, &[change]);
        assert!(
            (0.99..=1.0).contains(&utilisation),
            "{}: {utilisation}",
            level.name
        );
        assert_eq!(level.allowed, ["code", "en1992-2023"].contains(&level.name));
    }
    // Research would save it, and does not set the verdict.
    assert!(result.levels[4].factor > 1.0 && !result.passed);
    assert_eq!(result.rating.factor, result.levels[0].factor);

    let heaviest = result
        .load_models
        .iter()
        .position(|one| Some(one.name) == result.heaviest_load_model)
        .unwrap();
    assert!(heaviest > 0);
    for (index, one) in result.load_models[..=heaviest].iter().enumerate() {
        let change = match one.name {
            "DIN-FB101" => ("traffic.factors", one.name),
            name => ("traffic.model", name),
        };
        assert_eq!(
            utilisation_at(&slab, 1.0, &[change]) <= 1.0,
            index == heaviest,
            "{}",
            one.name
        );
    }
}

#[test]
fn no_level_rises_above_a_verification_that_it_does_not_refine() {
    let changes = [
        ("check.verify", "['shear', 'bending']"),
        ("reinforcement.bottom.x", "11"),
        ("assess", "{ levels = ['b181'], load_models = [] }"),
    ];
    let slab = with(&model(SLAB), &changes);
    let level = &assess(&slab).levels[1];
    assert_eq!(level.check, "bending");
    assert!(level.slab_factor.unwrap() > 1.05 * level.factor);
    near(
        utilisation_at(&slab, level.factor, &[("check.code", "b181")]),
        1.0,
        0.01,
    );
}

#[test]
fn a_study_of_bridges_is_sorted_by_the_worst() {
    let desk = Desk::new();
    desk.write("slab.toml", format!("{SLAB}{NOTHING_ELSE}"));
    desk.write(
        "stock.toml",
        "command = 'assess'\nmodel = 'slab.toml'\ngrid.deck.thickness = [0.7, 0.35]",
    );
    let ran = desk.run("study stock.toml --json");
    let rows = &ran.json()["rows"];
    assert_eq!(ran.status, 1);
    assert_eq!([&rows[0]["variant"], &rows[1]["variant"]], [2, 1]);
    assert!(as_number(&rows[0]["results"]["rating.factor"]) < 1.0);
    assert_eq!(rows[1]["status"], "passed");
    desk.run("assess slab.toml --set traffic.model=none")
        .refused(&["traffic", "no traffic to rate"]);
}

/// The formula of Natário, Fernández Ruiz and Muttoni, in N and mm.
#[test]
fn the_critical_shear_crack_is_that_of_its_formula() {
    let (d, rho, fc, m): (f64, f64, f64, f64) = (210.0, 0.01, 40.0, 150e3);
    let n = 200e3 / (1e4 * fc.cbrt());
    let c = d * rho * n * ((1.0 + 2.0 / (rho * n)).sqrt() - 1.0);
    let strain = m / (d * rho * 200e3 * (d - c / 3.0)) * (0.6 * d - c) / (d - c);
    let mean = d * fc.sqrt() / (3.0 * (1.0 + 120.0 * strain * d / 32.0));
    let flags = "--code csct --fck 40 --d 0.21 --as 21 --aggregate 16 --v-ed 200 --m-ed 150";
    near(as_number(&section(flags)["v_rdc"]), mean / 1.5, 1e-9);
}
