//! Rules on bars, prestress and the parameters of the check.

use super::rules::{each, optional, psi, ranges, within};
use crate::error::{Error, Result};
use crate::model::design::{ActionFactors, Check, Lorries};
use crate::model::input::Input;
use crate::model::reinforcement::{ByLayer, ChangedLayers, Reinforcement};

const PARTIAL_FACTOR: [f64; 2] = [0.5, 3.0];
/// Of a bar, in mm.
pub const DIAMETER: [f64; 2] = [4.0, 60.0];
/// In cm²/m².
pub const LINKS: [f64; 2] = [0.0, 300.0];
const PRESTRESS: [f64; 2] = [-50.0, 50.0];

pub fn check(input: &Input) -> Result<()> {
    let thinnest = input.deck.thicknesses().into_iter().reduce(f64::min);
    // The bridge does this again, since a mesh file may hold thicknesses too.
    if let (Some(bars), Some(thinnest)) = (&input.reinforcement, thinnest) {
        check_bars(bars, thinnest)?;
    }
    for (i, zone) in input.prestress.iter().enumerate() {
        let key = format!("prestress[{i}]");
        ranges(&key, zone.x, zone.y)?;
        within(&format!("{key}.sigma_x"), zone.sigma_x, PRESTRESS, "MPa")?;
        within(&format!("{key}.sigma_y"), zone.sigma_y, PRESTRESS, "MPa")?;
    }
    for (i, zone) in input.precast.iter().enumerate() {
        let key = format!("precast[{i}]");
        ranges(&key, zone.x, zone.y)?;
        within(
            &format!("{key}.thickness"),
            zone.thickness,
            [0.04, 1.0],
            "m",
        )?;
        within(
            &format!("{key}.connectors"),
            zone.connectors,
            LINKS,
            "cm²/m²",
        )?;
        optional(&format!("{key}.twist"), zone.twist, [0.01, 1.0], "")?;
    }
    if input
        .check
        .verify
        .as_ref()
        .is_some_and(|listed| listed.items().is_empty())
    {
        return Err(Error::at(
            "check.verify",
            "the list is empty",
            "name a verification, or write \"all\"",
        ));
    }
    if let Some(lorries) = &input.check.lorries {
        check_lorries(lorries, |name| format!("check.lorries.{name}"))?;
    }
    input
        .check
        .factors
        .as_ref()
        .map_or(Ok(()), |given| check_action_factors(given, "check.factors"))?;
    check_parameters(&input.check, |name| format!("check.{name}"))
}

/// `thinnest` is the least thickness of the deck.
pub fn check_bars(bars: &Reinforcement, thinnest: f64) -> Result<()> {
    // Up to 10 % of the section: more is a slip of the unit.
    let range = [0.0, (1e3 * thinnest).round().max(100.0)];
    for (face, given) in [("top", bars.top), ("bottom", bars.bottom)] {
        within(&format!("reinforcement.{face}.x"), given.x, range, "cm²/m")?;
        within(&format!("reinforcement.{face}.y"), given.y, range, "cm²/m")?;
    }
    for (i, zone) in bars.zone.iter().enumerate() {
        let key = format!("reinforcement.zone[{i}]");
        ranges(&key, zone.x, zone.y)?;
        let diameters = zone
            .diameter
            .into_iter()
            .flat_map(ChangedLayers::faces)
            .flat_map(|face| [face.x, face.y]);
        each(
            &format!("{key}.diameter"),
            diameters.flatten(),
            DIAMETER,
            "mm",
        )?;
        optional(&format!("{key}.links"), zone.links, LINKS, "cm²/m²")?;
        optional(&format!("{key}.loss"), zone.loss, [0.0, 1.0], "")?;
        for (face, given) in [("top", zone.top), ("bottom", zone.bottom)] {
            optional(&format!("{key}.{face}.x"), given.x, range, "cm²/m")?;
            optional(&format!("{key}.{face}.y"), given.y, range, "cm²/m")?;
        }
    }
    axis_distance(bars, thinnest)?;
    angles(bars.angles())?;
    let diameters = bars.diameter.iter().flat_map(ByLayer::values).flatten();
    each("reinforcement.diameter", diameters, DIAMETER, "mm")?;
    optional("reinforcement.links", bars.links, LINKS, "cm²/m²")?;
    within("reinforcement.fyk", bars.fyk, [150.0, 2000.0], "MPa")
}

fn angles([x, y]: [f64; 2]) -> Result<()> {
    /// In degrees. Layers that are nearer to parallel leave one direction without bars.
    const LEAST_BETWEEN: f64 = 30.0;
    within("reinforcement.angle.x", x, [-60.0, 60.0], "degrees")?;
    within(
        "reinforcement.angle.y",
        y,
        [x + LEAST_BETWEEN, x + 180.0 - LEAST_BETWEEN],
        "degrees",
    )
}

fn axis_distance(bars: &Reinforcement, thinnest: f64) -> Result<()> {
    let key = "reinforcement.axis_distance";
    let distance = bars.axis_distance.largest();
    let depth = thinnest - distance;
    if depth < 0.01 {
        let guess = if distance > 5.0 {
            " (millimetres?)"
        } else {
            ""
        };
        let cause = format!(
            "the effective depth d = {thinnest} − {distance}{guess} = {depth:.3} m \
             is not positive or next to nothing"
        );
        let remedy = "give an axis distance in m that is well below the slab's thickness";
        return Err(Error::at(key, cause, remedy));
    }
    let distances = bars.axis_distance.values().into_iter().flatten();
    each(key, distances, [0.0, 1.0], "m")
}

/// `key` says how the user writes a parameter: as a model key or as a flag.
pub fn check_parameters(check: &Check, key: impl Fn(&str) -> String) -> Result<()> {
    let parameters = [
        ("gamma_g", check.gamma_g, PARTIAL_FACTOR),
        ("gamma_g_inf", check.gamma_g_inf, [0.0, 3.0]),
        ("gamma_q", check.gamma_q, PARTIAL_FACTOR),
        ("gamma_c", check.gamma_c, PARTIAL_FACTOR),
        ("gamma_s", check.gamma_s, PARTIAL_FACTOR),
        ("gamma_v", check.gamma_v, PARTIAL_FACTOR),
        ("alpha_cc", check.alpha_cc, [0.5, 1.0]),
        ("c_rdc", check.c_rdc, [0.01, 0.5]),
        ("c_rdc_punching", check.c_rdc_punching, [0.01, 0.5]),
        ("k1", check.k1, [0.0, 0.5]),
        ("v_min", check.v_min, [0.0, 5.0]),
        ("w_max", check.w_max, [0.05, 0.5]),
        ("nu", check.nu, [0.1, 1.0]),
        ("averaging", check.averaging, [0.0, 8.0]),
        ("level", check.level.map(f64::from), [1.0, 2.0]),
    ];
    for (name, value, range) in parameters {
        optional(&key(name), value, range, "")?;
    }
    Ok(())
}

pub fn check_action_factors(given: &ActionFactors, table: &str) -> Result<()> {
    let key = |name: &str| format!("{table}.{name}");
    let partial = [
        ("xi", given.xi, [0.5, 1.0]),
        ("gamma_p", given.gamma_p, [0.5, 1.5]),
        ("gamma_shrinkage", given.gamma_shrinkage, PARTIAL_FACTOR),
        ("gamma_settlement", given.gamma_settlement, PARTIAL_FACTOR),
        ("gamma_temperature", given.gamma_temperature, PARTIAL_FACTOR),
        ("gamma_wind", given.gamma_wind, PARTIAL_FACTOR),
        ("gamma_listed", given.gamma_listed, PARTIAL_FACTOR),
        ("gamma_water", given.gamma_water, PARTIAL_FACTOR),
        ("gamma_surcharge", given.gamma_surcharge, PARTIAL_FACTOR),
    ];
    for (name, value, range) in partial {
        optional(&key(name), value, range, "")?;
    }
    psi(&key("psi_tandem"), &given.psi_tandem)?;
    psi(&key("psi_uniform"), &given.psi_uniform)?;
    psi(&key("psi_temperature"), &given.psi_temperature)?;
    psi(&key("psi_wind"), &given.psi_wind)
}

/// `key` is as for the parameters.
pub fn check_lorries(lorries: &Lorries, key: impl Fn(&str) -> String) -> Result<()> {
    within(&key("lambda_1"), lorries.lambda_1, [0.5, 3.0], "")?;
    within(&key("per_year"), lorries.per_year, [1e3, 1e7], "")?;
    optional(
        &key("all_lanes"),
        lorries.all_lanes,
        [lorries.per_year, 1e8],
        "",
    )?;
    within(&key("years"), lorries.years, [1.0, 300.0], "")
}
