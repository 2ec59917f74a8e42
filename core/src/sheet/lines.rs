//! Lays out lines of working. Every number printed is the solver's own; a formula is evaluated only to choose how
//! many digits its operands need for the line to come out on a pocket calculator.

use super::expression::Expression;
use super::typeset::Printed;
use super::worked::{Line, Worked};
use crate::side::Side;
use crate::text::{rounded, significant};
use crate::units::{Kind, System, Unit};

const DIGITS: usize = 5;
const MOST_DIGITS: usize = 14;

/// Units make a longer line hard to read.
const MOST_OPERANDS_WITH_UNITS: usize = 3;

/// Writes a formula for one stream: `#` is its subscript, and `@` the other's.
pub(crate) fn for_side(formula: &str, side: Side) -> String {
    formula.replace('#', side.pick("h", "c")).replace('@', side.pick("c", "h"))
}

pub(crate) struct Sheet {
    pub system: System,
    /// Each symbol's value and unit, in the coherent units of the system.
    values: Vec<(String, f64, &'static str)>,
    pub steps: Vec<Worked>,
    /// What the steps begun from now on fold under.
    pub group: Option<String>,
}

impl Sheet {
    pub fn new(system: System) -> Self {
        Sheet { system, values: Vec::new(), steps: Vec::new(), group: None }
    }

    pub fn set(&mut self, symbol: &str, si: Option<f64>, kind: Kind) {
        let unit = kind.coherent_symbol(self.system);
        self.values.retain(|(name, ..)| name != symbol);
        let shown = si.map(|si| Unit::named(unit, kind).express(si)).filter(|shown| shown.is_finite());
        self.values.extend(shown.map(|shown| (symbol.into(), shown, unit)));
    }

    fn value(&self, symbol: &str) -> Option<(f64, &'static str)> {
        self.values.iter().find(|(name, ..)| name == symbol).map(|&(_, value, unit)| (value, unit))
    }

    /// Whether a line has already given this symbol.
    pub fn has_shown(&self, symbol: &str) -> bool {
        self.steps.iter().flat_map(|step| &step.lines).any(|line| line.symbol == symbol)
    }

    /// Begins a step, unless it is the one already open. A step that gets no line is dropped.
    pub fn step(&mut self, title: &str) -> &mut Self {
        self.steps.pop_if(|step| step.lines.is_empty());
        if self.steps.last().is_none_or(|step| step.title != title) {
            self.steps.push(Worked {
                title: title.into(),
                note: String::new(),
                group: self.group.clone(),
                lines: Vec::new(),
            });
        }
        self
    }

    pub fn note(&mut self, sentence: &str) -> &mut Self {
        if let Some(step) = self.steps.last_mut().filter(|step| !step.note.contains(sentence)) {
            step.note = format!("{} {sentence}", step.note).trim_start().into();
        }
        self
    }

    /// A line with no formula: a value looked up or found numerically, or one converted from `typed`.
    pub fn state(&mut self, symbol: &str, typed: Option<Printed>) -> &mut Self {
        self.push(symbol, None, None, typed)
    }

    /// A line with its formula and numbers. It is left out if one of its quantities is not known.
    pub fn derive(&mut self, symbol: &str, formula: &str) -> &mut Self {
        let formula = Expression::parse(formula);
        let operands: Option<Vec<_>> =
            formula.symbols().into_iter().map(|name| Some((name, self.value(name)?))).collect();
        let (Some(operands), Some((result, _))) = (operands, self.value(symbol)) else { return self };
        let printed_result: f64 = rounded(result, DIGITS);
        let last_digit = 10f64.powi(printed_result.abs().max(1e-300).log10().floor() as i32 + 1 - DIGITS as i32);
        let comes_out = |&digits: &usize| {
            let redone =
                formula.evaluate(&|name| self.value(name).map_or(f64::NAN, |(value, _)| rounded(value, digits)));
            (redone - printed_result).abs() <= last_digit.max(if printed_result == 0.0 { 1e-12 } else { 0.0 })
        };
        let numbers = (DIGITS..=MOST_DIGITS).find(comes_out).map(|digits| {
            let print = |&(name, (value, unit)): &(&str, (f64, &'static str))| {
                let unit = if operands.len() <= MOST_OPERANDS_WITH_UNITS { unit } else { "" };
                (name.to_string(), Printed { number: significant(value, digits), unit })
            };
            operands.iter().map(print).collect()
        });
        if numbers.is_none() {
            self.note(
                "Where no numbers are put in, they differ too little for a calculator; Entu uses a rearranged form.",
            );
        }
        self.push(symbol, Some(formula), numbers, None)
    }

    fn push(
        &mut self,
        symbol: &str,
        formula: Option<Expression>,
        numbers: Option<Vec<(String, Printed)>>,
        typed: Option<Printed>,
    ) -> &mut Self {
        if let (Some((value, unit)), Some(step)) = (self.value(symbol), self.steps.last_mut()) {
            let result = Printed { number: significant(value, DIGITS), unit };
            step.lines.push(Line { symbol: symbol.into(), formula, numbers, typed, result });
        }
        self
    }
}
