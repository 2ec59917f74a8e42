//! The steps for the surface: U, the area and the tubes.

use super::hardware;
use super::symbols;
use super::writer::Writer;
use crate::key::Key;
use crate::problem::Mode;
use crate::sheet::for_side;
use crate::side::{Pair, Side};
use crate::units::Kind;

impl Writer<'_> {
    /// What is known of the surface before any heat passes.
    pub fn surface(&mut self) {
        let exchanger = &self.problem.exchanger;
        self.sheet.set("D_o", exchanger.tubing.outer, Kind::Diameter);
        if self.solved.hardware.is_none() && exchanger.tubing.area().is_some() {
            let formula = format!("π * {} * L * N", self.diameter());
            self.sheet.step("Area of the tubes").derive("A", &formula);
        }
        self.correct_for_flows();
        if let (Some(hardware), Some(rating)) = (&self.solved.hardware, &self.solved.rating) {
            hardware::write(&mut self.sheet, &**hardware, rating, self.solution.zones.is_some());
            symbols::fill_results(&mut self.sheet, self.solution);
        }
        self.overall_coefficient();
        if self.solved.mode == Mode::Performance && !self.givens.has(Key::Ua) && self.solution.zones.is_none() {
            self.sheet.step("Size of the exchanger").derive("UA", "U * A");
        }
    }

    fn diameter(&self) -> &'static str {
        if self.problem.exchanger.tubing.is_on_bore { "D_i" } else { "D_o" }
    }

    fn correct_for_flows(&mut self) {
        let exchanger = &self.problem.exchanger;
        let Some(correction) = exchanger.correction.filter(|_| self.solution.zones.is_none()) else { return };
        self.sheet.set("m", Some(correction.exponent), Kind::Number);
        self.sheet.set("s_h", Some(correction.hot_share), Kind::Number);
        let rated_flows = Pair::from_fn(|side| {
            let (given, stream) = (&self.problem.streams[side], self.solution.stream(side));
            given.mass(given.rated_flow?, stream.inlet?, stream.outlet?)
        });
        self.sheet
            .step("At the actual flows")
            .note("Each film goes as its flow to the power m. The subscript 0 is for the rated flows.");
        for side in Side::BOTH {
            self.sheet.set(&for_side("ṁ_#,0", side), rated_flows[side], Kind::MassFlow);
            let film = if rated_flows[side].is_some() { "h_#,0 * (ṁ_# / ṁ_#,0)^m" } else { "h_#,0" };
            self.sheet.derive(&for_side("h_#", side), &for_side(film, side));
        }
        if exchanger.surface.wall().is_some() {
            return;
        }
        let part = |side: Side, share: &str| match rated_flows[side] {
            Some(_) => for_side(&format!("{share} * (ṁ_#,0 / ṁ_#)^m"), side),
            None => share.into(),
        };
        let resistance = format!("({} + {})", part(Side::Hot, "s_h"), part(Side::Cold, "(1 - s_h)"));
        let [u, ua] = if self.problem.mode == Mode::Measured { ["U_clean", "UA_clean"] } else { ["U", "UA"] };
        self.sheet.derive(u, &format!("U_0 / {resistance}")).derive(ua, &format!("UA_0 / {resistance}"));
    }

    fn overall_coefficient(&mut self) {
        let exchanger = &self.problem.exchanger;
        let Some(resistances) = self.solved.rating.as_ref().and_then(|rating| rating.resistances) else { return };
        let (tubing, hardware) = (&exchanger.tubing, self.solved.hardware.as_ref());
        let is_tube =
            tubing.outer.and(tubing.bore).is_some() && hardware.is_none_or(|hardware| hardware.tubes().is_some());
        let films = self.solved.rating.as_ref().map(|rating| rating.films).unwrap_or_default();
        // The film's term and the fouling's, each on the area that U refers to.
        let terms = |side: Side| {
            let has_fins =
                hardware.zip(films[side]).is_some_and(|(hardware, film)| hardware.fin_gain(side, film) != 1.0);
            match (is_tube, side == tubing.side(), tubing.is_on_bore, has_fins) {
                (true, true, false, _) => ["D_o / (D_i * h_#)", "R_f,# * D_o / D_i"],
                (true, false, true, false) => ["D_i / (D_o * h_#)", "R_f,# * D_i / D_o"],
                (true, false, true, true) => ["D_i / (D_o * g * h_#)", "R_f,# * D_i / (D_o * g)"],
                (_, _, _, true) => ["1 / (g * h_#)", "R_f,# / g"],
                _ => ["1 / h_#", "R_f,#"],
            }
            .map(|term| for_side(term, side))
        };
        let [[hot_film, hot_fouling], [cold_film, cold_fouling]] = Side::BOTH.map(terms);
        let wall = if is_tube { format!("{} * ln(D_o / D_i) / (2 * k)", self.diameter()) } else { "t / k".into() };
        let wall = resistances.conduction.filter(|_| is_tube || self.givens.has(Key::Thickness)).map(|_| wall);
        let clean = format!("1 / ({})", [hot_film, cold_film].into_iter().chain(wall).collect::<Vec<_>>().join(" + "));
        let fouled = [resistances.fouling.hot.map(|_| hot_fouling), resistances.fouling.cold.map(|_| cold_fouling)];
        let fouling: Vec<String> = fouled.into_iter().flatten().collect();
        self.sheet.step("Overall coefficient").note(match (is_tube, tubing.is_on_bore) {
            (true, false) => "U is on the tubes’ outer area.",
            (true, true) => "U is on the tubes’ inner area.",
            (false, _) => "The wall is taken as flat.",
        });
        match fouling.is_empty() {
            _ if self.problem.mode == Mode::Measured => self.sheet.derive("U_clean", &clean),
            true => self.sheet.derive("U", &clean),
            false => self
                .sheet
                .derive("U_clean", &clean)
                .derive("U", &format!("1 / (1 / U_clean + {})", fouling.join(" + "))),
        };
    }

    /// What follows once UA is known.
    pub fn size(&mut self) {
        let exchanger = &self.problem.exchanger;
        let has_u = exchanger.has_u() && self.problem.mode != Mode::Measured;
        let is_area_found = exchanger.area.is_none() || self.solution.available_area.is_some();
        match (has_u, is_area_found) {
            _ if self.solution.zones.is_some() && has_u => &mut self.sheet,
            (true, true) => self.sheet.step("Area needed").derive("A", "UA / U"),
            (false, false) => self.sheet.step("Overall coefficient").derive("U", "UA / A"),
            _ => &mut self.sheet,
        };
        self.sheet.step("Area needed").derive("A_total", "A * (1 + margin)");
        self.sheet
            .step("Against the exchanger as built")
            .derive("excess", "A_built / A - 1")
            .derive("R_f,max", "A_built / UA - 1 / U_clean");
        match exchanger.hardware() {
            Some(hardware) if hardware.length().is_none() => {
                self.sheet.set("L", self.solved.hardware.as_ref().and_then(|sized| sized.length()), Kind::Length);
                self.sheet
                    .step("Length")
                    .note("Found numerically, as the films depend on it. They are shown at this length.")
                    .state("L", None);
            }
            Some(_) => {}
            None => self.tubes(),
        }
    }

    fn tubes(&mut self) {
        let (tubing, diameter) = (&self.problem.exchanger.tubing, self.diameter());
        let area = if self.solution.area_with_margin.is_some() { "A_total" } else { "A" };
        self.sheet.set("n_p", tubing.passes, Kind::Number);
        if tubing.wanted_velocity.is_some() {
            let (side, stream) = (tubing.side(), self.solution.stream(tubing.side()));
            let mean = stream.inlet.zip(stream.outlet).map(|(inlet, outlet)| 0.5 * (inlet + outlet));
            self.sheet.set("ρ_m", mean.and_then(|mean| self.problem.streams[side].density(mean)), Kind::Density);
            self.for_side("Tubes", side, "N_pass", "ceil(ṁ_# / (ρ_m * v_# * π * D_i^2 / 4))");
        }
        self.sheet.step("Tubes");
        match (tubing.count, tubing.length) {
            (None, Some(_)) => {
                self.sheet
                    .derive("N", &format!("ceil({area} / (π * {diameter} * L))"))
                    .derive("N_even", "n_p * ceil(N / n_p)");
            }
            (count, None) => {
                if count.is_none() {
                    self.sheet.derive("N", "N_pass * n_p");
                }
                self.sheet.derive("L", &format!("{area} / (π * {diameter} * N)"));
            }
            (Some(_), Some(_)) => {}
        }
    }
}
