//! Too little is given: what would complete the problem.

use super::stated::Stated;
use crate::error::{Error, Remedy};
use crate::key::Key;
use crate::side::Side;
use crate::text::listed;

#[derive(Clone, Debug)]
pub(crate) enum MissingInput {
    Needs(Key, Purpose),
    /// A rating lacks the exchanger’s size, and has these parts of it.
    Size {
        has_u: bool,
        has_area: bool,
    },
    /// Any of these would help to close the balance. `needs_target` if both streams are wholly given.
    Open {
        keys: Vec<Key>,
        needs_target: bool,
    },
}

/// What a key is needed for.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Purpose {
    /// The problem asks for it outright.
    Given,
    VolumeToMass,
    BuildU,
    CountWall,
    CountFlatWall,
    ComputeFilm,
    FollowFlow,
    Velocity,
    Zones,
    ZoneFilm,
    Readings,
    MeasuredDuty,
    TrustedDuty,
    OwnDuty,
    CompareWithClean,
    PlaceCr,
    Point,
    Batch,
    BatchGoal,
}

impl MissingInput {
    pub fn word(&self, stated: &dyn Stated) -> Error {
        match self {
            MissingInput::Needs(key, purpose) => needs(stated, *key, *purpose),
            MissingInput::Size { has_u, has_area } => size(stated, *has_u, *has_area),
            MissingInput::Open { keys, needs_target } => open(stated, keys, *needs_target),
        }
    }
}

/// The field that a form shows for a key, which may be a stand-in for it.
fn blank_for(stated: &dyn Stated, key: Key) -> Option<Key> {
    let stand_ins = match key.side().map(Side::keys) {
        Some(keys) if key == keys.flow => vec![keys.capacity_rate, keys.velocity],
        Some(keys) if key == keys.inlet => vec![keys.saturation, keys.pressure],
        Some(keys) if key == keys.outlet => vec![keys.change],
        _ if key == Key::Approach => vec![Key::Pinch],
        _ => Vec::new(),
    };
    [key].into_iter().chain(stand_ins).find(|&key| stated.is_blank(key))
}

fn enter(key: Key) -> Error {
    Error::missing(key, format!("Enter the {}.", key.phrase()))
}

fn needs(stated: &dyn Stated, key: Key, purpose: Purpose) -> Error {
    let key = blank_for(stated, key).unwrap_or(key);
    let phrase = key.phrase();
    let message = match purpose {
        Purpose::Given => return enter(key),
        Purpose::VolumeToMass => "A volume needs a density. Enter one, choose a fluid, or give it by mass.".into(),
        Purpose::BuildU => format!("Enter the {phrase} coefficient to build U."),
        Purpose::CountWall => format!("Enter the {phrase} to count the wall."),
        Purpose::CountFlatWall => format!("Enter the {phrase} or both tube diameters, to count the wall."),
        Purpose::ComputeFilm => format!("Enter the {phrase} or choose a fluid, so that its film can be computed."),
        Purpose::FollowFlow => format!("Enter the {phrase}, so that the flow can be compared with the rated one."),
        Purpose::Velocity => format!("Enter the {phrase}, which ties the velocity to the flow."),
        Purpose::Zones => format!("Enter the {phrase} or choose a fluid, as this stream is not saturated throughout."),
        Purpose::ZoneFilm => format!("Enter the {phrase}: too little is known to compute the film in that zone."),
        Purpose::Readings => {
            format!("Enter the {phrase}: it takes all four temperatures to check the readings against each other.")
        }
        Purpose::MeasuredDuty => "Enter at least one flow, with its specific heat or its fluid.".into(),
        Purpose::TrustedDuty => format!("Enter the {phrase}, or take the duty from the other side."),
        Purpose::OwnDuty => format!("Enter the {phrase}, or choose a fluid."),
        Purpose::CompareWithClean => format!("Enter the {phrase}, to compare U with the clean U."),
        Purpose::PlaceCr => "Say which stream has the smaller capacity rate: these values fit either.".into(),
        Purpose::Point => match key {
            Key::Cr => "Give the capacity ratio Cr, from 0 to 1.".into(),
            Key::Ntu => "Give the NTU, or an effectiveness to reach.".into(),
            _ => "Give the effectiveness to reach, or an NTU.".into(),
        },
        Purpose::Batch => format!("Enter the {phrase}, which a batch needs."),
        Purpose::BatchGoal if key == Key::Time => {
            "Give the time to size for, or the exchanger’s size to find the time.".into()
        }
        Purpose::BatchGoal => "Give the batch’s end temperature, or the time.".into(),
    };
    let error = Error::missing(key, message);
    match (key, purpose) {
        (Key::TubeCount, Purpose::Velocity) if !stated.has(Key::TubePasses) => {
            error.offering(Remedy::new("It is one tube", [(key, "1".into())]))
        }
        _ => error,
    }
}

fn size(stated: &dyn Stated, has_u: bool, has_area: bool) -> Error {
    let for_u = [Key::U, Key::HotFilm].into_iter().filter(|_| !has_u);
    let for_area = [Key::Area, Key::OuterDiameter, Key::TubeLength, Key::TubeCount].into_iter().filter(|_| !has_area);
    if let Some(blank) = for_u.chain(for_area).chain([Key::Ua, Key::Ntu]).find(|&key| stated.is_blank(key)) {
        return enter(blank);
    }
    match (has_u, has_area) {
        (true, _) => Error::missing(Key::Area, "Give the area that goes with U, or give UA."),
        (_, true) => Error::missing(Key::U, "Give the U that goes with this area, or give UA."),
        _ => Error::missing(Key::Ua, "Performance needs the exchanger’s size. Give UA, or U and the area."),
    }
}

fn open(stated: &dyn Stated, keys: &[Key], needs_target: bool) -> Error {
    let blanks: Vec<Key> = keys.iter().filter_map(|&key| blank_for(stated, key)).collect();
    let phrase = |key: &Key| match key.side().map(Side::keys) {
        Some(keys)
            if *key == keys.flow
                && !stated.has(keys.cp)
                && !stated.has(keys.fluid)
                && !stated.has(keys.latent_heat) =>
        {
            format!("the {} with its specific heat", key.phrase())
        }
        _ => format!("the {}", key.phrase()),
    };
    // A form that offers every quantity has many blanks, and none of them is the one.
    if let (Some(&blank), false) = (blanks.first(), stated.has(Key::Partial) && blanks.len() > 1) {
        return enter(blank);
    }
    let choices = listed(keys.iter().map(phrase), "or");
    let first = keys.first().copied().unwrap_or(Key::Duty);
    let has_area = [Key::Area, Key::TubeLength].iter().any(|&key| stated.has(key));
    let has_u = [Key::U, Key::HotFilm].iter().any(|&key| stated.has(key));
    match (needs_target, stated.has(Key::Mode) && !stated.has(Key::Partial)) {
        (true, true) => Error::missing(first, format!("Design needs a target. Give {choices}.")),
        (true, false) => {
            let (key, size) = match (has_u, has_area) {
                (false, true) => (Key::U, "the U that goes with this area"),
                (true, _) => (first, "the area"),
                _ => (first, "UA, or U and the area,"),
            };
            Error::missing(key, format!("Give {size} to rate the exchanger. Or to size it, give {choices}."))
        }
        (false, _) => Error::missing(first, format!("Too little is given. Add {choices}.")),
    }
}
