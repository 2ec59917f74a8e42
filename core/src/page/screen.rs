//! One state, solved, and everything that the page shows of it.

use serde::Serialize;

use super::catalogue::options_of;
use super::fields::{self, Field};
use super::results::{self, Shown};
use super::schematic::{Schematic, schematic};
use super::{State, advice};
use crate::arrangement::Arrangement;
use crate::case::{Inputs, Key};
use crate::error::{Error, Warning};
use crate::solve::{Problem, Solution, Solved, slips};
use crate::steps::{self, Style};

#[derive(Debug)]
pub struct Screen {
    pub(super) state: State,
    pub(super) inputs: Inputs,
    pub(super) problem: Option<Problem>,
    pub(super) solved: Option<Solved>,
    pub(super) errors: Vec<Error>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct View {
    pub fields: Vec<Field>,
    /// The arrangement's options, each with the values that it may take now.
    pub options: Vec<(&'static str, Vec<String>)>,
    /// Whether a problem with no streams must say which is Cmin.
    pub needs_min_side: bool,
    pub schematic: Option<Schematic>,
    pub errors: Vec<Error>,
    pub warnings: Vec<Warning>,
    pub results: Vec<Shown>,
    pub band: &'static str,
    pub advice: String,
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

    pub fn view(&self) -> View {
        let is_wanted = |key: Key| self.errors.iter().any(|error| error.field.as_deref() == Some(key.name()));
        let shown = Key::ALL.into_iter().filter(|&key| self.state.get(key.name()).is_some() || is_wanted(key));
        let (answer, arrangement) = (self.answer(), Arrangement::from_inputs(&self.inputs).ok());
        View {
            fields: shown.map(|key| fields::show(&self.state, key)).collect(),
            options: options_of(&self.inputs),
            needs_min_side: self
                .state
                .get(Key::Cr.name())
                .and(arrangement)
                .is_some_and(|chosen| chosen.model().tells_streams_apart()),
            schematic: arrangement.map(|arrangement| schematic(arrangement, &self.inputs, self.solution())),
            errors: self.errors.clone(),
            // A slip of units is often why there is no answer.
            warnings: self.solution().map_or_else(|| slips(&self.inputs), |solution| solution.warnings.clone()),
            results: answer.map_or_else(
                || results::placeholders(&self.state),
                |(problem, solution)| results::show(&self.state, problem, solution),
            ),
            band: self.solution().and_then(|solution| solution.effectiveness).map_or("", advice::band),
            advice: answer.map(|(problem, solution)| advice::advice(problem, solution)).unwrap_or_default(),
        }
    }

    pub fn steps(&self) -> Vec<Step> {
        let step = |worked: steps::Worked| Step {
            lines: worked.equations(Style::MathMl),
            title: worked.title,
            note: worked.note,
        };
        self.worked().into_iter().map(step).collect()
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
}
