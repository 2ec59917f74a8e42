//! The options of the arrangements that have any. A value of these types is always a supported combination.

use crate::case::Key;
use crate::error::{Error, Result, listed};
use crate::relations::Bank;
use crate::side::Side;

/// The options of all arrangements, in the form's order.
pub(crate) const OPTION_KEYS: [Key; 7] =
    [Key::Shells, Key::ShellType, Key::Rows, Key::TubePasses, Key::TubeSide, Key::HotPasses, Key::ColdPasses];

/// A TEMA shell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShellType {
    /// One pass.
    E,
    /// Split flow.
    G,
    /// Double split flow.
    H,
    /// Divided flow.
    J,
}

impl ShellType {
    pub(crate) const ALL: [ShellType; 4] = [ShellType::E, ShellType::G, ShellType::H, ShellType::J];
    pub(crate) const LETTERS: [&str; 4] = ["E", "G", "H", "J"];

    pub(crate) fn letter(self) -> &'static str {
        Self::LETTERS[self as usize]
    }

    pub(crate) const fn about(self) -> &'static str {
        match self {
            ShellType::E => "Textbooks use the E shell with two tube passes for every even count.",
            ShellType::G => "Split flow: the shell stream goes out over a baffle and back under it.",
            ShellType::H => "Double split flow: two G shells’ paths, end to end in one shell.",
            ShellType::J => "Divided flow: the shell stream enters at the middle and leaves at both ends.",
        }
    }

    pub(crate) fn tube_passes(self) -> &'static [u32] {
        match self {
            ShellType::E => &[1, 2, 3, 4, 6, 8, 10, 12, 14, 16],
            ShellType::G | ShellType::H => &[1, 2],
            ShellType::J => &[1, 2, 4],
        }
    }
}

/// Equal shells in series, in overall counterflow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shells {
    pub(crate) shell_type: ShellType,
    pub(crate) tube_passes: u32,
    pub(crate) count: u32,
    pub(crate) tube_side: Side,
}

impl Shells {
    pub(crate) const MAX_COUNT: u32 = 20;
    pub(crate) const TEXTBOOK: Shells =
        Shells { shell_type: ShellType::E, tube_passes: 2, count: 1, tube_side: Side::Hot };

    /// `count` shells, each with `tube_passes`, and `tube_side` inside the tubes.
    ///
    /// # Errors
    /// `Invalid` unless there are 1 to 20 shells, and the passes are 1, 2, 3 or even up to 16 for E; 1 or 2 for G and
    /// H; 1, 2 or 4 for J.
    pub fn new(shell_type: ShellType, tube_passes: u32, count: u32, tube_side: Side) -> Result<Self> {
        within(Key::Shells, count, Self::MAX_COUNT)?;
        if !shell_type.tube_passes().contains(&tube_passes) {
            let (letter, supported) = (shell_type.letter(), listed(shell_type.tube_passes(), "or"));
            let message = format!("A TEMA {letter} shell can have {supported} tube passes, not {tube_passes}.");
            return Err(Error::invalid(Key::TubePasses, message));
        }
        Ok(Shells { shell_type, tube_passes, count, tube_side })
    }
}

/// The passes of a plate pack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Plates {
    pub(crate) hot_passes: u32,
    pub(crate) cold_passes: u32,
}

impl Plates {
    pub(crate) const MAX_PASSES: u32 = 4;

    /// A pack with these passes on each side.
    ///
    /// # Errors
    /// `Invalid` unless each side has 1 to 4.
    pub fn new(hot_passes: u32, cold_passes: u32) -> Result<Self> {
        within(Key::HotPasses, hot_passes, Self::MAX_PASSES)?;
        within(Key::ColdPasses, cold_passes, Self::MAX_PASSES)?;
        Ok(Plates { hot_passes, cold_passes })
    }
}

/// The rows and passes of a tube bank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TubeBank {
    pub(crate) rows: u32,
    pub(crate) tube_passes: u32,
    pub(crate) tube_side: Side,
}

impl TubeBank {
    /// `rows` of tubes in `tube_passes`, with `tube_side` inside them.
    ///
    /// # Errors
    /// `Invalid` unless there are 1 to 12 rows and the passes divide them.
    pub fn new(rows: u32, tube_passes: u32, tube_side: Side) -> Result<Self> {
        within(Key::Rows, rows, Bank::MAX_ROWS)?;
        if !rows.is_multiple_of(tube_passes) {
            let supported = listed(Self::passes_for(rows), "or");
            let message = format!("The passes must divide the {rows} rows: use {supported}, not {tube_passes}.");
            return Err(Error::invalid(Key::TubePasses, message));
        }
        Ok(TubeBank { rows, tube_passes, tube_side })
    }

    pub(crate) fn passes_for(rows: u32) -> impl Iterator<Item = u32> {
        (1..=rows.min(Bank::MAX_ROWS)).filter(move |&passes| rows.is_multiple_of(passes))
    }
}

fn within(key: Key, count: u32, most: u32) -> Result<()> {
    if (1..=most).contains(&count) {
        return Ok(());
    }
    Err(Error::invalid(key, format!("{} can be 1 to {most}, not {count}.", key.label())))
}
