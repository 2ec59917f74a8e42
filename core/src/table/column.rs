//! One column: what it holds, in which unit, and how its numbers and dates are written.

use super::dates::{DateOrder, read_moment};
use super::header::{is_moment, is_number};
use super::heading;
use crate::case::{Given, Key};
use crate::error::{Error, Result, capitalised, quoted};
use crate::side::Side;
use crate::units::{Decimal, Kind, System, Unit, decimal_evidence, read_number};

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
    pub(super) unit_cell: String,
    pub role: Role,
    /// For the cells that carry none of their own. Empty if nothing states one.
    pub unit: String,
    /// Its first cell that is not empty.
    pub example: String,
    pub holds_dates: bool,
    pub holds_numbers: bool,
    /// Whether most rows have a cell in it.
    pub(super) is_full: bool,
    /// Whether its stream follows from which one is in the tubes.
    pub(super) follows_tubes: bool,
    /// Whether the user said what it holds.
    is_assigned: bool,
    /// The cells that prove a decimal point, and those that prove a comma.
    decimal_votes: [u32; 2],
    /// A cell like `4,186` or `4.186`, if there is one.
    pub(super) doubtful_cell: Option<String>,
    /// The cells that are no date, in each order.
    date_misfits: [u32; 3],
    /// Whether any cell's date depends on the order.
    order_matters: bool,
    /// A cell further down that states another unit.
    pub(super) second_heading: Option<String>,
}

impl Column {
    pub(super) fn new(heading: &str, unit_cell: &str, cells: &[&str], is_full: bool, tube_side: Side) -> Column {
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
        // "Area" is as often a part of the plant.
        let is_words = role == Role::Gives(Key::Area) && !holds_numbers && !cells.is_empty();
        let role = if is_words { Role::PassesThrough } else { role };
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
            is_full,
            decimal_votes: [0; 2],
            doubtful_cell: None,
            follows_tubes: role != Role::PassesThrough && heading::names_tube_or_shell(heading, unit_cell),
            is_assigned: false,
            date_misfits: [0; 3],
            order_matters: false,
            second_heading: None,
        }
    }

    pub fn key(&self) -> Option<Key> {
        if let Role::Gives(key) = self.role { Some(key) } else { None }
    }

    pub fn name(&self) -> String {
        quoted(&self.heading)
    }

    pub fn assign(&mut self, role: Role, unit: Option<&str>) {
        (self.role, self.is_assigned, self.follows_tubes) = (role, true, false);
        self.unit = unit.map_or_else(|| std::mem::take(&mut self.unit), String::from);
    }

    /// The heading for an export, which says what the column was read as.
    pub fn exported_heading(&self) -> String {
        let (name, unit) = match self.key().filter(|_| self.is_assigned) {
            Some(key) => {
                let (own, _) = heading::split_at_bracket(&self.heading);
                let is_replaced = own.is_empty() || heading::recognise(own, "", Side::Hot).is_some();
                let name = capitalised(&key.phrase());
                (if is_replaced { name } else { format!("{} {name}", own.trim_end()) }, self.unit.as_str())
            }
            None => (self.heading.clone(), heading::bare_unit(&self.unit_cell)),
        };
        if unit.is_empty() { name } else { format!("{name} ({unit})") }
    }

    /// The orders that fit its dates best: one, unless the user must say.
    pub fn date_orders(&self) -> impl Iterator<Item = DateOrder> + Clone {
        let fewest = self.date_misfits.into_iter().min();
        let fitting =
            DateOrder::ALL.into_iter().filter(move |&order| Some(self.date_misfits[order as usize]) == fewest);
        fitting.take(if self.order_matters { DateOrder::ALL.len() } else { 1 })
    }

    /// Counts what a cell shows of the column's way of writing.
    pub(super) fn observe(&mut self, cell: &str) {
        if self.holds_dates {
            self.observe_date(cell);
        } else if self.holds_numbers || self.key().is_some() {
            self.observe_number(cell);
        }
    }

    fn observe_date(&mut self, cell: &str) {
        // A date that begins with its whole year has one order only.
        if cell.len() > 4 && cell.bytes().take(4).all(|byte| byte.is_ascii_digit()) {
            return;
        }
        let moments = DateOrder::ALL.map(|order| read_moment(cell, order));
        self.date_misfits.iter_mut().zip(moments).for_each(|(misfits, moment)| *misfits += u32::from(moment.is_none()));
        self.order_matters |= moments.iter().flatten().any(|moment| moments.iter().flatten().next() != Some(moment));
    }

    fn observe_number(&mut self, cell: &str) {
        /// No stream is this hot, in any unit, so the mark in `91,050` degrees is a decimal one.
        const IMPOSSIBLE_DEGREES: f64 = 6000.0;
        if let Some(decimal) = decimal_evidence(cell) {
            self.decimal_votes[decimal as usize] += 1;
        } else if self.decimal_votes == [0, 0] && cell.contains([',', '.']) {
            let read = |decimal: Decimal| read_number(cell, Some(decimal)).map_or(0.0, |typed| typed.value.abs());
            let (by_point, by_comma) = (read(Decimal::Point), read(Decimal::Comma));
            let is_temperature = self.key().is_some_and(|key| key.kind() == Kind::Temperature);
            if by_point != by_comma && is_temperature && by_point.max(by_comma) > IMPOSSIBLE_DEGREES {
                self.decimal_votes[usize::from(by_comma < by_point)] += 1;
            } else if by_point != by_comma {
                self.doubtful_cell.get_or_insert_with(|| cell.into());
            }
        } else if self.second_heading.is_none() && self.restates_heading(cell) {
            self.second_heading = Some(cell.into());
        }
    }

    /// Whether a cell is this column's name or unit over again, but with another unit.
    fn restates_heading(&self, cell: &str) -> bool {
        let is_words = cell.starts_with(|c: char| !c.is_ascii_digit());
        let Some(key) = self.key().filter(|_| is_words) else { return false };
        let (name, bracket) = heading::split_at_bracket(cell);
        let stated = if name == heading::split_at_bracket(&self.heading).0 { bracket } else { cell };
        let read = |unit: &str| Unit::read(heading::bare_unit(unit), key.kind()).ok();
        !heading::bare_unit(stated).is_empty() && read(stated).is_some_and(|unit| Some(unit) != read(&self.unit))
    }

    /// The decimal mark that more of its cells prove, if either has more.
    pub(super) fn decimal(&self) -> Option<Decimal> {
        let [points, commas] = self.decimal_votes;
        (points != commas).then_some(if commas > points { Decimal::Comma } else { Decimal::Point })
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
