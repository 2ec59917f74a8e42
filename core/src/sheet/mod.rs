//! Lines of working: formulas with their numbers put in, as text, LaTeX or MathML.

mod expression;
mod lines;
mod typeset;
mod worked;

pub(crate) use lines::{Sheet, for_side};
pub(crate) use typeset::Printed;
pub use typeset::Style;
pub use worked::Worked;
