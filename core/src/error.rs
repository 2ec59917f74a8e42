//! Refusals and warnings.

use std::fmt;

use serde::Serialize;

use crate::case::Key;
use crate::side::Side;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why a case was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ErrorCode {
    /// A key or a value cannot be read, or is out of range.
    Invalid,
    /// A value can be read in two ways.
    Ambiguous,
    /// Too little is given.
    Missing,
    /// Givens disagree by more than 0.1 %.
    Conflict,
    /// No exchanger of this kind does what is asked.
    Unreachable,
}

/// A refusal, with a message that says what would work.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Error {
    /// The kind of refusal.
    pub code: ErrorCode,
    /// The dotted key at fault, where there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// For a person to read. The wording may change.
    pub message: String,
    /// The highest effectiveness within reach.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_effectiveness: Option<f64>,
    /// The fewest shells in series that reach the target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shells_needed: Option<u32>,
    #[serde(skip)]
    pub(crate) attempt: Option<Attempt>,
}

/// A target that was out of reach, kept so that a chart can show by how much.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Attempt {
    pub effectiveness: f64,
    pub cr: f64,
    pub min_side: Side,
}

impl Error {
    pub(crate) fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Error {
            code,
            field: None,
            message: message.into(),
            max_effectiveness: None,
            shells_needed: None,
            attempt: None,
        }
    }

    pub(crate) fn at(self, key: Key) -> Self {
        self.at_name(key.name())
    }

    pub(crate) fn at_name(self, name: &str) -> Self {
        Error { field: Some(name.into()), ..self }
    }

    pub(crate) fn invalid(key: Key, message: impl Into<String>) -> Self {
        Error::new(ErrorCode::Invalid, message).at(key)
    }

    pub(crate) fn missing(key: Key, message: impl Into<String>) -> Self {
        Error::new(ErrorCode::Missing, message).at(key)
    }

    pub(crate) fn unreachable(key: Key, message: impl Into<String>) -> Self {
        Error::new(ErrorCode::Unreachable, message).at(key)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.field {
            Some(field) => write!(f, "{field}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

impl std::error::Error for Error {}

/// What a warning is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum WarningCode {
    /// The inlets are equal, so no heat flows.
    EqualInlets,
    /// The cold outlet passes the hot outlet inside a shell.
    TemperatureCross,
    /// F is below 0.75.
    LowF,
    /// The target is within 2 % of the arrangement's limit.
    NearLimit,
    /// More area would lower the duty.
    PastPeak,
    /// A second answer fits the same givens.
    SecondSolution,
    /// The measured duties differ by more than 5 %.
    Imbalance,
    /// The measured U is above the clean one.
    NegativeFouling,
    /// Superheat and subcooling are not modelled.
    PhaseChange,
    /// A liquid may freeze.
    Freezing,
    /// A liquid would boil at 1 atm.
    Boiling,
    /// A value looks as if it were meant in another unit.
    LikelySlip,
    /// Something unstated had to be taken one way.
    Assumed,
    /// A given plays no part in this problem.
    Unused,
    /// A row of a table lacks a cell that the others have.
    ShortRow,
}

/// Something to know about an answer that stands.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Warning {
    /// What it is about.
    pub code: WarningCode,
    /// The dotted key concerned, where there is one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// For a person to read. The wording may change.
    pub message: String,
    /// The text that the field was probably meant to hold.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suggestion: Option<String>,
}

impl Warning {
    pub(crate) fn new(code: WarningCode, message: impl Into<String>) -> Self {
        Warning { code, field: None, message: message.into(), suggestion: None }
    }

    pub(crate) fn at(self, key: Key) -> Self {
        Warning { field: Some(key.name().into()), ..self }
    }
}

/// Users' text in quotes, cut short so that a message stays a message.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}

/// "a, b or c", with `last` as the joining word.
pub(crate) fn listed<T: ToString>(items: impl IntoIterator<Item = T>, last: &str) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.pop() {
        Some(tail) if !items.is_empty() => format!("{} {last} {tail}", items.join(", ")),
        tail => tail.unwrap_or_default(),
    }
}

pub(crate) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}
