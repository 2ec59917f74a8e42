//! Reads the parts of a problem in turn.

use std::cell::Cell;

use super::arrangement::{check_options_apply, read_arrangement};
use super::exchanger::read_exchanger;
use super::hardware::{Wants, read_hardware};
use super::missing::FirstMissing;
use super::stream::{read_stream, take_up_velocity};
use super::typed::{Mode, Problem, Ratios, Readings, Statement, Targets};
use crate::arrangement::Arrangement;
use crate::case::{Givens, Reader};
use crate::hardware::SharedHardware;
use crate::key::Key;
use crate::model::PropertyBasis;
use crate::refusal::{Fault, GivenFault, ReadingFault};
use crate::side::{Pair, Side};
use crate::stream::Stream;

pub(crate) fn read(givens: &Givens) -> Result<Problem, Fault> {
    let (used, mut missing) = (Cell::default(), FirstMissing::default());
    let reader = Reader::new(givens, &used);
    let named = match read_arrangement(givens) {
        Err(ReadingFault::NoRows) => {
            missing.note(ReadingFault::NoRows);
            None
        }
        named => named?,
    };
    let arrangement = named.unwrap_or(Arrangement::Counterflow);
    let needs_arrangement = !Side::BOTH.iter().any(|&side| makes_arrangements_alike(givens, side));
    let lacks_arrangement = named.is_none() && needs_arrangement;
    if lacks_arrangement {
        missing.note(ReadingFault::NoArrangement);
    } else if missing.0.is_none() {
        check_options_apply(givens, arrangement)?;
    }
    // An option that does not apply has just been refused, and these settings always do.
    Key::OPTIONS.iter().chain(&[Key::Arrangement, Key::Mode, Key::Units]).for_each(|&key| reader.record(key));

    let (stated_mode, is_dimensionless) = (Mode::stated(givens), is_dimensionless(givens));
    let is_measured = stated_mode == Some(Mode::Measured);
    let mut streams = Pair::try_from_fn(|side| read_stream(reader, side, &mut missing))?;
    check_streams(&streams, is_measured)?;
    let mut exchanger =
        read_exchanger(reader.only_if(!is_dimensionless), arrangement, &streams, is_measured, &mut missing)?;
    let velocity = take_up_velocity(reader, &mut streams, &mut exchanger, &mut missing)?;

    let has_readings = is_measured && !is_dimensionless;
    let (asked, readings) = (reader.only_if(!has_readings), reader.only_if(has_readings));
    let ratios = Ratios {
        ntu: asked.number(Key::Ntu),
        cr: asked.number(Key::Cr),
        min_side: reader.only_if(is_dimensionless).side(Key::MinSide),
    };
    // NTU and Cr are the textbook's own terms, in which each stream has one specific heat.
    let is_mean =
        reader.choice(Key::Properties) == Some("mean") || (ratios.ntu.or(ratios.cr).is_some() && !has_readings);
    let implied = if ratios.ntu.is_some() || exchanger.has_size() { Mode::Performance } else { Mode::Design };
    let is_partial = reader.is_on(Key::Partial);
    let size = givens.first_of(&[Key::Ua, Key::Area, Key::TubeLength]);
    Ok(Problem {
        mode: stated_mode.unwrap_or(implied),
        is_mode_open: is_partial || (stated_mode.is_none() && exchanger.hardware().is_some()),
        is_partial,
        is_dimensionless,
        arrangement,
        lacks_arrangement,
        model: arrangement.model(),
        size: size.and_then(|key| Some(Statement { key, value: givens.number(key)? })),
        targets: Targets {
            duty: reader.number(Key::Duty),
            effectiveness: asked.number(Key::Effectiveness),
            approach: asked.number(Key::Approach),
            pinch: asked.number(Key::Pinch),
            time: reader.only_if(streams.hot.batch.or(streams.cold.batch).is_some()).number(Key::Time),
            velocity,
        },
        streams,
        exchanger,
        basis: if is_mean { PropertyBasis::Mean } else { PropertyBasis::Local },
        ratios,
        readings: Readings {
            clean_u: readings.number(Key::CleanU),
            clean_ua: readings.number(Key::CleanUa),
            trusted: readings.side(Key::DutyFrom),
            temperature_tolerance: readings.number(Key::TemperatureTolerance),
            flow_tolerance: readings.number(Key::FlowTolerance),
        },
        missing: missing.0,
        used: used.get(),
    })
}

/// The dimensions of a case that cannot be read as a whole.
pub(crate) fn hardware_alone(givens: &Givens) -> Option<SharedHardware> {
    read_hardware(Reader::unrecorded(givens), read_arrangement(givens).ok()??, Wants::NOTHING).ok()?
}

/// With one stream at one temperature throughout, every arrangement does the same.
fn makes_arrangements_alike(givens: &Givens, side: Side) -> bool {
    let keys = side.keys();
    let is_stirred =
        givens.has(keys.mass) && givens.first_of(&[keys.flow, keys.capacity_rate, keys.velocity]).is_none();
    givens.changes_phase(side) || givens.is_on(keys.fixed_temperature) || is_stirred
}

/// A form that asks for NTU or Cr and for no stream is such a problem even while those fields are empty.
fn is_dimensionless(givens: &Givens) -> bool {
    let is_dimensional = |key: Key| {
        key.side().is_some() || matches!(key, Key::Ua | Key::U | Key::Area | Key::Duty | Key::Approach | Key::Pinch)
    };
    let is_asked = [Key::Ntu, Key::Cr].iter().any(|&key| givens.is_blank(key)) && !givens.is_blank(Key::HotInlet);
    (givens.first_of(&[Key::Ntu, Key::Cr]).is_some() || is_asked) && !givens.keys().any(is_dimensional)
}

fn check_streams(streams: &Pair<Stream>, is_measured: bool) -> Result<(), GivenFault> {
    let entering = Pair::from_fn(|side| Some(streams[side].entering_temperature(streams[side].inlet?)));
    if let Some(Pair { hot, cold }) = entering.both().filter(|entering| entering.hot < entering.cold) {
        return Err(GivenFault::InletsReversed { hot, cold });
    }
    match (streams.hot.batch, streams.cold.batch) {
        (Some(_), Some(_)) => Err(GivenFault::TwoBatches),
        (Some(_), _) | (_, Some(_)) if is_measured => Err(GivenFault::MeasuredBatch),
        _ => Ok(()),
    }
}
