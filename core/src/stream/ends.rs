//! A stream between two known ends, and its state anywhere between them.

use super::enthalpy::{EnthalpyCurve, SpecificHeat};
use super::phase_change::EndState;
use super::substance::{Stream, Substance};
use crate::conditions::BulkState;
use crate::fluids::{Phase, Saturated};
use crate::key::Key;
use crate::numeric::NotConverged;
use crate::solution::Regime;

#[derive(Clone, Copy, Debug)]
pub(crate) struct StreamEnds<'a> {
    pub stream: &'a Stream,
    /// kg/s, where the specific or latent heat that it takes to know it is given.
    pub flow: Option<f64>,
    pub inlet: End,
    pub outlet: End,
    curve: EnthalpyCurve,
    saturated: Option<Saturated>,
    /// The mean, of a stream in one phase.
    cp: Option<f64>,
    rated_flow: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct End {
    /// °C.
    pub temperature: f64,
    /// J/kg, from a datum of the stream's own.
    pub enthalpy: f64,
}

impl<'a> StreamEnds<'a> {
    /// For a stream that keeps its phase. `capacity` gives its flow, unless that is stated.
    pub fn one_phase(stream: &'a Stream, inlet: f64, outlet: f64, capacity: f64) -> Self {
        let stated_flow = stream.flow.and_then(|flow| stream.mass(flow, inlet, outlet));
        let cp = stream.mean_cp(inlet, outlet).or(stated_flow.map(|flow| capacity / flow));
        // With no specific heat it has a unit one, since only shares of its enthalpy are asked for.
        let constant = cp.filter(|cp| cp.is_finite()).unwrap_or(1.0);
        let curve = match &stream.substance {
            Substance::Named(_, phase) => EnthalpyCurve::OnePhase { datum: inlet, cp: SpecificHeat::Of(*phase) },
            Substance::Fixed => EnthalpyCurve::Fixed(inlet),
            _ => EnthalpyCurve::OnePhase { datum: inlet, cp: SpecificHeat::Constant(constant) },
        };
        StreamEnds {
            stream,
            flow: stated_flow.or(cp.map(|cp| capacity / cp)).filter(|flow| flow.is_finite()),
            inlet: End { temperature: inlet, enthalpy: 0.0 },
            outlet: End { temperature: outlet, enthalpy: constant * (outlet - inlet) },
            curve,
            saturated: None,
            cp,
            rated_flow: stream.rated_flow.and_then(|rated| stream.mass(rated, inlet, outlet)),
        }
    }

    /// For a stream that changes phase, between the ends that are stated or else saturated. None if they need a
    /// latent or specific heat that is not given.
    pub fn phase_change(stream: &'a Stream, saturation: f64) -> Option<Self> {
        let change = stream.phase_change().filter(|change| change.has_latent_heat() || !stream.has_zones())?;
        let saturated = change.saturated_at(saturation);
        let curve = change.curve(saturation, saturated.as_ref());
        let end = |state: EndState| {
            let temperature = state.temperature(saturation);
            let enthalpy = match state {
                EndState::Quality(quality) => quality * curve.latent_heat()?,
                EndState::Beyond(_) => curve.enthalpy(temperature, stream.side),
            };
            enthalpy.is_finite().then_some(End { temperature, enthalpy })
        };
        let flow = stream.flow.filter(|_| change.has_latent_heat());
        Some(StreamEnds {
            stream,
            flow: flow.and_then(|flow| stream.mass(flow, saturation, saturation)),
            inlet: end(change.entering)?,
            outlet: end(change.leaving.unwrap_or(EndState::saturated_outlet(stream.side)))?,
            curve,
            saturated,
            cp: None,
            rated_flow: None,
        })
    }

    /// J/kg, positive where the stream runs the right way.
    pub fn enthalpy_change(&self) -> f64 {
        self.stream.side.sign() * (self.outlet.enthalpy - self.inlet.enthalpy) + 0.0
    }

    /// W, by its own flow.
    pub fn duty(&self) -> Option<f64> {
        Some(self.flow? * self.enthalpy_change())
    }

    /// The same with the flow that carries a duty between its ends.
    pub fn with_flow_for(self, duty: f64) -> Self {
        let has_heat = self.stream.phase_change().is_some_and(|change| change.has_latent_heat());
        StreamEnds { flow: has_heat.then(|| duty / self.enthalpy_change()), ..self }
    }

    /// The same with the outlet that a duty takes its flow to.
    pub fn with_outlet_for(self, duty: f64) -> Result<Self, NotConverged> {
        let Some(flow) = self.flow else { return Ok(self) };
        let enthalpy = self.inlet.enthalpy + self.stream.side.sign() * duty / flow;
        Ok(StreamEnds { outlet: End { temperature: self.curve.temperature(enthalpy)?, enthalpy }, ..self })
    }

    /// J/kg that take it from its inlet to a temperature. It is infinite if it never gets there.
    pub fn heat_to(&self, celsius: f64) -> f64 {
        let side = self.stream.side;
        match celsius == self.inlet.temperature {
            true => 0.0,
            false => (side.sign() * (self.curve.enthalpy(celsius, side) - self.inlet.enthalpy)).max(0.0),
        }
    }

    pub fn saturation(&self) -> Option<f64> {
        self.curve.saturation()
    }

    fn enthalpy_after(&self, share: f64) -> f64 {
        self.inlet.enthalpy + share * (self.outlet.enthalpy - self.inlet.enthalpy)
    }

    /// Once it has passed this share of its duty. The ends are exact.
    pub fn temperature_after(&self, share: f64) -> Result<f64, NotConverged> {
        match share {
            0.0 => Ok(self.inlet.temperature),
            1.0 => Ok(self.outlet.temperature),
            _ => self.curve.temperature(self.enthalpy_after(share)),
        }
    }

    pub fn regime_after(&self, share: f64) -> Option<Regime> {
        self.curve.regime(self.enthalpy_after(share))
    }

    /// Of a stream that changes phase. The error is the specific heat that it would take to tell.
    pub fn leaving_state(&self) -> Result<EndState, Key> {
        let (keys, regime) = (self.stream.side.keys(), self.regime_after(1.0));
        match (regime, self.curve.specific_heat(regime)) {
            (Some(Regime::Vapour), None) => Err(keys.vapour_cp),
            (Some(Regime::Liquid), None) => Err(keys.liquid_cp),
            (_, Some(_)) => Ok(EndState::Beyond(self.outlet.temperature - self.saturation().unwrap_or_default())),
            (_, None) => {
                Ok(EndState::Quality((self.outlet.enthalpy / self.curve.latent_heat().unwrap_or(1.0)).clamp(0.0, 1.0)))
            }
        }
    }

    /// The shares of its duty after which it is just saturated. They may lie beyond its ends.
    pub fn saturated_after(&self) -> impl Iterator<Item = f64> {
        let enthalpies = self.curve.latent_heat().into_iter().flat_map(|latent_heat| [0.0, latent_heat]);
        enthalpies.map(|enthalpy| (enthalpy - self.inlet.enthalpy) / (self.outlet.enthalpy - self.inlet.enthalpy))
    }

    /// The named fluid whose properties follow its temperature in a regime.
    pub fn phase(&self, regime: Option<Regime>) -> Option<&Phase> {
        if let SpecificHeat::Of(phase) = self.curve.specific_heat(regime)? { Some(phase) } else { None }
    }

    /// The same, unless a viscosity is stated in place of its own.
    pub fn viscous_phase(&self, regime: Option<Regime>) -> Option<&Phase> {
        self.phase(regime).filter(|_| regime.is_some() || self.stream.stated.viscosity.is_none())
    }

    /// Its transport properties are looked up only if they are wanted.
    pub fn state(&self, temperature: f64, regime: Option<Regime>, wants_properties: bool) -> BulkState {
        let medium = || self.stream.medium(temperature, self.cp, regime, self.saturated.as_ref());
        let medium = wants_properties.then(medium).flatten().unwrap_or_default();
        BulkState { temperature, flow: self.flow, rated_flow: self.rated_flow, regime, medium }
    }
}
