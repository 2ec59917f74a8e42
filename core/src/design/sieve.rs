//! Sifts exchangers for those that do the job.
//!
//! Each meets up to three tests, each dearer than the last: an upper bound, a rating at the job's
//! temperatures, and, if it would be the smallest so far, a fresh solution of its own case.

use super::limits::{Miss, Rating, Usage};
use super::nozzles;
use super::shortlist::Candidate;
use super::task::Task;
use crate::error::Error;
use crate::hardware::SharedHardware;
use crate::key::Key;
use crate::side::{Pair, Side};

/// Exchangers with up to this many times the least area are kept, for the list and the chart.
const SPREAD: f64 = 2.0;

pub(super) fn with_spacing(frame: &SharedHardware, spacing: Option<f64>) -> SharedHardware {
    spacing.map_or_else(|| frame.clone(), |spacing| frame.with(Key::BaffleSpacing, spacing))
}

#[derive(Debug)]
pub(super) struct Sieve {
    pub tried: u32,
    pub candidates: Vec<Candidate>,
    /// While nothing fits, the one that comes closest.
    pub nearest: Option<(Miss, SharedHardware)>,
    /// Of one that has passed a fresh rating.
    least_area: f64,
    /// Why the last that seemed to fit could not be solved: it takes a fluid out of its range, or has a huge NTU.
    pub refusal: Option<Error>,
    /// Its UA. Any of its family with more would go further still.
    refused_ua: f64,
}

impl Sieve {
    pub fn new() -> Sieve {
        Sieve {
            tried: 0,
            candidates: Vec::new(),
            nearest: None,
            least_area: f64::INFINITY,
            refusal: None,
            refused_ua: f64::INFINITY,
        }
    }

    pub fn is_too_large(&self, frame: &SharedHardware) -> bool {
        frame.area() > Some(SPREAD * self.least_area)
    }

    /// `spacings` are the frame's, and at least one.
    pub fn try_frame(&mut self, task: &Task, frame: &SharedHardware, spacings: &[Option<f64>]) {
        let inside = frame.tubes().map_or(Side::Hot, |tubes| tubes.tube.side);
        // Closer baffles would seem to cost nothing where the shell's drop is not computed.
        let spacings = &spacings[..if task.has_drop(inside.other()) { spacings.len() } else { 1 }];
        self.tried += spacings.len() as u32;
        // Only one that would be the smallest needs the benefit of the doubt: the rest may as well be sure.
        let is_smallest = frame.area() < Some(self.least_area);
        let may_fit = |usage: Usage| match is_smallest && task.is_approximate {
            true => usage.with_benefit_of_doubt().fits(),
            false => usage.fits(),
        };
        let is_hopeless = |sieve: &Sieve, passages| {
            let usage = task.limits.usage(frame, &task.upper_bound(frame, &passages));
            !may_fit(usage) && !sieve.is_nearest(&usage)
        };
        let mut passages = Pair::default();
        passages[inside] = task.best_passage(frame, inside);
        if is_hopeless(self, passages) {
            return;
        }
        for hardware in spacings.iter().map(|&spacing| with_spacing(frame, spacing)) {
            if hardware.check().is_err() {
                continue;
            }
            passages[inside.other()] = task.best_passage(&hardware, inside.other());
            if is_hopeless(self, passages) {
                continue;
            }
            let Some(mut rating) = task.rate(&hardware).filter(|rating| rating.ua < self.refused_ua) else { return };
            if is_smallest && may_fit(task.limits.usage(frame, &rating)) {
                match task.rate_afresh(&hardware) {
                    Ok(fresh) => rating = fresh,
                    Err(error) => {
                        (self.refused_ua, self.refusal) = (rating.ua, Some(error));
                        return;
                    }
                }
            }
            // The widest spacing that does the job takes the least pumping, for the same area.
            if self.keep(task, hardware, rating) {
                return;
            }
        }
    }

    pub fn end_family(&mut self) {
        self.candidates.retain(|candidate| candidate.area <= SPREAD * self.least_area);
        self.refused_ua = f64::INFINITY;
    }

    fn is_nearest(&self, usage: &Usage) -> bool {
        self.candidates.is_empty() && self.nearest.as_ref().is_none_or(|(nearest, _)| usage.miss() < *nearest)
    }

    /// Notes an exchanger that was rated, and says whether it does the job.
    fn keep(&mut self, task: &Task, hardware: SharedHardware, mut rating: Rating) -> bool {
        let usage = task.limits.usage(&hardware, &rating);
        if !usage.fits() {
            if self.is_nearest(&usage) {
                self.nearest = Some((usage.miss(), hardware));
            }
            return false;
        }
        // The candidate keeps its wide nozzles until a fresh rating sizes them.
        nozzles::narrow(&hardware, &mut rating, &task.limits, task.job.held());
        let area = hardware.area().unwrap_or(0.0);
        self.least_area = self.least_area.min(area);
        self.candidates.push(Candidate { hardware, area, pumping_power: rating.pumping_power() });
        true
    }
}
