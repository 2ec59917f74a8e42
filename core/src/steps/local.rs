//! The steps from the textbook's answer to the one by local properties.

use super::symbols::fill_results;
use crate::key::Key;
use crate::model::Requirement;
use crate::problem::{Mode, Problem};
use crate::sheet::{Sheet, for_side};
use crate::side::Side;
use crate::solve::Solved;
use crate::units::Kind;

pub(super) fn write(sheet: &mut Sheet, problem: &Problem, solved: &Solved) {
    fill_results(sheet, &solved.solution);
    if let Some(requirement) = solved.requirement.as_ref().filter(|requirement| requirement.weight > 0.0) {
        slices(sheet, solved, requirement);
    }
    if let Some(batch) = solved.batch.as_ref().filter(|batch| batch.weight > 0.0) {
        sheet.step("Correction for the batch’s changing properties");
        sheet.note("The steps above take the whole run at its mean temperature. Here the exchanger is rated afresh as the batch’s temperature moves, and the time is added up. φ is that time over the one by the mean.");
        sheet.set("φ", Some(batch.local_over_mean), Kind::Number);
        sheet.state("φ", None);
        note_blend(sheet, batch.weight);
    }
    results(sheet, problem, solved);
}

fn note_blend(sheet: &mut Sheet, weight: f64) {
    if weight < 1.0 {
        sheet.note("The two are between 1 and 2 % apart, so the answer lies between them.");
    }
}

/// At the answer's own duty and temperatures.
fn slices(sheet: &mut Sheet, solved: &Solved, requirement: &Requirement) {
    let duty = solved.solution.duty.unwrap_or_default();
    let has_u = requirement.area_at(0.0).is_some();
    let (size, kind) = if has_u { ("A", Kind::Area) } else { ("UA", Kind::Conductance) };
    // A single zone's F is the whole exchanger's.
    let whole_f = solved.solution.f.filter(|_| solved.solution.zones.is_none()).unwrap_or(1.0);
    let mut number = 0;
    sheet.group = Some("Slices".into());
    for zone in &requirement.zones {
        let f = whole_f * zone.f;
        let shares =
            zone.slices.iter().map(|slice| slice.share).chain(zone.slices.is_empty().then(|| zone.zone.share()));
        for (share, (ua, rating)) in shares.zip(zone.parts(1.0)) {
            number += 1;
            let ua = duty * ua / whole_f;
            let numbered = |formula: &str| formula.replace('$', &format!("s{number}"));
            sheet.set(&numbered("Q_$"), Some(duty * share), Kind::Power);
            sheet.set(&numbered("ΔT_$"), Some(duty * share / (f * ua)), Kind::TemperatureDifference);
            sheet.set(&numbered("U_$"), rating.u, Kind::Coefficient);
            sheet.set("F_s", Some(f), Kind::Number);
            let own = numbered(&format!("{size}_$"));
            sheet.set(&own, if has_u { rating.u.map(|u| ua / u) } else { Some(ua) }, kind);
            let factors = [(f < 1.0).then_some("F_s"), has_u.then_some("U_$"), Some("ΔT_$")];
            let divisor = factors.into_iter().flatten().collect::<Vec<_>>().join(" * ");
            sheet
                .step("Slices, from the hot inlet")
                .note("Each has its own share of the duty, temperature difference and U.");
            sheet.derive(&own, &numbered(&format!("Q_$ / ({divisor})")));
        }
    }
    sheet.group = None;
    let [mean, local] = [format!("{size}_mean"), format!("{size}_local")];
    for (symbol, weight) in [(&mean, 0.0), (&local, 1.0)] {
        sheet.set(symbol, Some(duty / whole_f * requirement.size_at(weight)), kind);
    }
    sheet.set("φ", Some(requirement.local_over_mean), Kind::Number);
    sheet.step("Correction for local properties");
    sheet.note("The textbook takes each stream’s properties at its mean temperature, but here they change along the exchanger. At the final temperatures, the slices add up to φ times the size that the means would give.");
    sheet.state(&local, None).state(&mean, None).derive("φ", &format!("{local} / {mean}"));
    note_blend(sheet, requirement.weight);
}

/// Whatever was not given.
fn results(sheet: &mut Sheet, problem: &Problem, solved: &Solved) {
    let (solution, exchanger) = (&solved.solution, &problem.exchanger);
    sheet.step("Results with local properties").note("These replace the textbook’s, and are found numerically.");
    let mut state_unless = |is_given: bool, symbol: &str| {
        if !is_given {
            sheet.state(symbol, None);
        }
    };
    state_unless(problem.targets.time.is_some(), Key::Time.symbol());
    state_unless(problem.targets.duty.is_some(), "Q");
    for side in Side::BOTH {
        let stream = &problem.streams[side];
        state_unless(stream.flow.is_some(), &for_side("ṁ_#", side));
        state_unless(
            stream.inlet.is_some(),
            &for_side(if stream.phase_change().is_some() { "T_#,sat" } else { "T_#,in" }, side),
        );
        state_unless(stream.outlet.is_some() && solution.zones.is_none(), &for_side("T_#,out", side));
    }
    state_unless(exchanger.surface.given_u().is_some() && solution.zones.is_none(), "U");
    state_unless(solved.mode != Mode::Design, "A");
    state_unless(
        exchanger.tubing.length.is_some() || exchanger.hardware().is_some_and(|hardware| hardware.length().is_some()),
        "L",
    );
    for symbol in ["A_total", "excess", "UA", "ε", "LMTD", "R_f", "cleanliness", "Δp_h", "Δp_c"] {
        sheet.state(symbol, None);
    }
    sheet.note("The LMTD is weighted over the slices.");
    if solved.batch.is_none() {
        sheet.step("Cross-check").derive("Q", "UA * F * LMTD");
    }
}
