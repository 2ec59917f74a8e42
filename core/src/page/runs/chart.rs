//! One result of a table against time, the run's number or a flow.

use super::{KEPT, Runs};
use crate::page::chart::{Axis, Chart, Ink, Panel, Point, Series, Stroke};
use crate::units::{Unit, significant};

/// A long log keeps one point in each cell of a grid this fine, where a cell is about the size of a dot.
const GRID: (usize, usize) = (260, 80);

impl Runs {
    /// `along` is "time", "run" or a flow's key.
    pub fn panel(&self, result: &str, along: &str) -> Panel {
        let column = |key: &str| {
            let index = KEPT.iter().position(|kept| *kept == key)?;
            let (output, symbol) = (self.outputs[index], self.outputs[index].symbol(&self.state));
            Some((index, Unit::named(symbol, output.kind), output.titled(symbol)))
        };
        let (Some((index, unit, title)), flow) = (column(result), column(along)) else { return Panel::default() };
        let points = || {
            let all = self.runs.iter().enumerate().map(|(number, run)| {
                let x = match &flow {
                    Some((index, unit, _)) => unit.express(run.values[*index].into()),
                    None if along == "time" => run.time,
                    None => number as f64 + 1.0,
                };
                (x, unit.express(run.values[index].into()))
            });
            all.filter(|(x, y)| x.is_finite() && y.is_finite())
        };
        let (Some(first), Some(last)) = (points().next(), points().next_back()) else {
            return Panel::saying("No run has this result.");
        };
        let xs = points().map(|point| point.0);
        let x = match &flow {
            Some((.., title)) => Axis::around(title.clone(), xs),
            None if along != "time" => Axis::around("Run number", xs),
            None if self.sheet.time_columns().any(|(_, column)| column.holds_dates) => Axis::of_time(xs),
            None => Axis::around(
                self.sheet
                    .time_columns()
                    .next()
                    .map_or(String::new(), |(_, column)| column.heading.chars().take(40).collect()),
                xs,
            ),
        };
        let y = Axis::around(title.clone(), points().map(|point| point.1));
        let mut is_taken = vec![false; GRID.0 * GRID.1];
        let cell = |share: f64, cells: usize| ((share * cells as f64) as usize).min(cells - 1);
        let is_new = |point: &Point| {
            !std::mem::replace(
                &mut is_taken[cell(x.share(point.0), GRID.0) * GRID.1 + cell(y.share(point.1), GRID.1)],
                true,
            )
        };
        let series = vec![Series::new("One run", Ink::Main, Stroke::Dots, points().filter(is_new).collect())];
        let description = format!(
            "{title} against {}: {} in the first run and {} in the last.",
            x.label,
            significant(first.1, 4),
            significant(last.1, 4)
        );
        let note =
            "A change of flow also moves U, so not all drift is fouling. Plot U against a flow to tell them apart.";
        Panel { note: note.into(), ..Panel::showing(Chart { x, y, series, description, ..Chart::default() }) }
    }
}
