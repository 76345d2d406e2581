//! What `assess` tries beside the model's own rating.

use super::keyword::keywords;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

keywords! {
    Level { B181 = "b181", En2023 = "en1992-2023", Averaging = "averaging", Csct = "csct" }
}

keywords! {
    LoadClass {
        Lm1 = "LM1", Fachbericht = "DIN-FB101",
        Din6030 = "DIN1072-60/30", Din60 = "DIN1072-60", Din3030 = "DIN1072-30/30",
    }
}

/// What `assess` tries beside the model's own rating. An empty list saves its time.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Assessment {
    /// Refinements of the slab's shear check. Default: all.
    pub levels: Vec<Level>,
    /// Those of which the heaviest that passes is sought. Default: all.
    pub load_models: Vec<LoadClass>,
}

impl Default for Assessment {
    fn default() -> Self {
        Self {
            levels: Level::ALL.into(),
            load_models: LoadClass::ALL.into(),
        }
    }
}
