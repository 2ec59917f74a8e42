//! Two streams between known ends: their zones, and the temperatures between them. No surface comes into it.

use std::cell::OnceCell;

use super::zone::{Curvature, Profile, Quadrature, Zone};
use crate::conditions::Conditions;
use crate::numeric::{NotConverged, log_mean};
use crate::profile::HeatPoint;
use crate::side::{Pair, Side};
use crate::solution::Regime;
use crate::stream::StreamEnds;

/// A zone with less than this share of the duty is rounding.
const SLIVER: f64 = 1e-10;
/// Of the difference of the inlets. Streams that are closer have met, as far as their digits can tell.
const LEAST_DIFFERENCE: f64 = 1e-11;
/// Of the same. Beside an end that pinches, rounding may cross the streams by this much.
const CROSS_BY_ROUNDING: f64 = 1e-9;
/// Of a zone's lesser end difference. Temperatures that bend by less cannot move its UA by the 1 % that would count.
const SLIGHT_BEND: f64 = 0.005;
/// The points that draw a curved zone.
const CURVE_INTERVALS: u32 = 16;

/// Zones lie in series, in counterflow unless the flow is parallel.
#[derive(Debug)]
pub(crate) struct Exchange<'a> {
    pub streams: Pair<StreamEnds<'a>>,
    pub duty: f64,
    pub zones: Vec<Zone>,
    /// Whether each stream has one capacity rate, so that one ε–NTU relation spans the exchanger.
    pub is_single_zone: bool,
    pub is_parallel: bool,
    profiles: OnceCell<Vec<Profile>>,
    is_nearly_straight: OnceCell<bool>,
}

impl<'a> Exchange<'a> {
    pub fn new(
        streams: Pair<StreamEnds<'a>>,
        duty: f64,
        is_parallel: bool,
        is_single_zone: bool,
    ) -> Result<Self, NotConverged> {
        // From the share of the duty at a place to the stream's own, and back.
        let own = |side: Side, share: f64| if side == Side::Hot || is_parallel { share } else { 1.0 - share };
        let saturated = Side::BOTH
            .into_iter()
            .flat_map(|side| streams[side].saturated_after().map(move |at| (own(side, at), side)));
        let mut inner: Vec<_> = saturated.filter(|(share, _)| (SLIVER..1.0 - SLIVER).contains(share)).collect();
        inner.sort_by(|a, b| a.0.total_cmp(&b.0));
        inner.dedup_by(|later, earlier| later.0 - earlier.0 < SLIVER);
        let temperatures = |share: f64, saturated: Option<Side>| {
            Pair::try_from_fn(|side| match streams[side].saturation().filter(|_| saturated == Some(side)) {
                Some(saturation) => Ok(saturation),
                None => streams[side].temperature_after(own(side, share)),
            })
        };
        let (mut zones, mut from, mut first) = (Vec::new(), 0.0, temperatures(0.0, None)?);
        for (to, saturated) in inner.into_iter().map(|(share, side)| (share, Some(side))).chain([(1.0, None)]) {
            let last = temperatures(to, saturated)?;
            let regimes = Pair::from_fn(|side| streams[side].regime_after(own(side, 0.5 * (from + to))));
            zones.push(Zone { from, to, first, last, regimes });
            (from, first) = (to, last);
        }
        Ok(Exchange {
            streams,
            duty,
            zones,
            is_single_zone,
            is_parallel,
            profiles: OnceCell::new(),
            is_nearly_straight: OnceCell::new(),
        })
    }

    pub(super) fn profiles(&self) -> &[Profile] {
        let profile = |zone: &Zone| {
            let curvature = |side: Side| {
                Curvature::of(self.streams[side].phase(zone.regimes[side])?, zone.first[side], zone.last[side])
            };
            Profile::new(*zone, Pair::from_fn(curvature))
        };
        self.profiles.get_or_init(|| self.zones.iter().map(profile).collect())
    }

    /// Whether the specific heats vary too little to matter. It takes far fewer look-ups than the profiles do.
    pub(super) fn is_nearly_straight(&self) -> bool {
        // A specific heat that is within a share of its mean bends the line by at most half that share of the change.
        let bend = |zone: &Zone, side: Side| {
            let Some(phase) = self.streams[side].phase(zone.regimes[side]) else { return 0.0 };
            let (first, last) = (zone.first[side], zone.last[side]);
            let mean = phase.mean_cp(first, last);
            let [at_first, at_last] = [first, last].map(|end| (phase.mean_cp(end, end) / mean - 1.0).abs());
            0.5 * at_first.max(at_last) * (last - first).abs()
        };
        let is_slight = |zone: &Zone| {
            let [first, last] = zone.differences();
            bend(zone, Side::Hot) + bend(zone, Side::Cold) < SLIGHT_BEND * first.min(last)
        };
        *self.is_nearly_straight.get_or_init(|| self.zones.iter().all(is_slight))
    }

    /// Whether a stream's properties follow its temperature anywhere.
    pub fn has_named_phase(&self) -> bool {
        self.zones
            .iter()
            .any(|zone| Side::BOTH.iter().any(|&side| self.streams[side].phase(zone.regimes[side]).is_some()))
    }

    /// K, between the inlets.
    pub fn span(&self) -> f64 {
        self.streams.hot.inlet.temperature - self.streams.cold.inlet.temperature
    }

    /// K: the least difference that counts.
    pub(super) fn least_difference(&self) -> f64 {
        (LEAST_DIFFERENCE * self.span()).max(1e-100)
    }

    /// K, at the hot inlet's end and at the other.
    pub fn end_differences(&self) -> [f64; 2] {
        [self.zones[0].differences()[0], self.zones[self.zones.len() - 1].differences()[1]]
    }

    fn point(&self, zone: &Zone, x: f64, temperatures: Pair<f64>) -> HeatPoint {
        HeatPoint { heat: self.duty * (zone.from + x * zone.share()), hot: temperatures.hot, cold: temperatures.cold }
    }

    fn zone_ends(&self) -> impl Iterator<Item = HeatPoint> {
        let first = self.point(&self.zones[0], 0.0, self.zones[0].first);
        [first].into_iter().chain(self.zones.iter().map(|zone| self.point(zone, 1.0, zone.last)))
    }

    /// Where the streams are closest or cross furthest, of the ends of the zones.
    pub fn pinch_at_ends(&self) -> HeatPoint {
        self.zone_ends().fold(self.point(&self.zones[0], 0.0, self.zones[0].first), closer)
    }

    /// The same, anywhere.
    pub fn pinch(&self) -> HeatPoint {
        let inner =
            |profile: &Profile| profile.inner_pinch.map(|x| self.point(&profile.zone, x, profile.temperatures(x)));
        self.profiles().iter().filter_map(inner).fold(self.pinch_at_ends(), closer)
    }

    /// Whether the cold stream is anywhere as warm as the hot one. For a single zone, its ε–NTU relation judges the ends.
    pub fn crosses(&self) -> bool {
        if self.is_nearly_straight() {
            return false;
        }
        let least = self.pinch().difference();
        match self.is_single_zone {
            true => least < self.pinch_at_ends().difference().min(0.0) - CROSS_BY_ROUNDING * self.span().abs(),
            false => least <= 0.0,
        }
    }

    /// The temperatures at the ends of the zones; and if `is_local`, between them where they curve.
    pub fn heat_curve(&self, is_local: bool) -> Vec<HeatPoint> {
        let mut curve: Vec<_> = self.zone_ends().collect();
        for profile in if is_local { self.profiles() } else { &[] }.iter().filter(|profile| profile.is_curved()) {
            let even = (1..CURVE_INTERVALS).map(|step| f64::from(step) / f64::from(CURVE_INTERVALS));
            curve
                .extend(even.chain(profile.inner_pinch).map(|x| self.point(&profile.zone, x, profile.temperatures(x))));
        }
        curve.sort_by(|a, b| a.heat.total_cmp(&b.heat));
        curve
    }

    /// The most that these inlets and flows could exchange: the duty at which counterflow pinches at an inlet, or where
    /// a stream begins to change phase.
    pub fn max_duty(&self) -> Option<f64> {
        let up_to = |ends: &StreamEnds, celsius: f64| match ends.heat_to(celsius) {
            0.0 => 0.0,
            heat => self.duty * heat / ends.enthalpy_change(),
        };
        let Pair { hot, cold } = &self.streams;
        let inlets = cold.inlet.temperature..=hot.inlet.temperature;
        let saturations = [hot, cold].into_iter().filter_map(StreamEnds::saturation).filter(|at| inlets.contains(at));
        let places = saturations.chain([*inlets.end(), *inlets.start()]);
        let most = places.map(|celsius| up_to(hot, celsius) + up_to(cold, celsius)).reduce(f64::min);
        most.filter(|most| most.is_finite() && *most > 0.0)
    }

    /// What a surface meets at these temperatures.
    pub(super) fn conditions(
        &self,
        temperatures: Pair<f64>,
        regimes: Pair<Option<Regime>>,
        difference: f64,
        wants_properties: bool,
    ) -> Conditions {
        let streams =
            Pair::from_fn(|side| self.streams[side].state(temperatures[side], regimes[side], wants_properties));
        Conditions { streams, difference }
    }

    /// K, with no difference less than the least that counts.
    pub fn log_mean(&self, zone: &Zone) -> f64 {
        let [first, last] = zone.differences().map(|difference| difference.max(self.least_difference()));
        log_mean(first, last)
    }

    pub fn mean_conditions(&self, zone: &Zone, wants_properties: bool) -> Conditions {
        self.conditions(zone.straight(0.5), zone.regimes, self.log_mean(zone), wants_properties)
    }

    /// For the pressure drops: a stream in one phase at the mean of its own ends, beside the other as it is in the zone
    /// with the most duty.
    pub fn overall_conditions(&self) -> Conditions {
        let main =
            self.zones.iter().fold(&self.zones[0], |main, zone| if zone.share() > main.share() { zone } else { main });
        let temperatures = Pair::from_fn(|side| match (main.regimes[side], &self.streams[side]) {
            (Some(_), _) => main.straight(0.5)[side],
            (None, ends) => 0.5 * (ends.inlet.temperature + ends.outlet.temperature),
        });
        self.conditions(temperatures, main.regimes, self.log_mean(main), true)
    }

    /// A zone's slices whatever the surface, each with its conditions and its share of the zone's UA.
    pub fn sample(&self, zone: usize, quadrature: Quadrature) -> Vec<(Conditions, f64)> {
        let profile = &self.profiles()[zone];
        let slices: Vec<_> = profile.slices(0.0, 1.0, self.least_difference(), quadrature).collect();
        let ua: f64 = slices.iter().map(|slice| slice.ua).sum();
        let conditions =
            |temperatures, difference| self.conditions(temperatures, profile.zone.regimes, difference, true);
        slices.iter().map(|slice| (conditions(slice.temperatures, slice.difference), slice.ua / ua)).collect()
    }
}

fn closer(best: HeatPoint, point: HeatPoint) -> HeatPoint {
    if point.difference() < best.difference() { point } else { best }
}
