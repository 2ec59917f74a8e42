//! Staggered rows of tubes with round fins, crossed by a gas.

pub(super) mod sizes;
mod steps;

use super::interface::{Hardware, SharedHardware, Tubes, shared};
use super::passage::{Outcome, Passage, Section};
use super::request::{FilmSource, Request};
use super::review::{Review, VelocityAdvice};
use super::tube::{BUNDLE_ADVICE, Channel, Tube};
use crate::conditions::Flow;
use crate::correlations::fins::{self, Proportions};
use crate::error::WarningCode;
use crate::key::Key;
use crate::refusal::{Flaw, HardwareFault, Mend, require};
use crate::side::Side;
use crate::solution::{Dimensions, DropParts};
use crate::units::Kind;

pub(super) const ID: &str = "finned-bank";

#[derive(Clone, Copy, Debug)]
struct FinnedBank {
    tube: Tube,
    count: f64,
    rows: u32,
    passes: u32,
    /// Where the outer film is given, the tubes may be bare.
    fins: Option<Fins>,
    /// Not needed where the outer film is given.
    pitches: Option<Pitches>,
}

#[derive(Clone, Copy, Debug)]
struct Fins {
    diameter: f64,
    thickness: f64,
    /// From one fin to the next.
    pitch: f64,
    conductivity: f64,
}

/// Between the tubes' centres.
#[derive(Clone, Copy, Debug)]
struct Pitches {
    /// Within a row, across the flow.
    transverse: f64,
    /// From row to row.
    longitudinal: f64,
}

impl Fins {
    fn height(&self, outer: f64) -> f64 {
        (self.diameter - outer) / 2.0
    }

    /// Af, the fins' faces and tips over the bare tube's area.
    fn fin_area(&self, outer: f64) -> f64 {
        ((self.diameter.powi(2) - outer * outer) / 2.0 + self.diameter * self.thickness) / (outer * self.pitch)
    }

    /// Ae, the share of the tube that shows between the fins.
    fn exposed_area(&self) -> f64 {
        (self.pitch - self.thickness) / self.pitch
    }

    /// m = √(2·h/(k·t)), the rate per metre at which a fin's temperature nears the stream's.
    fn decay(&self, film: f64) -> f64 {
        (2.0 * film / (self.conductivity * self.thickness)).sqrt()
    }

    /// With the true tip radius, and a perfect bond to the tube.
    fn efficiency(&self, outer: f64, film: f64) -> f64 {
        let m = self.decay(film);
        fins::efficiency(m * outer / 2.0, m * self.diameter / 2.0)
    }

    /// g = η·Af + Ae: how many times the fins multiply the bare tube's conductance.
    fn gain(&self, outer: f64, film: f64) -> f64 {
        self.efficiency(outer, film) * self.fin_area(outer) + self.exposed_area()
    }

    /// The mean width of a tube with its fins, as the stream meets it.
    fn blocked_width(&self, outer: f64) -> f64 {
        outer + 2.0 * self.height(outer) * self.thickness / self.pitch
    }

    /// The narrowest way past one tube: beside it, or through the two diagonals behind it.
    fn gap(&self, outer: f64, pitches: Pitches) -> f64 {
        let blocked = self.blocked_width(outer);
        let diagonal = pitches.longitudinal.hypot(pitches.transverse / 2.0);
        (pitches.transverse - blocked).min(2.0 * (diagonal - blocked))
    }
}

pub(super) fn read(request: &Request) -> Result<SharedHardware, HardwareFault> {
    request.check_films(None)?;
    let (tube, count, fins) = (Tube::read(request, false)?, request.needed(Key::TubeCount)?, read_fins(request)?);
    let pitch = |key: Key| request.for_film(request.outside(), key);
    let pitches = pitch(Key::TransversePitch)?.zip(pitch(Key::LongitudinalPitch)?);
    let pitches = pitches.map(|(transverse, longitudinal)| Pitches { transverse, longitudinal });
    Ok(shared(FinnedBank { tube, count, rows: request.passes.rows, passes: request.passes.tube_passes, fins, pitches }))
}

fn read_fins(request: &Request) -> Result<Option<Fins>, HardwareFault> {
    let keys = [Key::FinDiameter, Key::FinThickness, Key::FinPitch, Key::FinConductivity];
    if request.films[request.outside()] == FilmSource::Given && request.reader.givens.first_of(&keys).is_none() {
        return Ok(None);
    }
    let [diameter, thickness, pitch, conductivity] = keys.map(|key| request.needed(key));
    Ok(Some(Fins { diameter: diameter?, thickness: thickness?, pitch: pitch?, conductivity: conductivity? }))
}

impl FinnedBank {
    fn inside(&self) -> Option<Channel<'_>> {
        self.tube.inside(self.count / f64::from(self.passes), self.tube.passes(self.passes, 1))
    }

    fn proportions(&self, fins: Fins, pitches: Pitches) -> Proportions {
        let outer = self.tube.outer;
        Proportions {
            space_ratio: (fins.pitch - fins.thickness) / fins.height(outer),
            transverse_ratio: pitches.transverse / outer,
            longitudinal_ratio: pitches.longitudinal / outer,
            area_ratio: fins.fin_area(outer) + fins.exposed_area(),
            rows: self.rows,
        }
    }
}

impl Hardware for FinnedBank {
    fn with(&self, key: Key, value: f64) -> SharedHardware {
        shared(FinnedBank { tube: self.tube.with(key, value), ..*self })
    }

    fn length_key(&self) -> Key {
        Key::TubeLength
    }

    fn length(&self) -> Option<f64> {
        self.tube.length
    }

    fn area(&self) -> Option<f64> {
        self.tube.area(self.count)
    }

    fn tubes(&self) -> Option<Tubes<'_>> {
        Some(Tubes { tube: &self.tube, count: self.count, in_a_pass: self.count / f64::from(self.passes) })
    }

    fn passage(&self, side: Side, flow: &Flow) -> Option<Passage> {
        if side == self.tube.side {
            return Some(self.inside()?.passage(flow));
        }
        let (fins, pitches, outer, rows) = (self.fins?, self.pitches?, self.tube.outer, f64::from(self.rows));
        let gap = fins.gap(outer, pitches);
        let section = Section { area: gap * self.tube.length? * self.count / rows, diameter: outer };
        let proportions = self.proportions(fins, pitches);
        let (reynolds, head) = (section.reynolds(flow), flow.head(section.area));
        let friction = proportions.heads_per_row(reynolds);
        let drop = DropParts {
            friction: Some(rows * friction * head),
            ends: Some((1.0 + (gap / pitches.transverse).powi(2)) * head),
            ..DropParts::default()
        };
        let nusselt = proportions.nusselt(reynolds, flow.prandtl());
        Some(Passage::new(flow, section, Outcome { nusselt, wall_exponent: 0.0, transitions: &[], friction, drop }))
    }

    fn fin_gain(&self, side: Side, film: f64) -> f64 {
        self.fins.filter(|_| side != self.tube.side).map_or(1.0, |fins| fins.gain(self.tube.outer, film))
    }

    fn check_ranges(&self, review: &mut Review) {
        const METHOD: &str = "ESDU’s method for high fins";
        if review.side == self.tube.side {
            return self.inside().iter().for_each(|channel| channel.check_ranges(review));
        }
        let (Some(fins), outer) = (self.fins, self.tube.outer) else { return };
        if !review.passage.flow.is_gas {
            let side = review.side.name();
            let message = format!("The {side} stream outside the tubes is a liquid, and {METHOD} is for a gas.");
            review.warn(WarningCode::OutOfRange, Key::TubeSide, message);
        }
        review.reynolds(METHOD, fins::REYNOLDS);
        review.dimension(METHOD, Key::FinPitch, fins.pitch, fins::FIN_PITCH);
        review.dimension(METHOD, Key::OuterDiameter, outer, fins::TUBE_DIAMETER);
        review.range(METHOD, Key::FinDiameter, "fins’ height", fins.height(outer), fins::FIN_HEIGHT, Kind::Diameter);
        let (name, ratio) = ("fins’ diameter over the tubes’", fins.diameter / outer);
        review.range(METHOD, Key::FinDiameter, name, ratio, fins::DIAMETER_RATIO, Kind::Number);
    }

    fn check_practice(&self, review: &mut Review) {
        let (slower, faster) = ("Use more or longer tubes in a row", "Use fewer tubes in a row");
        let outside = VelocityAdvice { key: Key::TubeCount, slower, faster, usual: None };
        review.drop_and_velocity(if review.side == self.tube.side { &BUNDLE_ADVICE } else { &outside });
    }

    fn check(&self) -> Result<(), Flaw> {
        self.tube.check()?;
        let (rows, outer) = (f64::from(self.rows), self.tube.outer);
        require(self.count >= rows, Key::TubeCount, rows, "at least {}, so that no row is empty")
            .map_err(|flaw| flaw.mended(Mend::Use(rows)))?;
        let Some(Fins { diameter, thickness, pitch, .. }) = self.fins else { return Ok(()) };
        require(diameter > outer, Key::FinDiameter, outer, "more than the tubes’ outer diameter, {}")?;
        require(pitch > thickness, Key::FinPitch, thickness, "more than a fin’s thickness, {}")?;
        let Some(Pitches { transverse, longitudinal }) = self.pitches else { return Ok(()) };
        let words = "at least the fins’ diameter, {}, or they overlap";
        require(transverse >= diameter, Key::TransversePitch, diameter, words)?;
        // A fin must clear its neighbours in the next row, and the one straight behind it in the row after.
        let least = (diameter.powi(2) - (transverse / 2.0).powi(2)).max(0.0).sqrt().max(diameter / 2.0);
        // Touching fins on a triangle have a row pitch of 0.866 diameters, which is a little under √3/2.
        let words = "at least {}, or the fins of two rows overlap";
        require(longitudinal >= 0.999 * least, Key::LongitudinalPitch, least, words)
    }

    fn dimensions(&self) -> Dimensions {
        Dimensions {
            kind: Some(ID),
            tube_count: Some(self.count),
            tube_passes: Some(self.passes),
            rows: Some(self.rows),
            fin_diameter: self.fins.map(|fins| fins.diameter),
            fin_thickness: self.fins.map(|fins| fins.thickness),
            fin_pitch: self.fins.map(|fins| fins.pitch),
            fin_conductivity: self.fins.map(|fins| fins.conductivity),
            transverse_pitch: self.pitches.map(|pitches| pitches.transverse),
            longitudinal_pitch: self.pitches.map(|pitches| pitches.longitudinal),
            ..self.tube.dimensions()
        }
    }
}
