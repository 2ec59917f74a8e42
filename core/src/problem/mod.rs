//! From givens to a typed problem, checked once.

mod arrangement;
mod exchanger;
mod hardware;
mod missing;
mod phase_change;
mod read;
mod stream;
mod typed;

pub(crate) use hardware::{Wants, read_unchecked};
pub(crate) use read::{hardware_alone, read};
pub use typed::Mode;
pub(crate) use typed::{Problem, Ratios, Targets};
