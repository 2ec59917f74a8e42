//! Which results the page shows for a problem, and where.

use serde::Serialize;

use super::outputs::{OUTPUTS, Output};
use super::state::State;
use crate::case::Key;
use crate::side::Side;
use crate::solve::{Mode, Problem, Solution};
use crate::units::significant;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Place {
    Headline,
    Line,
    Shares,
    More,
}

#[derive(Clone, Debug, Serialize)]
pub struct Shown {
    pub key: &'static str,
    pub label: String,
    pub text: String,
    pub unit: &'static str,
    pub place: Place,
}

/// The answers that this problem asks for, the most wanted first.
pub(super) fn headline(problem: &Problem, solution: &Solution) -> Vec<&'static Output> {
    let inputs = &problem.inputs;
    let mut wanted: Vec<&str> = Vec::new();
    for side in Side::BOTH.into_iter().filter(|_| problem.mode != Mode::Measured) {
        let keys = side.keys();
        if !inputs.changes_phase(side) && inputs.first_of(&[keys.flow, keys.capacity_rate]).is_none() {
            wanted.push(if solution.stream(side).flow.is_some() { keys.flow } else { keys.capacity_rate }.name());
        }
        wanted.extend((!inputs.has(keys.pressure)).then_some(keys.inlet.name()));
    }
    match problem.mode {
        _ if problem.is_dimensionless() => wanted.extend(["effectiveness", "ntu", "f"]),
        Mode::Performance => {
            wanted.extend(["effectiveness", "duty", "hot.outlet", "cold.outlet", "hot.flow", "cold.flow", "lmtd"]);
        }
        Mode::Design => {
            wanted.splice(0..0, ["area", "areaWithMargin", "tube.count", "tube.length", "ua"]);
            wanted.extend(["ntu", "duty", "effectiveness", "hot.outlet", "cold.outlet", "lmtd"]);
        }
        Mode::Measured => wanted.extend([
            if solution.u.is_some() { "u" } else { "ua" },
            "fouling",
            "cleanliness",
            "duty",
            "imbalance",
            "effectiveness",
            "ntu",
        ]),
    }
    let is_found = |output: &&Output| match Key::named(output.key) {
        Some(key) if inputs.has(key) => false,
        Some(key) if key.side().is_some_and(|side| key == side.keys().outlet && inputs.changes_phase(side)) => false,
        _ => (output.of)(solution).is_some(),
    };
    let mut found: Vec<&Output> = Vec::new();
    for output in wanted.into_iter().filter_map(Output::named).filter(is_found) {
        if found.len() < 4 && !found.iter().any(|other| other.key == output.key) {
            found.push(output);
        }
    }
    found
}

fn place(output: &Output, problem: &Problem) -> Place {
    let (inputs, key) = (&problem.inputs, Key::named(output.key));
    let side = key.and_then(Key::side);
    match output.key.rsplit('.').next().unwrap_or("") {
        _ if output.key.starts_with("shares.") => Place::Shares,
        _ if key.is_some_and(|key| inputs.has(key)) => Place::More,
        "outlet" if side.is_some_and(|side| inputs.changes_phase(side)) => Place::More,
        "ua" if problem.mode == Mode::Performance => Place::More,
        "maxDuty" | "approach" if problem.mode == Mode::Measured => Place::More,
        "capacityRate" | "density" | "deltaT1" | "deltaT2" | "p" | "r" => Place::More,
        _ => Place::Line,
    }
}

pub(super) fn show(state: &State, problem: &Problem, solution: &Solution) -> Vec<Shown> {
    let headline = headline(problem, solution);
    let rest = OUTPUTS.iter().filter(|output| !headline.iter().any(|first| first.key == output.key));
    let placed = headline
        .iter()
        .map(|&output| (output, Place::Headline))
        .chain(rest.map(|output| (output, place(output, problem))));
    let shown = |(output, place): (&Output, Place)| {
        (output.of)(solution)?;
        let unit = output.symbol(state);
        Some(Shown {
            key: output.key,
            label: label(output, problem, solution),
            text: significant(output.value(solution, unit)?, 4),
            unit,
            place,
        })
    };
    placed.filter_map(shown).collect()
}

/// What stands in for the results while there are none, so that the page keeps its shape.
pub(super) fn placeholders(state: &State) -> Vec<Shown> {
    let headline = match state.get(Key::Mode.name()) {
        Some("design") => ["area", "ua", "ntu", "duty"],
        Some("measured") => ["u", "duty", "imbalance", "effectiveness"],
        _ => ["effectiveness", "duty", "hot.outlet", "cold.outlet"],
    };
    let line = ["ntu", "cr", "maxDuty", "lmtd", "f", "approach"].into_iter().filter(|key| !headline.contains(key));
    let blank = |(key, place): (&str, Place)| {
        let output = Output::named(key)?;
        Some(Shown {
            key: output.key, label: output.label.into(), text: "—".into(), unit: output.symbol(state), place
        })
    };
    headline
        .map(|key| (key, Place::Headline))
        .into_iter()
        .chain(line.map(|key| (key, Place::Line)))
        .filter_map(blank)
        .collect()
}

fn label(output: &Output, problem: &Problem, solution: &Solution) -> String {
    let Some((key, side)) = Key::named(output.key).and_then(|key| Some((key, key.side()?))) else {
        let is_on_tubes = output.key == "u" && solution.shares.is_some() && problem.inputs.has(Key::InnerDiameter);
        return if is_on_tubes { "U, on the outer area" } else { output.label }.into();
    };
    match problem.inputs.changes_phase(side) {
        true if key == side.keys().flow => side.pick("Condensing flow", "Boiling flow").into(),
        true if key == side.keys().inlet => side.pick("Condenses at", "Boils at").into(),
        false if key == side.keys().capacity_rate => {
            format!("{} ({})", output.label, if solution.min_side == Some(side) { "Cmin" } else { "Cmax" })
        }
        _ => output.label.into(),
    }
}
