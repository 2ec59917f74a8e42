//! ε against NTU, with a curve and a point for each zone.

use entu_core::{Side, Zone, ZoneStream};

use super::curves::{effectiveness_axis, effectiveness_curve, ntu_axis, short};
use super::data::{Chart, Ink, Mark, Series, Stroke};
use super::effectiveness::add_references;
use super::panel::Panel;
use crate::outputs::zone_name;
use crate::screen::Screen;

const INKS: [Ink; 5] = [Ink::First, Ink::Second, Ink::Third, Ink::Fourth, Ink::Main];

/// None unless the answer has zones.
pub(super) fn panel(screen: &Screen, hides_answer: bool) -> Option<Panel> {
    let solution = screen.solution().filter(|_| !hides_answer)?;
    let (zones, model) = (solution.zones.as_deref()?, screen.analysis.arrangement()?.model());
    let longest = zones.iter().filter_map(|zone| zone.ntu).reduce(f64::max);
    let mut chart = Chart { x: ntu_axis(longest), y: effectiveness_axis(), ..Chart::default() };
    chart.description = "Effectiveness against NTU, zone by zone.".into();
    let faults = add_references(screen, &mut chart, |cr| model.at(cr, min_side(&zones[0])));
    for (index, (zone, ink)) in zones.iter().zip(INKS).enumerate() {
        // Where both streams change phase, a zone has no ε.
        let (Some(ntu), Some(effectiveness), Some(cr)) = (zone.ntu, zone.effectiveness, zone.cr) else { continue };
        let (number, name) = (index + 1, zone_name(zone));
        let curve = effectiveness_curve(&model.at(cr, min_side(zone)), chart.x.max);
        chart.series.push(Series::new(format!("{number}. {name}, Cr = {}", short(cr)), ink, Stroke::Bold, curve));
        chart.marks.push(Mark { at: (ntu, effectiveness), label: format!("Zone {number}"), dot: Some(ink) });
        chart.description += &format!(" {name}: NTU {}, ε {}.", short(ntu), short(effectiveness));
    }
    let note = solution.effectiveness.map(|overall| {
        format!(
            "Each zone has its own ε, from the temperatures at which the streams enter it. The overall ε of {} is the duty over the most that these flows could exchange in counterflow of infinite area. The stream that changes phase can give or take only so much heat, so this ε is often higher than that of a saturated stream.",
            short(overall)
        )
    });
    Some(Panel { faults, note: note.unwrap_or_default(), ..Panel::showing(chart) })
}

/// The stream whose temperature changes more.
fn min_side(zone: &Zone) -> Side {
    let change = |stream: &ZoneStream| stream.inlet.zip(stream.outlet).map(|(inlet, outlet)| (inlet - outlet).abs());
    if change(&zone.hot) >= change(&zone.cold) { Side::Hot } else { Side::Cold }
}
