#![doc = include_str!("../README.md")]

mod analysis;
mod arrangement;
mod case;
mod conditions;
mod correlations;
mod design;
mod error;
mod fluids;
mod hardware;
mod key;
mod model;
mod numeric;
mod problem;
mod profile;
mod refusal;
mod relations;
mod sheet;
mod side;
mod solution;
mod solve;
mod steps;
mod stream;
mod surface;
pub mod table;
pub mod text;
pub mod units;
mod warnings;

pub use analysis::{Analysis, Curve, solve};
pub use arrangement::{Arrangement, Plates, ShellType, Shells, TubeBank};
pub use case::{Case, Givens, Quantity, Value};
pub use design::{Design, Designs, Limit, Search, TradeOff, find_designs};
pub use error::{Error, ErrorCode, Remedy, Warning, WarningCode};
pub use fluids::{Family, Fluid};
pub use key::{Choice, Holds, Key, StreamKeys};
pub use problem::Mode;
pub use profile::{HeatPoint, Moment, Profile};
pub use relations::{Field, Model, Relation, Trace};
pub use sheet::{Style, Worked};
pub use side::Side;
pub use solution::{
    Dimensions, DropParts, Prediction, Regime, Shares, Solution, Step, Stream, Tubes, Uncertainty, Zone, ZoneStream,
};
pub use table::{Row, SolvedTable, solve_table};
