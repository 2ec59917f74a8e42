//! The core’s tests, through its public API.
#![allow(clippy::unwrap_used)]

mod any_unknown;
mod calculator;
mod cases;
mod designs;
mod fluids;
mod geometry;
mod local;
mod measured;
mod questions;
mod relations;
mod released;
mod round_trips;
mod steps;
mod sturdiness;
mod support;
mod table_kinds;
mod table_samples;
mod tables;
mod typed;
mod zones;
