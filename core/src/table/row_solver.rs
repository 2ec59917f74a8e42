//! The last stage: solves the rows of one block, each as the same problem with other readings.

use super::choices::{DateOrder, Role};
use super::find::{Block, Header, cell};
use super::notation::Clock;
use super::propose::{Proposal, displaced_by};
use super::words::{arrangement_in_cell, names_summary};
use crate::case::Givens;
use crate::error::{Error, ErrorCode, Result, Warning, WarningCode};
use crate::key::Key;
use crate::solution::Solution;
use crate::text::{quoted, shortest};
use crate::units::{Decimal, Unit, read_number, with_unit};

/// A column that gives a quantity, ready to read.
#[derive(Debug)]
struct Input {
    index: usize,
    /// In quotes, for messages.
    name: String,
    key: Key,
    unit: Unit,
    symbol: String,
    decimal: Decimal,
}

#[derive(Debug)]
pub(super) struct RowSolver {
    /// In the block's own arrangement.
    givens: Givens,
    inputs: Vec<Input>,
    pub clocks: Vec<(usize, Clock)>,
    /// The block's arrangement, if the table names it.
    pub arrangement: Option<&'static str>,
    arrangement_column: Option<usize>,
    /// The keys of the case that its columns give, or make needless.
    pub replaced: Vec<Key>,
    pub fault: Option<Error>,
    width: usize,
    /// The cells up to the last column that usually has a number.
    usual_width: usize,
}

impl RowSolver {
    /// `titled` is the arrangement of the block's title, if that is to count.
    pub fn new(
        proposal: &Proposal,
        header: &Header,
        block: &Block,
        titled: Option<&'static str>,
        order: Option<DateOrder>,
    ) -> RowSolver {
        let (mut inputs, mut clocks, mut replaced) = (Vec::new(), Vec::new(), Vec::new());
        for (index, (draft, heading)) in proposal.drafts.iter().zip(&header.headings).enumerate() {
            let column = &draft.column;
            if let Some(key) = draft.quantity_key() {
                let unit = Unit::read(&column.unit, key.kind()).unwrap_or(Unit::si(key.kind()));
                inputs.push(Input {
                    index,
                    name: draft.name(),
                    key,
                    unit,
                    symbol: column.unit.clone(),
                    decimal: column.decimal,
                });
                replaced.extend(displaced_by(key, &proposal.givens).into_iter().chain([key]));
            } else if column.role == Role::Time && column.holds_dates {
                let orders = heading.habits.date_orders();
                clocks.push((index, Clock::Calendar(if let [only] = orders[..] { Some(only) } else { order })));
            } else if column.role == Role::Time {
                clocks.push((index, Clock::Elapsed(column.decimal)));
            }
        }
        let arrangement_column = proposal.column_of(Key::Arrangement);
        // Blocks may also stand side by side, each under its arrangement.
        let headed = proposal.column_of(Key::HotOutlet).and_then(|index| header.headings[index].arrangement);
        let mut solver = RowSolver {
            givens: proposal.givens.clone(),
            inputs,
            clocks,
            arrangement: arrangement_column.and(block.listed).or(headed).or(titled),
            arrangement_column,
            replaced,
            fault: proposal.fault.clone(),
            width: proposal.drafts.len(),
            usual_width: proposal.drafts.iter().rposition(|draft| draft.is_full).map_or(0, |last| last + 1),
        };
        solver.fault = solver.fault.take().or(solver.prepare(proposal.has_flow()).err());
        solver
    }

    fn prepare(&mut self, has_flow: bool) -> Result<()> {
        self.replaced.iter().for_each(|&key| self.givens.remove(key));
        self.givens.set(Key::Mode, "measured")?;
        if !has_flow {
            self.givens.set(Key::Partial, true)?;
        }
        if let Some(id) = self.arrangement {
            rearrange(&mut self.givens, id)?;
        }
        if self.givens.has(Key::Arrangement) {
            self.givens.arrangement()?;
        }
        Ok(())
    }

    /// The row's own arrangement: that of its cell, or else its block's.
    pub fn arrangement_of(&self, cells: &[String]) -> Result<Option<&'static str>> {
        let text = self.arrangement_column.map_or("", |index| cell(cells, index));
        if text.is_empty() || text == "\"" {
            return Ok(self.arrangement);
        }
        let is_crossflow = |id: &&str| id.starts_with("crossflow") && text.to_lowercase().starts_with("cross");
        let named =
            arrangement_in_cell(text, true).or_else(|| self.givens.choice(Key::Arrangement).filter(is_crossflow));
        named.map(Some).ok_or_else(|| {
            let message = format!(
                "{} is no arrangement that Entu knows. Write “Counterflow”, “Parallel”, or a name from the form.",
                quoted(text)
            );
            Error::invalid(Key::Arrangement, message)
        })
    }

    /// The row's own outcome; or an error, if the fault is the case's and would stop every row.
    pub fn solve(&mut self, cells: &[String]) -> Result<Result<Solution>> {
        if let Some(fault) = &self.fault {
            let message = format!("This row stands under other headings. {}", fault.message);
            return Ok(Err(Error { message, ..fault.clone() }));
        }
        let outcome = match self.load(cells) {
            Ok(Some(rearranged)) => rearranged.solve_without_steps(),
            Ok(None) => self.givens.solve_without_steps(),
            Err(error) => return Ok(Err(error)),
        };
        match outcome {
            Err(error) if error.code == ErrorCode::Missing => Err(error),
            Err(error) => Ok(Err(error)),
            Ok(mut solution) => {
                let message = "The row has fewer cells than the others, so its columns may have slipped.";
                solution
                    .warnings
                    .extend((cells.len() < self.usual_width).then(|| Warning::new(WarningCode::ShortRow, message)));
                Ok(Ok(solution))
            }
        }
    }

    /// Sets the row's readings. It gives a copy if the row's arrangement is not the block's.
    fn load(&mut self, cells: &[String]) -> Result<Option<Givens>> {
        let refused = |message: String| Err(Error::new(ErrorCode::Invalid, message));
        if cells.iter().skip(self.width).any(|cell| !cell.is_empty()) {
            return refused("The row has more cells than the header, so its columns may have slipped.".into());
        }
        if let Some(label) = cells.iter().find(|cell| !cell.is_empty()).filter(|cell| names_summary(cell)) {
            return refused(format!("{} sums up other rows; it is not a run.", quoted(label)));
        }
        for input in &self.inputs {
            input.read(cell(cells, input.index), &mut self.givens)?;
        }
        let Some(id) = self.arrangement_of(cells)?.filter(|&id| Some(id) != self.arrangement) else { return Ok(None) };
        let mut givens = self.givens.clone();
        rearrange(&mut givens, id)?;
        Ok(Some(givens))
    }

    /// A row's readings as a case would state them.
    pub fn values<'a>(&'a self, cells: &'a [String]) -> impl Iterator<Item = (Key, String)> + 'a {
        let value = |input: &Input| {
            let text = cell(cells, input.index);
            let typed = read_number(text, Some(input.decimal));
            let stated = typed.map(|typed| {
                with_unit(&shortest(typed.value), if typed.unit.is_empty() { &input.symbol } else { &typed.unit })
            });
            (input.key, stated.unwrap_or_else(|_| text.into()))
        };
        let tube_side = self.givens.choice(Key::TubeSide).map(|side| (Key::TubeSide, side.to_string()));
        self.inputs.iter().map(value).chain(tube_side)
    }
}

impl Input {
    fn read(&self, cell: &str, givens: &mut Givens) -> Result<()> {
        if cell.is_empty() {
            return Err(Error::missing(self.key, format!("{} is empty.", self.name)));
        }
        let mut read = || {
            let typed = read_number(cell, Some(self.decimal))?;
            let unit = if typed.unit.is_empty() { self.unit } else { Unit::read(&typed.unit, self.key.kind())? };
            givens.set_in(self.key, typed.value, unit)
        };
        read().map_err(|error: Error| Error {
            message: format!("{}: {}", self.name, error.message),
            ..error.at(self.key)
        })
    }
}

/// The options of the case's arrangement do not carry over to another.
fn rearrange(givens: &mut Givens, id: &str) -> Result<()> {
    if givens.choice(Key::Arrangement) != Some(id) {
        Key::OPTIONS.iter().filter(|&&key| key != Key::TubeSide).for_each(|&key| givens.remove(key));
    }
    givens.set(Key::Arrangement, id)
}
