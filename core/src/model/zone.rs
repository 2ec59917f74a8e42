//! A stretch in which neither stream changes regime: the temperatures along it, and its slices.
//!
//! A place `x` in a zone is the share of its duty that has passed, from the hot inlet's end.

use crate::fluids::Phase;
use crate::numeric::{find_peak, log_mean};
use crate::side::{Pair, Side};
use crate::solution::Regime;

/// Gauss and Legendre's points on 0..1, each with its weight. A slice is as wide as a weight, and has the U of its point.
pub(crate) type Quadrature = &'static [(f64, f64)];

pub(super) const FINE: Quadrature = &[
    (0.033_765_242_898_423_99, 0.085_662_246_189_585_16),
    (0.169_395_306_766_867_73, 0.180_380_786_524_069_3),
    (0.380_690_406_958_401_56, 0.233_956_967_286_345_52),
    (0.619_309_593_041_598_5, 0.233_956_967_286_345_52),
    (0.830_604_693_233_132_4, 0.180_380_786_524_069_3),
    (0.966_234_757_101_576, 0.085_662_246_189_585_16),
];
/// For a first look at many exchangers.
pub(crate) const COARSE: Quadrature = &[(0.211_324_865_405_187_1, 0.5), (0.788_675_134_594_812_9, 0.5)];

/// The shares of a stream's change of temperature at which its enthalpy is looked up: Chebyshev's points.
const KNOTS: [f64; 4] = [0.095_491_5, 0.345_491_5, 0.654_508_5, 0.904_508_5];
/// K. Over less than this, the specific heat is constant.
const LEAST_CHANGE: f64 = 1e-6;
/// The first look for a pinch inside, which is close at the ends, where one may hide.
const PINCH_SAMPLES: [f64; 13] = [0.0, 1e-6, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97, 1.0 - 1e-6, 1.0];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Zone {
    /// The shares of the whole duty that have passed at its ends.
    pub from: f64,
    pub to: f64,
    /// °C, at the end nearer the hot inlet, and at the other.
    pub first: Pair<f64>,
    pub last: Pair<f64>,
    pub regimes: Pair<Option<Regime>>,
}

impl Zone {
    pub fn share(&self) -> f64 {
        self.to - self.from
    }

    /// K, at its two ends.
    pub fn differences(&self) -> [f64; 2] {
        [self.first, self.last].map(|end| end.hot - end.cold)
    }

    /// K: the size of each stream's change.
    pub fn changes(&self) -> Pair<f64> {
        Pair::from_fn(|side| (self.first[side] - self.last[side]).abs())
    }

    /// K, between the temperatures at which the streams enter it.
    pub fn span(&self) -> f64 {
        self.first.hot - self.first.cold.min(self.last.cold)
    }

    /// With a constant specific heat.
    pub fn straight(&self, x: f64) -> Pair<f64> {
        Pair::from_fn(|side| self.first[side] + x * (self.last[side] - self.first[side]))
    }
}

/// How far a stream's temperature lies from the straight line between its ends: x·(1 − x) times a cubic.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Curvature {
    places: [f64; KNOTS.len()],
    /// Newton's divided differences.
    terms: [f64; KNOTS.len()],
}

impl Curvature {
    /// It asks only for enthalpies at temperatures, which is far quicker than the reverse.
    pub fn of(phase: &Phase, first: f64, last: f64) -> Option<Curvature> {
        let change = Some(last - first).filter(|change| change.abs() > LEAST_CHANGE)?;
        let whole = phase.mean_cp(first, last);
        let places = KNOTS.map(|knot| knot * phase.mean_cp(first, first + knot * change) / whole);
        let mut terms: [f64; KNOTS.len()] =
            std::array::from_fn(|at| (KNOTS[at] - places[at]) * change / (places[at] * (1.0 - places[at])));
        for order in 1..terms.len() {
            for at in (order..terms.len()).rev() {
                terms[at] = (terms[at] - terms[at - 1]) / (places[at] - places[at - order]);
            }
        }
        Some(Curvature { places, terms })
    }

    fn at(&self, x: f64) -> f64 {
        x * (1.0 - x) * self.terms.iter().zip(self.places).rfold(0.0, |sum, (term, place)| term + (x - place) * sum)
    }
}

/// The temperatures along a zone.
#[derive(Clone, Copy, Debug)]
pub(super) struct Profile {
    pub zone: Zone,
    curvature: Pair<Option<Curvature>>,
    /// The place of the least difference, if that is not at an end.
    pub inner_pinch: Option<f64>,
}

/// A part of a zone that has one U.
#[derive(Clone, Copy, Debug)]
pub(super) struct Slice {
    /// Of the whole duty.
    pub share: f64,
    /// 1/K: the UA that it needs in counterflow, for each watt of the whole duty.
    pub ua: f64,
    /// Where its U is taken.
    pub temperatures: Pair<f64>,
    pub difference: f64,
}

impl Profile {
    pub fn new(zone: Zone, curvature: Pair<Option<Curvature>>) -> Profile {
        let mut profile = Profile { zone, curvature, inner_pinch: None };
        if profile.is_curved() {
            let differences = PINCH_SAMPLES.map(|x| profile.difference(x));
            let least =
                (0..differences.len()).fold(0, |best, at| if differences[at] < differences[best] { at } else { best });
            let neighbours = least.checked_sub(1).zip(PINCH_SAMPLES.get(least + 1));
            profile.inner_pinch = neighbours
                .map(|(before, &after)| find_peak(|x| -profile.difference(x), PINCH_SAMPLES[before], after).0);
        }
        profile
    }

    pub fn is_curved(&self) -> bool {
        self.curvature.hot.or(self.curvature.cold).is_some()
    }

    fn departure(&self, side: Side, x: f64) -> f64 {
        self.curvature[side].as_ref().map_or(0.0, |curvature| curvature.at(x))
    }

    pub fn temperatures(&self, x: f64) -> Pair<f64> {
        let straight = self.zone.straight(x);
        Pair::from_fn(|side| straight[side] + self.departure(side, x))
    }

    pub fn difference(&self, x: f64) -> f64 {
        let [first, last] = self.zone.differences();
        (1.0 - x) * first + x * last + self.departure(Side::Hot, x) - self.departure(Side::Cold, x)
    }

    /// The slices between two places. No difference counts as less than `least`.
    ///
    /// They are spaced by the logarithm of the difference, as area is, so that a pinch gets its share of them. With
    /// straight lines they add up to the log mean exactly.
    pub fn slices(&self, from: f64, to: f64, least: f64, quadrature: Quadrature) -> impl Iterator<Item = Slice> {
        let [first, last] = [from, to].map(|x| self.difference(x).max(least));
        let (exponent, share) = ((last / first).ln(), self.zone.share() * (to - from));
        let (whole_growth, straight_ua) = (exponent.exp_m1(), share / log_mean(first, last));
        // For a share of the straight lines' area: the share of the heat, and their difference over the true one.
        let at = move |area: f64| {
            let growth = (exponent * area).exp_m1();
            let heat = if whole_growth == 0.0 { area } else { growth / whole_growth };
            (heat, first * (1.0 + growth) / self.difference(from + heat * (to - from)).max(least))
        };
        quadrature.iter().scan((0.0, (0.0, 1.0)), move |(area, start), &(point, width)| {
            let (middle, end) = (at(*area + 0.5 * width), at(*area + width));
            let x = from + at(point).0 * (to - from);
            let slice = Slice {
                share: share * (end.0 - start.0),
                // Simpson's rule.
                ua: straight_ua * width * (start.1 + 4.0 * middle.1 + end.1) / 6.0,
                temperatures: self.temperatures(x),
                difference: self.difference(x).max(least),
            };
            (*area, *start) = (*area + width, end);
            Some(slice)
        })
    }
}
