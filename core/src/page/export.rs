//! A case and its results, written for a spreadsheet or a program.

use super::results::Output;
use super::{Screen, State, fields};
use crate::case::{Holds, Key};
use crate::error::capitalised;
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

impl Screen {
    /// Each given: its label, its value and its unit.
    pub fn givens(&self) -> Vec<[String; 3]> {
        let row = |key: Key| {
            let field = fields::show(&self.state, key);
            let text = match key.holds() {
                Holds::Choice(choices) => super::catalogue::choice_labels(choices)[self.inputs.choice(key)?].1.clone(),
                Holds::Flag => "yes".into(),
                _ => field.text,
            };
            Some([capitalised(&key.phrase()), text, field.unit.into()])
        };
        let is_stated =
            |key: &Key| self.inputs.number(*key).is_some_and(|value| value != 0.0 || key.holds() != Holds::Flag);
        let (of_streams, others): (Vec<Key>, Vec<Key>) =
            Key::ALL.into_iter().filter(is_stated).partition(|key| key.side().is_some());
        let (opening, rest) = others.split_at(others.partition_point(|&key| key as usize <= Key::TubeSide as usize));
        opening
            .iter()
            .chain(&of_streams)
            .chain(rest)
            .filter(|&&key| key != Key::Units)
            .filter_map(|&key| row(key))
            .collect()
    }
}

/// The givens and the results as delimited text: tabs to paste, or else a CSV file.
pub fn results_table(screen: &Screen, is_for_pasting: bool, uses_decimal_comma: bool) -> String {
    let decimal = Decimal::of_language(uses_decimal_comma);
    let mut rows = vec![["Quantity", "Value", "Unit", "Role"].map(String::from).to_vec()];
    for [label, text, unit] in screen.givens() {
        let value =
            read_number(&text, None).map_or_else(|_| text_cell(&text), |typed| number_cell(typed.value, decimal));
        rows.push(vec![label, value, unit, "given".into()]);
    }
    if let Some((problem, solution)) = screen.answer() {
        for shown in super::results::show(&screen.state, problem, solution) {
            let is_given = Key::named(shown.key).is_some_and(|key| problem.inputs.has(key));
            let value =
                Output::named(shown.key).and_then(|output| output.value(solution, shown.unit)).filter(|_| !is_given);
            let label =
                if shown.key.starts_with("shares.") { format!("{}, share of 1/U", shown.label) } else { shown.label };
            rows.extend(
                value.map(|value| vec![label, number_cell(value, decimal), shown.unit.into(), "result".into()]),
            );
        }
        rows.extend(
            solution
                .warnings
                .iter()
                .map(|warning| vec![warning.message.clone(), String::new(), String::new(), "warning".into()]),
        );
    }
    delimited(
        rows,
        if is_for_pasting {
            b'\t'
        } else if uses_decimal_comma {
            b';'
        } else {
            b','
        },
    )
}

/// The state's case alone, without the fields left empty.
pub fn case_of(state: &State) -> State {
    State(
        state.0.iter().filter(|(name, text)| Key::named(name).is_some() && !text.trim().is_empty()).cloned().collect(),
    )
}
