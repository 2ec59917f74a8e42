//! Each result as it is shown: its words, its number and its place.

use entu_core::text::capitalised;
use entu_core::units::Unit;
use entu_core::{Analysis, Key, Mode, Solution};
use serde::Serialize;

use super::effort::Effort;
use super::headline::{awaited, headline, is_evident};
use crate::outputs::{OUTPUTS, Output, Place};
use crate::state::State;

/// The line below the headline, as it stands while there is no answer.
const AWAITED_LINE: [&str; 6] = ["ntu", "cr", "maxDuty", "lmtd", "f", "approach"];

/// Results that say little unless the exchanger has zones.
const OF_ZONES: [&str; 6] = ["pinch", "saturation", "superheat", "subcooling", "inletQuality", "outletQuality"];

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export, export_to = "results.ts", optional_fields))]
pub struct Shown {
    pub key: &'static str,
    pub label: String,
    /// A shorter name, where a heading says the rest.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub caption: Option<String>,
    pub text: String,
    pub unit: &'static str,
    pub place: Place,
}

/// The units that a result can be shown in. A part has no choice of its own.
pub fn result_units(name: &str) -> Vec<&'static str> {
    let Some(&Output { kind, part: None, .. }) = Output::named(name) else { return Vec::new() };
    kind.symbols().iter().copied().filter(|symbol| Unit::named(symbol, kind).kind == kind).collect()
}

/// The results of an answer, the headline first.
pub(crate) fn show(state: &State, analysis: &Analysis, solution: &Solution, effort: Effort) -> Vec<Shown> {
    let headline = headline(analysis, solution);
    let first = headline.iter().filter_map(|output| shown(output, Place::Headline, state, analysis, solution));
    let rest = OUTPUTS
        .iter()
        .filter(|output| (output.of)(solution).is_some() && !headline.iter().any(|first| first.key == output.key))
        .map(|output| (output, place(output, analysis, solution)))
        .filter(|&(_, place)| place != Place::More || effort == Effort::Whole)
        .filter_map(|(output, place)| shown(output, place, state, analysis, solution));
    first.chain(rest).collect()
}

/// Without an answer: what is known, and dashes for the main results that are not.
pub(super) fn show_awaiting(state: &State, analysis: &Analysis) -> Vec<Shown> {
    let headline = awaited(analysis);
    let known = analysis.known();
    let place_of = |output: &Output| match known {
        _ if headline.contains(&output.key) => Some(Place::Headline),
        _ if AWAITED_LINE.contains(&output.key) => Some(Place::Line),
        Some(known) => (output.of)(known).map(|_| place(output, analysis, known)),
        None => None,
    };
    let first = headline.into_iter().filter_map(Output::named);
    let rest = OUTPUTS.iter().filter(|output| !headline.contains(&output.key));
    let or_dash = |output: &Output| {
        let place = place_of(output)?;
        known.and_then(|known| shown(output, place, state, analysis, known)).or_else(|| {
            let (label, unit) = (output.label.into(), output.symbol(state));
            Some(Shown { key: output.key, label, caption: None, text: "—".into(), unit, place })
        })
    };
    first.chain(rest).filter_map(or_dash).collect()
}

fn shown(output: &Output, place: Place, state: &State, analysis: &Analysis, solution: &Solution) -> Option<Shown> {
    let unit = output.symbol(state);
    let caption = match output.part {
        Some(part) => Some(part.caption.into()),
        None if matches!(place, Place::Hot | Place::Cold) => {
            output.label.split_once(' ').map(|(_stream, rest)| capitalised(rest))
        }
        None => None,
    };
    let text = output.text(solution, unit)?;
    Some(Shown { key: output.key, label: label(output, analysis, solution), caption, text, unit, place })
}

fn place(output: &Output, analysis: &Analysis, solution: &Solution) -> Place {
    let has_dimensions = solution.geometry.is_some();
    let is_evident = is_evident(output, analysis, solution);
    let (has_zones, is_batch) = (solution.zones.is_some(), solution.time.is_some());
    let name = output.key.rsplit('.').next().unwrap_or("");
    match output.place {
        Place::Hot | Place::Cold if has_dimensions => output.place,
        Place::Hot | Place::Cold if name == "velocity" && !is_evident => Place::Line,
        Place::Hot | Place::Cold => Place::More,
        Place::Line => {
            let is_minor = match name {
                _ if is_evident => true,
                "ua" => analysis.mode() == Mode::Performance || has_dimensions,
                "maxDuty" | "approach" => analysis.mode() == Mode::Measured || has_dimensions || has_zones || is_batch,
                "cp" | "latentHeat" => has_dimensions || has_zones || is_batch,
                "count" | "roundedCount" if is_double_pipe(solution) => true,
                "roundedCount" => (output.of)(solution) == solution.tube.as_ref().and_then(|tubes| tubes.count),
                _ if OF_ZONES.contains(&name) => !has_zones || (output.of)(solution) == Some(0.0),
                _ => false,
            };
            if is_minor { Place::More } else { Place::Line }
        }
        place => place,
    }
}

fn is_double_pipe(solution: &Solution) -> bool {
    solution.geometry.is_some_and(|dimensions| dimensions.legs.is_some())
}

fn label(output: &Output, analysis: &Analysis, solution: &Solution) -> String {
    let givens = analysis.givens();
    let Some((key, side)) = Key::named(output.key).and_then(|key| Some((key, key.side()?))) else {
        let is_built_on_tubes = solution.shares.is_some() && givens.has(Key::InnerDiameter);
        let is_inner = givens.choice(Key::AreaBasis) == Some("inner") || !givens.has(Key::OuterDiameter);
        return match output.key {
            "u" if is_built_on_tubes && is_inner => "U, on the inner area",
            "u" if is_built_on_tubes => "U, on the outer area",
            "tube.count" if is_double_pipe(solution) => "Legs",
            "area" if solution.available_area.is_some() => "Area needed",
            "duty" if solution.time.is_some() => "Mean duty",
            "lmtd" if solution.zones.is_some() => "Weighted LMTD",
            "effectiveness" if solution.zones.is_some() => "Overall ε (duty / maximum duty)",
            _ => output.label,
        }
        .into();
    };
    let keys = side.keys();
    let (changes_phase, is_batch) = (givens.changes_phase(side), solution.stream(side).mass.is_some());
    let keeps_temperature = changes_phase && solution.zones.is_none();
    if key == keys.capacity_rate && !changes_phase && solution.min_side.is_some() {
        return format!("{} ({})", output.label, if solution.min_side == Some(side) { "Cmin" } else { "Cmax" });
    }
    match key {
        _ if key == keys.flow && keeps_temperature => side.pick("Condensing flow", "Boiling flow"),
        _ if key == keys.inlet && keeps_temperature => side.pick("Condenses at", "Boils at"),
        _ if key == keys.saturation && !keeps_temperature => side.pick("Condenses at", "Boils at"),
        _ if key == keys.inlet && is_batch => "Batch at the start",
        _ if key == keys.outlet && is_batch => "Batch at the end",
        _ if key == keys.outlet && solution.time.is_some() => side.pick("Mean hot outlet", "Mean cold outlet"),
        _ => output.label,
    }
    .into()
}
