//! Givens that play no part: those that were never read.

use crate::case::Givens;
use crate::error::{Warning, WarningCode};
use crate::key::Key;
use crate::problem::Problem;
use crate::solve::Solved;
use crate::text::listed;

pub(super) fn review(givens: &Givens, problem: &Problem, solved: &Solved) -> Vec<Warning> {
    let unused = givens.keys().filter(|&key| !problem.used.contains(key) && !solved.used.contains(key));
    // A change of kind may leave many dimensions behind, so they share one warning.
    let (dimensions, others): (Vec<Key>, Vec<Key>) =
        unused.partition(|&key| key.is_geometry() && key != Key::MaxLength && solved.hardware.is_some());
    let of_dimensions = dimensions.first().map(|first| {
        let names = listed(dimensions.iter().map(|key| format!("“{}”", key.label())), "and");
        let verb = if dimensions.len() == 1 { "plays" } else { "play" };
        Warning::new(WarningCode::Unused, format!("{names} {verb} no part in this exchanger.")).at(first)
    });
    let warning = |key: Key| {
        Warning::new(WarningCode::Unused, format!("The {} plays no part in this problem.", key.phrase())).at(key)
    };
    of_dimensions.into_iter().chain(others.into_iter().map(warning)).collect()
}
