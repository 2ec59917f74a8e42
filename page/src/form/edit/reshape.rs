//! Gives a state another shape, and carries the case across: a result that becomes an input keeps its value.

use entu_core::units::Kind;
use entu_core::{Analysis, Family, Key, Mode, Side};

use super::before::Before;
use super::dimensions;
use super::kinds::{Proposal, mode_id};
use super::starting::{is_guessed_property, starting_value};
use crate::State;
use crate::form::fields::stored;
use crate::form::found::{carried_text, found, stored_text};
use crate::form::shape::{Entry, Hardware, Need, Plan, Scope, Shape, Size, Source, StreamKind, StreamShape, Substance};

const GUESSED: &str = "A custom fluid’s properties have been filled in with typical ones. Put your own in their place.";

impl Before<'_> {
    pub fn reshape(&self, change: impl FnOnce(&mut Shape)) -> Proposal {
        let mut shape = self.shape;
        change(&mut shape);
        self.reshape_from(self.state.clone(), shape)
    }

    /// `draft` is the present state with any change to its arrangement and options.
    pub fn reshape_from(&self, draft: State, mut shape: Shape) -> Proposal {
        shape.settle();
        Move { before: self, plan: &Plan::of(&shape), shape, draft, has_guessed: false }.make()
    }
}

/// From one shape to another.
struct Move<'a> {
    before: &'a Before<'a>,
    shape: Shape,
    plan: &'a Plan,
    draft: State,
    has_guessed: bool,
}

impl Move<'_> {
    fn make(mut self) -> Proposal {
        for key in self.before.state.keys() {
            if !self.stays(key) {
                self.draft.remove(key);
            }
        }
        write_settings(&mut self.draft, &self.shape);
        for &entry in &self.plan.0 {
            if !self.draft.is_filled(entry.key) && self.is_new(entry) {
                let text = self.start(entry);
                if text.is_some() || entry.is_stored() {
                    self.draft.set(entry.key, text.unwrap_or_default());
                }
            }
        }
        if let Some(hardware) = self.rebuilt() {
            dimensions::fill(hardware, &self.shape, self.plan, self.before.known(), &mut self.draft);
            let typed = self.before.memory.hardware.get(&hardware).into_iter().flatten();
            typed.filter(|(key, _)| self.plan.need(*key).is_some()).for_each(|(key, text)| self.draft.set(key, text));
        }
        let proposal = Proposal::from(self.draft);
        if self.has_guessed { proposal.noting(GUESSED) } else { proposal }
    }

    /// A key's stream as it was and as it is to be.
    fn streams(&self, key: Key) -> Option<(&StreamShape, &StreamShape)> {
        key.side().map(|side| (self.before.shape.stream(side), self.shape.stream(side)))
    }

    fn stays(&self, key: Key) -> bool {
        let need = self.plan.need(key);
        match self.streams(key) {
            _ if self.shape.is_setting(key) => true,
            _ if need.is_none() || self.is_stale(key) => false,
            // A film that was given for want of dimensions would stand in place of the computed one.
            _ if is_film(key) && matches!(need, Some(Need::Folded(_))) => self.before.plan.need(key) == need,
            // A standard volume is of a named gas alone.
            Some((_, is))
                if stored(self.before.state, key).is_some_and(|(_, unit)| unit.kind == Kind::StandardFlow) =>
            {
                is.fluid().is_some_and(|fluid| fluid.family() == Family::Gas)
            }
            Some((was, is)) => keeps_its_meaning(key, was, is),
            None => true,
        }
    }

    /// A dimension of other hardware, or a rated flow that U no longer holds at.
    fn is_stale(&self, key: Key) -> bool {
        let (was, is) = (&self.before.shape, &self.shape);
        let searched = |shape: &Shape| shape.exchanger.hardware.filter(|_| shape.scope() == Scope::Choose);
        let new_hardware = self.rebuilt().or(searched(is).filter(|_| searched(is) != searched(was)));
        // The U that readings give is that of their own flows.
        let leaves_readings = was.mode == Mode::Measured && is.mode != Mode::Measured;
        new_hardware.is_some_and(|hardware| hardware.keys().any(|own| own == key))
            || (leaves_readings && is_rated_flow(key))
    }

    /// The hardware that has to be given dimensions afresh.
    fn rebuilt(&self) -> Option<Hardware> {
        let built = |shape: &Shape| shape.exchanger.built().filter(|_| shape.scope().has_exchanger());
        built(&self.shape).filter(|&hardware| built(&self.before.shape) != Some(hardware))
    }

    /// A field that was there and left empty is not filled in behind the user's back.
    fn is_new(&self, Entry { key, need }: Entry) -> bool {
        let is_of_new_stream = self.streams(key).is_some_and(|(was, is)| was.kind != is.kind);
        // A flow that condenses or boils says nothing without its latent heat.
        let flow = key.side().map(Side::keys).filter(|keys| key == keys.latent_heat).map(|keys| keys.flow);
        let is_needed_now = flow.is_some_and(|flow| self.before.plan.need(flow) != self.plan.need(flow));
        self.before.plan.need(key) != Some(need) || !self.stays(key) || is_of_new_stream || is_needed_now
    }

    fn start(&mut self, Entry { key, need }: Entry) -> Option<String> {
        match need {
            _ if self.is_stale(key) => None,
            Need::Kept if !self.needs_density(key) => None,
            Need::Asked | Need::Kept => self.carried(key).or_else(|| self.recalled(key)).or_else(|| {
                let value = starting_value(key, &self.shape, &self.draft, self.before.known())?;
                self.has_guessed |= is_guessed_property(key);
                // A size that stands for another keeps the answer where it was.
                let is_exact =
                    matches!(key, Key::Area | Key::Ua | Key::TubeLength | Key::Duty) || key.kind() == Kind::Temperature;
                Some(stored_text(&self.draft, key, value, if is_exact { 7 } else { 4 }))
            }),
            // It would override what is computed, or hold for another mode's U.
            Need::Folded(_) if self.shape.computes_films() || self.shape.mode != self.before.shape.mode => None,
            Need::Optional | Need::Folded(_) => self.recalled(key),
            Need::Open => None,
        }
    }

    /// Whether this is the density of a stream that is given by volume.
    fn needs_density(&self, key: Key) -> bool {
        let Some(keys) = key.side().map(Side::keys).filter(|keys| key == keys.density) else { return false };
        let is_by_volume = |key: Key| stored(&self.draft, key).is_some_and(|(_, unit)| unit.kind != key.kind());
        is_by_volume(keys.flow) || is_by_volume(keys.mass)
    }

    /// What the field last held.
    fn recalled(&self, key: Key) -> Option<String> {
        let recall = |key: Key| self.before.memory.text(key, &self.shape);
        let is_of_another_fluid = self.streams(key).is_some_and(|(_, is)| {
            let (keys, fluid) = (is.side.keys(), is.fluid().map(|fluid| fluid.id));
            key == keys.pressure && is.kind.changes_phase() && recall(keys.fluid) != fluid
        });
        recall(key).filter(|_| !is_of_another_fluid).map(String::from)
    }

    /// The value that a new field has in the present answer.
    fn carried(&self, key: Key) -> Option<String> {
        let known = self.before.known()?;
        let value = match (key, self.streams(key)) {
            (_, Some((was, is))) => found(known, source_of(key, was, is)?),
            // These hold at the rated flows, and the answer has them at the actual ones.
            (Key::U | Key::Ua | Key::CleanU, _) if self.draft.keys().any(is_rated_flow) => {
                let mut unrated = self.before.state.clone();
                unrated.0.retain(|(name, _)| !Key::named(name).is_some_and(is_rated_flow));
                found(Analysis::of(&unrated.case()).known()?, key)
            }
            // The film of one phase says nothing of one that condenses, boils or stands still.
            (Key::HotFilm | Key::ColdFilm, _) if self.shape.exchanger.source != Source::Films => None,
            _ => found(known, key),
        };
        Some(carried_text(&self.draft, key, value?, self.before.memory.text(key, &self.shape)))
    }
}

/// Whether what a stream's key holds is still true of the stream that it becomes.
fn keeps_its_meaning(key: Key, was: &StreamShape, is: &StreamShape) -> bool {
    let keys = is.side.keys();
    if key == keys.inlet {
        return (was.kind, is.kind) != (StreamKind::Zoned, StreamKind::Saturated);
    }
    let is_of_fluid = key == keys.density || (key == keys.pressure && is.kind.changes_phase());
    was.kind.changes_phase() == is.kind.changes_phase() && (!is_of_fluid || was.substance == is.substance)
}

/// The result of a stream as it was that a new field of it starts from.
fn source_of(key: Key, was: &StreamShape, is: &StreamShape) -> Option<Key> {
    use StreamKind::{Saturated, Zoned};
    let keys = is.side.keys();
    match (was.kind, is.kind) {
        (Zoned, Saturated) if key == keys.inlet => Some(keys.saturation),
        // A stream that unfolds into zones starts with some.
        (Saturated, Zoned) => {
            [keys.flow, keys.pressure, keys.saturation, keys.latent_heat].into_iter().find(|&kept| kept == key)
        }
        (Zoned, Saturated) => Some(key),
        (was, is) if was == is || (was.is_batch() && is.is_batch()) => Some(key),
        _ => (key == keys.cp || key == keys.inlet).then_some(key),
    }
}

fn is_rated_flow(key: Key) -> bool {
    key == Key::HotRatedFlow || key == Key::ColdRatedFlow
}

fn is_film(key: Key) -> bool {
    key == Key::HotFilm || key == Key::ColdFilm
}

/// The keys and options that a shape's pickers stand for.
fn write_settings(state: &mut State, shape: &Shape) {
    let scope = shape.scope();
    let table = state.get("table").unwrap_or("1").to_string();
    let mut put = |name: &str, value: Option<&str>| match value {
        Some(value) => state.set(name, value),
        None => state.remove(name),
    };
    put(Key::Mode.name(), Some(mode_id(shape.mode)));
    put(Key::Partial.name(), scope.is_partial().then_some("true"));
    put("table", (scope == Scope::Table).then_some(&table));
    put("choose", (scope == Scope::Choose).then_some("1"));
    if scope.has_exchanger() && shape.exchanger.size == Size::ForVelocity {
        put(Key::TubeSide.name(), Some(shape.exchanger.tube_side.name()));
    }
    for side in Side::BOTH.into_iter().filter(|&side| scope.has_stream(side)) {
        let (stream, keys) = (shape.stream(side), side.keys());
        put(keys.phase_change.name(), stream.kind.changes_phase().then_some("true"));
        put(keys.fixed_temperature.name(), (stream.kind == StreamKind::Surroundings).then_some("true"));
        if stream.substance != Substance::Unknown {
            put(keys.fluid.name(), stream.fluid().map(|fluid| fluid.id));
        }
    }
}
