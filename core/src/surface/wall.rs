//! U from films, fouling and the wall, as resistances in series.

use crate::side::{Pair, Side};
use crate::solution::Shares;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Wall {
    /// W/(m²·K). One that is not given comes from the hardware.
    pub film: Pair<Option<f64>>,
    /// m²·K/W, each on its own side.
    pub fouling: Pair<Option<f64>>,
    /// m²·K/W, on the area that U refers to.
    pub conduction: Option<f64>,
    /// The area that U refers to, over each side’s own bare area.
    pub area_ratio: Pair<f64>,
}

/// m²·K/W, on the area that U refers to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Resistances {
    pub film: Pair<f64>,
    pub fouling: Pair<Option<f64>>,
    pub conduction: Option<f64>,
}

impl Wall {
    /// Where both are given, on a surface with no fins.
    pub fn u_of_given_films(&self) -> Option<f64> {
        Some(self.resistances(self.film.both()?, Pair::from_fn(|_| 1.0)).u())
    }

    /// `gain` is what fins make of each side’s bare area.
    pub fn resistances(&self, films: Pair<f64>, gain: Pair<f64>) -> Resistances {
        let ratio = |side: Side| self.area_ratio[side] / gain[side];
        Resistances {
            film: Pair::from_fn(|side| ratio(side) / films[side]),
            fouling: Pair::from_fn(|side| Some(ratio(side) * self.fouling[side]?)),
            conduction: self.conduction,
        }
    }
}

impl Resistances {
    pub fn clean_u(&self) -> f64 {
        1.0 / (self.film.hot + self.conduction.unwrap_or(0.0) + self.film.cold)
    }

    pub fn u(&self) -> f64 {
        1.0 / (1.0 / self.clean_u() + self.fouling.hot.unwrap_or(0.0) + self.fouling.cold.unwrap_or(0.0))
    }

    pub fn shares(&self) -> Shares {
        let share = |resistance: Option<f64>| Some(resistance? * self.u());
        Shares {
            hot_film: share(Some(self.film.hot)),
            hot_fouling: share(self.fouling.hot),
            wall: share(self.conduction),
            cold_fouling: share(self.fouling.cold),
            cold_film: share(Some(self.film.cold)),
        }
    }
}
