//! Quantities as people type and read them. Inside the crate everything is SI, with temperatures in °C.

mod decimal;
mod format;
mod kind;
mod number;
mod spelling;

use std::sync::OnceLock;

use crate::error::{Error, ErrorCode, Result, listed, quoted};
pub(crate) use decimal::parse_decimal;
pub(crate) use format::{rounded, shortest, significant};
pub(crate) use kind::{Kind, System};
pub(crate) use number::{Decimal, Typed, decimal_evidence, read_number};
use spelling::Spelling;

pub(crate) const ABSOLUTE_ZERO: f64 = -273.15;
pub(crate) const ATMOSPHERE: f64 = 101_325.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Unit {
    pub kind: Kind,
    scale: f64,
    /// The reading, in this unit, that is 0 in SI.
    zero: f64,
    /// A unit that gauges also use, with nothing to say which is meant.
    pub may_be_gauge: bool,
}

impl Unit {
    pub const fn si(kind: Kind) -> Unit {
        Unit { kind, scale: 1.0, zero: 0.0, may_be_gauge: false }
    }

    /// Reads a unit of the given kind, in any common spelling. No text means SI. A flow may be by mass or by volume.
    pub fn read(text: &str, kind: Kind) -> Result<Unit> {
        if text.is_empty() {
            return Ok(Unit::si(kind));
        }
        let advice = || match kind.symbols() {
            [] | [""] => "Give a plain number.".into(),
            symbols => format!("Use {}.", listed(symbols.iter().filter(|symbol| !symbol.is_empty()).take(6), "or")),
        };
        let (code, message) = match spelling::read(text, kind) {
            Spelling::Known(unit) if unit.kind == kind || (kind, unit.kind) == (Kind::MassFlow, Kind::VolumeFlow) => {
                return Ok(unit);
            }
            Spelling::Known(unit) => {
                let (given, wanted) = (unit.kind.name(), kind.name());
                (ErrorCode::Invalid, format!("{} is a unit of {given}, not of {wanted}. {}", quoted(text), advice()))
            }
            Spelling::Ambiguous(choice) => (ErrorCode::Ambiguous, format!("{} may mean {choice}.", quoted(text))),
            Spelling::Unknown => {
                (ErrorCode::Invalid, format!("{} is not a unit of {}. {}", quoted(text), kind.name(), advice()))
            }
        };
        Err(Error::new(code, message))
    }

    /// One of the crate's own symbols; a test reads them all. Every result shown asks for one, so each is read once.
    pub fn named(symbol: &str, kind: Kind) -> Unit {
        static LISTED: [[OnceLock<Unit>; Kind::MOST_SYMBOLS]; Kind::ALL.len()] =
            [const { [const { OnceLock::new() }; Kind::MOST_SYMBOLS] }; Kind::ALL.len()];
        let read = || Unit::read(symbol, kind).unwrap_or(Unit::si(kind));
        let place = kind.symbols().iter().position(|listed| *listed == symbol);
        place.and_then(|place| LISTED[kind as usize].get(place)).map_or_else(read, |unit| *unit.get_or_init(read))
    }

    pub fn to_si(self, value: f64) -> f64 {
        // Dividing by 1.8 gives whole degrees back where multiplying by 5/9 would not.
        if self.scale == spelling::RANKINE { (value - self.zero) / 1.8 } else { (value - self.zero) * self.scale }
    }

    pub fn express(self, si: f64) -> f64 {
        if self.scale == spelling::RANKINE { si * 1.8 + self.zero } else { si / self.scale + self.zero }
    }

    pub fn is_same(self, other: Unit) -> bool {
        other.kind == self.kind
            && (other.scale / self.scale - 1.0).abs() < 1e-12
            && (other.zero - self.zero).abs() < 1e-9
    }

    /// The listed symbol for this unit, which was spelt `text`. Btu/(lb·°F) equals kcal/(kg·°C), so the spelling counts.
    pub fn symbol(self, text: &str) -> Option<&'static str> {
        let listing = if self.kind == Kind::VolumeFlow { Kind::MassFlow } else { self.kind };
        let mut symbols = listing.symbols().iter().copied();
        let is_same = |symbol: &&str| self.is_same(Unit::named(symbol, listing));
        let exact = symbols.clone().find(|&symbol| symbol == text && !text.is_empty());
        exact.or_else(|| if text.starts_with(['b', 'B']) { symbols.rfind(is_same) } else { symbols.find(is_same) })
    }
}

/// A number with its unit, or alone if it has none.
pub(crate) fn with_unit(number: &str, symbol: &str) -> String {
    if symbol.is_empty() { number.into() } else { format!("{number} {symbol}") }
}

impl System {
    /// An SI value in this system's usual unit, for a message.
    pub fn show(self, si: f64, kind: Kind) -> String {
        self.show_digits(si, kind, 4)
    }

    pub fn show_digits(self, si: f64, kind: Kind, digits: usize) -> String {
        let symbol = kind.usual_symbol(self);
        with_unit(&significant(Unit::named(symbol, kind).express(si), digits), symbol)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_listed_symbol_reads_as_itself() {
        for kind in Kind::ALL {
            assert!(kind.symbols().len() <= Kind::MOST_SYMBOLS, "{kind:?}");
            for &symbol in kind.symbols() {
                assert_eq!(Unit::read(symbol, kind).unwrap().symbol(symbol), Some(symbol), "{kind:?}");
            }
            for system in [System::Si, System::Us] {
                assert!(kind.symbols().contains(&kind.usual_symbol(system)), "{kind:?}");
                assert!(Unit::read(kind.coherent_symbol(system), kind).is_ok(), "{kind:?}");
            }
        }
    }
}
