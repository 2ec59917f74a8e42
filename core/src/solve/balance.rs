//! What is known of the two streams, and their energy balances.

use super::solved::{End, OtherSolutions, Rule, Target};
use crate::key::Key;
use crate::model::Exchange;
use crate::numeric::find_unit_ratio;
use crate::problem::Problem;
use crate::refusal::{Fault, GivenFault, ReachFault};
use crate::side::{Pair, Side};
use crate::stream::StreamEnds;

/// W/K, or kg/s. A capacity rate or a flow outside these is none, or infinite.
pub(super) const CAPACITIES: std::ops::Range<f64> = 1e-30..1e30;

/// A stream that keeps its temperature has an infinite capacity rate, and one that changes phase has its saturation
/// temperature at both ends here.
#[derive(Clone, Debug)]
pub(crate) struct Balance<'a> {
    pub(super) problem: &'a Problem,
    /// W/K: the mean between the ends.
    pub(super) capacity: Pair<Option<f64>>,
    pub(super) inlet: Pair<Option<f64>>,
    pub(super) outlet: Pair<Option<f64>>,
    /// The size of a stream’s change, where that is known before both its ends are.
    pub(super) bare_change: Pair<Option<f64>>,
    pub(super) duty: Option<f64>,
    /// Whether a stream that changes phase leaves in whatever state the duty takes its flow to.
    pub(super) finds_outlet: Pair<bool>,
    /// Whether the flow of such a stream has been taken up, to give the duty between its ends.
    pub(super) has_flow: Pair<bool>,
    /// The value of each target that may be used. That of the size is in the problem.
    targets: [Option<f64>; Target::ALL.len()],
    pub(super) rules: Vec<Rule>,
    pub(super) others: Option<OtherSolutions>,
    /// The given taken up last, which a refusal points at.
    pub(super) latest: Key,
}

impl<'a> Balance<'a> {
    pub(super) fn new(problem: &'a Problem, finds_outlet: Pair<bool>) -> Self {
        let streams = &problem.streams;
        // Any temperature will do for a capacity rate that is the same at all of them.
        let constant = |side: Side| streams[side].capacity(0.0, 0.0);
        Balance {
            problem,
            capacity: Pair::from_fn(|side| if streams[side].has_variable_capacity() { None } else { constant(side) }),
            inlet: Pair::from_fn(|side| streams[side].inlet),
            outlet: Pair::default(),
            bare_change: Pair::default(),
            duty: None,
            finds_outlet,
            has_flow: Pair::default(),
            targets: Default::default(),
            rules: Vec::new(),
            others: None,
            latest: Key::HotInlet,
        }
    }

    pub(super) fn target(&self, target: Target) -> Option<f64> {
        self.targets[target as usize]
    }

    pub(super) fn set_target(&mut self, target: Target, value: Option<f64>) {
        self.targets[target as usize] = value;
    }

    pub(super) fn is_spent(&self, target: Target) -> bool {
        self.rules.iter().any(|rule| rule.target() == Some(target))
    }

    pub(super) fn has_zones(&self) -> bool {
        self.problem.has_zones() || self.finds_outlet.hot || self.finds_outlet.cold
    }

    pub(super) fn is_closed(&self) -> bool {
        self.duty.is_some() && [self.capacity, self.inlet, self.outlet].iter().all(|pair| pair.both().is_some())
    }

    /// Whether a stream's flow is still to be found.
    pub(super) fn lacks_flow(&self, side: Side) -> bool {
        self.capacity[side].is_none() && !self.problem.streams[side].has_variable_capacity()
    }

    /// The size of a stream's change of temperature.
    pub(super) fn change(&self, side: Side) -> Option<f64> {
        let by_ends =
            self.inlet[side].zip(self.outlet[side]).map(|(inlet, outlet)| side.sign() * (outlet - inlet) + 0.0);
        by_ends.or(self.bare_change[side])
    }

    pub(super) fn changes(&self) -> Option<Pair<f64>> {
        Pair::from_fn(|side| self.change(side)).both()
    }

    pub(super) fn span(&self) -> Option<f64> {
        Some(self.inlet.hot? - self.inlet.cold?)
    }

    /// The capacity rate; or until a named fluid's second end is known, what it is at the first.
    pub(super) fn capacity_so_far(&self, side: Side) -> Option<f64> {
        let end = self.inlet[side].or(self.outlet[side]);
        self.capacity[side].or_else(|| self.problem.streams[side].capacity(end?, end?))
    }

    /// How many more quantities it takes to close both balances.
    pub(super) fn degrees_of_freedom(&self) -> usize {
        let of_stream = |side: Side| {
            let open = |value: Option<f64>| isize::from(value.is_none());
            if self.capacity[side] == Some(f64::INFINITY) {
                return open(self.inlet[side].or(self.outlet[side]))
                    - isize::from(self.has_flow[side] && self.duty.is_none());
            }
            let unknowns = isize::from(self.lacks_flow(side))
                + open(self.inlet[side].or(self.outlet[side]))
                + open(self.change(side));
            unknowns - open(self.duty.and(self.capacity[side]).and(self.change(side)))
        };
        (isize::from(self.duty.is_none()) + of_stream(Side::Hot) + of_stream(Side::Cold)).max(0).unsigned_abs()
    }

    pub(super) fn applied(&mut self, rule: Rule) -> Result<bool, Fault> {
        self.rules.push(rule);
        Ok(true)
    }

    /// The duty is a stream's flow times its change of enthalpy. Finds one thing from that, and says whether it did.
    pub(super) fn apply_energy_balance(&mut self, side: Side) -> Result<bool, Fault> {
        let (stream, sign) = (&self.problem.streams[side], side.sign());
        match (self.capacity[side], self.duty, self.inlet[side], self.outlet[side], self.change(side)) {
            (Some(f64::INFINITY), _, Some(inlet), None, _) => {
                self.outlet[side] = Some(inlet);
                Ok(true)
            }
            (Some(f64::INFINITY), None, ..) if self.has_flow[side] => {
                self.duty = self.latent_duty(side)?;
                if self.duty.is_some() { self.applied(Rule::DutyFromLatentHeat(side)) } else { Ok(false) }
            }
            (Some(f64::INFINITY), ..) => Ok(false),
            (_, _, Some(inlet), None, Some(change)) => {
                self.outlet[side] = Some(inlet + sign * change);
                self.applied(Rule::TemperatureFromChange(side, End::Outlet))
            }
            (_, _, None, Some(outlet), Some(change)) => {
                self.inlet[side] = Some(outlet - sign * change);
                self.applied(Rule::TemperatureFromChange(side, End::Inlet))
            }
            (None, _, Some(inlet), Some(outlet), _) if stream.has_variable_capacity() => {
                self.capacity[side] = stream.capacity(inlet, outlet);
                Ok(self.capacity[side].is_some())
            }
            (Some(capacity), None, _, _, Some(change)) => {
                self.duty = Some(capacity * change);
                self.applied(Rule::DutyFromBalance(side))
            }
            (None, Some(duty), _, _, Some(change)) if self.lacks_flow(side) => {
                self.capacity[side] = Some(capacity_for(side, duty, change, self.latest)?);
                self.applied(Rule::CapacityFromBalance(side))
            }
            (_, Some(duty), Some(inlet), None, _) if !self.lacks_flow(side) => {
                self.outlet[side] =
                    Some(inlet + sign * self.change_for(side, duty, |change| (inlet, inlet + sign * change))?);
                self.applied(Rule::TemperatureFromBalance(side, End::Outlet))
            }
            (_, Some(duty), None, Some(outlet), _) if !self.lacks_flow(side) => {
                self.inlet[side] =
                    Some(outlet - sign * self.change_for(side, duty, |change| (outlet - sign * change, outlet))?);
                self.applied(Rule::TemperatureFromBalance(side, End::Inlet))
            }
            _ => Ok(false),
        }
    }

    /// The change of temperature that carries a duty, where `ends` gives the inlet and outlet for a change. It leaves
    /// the capacity rate known.
    fn change_for(&mut self, side: Side, duty: f64, ends: impl Fn(f64) -> (f64, f64)) -> Result<f64, Fault> {
        if let Some(capacity) = self.capacity[side] {
            return Ok(duty / capacity);
        }
        let capacity = |change: f64| {
            let (inlet, outlet) = ends(change);
            self.problem.streams[side].capacity(inlet, outlet).unwrap_or(f64::NAN)
        };
        let at_first = capacity(0.0);
        let change = find_unit_ratio(|change| capacity(change) * change / duty, duty / at_first)?;
        self.capacity[side] = Some(if change > 0.0 { duty / change } else { at_first });
        Ok(change)
    }

    /// A stream that changes phase, between the ends that are stated or else saturated.
    fn stated_ends(&self, side: Side) -> Result<Option<StreamEnds<'a>>, Fault> {
        let ends =
            self.inlet[side].and_then(|saturation| StreamEnds::phase_change(&self.problem.streams[side], saturation));
        match ends {
            Some(ends) if ends.enthalpy_change() <= 0.0 && !self.finds_outlet[side] => {
                Err(GivenFault::WrongWayInPhase(side).into())
            }
            ends => Ok(ends),
        }
    }

    /// What the given flow of such a stream carries between them.
    pub(super) fn latent_duty(&self, side: Side) -> Result<Option<f64>, Fault> {
        Ok(self.stated_ends(side)?.and_then(|ends| ends.duty()))
    }

    /// None until they are known.
    pub(super) fn ends(&self, side: Side) -> Result<Option<StreamEnds<'a>>, Fault> {
        let stream = &self.problem.streams[side];
        if stream.phase_change().is_none() {
            let known = self.inlet[side].zip(self.outlet[side]).zip(self.capacity[side]);
            return Ok(known.map(|((inlet, outlet), capacity)| StreamEnds::one_phase(stream, inlet, outlet, capacity)));
        }
        Ok(match (self.stated_ends(side)?, self.duty) {
            (Some(ends), Some(duty)) if self.finds_outlet[side] => Some(ends.with_outlet_for(duty)?),
            (Some(ends), Some(duty)) => Some(ends.with_flow_for(duty)),
            (ends, _) => ends,
        })
    }

    /// What the model takes. None until both balances are closed.
    pub(crate) fn exchange(&self) -> Result<Option<Exchange<'a>>, Fault> {
        let Some((streams, duty)) = Pair::try_from_fn(|side| self.ends(side))?.both().zip(self.duty) else {
            return Ok(None);
        };
        if self.has_zones() && duty <= 0.0 {
            return Err(ReachFault::NoHeat { key: self.latest, side: Side::Hot }.into());
        }
        Ok(Some(Exchange::new(streams, duty, self.problem.is_parallel(), !self.has_zones())?))
    }
}

/// The capacity rate that carries a duty with a change of temperature.
fn capacity_for(side: Side, duty: f64, change: f64, latest: Key) -> Result<f64, ReachFault> {
    let capacity = duty / change;
    if change > 0.0 && CAPACITIES.contains(&capacity) {
        Ok(capacity)
    } else if duty > 0.0 && (change <= 0.0 || capacity >= CAPACITIES.end) {
        Err(ReachFault::InfiniteFlow(side))
    } else {
        Err(ReachFault::NoHeat { key: latest, side })
    }
}
