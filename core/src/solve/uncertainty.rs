//! First-order propagation: each reading is moved a small part of its tolerance, and the effects add as squares.

use super::measured;
use super::solved::Solved;
use crate::problem::Problem;
use crate::side::Side;
use crate::solution::{Solution, Uncertainty};
use crate::stream::{EndState, Stream, Substance};

const NUDGE: f64 = 1e-5;

#[derive(Clone, Copy)]
enum Instrument {
    Inlet,
    Outlet,
    /// The one temperature of a stream that keeps it, by a thermometer or by its pressure.
    Saturation,
    Flow,
}

pub(super) fn added(problem: &Problem, mut solved: Solved) -> Solved {
    let readings = problem.readings;
    if readings.temperature_tolerance.or(readings.flow_tolerance).is_some() && solved.missing.is_none() {
        solved.solution.uncertainty = uncertainty(problem, &solved.solution);
    }
    solved
}

fn uncertainty(problem: &Problem, solution: &Solution) -> Option<Uncertainty> {
    let watched = |solution: &Solution| [solution.duty, solution.ua, solution.u, solution.fouling];
    let mut squares = watched(solution).map(|result| result.map(|_| 0.0));
    for side in Side::BOTH {
        for instrument in [Instrument::Inlet, Instrument::Outlet, Instrument::Saturation, Instrument::Flow] {
            let tolerance = match instrument {
                Instrument::Flow => problem.readings.flow_tolerance,
                _ => problem.readings.temperature_tolerance,
            };
            let step = NUDGE * tolerance.unwrap_or(0.0);
            // At the edge of what is possible, only one direction has an answer.
            let moved = [step, -step].into_iter().find_map(|step| {
                let mut problem = problem.clone();
                nudge(&mut problem.streams[side], instrument, step)?;
                measured::solve(&problem).ok().filter(|moved| moved.missing.is_none())
            })?;
            for (square, (before, after)) in
                squares.iter_mut().zip(watched(solution).into_iter().zip(watched(&moved.solution)))
            {
                *square = square
                    .zip(before.zip(after))
                    .map(|(sum, (before, after))| sum + ((after - before) / NUDGE).powi(2));
            }
        }
    }
    let [duty, ua, u, fouling] = squares.map(|square| square.map(f64::sqrt).filter(|spread| spread.is_finite()));
    Some(Uncertainty { duty, ua, u, fouling })
}

/// None if the stream would then run the wrong way.
fn nudge(stream: &mut Stream, instrument: Instrument, step: f64) -> Option<()> {
    let shift = |end: &mut Option<f64>| *end = end.map(|celsius| celsius + step);
    let shift_state = |end: Option<&mut EndState>, by: f64| {
        if let Some(EndState::Beyond(degrees)) = end {
            *degrees += by;
        }
    };
    let holds_temperature = stream.holds_temperature();
    match (instrument, &mut stream.substance) {
        (Instrument::Flow, _) => {
            stream.flow.iter_mut().for_each(|flow| flow.scale(1.0 + step));
            stream.capacity_rate = stream.capacity_rate.map(|capacity| capacity * (1.0 + step));
        }
        (Instrument::Inlet, Substance::PhaseChange(phase_change)) => {
            shift_state(Some(&mut phase_change.entering), step);
        }
        (Instrument::Outlet, Substance::PhaseChange(phase_change)) => shift_state(phase_change.leaving.as_mut(), step),
        (Instrument::Saturation, substance) if holds_temperature => {
            shift(&mut stream.inlet);
            shift(&mut stream.outlet);
            // An end beyond saturation has a thermometer of its own.
            if let Substance::PhaseChange(phase_change) = substance {
                shift_state(Some(&mut phase_change.entering), -step);
                shift_state(phase_change.leaving.as_mut(), -step);
            }
        }
        (Instrument::Inlet, _) if !holds_temperature => shift(&mut stream.inlet),
        (Instrument::Outlet, _) if !holds_temperature => shift(&mut stream.outlet),
        _ => {}
    }
    (stream.side.sign() * (stream.outlet? - stream.inlet?) >= 0.0).then_some(())
}
