//! An arrangement from its options, which must be a supported combination.

use crate::arrangement::{Arrangement, CATALOGUE, Plates, ShellType, Shells, TubeBank};
use crate::case::Givens;
use crate::error::Error;
use crate::hardware::HardwareKind;
use crate::key::Key;
use crate::refusal::ReadingFault;
use crate::relations::Bank;
use crate::side::Side;
use crate::units::System;

/// The one that is named, or else the usual one of the hardware that is. None if the case names neither.
pub(crate) fn read_arrangement(givens: &Givens) -> Result<Option<Arrangement>, ReadingFault> {
    let of_hardware = || Some(HardwareKind::named(givens.choice(Key::GeometryKind)?)?.arrangements[0]);
    // A double pipe may be run either way, so its arrangement is no fair guess.
    let named =
        givens.choice(Key::Arrangement).or_else(|| of_hardware().filter(|&id| id != Arrangement::Counterflow.id()));
    let Some(entry) = CATALOGUE.iter().find(|entry| named == Some(entry.id)) else { return Ok(None) };
    let count = |key: Key, default: u32| givens.number(key).map_or(default, |count| count as u32);
    let tube_side = stated_tube_side(givens).unwrap_or(Side::Hot);
    Ok(Some(match entry.typical {
        Arrangement::ShellAndTube(_) => Arrangement::ShellAndTube(shells(Shells {
            shell_type: shell_type(givens),
            tube_passes: count(Key::TubePasses, 2),
            count: count(Key::Shells, 1),
            tube_side,
        })?),
        Arrangement::Plate(_) => Arrangement::Plate(plates(Plates {
            hot_passes: count(Key::HotPasses, 1),
            cold_passes: count(Key::ColdPasses, 1),
        })?),
        Arrangement::TubeBank(_) if !givens.has(Key::Rows) => return Err(ReadingFault::NoRows),
        Arrangement::TubeBank(_) => Arrangement::TubeBank(bank(TubeBank {
            rows: count(Key::Rows, 1),
            tube_passes: count(Key::TubePasses, 1),
            tube_side,
        })?),
        plain => plain,
    }))
}

/// The stream said to be in the tubes, or else the one whose velocity in them is given.
pub(super) fn stated_tube_side(givens: &Givens) -> Option<Side> {
    givens.side(Key::TubeSide).or(Side::BOTH.into_iter().find(|side| givens.has(side.keys().velocity)))
}

/// An option left at its default is harmless; any other would be dropped in silence.
pub(crate) fn check_options_apply(givens: &Givens, arrangement: Arrangement) -> Result<(), ReadingFault> {
    let defaults =
        [(Key::Shells, 1.0), (Key::TubePasses, 2.0), (Key::HotPasses, 1.0), (Key::ColdPasses, 1.0), (Key::Rows, 0.0)];
    let changed =
        defaults.into_iter().filter(|&(key, default)| givens.number(key).is_some_and(|count| count != default));
    let mut changed = changed.map(|(key, _)| key).chain((shell_type(givens) != ShellType::E).then_some(Key::ShellType));
    match changed.find(|key| !arrangement.options().iter().any(|(option, _)| option == key)) {
        Some(key) => Err(ReadingFault::ForeignOption(key, arrangement)),
        None => Ok(()),
    }
}

fn shell_type(givens: &Givens) -> ShellType {
    let named = |letter: &str| ShellType::ALL.into_iter().find(|shell| shell.letter() == letter);
    givens.choice(Key::ShellType).and_then(named).unwrap_or(ShellType::E)
}

fn within(key: Key, count: u32, most: u32) -> Result<(), ReadingFault> {
    if (1..=most).contains(&count) { Ok(()) } else { Err(ReadingFault::OptionCount { key, count, most }) }
}

fn shells(shells: Shells) -> Result<Shells, ReadingFault> {
    within(Key::Shells, shells.count, Shells::MAX_COUNT)?;
    if !shells.shell_type.tube_passes().contains(&shells.tube_passes) {
        return Err(ReadingFault::ShellPasses { shell_type: shells.shell_type, passes: shells.tube_passes });
    }
    Ok(shells)
}

fn plates(plates: Plates) -> Result<Plates, ReadingFault> {
    within(Key::HotPasses, plates.hot_passes, Plates::MAX_PASSES)?;
    within(Key::ColdPasses, plates.cold_passes, Plates::MAX_PASSES)?;
    Ok(plates)
}

fn bank(bank: TubeBank) -> Result<TubeBank, ReadingFault> {
    within(Key::Rows, bank.rows, Bank::MAX_ROWS)?;
    if !bank.rows.is_multiple_of(bank.tube_passes) {
        return Err(ReadingFault::BankPasses { rows: bank.rows, passes: bank.tube_passes });
    }
    Ok(bank)
}

impl Givens {
    /// The arrangement that is named, with its options.
    ///
    /// # Errors
    /// None is named, or its options do not fit it or each other.
    pub fn arrangement(&self) -> Result<Arrangement, Error> {
        let named = read_arrangement(self).and_then(|named| named.ok_or(ReadingFault::NoArrangement));
        let checked = named.and_then(|arrangement| check_options_apply(self, arrangement).map(|()| arrangement));
        checked.map_err(|fault| fault.word(self.system()))
    }

    /// The counts that an option of the named arrangement may take, given its other options. None if it is no count.
    pub fn allowed_counts(&self, option: Key) -> Vec<u32> {
        let named = CATALOGUE.iter().find(|entry| self.choice(Key::Arrangement) == Some(entry.id));
        match (named.map(|entry| entry.typical), option) {
            (Some(Arrangement::ShellAndTube(_)), Key::Shells) => (1..=Shells::MAX_COUNT).collect(),
            (Some(Arrangement::ShellAndTube(_)), Key::TubePasses) => shell_type(self).tube_passes().into(),
            (Some(Arrangement::Plate(_)), Key::HotPasses | Key::ColdPasses) => (1..=Plates::MAX_PASSES).collect(),
            (Some(Arrangement::TubeBank(_)), Key::Rows) => (1..=Bank::MAX_ROWS).collect(),
            (Some(Arrangement::TubeBank(_)), Key::TubePasses) => {
                TubeBank::passes_for(self.number(Key::Rows).unwrap_or(1.0) as u32).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl Shells {
    /// `count` shells, each with `tube_passes`, and `tube_side` inside the tubes.
    ///
    /// # Errors
    /// `Invalid` unless there are 1 to 20 shells, and the passes are 1, 2, 3 or even up to 16 for E; 1 or 2 for G and
    /// H; 1, 2 or 4 for J.
    pub fn new(shell_type: ShellType, tube_passes: u32, count: u32, tube_side: Side) -> Result<Self, Error> {
        shells(Shells { shell_type, tube_passes, count, tube_side }).map_err(|fault| fault.word(System::Si))
    }
}

impl Plates {
    /// A pack with these passes on each side.
    ///
    /// # Errors
    /// `Invalid` unless each side has 1 to 4.
    pub fn new(hot_passes: u32, cold_passes: u32) -> Result<Self, Error> {
        plates(Plates { hot_passes, cold_passes }).map_err(|fault| fault.word(System::Si))
    }
}

impl TubeBank {
    /// `rows` of tubes in `tube_passes`, with `tube_side` inside them.
    ///
    /// # Errors
    /// `Invalid` unless there are 1 to 12 rows and the passes divide them.
    pub fn new(rows: u32, tube_passes: u32, tube_side: Side) -> Result<Self, Error> {
        bank(TubeBank { rows, tube_passes, tube_side }).map_err(|fault| fault.word(System::Si))
    }
}
