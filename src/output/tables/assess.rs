//! The rating of a bridge, its levels, its load models and its permit vehicles.

use crate::analysis::assess::result::{AssessResult, Permit, PermitResult};
use crate::message::{Message, message};
use crate::output::keyword::keyword;
use crate::output::number::{ABSENT, fixed, optional, utilisation};
use crate::output::table::Table;

/// Never rounded up.
fn factor(value: f64) -> String {
    fixed((1e3 * value + 1e-6).floor() / 1e3, 3)
}

fn word(passed: bool) -> Message {
    if passed {
        message!("verdict-passed")
    } else {
        message!("verdict-failed")
    }
}

pub fn rating(result: &AssessResult) -> Message {
    let rating = &result.rating;
    let [x, y] = rating.at.map(|at| fixed(at, 2));
    let (check, name) = (keyword(rating.check), &rating.name_message);
    if rating.cause.is_some() {
        message!(
            "rating-none",
            utilisation = utilisation(rating.utilisation),
            check,
            name,
            x,
            y
        )
    } else {
        message!(
            "rating-line",
            factor = factor(rating.factor),
            check,
            name,
            x,
            y
        )
    }
}

pub fn verdict(result: &AssessResult) -> Message {
    let line = message!(
        "assess-verdict",
        word = word(result.passed),
        utilisation = utilisation(result.utilisation)
    );
    super::check::with_reservations(line, &result.check)
}

pub fn heaviest(result: &AssessResult) -> Option<Message> {
    let sentence = match result.heaviest_load_model {
        Some(name) => message!("heaviest-load-model", name = Message::verbatim(name)),
        None => message!("no-load-model"),
    };
    (!result.load_models.is_empty()).then_some(sentence)
}

pub fn levels(result: &AssessResult) -> Table {
    Table::of(&result.levels)
        .text(message!("column-level"), |level| {
            Message::verbatim(level.name)
        })
        .numbers(message!("column-rating"), |level| factor(level.factor))
        .text(message!("column-governing"), |level| keyword(level.check))
        .numbers(message!("column-slab-alone"), |level| {
            level.slab_factor.map_or(ABSENT.into(), factor)
        })
        .text(message!("column-standing"), |level| {
            level.standing_message.clone()
        })
        .finish()
}

pub fn assumptions(result: &AssessResult) -> Vec<Message> {
    let levels = result.levels.iter();
    levels
        .map(|level| {
            message!(
                "named-sentence",
                name = Message::verbatim(level.name),
                sentence = level.assumes_message
            )
        })
        .collect()
}

pub fn web_models(result: &AssessResult) -> Table {
    Table::of(&result.web_models)
        .text(message!("column-web-model"), |one| {
            Message::verbatim(one.name)
        })
        .numbers(message!("column-webs-alone"), |one| factor(one.factor))
        .numbers("x", |one| fixed(one.at[0], 2))
        .numbers("y", |one| fixed(one.at[1], 2))
        .text("", |one| super::webs::role(one.decides, one.research))
        .finish()
}

fn status(passed: bool, error: &Option<String>) -> Message {
    keyword(match (error, passed) {
        (Some(_), _) => "error",
        (None, true) => "passed",
        (None, false) => "failed",
    })
}

pub fn load_models(result: &AssessResult) -> Table {
    Table::of(&result.load_models)
        .text(message!("column-load-model"), |one| {
            Message::verbatim(one.name)
        })
        .numbers(message!("column-utilisation-short"), |one| {
            one.utilisation.map_or(ABSENT.into(), utilisation)
        })
        .text(message!("column-governing"), |one| {
            keyword(one.check.unwrap_or(ABSENT))
        })
        .text(message!("column-status"), |one| {
            status(one.passed, &one.error)
        })
        .finish()
}

fn named_error(name: &str, error: &Option<String>) -> Option<Message> {
    Some(Message::verbatim(format!("{name}: {}", error.as_ref()?)))
}

pub fn load_model_errors(result: &AssessResult) -> Vec<Message> {
    result
        .load_models
        .iter()
        .filter_map(|one| named_error(one.name, &one.error))
        .collect()
}

/// The worst so many.
pub fn vehicles(result: &PermitResult, most: usize) -> Table {
    let place = |permit: &Permit, axis: usize| optional(permit.at.map(|at| at[axis]), 2);
    Table::of(result.worst_first().into_iter().take(most))
        .text(message!("column-vehicle"), |(name, _)| {
            Message::verbatim(name.replace(char::is_control, " "))
        })
        .numbers("kN", |(_, permit)| optional(permit.weight, 0))
        .numbers(message!("column-utilisation-short"), |(_, permit)| {
            permit.utilisation.map_or(ABSENT.into(), utilisation)
        })
        .text(message!("column-governing"), |(_, permit)| {
            keyword(permit.check.unwrap_or(ABSENT))
        })
        .numbers("x", |(_, permit)| place(permit, 0))
        .numbers("y", |(_, permit)| place(permit, 1))
        .text(message!("column-method"), |(_, permit)| {
            keyword(permit.method.unwrap_or(ABSENT))
        })
        .text(message!("column-status"), |(_, permit)| {
            status(permit.passed, &permit.error)
        })
        .finish()
}

pub fn vehicle_errors(result: &PermitResult, most: usize) -> Vec<Message> {
    result
        .vehicles
        .iter()
        .filter_map(|(name, permit)| named_error(name, &permit.error))
        .take(most)
        .collect()
}

pub fn tally(result: &PermitResult) -> Message {
    let count =
        |is: fn(&Permit) -> bool| result.vehicles.values().filter(|permit| is(permit)).count();
    let line = message!(
        "permits-verdict",
        word = word(result.passed),
        passed = count(|permit| permit.passed),
        failed = count(|permit| !permit.passed && permit.error.is_none()),
        void = count(|permit| permit.error.is_some())
    );
    if result.left_out.is_empty() {
        return line;
    }
    message!(
        "verdict-with",
        line,
        reservation = message!(
            "verdict-left-out",
            names = Message::verbatim(result.left_out.join(", "))
        )
    )
}
