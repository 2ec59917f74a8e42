//! A stirred batch: the integral in time of the steady model.
//!
//! With constant properties its duty is in proportion to its distance from the other stream, so the whole run is the
//! steady problem at the log-mean distance. That is the textbook's answer, and it stands while the integral is close.
//! A distance is written as an exponent: the logarithm of the first distance over it.

use std::cell::RefCell;

use super::solved::{BatchHistory, Solved, Stage};
use super::steady;
use crate::key::Key;
use crate::model::{PropertyBasis, local_weight};
use crate::numeric::{NotConverged, find_unit_ratio, mean_decay};
use crate::problem::{Mode, Problem, Ratios, Targets};
use crate::refusal::{Fault, GivenFault, MissingInput, Purpose, ReachFault, check_agreement};
use crate::side::{Pair, Side};
use crate::solution::{self, Solution};
use crate::stream::{Amount, EndState, Stream, StreamEnds, Substance};
use crate::surface::Exchanger;

/// Beyond this, the mean distance from the source is lost in the rounding of the temperatures.
const MOST_TIME_CONSTANTS: f64 = 1e4;
/// Beyond this exponent the batch has all but arrived, and its time constant is taken to stay as it is.
const LAST_RATED_EXPONENT: f64 = 12.0;

pub(super) fn solve(problem: &Problem, side: Side, mode: Mode) -> Result<Solved, Fault> {
    let (stream, keys) = (&problem.streams[side], side.keys());
    let needs = |key: Key, purpose: Purpose| Fault::from(MissingInput::Needs(key, purpose));
    let start = stream.inlet.ok_or(needs(keys.inlet, Purpose::Batch))?;
    let mass =
        stream.batch.and_then(|batch| stream.mass(batch, start, start)).ok_or(needs(keys.density, Purpose::Batch))?;
    stream.mean_cp(start, start).ok_or(needs(keys.cp, Purpose::Batch))?;
    let mut batch = Batch { problem, stream, mode, mass, start, source: start, rated: RefCell::default() };
    let Some(source) = source_of(&problem.streams[side.other()]) else {
        let missing = Some(needs(side.other().keys().inlet, Purpose::Batch));
        return Ok(Solved { missing, ..Solved::new(batch.heat_alone(stream.outlet), mode) });
    };
    batch.source = source;
    match (stream.outlet, problem.targets.time, problem.targets.duty) {
        (Some(end), time, _) => batch.to_end(end, time),
        (None, Some(time), Some(duty)) => batch.to_end(batch.end_after(duty * time)?, Some(time)),
        (None, Some(time), None) => batch.for_time(time),
        (None, None, _) => Err(needs(keys.outlet, Purpose::BatchGoal)),
    }
}

/// The temperature that a batch can only come near: the other stream's inlet, or where it changes phase and leaves.
fn source_of(other: &Stream) -> Option<f64> {
    let leaving =
        other.phase_change().and_then(|change| change.leaving).unwrap_or(EndState::saturated_outlet(other.side));
    other.inlet.map(|inlet| leaving.temperature(inlet))
}

struct Batch<'a> {
    problem: &'a Problem,
    stream: &'a Stream,
    mode: Mode,
    mass: f64,
    /// °C.
    start: f64,
    source: f64,
    /// The stages that have been rated, which a search for the end meets again and again.
    rated: RefCell<Vec<Stage>>,
}

/// A run to some end, as the steady problem at one distance from the source stands for it.
struct Run {
    steady: Solved,
    distance: f64,
    history: BatchHistory,
    /// s.
    time: f64,
}

impl Batch<'_> {
    fn distance(&self, celsius: f64) -> f64 {
        self.stream.side.sign() * (self.source - celsius)
    }

    fn temperature(&self, exponent: f64) -> f64 {
        self.start - (self.source - self.start) * (-exponent).exp_m1()
    }

    fn log_mean_distance(&self, exponent: f64) -> f64 {
        self.distance(self.start) * mean_decay(exponent)
    }

    /// J/K, between two temperatures.
    fn heat_capacity(&self, from: f64, to: f64) -> f64 {
        self.mass * self.stream.mean_cp(from, to).unwrap_or_default()
    }

    fn heat(&self, end: f64) -> f64 {
        self.heat_capacity(self.start, end) * (end - self.start).abs()
    }

    fn end_after(&self, heat: f64) -> Result<f64, NotConverged> {
        let mut ends = StreamEnds::one_phase(self.stream, self.start, self.start, 1.0);
        ends.flow = Some(self.mass);
        Ok(ends.with_outlet_for(heat)?.outlet.temperature)
    }

    /// The steady problem with the batch at a distance from the source.
    fn steady_problem(&self, problem: &Problem, distance: f64, duty: Option<f64>) -> Problem {
        let (mut problem, side) = (problem.clone(), self.stream.side);
        problem.targets.duty = duty;
        let stream = &mut problem.streams[side];
        (stream.inlet, stream.outlet, stream.batch) = (Some(self.source - side.sign() * distance), None, None);
        if stream.flow.is_none() && stream.capacity_rate.is_none() {
            (stream.substance, stream.stated) = (Substance::Fixed, Default::default());
        }
        if let Some(flow @ Amount::VolumeAtInlet(_)) = stream.flow {
            stream.flow = self.stream.mass(flow, self.start, self.start).map(Amount::Mass);
        }
        // A flow that condenses or boils is the mean one, and does not set the state in which it leaves.
        if let Substance::PhaseChange(change) = &mut problem.streams[side.other()].substance {
            change.leaving.get_or_insert(EndState::saturated_outlet(side.other()));
        }
        problem
    }

    fn steady(&self, distance: f64, duty: Option<f64>) -> Result<Solved, Fault> {
        steady::solve(&self.steady_problem(self.problem, distance, duty), self.mode)
    }

    /// The exchanger and the flows that a steady solution has, to be rated at any temperature of the batch.
    fn as_built(&self, steady: &Solved) -> Problem {
        let (given, solution) = (&self.problem.exchanger, &steady.solution);
        let exchanger = match &steady.hardware {
            _ if !given.has_u() => Exchanger::of_ua(solution.ua),
            _ if solution.area.is_none() => given.clone(),
            Some(hardware) => Exchanger { area: solution.area, ..given.with_hardware(hardware.clone()) },
            None => Exchanger { area: solution.area, ..given.clone() },
        };
        let mut built =
            Problem { exchanger, targets: Targets::default(), ratios: Ratios::default(), ..self.problem.clone() };
        let side = self.stream.side.other();
        let (other, found) = (&mut built.streams[side], solution.stream(side));
        if other.holds_temperature() {
            other.flow = None;
        } else {
            (other.flow, other.outlet) = (found.flow.map(Amount::Mass), None);
            other.capacity_rate = found.capacity_rate.filter(|_| !other.is_named());
        }
        built
    }

    /// The time constant and the other stream's change at one moment. Its time is left at zero.
    fn rate(&self, built: &Problem, exponent: f64) -> Result<Stage, Fault> {
        let (distance, celsius) = (self.distance(self.start) * (-exponent).exp(), self.temperature(exponent));
        let problem = self.steady_problem(built, distance, None);
        let balance = steady::close(&problem, Mode::Performance)?;
        let duty = balance.duty.ok_or(NotConverged)?;
        let other_change = balance.change(self.stream.side.other()).unwrap_or(0.0) / distance;
        Ok(Stage {
            time: 0.0,
            exponent,
            time_constant: self.heat_capacity(celsius, celsius) * distance / duty,
            other_change,
        })
    }

    /// The stages up to an exponent. They are rated at fixed ones, closer at first, so that a later end is never sooner.
    fn integrate(&self, built: &Problem, exponent: f64) -> Result<Vec<Stage>, Fault> {
        let mut rated = self.rated.borrow_mut();
        while rated.last().is_none_or(|last| last.exponent <= exponent.min(LAST_RATED_EXPONENT)) {
            let count = rated.len() as f64;
            let stage = self.rate(built, count / 20.0 + (count / 10.0).powi(2))?;
            let stage = rated.last().map_or(stage, |last| last.towards(&stage, stage.exponent));
            rated.push(stage);
        }
        let passed = rated.partition_point(|stage| stage.exponent <= exponent);
        let last = rated[passed - 1];
        let next = rated.get(passed).copied().unwrap_or(Stage { exponent: 2.0 * exponent, ..last });
        Ok(rated[..passed].iter().copied().chain([last.towards(&next, exponent)]).collect())
    }

    /// The run of the exchanger that `steady` has at `distance`. `is_fixed` says that it is the same as at any other.
    fn run(&self, steady: Solved, distance: f64, exponent: f64, is_fixed: bool) -> Result<Run, Fault> {
        let (problem, side, mean) = (self.problem, self.stream.side, self.log_mean_distance(exponent));
        let is_linear = problem.has_constant_properties() && !problem.has_zones();
        let built = (!is_linear).then(|| self.as_built(&steady));
        let duty = match built.as_ref().filter(|_| distance != mean) {
            Some(built) => steady::close(&self.steady_problem(built, mean, None), Mode::Performance)?.duty,
            None => steady.solution.duty,
        };
        let time_constant = self.heat_capacity(self.start, self.temperature(exponent)) * mean / duty.unwrap_or(0.0);
        if !time_constant.is_finite() {
            return Err(ReachFault::BatchNeverEnds(Key::Ua).into());
        }
        let other_change = steady.solution.stream(side.other()).change.unwrap_or(0.0) / distance;
        let textbook = [0.0, exponent].map(|exponent| Stage {
            time: exponent * time_constant,
            exponent,
            time_constant,
            other_change,
        });
        if !is_fixed {
            self.rated.borrow_mut().clear();
        }
        let mut stages = built.map_or(Ok(textbook.into()), |built| self.integrate(&built, exponent))?;
        let (by_means, by_integral) = (textbook[1].time, stages[stages.len() - 1].time);
        let weight = if problem.basis == PropertyBasis::Local { local_weight(by_integral / by_means) } else { 0.0 };
        let time = by_means + weight * (by_integral - by_means);
        stages.iter_mut().for_each(|stage| stage.time *= time / by_integral);
        let (conductance, local_over_mean) = (duty.unwrap_or(0.0) / mean, by_integral / by_means);
        let history =
            BatchHistory { side, start: self.start, source: self.source, conductance, stages, local_over_mean, weight };
        Ok(Run { steady, distance, history, time })
    }

    /// Whether the givens fix the exchanger and its flows, so that only the batch's temperature moves its duty.
    fn is_fixed(&self) -> bool {
        let has_flow = Pair::from_fn(|side| self.problem.streams[side].capacity(self.start, self.start).is_some());
        self.mode == Mode::Performance && self.problem.exchanger.has_size() && has_flow[self.stream.side.other()]
    }

    /// The run whose steady problem has the mean duty, which is where that stands for the whole of it.
    fn at_mean_duty(&self, textbook: Run, exponent: f64, duty: Option<f64>) -> Result<Run, Fault> {
        if textbook.history.weight == 0.0 {
            return Ok(textbook);
        }
        let (heat, mut fault) = (self.heat(self.temperature(exponent)), None);
        let run = |distance: f64| match self.is_fixed() {
            true => Ok(Run {
                steady: self.steady(distance, None)?,
                distance,
                history: textbook.history.clone(),
                time: textbook.time,
            }),
            false => self.run(self.steady(distance, duty)?, distance, exponent, false),
        };
        let ratio = |distance: f64| match run(distance) {
            Ok(run) => run.steady.solution.duty.unwrap_or(f64::NAN) * run.time / heat,
            Err(error) => {
                fault.get_or_insert(error);
                // Too near the source, no exchanger passes the duty.
                if distance < textbook.distance { 0.0 } else { f64::NAN }
            }
        };
        let found = find_unit_ratio(ratio, textbook.distance);
        run(found.map_err(|error| fault.unwrap_or(error.into()))?)
    }

    fn to_end(&self, end: f64, time: Option<f64>) -> Result<Solved, Fault> {
        let (side, first, last) = (self.stream.side, self.distance(self.start), self.distance(end));
        if last <= 0.0 {
            return Err(ReachFault::BatchPassesSource {
                side,
                source: self.source,
                is_outlet: self.problem.has_zones(),
            }
            .into());
        } else if first == last {
            return Err(GivenFault::NoChange(side).into());
        }
        let (exponent, heat, given_duty) = (((first - last) / last).ln_1p(), self.heat(end), self.problem.targets.duty);
        let (mean, by_time) = (self.log_mean_distance(exponent), time.map(|time| heat / time));
        if let (Some(given), Some(found)) = (given_duty, by_time) {
            check_agreement(Key::Duty, given, found)?;
        }
        // Beside an exchanger that is fixed, the time and the duty are only checked.
        let duty = by_time.or(given_duty).filter(|_| !self.is_fixed());
        let steady = self
            .steady(mean, duty)
            .map_err(|fault| if time.is_some() { in_terms_of_time(fault, heat, mean) } else { fault })?;
        if steady.missing.is_some() {
            return Ok(self.unfinished(steady, Some(end)));
        }
        let run = self.at_mean_duty(self.run(steady, mean, exponent, self.is_fixed())?, exponent, duty)?;
        time.map_or(Ok(()), |given| check_agreement(Key::Time, given, run.time))?;
        given_duty.map_or(Ok(()), |given| check_agreement(Key::Duty, given, heat / run.time))?;
        self.finished(run, end)
    }

    fn for_time(&self, time: f64) -> Result<Solved, Fault> {
        let first = self.distance(self.start);
        if first <= 0.0 {
            return Err(ReachFault::NoSpan(self.stream.side.keys().inlet).into());
        }
        let at_start = self.steady_problem(self.problem, first, None);
        let duty = steady::close(&at_start, self.mode).map(|balance| balance.duty.filter(|_| balance.is_closed()));
        let Some(duty) = duty?.filter(|_| self.problem.missing.is_none()) else {
            return Ok(self.unfinished(self.steady(first, None)?, None));
        };
        let guess = duty / first * time / self.heat_capacity(self.start, self.start);
        if guess > MOST_TIME_CONSTANTS {
            return Err(ReachFault::BatchTooLong.into());
        } else if guess == 0.0 {
            return self.finished(self.unchanged(time)?, self.start);
        }
        let run = |exponent: f64| {
            let mean = self.log_mean_distance(exponent);
            let textbook = self.run(self.steady(mean, None)?, mean, exponent, self.is_fixed())?;
            if self.is_fixed() { Ok(textbook) } else { self.at_mean_duty(textbook, exponent, None) }
        };
        // Zones keep passing heat until the batch is at the stream's outlet, where no steady exchanger has an answer.
        self.end_after_time(run, time, guess).map_err(|fault| match run(LAST_RATED_EXPONENT) {
            Ok(last) if self.problem.has_zones() && last.time < time => {
                ReachFault::BatchHasArrived { source: self.source, time: last.time }.into()
            }
            _ => fault,
        })
    }

    /// `run` gives the run to an exponent, and `guess` is near the one that takes this time.
    fn end_after_time(&self, run: impl Fn(f64) -> Result<Run, Fault>, time: f64, guess: f64) -> Result<Solved, Fault> {
        let mut fault = None;
        let ratio = |exponent: f64| {
            run(exponent).map_err(|error| _ = fault.get_or_insert(error)).map_or(f64::NAN, |run| run.time / time)
        };
        let found = find_unit_ratio(ratio, guess);
        let exponent = found.map_err(|error| fault.unwrap_or(error.into()))?;
        let run = if self.is_fixed() { self.at_mean_duty(run(exponent)?, exponent, None)? } else { run(exponent)? };
        self.finished(Run { time, ..run }, self.temperature(exponent))
    }

    /// The run of an exchanger that passes no heat.
    fn unchanged(&self, time: f64) -> Result<Run, Fault> {
        let (side, start, source, distance) = (self.stream.side, self.start, self.source, self.distance(self.start));
        let stages =
            [0.0, time].map(|time| Stage { time, exponent: 0.0, time_constant: time, other_change: 0.0 }).into();
        let history = BatchHistory { side, start, source, conductance: 0.0, stages, local_over_mean: 1.0, weight: 0.0 };
        Ok(Run { steady: self.steady(distance, None)?, distance, history, time })
    }

    fn stream(&self, steady: &solution::Stream, end: Option<f64>) -> solution::Stream {
        solution::Stream {
            inlet: Some(self.start),
            outlet: end,
            change: end.map(|end| (end - self.start).abs()),
            mass: Some(self.mass),
            cp: self.stream.mean_cp(self.start, end.unwrap_or(self.start)),
            density: self.stream.density(self.start),
            ..steady.clone()
        }
    }

    fn heat_alone(&self, end: Option<f64>) -> Solution {
        let mut solution = Solution { heat: end.map(|end| self.heat(end)), ..Solution::default() };
        *solution.stream_mut(self.stream.side) = self.stream(&Default::default(), end);
        solution
    }

    fn unfinished(&self, steady: Solved, end: Option<f64>) -> Solved {
        let Solution { u, area, ua, clean_u, shares, .. } = *steady.solution;
        let missing = match steady.missing {
            Some(Fault::Missing(MissingInput::Open { mut keys, needs_target })) => {
                let has_streams =
                    needs_target || keys.iter().all(|key| !key.name().ends_with(".cp")) && self.problem.has_zones();
                keys.retain(|&key| key.side() == Some(self.stream.side.other()));
                Some(Fault::from(match (has_streams, end) {
                    (true, Some(_)) => MissingInput::Needs(Key::Time, Purpose::BatchGoal),
                    (true, None) => MissingInput::Needs(self.stream.side.keys().outlet, Purpose::Batch),
                    (false, _) => MissingInput::Open { keys, needs_target },
                }))
            }
            missing => missing,
        };
        let solution = Box::new(Solution { u, area, ua, clean_u, shares, ..self.heat_alone(end) });
        Solved { solution, missing, rules: Vec::new(), requirement: None, heat_curve: None, ..steady }
    }

    fn finished(&self, run: Run, end: f64) -> Result<Solved, Fault> {
        let Run { mut steady, history, time, .. } = run;
        let (side, solution) = (self.stream.side, &mut steady.solution);
        self.stream.check_range(None, Some(end))?;
        *solution.stream_mut(side) = self.stream(solution.stream(side), Some(end));
        (solution.time, solution.heat) = (Some(time), Some(self.heat(end)));
        Ok(Solved { batch: Some(history), rules: Vec::new(), heat_curve: None, ..steady })
    }
}

/// The steady problem speaks of a duty, where the person gave a time.
fn in_terms_of_time(fault: Fault, heat: f64, distance: f64) -> Fault {
    match fault {
        Fault::Given(GivenFault::Conflict { key: Key::Duty, given, found }) if found > 0.0 => {
            GivenFault::Conflict { key: Key::Time, given: heat / given, found: heat / found }.into()
        }
        Fault::Shortfall(fault) => {
            let least = fault.min_capacity.map(|capacity| heat / (fault.shortfall.limit * capacity * distance));
            least
                .filter(|least| least.is_finite())
                .map_or(Fault::Shortfall(fault), |least| ReachFault::BatchTooQuick { least }.into())
        }
        fault => fault,
    }
}
