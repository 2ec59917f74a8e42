//! What solving gives: plain data in SI, with temperatures in °C. What cannot be known is `None`.

use serde::Serialize;

use crate::error::Warning;
use crate::side::Side;
use crate::steps::Step;

/// Declares a result: public, open to new fields, and with absent values left out when it is serialised.
macro_rules! result {
    ($(#[$about:meta])* $name:ident {
        $($(#[$doc:meta])* $field:ident: $type:ty,)*
        $(; $($(#[$list_doc:meta])* $list:ident: $list_type:ty,)*)?
    }) => {
        $(#[$about])*
        #[derive(Clone, Debug, Default, PartialEq, Serialize)]
        #[serde(rename_all = "camelCase")]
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
        /// W: what an endless counterflow exchanger would pass.
        max_duty: f64,
        /// W/K.
        ua: f64,
        /// W/(m²·K).
        u: f64,
        /// m², without any margin.
        area: f64,
        /// m²: the area with `areaMargin` added.
        area_with_margin: f64,
        /// K: the counterflow one, except in parallel flow, so that `duty = ua · f · lmtd`.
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
        /// Pa, absolute, of steam.
        pressure: f64,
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
    }
}

impl Solution {
    pub(crate) fn stream(&self, side: Side) -> &Stream {
        side.pick(&self.hot, &self.cold)
    }
}
