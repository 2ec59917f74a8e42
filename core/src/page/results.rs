//! The results that the page lists: their names, units and order.

use serde::Serialize;

use super::fields;
use super::state::State;
use crate::case::Key;
use crate::side::Side;
use crate::solve::{Mode, Problem, Solution};
use crate::units::{Kind, Unit, significant};

#[derive(Debug)]
pub(super) struct Output {
    /// The dotted key in what `solve` returns.
    pub key: &'static str,
    pub label: &'static str,
    pub kind: Kind,
    pub of: fn(&Solution) -> Option<f64>,
}

const fn output(key: &'static str, label: &'static str, kind: Kind, of: fn(&Solution) -> Option<f64>) -> Output {
    Output { key, label, kind, of }
}

/// A difference is shown as none if it is so small a share of what it compares. No instrument resolves that: it comes
/// from readings that were computed and then rounded.
fn unless_faint(difference: f64, share: f64) -> Option<f64> {
    Some(if share.abs() < 1e-5 { 0.0 } else { difference })
}

#[rustfmt::skip]
pub(super) const OUTPUTS: [Output; 51] = [
    output("effectiveness", "Effectiveness ε", Kind::Share, |s| s.effectiveness),
    output("duty", "Heat duty", Kind::Power, |s| s.duty),
    output("hot.outlet", "Hot outlet", Kind::Temperature, |s| s.hot.outlet),
    output("cold.outlet", "Cold outlet", Kind::Temperature, |s| s.cold.outlet),
    output("ntu", "NTU", Kind::Number, |s| s.ntu),
    output("cr", "Cr", Kind::Number, |s| s.cr),
    output("maxDuty", "Maximum duty", Kind::Power, |s| s.max_duty),
    output("lmtd", "LMTD", Kind::TemperatureDifference, |s| s.lmtd),
    output("f", "F", Kind::Number, |s| s.f),
    output("approach", "Approach", Kind::TemperatureDifference, |s| s.approach),
    output("ua", "UA", Kind::Conductance, |s| s.ua),
    output("u", "U", Kind::Coefficient, |s| s.u),
    output("cleanU", "Clean U", Kind::Coefficient, |s| s.clean_u),
    output("area", "Area", Kind::Area, |s| s.area),
    output("areaWithMargin", "Area with margin", Kind::Area, |s| s.area_with_margin),
    output("tube.count", "Tubes", Kind::Number, |s| s.tube.as_ref()?.count),
    output("tube.length", "Tube length", Kind::Length, |s| s.tube.as_ref()?.length),
    output("hot.duty", "Hot duty", Kind::Power, |s| s.hot.duty),
    output("cold.duty", "Cold duty", Kind::Power, |s| s.cold.duty),
    output("imbalance", "Imbalance", Kind::Share, |s| unless_faint(s.imbalance?, s.imbalance?)),
    output("fouling", "Fouling", Kind::Resistance, |s| unless_faint(s.fouling?, s.fouling? * s.u?)),
    output("cleanliness", "Cleanliness", Kind::Share, |s| s.cleanliness),
    output("predicted.duty", "Duty if clean", Kind::Power, |s| s.predicted.as_ref()?.duty),
    output("predicted.effectiveness", "ε if clean", Kind::Share, |s| s.predicted.as_ref()?.effectiveness),
    output("uncertainty.duty", "Duty ±", Kind::Power, |s| s.uncertainty.as_ref()?.duty),
    output("uncertainty.ua", "UA ±", Kind::Conductance, |s| s.uncertainty.as_ref()?.ua),
    output("uncertainty.u", "U ±", Kind::Coefficient, |s| s.uncertainty.as_ref()?.u),
    output("uncertainty.fouling", "Fouling ±", Kind::Resistance, |s| s.uncertainty.as_ref()?.fouling),
    output("hot.flow", "Hot flow", Kind::MassFlow, |s| s.hot.flow),
    output("cold.flow", "Cold flow", Kind::MassFlow, |s| s.cold.flow),
    output("hot.cp", "Hot mean cp", Kind::SpecificHeat, |s| s.hot.cp),
    output("cold.cp", "Cold mean cp", Kind::SpecificHeat, |s| s.cold.cp),
    output("hot.capacityRate", "Hot capacity rate", Kind::Conductance, |s| s.hot.capacity_rate),
    output("cold.capacityRate", "Cold capacity rate", Kind::Conductance, |s| s.cold.capacity_rate),
    output("hot.inlet", "Hot inlet", Kind::Temperature, |s| s.hot.inlet),
    output("cold.inlet", "Cold inlet", Kind::Temperature, |s| s.cold.inlet),
    output("hot.pressure", "Hot pressure", Kind::Pressure, |s| s.hot.pressure),
    output("cold.pressure", "Cold pressure", Kind::Pressure, |s| s.cold.pressure),
    output("hot.latentHeat", "Hot latent heat", Kind::LatentHeat, |s| s.hot.latent_heat),
    output("cold.latentHeat", "Cold latent heat", Kind::LatentHeat, |s| s.cold.latent_heat),
    output("hot.density", "Hot density", Kind::Density, |s| s.hot.density),
    output("cold.density", "Cold density", Kind::Density, |s| s.cold.density),
    output("deltaT1", "ΔT at the hot inlet", Kind::TemperatureDifference, |s| s.delta_t1),
    output("deltaT2", "ΔT at the hot outlet", Kind::TemperatureDifference, |s| s.delta_t2),
    output("p", "P", Kind::Number, |s| s.p),
    output("r", "R", Kind::Number, |s| s.r),
    output("shares.hotFilm", "Hot film", Kind::Share, |s| s.shares.as_ref()?.hot_film),
    output("shares.hotFouling", "Hot fouling", Kind::Share, |s| s.shares.as_ref()?.hot_fouling),
    output("shares.wall", "Wall", Kind::Share, |s| s.shares.as_ref()?.wall),
    output("shares.coldFouling", "Cold fouling", Kind::Share, |s| s.shares.as_ref()?.cold_fouling),
    output("shares.coldFilm", "Cold film", Kind::Share, |s| s.shares.as_ref()?.cold_film),
];

impl Output {
    pub fn named(key: &str) -> Option<&'static Output> {
        OUTPUTS.iter().find(|output| output.key == key)
    }

    /// The unit chosen for it, or else that of its field, or else the usual one.
    pub fn symbol(&self, state: &State) -> &'static str {
        let of_field = Key::named(self.key).filter(|&key| key != Key::Effectiveness && state.get(self.key).is_some());
        let symbol =
            of_field.map(|key| fields::symbol_of(state, key)).or_else(|| state.chosen_symbol(self.key, self.kind));
        symbol
            .filter(|symbol| Unit::named(symbol, self.kind).kind == self.kind)
            .unwrap_or(self.kind.usual_symbol(state.system()))
    }

    pub fn value(&self, solution: &Solution, symbol: &str) -> Option<f64> {
        Some(Unit::named(symbol, self.kind).express((self.of)(solution)?))
    }

    pub fn titled(&self, symbol: &str) -> String {
        if symbol.is_empty() { self.label.into() } else { format!("{} ({symbol})", self.label) }
    }
}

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
        "ua" if key.is_none() && inputs.has(Key::Area) => Place::More,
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
