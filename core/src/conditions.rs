//! What the streams tell a surface, so that neither need know the other.

use crate::fluids::{Phase, Properties};
use crate::side::Pair;
use crate::solution::Regime;

/// Both streams at one place in the exchanger, or at their means.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Conditions {
    pub streams: Pair<BulkState>,
    /// K: what drives the heat there. At the means it is the log mean.
    pub difference: f64,
}

/// One stream, away from the wall.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct BulkState {
    /// °C.
    pub temperature: f64,
    /// kg/s.
    pub flow: Option<f64>,
    /// kg/s: the flow at which a given U or film holds.
    pub rated_flow: Option<f64>,
    pub regime: Option<Regime>,
    pub medium: Medium,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) enum Medium {
    Flowing {
        properties: Properties,
        is_gas: bool,
        at_wall: WallViscosity,
    },
    Condensing {
        liquid: Liquid,
        vapour_density: f64,
        latent_heat: f64,
    },
    /// Too little is known of it to compute a film.
    #[default]
    Unknown,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum WallViscosity {
    Fixed(f64),
    Of(Phase),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Liquid {
    Fixed(Properties),
    Of(Phase),
}

impl BulkState {
    /// What a correlation needs of it; none unless it flows in one phase with known properties. Until the wall's
    /// viscosity is found, the bulk's stands for it.
    pub fn in_passage(&self) -> Option<Flow> {
        let Medium::Flowing { properties, is_gas, at_wall } = &self.medium else { return None };
        let Properties { cp, density, viscosity, conductivity } = *properties;
        Some(Flow {
            mass_flow: self.flow.filter(|&flow| flow > 0.0)?,
            cp,
            density,
            viscosity,
            conductivity,
            wall_viscosity: if let WallViscosity::Fixed(given) = *at_wall { given } else { viscosity },
            is_gas: *is_gas,
        })
    }

    /// The liquid whose viscosity at the wall follows the wall's temperature.
    pub fn liquid_at_wall(&self) -> Option<&Phase> {
        if let Medium::Flowing { at_wall: WallViscosity::Of(phase), .. } = &self.medium { Some(phase) } else { None }
    }
}

/// A stream's flow, and its properties at one temperature.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Flow {
    pub mass_flow: f64,
    pub cp: f64,
    pub density: f64,
    pub viscosity: f64,
    pub conductivity: f64,
    pub wall_viscosity: f64,
    pub is_gas: bool,
}

impl Flow {
    pub fn prandtl(&self) -> f64 {
        self.cp * self.viscosity / self.conductivity
    }

    /// v, the bulk's viscosity over the wall's. The corrections that use it are for liquids.
    pub fn viscosity_ratio(&self) -> f64 {
        if self.is_gas { 1.0 } else { self.viscosity / self.wall_viscosity }
    }

    /// One velocity head, G²/(2ρ), in a cross-section of this area.
    pub fn head(&self, area: f64) -> f64 {
        (self.mass_flow / area).powi(2) / (2.0 * self.density)
    }
}
