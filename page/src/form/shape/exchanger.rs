//! The ways in which the exchanger can be stated.

use entu_core::{Key, Mode, Side};

use super::hardware::Hardware;
use crate::State;

/// Where U comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Value,
    Ua,
    Films,
    Dimensions,
}

impl Source {
    pub const ALL: [Source; 4] = [Source::Value, Source::Ua, Source::Films, Source::Dimensions];

    pub fn id(self) -> &'static str {
        match self {
            Source::Value => "value",
            Source::Ua => "ua",
            Source::Films => "films",
            Source::Dimensions => "dimensions",
        }
    }

    /// None where the mode has no use for it.
    pub(crate) fn label(self, mode: Mode) -> Option<&'static str> {
        match (self, mode) {
            (Source::Ua, Mode::Design) | (Source::Films, Mode::Measured) => None,
            (Source::Value, Mode::Measured) => Some("Clean U as a value"),
            (Source::Ua, Mode::Measured) => Some("Clean UA as a value"),
            (Source::Dimensions, Mode::Measured) => Some("Clean U from dimensions"),
            (Source::Value, _) => Some("U as a value"),
            (Source::Ua, _) => Some("UA as a value"),
            (Source::Films, _) => Some("U from films and fouling"),
            (Source::Dimensions, _) => Some("U from dimensions"),
        }
    }
}

/// How the size is given, or in Design, found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Size {
    Area,
    /// Every dimension is given. Design then checks them against the job.
    Tubes,
    FindCount,
    FindLength,
    /// A wanted velocity sets the tubes in a pass.
    ForVelocity,
}

impl Size {
    pub const ALL: [Size; 5] = [Size::Area, Size::FindCount, Size::FindLength, Size::ForVelocity, Size::Tubes];

    pub fn id(self) -> &'static str {
        match self {
            Size::Area => "area",
            Size::Tubes => "tubes",
            Size::FindCount => "count",
            Size::FindLength => "length",
            Size::ForVelocity => "velocity",
        }
    }

    /// None where the mode or the source has no use for it.
    pub(crate) fn label(self, mode: Mode, source: Source) -> Option<&'static str> {
        match (mode == Mode::Design, source, self) {
            (true, Source::Dimensions, Size::FindLength) => Some("Find the length"),
            (true, Source::Dimensions, Size::Tubes) => Some("Check this one"),
            (false, Source::Dimensions, Size::Tubes) => Some("Dimensions"),
            (_, Source::Dimensions, _) => None,
            (_, _, Size::Area) => Some("Area"),
            (true, _, Size::FindCount) => Some("Tube count"),
            (true, _, Size::FindLength) => Some("Tube length"),
            (true, _, Size::ForVelocity) => Some("Tubes for a velocity"),
            (false, Source::Value | Source::Films, Size::Tubes) => Some("Tubes"),
            _ => None,
        }
    }
}

/// The wall between two films.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wall {
    Flat,
    Tube,
}

impl Wall {
    pub const ALL: [Wall; 2] = [Wall::Flat, Wall::Tube];

    pub fn id(self) -> &'static str {
        if self == Wall::Flat { "flat" } else { "tube" }
    }

    pub(crate) fn label(self) -> &'static str {
        if self == Wall::Flat { "Flat or thin" } else { "Tube" }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ExchangerShape {
    pub source: Source,
    pub size: Size,
    pub wall: Wall,
    /// The one that is asked for where one is enough.
    pub diameter: Key,
    pub tube_side: Side,
    pub hardware: Option<Hardware>,
}

impl ExchangerShape {
    pub fn read(state: &State, mode: Mode) -> ExchangerShape {
        let usual = state.text(Key::Arrangement).and_then(Hardware::of);
        let hardware = state.text(Key::GeometryKind).and_then(Hardware::named).or(usual);
        let source = read_source(state, mode);
        let with_velocity = Side::BOTH.into_iter().find(|side| state.has(side.keys().velocity));
        let named_side = Side::BOTH.into_iter().find(|side| state.text(Key::TubeSide) == Some(side.name()));
        let (has_outer, has_bore) = (state.has(Key::OuterDiameter), state.has(Key::InnerDiameter));
        let has_length =
            state.has(hardware.filter(|_| source == Source::Dimensions).map_or(Key::TubeLength, Hardware::length));
        let size = match (mode == Mode::Design, source) {
            (true, Source::Dimensions) if !has_length => Size::FindLength,
            (_, Source::Dimensions) => Size::Tubes,
            (true, _) if with_velocity.is_some() && !state.has(Key::TubeCount) => Size::ForVelocity,
            (true, _) if has_length => Size::FindCount,
            (true, _) if state.has(Key::TubeCount) => Size::FindLength,
            (false, Source::Value | Source::Films) if has_length && !state.has(Key::Area) => Size::Tubes,
            _ => Size::Area,
        };
        ExchangerShape {
            source,
            size,
            wall: if has_outer && has_bore { Wall::Tube } else { Wall::Flat },
            diameter: if has_bore && !has_outer { Key::InnerDiameter } else { Key::OuterDiameter },
            tube_side: named_side.or(with_velocity).unwrap_or(Side::Hot),
            hardware,
        }
    }

    /// Gives up a source or a size that the mode has no use for.
    pub fn settle(&mut self, mode: Mode) {
        if self.source.label(mode).is_none() {
            self.source = Source::Value;
        }
        let nearest = match self.size {
            Size::Area => [Size::Area, Size::FindLength, Size::Tubes, Size::Area],
            size => [size, Size::FindCount, Size::Tubes, Size::Area],
        };
        self.size = nearest.into_iter().find(|size| size.label(mode, self.source).is_some()).unwrap_or(Size::Area);
    }

    /// The hardware whose dimensions are asked for.
    pub fn built(&self) -> Option<Hardware> {
        self.hardware.filter(|_| self.source == Source::Dimensions)
    }

    pub fn has_tube_wall(&self) -> bool {
        match self.source {
            Source::Films => self.wall == Wall::Tube,
            Source::Dimensions => self.hardware != Some(Hardware::Plates),
            Source::Value | Source::Ua => false,
        }
    }

    /// Whether enough is asked of the tubes for a velocity to give a flow.
    pub fn counts_tubes(&self) -> bool {
        matches!(self.size, Size::Tubes | Size::FindLength) && self.built() != Some(Hardware::Plates)
    }
}

fn read_source(state: &State, mode: Mode) -> Source {
    let films = [Key::HotFilm, Key::ColdFilm].into_iter().filter(|&key| state.has(key)).count();
    let has_geometry = state.0.iter().any(|(name, _)| name.starts_with("geometry."));
    if has_geometry || (films == 1 && state.has(Key::InnerDiameter)) {
        Source::Dimensions
    } else if mode == Mode::Measured {
        if state.has(Key::CleanUa) { Source::Ua } else { Source::Value }
    } else if films > 0 {
        Source::Films
    } else if mode == Mode::Performance && state.has(Key::Ua) && !state.has(Key::U) {
        Source::Ua
    } else {
        Source::Value
    }
}
