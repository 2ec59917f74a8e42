//! Plate packs. Plates have no standard, so these are round sizes across the range that makers offer.

use super::PlatePack;
use crate::case::Givens;
use crate::hardware::interface::{SharedHardware, StandardSizes, shared};
use crate::hardware::sizes::{Held, tidy};
use crate::key::Key;
use crate::side::Pair;

const MOST_PASSES: u32 = 4;
const WIDTHS: [f64; 7] = [0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1.0];
/// A plate's length in widths.
const SHAPES: [f64; 2] = [2.0, 3.0];
const GAPS: [f64; 2] = [0.0025, 0.004];
const ANGLES: [f64; 3] = [30.0, 45.0, 60.0];
/// A port's diameter in widths.
const PORT_RATIO: f64 = 0.35;
const ENLARGEMENT: f64 = 1.17;
/// For each stream, so 701 plates.
const MOST_CHANNELS: u32 = 350;

pub(in crate::hardware) fn starting_values(givens: &Givens) -> Vec<(Key, f64)> {
    let mut values =
        vec![(Key::PlateCount, 101.0), (Key::PlateWidth, 0.5), (Key::ChannelGap, 0.003), (Key::ChevronAngle, 45.0)];
    values.extend((!givens.has(Key::Wavelength)).then_some((Key::Enlargement, ENLARGEMENT)));
    values
}

impl StandardSizes for PlatePack {
    fn families(&self, held: Held) -> Vec<SharedHardware> {
        families(*self, held).into_iter().map(shared).collect()
    }

    fn frames(&self, held: Held) -> Vec<SharedHardware> {
        frames(*self, held).into_iter().map(shared).collect()
    }
}

fn families(pack: PlatePack, held: Held) -> Vec<PlatePack> {
    let mut families = Vec::new();
    for hot in held.or_counts(Key::HotPasses, 1..=MOST_PASSES) {
        for cold in held.or_counts(Key::ColdPasses, 1..=MOST_PASSES) {
            for gap in held.or_series(Key::ChannelGap, GAPS) {
                let angles = held.or_series(Key::ChevronAngle, ANGLES).into_iter();
                families.extend(angles.map(|angle| PlatePack { passes: Pair { hot, cold }, gap, angle, ..pack }));
            }
        }
    }
    families
}

/// Each pass has a whole number of channels.
fn frames(family: PlatePack, held: Held) -> Vec<PlatePack> {
    let Pair { hot, cold } = family.passes;
    let channels = (1..=MOST_CHANNELS).filter(|count| count.is_multiple_of(hot) && count.is_multiple_of(cold));
    let counts = held.or_series(Key::PlateCount, channels.map(|channels| f64::from(2 * channels + 1)));
    let mut frames = Vec::new();
    for width in held.or_series(Key::PlateWidth, WIDTHS) {
        let port = Some(held.or(Key::PortDiameter, PORT_RATIO * width));
        for length in held.or_series(Key::PlateLength, SHAPES.map(|shape| tidy(shape * width))) {
            frames.extend(counts.iter().map(|&count| PlatePack { count, length: Some(length), width, port, ..family }));
        }
    }
    frames
}
