//! Gathers the warnings, with those on the answer as a whole.

use super::{arrangement, extremes, hardware, slips, streams, unused};
use crate::case::Givens;
use crate::error::{Remedy, Warning, WarningCode};
use crate::key::Key;
use crate::model::{PropertyBasis, matters};
use crate::problem::Problem;
use crate::side::Side;
use crate::solution::{Regime, Solution};
use crate::solve::{Solved, Unknown};
use crate::text::{listed, significant};
use crate::units::Kind;

const HIGH_IMBALANCE: f64 = 0.05;

pub(crate) fn review(givens: &Givens, problem: &Problem, solved: &Solved) -> Vec<Warning> {
    let solution = &solved.solution;
    let mut warnings = slips::slips(givens);
    if let Some(error) = solved.missing.as_ref().filter(|_| problem.is_partial).map(|missing| missing.word(givens)) {
        warnings.push(Warning {
            field: error.field,
            remedy: error.remedy,
            ..Warning::new(WarningCode::Incomplete, error.message)
        });
    }
    warnings.extend(arrangement::review(problem, solved));
    warnings.extend(of_readings(solution));
    warnings.extend(of_other_solutions(givens, solved));
    for side in Side::BOTH {
        warnings.extend(streams::review(givens, problem, solved, side));
        warnings.extend(extremes::review(givens, problem, solved, side));
    }
    warnings.extend(of_zones(problem, solution));
    warnings.extend(of_margin(problem, solution));
    warnings.extend(hardware::review(givens, problem, solved));
    warnings.extend(of_mean_properties(givens, problem, solved));
    warnings.extend(of_flow_correction(givens, problem, solved));
    // What plays no part yet may do so once the rest is given.
    if solved.missing.is_none() {
        warnings.extend(unused::review(givens, problem, solved));
    }
    warnings
}

fn of_other_solutions(givens: &Givens, solved: &Solved) -> Option<Warning> {
    /// More than a few are the ripples of one answer.
    const MOST_NAMED: usize = 3;
    let (others, solution) = (solved.others.as_ref()?, &solved.solution);
    let key = others.unknown.key();
    let (shown, kind, divisor) = match others.unknown {
        Unknown::Capacity(side) => match solution.stream(side).cp {
            Some(cp) => (solution.stream(side).flow, Kind::MassFlow, cp),
            None => (solution.stream(side).capacity_rate, Kind::Conductance, 1.0),
        },
        Unknown::Saturation(side) => (solution.stream(side).saturation, Kind::Temperature, 1.0),
        Unknown::Inlet(side) => (solution.stream(side).inlet, Kind::Temperature, 1.0),
        Unknown::Duty => (solution.duty, Kind::Power, 1.0),
    };
    let values = others.values.iter().take(MOST_NAMED).map(|value| givens.system().show(value / divisor, kind));
    let message = match others.values.first() {
        Some(other) => {
            let which = if shown < Some(other / divisor) { "lower" } else { "higher" };
            format!("A {} of {} fits too. The {which} one is shown.", key.phrase(), listed(values, "or"))
        }
        None => format!(
            "A whole range of the {} fits, since the streams then come closest where it makes no difference. The value at the edge of that range is shown.",
            key.phrase()
        ),
    };
    Some(Warning::new(WarningCode::SecondSolution, message).at(key))
}

fn of_mean_properties(givens: &Givens, problem: &Problem, solved: &Solved) -> Option<Warning> {
    let of_area = solved.requirement.as_ref().map(|requirement| (requirement.local_over_mean, "the size needed"));
    let of_time = solved.batch.as_ref().map(|batch| (batch.local_over_mean, "the time"));
    let (ratio, what) = of_area.into_iter().chain(of_time).find(|(ratio, _)| matters(*ratio))?;
    let message = format!(
        "Properties are taken at the mean temperatures, but here they change along the way. With local properties, {what} is {} % {}.",
        significant(100.0 * (ratio - 1.0).abs(), 2),
        if ratio > 1.0 { "more" } else { "less" }
    );
    let can_change = givens.has(Key::Properties) && problem.ratios.ntu.or(problem.ratios.cr).is_none();
    let remedy = can_change.then(|| Remedy::new("Use local properties", [(Key::Properties, "local".into())]));
    let warning = Warning { remedy, ..Warning::new(WarningCode::Approximate, message).at(Key::Properties) };
    (problem.basis == PropertyBasis::Mean).then_some(warning)
}

/// A condensing or boiling film is seldom half of the resistance.
fn of_flow_correction(givens: &Givens, problem: &Problem, solved: &Solved) -> Option<Warning> {
    const USUAL_SHARE: f64 = 0.1;
    let side = Side::BOTH.into_iter().find(|&side| problem.streams[side].phase_change().is_some())?;
    let is_halved = problem.exchanger.correction.is_some()
        && problem.exchanger.surface.wall().is_none()
        && !givens.has(Key::HotShare);
    let message = format!(
        "Half of 1/U is taken to be the {} film’s, but its share is usually far less, and U then changes more with the flow. Enter the {}.",
        side.pick("condensing", "boiling"),
        Key::HotShare.phrase()
    );
    let share = givens.system().show(side.pick(USUAL_SHARE, 1.0 - USUAL_SHARE), Kind::Share);
    let remedy = Remedy::new(format!("Use {share}"), [(Key::HotShare, share)]);
    let has_u = solved.rating.as_ref().is_some_and(|rating| rating.u.or(rating.ua).is_some());
    (is_halved && has_u).then(|| Warning::new(WarningCode::Assumed, message).at(Key::HotShare).offering(remedy))
}

fn of_readings(solution: &Solution) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if solution.hot.inlet.is_some() && solution.hot.inlet == solution.cold.inlet {
        warnings.push(Warning::new(WarningCode::EqualInlets, "The inlets are equal, so no heat flows."));
    }
    if let Some(imbalance) = solution.imbalance.filter(|imbalance| imbalance.abs() > HIGH_IMBALANCE) {
        let percent = significant(100.0 * imbalance.abs(), 3);
        let message = format!(
            "The two duties differ by {percent} %. Look for a wrong reading, a loss to the room, or a run that had not settled."
        );
        warnings.push(Warning::new(WarningCode::Imbalance, message));
    }
    if solution.cleanliness.is_some_and(|cleanliness| cleanliness > 1.0 + 1e-6) {
        let message = "The exchanger does better than its clean value. That value is too low for these flows, or a reading is off.";
        warnings.push(Warning::new(WarningCode::NegativeFouling, message));
    }
    warnings
}

fn of_zones(problem: &Problem, solution: &Solution) -> Vec<Warning> {
    let zones = solution.zones.as_deref().unwrap_or_default();
    let mut warnings = Vec::new();
    for side in Side::BOTH {
        let (keys, own_u) = (side.keys(), problem.exchanger.zone_u[side]);
        let with_shared_u = |regime: Regime, own: Option<f64>| {
            own.is_none()
                && zones.iter().any(|zone| {
                    side.pick(&zone.hot, &zone.cold).regime == Some(regime)
                        && zones.iter().filter(|other| other.u == zone.u).count() > 1
                })
        };
        let shared = [(Regime::Vapour, own_u.vapour, keys.vapour_u), (Regime::Liquid, own_u.liquid, keys.liquid_u)];
        if let Some((.., key)) = shared.into_iter().find(|&(regime, own, _)| with_shared_u(regime, own)) {
            let message = format!(
                "One U is taken for the {} stream’s zones. A vapour’s film is far poorer than a {} one, and a liquid’s is poorer too, so those zones take more area than this shows. Give each its own U.",
                side.name(),
                side.pick("condensing", "boiling")
            );
            warnings.push(Warning::new(WarningCode::Assumed, message).at(key));
        }
    }
    if zones.len() > 1 && !problem.model.at(0.5, Side::Hot).has_plain_lmtd() {
        let message = "The zones are taken to lie in series, in overall counterflow, each with this arrangement’s F at its own temperatures. In a real unit the zones share the passes, so treat the area as an estimate.";
        warnings.push(Warning::new(WarningCode::Assumed, message).at(Key::Arrangement));
    }
    warnings
}

fn of_margin(problem: &Problem, solution: &Solution) -> Option<Warning> {
    let margin = problem.exchanger.margin.unwrap_or(0.0);
    let excess = solution.excess_area.filter(|&excess| excess < margin - 1e-9)?;
    let percent = |share: f64| significant(100.0 * share.abs(), 2);
    let message = match excess < 0.0 {
        true => format!("The exchanger has {} % less area than this job needs.", percent(excess)),
        false => format!(
            "The exchanger has {} % to spare, which is less than the margin of {} %.",
            percent(excess),
            percent(margin)
        ),
    };
    Some(Warning::new(WarningCode::Undersized, message))
}
