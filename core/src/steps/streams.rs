//! The steps for the streams themselves: units, properties and flows.

use super::symbols;
use super::writer::Writer;
use crate::sheet::{Printed, for_side};
use crate::side::Side;
use crate::stream::{Amount, Substance};
use crate::text::significant;
use crate::units::{Kind, Unit};

impl Writer<'_> {
    pub fn conversions(&mut self) {
        self.sheet.step("Convert to one set of units");
        for key in self.givens.keys().filter(|key| key.kind() != Kind::Share) {
            let symbol = symbols::of_given(self.givens, key, self.problem.exchanger.correction.is_some());
            let Some((symbol, given)) = symbol.zip(self.givens.quantity(key)) else { continue };
            let coherent = Unit::named(given.unit.kind.coherent_symbol(self.givens.system()), given.unit.kind);
            if let Some(unit) = given.unit.symbol("").filter(|_| !given.unit.is_same(coherent)) {
                self.sheet
                    .state(&symbol, Some(Printed { number: significant(given.unit.express(given.value), 10), unit }));
            }
        }
    }

    pub fn streams(&mut self) {
        for side in Side::BOTH {
            let keys = side.keys();
            match (self.givens.has(keys.inlet), self.givens.has(keys.outlet)) {
                _ if !self.givens.has(keys.change) || self.problem.streams[side].holds_temperature() => {}
                (true, false) => self.end_from_change(side, true),
                (false, true) => self.end_from_change(side, false),
                _ => {}
            }
        }
        Side::BOTH.into_iter().for_each(|side| self.properties(side));
        Side::BOTH.into_iter().for_each(|side| self.mass_flow(side));
        for side in Side::BOTH {
            self.capacity_rate(side);
        }
    }

    fn capacity_rate(&mut self, side: Side) {
        let (given, found) = (&self.problem.streams[side], self.solution.stream(side));
        if !self.has_flow_and_cp(side) {
            return;
        } else if given.batch.is_none() || !given.is_named() {
            return self.for_side("Capacity rates", side, "C_#", "ṁ_# * c_p,#");
        }
        let (symbol, cp) =
            (for_side("c_p,#,x", side), found.capacity_rate.zip(found.flow).map(|(rate, flow)| rate / flow));
        self.sheet.set(&symbol, cp, Kind::SpecificHeat);
        self.sheet
            .step("Capacity rates")
            .note("In the exchanger, the batch has the specific heat of the temperatures there.");
        self.sheet.state(&symbol, None);
        self.for_side("Capacity rates", side, "C_#", "ṁ_# * c_p,#,x");
    }

    pub fn end_from_change(&mut self, side: Side, is_outlet: bool) {
        match is_outlet {
            true => self.for_side("Outlet temperatures", side, "T_#,out", side.pick("T_h,in - ΔT_h", "T_c,in + ΔT_c")),
            false => self.for_side("Inlet temperature", side, "T_#,in", side.pick("T_h,out + ΔT_h", "T_c,out - ΔT_c")),
        }
    }

    fn properties(&mut self, side: Side) {
        let (given, keys) = (&self.problem.streams[side], side.keys());
        let symbol = |symbol: &str| for_side(symbol, side);
        match &given.substance {
            Substance::PhaseChange(change) if change.fluid.is_some() => {
                let is_steam = change.fluid.is_some_and(|fluid| fluid.id == "steam");
                let saturation = if self.solution.zones.is_some() { "T_#,sat" } else { "T_#,in" };
                self.sheet.step("Fluid properties");
                self.sheet.note(if is_steam {
                    "Steam follows IAPWS-IF97."
                } else {
                    "A refrigerant follows fits to CoolProp."
                });
                self.sheet.state(&symbol(if self.givens.has(keys.pressure) { saturation } else { "p_#" }), None);
                self.sheet.state(&symbol("h_fg,#"), None);
            }
            Substance::Named(..) => {
                self.sheet
                    .step("Fluid properties")
                    .note("A specific heat is the mean between inlet and outlet, iterated with them.");
                self.sheet.state(&symbol("c_p,#"), None);
                let is_by_volume =
                    [given.flow, given.batch].iter().any(|amount| matches!(amount, Some(Amount::VolumeAtInlet(_))));
                if is_by_volume && !self.givens.has(keys.density) {
                    self.sheet.note("A density is that at the inlet.").state(&symbol("ρ_#"), None);
                }
            }
            _ => {}
        }
    }

    fn mass_flow(&mut self, side: Side) {
        let (given, stream) = (&self.problem.streams[side], self.solution.stream(side));
        let standard = self.givens.quantity(side.keys().flow).filter(|given| given.unit.kind == Kind::StandardFlow);
        match (given.flow, standard) {
            (Some(Amount::Mass(flow)), Some(standard)) => {
                self.sheet.set(&for_side("ρ_#,N", side), Some(flow / standard.value), Kind::Density);
                let volume = for_side("V_#,n", side);
                self.sheet.set(&volume, Some(standard.value), Kind::VolumeFlow);
                self.sheet.step("Mass flow").note("The gas’s volume and density are both taken at 0 °C and 1 atm.");
                self.sheet.state(&volume, None).state(&for_side("ρ_#,N", side), None);
                self.for_side("Mass flow", side, "ṁ_#", "ρ_#,N * V_#,n");
            }
            (Some(Amount::VolumeAtInlet(_)), _) => self.for_side("Mass flow", side, "ṁ_#", "ρ_# * V_#"),
            (Some(Amount::VolumeAtMean(volume)), _) => {
                let section = self.givens.number(side.keys().velocity).map(|velocity| volume / velocity);
                self.sheet.set("S_t", section, Kind::Area);
                self.sheet.set("n_p", self.problem.exchanger.tubing.passes, Kind::Number);
                self.sheet.set("ρ_m", stream.flow.map(|flow| flow / volume), Kind::Density);
                self.sheet.step("Mass flow").note("The density is that at the mean temperature.");
                match self.problem.exchanger.hardware() {
                    Some(_) => self.sheet.state("S_t", None),
                    None => self.sheet.derive("S_t", "π * D_i^2 / 4 * N / n_p"),
                };
                self.for_side("Mass flow", side, "ṁ_#", "ρ_m * v_# * S_t");
            }
            _ => {}
        }
        self.for_side("The batch", side, "M_#", "ρ_# * V_#,tank");
    }

    fn has_flow_and_cp(&self, side: Side) -> bool {
        let given = &self.problem.streams[side];
        given.flow.is_some() && (given.stated.cp.is_some() || self.givens.has(side.keys().fluid))
    }

    /// The flows that were not given, from the capacity rates and the duty.
    pub fn flows(&mut self) {
        for side in Side::BOTH {
            let given = &self.problem.streams[side];
            let (title, symbol, formula) = match (given.holds_temperature(), given.flow.is_some()) {
                _ if self.has_flow_and_cp(side) => continue,
                (true, true) => continue,
                (true, false) if self.solution.zones.is_some() => continue,
                (true, false) => ("Flows", "ṁ_#", "Q / h_fg,#"),
                (false, false) => ("Flows", "ṁ_#", "C_# / c_p,#"),
                (false, true) => ("Specific heat", "c_p,#", "C_# / ṁ_#"),
            };
            if !self.sheet.has_shown(&for_side(symbol, side)) {
                self.for_side(title, side, symbol, formula);
            }
        }
    }
}
