//! A sensible value for a new field, where neither the answer nor the memory has one.

use entu_core::Key::{self, *};
use entu_core::text::rounded;
use entu_core::units::System;
use entu_core::{Analysis, Case, Givens, Mode, Side, Solution};

use crate::State;
use crate::form::shape::{Scope, Shape, Size, Source, StreamKind};

const WATER_CP: f64 = 4186.0;
const PLAIN_U: f64 = 500.0;
const TUBE: f64 = 0.01905;
const BORE: f64 = 0.015748;
/// Of a refrigerant, like the vapour's and the liquid's cp below.
const LATENT_HEAT: f64 = 170e3;
/// s.
const BATCH_TIME: f64 = 1800.0;

/// What a fluid is taken to be like, by its cp.
struct Properties {
    pub density: f64,
    viscosity: f64,
    conductivity: f64,
}

impl Properties {
    pub fn like(cp: f64) -> Properties {
        match cp {
            ..1300.0 => Properties { density: 1.1, viscosity: 1.9e-5, conductivity: 0.027 },
            ..3000.0 => Properties { density: 850.0, viscosity: 3e-3, conductivity: 0.13 },
            _ => Properties { density: 990.0, viscosity: 6e-4, conductivity: 0.63 },
        }
    }
}

/// m/s: brisk enough for a good film, and slow enough for a small pressure drop.
fn usual_velocity(density: f64) -> f64 {
    (38.0 / density.sqrt()).min(15.0)
}

/// A property that nobody would notice had been made up.
pub(super) fn is_guessed_property(key: Key) -> bool {
    key.side()
        .map(Side::keys)
        .is_some_and(|keys| [keys.density, keys.viscosity, keys.latent_heat, keys.vapour_cp].contains(&key))
}

/// In SI. `draft` has the fields that come before this one, and `known` is the answer before the edit.
pub(super) fn starting_value(key: Key, shape: &Shape, draft: &State, known: Option<&Solution>) -> Option<f64> {
    let start = Start { shape, givens: Givens::read_all(&draft.case()).0, known };
    key.side().map_or_else(|| start.of_exchanger(key), |side| start.of_stream(side, key))
}

struct Start<'a> {
    shape: &'a Shape,
    givens: Givens,
    known: Option<&'a Solution>,
}

impl Start<'_> {
    fn was(&self, value: impl Fn(&Solution) -> Option<f64>) -> Option<f64> {
        self.known.and_then(value)
    }

    fn inlet(&self, side: Side) -> f64 {
        let given = self.givens.number(side.keys().saturation).or(self.givens.number(side.keys().inlet));
        given.or(self.was(|known| known.stream(side).inlet)).unwrap_or(side.pick(80.0, 20.0))
    }

    fn span(&self) -> f64 {
        self.inlet(Side::Hot) - self.inlet(Side::Cold)
    }

    fn cp(&self, side: Side) -> f64 {
        self.givens.number(side.keys().cp).or(self.was(|known| known.stream(side).cp)).unwrap_or(WATER_CP)
    }

    fn duty(&self) -> f64 {
        self.was(|known| known.duty).filter(|&duty| duty > 0.0).unwrap_or(1e5)
    }

    fn density(&self, side: Side) -> f64 {
        self.was(|known| known.stream(side).density).unwrap_or(Properties::like(self.cp(side)).density)
    }

    fn of_stream(&self, side: Side, key: Key) -> Option<f64> {
        let (keys, stream) = (side.keys(), self.shape.stream(side));
        let (like, change) = (Properties::like(self.cp(side)), 0.3 * self.span());
        let capacity = self.was(|known| known.stream(side).capacity_rate).unwrap_or(self.duty() / change.max(1.0));
        let is_zoned = stream.kind == StreamKind::Zoned;
        let has_zones = is_zoned || self.shape.stream(side.other()).kind == StreamKind::Zoned;
        let flow = match stream.kind {
            StreamKind::Saturated => self.duty() / self.latent_heat(side),
            StreamKind::Zoned => 0.9 * self.duty() / self.latent_heat(side),
            _ => capacity / self.cp(side),
        };
        let outlet = self.inlet(side) + side.pick(-1.0, 1.0) * if is_zoned { 0.1 * self.span() } else { change };
        let values = [
            (keys.flow, Some(flow)),
            (keys.capacity_rate, Some(capacity)),
            (keys.cp, Some(WATER_CP)),
            (keys.inlet, Some(self.inlet(side))),
            (keys.outlet, Some(outlet)),
            (keys.change, Some(change)),
            (keys.concentration, Some(0.3)),
            (keys.grade, Some(46.0)),
            (keys.density, Some(like.density)),
            (keys.viscosity, Some(like.viscosity)),
            (keys.conductivity, Some(like.conductivity)),
            (keys.velocity, Some(rounded(usual_velocity(self.density(side)), 2))),
            (keys.allowed_drop, Some(if self.density(side) < 100.0 { 2e3 } else { 50e3 })),
            (keys.saturation, Some(self.inlet(side))),
            (keys.superheat, Some(side.pick(20.0, (0.2 * self.span()).min(5.0)))),
            (keys.subcooling, Some(side.pick((0.1 * self.span()).min(3.0), 5.0))),
            (keys.inlet_quality, Some(side.pick(1.0, 0.2))),
            (keys.outlet_quality, Some(side.pick(0.0, 1.0))),
            (keys.latent_heat, (has_zones || self.givens.has(keys.flow)).then_some(LATENT_HEAT)),
            (keys.vapour_cp, Some(1100.0)),
            (keys.liquid_cp, Some(1450.0)),
            (keys.mass, Some(self.batch(side))),
        ];
        values.into_iter().find(|(known, _)| *known == key)?.1
    }

    fn latent_heat(&self, side: Side) -> f64 {
        let (keys, mut case) = (side.keys(), Case::new().with(Partial.name(), true));
        case = case.with(keys.inlet.name(), self.inlet(side));
        case = case.with(keys.fluid.name(), self.givens.choice(keys.fluid).unwrap_or(""));
        let named = || Analysis::of(&case).known()?.stream(side).latent_heat;
        self.givens.number(keys.latent_heat).or_else(named).unwrap_or(LATENT_HEAT)
    }

    /// Half of what the present duty would take to its end in the usual time, as a batch's duty falls off.
    fn batch(&self, side: Side) -> f64 {
        let end = self.givens.number(side.keys().outlet);
        let change = end.map_or(0.3 * self.span(), |end| (end - self.inlet(side)).abs());
        let mass = 0.5 * self.duty() * BATCH_TIME / (self.cp(side) * change.max(1.0));
        // One that is pumped has to go round a few times.
        let flow = self.was(|known| known.stream(side).flow).filter(|_| self.givens.has(side.keys().flow));
        two_digits(flow.map_or(mass, |flow| mass.min(0.25 * flow * BATCH_TIME)))
    }

    fn of_exchanger(&self, key: Key) -> Option<f64> {
        let exchanger = &self.shape.exchanger;
        let u = self.givens.number(U).or(self.was(|known| known.u));
        let ua = self.was(|known| known.ua).unwrap_or(2500.0);
        let area = self.was(|known| known.area).unwrap_or(ua / u.unwrap_or(PLAIN_U));
        let is_rating = self.shape.mode == Mode::Performance;
        let diameter = self.givens.number(OuterDiameter).or(self.givens.number(InnerDiameter)).unwrap_or(TUBE);
        let run = area / (std::f64::consts::PI * diameter);
        let length = if self.givens.system() == System::Us { 3.048 } else { 3.0 };
        let count = self.givens.number(TubeCount).unwrap_or((run / length).round().max(1.0));
        Some(match key {
            // Elsewhere the answer can do without them.
            U if is_rating || exchanger.size != Size::Area => PLAIN_U,
            Area if is_rating || self.givens.has(CleanU) => area,
            Ua => ua,
            HotFilm | ColdFilm if exchanger.source == Source::Films || self.shape.scope() == Scope::Films => {
                2.0 * u.unwrap_or(PLAIN_U)
            }
            HotFilm => self.film(Side::Hot),
            ColdFilm => self.film(Side::Cold),
            OuterDiameter => self.givens.number(InnerDiameter).map_or(TUBE, |bore| bore * TUBE / BORE),
            InnerDiameter => self.givens.number(OuterDiameter).map_or(BORE, |outer| outer * BORE / TUBE),
            TubeLength if exchanger.size == Size::Tubes => run / count,
            TubeLength => length,
            TubeCount => self.givens.number(TubeLength).map_or(count, |length| (run / length).round().max(1.0)),
            BaffleSpacing => {
                let half_bore = 0.5 * self.givens.number(ShellDiameter)?;
                rounded(self.givens.number(TubeLength).map_or(half_bore, |length| half_bore.min(length / 3.5)), 2)
            }
            Conductivity => 15.0,
            Time => BATCH_TIME,
            Duty => self.duty(),
            Pinch => rounded(0.15 * self.span(), 2),
            Approach => rounded(0.5 * self.span(), 2),
            Effectiveness | Cr => 0.5,
            Ntu => 1.0,
            _ => return None,
        })
    }

    /// For a film that is not computed.
    fn film(&self, side: Side) -> f64 {
        match self.shape.stream(side).kind {
            StreamKind::Saturated | StreamKind::Zoned => 5000.0,
            StreamKind::Surroundings => 10.0,
            _ => 1000.0,
        }
    }
}

fn two_digits(value: f64) -> f64 {
    rounded(value * 1e-9, 2) * 1e9
}
