//! One state, solved, and everything that the page shows of it.

use serde::Serialize;

use super::catalogue::options_of;
use super::fields::{self, Field};
use super::results::{self, OUTPUTS, Output, Shown};
use super::schematic::{Schematic, schematic};
use super::{State, advice};
use crate::arrangement::Arrangement;
use crate::case::{Inputs, Key};
use crate::error::{Error, Warning};
use crate::solve::{Problem, Solution, Solved, slips};
use crate::steps::{self, Style};
use crate::units::{Decimal, Unit, read_number, significant};

/// An exercise's answer is right within this share.
const ANSWER_TOLERANCE: f64 = 0.01;

/// A result that becomes an input keeps this many digits, so that the case does not visibly move.
const CARRIED_DIGITS: usize = 7;

#[derive(Debug)]
pub struct Screen {
    pub(super) state: State,
    pub(super) inputs: Inputs,
    pub(super) problem: Option<Problem>,
    pub(super) solved: Option<Solved>,
    pub(super) errors: Vec<Error>,
}

#[derive(Debug, Serialize)]
pub struct View {
    pub fields: Vec<Field>,
    /// The arrangement's options, each with the values that it may take now.
    pub options: Vec<(&'static str, Vec<String>)>,
    pub schematic: Option<Schematic>,
    pub errors: Vec<Error>,
    pub warnings: Vec<Warning>,
    pub results: Vec<Shown>,
    pub band: &'static str,
    pub advice: String,
    pub steps: Vec<Step>,
}

#[derive(Debug, Serialize)]
pub struct Step {
    pub title: String,
    pub note: String,
    /// MathML.
    pub lines: Vec<String>,
}

impl Screen {
    pub fn new(state: State) -> Screen {
        let (inputs, mut errors) = Inputs::read_all(&state.case());
        let problem = if errors.is_empty() {
            Problem::new(inputs.clone()).map_err(|error| errors.push(error)).ok()
        } else {
            None
        };
        let solved =
            problem.as_ref().and_then(|problem| problem.solve_and_review().map_err(|error| errors.push(error)).ok());
        Screen { state, inputs, problem, solved, errors }
    }

    pub fn solution(&self) -> Option<&Solution> {
        self.solved.as_ref().map(|solved| &solved.solution)
    }

    pub(super) fn answer(&self) -> Option<(&Problem, &Solution)> {
        self.problem.as_ref().zip(self.solution())
    }

    fn worked(&self) -> Vec<steps::Worked> {
        self.problem
            .as_ref()
            .zip(self.solved.as_ref())
            .map(|(problem, solved)| steps::write(problem, solved))
            .unwrap_or_default()
    }

    pub fn view(&self, with_steps: bool) -> View {
        let is_wanted = |key: Key| self.errors.iter().any(|error| error.field.as_deref() == Some(key.name()));
        let shown = Key::ALL.into_iter().filter(|&key| self.state.get(key.name()).is_some() || is_wanted(key));
        let step = |worked: steps::Worked| Step {
            lines: worked.equations(Style::MathMl),
            title: worked.title,
            note: worked.note,
        };
        let answer = self.answer();
        View {
            fields: shown.map(|key| fields::show(&self.state, key)).collect(),
            options: options_of(&self.inputs),
            schematic: Arrangement::from_inputs(&self.inputs)
                .ok()
                .map(|arrangement| schematic(arrangement, &self.inputs, self.solution())),
            errors: self.errors.clone(),
            // A slip of units is often why there is no answer.
            warnings: self.solution().map_or_else(|| slips(&self.inputs), |solution| solution.warnings.clone()),
            results: answer.map_or_else(
                || results::placeholders(&self.state),
                |(problem, solution)| results::show(&self.state, problem, solution),
            ),
            band: self.solution().and_then(|solution| solution.effectiveness).map_or("", advice::band),
            advice: answer.map(|(problem, solution)| advice::advice(problem, solution)).unwrap_or_default(),
            steps: if with_steps { self.worked().into_iter().map(step).collect() } else { Vec::new() },
        }
    }

    /// The worked solution, to copy.
    pub fn steps_as_text(&self, as_latex: bool) -> String {
        let step = |(index, worked): (usize, steps::Worked)| {
            if !as_latex {
                let lines = [worked.note.clone()]
                    .into_iter()
                    .filter(|note| !note.is_empty())
                    .chain(worked.equations(Style::Text));
                return format!(
                    "{}. {}\n{}",
                    index + 1,
                    worked.title,
                    lines.map(|line| format!("   {line}\n")).collect::<String>()
                );
            }
            let words = format!("\\item \\textbf{{{}.}} {}", worked.title, worked.note);
            let words = words.replace('ε', "$\\varepsilon$").replace('×', "$\\times$").replace('’', "'");
            format!(
                "{words}\n{}",
                worked.equations(Style::Latex).iter().map(|line| format!("\\[ {line} \\]\n")).collect::<String>()
            )
        };
        let body: String = self.worked().into_iter().enumerate().map(step).collect();
        if as_latex { format!("\\begin{{enumerate}}\n{body}\\end{{enumerate}}\n") } else { body }
    }

    /// Each result that is also a key, as its field would store it. `remembered` text is preferred where it agrees.
    pub fn carried(&self, remembered: &State) -> State {
        let carry = |output: &Output| {
            let (key, value) = (Key::named(output.key)?, (output.of)(self.solution()?)?);
            let agrees = |text: &&str| {
                let given = crate::case::read_value(key, &(*text).into(), self.state.system());
                given.is_ok_and(|given| {
                    given.unit.kind == output.kind && (given.value - value).abs() <= 2e-6 * value.abs()
                })
            };
            let symbol = if key == Key::Effectiveness {
                fields::symbol_of(&self.state, key)
            } else {
                output.symbol(&self.state)
            };
            let fresh = || {
                fields::storable(
                    &significant(Unit::named(symbol, output.kind).express(value), CARRIED_DIGITS),
                    symbol,
                    output.kind,
                )
            };
            Some((output.key.into(), remembered.get(output.key).filter(agrees).map_or_else(fresh, String::from)))
        };
        State(OUTPUTS.iter().filter_map(carry).collect())
    }

    /// Whether an answer to an exercise is right; or why it cannot be read.
    pub fn check_answer(&self, name: &str, text: &str, uses_decimal_comma: bool) -> Result<bool, Error> {
        let Some((output, solution)) = Output::named(name).zip(self.solution()) else { return Ok(false) };
        let by_language = if uses_decimal_comma { Decimal::Comma } else { Decimal::Point };
        let typed = read_number(text, None).or_else(|_| read_number(text, Some(by_language)))?;
        let symbol = output.symbol(&self.state);
        let unit = Unit::read(if typed.unit.is_empty() { symbol } else { &typed.unit }, output.kind)?;
        let is_right = |unit: Unit| {
            let expected = (output.of)(solution).map(|value| unit.express(value)).filter(|_| unit.kind == output.kind);
            expected.is_some_and(|expected| (typed.value - expected).abs() <= ANSWER_TOLERANCE * expected.abs() + 1e-12)
        };
        // ε is as often given as a fraction.
        Ok(is_right(unit)
            || (name == Key::Effectiveness.name() && typed.unit.is_empty() && is_right(Unit::si(output.kind))))
    }
}
