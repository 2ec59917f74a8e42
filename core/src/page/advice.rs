//! Advice, computed from the case in hand.

use crate::arrangement::Arrangement;
use crate::relations::{MAX_NTU, Textbook, Transfer};
use crate::solve::{Mode, Problem, Solution};
use crate::units::significant;

const SMALL_NTU: f64 = 0.2;
/// Area is past useful return when doubling it gains less than this.
const USEFUL_GAIN: f64 = 0.05;
/// A smaller difference between arrangements is not worth a sentence.
const NOTICEABLE: f64 = 0.01;

pub(super) fn band(effectiveness: f64) -> &'static str {
    match effectiveness {
        ..0.4 => "low",
        ..=0.7 => "moderate",
        ..=0.9 => "good",
        _ => "very high",
    }
}

fn percent(share: f64) -> String {
    if share < 0.001 { "less than 0.1 %".into() } else { format!("{} %", significant(100.0 * share, 2)) }
}

pub(super) fn advice(problem: &Problem, solution: &Solution) -> String {
    let (Some(relation), Some(ntu), Some(effectiveness)) =
        (problem.relation(solution), solution.ntu, solution.effectiveness)
    else {
        return "Both streams keep their temperatures, so the duty is in proportion to the area.".into();
    };
    if solution.duty == Some(0.0) || effectiveness == 0.0 {
        return String::new();
    }
    let mut sentences = Vec::new();
    if !problem.is_dimensionless() {
        sentences.push(match relation.cr > 0.999 {
            true => "The streams are balanced, so neither limits alone.".into(),
            false => format!("The {} stream limits this exchanger.", relation.min_side.name()),
        });
    }
    let gain = relation.effectiveness((2.0 * ntu).min(MAX_NTU)) / effectiveness - 1.0;
    let area = match gain {
        ..-1e-9 => format!("Twice the area would lower the duty by {}", percent(-gain)),
        ..USEFUL_GAIN => {
            format!("The area is past useful return: twice as much would raise the duty by {}", percent(gain))
        }
        _ => format!("Twice the area would raise the duty by {}", percent(gain)),
    };
    let counterflow = Arrangement::Counterflow.model();
    let is_counterflow = matches!(relation.textbook(), Some(Textbook::Counterflow | Textbook::OneStream));
    let (benefit, phrase) = match problem.mode {
        Mode::Design => (1.0 - Transfer::of(effectiveness).counterflow_ntu(relation.cr) / ntu, ["need", "less area"]),
        _ => (
            counterflow.at(relation.cr, relation.min_side).effectiveness(ntu) / effectiveness - 1.0,
            ["give", "more at this size"],
        ),
    };
    sentences.push(match !is_counterflow && benefit >= NOTICEABLE {
        true => format!("{area}; counterflow would {} {} {}.", phrase[0], percent(benefit), phrase[1]),
        false => format!("{area}."),
    });
    if ntu < SMALL_NTU {
        sentences.push(format!(
            "With NTU below {SMALL_NTU} it is small for these flows, and the arrangement hardly matters."
        ));
    }
    sentences.join(" ")
}
