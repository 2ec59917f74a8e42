//! Standard double pipes.

use super::DoublePipe;
use crate::case::Givens;
use crate::hardware::interface::{SharedHardware, StandardSizes, shared};
use crate::hardware::sizes::{FOOT, Held, LENGTHS_FT, LENGTHS_M, TubeSize, in_metres, pipes};
use crate::hardware::tube::Tube;
use crate::key::Key;

pub(in crate::hardware) fn starting_values(_: &Givens) -> Vec<(Key, f64)> {
    vec![(Key::OuterDiameter, 0.02), (Key::InnerDiameter, 0.016), (Key::PipeDiameter, 0.04)]
}

/// The inner pipe is from ½ in to 6 in.
const TUBE_SIZES: usize = 10;
/// The outer pipe is one of this many sizes that leave a gap.
const PIPE_CHOICES: usize = 4;
/// The narrowest annulus, in m.
const LEAST_GAP: f64 = 0.002;
const MOST_HAIRPINS: u32 = 20;

impl StandardSizes for DoublePipe {
    fn families(&self, held: Held) -> Vec<SharedHardware> {
        families(*self, held).into_iter().map(shared).collect()
    }

    fn frames(&self, held: Held) -> Vec<SharedHardware> {
        frames(*self, held).into_iter().map(shared).collect()
    }
}

fn families(pipe: DoublePipe, held: Held) -> Vec<DoublePipe> {
    let sizes: Vec<TubeSize> = pipes().take(TUBE_SIZES).collect();
    held.tubes(pipe.tube, &sizes).into_iter().map(|tube| DoublePipe { tube, ..pipe }).collect()
}

fn frames(family: DoublePipe, held: Held) -> Vec<DoublePipe> {
    let wide_enough = pipes().map(|pipe| pipe.inner).filter(|&bore| bore >= family.tube.outer + 2.0 * LEAST_GAP);
    let metric_lengths = LENGTHS_M.into_iter().filter(|_| held.is_metric());
    let lengths = held.or_series(Key::TubeLength, in_metres(&LENGTHS_FT, FOOT).into_iter().chain(metric_lengths));
    let legs = held.or_series(Key::Legs, (0..=MOST_HAIRPINS).map(|hairpins| f64::from(2 * hairpins).max(1.0)));
    let nozzle = held.get(Key::TubeNozzleDiameter).or(family.tube.inner);
    let mut frames = Vec::new();
    for bore in held.or_series(Key::PipeDiameter, wide_enough.take(PIPE_CHOICES)) {
        let annulus_nozzle = held.nozzle(Key::ShellNozzleDiameter, bore);
        for &legs in &legs {
            let tubes = lengths.iter().map(|&length| Tube { length: Some(length), nozzle, ..family.tube });
            frames.extend(tubes.map(|tube| DoublePipe { tube, pipe: Some(bore), legs, annulus_nozzle }));
        }
    }
    frames
}
