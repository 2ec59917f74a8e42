//! What is asked cannot be done.

use super::stated::Stated;
use crate::arrangement::Arrangement;
use crate::error::Error;
use crate::key::Key;
use crate::profile::HeatPoint;
use crate::side::Side;
use crate::text::significant;
use crate::units::Kind;

/// Each `key` is the given that was taken up last.
#[derive(Clone, Debug)]
pub(crate) enum ReachFault {
    NtuTooLarge {
        key: Key,
        ntu: f64,
    },
    NoSpan(Key),
    ImpossibleInlet {
        key: Key,
        side: Side,
        inlet: f64,
    },
    InfiniteFlow(Side),
    NoHeat {
        key: Key,
        side: Side,
    },
    ApproachAboveSpan {
        key: Key,
        span: f64,
    },
    Backwards(Key),
    OutletPassesInlet(Side),
    NoFlowIsEnough {
        key: Key,
        side: Side,
        most: f64,
        duty: f64,
        limit: f64,
    },
    NoFlowFits {
        key: Key,
        side: Side,
    },
    /// The answer would lie in a step of a correlation.
    InAJump(Key),
    /// No value of the `unknown` meets the given.
    NothingFits {
        key: Key,
        unknown: Key,
    },
    NoLength {
        key: Key,
        longest: f64,
    },
    Cross {
        key: Key,
        curve: Vec<HeatPoint>,
        worst: HeatPoint,
    },
    BatchPassesSource {
        side: Side,
        source: f64,
        /// Whether that is the stated outlet of a stream with zones, and not an inlet.
        is_outlet: bool,
    },
    BatchNeverEnds(Key),
    /// No size does it in less than this time.
    BatchTooQuick {
        least: f64,
    },
    /// It is at the stated outlet of a stream with zones after this time.
    BatchHasArrived {
        source: f64,
        time: f64,
    },
    BatchTooLong,
    ZoneBeyondArrangement {
        key: Key,
        arrangement: Arrangement,
    },
}

impl ReachFault {
    pub fn word(&self, stated: &dyn Stated) -> Error {
        let temperature = |celsius: f64| stated.show(celsius, Kind::Temperature);
        let power = |watts: f64| stated.show(watts, Kind::Power);
        let phrase = |key: Key| stated.as_given(key).phrase();
        let unreachable = |key: Key, message: String| Error::unreachable(stated.as_given(key), message);
        let beyond_nature =
            |key: Key, message: String| Error { max_effectiveness: Some(1.0), ..unreachable(key, message) };
        match *self {
            Self::NtuTooLarge { key, ntu } => Error::invalid(
                stated.as_given(key),
                format!(
                    "This makes NTU {}, and real exchangers stay far below the limit of 10,000. Check the units of U, area and the flows.",
                    significant(ntu, 3)
                ),
            ),
            Self::NoSpan(key) => beyond_nature(
                key,
                match stated.has(Key::HotInlet) && stated.has(Key::ColdInlet) {
                    true => "The inlets are equal, so no heat can flow. Make the hot inlet warmer than the cold one.".into(),
                    false => "This needs a hot inlet that is no warmer than the cold one. Ask for a hot stream that stays warmer.".into(),
                },
            ),
            Self::ImpossibleInlet { key, side, inlet } => {
                let place = if inlet < 0.0 { "below absolute zero" } else { "hotter than any material stands" };
                beyond_nature(key, format!("This needs a {} inlet {place}. Ask for less, or use a larger exchanger.", side.name()))
            }
            Self::InfiniteFlow(side) => Error::invalid(
                stated.as_given(side.keys().outlet),
                format!(
                    "The {} stream leaves as it enters, which takes an infinite flow. Change its outlet; or if it {} or is surroundings at one temperature, say so.",
                    side.name(),
                    side.pick("condenses", "boils")
                ),
            ),
            Self::NoHeat { key, side } => Error::invalid(
                stated.as_given(key),
                format!("No heat flows, so the {} flow cannot be found. Give a duty above zero.", side.name()),
            ),
            Self::ApproachAboveSpan { key, span } => {
                let span = stated.show(span, Kind::TemperatureDifference);
                beyond_nature(key, format!("The {} cannot be more than the difference of the inlets, {span}.", phrase(Key::Approach)))
            }
            Self::Backwards(key) => {
                beyond_nature(key, "These temperatures would need heat to run from cold to hot. Check which is which.".into())
            }
            Self::OutletPassesInlet(side) => {
                let (name, other, beyond) = (side.name(), side.other().name(), side.pick("above", "below"));
                let message = format!("No exchanger does this: the {name} outlet must stay {beyond} the {other} inlet.");
                beyond_nature(side.keys().outlet, message)
            }
            Self::NoFlowIsEnough { key, side, most, duty, limit } => {
                let message = format!(
                    "No {} flow is enough: even an infinite one passes only {}, and this needs {}. Ask for less, or add area.",
                    side.name(),
                    power(most),
                    power(duty)
                );
                Error { max_effectiveness: Some(limit), ..unreachable(key, message) }
            }
            Self::NoFlowFits { key, side } => beyond_nature(
                key,
                format!("No {} flow gives this {} in an exchanger of this size. Ask for less, or change the size.", side.name(), phrase(key)),
            ),
            Self::InAJump(key) => unreachable(
                key,
                format!(
                    "No value gives just this {}: the answer falls where a film’s correlation jumps from one range of Reynolds number to the next. Ask for a few percent more or less.",
                    phrase(key)
                ),
            ),
            Self::NothingFits { key, unknown } => {
                let message = format!("No {} fits this {} with the other values. Ask for less, or change one of them.", unknown.phrase(), phrase(key));
                if matches!(unknown, Key::HotInlet | Key::ColdInlet) { beyond_nature(key, message) } else { unreachable(key, message) }
            }
            Self::NoLength { key, longest } => Error::unreachable(
                key,
                format!("Even a length of {} is too little for this job. Use more tubes, legs or plates.", stated.show(longest, Kind::Length)),
            ),
            Self::Cross { key, worst, .. } => unreachable(
                key,
                format!(
                    "The temperatures cross: where {} has passed, the hot stream is at {} and the cold one would be at {}. Use more flow on one side, or keep the streams’ temperatures further apart.",
                    power(worst.heat),
                    temperature(worst.hot),
                    temperature(worst.cold)
                ),
            ),
            Self::BatchPassesSource { side, source, is_outlet } => beyond_nature(
                side.keys().outlet,
                format!(
                    "The batch can only come near {}, the {} {}, and never reach it. Its end must stay {} that.",
                    temperature(source),
                    side.other().name(),
                    if is_outlet { "stream’s outlet" } else { "inlet" },
                    side.pick("above", "below")
                ),
            ),
            Self::BatchTooQuick { least } => unreachable(
                Key::Time,
                format!("No surface is large enough: with these flows it takes more than {}. Allow longer, or use more flow.", stated.show(least, Kind::Time)),
            ),
            Self::BatchHasArrived { source, time } => unreachable(
                Key::Time,
                format!(
                    "The batch comes to {} after about {}, and goes no further while the other stream is to leave at that temperature. Use a shorter time.",
                    temperature(source),
                    stated.show(time, Key::Time.kind())
                ),
            ),
            Self::BatchTooLong => Error::invalid(Key::Time, "The batch comes to the other stream’s temperature in a tiny part of this time. Check the units of the time and the batch."),
            Self::ZoneBeyondArrangement { key, arrangement } => unreachable(
                key,
                format!("In one zone the temperatures cross too far for this arrangement ({}). Use counterflow, or more shells in series.", arrangement.label()),
            ),
            Self::BatchNeverEnds(key) => unreachable(key, "No heat passes, so the batch never gets there. Give the exchanger a size above zero.".into()),
        }
    }
}
