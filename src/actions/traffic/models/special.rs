//! Load model 3 of EN 1991-2: a special vehicle of its annex A, amid the frequent load model 1.

use super::en_1991::frequent_load_model_1;
use crate::actions::traffic::Vehicle;

use crate::actions::traffic::load_model::LoadModel;
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::model::actions::{SpecialVehicle, Traffic};
use crate::model::{Pair, actions};

/// Between axles, and between the two bogies of a vehicle that has two, in m.
const SPACING: f64 = 1.5;
const BETWEEN_BOGIES: f64 = 12.0;
/// Each half of an axle line bears on this area. The two lie 0.3 m apart.
const CONTACT: Pair = Pair([0.15, 1.2]);
const TRACK: f64 = 1.5;
/// Its lane is empty this far before and behind it, in m.
const KEPT_CLEAR: f64 = 25.0;

pub fn load_model_3(given: &Traffic, special: SpecialVehicle, annex: &str) -> Result<LoadModel> {
    let label = Message::verbatim(format!("LM3 {special}"));
    let mut model = frequent_load_model_1(label, given, annex);
    let impact = given.special_impact.unwrap_or(1.0);
    model.lead_with(vehicle(&bogies(special)?), impact);
    model.notes.push(message!("traffic-special-rules", impact));
    Ok(model)
}

/// The load in kN on each axle line of each bogie.
fn bogies(special: SpecialVehicle) -> Result<Vec<Vec<f64>>> {
    use SpecialVehicle::*;
    let light = |count: usize| vec![150.0; count];
    let heavy = |count: usize| vec![200.0; count];
    Ok(match special {
        V600 => vec![light(4)],
        V900 => vec![light(6)],
        V1200Light => vec![light(8)],
        V1500Light => vec![light(10)],
        V1800Light => vec![light(12)],
        V1200 => vec![heavy(6)],
        V1500 => vec![[vec![100.0], heavy(7)].concat()],
        V1800 => vec![heavy(9)],
        V2400 => vec![heavy(12)],
        V3000 => vec![heavy(15)],
        V3600 => vec![heavy(18)],
        V2400Split => vec![heavy(6), heavy(6)],
        V3000Split => vec![heavy(8), heavy(7)],
        V3600Split => vec![heavy(9), heavy(9)],
        V2400Wide | V3000Wide | V3600Wide => {
            return Err(Error::at(
                "traffic.special",
                format!(
                    "{special} has three wheel lines and takes two lanes, which is not supported"
                ),
                "name the vehicle of the same weight with axles of 200 kN, if the route allows that",
            ));
        }
    })
}

fn vehicle(bogies: &[Vec<f64>]) -> Vehicle {
    let mut axles: Vec<Pair> = Vec::new();
    for bogie in bogies {
        let start = axles.last().map_or(0.0, |&Pair([x, _])| x + BETWEEN_BOGIES);
        let axle = |(index, &load): (usize, &f64)| Pair([start + SPACING * index as f64, load]);
        axles.extend(bogie.iter().enumerate().map(axle));
    }
    Vehicle::of(&actions::Vehicle {
        axles,
        file: None,
        track: TRACK,
        contact: CONTACT,
        clear: Some(KEPT_CLEAR),
        path: None,
    })
}
