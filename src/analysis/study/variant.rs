//! One model of a study, with the values that differ from its file.

use crate::error::Result;

use crate::model::source::Source;
use indexmap::IndexMap;
use std::path::PathBuf;
use toml::Value;

#[derive(Debug, Clone, Default)]
pub struct Variant {
    pub name: String,
    /// As it is written in the study.
    pub model: String,
    pub path: PathBuf,
    pub values: IndexMap<String, Value>,
}

impl Variant {
    pub fn source(&self) -> Result<Source> {
        let mut source = Source::read(&self.path)?;
        for (key, value) in &self.values {
            source.set(key, value.clone())?;
        }
        Ok(source)
    }

    pub fn with(&self, key: &str, value: &Value) -> Self {
        let mut variant = self.clone();
        variant.values.insert(key.into(), value.clone());
        variant
    }
}
