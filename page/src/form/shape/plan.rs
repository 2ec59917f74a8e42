//! The fields that a shape has. A key that is in no list here still gets a field when a link gives it.

use entu_core::Key::{self, *};
use entu_core::Side;

use super::exchanger::Size;
use super::outline::Shape;
use super::problems::Scope;
use super::stream::{Role, StreamKind, Substance};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Need {
    /// It starts from the value that it has in the present case, or from a sensible one.
    Asked,
    /// It starts empty, or as it was last typed.
    Optional,
    /// It starts empty, as the other givens may fix it already.
    Open,
    /// Optional, and out of sight until it is unfolded. It enters the state only once it is typed in.
    Folded(Fold),
    /// It is not offered, but stays if it is there.
    Kept,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fold {
    Margin,
    TubeSurface,
    Construction,
    Properties,
    Films,
    Held,
    RatedFlows,
    Tolerances,
}

impl Fold {
    pub fn label(self) -> &'static str {
        match self {
            Fold::Margin => "Margin",
            Fold::TubeSurface => "Inner surface",
            Fold::Construction => "Clearances, nozzles and methods",
            Fold::Properties => "Mean or local properties",
            Fold::Films => "Give a film yourself",
            Fold::Held => "Dimensions to hold",
            Fold::RatedFlows => "U that follows the flows",
            Fold::Tolerances => "Instrument tolerances",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub key: Key,
    pub need: Need,
}

impl Entry {
    /// Whether the state holds it even while it is empty.
    pub fn is_stored(&self) -> bool {
        matches!(self.need, Need::Asked | Need::Optional | Need::Open)
    }
}

/// In the order in which they are shown.
#[derive(Debug, Default)]
pub(crate) struct Plan(pub Vec<Entry>);

impl Plan {
    pub fn of(shape: &Shape) -> Plan {
        let mut plan = Plan::default();
        plan.add_problem(shape);
        for side in Side::BOTH.into_iter().filter(|&side| shape.scope().has_stream(side)) {
            plan.add_stream(shape, side);
        }
        match shape.scope() {
            Scope::Films => plan.add_films(shape),
            Scope::Choose => plan.add_limits(shape),
            scope if scope.has_exchanger() => plan.add_exchanger(shape),
            _ => {}
        }
        let has_named_fluid = Side::BOTH.into_iter().any(|side| shape.stream(side).fluid().is_some());
        if has_named_fluid && (shape.scope().has_exchanger() || shape.scope() == Scope::Choose) {
            // It goes beside the correlations, where there are any.
            let has_methods = plan.0.iter().any(|entry| entry.need == Need::Folded(Fold::Construction));
            plan.add(Need::Folded(if has_methods { Fold::Construction } else { Fold::Properties }), [Properties]);
        }
        plan
    }

    pub fn need(&self, key: Key) -> Option<Need> {
        self.0.iter().find(|entry| entry.key == key).map(|entry| entry.need)
    }

    /// The first need that is stated for a key holds.
    pub(super) fn add(&mut self, need: Need, keys: impl IntoIterator<Item = Key>) {
        for key in keys {
            if self.need(key).is_none() {
                self.0.push(Entry { key, need });
            }
        }
    }

    fn add_problem(&mut self, shape: &Shape) {
        let stated = shape.plain_keys().map(|key| shape.stated(key));
        let kinds = [shape.hot.kind, shape.cold.kind];
        match shape.scope() {
            Scope::Open => {
                self.add(Need::Open, stated);
                let flowing = Side::BOTH.into_iter().filter(|&side| shape.stream(side).kind == StreamKind::Flowing);
                self.add(Need::Open, flowing.flat_map(|side| [side.keys().outlet, side.keys().change]));
                if kinds.iter().any(|kind| kind.is_batch()) {
                    self.add(Need::Open, [Time]);
                } else if kinds.contains(&StreamKind::Zoned) {
                    self.add(Need::Open, [Duty, Pinch]);
                } else {
                    let flowing = kinds.iter().filter(|&&kind| kind == StreamKind::Flowing).count();
                    self.add(Need::Open, [Duty]);
                    self.add(Need::Open, [Effectiveness, Ntu, Approach].into_iter().filter(|_| flowing > 0));
                    self.add(Need::Open, (flowing == 2).then_some(Cr));
                }
            }
            Scope::Table => {
                // Whatever is not a column is a constant.
                let roles =
                    Side::BOTH.into_iter().flat_map(|side| Role::READINGS.map(|role| shape.stream(side).key(role)));
                self.add(Need::Kept, roles.flatten());
            }
            _ => self.add(Need::Asked, stated),
        }
        if self.need(Cr).is_some() {
            self.add(Need::Kept, [MinSide]);
        }
    }

    fn add_stream(&mut self, shape: &Shape, side: Side) {
        let (stream, keys) = (shape.stream(side), side.keys());
        if !shape.scope().has_fluid(side) || stream.kind == StreamKind::Surroundings {
            return;
        }
        let exchanger = &shape.exchanger;
        let sizes_by_velocity =
            shape.scope().has_exchanger() && exchanger.size == Size::ForVelocity && exchanger.tube_side == side;
        self.add(Need::Asked, stream.key(Role::Saturation));
        self.add(Need::Asked, stream.kind.is_batch().then_some(keys.mass));
        self.add(Need::Asked, sizes_by_velocity.then_some(keys.velocity));
        match (stream.substance, stream.kind) {
            (Substance::Named(fluid), kind) if !kind.changes_phase() => {
                self.add(Need::Asked, [keys.concentration, keys.grade].into_iter().filter(|&key| fluid.uses(key)));
                self.add(Need::Optional, fluid.uses(keys.pressure).then_some(keys.pressure));
            }
            (Substance::Custom, StreamKind::Saturated) => self.add(Need::Asked, [keys.latent_heat]),
            (Substance::Custom, StreamKind::Zoned) => {
                self.add(Need::Asked, [keys.latent_heat, keys.vapour_cp, keys.liquid_cp]);
            }
            (Substance::Custom, _) => {
                self.add(Need::Asked, [keys.cp]);
                if shape.computes_films() && stream.kind != StreamKind::Tank {
                    self.add(Need::Asked, [keys.density, keys.viscosity, keys.conductivity]);
                }
                self.add(
                    if stream.is_by_velocity() || sizes_by_velocity { Need::Asked } else { Need::Kept },
                    [keys.density],
                );
            }
            _ => {}
        }
    }
}
