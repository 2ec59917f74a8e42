//! Starting dimensions for the present case, from the core's search for designs.

use entu_core::{Case, Givens, Key, Side, Solution, find_designs};

use super::starting::starting_value;
use crate::State;
use crate::form::found::stored_text;
use crate::form::shape::{GOALS, Hardware, Need, Plan, Shape, StreamKind};

/// W/K, for a case that has none yet.
const USUAL_UA: f64 = 2500.0;

/// Sets the dimensions in sight to those of the smallest standard exchanger that does what the case did.
pub(super) fn fill(hardware: Hardware, shape: &Shape, plan: &Plan, known: Option<&Solution>, draft: &mut State) {
    let held = held(hardware, shape, draft);
    let own = known.and_then(|known| own_job(shape, known, draft, hardware));
    let ua = known.and_then(|known| known.ua).filter(|&ua| ua > 0.0);
    let stand_ins = ua.into_iter().chain([USUAL_UA]).map(|ua| stand_in_job(hardware, shape, ua));
    let mut jobs = own.into_iter().chain(stand_ins);
    let Some(found) = jobs.find_map(|job| find_designs(&held.iter().fold(job, with)).ok()) else { return };
    let chosen = Givens::read_all(&found.designs[0].case).0;
    for key in hardware.main().iter().copied().filter(|&key| plan.need(key) == Some(Need::Asked)) {
        if let Some(value) = chosen.number(key) {
            draft.set(key, stored_text(draft, key, value, 4));
        }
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
    let mut held: Vec<_> = texts.collect();
    let others: Vec<_> = options.filter(|(key, _)| *key != Key::TubeSide).collect();
    held.extend(others.into_iter().map(|(key, value)| (key, value.to_string())));
    held
}

/// The case's streams, with the flows, inlets and duty that they had.
fn own_job(shape: &Shape, known: &Solution, draft: &State, hardware: Hardware) -> Option<Case> {
    let mut job = draft.clone();
    let settings =
        [Key::Mode, Key::Units, Key::Arrangement, Key::Conductivity, Key::TemperatureTolerance, Key::FlowTolerance];
    for key in GOALS.into_iter().chain(settings).chain(Key::OPTIONS.iter().copied()).chain(hardware.keys()) {
        job.remove(key);
    }
    job.set(Key::Duty, known.duty?.to_string());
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

/// An easy job of the same UA, for streams that the search does not take or that have no answer yet.
fn stand_in_job(hardware: Hardware, shape: &Shape, ua: f64) -> Case {
    /// Balanced streams at this ε need an NTU of a half in any arrangement, near enough.
    const EFFECTIVENESS: f64 = 1.0 / 3.0;
    Side::BOTH.into_iter().fold(Case::new().with(Key::Effectiveness.name(), EFFECTIVENESS), |job, side| {
        let is_air = hardware == Hardware::FinnedBank && side != shape.exchanger.tube_side;
        let (fluid, cp, drop) = if is_air { ("air", 1007.0, 250.0) } else { ("water", 4186.0, 50e3) };
        let keys = side.keys();
        job.with(keys.fluid.name(), fluid)
            .with(keys.flow.name(), 2.0 * ua / cp)
            .with(keys.inlet.name(), side.pick(80.0, 20.0))
            .with(keys.allowed_drop.name(), drop)
    })
}
