//! The steps for an exchanger with zones, zone by zone.

use super::hardware;
use super::symbols::fill_results;
use super::writer::{Writer, change};
use crate::sheet::for_side;
use crate::side::Side;
use crate::solution::{Regime, Zone, ZoneStream};
use crate::units::Kind;

fn regime_name(side: Side, regime: Regime) -> &'static str {
    match regime {
        Regime::Vapour => side.pick("desuperheating", "superheating"),
        Regime::TwoPhase => side.pick("condensing", "boiling"),
        Regime::Liquid => side.pick("subcooling", "preheating"),
    }
}

fn stream_in(zone: &Zone, side: Side) -> &ZoneStream {
    side.pick(&zone.hot, &zone.cold)
}

impl Writer<'_> {
    pub fn zones(&mut self, zones: &[Zone]) {
        for side in Side::BOTH.into_iter().filter(|&side| self.problem.streams[side].phase_change().is_some()) {
            if self.problem.streams[side].flow.is_none() {
                self.sheet
                    .step("Flows")
                    .note("It is the flow whose change of enthalpy carries the duty.")
                    .state(&for_side("ṁ_#", side), None);
            }
            self.sheet
                .step("Ends that are saturated")
                .state(&for_side("x_#,in", side), None)
                .state(&for_side("x_#,out", side), None);
        }
        let leading = Side::BOTH
            .into_iter()
            .find(|&side| self.problem.streams[side].phase_change().is_some())
            .unwrap_or(Side::Hot);
        for (index, zone) in zones.iter().enumerate() {
            self.zone_duty(index + 1, zone, leading);
        }
        let sum =
            |symbol: &str| (1..=zones.len()).map(|number| format!("{symbol}_{number}")).collect::<Vec<_>>().join(" + ");
        self.sheet.step("Heat in each zone").derive("Q", &sum("Q"));
        self.other_stream(leading.other());
        for (index, zone) in zones.iter().enumerate() {
            self.zone_size(index + 1, zone, leading);
            if let Some((dimensions, requirement)) = self.solved.hardware.as_ref().zip(self.solved.requirement.as_ref())
            {
                let surface = self.problem.exchanger.surface.with_hardware(dimensions.clone());
                let rating = requirement.zones[index].rating.with_drops(&surface);
                hardware::write_zone(&mut self.sheet, &**dimensions, &rating, index + 1);
                fill_results(&mut self.sheet, self.solution);
            }
        }
        self.sheet.step("The whole exchanger").derive("UA", &sum("UA")).derive("A", &sum("A")).state("ΔT_pinch", None);
        let weights =
            (1..=zones.len()).map(|number| format!("Q_{number} / LMTD_{number}")).collect::<Vec<_>>().join(" + ");
        self.sheet.derive("LMTD", &format!("Q / ({weights})"));
        self.sheet.step("Effectiveness").note("The most that could pass is the duty at which counterflow would pinch.");
        self.sheet.state("Q_max", None).derive("ε", "Q / Q_max");
    }

    /// By the balance of a stream that changes phase.
    fn zone_duty(&mut self, number: usize, zone: &Zone, side: Side) {
        let (own, duty) = (stream_in(zone, side), format!("Q_{number}"));
        let for_each_kg = zone.duty.zip(self.solution.stream(side).flow).map(|(duty, flow)| duty / flow);
        self.sheet.set(&duty, zone.duty, Kind::Power);
        let formula = if own.regime == Some(Regime::TwoPhase) {
            let share =
                for_each_kg.zip(self.solution.stream(side).latent_heat).map(|(heat, latent_heat)| heat / latent_heat);
            self.sheet.set(&format!("Δx_{number}"), share, Kind::Number);
            if share.is_some_and(|share| share > 1.0 - 1e-9) {
                "ṁ_# * h_fg,#".into()
            } else {
                format!("ṁ_# * Δx_{number} * h_fg,#")
            }
        } else {
            let change = own.inlet.zip(own.outlet).map(|(inlet, outlet)| (outlet - inlet).abs());
            let cp = for_each_kg.zip(change).map(|(heat, change)| heat / change).filter(|cp| cp.is_finite());
            self.sheet.set(&format!("c_p,{number}"), cp, Kind::SpecificHeat);
            self.sheet.set(&for_side(&format!("ΔT_#,{number}"), side), change, Kind::TemperatureDifference);
            format!("ṁ_# * c_p,{number} * ΔT_#,{number}")
        };
        self.sheet.step("Heat in each zone").note("Zones are numbered from the hot inlet.");
        self.sheet.derive(&duty, &for_side(&formula, side));
    }

    fn other_stream(&mut self, side: Side) {
        let given = &self.problem.streams[side];
        match (given.flow.is_some() || given.capacity_rate.is_some(), given.inlet.is_some()) {
            _ if given.holds_temperature() || given.batch.is_some() || self.solution.stream(side).duty.is_some() => {}
            (true, true) => {
                self.for_side(
                    "Outlet temperatures",
                    side,
                    "T_#,out",
                    side.pick("T_h,in - Q / C_h", "T_c,in + Q / C_c"),
                );
            }
            (true, false) => {
                self.for_side("Inlet temperature", side, "T_#,in", side.pick("T_h,out + Q / C_h", "T_c,out - Q / C_c"));
            }
            (false, _) => self.for_side("Capacity rates", side, "C_#", &format!("Q / {}", change(side))),
        }
    }

    fn zone_size(&mut self, number: usize, zone: &Zone, leading: Side) {
        let names = [leading, leading.other()]
            .into_iter()
            .filter_map(|side| Some(regime_name(side, stream_in(zone, side).regime?)));
        let cold_ends = [zone.cold.outlet, zone.cold.inlet];
        let [cold_near, cold_far] = if self.problem.is_parallel() { [cold_ends[1], cold_ends[0]] } else { cold_ends };
        let differences = [zone.hot.inlet.zip(cold_near), zone.hot.outlet.zip(cold_far)]
            .map(|ends| ends.map(|(hot, cold)| hot - cold));
        let numbered = |formula: &str| formula.replace('$', &number.to_string());
        for (symbol, value, kind) in [
            ("T_h,a", zone.hot.inlet, Kind::Temperature),
            ("T_h,b", zone.hot.outlet, Kind::Temperature),
            ("T_c,a", cold_near, Kind::Temperature),
            ("T_c,b", cold_far, Kind::Temperature),
            ("ΔT_a", differences[0], Kind::TemperatureDifference),
            ("ΔT_b", differences[1], Kind::TemperatureDifference),
            ("LMTD_$", zone.lmtd, Kind::TemperatureDifference),
            ("F_$", zone.f, Kind::Number),
            ("UA_$", zone.ua, Kind::Conductance),
            ("ε_$", zone.effectiveness, Kind::Number),
            ("NTU_$", zone.ntu, Kind::Number),
            ("C_r,$", zone.cr, Kind::Number),
            ("U_$", zone.u, Kind::Coefficient),
            ("A_$", zone.area, Kind::Area),
            ("h_h,$", zone.hot.film, Kind::Coefficient),
            ("h_c,$", zone.cold.film, Kind::Coefficient),
        ] {
            self.sheet.set(&numbered(symbol), value, kind);
        }
        self.sheet.step(&format!("Zone {number}: {}", names.collect::<Vec<_>>().join(", ")));
        self.sheet.derive("ΔT_a", "T_h,a - T_c,a").derive("ΔT_b", "T_h,b - T_c,b");
        let is_level = differences[0].zip(differences[1]).is_some_and(|(a, b)| (a - b).abs() <= 1e-7 * a);
        self.sheet.derive(&numbered("LMTD_$"), if is_level { "ΔT_a" } else { "(ΔT_a - ΔT_b) / ln(ΔT_a / ΔT_b)" });
        if zone.f < Some(1.0) {
            self.sheet.note("F is the arrangement’s, at this zone’s own temperatures.").state(&numbered("F_$"), None);
        }
        self.sheet.derive(
            &numbered("UA_$"),
            &numbered(if zone.f < Some(1.0) { "Q_$ / (F_$ * LMTD_$)" } else { "Q_$ / LMTD_$" }),
        );
        if self.solved.hardware.is_some() {
            self.sheet.note("Its films are those at its own temperatures.");
            self.sheet.state(&numbered("h_h,$"), None).state(&numbered("h_c,$"), None).state(&numbered("U_$"), None);
        }
        self.sheet.derive(&numbered("A_$"), &numbered("UA_$ / U_$"));
        for symbol in ["ε_$", "NTU_$", "C_r,$"] {
            self.sheet.state(&numbered(symbol), None);
        }
    }
}
