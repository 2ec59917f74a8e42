//! The kinds of hardware, as `geometry.kind` names them.

use super::interface::SharedHardware;
use super::request::Request;
use super::{double_pipe, finned_bank, plate, shell_and_tube};
use crate::case::Givens;
use crate::key::Key;
use crate::refusal::HardwareFault;

pub(crate) struct HardwareKind {
    pub id: &'static str,
    /// The ids of the flow arrangements that it can have, its usual one first.
    pub arrangements: &'static [&'static str],
    /// The hardware as it is stated, whether or not it can be built.
    pub read: fn(&Request) -> Result<SharedHardware, HardwareFault>,
    /// For the design search, a value for each dimension that it cannot be read without.
    pub starting_values: fn(&Givens) -> Vec<(Key, f64)>,
}

macro_rules! kind {
    ($folder:ident, $arrangements:expr) => {
        HardwareKind {
            id: $folder::ID,
            arrangements: &$arrangements,
            read: $folder::read,
            starting_values: $folder::sizes::starting_values,
        }
    };
}

static KINDS: [HardwareKind; 4] = [
    kind!(double_pipe, ["counterflow", "parallel"]),
    kind!(shell_and_tube, ["shell-and-tube", "counterflow", "parallel"]),
    kind!(plate, ["plate"]),
    kind!(finned_bank, ["tube-bank"]),
];

impl HardwareKind {
    pub fn named(id: &str) -> Option<&'static HardwareKind> {
        KINDS.iter().find(|kind| kind.id == id)
    }

    /// The first that can have this arrangement.
    pub fn usual_for(arrangement: &str) -> Option<&'static HardwareKind> {
        KINDS.iter().find(|kind| kind.arrangements.contains(&arrangement))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_key_offers_each_kind() {
        assert!(Key::GeometryKind.choices().iter().map(|choice| choice.id).eq(KINDS.iter().map(|kind| kind.id)));
    }
}
