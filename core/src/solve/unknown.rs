//! The quantities that a search may be for: where each can lie, and which of several answers is the ordinary one.

use super::balance::Balance;
use super::closed_form::fixed_ua;
use super::solved::{Target, Unknown};
use crate::key::HOTTEST;
use crate::model::PropertyBasis;
use crate::refusal::Fault;
use crate::relations::MAX_NTU;
use crate::side::{Pair, Side};
use crate::units::ABSOLUTE_ZERO;

/// How far a search for a flow or a duty goes on either side of the problem's own scale.
const REACH: f64 = 1e10;
/// The step in the logarithm of a flow or a duty, where there may be several answers.
const STRIDE: f64 = 0.5;
/// The finer one near a correlation's jump.
const FINE_STRIDE: f64 = 0.02;
/// W/K: about 1 kg/s of water, for a problem with no scale of its own.
const ORDINARY_CAPACITY: f64 = 4000.0;
/// K: an ordinary change of temperature, which gives a duty its scale.
const ORDINARY_CHANGE: f64 = 30.0;
/// K: the steps of a search for a temperature, which grow from the least to the longest.
const LEAST_STEP: f64 = 0.25;
const LONGEST_STEP: f64 = 8.0;
/// After this many of the longest steps, they grow with the distance. Outside a fluid's range, they double.
const FAR: f64 = 25.0;
/// A search for the duty goes this far beyond the most that can pass, so that rounding cannot hide an answer there.
const BEYOND_MOST: f64 = 1.001;

/// The values that a search tries, each as a place `x` at or above zero.
pub(super) struct Range {
    pub unknown: Unknown,
    scale: Scale,
    /// An answer lies between two neighbours, or where the residual turns back between them.
    pub places: Vec<f64>,
    /// The step for a second look near each answer, where a correlation may jump.
    pub fine: Option<f64>,
}

enum Scale {
    Linear {
        origin: f64,
        slope: f64,
    },
    /// The lowest value is at 1, so that the root finder's relative tolerance holds there too.
    Logarithmic {
        lowest: f64,
    },
}

impl Range {
    pub fn value(&self, x: f64) -> f64 {
        match self.scale {
            Scale::Linear { origin, slope } => origin + slope * x,
            Scale::Logarithmic { lowest } => lowest * (x - 1.0).exp(),
        }
    }

    /// Of each quantity that is still unknown, in the order in which they are tried.
    pub fn all(balance: &Balance, target: Target) -> impl Iterator<Item = Result<Range, Fault>> {
        let of_streams =
            [Unknown::Capacity, Unknown::Saturation, Unknown::Inlet].into_iter().flat_map(|of| Side::BOTH.map(of));
        of_streams.chain([Unknown::Duty]).filter_map(move |unknown| {
            let changes_phase = |side: Side| balance.problem.streams[side].phase_change().is_some();
            match unknown {
                Unknown::Capacity(side) if balance.lacks_flow(side) => Some(Ok(capacity(balance, side, target))),
                Unknown::Saturation(side) | Unknown::Inlet(side) if balance.inlet[side].is_none() => {
                    let is_this = changes_phase(side) == matches!(unknown, Unknown::Saturation(_));
                    is_this.then(|| temperature(balance, side, unknown)).flatten().map(Ok)
                }
                Unknown::Duty if balance.duty.is_none() => Some(duty(balance, target)),
                _ => None,
            }
        })
    }
}

impl Unknown {
    pub(super) fn slot<'b>(self, balance: &'b mut Balance) -> &'b mut Option<f64> {
        match self {
            Unknown::Capacity(side) => &mut balance.capacity[side],
            Unknown::Saturation(side) | Unknown::Inlet(side) => &mut balance.inlet[side],
            Unknown::Duty => &mut balance.duty,
        }
    }

    /// Whether the greatest of several answers is the ordinary one, and not the least.
    ///
    /// From dimensions, the lesser flows are laminar ones that the exchanger was not built for, and with both flows
    /// unknown they put it past its peak. An inlet is the one nearest the other stream.
    pub(super) fn prefers_greatest(self, balance: &Balance) -> bool {
        match self {
            Unknown::Capacity(side) => balance.problem.exchanger.computes_films() || balance.lacks_flow(side.other()),
            Unknown::Inlet(side) => side == Side::Cold,
            Unknown::Saturation(_) | Unknown::Duty => false,
        }
    }
}

fn is_scale(size: &f64) -> bool {
    size.is_finite() && *size > 0.0
}

/// `is_wide` says to look to the ends of the reach, where no correlation holds.
fn logarithmic(unknown: Unknown, scale: f64, lowest: f64, has_one_root: bool, is_wide: bool) -> Range {
    let middle = 1.0 + (scale / lowest).ln();
    let near = (-24..=16).map(|step| middle + STRIDE * f64::from(step)).filter(|&x| x > 1.0);
    let places = match (has_one_root, is_wide) {
        (true, _) => vec![1.0, middle, middle + REACH.ln()],
        (false, true) => [1.0].into_iter().chain(near).chain([middle + REACH.ln()]).collect(),
        (false, false) => near.chain([middle + 10.0, middle + 12.0]).collect(),
    };
    Range { unknown, scale: Scale::Logarithmic { lowest }, places, fine: None }
}

fn capacity(balance: &Balance, side: Side, target: Target) -> Range {
    let (exchanger, ua) = (&balance.problem.exchanger, fixed_ua(balance));
    let scale = [balance.capacity_so_far(side.other()), ua, balance.duty].into_iter().flatten().find(is_scale);
    let (scale, is_rated) = (scale.unwrap_or(ORDINARY_CAPACITY), target == Target::Size);
    // Between two known inlets and at one UA, more flow always means more duty and less change.
    let has_one_root = balance.span().is_some()
        && ua.is_some()
        && balance.degrees_of_freedom() == 1
        && !balance.has_zones()
        && !balance.lacks_flow(side.other());
    let lowest = (ua.unwrap_or(0.0) / MAX_NTU).max(scale / REACH / REACH).min(scale);
    let range =
        logarithmic(Unknown::Capacity(side), scale, lowest, has_one_root, !(is_rated && exchanger.depends_on_flows()));
    Range { fine: (is_rated && exchanger.computes_films()).then_some(FINE_STRIDE), ..range }
}

/// It is tried outwards from the stream's own outlet, or else from the other stream, as far as any material stands.
fn temperature(balance: &Balance, side: Side, unknown: Unknown) -> Option<Range> {
    let (streams, slope) = (&balance.problem.streams, -side.sign());
    let extremes = [ABSOLUTE_ZERO + 1.0, HOTTEST];
    let known = streams[side].range().map_or(extremes, |range| [*range.start(), *range.end()]);
    // A fluid in one phase is followed out of its range, so that the refusal can say so.
    let [low, high] = if let Unknown::Saturation(_) = unknown { known } else { extremes };
    let of_other = balance.inlet[side.other()].map(|inlet| streams[side.other()].entering_temperature(inlet));
    let origin = balance.outlet[side].or(of_other).unwrap_or(side.pick(low, high)).clamp(low, high);
    let (end, known_end) = (side.pick(high - origin, origin - low), side.pick(known[1] - origin, origin - known[0]));
    // A pinch moves from zone to zone, and can peak between two answers that are close together.
    let growth = if balance.has_zones() { 0.2 } else { 0.5 };
    let next = |&x: &f64| {
        let step =
            if x < known_end { (growth * x).clamp(LEAST_STEP, LONGEST_STEP.max(x / FAR)) } else { x.max(LONGEST_STEP) };
        (x < end).then_some((x + step).min(end))
    };
    let outwards = std::iter::successors(Some(0.0), next);
    // The steps start small again where the other stream changes phase.
    let restart =
        balance.inlet[side.other()].map(|at| slope * (at - origin)).filter(|&x| x > 0.0 && balance.has_zones());
    let first = outwards.clone().take_while(|&x| restart.is_none_or(|restart| x < restart));
    let second = restart.into_iter().flat_map(|restart| outwards.clone().map(move |x| (restart + x).min(end)));
    let mut places: Vec<f64> = first.chain(second).collect();
    places.dedup();
    (places.len() > 1).then_some(Range { unknown, scale: Scale::Linear { origin, slope }, places, fine: None })
}

fn duty(balance: &Balance, target: Target) -> Result<Range, Fault> {
    let (problem, exchanger) = (balance.problem, &balance.problem.exchanger);
    let Some(most) = most_duty(balance)? else {
        let sizes = [balance.capacity_so_far(Side::Hot), balance.capacity_so_far(Side::Cold), exchanger.ua];
        let scale = ORDINARY_CHANGE
            * sizes.into_iter().flatten().filter(is_scale).reduce(f64::min).unwrap_or(ORDINARY_CAPACITY);
        return Ok(logarithmic(Unknown::Duty, scale, scale / REACH, false, true));
    };
    // More duty always takes more area, unless U is taken at mean temperatures that move with it.
    let may_fall = exchanger.computes_films() && problem.basis == PropertyBasis::Mean;
    let intervals = if may_fall || balance.degrees_of_freedom() > 1 { 16 } else { 1 };
    // A zone has no flow without a duty.
    let least = if balance.has_zones() { 1e-12 * (1e6 / most).min(1.0) } else { 0.0 };
    // While one stream alone meets the target, every small duty does. A second place there shows that range.
    let small = (balance.has_zones() && target != Target::Size).then_some(least.sqrt());
    let even = (1..=intervals).map(|step| f64::from(step) / f64::from(intervals));
    let places = [least].into_iter().chain(small).chain(even).collect();
    Ok(Range {
        unknown: Unknown::Duty,
        scale: Scale::Linear { origin: 0.0, slope: BEYOND_MOST * most },
        places,
        fine: None,
    })
}

/// What takes a stream of known flow to the other's inlet.
fn most_duty(balance: &Balance) -> Result<Option<f64>, Fault> {
    let (streams, Some(inlets)) = (&balance.problem.streams, balance.inlet.both()) else { return Ok(None) };
    let most = Pair::try_from_fn(|side| {
        let (own, other) = (inlets[side], streams[side.other()].entering_temperature(inlets[side.other()]));
        Ok::<_, Fault>(match balance.finds_outlet[side] {
            true => balance.ends(side)?.and_then(|ends| Some(ends.flow? * ends.heat_to(other))),
            false => balance.capacity[side]
                .or_else(|| streams[side].capacity(own, other))
                .map(|capacity| capacity * (other - own).abs()),
        })
    })?;
    let is_level = !balance.has_zones() && inlets.hot == inlets.cold;
    Ok([most.hot, most.cold].into_iter().flatten().filter(is_scale).reduce(f64::min).or(is_level.then_some(0.0)))
}
