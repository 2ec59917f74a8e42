//! Charts as data: axes with their ticks, and points that lie within them. A host only draws.

mod axis;
pub(crate) mod calendar;
mod compare;
mod curves;
mod data;
mod effectiveness;
mod f_factor;
mod heat;
mod history;
mod panel;
mod sweep;
mod tabs;
mod temperatures;
mod what_if;
mod zones;

pub use axis::Axis;
pub use data::{Band, Chart, Face, Ink, LegendEntry, Mark, Point, Reading, Series, Stroke};
pub use panel::{Comparison, Offer, OptionFault, Panel, Ranked, Slider, Sweep};
pub use tabs::{Tab, Tabs};
