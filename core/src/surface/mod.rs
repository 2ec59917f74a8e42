//! The surface between the streams: its U and pressure drops under given conditions, and its size.

mod coefficient;
mod exchanger;
mod tubing;
mod wall;

pub(crate) use coefficient::{Rating, Surface};
pub(crate) use exchanger::{Exchanger, FlowCorrection, ZoneU};
pub(crate) use tubing::Tubing;
pub(crate) use wall::{Resistances, Wall};
