//! The job: what the streams must do, whatever the exchanger, and the case that rates one exchanger on it.

use super::chosen;
use crate::arrangement::Arrangement;
use crate::case::{Case, Givens, Reader, Value};
use crate::error::Error;
use crate::hardware::{HardwareKind, Held, SharedHardware};
use crate::key::Key;
use crate::problem::{self, Problem, Wants, read_unchecked};
use crate::refusal::{DesignFault, HardwareFault};
use crate::side::{Pair, Side};
use crate::solution::Solution;

/// What a search has no use for, or finds for itself.
const IGNORED: [Key; 8] =
    [Key::U, Key::Ua, Key::Area, Key::AreaBasis, Key::Partial, Key::HotRatedFlow, Key::ColdRatedFlow, Key::MinSide];
/// What states the job and its limits, and so has no place in a rating.
const TARGETS: [Key; 6] = [Key::Duty, Key::Effectiveness, Key::Approach, Key::Pinch, Key::AreaMargin, Key::MaxLength];
/// Of plates that have a conductivity and no thickness, in m.
const PLATE_THICKNESS: f64 = 0.0005;

#[derive(Debug)]
pub(super) struct Job {
    /// As the case has them.
    givens: Givens,
    /// For Performance: the flows and inlets, with the wall and whatever is held.
    rated: Givens,
    /// Hardware with the held dimensions, for each stream that may be in the tubes.
    pub prototypes: Vec<SharedHardware>,
}

impl Job {
    pub fn read(case: &Case) -> Result<Job, Error> {
        let mut givens = Givens::read(case)?;
        IGNORED.into_iter().for_each(|key| givens.remove(key));
        givens.set(Key::Mode, "design")?;
        if let Some(key) = givens.first_of(&[Key::HotMass, Key::ColdMass]) {
            return Err(DesignFault::Batch(key).word(givens.system()));
        }
        let arrangement = any_of_its_kind(&givens)?;
        givens.set(Key::Arrangement, arrangement.id())?;
        // The flows and temperatures are the same in any arrangement that reaches them, and counterflow reaches most.
        let mut plain = streams_alone(&givens);
        Key::OPTIONS.iter().for_each(|&key| plain.remove(key));
        plain.set(Key::Arrangement, "counterflow")?;
        let solution = plain.solve()?;
        if solution.ua.is_none_or(|ua| ua <= 0.0) {
            return Err(DesignFault::NoDuty.word(givens.system()));
        }
        let problem = problem::read(&plain).map_err(|fault| fault.word(&givens))?;
        let mut rated = for_rating(&givens, &problem, &solution)?;
        if matches!(arrangement, Arrangement::Plate(_)) && rated.has(Key::Conductivity) && !rated.has(Key::Thickness) {
            rated.set(Key::Thickness, PLATE_THICKNESS)?;
        }
        let tries =
            tube_sides(&givens, arrangement, &problem, &solution).map(|side| prototype(&givens, &problem, side));
        let (prototypes, errors): (Vec<_>, Vec<_>) = tries.partition(Result::is_ok);
        let prototypes = if prototypes.is_empty() { errors } else { prototypes };
        Ok(Job { prototypes: prototypes.into_iter().collect::<Result<_, _>>()?, givens, rated })
    }

    pub fn held(&self) -> Held<'_> {
        Held(&self.givens)
    }

    /// The job in this hardware's flow arrangement.
    pub fn in_arrangement_of(&self, hardware: &SharedHardware) -> Result<Givens, Error> {
        with(streams_alone(&self.givens), chosen::options(hardware))
    }

    /// The givens that rate a UA in this hardware's flow arrangement.
    pub fn at_ua(&self, hardware: &SharedHardware, ua: f64) -> Result<Givens, Error> {
        with(streams_alone(&self.rated), chosen::options(hardware).into_iter().chain([(Key::Ua, ua.into())]))
    }

    /// The givens that rate this hardware.
    pub fn rating(&self, hardware: &SharedHardware) -> Result<Givens, Error> {
        with(self.rated.clone(), chosen::options(hardware).into_iter().chain(chosen::dimensions(hardware)))
    }
}

/// The same givens as a case, in SI numbers.
pub(super) fn as_case(givens: &Givens) -> Case {
    givens.keys().fold(Case::new(), |case, key| {
        let choice = givens.choice(key).map(|id| id.parse::<f64>().map_or(id.into(), Value::Number));
        case.with(key.name(), givens.number(key).map(Value::Number).or(choice).unwrap_or(givens.is_on(key).into()))
    })
}

fn with(mut givens: Givens, values: impl IntoIterator<Item = (Key, Value)>) -> Result<Givens, Error> {
    values.into_iter().try_for_each(|(key, value)| givens.set(key, value))?;
    Ok(givens)
}

/// The arrangement that is named. A bank's rows need not be known yet.
fn any_of_its_kind(givens: &Givens) -> Result<Arrangement, Error> {
    let mut givens = givens.clone();
    if givens.arrangement().is_err_and(|error| error.field.as_deref() == Some(Key::Rows.name()))
        && !givens.has(Key::Rows)
    {
        givens.set(Key::Rows, givens.number(Key::TubePasses).unwrap_or(1.0))?;
    }
    givens.arrangement()
}

/// Without anything that speaks of the surface.
fn streams_alone(givens: &Givens) -> Givens {
    let of_streams = Side::BOTH.map(Side::keys).map(|keys| [keys.vapour_u, keys.liquid_u, keys.allowed_drop]);
    let is_of_surface = |key: &Key| key.is_hardware() || of_streams.as_flattened().contains(key);
    let mut alone = givens.clone();
    givens.keys().filter(is_of_surface).for_each(|key| alone.remove(key));
    alone
}

/// The job's flows and inlets in place of its targets. A stream that changes phase keeps the state of its ends, and its
/// flow is found.
fn for_rating(givens: &Givens, problem: &Problem, solution: &Solution) -> Result<Givens, Error> {
    let mut rated = givens.clone();
    TARGETS.into_iter().for_each(|key| rated.remove(key));
    rated.set(Key::Mode, "performance")?;
    for side in Side::BOTH {
        let (keys, given, stream) = (side.keys(), &problem.streams[side], solution.stream(side));
        [keys.flow, keys.capacity_rate, keys.change].into_iter().for_each(|key| rated.remove(key));
        let found = if given.phase_change().is_some() {
            vec![(keys.saturation, stream.saturation.filter(|_| given.inlet.is_none()))]
        } else {
            rated.remove(keys.outlet);
            let has_flow_and_cp = stream.flow.and(stream.cp).is_some();
            vec![
                (keys.inlet, stream.inlet),
                (keys.flow, stream.flow),
                (keys.cp, stream.cp.filter(|_| !givens.has(keys.fluid))),
                (keys.capacity_rate, stream.capacity_rate.filter(|_| !has_flow_and_cp)),
            ]
        };
        rated = with(rated, found.into_iter().filter_map(|(key, value)| Some((key, value?.into()))))?;
    }
    Ok(rated)
}

/// Either stream, unless the case says which. Fins are for a gas, so where there is one it goes outside them.
fn tube_sides(
    givens: &Givens,
    arrangement: Arrangement,
    problem: &Problem,
    solution: &Solution,
) -> impl Iterator<Item = Side> {
    let state = |side: Side| problem.streams[side].mean_state(solution.stream(side), problem.guess(side));
    let is_gas = Pair::from_fn(|side| state(side).in_passage().is_some_and(|flow| flow.is_gas));
    let only = givens.side(Key::TubeSide).or(match arrangement {
        Arrangement::Plate(_) => Some(Side::Hot),
        Arrangement::TubeBank(_) if is_gas.hot != is_gas.cold => Some(if is_gas.hot { Side::Cold } else { Side::Hot }),
        _ => None,
    });
    [Side::Cold, Side::Hot].into_iter().filter(move |&side| only.is_none_or(|only| only == side))
}

fn prototype(givens: &Givens, problem: &Problem, tube_side: Side) -> Result<SharedHardware, Error> {
    let mut stated = givens.clone();
    stated.set(Key::TubeSide, tube_side.name())?;
    let arrangement = any_of_its_kind(&stated)?;
    let word = |fault: HardwareFault| fault.word(givens.system());
    let kind =
        HardwareKind::usual_for(arrangement.id()).ok_or_else(|| word(HardwareFault::Arrangement(arrangement)))?;
    // A search tries the passes that the arrangement allows, so it takes that arrangement's own kind.
    if givens.choice(Key::GeometryKind).is_some_and(|named| named != kind.id) {
        return Err(word(HardwareFault::KindAgainstArrangement(arrangement)));
    }
    let outside = &problem.streams[tube_side.other()];
    let needs_baffles = !outside.holds_temperature() || outside.has_zones();
    for (key, value) in (kind.starting_values)(givens) {
        if !stated.has(key) && (key != Key::BaffleSpacing || needs_baffles) {
            stated.set(key, value)?;
        }
    }
    read_unchecked(kind, Reader::unrecorded(&stated), arrangement, Wants::of(givens, &problem.streams)).map_err(word)
}
