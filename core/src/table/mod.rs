//! A table of measured runs, each solved as one case.

mod column;
pub(crate) mod dates;
mod header;
mod heading;
mod records;
mod sheet;

use serde::Serialize;

use crate::case::{Case, Inputs, Key};
use crate::error::{Error, ErrorCode, Result, Warning, WarningCode, listed, quoted};
use crate::side::Side;
use crate::solve::{Mode, Problem, Solution};
use crate::units::{Decimal, Unit};
pub(crate) use column::{Column, Role};
pub(crate) use heading::{COLUMN_KEYS, bare_unit};
pub(crate) use sheet::Sheet;
pub use sheet::encodings;

/// The runs of a table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SolvedTable {
    /// One for each row of data that is not empty.
    pub rows: Vec<Row>,
    /// What was taken for granted about the table as a whole.
    pub warnings: Vec<Warning>,
}

/// One run. It has a result or an error.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Row {
    /// The line of the text on which the row begins, counted from 1.
    pub line: u32,
    /// The solution, without steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Solution>,
    /// Why there is none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Error>,
}

/// Solves each row of CSV or TSV text as a measured case. What is not a column comes from `case`.
///
/// # Errors
/// Only what stops every row: a fault in `case`, columns that cannot be told apart, or more than 600,000 rows or
/// 64 MB. A bad row is kept with its own error.
pub fn solve_table(case: &Case, text: &str) -> Result<SolvedTable> {
    let mut rows = Vec::new();
    let warnings = solve_each_row(case, text, |row| rows.push(row))?;
    Ok(SolvedTable { rows, warnings })
}

/// Hands over the rows one at a time, for a host that keeps them in its own memory, and gives the table's warnings.
pub fn solve_each_row(case: &Case, text: &str, mut take: impl FnMut(Row)) -> Result<Vec<Warning>> {
    let inputs = Inputs::read(case)?;
    let mut sheet = Sheet::open(text, inputs.side(Key::TubeSide))?;
    while sheet.scan(usize::MAX)? {}
    let mut solver = RowSolver::new(inputs, &sheet)?;
    for index in 0..sheet.row_count() {
        let line = sheet.line(index);
        take(match solver.solve(&sheet.cells(index))? {
            Ok(solution) => Row { line, result: Some(solution), error: None },
            Err(error) => Row { line, result: None, error: Some(error) },
        });
    }
    Ok(assumptions(&sheet))
}

pub(crate) fn assumptions(sheet: &Sheet) -> Vec<Warning> {
    let without_unit =
        |column: &&Column| column.unit.is_empty() && column.key().is_some_and(|key| key.name() != column.heading);
    let unit_warning = |column: &Column| {
        let key = column.key()?;
        let message =
            format!("{} states no unit, so it is read in {}.", column.name(), Unit::si(key.kind()).symbol("")?);
        Some(Warning::new(WarningCode::Assumed, message).at(key))
    };
    let lacks_a_flow =
        Side::BOTH.iter().any(|side| sheet.columns.iter().all(|column| column.key() != Some(side.keys().flow)));
    let is_unused_flow = |column: &&Column| {
        lacks_a_flow && column.role == Role::PassesThrough && column.heading.to_ascii_lowercase().contains("flow")
    };
    let flow_warning = |column: &Column| {
        Warning::new(
            WarningCode::Unused,
            format!("{} is not used, as its heading does not say which stream it is.", column.name()),
        )
    };
    let of_units = sheet.columns.iter().filter(without_unit).filter_map(unit_warning);
    of_units.chain(sheet.columns.iter().filter(is_unused_flow).map(flow_warning)).collect()
}

/// A column that gives a key, ready to read.
#[derive(Debug)]
struct Reading {
    index: usize,
    column: Column,
    key: Key,
    unit: Unit,
    decimal: Decimal,
}

#[derive(Debug)]
pub(crate) struct RowSolver {
    problem: Problem,
    readings: Vec<Reading>,
    width: usize,
}

impl RowSolver {
    pub fn new(mut inputs: Inputs, sheet: &Sheet) -> Result<RowSolver> {
        if inputs.choice(Key::Mode).is_some_and(|mode| mode != Mode::Measured as usize) {
            return Err(Error::invalid(
                Key::Mode,
                "A table holds measured runs. Set the mode to measured, or leave it out.",
            ));
        }
        inputs.set_number(Key::Mode, Mode::Measured as usize as f64);
        let mut readings: Vec<Reading> = Vec::new();
        for (index, column) in sheet.columns.iter().enumerate() {
            let Some(key) = column.key() else { continue };
            if let Some(earlier) = readings.iter().find(|reading| reading.key == key) {
                let message = format!(
                    "Both {} and {} look like the {}. Choose one.",
                    earlier.column.name(),
                    column.name(),
                    key.phrase()
                );
                return Err(Error::new(ErrorCode::Ambiguous, message).at(key));
            }
            let unit = Unit::read(&column.unit, key.kind()).map_err(|error| Error {
                message: format!("Column {}: {}", column.name(), error.message),
                ..error.at(key)
            })?;
            let decimal = sheet.decimal_of(column).unwrap_or(Decimal::Point);
            readings.push(Reading { index, column: column.clone(), key, unit, decimal });
        }
        check_temperatures_are_placed(&inputs, sheet, &readings)?;
        if let (Some((column, cell)), None) = (sheet.doubtful_number(), sheet.chosen_decimal) {
            let message = format!(
                "In {}, {} could have a decimal comma or a thousands mark. Say which.",
                column.name(),
                quoted(cell)
            );
            return Err(Error::new(ErrorCode::Ambiguous, message).at(column.key().unwrap_or(Key::HotFlow)));
        }
        Ok(RowSolver { problem: Problem::new(inputs)?, readings, width: sheet.columns.len() })
    }

    /// The row's own outcome; or an error, if the fault is the case's and would stop every row.
    pub fn solve(&mut self, cells: &[String]) -> Result<Result<Solution>> {
        if let Err(error) = self.load(cells) {
            return Ok(Err(error));
        }
        match self.problem.solve_and_review() {
            Err(error) if error.code == ErrorCode::Missing => Err(error),
            outcome => Ok(outcome.map(|solved| solved.solution)),
        }
    }

    fn load(&mut self, cells: &[String]) -> Result<()> {
        if cells.iter().skip(self.width).any(|cell| !cell.is_empty()) {
            return Err(Error::new(
                ErrorCode::Invalid,
                "The row has more cells than the header, so its columns may have slipped.",
            ));
        }
        let first = cells.iter().find(|cell| !cell.is_empty());
        if let Some(label) = first.filter(|cell| heading::names_summary(cell)) {
            return Err(Error::new(
                ErrorCode::Invalid,
                format!("{} sums up other rows; it is not a run.", quoted(label)),
            ));
        }
        let inputs = &mut self.problem.inputs;
        for Reading { index, column, key, unit, decimal } in &self.readings {
            let cell = cells.get(*index).map_or("", String::as_str);
            inputs.set(*key, Some(column.read(cell, *key, *unit, *decimal, inputs.system())?));
        }
        Ok(())
    }
}

fn check_temperatures_are_placed(inputs: &Inputs, sheet: &Sheet, readings: &[Reading]) -> Result<()> {
    let is_column = |key: Key| readings.iter().any(|reading| reading.key == key);
    let mut not_columns = Vec::new();
    for side in Side::BOTH {
        let keys = side.keys();
        let needed = if inputs.changes_phase(side) { &[keys.inlet][..] } else { &[keys.inlet, keys.outlet] };
        not_columns.extend(
            needed.iter().filter(|&&key| !is_column(key) && !inputs.has(keys.pressure) && !is_column(keys.pressure)),
        );
    }
    let spare = sheet.columns.iter().filter(|column| column.role == Role::PassesThrough && column.holds_numbers);
    let lacking: Vec<Key> = not_columns.iter().copied().filter(|&key| !inputs.has(key)).collect();
    // With no temperature among the columns, the case's own would stand in for "T1" to "T4" unnoticed.
    let has_no_temperature = !COLUMN_KEYS[..4].iter().any(|&key| is_column(key));
    let is_unplaced =
        readings.is_empty() || spare.clone().any(|column| heading::is_unplaced_temperature(&column.heading));
    let open = if lacking.is_empty() && has_no_temperature && is_unplaced { not_columns } else { lacking };
    let Some(&first) = open.first() else { return Ok(()) };
    let wanted = listed(open.iter().map(|key| key.phrase()), "and");
    Err(match spare.count() {
        0 => Error::missing(
            first,
            format!("No column gives the {wanted}. Head one “{}”, or give it as a constant.", first.name()),
        ),
        _ => Error::new(
            ErrorCode::Ambiguous,
            format!("The headings do not tell which column is the {wanted}. Say which, or head it like “Hot in”."),
        )
        .at(first),
    })
}
