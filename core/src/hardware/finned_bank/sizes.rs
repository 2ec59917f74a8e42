//! Standard banks of finned tubes: an air cooler's aluminium fins, ⅝ in high at ten an inch, on triangles.

use super::{FinnedBank, Fins, Pitches};
use crate::case::Givens;
use crate::hardware::interface::{SharedHardware, StandardSizes, shared};
use crate::hardware::sizes::{FOOT, Held, INCH, TubeSize, in_metres};
use crate::hardware::tube::Tube;
use crate::key::Key;

pub(in crate::hardware) fn starting_values(_: &Givens) -> Vec<(Key, f64)> {
    vec![
        (Key::OuterDiameter, 0.02),
        (Key::InnerDiameter, 0.016),
        (Key::TubeCount, 120.0),
        (Key::FinDiameter, 0.05),
        (Key::FinThickness, 0.0004),
        (Key::FinPitch, 0.00254),
        (Key::FinConductivity, 200.0),
        (Key::TransversePitch, 0.06),
        (Key::LongitudinalPitch, 0.05),
    ]
}

const MOST_ROWS: u32 = 8;
const LENGTHS_FT: [f64; 11] = [2.0, 4.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 24.0, 30.0, 40.0];
const LENGTHS_M: [f64; 10] = [0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 9.0, 12.0];
const MOST_TUBES_IN_ROW: u32 = 200;
/// The face is at most this many times as long as it is wide, and never wider than it is long.
const NARROWEST_FACE: f64 = 8.0;
/// Between the tips of neighbouring fins.
const FIN_CLEARANCE: f64 = 0.25 * INCH;

/// ⅝ in of 16 BWG, and 1 in of 14 BWG.
fn tubes() -> [TubeSize; 2] {
    [(0.625, 0.065), (1.0, 0.083)].map(|(outer, wall)| TubeSize::new(outer * INCH, wall * INCH))
}

impl StandardSizes for FinnedBank {
    fn families(&self, held: Held) -> Vec<SharedHardware> {
        families(*self, held).into_iter().map(shared).collect()
    }

    fn frames(&self, held: Held) -> Vec<SharedHardware> {
        frames(*self, held).into_iter().map(shared).collect()
    }
}

fn families(bank: FinnedBank, held: Held) -> Vec<FinnedBank> {
    let mut families = Vec::new();
    for rows in held.or_counts(Key::Rows, 1..=MOST_ROWS) {
        for passes in held.or_counts(Key::TubePasses, 1..=rows) {
            let tubes = held.tubes(bank.tube, &tubes()).into_iter().filter(|_| rows.is_multiple_of(passes));
            families.extend(tubes.map(|tube| finned(FinnedBank { tube, rows, passes, ..bank }, held)));
        }
    }
    families
}

fn finned(bank: FinnedBank, held: Held) -> FinnedBank {
    // A small tube takes a lower fin, in the same proportion as on the 1 in tube.
    let fin_height = 0.625 * bank.tube.outer.min(INCH);
    let diameter = held.or(Key::FinDiameter, bank.tube.outer + 2.0 * fin_height);
    let transverse = held.or(Key::TransversePitch, diameter + FIN_CLEARANCE);
    let longitudinal = held.or(Key::LongitudinalPitch, (0.866 * transverse * 1e4).round() / 1e4);
    let fins = bank.fins.map(|fins| Fins { diameter, ..fins });
    FinnedBank { fins, pitches: Some(Pitches { transverse, longitudinal }), ..bank }
}

fn frames(family: FinnedBank, held: Held) -> Vec<FinnedBank> {
    let (Some(pitches), Some(bore)) = (family.pitches, family.tube.inner) else { return Vec::new() };
    let metric_lengths = LENGTHS_M.into_iter().filter(|_| held.is_metric());
    let lengths = held.or_series(Key::TubeLength, in_metres(&LENGTHS_FT, FOOT).into_iter().chain(metric_lengths));
    let is_face_held = held.has(Key::TubeLength) || held.has(Key::TubeCount);
    let rows = f64::from(family.rows);
    let mut frames = Vec::new();
    for count in held.or_series(Key::TubeCount, (2..=MOST_TUBES_IN_ROW).map(|across| f64::from(across) * rows)) {
        let width = count / rows * pitches.transverse;
        // The widest nozzle has twice the cross-section of the tubes that it streams.
        let nozzle = held.nozzle(Key::TubeNozzleDiameter, bore * (2.0 * count / f64::from(family.passes)).sqrt());
        let shaped = lengths.iter().filter(|&length| is_face_held || (width..=NARROWEST_FACE * width).contains(length));
        let tubes = shaped.map(|&length| Tube { length: Some(length), nozzle, ..family.tube });
        frames.extend(tubes.map(|tube| FinnedBank { tube, count, ..family }));
    }
    frames
}
