//! Warnings on one stream's passage: a correlation's range that it leaves, and usual practice that it breaks.

use std::ops::RangeInclusive;

use super::passage::Passage;
use crate::correlations::practice;
use crate::error::{Warning, WarningCode};
use crate::key::Key;
use crate::side::Side;
use crate::units::{ATMOSPHERE, Kind, System};

/// Limits are round numbers, and dimensions are typed to a few digits: 23.8 mm is a pitch of 1.25 for ¾ in tubes.
const ROUNDING: f64 = 0.003;

pub(crate) struct Review<'a> {
    pub system: System,
    pub side: Side,
    pub passage: &'a Passage,
    /// Pa, where they are known.
    pub pressure: Option<f64>,
    pub allowed_drop: Option<f64>,
    pub warnings: Vec<Warning>,
}

/// The dimension that sets a stream's velocity, and how to change it.
pub(super) struct VelocityAdvice {
    pub key: Key,
    pub slower: &'static str,
    pub faster: &'static str,
    /// m/s, where there is a usual range for a liquid.
    pub usual: Option<RangeInclusive<f64>>,
}

impl Review<'_> {
    pub(super) fn show(&self, value: f64, kind: Kind) -> String {
        self.system.show_digits(value, kind, 3)
    }

    pub(super) fn warn(&mut self, code: WarningCode, key: Key, message: String) {
        self.warnings.push(Warning::new(code, message).at(key));
    }

    /// Such as "0.1, below 0.15". `None` within the range.
    pub(super) fn beyond(&self, value: f64, range: &RangeInclusive<f64>, kind: Kind) -> Option<String> {
        let limit = value.clamp(*range.start(), *range.end());
        let place = if value < limit { "below" } else { "above" };
        ((value - limit).abs() > ROUNDING * limit)
            .then(|| format!("{}, {place} {}", self.show(value, kind), self.show(limit, kind)))
    }

    pub(super) fn range(
        &mut self,
        method: &str,
        key: Key,
        name: &str,
        value: f64,
        range: RangeInclusive<f64>,
        kind: Kind,
    ) {
        if let Some(beyond) = self.beyond(value, &range, kind) {
            self.warn(
                WarningCode::OutOfRange,
                key,
                format!("The {name} is {beyond}, where the range of {method} ends."),
            );
        }
    }

    /// A dimension under its own name.
    pub(super) fn dimension(&mut self, method: &str, key: Key, value: f64, range: RangeInclusive<f64>) {
        self.range(method, key, &key.phrase(), value, range, key.kind());
    }

    pub(super) fn reynolds(&mut self, method: &str, range: RangeInclusive<f64>) {
        let name = format!("{} stream’s Reynolds number", self.side.name());
        self.range(method, self.side.keys().flow, &name, self.passage.reynolds, range, Kind::Number);
    }

    /// The checks that every passage gets.
    pub(super) fn drop_and_velocity(&mut self, advice: &VelocityAdvice) {
        self.allowed_drop(advice);
        self.gas_drop(advice);
        self.velocity(advice);
    }

    fn allowed_drop(&mut self, advice: &VelocityAdvice) {
        let drop = self.passage.drop.total();
        let Some(allowed) = self.allowed_drop.filter(|&allowed| drop > allowed) else { return };
        let is_in_nozzles = self.passage.drop.nozzles.is_some_and(|nozzles| nozzles > drop / 2.0);
        let remedy = if is_in_nozzles { "Most of it is in the nozzles or ports: widen them" } else { advice.slower };
        let [drop, allowed] = [drop, allowed].map(|pressure| self.show(pressure, Kind::PressureDrop));
        let message =
            format!("The {} stream loses {drop}, more than the {allowed} allowed. {remedy}.", self.side.name());
        self.warn(WarningCode::Practice, self.side.keys().allowed_drop, message);
    }

    fn gas_drop(&mut self, advice: &VelocityAdvice) {
        let (drop, pressure) = (self.passage.drop.total(), self.pressure.unwrap_or(ATMOSPHERE));
        if self.passage.flow.is_gas && drop > practice::GAS_DROP_SHARE * pressure {
            let message = format!(
                "The {} gas loses {}, over a tenth of its pressure of {}{}, so one density no longer serves. {}.",
                self.side.name(),
                self.show(drop, Kind::PressureDrop),
                self.show(pressure, Kind::Pressure),
                if self.pressure.is_some() { "" } else { " (assumed)" },
                advice.slower,
            );
            self.warn(WarningCode::OutOfRange, advice.key, message);
        }
    }

    fn velocity(&mut self, advice: &VelocityAdvice) {
        let is_dense = self.pressure.is_some_and(|pressure| pressure > practice::HIGH_PRESSURE);
        let of_gas = 0.0..=if is_dense { practice::DENSE_GAS_VELOCITY } else { practice::GAS_VELOCITY };
        let Some(usual) = self.passage.flow.is_gas.then_some(&of_gas).or(advice.usual.as_ref()) else { return };
        let Some(beyond) = self.beyond(self.passage.velocity, usual, Kind::Velocity) else { return };
        let (risk, remedy) = match self.passage.velocity < *usual.start() {
            true => ("deposits settle", advice.faster),
            false => ("wear and vibration begin", advice.slower),
        };
        let message = format!("The {} stream moves at {beyond}, where {risk}. {remedy}.", self.side.name());
        self.warn(WarningCode::Practice, advice.key, message);
    }
}
