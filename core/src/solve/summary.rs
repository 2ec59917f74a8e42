//! What follows for the streams and the surface once the heat is known.

use super::balance::Balance;
use super::solved::Solved;
use crate::key::Key;
use crate::problem::{Mode, Problem};
use crate::refusal::{Fault, MissingInput, Purpose, check_agreement};
use crate::side::Side;
use crate::solution::{Regime, Solution, Stream, Tubes};
use crate::stream::EndState;
use crate::surface::Exchanger;

/// A stream's results, with the givens that were not needed checked against them.
pub(super) fn stream(balance: &Balance, side: Side) -> Result<Stream, Fault> {
    let (given, keys) = (&balance.problem.streams[side], side.keys());
    given.check_range(balance.inlet[side], balance.outlet[side])?;
    let mut stream = given.summary(balance.inlet[side], balance.outlet[side]);
    if let Some(capacity) = balance.capacity_so_far(side).filter(|capacity| capacity.is_finite()) {
        stream.capacity_rate = Some(capacity);
        stream.flow = stream.flow.or(stream.cp.map(|cp| capacity / cp));
        stream.cp = stream.cp.or(stream.flow.filter(|_| !given.is_named()).map(|flow| capacity / flow));
    }
    let transport = stream.viscosity.zip(stream.conductivity);
    stream.prandtl = stream
        .prandtl
        .or(stream.cp.zip(transport).map(|(cp, (viscosity, conductivity))| cp * viscosity / conductivity));
    if !given.holds_temperature() {
        stream.change = balance.change(side);
    } else if let Some(change) = given.phase_change() {
        let ends = balance.ends(side)?;
        stream.flow = ends.filter(|_| balance.duty.is_some()).map_or(stream.flow, |ends| ends.flow);
        let leaving = match ends.filter(|_| balance.finds_outlet[side]) {
            Some(ends) => ends.leaving_state().map_err(|key| MissingInput::Needs(key, Purpose::Zones))?,
            None => change.leaving.unwrap_or(EndState::saturated_outlet(side)),
        };
        if let Some(saturation) = stream.saturation.filter(|_| balance.has_zones()) {
            change.check_range(keys.outlet, saturation, leaving.temperature(saturation))?;
            change.check_range(keys.inlet, saturation, change.entering.temperature(saturation))?;
            add_end_states(&mut stream, saturation, [change.entering, leaving]);
        }
    }
    for (key, given, found) in [
        (keys.capacity_rate, given.capacity_rate, stream.capacity_rate),
        (keys.cp, given.stated.cp, stream.cp),
        (keys.latent_heat, given.phase_change().and_then(|change| change.latent_heat), stream.latent_heat),
    ] {
        if let (Some(given), Some(found)) = (given, found) {
            check_agreement(key, given, found)?;
        }
    }
    Ok(stream)
}

fn add_end_states(stream: &mut Stream, saturation: f64, ends: [EndState; 2]) {
    [stream.inlet, stream.outlet] = ends.map(|end| Some(end.temperature(saturation)));
    [stream.inlet_quality, stream.outlet_quality] =
        ends.map(|end| if let EndState::Quality(quality) = end { Some(quality) } else { None });
    [stream.superheat, stream.subcooling] = [1.0, -1.0].map(|sign| {
        let beyond = ends.iter().map(|end| sign * end.temperature(0.0));
        beyond.filter(|&degrees| degrees > 0.0).reduce(f64::max)
    });
}

/// Adds U, the area and what goes with them, in Performance and Design.
pub(super) fn add_size(problem: &Problem, mut solved: Solved) -> Result<Solved, Fault> {
    let given = &problem.exchanger;
    let exchanger = &solved.hardware.clone().map_or(given.clone(), |hardware| given.with_hardware(hardware));
    let (solution, Some(rating)) = (&mut solved.solution, &solved.rating) else { return Ok(solved) };
    let needed_ua = solution.ua.filter(|_| solved.mode == Mode::Design);
    if let (Some(needed), Some(rated), None) = (needed_ua, rating.ua, exchanger.hardware()) {
        // In Design a given size is only checked.
        let (key, stated) = problem.size.map_or((Key::Ua, rated), |size| (size.key, size.value));
        check_agreement(key, stated, if rated > 0.0 { stated * needed / rated } else { needed })?;
    }
    solution.ua = solution.ua.or(rating.ua);
    let (ua, zones) = (solution.ua, solution.zones.as_deref().unwrap_or_default());
    // Where a pinch has taken up idle surface, only the zones tell the mean U.
    let of_zones: Option<f64> =
        zones.iter().map(|zone| Some(zone.ua? / zone.u?)).sum::<Option<f64>>().filter(|_| zones.len() > 1);
    let by_u = of_zones.or(ua.zip(rating.u).map(|(ua, u)| ua / u));
    let by_area = |area: Option<f64>| ua.zip(area.filter(|&area| area > 0.0)).map(|(ua, area)| ua / area);
    solution.u = by_area(of_zones).or(rating.u).or(by_area(exchanger.area));
    solution.area = if needed_ua.is_some() { by_u.or(exchanger.area) } else { exchanger.area.or(by_u) };
    solution.clean_u = rating.resistances.map(|resistances| resistances.clean_u());
    solution.shares = rating.resistances.map(|resistances| resistances.shares());
    if needed_ua.is_some() && given.hardware().is_some() && given.area.is_some() {
        add_margins(solution, exchanger);
    }
    add_hardware(problem, &mut solved, exchanger)?;
    Ok(solved)
}

/// What an exchanger has beyond what its job needs.
fn add_margins(solution: &mut Solution, exchanger: &Exchanger) {
    let finite = |value: f64| Some(value).filter(|value| value.is_finite());
    solution.available_area = exchanger.area;
    solution.excess_area =
        exchanger.area.zip(solution.area).and_then(|(available, needed)| finite(available / needed - 1.0));
    if let (Some(available), Some(ua), Some(clean_u)) = (exchanger.area, solution.ua, solution.clean_u) {
        solution.allowable_fouling = finite(available / ua - 1.0 / clean_u);
    }
}

/// Adds the margin, the tubes, each zone's area, and each stream’s velocity, film and pressure drop.
pub(super) fn add_hardware(problem: &Problem, solved: &mut Solved, exchanger: &Exchanger) -> Result<(), Fault> {
    let (solution, tubing, hardware) = (&mut solved.solution, &exchanger.tubing, exchanger.hardware());
    solution.area_with_margin = solution.area.zip(exchanger.margin).map(|(area, margin)| area * (1.0 + margin));
    let (inside, stream) = (tubing.side(), solution.stream(tubing.side()));
    let mean = stream.inlet.zip(stream.outlet).map(|(inlet, outlet)| 0.5 * (inlet + outlet));
    let density = mean
        .filter(|_| !problem.streams[inside].holds_temperature())
        .and_then(|mean| problem.streams[inside].density(mean));
    let volume_flow = stream.flow.zip(density).map(|(flow, density)| flow / density);
    if let Some(hardware) = hardware {
        solution.geometry = Some(hardware.dimensions());
        solution.tube = hardware.tubes().map(|tubes| Tubes {
            count: Some(tubes.count),
            length: hardware.length(),
            ..Tubes::default()
        });
    } else {
        solution.tube = tubing.carrying(solution.area_with_margin.or(solution.area), volume_flow);
        let count = solution.tube.as_ref().and_then(|tube| tube.count).or(tubing.count);
        let section = count.and_then(|count| tubing.flow_area(count)).filter(|&section| section > 0.0);
        solution.stream_mut(inside).velocity = volume_flow.zip(section).map(|(flow, section)| flow / section);
    }
    for (side, rating) in Side::BOTH.into_iter().zip(solved.rating.iter().cycle()) {
        let stream = solution.stream_mut(side);
        stream.film = rating.films[side].filter(|_| hardware.is_some() || exchanger.correction.is_some());
        if let Some(passage) = &rating.passages[side] {
            stream.velocity = Some(passage.velocity);
            stream.reynolds = Some(passage.reynolds);
            stream.prandtl = Some(passage.prandtl);
            stream.wall_viscosity = Some(passage.flow.wall_viscosity);
            stream.pressure_drop = Some(passage.drop.total());
            stream.drops = Some(passage.drop);
            stream.pumping_power = Some(passage.drop.total() * passage.volume_flow());
        }
    }
    let (overall_u, is_measured) = (solution.u, solved.mode == Mode::Measured);
    for zone in solution.zones.iter_mut().flatten() {
        // Readings tell only the whole exchanger's U, and the films are those that it has when clean.
        zone.u = zone.u.or(overall_u).filter(|_| !is_measured);
        zone.area = zone.ua.zip(zone.u).map(|(ua, u)| ua / u);
        for (side, stream) in [(Side::Hot, &mut zone.hot), (Side::Cold, &mut zone.cold)] {
            stream.film = stream.film.filter(|_| hardware.is_some());
            if exchanger.zone_u[side].of(stream.regime).is_some() && !is_measured {
                solved.used.insert(if stream.regime == Some(Regime::Vapour) {
                    side.keys().vapour_u
                } else {
                    side.keys().liquid_u
                });
            }
        }
    }
    if let (Some(given), Some(found)) = (problem.targets.velocity, solution.stream(inside).velocity) {
        check_agreement(inside.keys().velocity, given, found)?;
    }
    let (has_tubes, ratios) = (solution.tube.is_some(), problem.ratios);
    for (key, is_used) in [
        (Key::AreaMargin, solution.area_with_margin.is_some()),
        (Key::TubeLength, has_tubes),
        (Key::TubeCount, has_tubes || solution.stream(inside).velocity.is_some()),
        (Key::MinSide, solution.min_side == ratios.min_side || (solution.cr == Some(1.0) && ratios.cr.is_some())),
        (Key::HotAllowedDrop, solution.hot.pressure_drop.is_some()),
        (Key::ColdAllowedDrop, solution.cold.pressure_drop.is_some()),
    ] {
        if is_used {
            solved.used.insert(key);
        }
    }
    Ok(())
}
