//! The files of `study`.

use super::json::json;
use crate::analysis::study::{Row, StudyResult};
use crate::message::Language;
use crate::output::folder::Files;
use crate::output::{csv, report, tables};
use serde_json::Value;

/// `suffix` keeps the files of shards apart.
pub fn study(language: Language, result: &StudyResult, suffix: &str) -> Files {
    let mut files = Files::default();
    files.add(&format!("results{suffix}"), "csv", table(result));
    files.add(&format!("results{suffix}"), "json", json(result));
    let page = report::study::report(language, result);
    files.add(&format!("report{suffix}"), "html", page);
    files
}

fn table(study: &StudyResult) -> Vec<u8> {
    let keys = tables::study::keys(study);
    let results = tables::study::result_names(study);
    let mut header = vec!["variant", "name", "model"];
    header.extend(&keys);
    header.push("status");
    header.extend(&results);
    header.push("error");

    let cells = |row: &Row| {
        let setting = |key: &&str| cell(&serde_json::json!(row.values.get(*key)));
        let result = |name: &&str| row.results.get(*name).map(cell).unwrap_or_default();

        let mut cells = vec![
            row.variant.to_string(),
            csv::text(&row.name),
            csv::text(&row.model),
        ];
        cells.extend(keys.iter().map(setting));
        cells.push(row.status.into());
        cells.extend(results.iter().map(result));
        cells.push(csv::error(row.error.as_deref()));
        cells
    };
    csv::table(&header, study.rows.iter().map(cells))
}

fn cell(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => csv::text(text),
        other => other.to_string(),
    }
}
