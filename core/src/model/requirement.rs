//! The surface that an exchange needs: by the textbook's means, by slices, and the answer that stands.

use super::exchange::Exchange;
use super::zone::{FINE, Profile, Zone};
use crate::numeric::{NotConverged, find_root};
use crate::relations::{Model, Transfer};
use crate::side::{Pair, Side};
use crate::solution::{DropParts, Regime};
use crate::surface::{Exchanger, Rating, Resistances};

/// People check Entu by hand, so the mean answer stands while it is within this share of the local one.
const MEAN_STANDS_WITHIN: f64 = 0.01;
/// Beyond this the local answer stands.
const LOCAL_STANDS_BEYOND: f64 = 0.02;
/// A zone that is within this share of its limit has reached it, and more surface would lie idle there.
const RESOLUTION: f64 = 1e-10;
/// Below this F, a zone may be near its arrangement's limit.
const LOW_F: f64 = 0.5;

/// Where a fluid's properties are taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PropertyBasis {
    Local,
    Mean,
}

/// How much of the local answer stands, from 0 to 1, for its ratio to the mean one. Nothing jumps in between.
pub(crate) fn local_weight(local_over_mean: f64) -> f64 {
    let error = (1.0 / local_over_mean - 1.0).abs();
    let along = ((error - MEAN_STANDS_WITHIN) / (LOCAL_STANDS_BEYOND - MEAN_STANDS_WITHIN)).clamp(0.0, 1.0);
    along * along * (3.0 - 2.0 * along)
}

/// Whether a mean answer is far enough off to say so.
pub(crate) fn matters(local_over_mean: f64) -> bool {
    local_weight(local_over_mean) == 1.0
}

/// Each UA in it is for one watt of the whole duty, so that it has a meaning where no heat passes.
#[derive(Clone, Debug)]
pub(crate) struct Requirement {
    pub zones: Vec<ZoneRequirement>,
    /// The area by slices over that by the means, or the UA where U is not known.
    pub local_over_mean: f64,
    /// The slices' share of the answer; the means have the rest.
    pub weight: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct ZoneRequirement {
    pub zone: Zone,
    /// K, between its ends.
    pub lmtd: f64,
    /// The arrangement's, at its own ends. It is 1 for a single zone, whose ε–NTU relation has it, and 0 beyond a peak.
    pub f: f64,
    /// How far it is from a pinch or from its arrangement's limit, as a share. Below zero it is past one.
    pub room: f64,
    /// At its mean temperatures.
    pub rating: Rating,
    /// None where nothing varies along it.
    pub slices: Vec<RatedSlice>,
}

#[derive(Clone, Debug)]
pub(crate) struct RatedSlice {
    /// Of the whole duty.
    pub share: f64,
    /// In counterflow.
    pub ua: f64,
    /// None where U is that of the whole zone.
    pub rating: Option<Box<Rating>>,
}

impl ZoneRequirement {
    fn new(exchange: &Exchange, zone: Zone, exchanger: &Exchanger, relations: &Model) -> Result<Self, NotConverged> {
        let rating = exchanger.rate(&exchange.mean_conditions(&zone, exchanger.hardware().is_some()))?;
        let [first, last] = zone.differences();
        let room = first.min(last) / exchange.span() - RESOLUTION;
        let (f, room) = if exchange.is_single_zone { (1.0, room) } else { correction(&zone, relations, room) };
        Ok(ZoneRequirement { zone, lmtd: exchange.log_mean(&zone), f, room, rating, slices: Vec::new() })
    }

    fn slice(&mut self, exchange: &Exchange, profile: &Profile, exchanger: &Exchanger) -> Result<(), NotConverged> {
        let regimes = self.zone.regimes;
        let is_computed = |side: Side| self.rating.given_films[side].is_none();
        let varies = |side: Side| {
            regimes[side] == Some(Regime::TwoPhase) || exchange.streams[side].phase(regimes[side]).is_some()
        };
        let has_local_u = exchanger.computes_films()
            && self.rating.u.is_some()
            && exchanger.zone_u(regimes).is_none()
            && Side::BOTH.into_iter().any(|side| is_computed(side) && varies(side));
        if !has_local_u && !profile.is_curved() {
            return Ok(());
        }
        let mut places = vec![0.0, 1.0];
        if let Some(x) = profile.inner_pinch {
            self.room = self.room.min(profile.difference(x) / exchange.span() - RESOLUTION);
            places.push(x);
        }
        for side in Side::BOTH.into_iter().filter(|&side| has_local_u && is_computed(side)) {
            places.extend(self.transitions(exchange, profile, side));
        }
        places.sort_by(f64::total_cmp);
        for ends in places.windows(2) {
            for slice in profile.slices(ends[0], ends[1], exchange.least_difference(), FINE) {
                let rate = || exchanger.rate(&exchange.conditions(slice.temperatures, regimes, slice.difference, true));
                let rating = has_local_u.then(rate).transpose()?.map(Box::new);
                self.slices.push(RatedSlice { share: slice.share, ua: slice.ua, rating });
            }
        }
        Ok(())
    }

    /// The places where a stream's film changes its correlation. Slices end there, so that the area never jumps.
    fn transitions(&self, exchange: &Exchange, profile: &Profile, side: Side) -> Vec<f64> {
        let phase = exchange.streams[side].viscous_phase(self.zone.regimes[side]);
        let Some((phase, mean)) = phase.zip(self.rating.passages[side].as_ref()) else { return Vec::new() };
        let ln_reynolds =
            |x: f64| (mean.reynolds * mean.flow.viscosity / phase.viscosity(profile.temperatures(x)[side])).ln();
        let ends = [ln_reynolds(0.0), ln_reynolds(1.0)];
        let crossed = mean.transitions.iter().map(|at| at.ln()).filter(|at| (ends[0] - at) * (ends[1] - at) < 0.0);
        crossed.map(|at| find_root(|x| ln_reynolds(x) - at, (0.0, ends[0] - at), (1.0, ends[1] - at))).collect()
    }

    /// Whether no size of this arrangement gives its temperatures.
    pub fn is_beyond_arrangement(&self) -> bool {
        self.f == 0.0 || self.room < -RESOLUTION
    }

    /// By the textbook.
    pub fn mean_ua(&self) -> f64 {
        self.zone.share() / (self.f * self.lmtd)
    }

    /// Each UA with its rating: the mean and the slices, in the shares that `weight` gives them.
    pub fn parts(&self, weight: f64) -> impl Iterator<Item = (f64, &Rating)> {
        let weight = if self.slices.is_empty() { 0.0 } else { weight };
        let slices = if weight > 0.0 { &self.slices[..] } else { &[] };
        let local = slices
            .iter()
            .map(move |slice| (weight * slice.ua / self.f, slice.rating.as_deref().unwrap_or(&self.rating)));
        (weight < 1.0).then(|| ((1.0 - weight) * self.mean_ua(), &self.rating)).into_iter().chain(local)
    }

    pub fn ua(&self, weight: f64) -> f64 {
        self.parts(weight).map(|(ua, _)| ua).sum()
    }

    /// Its mean rating with the U, films and resistances that its parts add up to.
    pub fn average(&self, weight: f64) -> Rating {
        if weight == 0.0 || self.slices.iter().all(|slice| slice.rating.is_none()) {
            return self.rating;
        }
        // Resistances add, so each is averaged over UA. That makes U the mean over the area.
        let whole = self.ua(weight);
        let mean = |value: &dyn Fn(&Rating) -> Option<f64>| -> Option<f64> {
            self.parts(weight).map(|(ua, rating)| Some(ua / whole * value(rating)?)).sum()
        };
        let harmonic = |value: &dyn Fn(&Rating) -> Option<f64>| Some(1.0 / mean(&|rating| Some(1.0 / value(rating)?))?);
        let film = Pair::from_fn(|side| mean(&|rating| Some(rating.resistances?.film[side])));
        let fouling = Pair::from_fn(|side| mean(&|rating| rating.resistances?.fouling[side]));
        let mut average = self.rating;
        (average.u, average.ua) = (harmonic(&|rating| rating.u), harmonic(&|rating| rating.ua));
        average.films = Pair::from_fn(|side| harmonic(&|rating| rating.films[side]));
        average.resistances =
            self.rating.resistances.zip(film.both()).map(|(own, film)| Resistances { film, fouling, ..own });
        average
    }
}

/// F at a zone's own temperatures, and the lesser of `room` and what the arrangement leaves it.
fn correction(zone: &Zone, relations: &Model, room: f64) -> (f64, f64) {
    let changes = zone.changes();
    let relation = relations.at(changes.min() / changes.max(), changes.larger_side());
    if relation.has_plain_lmtd() {
        return (1.0, room);
    }
    let effectiveness = changes.max() / zone.span();
    let f_at = |effectiveness: f64| Some(relation.f(relation.ntu(effectiveness)?, Transfer::of(effectiveness)));
    match f_at(effectiveness).filter(|_| zone.span() > 0.0) {
        Some(f) if f > LOW_F => (f, room),
        f => {
            let limit = relation.limit();
            // Past a peak there is no answer. Near a limit that is only approached, F stays what it is there.
            let at_limit = || f_at(limit.effectiveness * (1.0 - RESOLUTION)).filter(|_| limit.peak_ntu.is_none());
            (f.or_else(at_limit).unwrap_or(0.0), room.min(1.0 - effectiveness / limit.effectiveness - RESOLUTION))
        }
    }
}

impl Requirement {
    pub fn new(
        exchange: &Exchange,
        exchanger: &Exchanger,
        relations: &Model,
        basis: PropertyBasis,
    ) -> Result<Self, NotConverged> {
        let zones = exchange.zones.iter().map(|&zone| ZoneRequirement::new(exchange, zone, exchanger, relations));
        let mut requirement =
            Requirement { zones: zones.collect::<Result<_, _>>()?, local_over_mean: 1.0, weight: 0.0 };
        let may_vary =
            exchange.has_named_phase() || requirement.zones.iter().any(|zone| zone.rating.condensing.is_some());
        let is_possible = exchange.span() > 0.0 && requirement.zones.iter().all(|zone| zone.f > 0.0);
        let may_matter = || exchanger.computes_films() || !exchange.is_nearly_straight();
        if basis == PropertyBasis::Local && may_vary && is_possible && exchange.duty > 0.0 && may_matter() {
            for (zone, profile) in requirement.zones.iter_mut().zip(exchange.profiles()) {
                zone.slice(exchange, profile, exchanger)?;
            }
            requirement.local_over_mean = requirement.size_at(1.0) / requirement.size_at(0.0);
            requirement.weight = local_weight(requirement.local_over_mean);
        }
        Ok(requirement)
    }

    fn parts(&self, weight: f64) -> impl Iterator<Item = (f64, &Rating)> {
        self.zones.iter().flat_map(move |zone| zone.parts(weight))
    }

    pub fn ua_at(&self, weight: f64) -> f64 {
        self.parts(weight).map(|(ua, _)| ua).sum()
    }

    pub fn area_at(&self, weight: f64) -> Option<f64> {
        self.parts(weight).map(|(ua, rating)| Some(ua / rating.u?)).sum()
    }

    /// The area, or the UA where U is not known.
    pub fn size_at(&self, weight: f64) -> f64 {
        self.area_at(weight).unwrap_or_else(|| self.ua_at(weight))
    }

    /// The UA that stands over the textbook's. Only a specific heat that varies moves it from 1.
    pub fn ua_factor(&self) -> f64 {
        if self.weight == 0.0 { 1.0 } else { self.ua_at(self.weight) / self.ua_at(0.0) }
    }

    /// The share of the exchanger that each watt takes.
    pub fn share(&self) -> Option<f64> {
        self.parts(self.weight).map(|(ua, rating)| Some(ua / rating.ua?)).sum()
    }

    /// The mean over the area.
    pub fn u(&self) -> Option<f64> {
        match &self.zones[..] {
            [only] if self.weight == 0.0 => only.rating.u,
            _ => Some(self.ua_at(self.weight) / self.area_at(self.weight)?),
        }
    }

    /// The UA that the exchanger has at that U.
    pub fn available_ua(&self) -> Option<f64> {
        match &self.zones[..] {
            [only] if self.weight == 0.0 => only.rating.ua,
            _ => Some(self.ua_at(self.weight) / self.share()?),
        }
    }

    pub fn room(&self) -> f64 {
        self.zones.iter().map(|zone| zone.room).fold(f64::INFINITY, f64::min)
    }

    /// The rating of the whole. A stream that changes phase has no passage in it.
    pub fn whole(&self, exchange: &Exchange, exchanger: &Exchanger) -> Result<Rating, NotConverged> {
        let mut whole = match &self.zones[..] {
            [only] => only.average(self.weight),
            _ if exchanger.hardware().is_some() => exchanger.rate(&exchange.overall_conditions())?,
            zones => zones[0].rating,
        }
        .with_drops(&exchanger.surface);
        if self.zones.len() > 1 {
            // Each zone has resistances of its own.
            whole.resistances =
                whole.resistances.filter(|_| self.parts(self.weight).all(|(_, part)| part.u == whole.u));
        }
        (whole.u, whole.ua) = (self.u(), self.available_ua());
        for side in Side::BOTH {
            let passage = &mut whole.passages[side];
            *passage = passage.filter(|_| exchange.streams[side].saturation().is_none());
            if let Some((passage, local)) = passage.as_mut().zip(self.local_drop(side, exchanger)) {
                passage.drop = DropParts::default().plus(&passage.drop, 1.0 - self.weight).plus(&local, self.weight);
            }
        }
        Ok(whole)
    }

    /// Each slice has the share of the stream's way that it has of the area.
    fn local_drop(&self, side: Side, exchanger: &Exchanger) -> Option<DropParts> {
        let area = self.area_at(1.0).filter(|_| self.weight > 0.0 && exchanger.computes_films())?;
        self.parts(1.0).try_fold(DropParts::default(), |sum, (ua, rating)| {
            Some(sum.plus(&rating.with_drops(&exchanger.surface).passages[side]?.drop, ua / rating.u? / area))
        })
    }
}
