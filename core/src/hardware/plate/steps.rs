//! The steps for a stream between chevron plates.

use super::{Corrugation, PlatePack};
use crate::correlations::chevron::{LAMINAR_END, limits};
use crate::hardware::interface::{Hardware, Steps};
use crate::hardware::passage::Passage;
use crate::hardware::working::{Working, wall_factor};
use crate::units::Kind;

impl Steps for PlatePack {
    fn write_area(&self, working: &mut Working) {
        working.name("N_p", "the number of plates", self.count, Kind::Number);
        working.name("W", "their width", self.width, Kind::Length).name("b", "the gap", self.gap, Kind::Diameter);
        if let Corrugation::Wavelength(wavelength) = self.corrugation {
            working.name("Λ", "the corrugation pitch", wavelength, Kind::Diameter);
            working.number(
                "Φ",
                self.enlargement(),
                "(1 + sqrt(1 + (π * b / Λ)^2) + 4 * sqrt(1 + (π * b / Λ)^2 / 2)) / 6",
            );
        } else {
            working.name("Φ", "the enlargement", self.enlargement(), Kind::Number);
        }
        working.derive("A", self.area(), Kind::Area, "(N_p - 2) * Φ * L * W");
    }

    fn write_passage(&self, working: &mut Working, passage: &Passage) {
        let passes = f64::from(self.passes[working.side]);
        working.step("Passage").name("n", "the number of passes", passes, Kind::Number);
        working.name("φ", "the chevron angle in radians", self.angle.to_radians(), Kind::Number);
        working.reynolds(passage, "b * W * (N_p - 1) / (2 * n)", "2 * b / Φ");

        let limits = limits(passage.reynolds);
        working.step("Friction factor, by Martin").note("ξ0 is for flow along the furrows, and ξ1 across them.");
        if passage.reynolds < LAMINAR_END {
            working.number("ξ_0", limits.along, "64 / Re").number("ξ_1", limits.across, "597 / Re + 3.85");
        } else {
            working.number("ξ_0", limits.along, "(1.8 * log(Re) - 1.5)^(-2)").number(
                "ξ_1",
                limits.across,
                "39 * Re^(-0.289)",
            );
        }
        working.number(
            "f",
            passage.friction,
            "(cos(φ) / sqrt(0.18 * tan(φ) + 0.36 * sin(φ) + ξ_0 / cos(φ)) + (1 - cos(φ)) / sqrt(3.8 * ξ_1))^(-2)",
        );
        let nusselt = format!("0.122 * Pr^(1/3) * (f * Re^2 * sin(2 * φ))^0.374{}", wall_factor(passage, "1/6"));
        working.step("Film, by Martin").number("Nu", passage.nusselt, &nusselt).film(passage);

        working.begin_drop("Losses").head(passage).pressure(
            "Δp_friction",
            passage.drop.friction,
            "n * f * (L / d) * q",
        );
        working.nozzles(passage, self.port, "n * 1.4");
    }
}
