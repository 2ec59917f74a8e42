//! A stream: its temperature and properties at a given enthalpy.

mod ends;
mod enthalpy;
mod phase_change;
mod substance;

pub(crate) use ends::StreamEnds;
pub(crate) use phase_change::{EndState, PhaseChange};
pub(crate) use substance::{Amount, StatedProperties, Stream, Substance};
