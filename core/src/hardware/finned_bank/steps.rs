//! The steps for a gas across finned tubes.

use super::{FinnedBank, Fins};
use crate::hardware::interface::Steps;
use crate::hardware::passage::Passage;
use crate::hardware::tube;
use crate::hardware::working::Working;
use crate::units::Kind;

impl Steps for FinnedBank {
    fn write_area(&self, working: &mut Working) {
        tube::steps::area(working.note("This is the area of the bare tubes."), &self.tube, self.count);
    }

    fn write_passage(&self, working: &mut Working, passage: &Passage) {
        match self.inside().filter(|_| working.side == self.tube.side) {
            Some(channel) => tube::steps::in_passes(working, &channel, passage),
            None => across_fins(working, self, passage),
        }
    }

    fn write_given_film(&self, working: &mut Working) {
        if let Some((fins, film)) = self.fins.zip(working.given_film).filter(|_| working.side != self.tube.side) {
            surface(working.fold_under("fins"), &fins, self.tube.outer);
            efficiency(working, &fins, self.tube.outer, film);
        }
    }
}

fn across_fins(working: &mut Working, bank: &FinnedBank, passage: &Passage) {
    let (Some((fins, pitches)), outer) = (bank.fins.zip(bank.pitches), bank.tube.outer) else { return };
    let proportions = bank.proportions(fins, pitches);
    surface(working, &fins, outer);
    working.step("Passage").name("n_r", "the number of rows", f64::from(bank.rows), Kind::Number);
    working.name("p_t", "the pitch across the flow", pitches.transverse, Kind::Diameter);
    working.name("p_l", "the pitch along it", pitches.longitudinal, Kind::Diameter);
    working.note("x is the width that a finned tube blocks, and w the narrowest way past it.");
    working.derive("x", fins.blocked_width(outer), Kind::Diameter, "D_o + 2 * H * t_f / p_f");
    working.derive("w", fins.gap(outer, pitches), Kind::Diameter, "min(p_t - x; 2 * (sqrt(p_l^2 + p_t^2 / 4) - x))");
    working.reynolds(passage, "w * L * N / n_r", "D_o");

    working.step("Film, by ESDU 86022").name("F_r", "the factor for few rows", proportions.row_factor(), Kind::Number);
    let nusselt = "0.242 * Re^0.658 * ((p_f - t_f) / H)^0.297 * (p_t / p_l)^(-0.091) * Pr^(1/3) * F_r";
    working.number("Nu", passage.nusselt, nusselt).film(passage);
    if working.given_film.is_none() {
        efficiency(working, &fins, outer, passage.film);
    }

    let heads = "4.567 * Re^(-0.242) * (A_f + A_e)^0.504 * (p_t / D_o)^(-0.376) * (p_l / D_o)^(-0.546)";
    working.begin_drop("Velocity heads lost in a row").number("K", passage.friction, heads).head(passage);
    working.pressure("Δp_friction", passage.drop.friction, "n_r * K * q");
    working.pressure("Δp_ends", passage.drop.ends, "(1 + (w / p_t)^2) * q");
}

fn surface(working: &mut Working, fins: &Fins, outer: f64) {
    working.step("Fins").name("D_f", "their diameter", fins.diameter, Kind::Diameter);
    working.name("t_f", "their thickness", fins.thickness, Kind::Diameter);
    working.name("p_f", "their pitch", fins.pitch, Kind::Diameter);
    working.note("Af and Ae are the areas of fin and of exposed tube, over that of a bare tube.");
    working.derive("H", fins.height(outer), Kind::Diameter, "(D_f - D_o) / 2");
    working.number("A_f", fins.fin_area(outer), "((D_f^2 - D_o^2) / 2 + D_f * t_f) / (D_o * p_f)");
    working.number("A_e", fins.exposed_area(), "(p_f - t_f) / p_f");
}

fn efficiency(working: &mut Working, fins: &Fins, outer: f64, film: f64) {
    working.step("Fin efficiency").name("k_f", "the fins’ conductivity", fins.conductivity, Kind::Conductivity);
    working.note(
        "η is the exact solution for a round fin, in Bessel functions of α and β. The fins multiply the film by g.",
    );
    working.number("α", fins.decay(film) * outer / 2.0, "(D_o / 2) * sqrt(2 * h_# / (k_f * t_f))");
    working.number("β", fins.decay(film) * fins.diameter / 2.0, "α * D_f / D_o");
    working.state("η", fins.efficiency(outer, film), Kind::Number).number("g", fins.gain(outer, film), "η * A_f + A_e");
}
