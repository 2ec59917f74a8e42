//! Which question a problem asks. Each is put to the same balance and model.

use super::solved::{Solved, note_missing};
use super::{batch, measured, points, steady, uncertainty};
use crate::problem::{Mode, Problem};
use crate::refusal::{Fault, MissingInput, Purpose};

/// The solution as far as the givens go.
pub(crate) fn solve(problem: &Problem) -> Result<Solved, Fault> {
    let missing = problem.missing.clone().or_else(|| missing_size(problem).filter(|_| !problem.is_partial));
    let mut outcome = solve_in_best_mode(problem);
    note_missing(&mut outcome, missing, problem.is_partial);
    outcome
}

fn missing_size(problem: &Problem) -> Option<Fault> {
    let exchanger = &problem.exchanger;
    let has_size = exchanger.has_size() || problem.ratios.ntu.is_some();
    (problem.mode == Mode::Performance && !problem.is_dimensionless && !has_size).then(|| {
        Fault::from(match exchanger.hardware() {
            Some(hardware) => MissingInput::Needs(hardware.length_key(), Purpose::Given),
            None => MissingInput::Size { has_u: exchanger.has_u(), has_area: exchanger.area.is_some() },
        })
    })
}

fn solve_in_best_mode(problem: &Problem) -> Result<Solved, Fault> {
    let solve = |mode: Mode| match problem.batch_side() {
        Some(side) => batch::solve(problem, side, mode),
        None => steady::solve(problem, mode),
    };
    match problem.mode {
        _ if problem.is_dimensionless => points::solve(problem),
        Mode::Measured => measured::solve(problem).map(|solved| uncertainty::added(problem, solved)),
        _ if !problem.exchanger.has_size() => solve(Mode::Design),
        // Dimensions are checked against a job that is given whole, and rated otherwise.
        mode if problem.is_mode_open && (mode == Mode::Design || problem.exchanger.hardware().is_some()) => {
            if problem.asks_nothing() {
                return solve(Mode::Performance);
            }
            match solve(Mode::Design) {
                Ok(solved) if solved.missing.is_some() => solve(Mode::Performance),
                outcome => outcome,
            }
        }
        mode => solve(mode),
    }
}
