//! ε–NTU relations: forward, inverse, and the highest ε of each.

mod bank;
mod field;
mod network;
mod nodes;
mod search;
mod textbook;
mod unmixed;

use crate::numeric::ln_1p_ratio;
use crate::side::{Pair, Side};
pub(crate) use bank::Bank;
pub(crate) use field::{FIELD_CELLS, Field, crossflow_fields};
pub(crate) use network::{Layout, Network};
pub(crate) use textbook::Textbook;

/// Above this a case is refused: it is almost always a slip of units.
pub(crate) const MAX_NTU: f64 = 1e4;

/// Below this, Cr or NTU is too small for the arrangement to show in ε at double precision.
const NEGLIGIBLE: f64 = 1e-30;

/// An effectiveness, with what it lacks of 1 kept apart: F depends on that when ε rounds to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Transfer {
    pub effectiveness: f64,
    /// ln(1 − ε).
    pub ln_shortfall: f64,
}

impl Transfer {
    pub fn of(effectiveness: f64) -> Self {
        Transfer { effectiveness, ln_shortfall: (-effectiveness).ln_1p() }
    }

    fn from_ln_shortfall(ln_shortfall: f64) -> Self {
        Transfer { effectiveness: -ln_shortfall.exp_m1(), ln_shortfall }
    }

    /// From ε and 1 − ε worked out separately. The smaller of the two has the better digits.
    fn from_parts(effectiveness: f64, shortfall: f64) -> Self {
        if effectiveness < 0.5 {
            return Transfer::of(effectiveness);
        }
        Transfer { effectiveness: 1.0 - shortfall, ln_shortfall: shortfall.max(f64::MIN_POSITIVE).ln() }
    }

    /// The NTU at which counterflow does the same. F is this over the real NTU, and it adds up over units in series.
    pub fn counterflow_ntu(self, cr: f64) -> f64 {
        if self.ln_shortfall < -600.0 && cr < 1.0 {
            return ((-cr).ln_1p() - self.ln_shortfall) / (1.0 - cr);
        }
        let odds = self.effectiveness * (-self.ln_shortfall).exp();
        odds * ln_1p_ratio((1.0 - cr) * odds)
    }
}

/// The highest ε of a relation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limit {
    pub effectiveness: f64,
    /// Where ε peaks; none if it only levels off.
    pub peak_ntu: Option<f64>,
}

/// How the ε of one unit is computed.
#[derive(Clone, Debug)]
pub(crate) enum Method {
    Textbook(Textbook),
    /// Crossflow with this stream mixed, whether it is Cmin or Cmax.
    OneMixed(Side),
    Network(Network),
    Bank(Bank),
}

/// An arrangement made ready to compute: equal units in series, in overall counterflow.
#[derive(Clone, Debug)]
pub(crate) struct Model {
    pub method: Method,
    pub units: u32,
}

impl Model {
    /// Whether ε may depend on which stream is Cmin.
    pub fn tells_streams_apart(&self) -> bool {
        !matches!(self.method, Method::Textbook(_))
    }

    pub fn at(&self, cr: f64, min_side: Side) -> Relation<'_> {
        Relation { method: &self.method, units: f64::from(self.units), cr, min_side }
    }
}

/// ε against NTU for one model at one capacity ratio. Its domain is 0 ≤ Cr ≤ 1 and 0 ≤ NTU ≤ [`MAX_NTU`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Relation<'a> {
    method: &'a Method,
    pub units: f64,
    pub cr: f64,
    pub min_side: Side,
}

impl Relation<'_> {
    /// The same relation with another number of units.
    pub fn in_series(self, units: u32) -> Self {
        Relation { units: f64::from(units), ..self }
    }

    /// The textbook relation that one unit follows, if it follows one.
    pub fn textbook(&self) -> Option<Textbook> {
        match *self.method {
            _ if self.cr < NEGLIGIBLE => Some(Textbook::OneStream),
            Method::Textbook(textbook) => Some(textbook),
            Method::OneMixed(side) if side == self.min_side => Some(Textbook::MinMixed),
            Method::OneMixed(_) => Some(Textbook::MaxMixed),
            Method::Network(_) | Method::Bank(_) => None,
        }
    }

    /// UA/C of each stream.
    pub fn stream_ntus(&self, ntu: f64) -> Pair<f64> {
        Pair::from_fn(|side| if side == self.min_side { ntu } else { ntu * self.cr })
    }

    pub fn effectiveness(&self, ntu: f64) -> f64 {
        self.transfer(ntu).effectiveness
    }

    pub fn transfer(&self, ntu: f64) -> Transfer {
        if ntu < NEGLIGIBLE || self.cr < NEGLIGIBLE {
            return Textbook::OneStream.transfer(ntu, 0.0);
        }
        let each = ntu / self.units;
        let unit = match self.method {
            Method::Network(network) => network.transfer(self.stream_ntus(each), self.min_side),
            Method::Bank(bank) => bank.transfer(self.stream_ntus(each), self.min_side),
            _ => self.textbook().unwrap_or(Textbook::OneStream).transfer(each, self.cr),
        };
        self.repeated(unit, self.units)
    }

    /// What each unit must do for the series to do `whole`.
    pub fn share_of_one_unit(&self, whole: Transfer) -> Transfer {
        self.repeated(whole, 1.0 / self.units)
    }

    fn repeated(&self, transfer: Transfer, times: f64) -> Transfer {
        if times == 1.0 || transfer.ln_shortfall == f64::NEG_INFINITY {
            return transfer;
        }
        Textbook::Counterflow.transfer(times * transfer.counterflow_ntu(self.cr), self.cr)
    }

    /// The smallest NTU that gives this ε, if one up to [`MAX_NTU`] does.
    pub fn ntu(&self, effectiveness: f64) -> Option<f64> {
        if effectiveness < NEGLIGIBLE {
            return Some(effectiveness);
        }
        // A limit that is only approached is out of reach, on whichever side of it rounding puts the target.
        if effectiveness >= self.asymptote().unwrap_or(1.0) * (1.0 - 4.0 * f64::EPSILON) {
            return None;
        }
        let target = Transfer::of(effectiveness);
        let ntu = match self.textbook().and_then(|textbook| textbook.ntu(self.share_of_one_unit(target), self.cr)) {
            Some(each) => each * self.units,
            None => search::smallest_ntu(self, target)?,
        };
        // Rounding may carry the ε of the largest NTU just past it.
        (ntu <= MAX_NTU * (1.0 + 1e-9)).then_some(ntu.min(MAX_NTU))
    }

    fn asymptote(&self) -> Option<f64> {
        Some(self.repeated(Transfer::of(self.textbook()?.asymptote(self.cr)?), self.units).effectiveness)
    }

    pub fn limit(&self) -> Limit {
        self.asymptote().map_or_else(|| search::highest(self), |effectiveness| Limit { effectiveness, peak_ntu: None })
    }

    /// Whether the LMTD of this relation needs no correction.
    pub fn has_plain_lmtd(&self) -> bool {
        matches!(self.textbook(), Some(Textbook::OneStream | Textbook::Counterflow | Textbook::Parallel))
    }

    /// The LMTD correction factor, for an NTU and what it transfers.
    pub fn f(&self, ntu: f64, transfer: Transfer) -> f64 {
        if self.has_plain_lmtd() || ntu < NEGLIGIBLE { 1.0 } else { (transfer.counterflow_ntu(self.cr) / ntu).min(1.0) }
    }
}

/// One stream's temperature along one passage, in its direction of flow.
#[derive(Clone, Debug)]
pub(crate) struct Trace {
    pub side: Side,
    /// Position from 0 to 1, and temperature from 0 (cold inlet) to 1 (hot inlet).
    pub points: Vec<(f64, f64)>,
    /// The share of the stream that leaves the unit at this passage's end. With it, tests check traces against outlets.
    pub leaving: f64,
}

/// Positions from 0 to 1, closest together at the ends, where profiles are steepest.
fn stations() -> impl DoubleEndedIterator<Item = f64> {
    const INTERVALS: u32 = 24;
    (0..=INTERVALS).map(|i| f64::from(i) / f64::from(INTERVALS)).map(|t| t * t * (3.0 - 2.0 * t))
}
