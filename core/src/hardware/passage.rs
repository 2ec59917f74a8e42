//! What a stream meets in the hardware: its film and its pressure drop.

use std::f64::consts::FRAC_PI_4;

use crate::conditions::Flow;
use crate::correlations::condensation::Condensate;
use crate::solution::DropParts;

pub(super) fn circle(diameter: f64) -> f64 {
    FRAC_PI_4 * diameter * diameter
}

/// A vapour condensing on a bundle, as it was solved.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Condensing {
    pub condensate: Condensate,
    /// Saturation less the temperature of the surface.
    pub difference: f64,
    pub film: f64,
}

/// The cross-section and the length scale that a method's Re, Nu and velocity refer to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Section {
    pub area: f64,
    pub diameter: f64,
}

impl Section {
    pub fn reynolds(&self, flow: &Flow) -> f64 {
        flow.mass_flow / self.area * self.diameter / flow.viscosity
    }
}

/// One stream's way through the exchanger.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Passage {
    /// On the surface that the stream wets: the bore, the tubes' outside, or the fins.
    pub film: f64,
    pub reynolds: f64,
    pub prandtl: f64,
    pub velocity: f64,
    pub drop: DropParts,
    pub flow: Flow,
    pub section: Section,
    pub nusselt: f64,
    /// The method's own friction factor, or for fins the heads lost in a row.
    pub friction: f64,
    /// The power of the bulk's viscosity over the wall's that the film goes as.
    wall_exponent: f64,
    /// The Reynolds numbers at which the film's correlation changes, with a kink or a jump.
    pub transitions: &'static [f64],
}

impl Passage {
    pub(super) fn new(flow: &Flow, section: Section, outcome: Outcome) -> Passage {
        Passage {
            film: outcome.nusselt * flow.conductivity / section.diameter,
            reynolds: section.reynolds(flow),
            prandtl: flow.prandtl(),
            velocity: flow.mass_flow / (section.area * flow.density),
            drop: outcome.drop,
            flow: *flow,
            section,
            nusselt: outcome.nusselt,
            friction: outcome.friction,
            wall_exponent: outcome.wall_exponent,
            transitions: outcome.transitions,
        }
    }

    /// The film with another viscosity at the wall.
    pub fn film_at_wall(&self, wall_viscosity: f64) -> f64 {
        self.film * (self.flow.wall_viscosity / wall_viscosity).powf(self.wall_exponent)
    }

    /// m³/s.
    pub fn volume_flow(&self) -> f64 {
        self.flow.mass_flow / self.flow.density
    }
}

/// What a method finds; the rest of a [`Passage`] follows from it.
pub(super) struct Outcome {
    pub nusselt: f64,
    pub wall_exponent: f64,
    pub transitions: &'static [f64],
    pub friction: f64,
    pub drop: DropParts,
}
