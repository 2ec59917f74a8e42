//! What the calculator's own page shows, as plain data. This module is no part of the crate's API: it changes with
//! the page, without notice.
#![allow(missing_docs, clippy::exhaustive_enums, clippy::exhaustive_structs)]

mod advice;
mod carry;
mod catalogue;
pub mod chart;
mod examples;
mod exercise;
mod export;
mod fields;
mod link;
mod outputs;
mod results;
mod runs;
mod schematic;
mod screen;
mod script_api;
mod spreadsheet;
mod state;
mod typical;

pub use catalogue::{column_keys, field_spec, keys, option_keys, result_units, starting_options};
pub use examples::EXAMPLES;
pub use export::{case_of, results_table};
pub use fields::{enter, switch_unit};
pub use link::{read_link, write_link};
pub use runs::Runs;
pub use screen::Screen;
pub use script_api::{Prepared, is_group_name, not_a_table, number_of, unsupported};
pub use state::State;
pub use typical::typical_values;

pub use crate::table::{encodings, solve_each_row};
