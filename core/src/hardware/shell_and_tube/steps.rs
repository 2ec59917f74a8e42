//! The steps for a shell-and-tube exchanger.

use super::ShellAndTube;
use super::baffles::{Baffles, ShellMethod};
use super::bundle::Bundle;
use super::shell_side::BellDelaware;
use crate::correlations::bell_delaware::{LAMINAR, LAMINAR_END, TURBULENT};
use crate::correlations::condensation::GRAVITY;
use crate::correlations::ideal_bank::coefficients;
use crate::hardware::interface::Steps;
use crate::hardware::passage::{Condensing, Passage};
use crate::hardware::tube;
use crate::hardware::working::{Working, times_shells, wall_factor};
use crate::text::significant;
use crate::units::Kind;

impl Steps for ShellAndTube {
    fn write_area(&self, working: &mut Working) {
        let count = self.tubes_in_shell() * f64::from(self.shells);
        if self.count.is_none() {
            working.note("The count of tubes is Taborek’s estimate for this shell, pitch and number of passes.");
            working.state("N", count, Kind::Number);
        }
        tube::steps::area(working, &self.tube, count);
    }

    fn write_passage(&self, working: &mut Working, passage: &Passage) {
        match (self.inside().filter(|_| working.side == self.tube.side), self.shell_side()) {
            (Some(channel), _) => tube::steps::in_passes(working, &channel, passage),
            (None, Some(shell)) if shell.baffles.method == ShellMethod::BellDelaware => {
                bell_delaware(working, self, passage, &shell.by_bell_delaware(&passage.flow).1);
            }
            (None, _) => kern(working, self, passage),
        }
    }

    fn write_condensing(&self, working: &mut Working, condensing: &Condensing) {
        let liquid = &condensing.condensate;
        working.fold_under("film").step("Condensate").note("Its properties are at the film’s mean temperature.");
        working.name("ρ_l", "its density", liquid.density, Kind::Density);
        working.name("ρ_v", "the vapour’s", liquid.vapour_density, Kind::Density);
        working.state("μ_l", liquid.viscosity, Kind::Viscosity).state("k_l", liquid.conductivity, Kind::Conductivity);
        working.state("c_l", liquid.cp, Kind::SpecificHeat).name(
            "λ",
            "the latent heat",
            liquid.latent_heat,
            Kind::LatentHeat,
        );
        working.step("Condensing film, by Nusselt");
        working.name("N_col", "the tubes in a column", self.tubes_high(), Kind::Number);
        let meaning = "saturation less the surface’s temperature, found so that the film passes the duty";
        working.name("ΔT_film", meaning, condensing.difference, Kind::TemperatureDifference);
        working.gravity(GRAVITY).derive(
        "h_#",
        condensing.film,
        Kind::Coefficient,
        "0.729 * (g_n * ρ_l * (ρ_l - ρ_v) * k_l^3 * (λ + 0.68 * c_l * ΔT_film) / (μ_l * ΔT_film * D_o * N_col))^0.25",
    );
    }
}

fn kern(working: &mut Working, shell: &ShellAndTube, passage: &Passage) {
    let Some((bundle, baffles)) = shell.bundle.zip(shell.baffles) else { return };
    let shells = main_dimensions(working, shell, &bundle, &baffles);
    let diameter = format!("(4 * {} * p^2 - π * D_o^2) / (π * D_o)", bundle.layout.cell());
    working.reynolds(passage, "D_s * B * (1 - D_o / p)", &diameter);
    let nusselt = format!("0.36 * Re^0.55 * Pr^(1/3){}", wall_factor(passage, "0.14"));
    working.step("Film, by Kern").number("Nu", passage.nusselt, &nusselt).film(passage);
    let friction = format!("exp(0.576) * Re^(-0.19){}", wall_factor(passage, "-0.14"));
    working.begin_drop("Friction factor").number("f", passage.friction, &friction).head(passage);
    working.pressure("Δp_friction", passage.drop.friction, &format!("{shells}f * (D_s / d) * (N_b + 1) * q"));
    working.nozzles(passage, shell.shell_nozzle, &format!("{shells}1.5"));
}

fn bell_delaware(working: &mut Working, shell: &ShellAndTube, passage: &Passage, detail: &BellDelaware) {
    let Some((bundle, baffles)) = shell.bundle.zip(shell.baffles) else { return };
    let shells = main_dimensions(working, shell, &bundle, &baffles);
    fine_dimensions(working, shell, &bundle, &baffles);
    paths(working, shell, &bundle, detail);
    working.reynolds(passage, "S_m", "D_o");

    let fit = coefficients(bundle.layout, passage.reynolds);
    let power_law =
        |[c1, c2, c3, c4]: [f64; 4]| format!("{c1} * (1.33 * D_o / p)^({c3} / (1 + 0.14 * Re^{c4})) * Re^({c2})");
    working.step("Ideal bundle").note("Taborek’s fit for this layout and band of Re.");
    working.number("j", detail.j, &power_law(fit.j));
    film_corrections(working, passage, detail);
    let nusselt = format!("j * Re * Pr^(1/3){} * J_c * J_l * J_b * J_s * J_r", wall_factor(passage, "0.14"));
    working.step("Film, by Bell-Delaware").number("Nu", passage.nusselt, &nusselt).film(passage);

    working.begin_drop("Friction factor").number("f", passage.friction, &power_law(fit.f));
    drops(working, passage, detail, shells);
    working.nozzles(passage, shell.shell_nozzle, &format!("{shells}1.5"));
}

/// Returns the factor for shells in series.
fn main_dimensions(working: &mut Working, shell: &ShellAndTube, bundle: &Bundle, baffles: &Baffles) -> &'static str {
    working.step("Shell").name("D_s", "its bore", bundle.shell_diameter, Kind::Diameter);
    working.name("p", "the tube pitch", bundle.pitch, Kind::Diameter);
    working.name("B", "the baffle spacing", baffles.spacing, Kind::Diameter);
    working.name("N_b", "the number of baffles", shell.baffle_run().map(|run| run.count), Kind::Number);
    times_shells(working, f64::from(shell.shells))
}

fn fine_dimensions(working: &mut Working, shell: &ShellAndTube, bundle: &Bundle, baffles: &Baffles) {
    let run = shell.baffle_run();
    working.name("N_t", "the tubes in one shell", shell.tubes_in_shell(), Kind::Number);
    working.name("c", "the baffle cut", baffles.cut, Kind::Number);
    working.name("B_i", "the inlet spacing", run.map(|run| run.inlet_spacing), Kind::Diameter);
    working.name("B_o", "the outlet spacing", run.map(|run| run.outlet_spacing), Kind::Diameter);
    working.step("Clearances").name("δ_b", "round the bundle", bundle.clearance(), Kind::Diameter);
    working.name("δ_s", "round a baffle", baffles.shell_clearance(bundle), Kind::Diameter);
    working.name("δ_t", "round a tube in its hole", baffles.hole_clearance(), Kind::Diameter);
    working.name("w", "the bypass lane", baffles.bypass_lane, Kind::Diameter);
    working.name("N_ss", "the pairs of sealing strips", baffles.sealing_strips, Kind::Number);
}

fn paths(working: &mut Working, shell: &ShellAndTube, bundle: &Bundle, detail: &BellDelaware) {
    let paths = &detail.paths;
    let pitch = |factor: f64| if factor == 1.0 { "p".into() } else { format!("({factor} * p)") };
    let (row_pitch, cross_pitch) = (pitch(bundle.layout.row_pitch()), pitch(bundle.layout.cross_pitch()));
    working.step("Windows and rows").note("Angles are in radians. Fw is the share of the tubes in one window.");
    working.note("Nc and Nw are the rows crossed between the baffles’ tips and in a window.");
    working.derive("D_c", bundle.tube_circle(shell.tube.outer), Kind::Diameter, "D_s - δ_b - D_o");
    working.number("θ_s", paths.shell_angle, "2 * arccos(1 - 2 * c)");
    working.number("θ_c", paths.tube_angle, "2 * arccos(min(1; D_s * (1 - 2 * c) / D_c))");
    working.number("F_w", paths.window_share, "(θ_c - sin(θ_c)) / (2 * π)");
    working.number("N_c", paths.crossflow_rows, &format!("D_s * (1 - 2 * c) / {row_pitch}"));
    working.number("N_w", paths.window_rows, &format!("max(0; 0.8 * (c * D_s - (D_s - D_c) / 2) / {row_pitch})"));
    working.step("Flow areas").note("In turn: across the bundle, a window, the bypass, round a baffle, and its holes.");
    for (symbol, area, formula) in [
        ("S_m", paths.crossflow_area, format!("B * (δ_b + D_c * (p - D_o) / {cross_pitch})").as_str()),
        ("S_w", paths.window_area, "D_s^2 * (θ_s - sin(θ_s)) / 8 - N_t * F_w * π * D_o^2 / 4"),
        ("S_b", paths.bypass_area, "B * (δ_b + w)"),
        ("S_sb", paths.shell_leak_area, "D_s * δ_s * (2 * π - θ_s) / 4"),
        ("S_tb", paths.hole_leak_area, "(π / 4) * δ_t * (2 * D_o + δ_t) * N_t * (1 - F_w)"),
    ] {
        working.derive(symbol, area, Kind::Area, formula);
    }
}

fn film_corrections(working: &mut Working, passage: &Passage, detail: &BellDelaware) {
    let (factors, ratios, is_laminar) = (&detail.corrections, &detail.proportions, passage.reynolds < LAMINAR_END);
    let regime = if is_laminar { LAMINAR } else { TURBULENT };
    working.step("Corrections").note("The J are for the cut, leaks, bypass, end spacings and creeping flow.");
    working.number("r_m", ratios.leak_ratio, "(S_sb + S_tb) / S_m");
    if ratios.leak_ratio > 0.0 {
        working.number("r_s", ratios.shell_leak_share, "S_sb / (S_sb + S_tb)");
    } else {
        working.state("r_s", 0.0, Kind::Number);
    }
    working.number("y", ratios.open_bypass(), "(S_b / S_m) * max(0; 1 - (2 * N_ss / N_c)^(1/3))");
    working.number("J_c", factors.jc, "0.55 + 0.72 * (1 - 2 * F_w)");
    working.number("J_l", factors.jl, "0.44 * (1 - r_s) + (1 - 0.44 * (1 - r_s)) * exp(-2.2 * r_m)");
    working.number("J_b", factors.jb, &format!("exp(-{} * y)", regime.film_bypass));
    let power = if is_laminar { "(2/3)".into() } else { significant(regime.film_ends, 2) };
    let ends = format!("(N_b - 1 + (B_i / B)^{power} + (B_o / B)^{power}) / (N_b - 1 + B_i / B + B_o / B)");
    working.number("J_s", factors.js, &ends);
    if is_laminar {
        let creeping = "min(1; max(0.4; (10 / ((N_c + N_w) * (N_b + 1)))^0.18))";
        working.number("J_r", factors.jr, &format!("1 - (1 - {creeping}) * min(1; (100 - Re) / 80)"));
    } else {
        working.state("J_r", factors.jr, Kind::Number);
    }
}

fn drops(working: &mut Working, passage: &Passage, detail: &BellDelaware, shells: &str) {
    let (factors, is_laminar) = (&detail.corrections, passage.reynolds < LAMINAR_END);
    let regime = if is_laminar { LAMINAR } else { TURBULENT };
    working.step("Corrections").note("The R are for leaks, bypass and the end spacings.");
    working.number("R_l", factors.rl, "exp(-1.33 * (1 + r_s) * r_m^(0.8 - 0.15 * (1 + r_s)))");
    working.number("R_b", factors.rb, &format!("exp(-{} * y)", regime.drop_bypass));
    working.number("R_s", factors.rs, &format!("(B / B_i)^{0} + (B / B_o)^{0}", regime.drop_ends));

    working.head(passage).note("Δpi and Δpw are for one ideal crossing and one window.");
    working.pressure("Δp_i", detail.ideal_drop, &format!("4 * f * N_c * q{}", wall_factor(passage, "-0.14")));
    if is_laminar {
        let wetted = "π * D_o * N_t * F_w + D_s * θ_s / 2";
        working.derive("D_w", detail.paths.window_diameter, Kind::Diameter, &format!("4 * S_w / ({wetted})"));
        let viscous = "(26 * μ * ṁ / (ρ * sqrt(S_m * S_w))) * (N_w / (p - D_o) + B / D_w^2)";
        working.dynamic("Δp_w", detail.window_drop, &format!("{viscous} + ṁ^2 / (ρ * S_m * S_w)"));
    } else {
        working.pressure("Δp_w", detail.window_drop, "(2 + 0.6 * N_w) * q * S_m / S_w");
    }
    let drop = &passage.drop;
    working.pressure("Δp_cross", drop.crossflow, &format!("{shells}Δp_i * (N_b - 1) * R_b * R_l"));
    working.pressure("Δp_windows", drop.windows, &format!("{shells}Δp_w * N_b * R_l"));
    working.pressure("Δp_ends", drop.ends, &format!("{shells}Δp_i * (1 + N_w / N_c) * R_b * R_s"));
}
