//! Exercises: a case set as a problem, with its wording, numbers for each student, marking, and question banks.

mod bank;
mod draft;
mod draw;
mod marking;
mod question;
mod range;
mod setup;
mod slips;
mod student;
mod tolerance;
mod wording;

pub use bank::{Bank, Worksheet};
pub(crate) use draw::SEED;
pub use draw::{Survey, drawn, next_seed, read_seed, seeded, survey, with_exercise_properties};
pub use marking::Verdict;
pub use range::range_text;
pub(crate) use range::{Range, ranged_key};
pub use setup::Setup;
pub use student::Exercise;
pub(crate) use tolerance::{WITHIN, read_tolerance};
pub(crate) use wording::WORDING;
