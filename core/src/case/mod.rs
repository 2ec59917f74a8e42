//! A case: the givens of one problem, as a form, a link, a table row or a program states them.

mod entries;
mod givens;
mod reader;

pub use entries::{Case, Value};
pub use givens::{Givens, Quantity};
pub(crate) use reader::Reader;
