//! What a stream may do that the model leaves out, and what was taken for granted of it.

use crate::case::Givens;
use crate::error::{Remedy, Warning, WarningCode};
use crate::fluids::{Fluid, Phase};
use crate::key::Key;
use crate::problem::Problem;
use crate::side::Side;
use crate::solution::Solution;
use crate::solve::Solved;
use crate::stream::{Stream, Substance};
use crate::text::shortest;
use crate::units::{ATMOSPHERE, Kind};

pub(super) fn review(givens: &Givens, problem: &Problem, solved: &Solved, side: Side) -> Vec<Warning> {
    let (given, solution) = (&problem.streams[side], &solved.solution);
    let mut warnings: Vec<Warning> = outlet_near_saturation(givens, given, solution).into_iter().collect();
    warnings.extend(change_of_phase(given, solved));
    warnings.extend(doubtful_pressure(givens, solution, side));
    if let Substance::Named(fluid, phase) = &given.substance {
        warnings.extend(humidity(givens, given, fluid, phase, solution));
        warnings.extend(standard_state(givens, side));
    }
    let fluid =
        givens.fluid(side).filter(|_| solution.stream(side).density.or(solution.stream(side).pressure).is_some());
    warnings.extend(
        fluid.and_then(Fluid::accuracy_note).map(|note| Warning::new(WarningCode::Assumed, note).at(side.keys().fluid)),
    );
    warnings.extend(near_critical(given, solution));
    warnings
}

/// At saturation a temperature does not tell vapour from liquid, so the whole latent heat rests on how it is read.
fn outlet_near_saturation(givens: &Givens, given: &Stream, solution: &Solution) -> Option<Warning> {
    /// K. Tables give a saturation temperature to a tenth of a degree.
    const ROUNDING: f64 = 0.05;
    let (side, keys) = (given.side, given.side.keys());
    given.phase_change().filter(|change| change.leaving.is_none())?;
    let (typed, saturation) = givens.number(keys.outlet).zip(given.inlet)?;
    if let Some(found) = solution.stream(side).outlet.filter(|found| (found - saturation).abs() > ROUNDING) {
        let message = format!(
            "The {} is at saturation, where a temperature does not fix the state. With this flow and this exchanger, the stream leaves at {} instead.",
            keys.outlet.phrase(),
            givens.system().show(found, Kind::Temperature)
        );
        return Some(Warning::new(WarningCode::Assumed, message).at(keys.outlet));
    } else if (typed - saturation).abs() <= ROUNDING {
        return None;
    }
    let [typed_text, saturation_text] =
        [typed, saturation].map(|celsius| givens.system().show(celsius, Kind::Temperature));
    let (key, state) = if typed > saturation { (keys.superheat, "vapour") } else { (keys.subcooling, "liquid") };
    let is_short = side.sign() * (typed - saturation) < 0.0;
    let advice = match is_short {
        true => format!("If it leaves as {state}, give the saturation temperature in place of the pressure"),
        false => format!("To count the difference, give it as the {}", key.phrase()),
    };
    let message = format!(
        "The {} of {typed_text} is so near saturation, {saturation_text}, that the stream is taken to leave saturated and fully {}. {advice}.",
        keys.outlet.phrase(),
        side.pick("condensed", "boiled")
    );
    Some(Warning::new(WarningCode::Assumed, message).at(keys.outlet))
}

fn change_of_phase(given: &Stream, solved: &Solved) -> Option<Warning> {
    given.phase_change().filter(|_| !given.has_zones() && solved.solution.zones.is_none())?;
    let (name, verb) = (given.side.name(), given.side.pick("condenses", "boils"));
    let message = format!("The {name} stream {verb} at one temperature, with no superheat or subcooling.");
    Some(Warning::new(WarningCode::PhaseChange, message).at(given.side.keys().phase_change))
}

fn doubtful_pressure(givens: &Givens, solution: &Solution, side: Side) -> Option<Warning> {
    let key = side.keys().pressure;
    let given =
        givens.quantity(key).filter(|given| given.unit.may_be_gauge && solution.stream(side).pressure.is_some())?;
    let message = "The pressure is taken as absolute. For a gauge reading write bar(g), psig or kg/cm²(g).";
    let as_gauge = format!("{} Pa(g)", shortest(given.value));
    Some(
        Warning::new(WarningCode::Assumed, message)
            .at(key)
            .offering(Remedy::new("It is a gauge reading", [(key, as_gauge)])),
    )
}

fn standard_state(givens: &Givens, side: Side) -> Option<Warning> {
    let key = side.keys().flow;
    let state = givens.system().show(givens.quantity(key)?.unit.standard_temperature?, Kind::Temperature);
    let message = format!(
        "The {} is taken as the volume at {state} and 1 atm. Other standards differ by up to 8 %.",
        key.phrase()
    );
    Some(Warning::new(WarningCode::Assumed, message).at(key))
}

/// Air is dry in the model, and flue gas keeps its water as vapour.
fn humidity(givens: &Givens, given: &Stream, fluid: &Fluid, phase: &Phase, solution: &Solution) -> Option<Warning> {
    let (inlet, outlet) = (solution.hot.inlet.filter(|_| given.side == Side::Hot)?, solution.hot.outlet?);
    let dew_point = match fluid.id {
        "air" => ordinary_dew_point(inlet, given.stated.pressure.unwrap_or(ATMOSPHERE)),
        _ => phase.condenses_at()?,
    };
    // The coldest surface lies between the gas and the coolant.
    let surface = solution.cold.inlet.map_or(outlet, |coolant| 0.5 * (outlet + coolant));
    let message = format!(
        "{} would condense here, below about {}. Entu leaves that latent heat out, so the real duty can be far higher.",
        if fluid.id == "air" { "The air is taken as dry, but ordinary humidity" } else { "The gas’s water vapour" },
        givens.system().show_digits(dew_point, Kind::Temperature, 2)
    );
    (surface < dew_point).then(|| Warning::new(WarningCode::Humidity, message).at(Key::HotFluid))
}

/// Of air that was at 60 % humidity and no more than 30 °C at 1 atm, by Magnus’s formula.
fn ordinary_dew_point(celsius: f64, pascals: f64) -> f64 {
    const SLOPE: f64 = 17.62;
    const OFFSET: f64 = 243.12;
    let ambient = celsius.clamp(-60.0, 30.0);
    let exponent = (0.6 * pascals / ATMOSPHERE).ln() + SLOPE * ambient / (OFFSET + ambient);
    (OFFSET * exponent / (SLOPE - exponent)).min(celsius)
}

fn near_critical(given: &Stream, solution: &Solution) -> Option<Warning> {
    const SOUND_UP_TO: f64 = 360.0;
    given.phase_change()?.fluid?;
    let message = "This near the critical point, the heat of superheat or subcooling may be 5 % off.";
    let is_near = solution.zones.is_some() && solution.stream(given.side).saturation > Some(SOUND_UP_TO);
    is_near.then(|| Warning::new(WarningCode::OutOfRange, message).at(given.side.keys().fluid))
}
