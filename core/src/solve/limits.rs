//! Where the balance runs out: the fault, with the limit in the quantity that was given.

use super::balance::Balance;
use super::closed_form::{fixed_ua, min_side};
use super::operation::{Operation, checked_ntu};
use super::solved::{Rule, Target, Unknown};
use crate::key::{HOTTEST, Key};
use crate::model::Requirement;
use crate::numeric::mean_decay;
use crate::problem::Problem;
use crate::refusal::{AGREEMENT, Bound, Fault, MissingInput, OutOfReach, Purpose, ReachFault};
use crate::side::{Pair, Side};
use crate::solution::Regime;
use crate::units::ABSOLUTE_ZERO;

pub(super) fn check_inlet(balance: &Balance, side: Side) -> Result<(), ReachFault> {
    match balance.inlet[side].filter(|inlet| !(*inlet > ABSOLUTE_ZERO && *inlet <= HOTTEST)) {
        Some(inlet) => Err(ReachFault::ImpossibleInlet { key: balance.latest, side, inlet }),
        None => Ok(()),
    }
}

/// Whether the temperatures are ones that the streams can have.
pub(super) fn is_possible(balance: &Balance) -> bool {
    let is_known = |side: Side| {
        let in_range = balance.problem.streams[side].check_range(balance.inlet[side], balance.outlet[side]);
        check_inlet(balance, side).is_ok() && in_range.is_ok()
    };
    let crosses = balance.exchange().ok().flatten().is_some_and(|exchange| exchange.crosses());
    Side::BOTH.into_iter().all(is_known) && !crosses
}

pub(super) fn has_pinched_zone(balance: &Balance) -> bool {
    let exchange = balance.has_zones().then(|| balance.exchange().ok()).flatten().flatten();
    exchange.is_some_and(|exchange| exchange.pinch_at_ends().difference() < AGREEMENT * exchange.span())
}

/// What no value of any unknown could mend has a plainer refusal than a search would give.
pub(super) fn check_before_search(balance: &Balance, target: Target) -> Result<(), Fault> {
    if balance.has_zones() {
        return Ok(());
    }
    let known = Side::BOTH.into_iter().filter_map(|side| balance.capacity_so_far(side));
    checked_ntu(fixed_ua(balance).unwrap_or(0.0) / known.fold(f64::INFINITY, f64::min), Key::Ua)?;
    match (balance.changes(), balance.span(), balance.target(Target::Approach)) {
        (Some(changes), Some(span), _) if Side::BOTH.iter().any(|&side| balance.lacks_flow(side)) => {
            Operation::from_temperatures(balance.problem, changes, span)?;
        }
        (_, Some(span), Some(approach)) if target == Target::Approach && approach > span => {
            return Err(ReachFault::ApproachAboveSpan { key: balance.latest, span }.into());
        }
        _ => {}
    }
    Ok(())
}

/// Restates an ε that is out of reach in the quantity that was given.
pub(super) fn in_terms_of_target(balance: &Balance, capacity: Pair<f64>, mut fault: Box<OutOfReach>) -> Fault {
    fault.min_capacity = Some(capacity.min());
    let was_found = |rule: &Rule| matches!(rule, Rule::CapacityFromBalance(_) | Rule::Search(Unknown::Capacity(_), _));
    let least = capacity.smaller_side();
    if !balance.rules.iter().any(was_found) {
        fault.bound = bound_of(balance, capacity, fault.shortfall.limit);
    } else if balance.problem.streams[least].outlet.is_some() {
        // The temperatures set ε here, whatever the duty.
        fault.key = least.keys().outlet;
    }
    fault.into()
}

/// Where the duty or an outlet must stay, for ε to stay below `limit`.
fn bound_of(balance: &Balance, capacity: Pair<f64>, limit: f64) -> Option<Bound> {
    let most_duty = limit * capacity.min() * balance.span()?;
    if balance.latest == Key::Duty {
        return Some(Bound::Below(most_duty));
    }
    let side = balance.latest.side().filter(|&side| capacity[side].is_finite())?;
    let outlet = balance.inlet[side]? + side.sign() * most_duty / capacity[side];
    Some(side.pick(Bound::Above(outlet), Bound::Below(outlet)))
}

/// The given that a search's refusal points at.
pub(super) fn blamed(balance: &Balance, target: Target) -> Key {
    if balance.has_zones() || balance.latest == Key::HotInlet { target.key() } else { balance.latest }
}

pub(super) fn nothing_fits(balance: &Balance, unknown: Unknown, target: Target) -> ReachFault {
    let key = blamed(balance, target);
    let (Unknown::Capacity(side), false) = (unknown, balance.has_zones()) else {
        return ReachFault::NothingFits { key, unknown: unknown.key() };
    };
    let passes_inlet =
        |&side: &Side| balance.change(side).zip(balance.span()).is_some_and(|(change, span)| change >= span);
    if let Some(side) = Side::BOTH.into_iter().find(passes_inlet) {
        return ReachFault::OutletPassesInlet(side);
    }
    let known = fixed_ua(balance).zip(balance.capacity[side.other()]);
    if let (Some((ua, other)), Some(span), Some(duty)) = (known, balance.span(), balance.duty) {
        let most = ua * span * mean_decay(ua / other);
        if duty >= most * (1.0 - 1e-9) {
            let limit = if other.is_finite() { -(-ua / other).exp_m1() } else { 1.0 };
            return ReachFault::NoFlowIsEnough { key, side, most, duty, limit };
        }
    }
    ReachFault::NoFlowFits { key, side }
}

/// Names what would give U to the first zone that has none.
pub(super) fn missing_u(problem: &Problem, requirement: &Requirement) -> Fault {
    let is_still = |side: &Side| problem.streams[*side].rated_flow.is_some() && problem.streams[*side].flow.is_none();
    if let Some(side) = Side::BOTH.into_iter().filter(is_still).find(|&side| problem.streams[side].holds_temperature())
    {
        return MissingInput::Needs(side.keys().flow, Purpose::FollowFlow).into();
    }
    let without = requirement.zones.iter().find(|zone| zone.rating.u.is_none()).filter(|_| problem.exchanger.has_u());
    let Some(zone) = without else { return MissingInput::Needs(Key::U, Purpose::Given).into() };
    let side = if zone.rating.films.hot.is_none() { Side::Hot } else { Side::Cold };
    let key = match zone.zone.regimes[side] {
        Some(Regime::Vapour) => side.keys().vapour_u,
        Some(Regime::Liquid) => side.keys().liquid_u,
        _ => side.keys().film,
    };
    MissingInput::Needs(key, Purpose::ZoneFilm).into()
}

/// Names what would close the balance.
pub(super) fn too_little(balance: &Balance) -> MissingInput {
    let (problem, has_zones) = (balance.problem, balance.has_zones());
    let (streams, targets, tubing) = (&problem.streams, problem.targets, &problem.exchanger.tubing);
    let lacks_flow = |side: Side| balance.lacks_flow(side);
    let lacks_outlet = |side: &Side| balance.outlet[*side].is_none() && !streams[*side].holds_temperature();
    if problem.ratios.cr.is_some() && min_side(balance).is_none() && Side::BOTH.into_iter().any(lacks_flow) {
        return MissingInput::Needs(Key::MinSide, Purpose::PlaceCr);
    }
    if tubing.wanted_velocity.is_some() && lacks_flow(tubing.side()) && streams[tubing.side()].flow.is_none() {
        return MissingInput::Needs(Key::TubeCount, Purpose::Velocity);
    }
    let mut keys = Vec::new();
    for side in Side::BOTH {
        let (stream, own) = (&streams[side], side.keys());
        keys.extend(lacks_flow(side).then_some(if stream.flow.is_some() { own.cp } else { own.flow }));
        keys.extend(balance.inlet[side].is_none().then_some(if stream.has_zones() {
            own.saturation
        } else {
            own.inlet
        }));
        keys.extend((has_zones && lacks_outlet(&side)).then_some(own.outlet));
        keys.extend((stream.has_zones() && stream.flow.is_none() && balance.duty.is_none()).then_some(own.flow));
    }
    let has_size = balance.target(Target::Size).or(balance.target(Target::Ntu)).is_some();
    let needs_target = keys.is_empty() && !has_size && !has_zones;
    let lacks_temperature = balance.inlet.both().is_none() || balance.outlet.both().is_none();
    keys.extend((lacks_temperature && targets.effectiveness.is_none() && !has_zones).then_some(Key::Effectiveness));
    keys.extend(balance.duty.is_none().then_some(Key::Duty));
    keys.extend(Side::BOTH.into_iter().filter(|side| !has_zones && lacks_outlet(side)).map(|side| side.keys().outlet));
    let difference = if has_zones { Key::Pinch } else { Key::Approach };
    keys.extend((lacks_temperature && targets.approach.or(targets.pinch).is_none()).then_some(difference));
    let lacks_latent_heat = |side: &Side| {
        let has_none = streams[*side].phase_change().is_some_and(|change| !change.has_latent_heat());
        has_none && streams[*side].flow.is_some() && balance.duty.is_none()
    };
    keys.extend(Side::BOTH.into_iter().filter(lacks_latent_heat).map(|side| side.keys().latent_heat));
    MissingInput::Open { keys, needs_target }
}
