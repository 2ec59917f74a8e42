//! A pressure drop, part by part.

use serde::Serialize;

/// Where a stream's pressure is lost, in Pa over the whole exchanger. A part that does not apply is `None`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(export, export_to = "solution.ts", optional_fields))]
#[non_exhaustive]
pub struct DropParts {
    /// Along tubes, an annulus or plates; across the rows of a finned bank; or a whole shell by Kern's method.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub friction: Option<f64>,
    /// Entering and leaving the tubes, and turning between passes or legs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub turns: Option<f64>,
    /// Across the bundle, between baffles.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub crossflow: Option<f64>,
    /// Through the baffles' windows.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub windows: Option<f64>,
    /// In a shell's first and last spaces, or entering and leaving a finned bank.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ends: Option<f64>,
    /// In the nozzles, or the ports of plates.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nozzles: Option<f64>,
}

impl DropParts {
    /// The whole pressure drop, in Pa.
    pub fn total(&self) -> f64 {
        [self.friction, self.turns, self.crossflow, self.windows, self.ends, self.nozzles].iter().flatten().sum()
    }

    /// Adds a share of each of another's parts.
    pub(crate) fn plus(self, other: &DropParts, share: f64) -> DropParts {
        let add = |own: Option<f64>, other: Option<f64>| other.map(|other| own.unwrap_or(0.0) + share * other).or(own);
        DropParts {
            friction: add(self.friction, other.friction),
            turns: add(self.turns, other.turns),
            crossflow: add(self.crossflow, other.crossflow),
            windows: add(self.windows, other.windows),
            ends: add(self.ends, other.ends),
            nozzles: add(self.nozzles, other.nozzles),
        }
    }
}
