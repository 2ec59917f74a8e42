//! The order of the worked solution, which is the order in which the solver found things.

use super::writer::Writer;
use super::{local, relation, symbols};
use crate::case::Givens;
use crate::model::PropertyBasis;
use crate::problem::{Mode, Problem};
use crate::sheet::{Sheet, Worked};
use crate::solve::{Rule, Solved, Unknown, solve, textbook_rules};

/// Where local properties stand, the textbook's calculation comes first, whole, and then the correction.
pub(crate) fn write(givens: &Givens, problem: &Problem, solved: &Solved) -> Vec<Worked> {
    let mut sheet = Sheet::new(givens.system());
    if solved.is_local() {
        let by_means = Problem { basis: PropertyBasis::Mean, ..problem.clone() };
        // The textbook may have no answer, as when the givens agree only by local properties.
        if let Some(textbook) = solve(&by_means).ok().filter(|textbook| textbook.missing.is_none()) {
            sheet = write_textbook(sheet, givens, &by_means, &textbook);
        }
        local::write(&mut sheet, problem, solved);
    } else {
        sheet = write_textbook(sheet, givens, problem, solved);
    }
    sheet.step("").steps.pop();
    sheet.steps
}

fn write_textbook(sheet: Sheet, givens: &Givens, problem: &Problem, solved: &Solved) -> Sheet {
    let (solution, simpler) = (&solved.solution, textbook_rules(problem, solved));
    let rules = simpler.as_deref().unwrap_or(&solved.rules);
    let mut writer = Writer { sheet, givens, problem, rules, solved, solution };
    symbols::fill_givens(&mut writer.sheet, givens, problem.exchanger.correction.is_some());
    symbols::fill_results(&mut writer.sheet, solution);
    match problem.relation(solution).filter(|_| problem.is_dimensionless) {
        Some(_) if solution.ntu.is_none() => {}
        Some(curve) if rules.is_empty() => relation::ntu(&mut writer.sheet, problem, &curve, solution),
        Some(curve) => relation::effectiveness(&mut writer.sheet, problem, &curve, solution),
        None => writer.whole(),
    }
    writer.sheet
}

impl Writer<'_> {
    fn whole(&mut self) {
        let (solved, is_measured) = (self.solved, self.solved.mode == Mode::Measured);
        self.conversions();
        self.streams();
        // With zones, the zones' own steps tell the balances.
        let is_told = |rule: &Rule| self.solution.zones.is_none() || matches!(rule, Rule::Search(..));
        let rules: Vec<Rule> = self.rules.iter().copied().filter(is_told).collect();
        // A U that depends on the flows waits until they are known.
        let finds_flow = |rule: &Rule| {
            matches!(
                rule,
                Rule::CapacityFromBalance(_) | Rule::Search(Unknown::Capacity(_), _) | Rule::CapacityFromRatio(_)
            )
        };
        let last_flow = rules.iter().rposition(finds_flow).filter(|_| self.problem.exchanger.depends_on_flows());
        let (before, after) = rules.split_at(last_flow.map_or(0, |last| last + 1));
        if !before.is_empty() {
            before.iter().for_each(|&rule| self.retell(rule));
            self.flows();
        }
        self.surface();
        after.iter().for_each(|&rule| self.retell(rule));
        if is_measured {
            self.measure();
        }
        match (&solved.batch, &self.solution.zones) {
            (Some(batch), _) => self.batch(batch),
            (None, Some(zones)) => self.zones(zones),
            _ if is_measured || self.problem.batch_side().is_some() || self.problem.has_zones() => {}
            _ if solved.mode == Mode::Performance || self.problem.ratios.ntu.is_some() => self.rate(),
            _ => self.find_ua(),
        }
        self.flows();
        self.size();
        if self.problem.mode == Mode::Measured {
            self.compare_with_clean();
        }
        if self.problem.batch_side().is_none() {
            self.lmtd();
            self.sheet.step("Cross-check").derive("Q", "UA * F * LMTD");
        }
    }
}
