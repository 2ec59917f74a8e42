//! Starting dimensions for the present case, from the core's search for designs.

use entu_core::{Analysis, Case, Givens, Key, Side, Solution, find_designs};

use super::starting::starting_value;
use crate::State;
use crate::form::found::stored_text;
use crate::form::shape::{GOALS, Hardware, Need, Plan, Shape, StreamKind};

/// W/K, for a case that has none yet.
const USUAL_UA: f64 = 2500.0;
/// A job that any arrangement can do, and the NTU that it takes, near enough.
const EASY_EFFECTIVENESS: f64 = 1.0 / 3.0;
const EASY_NTU: f64 = 0.45;
/// m. In still air, a pipe with the UA of an exchanger would run for kilometres.
const LONGEST_BARE_PIPE: f64 = 50.0;

/// Sets the dimensions in sight to those of the smallest standard exchanger that does what the case did.
pub(super) fn fill(hardware: Hardware, shape: &Shape, plan: &Plan, known: Option<&Solution>, draft: &mut State) {
    let outside = shape.stream(shape.exchanger.tube_side.other()).kind;
    let is_bare = hardware == Hardware::DoublePipe && matches!(outside, StreamKind::Tank | StreamKind::Surroundings);
    let ua = known.and_then(|known| known.ua).filter(|&ua| ua > 0.0).unwrap_or(USUAL_UA);
    let capacities = known.into_iter().flat_map(|known| Side::BOTH.map(|side| known.stream(side).capacity_rate));
    let least = capacities.flatten().reduce(f64::min).unwrap_or(USUAL_UA / EASY_NTU);
    // The margin makes up the rest of the UA.
    let margin = if is_bare { 0.0 } else { (ua / (EASY_NTU * least) - 1.0).max(0.0) };
    let eased = |streams: Case, margin: f64| {
        streams.with(Key::Effectiveness.name(), EASY_EFFECTIVENESS).with(Key::AreaMargin.name(), margin)
    };
    let own = known.and_then(|known| own_streams(shape, known, draft, hardware));
    let jobs = [
        own.clone().zip(known.and_then(|known| known.duty)).map(|(own, duty)| own.with(Key::Duty.name(), duty)),
        own.map(|own| eased(own, margin)),
        Some(eased(stand_in_streams(hardware, shape, least), margin)),
        Some(eased(stand_in_streams(hardware, shape, USUAL_UA / EASY_NTU), 0.0)),
    ];
    let held = held(hardware, shape, draft);
    let found = jobs.into_iter().flatten().find_map(|job| find_designs(&held.iter().fold(job, with)).ok());
    let Some(smallest) = found.as_ref().and_then(|found| found.designs.first()) else { return };
    let chosen = Givens::read_all(&smallest.case).0;
    let set = |draft: &mut State, key: Key, value: Option<f64>| {
        if let Some(value) = value.filter(|_| plan.need(key) == Some(Need::Asked)) {
            draft.set(key, stored_text(draft, key, value, 4));
        }
    };
    hardware.main().iter().for_each(|&key| set(draft, key, chosen.number(key)));
    // A pipe in a tank or in the open is one run, of any length.
    if is_bare {
        set(draft, Key::Legs, Some(1.0));
        let rated = Analysis::of(&draft.case()).known().and_then(|rated| rated.ua);
        let length = chosen.number(Key::TubeLength).zip(rated).map(|(length, rated)| length * ua / rated);
        set(draft, Key::TubeLength, length.map(|length| length.min(LONGEST_BARE_PIPE)));
    }
}

fn with(case: Case, (key, value): &(Key, String)) -> Case {
    case.with(key.name(), value.as_str())
}

/// What the form has already settled, and the dimensions that it leaves to their defaults.
fn held(hardware: Hardware, shape: &Shape, draft: &State) -> Vec<(Key, String)> {
    let arrangement = Givens::read_all(&draft.case()).0.arrangement().ok();
    let options = arrangement.iter().flat_map(|arrangement| arrangement.options());
    let settled = [
        (Key::Mode, "design"),
        (Key::Units, draft.text(Key::Units).unwrap_or("si")),
        (Key::Arrangement, draft.text(Key::Arrangement).unwrap_or("")),
        (Key::TubeSide, shape.exchanger.tube_side.name()),
        (Key::Conductivity, draft.text(Key::Conductivity).unwrap_or("")),
    ];
    let defaults = match hardware {
        Hardware::ShellAndTube => &[(Key::OuterDiameter, "0.75 in"), (Key::Layout, "30"), (Key::BaffleCut, "0.25")][..],
        Hardware::Plates => &[(Key::Thickness, "0.5 mm")],
        Hardware::DoublePipe | Hardware::FinnedBank => &[],
    };
    let texts = settled.iter().chain(defaults).map(|&(key, text)| (key, text.to_string()));
    texts.chain(options.filter(|(key, _)| *key != Key::TubeSide).map(|(key, value)| (key, value.to_string()))).collect()
}

/// The case's streams, with the flows and inlets that they had.
fn own_streams(shape: &Shape, known: &Solution, draft: &State, hardware: Hardware) -> Option<Case> {
    let mut job = draft.clone();
    let settings =
        [Key::Mode, Key::Units, Key::Arrangement, Key::Conductivity, Key::TemperatureTolerance, Key::FlowTolerance];
    for key in GOALS.into_iter().chain(settings).chain(Key::OPTIONS.iter().copied()).chain(hardware.keys()) {
        job.remove(key);
    }
    for side in Side::BOTH {
        let (keys, stream) = (side.keys(), known.stream(side));
        match shape.stream(side).kind {
            StreamKind::Flowing => {
                [keys.outlet, keys.change, keys.velocity].into_iter().for_each(|key| job.remove(key));
                job.set(keys.flow, stream.flow?.to_string());
                job.set(keys.inlet, stream.inlet?.to_string());
                job.set(keys.allowed_drop, starting_value(keys.allowed_drop, shape, draft, Some(known))?.to_string());
            }
            StreamKind::Saturated | StreamKind::Zoned => job.remove(keys.flow),
            _ => return None,
        }
    }
    Some(job.case())
}

/// In place of streams that the search does not take, or that have no answer yet.
fn stand_in_streams(hardware: Hardware, shape: &Shape, capacity: f64) -> Case {
    Side::BOTH.into_iter().fold(Case::new(), |job, side| {
        let is_air = hardware == Hardware::FinnedBank && side != shape.exchanger.tube_side;
        let (fluid, cp, drop) = if is_air { ("air", 1007.0, 250.0) } else { ("water", 4186.0, 50e3) };
        let keys = side.keys();
        job.with(keys.fluid.name(), fluid)
            .with(keys.flow.name(), capacity / cp)
            .with(keys.inlet.name(), side.pick(80.0, 20.0))
            .with(keys.allowed_drop.name(), drop)
    })
}
