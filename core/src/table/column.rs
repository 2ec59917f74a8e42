//! One column: what it holds, in which unit, and how its numbers and dates are written.

use super::dates::{DateOrder, read_moment};
use super::header::{is_moment, is_number};
use super::heading;
use crate::case::{Given, Key};
use crate::error::{Error, Result, quoted};
use crate::side::Side;
use crate::units::{Decimal, System, Unit, decimal_evidence, read_number};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    PassesThrough,
    Time,
    Gives(Key),
}

#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub heading: String,
    /// Its cell in the units row.
    pub unit_cell: String,
    pub role: Role,
    /// For the cells that carry none of their own. Empty if nothing states one.
    pub unit: String,
    /// Its first cell that is not empty.
    pub example: String,
    pub holds_dates: bool,
    pub holds_numbers: bool,
    /// The cells that prove a decimal point, and those that prove a comma.
    pub(super) decimal_votes: [u32; 2],
    /// The cells that are dates only with the day first, only with the month first, and differently each way.
    pub(super) date_votes: [u32; 3],
    /// A cell like `4,186`, if there is one.
    pub(super) doubtful_cell: Option<String>,
}

impl Column {
    pub(super) fn new(heading: &str, unit_cell: &str, cells: &[&str], tube_side: Side) -> Column {
        let mostly = |test: fn(&str) -> bool| 2 * cells.iter().filter(|cell| test(cell)).count() > cells.len();
        let holds_dates = mostly(is_moment);
        let holds_numbers = !holds_dates && mostly(is_number);
        let stated =
            [heading::trailing_unit(heading), heading::bare_unit(unit_cell)].into_iter().find(|unit| !unit.is_empty());
        let (role, unit) = match heading::recognise(heading, unit_cell, tube_side) {
            Some((key, unit)) => (Role::Gives(key), unit),
            None if holds_dates || (holds_numbers && heading::names_time(heading)) => (Role::Time, String::new()),
            None => (
                heading::recognise_name(heading, tube_side).map_or(Role::PassesThrough, Role::Gives),
                stated.unwrap_or("").into(),
            ),
        };
        // A unit in the first cells stands for the cells that have none.
        let in_cells = || {
            cells
                .iter()
                .filter_map(|cell| read_number(cell, Some(Decimal::Point)).ok())
                .map(|typed| typed.unit)
                .find(|unit| !unit.is_empty())
        };
        let fits = |unit: &String| matches!(role, Role::Gives(key) if Unit::read(unit, key.kind()).is_ok());
        Column {
            heading: heading.into(),
            unit_cell: unit_cell.into(),
            role,
            unit: if unit.is_empty() { in_cells().filter(fits).unwrap_or(unit) } else { unit },
            example: cells.first().copied().unwrap_or("").into(),
            holds_dates,
            holds_numbers,
            decimal_votes: [0; 2],
            date_votes: [0; 3],
            doubtful_cell: None,
        }
    }

    pub fn key(&self) -> Option<Key> {
        if let Role::Gives(key) = self.role { Some(key) } else { None }
    }

    pub fn name(&self) -> String {
        quoted(&self.heading)
    }

    /// Counts what a cell shows of the column's way of writing.
    pub(super) fn observe(&mut self, cell: &str) {
        if self.holds_dates {
            // A date that begins with its year has one order only.
            if cell.len() > 4 && cell.bytes().take(4).all(|byte| byte.is_ascii_digit()) {
                return;
            }
            match [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| read_moment(cell, order)) {
                [Some(_), None] => self.date_votes[0] += 1,
                [None, Some(_)] => self.date_votes[1] += 1,
                [day_first, month_first] => self.date_votes[2] += u32::from(day_first != month_first),
            }
        } else if self.holds_numbers || self.key().is_some() {
            match decimal_evidence(cell) {
                Some(decimal) => self.decimal_votes[decimal as usize] += 1,
                None if self.doubtful_cell.is_none()
                    && cell.contains(',')
                    && read_number(cell, None).is_err()
                    && is_number(cell) =>
                {
                    self.doubtful_cell = Some(cell.into());
                }
                None => {}
            }
        }
    }

    /// One cell as a checked value of `key`. `unit` is the column's, already read.
    pub(super) fn read(&self, cell: &str, key: Key, unit: Unit, decimal: Decimal, system: System) -> Result<Given> {
        if cell.is_empty() {
            return Err(Error::missing(key, format!("{} is empty.", self.name())));
        }
        let read = || {
            let typed = read_number(cell, Some(decimal))?;
            let unit = if typed.unit.is_empty() { unit } else { Unit::read(&typed.unit, key.kind())? };
            Ok(Given { value: key.checked_in(unit.to_si(typed.value), system)?, unit })
        };
        read().map_err(|error: Error| Error { message: format!("{}: {}", self.name(), error.message), ..error.at(key) })
    }
}

/// The choice with more votes, if either has more.
pub(super) fn winner<T: Copy>(votes: &[u32], choices: [T; 2]) -> Option<T> {
    (votes[0] != votes[1]).then(|| choices[usize::from(votes[1] > votes[0])])
}
