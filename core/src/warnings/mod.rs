//! What to know about an answer that stands.

mod arrangement;
mod extremes;
mod hardware;
mod review;
mod slips;
mod streams;
mod unused;

pub(crate) use review::review;
pub(crate) use slips::slips;
