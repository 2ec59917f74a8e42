//! The temperatures inside the exchanger, from the same model as its ε.

use super::{Axis, Chart, Face, Ink, NO_ANSWER, Panel, Series, Stroke, short};
use crate::arrangement::{Arrangement, Picture};
use crate::page::Screen;
use crate::page::results::Output;
use crate::relations::{FIELD_CELLS, Field, MAX_NTU, Relation, Trace, crossflow_fields};
use crate::side::{Pair, Side};
use crate::solve::{Problem, Solution};
use crate::units::{Kind, Unit, with_unit};

/// Temperatures from 0 (cold inlet) to 1 (hot inlet).
enum Inside {
    /// The passages of each unit in series; position runs over all of them.
    Traces(Vec<Vec<Trace>>),
    Fields(Pair<Field>),
}

fn inside(problem: &Problem, solution: &Solution) -> Inside {
    let (relation, ntu) = (problem.relation(solution), solution.ntu.unwrap_or(0.0));
    let Some(relation) = relation.filter(|relation| relation.cr > 0.0) else {
        // With a phase change the arrangement makes no difference.
        let ntus = relation.map_or(Pair::default(), |relation| relation.stream_ntus(ntu));
        return Inside::Traces(vec![traces(&Arrangement::Counterflow.picture(), ntus)]);
    };
    match problem.arrangement.picture() {
        Picture::Face if problem.arrangement == Arrangement::CrossflowUnmixedApprox => {
            // A fit has no field of its own: this is the exact one that gives the same outlets.
            let exact = Arrangement::CrossflowUnmixed.model();
            let exact = exact.at(relation.cr, relation.min_side);
            Inside::Fields(crossflow_fields(
                &exact,
                exact.ntu(relation.effectiveness(ntu).min(1.0 - 1e-12)).unwrap_or(MAX_NTU),
            ))
        }
        Picture::Face => Inside::Fields(crossflow_fields(&relation, ntu)),
        picture => {
            let outer_side = if let Arrangement::ShellAndTube(shells) = problem.arrangement {
                shells.tube_side.other()
            } else {
                Side::Hot
            };
            Inside::Traces(in_series(
                &traces(&picture, relation.stream_ntus(ntu / relation.units)),
                &relation,
                ntu,
                outer_side,
            ))
        }
    }
}

fn traces(picture: &Picture, ntus: Pair<f64>) -> Vec<Trace> {
    match picture {
        Picture::Passages(network) => network.traces(ntus),
        Picture::Rows(bank) => bank.traces(ntus),
        Picture::Face => Vec::new(),
    }
}

/// Every unit has the same profile between its own inlets. They are laid out in the outer stream's order.
fn in_series(unit: &[Trace], relation: &Relation, ntu: f64, outer_side: Side) -> Vec<Vec<Trace>> {
    let (count, min_side) = (relation.units as u32, relation.min_side);
    // Each unit's inlets are this many times as far apart as those of the one before it along the Cmin stream.
    let each = relation.in_series(1).effectiveness(ntu / relation.units);
    let ratio = (1.0 - each) / (1.0 - each * relation.cr).max(f64::MIN_POSITIVE);
    let gaps = (0..count).map(|index| ratio.powi(index as i32));
    let scale = 1.0 / (1.0 + each * relation.cr * gaps.clone().skip(1).sum::<f64>());
    let mut travelled = 0.0;
    let mut units: Vec<(f64, f64)> = Vec::new();
    for gap in gaps.map(|gap| gap * scale) {
        units.push((min_side.pick(1.0 - travelled - gap, travelled), gap));
        travelled += each * gap;
    }
    if min_side != outer_side {
        units.reverse();
    }
    let placed = |(index, &(cold_inlet, gap)): (usize, &(f64, f64))| {
        let point = |&(x, level): &(f64, f64)| ((index as f64 + x) / relation.units, cold_inlet + gap * level);
        unit.iter().map(|trace| Trace { points: trace.points.iter().map(point).collect(), ..*trace }).collect()
    };
    units.iter().enumerate().map(placed).collect()
}

pub(super) fn panel(screen: &Screen) -> Panel {
    let Some((problem, solution)) = screen.answer() else { return Panel::saying(NO_ANSWER) };
    let symbol = Output::named("hot.outlet")
        .filter(|_| solution.hot.inlet.is_some())
        .map_or("", |output| output.symbol(&screen.state));
    let unit = Unit::named(symbol, Kind::Temperature);
    let (cold, hot) =
        (unit.express(solution.cold.inlet.unwrap_or(0.0)), unit.express(solution.hot.inlet.unwrap_or(1.0)));
    let label = if symbol.is_empty() {
        "Temperature, from cold inlet to hot".into()
    } else {
        format!("Temperature ({symbol})")
    };
    let course = |side: Side| {
        let stream = solution.stream(side);
        let [inlet, outlet] = [stream.inlet?, stream.outlet?].map(|celsius| short(unit.express(celsius)));
        Some(format!(" The {} stream goes from {inlet} to {}.", side.name(), with_unit(&outlet, symbol)))
    };
    let courses: String = Side::BOTH.into_iter().filter_map(course).collect();
    let mut chart = Chart { description: format!("Temperatures inside the exchanger.{courses}"), ..Chart::default() };
    let note = match inside(problem, solution) {
        Inside::Fields(fields) => {
            (chart.x, chart.y) = (Axis::between("", [0.0, 1.0]), Axis::between(label, [cold, hot]));
            let cell =
                |strip: &[f64], at: usize| chart.y.share(cold + (hot - cold) * 0.5 * (strip[at] + strip[at + 1]));
            let rows = |value: &dyn Fn(usize, usize) -> f64| {
                (0..FIELD_CELLS).map(|y| (0..FIELD_CELLS).map(|x| value(x, y)).collect()).collect()
            };
            chart.faces = vec![
                Face { title: "Hot stream →".into(), levels: rows(&|x, y| cell(&fields.hot[y], x)) },
                Face { title: "Cold stream ↑".into(), levels: rows(&|x, y| cell(&fields.cold[x], y)) },
            ];
            match problem.arrangement {
                Arrangement::CrossflowUnmixedApprox => {
                    "The fit has no field of its own; this is the exact one with the same outlets."
                }
                _ => {
                    "The hot stream enters at the left and the cold one at the bottom. Each outlet is the mean along its edge."
                }
            }
        }
        Inside::Traces(units) => {
            chart.y = Axis::around(label, [cold, hot]);
            chart.x = match units.len() {
                1 => Axis::between("Position along the exchanger", [0.0, 1.0]),
                count => Axis::between("Shells, along the shell stream", [0.0, count as f64]),
            };
            // A bank's outer stream crosses the picture, so it has no direction along it.
            let is_across = |trace: &Trace| matches!(problem.arrangement, Arrangement::TubeBank(bank) if bank.tube_side != trace.side && solution.cr > Some(0.0));
            if let Some(side) = units[0].iter().find(|trace| is_across(trace)).map(|trace| trace.side) {
                let (name, inlet) =
                    (side.pick("Hot stream, as it enters", "Cold stream, as it enters"), side.pick(hot, cold));
                chart.series.push(Series::new(
                    name,
                    side.pick(Ink::Hot, Ink::Cold),
                    Stroke::Dashed,
                    vec![(0.0, inlet), (1.0, inlet)],
                ));
            }
            for trace in units.iter().flatten() {
                let points =
                    trace.points.iter().map(|&(x, level)| (chart.x.at_share(x), cold + (hot - cold) * level)).collect();
                let (name, stroke) = passage_name(problem.arrangement, trace.side, units[0].len());
                chart.series.push(Series {
                    is_flow: units.len() <= 6 && !is_across(trace),
                    ..Series::new(name, trace.side.pick(Ink::Hot, Ink::Cold), stroke, points)
                });
            }
            match problem.arrangement {
                _ if units[0].len() == 2 && !matches!(problem.arrangement, Arrangement::TubeBank(_)) => "",
                Arrangement::TubeBank(_) => "The outer stream crosses the tubes. Its outlet is the mean of its curve.",
                _ => "Each curve is one pass or branch. Where branches meet, the stream mixes.",
            }
        }
    };
    Panel { note: note.into(), ..Panel::showing(chart) }
}

fn passage_name(arrangement: Arrangement, side: Side, passages: usize) -> (String, Stroke) {
    let stream = side.pick("Hot stream", "Cold stream");
    let (place, stroke) = match arrangement {
        Arrangement::ShellAndTube(shells) if passages > 2 && side == shells.tube_side => {
            (", tube passes", Stroke::Thin)
        }
        Arrangement::ShellAndTube(_) if passages > 2 => (", in the shell", Stroke::Bold),
        Arrangement::TubeBank(bank) if passages > 2 && side == bank.tube_side => (", tube rows", Stroke::Thin),
        Arrangement::TubeBank(bank) if side != bank.tube_side && (passages > 2 || bank.rows == 1) => {
            (", as it leaves", Stroke::Bold)
        }
        _ => ("", side.pick(Stroke::Bold, Stroke::Dashed)),
    };
    (format!("{stream}{place}"), stroke)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arrangement::{CATALOGUE, Plates, ShellType, Shells, TubeBank};
    use crate::case::{Case, Inputs};

    fn arrangements() -> Vec<Arrangement> {
        let mut all: Vec<_> = CATALOGUE.iter().map(|entry| entry.typical).collect();
        for side in Side::BOTH {
            for shell in ShellType::ALL {
                let shells = shell
                    .tube_passes()
                    .iter()
                    .flat_map(|&passes| [1, 3].map(|count| Shells::new(shell, passes, count, side)));
                all.extend(shells.map(|shells| Arrangement::ShellAndTube(shells.unwrap())));
            }
            all.extend(
                [(1, 1), (6, 3), (12, 12)]
                    .map(|(rows, passes)| Arrangement::TubeBank(TubeBank::new(rows, passes, side).unwrap())),
            );
        }
        all.extend((0..16).map(|index| Arrangement::Plate(Plates::new(1 + index / 4, 1 + index % 4).unwrap())));
        all
    }

    /// A stream's temperature where it enters and, mixed, where it leaves.
    fn ends(inside: &Inside, side: Side, outer_side: Side) -> (f64, f64) {
        match inside {
            Inside::Fields(fields) => {
                let mean = |at: usize| fields[side].iter().map(|strip| strip[at]).sum::<f64>() / FIELD_CELLS as f64;
                (mean(0), mean(FIELD_CELLS))
            }
            Inside::Traces(units) => {
                let (first, last) = if side == outer_side { (0, units.len() - 1) } else { (units.len() - 1, 0) };
                let of_side = |unit: usize| units[unit].iter().filter(move |trace| trace.side == side);
                let entering = of_side(first).next().unwrap();
                if of_side(last).all(|trace| trace.leaving == 0.0) {
                    // A bank's outer stream leaves along its whole curve. Simpson's rule, over the stations' parameter.
                    let weight = |i: usize| (2 + 2 * (i % 2)) as f64 / 72.0 * 6.0 * (i * (24 - i)) as f64 / 576.0;
                    return (
                        side.pick(1.0, 0.0),
                        entering.points.iter().enumerate().map(|(i, point)| weight(i) * point.1).sum(),
                    );
                }
                (entering.points[0].1, of_side(last).map(|trace| trace.leaving * trace.points.last().unwrap().1).sum())
            }
        }
    }

    #[test]
    fn ends_and_mixed_outlets_agree_with_the_results() {
        for arrangement in arrangements() {
            for (hot, cold) in [(1.0, 2.5), (3.0, 1.0), (1.0, 1.0), (0.0, 1.0)] {
                let case = Case::new()
                    .with_arrangement(arrangement)
                    .with("hot.inlet", 1)
                    .with("cold.inlet", 0)
                    .with("ua", 2.2);
                let case =
                    if hot == 0.0 { case.with("hot.phaseChange", true) } else { case.with("hot.capacityRate", hot) };
                let problem = Problem::new(Inputs::read(&case.with("cold.capacityRate", cold)).unwrap()).unwrap();
                let solution = problem.solve().unwrap().solution;
                let outer_side = if let Arrangement::ShellAndTube(shells) = arrangement {
                    shells.tube_side.other()
                } else {
                    Side::Hot
                };
                for side in Side::BOTH {
                    let (inlet, outlet) = ends(&inside(&problem, &solution), side, outer_side);
                    let is_integrated = matches!(arrangement, Arrangement::TubeBank(bank) if bank.tube_side != side);
                    let stream = solution.stream(side);
                    assert!((inlet - stream.inlet.unwrap()).abs() < 1e-9, "{arrangement:?} {side:?} {hot} {inlet}");
                    let tolerance = if is_integrated { 2e-5 } else { 1e-9 };
                    assert!(
                        (outlet - stream.outlet.unwrap()).abs() < tolerance,
                        "{arrangement:?} {side:?} {hot} {outlet}"
                    );
                }
            }
        }
    }
}
