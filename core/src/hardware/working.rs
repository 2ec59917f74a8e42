//! The lines that every kind of passage shares, and a shorthand for writing the rest.

use super::passage::{Passage, circle};
use crate::sheet::{Sheet, for_side};
use crate::side::Side;
use crate::text::capitalised;
use crate::units::{Kind, System};

/// ft/h² in one m/s².
const FEET_PER_HOUR_SQUARED: f64 = 3600.0 * 3600.0 / 0.3048;

/// The sheet, while it is on one stream. `#` in a symbol is that stream's subscript.
pub(crate) struct Working<'a> {
    sheet: &'a mut Sheet,
    pub side: Side,
    /// The stream's film in W/(m²·K), if the case gave it.
    pub given_film: Option<f64>,
    /// Counted from 1; none for the whole exchanger.
    pub zone: Option<usize>,
}

impl<'a> Working<'a> {
    pub fn new(sheet: &'a mut Sheet, side: Side, given_film: Option<f64>) -> Self {
        Working { sheet, side, given_film, zone: None }
    }

    /// Folds the steps from here on under "Hot film", "Zone 1: cold film" and the like.
    pub fn fold_under(&mut self, heading: &str) -> &mut Self {
        self.sheet.group = Some(self.group(heading));
        self
    }

    fn group(&self, heading: &str) -> String {
        let group = format!("{} {heading}", self.side.name());
        self.zone.map_or_else(|| capitalised(&group), |number| format!("Zone {number}: {group}"))
    }

    /// Takes back the steps of the pressure drop.
    pub fn leave_out_drop(&mut self) {
        let group = Some(self.group("pressure drop"));
        self.sheet.steps.retain(|step| step.group != group);
    }

    pub fn step(&mut self, title: &str) -> &mut Self {
        self.sheet.step(title);
        self
    }

    pub fn note(&mut self, sentence: &str) -> &mut Self {
        self.sheet.note(sentence);
        self
    }

    /// Gives a symbol its value, with no line.
    pub fn set(&mut self, symbol: &str, si: impl Into<Option<f64>>, kind: Kind) -> &mut Self {
        self.sheet.set(&for_side(symbol, self.side), si.into(), kind);
        self
    }

    pub fn state(&mut self, symbol: &str, si: impl Into<Option<f64>>, kind: Kind) -> &mut Self {
        self.set(symbol, si, kind);
        self.sheet.state(&for_side(symbol, self.side), None);
        self
    }

    /// States a value, and says in the note what its symbol means.
    pub fn name(&mut self, symbol: &str, meaning: &str, si: impl Into<Option<f64>>, kind: Kind) -> &mut Self {
        let si = si.into();
        if si.is_some() {
            self.note(&format!("{} is {meaning}.", symbol.replace('_', "")));
        }
        self.state(symbol, si, kind)
    }

    pub fn derive(&mut self, symbol: &str, si: impl Into<Option<f64>>, kind: Kind, formula: &str) -> &mut Self {
        self.set(symbol, si, kind);
        self.sheet.derive(&for_side(symbol, self.side), &for_side(formula, self.side));
        self
    }

    pub fn number(&mut self, symbol: &str, value: f64, formula: &str) -> &mut Self {
        self.derive(symbol, value, Kind::Number, formula)
    }

    /// A pressure from other pressures.
    pub fn pressure(&mut self, symbol: &str, pascals: impl Into<Option<f64>>, formula: &str) -> &mut Self {
        self.derive(symbol, pascals, Kind::PressureDrop, formula)
    }

    /// A pressure from masses and speeds, which in US units takes a factor to come out in psi.
    pub fn dynamic(&mut self, symbol: &str, pascals: impl Into<Option<f64>>, formula: &str) -> &mut Self {
        if self.sheet.system != System::Us {
            return self.pressure(symbol, pascals, formula);
        }
        self.set("g_c", 9.80665 * FEET_PER_HOUR_SQUARED, Kind::Number);
        self.note("144·gc turns lb/(ft·h²) into psi.").pressure(symbol, pascals, &format!("({formula}) / (144 * g_c)"))
    }

    /// Sets g_n in the units of the sheet.
    pub fn gravity(&mut self, si: f64) -> &mut Self {
        let (factor, unit) =
            if self.sheet.system == System::Us { (FEET_PER_HOUR_SQUARED, "ft/h²") } else { (1.0, "m/s²") };
        self.name("g_n", &format!("gravity in {unit}"), si * factor, Kind::Number)
    }

    pub fn begin_film(&mut self, passage: &Passage) {
        let flow = &passage.flow;
        self.fold_under(if self.given_film.is_some() { "pressure drop" } else { "film" });
        let ends = if self.zone.is_some() { "the zone’s ends" } else { "inlet and outlet" };
        self.step("Properties").note(&format!("They are at the mean of {ends}."));
        self.state("ṁ", flow.mass_flow, Kind::MassFlow).state("ρ", flow.density, Kind::Density);
        self.state("μ", flow.viscosity, Kind::Viscosity);
        self.state("k_#", flow.conductivity, Kind::Conductivity).state("c_p", flow.cp, Kind::SpecificHeat);
        if flow.viscosity_ratio() != 1.0 {
            self.name("μ_w", "the viscosity at the wall", flow.wall_viscosity, Kind::Viscosity);
        }
        self.number("Pr", passage.prandtl, "c_p * μ / k_#");
    }

    /// From the cross-section S and the diameter d, given by their formulas, to Re.
    pub fn reynolds(&mut self, passage: &Passage, area: &str, diameter: &str) -> &mut Self {
        self.step("Velocity and Reynolds number").derive("S", passage.section.area, Kind::Area, area);
        self.derive("d", passage.section.diameter, Kind::Diameter, diameter);
        self.derive("v", passage.velocity, Kind::Velocity, "ṁ / (ρ * S)").number(
            "Re",
            passage.reynolds,
            "ρ * v * d / μ",
        )
    }

    /// The film from Nu. One that was given stands.
    pub fn film(&mut self, passage: &Passage) -> &mut Self {
        if self.given_film.is_some() {
            return self.note("The film that was given is used in place of this.");
        }
        self.derive("h_#", passage.film, Kind::Coefficient, "Nu * k_# / d")
    }

    /// Opens the steps of the pressure drop.
    pub fn begin_drop(&mut self, title: &str) -> &mut Self {
        self.fold_under("pressure drop").step(title)
    }

    /// q, one velocity head in the passage.
    pub fn head(&mut self, passage: &Passage) -> &mut Self {
        self.step("Losses").note("q is one velocity head.");
        self.dynamic("q", passage.flow.head(passage.section.area), "ρ * v^2 / 2")
    }

    /// The loss in nozzles or ports of this bore, where `heads` is the formula for how many velocity heads they take.
    pub fn nozzles(&mut self, passage: &Passage, bore: Option<f64>, heads: &str) -> &mut Self {
        self.name("D_n", "the bore of the connections", bore, Kind::Diameter);
        let head = bore.map(|bore| passage.flow.head(circle(bore)));
        self.dynamic("q_n", head, "(4 * ṁ / (π * D_n^2))^2 / (2 * ρ)");
        self.pressure("Δp_nozzles", passage.drop.nozzles, &format!("{heads} * q_n"))
    }

    pub fn total_drop(&mut self, passage: &Passage) {
        let drop = &passage.drop;
        let parts = [
            ("Δp_friction", drop.friction),
            ("Δp_turns", drop.turns),
            ("Δp_cross", drop.crossflow),
            ("Δp_windows", drop.windows),
            ("Δp_ends", drop.ends),
            ("Δp_nozzles", drop.nozzles),
        ];
        let terms: Vec<&str> = parts.iter().filter(|(_, part)| part.is_some()).map(|&(symbol, _)| symbol).collect();
        self.step("Whole pressure drop").pressure("Δp_#", drop.total(), &terms.join(" + "));
    }
}

/// The factor for the wall's viscosity, ready to append to a formula. It is empty where the factor is 1.
pub(super) fn wall_factor(passage: &Passage, power: &str) -> String {
    if passage.flow.viscosity_ratio() == 1.0 { String::new() } else { format!(" * (μ / μ_w)^({power})") }
}

/// "n_s * " for shells in series, and nothing for one.
pub(super) fn times_shells(working: &mut Working, shells: f64) -> &'static str {
    if shells == 1.0 {
        return "";
    }
    working.name("n_s", "the number of shells", shells, Kind::Number);
    "n_s * "
}
