//! A tube's dimensions, and the film and pressure drop along it.

use std::f64::consts::PI;

use crate::conditions::Flow;
use crate::correlations::duct::{self, Duct};
use crate::correlations::friction::{self, HEADS_PER_PASS, NOZZLE_HEADS};
use crate::correlations::practice::LIQUID_IN_TUBES;
use crate::correlations::transition::LAMINAR_END;
use crate::error::WarningCode;
use crate::hardware::passage::{Outcome, Passage, Section, circle};
use crate::hardware::request::{FilmSource, Request};
use crate::hardware::review::{Review, VelocityAdvice};
use crate::key::Key;
use crate::refusal::{Flaw, HardwareFault, require};
use crate::side::Side;
use crate::solution::{Dimensions, DropParts};
use crate::units::Kind;

/// For the tubes of a bundle or a bank.
pub(in crate::hardware) const BUNDLE_ADVICE: VelocityAdvice = VelocityAdvice {
    key: Key::TubePasses,
    slower: "Use fewer passes or more tubes",
    faster: "Use more passes or fewer tubes",
    usual: Some(LIQUID_IN_TUBES),
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tube {
    /// The stream inside.
    pub side: Side,
    pub outer: f64,
    /// Not needed where the film inside is given.
    pub inner: Option<f64>,
    /// Of one straight heated run. `None` while it is to be found.
    pub length: Option<f64>,
    pub roughness: f64,
    pub nozzle: Option<f64>,
    pub method: TubeMethod,
}

/// The correlation for turbulent flow in a tube or annulus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TubeMethod {
    Gnielinski,
    DittusBoelter,
    SiederTate,
}

impl TubeMethod {
    const ALL: [TubeMethod; 3] = [TubeMethod::Gnielinski, TubeMethod::DittusBoelter, TubeMethod::SiederTate];

    fn id(self) -> &'static str {
        match self {
            TubeMethod::Gnielinski => "gnielinski",
            TubeMethod::DittusBoelter => "dittus-boelter",
            TubeMethod::SiederTate => "sieder-tate",
        }
    }
}

/// The straight runs that a stream makes, one after another.
#[derive(Clone, Copy, Debug)]
pub(in crate::hardware) struct Route {
    /// Passes or legs in one shell.
    pub runs: f64,
    /// K, the velocity heads lost at their ends.
    pub turn_heads: f64,
    pub shells: f64,
    pub nozzle: Option<f64>,
}

impl Tube {
    /// `has_annulus` says that the outer stream flows along the tube too.
    pub(in crate::hardware) fn read(request: &Request, has_annulus: bool) -> Result<Tube, HardwareFault> {
        let (reader, side) = (request.reader, request.tube_side);
        let along = reader.only_if(request.flows[side] || (has_annulus && request.flows[side.other()]));
        let (bore, method) = (reader.number(Key::InnerDiameter), along.choice(Key::TubeMethod));
        // A bore alone is a thin wall, which will do where nothing is computed outside it.
        let thin_wall = bore.filter(|_| request.films[side.other()] == FilmSource::Given);
        Ok(Tube {
            side,
            outer: request.needed(Key::OuterDiameter).or_else(|fault| thin_wall.ok_or(fault))?,
            inner: request.for_film(side, Key::InnerDiameter)?,
            length: reader.number(Key::TubeLength),
            roughness: along.number(Key::Roughness).unwrap_or(0.0),
            nozzle: request.passage(side).number(Key::TubeNozzleDiameter),
            method: TubeMethod::ALL.into_iter().find(|own| method == Some(own.id())).unwrap_or(TubeMethod::Gnielinski),
        })
    }

    /// The same with another length or nozzle. Any other key leaves it as it is.
    pub(in crate::hardware) fn with(self, key: Key, value: f64) -> Tube {
        match key {
            Key::TubeLength => Tube { length: Some(value), ..self },
            Key::TubeNozzleDiameter => Tube { nozzle: Some(value), ..self },
            _ => self,
        }
    }

    /// The bare outer surface of this many runs.
    pub(in crate::hardware) fn area(&self, count: f64) -> Option<f64> {
        Some(PI * self.outer * self.length? * count)
    }

    pub(in crate::hardware) fn bore_area(&self) -> Option<f64> {
        self.inner.map(circle)
    }

    /// The route through the passes of a bundle or bank.
    pub(in crate::hardware) fn passes(&self, passes: u32, shells: u32) -> Route {
        let runs = f64::from(passes);
        Route { runs, turn_heads: HEADS_PER_PASS * runs, shells: f64::from(shells), nozzle: self.nozzle }
    }

    /// The way inside, shared between `side_by_side` tubes.
    pub(in crate::hardware) fn inside(&self, side_by_side: f64, route: Route) -> Option<Channel<'_>> {
        let section = Section { area: side_by_side * self.bore_area()?, diameter: self.inner? };
        Some(Channel { tube: self, length: self.length?, section, annulus_ratio: None, route })
    }

    /// The way between this tube and a pipe round it.
    pub(in crate::hardware) fn annulus(&self, pipe: f64, route: Route) -> Option<Channel<'_>> {
        let section = Section { area: circle(pipe) - circle(self.outer), diameter: pipe - self.outer };
        Some(Channel { tube: self, length: self.length?, section, annulus_ratio: Some(self.outer / pipe), route })
    }

    pub(in crate::hardware) fn check(&self) -> Result<(), Flaw> {
        let Some(inner) = self.inner else { return Ok(()) };
        require(inner <= self.outer, Key::InnerDiameter, self.outer, "less than the outer one, {}")?;
        self.check_roughness(inner / 2.0)
    }

    pub(in crate::hardware) fn check_roughness(&self, most: f64) -> Result<(), Flaw> {
        require(self.roughness < most, Key::Roughness, most, "less than {}, or it would fill the passage")
    }

    pub(in crate::hardware) fn dimensions(&self) -> Dimensions {
        Dimensions {
            tube_side: Some(self.side),
            tube_outer_diameter: Some(self.outer),
            tube_inner_diameter: self.inner,
            tube_length: self.length,
            roughness: Some(self.roughness),
            tube_nozzle_diameter: self.nozzle,
            tube_method: Some(self.method.id()),
            ..Dimensions::default()
        }
    }
}

/// A stream's way along tubes: inside them, or in an annulus.
#[derive(Clone, Copy, Debug)]
pub(in crate::hardware) struct Channel<'a> {
    pub tube: &'a Tube,
    length: f64,
    section: Section,
    /// An annulus's inner diameter over its outer.
    pub annulus_ratio: Option<f64>,
    pub route: Route,
}

impl Channel<'_> {
    /// The whole length enters these, even where the flow is that of one slice.
    pub fn groups(&self, flow: &Flow) -> Duct {
        Duct {
            reynolds: self.section.reynolds(flow),
            prandtl: flow.prandtl(),
            diameter_over_length: self.section.diameter / self.length,
            viscosity_ratio: flow.viscosity_ratio(),
        }
    }

    /// In laminar flow it is Gnielinski's, whatever was chosen.
    pub fn method(&self, reynolds: f64) -> TubeMethod {
        if reynolds > LAMINAR_END { self.tube.method } else { TubeMethod::Gnielinski }
    }

    pub fn passage(&self, flow: &Flow) -> Passage {
        let Channel { tube, section, annulus_ratio, route, .. } = *self;
        let groups = self.groups(flow);
        let side = if annulus_ratio.is_some() { tube.side.other() } else { tube.side };
        let (nusselt, wall_exponent) = match (self.method(groups.reynolds), annulus_ratio) {
            (TubeMethod::Gnielinski, None) => (groups.tube(), duct::GNIELINSKI_WALL_EXPONENT),
            (TubeMethod::Gnielinski, Some(ratio)) => (groups.annulus(ratio), duct::GNIELINSKI_WALL_EXPONENT),
            (TubeMethod::DittusBoelter, _) => (groups.dittus_boelter(side == Side::Cold), 0.0),
            (TubeMethod::SiederTate, _) => (groups.sieder_tate(), duct::SIEDER_TATE_WALL_EXPONENT),
        };
        let shape = annulus_ratio.map_or(1.0, friction::annulus_shape);
        let friction =
            friction::darcy(groups.reynolds, shape, tube.roughness / section.diameter, groups.viscosity_ratio);
        let head = route.shells * flow.head(section.area);
        let drop = DropParts {
            friction: Some(friction * route.runs / groups.diameter_over_length * head),
            turns: (route.turn_heads > 0.0).then_some(route.turn_heads * head),
            nozzles: route.nozzle.map(|bore| route.shells * NOZZLE_HEADS * flow.head(circle(bore))),
            ..DropParts::default()
        };
        let transitions = &[LAMINAR_END, duct::TURBULENT_START];
        Passage::new(flow, section, Outcome { nusselt, wall_exponent, transitions, friction, drop })
    }

    pub fn check_ranges(&self, review: &mut Review) {
        let (groups, side) = (self.groups(&review.passage.flow), review.side);
        let method = self.method(groups.reynolds);
        let (name, least_reynolds, prandtl) = match method {
            TubeMethod::Gnielinski => ("Gnielinski’s method", *duct::REYNOLDS.start(), duct::PRANDTL),
            TubeMethod::DittusBoelter => ("Dittus-Boelter", duct::TURBULENT_START, duct::DITTUS_BOELTER_PRANDTL),
            TubeMethod::SiederTate => ("Sieder-Tate", duct::TURBULENT_START, duct::SIEDER_TATE_PRANDTL),
        };
        review.reynolds(name, least_reynolds..=*duct::REYNOLDS.end());
        let quantity = format!("{} stream’s Prandtl number", side.name());
        review.range(name, side.keys().viscosity, &quantity, groups.prandtl, prandtl, Kind::Number);
        let quantity = format!("{} passage’s diameter over its length", side.name());
        let ratio = groups.diameter_over_length;
        review.range(name, Key::TubeLength, &quantity, ratio, duct::DIAMETER_OVER_LENGTH, Kind::Number);

        let doubt = if groups.reynolds <= LAMINAR_END {
            "laminar. Free convection is left out, so its film may be higher"
        } else if groups.reynolds < duct::TURBULENT_START && method == TubeMethod::Gnielinski {
            "between laminar (2300) and turbulent (10000), where a film is least certain"
        } else {
            return;
        };
        let message =
            format!("At Re {} the {} stream is {doubt}.", review.show(groups.reynolds, Kind::Number), side.name());
        review.warn(WarningCode::Practice, side.keys().flow, message);
    }
}
