//! What the JavaScript API needs beyond the crate's own: points of one relation, and refusals of its types.

use crate::arrangement::{Arrangement, OPTION_KEYS};
use crate::case::{Case, Inputs, Key, members};
use crate::error::{Error, ErrorCode, Result};
use crate::relations::Model;
use crate::side::Side;

/// An arrangement read once, for a caller that asks for many points of it.
#[derive(Debug)]
pub struct Prepared {
    arrangement: Arrangement,
    model: Model,
    min_side: Side,
}

impl Prepared {
    pub fn new(case: &Case) -> Result<Prepared> {
        let inputs = Inputs::read(case)?;
        let arrangement = Arrangement::from_inputs(&inputs)?;
        let belongs = |key: &Key| matches!(key, Key::Arrangement | Key::MinSide) || OPTION_KEYS.contains(key);
        if let Some(key) = Key::ALL.into_iter().find(|key| inputs.has(*key) && !belongs(key)) {
            return Err(Error::invalid(
                key,
                format!("The {} has no place here. Use solve for a whole case.", key.phrase()),
            ));
        }
        Ok(Prepared { arrangement, model: arrangement.model(), min_side: inputs.side(Key::MinSide) })
    }

    pub fn effectiveness(&self, ntu: f64, cr: f64) -> Result<f64> {
        self.arrangement.effectiveness_by(&self.model, ntu, cr, self.min_side)
    }

    pub fn ntu(&self, effectiveness: f64, cr: f64) -> Result<f64> {
        self.arrangement.ntu_by(&self.model, effectiveness, cr, self.min_side)
    }
}

/// The SI number that a case gives for one key.
pub fn number_of(case: &Case, name: &str) -> Result<f64> {
    let inputs = Inputs::read(case)?;
    let key = Key::named(name).unwrap_or(Key::Cr);
    inputs.number(key).ok_or_else(|| Error::missing(key, format!("Give the {}.", key.phrase())))
}

/// Whether a name is that of a group of keys, such as `hot`.
pub fn is_group_name(name: &str) -> bool {
    members(name).next().is_some()
}

/// The refusal of a value that no case can hold, such as an array. `name` is empty for the case itself.
pub fn unsupported(name: &str) -> Error {
    match name {
        "" => Error::new(ErrorCode::Invalid, "A case is a plain object, with no more keys than there are."),
        _ => Error::new(ErrorCode::Invalid, "Give a number, a string, true or false.").at_name(name),
    }
}

pub fn not_a_table() -> Error {
    Error::new(ErrorCode::Invalid, "Give the table as a string, or as the bytes of a file.")
}
