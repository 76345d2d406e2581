//! The report of a design.

use super::document::Document;
use crate::analysis::design::result::{DesignResult, Maps};
use crate::geometry::{Rect, X, Y};
use crate::message::{Language, Message, message};
use crate::output::{figures, tables};

pub fn report(language: Language, result: &DesignResult, maps: &Maps) -> String {
    let mut page = Document::new(language, message!("title-design"), &result.header.title);
    let verdict = message!(
        "design-verdict",
        verdict = tables::check::verdict(&result.check)
    );
    page.verdict(result.passed, verdict);
    for sentence in tables::design::beyond_help(result) {
        page.paragraph(sentence);
    }
    page.table(tables::design::zones(result));
    page.paragraph(message!("key-to-zones"));
    page.table(tables::check::summary(&result.check));
    page.heading(message!("heading-required"));
    page.table(tables::design::required(result));
    let extent = maps.drawing.extent();
    for ((layer, unit, most), values) in result
        .required
        .all()
        .into_iter()
        .zip(&maps.values)
        .filter(|((.., most), _)| most.area > 0.0)
    {
        let own = result
            .zones
            .iter()
            .filter(|zone| zone.layer == layer && zone.x.or(zone.y).is_some());
        let zones: Vec<Rect> = own
            .map(|zone| {
                Rect::new(
                    zone.x.unwrap_or(extent.range(X)),
                    zone.y.unwrap_or(extent.range(Y)),
                )
            })
            .collect();
        page.figure(
            figures::required_map(language, &maps.drawing, values, &most, unit, &zones),
            message!("caption-required", layer = Message::verbatim(layer)),
        );
    }
    page.heading(message!("heading-scope"));
    page.list(
        message!("heading-not-checked"),
        &result.check.not_checked_messages,
    );
    page.provenance(&result.header);
    page.html()
}
