//! Where a liquid boils or freezes first: at its hottest or coldest, at the wall, and at a batch's start or end.

use crate::case::Givens;
use crate::error::{Warning, WarningCode};
use crate::problem::Problem;
use crate::side::{Pair, Side};
use crate::solve::Solved;
use crate::stream::Substance;
use crate::units::Kind;

pub(super) fn review(givens: &Givens, problem: &Problem, solved: &Solved, side: Side) -> Vec<Warning> {
    let (given, keys, name) = (&problem.streams[side], side.keys(), side.name());
    let Substance::Named(fluid, phase) = &given.substance else { return Vec::new() };
    let (stream, label) = (solved.solution.stream(side), fluid.label);
    let show = |celsius: f64| givens.system().show(celsius, Kind::Temperature);
    let wall = wall_extreme(solved, side);
    let boiling = phase.boils_at().and_then(|boiling| {
        let (pressure, need) = match given.stated.pressure {
            Some(pascals) => (givens.system().show(pascals, Kind::Pressure), "more pressure"),
            None => ("1 atm".into(), "pressure"),
        };
        let is_above = |celsius: &f64| *celsius >= boiling && side == Side::Cold;
        let at_start = solved.batch.as_ref().filter(|batch| batch.side != side).map(|batch| batch.at(0.0).other_outlet);
        let (key, consequence) = if side.pick(stream.inlet, stream.outlet) >= Some(boiling) {
            (keys.fluid, format!("The {name} stream must be under {need} to stay liquid."))
        } else if let Some(outlet) = at_start.filter(is_above) {
            (
                keys.flow,
                format!("When the batch starts, the {name} stream would leave at {}. Use more flow.", show(outlet)),
            )
        } else {
            let wall = show(wall.filter(is_above)?);
            (
                keys.pressure,
                format!("The wall that the {name} stream wets reaches {wall}, so it may boil there and form scale."),
            )
        };
        Some(
            Warning::new(
                WarningCode::Boiling,
                format!("{label} boils at {} at {pressure}. {consequence}", show(boiling)),
            )
            .at(key),
        )
    });
    // No wall is colder than the cold inlet.
    let is_reached = |freezing: &f64| solved.solution.cold.inlet.is_some_and(|inlet| inlet <= *freezing);
    let freezing = phase.freezes_at().filter(is_reached).map(|freezing| {
        let consequence = match wall.filter(|_| side == Side::Hot) {
            Some(wall) if wall <= freezing => format!("The wall falls to {}, so ice will form on it.", show(wall)),
            Some(wall) => format!("The wall stays at {} or above, but ice may form if the flow falls.", show(wall)),
            None => "Ice may form on the wall.".into(),
        };
        let message = format!("{label} freezes at {}, and the cold inlet is that cold. {consequence}", show(freezing));
        Warning::new(WarningCode::Freezing, message).at(keys.fluid)
    });
    boiling.into_iter().chain(freezing).collect()
}

/// The hottest surface that the cold stream wets, or the coldest that the hot one does. None unless the films are known.
fn wall_extreme(solved: &Solved, side: Side) -> Option<f64> {
    // Each place has both streams' temperatures, and the share of their difference that lies across this film.
    let places: Vec<(Pair<f64>, Option<f64>)> = match &solved.batch {
        Some(batch) => {
            let share = solved.rating.as_ref()?.film_share(side);
            let moments = [batch.stages.first()?, batch.stages.last()?].map(|stage| batch.moment(stage));
            let others = moments
                .into_iter()
                .flat_map(|moment| [moment.other_outlet, batch.source].map(|other| (moment.batch, other)));
            others
                .map(|(own, other)| {
                    (batch.side.pick(Pair { hot: own, cold: other }, Pair { hot: other, cold: own }), share)
                })
                .collect()
        }
        None => {
            let ends = solved.requirement.as_ref()?.zones.iter().flat_map(|zone| {
                let nearest = [(zone.zone.first, zone.slices.first()), (zone.zone.last, zone.slices.last())];
                nearest.map(|(end, slice)| {
                    (end, slice.and_then(|slice| slice.rating.as_deref()).unwrap_or(&zone.rating).film_share(side))
                })
            });
            ends.collect()
        }
    };
    let walls = places.into_iter().filter_map(|(at, share)| Some(at[side] + share? * (at[side.other()] - at[side])));
    walls.reduce(side.pick(f64::min as fn(f64, f64) -> f64, f64::max))
}
