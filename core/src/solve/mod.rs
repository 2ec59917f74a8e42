//! From checked inputs to a solution.

mod balance;
mod exchange;
mod flow_search;
mod inside;
mod measured;
mod refusals;
mod slips;
mod solution;
mod stream;
mod surface;
mod wall;
mod warnings;

use crate::arrangement::Arrangement;
use crate::case::{Case, Inputs, Key};
use crate::error::{Error, Result};
use crate::relations::{Model, Relation};
use crate::side::Side;
use crate::steps;
pub(crate) use balance::{End, Link, Move};
pub(crate) use inside::{Inside, inside};
pub(crate) use slips::slips;
pub use solution::{Prediction, Shares, Solution, Stream, Tubes, Uncertainty};
pub(crate) use warnings::LOW_F;

/// Solves a case for whatever it leaves out.
///
/// # Errors
/// A value that cannot be read, too little or contradictory information, or a target out of reach. See
/// [`ErrorCode`](crate::ErrorCode).
pub fn solve(case: &Case) -> Result<Solution> {
    let problem = Problem::new(Inputs::read(case)?)?;
    let solved = problem.solve_and_review()?;
    let steps = steps::write(&problem, &solved).iter().map(steps::Worked::to_step).collect();
    Ok(Solution { steps, ..solved.solution })
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    Performance,
    Design,
    Measured,
}

#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub inputs: Inputs,
    pub mode: Mode,
    pub arrangement: Arrangement,
    pub model: Model,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Solved {
    pub solution: Solution,
    /// How it was reached, for the worked solution.
    pub moves: Vec<Move>,
    /// Another capacity rate that fits the same givens.
    pub second_capacity: Option<(Side, f64)>,
}

impl Problem {
    pub fn new(inputs: Inputs) -> Result<Problem> {
        let arrangement = Arrangement::from_inputs(&inputs)?;
        let mode = match inputs.choice(Key::Mode) {
            Some(index) => [Mode::Performance, Mode::Design, Mode::Measured][index],
            None if inputs.has(Key::Ntu) || surface::Surface::read(&inputs)?.ua.is_some() => Mode::Performance,
            None => Mode::Design,
        };
        Ok(Problem { inputs, mode, arrangement, model: arrangement.model() })
    }

    pub fn with_arrangement(&self, arrangement: Arrangement) -> Problem {
        Problem { inputs: self.inputs.clone(), mode: self.mode, arrangement, model: arrangement.model() }
    }

    pub fn is_dimensionless(&self) -> bool {
        [Key::Ntu, Key::Cr].iter().any(|key| self.inputs.has(*key) || self.inputs.blanks.contains(key))
            && self.dimensional_key().is_none()
    }

    fn dimensional_key(&self) -> Option<Key> {
        let sizes = [Key::Ua, Key::U, Key::Area, Key::Duty, Key::Approach];
        Key::ALL.into_iter().find(|&key| self.inputs.has(key) && (key.side().is_some() || sizes.contains(&key)))
    }

    /// The numbers alone.
    pub fn solve(&self) -> Result<Solved> {
        if self.is_dimensionless() {
            return self.solve_dimensionless();
        }
        if let (Some(pure), Some(other)) = (self.inputs.first_of(&[Key::Ntu, Key::Cr]), self.dimensional_key()) {
            let message = format!(
                "NTU and Cr are for a problem with no streams, and this one has the {}. Give one kind or the other.",
                other.phrase()
            );
            return Err(Error::invalid(pure, message));
        }
        if self.mode == Mode::Measured { measured::solve(self) } else { exchange::solve(self) }
    }

    /// The numbers with their warnings.
    pub fn solve_and_review(&self) -> Result<Solved> {
        let mut solved = self.solve()?;
        solved.solution.warnings = warnings::review(self, &solved);
        Ok(solved)
    }

    /// The relation that a solution lies on; none if both streams change phase.
    pub fn relation(&self, solution: &Solution) -> Option<Relation<'_>> {
        Some(self.model.at(solution.cr?, solution.min_side?))
    }

    fn solve_dimensionless(&self) -> Result<Solved> {
        let inputs = &self.inputs;
        let cr = inputs
            .number(Key::Cr)
            .ok_or_else(|| Error::missing(Key::Cr, "Give the capacity ratio Cr, from 0 to 1."))?;
        let relation = self.model.at(cr, inputs.side(Key::MinSide));
        let (operation, moves) = match (inputs.number(Key::Ntu), inputs.number(Key::Effectiveness)) {
            (Some(ntu), target) => {
                let operation = exchange::Operation::rated(relation, ntu);
                if let Some(target) = target {
                    refusals::check_agreement(inputs, Key::Effectiveness, target, operation.transfer.effectiveness)?;
                }
                (operation, vec![Move::Rate])
            }
            (None, Some(target)) => {
                (exchange::Operation::sized(self, relation, target, None, Key::Effectiveness)?, vec![])
            }
            (None, None) if self.mode == Mode::Design || inputs.blanks.contains(&Key::Effectiveness) => {
                return Err(Error::missing(Key::Effectiveness, "Give the effectiveness to reach, or an NTU."));
            }
            (None, None) => return Err(Error::missing(Key::Ntu, "Give the NTU, or an effectiveness to reach.")),
        };
        Ok(Solved { solution: operation.solution(None), moves, second_capacity: None })
    }
}
