//! How each edition has a slab checked, apart from its formula for the resistance.

use crate::message::{Message, message};
use crate::model::design::Code;

/// An edition's defaults. They are explained at the fields of `Rule` with the same names.
pub struct Edition {
    pub beta: Option<f64>,
    pub beta_reach: f64,
    pub standoff: f64,
    pub averaging: f64,
    pub c_wheels: Option<f64>,
    /// The inclined chord of a haunch counts.
    pub counts_haunch: bool,
    pub clear_of_support_sections: bool,
    pub clear_of_other_sections: bool,
    pub needs_elastic_bars: bool,
    /// What the reader should know about the source.
    pub note: Option<Message>,
}

impl Edition {
    pub fn of(code: Code) -> Self {
        let en2004 = Self {
            beta: Some(0.25),
            beta_reach: 2.0,
            standoff: 1.0,
            averaging: 0.0,
            c_wheels: None,
            counts_haunch: true,
            clear_of_support_sections: false,
            clear_of_other_sections: false,
            needs_elastic_bars: false,
            note: None,
        };
        match code {
            Code::En2004 => en2004,
            Code::B181 => Self {
                c_wheels: Some(0.215),
                counts_haunch: false,
                clear_of_other_sections: true,
                note: Some(message!("b181-source")),
                ..en2004
            },
            Code::En2023 => Self {
                beta: None,
                averaging: 4.0,
                clear_of_support_sections: true,
                clear_of_other_sections: true,
                needs_elastic_bars: true,
                note: Some(message!("en2023-source")),
                ..en2004
            },
            Code::Csct => Self {
                // That of a load at d from the support, as in Model Code 2010.
                beta: Some(1.0 / 2.75),
                beta_reach: 2.75,
                standoff: 0.5,
                averaging: 4.0,
                needs_elastic_bars: true,
                note: Some(message!("csct-source")),
                ..en2004
            },
            Code::Mc2010 => Self {
                beta: Some(0.5),
                needs_elastic_bars: true,
                averaging: 4.0,
                ..en2004
            },
        }
    }
}
