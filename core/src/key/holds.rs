//! What a key may hold.

use crate::arrangement::{CATALOGUE, ShellType};
use crate::fluids::FLUIDS;
use crate::units::Kind;

/// What a key may hold.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Holds {
    /// A number with a unit of this kind.
    Quantity(Kind),
    /// A whole number.
    Count,
    /// `true` or `false`.
    Flag,
    /// One of [`Key::choices`](crate::Key::choices).
    Choice,
}

/// One value of a key that holds a choice.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Choice {
    /// What a case holds.
    pub id: &'static str,
    /// For a person to read.
    pub label: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Rule {
    Quantity(Kind, Range),
    Count,
    Flag,
    Choice(fn() -> Vec<Choice>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Range {
    Positive,
    ZeroOrMore,
    ZeroToOne,
    Temperature,
    Ntu,
}

pub(super) const fn positive(kind: Kind) -> Rule {
    Rule::Quantity(kind, Range::Positive)
}

pub(super) const fn zero_or_more(kind: Kind) -> Rule {
    Rule::Quantity(kind, Range::ZeroOrMore)
}

pub(super) const TEMPERATURE: Rule = Rule::Quantity(Kind::Temperature, Range::Temperature);
pub(super) const DIFFERENCE: Rule = zero_or_more(Kind::TemperatureDifference);
pub(super) const SHARE: Rule = Rule::Quantity(Kind::Share, Range::ZeroToOne);
pub(super) const FRACTION: Rule = Rule::Quantity(Kind::Number, Range::ZeroToOne);
pub(super) const SIZE: Rule = positive(Kind::Diameter);
pub(super) const GAP: Rule = zero_or_more(Kind::Diameter);
pub(super) const COUNT: Rule = Rule::Count;

macro_rules! one_of {
    ($($id:literal $label:literal),*) => {
        Rule::Choice(|| vec![$(Choice { id: $id, label: $label }),*])
    };
}

pub(super) const MODES: Rule = one_of!("performance" "Performance", "design" "Design", "measured" "Measured");
pub(super) const SIDES: Rule = one_of!("hot" "Hot stream", "cold" "Cold stream");
pub(super) const DUTIES: Rule = one_of!("hot" "Hot stream", "cold" "Cold stream", "mean" "Mean of both");
pub(super) const SYSTEMS: Rule = one_of!("si" "SI", "us" "US");
pub(super) const SURFACES: Rule = one_of!("outer" "Outer surface", "inner" "Inner surface");
pub(super) const LAYOUTS: Rule = one_of!("30" "30°, triangular", "45" "45°, rotated square", "90" "90°, square");
pub(super) const TUBE_METHODS: Rule =
    one_of!("gnielinski" "Gnielinski", "dittus-boelter" "Dittus-Boelter", "sieder-tate" "Sieder-Tate");
pub(super) const SHELL_METHODS: Rule = one_of!("bell-delaware" "Bell-Delaware", "kern" "Kern");
pub(super) const PROPERTIES: Rule = one_of!("local" "Local", "mean" "Mean");
pub(super) const HARDWARE_KINDS: Rule = one_of!(
    "double-pipe" "Double pipe", "shell-and-tube" "Shell and tube", "plate" "Plate pack", "finned-bank" "Finned tube bank"
);
pub(super) const ARRANGEMENTS: Rule =
    Rule::Choice(|| CATALOGUE.iter().map(|entry| Choice { id: entry.id, label: entry.label }).collect());
pub(super) const SHELL_TYPES: Rule =
    Rule::Choice(|| ShellType::ALL.map(|shell| Choice { id: shell.letter(), label: shell.letter() }).into());
pub(super) const NAMED_FLUIDS: Rule =
    Rule::Choice(|| FLUIDS.iter().map(|fluid| Choice { id: fluid.id, label: fluid.label }).collect());
