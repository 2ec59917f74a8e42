//! What a job for the design search holds fixed, and the series of standard sizes that the kinds share.

use super::tube::Tube;
use crate::case::Givens;
use crate::key::Key;
use crate::units::System;

pub(super) const INCH: f64 = 0.0254;
pub(super) const FOOT: f64 = 0.3048;
/// Of the tubes in a shell or a double pipe.
pub(super) const LENGTHS_FT: [f64; 7] = [4.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0];
pub(super) const LENGTHS_M: [f64; 7] = [1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0];

/// Pipe of schedule 40 from ½ in to 24 in, and of standard weight from there to 36 in: outside and bore, in inches.
#[rustfmt::skip]
const PIPES: [(f64, f64); 20] = [
    (0.840, 0.622), (1.050, 0.824), (1.315, 1.049), (1.660, 1.380), (1.900, 1.610), (2.375, 2.067), (2.875, 2.469),
    (3.5, 3.068), (4.5, 4.026), (6.625, 6.065), (8.625, 7.981), (10.75, 10.02), (12.75, 11.938), (14.0, 13.124),
    (16.0, 15.0), (18.0, 16.876), (20.0, 18.812), (24.0, 22.624), (30.0, 29.25), (36.0, 35.25),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct TubeSize {
    pub outer: f64,
    pub inner: f64,
}

impl TubeSize {
    pub fn new(outer: f64, wall: f64) -> TubeSize {
        TubeSize { outer: tidy(outer), inner: tidy(outer - 2.0 * wall) }
    }
}

pub(super) fn pipes() -> impl DoubleEndedIterator<Item = TubeSize> {
    PIPES.into_iter().map(|(outer, inner)| TubeSize { outer: tidy(outer * INCH), inner: tidy(inner * INCH) })
}

/// To the nanometre, so that a size reads 0.3048 and not 0.30479999999999996.
pub(super) fn tidy(metres: f64) -> f64 {
    (metres * 1e9).round() / 1e9
}

pub(super) fn in_metres(series: &[f64], unit: f64) -> Vec<f64> {
    series.iter().map(|size| tidy(size * unit)).collect()
}

/// The job's own dimensions and options.
#[derive(Clone, Copy)]
pub(crate) struct Held<'a>(pub &'a Givens);

impl Held<'_> {
    /// The bores that a nozzle may have, narrowest first.
    pub fn nozzle_bores() -> impl Iterator<Item = f64> {
        pipes().map(|pipe| pipe.inner)
    }

    pub(super) fn is_metric(self) -> bool {
        self.0.system() == System::Si
    }

    pub(super) fn get(self, key: Key) -> Option<f64> {
        self.0.number(key)
    }

    pub(super) fn has(self, key: Key) -> bool {
        self.0.has(key)
    }

    pub(super) fn or(self, key: Key, usual: f64) -> f64 {
        self.get(key).unwrap_or(tidy(usual))
    }

    pub(super) fn or_series(self, key: Key, series: impl IntoIterator<Item = f64>) -> Vec<f64> {
        self.get(key).map_or_else(|| series.into_iter().collect(), |held| vec![held])
    }

    pub(super) fn or_counts(self, key: Key, series: impl IntoIterator<Item = u32>) -> Vec<u32> {
        self.get(key).map_or_else(|| series.into_iter().collect(), |held| vec![held as u32])
    }

    /// The tubes to try. One diameter that is held alone gets the wall of the nearest standard tube.
    pub(super) fn tubes(self, tube: Tube, series: &[TubeSize]) -> Vec<Tube> {
        let wall_near = |diameter: f64| {
            let nearest =
                series.iter().min_by(|a, b| (a.outer - diameter).abs().total_cmp(&(b.outer - diameter).abs()));
            nearest.map_or(0.0, |size| (size.outer - size.inner) / 2.0).min(diameter / 6.0)
        };
        let sizes = match (self.get(Key::OuterDiameter), self.get(Key::InnerDiameter)) {
            (Some(outer), Some(inner)) => vec![TubeSize { outer, inner }],
            (Some(outer), None) => {
                let wall = self.get(Key::Thickness).filter(|wall| 2.0 * wall < outer).unwrap_or(wall_near(outer));
                vec![TubeSize { outer, inner: tidy(outer - 2.0 * wall) }]
            }
            (None, Some(inner)) => {
                vec![TubeSize { outer: tidy(inner + 2.0 * self.or(Key::Thickness, wall_near(inner))), inner }]
            }
            (None, None) => {
                let walled =
                    |size: &TubeSize| self.get(Key::Thickness).map_or(*size, |wall| TubeSize::new(size.outer, wall));
                series.iter().map(walled).filter(|size| size.inner > 0.0).collect()
            }
        };
        sizes.into_iter().map(|size| Tube { outer: size.outer, inner: Some(size.inner), ..tube }).collect()
    }

    /// As held, or the widest standard bore within `room`.
    pub(super) fn nozzle(self, key: Key, room: f64) -> Option<f64> {
        self.get(key).or_else(|| pipes().map(|pipe| pipe.inner).rfind(|&bore| bore <= room)).or(Some(tidy(room)))
    }
}
