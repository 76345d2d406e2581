//! Warns of zones that lie wholly off the deck. A loss of bars in one would go unnoticed.

use super::deck::Deck;
use super::remarks::Remarks;
use super::zones::zone;
use crate::geometry::Rect;
use crate::message::message;
use crate::model::Input;

pub fn warn(input: &Input, deck: &Deck, remarks: &mut Remarks) {
    let mut examine = |table: &str, extent: Rect, areas: Vec<Rect>| {
        for (index, area) in areas.iter().enumerate() {
            if area.overlap(&extent).is_none() {
                remarks.warn(message!("zone-off-deck", key = format!("{table}[{index}]")));
            }
        }
    };
    let of_bars = input.reinforcement.iter().flat_map(|bars| &bars.zone);
    let of_slab: [(&str, Vec<Rect>); 4] = [
        (
            "reinforcement.zone",
            of_bars.map(|one| zone(one.x, one.y)).collect(),
        ),
        (
            "stiffness",
            input
                .stiffness
                .iter()
                .map(|one| zone(one.x, one.y))
                .collect(),
        ),
        (
            "precast",
            input.precast.iter().map(|one| zone(one.x, one.y)).collect(),
        ),
        (
            "prestress",
            input
                .prestress
                .iter()
                .map(|one| zone(one.x, one.y))
                .collect(),
        ),
    ];
    for (table, areas) in of_slab {
        examine(table, deck.extent(), areas);
    }
    let of_webs = input
        .web
        .iter()
        .enumerate()
        .map(|(index, web)| ("web", index, &web.bars));
    let of_beams = input
        .beam
        .iter()
        .enumerate()
        .map(|(index, beam)| ("beam", index, &beam.bars));
    for (table, index, bars) in of_webs.chain(of_beams) {
        let zones = bars.iter().flat_map(|bars| &bars.zone);
        let stretches = zones.map(|one| zone(Some(one.x), None)).collect();
        examine(
            &format!("{table}[{index}].bars.zone"),
            deck.unskewed_extent(),
            stretches,
        );
    }
}
