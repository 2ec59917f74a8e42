//! What a kind of hardware is read from.

use crate::case::Reader;
use crate::key::Key;
use crate::refusal::{HardwareFault, NoFilm};
use crate::side::{Pair, Side};

/// Where a stream's film has to come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FilmSource {
    Given,
    /// From its flow in one phase.
    Flowing,
    Condensing,
    Boiling,
    /// Surroundings, or a batch with the surface in its tank.
    Still,
}

/// The counts that the flow arrangement has. Any that it lacks is 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Passes {
    pub shells: u32,
    /// TEMA's letter.
    pub shell_type: &'static str,
    pub tube_passes: u32,
    pub rows: u32,
    pub plate_passes: Pair<u32>,
}

pub(crate) struct Request<'a> {
    pub reader: Reader<'a>,
    pub films: Pair<FilmSource>,
    /// Whether a stream flows in one phase somewhere, with properties that are known.
    pub flows: Pair<bool>,
    pub tube_side: Side,
    pub passes: Passes,
}

impl Request<'_> {
    /// For the dimensions that play a part only in this stream's passage.
    pub(super) fn passage(&self, side: Side) -> Reader<'_> {
        self.reader.only_if(self.flows[side])
    }

    pub(super) fn outside(&self) -> Side {
        self.tube_side.other()
    }

    pub(super) fn needed(&self, key: Key) -> Result<f64, HardwareFault> {
        self.reader.number(key).ok_or(HardwareFault::Missing(key))
    }

    /// A dimension that is needed only if this stream's film comes from its flow.
    pub(super) fn for_film(&self, side: Side, key: Key) -> Result<Option<f64>, HardwareFault> {
        match self.passage(side).number(key) {
            None if self.films[side] == FilmSource::Flowing => Err(HardwareFault::Missing(key)),
            number => Ok(number),
        }
    }

    /// Asks for each film that is not computed. `condenses_on` is the side that this kind has a condensing film for.
    pub(super) fn check_films(&self, condenses_on: Option<Side>) -> Result<(), HardwareFault> {
        Side::BOTH.into_iter().try_for_each(|side| {
            let why = match self.films[side] {
                FilmSource::Condensing if condenses_on != Some(side) => NoFilm::Condensing,
                FilmSource::Boiling => NoFilm::Boiling,
                FilmSource::Still => NoFilm::Still,
                _ => return Ok(()),
            };
            Err(HardwareFault::NoFilm(side, why))
        })
    }
}
