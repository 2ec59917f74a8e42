//! Sizes the nozzles that the job does not hold.
//!
//! A search tries each exchanger with the widest nozzles that fit, so that none is lost for its nozzles' sake. Those of
//! an exchanger that does the job are then narrowed.

use super::limits::{Limits, Rating};
use crate::correlations::friction::NOZZLE_HEADS;
use crate::correlations::practice::NOZZLE_MOMENTUM;
use crate::hardware::{Held, SharedHardware};
use crate::key::Key;
use crate::side::Side;

/// The most that nozzles should add to the rest of a stream's drop.
const SHARE_OF_DROP: f64 = 0.25;

/// The narrowest standard bores that need no impingement plate, add little, and keep the drops allowed. The rating
/// takes their drops.
pub(super) fn narrow(hardware: &SharedHardware, rating: &mut Rating, limits: &Limits, held: Held) -> Vec<(Key, f64)> {
    let (sizes, mut bores) = (hardware.dimensions(), Vec::new());
    for side in Side::BOTH {
        let (key, widest) = match sizes.tube_side == Some(side) {
            true => (Key::TubeNozzleDiameter, sizes.tube_nozzle_diameter),
            false => (Key::ShellNozzleDiameter, sizes.shell_nozzle_diameter),
        };
        let (Some(widest), Some(loss)) = (widest, &mut rating.streams[side]) else { continue };
        let Some(least_lost) = loss.drop.nozzles.filter(|_| !held.0.has(key)) else { continue };
        let rest = loss.drop.total() - least_lost;
        let at_momentum_limit = f64::from(sizes.shells.unwrap_or(1)) * NOZZLE_HEADS * NOZZLE_MOMENTUM / 2.0;
        // A little is kept back, so that rounding cannot take the drop over its limit.
        let most_lost = at_momentum_limit.min(SHARE_OF_DROP * rest).min(0.999 * (limits.drop[side] - rest));
        let lost = |bore: f64| least_lost * (widest / bore).powi(4);
        if let Some(bore) = Held::nozzle_bores().find(|&bore| bore < widest && lost(bore) <= most_lost) {
            loss.drop.nozzles = Some(lost(bore));
            bores.push((key, bore));
        }
    }
    bores
}
