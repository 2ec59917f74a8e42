//! What to know about films and drops that came from dimensions. Each kind of hardware makes its own checks.

use crate::case::Givens;
use crate::error::{Warning, WarningCode};
use crate::hardware::{Hardware, Passage, Review};
use crate::key::Key;
use crate::model::ZoneRequirement;
use crate::problem::Problem;
use crate::side::Side;
use crate::solution::Regime;
use crate::solve::Solved;

pub(super) fn review(givens: &Givens, problem: &Problem, solved: &Solved) -> Vec<Warning> {
    let (Some(hardware), Some(rating), None) = (solved.hardware.as_deref(), &solved.rating, &solved.missing) else {
        return Vec::new();
    };
    let check = |side: Side, passage: &Passage, checks: &[fn(&dyn Hardware, &mut Review)]| {
        let (pressure, allowed_drop) = (solved.solution.stream(side).pressure, givens.number(side.keys().allowed_drop));
        let mut review =
            Review { system: givens.system(), side, passage, pressure, allowed_drop, warnings: Vec::new() };
        checks.iter().for_each(|check| check(hardware, &mut review));
        review.warnings
    };
    let ranges: fn(&dyn Hardware, &mut Review) = |hardware, review| hardware.check_ranges(review);
    let zones = solved.requirement.as_ref().map_or(&[][..], |requirement| &requirement.zones);
    let mut warnings = Vec::new();
    for side in Side::BOTH {
        let placed = |passage: &Passage, place: &str| {
            let with_place =
                |warning: Warning| Warning { message: format!("{} This is {place}.", warning.message), ..warning };
            check(side, passage, &[ranges]).into_iter().map(with_place).collect::<Vec<_>>()
        };
        if let Some(passage) = &rating.passages[side] {
            let mut own = check(side, passage, &[|hardware, review| hardware.check_practice(review), ranges]);
            // The means may lie within a range that an end has left.
            for (passage, is_first) in end_passages(zones, side).filter(|_| solved.is_local()) {
                let is_inlet = is_first == (side == Side::Hot || problem.is_parallel());
                let mut at_end = placed(passage, if is_inlet { "near its inlet" } else { "near its outlet" });
                at_end.retain(|new| !own.iter().any(|old| (old.code, &old.field) == (new.code, &new.field)));
                own.extend(at_end);
            }
            warnings.extend(own);
        }
        // Once for each regime, though the other stream may split that into several zones.
        for (regime, name) in [(Regime::Vapour, "vapour"), (Regime::Liquid, "liquid")] {
            let zone = zones.iter().find(|zone| zone.zone.regimes[side] == Some(regime));
            let passage = zone.and_then(|zone| zone.rating.passages[side].as_ref());
            if let Some(passage) = passage.filter(|_| problem.exchanger.zone_u[side].of(Some(regime)).is_none()) {
                warnings.extend(placed(passage, &format!("in the zone of {} {name}", side.name())));
            }
        }
    }
    let changes_phase = |side: Side| problem.streams[side].phase_change().is_some();
    let condenses = changes_phase(Side::Hot) && !givens.has(Key::HotFilm);
    warnings.extend(hardware.condensing_assumption().filter(|_| condenses));
    warnings.push(accuracy(Side::BOTH.into_iter().any(changes_phase)));
    warnings
}

/// Those of the first slice, marked as that, and of the last.
fn end_passages(zones: &[ZoneRequirement], side: Side) -> impl Iterator<Item = (&Passage, bool)> {
    let ends = [
        (zones.first().and_then(|zone| zone.slices.first()), true),
        (zones.last().and_then(|zone| zone.slices.last()), false),
    ];
    ends.into_iter()
        .filter_map(move |(slice, is_first)| Some((slice?.rating.as_ref()?.passages[side].as_ref()?, is_first)))
}

fn accuracy(has_phase_change: bool) -> Warning {
    let mut message =
        "Films and pressure drops come from published correlations, and are good to tens of percent.".to_string();
    if has_phase_change {
        message += " No pressure drop is computed for a stream that changes phase.";
    }
    Warning::new(WarningCode::Approximate, message)
}
