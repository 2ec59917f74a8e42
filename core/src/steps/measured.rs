//! The steps of Measured mode.

use super::writer::{Writer, change};
use crate::key::Key;
use crate::sheet::for_side;
use crate::side::Side;
use crate::solve::Rule;

impl Writer<'_> {
    pub fn measure(&mut self) {
        let solution = self.solution;
        let measured: Vec<Side> = Side::BOTH.into_iter().filter(|&side| solution.stream(side).duty.is_some()).collect();
        for &side in &measured {
            let formula = if self.problem.streams[side].holds_temperature() {
                "ṁ_# * h_fg,#".into()
            } else {
                format!("C_# * {}", change(side))
            };
            match self.problem.streams[side].has_zones() {
                true => {
                    _ = self
                        .sheet
                        .step("Heat duty")
                        .note("A flow times its change of enthalpy.")
                        .state(&for_side("Q_#", side), None);
                }
                false => self.for_side("Heat duty", side, "Q_#", &formula),
            }
        }
        match measured.iter().find(|&&side| solution.stream(side).duty == solution.duty) {
            Some(&side) => self.sheet.derive("Q", &for_side("Q_#", side)),
            None => self.sheet.derive("Q", "(Q_h + Q_c) / 2"),
        };
        self.sheet.step("Heat balance").derive("imbalance", "(Q_h - Q_c) / ((Q_h + Q_c) / 2)");
        if solution.zones.is_some() {
            return;
        }
        for side in Side::BOTH.into_iter().filter(|side| !measured.contains(side)) {
            self.retell(Rule::CapacityFromBalance(side));
        }
        self.ntu_from_temperatures();
        self.lmtd();
        self.sheet.step("Size of the exchanger").derive("UA", "Q / (F * LMTD)");
    }

    pub fn compare_with_clean(&mut self) {
        self.sheet.step("Fouling");
        if self.givens.has(Key::CleanUa) {
            self.sheet.derive("cleanliness", "UA / UA_clean").derive("U_clean", "UA_clean / A");
        } else {
            self.sheet.derive("cleanliness", "U / U_clean");
        }
        self.sheet.derive("R_f", "1 / U - 1 / U_clean");
        self.sheet
            .step("If it were clean")
            .note("Rated as in Performance, with the clean UA and the measured flows and inlets.");
        self.sheet.state("ε_clean", None).state("Q_clean", None);
        self.sheet
            .step("Uncertainty")
            .note("Found numerically: each instrument’s effect, added as a root sum of squares.");
        self.sheet.state("δQ", None).state("δUA", None).state("δU", None).state("δR_f", None);
    }
}
