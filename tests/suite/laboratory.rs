//! The slab tests of BASt B 181, tables A.2 and A.3.

use crate::support::*;
use deckshear::Model;
use deckshear::results::LoadSection;

const WIDE_SLABS: &str = "tests/data/b181_wide_slabs.csv";
const STRIPS: &str = "tests/data/b181_strips.csv";

fn effective_depth(test: &Row) -> f64 {
    test.number("d_mm") / 1e3
}

fn can_be_modelled(test: &Row) -> bool {
    !test.cell("v_converged_kn_per_m").is_empty()
}

/// The slab as tests/data/README.md describes it, under its failure load.
fn specimen(test: &Row) -> Model {
    let length = test.number("width_m");
    let span = test.number("span_m");
    let thickness = test.number("h_m");
    let line_at = |y: f64| format!("line = [[0, {y}], [{length}, {y}]]");

    let support = |y: f64, kind: &str| format!("{{ type = '{kind}', {} }}", line_at(y));
    let supports = toml_array(match test.cell("system") {
        "span" => vec![support(0.0, "pinned"), support(span, "pinned")],
        _ => vec![support(0.0, "clamped")],
    });

    let mut loads = vec!["{ type = 'self-weight' }".to_string()];
    let has_two_plates = test.cell("name").ends_with("x2");
    let offsets: &[f64] = if has_two_plates { &[-0.6, 0.6] } else { &[0.0] };
    let force = test.number("fu_kn") / offsets.len() as f64;
    for offset in offsets {
        let at = [length / 2.0 + offset, test.number("a_m")];
        loads.push(format!(
            "{{ type = 'patch', at = {at:?}, size = [0.4, 0.4], force = {force}, spread = true }}"
        ));
    }
    if let Ok(y) = test.cell("line_load_at_m").parse() {
        let intensity = test.number("line_load_kn_per_m");
        let line = line_at(y);
        loads.push(format!(
            "{{ type = 'line', {line}, intensity = {intensity} }}"
        ));
    }
    let loads = toml_array(loads);

    let fck = test.number("fck_mpa");
    let axis_distance = thickness - effective_depth(test);
    model(&format!(
        "concrete.fck = {fck}
         deck = {{ length = {length}, width = {span}, thickness = {thickness} }}
         reinforcement.top = {{ x = 10, y = 20 }}
         reinforcement.bottom = {{ x = 10, y = 20 }}
         reinforcement.axis_distance = {axis_distance}
         support = {supports}
         load = {loads}"
    ))
}

/// The peak at d from the loading plate, towards the support.
fn peak_at_d(slab: &Model) -> LoadSection {
    let sections = first_case(slab).load_sections.into_iter();
    sections
        .filter(|section| section.side == "-y")
        .max_by(|a, b| a.v.total_cmp(&b.v))
        .unwrap()
}

/// The shear at d of one slab, in kN/m.
struct Shears {
    published: f64,
    ours: f64,
}

#[test]
fn validation_of_the_wide_slabs() {
    let mut table = Vec::new();
    let mut slabs = Vec::new();
    for test in rows(root(WIDE_SLABS)).into_iter().filter(can_be_modelled) {
        let ours = peak_at_d(&specimen(&test)).v;
        let converged = test.number("v_converged_kn_per_m");
        let published = test.number("v_fem_1d_kn_per_m");
        let compared = beside(&test.fill("{no} | {name}"), ours, converged, 0.01);
        let ratio = ours / published;
        table.push(format!("{compared} | {published} | {ratio:.3}"));
        slabs.push(Shears { published, ours });
    }
    assert_eq!(slabs.len(), 32);
    let ratios: Vec<f64> = slabs.iter().map(|v| v.ours / v.published).collect();
    let (mean, deviation) = mean_and_deviation(&ratios);
    near(mean, 1.0, 0.01);
    assert!(deviation < 0.06, "{deviation}");
    table.push(format!(
        " | Mean, standard deviation | | | | | {mean:.3}, {deviation:.3}"
    ));
    let head = "No. | Slab | deckshear | Converged | Difference | B 181 | deckshear / B 181";
    publish("wide slabs", head, &table);
    if updating_docs() {
        std::fs::write(root("docs/images/wide-slabs.svg"), scatter(&slabs)).unwrap();
    }
}

/// One pixel is 1 kN/m, from 200 to 550.
fn scatter(slabs: &[Shears]) -> String {
    let x_of = |v: f64| 60.0 + (v - 200.0);
    let y_of = |v: f64| 370.0 - (v - 200.0);
    let mut svg = String::from(
        "<svg xmlns='http://www.w3.org/2000/svg' width='430' height='414' \
         font-family='Arial, sans-serif' font-size='12'>\
         <rect width='430' height='414' fill='#fff'/>",
    );
    for v in (200..=550).step_by(50).map(f64::from) {
        let x = x_of(v);
        let y = y_of(v);
        let baseline = y + 4.0;
        svg += &format!(
            "<path d='M{x} 20V370M60 {y}H410' stroke='#ddd'/>\
             <text x='{x}' y='386' text-anchor='middle'>{v}</text>\
             <text x='54' y='{baseline}' text-anchor='end'>{v}</text>"
        );
    }
    svg += "<path d='M60 370L410 20' stroke='#000'/>\
        <path d='M60 350L360 20M82.2 370L410 75' stroke='#888' stroke-dasharray='5 4'/>\
        <text x='300' y='48'>+10 %</text><text x='372' y='122'>−10 %</text>";
    for slab in slabs {
        let x = x_of(slab.published);
        let y = y_of(slab.ours);
        svg += &format!("<circle cx='{x:.1}' cy='{y:.1}' r='3.5' fill='#0072b2'/>");
    }
    svg + "<text x='235' y='406' text-anchor='middle'>v at d, published in B 181 [kN/m]</text>\
        <text transform='translate(18 195) rotate(-90)' text-anchor='middle'>\
        v at d, deckshear [kN/m]</text></svg>\n"
}

/// The forces at a test's control section when it failed.
struct Failure {
    /// The flags of `section` that describe it.
    member: String,
    shear: f64,
    /// Over 4 d.
    averaged_shear: f64,
    moment: f64,
    /// a_v / d.
    slenderness: f64,
}

fn member(test: &Row) -> String {
    let fck = test.number("fck_mpa");
    let d = effective_depth(test);
    let bars = 100.0 * test.number("rho_percent") * d;
    let aggregate = test.number("aggregate_mm");
    format!("--fck {fck} --d {d} --as {bars} --aggregate {aggregate}")
}

impl Failure {
    /// Our own forces. The five slabs that cannot be modelled take the published shear, and a
    /// moment of v d.
    fn of_wide_slab(test: &Row) -> Self {
        let d = effective_depth(test);
        let shear = test.number("v_fem_1d_kn_per_m");
        let published = Self {
            member: member(test),
            shear,
            averaged_shear: shear,
            moment: shear * d,
            slenderness: test.number("av_m") / d,
        };
        if !can_be_modelled(test) {
            return published;
        }
        let slab = specimen(test);
        let peak = peak_at_d(&slab);
        let [x, y] = peak.at;
        let line = [[x - 2.0 * d, y], [x + 2.0 * d, y]];
        let cut = format!("[{{ name = 'a', line = {line:?} }}]");
        let sums = &first_case(&with(&slab, &[("cut", &cut)])).cuts[0];
        Self {
            shear: peak.v,
            averaged_shear: sums["v"] / (4.0 * d),
            moment: sums["m"] / (4.0 * d),
            ..published
        }
    }

    /// At d from the load in a span, and at d from the clamp of a cantilever, the moment is
    /// V (a_v − d).
    fn of_strip(test: &Row) -> Self {
        let shear = test.number("v_exp_kn_per_m");
        let slenderness = test.number("av_over_d");
        Self {
            member: member(test),
            shear,
            averaged_shear: shear,
            moment: shear * (slenderness - 1.0) * effective_depth(test),
            slenderness,
        }
    }

    /// The failure load over the one that a rule predicts with all partial factors at 1.
    fn over_prediction(&self, code: &str, flag: &str) -> f64 {
        let measured = match code {
            "en1992-2004" | "b181" => self.shear,
            _ => self.averaged_shear,
        };
        let beta = match code {
            "en1992-2023" => 1.0,
            _ => (self.slenderness / 2.0).clamp(0.5, 1.0),
        };
        // Both the load and the resistance are shares of the failure load.
        let resistance_under = |load: f64| {
            let actions = format!("--v-ed {} --m-ed {}", load * measured, load * self.moment);
            let result = section(&format!(
                "--code {code} {flag} {} {actions} --gamma-c 1 --gamma-v 1 --gamma-s 1",
                self.member
            ));
            as_number(&result["v_rdc"]) / beta / measured
        };
        if flag != "--level 2" {
            return 1.0 / resistance_under(1.0);
        }
        // Level II depends on the load, so it predicts the load that just equals its own
        // resistance. A damped iteration finds that.
        let mut load: f64 = 1.0;
        for _ in 0..6 {
            load = resistance_under(load).powf(0.7) * load.powf(0.3);
        }
        1.0 / load
    }
}

/// Of test over prediction.
struct Statistics {
    mean: f64,
    variation: f64,
    /// The lower 5 % of a log-normal distribution.
    fractile: f64,
}

impl Statistics {
    fn new(tests: &[Failure], code: &str, flag: &str) -> Self {
        let ratio = |test: &Failure| test.over_prediction(code, flag);
        Self::of(&tests.iter().map(ratio).collect::<Vec<_>>())
    }

    fn of(ratios: &[f64]) -> Self {
        let logarithms: Vec<f64> = ratios.iter().map(|ratio| ratio.ln()).collect();
        let (mean, deviation) = mean_and_deviation(ratios);
        let (log_mean, log_deviation) = mean_and_deviation(&logarithms);
        Self {
            mean,
            variation: deviation / mean,
            fractile: (log_mean - 1.645 * log_deviation).exp(),
        }
    }

    fn cells(&self) -> String {
        let variation = 100.0 * self.variation;
        format!("{:.2} | {variation:.0} % | {:.2}", self.mean, self.fractile)
    }
}

/// C_Rd,c γ_c as the 37 slabs of table A.2 give it, with the shears and the β* printed there.
const COEFFICIENT_OF_TABLE_A2: Statistics = Statistics {
    mean: 0.275,
    variation: 0.13,
    fractile: 0.221,
};

#[test]
fn the_published_shears_give_the_coefficient_of_b181() {
    let coefficient = |test: &Row| {
        let beta = (test.number("av_m") / (3.0 * effective_depth(test))).min(1.0);
        let with_a_tenth = v_rd(&format!(
            "{} --gamma-c 1 --c-rdc 0.1 --v-min 0",
            member(test)
        ));
        0.1 * beta * test.number("v_fem_1d_kn_per_m") / with_a_tenth
    };
    let coefficients: Vec<f64> = rows(root(WIDE_SLABS)).iter().map(coefficient).collect();
    let found = Statistics::of(&coefficients);
    near(found.mean, COEFFICIENT_OF_TABLE_A2.mean, 0.005);
    near(found.variation, COEFFICIENT_OF_TABLE_A2.variation, 0.04);
    near(found.fractile, COEFFICIENT_OF_TABLE_A2.fractile, 0.005);
}

/// The mean of test over prediction by 6.2.2 (1), written out once more for table A.3.
fn mean_of_table_a3(coefficient: f64) -> f64 {
    let ratio = |test: &Row| {
        let d = test.number("d_mm");
        let k = (1.0 + (200.0 / d).sqrt()).min(2.0);
        let strength = test.number("rho_percent").min(2.0) * test.number("fck_mpa");
        let beta = (test.number("av_over_d") / 2.0).clamp(0.5, 1.0);
        beta * test.number("v_exp_kn_per_m") / (coefficient * k * strength.cbrt() * d)
    };
    let ratios: Vec<f64> = rows(root(STRIPS)).iter().map(ratio).collect();
    mean_and_deviation(&ratios).0
}

/// C_Rd,c γ_c of the rules that have the form of 2004.
fn coefficient_of(code: &str, flag: &str) -> Option<f64> {
    match (code, flag) {
        ("en1992-2004", "--annex DE") => Some(0.15),
        ("en1992-2004", _) => Some(0.18),
        ("b181", _) => Some(0.215),
        _ => None,
    }
}

#[test]
fn validation_of_the_codes_against_tests() {
    let read = |file: &str, failure: fn(&Row) -> Failure| -> Vec<Failure> {
        rows(root(file)).iter().map(failure).collect()
    };
    let wide_slabs = read(WIDE_SLABS, Failure::of_wide_slab);
    let strips = read(STRIPS, Failure::of_strip);
    assert_eq!(wide_slabs.len(), 37);
    assert_eq!(strips.len(), 105);
    let rules = [
        ("en1992-2004", ""),
        ("en1992-2004", "--annex DE"),
        ("b181", ""),
        ("en1992-2023", ""),
        ("mc2010", "--level 1"),
        ("mc2010", "--level 2"),
    ];
    let table = rules.map(|(code, flag)| {
        let on_slabs = Statistics::new(&wide_slabs, code, flag);
        let on_strips = Statistics::new(&strips, code, flag);
        if let Some(coefficient) = coefficient_of(code, flag) {
            near(
                coefficient * on_slabs.mean,
                COEFFICIENT_OF_TABLE_A2.mean,
                0.01,
            );
            near(on_slabs.variation, COEFFICIENT_OF_TABLE_A2.variation, 0.12);
            assert!(on_slabs.fractile > 1.0, "{code}: {}", on_slabs.fractile);
            // The minimum, which the formula above leaves out, governs a few strips.
            near(on_strips.mean, mean_of_table_a3(coefficient), 0.02);
        } else {
            // The report gives no figures for these. The page holds them to their last digit.
            assert!(on_slabs.fractile > 0.95, "{code}: {}", on_slabs.fractile);
            assert!(on_strips.mean > 1.15, "{code}: {}", on_strips.mean);
        }
        let rule = format!("{code} {flag}");
        let rule = rule.trim();
        format!("`{rule}` | {} | {}", on_slabs.cells(), on_strips.cells())
    });
    let head = "Rule | 37 slabs: mean | Variation | 5 % | 105 strips: mean | Variation | 5 %";
    publish("codes and tests", head, &table);
}

/// The slab for `check`, with mean strengths and no safety. Its load is a vehicle held in place, whose two wheels are the
/// halves of the plate, or the two plates. It spans along x.
fn specimen_under_traffic(test: &Row) -> Model {
    let [width, span, h, a] = ["width_m", "span_m", "h_m", "a_m"].map(|column| test.number(column));
    let line_at = |x: f64| format!("line = [[{x}, 0], [{x}, {width}]]");
    let support = |x: f64, kind: &str| format!("{{ type = '{kind}', {} }}", line_at(x));
    let supports = toml_array(match test.cell("system") {
        "span" => vec![support(0.0, "pinned"), support(span, "pinned")],
        _ => vec![support(0.0, "clamped")],
    });
    let line_load = test.cell("line_load_at_m").parse().ok().map(|x| {
        format!(
            "{{ type = 'line', {}, intensity = {} }}",
            line_at(x),
            test.number("line_load_kn_per_m")
        )
    });
    let [track, tyre] = if test.cell("name").ends_with("x2") {
        [1.2, 0.4]
    } else {
        [0.2, 0.2]
    };
    let carriageway = [-1.0, 1.0].map(|side: f64| (width + side * (track + tyre)) / 2.0);
    let bars = 100.0 * test.number("rho_percent") * effective_depth(test);
    model(&test.fill(&format!(
        "concrete = {{ fck = {{fcm_mpa}}, aggregate = {{aggregate_mm}} }}
         deck = {{ length = {span}, width = {width}, thickness = {h} }}
         reinforcement = {{ top = {{ x = {bars}, y = {bars} }}, bottom = {{ x = {bars}, y = {bars} }}, axis_distance = {}, fyk = 900 }}
         support = {supports}
         load = {}
         traffic = {{ model = 'vehicle', carriageway = {carriageway:?}, travel = [{a}, {a}], vehicle = {{ axles = [[0, {{fu_kn}}]], track = {track}, contact = [0.4, {tyre}] }} }}
         check = {{ verify = ['shear'], annex = 'recommended', gamma_g = 1, gamma_q = 1, gamma_c = 1, gamma_s = 1, gamma_v = 1, alpha_cc = 1 }}",
        h - effective_depth(test),
        toml_array(line_load)
    )))
}

#[test]
#[ignore = "slow"]
fn validation_of_the_levels_against_tests() {
    let mut tests = rows(root(WIDE_SLABS));
    tests.retain(can_be_modelled);
    let levels = [
        ("code", ("check.code", "en1992-2004")),
        ("b181", ("check.code", "b181")),
        ("en1992-2023", ("check.code", "en1992-2023")),
        ("averaging", ("check.averaging", "4")),
        ("csct", ("check.code", "csct")),
    ];
    let table = levels.map(|(name, change)| {
        // The load does not move, so the factor with the positions held fixed is the rating.
        let over_prediction = |test: &Row| {
            1.0 / check(&with(&specimen_under_traffic(test), &[change]))
                .traffic_factor
                .unwrap()
        };
        let ratios: Vec<f64> = tests.iter().map(over_prediction).collect();
        let of_natario = tests
            .iter()
            .zip(&ratios)
            .filter(|(test, _)| test.cell("authors").starts_with("Natario"));
        let of_natario: Vec<f64> = of_natario.map(|(_, &ratio)| ratio).collect();
        let all = Statistics::of(&ratios);
        // Divided by γ_c or γ_V, no level may promise more than the weakest slab carried.
        assert!(
            ratios.iter().all(|ratio| 1.4 * ratio > 1.0),
            "{name}: {ratios:?}"
        );
        format!(
            "`{name}` | {} | {}",
            all.cells(),
            Statistics::of(&of_natario).cells()
        )
    });
    publish(
        "levels and tests",
        "Level | 32 slabs: mean | Variation | 5 % | Natário's 8: mean | Variation | 5 %",
        &table,
    );
}
