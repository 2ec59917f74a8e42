//! A case taken as far as it goes.

use crate::arrangement::Arrangement;
use crate::case::{Case, Givens};
use crate::error::{Error, Warning};
use crate::problem::{self, Mode, Problem};
use crate::profile::{HeatPoint, Moment, Profile};
use crate::refusal::{Fault, ReachFault};
use crate::relations::Relation;
use crate::sheet::Worked;
use crate::solution::{Dimensions, Solution};
use crate::solve::{self as solver, Solved, inside};
use crate::steps;
use crate::warnings;

/// Solves a case for whatever it leaves out.
///
/// # Errors
/// A value that cannot be read, too little or contradictory information, or a target out of reach. See
/// [`ErrorCode`](crate::ErrorCode).
pub fn solve(case: &Case) -> Result<Solution, Error> {
    let givens = Givens::read(case)?;
    givens.solve_then(|problem, solved| {
        let steps = steps::write(&givens, problem, solved).iter().map(Worked::to_step).collect();
        solved.solution.warnings = warnings::review(&givens, problem, solved);
        solved.solution.steps = steps;
    })
}

impl Givens {
    /// The numbers of the solution alone, without its warnings and steps.
    ///
    /// # Errors
    /// As for [`solve`].
    pub fn solve(&self) -> Result<Solution, Error> {
        self.solve_then(|_, _| ())
    }

    /// The solution with its warnings, but without the steps, which take most of the time of [`solve`].
    ///
    /// # Errors
    /// As for [`solve`].
    pub fn solve_without_steps(&self) -> Result<Solution, Error> {
        self.solve_then(|problem, solved| solved.solution.warnings = warnings::review(self, problem, solved))
    }

    /// `finish` may add to the solution while the problem is still at hand.
    fn solve_then(&self, finish: impl FnOnce(&Problem, &mut Solved)) -> Result<Solution, Error> {
        let read = problem::read(self);
        let problem = read.as_ref().map_err(|fault| fault.word(self))?;
        let mut solved = solver::solve(problem).map_err(|fault| fault.word(self))?;
        if let Some(missing) = solved.missing.as_ref().filter(|_| !problem.is_partial) {
            return Err(missing.word(self));
        }
        finish(problem, &mut solved);
        Ok(*solved.solution)
    }
}

/// A case taken as far as it goes: what is known of it, what stops it, its working and its temperatures.
///
/// ```
/// use entu_core::{Analysis, Case};
///
/// let streams = Case::new().with("arrangement", "counterflow").with("hot.inlet", 80).with("cold.inlet", 20);
/// let analysis = Analysis::of(&streams.with("hot.capacityRate", 4000).with("cold.capacityRate", 3000));
/// assert!(analysis.solution().is_none());
/// assert_eq!(analysis.known().and_then(|known| known.max_duty), Some(180_000.0));
/// ```
#[derive(Debug)]
pub struct Analysis {
    givens: Givens,
    problem: Option<Problem>,
    solved: Option<Solved>,
    fault: Option<Fault>,
    errors: Vec<Error>,
}

/// The ε–NTU curve that a case lies on.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Curve<'a> {
    /// At the case’s capacity ratio.
    pub relation: Relation<'a>,
    /// The case’s own ε, or a target that is out of reach. None while too little is given.
    pub effectiveness: Option<f64>,
}

impl Analysis {
    /// Reads and solves a case.
    pub fn of(case: &Case) -> Analysis {
        let (givens, errors) = Givens::read_all(case);
        let mut analysis = Analysis { givens, problem: None, solved: None, fault: None, errors };
        if analysis.errors.is_empty() {
            analysis.fault = analysis.solve().err();
            analysis.errors.extend(analysis.fault.iter().map(|fault| fault.word(&analysis.givens)));
        }
        analysis
    }

    fn solve(&mut self) -> Result<(), Fault> {
        let problem = &*self.problem.insert(problem::read(&self.givens)?);
        let solved = self.solved.insert(solver::solve(problem)?);
        solved.solution.warnings = warnings::review(&self.givens, problem, solved);
        solved.missing.clone().filter(|_| !problem.is_partial).map_or(Ok(()), Err)
    }

    /// All that could be read.
    pub fn givens(&self) -> &Givens {
        &self.givens
    }

    /// Each key that cannot be read, or else why [`solve`] would refuse. Empty if it would not.
    pub fn errors(&self) -> &[Error] {
        &self.errors
    }

    /// What [`solve`] would answer, without its steps.
    pub fn solution(&self) -> Option<&Solution> {
        self.known().filter(|_| self.errors.is_empty())
    }

    /// The answer; or where too little is given, whatever the givens fix.
    pub fn known(&self) -> Option<&Solution> {
        self.solved.as_ref().map(|solved| &*solved.solution)
    }

    /// The warnings on what is known. A likely slip of units is reported even where nothing is.
    pub fn warnings(&self) -> Vec<Warning> {
        self.known().map_or_else(|| warnings::slips(&self.givens), |solution| solution.warnings.clone())
    }

    /// The mode that is stated, or else the one that the givens imply.
    pub fn mode(&self) -> Mode {
        let whole = self.solved.as_ref().filter(|solved| solved.missing.is_none() && solved.hardware.is_some());
        let implied = whole.map(|solved| solved.mode).or(self.problem.as_ref().map(|problem| problem.mode));
        Mode::stated(&self.givens).or(implied).unwrap_or(Mode::Performance)
    }

    /// The arrangement that is named, or counterflow where none is needed.
    pub fn arrangement(&self) -> Option<Arrangement> {
        match &self.problem {
            Some(problem) => Some(problem.arrangement).filter(|_| !problem.lacks_arrangement),
            None => self.givens.arrangement().ok(),
        }
    }

    /// Whether the case is about ε, NTU and Cr alone, with no streams.
    pub fn is_dimensionless(&self) -> bool {
        self.problem.as_ref().is_some_and(|problem| problem.is_dimensionless)
    }

    /// None until Cr is known, and where there is no single one: with zones, or two streams that keep their temperatures.
    pub fn curve(&self) -> Option<Curve<'_>> {
        let problem = self.problem.as_ref()?;
        if let Some(Fault::Shortfall(fault)) = &self.fault {
            let relation = problem.model.at(fault.cr, fault.min_side);
            return Some(Curve { relation, effectiveness: Some(fault.shortfall.target) });
        }
        let solution = self.known()?;
        Some(Curve { relation: problem.relation(solution)?, effectiveness: solution.effectiveness })
    }

    /// The worked solution, as far as the answer goes.
    pub fn steps(&self) -> Vec<Worked> {
        let solved = self.problem.as_ref().zip(self.solved.as_ref());
        solved.map_or_else(Vec::new, |(problem, solved)| steps::write(&self.givens, problem, solved))
    }

    /// The exchanger’s dimensions, where they are given and possible, even if the case has no answer.
    pub fn dimensions(&self) -> Option<Dimensions> {
        let sized = self.solved.as_ref().and_then(|solved| solved.hardware.clone());
        let given = || {
            self.problem
                .as_ref()
                .map_or_else(|| problem::hardware_alone(&self.givens), |problem| problem.exchanger.hardware().cloned())
        };
        sized.or_else(given).map(|hardware| hardware.dimensions())
    }

    /// The temperatures along or across the exchanger. There are none for zones or a batch.
    pub fn profile(&self) -> Option<Profile> {
        let (problem, solved) = (self.problem.as_ref()?, self.solved.as_ref()?);
        let solution = &solved.solution;
        let is_steady = problem.batch_side().is_none() && !problem.has_zones() && solution.zones.is_none();
        let ua_factor = solved.requirement.as_ref().map_or(1.0, |requirement| requirement.ua_factor());
        (is_steady && solution.f.is_some()).then(|| inside(problem, solution, ua_factor))
    }

    /// The temperatures against the heat passed, for a case with zones or with a specific heat that varies enough to
    /// matter. It has the ends of each zone, and points between them where local properties stand. It is there even if
    /// the temperatures cross and the case is refused.
    pub fn heat_curve(&self) -> Option<Vec<HeatPoint>> {
        match &self.fault {
            Some(Fault::Reach(ReachFault::Cross { curve, .. })) => Some(curve.clone()),
            _ => self.solved.as_ref()?.heat_curve.clone(),
        }
    }

    /// For a batch, its temperatures from start to end.
    pub fn history(&self) -> Option<Vec<Moment>> {
        const INTERVALS: u32 = 48;
        let solved = self.solved.as_ref()?;
        let (batch, time) = solved.batch.as_ref().zip(solved.solution.time)?;
        Some((0..=INTERVALS).map(|step| batch.at(time * f64::from(step) / f64::from(INTERVALS))).collect())
    }
}
