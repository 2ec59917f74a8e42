//! Chooses exchangers for a job from standard sizes.

mod blame;
mod chosen;
mod found;
mod job;
mod limits;
mod nozzles;
mod search;
mod shortlist;
mod sieve;
mod task;

pub use found::{Design, Designs, Limit, TradeOff};
pub use search::{Search, find_designs};
