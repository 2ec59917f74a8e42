//! Single segmental baffles, and the gaps through which the shell's stream slips past them.

use super::bundle::Bundle;
use crate::key::Key;
use crate::refusal::{Flaw, Mend, require};
use crate::units::Kind;

/// The correlation for the shell side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ShellMethod {
    BellDelaware,
    Kern,
}

impl ShellMethod {
    pub const ALL: [ShellMethod; 2] = [ShellMethod::BellDelaware, ShellMethod::Kern];

    pub fn id(self) -> &'static str {
        match self {
            ShellMethod::BellDelaware => "bell-delaware",
            ShellMethod::Kern => "kern",
        }
    }
}

/// What is `None` takes its usual value, which follows the shell and the length. Clearances are on the diameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Baffles {
    pub spacing: f64,
    /// As a share of the shell's bore.
    pub cut: f64,
    pub count: Option<f64>,
    pub inlet_spacing: Option<f64>,
    pub outlet_spacing: Option<f64>,
    pub shell_clearance: Option<f64>,
    pub hole_clearance: Option<f64>,
    /// In pairs.
    pub sealing_strips: f64,
    /// Half the width of any pass lanes that lie along the flow.
    pub bypass_lane: f64,
    pub method: ShellMethod,
}

/// The baffles along one shell.
#[derive(Clone, Copy, Debug)]
pub(super) struct BaffleRun {
    pub count: f64,
    pub inlet_spacing: f64,
    pub outlet_spacing: f64,
}

impl Baffles {
    pub const USUAL_CUT: f64 = 0.25;

    /// As many baffles as leave a whole spacing at each end, and the rest of the length shared between the ends.
    pub fn along(&self, length: f64) -> BaffleRun {
        // A length of exactly ten spacings must not lose a baffle to rounding.
        let count = self.count.unwrap_or(((length / self.spacing + 1e-9).floor() - 1.0).max(1.0));
        let end = (length - (count - 1.0) * self.spacing) / 2.0;
        BaffleRun {
            count,
            inlet_spacing: self.inlet_spacing.unwrap_or(end),
            outlet_spacing: self.outlet_spacing.unwrap_or(end),
        }
    }

    /// As given, or Taborek's fit to TEMA's.
    pub fn shell_clearance(&self, bundle: &Bundle) -> f64 {
        self.shell_clearance.unwrap_or(0.0031 + 0.004 * bundle.shell_diameter)
    }

    pub fn hole_clearance(&self) -> f64 {
        self.hole_clearance.unwrap_or(0.0008)
    }

    /// The shortest tubes that hold what was given, with at least half a spacing at an end that was not.
    pub(super) fn least_length(&self) -> f64 {
        let end = |given: Option<f64>| given.unwrap_or(self.spacing / 2.0);
        (self.given_span() + end(self.inlet_spacing) + end(self.outlet_spacing)).max(self.spacing)
    }

    /// From the first baffle to the last, if their count was given.
    fn given_span(&self) -> f64 {
        self.count.map_or(0.0, |count| (count - 1.0) * self.spacing)
    }

    pub(super) fn check(&self, bundle: &Bundle, outer: f64) -> Result<(), Flaw> {
        require(
            self.cut >= 0.01,
            Key::BaffleCut,
            0.01,
            "at least {}, so that the stream can pass. A quarter is usual",
        )?;
        require(self.cut < 0.5, Key::BaffleCut, 0.5, "less than {}, so that the baffles overlap. A quarter is usual")?;
        let rim = bundle.clearance() + outer;
        let reaches = self.shell_clearance.is_none_or(|gap| gap < rim);
        require(reaches, Key::BaffleClearance, rim, "less than {}, to reach the outermost tubes")?;
        let web = bundle.pitch - outer;
        let has_webs = self.hole_clearance.is_none_or(|gap| gap < web);
        require(has_webs, Key::HoleClearance, web, "less than the gap between two tubes, {}")?;
        let most = bundle.tube_circle(outer) / 2.0;
        require(self.bypass_lane <= most, Key::BypassLane, most, "at most half the bundle’s width, {}")
    }

    pub(super) fn check_length(&self, length: f64) -> Result<(), Flaw> {
        /// Spacings copied from a drawing are rounded, so their sum may pass the length a little.
        const ROUNDING: f64 = 0.01;
        const FIT_COUNT: Mend = Mend::LeaveOut("Fit the baffles to the length", &[Key::BaffleCount]);
        const FIT_ENDS: Mend = Mend::LeaveOut("Fit the ends to the length", &[Key::InletSpacing, Key::OutletSpacing]);
        require(self.spacing <= length, Key::BaffleSpacing, length, "less than the tubes’ length, {}")
            .map_err(|flaw| flaw.limited_by(Kind::Length))?;
        let (room, most) = (length - self.given_span(), (length / self.spacing - 1e-9).ceil());
        require(room > 0.0, Key::BaffleCount, most, "at most {} at this spacing and length")
            .map_err(|flaw| flaw.mended(FIT_COUNT))?;
        let ends = self.inlet_spacing.unwrap_or(0.0) + self.outlet_spacing.unwrap_or(0.0);
        let key = if self.inlet_spacing.is_some() { Key::InletSpacing } else { Key::OutletSpacing };
        require(ends <= room + ROUNDING * length, key, room, "shorter: the baffles leave {} for both ends")
            .map_err(|flaw| flaw.mended(FIT_ENDS))
    }
}
