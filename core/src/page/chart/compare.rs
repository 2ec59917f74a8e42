//! The arrangements on this case, ranked.

use serde::Serialize;

use super::effectiveness::{effectiveness_axis, ntu_axis, operating_point};
use super::{Chart, Ink, Panel, Series, Stroke, effectiveness_curve, short};
use crate::arrangement::{Arrangement, CATALOGUE, Shells};
use crate::case::Key;
use crate::page::Screen;
use crate::page::outputs::Output;
use crate::solve::{Mode, Problem, Solution};
use crate::units::significant;

const FIRST_NTU: f64 = 2.0;
const FIRST_CR: f64 = 0.5;

#[derive(Debug, Serialize)]
pub struct Comparison {
    /// What the arrangements are ranked by.
    pub heading: String,
    pub rows: Vec<Row>,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Row {
    pub curve: Series,
    /// The keys that choose it.
    pub choice: Vec<(&'static str, String)>,
    pub is_current: bool,
    pub value: String,
    /// At the NTU and Cr that the user chose.
    pub effectiveness: String,
}

fn candidates(current: Arrangement) -> Vec<Arrangement> {
    use Arrangement::{CrossflowCmaxMixed, CrossflowCminMixed, CrossflowUnmixedApprox};
    // These three only repeat others.
    let is_repeat = |arrangement: &Arrangement| {
        [CrossflowCminMixed, CrossflowCmaxMixed, CrossflowUnmixedApprox].contains(arrangement)
    };
    let mut all: Vec<Arrangement> =
        CATALOGUE.iter().map(|entry| entry.typical).filter(|typical| !is_repeat(typical)).collect();
    all.push(Arrangement::ShellAndTube(Shells { count: 2, ..Shells::TEXTBOOK }));
    match all.iter_mut().find(|other| other.label() == current.label()) {
        Some(same) => *same = current,
        None => all.push(current),
    }
    all
}

/// The same case in another arrangement; for one that seeks a flow or an inlet, the same flows and inlets.
fn solve_as(other: &Problem, current: Option<&Solution>) -> Option<Solution> {
    let has_target = other
        .inputs
        .first_of(&[Key::HotOutlet, Key::ColdOutlet, Key::Duty, Key::Effectiveness, Key::Approach])
        .is_some();
    let Some(current) = current.filter(|_| other.mode == Mode::Performance && has_target && !other.is_dimensionless())
    else {
        return other.solve().ok().map(|solved| solved.solution);
    };
    let effectiveness = other.relation(current)?.effectiveness(current.ntu?);
    Some(Solution { duty: current.max_duty.map(|most| most * effectiveness), ..Solution::default() })
}

pub(super) fn panel(screen: &Screen) -> Panel {
    let mut faults = Vec::new();
    let chosen = screen.option("compareNtu", Key::Ntu, FIRST_NTU, &mut faults).zip(screen.option(
        "compareCr",
        Key::Cr,
        FIRST_CR,
        &mut faults,
    ));
    let (problem, relation, effectiveness) = match screen.curve() {
        Ok(curve) => curve,
        Err(reason) => return Panel { faults, ..Panel::saying(reason) },
    };
    let solved = |arrangement| {
        let mut other = problem.with_arrangement(arrangement);
        // The same approach is another duty in parallel flow, so the job is restated by its ε.
        if problem.mode == Mode::Design && problem.inputs.has(Key::Approach) {
            other.inputs.set(Key::Approach, None);
            other.inputs.set_number(Key::Effectiveness, effectiveness);
        }
        (solve_as(&other, screen.solution()), other)
    };
    let candidates = candidates(problem.arrangement);
    let mut entries: Vec<(Option<Solution>, Problem)> = candidates.iter().copied().map(solved).collect();
    let is_rating =
        if problem.is_dimensionless() { problem.inputs.has(Key::Ntu) } else { problem.mode == Mode::Performance };
    let measures: &[&str] = match problem.mode {
        _ if is_rating => &["duty", "effectiveness"],
        Mode::Design if problem.inputs.first_of(&[Key::U, Key::HotFilm]).is_some() => &["area", "ua", "ntu"],
        _ => &["ua", "ntu"],
    };
    let is_known =
        |output: &&Output| entries.iter().any(|(solution, _)| solution.as_ref().and_then(output.of).is_some());
    let Some(output) = measures.iter().filter_map(|key| Output::named(key)).find(is_known) else {
        return Panel { faults, ..Panel::saying("No arrangement reaches this target.") };
    };
    let symbol = output.symbol(&screen.state);
    let value = |solution: &Option<Solution>| output.value(solution.as_ref()?, symbol);
    let cost = |solution: &Option<Solution>| {
        value(solution).map_or(f64::INFINITY, |value| if is_rating { -value } else { value })
    };
    // An insertion sort: there are a dozen entries, and the library's sort is several kilobytes of wasm.
    for end in 1..entries.len() {
        let place = entries[..end].partition_point(|entry| cost(&entry.0) <= cost(&entries[end].0));
        entries[place..=end].rotate_right(1);
    }

    let ntu = screen.solution().and_then(|solution| solution.ntu);
    let marks = ntu.map(|ntu| operating_point(ntu, effectiveness)).into_iter().collect();
    let mut chart = Chart { x: ntu_axis(ntu), y: effectiveness_axis(), marks, ..Chart::default() };
    let mut rows = Vec::new();
    for (solution, other) in &entries {
        let (arrangement, is_current) = (other.arrangement, other.arrangement == problem.arrangement);
        // An arrangement keeps its look as the ranking changes.
        let look = candidates.iter().position(|candidate| *candidate == arrangement).unwrap_or(0);
        let (ink, stroke) = match is_current {
            true => (Ink::Main, Stroke::Bold),
            false => (
                [Ink::First, Ink::Second, Ink::Third, Ink::Fourth][look % 4],
                [Stroke::Thin, Stroke::Dashed, Stroke::Dotted][look / 4 % 3],
            ),
        };
        let curve = Series::new(
            arrangement.label(),
            ink,
            stroke,
            effectiveness_curve(&other.model.at(relation.cr, relation.min_side), chart.x.max),
        );
        let options = arrangement.options().into_iter().map(|(key, value)| (key.name(), value));
        rows.push(Row {
            curve: curve.clone(),
            choice: [(Key::Arrangement.name(), arrangement.entry().id.into())].into_iter().chain(options).collect(),
            is_current,
            value: value(solution).map_or("cannot reach".into(), |value| significant(value, 4)),
            effectiveness: chosen.map_or("—".into(), |(ntu, cr)| {
                significant(other.model.at(cr, relation.min_side).effectiveness(ntu), 4)
            }),
        });
        chart.series.push(curve);
    }
    chart.description =
        format!("Effectiveness against NTU for each arrangement at Cr {}. The table ranks them.", short(relation.cr));
    let note = format!(
        "Curves at this case’s Cr, {}. The {} stream is Cmin throughout.",
        short(relation.cr),
        relation.min_side.name()
    );
    Panel {
        faults,
        note,
        comparison: Some(Comparison { heading: output.titled(symbol), rows }),
        ..Panel::showing(chart)
    }
}
