//! The lanes beside a vehicle that is bound to a path: it has a lane of its own, and the rest of its
//! carriageway is divided anew.

use super::layout::Layout;
use super::load_model::{LaneRule, LoadModel};
use super::vehicle::Vehicle;
use crate::actions::lanes::{LANE_WIDTH, ROUNDING, Road};
use crate::bridge::Carriageway;
use crate::error::{Error, Result};

const KEY: &str = "traffic.vehicle.path";

/// `y` is the path of the vehicle.
pub fn layout(
    carriageways: &[Carriageway],
    model: &LoadModel,
    vehicle: &Vehicle,
    y: f64,
) -> Result<Layout> {
    let ranges: Option<Vec<[f64; 2]>> = carriageways.iter().map(Carriageway::straight).collect();
    let ranges = ranges.ok_or_else(|| {
        Error::at(
            KEY,
            "a path is not supported between kerbs that taper or curve",
            "leave it out, and the vehicle drives anywhere",
        )
    })?;
    let half_width = vehicle.width() / 2.0;
    let to_kerb = |[left, right]: [f64; 2]| (y - left).min(right - y);
    let own = ranges
        .iter()
        .position(|&range| to_kerb(range) > half_width - ROUNDING)
        .ok_or_else(|| {
            Error::at(
                KEY,
                format!(
                    "at y = {y} a vehicle {:.2} m wide does not lie on a carriageway",
                    vehicle.width()
                ),
                format!("keep it {half_width:.2} m from the kerbs"),
            )
        })?;
    let half_lane = (LANE_WIDTH / 2.0).min(to_kerb(ranges[own])).max(half_width);
    let has_neighbours = model.lanes.len() > 1;
    let mut roads = Vec::new();
    for (index, &[left, right]) in ranges.iter().enumerate() {
        if index != own {
            let whole = model.lane_rule.road([left, right]);
            roads.push(Road {
                lanes: if has_neighbours { whole.lanes } else { 0 },
                ..whole
            });
            continue;
        }
        let lane = Road {
            range: [y - half_lane, y + half_lane],
            lanes: 1,
            lane_width: 2.0 * half_lane,
        };
        let [before, beyond] =
            [[left, lane.range[0]], [lane.range[1], right]].map(|range| beside(range, model));
        roads.extend(
            [before, lane, beyond]
                .into_iter()
                .filter(|road| road.width() > ROUNDING),
        );
    }
    let lanes = roads.iter().map(|road| road.lanes).sum();
    Ok(Layout {
        roads,
        loaded: model.lanes.len().min(lanes),
        guide: None,
    })
}

/// A strip that is narrower than a lane still takes the vehicle of lane 2, if that has room.
fn beside(range: [f64; 2], model: &LoadModel) -> Road {
    let road = model.lane_rule.road(range);
    let has_room = model
        .lanes
        .get(1)
        .is_some_and(|lane| model.vehicles[lane.vehicle].width() <= road.room() + ROUNDING);
    Road {
        lanes: if has_room { road.lanes } else { 0 },
        ..road
    }
}

/// Roads that touch become one, so that the wheels on both sides of their border can form a group.
pub fn rejoined(roads: Vec<Road>, rule: LaneRule) -> Vec<Road> {
    let pieces = roads.chunk_by(|one, next| next.range[0] - one.range[1] < ROUNDING);
    let join = |pieces: &[Road]| Road {
        lanes: pieces.iter().map(|piece| piece.lanes).sum(),
        ..rule.road([pieces[0].range[0], pieces[pieces.len() - 1].range[1]])
    };
    pieces.map(join).filter(|road| road.lanes > 0).collect()
}
