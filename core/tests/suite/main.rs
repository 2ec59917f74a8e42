//! The core's tests, through its public API and what the page uses.
#![allow(clippy::unwrap_used)]

mod any_unknown;
mod cases;
mod fluids;
mod measured;
mod relations;
mod steps;
mod support;
mod typed;
