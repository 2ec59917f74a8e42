//! The tabs of pictures: which suit a case, and which opens.

use entu_core::{Key, Side};
use serde::Serialize;

use super::panel::Panel;
use super::{compare, effectiveness, f_factor, heat, history, temperatures, what_if, zones};
use crate::screen::Screen;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(test, derive(ts_rs::TS), ts(export, export_to = "charts.ts"))]
pub enum Tab {
    Ntu,
    Temperatures,
    F,
    Compare,
    WhatIf,
}

impl Tab {
    const ALL: [Tab; 5] = [Tab::Ntu, Tab::Temperatures, Tab::F, Tab::Compare, Tab::WhatIf];

    /// As a link names it.
    pub fn id(self) -> &'static str {
        match self {
            Tab::Ntu => "ntu",
            Tab::Temperatures => "temperatures",
            Tab::F => "f",
            Tab::Compare => "compare",
            Tab::WhatIf => "what-if",
        }
    }

    fn named(id: &str) -> Option<Tab> {
        Tab::ALL.into_iter().find(|tab| tab.id() == id)
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(export, export_to = "charts.ts"))]
pub struct Tabs {
    /// The first opens when none is chosen.
    pub offered: Vec<Tab>,
    pub open: Option<Tab>,
}

impl Screen {
    pub fn tabs(&self) -> Tabs {
        let hidden: Vec<&str> = self.state.get("hide").unwrap_or("").split(',').collect();
        let is_exercise = self.state.get("exercise") == Some("1");
        let varies_inside = self.has_zones() || self.is_batch();
        let is_crossed = self.solution().is_none() && self.analysis.heat_curve().is_some();
        let is_offered = |tab: &Tab| match tab {
            _ if hidden.contains(&tab.id()) || hidden.contains(&"charts") => false,
            // A cross inside is explained by its own picture, and has no point on this one.
            Tab::Ntu => !(self.is_batch() || is_crossed || is_exercise && varies_inside),
            // Every other picture would give the answer away.
            _ if is_exercise => false,
            Tab::F => !varies_inside,
            Tab::Compare => {
                !(self.is_in_tank() || varies_inside && self.analysis.givens().keys().any(Key::is_geometry))
            }
            Tab::Temperatures | Tab::WhatIf => true,
        };
        let offered: Vec<Tab> = Tab::ALL.into_iter().filter(is_offered).collect();
        let chosen = self.state.get("tab").and_then(Tab::named).filter(|tab| offered.contains(tab));
        Tabs { open: chosen.or(offered.first().copied()), offered }
    }

    /// The panel of a tab. `hides_answer` leaves out what would give away an exercise.
    pub fn panel(&self, tab: &str, hides_answer: bool) -> Panel {
        match Tab::named(tab).unwrap_or(Tab::Ntu) {
            Tab::Ntu => zones::panel(self, hides_answer).unwrap_or_else(|| effectiveness::panel(self, hides_answer)),
            Tab::Temperatures => {
                heat::panel(self).or_else(|| history::panel(self)).unwrap_or_else(|| temperatures::panel(self))
            }
            Tab::F => f_factor::panel(self),
            Tab::Compare => compare::panel(self),
            Tab::WhatIf => what_if::panel(self),
        }
    }

    /// While there is no answer the fields tell, so that the tabs stay put as a number is typed.
    fn has_zones(&self) -> bool {
        if let Some(solution) = self.solution() {
            return solution.zones.is_some();
        }
        let states_an_end = |side: Side| {
            let keys = side.keys();
            let ends = [keys.superheat, keys.subcooling, keys.inlet_quality, keys.outlet_quality, keys.saturation];
            ends.iter().any(|key| self.state.get(key.name()).is_some())
        };
        Side::BOTH.into_iter().any(states_an_end) || self.analysis.heat_curve().is_some()
    }

    /// Every arrangement does the same there.
    fn is_in_tank(&self) -> bool {
        let has_field = |key: Key| self.state.get(key.name()).is_some();
        Side::BOTH.into_iter().any(|side| has_field(side.keys().mass) && !self.analysis.givens().has(side.keys().flow))
    }

    fn is_batch(&self) -> bool {
        [Key::HotMass, Key::ColdMass].iter().any(|key| self.state.get(key.name()).is_some())
    }
}
