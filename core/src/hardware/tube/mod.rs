//! The tube that several kinds are made of, and flow along it: inside, or in an annulus round it.

mod geometry;
pub(super) mod steps;

pub(crate) use geometry::Tube;
pub(super) use geometry::{BUNDLE_ADVICE, Channel, Route};
