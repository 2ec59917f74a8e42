//! One stream’s givens, checked against each other and against its fluid.

use super::missing::FirstMissing;
use super::phase_change::read_phase_change;
use crate::case::{Givens, Reader};
use crate::fluids::{Family, Fluid, Makeup, Unknown, Variable};
use crate::key::Key;
use crate::refusal::{Fault, GivenFault, MissingInput, Purpose, check_agreement};
use crate::side::{Pair, Side};
use crate::stream::{Amount, PhaseChange, StatedProperties, Stream, Substance};
use crate::surface::Exchanger;
use crate::units::{ABSOLUTE_ZERO, Kind};

impl Givens {
    pub(crate) fn fluid(&self, side: Side) -> Option<&'static Fluid> {
        Fluid::named(self.choice(side.keys().fluid)?)
    }

    /// Whether a stream condenses or boils, by its flag or by its fluid.
    pub fn changes_phase(&self, side: Side) -> bool {
        self.is_on(side.keys().phase_change) || self.fluid(side).is_some_and(|fluid| fluid.family() == Family::Volatile)
    }
}

pub(super) fn read_stream(reader: Reader, side: Side, missing: &mut FirstMissing) -> Result<Stream, Fault> {
    let (givens, keys) = (reader.givens, side.keys());
    let (changes_phase, is_fixed) = (givens.changes_phase(side), reader.is_on(keys.fixed_temperature));
    reader.record(keys.phase_change);
    let one_phase = reader.only_if(!changes_phase && !is_fixed);
    let mut stream = Stream {
        side,
        substance: Substance::Custom,
        stated: StatedProperties {
            cp: one_phase.number(keys.cp),
            density: reader.only_if(!is_fixed).number(keys.density),
            viscosity: one_phase.number(keys.viscosity),
            conductivity: one_phase.number(keys.conductivity),
            wall_viscosity: givens.number(keys.wall_viscosity),
            pressure: None,
        },
        flow: None,
        capacity_rate: one_phase.number(keys.capacity_rate),
        inlet: reader.number(keys.inlet),
        outlet: reader.number(keys.outlet),
        change: None,
        batch: None,
        rated_flow: None,
    };
    if givens.has(keys.mass) && (changes_phase || is_fixed) {
        let other = if changes_phase { keys.phase_change } else { keys.fixed_temperature };
        return Err(GivenFault::Exclusive(keys.mass, other).into());
    }
    if is_fixed {
        if changes_phase {
            return Err(GivenFault::Exclusive(keys.fixed_temperature, keys.phase_change).into());
        }
        return surroundings(stream);
    }
    if changes_phase {
        let (phase_change, saturation) = read_phase_change(reader, side, missing)?;
        (stream.substance, stream.inlet, stream.outlet) =
            (Substance::PhaseChange(Box::new(phase_change)), saturation, saturation);
    } else {
        take_up_change(&mut stream, reader.number(keys.change))?;
        take_up_fluid(&mut stream, reader, missing)?;
        stream.batch = amount(&stream, reader, keys.mass, missing);
        stream.rated_flow = amount(&stream, reader.only_if(false), keys.rated_flow, missing);
    }
    let gives_duty = stream.phase_change().is_none_or(PhaseChange::has_latent_heat);
    stream.flow = amount(&stream, reader.only_if(gives_duty), keys.flow, missing);
    if stream.rated_flow.is_some() && matches!(stream.substance, Substance::Custom) {
        missing.need(givens, keys.cp, Purpose::FollowFlow);
    }
    Ok(stream)
}

fn surroundings(stream: Stream) -> Result<Stream, Fault> {
    if let (Some(found), Some(given)) = (stream.inlet, stream.outlet)
        && (given - found).abs() > 1e-9
    {
        return Err(GivenFault::Conflict { key: stream.side.keys().outlet, given, found }.into());
    }
    let (inlet, stated) = (stream.inlet.or(stream.outlet), StatedProperties::default());
    Ok(Stream { substance: Substance::Fixed, stated, capacity_rate: None, inlet, outlet: inlet, ..stream })
}

/// Any two of the inlet, the outlet and the change give the third.
fn take_up_change(stream: &mut Stream, change: Option<f64>) -> Result<(), Fault> {
    let (side, sign) = (stream.side, stream.side.sign());
    match (stream.inlet, stream.outlet, change) {
        (Some(inlet), Some(outlet), _) if sign * (outlet - inlet) < 0.0 => {
            return Err(GivenFault::WrongWay { side, inlet }.into());
        }
        (Some(inlet), Some(outlet), Some(change)) => {
            check_agreement(side.keys().change, change, sign * (outlet - inlet))?;
        }
        (Some(inlet), None, Some(change)) => stream.outlet = Some(inlet + sign * change),
        (None, Some(outlet), Some(change)) => stream.inlet = Some(outlet - sign * change),
        (None, None, _) => stream.change = change,
        _ => {}
    }
    if [stream.inlet, stream.outlet].iter().flatten().any(|&end| end <= ABSOLUTE_ZERO) {
        return Err(GivenFault::BelowAbsoluteZero(side.keys().change).into());
    }
    Ok(())
}

fn take_up_fluid(stream: &mut Stream, reader: Reader, missing: &mut FirstMissing) -> Result<(), Fault> {
    let (side, keys) = (stream.side, stream.side.keys());
    let Some(fluid) = reader.choice(keys.fluid).and_then(Fluid::named) else { return Ok(()) };
    let taken = |variable: Variable, key: Key| fluid.takes(variable).then(|| reader.number(key)).flatten();
    let makeup = Makeup {
        pressure: taken(Variable::Pressure, keys.pressure),
        concentration: taken(Variable::Concentration, keys.concentration),
        grade: taken(Variable::Grade, keys.grade),
    };
    match fluid.phase(makeup) {
        Ok(phase) => (stream.substance, stream.stated.pressure) = (Substance::Named(fluid, phase), makeup.pressure),
        Err(unknown @ Unknown::Needs(_)) => missing.note(GivenFault::Fluid { side, fluid, unknown }),
        Err(unknown) => return Err(GivenFault::Fluid { side, fluid, unknown }.into()),
    }
    Ok(stream.check_range(stream.inlet, stream.outlet)?)
}

/// A flow or a batch; none if it is not given, or lacks the density that it needs.
fn amount(stream: &Stream, reader: Reader, key: Key, missing: &mut FirstMissing) -> Option<Amount> {
    let given = reader.quantity(key)?;
    match (given.unit.kind, &stream.substance) {
        (Kind::MassFlow | Kind::Mass, _) => Some(Amount::Mass(given.value)),
        (Kind::StandardFlow, Substance::Named(fluid, _)) if fluid.family() == Family::Gas => {
            Some(Amount::Mass(given.value * fluid.phase(Makeup::default()).ok()?.density(0.0)))
        }
        (Kind::StandardFlow, _) => {
            missing.note(GivenFault::StandardFlowOfNoGas(key));
            None
        }
        (_, Substance::Named(..)) => Some(Amount::VolumeAtInlet(given.value)),
        _ => missing
            .need(reader.givens, stream.side.keys().density, Purpose::VolumeToMass)
            .map(|_| Amount::VolumeAtInlet(given.value)),
    }
}

/// A velocity gives the flow where the tubes are known, and the tubes in a pass where they are not. It is returned if
/// both are known, to be checked.
pub(super) fn take_up_velocity(
    reader: Reader,
    streams: &mut Pair<Stream>,
    exchanger: &mut Exchanger,
    missing: &mut FirstMissing,
) -> Result<Option<f64>, Fault> {
    let (givens, tubes) = (reader.givens, exchanger.hardware().map(|hardware| hardware.tubes()));
    let side = tubes.flatten().map_or(exchanger.tubing.side(), |tubes| tubes.tube.side);
    let has_velocity = |side: Side| givens.has(side.keys().velocity) && !streams[side].holds_temperature();
    let has_tubes = tubes.is_none_or(|tubes| tubes.is_some());
    if let Some(outside) = Side::BOTH.into_iter().find(|&other| has_velocity(other) && (other != side || !has_tubes)) {
        return Err(GivenFault::VelocityOutsideTubes(outside).into());
    }
    let Some(velocity) = has_velocity(side).then(|| reader.number(side.keys().velocity)).flatten() else {
        return Ok(None);
    };
    let stream = &mut streams[side];
    if stream.density(0.0).is_none() {
        missing.note(MissingInput::Needs(side.keys().density, Purpose::Velocity));
    }
    missing.need(givens, Key::InnerDiameter, Purpose::Velocity);
    let section = match tubes {
        Some(tubes) => tubes.and_then(|tubes| tubes.flow_area()),
        None => exchanger.tubing.count.and_then(|count| exchanger.tubing.flow_area(count)),
    };
    match section {
        None => exchanger.tubing.wanted_velocity = Some(velocity),
        Some(_) if stream.flow.is_some() || stream.capacity_rate.is_some() => return Ok(Some(velocity)),
        Some(section) => stream.flow = Some(Amount::VolumeAtMean(velocity * section)),
    }
    Ok(None)
}
