//! The keys of a case.

mod describe;
mod holds;
mod list;
mod map;
mod range;

pub use holds::{Choice, Holds};
pub use list::{Key, StreamKeys};
pub(crate) use map::{KeyMap, KeySet};
pub(crate) use range::{HOTTEST, LARGEST, Requirement, SMALLEST};
