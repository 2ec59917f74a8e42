//! The choices that the form offers.

use std::borrow::Cow;

use entu_core::{Family, Fluid, Key, Mode, Side};

use super::faults::Context;
use super::parts::{Choice, Control, Field, Picker};
use crate::form::shape::{Hardware, Need, PHASE_CHANGES, Role, Scope, Size, Source, StreamKind, Substance, Wall};

const LONGEST_UNKNOWN: usize = 30;

/// A value that is not a choice, from a link, is shown as it is rather than swapped for one that is.
fn picker(name: &'static str, title: &'static str, value: &str, mut choices: Vec<Choice>, is_locked: bool) -> Picker {
    if !choices.iter().any(|choice| choice.id == value) {
        let label =
            if value.is_empty() { "Choose…".into() } else { value.chars().take(LONGEST_UNKNOWN).collect::<String>() };
        choices.insert(0, Choice::new(value.to_string(), label));
    }
    Picker { name: name.into(), title: title.into(), value: value.to_string().into(), choices, is_locked }
}

/// A picker that is no key, as a field.
pub(super) fn own_field(name: &'static str, hint: &'static str, picker: Picker) -> Field {
    Field { name, label: picker.title.clone(), under: None, hint, control: Control::Choice(picker), message: None }
}

impl Context<'_> {
    pub fn is_problem_fixed(&self) -> bool {
        self.state.is_locked(Key::Mode) || self.is_exercise()
    }

    /// Whether the ways of stating things are the link's to choose.
    pub fn is_shape_fixed(&self) -> bool {
        self.state.list("lock").next().is_some() || self.is_exercise()
    }

    fn key_field(&self, key: Key, value: &str, choices: Vec<Choice>) -> Field {
        Field {
            name: key.name(),
            label: key.label().into(),
            under: key.side(),
            hint: key.hint(),
            control: Control::Choice(picker(key.name(), key.label(), value, choices, self.state.is_locked(key))),
            message: self.message(key, None),
        }
    }

    pub fn arrangement(&self) -> Field {
        let (stated, is_search) = (self.state.text(Key::Arrangement), self.shape.scope() == Scope::Choose);
        let arrangements =
            Key::Arrangement.choices().into_iter().filter(|choice| !is_search || Hardware::of(choice.id).is_some());
        let has_streams = Side::BOTH.iter().all(|&side| self.shape.scope().has_stream(side));
        let phase_changes =
            PHASE_CHANGES.iter().filter(|_| !is_search && (has_streams || self.shape.scope() == Scope::Dimensionless));
        let choices = arrangements.map(|choice| Choice::new(choice.id, choice.label));
        let choices = choices.chain(phase_changes.map(|entry| Choice::new(entry.id, entry.label))).collect();
        let value = self.shape.phase_change(stated).map(|entry| entry.id).or(stated).unwrap_or("");
        self.key_field(Key::Arrangement, value, choices)
    }

    pub fn find(&self) -> Field {
        let choices = self.shape.finds().map(|find| {
            let is_small = find.scope.is_partial() && find.scope != Scope::Open;
            Choice { group: if is_small { "Part of a problem" } else { "" }, ..Choice::new(find.id, find.label) }
        });
        let mut choices: Vec<Choice> = choices.collect();
        choices.sort_by_key(|choice| choice.group);
        let hint = match self.shape.scope() {
            Scope::Open => {
                "Fill in what your problem gives, in any order. What follows from it appears in the empty fields."
            }
            _ => "What is unknown. The form asks only for what that needs.",
        };
        own_field("find", hint, picker("find", "Find", self.shape.find.id, choices, self.is_problem_fixed()))
    }

    pub fn target(&self, target: Key) -> Field {
        let ways = |key: Key| match key.side().zip(Role::of_plain_key(key)) {
            Some((side, role)) => self.shape.stream(side).ways(role),
            None => vec![key],
        };
        let choices = self.shape.targets().into_iter().flat_map(ways).map(|key| Choice::new(key.name(), key.title()));
        let value = self.shape.stated(target).name();
        own_field(
            "target",
            "What the exchanger must achieve.",
            picker("target", "Target", value, choices.collect(), self.is_problem_fixed()),
        )
    }

    /// A key that holds a choice, or one of the few counts that an arrangement allows.
    pub fn option(&self, key: Key) -> Field {
        let counts = self.analysis.givens().allowed_counts(key);
        let mut choices: Vec<Choice> =
            counts.iter().map(|count| Choice::new(count.to_string(), count.to_string())).collect();
        choices.extend(key.choices().into_iter().map(|choice| Choice::new(choice.id, choice.label)));
        let left_open = match key {
            Key::Properties => Some("Automatic"),
            Key::TubeMethod | Key::ShellMethod | Key::ShellType => None,
            _ => (self.shape.scope() == Scope::Choose).then_some("Any"),
        };
        choices.splice(..0, left_open.map(|label| Choice::new("", label)));
        let is_open = left_open.is_some();
        let stated = self.state.text(key).filter(|text| !text.is_empty()).map(Cow::from);
        let value = stated.or_else(|| self.unstated(key).filter(|_| !is_open && self.error_at(key).is_none()));
        self.key_field(key, &value.unwrap_or_default(), choices)
    }

    /// What the core takes for a choice that is left out.
    fn unstated(&self, key: Key) -> Option<Cow<'static, str>> {
        let options = self.analysis.arrangement().map(|arrangement| arrangement.options()).unwrap_or_default();
        Some(match key {
            Key::TubeSide => self.shape.exchanger.tube_side.name().into(),
            Key::DutyFrom => "mean".into(),
            Key::AreaBasis if self.shape.exchanger.diameter == Key::InnerDiameter => "inner".into(),
            _ => match options.into_iter().find(|(option, _)| *option == key) {
                Some((_, value)) => value.into(),
                None => key.choices().first()?.id.into(),
            },
        })
    }

    pub fn fluid(&self, side: Side) -> Field {
        let (stream, key) = (self.shape.stream(side), side.keys().fluid);
        let is_offered = |fluid: &&Fluid| match fluid.family() {
            Family::Volatile => !stream.kind.is_batch(),
            _ => !stream.kind.changes_phase(),
        };
        let named = Fluid::all().iter().filter(is_offered).map(|fluid| {
            let group = match fluid.family() {
                Family::Gas => "Gases",
                Family::Volatile => side.pick("Condensing", "Boiling"),
                _ => "Liquids",
            };
            Choice { group, ..Choice::new(fluid.id, fluid.label) }
        });
        let is_by_capacity = stream.substance == Substance::ByCapacityRate;
        let asks_flow = matches!(self.plan.need(side.keys().flow), Some(Need::Asked | Need::Open));
        let needs_flow = self.shape.computes_films() || self.shape.exchanger.size == Size::ForVelocity;
        let by_capacity = (is_by_capacity || (stream.kind == StreamKind::Flowing && asks_flow && !needs_flow))
            .then(|| Choice::new("capacityRate", "Custom, by capacity rate"));
        let choices = [Choice::new("", "Custom")].into_iter().chain(by_capacity).chain(named).collect();
        self.key_field(key, if is_by_capacity { "capacityRate" } else { self.state.text(key).unwrap_or("") }, choices)
    }

    pub fn kind_picker(&self, side: Side) -> Picker {
        let is_offered = |kind: &StreamKind| {
            let mut shape = self.shape;
            shape.stream_mut(side).kind = *kind;
            let is_beside_batch = shape.stream(side.other()).kind.is_batch();
            let is_solvable = match kind {
                StreamKind::Zoned => !is_beside_batch,
                _ => !kind.is_batch() || (!is_beside_batch && shape.mode != Mode::Measured),
            };
            // A small problem or a search is left by its Find, not by a kind that it has no use for.
            let is_whole = matches!(shape.scope(), Scope::Whole | Scope::Open);
            is_solvable && (is_whole || shape.finds().any(|find| find == shape.find))
        };
        let present = self.shape.stream(side).kind;
        let kinds = StreamKind::ALL.into_iter().filter(|kind| *kind == present || is_offered(kind));
        let choices = kinds.map(|kind| Choice::new(kind.id(), kind.label(side))).collect();
        let (name, title) = side.pick(("hot.kind", "What the hot stream is"), ("cold.kind", "What the cold stream is"));
        picker(name, title, present.id(), choices, self.is_shape_fixed())
    }

    pub fn source_picker(&self) -> Picker {
        let choices =
            Source::ALL.iter().filter_map(|source| Some(Choice::new(source.id(), source.label(self.shape.mode)?)));
        picker(
            "source",
            "Where U comes from",
            self.shape.exchanger.source.id(),
            choices.collect(),
            self.is_shape_fixed(),
        )
    }

    pub fn size_picker(&self) -> Picker {
        let (mode, exchanger) = (self.shape.mode, &self.shape.exchanger);
        let flows = self.shape.side_for_velocity().is_some();
        let sizes = Size::ALL.into_iter().filter(|&size| size != Size::ForVelocity || flows || size == exchanger.size);
        let choices = sizes.filter_map(|size| Some(Choice::new(size.id(), size.label(mode, exchanger.source)?)));
        let title = match (mode, exchanger.source) {
            (Mode::Design, Source::Dimensions) => "With these dimensions",
            (Mode::Design, _) => "Find the size as",
            _ => "Give the size as",
        };
        picker("size", title, exchanger.size.id(), choices.collect(), self.is_shape_fixed())
    }

    pub fn wall(&self) -> Field {
        let choices = Wall::ALL.map(|wall| Choice::new(wall.id(), wall.label())).into();
        let hint = "A tube wall has more surface outside than inside.";
        own_field("wall", hint, picker("wall", "Wall", self.shape.exchanger.wall.id(), choices, self.is_shape_fixed()))
    }
}
