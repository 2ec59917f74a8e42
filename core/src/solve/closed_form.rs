//! The exact fast path: the textbook's formulas for an exchanger with no zones. Each applies where it has one unknown
//! left, and says whether it did.

use super::balance::{Balance, CAPACITIES};
use super::operation::{Operation, checked_ntu};
use super::solved::{End, Rule, Target};
use crate::conditions::Conditions;
use crate::key::Key;
use crate::problem::Problem;
use crate::refusal::{AGREEMENT, Fault, GivenFault, ReachFault};
use crate::side::{Pair, Side};
use crate::solution;

/// W. A duty beyond this comes from two ends that rounding has kept apart.
const LARGEST_DUTY: f64 = 1e60;
/// Two ends whose difference is less than this share of the larger change must always be equal.
const ALWAYS_EQUAL: f64 = 1e-13;

pub(super) fn apply(balance: &mut Balance) -> Result<bool, Fault> {
    Ok(!balance.has_zones()
        && (from_capacities(balance)? || outlet_from_target(balance)? || from_ratios(balance)? || from_lmtd(balance)?))
}

/// hot inlet − cold inlet = offset + duty · resistance.
#[derive(Clone, Copy, Debug)]
pub(super) struct RateEquation {
    pub target: Target,
    pub resistance: f64,
    pub offset: f64,
}

/// W/K: the duty for each degree between the inlets.
pub(super) fn conductance(problem: &Problem, capacity: Pair<f64>, ua: f64) -> f64 {
    let least = capacity.min();
    let relation = problem.model.at(least / capacity.max(), capacity.smaller_side());
    if least.is_finite() { least * relation.effectiveness(ua / least) } else { ua }
}

/// UA, where the size may be used and is the same at any flows and temperatures.
pub(super) fn fixed_ua(balance: &Balance) -> Option<f64> {
    let problem = balance.problem;
    problem.exchanger.ua.filter(|_| balance.target(Target::Size).is_some() && !problem.exchanger.depends_on_flows())
}

/// UA at these capacity rates, where the size may be used and no temperature moves it.
fn constant_ua(balance: &Balance, capacity: Pair<f64>) -> Result<Option<f64>, Fault> {
    let problem = balance.problem;
    if balance.target(Target::Size).is_none() || !problem.has_constant_properties() {
        return Ok(None);
    } else if !problem.exchanger.depends_on_flows() {
        return Ok(problem.exchanger.ua);
    }
    let streams = Pair::from_fn(|side| {
        let stream = &problem.streams[side];
        let (cp, given) = (stream.stated.cp, stream.flow.and_then(|flow| stream.mass(flow, 0.0, 0.0)));
        let (flow, cp) = (given.or(cp.map(|cp| capacity[side] / cp)), cp.or(given.map(|flow| capacity[side] / flow)));
        stream.mean_state(&solution::Stream { flow, cp, ..Default::default() }, 0.0)
    });
    Ok(problem.exchanger.rate(&Conditions { streams, difference: 0.0 })?.ua)
}

/// One for each target that may be used, at these capacity rates.
pub(super) fn rate_equations(balance: &Balance, capacity: Pair<f64>, ua: Option<f64>) -> Vec<RateEquation> {
    let (problem, least) = (balance.problem, capacity.min());
    let of = |target: Target| balance.target(target).filter(|_| least.is_finite());
    let by_ntu = of(Target::Ntu).filter(|_| ua.is_none()).map(|ntu| (Target::Ntu, ntu * least));
    let size = ua.map(|ua| (Target::Size, ua)).or(by_ntu).filter(|_| !problem.lacks_arrangement);
    let to_closer_end = if problem.is_parallel() { 1.0 / capacity.hot + 1.0 / capacity.cold } else { 1.0 / least };
    let equations = [
        size.map(|(target, ua)| (target, 1.0 / conductance(problem, capacity, ua), 0.0)),
        of(Target::Effectiveness).map(|effectiveness| (Target::Effectiveness, 1.0 / (effectiveness * least), 0.0)),
        of(Target::Approach).map(|approach| (Target::Approach, to_closer_end, approach)),
    ];
    equations
        .into_iter()
        .flatten()
        .map(|(target, resistance, offset)| RateEquation { target, resistance, offset })
        .collect()
}

/// With both capacity rates known, the rest is linear.
fn from_capacities(balance: &mut Balance) -> Result<bool, Fault> {
    let Some(capacity) = balance.capacity.both().filter(|_| !balance.is_closed()) else { return Ok(false) };
    let (ua, least) = (constant_ua(balance, capacity)?, capacity.min());
    let equations = rate_equations(balance, capacity, ua);
    let is_rated = equations.first().is_some_and(|first| matches!(first.target, Target::Size | Target::Ntu));
    if is_rated && least.is_finite() && !balance.rules.contains(&Rule::Rate) {
        checked_ntu(ua.unwrap_or(0.0) / least, Key::Ua)?;
        balance.rules.push(Rule::Rate);
    }
    let Some(duty) = balance.duty else { return duty_from_equations(balance, capacity, &equations) };
    let (side, known) = match (balance.inlet.hot, balance.inlet.cold) {
        (None, Some(cold)) => (Side::Hot, cold),
        (Some(hot), None) => (Side::Cold, hot),
        _ => return Ok(false),
    };
    let Some(&RateEquation { target, resistance, offset }) = equations.first() else { return Ok(false) };
    balance.inlet[side] = Some(known - side.sign() * (offset + duty * resistance));
    balance.applied(Rule::InletFromDuty(side, target))
}

fn duty_from_equations(balance: &mut Balance, capacity: Pair<f64>, equations: &[RateEquation]) -> Result<bool, Fault> {
    // A temperature of a stream, and how far it lies from the inlet for each watt.
    let known_end = |side: Side| match balance.inlet[side] {
        Some(inlet) => Some((End::Inlet, inlet, 0.0)),
        None => Some((End::Outlet, balance.outlet[side]?, 1.0 / capacity[side])),
    };
    // Each is a difference of temperatures, the resistance that it drives the duty through, and the rule.
    let statements: Vec<(f64, f64, Rule)> = match (known_end(Side::Hot), known_end(Side::Cold), equations) {
        (Some(hot), Some(cold), _) => {
            let statement = |equation: &RateEquation| {
                let rule = Rule::DutyFromDifference(equation.target, Pair { hot: hot.0, cold: cold.0 });
                (hot.1 - cold.1 - equation.offset, equation.resistance - hot.2 - cold.2, rule)
            };
            equations.iter().map(statement).collect()
        }
        (_, _, [first, .., last]) if last.target == Target::Approach => {
            vec![(last.offset, first.resistance - last.resistance, Rule::DutyFromApproach(first.target))]
        }
        _ => Vec::new(),
    };
    let tells_duty = |(_, resistance, _): &(f64, f64, Rule)| resistance.abs() * capacity.min() > ALWAYS_EQUAL;
    let Some((difference, resistance, rule)) = statements.into_iter().find(tells_duty) else { return Ok(false) };
    let (duty, key) = (difference / resistance + 0.0, balance.latest);
    if !(0.0..LARGEST_DUTY).contains(&duty) {
        return Err(match (rule, balance.span()) {
            (Rule::DutyFromDifference(Target::Approach, _), Some(span)) => ReachFault::ApproachAboveSpan { key, span },
            _ => ReachFault::Backwards(key),
        }
        .into());
    }
    balance.duty = Some(duty);
    balance.applied(rule)
}

/// With both inlets, ε or the approach fixes the larger change of temperature, or in parallel flow their sum.
fn outlet_from_target(balance: &mut Balance) -> Result<bool, Fault> {
    let (side, known_change) = match (balance.change(Side::Hot), balance.change(Side::Cold)) {
        (None, Some(change)) => (Side::Hot, change),
        (Some(change), None) => (Side::Cold, change),
        _ => return Ok(false),
    };
    let (Some(span), Some(inlet)) = (balance.span(), balance.inlet[side]) else { return Ok(false) };
    let by_effectiveness = balance.target(Target::Effectiveness).map(|given| (Target::Effectiveness, given * span));
    let by_approach = balance.target(Target::Approach).map(|given| (Target::Approach, span - given));
    for (target, total) in by_effectiveness.into_iter().chain(by_approach) {
        let is_sum = target == Target::Approach && balance.problem.is_parallel();
        if known_change > total * (1.0 + if is_sum { 0.0 } else { AGREEMENT }) {
            return Err(outlet_passes_target(balance, side.other(), target));
        }
        // If the known stream already makes that change, the target only repeats its outlet.
        if is_sum || known_change < total * (1.0 - AGREEMENT) {
            balance.outlet[side] = Some(inlet + side.sign() * if is_sum { total - known_change } else { total });
            return balance.applied(Rule::OutletFromTarget(side, target));
        }
    }
    Ok(false)
}

fn outlet_passes_target(balance: &Balance, side: Side, target: Target) -> Fault {
    let (span, change) = (balance.span().unwrap_or(0.0), balance.change(side).unwrap_or(0.0));
    let found = match target {
        _ if change >= span => return ReachFault::OutletPassesInlet(side).into(),
        Target::Approach => span - change,
        _ => change / span,
    };
    GivenFault::Conflict { key: target.key(), given: balance.target(target).unwrap_or(0.0), found }.into()
}

/// Four temperatures fix ε and Cr, and so NTU; UA then sets the scale.
fn from_lmtd(balance: &mut Balance) -> Result<bool, Fault> {
    let problem = balance.problem;
    let ua = fixed_ua(balance).filter(|_| problem.has_constant_properties() && !problem.lacks_arrangement);
    let (None, Some(ua), Some(changes), Some(span)) = (balance.duty, ua, balance.changes(), balance.span()) else {
        return Ok(false);
    };
    balance.duty = Some(ua * changes.max() / Operation::from_temperatures(problem, changes, span)?.ntu);
    balance.applied(Rule::DutyFromLmtd)
}

/// The stream with the smaller capacity rate, where that is given or plain.
pub(super) fn min_side(balance: &Balance) -> Option<Side> {
    let ratios = balance.problem.ratios;
    let by_nature = Side::BOTH.into_iter().find(|side| balance.capacity[side.other()] == Some(f64::INFINITY));
    // With UA and NTU, a capacity rate that is larger than theirs is not the one.
    let is_larger = |side: &Side| {
        balance.capacity[*side].zip(least_by_ntu(balance)).is_some_and(|(own, least)| own > least * (1.0 + AGREEMENT))
    };
    let by_size = Side::BOTH.into_iter().find(is_larger).map(Side::other);
    by_nature.or(ratios.min_side).or(by_size).or((ratios.cr == Some(1.0)).then_some(Side::Hot))
}

/// UA over the NTU that is given, or that ε and Cr make.
fn least_by_ntu(balance: &Balance) -> Option<f64> {
    let (problem, min_side) = (balance.problem, balance.problem.ratios.min_side.unwrap_or(Side::Hot));
    let by_effectiveness =
        || problem.model.at(balance.target(Target::Cr)?, min_side).ntu(balance.target(Target::Effectiveness)?);
    Some(fixed_ua(balance)? / balance.target(Target::Ntu).or_else(by_effectiveness)?)
        .filter(|least| CAPACITIES.contains(least))
}

/// For Cr and NTU, where they are given beside streams.
fn from_ratios(balance: &mut Balance) -> Result<bool, Fault> {
    let least = balance.target(Target::Cr).or(balance.target(Target::Ntu)).and_then(|_| min_side(balance));
    match least.and_then(|least| capacity_by_ratio(balance, least).or_else(|| change_by_ratio(balance, least))) {
        Some(rule) => balance.applied(rule),
        None => Ok(false),
    }
}

fn capacity_by_ratio(balance: &mut Balance, least: Side) -> Option<Rule> {
    let (cr, most) = (balance.target(Target::Cr), least.other());
    let (side, capacity, rule) = match (balance.capacity[least], balance.capacity[most], cr) {
        (Some(smaller), None, Some(cr)) => (most, smaller / cr, Rule::CapacityFromRatio(most)),
        (None, Some(larger), Some(cr)) if larger.is_finite() && cr > 0.0 => {
            (least, larger * cr, Rule::CapacityFromRatio(least))
        }
        (None, ..) => (least, least_by_ntu(balance)?, Rule::CapacityFromNtu(least)),
        _ => return None,
    };
    (balance.lacks_flow(side) && capacity > CAPACITIES.start).then(|| {
        balance.capacity[side] = Some(if capacity < CAPACITIES.end { capacity } else { f64::INFINITY });
        rule
    })
}

/// Without capacity rates, the temperatures still follow from ε and Cr.
fn change_by_ratio(balance: &mut Balance, least: Side) -> Option<Rule> {
    let (problem, most) = (balance.problem, least.other());
    let cr = balance.target(Target::Cr).or((balance.capacity[most] == Some(f64::INFINITY)).then_some(0.0))?;
    let have_flows = Side::BOTH.iter().all(|&side| !balance.lacks_flow(side));
    // Beside two flows, Cr is only checked.
    if balance.capacity[least].is_some() || (have_flows && cr > 0.0) {
        return None;
    }
    let (side, change, rule) = match (balance.change(least), balance.change(most)) {
        (Some(larger), None) => (most, larger * cr, Rule::ChangeFromRatio(most)),
        (None, Some(smaller)) if cr > 0.0 => (least, smaller / cr, Rule::ChangeFromRatio(least)),
        (None, _) => {
            let ntu = balance.target(Target::Ntu).filter(|_| !problem.lacks_arrangement);
            let by_ntu = ntu.map(|ntu| (Target::Ntu, problem.model.at(cr, least).effectiveness(ntu)));
            let (target, effectiveness) =
                by_ntu.or(Some(Target::Effectiveness).zip(balance.target(Target::Effectiveness)))?;
            (least, effectiveness * balance.span()?, Rule::ChangeFromEffectiveness(least, target))
        }
        _ => return None,
    };
    balance.bare_change[side] = Some(change);
    Some(rule)
}

/// With no temperatures to close the balance, two rate equations must still agree. This is how far they do not.
pub(super) fn mismatch(balance: &Balance) -> Result<Option<f64>, Fault> {
    let Some(capacity) = balance.capacity.both().filter(|_| !balance.has_zones()) else { return Ok(None) };
    let [first, second, ..] = rate_equations(balance, capacity, constant_ua(balance, capacity)?)[..] else {
        return Ok(None);
    };
    let duty = balance.duty.or((second.offset == 0.0).then_some(1.0));
    Ok(duty.map(|duty| 1.0 - duty * first.resistance / (second.offset + duty * second.resistance)))
}
