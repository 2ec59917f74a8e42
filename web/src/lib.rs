//! Entu's WebAssembly bindings. They carry values across and draw charts; every decision is made below.
#![allow(missing_docs)]

mod api;
mod convert;
mod designs;
mod draw;
mod form;
mod results;
mod runs;
mod screen;
mod share;
