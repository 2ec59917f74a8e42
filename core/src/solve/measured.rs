//! Measured mode. The four temperatures give ε, Cr, NTU, F and the LMTD; the flows only set the duty, and so UA.

use super::balance::Balance;
use super::closed_form::conductance;
use super::evaluation::{self, Task, at_operation, constant_difference};
use super::operation::{Operation, check_span, checked_ntu};
use super::solved::{Solved, note_missing};
use super::{limits, steady, summary};
use crate::key::Key;
use crate::problem::{Mode, Problem, Ratios, Targets};
use crate::refusal::{Fault, GivenFault, MissingInput, Purpose, check_agreement};
use crate::side::{Pair, Side};
use crate::solution::{Prediction, Solution};
use crate::stream::{Amount, Substance};
use crate::surface::{Exchanger, Surface, Wall};

/// Two values that differ by less than this share differ by rounding alone.
const ROUNDING: f64 = 1e-13;
/// W. A duty below this is none.
const LEAST_DUTY: f64 = 1e-60;

pub(super) fn solve(problem: &Problem) -> Result<Solved, Fault> {
    if problem.lacks_arrangement {
        return as_far_as_known(problem, None);
    }
    match check_readings(problem).and_then(|()| analyse(problem)) {
        Err(missing @ Fault::Missing(_)) => as_far_as_known(problem, Some(missing)),
        outcome => outcome,
    }
}

/// The readings as a job, with nothing but a duty asked of it.
fn as_job(problem: &Problem, duty: Option<f64>, exchanger: Exchanger) -> Problem {
    Problem { targets: Targets { duty, ..Targets::default() }, ratios: Ratios::default(), exchanger, ..problem.clone() }
}

/// With both flows, the heat balance stands in for a temperature that was not read.
fn as_far_as_known(problem: &Problem, missing: Option<Fault>) -> Result<Solved, Fault> {
    let job = as_job(problem, problem.targets.duty, Exchanger::of_ua(None));
    let mut outcome = steady::close(&job, Mode::Design).and_then(|balance| {
        if !balance.is_closed() {
            let solved = steady::conclude(&balance, &job.exchanger, Mode::Design);
            return solved.map(|solved| Solved { missing: Some(limits::too_little(&balance).into()), ..solved });
        }
        let clean = clean_exchanger(problem)?;
        let solved = steady::conclude(&balance, &clean, Mode::Measured)?;
        compare_with_clean(problem, &clean, solved).map(|solved| Solved { mode: Mode::Design, ..solved })
    });
    note_missing(&mut outcome, missing, problem.is_partial);
    outcome
}

fn check_readings(problem: &Problem) -> Result<(), Fault> {
    for side in Side::BOTH {
        let (stream, keys) = (&problem.streams[side], side.keys());
        stream.inlet.ok_or(MissingInput::Needs(keys.inlet, Purpose::Readings))?;
        stream.outlet.ok_or(MissingInput::Needs(keys.outlet, Purpose::Readings))?;
    }
    for stream in Side::BOTH.map(|side| &problem.streams[side]) {
        let is_custom = matches!(stream.substance, Substance::Custom);
        if is_custom && stream.flow.is_some() && stream.capacity_rate.or(stream.stated.cp).is_none() {
            return Err(MissingInput::Needs(stream.side.keys().cp, Purpose::OwnDuty).into());
        }
    }
    Ok(())
}

fn analyse(problem: &Problem) -> Result<Solved, Fault> {
    let mut balance = Balance::new(problem, Pair::default());
    balance.outlet = Pair::from_fn(|side| problem.streams[side].outlet);
    // Each stream's own balance gives its own duty.
    let duties = Pair::try_from_fn(|side| {
        balance.has_flow[side] = true;
        while balance.duty.is_none() && balance.apply_energy_balance(side)? {}
        Ok::<_, Fault>(balance.duty.take())
    })?;
    let (changes, span) = (balance.changes().unwrap_or_default(), balance.span().unwrap_or_default());
    let operation = match problem.streams.hot.holds_temperature() && problem.streams.cold.holds_temperature() {
        _ if problem.has_zones() => None,
        true => check_span(span, Key::HotInlet).map(|()| None)?,
        false => Some(Operation::from_temperatures(problem, changes, span)?),
    };
    let duty = chosen_duty(problem, duties)?;
    balance.duty = Some(duty);
    // A flow that was not measured is the one that balances.
    balance.capacity = Pair::from_fn(|side| balance.capacity[side].or(Some(duty / changes[side])));
    balance.latest = Key::ColdOutlet;
    let Some(exchange) = balance.exchange()? else { return Err(limits::too_little(&balance).into()) };
    let textbook = match &operation {
        Some(operation) => Some(at_operation(problem, operation, &exchange, duty / changes.max())),
        None => exchange.is_single_zone.then(|| constant_difference(&exchange, duty / span)),
    };
    let clean = clean_exchanger(problem)?;
    let mut solved = evaluation::evaluate(&balance, &exchange, &clean, Task::Size { textbook, finds_length: false })?;
    solved.solution.imbalance =
        duties.both().map(|duty| difference(duty.hot, duty.cold) / (0.5 * (duty.hot + duty.cold)));
    for side in Side::BOTH {
        balance.duty = duties[side].or(Some(duty));
        let stream = solved.solution.stream_mut(side);
        *stream = summary::stream(&balance, side)?;
        stream.duty = duties[side];
    }
    compare_with_clean(problem, &clean, solved)
}

fn difference(first: f64, second: f64) -> f64 {
    if (first - second).abs() <= ROUNDING * first { 0.0 } else { first - second }
}

fn chosen_duty(problem: &Problem, duties: Pair<Option<f64>>) -> Result<f64, Fault> {
    let trusted = problem.readings.trusted;
    let duty = match (trusted, duties.both()) {
        (Some(side), _) => duties[side],
        (None, Some(both)) => Some(0.5 * (both.hot + both.cold)),
        (None, None) => duties.hot.or(duties.cold),
    };
    if let (Some(given), Some(found)) = (problem.targets.duty, duty) {
        check_agreement(Key::Duty, given, found)?;
    }
    let is_colds = problem.streams.hot.holds_temperature() || duties.cold.is_some();
    let side = trusted.unwrap_or(if is_colds { Side::Cold } else { Side::Hot });
    match duty.or(problem.targets.duty) {
        Some(duty) if duty > LEAST_DUTY => Ok(duty),
        Some(_) => Err(GivenFault::NoHeatMeasured(side).into()),
        None if trusted.is_some() => Err(MissingInput::Needs(side.keys().flow, Purpose::TrustedDuty).into()),
        None => Err(MissingInput::Needs(side.keys().flow, Purpose::MeasuredDuty).into()),
    }
}

/// The exchanger when clean: by the clean U or UA that is given, or else by its films.
fn clean_exchanger(problem: &Problem) -> Result<Exchanger, Fault> {
    let (exchanger, readings) = (&problem.exchanger, problem.readings);
    let area = exchanger.area.filter(|&area| area > 0.0);
    let by_u = readings.clean_u.zip(area).map(|(u, area)| u * area);
    if let (Some(given), Some(found)) = (readings.clean_ua, by_u) {
        check_agreement(Key::CleanUa, given, found)?;
    }
    let clean = |wall: &Wall| Wall { fouling: Pair::default(), ..*wall };
    let surface = match &exchanger.surface {
        Surface::Given(_) => Surface::Given(readings.clean_u),
        Surface::GivenOnHardware(hardware, _) => Surface::GivenOnHardware(hardware.clone(), readings.clean_u),
        Surface::Films(wall) => Surface::Films(clean(wall)),
        Surface::Hardware(hardware, wall) => Surface::Hardware(hardware.clone(), clean(wall)),
    };
    Ok(Exchanger { surface, ua: by_u.or(readings.clean_ua), area, ..*exchanger })
}

fn compare_with_clean(problem: &Problem, clean: &Exchanger, mut solved: Solved) -> Result<Solved, Fault> {
    // Readings give UA by themselves, whatever the clean exchanger lacks.
    (solved.mode, solved.missing) = (Mode::Measured, None);
    solved.solution.area = problem.exchanger.area;
    solved.solution.u = solved.solution.ua.zip(clean.area).map(|(ua, area)| ua / area);
    summary::add_hardware(problem, &mut solved, clean)?;
    let Some((clean_ua, clean_u)) = solved.rating.as_ref().and_then(|rating| Some((rating.ua?, rating.u))) else {
        let size_key = clean.hardware().map_or(Key::Area, |hardware| hardware.length_key());
        solved.missing = clean.has_u().then(|| MissingInput::Needs(size_key, Purpose::CompareWithClean).into());
        return Ok(solved);
    };
    solved.solution.predicted = predict(problem, &solved, clean_ua)?;
    let solution = &mut solved.solution;
    solution.clean_u = clean_u.or(clean.area.map(|area| clean_ua / area));
    solution.cleanliness = solution.ua.map(|ua| ua / clean_ua);
    solution.fouling = solution.u.zip(solution.clean_u).map(|(u, clean_u)| difference(1.0 / u, 1.0 / clean_u));
    Ok(solved)
}

/// What the clean exchanger would do with the same flows and inlets. The textbook keeps the measured capacity rates.
fn predict(problem: &Problem, solved: &Solved, clean_ua: f64) -> Result<Option<Prediction>, Fault> {
    let measured = &solved.solution;
    if problem.has_zones() {
        return Ok(rate_clean(problem, measured, clean_ua));
    }
    let capacity = Pair::from_fn(|side| measured.stream(side).capacity_rate.unwrap_or(f64::INFINITY));
    let (least, span) =
        (capacity.min(), measured.hot.inlet.unwrap_or_default() - measured.cold.inlet.unwrap_or_default());
    let key = if problem.readings.clean_u.is_some() && measured.area.is_some() { Key::CleanU } else { Key::CleanUa };
    checked_ntu(clean_ua / least, key)?;
    let duty = span * conductance(problem, capacity, clean_ua);
    let textbook = Prediction { duty: Some(duty), effectiveness: least.is_finite().then(|| duty / (least * span)) };
    let weight = solved.requirement.as_ref().map_or(0.0, |requirement| requirement.weight);
    if weight == 0.0 {
        return Ok(Some(textbook));
    }
    let blend = |mean: Option<f64>, local: Option<f64>| Some((1.0 - weight) * mean? + weight * local?);
    Ok(rate_clean(problem, measured, clean_ua).map(|local| Prediction {
        duty: blend(textbook.duty, local.duty),
        effectiveness: blend(textbook.effectiveness, local.effectiveness),
    }))
}

/// None if it would take a fluid out of its range.
fn rate_clean(problem: &Problem, measured: &Solution, clean_ua: f64) -> Option<Prediction> {
    let mut job = as_job(problem, None, Exchanger::of_ua(Some(clean_ua)));
    for side in Side::BOTH {
        let (stream, found) = (&mut job.streams[side], measured.stream(side));
        match &mut stream.substance {
            // One that was saturated throughout is taken to stay so.
            Substance::PhaseChange(_) if !problem.has_zones() => stream.flow = None,
            Substance::PhaseChange(change) => (change.leaving, stream.flow) = (None, found.flow.map(Amount::Mass)),
            Substance::Fixed => {}
            _ => {
                (stream.flow, stream.capacity_rate, stream.outlet) =
                    (found.flow.map(Amount::Mass), found.capacity_rate.filter(|_| !stream.is_named()), None);
            }
        }
    }
    let rated = steady::solve(&job, Mode::Performance).ok().filter(|rated| rated.missing.is_none())?.solution;
    Some(Prediction { duty: rated.duty, effectiveness: rated.effectiveness })
}
