//! Points of a relation: the problem with no streams, and the bare functions.

use super::operation::Operation;
use super::solved::{Rule, Solved};
use crate::arrangement::Arrangement;
use crate::case::Givens;
use crate::error::Error;
use crate::key::Key;
use crate::problem::{Mode, Problem};
use crate::refusal::{Fault, MissingInput, OutOfReach, Purpose, ReadingFault, check_agreement};
use crate::relations::Model;
use crate::side::Side;
use crate::solution::Solution;

pub(super) fn solve(problem: &Problem) -> Result<Solved, Fault> {
    let lacking = |key: Key| MissingInput::Needs(key, Purpose::Point);
    let cr = problem.ratios.cr.ok_or(lacking(Key::Cr))?;
    let relation = problem.model.at(cr, problem.ratios.min_side.unwrap_or(Side::Hot));
    let solved = |solution: Solution, rules: Vec<Rule>| Solved { rules, ..Solved::new(solution, problem.mode) };
    let known = Solution { cr: Some(cr), min_side: Some(relation.min_side), ..Solution::default() };
    match (problem.ratios.ntu, problem.targets.effectiveness) {
        _ if problem.lacks_arrangement => Ok(solved(known, Vec::new())),
        (Some(ntu), target) => {
            let operation = Operation::rated(relation, ntu);
            if let Some(target) = target {
                check_agreement(Key::Effectiveness, target, operation.transfer.effectiveness)?;
            }
            Ok(solved(*operation.solution(None), vec![Rule::Rate]))
        }
        (None, Some(target)) => Ok(solved(
            *Operation::sized(problem.arrangement, relation, target, Key::Effectiveness)?.solution(None),
            Vec::new(),
        )),
        (None, None) => {
            let wanted = if problem.mode == Mode::Design { Key::Effectiveness } else { Key::Ntu };
            Ok(Solved { missing: Some(lacking(wanted).into()), ..solved(known, Vec::new()) })
        }
    }
}

fn checked(key: Key, value: f64) -> Result<f64, Error> {
    key.admit(value).map_err(|requirement| ReadingFault::Outside(key, requirement).word(Default::default()))
}

impl Model {
    /// As [`Arrangement::effectiveness`].
    ///
    /// # Errors
    /// `Invalid` unless 0 ≤ `ntu` ≤ 10,000 and 0 ≤ `cr` ≤ 1.
    pub fn effectiveness(&self, ntu: f64, cr: f64, min_side: Side) -> Result<f64, Error> {
        let (ntu, cr) = (checked(Key::Ntu, ntu)?, checked(Key::Cr, cr)?);
        Ok(self.at(cr, min_side).effectiveness(ntu))
    }

    /// As [`Arrangement::ntu`], but with none where that says why.
    pub fn ntu(&self, effectiveness: f64, cr: f64, min_side: Side) -> Option<f64> {
        self.at(Key::Cr.admit(cr).ok()?, min_side).ntu(Key::Effectiveness.admit(effectiveness).ok()?)
    }
}

impl Arrangement {
    /// The effectiveness at an NTU and a capacity ratio. `min_side` has the smaller capacity rate.
    ///
    /// # Errors
    /// `Invalid` unless 0 ≤ `ntu` ≤ 10,000 and 0 ≤ `cr` ≤ 1.
    pub fn effectiveness(&self, ntu: f64, cr: f64, min_side: Side) -> Result<f64, Error> {
        self.model().effectiveness(ntu, cr, min_side)
    }

    /// The smallest NTU that gives an effectiveness. `min_side` has the smaller capacity rate.
    ///
    /// # Errors
    /// `Invalid` unless both numbers are between 0 and 1. `Unreachable`, with the highest effectiveness, past the
    /// arrangement's limit.
    pub fn ntu(&self, effectiveness: f64, cr: f64, min_side: Side) -> Result<f64, Error> {
        let (effectiveness, cr) = (checked(Key::Effectiveness, effectiveness)?, checked(Key::Cr, cr)?);
        let model = self.model();
        let relation = model.at(cr, min_side);
        relation.ntu(effectiveness).ok_or_else(|| {
            OutOfReach::new(Key::Effectiveness, *self, &relation, effectiveness).word(&Givens::default())
        })
    }
}
