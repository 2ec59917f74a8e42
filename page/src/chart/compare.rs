//! The arrangements on this case, ranked.

use entu_core::text::significant;
use entu_core::{Arrangement, Case, Givens, Key, Mode, ShellType, Shells, Side, Solution};

use super::curves::{NO_ANSWER, effectiveness_axis, effectiveness_curve, ntu_axis, operating_point, short};
use super::data::{Chart, Ink, Series, Stroke};
use super::panel::{Comparison, Panel, Ranked};
use crate::advice::ntu_on_curve;
use crate::outputs::Output;
use crate::screen::Screen;

const FIRST_NTU: f64 = 2.0;
const FIRST_CR: f64 = 0.5;

/// One arrangement on this case.
struct Entry {
    arrangement: Arrangement,
    /// Its place among the candidates, by which it keeps its look as the ranking changes.
    look: usize,
    solution: Option<Solution>,
}

pub(super) fn panel(screen: &Screen) -> Panel {
    let mut faults = Vec::new();
    let ntu = screen.option("compareNtu", Key::Ntu, FIRST_NTU, &mut faults);
    let cr = screen.option("compareCr", Key::Cr, FIRST_CR, &mut faults);
    Panel { faults, ..ranking(screen, ntu.zip(cr)).unwrap_or_else(Panel::saying) }
}

/// `chosen` is the NTU and Cr of the table’s last column.
fn ranking(screen: &Screen, chosen: Option<(f64, f64)>) -> Result<Panel, &'static str> {
    let known = screen.analysis.known();
    let is_batch = known.is_some_and(|known| known.time.is_some());
    // Zones and batches are ranked by their whole answers, which no one curve gives.
    let curve = match known {
        Some(known) if known.zones.is_some() || is_batch => None,
        _ => Some(screen.curve()?),
    };
    let current = screen.analysis.arrangement().ok_or(NO_ANSWER)?;
    let effectiveness = curve.as_ref().and_then(|curve| curve.effectiveness);
    if curve.is_some() && effectiveness.is_none() {
        return Err(NO_ANSWER);
    }
    let case = case_to_compare(screen);
    let entry = |(look, arrangement)| Entry {
        arrangement,
        look,
        solution: solve_as(screen, &case, arrangement, effectiveness),
    };
    let mut entries: Vec<Entry> = candidates(current).into_iter().enumerate().map(entry).collect();

    let output = measure(screen, &entries).ok_or("No arrangement reaches this target.")?;
    let symbol = output.symbol(&screen.state);
    let value = |entry: &Entry| output.value(entry.solution.as_ref()?, symbol);
    let is_gain = matches!(output.key, "duty" | "effectiveness" | "heat");
    let cost = |entry: &Entry| value(entry).map_or(f64::INFINITY, |value| if is_gain { -value } else { value });
    entries.sort_by(|first, second| cost(first).total_cmp(&cost(second)));

    let ntu = known.and_then(|known| known.ntu);
    let marks = ntu.zip(effectiveness).map(|(ntu, effectiveness)| operating_point(ntu, effectiveness));
    let mut chart =
        Chart { x: ntu_axis(ntu), y: effectiveness_axis(), marks: Vec::from_iter(marks), ..Chart::default() };
    let min_side = curve.as_ref().map_or(Side::Hot, |curve| curve.relation.min_side);
    let mut rows = Vec::new();
    for entry in &entries {
        let (arrangement, model) = (entry.arrangement, entry.arrangement.model());
        let points =
            curve.as_ref().map(|curve| effectiveness_curve(&model.at(curve.relation.cr, min_side), chart.x.max));
        let (ink, stroke) = if arrangement == current { (Ink::Main, Stroke::Bold) } else { look(entry.look) };
        let series = Series::new(arrangement.label(), ink, stroke, points.unwrap_or_default());
        let options = arrangement.options().into_iter().map(|(key, value)| (key.name(), value));
        rows.push(Ranked {
            curve: series.entry(),
            choice: [(Key::Arrangement.name(), arrangement.id().into())].into_iter().chain(options).collect(),
            is_current: arrangement == current,
            value: value(entry).map_or("cannot reach".into(), |value| significant(value, 4)),
            effectiveness: chosen
                .map_or("—".into(), |(ntu, cr)| significant(model.at(cr, min_side).effectiveness(ntu), 4)),
        });
        chart.series.push(series);
    }
    let comparison = Some(Comparison { heading: output.titled(symbol), rows });
    let Some(cr) = curve.map(|curve| short(curve.relation.cr)) else {
        let note =
            if is_batch { "The same batch in each arrangement." } else { "Each arrangement is solved zone by zone." };
        return Ok(Panel { note: note.into(), comparison, ..Panel::saying("The table ranks the arrangements.") });
    };
    chart.description = format!("Effectiveness against NTU for each arrangement at Cr {cr}. The table ranks them.");
    let mut note = format!("Curves at this case’s Cr, {cr}. The {} stream is Cmin throughout.", min_side.name());
    if known.is_some_and(|known| known.geometry.is_some()) {
        note += " All are ranked at this exchanger’s U: one of another kind would have its own.";
    }
    Ok(Panel { note, comparison, ..Panel::showing(chart) })
}

fn look(index: usize) -> (Ink, Stroke) {
    let ink = [Ink::First, Ink::Second, Ink::Third, Ink::Fourth][index % 4];
    (ink, [Stroke::Thin, Stroke::Dashed, Stroke::Dotted][index / 4 % 3])
}

fn candidates(current: Arrangement) -> Vec<Arrangement> {
    use Arrangement::{CrossflowCmaxMixed, CrossflowCminMixed, CrossflowUnmixedApprox};
    // These three only repeat others.
    let repeats = [CrossflowCminMixed, CrossflowCmaxMixed, CrossflowUnmixedApprox];
    let mut all: Vec<Arrangement> = Arrangement::catalogue().filter(|typical| !repeats.contains(typical)).collect();
    all.extend(Shells::new(ShellType::E, 2, 2, Side::Hot).map(Arrangement::ShellAndTube));
    match all.iter_mut().find(|other| other.label() == current.label()) {
        Some(same) => *same = current,
        None => all.push(current),
    }
    all
}

/// Dimensions and velocities belong to one arrangement, so the U, the area and the flows that they gave stand for them.
fn case_to_compare(screen: &Screen) -> Case {
    let (givens, mut case) = (screen.analysis.givens(), screen.state.case());
    let Some(solution) = screen.solution() else { return case };
    for side in Side::BOTH.into_iter().filter(|side| givens.has(side.keys().velocity)) {
        if let Some(flow) = solution.stream(side).flow {
            case = case.with(side.keys().velocity.name(), "").with(side.keys().flow.name(), flow);
        }
    }
    let Some((u, area)) = solution.u.zip(solution.area).filter(|_| solution.geometry.is_some()) else { return case };
    let is_hardware = |key: &Key| key.is_hardware();
    let bare = givens.keys().filter(is_hardware).fold(case, |case, key| case.with(key.name(), ""));
    let bare = bare.with(Key::AreaBasis.name(), "");
    match screen.analysis.mode() {
        Mode::Design => bare.with(Key::U.name(), u),
        Mode::Measured => bare.with(Key::Area.name(), area),
        _ => bare.with(Key::U.name(), u).with(Key::Area.name(), area),
    }
}

/// The same case in another arrangement; for one that seeks a flow or an inlet, the same flows and inlets.
fn solve_as(screen: &Screen, case: &Case, other: Arrangement, effectiveness: Option<f64>) -> Option<Solution> {
    let (analysis, current) = (&screen.analysis, screen.solution());
    let targets = [Key::Duty, Key::Effectiveness, Key::Approach, Key::Pinch];
    let ends = [Key::HotOutlet, Key::ColdOutlet, Key::HotChange, Key::ColdChange];
    let has_target = targets.iter().chain(&ends).any(|&key| analysis.givens().has(key));
    let keeps_flows = analysis.mode() == Mode::Performance && has_target && !analysis.is_dimensionless();
    if let Some(current) = current.filter(|_| keeps_flows && effectiveness.is_some()) {
        let effectiveness =
            other.effectiveness(ntu_on_curve(analysis, current)?, current.cr?, current.min_side?).ok()?;
        let mut rated = Solution::default();
        rated.duty = current.max_duty.map(|most| most * effectiveness);
        return Some(rated);
    }
    let mut givens = Givens::read(&case.clone().with_arrangement(other)).ok()?;
    // The same least difference is another duty in parallel flow, so the job is restated.
    for least in [Key::Approach, Key::Pinch].into_iter().filter(|&key| analysis.givens().has(key)) {
        let restated = match effectiveness {
            Some(effectiveness) => Some((Key::Effectiveness, effectiveness)),
            None => current.and_then(|current| Some((Key::Duty, current.duty?))),
        };
        if let Some((key, value)) = restated.filter(|_| analysis.mode() == Mode::Design) {
            givens.remove(least);
            givens.set(key, value).ok()?;
        }
    }
    givens.solve().ok()
}

/// What to rank by: the first result that the case seeks and some arrangement gives.
fn measure(screen: &Screen, entries: &[Entry]) -> Option<&'static Output> {
    let (analysis, known) = (&screen.analysis, screen.analysis.known());
    let givens = analysis.givens();
    let is_rating =
        if analysis.is_dimensionless() { givens.has(Key::Ntu) } else { analysis.mode() == Mode::Performance };
    let has_u = givens.has(Key::U) || givens.has(Key::HotFilm) || known.is_some_and(|known| known.geometry.is_some());
    let is_batch = known.is_some_and(|known| known.time.is_some());
    let measures: &[&str] = match analysis.mode() {
        _ if is_batch && !givens.has(Key::Time) => &["time"],
        _ if is_batch && is_rating => &["heat"],
        _ if is_rating => &["duty", "effectiveness", "ntu"],
        Mode::Design if has_u => &["area", "ua", "ntu"],
        _ => &["ua", "ntu"],
    };
    let is_known = |output: &&Output| entries.iter().any(|entry| entry.solution.as_ref().and_then(output.of).is_some());
    measures.iter().filter_map(|key| Output::named(key)).find(is_known)
}
