//! The rules that the solver applied, retold.

use super::relation;
use super::writer::{SPAN, Writer, change};
use crate::arrangement::Arrangement;
use crate::problem::Mode;
use crate::sheet::for_side;
use crate::side::{Pair, Side};
use crate::solve::{End, Rule, Target, Unknown};

fn temperature(side: Side, end: End) -> String {
    for_side(if end == End::Inlet { "T_#,in" } else { "T_#,out" }, side)
}

impl Writer<'_> {
    pub fn retell(&mut self, rule: Rule) {
        match rule {
            Rule::Rate => self.rate(),
            Rule::DutyFromBalance(side) => {
                self.for_side("Heat duty", side, "Q", &format!("C_# * {}", self.change(side)));
            }
            Rule::DutyFromLatentHeat(side) => self.for_side("Heat duty", side, "Q", "ṁ_# * h_fg,#"),
            Rule::DutyFromDifference(target, ends) => self.duty_from_difference(target, ends),
            Rule::DutyFromApproach(target) => {
                let formula =
                    format!("ΔT_min / ({} - ({}))", self.resistance(target), self.resistance(Target::Approach));
                self.sheet.step("Heat duty").derive("Q", &formula);
            }
            Rule::DutyFromLmtd => {
                self.ntu_from_temperatures();
                let side = self.solution.min_side.unwrap_or(Side::Hot);
                self.for_side("Heat duty", side, "Q", &format!("UA / NTU * {}", change(side)));
            }
            Rule::CapacityFromBalance(side) => {
                self.for_side("Capacity rates", side, "C_#", &format!("Q / {}", self.change(side)));
            }
            Rule::CapacityFromRatio(side) if self.solution.min_side == Some(side) => {
                self.for_side("Capacity rates", side, "C_#", "C_r * C_@");
            }
            Rule::CapacityFromRatio(side) => self.for_side("Capacity rates", side, "C_#", "C_@ / C_r"),
            Rule::CapacityFromNtu(side) => self.for_side("Capacity rates", side, "C_#", "UA / NTU"),
            Rule::TemperatureFromChange(side, end) => self.end_from_change(side, end == End::Outlet),
            Rule::ChangeFromRatio(side) => {
                let operator = if self.solution.min_side == Some(side) { '/' } else { '*' };
                self.for_side("Changes of temperature", side, "ΔT_#", &format!("ΔT_@ {operator} C_r"));
            }
            Rule::ChangeFromEffectiveness(side, _) => {
                if self.problem.ratios.ntu.is_some() {
                    self.rate();
                }
                self.for_side("Changes of temperature", side, "ΔT_#", &format!("ε * {SPAN}"));
            }
            Rule::Search(unknown, _) => {
                let (title, symbol) = match unknown {
                    Unknown::Capacity(side) => ("The unknown capacity rate", for_side("C_#", side)),
                    Unknown::Saturation(side) => ("The unknown saturation temperature", for_side("T_#,sat", side)),
                    Unknown::Inlet(side) => ("The unknown inlet", for_side("T_#,in", side)),
                    Unknown::Duty => ("The unknown duty", "Q".into()),
                };
                self.sheet.step(title);
                self.sheet.note("Found numerically: the value at which the steps below meet the target.");
                self.sheet.state(&symbol, None);
            }
            Rule::TemperatureFromBalance(side, End::Outlet) => {
                self.for_side(
                    "Outlet temperatures",
                    side,
                    "T_#,out",
                    side.pick("T_h,in - Q / C_h", "T_c,in + Q / C_c"),
                );
            }
            Rule::TemperatureFromBalance(side, End::Inlet) => {
                self.for_side("Inlet temperature", side, "T_#,in", side.pick("T_h,out + Q / C_h", "T_c,out - Q / C_c"));
            }
            Rule::InletFromDuty(side, target) => {
                let (sign, offset) = (side.pick('+', '-'), if target == Target::Approach { "ΔT_min + " } else { "" });
                let gap = self.resistance(target).replace("1 /", "Q /");
                self.for_side("Inlet temperature", side, "T_#,in", &format!("T_@,in {sign} ({offset}{gap})"));
            }
            Rule::OutletFromTarget(side, target) => {
                let formula = match (target, self.problem.arrangement) {
                    (Target::Approach, Arrangement::Parallel) => format!("T_@,out {} ΔT_min", side.pick('+', '-')),
                    (Target::Approach, _) => format!("T_@,in {} ΔT_min", side.pick('+', '-')),
                    _ => format!("T_#,in {} ε * {SPAN}", side.pick('-', '+')),
                };
                self.for_side("Outlet temperatures", side, "T_#,out", &formula);
            }
        }
    }

    /// A stream’s change of temperature, by its ends unless only its size is given.
    fn change(&self, side: Side) -> &'static str {
        let is_bare = self.problem.streams[side].change.is_some() || self.sheet.has_shown(&for_side("ΔT_#", side));
        if is_bare { "ΔT_#" } else { change(side) }
    }

    /// The inlets' difference for each unit of duty, by one target.
    fn resistance(&mut self, target: Target) -> &'static str {
        self.capacity_ratio();
        match target {
            _ if self.solution.cr.is_none() => "1 / UA",
            Target::Approach if self.problem.arrangement == Arrangement::Parallel && self.solution.cr > Some(0.0) => {
                "1 / C_h + 1 / C_c"
            }
            Target::Approach => "1 / C_min",
            _ => "1 / (ε * C_min)",
        }
    }

    fn duty_from_difference(&mut self, target: Target, ends: Pair<End>) {
        let mut resistance = self.resistance(target).to_string();
        let is_between_inlets = ends == Pair { hot: End::Inlet, cold: End::Inlet };
        if is_between_inlets && target != Target::Approach && self.solution.cr.is_some() {
            self.sheet.step("Heat duty").derive("Q_max", &format!("C_min * {SPAN}")).derive("Q", "ε * Q_max");
            return;
        }
        for side in Side::BOTH.into_iter().filter(|&side| ends[side] == End::Outlet) {
            resistance += &for_side(" - 1 / C_#", side);
        }
        let offset = if target == Target::Approach { " - ΔT_min" } else { "" };
        let drive = format!("({} - {}{offset})", temperature(Side::Hot, ends.hot), temperature(Side::Cold, ends.cold));
        let formula = match resistance.strip_prefix("1 / ").filter(|single| !single.contains('/')) {
            Some(conductance) => format!("{conductance} * {drive}"),
            None => format!("{drive} / ({resistance})"),
        };
        self.sheet.step("Heat duty").derive("Q", &formula);
    }

    pub fn capacity_ratio(&mut self) {
        let Some(side) = self.solution.min_side.filter(|_| !self.sheet.has_shown("C_r")) else { return };
        self.for_side("Capacity ratio", side, "C_min", "C_#");
        if self.solution.cr == Some(0.0) {
            self.sheet
                .note("A stream that keeps its temperature acts as an infinite capacity rate.")
                .state("C_r", None);
        } else {
            let smaller = format!("The {} stream has the smaller capacity rate.", side.name());
            self.sheet.note(if self.solution.cr == Some(1.0) { "The two capacity rates are equal." } else { &smaller });
            self.sheet.derive("C_r", &for_side("C_min / C_@", side));
        }
    }

    pub fn rate(&mut self) {
        let Some(curve) =
            self.problem.relation(self.solution).filter(|_| !self.sheet.has_shown("NTU") && !self.sheet.has_shown("ε"))
        else {
            return;
        };
        self.capacity_ratio();
        if self.solution.ntu.is_none() {
            return;
        }
        match self.problem.ratios.ntu {
            Some(_) if self.solved.mode == Mode::Design => {
                self.sheet.step("Size of the exchanger").derive("UA", "NTU * C_min")
            }
            _ => self.sheet.step("Number of transfer units").derive("NTU", "UA / C_min"),
        };
        relation::effectiveness(&mut self.sheet, self.problem, &curve, self.solution);
    }

    pub fn find_ua(&mut self) {
        let Some(curve) = self.problem.relation(self.solution) else {
            self.sheet.step("Size of the exchanger").derive("UA", &format!("Q / {SPAN}"));
            return;
        };
        if self.solution.max_duty.is_none() && self.solution.hot.outlet.and(self.solution.cold.outlet).is_some() {
            return self.ntu_from_temperatures();
        }
        self.capacity_ratio();
        if !self.sheet.has_shown("Q_max") {
            self.sheet.step("Effectiveness").derive("Q_max", &format!("C_min * {SPAN}")).derive("ε", "Q / Q_max");
        }
        if self.solution.ntu.is_some() {
            relation::ntu(&mut self.sheet, self.problem, &curve, self.solution);
        }
        self.sheet.step("Size of the exchanger").derive("UA", "NTU * C_min");
    }

    pub fn ntu_from_temperatures(&mut self) {
        let Some(curve) = self.problem.relation(self.solution) else { return };
        let (larger, smaller) = (change(curve.min_side), change(curve.min_side.other()));
        self.sheet.step("Effectiveness, from the temperatures");
        self.sheet.note(&format!("The {} stream changes more, so it is Cmin.", curve.min_side.name()));
        self.sheet.derive("ε", &format!("{larger} / {SPAN}")).derive("C_r", &format!("{smaller} / {larger}"));
        relation::ntu(&mut self.sheet, self.problem, &curve, self.solution);
    }

    pub fn lmtd(&mut self) {
        if self.solution.lmtd.is_some() && !self.sheet.has_shown("LMTD") {
            relation::lmtd(&mut self.sheet, self.problem, self.solution);
        }
    }
}
