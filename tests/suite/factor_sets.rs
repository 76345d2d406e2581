//! Sets of factors, against statics by hand with the factors of the City of Amsterdam's table of NEN 8700.

use crate::support::*;

/// It weighs 40 kN.
const PLANK: &str = "concrete.fck = 30
deck = { length = 4.0, width = 2.0, thickness = 0.2 }
bearings = {}
mesh.refine = 0.5
traffic.model = 'none'
reinforcement = { top = { x = 10, y = 10 }, bottom = { x = 20, y = 10 }, axis_distance = 0.04 }
check.verify = ['shear']
";

#[test]
fn nen_8700_takes_the_worse_of_6_10a_and_6_10b() {
    // Each support carries 20 kN of weight and 4 kN for each kN/m².
    let reactions = |set: &str, pressure: f64| {
        let load = format!(
            "[{{ type = 'area', pressure = {pressure}, action = 'variable', psi = [0.4, 0.4, 0] }}]"
        );
        let result = check(&with(
            &model(PLANK),
            &[("check.factor_set", set), ("load", &load)],
        ));
        assert!(mentions(&result.header.notes, "Amsterdam"));
        [result.bearings[0].max, result.bearings[0].min]
    };
    let [most, least] = reactions("NEN8700-CC3-reconstruction", 10.0);
    near(most, 1.2 * 20.0 + 1.5 * 40.0, 1e-6);
    near(least, 0.9 * 20.0, 1e-6);
    near(
        reactions("nen8700 cc3 use", 0.1)[0],
        1.25 * 20.0 + 1.3 * 0.4 * 0.4,
        1e-6,
    );
}

#[test]
fn a_set_of_ones_own_gives_factors_and_a_load_level() {
    let desk = Desk::new();
    let lanes = PLANK
        .replace(
            "traffic.model = 'none'",
            "traffic = { model = ['LM1', 'LM2'], carriageway = [0, 3] }",
        )
        .replace("width = 2.0", "width = 3.0");
    desk.write(
        "in/deck.toml",
        format!("{lanes}check.factor_set = 'ours.toml'\ncheck.gamma_c = 1.4"),
    );
    desk.write("in/ours.toml", "name = 'Ours'\nbasis = 'A decree'\ngamma_g = 1.2\ngamma_c = 1.3\ntraffic.model = 'DIN1072-30/30'");
    let result = desk.run("check in/deck.toml --json --no-cure").json();
    assert_eq!(
        result["traffic_models"],
        serde_json::json!(["DIN1072-30/30", "LM2"])
    );
    assert_eq!(
        [
            &result["parameters"]["gamma_g"],
            &result["parameters"]["gamma_c"]
        ],
        [1.2, 1.4]
    );
    assert_has_words(
        &result["notes"].to_string(),
        &["A decree", "takes the place of LM1"],
    );
    assert_has_words(&result["warnings"].to_string(), &["Ours", "gamma_c"]);

    desk.write(
        "in/ours.toml",
        "name = 'Ours'\nbasis = 'A decree'\ngamma_g = 12",
    );
    desk.run("check in/deck.toml")
        .refused(&["ours.toml:3", "gamma_g"]);
    desk.write("in/ours.toml", "name = 'Ours'\ngamma_g = 1.2");
    desk.run("check in/deck.toml")
        .refused(&["ours.toml", "basis"]);
    desk.run("check in/deck.toml --set check.factor_set=NEN8700")
        .refused(&["check.factor_set", "NEN8700-CC2-use"]);
}
