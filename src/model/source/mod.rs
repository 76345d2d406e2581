//! A TOML file with its overrides, and the way back from a key to its line.

mod diagnosis;
mod keys;

use crate::error::{Error, Result};
use crate::formats::text::{self, Text};
use crate::message::Message;
use serde::de::DeserializeOwned;
use std::path::{Path, PathBuf};
use toml::{Table, Value};

/// The keys whose values are paths, which must keep their bytes.
const PATH_KEYS: [&str; 6] = ["file", "model", "models", "table", "factor_set", "vehicles"];

#[derive(Debug, Clone)]
pub struct Source {
    pub path: PathBuf,
    /// What was doubtful in reading the file, or a table that it names.
    pub warnings: Vec<Message>,
    text: String,
    table: Table,
    /// With points between their steps, and list entries by index.
    overridden: Vec<String>,
}

impl Source {
    pub fn read(path: &Path) -> Result<Self> {
        let text = Text::read(path)?;
        let mut source = Self::parse(text.content.clone(), path)?;
        let mut strings = Vec::new();
        source
            .table
            .values()
            .for_each(|value| gather_strings(value, &mut strings));
        let warning = text.warning(text::name_of(path), strings.into_iter());
        source.warnings.extend(warning);
        Ok(source)
    }

    pub fn parse(text: String, path: &Path) -> Result<Self> {
        let mut table: Table = text
            .parse()
            .map_err(|error| diagnosis::syntax_error(&text, &error).in_file(path))?;
        compose_names(&mut table);
        Ok(Self {
            path: path.into(),
            warnings: Vec::new(),
            text,
            table,
            overridden: Vec::new(),
        })
    }

    /// A path written in the file, which is relative to the file.
    pub fn resolve(&self, written: &str) -> PathBuf {
        let folder = self.path.parent().unwrap_or(Path::new(""));
        folder.join(written.replace('\\', "/"))
    }

    /// Sets a key such as `deck.thickness`, `load[0].force` or `probe.A.at`.
    pub fn set(&mut self, key: &str, value: Value) -> Result<()> {
        let mut root = Value::Table(self.table.clone());
        let steps = keys::set(&mut root, key, value).map_err(|error| error.in_file(&self.path))?;
        match root {
            Value::Table(table) if !steps.is_empty() => self.table = table,
            _ => {
                let remedy = "write it as deck.thickness=0.32";
                return Err(Error::new("an override has no key", remedy));
            }
        }
        compose_names(&mut self.table);
        self.overridden.push(steps.join("."));
        Ok(())
    }

    /// Takes a key out of nested tables, if it is there.
    pub fn remove(&mut self, tables: &[&str], key: &str) {
        let inner = tables.iter().try_fold(&mut self.table, |table, name| {
            table.get_mut(*name)?.as_table_mut()
        });
        if let Some(table) = inner {
            table.remove(key);
        }
    }

    pub fn deserialize<T: DeserializeOwned>(&self) -> Result<T> {
        let root = Value::Table(self.table.clone());
        diagnosis::refuse_unusable_numbers(&root, "").map_err(|error| self.place(error))?;
        serde_path_to_error::deserialize(root).map_err(|error| {
            let key = error.path().to_string();
            let message = error.inner().message();
            self.place(diagnosis::type_error(key.trim_matches('.'), message))
        })
    }

    /// Adds the file and the line to an error about a key.
    pub fn place(&self, mut error: Error) -> Error {
        let Some(key) = error.unplaced_key() else {
            return error.in_file(&self.path);
        };
        if self.is_overridden(key) {
            let file = format!("{} (overridden)", self.path.display());
            return error.in_file(Path::new(&file));
        }
        if let Some(offset) = keys::offset(&self.text, key) {
            let (number, line) = diagnosis::line_at(&self.text, offset);
            error = error.on_line(number, line);
        }
        error.in_file(&self.path)
    }

    fn is_overridden(&self, key: &str) -> bool {
        let steps: Vec<&str> = keys::steps(key).collect();
        let covers = |set: &String| steps.starts_with(&set.split('.').collect::<Vec<_>>());
        self.overridden.iter().any(covers)
    }
}

/// A value as typed on the command line: TOML if it is that, else plain text.
pub fn typed_value(text: &str) -> Value {
    let text = text.trim();
    text.parse().unwrap_or_else(|_| Value::String(text.into()))
}

fn gather_strings<'a>(value: &'a Value, strings: &mut Vec<&'a str>) {
    match value {
        Value::String(text) => strings.push(text),
        Value::Array(list) => list.iter().for_each(|item| gather_strings(item, strings)),
        Value::Table(table) => table
            .values()
            .for_each(|item| gather_strings(item, strings)),
        _ => {}
    }
}

fn compose_names(table: &mut Table) {
    for (key, value) in table {
        if !PATH_KEYS.contains(&key.as_str()) {
            compose(value);
        }
    }
}

fn compose(value: &mut Value) {
    match value {
        Value::String(name) => *name = text::composed(name),
        Value::Array(list) => list.iter_mut().for_each(compose),
        Value::Table(table) => compose_names(table),
        _ => {}
    }
}
