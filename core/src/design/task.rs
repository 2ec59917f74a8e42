//! The job as one family of exchangers meets it, and the three ways to rate one of them: roughly, closely and afresh.

use super::job::Job;
use super::limits::{LEAST_F, Limits, Loss, Rating};
use crate::case::Givens;
use crate::conditions::{Conditions, Flow};
use crate::error::Error;
use crate::hardware::{Passage, SharedHardware};
use crate::key::Key;
use crate::model::{COARSE, Exchange, PropertyBasis};
use crate::problem;
use crate::refusal::DesignFault;
use crate::side::{Pair, Side};
use crate::solution::{Solution, Stream};
use crate::solve::close;
use crate::surface::Exchanger;

/// Of the wall's temperature, as a share of the difference. It is well within the doubt that a rough rating is given.
const WALL_TOLERANCE: f64 = 0.02;
/// A viscosity that changes by less than this factor along a zone leaves its film within a percent of the mean's.
const EVEN_VISCOSITY: f64 = 1.25;

pub(super) struct Task<'a> {
    pub job: &'a Job,
    /// W/K, without the margin.
    pub needed_ua: f64,
    pub limits: Limits,
    /// Whether [`Task::rate`] may differ from a fresh rating, since properties follow temperatures.
    pub is_approximate: bool,
    exchanger: Exchanger,
    slices: Slices,
}

/// The model's slices at the job's temperatures, as few as will do.
struct Slices {
    /// Each with its share of the UA.
    conditions: Vec<(Conditions, f64)>,
    has_zones: bool,
    /// Each stream that keeps its phase, as thin as it can be at the wall, which helps both film and drop.
    upper_bound: Pair<Option<Flow>>,
}

impl Slices {
    fn of(givens: &Givens) -> Option<Slices> {
        let problem = problem::read(givens).ok()?;
        let exchange = close(&problem, problem.mode).ok()?.exchange().ok()??;
        let requirement = problem.requirement(&exchange, &problem.exchanger, problem.basis).ok()?;
        let mut conditions = Vec::new();
        for (index, zone) in requirement.zones.iter().enumerate() {
            let share = zone.ua(requirement.weight) / requirement.ua_at(requirement.weight);
            let mut slices = exchange.sample(index, COARSE);
            if problem.basis == PropertyBasis::Mean || has_even_viscosity(&slices) {
                slices = vec![(exchange.mean_conditions(&zone.zone, true), 1.0)];
            }
            conditions.extend(slices.into_iter().map(|(conditions, own)| (conditions, own * share)));
        }
        let upper_bound = Pair::from_fn(|side| upper_bound(&exchange, side));
        Some(Slices { conditions, has_zones: exchange.zones.len() > 1, upper_bound })
    }
}

fn has_even_viscosity(slices: &[(Conditions, f64)]) -> bool {
    Side::BOTH.into_iter().all(|side| {
        let viscosities =
            slices.iter().filter_map(|(conditions, _)| Some(conditions.streams[side].in_passage()?.viscosity));
        viscosities.clone().fold(0.0, f64::max) < EVEN_VISCOSITY * viscosities.fold(f64::INFINITY, f64::min)
    })
}

/// No wall is hotter than the hot stream.
fn upper_bound(exchange: &Exchange, side: Side) -> Option<Flow> {
    let streams = exchange.overall_conditions().streams;
    let flow = streams[side].in_passage().filter(|_| streams[side].regime.is_none())?;
    let thinnest = streams[side].liquid_at_wall().map(|liquid| liquid.viscosity(streams.hot.temperature));
    Some(Flow { wall_viscosity: thinnest.unwrap_or(flow.wall_viscosity), ..flow })
}

impl<'a> Task<'a> {
    /// `hardware` is any of the family that can be built.
    pub fn new(job: &'a Job, hardware: &SharedHardware) -> Result<Task<'a>, Error> {
        let (givens, in_arrangement) = (job.held().0, job.in_arrangement_of(hardware)?);
        let needed = in_arrangement.solve()?;
        if let Some(f) = needed.f.filter(|&f| f < LEAST_F) {
            let options = [Key::Shells, Key::TubePasses, Key::HotPasses];
            let key = in_arrangement.first_of(&options).unwrap_or(Key::Arrangement);
            return Err(DesignFault::LowF { f, limit: LEAST_F, key }.word(givens.system()));
        }
        let needed_ua = needed.ua.unwrap_or(f64::INFINITY);
        let limit = |key: Key| givens.number(key).unwrap_or(f64::INFINITY);
        let limits = Limits {
            ua: needed_ua * (1.0 + givens.number(Key::AreaMargin).unwrap_or(0.0)),
            drop: Pair::from_fn(|side| limit(side.keys().allowed_drop)),
            length: limit(Key::MaxLength),
        };
        let problem = problem::read(&job.rating(hardware)?).map_err(|fault| fault.word(givens))?;
        if let Some(missing) = &problem.missing {
            return Err(missing.word(givens));
        }
        // An exchanger that just has its margin is the one that must be judged exactly.
        let slices = Slices::of(&job.at_ua(hardware, limits.ua)?).or_else(|| Slices::of(&in_arrangement));
        let is_constant =
            |side: Side| !problem.streams[side].is_named() && problem.streams[side].phase_change().is_none();
        Ok(Task {
            job,
            needed_ua,
            limits,
            is_approximate: !Side::BOTH.into_iter().all(is_constant),
            slices: slices.ok_or_else(|| DesignFault::NoDuty.word(givens.system()))?,
            exchanger: problem.exchanger,
        })
    }

    /// Whether a stream's drop is computed: it keeps its phase, and its properties are known.
    pub fn has_drop(&self, side: Side) -> bool {
        self.slices.upper_bound[side].is_some()
    }

    /// A stream's passage at its best, with the highest film and the lowest drop that its wall could give it.
    pub fn best_passage(&self, hardware: &SharedHardware, side: Side) -> Option<Passage> {
        hardware.passage(side, self.slices.upper_bound[side].as_ref()?)
    }

    /// A rating that is too good, if anything. A stream with no passage has no resistance and no drop.
    pub fn upper_bound(&self, hardware: &SharedHardware, passages: &Pair<Option<Passage>>) -> Rating {
        let has_zone_u =
            |side: Side| self.exchanger.zone_u[side].vapour.or(self.exchanger.zone_u[side].liquid).is_some();
        let wall = self.exchanger.surface.wall().filter(|_| !Side::BOTH.into_iter().any(has_zone_u));
        let u = wall.map_or(f64::INFINITY, |wall| {
            // With zones, a film that is given may hold in only one of them.
            let given = |side: Side| wall.film[side].filter(|_| !self.slices.has_zones);
            let computed =
                |side: Side| passages[side].map(|passage| passage.film).filter(|_| wall.film[side].is_none());
            let films = Pair::from_fn(|side| given(side).or(computed(side)));
            // Fins are perfect under no film at all.
            let gains = Pair::from_fn(|side| hardware.fin_gain(side, films[side].unwrap_or(0.0)));
            wall.resistances(Pair::from_fn(|side| films[side].unwrap_or(f64::INFINITY)), gains).u()
        });
        rating_from(hardware, u, passages)
    }

    /// At the temperatures that an exchanger with just the margin gives.
    pub fn rate(&self, hardware: &SharedHardware) -> Option<Rating> {
        let exchanger = self.exchanger.with_hardware(hardware.clone());
        let (mut resistance, mut passages) = (0.0, Pair::<Option<Passage>>::default());
        for (conditions, share) in &self.slices.conditions {
            let rating = exchanger.rate_within(WALL_TOLERANCE, conditions).ok()?.with_drops(&exchanger.surface);
            let own = share / rating.u?;
            resistance += own;
            // A drop is the mean over the area.
            for side in Side::BOTH.into_iter().filter(|&side| self.has_drop(side)) {
                let so_far = passages[side].map(|passage| passage.drop).unwrap_or_default();
                passages[side] = rating.passages[side];
                if let Some(passage) = &mut passages[side] {
                    passage.drop = so_far.plus(&so_far, -own / resistance).plus(&passage.drop, own / resistance);
                }
            }
        }
        Some(rating_from(hardware, 1.0 / resistance, &passages))
    }

    /// By solving its own case.
    pub fn rate_afresh(&self, hardware: &SharedHardware) -> Result<Rating, Error> {
        Ok(self.rating_in(hardware, &self.job.rating(hardware)?.solve()?))
    }

    pub fn rating_in(&self, hardware: &SharedHardware, solution: &Solution) -> Rating {
        let loss = |stream: &Stream| {
            let drop = stream.drops?;
            Some(Loss { drop, volume_flow: stream.pumping_power? / drop.total() })
        };
        let is_liquid = |&side: &Side| self.slices.upper_bound[side].is_some_and(|flow| !flow.is_gas);
        let inside = hardware.tubes().map(|tubes| tubes.tube.side).filter(is_liquid);
        Rating {
            ua: solution.ua.unwrap_or(0.0),
            streams: Pair::from_fn(|side| loss(solution.stream(side))),
            tube_velocity: inside.and_then(|side| solution.stream(side).velocity),
        }
    }
}

fn rating_from(hardware: &SharedHardware, u: f64, passages: &Pair<Option<Passage>>) -> Rating {
    let loss = |passage: &Passage| Loss { drop: passage.drop, volume_flow: passage.volume_flow() };
    let inside = hardware.tubes().and_then(|tubes| passages[tubes.tube.side].as_ref());
    Rating {
        ua: u * hardware.area().unwrap_or(0.0),
        streams: Pair::from_fn(|side| passages[side].as_ref().map(loss)),
        tube_velocity: inside.filter(|passage| !passage.flow.is_gas).map(|passage| passage.velocity),
    }
}
