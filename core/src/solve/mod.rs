//! From a problem to a solution. The energy balances and the closed forms go as far as they can, and a search on the
//! model finds whatever they leave.

mod balance;
mod batch;
mod closed_form;
mod evaluation;
mod inside;
mod limits;
mod measured;
mod operation;
mod partial;
mod points;
mod route;
mod search;
mod solved;
mod steady;
mod summary;
mod uncertainty;
mod unknown;

pub(crate) use inside::inside;
pub(crate) use route::solve;
pub(crate) use solved::{BatchHistory, End, Rule, Solved, Target, Unknown};
pub(crate) use steady::{close, textbook_rules};
