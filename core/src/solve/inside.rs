//! The temperatures inside a solved exchanger, from the same model as its ε.

use crate::arrangement::{Arrangement, Picture};
use crate::problem::Problem;
use crate::relations::{Field, MAX_NTU, Relation, Trace, crossflow_fields};
use crate::side::{Pair, Side};
use crate::solution::Solution;

use crate::profile::Profile;

fn faces(fields: Pair<Field>) -> Profile {
    Profile::Faces { hot: fields.hot, cold: fields.cold }
}

/// `ua_factor` is the solution's UA over the one that gives the same outlets with constant properties.
pub(crate) fn inside(problem: &Problem, solution: &Solution, ua_factor: f64) -> Profile {
    let (relation, ntu) = (problem.relation(solution), solution.ntu.unwrap_or(0.0) / ua_factor);
    let Some(relation) = relation.filter(|relation| relation.cr > 0.0) else {
        // With a phase change the arrangement makes no difference.
        let ntus = relation.map_or(Pair::default(), |relation| relation.stream_ntus(ntu));
        return Profile::Passages(vec![traces(&Arrangement::Counterflow.picture(), ntus)]);
    };
    match problem.arrangement.picture() {
        Picture::Face if problem.arrangement == Arrangement::CrossflowUnmixedApprox => {
            // A fit has no field of its own: this is the exact one that gives the same outlets.
            let exact = Arrangement::CrossflowUnmixed.model();
            let exact = exact.at(relation.cr, relation.min_side);
            faces(crossflow_fields(&exact, exact.ntu(relation.effectiveness(ntu).min(1.0 - 1e-12)).unwrap_or(MAX_NTU)))
        }
        Picture::Face => faces(crossflow_fields(&relation, ntu)),
        picture => {
            let outer_side = outer_side(problem.arrangement);
            Profile::Passages(in_series(
                &traces(&picture, relation.stream_ntus(ntu / relation.units)),
                &relation,
                ntu,
                outer_side,
            ))
        }
    }
}

/// The stream along which shells in series are laid out.
fn outer_side(arrangement: Arrangement) -> Side {
    if let Arrangement::ShellAndTube(shells) = arrangement { shells.tube_side.other() } else { Side::Hot }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arrangement::{CATALOGUE, Plates, ShellType, Shells, TubeBank};
    use crate::case::{Case, Givens};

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
    fn ends(inside: &Profile, side: Side, outer_side: Side) -> (f64, f64) {
        match inside {
            Profile::Faces { hot, cold } => {
                let field = side.pick(hot, cold);
                let mean = |at: usize| field.iter().map(|strip| strip[at]).sum::<f64>() / field.len() as f64;
                (mean(0), mean(field[0].len() - 1))
            }
            Profile::Passages(units) => {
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
                let problem =
                    crate::problem::read(&Givens::read(&case.with("cold.capacityRate", cold)).unwrap()).unwrap();
                let solution = crate::solve::solve(&problem).unwrap().solution;
                let outer_side = outer_side(arrangement);
                for side in Side::BOTH {
                    let (inlet, outlet) = ends(&inside(&problem, &solution, 1.0), side, outer_side);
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
