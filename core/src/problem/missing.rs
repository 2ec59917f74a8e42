use crate::case::Givens;
use crate::key::Key;
use crate::refusal::{Fault, MissingInput, Purpose};

/// Keeps the first thing found missing, so that reading can go on to what else the givens fix.
#[derive(Debug, Default)]
pub(super) struct FirstMissing(pub Option<Fault>);

impl FirstMissing {
    pub fn note(&mut self, fault: impl Into<Fault>) {
        self.0.get_or_insert(fault.into());
    }

    /// The number under a key that is needed.
    pub fn need(&mut self, givens: &Givens, key: Key, purpose: Purpose) -> Option<f64> {
        let number = givens.number(key);
        if number.is_none() {
            self.note(MissingInput::Needs(key, purpose));
        }
        number
    }
}
