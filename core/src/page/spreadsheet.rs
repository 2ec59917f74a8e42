//! Cells and rows as a spreadsheet will read them.

use crate::units::{Decimal, read_number, significant};

/// More than any reading deserves, so that a spreadsheet can go on calculating.
const DIGITS: usize = 10;

pub(super) fn number_cell(value: f64, decimal: Decimal) -> String {
    let text = significant(value, DIGITS);
    if decimal == Decimal::Comma { text.replace('.', ",") } else { text }
}

/// A spreadsheet runs a cell that begins like a formula. An apostrophe keeps it text; a plain number needs none.
pub(super) fn text_cell(text: &str) -> String {
    let is_number = text.chars().all(|c| c.is_ascii_digit() || "+-.,eE ".contains(c))
        && read_number(text, Some(Decimal::Point)).is_ok_and(|typed| typed.unit.is_empty());
    let looks_like_formula =
        text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) || text.starts_with(['\t', '\r']);
    let mut cell = if looks_like_formula && !is_number { format!("'{text}") } else { text.into() };
    // A spreadsheet may split the row at another separator than the file's, and so inside this cell.
    for start in [",=", ";=", "\t=", ",@", ";@", "\t@"] {
        cell = cell.replace(start, &format!("{}'{}", &start[..1], &start[1..]));
    }
    cell
}

/// Rows as RFC 4180 text. The `csv` crate's writer would bring a float parser with it, for an option not used here.
pub(super) fn delimited(rows: impl IntoIterator<Item = Vec<String>>, delimiter: u8) -> String {
    let delimiter = char::from(delimiter);
    let needs_quotes = |cell: &str| cell.contains([delimiter, '"', '\n', '\r']);
    let quote = |cell: String| if needs_quotes(&cell) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell };
    let line = |row: Vec<String>| row.into_iter().map(quote).collect::<Vec<_>>().join(&delimiter.to_string()) + "\r\n";
    rows.into_iter().map(line).collect()
}
