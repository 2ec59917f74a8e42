//! ε against NTU.

use entu_core::{Key, Mode, Relation};

use super::curves::{CaseCurve, effectiveness_axis, effectiveness_curve, ntu_axis, operating_point, short};
use super::data::{Chart, Ink, Mark, Series, Stroke};
use super::panel::{OptionFault, Panel};
use crate::screen::Screen;

const REFERENCE_CR: f64 = 0.25;
const FAMILY: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];

/// The limit is drawn once the target is past this share of it.
const NEAR: f64 = 0.85;
/// A point that is this far from its curve can be seen to be.
const VISIBLE: f64 = 0.005;

pub(super) fn panel(screen: &Screen, hides_answer: bool) -> Panel {
    let CaseCurve { arrangement, relation, effectiveness } = match screen.curve() {
        Ok(curve) => curve,
        Err(reason) => return Panel { faults: reference_cr(screen).1, ..Panel::saying(reason) },
    };
    let ntu = screen.analysis.known().and_then(|known| known.ntu).filter(|_| !hides_answer);
    let mut chart = Chart { x: ntu_axis(ntu), y: effectiveness_axis(), ..Chart::default() };
    let (end, name) = (chart.x.max, arrangement.label());
    let model = arrangement.model();
    let yours = if hides_answer { "This exchanger".into() } else { format!("Cr = {}, yours", short(relation.cr)) };
    chart.description = format!("Effectiveness against NTU. {name}.");
    let faults = add_references(screen, &mut chart, |cr| model.at(cr, relation.min_side));
    chart.series.push(Series::new(yours, Ink::Main, Stroke::Bold, effectiveness_curve(&relation, end)));
    let is_target = !hides_answer && (screen.analysis.mode() == Mode::Design || ntu.is_none());
    if let Some(effectiveness) = effectiveness.filter(|_| is_target) {
        let (level, limit) = (|level: f64| vec![(0.0, level), (end, level)], relation.highest_effectiveness());
        chart.series.push(Series::new(
            format!("Target ε = {}", short(effectiveness)),
            Ink::Main,
            Stroke::Dotted,
            level(effectiveness),
        ));
        if effectiveness >= NEAR * limit {
            chart.series.push(Series::new(
                format!("Limit ε = {}", short(limit)),
                Ink::Alert,
                Stroke::Dashed,
                level(limit),
            ));
            chart.description += &format!(" The target is ε {} and the limit {}.", short(effectiveness), short(limit));
        }
    }
    let mut note = String::new();
    if let Some((ntu, effectiveness)) = ntu.zip(effectiveness) {
        if screen.analysis.heat_curve().is_some() && (relation.effectiveness(ntu) - effectiveness).abs() > VISIBLE {
            note = "The curve is for constant specific heats. Here they vary, so the point lies beside it.".into();
        }
        let point = operating_point(ntu, effectiveness);
        let at_end = relation.effectiveness(end);
        chart.description += &format!(
            " At Cr {} the case is at {}, and the curve reaches {} at NTU {}.",
            short(relation.cr),
            point.label,
            short(at_end),
            short(end)
        );
        chart.series.push(Series::new("", Ink::Main, Stroke::Dotted, vec![(0.0, effectiveness), point.at, (ntu, 0.0)]));
        chart.marks.push(point);
    }
    Panel { faults, note, ..Panel::showing(chart) }
}

fn reference_cr(screen: &Screen) -> (Option<f64>, Vec<OptionFault>) {
    let mut faults = Vec::new();
    (screen.option("referenceCr", Key::Cr, REFERENCE_CR, &mut faults), faults)
}

/// Adds the curves that the panel's own controls ask for, and returns what is wrong with those.
pub(super) fn add_references<'a>(
    screen: &Screen,
    chart: &mut Chart,
    relation_at: impl Fn(f64) -> Relation<'a>,
) -> Vec<OptionFault> {
    let ((reference, faults), end) = (reference_cr(screen), chart.x.max);
    let curve_at = |cr: f64| effectiveness_curve(&relation_at(cr), end);
    if screen.state.get("family") == Some("1") {
        for (index, cr) in FAMILY.into_iter().enumerate() {
            // The curves lie close together, so each is named at a place of its own.
            let points = curve_at(cr);
            chart.marks.push(Mark { at: points[26 + 5 * index], label: format!("Cr {}", short(cr)), dot: None });
            chart.series.push(Series::new("Cr = 0, 0.25, 0.5, 0.75, 1", Ink::Faint, Stroke::Thin, points));
        }
    }
    chart.series.extend(
        reference.map(|cr| {
            Series::new(format!("Cr = {}, reference", short(cr)), Ink::Reference, Stroke::Dashed, curve_at(cr))
        }),
    );
    faults
}
