//! The limits that a design is held to, and how near one comes to each.

use super::found::Limit;
use crate::hardware::SharedHardware;
use crate::side::{Pair, Side};
use crate::solution::DropParts;

/// The fastest liquid in the tubes, in m/s.
pub(super) const TUBE_VELOCITY: f64 = 3.0;
/// Below this F, a small error in a temperature makes a large one in the area.
pub(super) const LEAST_F: f64 = 0.75;

/// What one exchanger does.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rating {
    pub ua: f64,
    /// None for a stream whose drop is not computed.
    pub streams: Pair<Option<Loss>>,
    /// Of a liquid in the tubes.
    pub tube_velocity: Option<f64>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Loss {
    pub drop: DropParts,
    /// m³/s.
    pub volume_flow: f64,
}

impl Rating {
    pub fn drop(&self, side: Side) -> f64 {
        self.streams[side].map_or(0.0, |loss| loss.drop.total())
    }

    pub fn pumping_power(&self) -> f64 {
        Side::BOTH.iter().filter_map(|&side| self.streams[side]).map(|loss| loss.drop.total() * loss.volume_flow).sum()
    }
}

/// What the job allows. A limit that it does not set is infinite.
#[derive(Clone, Copy, Debug)]
pub(super) struct Limits {
    /// What the job needs in one flow arrangement, with the margin.
    pub ua: f64,
    pub drop: Pair<f64>,
    pub length: f64,
}

impl Limits {
    pub fn usage(&self, hardware: &SharedHardware, rating: &Rating) -> Usage {
        Usage {
            area: self.ua / rating.ua,
            drop: Pair::from_fn(|side| rating.drop(side) / self.drop[side]),
            tube_velocity: rating.tube_velocity.unwrap_or(0.0) / TUBE_VELOCITY,
            length: hardware.length().unwrap_or(0.0) / self.length,
        }
    }
}

/// The share of each limit that an exchanger uses. It does the job if none is above 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Usage {
    pub area: f64,
    pub drop: Pair<f64>,
    pub tube_velocity: f64,
    pub length: f64,
}

/// How badly an exchanger fails. The order of the fields ranks failures by how hard they are to mend.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct Miss {
    is_too_small: bool,
    is_too_fast: bool,
    limits_passed: u32,
    /// The usage of the limits that are passed, multiplied together.
    overrun: f64,
}

impl Usage {
    fn shares(&self) -> [(Limit, f64); 5] {
        [
            (Limit::Area, self.area),
            (Limit::HotDrop, self.drop.hot),
            (Limit::ColdDrop, self.drop.cold),
            (Limit::TubeVelocity, self.tube_velocity),
            (Limit::Length, self.length),
        ]
    }

    /// The limits that are passed, each with its usage.
    pub fn passed(&self) -> impl Iterator<Item = (Limit, f64)> {
        // A length typed in feet may be a rounding error short of the same standard length.
        self.shares()
            .into_iter()
            .filter(|&(limit, share)| share > if limit == Limit::Length { 1.0 + 1e-9 } else { 1.0 })
    }

    pub fn fits(&self) -> bool {
        self.passed().next().is_none()
    }

    /// It never falls as any usage rises, so a bound on the usage is a bound on it.
    pub fn miss(&self) -> Miss {
        self.passed().fold(Miss { overrun: 1.0, ..Miss::default() }, |miss, (limit, share)| Miss {
            is_too_small: miss.is_too_small || limit == Limit::Area,
            is_too_fast: miss.is_too_fast || limit == Limit::TubeVelocity,
            limits_passed: miss.limits_passed + 1,
            overrun: miss.overrun * share,
        })
    }

    /// The least that a fresh rating might find, for fluids whose properties follow their temperatures.
    ///
    /// The search takes properties at the outlets that an exchanger with just the margin gives. One with more area
    /// goes further, and its drops may differ by up to about as much as its area does.
    pub fn with_benefit_of_doubt(&self) -> Usage {
        let doubt = 1.02 / self.area.clamp(0.6, 1.0);
        Usage {
            area: self.area / 1.02,
            drop: Pair::from_fn(|side| self.drop[side] / doubt),
            tube_velocity: self.tube_velocity / 1.02,
            length: self.length,
        }
    }

    /// The nearest limit, unless the next size down would still clear it: then only the duty keeps it this large.
    pub fn binding(&self) -> Limit {
        const NEAR: f64 = 0.75;
        let is_near = |&(limit, share): &(Limit, f64)| limit != Limit::Area && share >= NEAR;
        let nearest = self.shares().into_iter().filter(is_near).max_by(|a, b| a.1.total_cmp(&b.1));
        nearest.map_or(Limit::Area, |(limit, _)| limit)
    }
}
