//! The core's tests, through its public API and what the page uses.
#![allow(clippy::unwrap_used)]

mod any_unknown;
mod cases;
mod fluids;
mod links;
mod measured;
mod page;
mod relations;
mod runs;
mod steps;
mod sturdiness;
mod support;
mod tables;
mod typed;
