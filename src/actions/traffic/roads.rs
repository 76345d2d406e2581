//! Divides the carriageways into lanes, and refuses traffic that cannot drive on them.

use super::layout::Layout;
use super::load_model::Ground;
use super::load_model::LoadModel;
use super::vehicle::Vehicle;
use super::{guided, path};
use crate::actions::lanes::Road;
use crate::bridge::{Bridge, Carriageway};
use crate::error::{Error, Result};
use crate::geometry::{Rect, Y};

/// A kerb this far beyond the deck, in m, is on its edge but for the rounding of a mesh file.
const EDGE_ROUNDING: f64 = 0.005;

/// There is at least one. Without a vehicle it has no roads.
pub fn lay_out(bridge: &Bridge, model: &LoadModel) -> Result<Vec<Layout>> {
    let carriageways = &bridge.roadway.carriageways;
    for carriageway in carriageways {
        require_on_deck(carriageway, &bridge.deck.extent())?;
    }
    if model.vehicles.is_empty() {
        return Ok(vec![Layout::default()]);
    }
    if let Ground::Strayed(reach) = model.ground {
        return Ok(vec![Layout {
            roads: vec![model.lane_rule.road(reach)],
            loaded: 1,
            guide: None,
        }]);
    }
    let mut bound = model
        .vehicles
        .iter()
        .filter_map(|vehicle| Some((vehicle, vehicle.path?)));
    if let Some((vehicle, y)) = bound.next() {
        return Ok(vec![path::layout(carriageways, model, vehicle, y)?]);
    }
    let mut roads = Vec::new();
    for carriageway in carriageways {
        let Some(range) = carriageway.straight() else {
            return lay_out_guided(carriageway, model);
        };
        let road = model.lane_rule.road(range);
        require_room(carriageway, &road, model)?;
        roads.push(road);
    }
    let lanes = roads.iter().map(|road| road.lanes).sum();
    Ok(vec![Layout {
        roads,
        loaded: model.lanes.len().min(lanes),
        guide: None,
    }])
}

fn lay_out_guided(carriageway: &Carriageway, model: &LoadModel) -> Result<Vec<Layout>> {
    let [narrowest, _] = carriageway.range_of(|x| carriageway.width(x));
    require_room(carriageway, &model.lane_rule.road([0.0, narrowest]), model)?;
    let layouts = guided::layouts(carriageway, model);
    for road in layouts.iter().flat_map(|layout| &layout.roads) {
        require_room(carriageway, road, model)?;
    }
    Ok(layouts)
}

fn require_on_deck(carriageway: &Carriageway, extent: &Rect) -> Result<()> {
    let [lower, upper] = carriageway.hull();
    let [from, to] = extent.range(Y);
    if lower < from - EDGE_ROUNDING || upper > to + EDGE_ROUNDING {
        let remedy = format!("keep it within y = {from:.3} to {to:.3}");
        return Err(Error::at(carriageway.key, "it lies off the deck", remedy));
    }
    Ok(())
}

fn require_room(carriageway: &Carriageway, road: &Road, model: &LoadModel) -> Result<()> {
    if model.fits(road) {
        return Ok(());
    }
    let vehicle = model.widest_vehicle();
    let room = road.room();
    Err(Error::at(
        carriageway.key,
        format!(
            "a vehicle {vehicle:.2} m wide, of {}, does not fit into {room:.2} m",
            model.label
        ),
        "widen the carriageway; a vehicle wider than a lane must drive alone, \
         with tandem = \"local\"",
    ))
}

pub fn require_travel_on_deck(
    [first, last]: [f64; 2],
    vehicles: &[Vehicle],
    extent: &Rect,
) -> Result<()> {
    let half_lengths = vehicles.iter().map(Vehicle::half_length);
    let reach = half_lengths.fold(f64::INFINITY, f64::min);
    let Rect { min, max } = extent;
    if first >= max.x + reach || last <= min.x - reach {
        return Err(Error::at(
            "traffic.travel",
            "the vehicles never reach the deck",
            format!("keep it within x = {:.3} to {:.3}", min.x, max.x),
        ));
    }
    Ok(())
}
