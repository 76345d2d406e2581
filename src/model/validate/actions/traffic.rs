//! Rules on the traffic.

use std::fmt::Display;

use super::polyline;
use crate::error::{Error, Result};
use crate::limits;
use crate::model::Pair;
use crate::model::actions::{Sweep, Traffic, TrafficModel, Vehicle};
use crate::model::validate::rules::refuse;
use crate::model::validate::rules::{optional, rising, within};

/// The range of an adjustment factor.
const ADJUSTMENT: [f64; 2] = [0.0, 10.0];

pub fn check_sweep(sweep: &Sweep) -> Result<()> {
    for step in sweep.step.iter().flat_map(|step| step.0) {
        within("sweep.step", step, [0.005, 10.0], "m")?;
    }
    Ok(())
}

pub fn check(traffic: &Traffic) -> Result<()> {
    names("traffic.model", traffic.model.items())?;
    carriageways(traffic)?;
    // Equal limits hold the vehicle at one place.
    if let Some(travel) = traffic.travel.filter(|travel| travel[0] != travel[1]) {
        rising("traffic.travel", travel)?;
    }
    factors(traffic)?;
    special_vehicles(traffic)?;
    accidental_reach(traffic)?;
    own_vehicle(traffic)
}

fn names<T: PartialEq + Display>(key: &str, names: &[T]) -> Result<()> {
    if names.is_empty() {
        return Err(Error::at(
            key,
            "the list is empty",
            "give at least one name",
        ));
    }
    let mut numbered = names.iter().enumerate();
    match numbered.find(|&(index, name)| names[..index].contains(name)) {
        Some((_, name)) => Err(Error::at(
            key,
            format!("{name} is listed twice"),
            "keep one",
        )),
        None => Ok(()),
    }
}

fn special_vehicles(traffic: &Traffic) -> Result<()> {
    if !traffic.has(TrafficModel::Lm3) {
        let keys = [
            ("traffic.special", traffic.special.is_some()),
            ("traffic.special_impact", traffic.special_impact.is_some()),
        ];
        return refuse(
            &keys,
            "only LM3 has special vehicles",
            "add \"LM3\" to traffic.model",
        );
    }
    let Some(special) = &traffic.special else {
        return Err(Error::at(
            "traffic.model",
            "LM3 has no vehicle",
            "name those that may cross, such as special = [\"900/150\", \"1200/200\"]",
        ));
    };
    names("traffic.special", special.items())?;
    optional(
        "traffic.special_impact",
        traffic.special_impact,
        [1.0, 2.0],
        "",
    )
}

fn accidental_reach(traffic: &Traffic) -> Result<()> {
    let key = "traffic.accidental_reach";
    match traffic.accidental_reach {
        Some(range) if traffic.has(TrafficModel::Accidental) => rising(key, range),
        Some(_) => Err(Error::at(
            key,
            "no model has an accidental wheel",
            "add \"accidental\" to traffic.model",
        )),
        None => Ok(()),
    }
}

fn own_vehicle(traffic: &Traffic) -> Result<()> {
    let drives_alone = traffic.has(TrafficModel::Vehicle);
    match &traffic.vehicle {
        None if drives_alone => Err(Error::at(
            "traffic.model",
            "there is no vehicle",
            "add [traffic.vehicle] with axles",
        )),
        None => Ok(()),
        Some(given) if drives_alone || traffic.has(TrafficModel::Lm1) => vehicle(given),
        Some(_) => {
            let models: Vec<String> = traffic
                .model
                .items()
                .iter()
                .map(ToString::to_string)
                .collect();
            Err(Error::at(
                "traffic.vehicle",
                format!("{} has no place for it", models.join(" or ")),
                "use model = \"vehicle\" or \"LM1\", and no check.factor_set with another load level",
            ))
        }
    }
}

fn carriageways(traffic: &Traffic) -> Result<()> {
    let key = "traffic.carriageway";
    if let Some(edges) = &traffic.edges {
        if traffic.carriageway.is_some() {
            return Err(Error::at(
                "traffic",
                "only one of `carriageway`, `edges` may be given",
                "remove the other",
            ));
        }
        return polyline::check_kerbs("traffic.edges", edges);
    }
    let carriageways = traffic.carriageways();
    if carriageways.is_empty() && traffic.uses_carriageway() {
        return Err(Error::at(
            "traffic",
            "`carriageway` is missing",
            "add the y of its kerbs: carriageway = [0.5, 11.5], or their lines as `edges`",
        ));
    }
    for &range in &carriageways {
        rising(key, Pair(range))?;
    }
    if carriageways.windows(2).any(|pair| pair[1][0] < pair[0][1]) {
        return Err(Error::at(
            key,
            "the carriageways overlap",
            "give ranges that lie side by side",
        ));
    }
    Ok(())
}

pub fn check_adjustment(tandem: Option<&[f64]>, udl: Option<&[f64]>) -> Result<()> {
    three_factors("traffic.alpha_tandem", tandem)?;
    three_factors("traffic.alpha_udl", udl)
}

fn factors(traffic: &Traffic) -> Result<()> {
    check_adjustment(
        traffic.alpha_tandem.as_deref(),
        traffic.alpha_udl.as_deref(),
    )?;
    optional("traffic.beta_q", traffic.beta_q, ADJUSTMENT, "")?;
    optional(
        "traffic.impact_length",
        traffic.impact_length,
        [0.0, 1000.0],
        "m",
    )?;
    optional(
        "traffic.footway_load",
        traffic.footway_load,
        [0.0, 100.0],
        "kN/m²",
    )?;
    within("traffic.factor", traffic.factor, [0.0, 100.0], "")
}

fn three_factors(key: &str, given: Option<&[f64]>) -> Result<()> {
    let Some(factors) = given else {
        return Ok(());
    };
    if factors.len() != 3 {
        return Err(Error::at(
            key,
            "three factors are needed",
            "write them with decimal points: [1.0, 1.0, 1.0]",
        ));
    }
    for &factor in factors {
        within(key, factor, ADJUSTMENT, "")?;
    }
    Ok(())
}

pub fn check_axle_count(count: usize) -> Result<()> {
    let most = limits::AXLES;
    if (1..=most).contains(&count) {
        return Ok(());
    }
    Err(Error::at(
        "traffic.vehicle",
        format!("the vehicle has {count} axles"),
        format!("give 1 to {most} axles as axles = [[x, load], …] or in a file"),
    ))
}

pub fn check_axle(Pair([x, load]): Pair) -> Result<()> {
    within("traffic.vehicle.axles", x, [-200.0, 200.0], "m")?;
    within("traffic.vehicle.axles", load, [0.1, 5000.0], "kN")
}

fn vehicle(vehicle: &Vehicle) -> Result<()> {
    check_axle_count(vehicle.axles.len())?;
    vehicle.axles.iter().copied().try_for_each(check_axle)?;
    within("traffic.vehicle.track", vehicle.track, [0.0, 10.0], "m")?;
    optional("traffic.vehicle.clear", vehicle.clear, [0.0, 100.0], "m")?;
    for side in vehicle.contact.0 {
        within("traffic.vehicle.contact", side, [0.05, 5.0], "m")?;
    }
    Ok(())
}
