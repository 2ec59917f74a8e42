//! The local U, from the two bulk states.

use super::wall::{Resistances, Wall};
use crate::conditions::{Conditions, Flow, Liquid, Medium};
use crate::correlations::condensation::Condensate;
use crate::hardware::{Condensing, Hardware, Passage, SharedHardware};
use crate::numeric::{NotConverged, find_fixed_point};
use crate::side::{Pair, Side};
use crate::solution::Regime;

/// K. Nusselt's film is infinite where no heat passes.
const LEAST_FILM_DIFFERENCE: f64 = 1e-9;

/// Where U comes from.
#[derive(Clone, Debug)]
pub(crate) enum Surface {
    /// None while it is unknown, or only UA is given.
    Given(Option<f64>),
    /// Both films are given.
    Films(Wall),
    /// The hardware gives each film that the wall lacks.
    Hardware(SharedHardware, Wall),
    /// The hardware gives only the area and the pressure drops.
    GivenOnHardware(SharedHardware, Option<f64>),
}

/// What a surface does under some conditions.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Rating {
    pub u: Option<f64>,
    /// Of the whole exchanger, if all of it had this U.
    pub ua: Option<f64>,
    pub films: Pair<Option<f64>>,
    /// Those of the films that are not computed.
    pub given_films: Pair<Option<f64>>,
    pub resistances: Option<Resistances>,
    /// They have the bulk's viscosity at the wall until [`Rating::with_drops`], which a search for U can do without.
    pub passages: Pair<Option<Passage>>,
    pub condensing: Option<Condensing>,
    wall_viscosity: Pair<Option<f64>>,
}

impl Rating {
    /// The same, with its passages at the wall's own viscosity.
    pub fn with_drops(mut self, surface: &Surface) -> Rating {
        for side in Side::BOTH {
            if let Some((passage, wall_viscosity)) = self.passages[side].zip(self.wall_viscosity[side].take()) {
                let flow = Flow { wall_viscosity, ..passage.flow };
                self.passages[side] = surface.hardware().and_then(|hardware| hardware.passage(side, &flow));
            }
        }
        self
    }

    /// The share of the temperature difference that lies across a film.
    pub fn film_share(&self, side: Side) -> Option<f64> {
        self.resistances.map(|resistances| resistances.film[side] * resistances.u())
    }
}

impl Surface {
    pub fn hardware(&self) -> Option<&SharedHardware> {
        match self {
            Surface::Hardware(hardware, _) | Surface::GivenOnHardware(hardware, _) => Some(hardware),
            Surface::Given(_) | Surface::Films(_) => None,
        }
    }

    pub fn wall(&self) -> Option<&Wall> {
        match self {
            Surface::Films(wall) | Surface::Hardware(_, wall) => Some(wall),
            Surface::Given(_) | Surface::GivenOnHardware(..) => None,
        }
    }

    pub fn given_u(&self) -> Option<f64> {
        if let Surface::Given(u) | Surface::GivenOnHardware(_, u) = self { *u } else { None }
    }

    pub fn with_hardware(&self, hardware: SharedHardware) -> Surface {
        match self.wall() {
            Some(wall) => Surface::Hardware(hardware, *wall),
            None => Surface::GivenOnHardware(hardware, self.given_u()),
        }
    }

    /// The films and the U that they make, with the wall's temperatures found to `tolerance`. A film that is given is
    /// multiplied by its `growth`.
    pub(super) fn rate(
        &self,
        conditions: &Conditions,
        growth: Pair<Option<f64>>,
        tolerance: f64,
    ) -> Result<Rating, NotConverged> {
        let (streams, hardware) = (&conditions.streams, self.hardware().map(|hardware| &**hardware));
        let passages = Pair::from_fn(|side| hardware?.passage(side, &streams[side].in_passage()?));
        let given_films = Pair::from_fn(|side| match (streams[side].regime, &passages[side]) {
            // A film that is given for such a stream is that of its change of phase.
            (Some(Regime::Vapour | Regime::Liquid), Some(_)) => None,
            _ => Some(self.wall()?.film[side]? * growth[side]?),
        });
        let mut rating = Rating { given_films, passages, ..Rating::default() };
        let depends_on_wall = |side: Side| match streams[side].medium {
            Medium::Condensing { .. } => given_films[side].is_none(),
            _ => passages[side].is_some() && streams[side].liquid_at_wall().is_some(),
        };
        let mut with_shares = |[hot, cold]: [f64; 2]| {
            self.find_films(&mut rating, conditions, Pair { hot, cold });
            Side::BOTH.map(|side| rating.film_share(side).unwrap_or(0.5))
        };
        if hardware.is_some() && Side::BOTH.into_iter().any(depends_on_wall) {
            find_fixed_point(with_shares, [0.5; 2], tolerance)?;
        } else {
            with_shares([0.5; 2]);
        }
        Ok(Rating { u: rating.resistances.map(|resistances| resistances.u()), ..rating })
    }

    /// Each surface lies as far from its stream, towards the other, as its film’s share of the resistance.
    fn find_films(&self, rating: &mut Rating, conditions: &Conditions, shares: Pair<f64>) {
        let streams = &conditions.streams;
        rating.wall_viscosity = Pair::from_fn(|side| {
            let (own, other) = (streams[side].temperature, streams[side.other()].temperature);
            let liquid = streams[side].liquid_at_wall().filter(|_| rating.passages[side].is_some())?;
            Some(liquid.viscosity(own + shares[side] * (other - own)))
        });
        let (Some(wall), hardware) = (self.wall(), self.hardware()) else { return };
        let computes_hot_film = hardware.filter(|_| wall.film.hot.is_none());
        rating.condensing = computes_hot_film.and_then(|hardware| condensing(&**hardware, conditions, shares.hot));
        let computed = |side: Side| match (&rating.passages[side], rating.wall_viscosity[side]) {
            (Some(passage), Some(viscosity)) => Some(passage.film_at_wall(viscosity)),
            (Some(passage), None) => Some(passage.film),
            (None, _) => Some(rating.condensing.filter(|_| side == Side::Hot)?.film),
        };
        rating.films = Pair::from_fn(|side| rating.given_films[side].or_else(|| computed(side)));
        rating.resistances = rating.films.both().map(|films| {
            let gain = |side: Side| hardware.map_or(1.0, |hardware| hardware.fin_gain(side, films[side]));
            wall.resistances(films, Pair::from_fn(gain))
        });
    }
}

fn condensing(hardware: &dyn Hardware, conditions: &Conditions, share: f64) -> Option<Condensing> {
    let vapour = &conditions.streams.hot;
    let Medium::Condensing { liquid, vapour_density, latent_heat } = vapour.medium else { return None };
    let difference = (share * conditions.difference).max(LEAST_FILM_DIFFERENCE);
    let liquid = match liquid {
        Liquid::Fixed(properties) => properties,
        Liquid::Of(phase) => phase.properties(vapour.temperature - 0.5 * difference),
    };
    let (density, viscosity, conductivity, cp) = (liquid.density, liquid.viscosity, liquid.conductivity, liquid.cp);
    let condensate = Condensate { density, viscosity, conductivity, cp, vapour_density, latent_heat };
    Some(Condensing { film: hardware.condensing_film(&condensate, difference)?, condensate, difference })
}
