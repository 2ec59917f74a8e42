//! What solving gives: plain data in SI, with temperatures in °C. What cannot be known is `None`.

mod dimensions;
mod drops;

pub use dimensions::Dimensions;
pub use drops::DropParts;
use serde::Serialize;

use crate::error::Warning;
use crate::side::Side;

/// Declares a result: public, open to new fields, and with absent values left out when it is serialised.
macro_rules! result {
    ($(#[$about:meta])* $name:ident {
        $($(#[$doc:meta])* $field:ident: $type:ty,)*
        $(; $($(#[$list_doc:meta])* $list:ident: $list_type:ty,)*)?
    }) => {
        $(#[$about])*
        #[derive(Clone, Debug, Default, PartialEq, Serialize)]
        #[serde(rename_all = "camelCase")]
        #[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(export, export_to = "solution.ts", optional_fields))]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$doc])* #[serde(skip_serializing_if = "Option::is_none")] pub $field: Option<$type>,)*
            $($($(#[$list_doc])* pub $list: $list_type,)*)?
        }
    };
}

result! {
    /// A solved case, in SI with temperatures in °C. No number is NaN or infinite.
    Solution {
        /// ε, the duty over the maximum duty.
        effectiveness: f64,
        /// UA over the smaller capacity rate.
        ntu: f64,
        /// The smaller capacity rate over the larger.
        cr: f64,
        /// The stream with the smaller capacity rate.
        min_side: Side,
        /// W.
        duty: f64,
        /// W: what an infinite counterflow exchanger would pass.
        max_duty: f64,
        /// W/K.
        ua: f64,
        /// W/(m²·K).
        u: f64,
        /// m², without any margin.
        area: f64,
        /// m²: the area with `areaMargin` added.
        area_with_margin: f64,
        /// K: the counterflow one, except in parallel flow. With zones or local properties it is weighted, so that always `duty = ua · f · lmtd`.
        lmtd: f64,
        /// K: the temperature difference at the hot inlet's end.
        delta_t1: f64,
        /// K: the temperature difference at the hot outlet's end.
        delta_t2: f64,
        /// K: the smaller of the two end differences.
        approach: f64,
        /// The LMTD correction factor.
        f: f64,
        /// The cold stream's rise over the difference of the inlets.
        p: f64,
        /// The hot stream's fall over the cold stream's rise.
        r: f64,
        /// Measured: the hot duty less the cold, over their mean.
        imbalance: f64,
        /// m²·K/W, measured: 1/U − 1/clean U.
        fouling: f64,
        /// Measured: UA over the clean UA.
        cleanliness: f64,
        /// W/(m²·K): U without fouling.
        clean_u: f64,
        /// Measured: what the clean exchanger would do with these flows and inlets.
        predicted: Prediction,
        /// Measured: what the instruments' tolerances leave open.
        uncertainty: Uncertainty,
        /// Each resistance's share of 1/U, when U is built from `wall`.
        shares: Shares,
        /// The tubes that carry the area.
        tube: Tubes,
        /// K: the least temperature difference anywhere.
        pinch: f64,
        /// From the hot inlet’s end, where a stream is not saturated throughout. `lmtd` is then weighted over them.
        zones: Vec<Zone>,
        /// s, of a batch.
        time: f64,
        /// J, that a batch gains or loses.
        heat: f64,
        /// m², of an exchanger whose dimensions are checked against a job. `area` is then what the job needs.
        available_area: f64,
        /// What it has beyond the area needed, as a share of that. Below zero, it is too small.
        excess_area: f64,
        /// m²·K/W: the fouling in all with which it still does the job.
        allowable_fouling: f64,
        /// The dimensions as they were used, with defaults and estimates.
        geometry: Dimensions,
        ;
        /// The hot stream.
        hot: Stream,
        /// The cold stream.
        cold: Stream,
        /// What to know about this answer.
        warnings: Vec<Warning>,
        /// The worked solution. The rows of a table have none.
        steps: Vec<Step>,
    }
}

result! {
    /// One stream of a solution.
    Stream {
        /// kg/s. With a phase change, the flow that condenses or boils.
        flow: f64,
        /// J/(kg·K), the mean over the stream's range.
        cp: f64,
        /// W/K. A stream that changes phase has none.
        capacity_rate: f64,
        /// °C.
        inlet: f64,
        /// °C.
        outlet: f64,
        /// W, measured: the duty by this stream's own readings.
        duty: f64,
        /// kg/m³, at the inlet.
        density: f64,
        /// J/kg.
        latent_heat: f64,
        /// Pa, absolute, of a fluid that changes phase, or where it is given.
        pressure: f64,
        /// K: the size of its fall or rise.
        change: f64,
        /// Pa·s, at the mean of inlet and outlet.
        viscosity: f64,
        /// W/(m·K), at the mean of inlet and outlet.
        conductivity: f64,
        /// Pa·s, at the surface that it wets.
        wall_viscosity: f64,
        /// °C, where it changes phase.
        saturation: f64,
        /// K above saturation, at its warmer end.
        superheat: f64,
        /// K below saturation, at its colder end.
        subcooling: f64,
        /// The share that enters as vapour, if that end is saturated.
        inlet_quality: f64,
        /// The share that leaves as vapour, if that end is saturated.
        outlet_quality: f64,
        /// kg, of a batch.
        mass: f64,
        /// m/s, in its passage.
        velocity: f64,
        /// In its passage.
        reynolds: f64,
        /// At the mean of inlet and outlet.
        prandtl: f64,
        /// W/(m²·K), on the surface that it wets.
        film: f64,
        /// Pa, in all.
        pressure_drop: f64,
        /// The parts of the pressure drop.
        drops: DropParts,
        /// W: its flow by volume times its pressure drop, with no allowance for the pump’s losses.
        pumping_power: f64,
    }
}

result! {
    /// What a clean exchanger would do.
    Prediction {
        /// W.
        duty: f64,
        /// ε.
        effectiveness: f64,
    }
}

result! {
    /// ± on measured results: the root sum of squares over the instruments.
    Uncertainty {
        /// W.
        duty: f64,
        /// W/K.
        ua: f64,
        /// W/(m²·K).
        u: f64,
        /// m²·K/W.
        fouling: f64,
    }
}

result! {
    /// Shares of the whole resistance, which add up to 1.
    Shares {
        /// The hot side's film.
        hot_film: f64,
        /// The hot side's fouling.
        hot_fouling: f64,
        /// The wall itself.
        wall: f64,
        /// The cold side's fouling.
        cold_fouling: f64,
        /// The cold side's film.
        cold_film: f64,
    }
}

result! {
    /// A bundle of tubes.
    Tubes {
        /// A whole number, rounded up.
        count: f64,
        /// m, of one tube.
        length: f64,
        /// The tubes in one pass, rounded up, that a wanted velocity takes.
        per_pass: f64,
        /// A count that was found, raised to the next multiple of the passes and shells.
        rounded_count: f64,
    }
}

result! {
    /// A stretch of the exchanger in which neither stream changes regime.
    Zone {
        /// W.
        duty: f64,
        /// W/K.
        ua: f64,
        /// W/(m²·K).
        u: f64,
        /// m².
        area: f64,
        /// K.
        lmtd: f64,
        /// The LMTD correction factor of this zone.
        f: f64,
        /// Its larger change of temperature over the difference at which the streams enter it. It has none of these
        /// three where both streams change phase.
        effectiveness: f64,
        /// Its UA over its smaller capacity rate.
        ntu: f64,
        /// Its smaller capacity rate over its larger; 0 where a stream changes phase.
        cr: f64,
        ;
        /// The hot stream in it.
        hot: ZoneStream,
        /// The cold stream in it.
        cold: ZoneStream,
    }
}

result! {
    /// One stream in one zone.
    ZoneStream {
        /// None for a stream that does not change phase.
        regime: Regime,
        /// °C.
        inlet: f64,
        /// °C.
        outlet: f64,
        /// W/(m²·K), from dimensions.
        film: f64,
    }
}

/// The state of a stream that changes phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(export, export_to = "solution.ts"))]
#[non_exhaustive]
pub enum Regime {
    /// Subcooled.
    Liquid,
    /// Condensing or boiling.
    TwoPhase,
    /// Superheated.
    Vapour,
}

/// One step of a worked solution, in the case's `units`. Its wording may change.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(export, export_to = "solution.ts"))]
#[non_exhaustive]
pub struct Step {
    /// What the step finds.
    pub title: String,
    /// A remark, such as that a value was found numerically. It may be empty.
    pub note: String,
    /// Equations as plain text, one on each line: the symbol, the formula, the numbers put in, and the result.
    pub text: String,
    /// The same equations as LaTeX, one on each line.
    pub latex: String,
}

impl Solution {
    /// One of its streams.
    pub fn stream(&self, side: Side) -> &Stream {
        side.pick(&self.hot, &self.cold)
    }

    pub(crate) fn stream_mut(&mut self, side: Side) -> &mut Stream {
        side.pick(&mut self.hot, &mut self.cold)
    }
}
