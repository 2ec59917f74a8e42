//! The one search. It holds a target back, tries values of an unknown, lets the balances and closed forms do the rest,
//! and brackets the values at which the model meets that target. Each is put back and checked before it counts.
//!
//! If two targets leave two unknowns, the trial of one has a search of its own for the other.

use std::cell::{Cell, RefCell};

use super::balance::Balance;
use super::closed_form::{self, conductance};
use super::limits;
use super::solved::{OtherSolutions, Rule, Target, Unknown};
use super::unknown::Range;
use crate::model::{Exchange, PropertyBasis};
use crate::numeric::{ACCEPTED, ROUNDING, find_roots, find_roots_near, sample, zero_within};
use crate::refusal::{AGREEMENT, Fault, ReachFault};
use crate::side::{Pair, Side};

/// Answers that differ by less than this share are the same.
const SAME_ANSWER: f64 = 1e-6;
/// A residual within this of zero at several samples is level there.
const LEVEL: f64 = 1e-9;
/// The residual of an exchanger that would pass no heat at all.
const HOPELESS: f64 = -1e6;

/// Finds all that follows from what the balance has.
pub(super) fn settle(balance: &mut Balance) -> Result<(), Fault> {
    while balance.apply_energy_balance(Side::Hot)?
        || balance.apply_energy_balance(Side::Cold)?
        || closed_form::apply(balance)?
        || search(balance)?
    {}
    Ok(())
}

/// Says whether it found anything. It is an error if there should be an answer and there is none.
fn search(balance: &mut Balance) -> Result<bool, Fault> {
    let Some((target, closes)) = target_to_meet(balance) else { return Ok(false) };
    limits::check_before_search(balance, target)?;
    let search = Search { balance, target, fault: RefCell::new(None), was_judged: Cell::new(false) };
    let mut found = Found::default();
    for range in Range::all(balance, target) {
        found.unknown = found.unknown.or(range.as_ref().ok().map(|range| range.unknown));
        search.run(&range?, &mut found);
        // Of two unknowns, the inner target may fix the very one that is tried, and then only the other finds the answer.
        let may_miss = closes && balance.degrees_of_freedom() > 1 && (found.answers.is_empty() || balance.has_zones());
        if found.is_level || !may_miss {
            break;
        }
    }
    let (fault, was_judged) = (search.fault.into_inner(), search.was_judged.get());
    let Some(unknown) = found.unknown.filter(|_| !found.is_level) else { return Ok(false) };
    if let Some(answer) = found.choose(balance, unknown) {
        // Either stream could be the smaller one that Cr speaks of, and neither is the ordinary choice.
        if answer.others.is_some() && balance.target(Target::Cr).is_some() && closed_form::min_side(balance).is_none() {
            return Ok(false);
        }
        *balance = answer;
        return Ok(true);
    }
    match fault {
        // With no U, the other targets may still find something. What is missing is reported in the end.
        Some(Fault::Missing(_)) if balance.problem.missing.is_some() || !balance.has_zones() => {
            balance.set_target(target, None);
            Ok(true)
        }
        Some(fault @ (Fault::Missing(_) | Fault::NotConverged(_))) => Err(fault),
        _ if found.has_jump && balance.problem.exchanger.computes_films() => {
            Err(ReachFault::InAJump(limits::blamed(balance, target)).into())
        }
        _ if was_judged => Err(limits::nothing_fits(balance, unknown, target).into()),
        fault => fault.filter(|_| closes).map_or(Ok(false), Err),
    }
}

/// None unless the targets that are left close the balance, or at least fix a flow. It says whether they close it.
fn target_to_meet(balance: &Balance) -> Option<(Target, bool)> {
    let is_left = |target: &Target| balance.target(*target).is_some() && !balance.is_spent(*target);
    let mut left: Vec<Target> = Target::ALL.into_iter().filter(|_| !balance.is_closed()).filter(is_left).collect();
    let open_flows = Side::BOTH.into_iter().filter(|&side| balance.lacks_flow(side)).count();
    if open_flows == 0 && !balance.has_zones() {
        // With both flows known, these three say the same, and Cr says nothing.
        let alike = [Target::Size, Target::Ntu, Target::Effectiveness];
        let counts = alike
            .into_iter()
            .find(|&target| balance.target(target).is_some() && balance.is_spent(target))
            .or(left.first().copied());
        left.retain(|target| *target != Target::Cr && (!alike.contains(target) || Some(*target) == counts));
    }
    let has_scale = open_flows == 0
        || balance.duty.is_some()
        || left.contains(&Target::Size)
        || Side::BOTH
            .iter()
            .any(|&side| balance.has_flow[side] || balance.capacity_so_far(side).is_some_and(f64::is_finite));
    let has_temperature = Side::BOTH.iter().any(|&side| balance.inlet[side].or(balance.outlet[side]).is_some());
    let closes = has_temperature && left.len() >= balance.degrees_of_freedom();
    let fixes_flow =
        open_flows == 1 && left.len() > 1 && balance.problem.has_constant_properties() && !balance.has_zones();
    left.first().filter(|_| has_scale && (closes || fixes_flow)).map(|&target| (target, closes))
}

struct Search<'b, 'a> {
    balance: &'b Balance<'a>,
    target: Target,
    /// Why a trial could not be judged. One that tells what is missing is kept before any other.
    fault: RefCell<Option<Fault>>,
    was_judged: Cell<bool>,
}

#[derive(Default)]
struct Found<'a> {
    /// The first that was tried, which the answers are told apart by.
    unknown: Option<Unknown>,
    answers: Vec<Balance<'a>>,
    /// The residual changes sign where it is not zero.
    has_jump: bool,
    /// A whole range of values meets the target, and the answer is at its edge.
    is_open_ended: bool,
    /// The target says nothing of the unknown.
    is_level: bool,
}

impl<'a> Search<'_, 'a> {
    /// The balance at one value of the unknown, with its residual if that can be judged.
    fn trial(&self, unknown: Unknown, value: f64) -> Result<(Balance<'a>, Option<f64>), Fault> {
        let mut trial = self.balance.clone();
        trial.rules.push(Rule::Search(unknown, self.target));
        *unknown.slot(&mut trial) = Some(value);
        trial.set_target(self.target, None);
        settle(&mut trial)?;
        trial.set_target(self.target, self.balance.target(self.target));
        let residual = match trial.exchange()? {
            Some(exchange) => Some(residual(&trial, &exchange, self.target)?),
            None => closed_form::mismatch(&trial)?,
        };
        Ok((trial, residual))
    }

    fn residual(&self, range: &Range, x: f64) -> f64 {
        match self.trial(range.unknown, range.value(x)) {
            Ok((_, residual)) => {
                self.was_judged.set(self.was_judged.get() || residual.is_some());
                residual.unwrap_or(f64::NAN)
            }
            Err(fault) => {
                let mut kept = self.fault.borrow_mut();
                if kept.is_none() || matches!(fault, Fault::Missing(_) | Fault::NotConverged(_)) {
                    *kept = Some(fault);
                }
                f64::NAN
            }
        }
    }

    fn run(&self, range: &Range, found: &mut Found<'a>) {
        let balance = self.balance;
        let samples = sample(|x| self.residual(range, x), range.places.iter().copied());
        // With no zones, a stream that meets the target by itself leaves the other's flow free.
        let ends = [samples.first(), samples.last()];
        if matches!((range.unknown, self.target), (Unknown::Capacity(_), Target::Effectiveness | Target::Approach))
            && !balance.has_zones()
            && ends.into_iter().flatten().any(|end| end.1.abs() <= 0.5 * AGREEMENT)
        {
            found.is_level = true;
            return;
        }
        // Where a pinch makes the residual level, it counts as just past zero, so that the root is the edge of that range.
        let is_level = |sample: &(f64, f64)| sample.1.abs() <= LEVEL;
        let edge = samples
            .windows(2)
            .find(|pair| is_level(&pair[0]) != is_level(&pair[1]) && !(pair[0].1 + pair[1].1).is_nan());
        let beside_level = edge
            .map(|pair| pair[0].1 + pair[1].1)
            .filter(|_| samples.iter().filter(|sample| is_level(sample)).count() > 1);
        let rounded = |residual: f64| match beside_level {
            Some(beside) if residual.abs() <= LEVEL => -ROUNDING.copysign(beside),
            _ if balance.problem.has_constant_properties() && !balance.has_zones() => residual,
            _ => zero_within(ROUNDING, residual),
        };
        let f = |x: f64| rounded(self.residual(range, x));
        let mut roots = find_roots(f, &samples.iter().map(|&(x, residual)| (x, rounded(residual))).collect::<Vec<_>>());
        if let Some(fine) = range.fine {
            roots.extend(roots.clone().into_iter().flat_map(|root| find_roots_near(f, root, fine)));
        }
        found.is_open_ended |= beside_level.is_some();
        for root in roots {
            match self.trial(range.unknown, range.value(root)) {
                Ok((answer, Some(residual))) if residual.abs() <= ACCEPTED => found.answers.push(answer),
                _ => found.has_jump = true,
            }
        }
    }
}

impl<'a> Found<'a> {
    /// The ordinary answer, with the others noted in it. One that cannot be counts only if there is no other, so that
    /// its refusal can say why.
    fn choose(&mut self, balance: &Balance, unknown: Unknown) -> Option<Balance<'a>> {
        let answers = std::mem::take(&mut self.answers).into_iter();
        let mut answers: Vec<_> =
            answers.filter_map(|mut answer| Some(((*unknown.slot(&mut answer))?, answer))).collect();
        let sign = if unknown.prefers_greatest(balance) { -1.0 } else { 1.0 };
        answers.sort_by(|a, b| (sign * a.0).total_cmp(&(sign * b.0)));
        answers.dedup_by(|a, b| (a.0 - b.0).abs() <= SAME_ANSWER * b.0.abs().max(1.0));
        if answers.len() > 1 && answers.iter().any(|(_, answer)| limits::is_possible(answer)) {
            answers.retain(|(_, answer)| limits::is_possible(answer));
        }
        // A zone that is pinched can take up any surface, which is not how an exchanger is meant to run.
        answers.sort_by_cached_key(|(_, answer)| limits::has_pinched_zone(answer));
        let values: Vec<f64> = answers.iter().skip(1).map(|(value, _)| *value).collect();
        let (_, mut ordinary) = answers.into_iter().next()?;
        if !values.is_empty() || self.is_open_ended {
            ordinary.others = Some(OtherSolutions { unknown, values });
        }
        Some(ordinary)
    }
}

/// Zero where a target is met, and above zero where it leaves room. It is relative to the target's own scale.
fn residual(balance: &Balance, exchange: &Exchange, target: Target) -> Result<f64, Fault> {
    let (problem, span) = (balance.problem, exchange.span());
    let (given, capacity) = (balance.target(target).unwrap_or_default(), balance.capacity.both().unwrap_or_default());
    let against =
        |most: f64| if most == exchange.duty { 0.0 } else { (1.0 - exchange.duty / most.max(0.0)).max(HOPELESS) };
    let beyond = |difference: f64| (difference - given) / span.abs().max(given);
    Ok(match target {
        Target::Size => {
            let [first, last] = exchange.end_differences();
            // Where the ends cross by more than rounding, no slice can change the sign.
            let basis = if first.min(last) < -AGREEMENT * span { PropertyBasis::Mean } else { problem.basis };
            let requirement = problem.requirement(exchange, &problem.exchanger, basis)?;
            let ua = requirement.available_ua().ok_or_else(|| limits::missing_u(problem, &requirement))?;
            match requirement.share().filter(|_| !exchange.is_single_zone) {
                // An exchanger that is too large to tell meets the streams' own limit instead.
                Some(share) if span > 0.0 => (2.0 / (1.0 + exchange.duty * share) - 1.0).min(requirement.room()),
                Some(_) => -1.0,
                // Forwards, since ε may round to its limit or be past a peak.
                None => against(conductance(problem, capacity, ua / requirement.ua_factor()) * span),
            }
        }
        Target::Ntu => against(conductance(problem, capacity, given * capacity.min()) * span),
        Target::Effectiveness if exchange.is_single_zone => against(given * capacity.min() * span),
        Target::Effectiveness => against(given * exchange.max_duty().unwrap_or(0.0)),
        Target::Pinch if problem.basis == PropertyBasis::Local => beyond(exchange.pinch().difference()),
        Target::Pinch => beyond(exchange.pinch_at_ends().difference()),
        Target::Approach => beyond(exchange.end_differences().into_iter().fold(f64::INFINITY, f64::min)),
        Target::Cr => {
            let least = closed_form::min_side(balance).unwrap_or(Pair::smaller_side(&capacity));
            given - capacity[least] / capacity[least.other()]
        }
    })
}
