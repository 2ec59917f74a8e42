//! Temperature against enthalpy.

use crate::fluids::Phase;
use crate::numeric::{NotConverged, find_unit_ratio};
use crate::side::Side;
use crate::solution::Regime;

/// A quality that rounding has put this far outside saturation is within it.
const QUALITY_ROUNDING: f64 = 1e-12;

#[derive(Clone, Copy, Debug)]
pub(super) enum SpecificHeat {
    Constant(f64),
    Of(Phase),
}

impl SpecificHeat {
    fn mean(&self, from: f64, to: f64) -> f64 {
        match self {
            SpecificHeat::Constant(cp) => *cp,
            SpecificHeat::Of(phase) => phase.mean_cp(from, to),
        }
    }

    /// J/kg, to go from one temperature to another.
    fn heat(&self, from: f64, to: f64) -> f64 {
        self.mean(from, to) * (to - from)
    }

    /// The temperature that some heat leads to.
    fn reached(&self, from: f64, heat: f64) -> Result<f64, NotConverged> {
        let (sign, at_first_cp) = (heat.signum(), heat.abs() / self.mean(from, from));
        let change =
            find_unit_ratio(|change| self.mean(from, from + sign * change) * change / heat.abs(), at_first_cp)?;
        Ok(from + sign * change)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum EnthalpyCurve {
    /// Enthalpy is counted from the temperature `datum`.
    OnePhase {
        datum: f64,
        cp: SpecificHeat,
    },
    /// Enthalpy is counted from the saturated liquid. A phase whose specific heat is not known stays at saturation.
    PhaseChange {
        saturation: f64,
        latent_heat: f64,
        liquid: Option<SpecificHeat>,
        vapour: Option<SpecificHeat>,
    },
    Fixed(f64),
}

impl EnthalpyCurve {
    pub fn temperature(&self, enthalpy: f64) -> Result<f64, NotConverged> {
        match self {
            Self::OnePhase { datum, cp } => cp.reached(*datum, enthalpy),
            Self::PhaseChange { saturation, liquid: Some(liquid), .. } if enthalpy < 0.0 => {
                liquid.reached(*saturation, enthalpy)
            }
            Self::PhaseChange { saturation, latent_heat, vapour: Some(vapour), .. } if enthalpy > *latent_heat => {
                vapour.reached(*saturation, enthalpy - latent_heat)
            }
            Self::PhaseChange { saturation: temperature, .. } | Self::Fixed(temperature) => Ok(*temperature),
        }
    }

    /// The enthalpy at which a hot or a cold stream first comes to a temperature. It is infinite if it never does.
    pub fn enthalpy(&self, celsius: f64, side: Side) -> f64 {
        match self {
            Self::OnePhase { datum, cp } => cp.heat(*datum, celsius),
            Self::PhaseChange { saturation, liquid, .. } if celsius < *saturation => {
                liquid.map_or(f64::NEG_INFINITY, |liquid| liquid.heat(*saturation, celsius))
            }
            Self::PhaseChange { saturation, latent_heat, vapour, .. } if celsius > *saturation => {
                vapour.map_or(f64::INFINITY, |vapour| latent_heat + vapour.heat(*saturation, celsius))
            }
            Self::PhaseChange { latent_heat, .. } => side.pick(*latent_heat, 0.0),
            Self::Fixed(temperature) if celsius == *temperature => 0.0,
            Self::Fixed(temperature) => f64::INFINITY.copysign(celsius - temperature),
        }
    }

    pub fn saturation(&self) -> Option<f64> {
        if let Self::PhaseChange { saturation, .. } = self { Some(*saturation) } else { None }
    }

    pub fn latent_heat(&self) -> Option<f64> {
        if let Self::PhaseChange { latent_heat, .. } = self { Some(*latent_heat) } else { None }
    }

    /// None if it does not change phase.
    pub fn regime(&self, enthalpy: f64) -> Option<Regime> {
        Some(match enthalpy / self.latent_heat()? {
            quality if quality < -QUALITY_ROUNDING => Regime::Liquid,
            quality if quality > 1.0 + QUALITY_ROUNDING => Regime::Vapour,
            _ => Regime::TwoPhase,
        })
    }

    /// None where its temperature stays the same.
    pub fn specific_heat(&self, regime: Option<Regime>) -> Option<&SpecificHeat> {
        match (self, regime) {
            (Self::OnePhase { cp, .. }, _) => Some(cp),
            (Self::PhaseChange { liquid, .. }, Some(Regime::Liquid)) => liquid.as_ref(),
            (Self::PhaseChange { vapour, .. }, Some(Regime::Vapour)) => vapour.as_ref(),
            _ => None,
        }
    }
}
