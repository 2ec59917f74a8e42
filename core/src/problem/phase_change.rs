//! A stream that changes phase: where it does so, and the state of its ends.

use super::missing::FirstMissing;
use crate::case::{Givens, Reader};
use crate::fluids::{Family, Fluid, Saturated};
use crate::key::Key;
use crate::refusal::{AGREEMENT, Fault, GivenFault, Purpose};
use crate::side::Side;
use crate::stream::{EndState, PhaseChange};
use crate::units::ABSOLUTE_ZERO;

/// The keys that may state one end.
struct EndKeys {
    temperature: Key,
    quality: Key,
    /// The superheat or the subcooling, and the sign that it has.
    beyond: Key,
    sign: f64,
}

impl EndKeys {
    fn inlet(side: Side) -> EndKeys {
        let keys = side.keys();
        let beyond = side.pick(keys.superheat, keys.subcooling);
        EndKeys { temperature: keys.inlet, quality: keys.inlet_quality, beyond, sign: -side.sign() }
    }

    fn outlet(side: Side) -> EndKeys {
        let keys = side.keys();
        let beyond = side.pick(keys.subcooling, keys.superheat);
        EndKeys { temperature: keys.outlet, quality: keys.outlet_quality, beyond, sign: side.sign() }
    }

    /// The saturation temperature, if this end is all that tells it.
    fn saturation(&self, givens: &Givens) -> Option<f64> {
        Some(givens.number(self.temperature)? - self.sign * givens.number(self.beyond).unwrap_or(0.0))
    }

    /// A temperature within `slack` of saturation says nothing of the end’s state.
    fn state(&self, reader: Reader, saturation: Option<f64>, slack: f64) -> Result<Option<EndState>, GivenFault> {
        let stated = reader.number(self.beyond).map(|degrees| self.sign * degrees);
        let temperature = reader.number(self.temperature).zip(saturation);
        if let (Some(beyond), Some((given, saturation))) = (stated, temperature)
            && (given - saturation - beyond).abs() > slack.max(AGREEMENT * beyond.abs())
        {
            return Err(GivenFault::Conflict { key: self.temperature, given, found: saturation + beyond });
        }
        let implied = temperature.map(|(given, saturation)| given - saturation).filter(|beyond| beyond.abs() > slack);
        match (stated.or(implied).filter(|&beyond| beyond != 0.0), reader.number(self.quality)) {
            (Some(_), Some(_)) => {
                Err(GivenFault::Exclusive(self.quality, if stated.is_some() { self.beyond } else { self.temperature }))
            }
            (Some(beyond), None) => Ok(Some(EndState::Beyond(beyond))),
            (None, Some(quality)) => Ok(Some(EndState::Quality(quality))),
            (None, None) => Ok(stated.map(|_| EndState::Quality(if self.sign > 0.0 { 1.0 } else { 0.0 }))),
        }
    }
}

/// The stream, and its saturation temperature if that is given.
pub(super) fn read_phase_change(
    reader: Reader,
    side: Side,
    missing: &mut FirstMissing,
) -> Result<(PhaseChange, Option<f64>), Fault> {
    let (keys, inlet, outlet) = (side.keys(), EndKeys::inlet(side), EndKeys::outlet(side));
    let givens = reader.givens;
    let fluid = givens.fluid(side).filter(|fluid| fluid.family() == Family::Volatile);
    let (named, custom) = (reader.only_if(fluid.is_some()), reader.only_if(fluid.is_none()));
    named.record(keys.fluid);
    let pressure = named.number(keys.pressure).filter(|_| fluid.is_some());
    let stated = reader.number(keys.saturation);
    let by_ends = inlet.saturation(givens).or(outlet.saturation(givens));
    let saturated = fluid.map(|fluid| saturated(fluid, side, pressure, stated.or(by_ends))).transpose()?.flatten();
    let saturation = saturated.map(|saturated| saturated.temperature).or(stated).or(by_ends);
    // Tables round a saturation temperature, so one that is read off them still counts as saturated.
    let rounding = saturation.map_or(0.0, |celsius| AGREEMENT * (celsius - ABSOLUTE_ZERO));
    if let Some((given, found)) = stated.zip(saturation).filter(|(given, found)| (given - found).abs() > rounding) {
        return Err(GivenFault::Conflict { key: keys.saturation, given, found }.into());
    }
    let slack = if stated.is_some() && pressure.is_none() { 1e-9 } else { rounding };
    let phase_change = PhaseChange {
        fluid,
        saturated,
        pressure,
        latent_heat: reader.number(keys.latent_heat),
        vapour_cp: custom.number(keys.vapour_cp),
        liquid_cp: custom.number(keys.liquid_cp),
        entering: inlet.state(reader, saturation, slack)?.unwrap_or(EndState::saturated_inlet(side)),
        leaving: outlet.state(reader, saturation, slack)?,
    };
    if let Some(saturation) = saturation {
        check_ends(givens, side, &phase_change, saturation)?;
    }
    if fluid.is_none() && !phase_change.is_isothermal(side) {
        missing.need(givens, keys.latent_heat, Purpose::Zones);
        for end in [Some(phase_change.entering), phase_change.leaving] {
            if let Some(EndState::Beyond(degrees)) = end {
                missing.need(givens, if degrees > 0.0 { keys.vapour_cp } else { keys.liquid_cp }, Purpose::Zones);
            }
        }
    }
    Ok((phase_change, saturation))
}

fn saturated(
    fluid: &'static Fluid,
    side: Side,
    pressure: Option<f64>,
    celsius: Option<f64>,
) -> Result<Option<Saturated>, GivenFault> {
    let found = pressure.map(|pascals| fluid.saturated_under(pascals)).or_else(|| Some(fluid.saturated_at(celsius?)));
    found.transpose().map_err(|unknown| GivenFault::Fluid { side, fluid, unknown })
}

fn check_ends(givens: &Givens, side: Side, phase_change: &PhaseChange, saturation: f64) -> Result<(), GivenFault> {
    let keys = side.keys();
    let off =
        |key: Key, end: EndState| GivenFault::OffSaturation { key, given: end.temperature(saturation), saturation };
    let is_past = |end: EndState| matches!(end, EndState::Beyond(degrees) if degrees * side.sign() > 0.0);
    // Such a stream never changes phase. Unless the case is plain about that, the likely cause is a gauge pressure.
    if is_past(phase_change.entering)
        && !phase_change.leaving.map_or(givens.has(keys.saturation) && givens.has(keys.flow), is_past)
    {
        return Err(off(keys.inlet, phase_change.entering));
    }
    if let Some(end @ EndState::Beyond(degrees)) = phase_change.leaving {
        let is_backwards =
            side.sign() * (end.temperature(saturation) - phase_change.entering.temperature(saturation)) < 0.0;
        let zone_keys = [keys.saturation, keys.superheat, keys.subcooling, keys.vapour_cp, keys.liquid_cp];
        let speaks_of_zones = phase_change.fluid.is_some() || givens.first_of(&zone_keys).is_some();
        if !speaks_of_zones
            || (is_backwards && degrees * side.sign() < 0.0 && phase_change.entering == EndState::saturated_inlet(side))
        {
            return Err(off(keys.outlet, end));
        }
    }
    for (key, end) in [(keys.inlet, Some(phase_change.entering)), (keys.outlet, phase_change.leaving)] {
        match end {
            Some(end) if end.temperature(saturation) <= ABSOLUTE_ZERO => {
                return Err(GivenFault::BelowAbsoluteZero(key));
            }
            Some(end) => phase_change.check_range(key, saturation, end.temperature(saturation))?,
            None => {}
        }
    }
    Ok(())
}
