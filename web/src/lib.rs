//! Entu's WebAssembly bindings. They carry values across and draw charts; every decision is the core's.
//! `www/src/wasm.ts` gives the types of what crosses.
#![allow(missing_docs)]

mod api;
mod convert;
mod draw;
mod page;
