//! Reads givens, and records which keys were read. One that never is plays no part.

use std::cell::Cell;

use super::givens::{Givens, Quantity};
use crate::key::{Key, KeySet};
use crate::side::Side;

#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    /// Looking at these records nothing.
    pub givens: &'a Givens,
    read: Option<&'a Cell<KeySet>>,
}

impl<'a> Reader<'a> {
    pub fn new(givens: &'a Givens, read: &'a Cell<KeySet>) -> Self {
        Reader { givens, read: Some(read) }
    }

    pub fn unrecorded(givens: &'a Givens) -> Self {
        Reader { givens, read: None }
    }

    /// For values that are kept either way, but play a part only on this condition.
    pub fn only_if(self, plays_a_part: bool) -> Self {
        Reader { read: self.read.filter(|_| plays_a_part), ..self }
    }

    pub fn record(&self, key: Key) {
        if let Some(read) = self.read.filter(|_| self.givens.has(key)) {
            read.update(|read| read.with(key));
        }
    }

    pub fn quantity(&self, key: Key) -> Option<Quantity> {
        self.record(key);
        self.givens.quantity(key)
    }

    pub fn number(&self, key: Key) -> Option<f64> {
        self.record(key);
        self.givens.number(key)
    }

    pub fn choice(&self, key: Key) -> Option<&'static str> {
        self.record(key);
        self.givens.choice(key)
    }

    pub fn is_on(&self, key: Key) -> bool {
        self.record(key);
        self.givens.is_on(key)
    }

    pub fn side(&self, key: Key) -> Option<Side> {
        self.record(key);
        self.givens.side(key)
    }
}
