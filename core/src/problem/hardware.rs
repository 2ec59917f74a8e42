//! Which kind of hardware a case has, if any. The kind reads its own dimensions.

use crate::arrangement::Arrangement;
use crate::case::{Givens, Reader};
use crate::hardware::{FilmSource, HardwareKind, Passes, Request, SharedHardware};
use crate::key::Key;
use crate::refusal::HardwareFault;
use crate::side::{Pair, Side};
use crate::stream::{Stream, Substance};

type Result<T> = std::result::Result<T, HardwareFault>;

/// What the streams ask of the hardware.
#[derive(Clone, Copy)]
pub(crate) struct Wants {
    pub films: Pair<FilmSource>,
    pub flows: Pair<bool>,
}

impl Wants {
    pub const NOTHING: Wants = Wants {
        films: Pair { hot: FilmSource::Given, cold: FilmSource::Given },
        flows: Pair { hot: false, cold: false },
    };

    pub fn of(givens: &Givens, streams: &Pair<Stream>) -> Wants {
        let is_stirred = |side: Side| {
            streams[side].batch.is_some() && givens.first_of(&[side.keys().flow, side.keys().velocity]).is_none()
        };
        let films = Pair::from_fn(|side| match streams[side].substance {
            _ if givens.has(side.keys().film) => FilmSource::Given,
            Substance::PhaseChange(_) => side.pick(FilmSource::Condensing, FilmSource::Boiling),
            Substance::Fixed => FilmSource::Still,
            _ if is_stirred(side) => FilmSource::Still,
            Substance::Custom | Substance::Named(..) => FilmSource::Flowing,
        });
        let flows = Pair::from_fn(|side| {
            let (stream, stated) = (&streams[side], streams[side].stated);
            let has_properties = stated.density.and(stated.viscosity).and(stated.conductivity).is_some();
            match &stream.substance {
                Substance::Custom => has_properties && !is_stirred(side),
                Substance::Named(..) => !is_stirred(side),
                // With its flow given, the exchanger may take it out of saturation.
                Substance::PhaseChange(_) => stream.has_zones() || stream.flow.is_some(),
                Substance::Fixed => false,
            }
        });
        Wants { films, flows }
    }
}

/// `None` if the case takes U from elsewhere. The length may be left to be found.
pub(super) fn read_hardware(reader: Reader, arrangement: Arrangement, wants: Wants) -> Result<Option<SharedHardware>> {
    let givens = reader.givens;
    let is_asked_for = givens.keys().any(|key| key.is_geometry() && key != Key::MaxLength);
    if !is_asked_for && !tubes_alone_give_u(givens, arrangement, wants.films) {
        return Ok(None);
    }
    let checked = kind_of(reader, arrangement, wants)
        .and_then(|kind| read_unchecked(kind, reader, arrangement, wants))
        .and_then(|hardware| hardware.check().map(|()| hardware).map_err(HardwareFault::Impossible));
    // Readings give U by themselves, so tubes that yield no film still state their area.
    let is_optional = !is_asked_for && givens.choice(Key::Mode) == Some("measured");
    if is_optional { Ok(checked.ok()) } else { checked.map(Some) }
}

/// The kind that is named, or else the one that goes with the arrangement.
fn kind_of(reader: Reader, arrangement: Arrangement, wants: Wants) -> Result<&'static HardwareKind> {
    let (givens, id) = (reader.givens, arrangement.id());
    // A double pipe has one tube, so several with no pipe round them are a bundle.
    let is_bundle = matches!(arrangement, Arrangement::Counterflow | Arrangement::Parallel)
        && givens.number(Key::TubeCount).is_some_and(|count| count > 1.0)
        && givens.number(Key::Legs).is_none_or(|legs| legs == 1.0)
        && !givens.has(Key::PipeDiameter)
        && wants.films[tube_side(givens).other()] != FilmSource::Flowing;
    match reader.choice(Key::GeometryKind).or(is_bundle.then_some("shell-and-tube")).and_then(HardwareKind::named) {
        Some(kind) if kind.arrangements.contains(&id) => Ok(kind),
        Some(_) => Err(HardwareFault::KindAgainstArrangement(arrangement)),
        None => HardwareKind::usual_for(id).ok_or(HardwareFault::Arrangement(arrangement)),
    }
}

fn tube_side(givens: &Givens) -> Side {
    givens.side(Key::TubeSide).unwrap_or(Side::Hot)
}

/// The hardware as it is stated, whether or not it can be built.
pub(crate) fn read_unchecked(
    kind: &HardwareKind,
    reader: Reader,
    arrangement: Arrangement,
    wants: Wants,
) -> Result<SharedHardware> {
    let single = Passes { shells: 1, shell_type: "E", tube_passes: 1, rows: 1, plate_passes: Pair { hot: 1, cold: 1 } };
    let passes = match arrangement {
        Arrangement::ShellAndTube(shells) => Passes {
            shells: shells.count,
            shell_type: shells.shell_type.letter(),
            tube_passes: shells.tube_passes,
            ..single
        },
        Arrangement::Plate(plates) => {
            Passes { plate_passes: Pair { hot: plates.hot_passes, cold: plates.cold_passes }, ..single }
        }
        Arrangement::TubeBank(bank) => Passes { rows: bank.rows, tube_passes: bank.tube_passes, ..single },
        _ => single,
    };
    (kind.read)(&Request {
        reader,
        films: wants.films,
        flows: wants.flows,
        tube_side: tube_side(reader.givens),
        passes,
    })
}

/// Whether a case with no `geometry` key means the film in its tubes to be computed. Tubes may also stand for no more
/// than an area, from which U is found, so it takes a further sign.
fn tubes_alone_give_u(givens: &Givens, arrangement: Arrangement, films: Pair<FilmSource>) -> bool {
    let inside = tube_side(givens);
    let has_tubes =
        HardwareKind::usual_for(arrangement.id()).is_some() && !matches!(arrangement, Arrangement::Plate(_));
    let has_u = givens.first_of(&[Key::U, Key::Ua]).is_some();
    if !has_tubes || has_u || !givens.has(Key::InnerDiameter) || films[inside] != FilmSource::Flowing {
        return false;
    }
    let targets = [Key::HotOutlet, Key::ColdOutlet, Key::ColdChange, Key::Duty, Key::Effectiveness, Key::Approach];
    let has_outer_film = match films[inside.other()] {
        FilmSource::Given => true,
        FilmSource::Condensing => givens.first_of(Key::WALL).is_some() || givens.first_of(&targets).is_none(),
        _ => false,
    };
    givens.has(inside.keys().viscosity) || (givens.has(inside.keys().fluid) && has_outer_film)
}
