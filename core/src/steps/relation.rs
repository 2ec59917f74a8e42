//! The steps between NTU and ε, and the LMTD with its correction factor.

use crate::arrangement::Arrangement;
use crate::problem::Problem;
use crate::relations::{Relation, Textbook, Transfer};
use crate::sheet::Sheet;
use crate::solution::Solution;
use crate::units::Kind;

/// So near 1 that the Cr = 1 form gives every printed digit, and the general form none.
fn is_balanced(relation: &Relation) -> bool {
    relation.cr > 1.0 - 1e-9
}

fn title(problem: &Problem, relation: &Relation, finding: &str) -> String {
    match relation.textbook() {
        Some(Textbook::OneStream) => format!("{finding}: any arrangement, at Cr = 0"),
        Some(Textbook::Counterflow) if is_balanced(relation) => format!("{finding}: counterflow, at Cr = 1"),
        _ => format!("{finding}: {}", problem.arrangement.label()),
    }
}

/// Opens the step, and gives the names of one unit's ε and NTU.
fn begin(
    sheet: &mut Sheet,
    problem: &Problem,
    relation: &Relation,
    solution: &Solution,
    finding: &str,
) -> [&'static str; 2] {
    sheet.step(&title(problem, relation, finding));
    let is_named_counterflow = problem.arrangement == Arrangement::Counterflow;
    match relation.textbook() {
        Some(Textbook::Shell) => {
            sheet.set("S", Some((1.0 + relation.cr * relation.cr).sqrt()), Kind::Number);
            sheet.derive("S", "sqrt(1 + C_r^2)")
        }
        Some(Textbook::Counterflow) if !is_named_counterflow => sheet.note("This arrangement is pure counterflow."),
        Some(Textbook::MinMixed) => sheet.note("The mixed stream is Cmin."),
        Some(Textbook::MaxMixed) => sheet.note("The mixed stream is Cmax."),
        _ => sheet,
    };
    if relation.units == 1.0 || relation.has_plain_lmtd() {
        return ["ε", "NTU"];
    }
    let each = solution.ntu.map(|ntu| ntu / relation.units);
    sheet.set("n", Some(relation.units), Kind::Number);
    sheet.set("NTU_1", each, Kind::Number);
    sheet.set("ε_1", each.map(|each| relation.in_series(1).effectiveness(each)), Kind::Number);
    let whole = Transfer::of(solution.effectiveness.unwrap_or(0.0));
    let ratio = (whole.counterflow_ntu(relation.cr) * (1.0 - relation.cr) / relation.units).exp();
    sheet.set("X", Some(ratio).filter(|ratio| ratio.is_finite()), Kind::Number);
    sheet.note("The subscript 1 is for one of the n shells.");
    ["ε_1", "NTU_1"]
}

fn model_note(relation: &Relation) -> &'static str {
    match relation.textbook() {
        Some(Textbook::Unmixed) => "There is no closed form: the exact series is summed numerically.",
        _ => "Found numerically, from the energy balance over every pass.",
    }
}

pub(super) fn effectiveness(sheet: &mut Sheet, problem: &Problem, relation: &Relation, solution: &Solution) {
    let [effectiveness, ntu] = begin(sheet, problem, relation, solution, "Effectiveness");
    let is_series = ntu != "NTU";
    if is_series {
        sheet.derive(ntu, "NTU / n");
    }
    match relation.textbook().and_then(|textbook| textbook.printed_effectiveness(is_balanced(relation))) {
        Some(formula) => sheet.derive(effectiveness, &formula.replace("NTU", ntu)),
        None => sheet.note(model_note(relation)).state(effectiveness, None),
    };
    if is_series && is_balanced(relation) {
        sheet.derive("ε", "n * ε_1 / (1 + (n - 1) * ε_1)");
    } else if is_series {
        sheet.derive("X", "(1 - ε_1 * C_r) / (1 - ε_1)").derive("ε", "(X^n - 1) / (X^n - C_r)");
    }
    if !sheet.has_shown("ε") {
        sheet.state("ε", None);
    }
}

pub(super) fn ntu(sheet: &mut Sheet, problem: &Problem, relation: &Relation, solution: &Solution) {
    let [effectiveness, ntu] = begin(sheet, problem, relation, solution, "NTU");
    let is_series = ntu != "NTU";
    if is_series && is_balanced(relation) {
        sheet.derive(effectiveness, "ε / (n - (n - 1) * ε)");
    } else if is_series {
        sheet.derive("X", "((1 - ε * C_r) / (1 - ε))^(1 / n)").derive(effectiveness, "(X - 1) / (X - C_r)");
    }
    let textbook = relation.textbook();
    match textbook.and_then(|textbook| textbook.printed_ntu(is_balanced(relation))) {
        Some(formula) => sheet.derive(ntu, &formula.replace('ε', effectiveness)),
        None => {
            sheet.note("Found numerically: the smallest NTU that gives this ε.").state(ntu, None);
            match textbook.and_then(|textbook| textbook.printed_effectiveness(false)) {
                Some(formula) => sheet.note("Putting it back gives ε.").derive("ε", formula),
                None => sheet,
            }
        }
    };
    if is_series {
        sheet.derive("NTU", "n * NTU_1");
    }
}

pub(super) fn lmtd(sheet: &mut Sheet, problem: &Problem, solution: &Solution) {
    let (first, second) = match problem.arrangement {
        Arrangement::Parallel => ("T_h,in - T_c,in", "T_h,out - T_c,out"),
        _ => ("T_h,in - T_c,out", "T_h,out - T_c,in"),
    };
    sheet.step("Log-mean temperature difference").derive("ΔT_1", first).derive("ΔT_2", second);
    match solution.delta_t1.zip(solution.delta_t2) {
        Some((first, second)) if (first - second).abs() <= 1e-7 * first => {
            sheet.note("The two ends are equal, so their mean is the same.").derive("LMTD", "ΔT_1")
        }
        _ => sheet.derive("LMTD", "(ΔT_1 - ΔT_2) / ln(ΔT_1 / ΔT_2)"),
    };
    let Some(relation) =
        problem.relation(solution).filter(|relation| !relation.has_plain_lmtd() && solution.ntu > Some(0.0))
    else {
        sheet.note("It needs no correction here: F = 1.");
        return;
    };
    sheet.step("Correction factor").note("F compares the NTU that counterflow would need with the real one.");
    if solution.duty > Some(0.0) {
        sheet
            .derive("P", "(T_c,out - T_c,in) / (T_h,in - T_c,in)")
            .derive("R", "(T_h,in - T_h,out) / (T_c,out - T_c,in)");
    }
    sheet.derive("NTU_cf", Textbook::Counterflow.printed_ntu(is_balanced(&relation)).unwrap_or_default());
    sheet.derive("F", "NTU_cf / NTU");
}
