//! Says which strengths were taken for old materials.

use indexmap::IndexSet;

use super::remarks::Remarks;
use crate::message::message;
use crate::model::{Input, old_materials};

/// Bars of less than this f_yk may be smooth, in MPa.
const RIBBED: f64 = 400.0;

pub fn add(input: &Input, remarks: &mut Remarks) {
    let concrete = &input.concrete;
    let fck = format!("{:.1}", concrete.fck.unwrap_or_default());
    if let Some(cores) = &concrete.cores {
        remarks.note(message!("strength-of-cores", count = cores.len(), fck));
    } else if let Some(class) = concrete
        .class
        .as_deref()
        .filter(|class| !class.starts_with('C'))
    {
        remarks.note(if old_materials::is_unconfirmed(class) {
            message!("strength-of-unconfirmed-class", class, fck)
        } else {
            message!("strength-of-old-class", class, fck)
        });
    }
    let of_girders = input
        .web
        .iter()
        .map(|web| &web.bars)
        .chain(input.beam.iter().map(|beam| &beam.bars));
    let link_steels: IndexSet<&str> = of_girders
        .flatten()
        .filter_map(|bars| bars.link_steel.as_deref())
        .collect();
    for steel in link_steels {
        let fyk = old_materials::steel(steel, "").expect("the model is validated");
        remarks.note(message!("strength-of-steel", steel, fyk));
        if fyk < RIBBED {
            remarks.warn(message!(
                "bars-may-be-smooth",
                key = "bars.link_steel",
                steel
            ));
        }
    }
    if let Some(bars) = &input.reinforcement
        && let Some(steel) = bars.steel.as_deref()
    {
        remarks.note(message!("strength-of-steel", steel, fyk = bars.fyk));
        if bars.fyk < RIBBED {
            remarks.warn(message!(
                "bars-may-be-smooth",
                key = "reinforcement.steel",
                steel
            ));
        }
    }
}
