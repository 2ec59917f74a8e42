//! How the two streams pass each other.

mod catalogue;
mod options;
mod reach;

use crate::case::Key;
use crate::error::Result;
use crate::relations::Model;
use crate::side::Side;
pub(crate) use catalogue::{CATALOGUE, Picture};
pub(crate) use options::OPTION_KEYS;
pub use options::{Plates, ShellType, Shells, TubeBank};
pub(crate) use reach::{GOOD_F, checked_ntu};

/// How the two streams pass each other.
///
/// ```
/// use entu_core::{Arrangement, ShellType, Shells, Side};
///
/// let two_shells = Arrangement::ShellAndTube(Shells::new(ShellType::E, 2, 2, Side::Hot)?);
/// let effectiveness = two_shells.effectiveness(2.0, 1.0, Side::Hot)?;
/// assert!((effectiveness - 0.632_638_503).abs() < 1e-9);
/// assert!((two_shells.ntu(effectiveness, 1.0, Side::Hot)? - 2.0).abs() < 1e-12);
/// # Ok::<(), entu_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arrangement {
    /// The streams run in opposite directions.
    Counterflow,
    /// The streams run in the same direction.
    Parallel,
    /// TEMA shells in series.
    ShellAndTube(Shells),
    /// Crossflow with both streams unmixed: the exact solution.
    CrossflowUnmixed,
    /// Crossflow with both streams unmixed: the textbook 0.22/0.78 fit.
    CrossflowUnmixedApprox,
    /// Crossflow with the hot stream mixed.
    CrossflowHotMixed,
    /// Crossflow with the cold stream mixed.
    CrossflowColdMixed,
    /// Crossflow with the stream of the smaller capacity rate mixed.
    CrossflowCminMixed,
    /// Crossflow with the stream of the larger capacity rate mixed.
    CrossflowCmaxMixed,
    /// Crossflow with both streams mixed.
    CrossflowMixed,
    /// A pack of many plates.
    Plate(Plates),
    /// An air cooler or a coil.
    TubeBank(TubeBank),
}

impl Arrangement {
    /// The effectiveness at an NTU and a capacity ratio. `min_side` has the smaller capacity rate.
    ///
    /// # Errors
    /// `Invalid` unless 0 ≤ `ntu` ≤ 10,000 and 0 ≤ `cr` ≤ 1.
    pub fn effectiveness(&self, ntu: f64, cr: f64, min_side: Side) -> Result<f64> {
        self.effectiveness_by(&self.model(), ntu, cr, min_side)
    }

    /// The smallest NTU that gives an effectiveness. `min_side` has the smaller capacity rate.
    ///
    /// # Errors
    /// `Invalid` unless both numbers are between 0 and 1. `Unreachable`, with the highest effectiveness, past the
    /// arrangement's limit.
    pub fn ntu(&self, effectiveness: f64, cr: f64, min_side: Side) -> Result<f64> {
        self.ntu_by(&self.model(), effectiveness, cr, min_side)
    }

    pub(crate) fn effectiveness_by(&self, model: &Model, ntu: f64, cr: f64, min_side: Side) -> Result<f64> {
        let (ntu, cr) = (Key::Ntu.checked(ntu)?, Key::Cr.checked(cr)?);
        Ok(model.at(cr, min_side).effectiveness(ntu))
    }

    pub(crate) fn ntu_by(&self, model: &Model, effectiveness: f64, cr: f64, min_side: Side) -> Result<f64> {
        let (effectiveness, cr) = (Key::Effectiveness.checked(effectiveness)?, Key::Cr.checked(cr)?);
        self.required_ntu(&model.at(cr, min_side), effectiveness, None).map_err(|error| error.at(Key::Effectiveness))
    }
}
