//! From all that do the job, a few that really differ, and the points of a chart.

use std::collections::BTreeSet;

use super::found::{Design, TradeOff};
use crate::hardware::SharedHardware;

const MOST_DESIGNS: usize = 8;
/// Of them, the most that are taken for their low pumping power.
const MOST_GENTLE: usize = 3;

/// An exchanger that does the job.
#[derive(Clone, Debug)]
pub(super) struct Candidate {
    pub hardware: SharedHardware,
    pub area: f64,
    pub pumping_power: f64,
}

/// Chooses the list. `confirm` rates a candidate afresh, and gives `None` if it then fails.
pub(super) fn choose(
    mut candidates: Vec<Candidate>,
    confirm: impl Fn(&SharedHardware) -> Option<Design>,
) -> (Vec<Design>, Vec<TradeOff>) {
    sort(&mut candidates);
    let mut list = List { chosen: Vec::new(), designs: Vec::new() };
    // The smallest, and then each time the smallest that halves the pumping power.
    for candidate in &mut candidates {
        let is_gentler = list.designs.last().is_none_or(|last| candidate.pumping_power < last.pumping_power / 2.0);
        if is_gentler && list.designs.len() <= MOST_GENTLE {
            list.offer(candidate, &confirm);
        }
    }
    // Each further shell costs more than its area, so the list has one with a single shell if it can.
    for candidate in &mut candidates {
        if is_single(&candidate.hardware) && !list.chosen.iter().any(is_single) {
            list.offer(candidate, &confirm);
        }
    }
    for candidate in &mut candidates {
        if list.designs.len() < MOST_DESIGNS && list.chosen.iter().all(|other| differ(other, &candidate.hardware)) {
            list.offer(candidate, &confirm);
        }
    }
    candidates.retain(|candidate| candidate.pumping_power.is_finite());
    sort(&mut candidates);

    let mut designs = list.designs;
    designs.sort_by(|a, b| a.area.total_cmp(&b.area).then(a.pumping_power.total_cmp(&b.pumping_power)));
    for design in &mut designs {
        let is_beaten_by = |other: &Candidate| other.area <= design.area && other.pumping_power < design.pumping_power;
        design.is_best_trade_off = !candidates.iter().any(is_beaten_by);
    }
    (designs, chart(&candidates))
}

struct List {
    chosen: Vec<SharedHardware>,
    designs: Vec<Design>,
}

impl List {
    /// The candidate takes its fresh pumping power, or an infinite one if it fails.
    fn offer(&mut self, candidate: &mut Candidate, confirm: impl Fn(&SharedHardware) -> Option<Design>) {
        let design = confirm(&candidate.hardware);
        candidate.pumping_power = design.as_ref().map_or(f64::INFINITY, |design| design.pumping_power);
        self.chosen.extend(design.as_ref().map(|_| candidate.hardware.clone()));
        self.designs.extend(design);
    }
}

fn is_single(hardware: &SharedHardware) -> bool {
    hardware.dimensions().shells == Some(1)
}

fn sort(candidates: &mut [Candidate]) {
    candidates.sort_unstable_by(|a, b| a.area.total_cmp(&b.area).then(a.pumping_power.total_cmp(&b.pumping_power)));
}

/// Whether two are built differently in at least two ways. Sizes within a fifth count as the same.
fn differ(one: &SharedHardware, other: &SharedHardware) -> bool {
    let (a, b) = (one.dimensions(), other.dimensions());
    let apart = |a: Option<f64>, b: Option<f64>| a.zip(b).is_some_and(|(a, b)| a.max(b) > 1.2 * a.min(b));
    let ways = [
        a.tube_side != b.tube_side,
        a.shells != b.shells,
        a.rows != b.rows,
        a.tube_passes != b.tube_passes,
        (a.hot_passes, a.cold_passes) != (b.hot_passes, b.cold_passes),
        a.chevron_angle != b.chevron_angle,
        apart(a.channel_gap, b.channel_gap),
        apart(a.plate_width, b.plate_width),
        apart(a.tube_outer_diameter, b.tube_outer_diameter),
        apart(a.shell_diameter, b.shell_diameter),
        apart(a.pipe_diameter, b.pipe_diameter),
        apart(one.length(), other.length()),
    ];
    ways.into_iter().filter(|&differs| differs).count() >= 2
}

/// Every best trade-off, and one of the rest from each cell of a grid. The candidates are sorted.
fn chart(candidates: &[Candidate]) -> Vec<TradeOff> {
    const AREA_STEP: f64 = 1.04;
    const POWER_STEP: f64 = 1.25;
    let mut cells = BTreeSet::new();
    let mut least_power = f64::INFINITY;
    let mut points = Vec::new();
    for &Candidate { area, pumping_power, .. } in candidates {
        let is_best = pumping_power < least_power;
        least_power = least_power.min(pumping_power);
        let is_in_new_cell = cells.insert((area.log(AREA_STEP) as i32, pumping_power.log(POWER_STEP) as i32));
        if is_best || is_in_new_cell {
            points.push(TradeOff { area, pumping_power, is_best });
        }
    }
    points
}
