//! Where an exchanger works on its curve, and the results that follow from that alone.

use crate::arrangement::Arrangement;
use crate::key::Key;
use crate::problem::Problem;
use crate::refusal::{Fault, GivenFault, OutOfReach, ReachFault};
use crate::relations::{MAX_NTU, Relation, Transfer};
use crate::side::{Pair, Side};
use crate::solution::Solution;

pub(super) fn checked_ntu(ntu: f64, key: Key) -> Result<f64, ReachFault> {
    if ntu <= MAX_NTU * (1.0 + 1e-12) { Ok(ntu.min(MAX_NTU)) } else { Err(ReachFault::NtuTooLarge { key, ntu }) }
}

pub(super) fn check_span(span: f64, key: Key) -> Result<(), ReachFault> {
    if span > 0.0 { Ok(()) } else { Err(ReachFault::NoSpan(key)) }
}

/// A point on an ε–NTU curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Operation<'a> {
    relation: Relation<'a>,
    pub ntu: f64,
    pub transfer: Transfer,
}

impl<'a> Operation<'a> {
    pub fn rated(relation: Relation<'a>, ntu: f64) -> Self {
        Operation { relation, ntu, transfer: relation.transfer(ntu) }
    }

    /// `key` is the given that asks for this ε.
    pub fn sized(
        arrangement: Arrangement,
        relation: Relation<'a>,
        target: f64,
        key: Key,
    ) -> Result<Self, Box<OutOfReach>> {
        // Two ends that meet need an infinite exchanger; rounding must not bring them back within reach.
        let meeting = if arrangement == Arrangement::Parallel { 1.0 / (1.0 + relation.cr) } else { 1.0 };
        let target = if (target / meeting - 1.0).abs() < 1e-14 { meeting * (1.0 + f64::EPSILON) } else { target };
        let ntu = relation.ntu(target).ok_or_else(|| OutOfReach::new(key, arrangement, &relation, target))?;
        Ok(Operation { relation, ntu, transfer: Transfer::of(target) })
    }

    /// From each stream's change of temperature and the difference of the inlets.
    pub fn from_temperatures(problem: &'a Problem, changes: Pair<f64>, span: f64) -> Result<Self, Fault> {
        let min_side = changes.larger_side();
        if changes.max() == 0.0 {
            let side = if problem.streams.hot.holds_temperature() { Side::Cold } else { Side::Hot };
            return Err(GivenFault::NoChange(side).into());
        }
        check_span(span, min_side.keys().outlet)?;
        let relation = problem.model.at(changes.min() / changes.max(), min_side);
        Ok(Operation::sized(problem.arrangement, relation, changes.max() / span, min_side.keys().outlet)?)
    }

    /// The dimensionless results, and with the inlets' difference and the arrangement, the LMTD's.
    pub fn solution(&self, ends: Option<(f64, Arrangement)>) -> Box<Solution> {
        let Operation { relation: Relation { cr, min_side, .. }, ntu, transfer } = *self;
        let (effectiveness, f) = (transfer.effectiveness, self.relation.f(ntu, transfer));
        let mut solution = Box::<Solution>::default();
        solution.effectiveness = Some(effectiveness);
        solution.ntu = Some(ntu);
        solution.cr = Some(cr);
        solution.min_side = Some(min_side);
        solution.f = Some(f);
        solution.p = Some(min_side.pick(effectiveness * cr, effectiveness));
        solution.r = Some(min_side.pick(1.0 / cr, cr)).filter(|r| r.is_finite());
        if let Some((span, arrangement)) = ends {
            // From the shortfall, not by subtracting temperatures: these stay right when an end pinches.
            let narrow = transfer.ln_shortfall.exp();
            let wide = narrow + (1.0 - cr) * effectiveness;
            let (first, second) = match arrangement {
                Arrangement::Parallel => (1.0, (-ntu * (1.0 + cr)).exp()),
                _ => min_side.pick((wide, narrow), (narrow, wide)),
            };
            (solution.delta_t1, solution.delta_t2) = (Some(span * first), Some(span * second));
            solution.approach = Some(span * first.min(second));
            solution.lmtd = Some(if ntu > 0.0 { span * (effectiveness / (f * ntu)) } else { span });
        }
        solution
    }
}

/// The results when both streams keep their temperatures, so that the difference is the same everywhere.
pub(super) fn at_constant_difference(span: f64) -> Solution {
    let span = Some(span);
    Solution { lmtd: span, delta_t1: span, delta_t2: span, approach: span, f: Some(1.0), ..Solution::default() }
}
