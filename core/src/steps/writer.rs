//! What every part of the worked solution is written from.

use crate::case::Givens;
use crate::problem::Problem;
use crate::sheet::Sheet;
use crate::sheet::for_side;
use crate::side::Side;
use crate::solution::Solution;
use crate::solve::{Rule, Solved};

pub(super) const SPAN: &str = "(T_h,in - T_c,in)";

/// A stream's change of temperature, as a positive number.
pub(super) fn change(side: Side) -> &'static str {
    side.pick("(T_h,in - T_h,out)", "(T_c,out - T_c,in)")
}

pub(super) struct Writer<'a> {
    pub sheet: Sheet,
    pub givens: &'a Givens,
    pub problem: &'a Problem,
    pub rules: &'a [Rule],
    pub solved: &'a Solved,
    pub solution: &'a Solution,
}

impl Writer<'_> {
    /// A line for one stream, in a step with this title.
    pub fn for_side(&mut self, title: &str, side: Side, symbol: &str, formula: &str) {
        self.sheet.step(title).derive(&for_side(symbol, side), &for_side(formula, side));
    }
}
