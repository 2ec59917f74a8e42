//! One tube inside a pipe, in straight legs joined by return bends.

pub(super) mod sizes;
mod steps;

use super::interface::{Hardware, SharedHardware, Tubes, shared};
use super::passage::Passage;
use super::request::Request;
use super::review::{Review, VelocityAdvice};
use super::tube::{Channel, Route, Tube};
use crate::conditions::Flow;
use crate::correlations::practice::LIQUID_IN_TUBES;
use crate::key::Key;
use crate::refusal::{Flaw, HardwareFault, Mend, require};
use crate::side::Side;
use crate::solution::Dimensions;

pub(super) const ID: &str = "double-pipe";

#[derive(Clone, Copy, Debug)]
struct DoublePipe {
    tube: Tube,
    /// The outer pipe's bore. Not needed where the film in the annulus is given.
    pipe: Option<f64>,
    /// A hairpin is two.
    legs: f64,
    annulus_nozzle: Option<f64>,
}

pub(super) fn read(request: &Request) -> Result<SharedHardware, HardwareFault> {
    request.check_films(None)?;
    let (tube, pipe) = (Tube::read(request, true)?, request.for_film(request.outside(), Key::PipeDiameter)?);
    let legs = request.reader.number(Key::Legs).unwrap_or(1.0);
    if request.reader.number(Key::TubeCount).is_some_and(|count| count != legs) {
        let words = "left out, as a double pipe has one tube in each leg. Give the legs, or choose shell and tube";
        let mend = Mend::LeaveOut("Leave the count out", &[Key::TubeCount]);
        return Err(HardwareFault::Impossible(Flaw::new(Key::TubeCount, legs, words).mended(mend)));
    }
    let annulus_nozzle = request.passage(request.outside()).number(Key::ShellNozzleDiameter);
    Ok(shared(DoublePipe { tube, pipe, legs, annulus_nozzle }))
}

impl DoublePipe {
    fn channel(&self, side: Side) -> Option<Channel<'_>> {
        // Each return bend costs one velocity head.
        let route = |nozzle| Route { runs: self.legs, turn_heads: self.legs - 1.0, shells: 1.0, nozzle };
        match side == self.tube.side {
            true => self.tube.inside(1.0, route(self.tube.nozzle)),
            false => self.tube.annulus(self.pipe?, route(self.annulus_nozzle)),
        }
    }
}

impl Hardware for DoublePipe {
    fn check(&self) -> Result<(), Flaw> {
        self.tube.check()?;
        let (Some(pipe), outer) = (self.pipe, self.tube.outer) else { return Ok(()) };
        require(pipe > outer, Key::PipeDiameter, outer, "more than the tube’s outer diameter, {}")?;
        self.tube.check_roughness((pipe - outer) / 4.0)
    }

    fn dimensions(&self) -> Dimensions {
        Dimensions {
            kind: Some(ID),
            pipe_diameter: self.pipe,
            legs: Some(self.legs),
            shell_nozzle_diameter: self.annulus_nozzle,
            ..self.tube.dimensions()
        }
    }

    fn with(&self, key: Key, value: f64) -> SharedHardware {
        shared(match key {
            Key::ShellNozzleDiameter => DoublePipe { annulus_nozzle: Some(value), ..*self },
            _ => DoublePipe { tube: self.tube.with(key, value), ..*self },
        })
    }

    fn length_key(&self) -> Key {
        Key::TubeLength
    }

    fn length(&self) -> Option<f64> {
        self.tube.length
    }

    fn area(&self) -> Option<f64> {
        self.tube.area(self.legs)
    }

    fn tubes(&self) -> Option<Tubes<'_>> {
        Some(Tubes { tube: &self.tube, count: self.legs, in_a_pass: 1.0 })
    }

    fn passage(&self, side: Side, flow: &Flow) -> Option<Passage> {
        Some(self.channel(side)?.passage(flow))
    }

    fn check_ranges(&self, review: &mut Review) {
        if let Some(channel) = self.channel(review.side) {
            channel.check_ranges(review);
        }
    }

    fn check_practice(&self, review: &mut Review) {
        let (key, slower, faster) = match review.side == self.tube.side {
            true => (Key::InnerDiameter, "Use a wider tube", "Use a narrower tube"),
            false => (Key::PipeDiameter, "Use a wider outer pipe", "Use a narrower outer pipe"),
        };
        review.drop_and_velocity(&VelocityAdvice { key, slower, faster, usual: Some(LIQUID_IN_TUBES) });
    }
}
