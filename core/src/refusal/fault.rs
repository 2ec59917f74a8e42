use super::given::{AGREEMENT, GivenFault};
use super::hardware::HardwareFault;
use super::missing::MissingInput;
use super::reach::ReachFault;
use super::reading::ReadingFault;
use super::shortfall::OutOfReach;
use super::stated::Stated;
use crate::error::{Error, ErrorCode};
use crate::key::Key;
use crate::numeric::NotConverged;

macro_rules! faults {
    ($($(#[$doc:meta])* $variant:ident($fault:ty),)*) => {
        /// A failure, by its kind.
        #[derive(Clone, Debug)]
        pub(crate) enum Fault { $($(#[$doc])* $variant($fault),)* }

        $(impl From<$fault> for Fault {
            fn from(fault: $fault) -> Self {
                Fault::$variant(fault)
            }
        })*
    };
}

faults! {
    Reading(ReadingFault),
    Given(GivenFault),
    Hardware(HardwareFault),
    Missing(MissingInput),
    Reach(ReachFault),
    Shortfall(Box<OutOfReach>),
    NotConverged(NotConverged),
}

impl Fault {
    pub fn word(&self, stated: &dyn Stated) -> Error {
        match self {
            Fault::Reading(fault) => fault.word(stated.system()),
            Fault::Given(fault) => fault.word(stated),
            Fault::Hardware(fault) => fault.word(stated.system()),
            Fault::Missing(missing) => missing.word(stated),
            Fault::Reach(fault) => fault.word(stated),
            Fault::Shortfall(fault) => fault.word(stated),
            Fault::NotConverged(_) => Error::new(
                ErrorCode::Unreachable,
                "The calculation does not converge for these values, so there is no answer to give. Check their units, or change one a little.",
            ),
        }
    }
}

/// A given beyond those needed must agree with what the others make of it.
pub(crate) fn check_agreement(key: Key, given: f64, found: f64) -> Result<(), Fault> {
    // A given of zero is met by what rounding leaves of zero.
    let allowed = if given == 0.0 { 1e-9 } else { AGREEMENT * given.abs().max(found.abs()) };
    if (given - found).abs() <= allowed { Ok(()) } else { Err(GivenFault::Conflict { key, given, found }.into()) }
}
