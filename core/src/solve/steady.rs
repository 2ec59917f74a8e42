//! Performance and Design of steady streams: closes the balance, and then rates or sizes the exchanger.
//!
//! Givens are taken up one at a time, and all that follows from each is found. A given that is already determined by
//! then is only checked, so the answer always balances.

use super::balance::Balance;
use super::evaluation::{self, Task};
use super::search::settle;
use super::solved::{Rule, Solved, Target, note_missing};
use super::{limits, partial, summary};
use crate::key::Key;
use crate::model::PropertyBasis;
use crate::problem::{Mode, Problem};
use crate::refusal::{AGREEMENT, Fault, GivenFault, check_agreement};
use crate::side::{Pair, Side};
use crate::solution::Solution;
use crate::stream::{Amount, PhaseChange, Stream, Substance};
use crate::surface::Exchanger;

/// K. Outlets that differ by less than this agree, even where the stream does not change.
const SAME_TEMPERATURE: f64 = 1e-9;

pub(super) fn solve(problem: &Problem, mode: Mode) -> Result<Solved, Fault> {
    let balance = close(problem, mode)?;
    let missing = (!balance.is_closed()).then(|| Fault::from(limits::too_little(&balance)));
    let mut outcome =
        conclude(&balance, &problem.exchanger, mode).and_then(|solved| summary::add_size(problem, solved));
    note_missing(&mut outcome, missing, problem.is_partial);
    outcome
}

/// The balance as far as it closes.
///
/// A stream that changes phase and has no stated outlet leaves saturated, unless its flow and the exchanger say otherwise.
pub(crate) fn close(problem: &Problem, mode: Mode) -> Result<Balance<'_>, Fault> {
    let free = Pair::from_fn(|side| {
        let stream = &problem.streams[side];
        let is_free = |change: &PhaseChange| change.leaving.is_none() && change.has_latent_heat();
        mode == Mode::Performance && stream.flow.is_some() && stream.phase_change().is_some_and(is_free)
    });
    let saturated = || take_up_givens(problem, mode, Pair::default());
    match (free != Pair::default(), problem.has_zones()) {
        (false, _) => saturated(),
        (true, true) => take_up_givens(problem, mode, free)
            .and_then(|found| if found.is_closed() { Ok(found) } else { saturated() }),
        (true, false) => match saturated() {
            Err(Fault::Given(GivenFault::Conflict { key, .. }))
                if key.side().is_some_and(|side| free[side] && key == side.keys().flow) =>
            {
                take_up_givens(problem, mode, free)
            }
            outcome => outcome,
        },
    }
}

fn take_up_givens(problem: &Problem, mode: Mode, finds_outlet: Pair<bool>) -> Result<Balance<'_>, Fault> {
    let (streams, targets) = (&problem.streams, problem.targets);
    let mut balance = Balance::new(problem, finds_outlet);
    let is_rated = mode == Mode::Performance && problem.exchanger.has_size() && !problem.lacks_arrangement;
    balance.set_target(Target::Size, is_rated.then_some(1.0));
    if !balance.has_zones() {
        balance.set_target(Target::Ntu, problem.ratios.ntu.filter(|_| !problem.lacks_arrangement));
        balance.set_target(Target::Cr, problem.ratios.cr);
    }
    settle(&mut balance)?;
    for side in Side::BOTH.into_iter().filter(|&side| !streams[side].holds_temperature()) {
        match (streams[side].outlet, balance.outlet[side], balance.inlet[side]) {
            (Some(given), Some(found), Some(inlet)) => check_outlet(side, given, found, inlet)?,
            (Some(given), ..) => {
                take_up(&mut balance, side.keys().outlet, |balance| balance.outlet[side] = Some(given))?;
            }
            _ => {}
        }
        match (streams[side].change, balance.change(side)) {
            (Some(given), Some(found)) => check_agreement(side.keys().change, given, found)?,
            (Some(given), None) => {
                take_up(&mut balance, side.keys().change, |balance| balance.bare_change[side] = Some(given))?;
            }
            _ => {}
        }
    }
    match (targets.duty, balance.duty) {
        (Some(given), Some(found)) => check_agreement(Key::Duty, given, found)?,
        (Some(given), None) => take_up(&mut balance, Key::Duty, |balance| balance.duty = Some(given))?,
        _ => {}
    }
    let gives_duty = |side: &Side| {
        let has_heat = streams[*side].phase_change().is_some_and(PhaseChange::has_latent_heat);
        has_heat && streams[*side].flow.is_some() && !finds_outlet[*side]
    };
    for side in Side::BOTH.into_iter().filter(gives_duty) {
        if balance.duty.is_none() {
            take_up(&mut balance, side.keys().flow, |balance| balance.has_flow[side] = true)?;
        }
    }
    // A pinch that can lie only at an end is the approach.
    let is_at_an_end = !balance.has_zones() && (problem.basis == PropertyBasis::Mean || !problem.has_named_stream());
    let (approach, pinch) =
        if is_at_an_end { (targets.approach.or(targets.pinch), None) } else { (targets.approach, targets.pinch) };
    // These are checked against the finished solution.
    for (target, given) in
        [(Target::Effectiveness, targets.effectiveness), (Target::Pinch, pinch), (Target::Approach, approach)]
    {
        if given.is_some() && !balance.is_closed() {
            take_up(&mut balance, target.key(), |balance| balance.set_target(target, given))?;
        }
    }
    for side in Side::BOTH.into_iter().filter(gives_duty) {
        if let (Some(flow), Some(own), Some(duty)) = (streams[side].flow, balance.latent_duty(side)?, balance.duty) {
            check_agreement(side.keys().flow, flow.size(), flow.size() * duty / own)?;
        }
    }
    Ok(balance)
}

fn take_up(balance: &mut Balance, key: Key, set: impl FnOnce(&mut Balance)) -> Result<(), Fault> {
    set(balance);
    balance.latest = key;
    settle(balance)
}

/// Outlets are compared by the change from the inlet, as a share of a temperature in °C means nothing.
fn check_outlet(side: Side, given: f64, found: f64, inlet: f64) -> Result<(), GivenFault> {
    if (given - found).abs() <= AGREEMENT * (found - inlet).abs() + SAME_TEMPERATURE {
        return Ok(());
    }
    Err(GivenFault::Conflict { key: side.keys().outlet, given, found })
}

/// The solution as far as the balance goes, with the model's word on it once that is whole.
pub(super) fn conclude(balance: &Balance, exchanger: &Exchanger, mode: Mode) -> Result<Solved, Fault> {
    let problem = balance.problem;
    for side in Side::BOTH {
        limits::check_inlet(balance, side)?;
    }
    let exchange = balance.exchange()?.filter(|_| !problem.lacks_arrangement);
    let mut solved = match &exchange {
        Some(exchange) => evaluation::evaluate(balance, exchange, exchanger, Task::of(balance, exchange, mode)?)?,
        None => partial::evaluate(balance, exchanger)?,
    };
    check_targets(problem, &solved.solution, exchange.is_some())?;
    for side in Side::BOTH {
        *solved.solution.stream_mut(side) = summary::stream(balance, side)?;
    }
    Ok(Solved { mode, rules: balance.rules.clone(), others: balance.others.clone(), ..solved })
}

/// The givens that the balance may not have needed.
fn check_targets(problem: &Problem, solution: &Solution, is_whole: bool) -> Result<(), Fault> {
    for (key, given, found) in [
        (Key::Effectiveness, problem.targets.effectiveness, solution.effectiveness),
        (Key::Approach, problem.targets.approach, solution.approach),
        (Key::Pinch, problem.targets.pinch, solution.pinch),
        (Key::Cr, problem.ratios.cr, solution.cr),
        (Key::Ntu, problem.ratios.ntu, solution.ntu),
    ] {
        match (given, found) {
            (Some(given), Some(found)) => check_agreement(key, given, found)?,
            (Some(_), None) if is_whole => return Err(GivenFault::NoEffectiveness(key).into()),
            _ => {}
        }
    }
    Ok(())
}

/// The order in which a textbook would reach a solution that took a search, with its properties and UA taken as known.
pub(crate) fn textbook_rules(problem: &Problem, solved: &Solved) -> Option<Vec<Rule>> {
    let solution = &solved.solution;
    let was_searched = solved.rules.iter().any(|rule| matches!(rule, Rule::Search(..)));
    if !was_searched || solution.zones.is_some() || solved.batch.is_some() {
        return None;
    }
    let streams = Pair::from_fn(|side| {
        let (stream, found) = (&problem.streams[side], solution.stream(side));
        let substance = match &stream.substance {
            Substance::Named(..) => Substance::Custom,
            Substance::PhaseChange(change) => {
                let constant = PhaseChange { fluid: None, saturated: None, latent_heat: found.latent_heat, ..**change };
                Substance::PhaseChange(Box::new(constant))
            }
            constant => constant.clone(),
        };
        let mut constant = Stream { substance, flow: stream.flow.and(found.flow).map(Amount::Mass), ..stream.clone() };
        constant.stated.cp = found.cp;
        constant
    });
    let exchanger = Exchanger::of_ua(solution.ua.filter(|_| problem.exchanger.has_size()));
    let constant = Problem { streams, exchanger, ..problem.clone() };
    let balance = close(&constant, solved.mode).ok().filter(Balance::is_closed)?;
    Some(balance.rules)
}
