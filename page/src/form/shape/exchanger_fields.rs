//! The exchanger's part of a plan.

use entu_core::Key::{self, *};
use entu_core::{Mode, Side};

use super::exchanger::{Size, Source};
use super::hardware::{Hardware, OF_CROSSFLOW};
use super::outline::Shape;
use super::plan::{Fold, Need, Plan};
use super::problems::Scope;
use super::stream::{StreamKind, Substance};

impl Plan {
    pub(super) fn add_exchanger(&mut self, shape: &Shape) {
        let exchanger = &shape.exchanger;
        let is_measured = shape.mode == Mode::Measured;
        // Where anything may be the unknown, the exchanger may be too.
        let need = if shape.scope() == Scope::Open { Need::Open } else { Need::Asked };
        match exchanger.source {
            Source::Value => self.add(need, [if is_measured { CleanU } else { U }]),
            Source::Ua => self.add(need, [if is_measured { CleanUa } else { Ua }]),
            Source::Films => self.add_films(shape),
            Source::Dimensions => self.add_dimensions(shape),
        }
        if matches!(exchanger.source, Source::Value | Source::Films) {
            self.add_size(shape, need);
        }
        if shape.scope() == Scope::Open && shape.mode == Mode::Performance && exchanger.source != Source::Dimensions {
            self.add(Need::Open, [Ua]);
        }
        for side in Side::BOTH.into_iter().filter(|&side| shape.stream(side).kind == StreamKind::Zoned) {
            if matches!(exchanger.source, Source::Value | Source::Films) && !is_measured {
                self.add(Need::Optional, [side.keys().vapour_u, side.keys().liquid_u]);
            }
        }
        if exchanger.source != Source::Dimensions {
            self.add_rated_flows(shape);
        }
        if is_measured && shape.scope() != Scope::Table {
            self.add(Need::Folded(Fold::Tolerances), [TemperatureTolerance, FlowTolerance]);
        }
        if is_measured
            && (shape.scope() == Scope::Table
                || shape.find.asks.contains(&HotFlow) && shape.find.asks.contains(&ColdFlow))
        {
            self.add(Need::Kept, [DutyFrom]);
        }
    }

    fn add_size(&mut self, shape: &Shape, need: Need) {
        let exchanger = &shape.exchanger;
        let is_design = shape.mode == Mode::Design;
        match exchanger.size {
            Size::Area if is_design => self.add(Need::Folded(Fold::Margin), [AreaMargin]),
            Size::Area => self.add(need, [Area]),
            Size::Tubes => self.add(Need::Asked, [exchanger.diameter, TubeLength, TubeCount]),
            Size::FindCount => self.add(Need::Asked, [exchanger.diameter, TubeLength]),
            Size::FindLength => self.add(Need::Asked, [exchanger.diameter, TubeCount]),
            Size::ForVelocity => self.add(Need::Asked, [InnerDiameter]),
        }
        self.add(Need::Optional, is_design.then_some(AreaMargin));
        self.add(Need::Asked, (shape.hot.is_by_velocity() || shape.cold.is_by_velocity()).then_some(InnerDiameter));
        if exchanger.source == Source::Value && self.need(OuterDiameter).is_some() {
            self.add(Need::Folded(Fold::TubeSurface), [InnerDiameter, AreaBasis]);
        }
    }

    pub(super) fn add_films(&mut self, shape: &Shape) {
        self.add(Need::Asked, [HotFilm, ColdFilm]);
        self.add(Need::Optional, [HotFouling, ColdFouling]);
        if shape.exchanger.has_tube_wall() {
            self.add(Need::Asked, [OuterDiameter, InnerDiameter]);
            self.add(Need::Optional, [Conductivity]);
            self.add(Need::Folded(Fold::TubeSurface), [AreaBasis]);
        } else {
            self.add(Need::Optional, [Thickness, Conductivity]);
        }
    }

    fn add_dimensions(&mut self, shape: &Shape) {
        let exchanger = &shape.exchanger;
        let main =
            exchanger.hardware.map_or(&[OuterDiameter, InnerDiameter, TubeCount, TubeLength][..], Hardware::main);
        let length = exchanger.hardware.map_or(TubeLength, Hardware::length);
        // Baffles count only for a stream that crosses the bundle in one phase.
        let is_saturated_outside = shape.stream(exchanger.tube_side.other()).kind == StreamKind::Saturated;
        let applies = |key: &Key| !(is_saturated_outside && OF_CROSSFLOW.contains(key));
        for key in main.iter().copied().filter(applies) {
            match key {
                _ if key == length && exchanger.size != Size::Tubes => {}
                PipeDiameter if !computes_film(shape, exchanger.tube_side.other()) => {}
                TubeCount | Layout if exchanger.hardware == Some(Hardware::ShellAndTube) => {
                    self.add(Need::Optional, [key]);
                }
                _ => self.add(Need::Asked, [key]),
            }
        }
        self.add(Need::Asked, [Conductivity]);
        self.add(Need::Kept, [GeometryKind]);
        self.add_films_not_computed(shape);
        self.add(Need::Optional, [HotFouling, ColdFouling].into_iter().filter(|_| shape.mode != Mode::Measured));
        self.add(Need::Optional, (shape.mode == Mode::Design).then_some(AreaMargin));
        let rare = Need::Folded(Fold::Construction);
        self.add(rare, exchanger.hardware.map_or(&[TubeMethod][..], Hardware::rare).iter().copied().filter(applies));
        self.add(rare, (shape.hot.kind.changes_phase() && computes_film(shape, Side::Hot)).then_some(TubesHigh));
        for side in Side::BOTH.into_iter().filter(|&side| shape.stream(side).kind == StreamKind::Flowing) {
            self.add(rare, [side.keys().wall_viscosity]);
            self.add(Need::Kept, [side.keys().allowed_drop]);
        }
        self.add(Need::Folded(Fold::Films), [HotFilm, ColdFilm]);
    }

    fn add_films_not_computed(&mut self, shape: &Shape) {
        let sides = Side::BOTH.into_iter().filter(|&side| !computes_film(shape, side));
        self.add(Need::Asked, sides.map(|side| side.keys().film));
    }

    /// What a search for designs must keep to.
    pub(super) fn add_limits(&mut self, shape: &Shape) {
        let flowing = Side::BOTH.into_iter().filter(|&side| shape.stream(side).kind == StreamKind::Flowing);
        self.add(Need::Asked, flowing.map(|side| side.keys().allowed_drop));
        self.add_films_not_computed(shape);
        self.add(Need::Optional, [HotFouling, ColdFouling, AreaMargin, MaxLength]);
        self.add(Need::Asked, [Conductivity]);
        self.add(Need::Folded(Fold::Held), shape.exchanger.hardware.into_iter().flat_map(Hardware::keys));
    }

    fn add_rated_flows(&mut self, shape: &Shape) {
        let is_rated = |side: &Side| {
            let stream = shape.stream(*side);
            matches!(stream.kind, StreamKind::Flowing | StreamKind::Pumped)
                && stream.substance != Substance::ByCapacityRate
        };
        let rated: Vec<Key> = Side::BOTH.into_iter().filter(is_rated).map(|side| side.keys().rated_flow).collect();
        if !rated.is_empty() {
            let share = (shape.exchanger.source != Source::Films).then_some(HotShare);
            self.add(Need::Folded(Fold::RatedFlows), rated.into_iter().chain([FlowExponent]).chain(share));
        }
    }
}

/// Of the films that are not of one flowing phase, only that of a named vapour condensing on a bundle is computed.
fn computes_film(shape: &Shape, side: Side) -> bool {
    let (stream, exchanger) = (shape.stream(side), &shape.exchanger);
    let is_in_tubes = side == exchanger.tube_side && shape.scope() != Scope::Choose;
    match stream.kind {
        StreamKind::Flowing | StreamKind::Pumped => exchanger.hardware.is_some() || is_in_tubes,
        StreamKind::Saturated | StreamKind::Zoned => {
            let is_on_bundle = exchanger.hardware == Some(Hardware::ShellAndTube) && !is_in_tubes;
            side == Side::Hot && is_on_bundle && stream.fluid().is_some()
        }
        StreamKind::Tank | StreamKind::Surroundings => false,
    }
}
