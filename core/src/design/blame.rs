//! When nothing fits: the limit to blame, and the value of it that would do.

use super::found::Limit;
use super::job::Job;
use super::limits::TUBE_VELOCITY;
use super::task::Task;
use crate::hardware::SharedHardware;
use crate::key::Key;
use crate::refusal::DesignFault;

/// What sets the cross-section of the tubes in a pass.
const TUBE_SECTION: [Key; 6] =
    [Key::TubePasses, Key::TubeCount, Key::ShellDiameter, Key::InnerDiameter, Key::OuterDiameter, Key::Rows];

pub(super) fn no_sizes(job: &Job) -> DesignFault {
    DesignFault::NoSizes { held: held_keys(job) }
}

/// From the exchanger that comes closest.
pub(super) fn nearest(job: &Job, hardware: &SharedHardware) -> Option<DesignFault> {
    let task = Task::new(job, hardware).ok()?;
    let rating = task.rate_afresh(hardware).ok()?;
    let limits = task.limits;
    let usage = limits.usage(hardware, &rating);
    let margin = rating.ua / task.needed_ua - 1.0;
    let mut enough = Vec::new();
    for (limit, share) in usage.passed() {
        enough.push(match limit {
            Limit::Area if margin >= 0.0 && usage.passed().count() == 1 => {
                return Some(DesignFault::Margin { most: margin });
            }
            Limit::Area => return Some(DesignFault::TooSmall { share_of_need: 1.0 / share, held: held_keys(job) }),
            Limit::TubeVelocity => {
                let (least, limit) = (share * TUBE_VELOCITY, TUBE_VELOCITY);
                let held = TUBE_SECTION.into_iter().filter(|&key| job.held().0.has(key)).collect();
                return Some(DesignFault::TooFast { least, limit, held });
            }
            Limit::HotDrop => (Key::HotAllowedDrop, share * limits.drop.hot),
            Limit::ColdDrop => (Key::ColdAllowedDrop, share * limits.drop.cold),
            Limit::Length => (Key::MaxLength, share * limits.length),
        });
    }
    (!enough.is_empty()).then_some(DesignFault::TooTight { enough })
}

/// The sizes that the job holds and a search could choose, those that matter most first.
fn held_keys(job: &Job) -> Vec<Key> {
    use Key::*;
    let keys = [
        ShellDiameter,
        PlateCount,
        TubeCount,
        Legs,
        TubeLength,
        PlateLength,
        PlateWidth,
        Shells,
        Rows,
        TubePasses,
        HotPasses,
        ColdPasses,
        PipeDiameter,
        OuterDiameter,
        InnerDiameter,
        BaffleSpacing,
    ];
    keys.into_iter().filter(|&key| job.held().0.has(key)).collect()
}
