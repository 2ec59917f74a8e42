//! The steps for a stirred batch.

use super::relation;
use super::writer::Writer;
use crate::problem::Mode;
use crate::sheet::for_side;
use crate::solve::BatchHistory;
use crate::units::Kind;

const CONDUCTANCE: &str = "Heat for each degree";

impl Writer<'_> {
    pub fn batch(&mut self, batch: &BatchHistory) {
        let side = batch.side;
        let of_batch = |formula: &str| for_side(formula, side);
        self.sheet.set("K", Some(batch.conductance), Kind::Conductance);
        self.sheet.set("T_start", Some(batch.start), Kind::Temperature);
        self.sheet.set("T_end", self.solution.stream(side).outlet, Kind::Temperature);
        // A stream that changes phase draws the batch towards the temperature at which it leaves.
        let source = if self.solution.zones.is_some() { "T_@,out" } else { "T_@,in" };
        let approach = format!("ln(({source} - T_start) / ({source} - T_end))");
        let (has_end, has_time) = (self.problem.streams[side].outlet.is_some(), self.problem.targets.time.is_some());
        if let Some(zones) = &self.solution.zones {
            self.sheet.step(CONDUCTANCE).note("K is the duty for each degree between the batch and the other stream’s outlet. The zones are those at the batch’s mean temperature.").state("K", None);
            self.zones(zones);
        } else if self.solved.mode == Mode::Performance {
            self.batch_conductance();
        }
        match (has_end, has_time, self.solved.mode) {
            (true, false, Mode::Performance) => {
                self.for_side("Time", side, "τ", &format!("M_# * c_p,# / K * {approach}"));
            }
            (false, _, Mode::Performance) => {
                self.for_side(
                    "End temperature",
                    side,
                    "T_end",
                    &format!("{source} + (T_start - {source}) * exp(-(K * τ) / (M_# * c_p,#))"),
                );
            }
            _ => self.for_side(CONDUCTANCE, side, "K", &format!("M_# * c_p,# / τ * {approach}")),
        }
        self.sheet.note("The tank is well stirred and loses no heat.");
        if self.solved.mode == Mode::Design && self.solution.zones.is_none() {
            self.batch_size();
        }
        let change = side.pick("(T_start - T_end)", "(T_end - T_start)");
        self.sheet
            .step("Heat, and the mean duty")
            .derive("E", &of_batch(&format!("M_# * c_p,# * {change}")))
            .derive("Q", "E / τ");
    }

    /// K is the duty for each degree between the batch and the other stream’s inlet.
    fn batch_conductance(&mut self) {
        self.rate();
        let formula = if self.solution.cr.is_some() { "ε * C_min" } else { "UA" };
        self.sheet
            .step(CONDUCTANCE)
            .note("K is the duty for each degree between the batch and the other inlet.")
            .derive("K", formula);
    }

    fn batch_size(&mut self) {
        let Some(curve) = self.problem.relation(self.solution) else {
            self.sheet.step("Size of the exchanger").derive("UA", "K");
            return;
        };
        self.capacity_ratio();
        self.sheet.step("Effectiveness").derive("ε", "K / C_min");
        relation::ntu(&mut self.sheet, self.problem, &curve, self.solution);
        self.sheet.step("Size of the exchanger").derive("UA", "NTU * C_min");
    }
}
