//! What every kind of hardware answers.

use std::fmt::Debug;
use std::ops::RangeInclusive;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::passage::{Condensing, Passage};
use super::review::Review;
use super::sizes::Held;
use super::tube::Tube;
use super::working::Working;
use crate::conditions::Flow;
use crate::correlations::condensation::Condensate;
use crate::error::Warning;
use crate::key::Key;
use crate::refusal::Flaw;
use crate::side::Side;
use crate::solution::Dimensions;

pub(crate) type SharedHardware = Arc<dyn Hardware>;

/// In m: far beyond what can be built either way, so that a search reports the length and not its own bounds.
pub(super) const LENGTHS: RangeInclusive<f64> = 1e-3..=1e4;

/// An exchanger's dimensions. A side whose film is given may lack its own. The other methods take for granted that
/// [`Hardware::check`] has passed.
pub(crate) trait Hardware: Steps + StandardSizes + Debug + Send + Sync + RefUnwindSafe {
    /// Whether it can be built.
    fn check(&self) -> Result<(), Flaw>;

    /// Every dimension as it is used.
    fn dimensions(&self) -> Dimensions;

    /// The same with another length, nozzle or baffle spacing. Whatever was not given follows it.
    fn with(&self, key: Key, value: f64) -> SharedHardware;

    /// The dimension that is found in Design.
    fn length_key(&self) -> Key;

    /// `None` while it is to be found.
    fn length(&self) -> Option<f64>;

    /// Where a search for the length may look.
    fn length_range(&self) -> RangeInclusive<f64> {
        LENGTHS
    }

    /// The area that U refers to: the tubes' bare outside, or the plates as pressed.
    fn area(&self) -> Option<f64>;

    fn tubes(&self) -> Option<Tubes<'_>>;

    /// A stream's film and pressure drop in one phase, as if it were in this state throughout. `None` without that
    /// side's dimensions, or without a length.
    fn passage(&self, side: Side, flow: &Flow) -> Option<Passage>;

    /// The film of the hot stream as it condenses on a surface that is `difference` below saturation.
    fn condensing_film(&self, _condensate: &Condensate, _difference: f64) -> Option<f64> {
        None
    }

    /// What the condensing film takes for granted.
    fn condensing_assumption(&self) -> Option<Warning> {
        None
    }

    /// g, by which fins divide the resistance of a side's film and fouling.
    fn fin_gain(&self, _side: Side, _film: f64) -> f64 {
        1.0
    }

    /// Holds a passage to the ranges of its correlations.
    fn check_ranges(&self, review: &mut Review);

    /// Holds a passage to usual practice.
    fn check_practice(&self, review: &mut Review);
}

/// The tubes of an exchanger that has them.
#[derive(Clone, Copy)]
pub(crate) struct Tubes<'a> {
    pub tube: &'a Tube,
    /// Over all shells or legs, given or estimated.
    pub count: f64,
    pub in_a_pass: f64,
}

impl Tubes<'_> {
    /// The cross-section of the tubes in one pass.
    pub fn flow_area(&self) -> Option<f64> {
        Some(self.in_a_pass * self.tube.bore_area()?)
    }
}

/// A kind's part of the worked solution.
pub(crate) trait Steps {
    fn write_area(&self, working: &mut Working);

    /// From the passage's dimensions to its film and the parts of its pressure drop.
    fn write_passage(&self, working: &mut Working, passage: &Passage);

    fn write_condensing(&self, _working: &mut Working, _condensing: &Condensing) {}

    /// What the surface makes of a film that was given.
    fn write_given_film(&self, _working: &mut Working) {}
}

/// A kind's standard sizes. Whatever the job gives is held, in place of its series.
///
/// They come in three levels, so that a search can rule out many at once. A *family* shares its flow arrangement, and
/// so the UA that the job needs. A *frame* also has its size, and so its area and all of the tubes' side. What is left
/// to choose is the spacing of any baffles.
pub(crate) trait StandardSizes {
    fn families(&self, held: Held) -> Vec<SharedHardware>;

    /// Of this family, small ones first. Nozzles that are not held are the widest that fit.
    fn frames(&self, held: Held) -> Vec<SharedHardware>;

    /// Of this frame, widest first. `None` if it has no baffles.
    fn baffle_spacings(&self, _held: Held) -> Option<Vec<f64>> {
        None
    }
}

pub(super) fn shared(hardware: impl Hardware + 'static) -> SharedHardware {
    Arc::new(hardware)
}
