//! The exchanger’s givens: its size, its wall, its tubes and its dimensions.

use super::arrangement::stated_tube_side;
use super::hardware::{Wants, read_hardware};
use super::missing::FirstMissing;
use crate::arrangement::Arrangement;
use crate::case::{Givens, Reader};
use crate::error::ErrorCode;
use crate::hardware::{FilmSource, SharedHardware};
use crate::key::Key;
use crate::refusal::{Fault, GivenFault, Purpose, check_agreement};
use crate::side::{Pair, Side};
use crate::stream::{Stream, Substance};
use crate::surface::{Exchanger, FlowCorrection, Surface, Tubing, Wall, ZoneU};

const TURBULENT_EXPONENT: f64 = 0.8;

pub(super) fn read_exchanger(
    reader: Reader,
    arrangement: Arrangement,
    streams: &Pair<Stream>,
    is_measured: bool,
    missing: &mut FirstMissing,
) -> Result<Exchanger, Fault> {
    let givens = reader.givens;
    let states_u =
        givens.first_of(if is_measured { &[Key::CleanU, Key::CleanUa] } else { &[Key::U, Key::Ua] }).is_some();
    let own = Wants::of(givens, streams);
    let wants = if states_u { Wants { flows: own.flows, ..Wants::NOTHING } } else { own };
    let hardware = match read_hardware(reader, arrangement, wants) {
        Err(fault) if fault.word(givens.system()).code == ErrorCode::Missing => {
            missing.note(fault);
            None
        }
        hardware => hardware?,
    };
    let is_corrected = streams.hot.rated_flow.is_some() || streams.cold.rated_flow.is_some();
    let tubing = read_tubing(reader, arrangement);
    let builds_u = match hardware {
        Some(_) => !states_u,
        None if is_measured => is_corrected && givens.has(Key::HotFilm) && givens.has(Key::ColdFilm) && !states_u,
        None => givens.first_of(Key::WALL).is_some(),
    };
    if let Some((outer, _)) = tubing.outer.zip(tubing.bore).filter(|(outer, bore)| bore >= outer)
        && hardware.is_none()
        && (builds_u || !is_measured)
    {
        return Err(GivenFault::BoreTooLarge { outer }.into());
    }
    if hardware.is_some() {
        Side::BOTH.into_iter().for_each(|side| need_properties(reader, &streams[side], wants.films[side], missing));
    }
    let wall = if builds_u { read_wall(reader, &tubing, hardware.as_ref(), is_measured, missing)? } else { None };
    let area = match hardware.as_ref().map(|hardware| hardware.area()) {
        Some(None) => None,
        Some(Some(outer)) => either(reader, Key::Area, Some(outer * tubing.basis()))?,
        None => either(reader, Key::Area, tubing.area())?,
    };
    // A U or UA beside readings is what they are to find.
    let stated = |key: Key, derived: Option<f64>| if is_measured { Ok(None) } else { either(reader, key, derived) };
    let u = stated(Key::U, wall.filter(|_| hardware.is_none()).and_then(|wall| wall.u_of_given_films()))?;
    let ua = stated(Key::Ua, u.zip(area).map(|(u, area)| u * area))?;
    let has_given_film = wall.is_some_and(|wall| wall.film.hot.or(wall.film.cold).is_some());
    let correction =
        is_corrected.then(|| read_correction(reader.only_if(states_u || has_given_film), streams, wall.is_some()));
    let surface = match (hardware, wall) {
        (Some(hardware), Some(wall)) => Surface::Hardware(hardware, wall),
        (Some(hardware), None) => Surface::GivenOnHardware(hardware, u),
        (None, Some(wall)) => Surface::Films(wall),
        (None, None) => Surface::Given(u),
    };
    let zone_u = Pair::from_fn(|side| ZoneU {
        vapour: givens.number(side.keys().vapour_u),
        liquid: givens.number(side.keys().liquid_u),
    });
    Ok(Exchanger { surface, ua, area, correction, zone_u, tubing, margin: givens.number(Key::AreaMargin) })
}

/// A given and the same quantity by another road: either will do, and both must agree.
fn either(reader: Reader, key: Key, derived: Option<f64>) -> Result<Option<f64>, Fault> {
    if let (Some(given), Some(derived)) = (reader.number(key), derived) {
        check_agreement(key, given, derived)?;
    }
    Ok(derived.or(reader.number(key)))
}

fn read_correction(reader: Reader, streams: &Pair<Stream>, has_films: bool) -> FlowCorrection {
    for side in Side::BOTH.into_iter().filter(|&side| streams[side].rated_flow.is_some()) {
        reader.record(side.keys().rated_flow);
    }
    FlowCorrection {
        exponent: reader.number(Key::FlowExponent).unwrap_or(TURBULENT_EXPONENT),
        hot_share: reader.only_if(!has_films).number(Key::HotShare).unwrap_or(0.5),
    }
}

fn need_properties(reader: Reader, stream: &Stream, film: FilmSource, missing: &mut FirstMissing) {
    let keys = stream.side.keys();
    if stream.phase_change().is_some_and(|change| change.fluid.is_none()) {
        reader.record(keys.viscosity);
        reader.record(keys.conductivity);
    } else if !stream.holds_temperature() {
        reader.only_if(stream.is_named() || stream.stated.viscosity.is_some()).record(keys.wall_viscosity);
    }
    let heat = match (film, &stream.substance) {
        (FilmSource::Flowing, Substance::Custom) => keys.cp,
        (FilmSource::Condensing, Substance::PhaseChange(change)) if change.fluid.is_none() => keys.latent_heat,
        _ => return,
    };
    for key in [heat, keys.density, keys.viscosity, keys.conductivity] {
        missing.need(reader.givens, key, Purpose::ComputeFilm);
    }
}

fn read_tubing(reader: Reader, arrangement: Arrangement) -> Tubing {
    let givens: &Givens = reader.givens;
    let (outer, bore) = (reader.number(Key::OuterDiameter), reader.number(Key::InnerDiameter));
    let round_bore = bore.zip(givens.number(Key::Thickness)).map(|(bore, thickness)| bore + 2.0 * thickness);
    let outer = outer.or(round_bore.filter(|&outer| Some(outer) > bore));
    let wants_bore = givens.choice(Key::AreaBasis).map(|basis| basis == "inner");
    let is_on_bore =
        bore.is_some() && wants_bore.map_or(!givens.has(Key::OuterDiameter), |wants| wants || outer.is_none());
    reader.only_if(wants_bore == Some(is_on_bore)).record(Key::AreaBasis);
    Tubing {
        inside: stated_tube_side(givens),
        outer,
        bore,
        is_on_bore,
        length: givens.number(Key::TubeLength),
        count: givens.number(Key::TubeCount),
        passes: Some(arrangement.tube_runs().into()),
        wanted_velocity: None,
    }
}

/// None if a part of it is missing.
fn read_wall(
    reader: Reader,
    tubing: &Tubing,
    hardware: Option<&SharedHardware>,
    is_measured: bool,
    missing: &mut FirstMissing,
) -> Result<Option<Wall>, Fault> {
    let (givens, is_tubular) = (reader.givens, hardware.is_none_or(|hardware| hardware.tubes().is_some()));
    let diameters = tubing.outer.zip(tubing.bore).filter(|_| is_tubular);
    let (thickness, conductivity) = (reader.number(Key::Thickness), reader.number(Key::Conductivity));
    // The thickness of a flat wall that resists as much.
    let path = match diameters {
        Some((outer, bore)) => {
            thickness.map_or(Ok(()), |given| check_agreement(Key::Thickness, given, (outer - bore) / 2.0))?;
            Some(tubing.basis() * outer * (outer / bore).ln() / 2.0)
        }
        None => thickness.or(hardware.map(|_| 0.0)),
    };
    let mut own = FirstMissing::default();
    if conductivity.is_some() && path.is_none() {
        own.need(givens, Key::Thickness, Purpose::CountFlatWall);
    } else if thickness.is_some() && (hardware.is_none() || thickness > Some(0.0)) {
        own.need(givens, Key::Conductivity, Purpose::CountWall);
    }
    for side in Side::BOTH.into_iter().filter(|_| hardware.is_none()) {
        own.need(givens, side.keys().film, Purpose::BuildU);
    }
    if let Some(fault) = own.0 {
        missing.note(fault);
        return Ok(None);
    }
    Ok(Some(Wall {
        film: Pair::from_fn(|side| reader.number(side.keys().film)),
        fouling: Pair::from_fn(|side| reader.only_if(!is_measured).number(side.keys().fouling)),
        conduction: path.zip(conductivity).map(|(path, conductivity)| path / conductivity),
        area_ratio: Pair::from_fn(|side| match diameters {
            Some((outer, bore)) if side == tubing.side() => tubing.basis() * outer / bore,
            _ => tubing.basis(),
        }),
    }))
}
