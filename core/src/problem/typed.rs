//! A problem: typed, in SI, and checked as far as it can be without solving it.

use crate::arrangement::Arrangement;
use crate::case::Givens;
use crate::key::{Key, KeySet};
use crate::model::{Exchange, PropertyBasis, Requirement};
use crate::numeric::NotConverged;
use crate::refusal::Fault;
use crate::relations::{Model, Relation};
use crate::side::{Pair, Side};
use crate::solution::Solution;
use crate::stream::Stream;
use crate::surface::Exchanger;

/// The three kinds of question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// What a known exchanger does.
    Performance,
    /// What exchanger a job needs.
    Design,
    /// What readings say of an exchanger.
    Measured,
}

impl Mode {
    pub(crate) fn stated(givens: &Givens) -> Option<Mode> {
        Some(match givens.choice(Key::Mode)? {
            "design" => Mode::Design,
            "measured" => Mode::Measured,
            _ => Mode::Performance,
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub mode: Mode,
    /// Whether the solver may rate where the mode says to size, or the reverse, as the givens allow.
    pub is_mode_open: bool,
    /// Whether an answer that is not whole will do.
    pub is_partial: bool,
    /// Whether it is about ε, NTU and Cr alone.
    pub is_dimensionless: bool,
    /// Counterflow stands in where none is needed, and where one is lacking.
    pub arrangement: Arrangement,
    pub lacks_arrangement: bool,
    pub model: Model,
    pub streams: Pair<Stream>,
    pub exchanger: Exchanger,
    pub basis: PropertyBasis,
    /// The given that states the size, for checking it against a job.
    pub size: Option<Statement>,
    pub targets: Targets,
    pub ratios: Ratios,
    pub readings: Readings,
    /// The first thing found missing while reading. What depends on it is left unknown.
    pub missing: Option<Fault>,
    /// The keys that were read as sure to play a part.
    pub used: KeySet,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Statement {
    pub key: Key,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Targets {
    pub duty: Option<f64>,
    pub effectiveness: Option<f64>,
    pub approach: Option<f64>,
    pub pinch: Option<f64>,
    pub time: Option<f64>,
    /// In the tubes, where the flow and the tubes are given too.
    pub velocity: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Ratios {
    pub ntu: Option<f64>,
    pub cr: Option<f64>,
    pub min_side: Option<Side>,
}

/// What only Measured mode uses.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Readings {
    pub clean_u: Option<f64>,
    pub clean_ua: Option<f64>,
    /// The side that the duty is taken from; none for the mean.
    pub trusted: Option<Side>,
    pub temperature_tolerance: Option<f64>,
    pub flow_tolerance: Option<f64>,
}

impl Problem {
    /// The relation that a solution lies on; none if it has no single Cr.
    pub fn relation(&self, solution: &Solution) -> Option<Relation<'_>> {
        Some(self.model.at(solution.cr?, solution.min_side?)).filter(|_| !self.lacks_arrangement)
    }

    pub fn has_zones(&self) -> bool {
        self.streams.hot.has_zones() || self.streams.cold.has_zones()
    }

    /// Whether the pinch is a result even where it is the approach.
    pub fn tells_pinch(&self) -> bool {
        self.targets.pinch.is_some() || self.streams.hot.phase_change().or(self.streams.cold.phase_change()).is_some()
    }

    pub fn has_named_stream(&self) -> bool {
        self.streams.hot.is_named() || self.streams.cold.is_named()
    }

    /// Whether no temperature moves a specific heat or a film, zones apart.
    pub fn has_constant_properties(&self) -> bool {
        let computes_hot_film = self.exchanger.surface.wall().is_some_and(|wall| wall.film.hot.is_none());
        let condenses = computes_hot_film && self.streams.hot.phase_change().is_some();
        !self.has_named_stream() && !condenses
    }

    /// What the model makes of an exchange in this arrangement.
    pub fn requirement(
        &self,
        exchange: &Exchange,
        exchanger: &Exchanger,
        basis: PropertyBasis,
    ) -> Result<Requirement, NotConverged> {
        Requirement::new(exchange, exchanger, &self.model, basis)
    }

    /// Whether nothing given could fix the duty without the exchanger.
    pub fn asks_nothing(&self) -> bool {
        let Targets { duty, effectiveness, approach, pinch, time, velocity: _ } = self.targets;
        let is_free = |stream: &Stream| stream.outlet.or(stream.change).is_none() && stream.phase_change().is_none();
        duty.or(effectiveness).or(approach).or(pinch).or(time).or(self.ratios.ntu).is_none()
            && is_free(&self.streams.hot)
            && is_free(&self.streams.cold)
    }

    pub fn batch_side(&self) -> Option<Side> {
        Side::BOTH.into_iter().find(|&side| self.streams[side].batch.is_some())
    }

    pub fn is_parallel(&self) -> bool {
        self.arrangement == Arrangement::Parallel
    }

    /// A temperature to take a stream’s properties at until one of its own is found.
    pub fn guess(&self, side: Side) -> f64 {
        self.streams[side.other()].inlet.unwrap_or(50.0)
    }
}
