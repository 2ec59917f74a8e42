//! What an edit does.

mod arrangements;
mod before;
mod choices;
mod dimensions;
mod editor;
mod kinds;
mod memory;
mod modes;
mod reshape;
mod starting;
mod trail;

pub use editor::Form;
pub use kinds::{Edit, Notice, Outcome, Pick};
