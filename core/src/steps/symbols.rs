//! The symbol of each quantity in the worked solution.

use crate::case::Givens;
use crate::key::Key;
use crate::sheet::Sheet;
use crate::sheet::for_side;
use crate::side::Side;
use crate::solution::Solution;
use crate::units::Kind;

/// The symbol of a given, if the steps print it. `is_rated` says that U and the films hold at rated flows.
pub(super) fn of_given(givens: &Givens, key: Key, is_rated: bool) -> Option<String> {
    let is_flow = key.side().is_some_and(|side| key == side.keys().flow);
    let symbol = match (givens.quantity(key)?.unit.kind, key) {
        (Kind::VolumeFlow, _) if is_flow => "V_#",
        (Kind::StandardFlow, _) if is_flow => "V_#,N",
        (Kind::VolumeFlow | Kind::StandardFlow, _) => "V_#,0",
        (Kind::Volume, _) => "V_#,tank",
        (_, Key::U | Key::CleanU) if is_rated => "U_0",
        (_, Key::Ua | Key::CleanUa) if is_rated => "UA_0",
        (_, Key::HotFilm) if is_rated => "h_h,0",
        (_, Key::ColdFilm) if is_rated => "h_c,0",
        _ => key.symbol(),
    };
    Some(for_side(symbol, key.side().unwrap_or(Side::Hot))).filter(|symbol| !symbol.is_empty())
}

pub(super) fn fill_givens(sheet: &mut Sheet, givens: &Givens, is_rated: bool) {
    for key in givens.keys() {
        if let Some((symbol, given)) = of_given(givens, key, is_rated).zip(givens.quantity(key)) {
            sheet.set(&symbol, Some(given.value), given.unit.kind);
        }
    }
}

/// Gives the symbols the solution’s values, over those of the givens.
pub(super) fn fill_results(sheet: &mut Sheet, solution: &Solution) {
    let mut set = |symbol: &str, value: Option<f64>, kind: Kind| {
        if value.is_some() {
            sheet.set(symbol, value, kind);
        }
    };
    for side in Side::BOTH {
        let stream = solution.stream(side);
        for (symbol, value, kind) in [
            ("ṁ_#", stream.flow, Kind::MassFlow),
            ("c_p,#", stream.cp, Kind::SpecificHeat),
            ("C_#", stream.capacity_rate, Kind::Conductance),
            ("T_#,in", stream.inlet, Kind::Temperature),
            ("T_#,out", stream.outlet, Kind::Temperature),
            ("ΔT_#", stream.change, Kind::TemperatureDifference),
            ("ρ_#", stream.density, Kind::Density),
            ("h_fg,#", stream.latent_heat, Kind::LatentHeat),
            ("p_#", stream.pressure, Kind::Pressure),
            ("Q_#", stream.duty, Kind::Power),
            ("T_#,sat", stream.saturation, Kind::Temperature),
            ("x_#,in", stream.inlet_quality, Kind::Number),
            ("x_#,out", stream.outlet_quality, Kind::Number),
            ("M_#", stream.mass, Kind::Mass),
            ("h_#", stream.film, Kind::Coefficient),
            ("Δp_#", stream.pressure_drop, Kind::PressureDrop),
        ] {
            set(&for_side(symbol, side), value, kind);
        }
    }
    let (tube, predicted) = (solution.tube.clone().unwrap_or_default(), solution.predicted.clone().unwrap_or_default());
    let spread = solution.uncertainty.clone().unwrap_or_default();
    for (symbol, value, kind) in [
        ("ε", solution.effectiveness, Kind::Number),
        ("NTU", solution.ntu, Kind::Number),
        ("C_r", solution.cr, Kind::Number),
        ("C_min", solution.min_side.and_then(|side| solution.stream(side).capacity_rate), Kind::Conductance),
        ("Q", solution.duty, Kind::Power),
        ("Q_max", solution.max_duty, Kind::Power),
        ("UA", solution.ua, Kind::Conductance),
        ("U", solution.u, Kind::Coefficient),
        ("A", solution.area, Kind::Area),
        ("A_total", solution.area_with_margin, Kind::Area),
        ("A_built", solution.available_area, Kind::Area),
        ("excess", solution.excess_area, Kind::Number),
        ("R_f,max", solution.allowable_fouling, Kind::Resistance),
        ("N", tube.count, Kind::Number),
        ("N_pass", tube.per_pass, Kind::Number),
        ("N_even", tube.rounded_count, Kind::Number),
        ("L", tube.length.or(solution.geometry.and_then(|sizes| sizes.plate_length)), Kind::Length),
        ("LMTD", solution.lmtd, Kind::TemperatureDifference),
        ("ΔT_1", solution.delta_t1, Kind::TemperatureDifference),
        ("ΔT_2", solution.delta_t2, Kind::TemperatureDifference),
        ("ΔT_min", solution.approach, Kind::TemperatureDifference),
        ("ΔT_pinch", solution.pinch, Kind::TemperatureDifference),
        ("F", solution.f, Kind::Number),
        ("P", solution.p, Kind::Number),
        ("R", solution.r, Kind::Number),
        ("NTU_cf", solution.f.zip(solution.ntu).map(|(f, ntu)| f * ntu), Kind::Number),
        ("τ", solution.time, Kind::Time),
        ("E", solution.heat, Kind::Energy),
        ("imbalance", solution.imbalance, Kind::Number),
        ("U_clean", solution.clean_u, Kind::Coefficient),
        ("UA_clean", solution.ua.zip(solution.cleanliness).map(|(ua, share)| ua / share), Kind::Conductance),
        ("R_f", solution.fouling, Kind::Resistance),
        ("cleanliness", solution.cleanliness, Kind::Number),
        ("ε_clean", predicted.effectiveness, Kind::Number),
        ("Q_clean", predicted.duty, Kind::Power),
        ("δQ", spread.duty, Kind::Power),
        ("δUA", spread.ua, Kind::Conductance),
        ("δU", spread.u, Kind::Coefficient),
        ("δR_f", spread.fouling, Kind::Resistance),
    ] {
        set(symbol, value, kind);
    }
}
