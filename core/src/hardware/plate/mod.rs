//! A pack of chevron plates. Each stream has half the channels, and one length serves both area and friction.

pub(super) mod sizes;
mod steps;

use super::interface::{Hardware, SharedHardware, Tubes, shared};
use super::passage::{Outcome, Passage, Section, circle};
use super::request::Request;
use super::review::{Review, VelocityAdvice};
use crate::conditions::Flow;
use crate::correlations::chevron::{self, PORT_HEADS};
use crate::error::WarningCode;
use crate::key::Key;
use crate::refusal::{Flaw, HardwareFault, Mend, require};
use crate::side::{Pair, Side};
use crate::solution::{Dimensions, DropParts};

pub(super) const ID: &str = "plate";

/// With fewer, the two end channels, which are heated on one side only, begin to count.
const MANY_PLATES: f64 = 20.0;

#[derive(Clone, Copy, Debug)]
struct PlatePack {
    /// With the two end plates, which pass no heat.
    count: f64,
    /// Between the ports. `None` while it is to be found.
    length: Option<f64>,
    width: f64,
    /// The full depth of the pressing.
    gap: f64,
    /// In degrees from the direction of flow.
    angle: f64,
    corrugation: Corrugation,
    port: Option<f64>,
    passes: Pair<u32>,
}

/// The two ways to say how much the pressing adds to a plate's area.
#[derive(Clone, Copy, Debug)]
enum Corrugation {
    Enlargement(f64),
    Wavelength(f64),
}

pub(super) fn read(request: &Request) -> Result<SharedHardware, HardwareFault> {
    request.check_films(None)?;
    let reader = request.reader;
    Ok(shared(PlatePack {
        count: request.needed(Key::PlateCount)?,
        length: reader.number(Key::PlateLength),
        width: request.needed(Key::PlateWidth)?,
        gap: request.needed(Key::ChannelGap)?,
        angle: request.needed(Key::ChevronAngle)?,
        corrugation: request
            .needed(Key::Enlargement)
            .map(Corrugation::Enlargement)
            .or_else(|fault| reader.number(Key::Wavelength).map(Corrugation::Wavelength).ok_or(fault))?,
        port: reader.number(Key::PortDiameter),
        passes: request.passes.plate_passes,
    }))
}

impl PlatePack {
    /// Φ, a plate's area over its flat area.
    fn enlargement(&self) -> f64 {
        match self.corrugation {
            Corrugation::Enlargement(ratio) => ratio,
            Corrugation::Wavelength(wavelength) => chevron::enlargement(self.gap, wavelength),
        }
    }
}

impl Hardware for PlatePack {
    fn with(&self, key: Key, value: f64) -> SharedHardware {
        shared(PlatePack { length: if key == Key::PlateLength { Some(value) } else { self.length }, ..*self })
    }

    fn length_key(&self) -> Key {
        Key::PlateLength
    }

    fn length(&self) -> Option<f64> {
        self.length
    }

    fn tubes(&self) -> Option<Tubes<'_>> {
        None
    }

    fn area(&self) -> Option<f64> {
        Some((self.count - 2.0) * self.enlargement() * self.length? * self.width)
    }

    fn passage(&self, side: Side, flow: &Flow) -> Option<Passage> {
        let passes = f64::from(self.passes[side]);
        let channels = (self.count - 1.0) / (2.0 * passes);
        let section = Section { area: self.gap * self.width * channels, diameter: 2.0 * self.gap / self.enlargement() };
        let (reynolds, angle) = (section.reynolds(flow), self.angle.to_radians());
        let friction = chevron::friction(reynolds, angle);
        let nusselt = chevron::nusselt(reynolds, flow.prandtl(), angle, friction, flow.viscosity_ratio());
        let drop = DropParts {
            friction: Some(passes * friction * self.length? / section.diameter * flow.head(section.area)),
            nozzles: self.port.map(|bore| passes * PORT_HEADS * flow.head(circle(bore))),
            ..DropParts::default()
        };
        let (wall_exponent, transitions) = (chevron::WALL_EXPONENT, &[chevron::LAMINAR_END]);
        Some(Passage::new(flow, section, Outcome { nusselt, wall_exponent, transitions, friction, drop }))
    }

    fn check_ranges(&self, review: &mut Review) {
        const METHOD: &str = "Martin’s method";
        review.reynolds(METHOD, chevron::REYNOLDS);
        // The streams share the plates, so once is enough.
        if review.side == Side::Cold {
            return;
        }
        review.dimension(METHOD, Key::ChevronAngle, self.angle, chevron::ANGLE);
        if self.count < MANY_PLATES {
            let message = format!(
                "With {} plates, fewer than {MANY_PLATES}, the two end channels count, and the duty is a little less.",
                self.count
            );
            review.warn(WarningCode::OutOfRange, Key::PlateCount, message);
        }
    }

    fn check_practice(&self, review: &mut Review) {
        let (slower, faster) = ("Use more plates or fewer passes", "Use more passes");
        review.drop_and_velocity(&VelocityAdvice { key: Key::PlateCount, slower, faster, usual: None });
    }

    fn check(&self) -> Result<(), Flaw> {
        let least = 2.0 * f64::from(self.passes.hot.max(self.passes.cold)) + 1.0;
        require(self.count >= least, Key::PlateCount, least, "at least {}, so that each pass has a channel")
            .map_err(|flaw| flaw.mended(Mend::Use(least)))?;
        require(self.angle < 90.0, Key::ChevronAngle, 90.0, "less than 90°. Most plates have 30° to 60°")?;
        require(self.enlargement() >= 1.0, Key::Enlargement, 1.0, "at least {}, which is a flat plate")?;
        let has_room = self.port.is_none_or(|port| port <= self.width);
        require(has_room, Key::PortDiameter, self.width, "less than the plates’ width, {}")
    }

    fn dimensions(&self) -> Dimensions {
        Dimensions {
            kind: Some(ID),
            plate_count: Some(self.count),
            plate_length: self.length,
            plate_width: Some(self.width),
            channel_gap: Some(self.gap),
            chevron_angle: Some(self.angle),
            enlargement: Some(self.enlargement()),
            wavelength: match self.corrugation {
                Corrugation::Wavelength(wavelength) => Some(wavelength),
                Corrugation::Enlargement(_) => None,
            },
            port_diameter: self.port,
            hot_passes: Some(self.passes.hot),
            cold_passes: Some(self.passes.cold),
            ..Dimensions::default()
        }
    }
}
