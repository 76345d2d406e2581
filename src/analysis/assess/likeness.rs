//! How alike two vehicles are to a bridge.

use crate::actions::traffic::{Axle, Vehicle};

/// Half the lengths of triangular influence lines in m: from a slab under one axle to a long span.
const REACHES: [f64; 6] = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0];
/// Weight alone moves the worst place less than shape does.
const WEIGHT_MATTERS: f64 = 0.3;

/// The logarithm of the most that a vehicle does on each of those lines.
#[derive(Debug, Clone, Copy)]
pub struct Signature([f64; REACHES.len()]);

impl Signature {
    /// No line is longer than the deck.
    pub fn of(vehicle: &Vehicle, deck_length: f64) -> Self {
        Self(REACHES.map(|reach| {
            let reach = reach.min(deck_length);
            let with_on_peak = |peak: &Axle| {
                let ordinate =
                    |axle: &Axle| (1.0 - (axle.offset - peak.offset).abs() / reach).max(0.0);
                vehicle
                    .axles
                    .iter()
                    .map(|axle| axle.load * ordinate(axle))
                    .sum()
            };
            vehicle
                .axles
                .iter()
                .map(with_on_peak)
                .fold(0.0, f64::max)
                .ln()
        }))
    }

    pub fn heaviness(&self) -> f64 {
        self.0.iter().sum()
    }

    /// The least and the greatest ratio of its effect to another's.
    pub fn ratios_to(&self, other: &Self) -> [f64; 2] {
        let ratios = self
            .0
            .iter()
            .zip(other.0)
            .map(|(own, other)| (own - other).exp());
        ratios.fold([f64::INFINITY, 0.0], |[least, most], ratio| {
            [least.min(ratio), most.max(ratio)]
        })
    }

    pub fn distance(&self, other: &Self) -> f64 {
        let [least, most] = self.ratios_to(other).map(f64::ln);
        most - least + WEIGHT_MATTERS * (most + least).abs() / 2.0
    }
}

/// The most by which a run of its axles outweighs every run of another's that is no longer.
pub fn heavier_in_groups(vehicle: &Vehicle, other: &Vehicle) -> f64 {
    /// In m. A longer group does not punch.
    const LONGEST: f64 = 8.0;
    let runs = |vehicle: &Vehicle| {
        let mut runs = Vec::new();
        for (first, start) in vehicle.axles.iter().enumerate() {
            let mut load = 0.0;
            for axle in vehicle.axles[first..]
                .iter()
                .take_while(|axle| axle.offset - start.offset < LONGEST)
            {
                load += axle.load;
                runs.push((axle.offset - start.offset, load));
            }
        }
        runs
    };
    let others = runs(other);
    let heaviest_within = |length: f64| {
        others
            .iter()
            .filter(|run| run.0 <= length)
            .map(|run| run.1)
            .fold(0.0, f64::max)
    };
    runs(vehicle)
        .into_iter()
        .map(|(length, load)| load / heaviest_within(length))
        .fold(0.0, f64::max)
}
