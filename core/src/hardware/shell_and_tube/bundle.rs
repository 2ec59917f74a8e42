//! The tubes' pattern in a shell, seen from the end.

use crate::correlations::layout::Layout;
use crate::key::Key;
use crate::numeric::find_root;
use crate::refusal::{Flaw, Mend, require};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bundle {
    /// The shell's bore.
    pub shell_diameter: f64,
    pub pitch: f64,
    pub layout: Layout,
    /// Between the outermost tubes and the shell, on the diameter, if not the usual.
    pub clearance: Option<f64>,
}

impl Bundle {
    /// As given, or Taborek's for fixed tubesheets and U-tubes. A split-ring floating head needs 35 to 50 mm.
    pub fn clearance(&self) -> f64 {
        self.clearance.unwrap_or(0.012 + 0.005 * self.shell_diameter)
    }

    /// Dc, the circle through the centres of the outermost tubes.
    pub fn tube_circle(&self, outer: f64) -> f64 {
        self.shell_diameter - self.clearance() - outer
    }

    /// An estimate of the tubes in one shell.
    pub fn tube_count(&self, outer: f64, passes: u32) -> f64 {
        self.layout.tube_count(self.tube_circle(outer).max(0.0) / self.pitch, passes)
    }

    /// `count` is the tubes in one shell, where they were given.
    pub(super) fn check(&self, outer: f64, passes: u32, count: Option<f64>, shells: f64) -> Result<(), Flaw> {
        require(self.pitch > outer, Key::Pitch, outer, "more than the tubes’ outer diameter, {}")
            .map_err(|flaw| flaw.mended(Mend::Use(1.25 * outer)))?;
        let has_room = match count {
            Some(_) => self.tube_circle(outer) > 0.0,
            None => self.tube_count(outer, passes) > 0.0,
        };
        if !has_room {
            let least = self.least_shell(outer, passes, count.unwrap_or(0.0));
            return Err(Flaw::new(Key::ShellDiameter, least, "at least {} to hold these tubes and passes"));
        }
        let most = self.layout.most_tubes(self.tube_circle(outer) / self.pitch);
        let words = "at most {}: no more fit at this bore, pitch and bundle clearance";
        require(count.is_none_or(|count| count <= most), Key::TubeCount, most * shells, words)
            .map_err(|flaw| flaw.mended(Mend::LeaveOut("Estimate the count", &[Key::TubeCount])))
    }

    /// The bore that holds `count` tubes by the estimate, and at least one in each pass.
    fn least_shell(&self, outer: f64, passes: u32, count: f64) -> f64 {
        let count = count.max(f64::from(passes));
        let spare = |shell_diameter| Bundle { shell_diameter, ..*self }.tube_count(outer, passes) - count + 0.5;
        let ample = 2.0 * (self.clearance() + outer + self.pitch * (count.sqrt() + f64::from(passes)));
        find_root(spare, (0.0, spare(0.0)), (ample, spare(ample)))
    }
}
