//! The girders' webs by each model of their shear.

use crate::analysis::check::webs::WebModelResult;
use crate::message::{Message, message};
use crate::output::number::{fixed, utilisation};
use crate::output::table::Table;

pub fn models(all: &[WebModelResult]) -> Table {
    Table::of(all)
        .text(message!("column-web-model"), |one| {
            Message::verbatim(one.name)
        })
        .numbers("x", |one| fixed(one.at[0], 2))
        .numbers("y", |one| fixed(one.at[1], 2))
        .numbers(message!("column-utilisation-short"), |one| {
            utilisation(one.utilisation)
        })
        .text("", |one| role(one.decides, one.research))
        .finish()
}

pub fn role(decides: bool, is_research: bool) -> Message {
    match (decides, is_research) {
        (true, _) => message!("row-decides"),
        (false, true) => message!("row-research"),
        (false, false) => Message::default(),
    }
}
