//! Numbers for each student.
//!
//! A seed gives the same numbers in every release, so the method is fixed. The generator is PCG32 (XSH RR 64/32), started
//! from the seed on stream 54. A draw takes one output for each range, in the order of the keys' names. The first draw
//! that solves without a new warning is the problem.

use entu_core::{Analysis, Key, Side, Warning, WarningCode};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;
use serde::Serialize;

use super::range::Range;
use crate::state::State;

pub(crate) const SEED: &str = "seed";
const STREAM: u64 = 54;
const MOST_DRAWS: usize = 400;
const MOST_SEED_DIGITS: usize = 15;
/// Few enough digits to note down, and enough that a class seldom shares one.
const FRESH_SEEDS: u32 = 99_999;
const SURVEYED: u32 = 100;
/// Below this many of the draws surveyed, the teacher is warned.
const SELDOM: u32 = 30;

/// The warnings that always rule a draw out. A code that a later release adds must stay off this list, or seeds would move.
const RULING_OUT: &[WarningCode] = {
    use WarningCode::*;
    &[
        EqualInlets,
        TemperatureCross,
        LowF,
        NearLimit,
        PastPeak,
        Imbalance,
        NegativeFouling,
        PhaseChange,
        Freezing,
        LikelySlip,
        Unused,
        Incomplete,
        Humidity,
        OutOfRange,
        Practice,
        Undersized,
    ]
};

/// Whether the release that fixed the draws could give this warning. Its codes have since been put to more uses.
fn rules_out(warning: &Warning, analysis: &Analysis) -> bool {
    let is_at = |name: &str| warning.field.as_deref().is_some_and(|field| field.ends_with(name));
    match warning.code {
        WarningCode::Boiling => is_at(".fluid"),
        WarningCode::Assumed => !is_at(".outlet") && !is_at(Key::HotShare.name()),
        WarningCode::SecondSolution => is_at(".flow") && analysis.known().is_some_and(|known| known.zones.is_none()),
        code => RULING_OUT.contains(&code),
    }
}

/// Students work by hand, so an exercise takes a named fluid at its mean temperature unless the teacher chose otherwise.
pub fn with_exercise_properties(mut state: State) -> State {
    if !state.is_filled(Key::Properties) && Side::BOTH.into_iter().any(|side| state.is_filled(side.keys().fluid)) {
        state.set(Key::Properties, "mean");
    }
    state
}

pub fn read_seed(text: &str) -> Option<u64> {
    text.parse().ok().filter(|_| text.len() <= MOST_SEED_DIGITS)
}

pub(super) fn seed_of(state: &State) -> Option<u64> {
    read_seed(state.get(SEED)?)
}

/// A teacher's case with its ranges, ready to draw from.
pub(super) struct Draws {
    state: State,
    ranges: Vec<Range>,
    /// The warnings on the teacher's own numbers.
    accepted: Vec<Warning>,
}

impl Draws {
    /// None if no given has a range.
    pub fn of(state: &State) -> Option<Draws> {
        let (ranges, state) = (Range::all_of(state), with_exercise_properties(state.clone()));
        (!ranges.is_empty()).then(|| Draws { accepted: Analysis::of(&state.case()).warnings(), state, ranges })
    }

    /// The next draw, or why it will not do.
    fn next(&self, generator: &mut Pcg32) -> Result<State, String> {
        let mut state = self.state.clone();
        for range in &self.ranges {
            state.set(range.key, range.pick(generator.next_u32()));
        }
        let analysis = Analysis::of(&state.case());
        if let Some(error) = analysis.errors().first() {
            return Err(error.message.clone());
        }
        let is_new = |warning: &Warning| {
            let is_accepted = self.accepted.iter().any(|old| old.code == warning.code && old.field == warning.field);
            rules_out(warning, &analysis) && !is_accepted
        };
        analysis.warnings().into_iter().find(is_new).map_or(Ok(state), |warning| Err(warning.message))
    }

    /// The state with this seed and its numbers.
    pub fn for_seed(&self, seed: u64) -> Option<State> {
        let mut generator = Pcg32::new(seed, STREAM);
        let mut state = (0..MOST_DRAWS).find_map(|_| self.next(&mut generator).ok())?;
        state.set(SEED, seed.to_string());
        Some(state)
    }
}

fn is_exercise(state: &State) -> bool {
    state.get("exercise") == Some("1")
}

/// The state that a student sees: that of an exercise with its seed's numbers in place of the teacher's. Where the seed
/// finds none, the teacher's stay and the seed is taken away.
pub fn drawn(state: State) -> State {
    if !is_exercise(&state) {
        return state;
    }
    let mut state = with_exercise_properties(state);
    let Some(seed) = seed_of(&state) else { return state };
    Draws::of(&state).and_then(|draws| draws.for_seed(seed)).unwrap_or_else(|| {
        state.remove(SEED);
        state
    })
}

/// Gives a seed to an exercise that has ranges and none yet.
pub fn seeded(mut state: State, random: u32) -> State {
    if is_exercise(&state) && seed_of(&state).is_none() && !Range::all_of(&state).is_empty() {
        state.set(SEED, (random % FRESH_SEEDS + 1).to_string());
    }
    state
}

/// The nearest later seed with other numbers; or just the next, if the ranges seem to hold no others.
pub fn next_seed(state: &State) -> u64 {
    let seed = seed_of(state).unwrap_or(0);
    let after = |count: u64| (seed + count) % 10_u64.pow(MOST_SEED_DIGITS as u32);
    let Some(draws) = Draws::of(state) else { return after(1) };
    let numbers = |seed| draws.for_seed(seed).map(|state| state.case());
    let present = numbers(seed);
    let has_others = |seed: &u64| present.is_none() || numbers(*seed) != present;
    (1..=20).map(after).find(has_others).unwrap_or(after(1))
}

/// How well a teacher's ranges work.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS), ts(export, export_to = "exercise.ts"))]
pub struct Survey {
    pub message: String,
    pub is_poor: bool,
}

/// Tries a hundred draws. None if no given has a range.
pub fn survey(state: &State) -> Option<Survey> {
    let draws = Draws::of(state)?;
    let mut generator = Pcg32::new(0, STREAM);
    let faults: Vec<String> = (0..SURVEYED).filter_map(|_| draws.next(&mut generator).err()).collect();
    let good = SURVEYED - faults.len() as u32;
    let share = format!("{good} of {SURVEYED} trial draws solve without a new warning");
    let message = match faults.first() {
        None => format!("All {SURVEYED} trial draws solve without a new warning."),
        Some(_) if good >= SELDOM => format!("{share}. Students get only those that do."),
        Some(fault) => {
            format!("These ranges seldom give a solvable case: {share}. Narrow them. One that fails says: “{fault}”")
        }
    };
    Some(Survey { message, is_poor: good < SELDOM })
}
