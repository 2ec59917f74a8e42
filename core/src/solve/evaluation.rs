//! Puts a closed balance into the model, checks it there, and reads off ε, the LMTD, UA, the length and the zones.

use super::balance::Balance;
use super::closed_form::fixed_ua;
use super::limits;
use super::operation::{Operation, at_constant_difference, check_span, checked_ntu};
use super::solved::{Solved, Target};
use crate::key::Key;
use crate::model::{Exchange, PropertyBasis, Requirement, ZoneRequirement};
use crate::numeric::{ACCEPTED, NotConverged, ROUNDING, find_root, zero_within};
use crate::problem::{Mode, Problem};
use crate::refusal::{AGREEMENT, Fault, GivenFault, ReachFault};
use crate::side::{Pair, Side};
use crate::solution::{Regime, Solution, Zone, ZoneStream};
use crate::surface::Exchanger;

/// The duty that an exchanger passes and the one that was found agree to this share.
const RATE_MET_WITHIN: f64 = 10.0 * ACCEPTED;
/// A given ε that is this close to what the duty makes of it keeps its own digits.
const SAME_EFFECTIVENESS: f64 = 1e-12;

/// What is known of the exchanger's size before the model is asked.
pub(super) enum Task {
    /// It has one, which must pass just this duty.
    Rate,
    /// It is to be found. Without zones this is the textbook's answer.
    Size { textbook: Option<Box<Solution>>, finds_length: bool },
}

impl Task {
    pub fn of(balance: &Balance, exchange: &Exchange, mode: Mode) -> Result<Task, Fault> {
        let (problem, duty, span) = (balance.problem, exchange.duty, exchange.span());
        if exchange.is_single_zone && (duty > 0.0 || span != 0.0) {
            check_span(span, balance.latest)?;
        }
        if balance.target(Target::Size).is_some() && problem.missing.is_none() {
            return Ok(Task::Rate);
        }
        let finds_length = mode == Mode::Design;
        let Some(capacity) = balance.capacity.both().filter(|_| exchange.is_single_zone) else {
            return Ok(Task::Size { textbook: None, finds_length });
        };
        let least = capacity.min();
        let by_ntu = balance.target(Target::Ntu).map(|ntu| ntu * least).filter(|ua| ua.is_finite());
        let textbook = match fixed_ua(balance).or(by_ntu) {
            Some(ua) => rated(balance, exchange, ua)?,
            None if least.is_infinite() => constant_difference(exchange, if duty > 0.0 { duty / span } else { 0.0 }),
            None => {
                let relation = problem.model.at(least / capacity.max(), capacity.smaller_side());
                let by_duty = if duty > 0.0 { duty / (least * span) } else { 0.0 };
                let is_stated = |given: &f64| span == 0.0 || (given - by_duty).abs() <= SAME_EFFECTIVENESS;
                let wanted = balance.target(Target::Effectiveness).filter(is_stated).unwrap_or(by_duty);
                let operation = Operation::sized(problem.arrangement, relation, wanted, balance.latest)
                    .map_err(|fault| limits::in_terms_of_target(balance, capacity, fault))?;
                at_operation(problem, &operation, exchange, least)
            }
        };
        Ok(Task::Size { textbook: Some(textbook), finds_length })
    }
}

pub(super) fn constant_difference(exchange: &Exchange, ua: f64) -> Box<Solution> {
    Box::new(Solution { duty: Some(exchange.duty), ua: Some(ua), ..at_constant_difference(exchange.span()) })
}

pub(super) fn at_operation(problem: &Problem, operation: &Operation, exchange: &Exchange, least: f64) -> Box<Solution> {
    let mut solution = operation.solution(Some((exchange.span(), problem.arrangement)));
    (solution.duty, solution.max_duty) = (Some(exchange.duty), Some(least * exchange.span()));
    solution.ua = Some(operation.ntu * least);
    solution
}

/// The textbook's rating of one zone, which must give the balance's duty.
fn rated(balance: &Balance, exchange: &Exchange, ua: f64) -> Result<Box<Solution>, Fault> {
    let (problem, duty, capacity) = (balance.problem, exchange.duty, balance.capacity.both().unwrap_or_default());
    let least = capacity.min();
    if least.is_infinite() {
        return Ok(constant_difference(exchange, ua));
    }
    let relation = problem.model.at(least / capacity.max(), capacity.smaller_side());
    let operation = Operation::rated(relation, checked_ntu(ua / least, Key::Ua)?);
    // Targets that over-determine one part of a problem can leave the rate equation unmet.
    let rated = operation.transfer.effectiveness * least * exchange.span();
    if (duty - rated).abs() > RATE_MET_WITHIN * duty {
        return Err(GivenFault::RateUnmet { key: balance.latest, duty, rated }.into());
    }
    let mut solution = at_operation(problem, &operation, exchange, least);
    solution.ua = Some(ua);
    Ok(solution)
}

pub(super) fn evaluate(
    balance: &Balance,
    exchange: &Exchange,
    exchanger: &Exchanger,
    task: Task,
) -> Result<Solved, Fault> {
    let problem = balance.problem;
    let searched = Target::ALL.into_iter().find(|&target| balance.is_spent(target));
    let key = searched.map_or(balance.latest, Target::key);
    if exchange.crosses() {
        return Err(ReachFault::Cross { key, curve: exchange.heat_curve(true), worst: exchange.pinch() }.into());
    }
    let sized = match &task {
        Task::Size { textbook, finds_length: true } => with_length(problem, exchange, exchanger, textbook.as_deref())?,
        _ => None,
    };
    let exchanger = sized.as_ref().unwrap_or(exchanger);
    // The slices are looked at either way, so that a mean answer can say how far off it is.
    let mut requirement = problem.requirement(exchange, exchanger, PropertyBasis::Local)?;
    if problem.basis == PropertyBasis::Mean {
        requirement.weight = 0.0;
    }
    let rating = requirement.whole(exchange, exchanger)?;
    let available = || rating.ua.ok_or_else(|| limits::missing_u(problem, &requirement));
    let factor = requirement.ua_factor();
    let mut solution = match task {
        Task::Rate if exchange.is_single_zone => {
            with_local_ua(rated(balance, exchange, available()? / factor)?, factor)
        }
        Task::Size { textbook: Some(textbook), .. } => with_local_ua(textbook, factor),
        Task::Rate => available().and_then(|_| with_zones(problem, exchange, &requirement, true, key))?,
        Task::Size { .. } => with_zones(problem, exchange, &requirement, false, key)?,
    };
    let is_curved = requirement.weight > 0.0 && (factor - 1.0).abs() > AGREEMENT;
    if problem.tells_pinch() || is_curved {
        let pinch = if problem.basis == PropertyBasis::Local { exchange.pinch() } else { exchange.pinch_at_ends() };
        // The approach keeps its digits where an end pinches.
        let is_at_an_end = exchange.end_differences().iter().any(|&end| end <= pinch.difference());
        solution.pinch = if is_at_an_end { solution.approach } else { Some(pinch.difference()) };
    }
    let lacks_u = !exchange.is_single_zone
        && rating.u.is_none()
        && (exchanger.has_u() || requirement.zones.iter().any(|zone| zone.rating.u.is_some()));
    Ok(Solved {
        missing: lacks_u.then(|| limits::missing_u(problem, &requirement)),
        heat_curve: (is_curved || !exchange.is_single_zone).then(|| exchange.heat_curve(requirement.weight > 0.0)),
        rating: Some(Box::new(rating)),
        hardware: exchanger.hardware().cloned(),
        requirement: Some(requirement),
        ..Solved::new(solution, problem.mode)
    })
}

/// The LMTD is weighted, so that the duty is still UA·F·LMTD.
fn with_local_ua(mut textbook: Box<Solution>, factor: f64) -> Box<Solution> {
    textbook.ua = textbook.ua.map(|ua| ua * factor);
    textbook.ntu = textbook.ntu.map(|ntu| ntu * factor);
    textbook.lmtd = textbook.lmtd.map(|lmtd| lmtd / factor);
    textbook
}

/// The exchanger at a length where it has the area needed with the margin, or the least more that its steps allow: a
/// baffle more or less makes U jump, and there is a shortest length. None if it has a length, or its U is not known.
fn with_length(
    problem: &Problem,
    exchange: &Exchange,
    exchanger: &Exchanger,
    textbook: Option<&Solution>,
) -> Result<Option<Exchanger>, Fault> {
    /// In the logarithm of the length: enough to pass a jump that the search has closed in on.
    const PAST_A_JUMP: f64 = 1e-9;
    const SHORT_BY_ROUNDING: f64 = 1e-10;
    let Some(hardware) = exchanger.hardware().filter(|hardware| hardware.length().is_none()) else { return Ok(None) };
    let ((shortest, longest), key) = (hardware.length_range().into_inner(), hardware.length_key());
    // Counted from 1, so that the root finder's relative tolerance holds at the low end too.
    let at = |x: f64| exchanger.with_hardware(hardware.with(key, shortest * (x - 1.0).exp()));
    let excess = |x: f64| -> Result<Option<f64>, Fault> {
        let exchanger = at(x);
        let requirement = problem.requirement(exchange, &exchanger, problem.basis)?;
        let mean_ua = textbook.and_then(|textbook| textbook.ua).unwrap_or(exchange.duty * requirement.ua_at(0.0));
        let wanted =
            requirement.u().map(|u| mean_ua * requirement.ua_factor() / u * (1.0 + exchanger.margin.unwrap_or(0.0)));
        Ok(exchanger
            .area
            .zip(wanted)
            .map(|(area, wanted)| (area / wanted).ln().min(700.0))
            .filter(|excess| !excess.is_nan()))
    };
    let far = 1.0 + (longest / shortest).ln();
    let Some((low, high)) = excess(1.0)?.zip(excess(far)?) else { return Ok(None) };
    if low >= 0.0 {
        return Ok(Some(at(1.0)));
    } else if high < 0.0 {
        return Err(ReachFault::NoLength { key, longest }.into());
    }
    let rounded = |x: f64| zero_within(ROUNDING, excess(x).ok().flatten().unwrap_or(f64::NAN));
    let root = find_root(rounded, (1.0, low), (far, high));
    for x in [root, root + PAST_A_JUMP] {
        if excess(x)?.is_some_and(|excess| excess >= -SHORT_BY_ROUNDING) {
            return Ok(Some(at(x)));
        }
    }
    Err(NotConverged.into())
}

/// `fills_size` says that the zones must take just the surface that there is.
fn with_zones(
    problem: &Problem,
    exchange: &Exchange,
    requirement: &Requirement,
    fills_size: bool,
    key: Key,
) -> Result<Box<Solution>, Fault> {
    let (duty, weight) = (exchange.duty, requirement.weight);
    if requirement.zones.iter().any(|zone| zone.is_beyond_arrangement()) {
        return Err(ReachFault::ZoneBeyondArrangement { key, arrangement: problem.arrangement }.into());
    }
    let mut uas: Vec<f64> = requirement.zones.iter().map(|zone| duty * zone.ua(weight)).collect();
    if let Some(share) = requirement.share().map(|share| duty * share).filter(|_| fills_size) {
        let is_tighter = |a: &(usize, &ZoneRequirement), b: &(usize, &ZoneRequirement)| {
            a.1.room.total_cmp(&b.1.room).then(b.1.zone.share().total_cmp(&a.1.zone.share()))
        };
        match requirement.zones.iter().enumerate().min_by(is_tighter) {
            // What is left of a very large exchanger lies idle in its pinch.
            Some((at, zone)) if share < 1.0 && zone.room <= ACCEPTED => {
                uas[at] += (1.0 - share) * zone.average(weight).ua.unwrap_or(0.0);
            }
            _ if (share - 1.0).abs() <= AGREEMENT => uas.iter_mut().for_each(|ua| *ua /= share),
            _ => return Err(GivenFault::SizeUnmet { key, share }.into()),
        }
    }
    let zones: Vec<Zone> =
        requirement.zones.iter().zip(&uas).map(|(zone, &ua)| zone_result(exchange, zone, weight, ua)).collect();
    let ua: f64 = uas.iter().sum();
    let uncorrected: f64 = requirement.zones.iter().zip(&uas).map(|(zone, ua)| ua * zone.f).sum();
    let ([first, last], max_duty) = (exchange.end_differences(), exchange.max_duty().map(|most| most.max(duty)));
    Ok(Box::new(Solution {
        duty: Some(duty),
        max_duty,
        effectiveness: max_duty.map(|most| duty / most),
        ua: Some(ua),
        lmtd: Some(duty / uncorrected),
        f: Some(uncorrected / ua),
        delta_t1: Some(first),
        delta_t2: Some(last),
        approach: Some(first.min(last)),
        zones: Some(zones),
        ..Solution::default()
    }))
}

fn zone_result(exchange: &Exchange, required: &ZoneRequirement, weight: f64, ua: f64) -> Zone {
    let (zone, rating) = (&required.zone, required.average(weight));
    let streams = Pair::from_fn(|side| {
        let ends = (zone.first[side], zone.last[side]);
        let (inlet, outlet) = if side == Side::Hot || exchange.is_parallel { ends } else { (ends.1, ends.0) };
        ZoneStream { regime: zone.regimes[side], inlet: Some(inlet), outlet: Some(outlet), film: rating.films[side] }
    });
    // A stream that changes phase acts as an infinite capacity rate, whatever rounding makes of its ends.
    let changes =
        Pair::from_fn(|side| if zone.regimes[side] == Some(Regime::TwoPhase) { 0.0 } else { zone.changes()[side] });
    let (duty, larger) = (exchange.duty * zone.share(), Some(changes.max()).filter(|&change| change > 0.0));
    Zone {
        duty: Some(duty),
        ua: Some(ua),
        u: rating.u,
        area: None,
        lmtd: Some(duty / (ua * required.f)),
        f: Some(required.f),
        effectiveness: larger.map(|larger| larger / zone.span()),
        ntu: larger.map(|larger| ua * larger / duty),
        cr: larger.map(|larger| changes.min() / larger),
        hot: streams.hot,
        cold: streams.cold,
    }
}
