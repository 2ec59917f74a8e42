//! A step of working, and its equations as text.

use super::expression::Expression;
use super::typeset::{Printed, Style};
use crate::solution::Step;

/// One step of a worked solution, before it is typeset.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Worked {
    /// What the step finds.
    pub title: String,
    /// A remark. It may be empty.
    pub note: String,
    /// For a step of detail, the heading that it folds under with its neighbours, such as "Hot film".
    pub group: Option<String>,
    pub(super) lines: Vec<Line>,
}

#[derive(Clone, Debug)]
pub(super) struct Line {
    pub symbol: String,
    pub formula: Option<Expression>,
    pub numbers: Option<Vec<(String, Printed)>>,
    /// The value in the unit that it was given in.
    pub typed: Option<Printed>,
    pub result: Printed,
}

impl Worked {
    /// Its equations, each with the symbol, the formula, the numbers put in, and the result.
    pub fn equations(&self, style: Style) -> Vec<String> {
        let equation = |line: &Line| {
            let mut parts = vec![style.symbol(&line.symbol)];
            parts.extend(line.typed.iter().map(|typed| style.quantity(typed)));
            if let Some(formula) = &line.formula {
                parts.push(style.expression(formula, None));
                let is_worth_showing = !matches!(formula, Expression::Symbol(_));
                let numbers = line.numbers.as_deref().filter(|_| is_worth_showing);
                parts.extend(numbers.map(|numbers| style.expression(formula, Some(numbers))));
            }
            parts.push(style.quantity(&line.result));
            style.equation(&parts)
        };
        self.lines.iter().map(equation).collect()
    }

    pub(crate) fn to_step(&self) -> Step {
        let [text, latex] = [Style::Text, Style::Latex].map(|style| self.equations(style).join("\n"));
        Step { title: self.title.clone(), note: self.note.clone(), text, latex }
    }
}
