//! A solution, with how it was reached.

use crate::hardware::SharedHardware;
use crate::key::{Key, KeySet};
use crate::model::Requirement;
use crate::numeric::mean_decay;
use crate::problem::Mode;
use crate::profile::{HeatPoint, Moment};
use crate::refusal::Fault;
use crate::side::{Pair, Side};
use crate::solution::Solution;
use crate::surface::Rating;

/// Its large parts are boxed. It is handed on many times, and copying them would take longer than the physics.
#[derive(Clone, Debug)]
pub(crate) struct Solved {
    pub solution: Box<Solution>,
    /// What was done: Performance where the size was used, and Design where it was found.
    pub mode: Mode,
    pub rules: Vec<Rule>,
    pub others: Option<OtherSolutions>,
    /// What the model made of the answer, once that is whole.
    pub requirement: Option<Requirement>,
    /// Where the temperatures do not lie on two straight lines against the heat passed.
    pub heat_curve: Option<Vec<HeatPoint>>,
    pub batch: Option<BatchHistory>,
    /// The surface at the solution’s flows; in Measured mode, when clean.
    pub rating: Option<Box<Rating>>,
    /// With the length that was found, if one was.
    pub hardware: Option<SharedHardware>,
    /// The keys that turned out to play a part, beside those that were read as sure to.
    pub used: KeySet,
    /// What would make the solution whole, if it is not.
    pub missing: Option<Fault>,
}

/// Other values of the unknown that fit the same givens.
#[derive(Clone, Debug)]
pub(crate) struct OtherSolutions {
    pub unknown: Unknown,
    /// With none, a whole range fits, and the value that is shown is at its edge.
    pub values: Vec<f64>,
}

impl Solved {
    pub fn new(solution: impl Into<Box<Solution>>, mode: Mode) -> Solved {
        Solved {
            solution: solution.into(),
            mode,
            rules: Vec::new(),
            others: None,
            requirement: None,
            heat_curve: None,
            batch: None,
            rating: None,
            hardware: None,
            used: KeySet::default(),
            missing: None,
        }
    }

    /// Whether the answer owes anything to local properties.
    pub fn is_local(&self) -> bool {
        self.requirement.as_ref().is_some_and(|requirement| requirement.weight > 0.0)
            || self.batch.as_ref().is_some_and(|batch| batch.weight > 0.0)
    }
}

/// Notes what is missing. Unless a partial answer will do, that is reported ahead of any fault that follows from it.
pub(super) fn note_missing(outcome: &mut Result<Solved, Fault>, missing: Option<Fault>, is_partial: bool) {
    match (outcome, missing) {
        (Ok(solved), Some(missing)) => solved.missing = Some(missing),
        (Err(fault), Some(missing)) if !is_partial => *fault = missing,
        _ => {}
    }
}

/// A batch as it nears the temperature of its source, the other stream.
#[derive(Clone, Debug)]
pub(crate) struct BatchHistory {
    pub side: Side,
    /// °C.
    pub start: f64,
    pub source: f64,
    /// W/K: the mean duty for each degree between the batch and the source.
    pub conductance: f64,
    /// From the start to the end.
    pub stages: Vec<Stage>,
    /// The time by the integral over that at the log-mean temperature, and the integral's share of the answer.
    pub local_over_mean: f64,
    pub weight: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stage {
    /// s.
    pub time: f64,
    /// The logarithm of the batch's first distance from the source over its present one.
    pub exponent: f64,
    /// s: the batch's heat capacity over the duty for each degree.
    pub time_constant: f64,
    /// The other stream's change of temperature, as a share of that distance.
    pub other_change: f64,
}

impl Stage {
    /// The stage at an exponent on the way to the next, with the time constant changing exponentially.
    pub(super) fn towards(&self, next: &Stage, exponent: f64) -> Stage {
        let (way, growth) = (exponent - self.exponent, (next.time_constant / self.time_constant).ln());
        let share = if way == 0.0 { 0.0 } else { way / (next.exponent - self.exponent) };
        Stage {
            time: self.time + way * self.time_constant * mean_decay(-share * growth),
            exponent,
            time_constant: self.time_constant * (share * growth).exp(),
            other_change: self.other_change + share * (next.other_change - self.other_change),
        }
    }
}

impl BatchHistory {
    pub fn moment(&self, stage: &Stage) -> Moment {
        let gap = (self.start - self.source) * (-stage.exponent).exp();
        Moment { time: stage.time, batch: self.source + gap, other_outlet: self.source + gap * stage.other_change }
    }

    pub fn at(&self, time: f64) -> Moment {
        let next = self.stages.partition_point(|stage| stage.time < time).clamp(1, self.stages.len() - 1);
        let (before, after) = (&self.stages[next - 1], &self.stages[next]);
        let share = if time > before.time { (time - before.time) / (after.time - before.time) } else { 0.0 };
        let exponent = before.exponent + share * (after.exponent - before.exponent);
        self.moment(&Stage { time, ..before.towards(after, exponent) })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum End {
    Inlet,
    Outlet,
}

/// A given that ties the two streams together, beside their energy balances.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Target {
    Size,
    Ntu,
    Effectiveness,
    Pinch,
    Approach,
    Cr,
}

impl Target {
    /// The dearest to evaluate first.
    pub(super) const ALL: [Target; 6] =
        [Target::Size, Target::Ntu, Target::Effectiveness, Target::Pinch, Target::Approach, Target::Cr];

    pub fn key(self) -> Key {
        match self {
            Target::Size => Key::Ua,
            Target::Ntu => Key::Ntu,
            Target::Effectiveness => Key::Effectiveness,
            Target::Pinch => Key::Pinch,
            Target::Approach => Key::Approach,
            Target::Cr => Key::Cr,
        }
    }
}

/// What a search may be for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unknown {
    Capacity(Side),
    Saturation(Side),
    Inlet(Side),
    Duty,
}

impl Unknown {
    pub fn key(self) -> Key {
        match self {
            Unknown::Capacity(side) => side.keys().flow,
            Unknown::Saturation(side) => side.keys().saturation,
            Unknown::Inlet(side) => side.keys().inlet,
            Unknown::Duty => Key::Duty,
        }
    }
}

/// How one quantity was found. The worked solution retells these in order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Rule {
    /// NTU and ε from UA and both capacity rates.
    Rate,
    DutyFromBalance(Side),
    DutyFromLatentHeat(Side),
    /// From a hot and a cold temperature.
    DutyFromDifference(Target, Pair<End>),
    /// From the approach and another target, with no two temperatures to compare.
    DutyFromApproach(Target),
    /// From four temperatures and UA.
    DutyFromLmtd,
    CapacityFromBalance(Side),
    /// From Cr and the other capacity rate.
    CapacityFromRatio(Side),
    /// The smaller one, from UA and NTU.
    CapacityFromNtu(Side),
    TemperatureFromBalance(Side, End),
    /// From the other end and the size of the change.
    TemperatureFromChange(Side, End),
    /// From Cr and the other stream’s change.
    ChangeFromRatio(Side),
    /// Of the stream with the smaller capacity rate.
    ChangeFromEffectiveness(Side, Target),
    InletFromDuty(Side, Target),
    OutletFromTarget(Side, Target),
    Search(Unknown, Target),
}

impl Rule {
    /// The target that it uses up.
    pub(super) fn target(self) -> Option<Target> {
        match self {
            Rule::DutyFromDifference(target, _)
            | Rule::ChangeFromEffectiveness(_, target)
            | Rule::InletFromDuty(_, target)
            | Rule::OutletFromTarget(_, target)
            | Rule::Search(_, target) => Some(target),
            Rule::DutyFromApproach(_) => Some(Target::Approach),
            Rule::DutyFromLmtd | Rule::CapacityFromNtu(_) => Some(Target::Size),
            Rule::CapacityFromRatio(_) | Rule::ChangeFromRatio(_) => Some(Target::Cr),
            _ => None,
        }
    }
}
