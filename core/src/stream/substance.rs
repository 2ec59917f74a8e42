//! One stream of a problem, as far as it is given.

use std::ops::RangeInclusive;

use super::phase_change::PhaseChange;
use crate::conditions::{BulkState, Liquid, Medium, WallViscosity};
use crate::fluids::{Fluid, Phase, Properties, Saturated};
use crate::refusal::GivenFault;
use crate::side::Side;
use crate::solution::{self, Regime};

/// kg/m³. A custom fluid that is lighter is taken for a gas.
const HEAVIEST_GAS: f64 = 200.0;

#[derive(Clone, Debug)]
pub(crate) struct Stream {
    pub side: Side,
    pub substance: Substance,
    pub stated: StatedProperties,
    pub flow: Option<Amount>,
    pub capacity_rate: Option<f64>,
    /// For a stream that changes phase, both ends are its saturation temperature.
    pub inlet: Option<f64>,
    pub outlet: Option<f64>,
    /// Only where neither end is given.
    pub change: Option<f64>,
    pub batch: Option<Amount>,
    pub rated_flow: Option<Amount>,
}

#[derive(Clone, Debug)]
pub(crate) enum Substance {
    /// One phase, with the properties that are stated.
    Custom,
    Named(&'static Fluid, Phase),
    PhaseChange(Box<PhaseChange>),
    /// Surroundings, which keep their temperature whatever heat they pass.
    Fixed,
}

/// Properties that the case states. They stand in for a named fluid’s own, but for `cp`, which is only checked.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct StatedProperties {
    pub cp: Option<f64>,
    pub density: Option<f64>,
    pub viscosity: Option<f64>,
    pub conductivity: Option<f64>,
    pub wall_viscosity: Option<f64>,
    /// Of a named fluid in one phase.
    pub pressure: Option<f64>,
}

/// A flow for each second, or a batch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Amount {
    Mass(f64),
    VolumeAtInlet(f64),
    /// As a velocity gives it.
    VolumeAtMean(f64),
}

impl Amount {
    /// In its own unit.
    pub fn size(self) -> f64 {
        let (Amount::Mass(size) | Amount::VolumeAtInlet(size) | Amount::VolumeAtMean(size)) = self;
        size
    }

    pub fn scale(&mut self, factor: f64) {
        let (Amount::Mass(size) | Amount::VolumeAtInlet(size) | Amount::VolumeAtMean(size)) = self;
        *size *= factor;
    }
}

impl Stream {
    pub fn phase_change(&self) -> Option<&PhaseChange> {
        if let Substance::PhaseChange(change) = &self.substance { Some(change) } else { None }
    }

    /// Whether it acts as an infinite capacity rate.
    pub fn holds_temperature(&self) -> bool {
        matches!(self.substance, Substance::PhaseChange(_) | Substance::Fixed)
    }

    pub fn has_zones(&self) -> bool {
        self.phase_change().is_some_and(|change| !change.is_isothermal(self.side))
    }

    /// Whether it is a named fluid in one phase, whose properties follow its temperature.
    pub fn is_named(&self) -> bool {
        matches!(self.substance, Substance::Named(..))
    }

    /// Where a named fluid is known: its ends, or if it changes phase its saturation temperature.
    pub fn range(&self) -> Option<RangeInclusive<f64>> {
        match &self.substance {
            Substance::Named(_, phase) => Some(phase.range()),
            Substance::PhaseChange(change) => change.fluid?.saturation_range(),
            Substance::Custom | Substance::Fixed => None,
        }
    }

    /// A named fluid’s ends must lie where its properties are known.
    pub fn check_range(&self, inlet: Option<f64>, outlet: Option<f64>) -> Result<(), GivenFault> {
        let keys = self.side.keys();
        match &self.substance {
            Substance::Named(fluid, phase) => [(keys.inlet, inlet), (keys.outlet, outlet)]
                .into_iter()
                .try_for_each(|(key, end)| end.map_or(Ok(()), |end| GivenFault::unless_within(key, fluid, phase, end))),
            Substance::PhaseChange(change) => change.check_saturation(self.side, inlet),
            Substance::Custom | Substance::Fixed => Ok(()),
        }
    }

    /// The temperature at which it enters, from its inlet or its saturation temperature.
    pub fn entering_temperature(&self, inlet: f64) -> f64 {
        self.phase_change().map_or(inlet, |change| change.entering.temperature(inlet))
    }

    pub fn density(&self, celsius: f64) -> Option<f64> {
        match &self.substance {
            Substance::Named(_, phase) if self.stated.density.is_none() => Some(phase.density(celsius)),
            _ => self.stated.density,
        }
    }

    pub fn mean_cp(&self, from: f64, to: f64) -> Option<f64> {
        match &self.substance {
            Substance::Custom => self.stated.cp,
            Substance::Named(_, phase) => Some(phase.mean_cp(from, to)),
            Substance::PhaseChange(_) | Substance::Fixed => None,
        }
    }

    pub fn mass(&self, amount: Amount, inlet: f64, outlet: f64) -> Option<f64> {
        match amount {
            Amount::Mass(mass) => Some(mass),
            Amount::VolumeAtInlet(volume) => Some(volume * self.density(inlet)?),
            Amount::VolumeAtMean(volume) => Some(volume * self.density(0.5 * (inlet + outlet))?),
        }
    }

    /// W/K: the change of its enthalpy for each kelvin between these ends. None unless its flow is given.
    pub fn capacity(&self, inlet: f64, outlet: f64) -> Option<f64> {
        if self.holds_temperature() {
            return Some(f64::INFINITY);
        }
        let by_flow = || Some(self.mass(self.flow?, inlet, outlet)? * self.mean_cp(inlet, outlet)?);
        by_flow().or(self.capacity_rate)
    }

    /// Whether its capacity rate is known only once both its ends are.
    pub fn has_variable_capacity(&self) -> bool {
        self.is_named() && self.flow.is_some()
    }

    /// What is known of it between these ends. A named fluid has no properties until one of them is known.
    pub fn summary(&self, inlet: Option<f64>, outlet: Option<f64>) -> solution::Stream {
        let is_constant = !self.is_named() && self.phase_change().is_none_or(|change| change.fluid.is_none());
        let Some(entering) = inlet.or(outlet).or(is_constant.then_some(0.0)) else {
            let flow = self.flow.filter(|flow| matches!(flow, Amount::Mass(_))).map(Amount::size);
            return solution::Stream { flow, ..Default::default() };
        };
        let leaving = outlet.unwrap_or(entering);
        let own = match (&self.substance, inlet) {
            (Substance::Named(_, phase), Some(inlet)) => Some(phase.properties(0.5 * (inlet + leaving))),
            _ => None,
        };
        let mut summary = solution::Stream {
            inlet,
            outlet,
            cp: self.mean_cp(entering, leaving),
            density: self.density(entering),
            flow: self.flow.and_then(|flow| self.mass(flow, entering, leaving)),
            pressure: self.stated.pressure,
            viscosity: self.stated.viscosity.or(own.map(|own| own.viscosity)),
            conductivity: self.stated.conductivity.or(own.map(|own| own.conductivity)),
            ..Default::default()
        };
        let transport = summary.viscosity.zip(summary.conductivity);
        summary.prandtl = own.map(|own| own.cp).or(summary.cp).zip(transport).map(|(cp, (mu, k))| cp * mu / k);
        if let Some(change) = self.phase_change() {
            let saturated = change.saturated_at(entering);
            summary.saturation = inlet;
            summary.latent_heat = saturated.map(|saturated| saturated.latent_heat).or(change.latent_heat);
            summary.pressure = saturated.map(|saturated| change.pressure.unwrap_or(saturated.pressure));
        }
        summary
    }

    /// At the mean of its ends, for a stream that is not wholly known. Until an end is, it is at `guess`.
    pub fn mean_state(&self, known: &solution::Stream, guess: f64) -> BulkState {
        let inlet = known.inlet.or(known.outlet).unwrap_or(guess);
        let outlet = known.outlet.unwrap_or(inlet);
        let (temperature, regime) = (0.5 * (inlet + outlet), self.phase_change().map(|_| Regime::TwoPhase));
        let saturated = self.phase_change().and_then(|change| change.saturated_at(known.saturation.unwrap_or(inlet)));
        BulkState {
            temperature,
            flow: known.flow,
            rated_flow: self.rated_flow.and_then(|rated| self.mass(rated, inlet, outlet)),
            regime,
            medium: self.medium(temperature, known.cp, regime, saturated.as_ref()).unwrap_or_default(),
        }
    }

    /// What its film depends on. `cp` is a custom fluid’s, and `saturated` a named one that changes phase.
    pub(super) fn medium(
        &self,
        celsius: f64,
        cp: Option<f64>,
        regime: Option<Regime>,
        saturated: Option<&Saturated>,
    ) -> Option<Medium> {
        let change = match &self.substance {
            Substance::Custom => return self.custom_medium(cp),
            Substance::Named(_, phase) => return Some(named_medium(*phase, celsius, &self.stated)),
            Substance::Fixed => return None,
            Substance::PhaseChange(change) => change,
        };
        // The stated properties of a custom fluid that changes phase are its liquid’s.
        match (regime?, saturated) {
            (Regime::TwoPhase, _) if self.side == Side::Cold => None,
            (Regime::TwoPhase, Some(saturated)) => Some(Medium::Condensing {
                liquid: Liquid::Of(saturated.liquid),
                vapour_density: saturated.vapour.density(celsius),
                latent_heat: saturated.latent_heat,
            }),
            (Regime::TwoPhase, None) => Some(Medium::Condensing {
                liquid: Liquid::Fixed(self.stated_properties(change.liquid_cp.or(Some(0.0)))?),
                vapour_density: 0.0,
                latent_heat: change.latent_heat?,
            }),
            (Regime::Liquid, Some(saturated)) => Some(named_medium(saturated.liquid, celsius, &Default::default())),
            (Regime::Liquid, None) => self.custom_medium(change.liquid_cp),
            (Regime::Vapour, saturated) => Some(named_medium(saturated?.vapour, celsius, &Default::default())),
        }
    }

    fn stated_properties(&self, cp: Option<f64>) -> Option<Properties> {
        let StatedProperties { density, viscosity, conductivity, .. } = self.stated;
        Some(Properties { cp: cp?, density: density?, viscosity: viscosity?, conductivity: conductivity? })
    }

    fn custom_medium(&self, cp: Option<f64>) -> Option<Medium> {
        let properties = self.stated_properties(cp)?;
        let at_wall = WallViscosity::Fixed(self.stated.wall_viscosity.unwrap_or(properties.viscosity));
        Some(Medium::Flowing { properties, is_gas: properties.density < HEAVIEST_GAS, at_wall })
    }
}

fn named_medium(phase: Phase, celsius: f64, stated: &StatedProperties) -> Medium {
    let own = phase.properties(celsius);
    let properties = Properties {
        cp: own.cp,
        density: stated.density.unwrap_or(own.density),
        viscosity: stated.viscosity.unwrap_or(own.viscosity),
        conductivity: stated.conductivity.unwrap_or(own.conductivity),
    };
    let at_wall = match stated.wall_viscosity {
        _ if phase.is_gas() => WallViscosity::Fixed(stated.wall_viscosity.unwrap_or(properties.viscosity)),
        given => given.or(stated.viscosity).map_or(WallViscosity::Of(phase), WallViscosity::Fixed),
    };
    Medium::Flowing { properties, is_gas: phase.is_gas(), at_wall }
}
