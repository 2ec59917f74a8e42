//! A stream that condenses or boils.

use super::enthalpy::{EnthalpyCurve, SpecificHeat};
use crate::fluids::{Fluid, Saturated};
use crate::key::Key;
use crate::refusal::GivenFault;
use crate::side::Side;

#[derive(Clone, Debug)]
pub(crate) struct PhaseChange {
    /// None for a custom fluid.
    pub fluid: Option<&'static Fluid>,
    /// The named fluid at its saturation temperature, where that is given.
    pub saturated: Option<Saturated>,
    /// These are as stated.
    pub pressure: Option<f64>,
    pub latent_heat: Option<f64>,
    pub vapour_cp: Option<f64>,
    pub liquid_cp: Option<f64>,
    pub entering: EndState,
    /// None if it is not stated.
    pub leaving: Option<EndState>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum EndState {
    /// Saturated, with this share of vapour.
    Quality(f64),
    /// K above saturation, or if negative below it.
    Beyond(f64),
}

impl EndState {
    /// How a stream enters that is to condense or boil, unless the case says otherwise.
    pub fn saturated_inlet(side: Side) -> EndState {
        EndState::Quality(side.pick(1.0, 0.0))
    }

    pub fn saturated_outlet(side: Side) -> EndState {
        EndState::saturated_inlet(side.other())
    }

    pub fn temperature(self, saturation: f64) -> f64 {
        if let EndState::Beyond(degrees) = self { saturation + degrees } else { saturation }
    }
}

impl PhaseChange {
    /// Whether it is all vapour at one end and all liquid at the other, both saturated.
    pub fn is_isothermal(&self, side: Side) -> bool {
        self.entering == EndState::saturated_inlet(side)
            && self.leaving.is_none_or(|end| end == EndState::saturated_outlet(side))
    }

    pub fn has_latent_heat(&self) -> bool {
        self.fluid.is_some() || self.latent_heat.is_some()
    }

    /// The named fluid at a saturation temperature, which counts as the edge of its range if it is beyond.
    pub fn saturated_at(&self, celsius: f64) -> Option<Saturated> {
        self.saturated.filter(|saturated| saturated.temperature == celsius).or_else(|| {
            let (fluid, range) = (self.fluid?, self.fluid?.saturation_range()?);
            fluid.saturated_at(celsius.clamp(*range.start(), *range.end())).ok()
        })
    }

    /// With no latent heat it has a unit one, which serves while no flow is asked of it.
    pub(super) fn curve(&self, saturation: f64, saturated: Option<&Saturated>) -> EnthalpyCurve {
        let (latent_heat, liquid, vapour) = match saturated {
            Some(named) => {
                (named.latent_heat, Some(SpecificHeat::Of(named.liquid)), Some(SpecificHeat::Of(named.vapour)))
            }
            None => {
                let [liquid, vapour] = [self.liquid_cp, self.vapour_cp].map(|cp| cp.map(SpecificHeat::Constant));
                (self.latent_heat.unwrap_or(1.0), liquid, vapour)
            }
        };
        EnthalpyCurve::PhaseChange { saturation, latent_heat, liquid, vapour }
    }

    /// A saturation temperature that was found must lie where the named fluid is known.
    pub fn check_saturation(&self, side: Side, celsius: Option<f64>) -> Result<(), GivenFault> {
        let Some((fluid, celsius)) = self.fluid.zip(celsius).filter(|_| self.saturated.is_none()) else {
            return Ok(());
        };
        fluid.saturated_at(celsius).map(|_| ()).map_err(|unknown| GivenFault::Fluid { side, fluid, unknown })
    }

    /// A named fluid’s superheat or subcooling must lie where its properties are known.
    pub fn check_range(&self, key: Key, saturation: f64, celsius: f64) -> Result<(), GivenFault> {
        let Some((fluid, saturated)) = self.fluid.zip(self.saturated_at(saturation)) else { return Ok(()) };
        let phase = if celsius > saturation { saturated.vapour } else { saturated.liquid };
        GivenFault::unless_within(key, fluid, &phase, celsius)
    }
}
