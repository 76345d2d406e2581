//! The files of `assess`.

use super::json::with_json;
use crate::analysis::assess::result::{AssessResult, Permit, PermitResult};
use crate::bridge::Bridge;
use crate::message::Language;
use crate::output::folder::Files;
use crate::output::{csv, report, vtk};

/// `rated` is the bridge with its traffic at the rating.
pub fn assess(language: Language, rated: &Bridge, result: &AssessResult) -> Files {
    let mut files = with_json(result);
    files.add("report", "html", report::assess::report(language, result));
    if let Some(plan) = &result.check.plan {
        files.add(
            "check",
            "html",
            report::check::report(language, rated, &result.check, plan),
        );
        files.add("utilisation", "vtu", vtk::utilisation(plan));
    }
    files
}

pub fn permits(language: Language, result: &PermitResult) -> Files {
    const HEADER: [&str; 9] = [
        "name",
        "weight",
        "utilisation",
        "passed",
        "check",
        "x",
        "y",
        "method",
        "error",
    ];
    let number = |value: Option<f64>| value.map(|value| value.to_string()).unwrap_or_default();
    let cells = |(name, permit): (&String, &Permit)| {
        vec![
            csv::text(name),
            number(permit.weight),
            number(permit.utilisation),
            permit.passed.to_string(),
            permit.check.unwrap_or_default().into(),
            number(permit.at.map(|[x, _]| x)),
            number(permit.at.map(|[_, y]| y)),
            permit.method.unwrap_or_default().into(),
            csv::error(permit.error.as_deref()),
        ]
    };
    let mut files = with_json(result);
    files.add(
        "vehicles",
        "csv",
        csv::table(&HEADER, result.worst_first().into_iter().map(cells)),
    );
    files.add("report", "html", report::assess::permits(language, result));
    files
}
