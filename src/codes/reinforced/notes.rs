//! What a run must say about the basis of these rules.

use crate::codes::rule::Rule;
use crate::message::{Message, message};
use crate::model::design::{Code, Verification};

pub fn notes(rule: &Rule, verification: Verification) -> Vec<Message> {
    let own = match verification {
        Verification::CrackWidth => Some(message!("note-crack-width")),
        Verification::Decompression => Some(message!("note-decompression")),
        Verification::BarFatigue => Some(message!("note-bar-fatigue")),
        Verification::ConcreteFatigue if rule.annex.is_german() => {
            Some(message!("note-concrete-fatigue"))
        }
        Verification::MinimumBars => Some(message!("note-minimum-bars")),
        Verification::FlangeShear => Some(message!("note-flange-shear")),
        Verification::GirderBending => Some(message!("note-girder-bending")),
        Verification::WebShear => Some(message!("note-web-shear")),
        Verification::Joint => Some(message!("note-joint")),
        _ => None,
    };
    let is_later = matches!(rule.code, Code::En2023 | Code::Mc2010 | Code::Csct);
    is_later
        .then(|| message!("note-rules-of-2004"))
        .into_iter()
        .chain(own)
        .collect()
}
