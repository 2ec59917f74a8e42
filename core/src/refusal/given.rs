//! Givens that can each be read, but do not fit each other or their fluid.

use std::ops::RangeInclusive;

use super::stated::Stated;
use crate::error::{Error, ErrorCode, Remedy};
use crate::fluids::{Fluid, Phase, Unknown};
use crate::key::Key;
use crate::side::Side;
use crate::units::Kind;

/// Givens that differ by more than this share are in conflict.
pub(crate) const AGREEMENT: f64 = 1e-3;

#[derive(Clone, Debug)]
pub(crate) enum GivenFault {
    Conflict {
        key: Key,
        given: f64,
        found: f64,
    },
    /// An end of a stream that changes phase is on the wrong side of saturation, or has no specific heat there.
    OffSaturation {
        key: Key,
        given: f64,
        saturation: f64,
    },
    /// The targets fix one duty and the exchanger another.
    RateUnmet {
        key: Key,
        duty: f64,
        rated: f64,
    },
    /// The job takes this share of the exchanger.
    SizeUnmet {
        key: Key,
        share: f64,
    },
    Exclusive(Key, Key),
    InletsReversed {
        hot: f64,
        cold: f64,
    },
    WrongWay {
        side: Side,
        inlet: f64,
    },
    WrongWayInPhase(Side),
    Fluid {
        side: Side,
        fluid: &'static Fluid,
        unknown: Unknown,
    },
    OutsideRange {
        key: Key,
        fluid: &'static Fluid,
        range: RangeInclusive<f64>,
        temperature: f64,
        freezes: bool,
    },
    BelowAbsoluteZero(Key),
    StandardFlowOfNoGas(Key),
    BoreTooLarge {
        outer: f64,
    },
    VelocityOutsideTubes(Side),
    NoEffectiveness(Key),
    NoChange(Side),
    NoHeatMeasured(Side),
    TwoBatches,
    MeasuredBatch,
}

impl GivenFault {
    pub fn unless_within(key: Key, fluid: &'static Fluid, phase: &Phase, temperature: f64) -> Result<(), GivenFault> {
        let range = phase.range();
        if (range.start() - 1e-9..=range.end() + 1e-9).contains(&temperature) {
            return Ok(());
        }
        let freezes = phase.freezes_at().is_some_and(|freezing| temperature < freezing);
        Err(GivenFault::OutsideRange { key, fluid, range, temperature, freezes })
    }

    pub fn word(&self, stated: &dyn Stated) -> Error {
        let temperature = |celsius: f64| stated.show(celsius, Kind::Temperature);
        let invalid = |key: Key, message: String| Error::invalid(stated.as_given(key), message);
        match *self {
            Self::Conflict { key, given, found } => conflict(stated, key, given, found),
            Self::OffSaturation { key, given, saturation } => off_saturation(stated, key, given, saturation),
            Self::RateUnmet { key, duty, rated } => {
                let [duty, rated] = [duty, rated].map(|power| stated.show(power, Kind::Power));
                beside_size(stated, key, &format!("{duty}, but the exchanger passes {rated}"))
            }
            Self::SizeUnmet { key, share } => {
                let need = match share.is_finite() {
                    true => format!("{} of this exchanger’s size", stated.show(share, Kind::Share)),
                    false => "a surface, but this exchanger has none".into(),
                };
                beside_size(stated, key, &need)
            }
            Self::Exclusive(key, other) => invalid(
                key,
                format!("The {} cannot go with the {}. Leave one of them out.", key.phrase(), other.phrase()),
            )
            .offering(leave_out(key)),
            Self::InletsReversed { hot, cold } => {
                let [hot, cold] = [hot, cold].map(temperature);
                invalid(
                    Key::HotInlet,
                    format!("The hot inlet, {hot}, is below the cold one, {cold}. Raise it, or swap the streams."),
                )
            }
            Self::WrongWay { side, inlet } => {
                let (course, place) = side.pick(("cool down", "below"), ("warm up", "above"));
                let (name, inlet) = (side.name(), temperature(inlet));
                invalid(
                    side.keys().outlet,
                    format!("The {name} stream must {course}, so its outlet must be {place} its inlet, {inlet}."),
                )
            }
            Self::WrongWayInPhase(side) => {
                let course = side.pick("colder or with less vapour", "warmer or with more vapour");
                invalid(side.keys().outlet, format!("The {} stream must leave {course} than it enters.", side.name()))
            }
            Self::Fluid { side, fluid, unknown } => of_fluid(stated, side, fluid, unknown),
            Self::OutsideRange { key, fluid, ref range, temperature: reached, freezes } => {
                let [low, high, reached] = [*range.start(), *range.end(), reached].map(temperature);
                let fate = if freezes { ", where it would freeze" } else { "" };
                let message = format!(
                    "{} is known here from {low} to {high}, and the {} comes to {reached}{fate}. Stay in that range, or give the properties yourself.",
                    fluid.label,
                    key.phrase(),
                );
                let given = Some(stated.as_given(key)).filter(|&key| stated.has(key));
                Error::invalid(given.or(key.side().map(|side| side.keys().fluid)).unwrap_or(key), message)
            }
            Self::BelowAbsoluteZero(key) => {
                invalid(key, "This takes the stream below absolute zero. Give a smaller value.".into())
            }
            Self::StandardFlowOfNoGas(key) => Error::missing(
                key.side().map_or(key, |side| side.keys().fluid),
                "A flow in Nm³/h, Sm³/h or scfm needs the gas’s density at that state. Choose a gas, or give the flow by mass.",
            ),
            Self::BoreTooLarge { outer } => invalid(
                Key::InnerDiameter,
                format!("The inner diameter must be less than the outer one, {}.", stated.show(outer, Kind::Diameter)),
            ),
            Self::VelocityOutsideTubes(side) => {
                let message = format!(
                    "A velocity can be given only in the tubes, and the {} stream is not in them. Give its flow.",
                    side.name()
                );
                let error = invalid(side.keys().velocity, message);
                if stated.has(side.other().keys().velocity) || stated.has(Key::PlateCount) {
                    return error;
                }
                error.offering(Remedy::new(
                    format!("Put the {} stream in the tubes", side.name()),
                    [(Key::TubeSide, side.name().into())],
                ))
            }
            Self::NoEffectiveness(key) => invalid(
                key,
                format!(
                    "{} has no meaning when the streams have no single capacity rate. Give the duty or the size.",
                    key.label()
                ),
            ),
            Self::NoChange(side) => invalid(
                side.keys().outlet,
                "Neither stream changes temperature, so no heat flows and nothing can be found. Check the outlets."
                    .into(),
            ),
            Self::NoHeatMeasured(side) => invalid(
                side.keys().outlet,
                format!("The {} readings show no heat passing. Check its outlet, or use the other side.", side.name()),
            ),
            Self::TwoBatches => invalid(
                Key::ColdMass,
                "Only one stream can be a batch. Make the other a flowing stream, a vapour or surroundings.".into(),
            ),
            Self::MeasuredBatch => invalid(
                Key::Mode,
                "Measured is for steady readings. Design finds a batch’s UA from its start, its end and the time."
                    .into(),
            )
            .offering(Remedy::new("Use Design", [(Key::Mode, "design".into())])),
        }
    }
}

fn leave_out(key: Key) -> Box<Remedy> {
    Remedy::leaving_out(format!("Leave out the {}", key.phrase()), &[key])
}

/// The streams are fixed without the exchanger, and ask for another size than it has.
fn beside_size(stated: &dyn Stated, key: Key, need: &str) -> Error {
    let (key, size) = (stated.as_given(key), stated.as_given(Key::Ua));
    let message = match key == size {
        true => format!("These values need {need}. Leave one of them out."),
        false => format!("These values need {need}. Leave out the {} or the {}.", size.phrase(), key.phrase()),
    };
    Error::new(ErrorCode::Conflict, message).at(key)
}

fn conflict(stated: &dyn Stated, key: Key, given: f64, found: f64) -> Error {
    let show = |value: f64, digits: usize| stated.system().show_digits(value, key.kind(), digits);
    let digits = (4..10).find(|&digits| show(given, digits) != show(found, digits)).unwrap_or(4);
    let source = stated.as_given(key);
    let origin =
        if source == key { "is given as".into() } else { format!("that follows from the {} is", source.phrase()) };
    let message = format!(
        "The {} {origin} {}, but the other values make it {}. Leave one of them out, or correct it.",
        key.phrase(),
        show(given, digits),
        show(found, digits)
    );
    let error = Error::new(ErrorCode::Conflict, message).at(source);
    let is_target = matches!(key, Key::HotOutlet | Key::ColdOutlet | Key::Duty | Key::Effectiveness | Key::Approach);
    match is_target && stated.has_dimensions() {
        true => error.offering(Remedy::new("Check the exchanger against this job", [(Key::Mode, "design".into())])),
        false => error.offering(leave_out(source)),
    }
}

fn off_saturation(stated: &dyn Stated, key: Key, given: f64, saturation: f64) -> Error {
    let side = key.side().unwrap_or(Side::Hot);
    let (course, [given, saturation]) =
        (side.pick("condenses", "boils"), [given, saturation].map(|celsius| stated.show(celsius, Kind::Temperature)));
    let advice = match key == side.keys().inlet {
        true => format!(
            "It cannot enter {} than that. Check both, and whether the pressure is gauge",
            side.pick("colder", "warmer")
        ),
        false => "Leave it out; or for zones, give the saturation temperature and the specific heats".into(),
    };
    let message =
        format!("The {} is given as {given}, but the stream {course} at {saturation}. {advice}.", key.phrase());
    Error::new(ErrorCode::Conflict, message).at(key).offering(leave_out(key))
}

fn of_fluid(stated: &dyn Stated, side: Side, fluid: &Fluid, unknown: Unknown) -> Error {
    let (keys, name) = (side.keys(), fluid.label);
    match unknown {
        Unknown::Needs(variable) => {
            let key = Key::of_variable(side, variable);
            Error::missing(key, format!("Enter the {}. {}", key.phrase(), key.hint()))
        }
        Unknown::Outside { variable, low, high } => {
            let key = Key::of_variable(side, variable);
            let [low, high] = [low, high].map(|limit| stated.show(limit, key.kind()));
            let message = format!(
                "{name} is known with the {} from {low} to {high}. Check the unit, or give the properties yourself.",
                key.phrase()
            );
            let given = Some(stated.as_given(key)).filter(|&key| stated.has(key));
            Error::invalid(given.unwrap_or(keys.fluid), message)
        }
        Unknown::Supercritical { critical_pressure, low, high } => {
            let [critical, low, high] = [critical_pressure, low, high].map(|limit| stated.show(limit, Kind::Pressure));
            let message = format!(
                "{name} does not change phase above its critical pressure, {critical}. It is known from {low} to {high}."
            );
            Error::invalid(keys.pressure, message)
        }
    }
}
