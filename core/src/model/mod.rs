//! The one model of an exchanger: the surface that two streams need to pass between given ends.
//!
//! It is split into zones wherever a stream changes regime, and a zone into slices where cp or U varies along it.

mod exchange;
mod requirement;
mod zone;

pub(crate) use exchange::Exchange;
pub(crate) use requirement::{PropertyBasis, Requirement, ZoneRequirement, local_weight, matters};
pub(crate) use zone::COARSE;
