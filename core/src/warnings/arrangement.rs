//! How well the arrangement suits its job.

use crate::arrangement::{Arrangement, GOOD_F};
use crate::error::{Warning, WarningCode};
use crate::model::Requirement;
use crate::problem::{Mode, Problem};
use crate::refusal::more_shells;
use crate::relations::Transfer;
use crate::solve::{Rule, Solved};
use crate::text::significant;

/// Below this F, the area climbs steeply with any small change of the temperatures.
const LOW_F: f64 = 0.75;
const NEAR_LIMIT: f64 = 0.02;
/// A second answer beyond this is not worth a word.
const LARGEST_LIKELY_NTU: f64 = 20.0;

pub(super) fn review(problem: &Problem, solved: &Solved) -> Vec<Warning> {
    let (solution, mut warnings) = (&solved.solution, Vec::new());
    let (Some(relation), Some(ntu), Some(effectiveness), Some(f)) =
        (problem.relation(solution), solution.ntu, solution.effectiveness, solution.f)
    else {
        return warnings;
    };
    // The relation knows nothing of a specific heat that varies.
    let ntu = ntu / solved.requirement.as_ref().map_or(1.0, Requirement::ua_factor);
    let in_one_shell = relation.share_of_one_unit(Transfer::of(effectiveness)).effectiveness;
    if matches!(problem.arrangement, Arrangement::ShellAndTube(_))
        && !relation.has_plain_lmtd()
        && in_one_shell * (1.0 + relation.cr) > 1.0 + 1e-9
    {
        let message = "The temperatures cross: the cold stream leaves a shell warmer than the hot one does, so part of the area does little or works backwards.";
        warnings.push(Warning::new(WarningCode::TemperatureCross, message));
    }
    if f < LOW_F {
        let shells = problem.arrangement.shells_for_good_f(&relation, effectiveness);
        let advice = match shells {
            Some(shells) => format!("{shells} shells in series would do the same with F ≥ {GOOD_F}."),
            None => "An arrangement nearer to counterflow would do the same with less.".into(),
        };
        let message = format!("F is {}, below {LOW_F}: the area is poorly used. {advice}", significant(f, 3));
        let remedy = shells.filter(|_| solved.mode == Mode::Design).map(more_shells);
        warnings.push(Warning { remedy, ..Warning::new(WarningCode::LowF, message) });
    }
    if solved.rules.contains(&Rule::DutyFromLmtd)
        && relation.effectiveness(LARGEST_LIKELY_NTU.max(ntu)) < effectiveness * (1.0 - 1e-9)
    {
        let message =
            "Smaller flows, which put this exchanger past its peak, give these temperatures too. The larger are shown.";
        warnings.push(Warning::new(WarningCode::SecondSolution, message));
    }
    if problem.ratios.ntu.is_some() || (solved.mode == Mode::Performance && !problem.is_dimensionless) {
        let peak = relation.limit().peak_ntu.filter(|&peak| peak < ntu);
        if peak.is_some() || relation.effectiveness(1.01 * ntu) < effectiveness * (1.0 - 1e-10) {
            let best = peak.map(|peak| format!(" ε peaks at NTU = {}.", significant(peak, 3))).unwrap_or_default();
            let message = format!("This exchanger is past its peak: more area would lower the duty.{best}");
            warnings.push(Warning::new(WarningCode::PastPeak, message));
        }
    } else if problem.mode != Mode::Measured {
        let limit = relation.highest_effectiveness();
        if effectiveness >= (1.0 - NEAR_LIMIT) * limit {
            let limit = significant(limit, 4);
            let message = format!(
                "The target is within 2 % of this arrangement’s limit, ε = {limit}. A small change in it moves the area a long way."
            );
            warnings.push(Warning::new(WarningCode::NearLimit, message));
        }
    }
    warnings
}
