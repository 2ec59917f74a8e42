//! The steps for a stream in tubes or in an annulus.

use super::geometry::{Channel, Tube, TubeMethod};
use crate::correlations::duct::{self, Duct};
use crate::correlations::friction::{self, annulus_shape, colebrook, konakov};
use crate::correlations::transition::LAMINAR_END;
use crate::hardware::passage::Passage;
use crate::hardware::working::{Working, times_shells, wall_factor};
use crate::side::Side;
use crate::units::Kind;

pub(in crate::hardware) fn area(working: &mut Working, tube: &Tube, count: f64) {
    working.set("D_o", tube.outer, Kind::Diameter).set("D_i", tube.inner, Kind::Diameter).set("N", count, Kind::Number);
    working.derive("A", tube.area(count), Kind::Area, "π * D_o * L * N");
}

/// For the stream in the tubes of a bundle or a bank.
pub(in crate::hardware) fn in_passes(working: &mut Working, channel: &Channel, passage: &Passage) {
    working.step("Passage").name("n", "the number of passes", channel.route.runs, Kind::Number);
    let shells = times_shells(working, channel.route.shells);
    working.reynolds(passage, &format!("N * π * D_i^2 / (4 * {shells}n)"), "D_i");
    film_and_drop(working, channel, passage, shells, "2.5 * n");
}

/// From Re on. `shells` is the factor for shells in series, and `turn_heads` the formula for the heads lost in turns.
pub(in crate::hardware) fn film_and_drop(
    working: &mut Working,
    channel: &Channel,
    passage: &Passage,
    shells: &str,
    turn_heads: &str,
) {
    match channel.method(passage.reynolds) {
        TubeMethod::Gnielinski => gnielinski(working, passage, channel),
        TubeMethod::DittusBoelter => {
            let power = if working.side == Side::Cold { 0.4 } else { 0.3 };
            working.step("Film, by Dittus-Boelter").number(
                "Nu",
                passage.nusselt,
                &format!("0.023 * Re^0.8 * Pr^{power}"),
            );
        }
        TubeMethod::SiederTate => {
            let formula = format!("0.027 * Re^0.8 * Pr^(1/3){}", wall_factor(passage, "0.14"));
            working.step("Film, by Sieder-Tate").number("Nu", passage.nusselt, &formula);
        }
    }
    working.film(passage);

    darcy(working, passage, channel);
    working.head(passage).pressure("Δp_friction", passage.drop.friction, &format!("{shells}f * n * (L / d) * q"));
    working.pressure("Δp_turns", passage.drop.turns, &format!("{shells}{turn_heads} * q"));
    working.nozzles(passage, channel.route.nozzle, &format!("{shells}1.5"));
}

fn gnielinski(working: &mut Working, passage: &Passage, channel: &Channel) {
    let (reynolds, annulus) = (passage.reynolds, channel.annulus_ratio);
    let groups = channel.groups(&passage.flow);
    let at = |reynolds| {
        let groups = Duct { reynolds, viscosity_ratio: 1.0, ..groups };
        annulus.map_or_else(|| groups.tube(), |ratio| groups.annulus(ratio))
    };
    working.step("Film, by Gnielinski");
    if reynolds < duct::TURBULENT_START {
        let (laminar, re) = if reynolds > LAMINAR_END { (LAMINAR_END, "2300") } else { (reynolds, "Re") };
        working.number("Gz", laminar * passage.prandtl * groups.diameter_over_length, &format!("{re} * Pr * d / L"));
        let limits = match annulus {
            Some(_) => "(3.66 + 1.2 * a^(-0.8))^3 + (1.615 * (1 + 0.14 / sqrt(a)))^3 * Gz",
            None => "3.66^3 + 0.7^3 + (1.615 * Gz^(1/3) - 0.7)^3",
        };
        working.number("Nu_lam", at(laminar), &format!("({limits} + sqrt(2 * Gz^3 / (1 + 22 * Pr)))^(1/3)"));
    }
    if reynolds > LAMINAR_END {
        let turbulent = reynolds.max(duct::TURBULENT_START);
        let re = if reynolds < turbulent { "10000" } else { "Re" };
        let scaled = if annulus.is_some() { format!("s * {re}") } else { re.into() };
        let xi = konakov(annulus.map_or(1.0, annulus_shape) * turbulent);
        working.number("ξ", xi, &format!("(1.8 * log({scaled}) - 1.5)^(-2)"));
        let prandtl = if annulus.is_some() && passage.prandtl < duct::LEAST_ANNULUS_PRANDTL { "0.1" } else { "Pr" };
        let (factor, k1) = match annulus {
            Some(_) => ("0.75 * a^(-0.17) * ", format!("1.07 + 900 / {re} - 0.63 / (1 + 10 * {prandtl})")),
            None => ("", "1".into()),
        };
        let core = format!("(ξ / 8) * {re} * Pr / ({k1} + 12.7 * sqrt(ξ / 8) * ({prandtl}^(2/3) - 1))");
        working.number("Nu_turb", at(turbulent), &format!("{factor}({core}) * (1 + (d / L)^(2/3))"));
    }
    let nusselt = bridged(working, reynolds, duct::TURBULENT_START, "Nu");
    working.number("Nu", passage.nusselt, &format!("({nusselt}){}", wall_factor(passage, "0.11")));
}

fn darcy(working: &mut Working, passage: &Passage, channel: &Channel) {
    let roughness = channel.tube.roughness;
    let (reynolds, ratio) = (passage.reynolds, passage.flow.viscosity_ratio());
    let (shape, s) = channel.annulus_ratio.map_or((1.0, ""), |ratio| (annulus_shape(ratio), "s * "));
    working.begin_drop("Friction factor");
    if reynolds < friction::TURBULENT_START {
        let (laminar, re) = if reynolds > LAMINAR_END { (LAMINAR_END, "2300") } else { (reynolds, "Re") };
        let formula = format!("(64 / ({s}{re})){}", wall_factor(passage, "-0.25"));
        working.number("f_lam", friction::darcy(laminar, shape, 0.0, ratio), &formula);
    }
    if reynolds > LAMINAR_END {
        let turbulent = reynolds.max(friction::TURBULENT_START);
        let re = if reynolds < turbulent { "4000" } else { "Re" };
        let relative_roughness = roughness / passage.section.diameter;
        working.name("e", "the roughness", roughness, Kind::Diameter);
        working.note("fC is found by repeating Colebrook’s equation.").number(
            "f_C",
            colebrook(shape * turbulent, relative_roughness),
            &format!("(2 * log(e / (3.7 * d) + 2.51 / ({s}{re} * sqrt(f_C))))^(-2)"),
        );
        let factor = friction::darcy(turbulent, shape, relative_roughness, ratio);
        working.number("f_turb", factor, &format!("f_C{}", wall_factor(passage, "-0.14")));
    }
    let formula = bridged(working, reynolds, friction::TURBULENT_START, "f");
    working.number("f", passage.friction, &formula);
}

/// The formula for `symbol` from its laminar and turbulent values.
fn bridged(working: &mut Working, reynolds: f64, turbulent_start: f64, symbol: &str) -> String {
    if reynolds <= LAMINAR_END {
        return format!("{symbol}_lam");
    }
    if reynolds >= turbulent_start {
        return format!("{symbol}_turb");
    }
    working.note(&format!("The flow is in transition, so {symbol} lies on a line from Re 2300 to {turbulent_start}."));
    let share = (reynolds - LAMINAR_END) / (turbulent_start - LAMINAR_END);
    working.number("γ", share, &format!("(Re - 2300) / ({turbulent_start} - 2300)"));
    format!("(1 - γ) * {symbol}_lam + γ * {symbol}_turb")
}
