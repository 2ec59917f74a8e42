//! Why a case has no answer. The rest of the crate reports a [`Fault`], which is data; it is worded here alone.

mod design;
mod fault;
mod given;
mod hardware;
mod missing;
mod reach;
mod reading;
mod shortfall;
mod stated;

pub(crate) use design::DesignFault;
pub(crate) use fault::{Fault, check_agreement};
pub(crate) use given::{AGREEMENT, GivenFault};
pub(crate) use hardware::{Flaw, HardwareFault, Mend, NoFilm, require};
pub(crate) use missing::{MissingInput, Purpose};
pub(crate) use reach::ReachFault;
pub(crate) use reading::ReadingFault;
pub(crate) use shortfall::{Bound, OutOfReach, more_shells};
pub(crate) use stated::Stated;
