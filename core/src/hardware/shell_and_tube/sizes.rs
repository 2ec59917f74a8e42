//! Standard shell-and-tube exchangers.

use super::ShellAndTube;
use super::bundle::Bundle;
use crate::case::Givens;
use crate::correlations::bell_delaware::LEAST_SPACING;
use crate::correlations::layout::Layout;
use crate::correlations::practice::longest_span;
use crate::hardware::interface::{SharedHardware, StandardSizes, shared};
use crate::hardware::sizes::{FOOT, Held, INCH, LENGTHS_FT, LENGTHS_M, TubeSize, in_metres, tidy};
use crate::hardware::tube::Tube;
use crate::key::Key;

pub(in crate::hardware) fn starting_values(_: &Givens) -> Vec<(Key, f64)> {
    vec![
        (Key::OuterDiameter, 0.02),
        (Key::InnerDiameter, 0.016),
        (Key::ShellDiameter, 0.5),
        (Key::Pitch, 0.025),
        (Key::BaffleSpacing, 0.25),
    ]
}

const BORES_IN: [f64; 23] = [
    6.0, 8.0, 10.0, 12.0, 13.25, 15.25, 17.25, 19.25, 21.25, 23.25, 25.0, 27.0, 29.0, 31.0, 33.0, 35.0, 37.0, 39.0,
    42.0, 45.0, 48.0, 54.0, 60.0,
];
const BORES_MM: [f64; 18] = [
    150.0, 200.0, 250.0, 300.0, 350.0, 400.0, 450.0, 500.0, 600.0, 700.0, 800.0, 900.0, 1000.0, 1100.0, 1200.0, 1300.0,
    1400.0, 1500.0,
];
const PASSES: [u32; 5] = [1, 2, 4, 6, 8];
const MOST_SHELLS: u32 = 4;
const PITCH_RATIO: f64 = 1.25;
/// The least length of a shell, in bores.
const SLENDERNESS: f64 = 1.5;
/// The widest nozzle, as a share of the bore.
const NOZZLE_ROOM: f64 = 2.0 / 3.0;

/// ⅝ and ¾ in of 16 BWG, and 1 in of 14 BWG.
fn inch_tubes() -> [TubeSize; 3] {
    [(0.625, 0.065), (0.75, 0.065), (1.0, 0.083)].map(|(outer, wall)| TubeSize::new(outer * INCH, wall * INCH))
}

fn metric_tubes() -> [TubeSize; 3] {
    [(0.016, 0.0016), (0.02, 0.002), (0.025, 0.002)].map(|(outer, wall)| TubeSize::new(outer, wall))
}

impl StandardSizes for ShellAndTube {
    fn families(&self, held: Held) -> Vec<SharedHardware> {
        families(*self, held).into_iter().map(shared).collect()
    }

    fn frames(&self, held: Held) -> Vec<SharedHardware> {
        frames(*self, held).into_iter().map(shared).collect()
    }

    fn baffle_spacings(&self, held: Held) -> Option<Vec<f64>> {
        self.baffles.map(|_| spacings(self, held))
    }
}

fn families(shell: ShellAndTube, held: Held) -> Vec<ShellAndTube> {
    let mut sizes = inch_tubes().to_vec();
    sizes.extend(metric_tubes().into_iter().filter(|_| held.is_metric()));
    let mut families = Vec::new();
    for shells in held.or_counts(Key::Shells, 1..=MOST_SHELLS) {
        for passes in held.or_counts(Key::TubePasses, PASSES) {
            let tubes = held.tubes(shell.tube, &sizes);
            families.extend(tubes.into_iter().map(|tube| ShellAndTube { tube, passes, shells, ..shell }));
        }
    }
    families
}

fn frames(family: ShellAndTube, held: Held) -> Vec<ShellAndTube> {
    let Some(bundle) = family.bundle else { return Vec::new() };
    let layouts = if held.has(Key::Layout) { vec![bundle.layout] } else { Layout::ALL.into() };
    let pitch = held.or(Key::Pitch, PITCH_RATIO * family.tube.outer);
    let is_size_held = held.has(Key::ShellDiameter) || held.has(Key::TubeLength);
    let (bores, lengths) = bores_and_lengths(family.tube.outer, held);
    let mut frames = Vec::new();
    for shell_diameter in bores {
        let room = NOZZLE_ROOM * shell_diameter;
        let nozzle = held.nozzle(Key::TubeNozzleDiameter, room);
        let shell_nozzle = held.nozzle(Key::ShellNozzleDiameter, room).filter(|_| family.baffles.is_some());
        for &length in lengths.iter().filter(|&&length| is_size_held || length >= SLENDERNESS * shell_diameter) {
            let tube = Tube { length: Some(length), nozzle, ..family.tube };
            let bundles = layouts.iter().map(|&layout| Some(Bundle { shell_diameter, pitch, layout, ..bundle }));
            frames.extend(bundles.map(|bundle| ShellAndTube { tube, bundle, shell_nozzle, ..family }));
        }
    }
    frames
}

/// Metric tubes go in metric shells, and inch tubes in inch shells. A tube that is held goes in either.
fn bores_and_lengths(outer: f64, held: Held) -> (Vec<f64>, Vec<f64>) {
    let is_tube_held = held.has(Key::OuterDiameter) || held.has(Key::InnerDiameter);
    let is_metric_tube = metric_tubes().iter().any(|size| size.outer == outer);
    let (mut bores, mut lengths) = (Vec::new(), Vec::new());
    if is_tube_held || !is_metric_tube {
        bores.extend(in_metres(&BORES_IN, INCH));
        lengths.extend(in_metres(&LENGTHS_FT, FOOT));
    }
    if held.is_metric() && (is_tube_held || is_metric_tube) {
        bores.extend(in_metres(&BORES_MM, 0.001));
        lengths.extend(LENGTHS_M);
    }
    bores.sort_by(f64::total_cmp);
    (held.or_series(Key::ShellDiameter, bores), held.or_series(Key::TubeLength, lengths))
}

/// Tenths of the bore, no closer than baffles can be, and no wider than supports the tubes.
fn spacings(frame: &ShellAndTube, held: Held) -> Vec<f64> {
    let (Some(bundle), Some(length)) = (frame.bundle, frame.tube.length) else { return Vec::new() };
    if let Some(count) = held.get(Key::BaffleCount) {
        return vec![held.or(Key::BaffleSpacing, length / (count + 1.0))];
    }
    let widest = longest_span(frame.tube.outer) / 2.0;
    let tenths = (2..=10).rev().map(|tenths| tidy(f64::from(tenths) / 10.0 * bundle.shell_diameter).max(LEAST_SPACING));
    let mut spacings = held.or_series(Key::BaffleSpacing, tenths.filter(|&spacing| spacing <= widest));
    spacings.dedup();
    spacings
}
