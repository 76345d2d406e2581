//! The columns of one variant, named like the keys of its command's JSON.

use super::plan::{Command, Study};
use crate::analysis::assess::{self, Thoroughness};
use crate::analysis::{Header, Run, check, solve, sweep, width};
use crate::bridge::Bridge;
use crate::error::Result;
use crate::model::Model;
use crate::model::fleet::Fleet;
use indexmap::IndexMap;
use serde_json::{Value, json};

pub type Columns = IndexMap<String, Value>;

const PROBE_KEYS: [&str; 8] = ["v", "vx", "vy", "mx", "my", "mxy", "w", "v_error"];

pub fn summary(study: &Study, model: &Model, run: &Run) -> Result<Columns> {
    let bridge = Bridge::resolve(model)?;
    let mut columns = Columns::new();
    let header = match study.command {
        Command::Check => add_check(&mut columns, &bridge, run)?,
        Command::Assess => match &study.fleet {
            Some(fleet) => add_permits(&mut columns, &bridge, fleet, run)?,
            None => add_assess(&mut columns, &bridge, run)?,
        },
        Command::Sweep => add_sweep(&mut columns, &bridge, run)?,
        Command::Width => add_width(&mut columns, &bridge, run)?,
        Command::Solve => add_solve(&mut columns, &bridge, run)?,
    };
    columns.insert("warnings".into(), json!(header.warnings.join("; ")));
    Ok(columns)
}

fn add_check(columns: &mut Columns, bridge: &Bridge, run: &Run) -> Result<Header> {
    let result = check::check(bridge, run)?;
    let worst = &result.governing;
    let values = [
        ("utilisation", json!(worst.utilisation)),
        ("passed", json!(result.passed)),
        ("v_ed", json!(worst.v_ed)),
        ("v_rd", json!(worst.v_rd)),
        ("x", json!(worst.at[0])),
        ("y", json!(worst.at[1])),
        ("check", json!(worst.check)),
        ("section", json!(worst.name)),
        ("v_error", json!(worst.v_error)),
        ("traffic_factor", json!(result.traffic_factor)),
    ];
    columns.extend(values.map(|(key, value)| (key.into(), value)));
    Ok(result.header)
}

/// Of an assessment: the higher, the worse. A variant without a result is the worst.
pub fn severity(columns: &Columns) -> f64 {
    let number = |key: &str| columns.get(key)?.as_f64();
    number("rating.factor")
        .map(|factor| -factor)
        .or(number("utilisation"))
        .unwrap_or(f64::INFINITY)
}

fn add_assess(columns: &mut Columns, bridge: &Bridge, run: &Run) -> Result<Header> {
    let result = assess::assess(bridge, run)?;
    let values = [
        ("rating.factor", json!(result.rating.factor)),
        ("utilisation", json!(result.utilisation)),
        ("passed", json!(result.passed)),
        ("rating.check", json!(result.rating.check)),
        ("rating.name", json!(result.rating.name)),
        ("heaviest_load_model", json!(result.heaviest_load_model)),
    ];
    columns.extend(values.map(|(key, value)| (key.into(), value)));
    for level in &result.levels[1..] {
        columns.insert(format!("levels.{}.factor", level.name), json!(level.factor));
    }
    Ok(result.header)
}

fn add_permits(columns: &mut Columns, bridge: &Bridge, fleet: &Fleet, run: &Run) -> Result<Header> {
    let result = assess::permits(bridge, fleet, Thoroughness::Pilots, run)?;
    let worst = result
        .worst_first()
        .into_iter()
        .find(|(_, permit)| permit.error.is_none());
    let values = [
        (
            "utilisation",
            json!(worst.map(|(_, permit)| permit.utilisation)),
        ),
        ("passed", json!(result.passed)),
        ("worst_vehicle", json!(worst.map(|(name, _)| name))),
        (
            "vehicles_not_passed",
            json!(
                result
                    .vehicles
                    .values()
                    .filter(|permit| !permit.passed)
                    .count()
            ),
        ),
    ];
    columns.extend(values.map(|(key, value)| (key.into(), value)));
    for (name, permit) in &result.vehicles {
        let (key, value) = match &permit.error {
            Some(error) => ("error", json!(error)),
            None => ("utilisation", json!(permit.utilisation)),
        };
        columns.insert(format!("vehicles.{name}.{key}"), value);
    }
    Ok(result.header)
}

fn add_sweep(columns: &mut Columns, bridge: &Bridge, run: &Run) -> Result<Header> {
    let result = sweep::sweep(bridge, run, 0)?;
    let tables = [
        ("probes", &result.probes),
        ("cuts", &result.cuts),
        ("reactions", &result.reactions),
    ];
    for (table, subjects) in tables {
        for (name, quantities) in subjects {
            for (quantity, extremes) in quantities.iter().rev() {
                let key = format!("{table}.{name}.{quantity}");
                columns.insert(format!("{key}.max"), json!(extremes.max));
                columns.insert(format!("{key}.min"), json!(extremes.min));
            }
        }
    }
    Ok(result.header)
}

fn add_width(columns: &mut Columns, bridge: &Bridge, run: &Run) -> Result<Header> {
    let result = width::width(bridge, run, None)?;
    for (case, of_case) in &result.cases {
        for (cut, widths) in &of_case.cuts {
            let key = format!("cases.{case}.cuts.{cut}");
            if widths.v.is_some() {
                columns.insert(format!("{key}.shear"), json!(widths.shear));
                columns.insert(format!("{key}.moment"), json!(widths.moment));
            }
            for (girder, flange) in &widths.flanges {
                columns.insert(format!("{key}.flanges.{girder}.width"), json!(flange.width));
            }
        }
    }
    Ok(result.header)
}

fn add_solve(columns: &mut Columns, bridge: &Bridge, run: &Run) -> Result<Header> {
    let result = solve::solve(bridge, run)?;
    for (case, of_case) in &result.cases {
        for (name, probe) in &of_case.probes {
            let mut values = json!(probe);
            for key in PROBE_KEYS {
                let column = format!("cases.{case}.probes.{name}.{key}");
                columns.insert(column, values[key].take());
            }
        }
    }
    Ok(result.header)
}
