//! What a balance that is not whole still fixes of ε, NTU, the LMTD and U.

use super::balance::Balance;
use super::closed_form::{fixed_ua, min_side};
use super::operation::{Operation, at_constant_difference, check_span, checked_ntu};
use super::solved::{Solved, Target};
use super::summary;
use crate::conditions::Conditions;
use crate::key::Key;
use crate::refusal::{Fault, ReachFault};
use crate::side::{Pair, Side};
use crate::solution::Solution;
use crate::surface::Exchanger;

/// The surface is rated between whatever temperatures are known. With zones it has no one U to tell.
pub(super) fn evaluate(balance: &Balance, exchanger: &Exchanger) -> Result<Solved, Fault> {
    let problem = balance.problem;
    if balance.has_zones() {
        return Ok(Solved::new(Solution { duty: balance.duty, ..Solution::default() }, problem.mode));
    }
    let streams = Pair::from_fn(|side| {
        let known = summary::stream(balance, side).unwrap_or_default();
        problem.streams[side].mean_state(&known, problem.guess(side))
    });
    let difference = (streams.hot.temperature - streams.cold.temperature).max(0.0);
    let rating = exchanger.rate(&Conditions { streams, difference })?.with_drops(&exchanger.surface);
    let mut solution = operate(balance, fixed_ua(balance).or(balance.target(Target::Size).and(rating.ua)))?;
    solution.pinch = solution.approach.filter(|_| problem.tells_pinch());
    Ok(Solved {
        rating: Some(Box::new(rating)),
        hardware: exchanger.hardware().cloned(),
        ..Solved::new(solution, problem.mode)
    })
}

fn operate(balance: &Balance, ua: Option<f64>) -> Result<Solution, Fault> {
    let problem = balance.problem;
    let span = balance.span();
    if let Some(span) = span.filter(|&span| span < 0.0) {
        check_span(span, balance.latest)?;
    }
    let keeps = |side: Side| balance.capacity[side] == Some(f64::INFINITY);
    let changes = Pair::from_fn(|side| if keeps(side) { Some(0.0) } else { balance.change(side) }).both();
    let changes = changes.filter(|changes| changes.max() > 0.0);
    let capacity =
        Pair::from_fn(|side| balance.capacity_so_far(side)).both().filter(|capacity| capacity.min().is_finite());
    let by_capacity = capacity.map(|capacity| (capacity.min() / capacity.max(), capacity.smaller_side()));
    let by_changes = changes.map(|changes| (changes.min() / changes.max(), changes.larger_side()));
    let by_nature = Side::BOTH.into_iter().find(|&side| !keeps(side) && keeps(side.other())).map(|side| (0.0, side));
    let ratio = by_capacity.or(by_changes).or(by_nature).or(problem.ratios.cr.zip(min_side(balance)));
    let Some((cr, min_side)) = ratio else {
        let solution = span.filter(|_| keeps(Side::Hot) && keeps(Side::Cold)).map(at_constant_difference);
        return Ok(Solution { duty: balance.duty, ..solution.unwrap_or_default() });
    };

    let least = balance.capacity_so_far(min_side);
    let relation = problem.model.at(cr, min_side);
    let ntu = ua.zip(least).map(|(ua, least)| ua / least).or(problem.ratios.ntu);
    let by_temperatures = changes.zip(span).map(|(changes, span)| changes.max() / span);
    let operation = match (ntu, changes.zip(span), balance.target(Target::Effectiveness)) {
        _ if problem.lacks_arrangement => None,
        (_, Some((changes, span)), _) => Some(Operation::from_temperatures(problem, changes, span)?),
        (Some(ntu), ..) => Some(Operation::rated(relation, checked_ntu(ntu, Key::Ua)?)),
        (None, None, Some(target)) => {
            Some(Operation::sized(problem.arrangement, relation, target, Key::Effectiveness)?)
        }
        (None, None, None) => None,
    };
    let solution = match operation {
        Some(operation) => *operation.solution(span.map(|span| (span, problem.arrangement))),
        None if by_temperatures >= Some(1.0) => return Err(ReachFault::OutletPassesInlet(min_side).into()),
        None => {
            Solution { effectiveness: by_temperatures, cr: Some(cr), min_side: Some(min_side), ..Solution::default() }
        }
    };
    Ok(Solution {
        duty: balance.duty,
        max_duty: least.zip(span).map(|(least, span)| least * span),
        ua: solution.ntu.zip(least).map(|(ntu, least)| ntu * least),
        ..solution
    })
}
