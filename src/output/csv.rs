//! CSV tables that a spreadsheet opens without running anything in them.

use rayon::prelude::*;

/// A user's text. A leading apostrophe keeps a spreadsheet from taking it for a formula.
pub fn text(cell: &str) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{cell}")
    } else {
        cell.into()
    }
}

/// On one line.
pub fn error(error: Option<&str>) -> String {
    text(&error.unwrap_or_default().replace("\n  ", "; "))
}

/// The header is text; cells that are text must have been through `text`.
pub fn table<S: AsRef<str>>(header: &[S], rows: impl IntoIterator<Item = Vec<String>>) -> Vec<u8> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let titles = header.iter().map(|name| text(name.as_ref())).collect();
    for row in std::iter::once(titles).chain(rows) {
        writer
            .write_record(row)
            .expect("every row is as long as the header");
    }
    writer.into_inner().expect("memory takes any write")
}

/// Each with the fewest digits that give it back.
pub fn numbers<S: AsRef<str>, R: IntoIterator<Item = f32>>(
    header: &[S],
    rows: impl IndexedParallelIterator<Item = R>,
) -> Vec<u8> {
    let line = |row: R| {
        let mut digits = ryu::Buffer::new();
        let mut line = Vec::new();
        for value in row {
            line.extend_from_slice(digits.format(value).as_bytes());
            line.push(b',');
        }
        line.pop();
        line.push(b'\n');
        line
    };
    let mut lines = vec![table(header, [])];
    lines.par_extend(rows.map(line));
    lines.concat()
}
