//! A surface with its size, as far as that is given.

use super::coefficient::{Rating, Surface};
use super::tubing::Tubing;
use crate::conditions::Conditions;
use crate::hardware::SharedHardware;
use crate::numeric::NotConverged;
use crate::side::{Pair, Side};
use crate::solution::Regime;

/// Of each film’s share of the resistance, which places the wall’s temperatures.
const WALL_TOLERANCE: f64 = 1e-12;

#[derive(Clone, Debug)]
pub(crate) struct Exchanger {
    pub surface: Surface,
    /// W/K, at the rated flows, where it is given or follows from what is.
    pub ua: Option<f64>,
    /// m², on the tube surface that U refers to.
    pub area: Option<f64>,
    pub correction: Option<FlowCorrection>,
    pub zone_u: Pair<ZoneU>,
    pub tubing: Tubing,
    pub margin: Option<f64>,
}

/// Each film that is given goes as its flow to a power.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FlowCorrection {
    pub exponent: f64,
    /// The hot side’s share of 1/U at the rated flows, where there are no films to tell.
    pub hot_share: f64,
}

/// U where one stream is in a single phase.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ZoneU {
    pub vapour: Option<f64>,
    pub liquid: Option<f64>,
}

impl ZoneU {
    pub fn of(&self, regime: Option<Regime>) -> Option<f64> {
        match regime? {
            Regime::Vapour => self.vapour,
            Regime::Liquid => self.liquid,
            Regime::TwoPhase => None,
        }
    }
}

impl Exchanger {
    /// One that is known by its UA alone, or not at all.
    pub fn of_ua(ua: Option<f64>) -> Exchanger {
        let (zone_u, tubing) = Default::default();
        Exchanger { surface: Surface::Given(None), ua, area: None, correction: None, zone_u, tubing, margin: None }
    }

    pub fn hardware(&self) -> Option<&SharedHardware> {
        self.surface.hardware()
    }

    pub fn with_hardware(&self, hardware: SharedHardware) -> Exchanger {
        let area = hardware.area().map(|outer| outer * self.tubing.basis());
        Exchanger { surface: self.surface.with_hardware(hardware), area, ..*self }
    }

    /// Whether U is known once the flows are.
    pub fn has_u(&self) -> bool {
        self.surface.given_u().is_some() || self.surface.wall().is_some()
    }

    /// Whether UA is known once the flows are.
    pub fn has_size(&self) -> bool {
        self.ua.is_some() || (self.has_u() && self.area.is_some())
    }

    /// Whether the hardware gives films.
    pub fn computes_films(&self) -> bool {
        matches!(self.surface, Surface::Hardware(..))
    }

    /// Whether U changes with the flows.
    pub fn depends_on_flows(&self) -> bool {
        self.correction.is_some() || self.computes_films()
    }

    /// The U given for a zone in these regimes; the lower, if both streams have one.
    pub fn zone_u(&self, regimes: Pair<Option<Regime>>) -> Option<f64> {
        Side::BOTH.into_iter().filter_map(|side| self.zone_u[side].of(regimes[side])).reduce(f64::min)
    }

    pub fn rate(&self, conditions: &Conditions) -> Result<Rating, NotConverged> {
        self.rate_within(WALL_TOLERANCE, conditions)
    }

    pub fn rate_within(&self, wall_tolerance: f64, conditions: &Conditions) -> Result<Rating, NotConverged> {
        let streams = &conditions.streams;
        // A film over its value at the rated flow. None while the flow is unknown.
        let growth = Pair::from_fn(|side| match self.correction.zip(streams[side].rated_flow) {
            Some((correction, rated)) => Some((streams[side].flow? / rated).powf(correction.exponent)),
            None => Some(1.0),
        });
        let hot_share = self.correction.map_or(0.5, |correction| correction.hot_share);
        let factor = growth.both().map(|growth| 1.0 / (hot_share / growth.hot + (1.0 - hot_share) / growth.cold));
        let mut rating = self.surface.rate(conditions, growth, wall_tolerance)?;
        if let Some(given) = self.zone_u(Pair::from_fn(|side| streams[side].regime)).or(self.surface.given_u()) {
            rating.u = factor.map(|factor| given * factor);
        }
        let rated_u = || self.surface.given_u().or_else(|| self.surface.wall()?.u_of_given_films());
        rating.ua = match self.area.filter(|_| self.has_u()) {
            Some(area) => rating.u.map(|u| u * area),
            None => self.ua.and_then(|ua| Some(ua * rated_u().map_or(factor, |rated| Some(rating.u? / rated))?)),
        };
        Ok(rating)
    }
}
