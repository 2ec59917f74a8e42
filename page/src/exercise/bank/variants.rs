//! Draws and solves the variants of a bank.

use std::collections::BTreeSet;

use entu_core::Worked;
use entu_core::units::{Kind, Unit};

use crate::exercise::draw::{Draws, read_seed, with_exercise_properties};
use crate::exercise::question::Question;
use crate::exercise::slips::Mistakes;
use crate::exercise::tolerance::Tolerance;
use crate::outputs::Output;
use crate::screen::Screen;
use crate::state::State;

/// It keeps a file within what course sites accept, and the wait short.
const MOST_VARIANTS: usize = 1000;
/// After this many seeds in a row that only repeat earlier numbers, the ranges are taken to be used up.
const MOST_REPEATS: usize = 200;
/// A seed that finds no case has cost hundreds of solutions, so few are put up with.
const MOST_FAILURES: usize = 5;

/// Variants of one exercise, no two alike.
#[derive(Debug)]
pub struct Bank {
    pub(super) title: String,
    pub(super) variants: Vec<Variant>,
    wanted: usize,
    varies: bool,
}

#[derive(Debug)]
pub(super) struct Variant {
    /// Its seed: the exercise opens on the same numbers with it.
    pub number: u64,
    pub problem: String,
    /// One for each question of the exercise, in the same order in every variant.
    pub parts: Vec<Part>,
    pub steps: Vec<Worked>,
}

#[derive(Debug)]
pub(super) struct Part {
    pub question: Question,
    pub kind: Kind,
    /// The tolerance in words.
    pub rule: String,
    pub right: Band,
    /// Wrong answers, each with the advice on it.
    pub slips: Vec<(Band, String)>,
}

/// The answers that count as one value, in the question's unit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Band {
    pub value: f64,
    pub margin: f64,
}

impl Bank {
    /// Up to `count` variants, from the seed `first` on. Both are as the teacher typed them.
    pub fn new(state: &State, count: &str, first: &str) -> Result<Bank, String> {
        let wanted = count.trim().parse().ok().filter(|count| (1..=MOST_VARIANTS).contains(count)).ok_or(format!(
            "Ask for 1 to {MOST_VARIANTS} variants at a time. For more, make another file from a later first number."
        ))?;
        let first = read_seed(first.trim()).ok_or("The first problem number must be a whole number, such as 1.")?;
        let own = Screen::new(with_exercise_properties(state.clone()));
        if let Some(error) = own.analysis.errors().first() {
            return Err(format!("The case has no answer yet. {}", error.message));
        }
        let questions = own.questions();
        let draws = Draws::of(state);
        let variants = match &draws {
            Some(draws) => draw_variants(draws, &questions, first, wanted),
            None => Variant::of(&own, first, &questions).into_iter().collect(),
        };
        if variants.is_empty() || questions.is_empty() {
            return Err("No variant could be made. Narrow the ranges, and ask for at least one result.".into());
        }
        let title = state.get("title").map(str::trim).filter(|title| !title.is_empty());
        Ok(Bank { title: title.unwrap_or("Heat exchanger problem").into(), variants, wanted, varies: draws.is_some() })
    }

    /// What it holds, for the teacher.
    pub fn summary(&self) -> String {
        let made = match self.variants.as_slice() {
            [first, .., last] => {
                format!("{} variants, numbered {} to {}.", self.variants.len(), first.number, last.number)
            }
            _ => "1 variant.".into(),
        };
        match (self.variants.len() < self.wanted, self.varies) {
            (false, _) => made,
            (true, true) => format!("{made} These ranges gave no more that differ and solve."),
            (true, false) => format!("{made} For more, give some numbers a range."),
        }
    }

    pub(super) fn name_of(&self, variant: &Variant) -> String {
        format!("{}, no. {}", self.title, variant.number)
    }
}

fn draw_variants(draws: &Draws, questions: &[Question], first: u64, wanted: usize) -> Vec<Variant> {
    let (mut variants, mut seen) = (Vec::new(), BTreeSet::new());
    let (mut repeats, mut failures) = (0, 0);
    for seed in first.. {
        if variants.len() == wanted || repeats == MOST_REPEATS || failures == MOST_FAILURES {
            break;
        }
        let Some(screen) = draws.for_seed(seed).map(Screen::new) else {
            failures += 1;
            continue;
        };
        match seen.insert(screen.problem()).then(|| Variant::of(&screen, seed, questions)).flatten() {
            Some(variant) => {
                variants.push(variant);
                (repeats, failures) = (0, 0);
            }
            None => repeats += 1,
        }
    }
    variants
}

impl Variant {
    /// None if these numbers leave a question without an answer.
    fn of(screen: &Screen, number: u64, questions: &[Question]) -> Option<Variant> {
        let solution = screen.solution()?;
        let tolerance = Tolerance::of(&screen.state, solution);
        let mistakes = Mistakes::of(&screen.analysis, solution);
        let part = |question: &Question| {
            let output = Output::named(question.key)?;
            let unit = Unit::named(question.unit, output.kind);
            let band = |si: f64, margin: f64| Band {
                value: unit.express(si),
                margin: unit.express(si + margin) - unit.express(si),
            };
            let right = (output.of)(solution)?;
            let slips = mistakes.answers(output, tolerance).into_iter();
            Some(Part {
                question: question.clone(),
                kind: output.kind,
                rule: tolerance.rule(output),
                right: band(right, tolerance.margin(output, right, solution)),
                slips: slips.map(|wrong| (band(wrong.value, wrong.margin), wrong.slip.advice())).collect(),
            })
        };
        let parts = questions.iter().map(part).collect::<Option<_>>()?;
        Some(Variant { number, problem: screen.problem(), parts, steps: screen.analysis.steps() })
    }
}
