//! Says which set of factors is in force, and on what basis.

use super::remarks::Remarks;
use crate::message::{Message, message};
use crate::model::factor_set::{AppliedSet, Basis};

pub fn add(set: &AppliedSet, remarks: &mut Remarks) {
    let name = Message::verbatim(&set.name);
    remarks.note(match &set.basis {
        Basis::Nen8700 => message!("set-of-nen-8700", name),
        Basis::GermanGuideline => message!("set-of-german-guideline", name),
        Basis::File(_, basis) => message!("set-of-file", name, basis = Message::verbatim(basis)),
    });
    if let Some([own, level]) = set
        .replaced
        .map(|both| both.map(|model| Message::verbatim(model.name())))
    {
        remarks.note(message!("set-replaces-traffic", own, level));
    }
    if !set.overridden.is_empty() {
        remarks.warn(message!(
            "set-overridden",
            name,
            keys = Message::verbatim(set.overridden.join(", "))
        ));
    }
}
