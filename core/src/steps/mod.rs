//! The worked solution: the rules that the solver applied, retold as formulas with the solver's numbers.

mod batch;
mod hardware;
mod local;
mod measured;
mod narrative;
mod relation;
mod rules;
mod streams;
mod surface;
mod symbols;
mod writer;
mod zones;

pub(crate) use narrative::write;
