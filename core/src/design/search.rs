//! The search, whole or in slices.

use super::found::{Design, Designs};
use super::job::{Job, as_case};
use super::sieve::{Sieve, with_spacing};
use super::task::Task;
use super::{blame, nozzles, shortlist};
use crate::analysis::solve;
use crate::case::Case;
use crate::error::Error;
use crate::hardware::SharedHardware;
use crate::refusal::{Flaw, HardwareFault};

/// Finds the standard exchangers that do a job.
///
/// The case is one for Design, with no U: the arrangement, the streams with their properties, a target, and any
/// fouling, `areaMargin`, `allowedDrop` and `geometry.maxLength`. Each dimension or option that it gives is held.
///
/// ```
/// use entu_core::{Case, find_designs, solve};
///
/// let job = Case::new()
///     .with("arrangement", "shell-and-tube")
///     .with("hot.fluid", "water").with("hot.flow", 10).with("hot.inlet", 90).with("hot.outlet", 60)
///     .with("cold.fluid", "water").with("cold.flow", 15).with("cold.inlet", 20)
///     .with("hot.allowedDrop", "50 kPa").with("cold.allowedDrop", "50 kPa");
/// let smallest = &find_designs(&job)?.designs[0];
/// assert!(solve(&smallest.case)?.hot.outlet.is_some_and(|outlet| outlet <= 60.0));
/// # Ok::<(), entu_core::Error>(())
/// ```
///
/// # Errors
/// As for [`solve`](crate::solve), if the job itself has no answer. `Unreachable` if nothing fits: its field is the
/// limit to blame, and its remedy the value that would do.
pub fn find_designs(case: &Case) -> Result<Designs, Error> {
    Search::start(case)?.finish()
}

/// [`find_designs`] in slices of a few milliseconds, for a caller that must stay responsive. Drop it to cancel.
#[derive(Debug)]
pub struct Search {
    job: Job,
    families: Vec<SharedHardware>,
    families_done: usize,
    sieve: Sieve,
    /// Why the last family that cannot do the job cannot.
    refusal: Option<Error>,
    /// Why the last frame that cannot be built cannot.
    flaw: Option<Flaw>,
}

impl Search {
    /// Reads the job.
    ///
    /// # Errors
    /// The job has no answer, whatever the exchanger.
    pub fn start(case: &Case) -> Result<Search, Error> {
        let job = Job::read(case)?;
        let families = job.prototypes.iter().flat_map(|prototype| prototype.families(job.held())).collect();
        Ok(Search { job, families, families_done: 0, sieve: Sieve::new(), refusal: None, flaw: None })
    }

    /// Does one more slice, and returns the share that is done. At 1 nothing is left.
    pub fn advance(&mut self) -> f64 {
        let Some(family) = self.families.get(self.families_done).cloned() else { return 1.0 };
        self.try_family(&family);
        self.families_done += 1;
        self.families_done as f64 / self.families.len() as f64
    }

    /// Does whatever is left, and gives the designs.
    ///
    /// # Errors
    /// Nothing fits.
    pub fn finish(mut self) -> Result<Designs, Error> {
        while self.advance() < 1.0 {}
        let Search { job, sieve, refusal, flaw, .. } = self;
        let (designs, trade_offs) = shortlist::choose(sieve.candidates, |hardware| confirm(&job, hardware));
        if !designs.is_empty() {
            return Ok(Designs { designs, tried: sieve.tried, trade_offs });
        }
        let system = job.held().0.system();
        let nearest = sieve.nearest.and_then(|(_, hardware)| blame::nearest(&job, &hardware));
        let impossible = flaw.map(|flaw| HardwareFault::Impossible(flaw).word(system));
        let refusal = nearest.map(|fault| fault.word(system)).or(sieve.refusal).or(refusal).or(impossible);
        Err(refusal.unwrap_or_else(|| blame::no_sizes(&job).word(system)))
    }

    fn try_family(&mut self, family: &SharedHardware) {
        let held = self.job.held();
        let mut task = None;
        for frame in family.frames(held) {
            if self.sieve.is_too_large(&frame) {
                continue;
            }
            let spacings = frame.baffle_spacings(held).map_or(vec![None], |all| all.into_iter().map(Some).collect());
            let Some(closest) = spacings.last().map(|&spacing| with_spacing(&frame, spacing)) else { continue };
            if let Err(flaw) = closest.check() {
                self.flaw = Some(flaw);
                continue;
            }
            match task.get_or_insert_with(|| Task::new(&self.job, &closest)) {
                Ok(task) => self.sieve.try_frame(task, &frame, &spacings),
                Err(error) => {
                    self.refusal = Some(error.clone());
                    return;
                }
            }
        }
        self.sieve.end_family();
    }
}

/// The design, with its nozzles sized, if it does the job when its own case is solved.
fn confirm(job: &Job, hardware: &SharedHardware) -> Option<Design> {
    let task = Task::new(job, hardware).ok()?;
    let mut rating = task.rate_afresh(hardware).ok()?;
    let nozzles = nozzles::narrow(hardware, &mut rating, &task.limits, job.held());
    let hardware = nozzles.into_iter().fold(hardware.clone(), |hardware, (key, bore)| hardware.with(key, bore));
    let case = as_case(&job.rating(&hardware).ok()?);
    let result = solve(&case).ok()?;
    let rating = task.rating_in(&hardware, &result);
    let usage = task.limits.usage(&hardware, &rating);
    usage.fits().then_some(Design {
        area: hardware.area()?,
        excess_area: rating.ua / task.needed_ua - 1.0,
        pumping_power: rating.pumping_power(),
        limit: usage.binding(),
        is_best_trade_off: false,
        case,
        result,
    })
}
