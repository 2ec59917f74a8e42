//! The one list of results. An export has its rows in this order, so new ones go at the end of their part.

use std::sync::LazyLock;

use entu_core::Side;
use entu_core::units::Kind;

use super::output::Place::{Line, More, Shares};
use super::output::{Output, Place, output};

/// A difference is shown as none if it is so small a share of what it compares. No instrument resolves that: it comes
/// from readings that were computed and then rounded.
pub(crate) const FAINT: f64 = 1e-5;

fn unless_faint(difference: f64, share: f64) -> Option<f64> {
    Some(if share.abs() < FAINT { 0.0 } else { difference })
}

#[rustfmt::skip]
const THERMAL: &[Output] = &[
    output("effectiveness", "Effectiveness ε", Kind::Share, Line, |s| s.effectiveness),
    output("duty", "Heat duty", Kind::Power, Line, |s| s.duty),
    output("hot.outlet", "Hot outlet", Kind::Temperature, Line, |s| s.hot.outlet),
    output("cold.outlet", "Cold outlet", Kind::Temperature, Line, |s| s.cold.outlet),
    output("ntu", "NTU", Kind::Number, Line, |s| s.ntu),
    output("cr", "Cr", Kind::Number, Line, |s| s.cr),
    output("maxDuty", "Maximum duty", Kind::Power, Line, |s| s.max_duty),
    output("lmtd", "LMTD", Kind::TemperatureDifference, Line, |s| s.lmtd),
    output("f", "F", Kind::Number, Line, |s| s.f),
    output("approach", "Approach", Kind::TemperatureDifference, Line, |s| s.approach),
    output("ua", "UA", Kind::Conductance, Line, |s| s.ua),
    output("u", "U", Kind::Coefficient, Line, |s| s.u),
    output("cleanU", "Clean U", Kind::Coefficient, Line, |s| s.clean_u),
    output("area", "Area", Kind::Area, Line, |s| s.area),
    output("areaWithMargin", "Area with margin", Kind::Area, Line, |s| s.area_with_margin),
    output("tube.count", "Tubes in all", Kind::Number, Line, |s| s.tube.as_ref()?.count).whole(),
    output("tube.length", "Tube length", Kind::Length, Line, |s| s.tube.as_ref()?.length),
    output("hot.duty", "Hot duty", Kind::Power, Line, |s| s.hot.duty),
    output("cold.duty", "Cold duty", Kind::Power, Line, |s| s.cold.duty),
    output("imbalance", "Imbalance", Kind::Share, Line, |s| unless_faint(s.imbalance?, s.imbalance?)),
    output("fouling", "Fouling", Kind::Resistance, Line, |s| unless_faint(s.fouling?, s.fouling? * s.u?)),
    output("cleanliness", "Cleanliness", Kind::Share, Line, |s| s.cleanliness),
    output("predicted.duty", "Duty if clean", Kind::Power, Line, |s| s.predicted.as_ref()?.duty),
    output("predicted.effectiveness", "ε if clean", Kind::Share, Line, |s| s.predicted.as_ref()?.effectiveness),
    output("uncertainty.duty", "Duty ±", Kind::Power, Line, |s| s.uncertainty.as_ref()?.duty),
    output("uncertainty.ua", "UA ±", Kind::Conductance, Line, |s| s.uncertainty.as_ref()?.ua),
    output("uncertainty.u", "U ±", Kind::Coefficient, Line, |s| s.uncertainty.as_ref()?.u),
    output("uncertainty.fouling", "Fouling ±", Kind::Resistance, Line, |s| s.uncertainty.as_ref()?.fouling),
    output("hot.flow", "Hot flow", Kind::MassFlow, Line, |s| s.hot.flow),
    output("cold.flow", "Cold flow", Kind::MassFlow, Line, |s| s.cold.flow),
    output("hot.cp", "Hot mean cp", Kind::SpecificHeat, Line, |s| s.hot.cp),
    output("cold.cp", "Cold mean cp", Kind::SpecificHeat, Line, |s| s.cold.cp),
    output("hot.capacityRate", "Hot capacity rate", Kind::Conductance, More, |s| s.hot.capacity_rate),
    output("cold.capacityRate", "Cold capacity rate", Kind::Conductance, More, |s| s.cold.capacity_rate),
    output("hot.inlet", "Hot inlet", Kind::Temperature, Line, |s| s.hot.inlet),
    output("cold.inlet", "Cold inlet", Kind::Temperature, Line, |s| s.cold.inlet),
    output("hot.pressure", "Hot pressure", Kind::Pressure, Line, |s| s.hot.pressure),
    output("cold.pressure", "Cold pressure", Kind::Pressure, Line, |s| s.cold.pressure),
    output("hot.latentHeat", "Hot latent heat", Kind::LatentHeat, Line, |s| s.hot.latent_heat),
    output("cold.latentHeat", "Cold latent heat", Kind::LatentHeat, Line, |s| s.cold.latent_heat),
    output("hot.density", "Hot density", Kind::Density, More, |s| s.hot.density),
    output("cold.density", "Cold density", Kind::Density, More, |s| s.cold.density),
    output("deltaT1", "ΔT at the hot inlet", Kind::TemperatureDifference, More, |s| s.delta_t1),
    output("deltaT2", "ΔT at the hot outlet", Kind::TemperatureDifference, More, |s| s.delta_t2),
    output("p", "P", Kind::Number, More, |s| s.p),
    output("r", "R", Kind::Number, More, |s| s.r),
    output("shares.hotFilm", "Hot film", Kind::Share, Shares, |s| s.shares.as_ref()?.hot_film),
    output("shares.hotFouling", "Hot fouling", Kind::Share, Shares, |s| s.shares.as_ref()?.hot_fouling),
    output("shares.wall", "Wall", Kind::Share, Shares, |s| s.shares.as_ref()?.wall),
    output("shares.coldFouling", "Cold fouling", Kind::Share, Shares, |s| s.shares.as_ref()?.cold_fouling),
    output("shares.coldFilm", "Cold film", Kind::Share, Shares, |s| s.shares.as_ref()?.cold_film),
    output("pinch", "Pinch", Kind::TemperatureDifference, Line, |s| s.pinch),
    output("time", "Time", Kind::Time, Line, |s| s.time),
    output("heat", "Heat passed", Kind::Energy, Line, |s| s.heat),
    output("tube.perPass", "Tubes in a pass", Kind::Number, Line, |s| s.tube.as_ref()?.per_pass).whole(),
    output("tube.roundedCount", "Tubes for equal passes", Kind::Number, Line, |s| s.tube.as_ref()?.rounded_count).whole(),
];

#[rustfmt::skip]
const HARDWARE: &[Output] = &[
    output("availableArea", "Area available", Kind::Area, Line, |s| s.available_area),
    output("excessArea", "Excess area", Kind::Share, Line, |s| s.excess_area),
    output("allowableFouling", "Allowable fouling", Kind::Resistance, Line, |s| s.allowable_fouling),
    output("geometry.plateLength", "Plate length", Kind::Length, Line, |s| s.geometry.as_ref()?.plate_length),
    output("geometry.enlargement", "Enlargement factor", Kind::Number, More, |s| s.geometry.as_ref()?.enlargement),
    output("geometry.baffleCount", "Baffle count", Kind::Number, More, |s| s.geometry.as_ref()?.baffle_count).whole(),
    output("geometry.inletSpacing", "Inlet spacing", Kind::Diameter, More, |s| s.geometry.as_ref()?.inlet_spacing),
    output("geometry.outletSpacing", "Outlet spacing", Kind::Diameter, More, |s| s.geometry.as_ref()?.outlet_spacing),
    output("geometry.bundleClearance", "Bundle clearance", Kind::Diameter, More, |s| s.geometry.as_ref()?.bundle_clearance),
    output("geometry.baffleClearance", "Baffle clearance", Kind::Diameter, More, |s| s.geometry.as_ref()?.baffle_clearance),
    output("geometry.holeClearance", "Hole clearance", Kind::Diameter, More, |s| s.geometry.as_ref()?.hole_clearance),
    output("geometry.tubesHigh", "Tubes in a column", Kind::Number, More, |s| s.geometry.as_ref()?.tubes_high),
];

macro_rules! of_stream {
    ($stream:ident, $name:literal, $side:expr) => {
        of_stream!($stream, $name, $side,
            "change", "temperature change", TemperatureDifference, More, change;
            "mass", "batch", Mass, Line, mass;
            "saturation", "saturation", Temperature, Line, saturation;
            "superheat", "superheat", TemperatureDifference, Line, superheat;
            "subcooling", "subcooling", TemperatureDifference, Line, subcooling;
            "inletQuality", "inlet quality", Number, Line, inlet_quality;
            "outletQuality", "outlet quality", Number, Line, outlet_quality;
            "viscosity", "viscosity", Viscosity, More, viscosity;
            "wallViscosity", "viscosity at the wall", Viscosity, More, wall_viscosity;
            "conductivity", "conductivity", Conductivity, More, conductivity;
            "prandtl", "Prandtl number", Number, More, prandtl;
            "film", "film coefficient", Coefficient, Place::passage($side), film;
            "velocity", "velocity", Velocity, Place::passage($side), velocity;
            "reynolds", "Reynolds number", Number, Place::passage($side), reynolds;
            "pumpingPower", "pumping power", Power, Place::passage($side), pumping_power;
            "pressureDrop", "pressure drop", PressureDrop, Place::passage($side), pressure_drop;
            parts friction "by friction", turns "in turns", crossflow "across the bundle", windows "in the windows",
            ends "at the ends", nozzles "in nozzles or ports"
        )
    };
    (
        $stream:ident, $name:literal, $side:expr,
        $($key:literal, $label:literal, $kind:ident, $place:expr, $field:ident;)*
        parts $($part:ident $part_label:literal),*
    ) => {
        &[
            $(output(concat!(stringify!($stream), ".", $key), concat!($name, " ", $label), Kind::$kind, $place, |s| s.$stream.$field),)*
            $(output(
                concat!(stringify!($stream), ".drops.", stringify!($part)),
                concat!($name, " drop ", $part_label),
                Kind::PressureDrop,
                Place::passage($side),
                |s| s.$stream.drops.as_ref()?.$part,
            )
            .part_of(concat!(stringify!($stream), ".pressureDrop"), $part_label),)*
        ]
    };
}

const STREAMS: [&[Output]; 2] = [of_stream!(hot, "Hot", Side::Hot), of_stream!(cold, "Cold", Side::Cold)];

macro_rules! of_zone {
    ($index:literal, $name:literal) => {
        of_zone!($index, $name,
            "duty", "Duty", Power, "duty", duty;
            "area", "Area", Area, "area", area;
            "u", "U", Coefficient, "u", u;
            "ua", "UA", Conductance, "ua", ua;
            "lmtd", "LMTD", TemperatureDifference, "lmtd", lmtd;
            "f", "F", Number, "f", f;
            "effectiveness", "ε", Number, "effectiveness", effectiveness;
            "ntu", "NTU", Number, "ntu", ntu;
            "cr", "Cr", Number, "cr", cr;
            "hot.inlet", "Hot inlet", Temperature, "hot.inlet", hot.inlet;
            "hot.outlet", "Hot outlet", Temperature, "hot.inlet", hot.outlet;
            "cold.inlet", "Cold inlet", Temperature, "cold.inlet", cold.inlet;
            "cold.outlet", "Cold outlet", Temperature, "cold.inlet", cold.outlet;
            "hot.film", "Hot film", Coefficient, "hot.film", hot.film;
            "cold.film", "Cold film", Coefficient, "cold.film", cold.film;
        )
    };
    ($index:literal, $name:literal, $($key:literal, $label:literal, $kind:ident, $whole:literal, $($field:ident).+;)*) => {
        &[$(
            output(concat!("zones.", $index, ".", $key), concat!($label, ", ", $name), Kind::$kind, Place::Zones, |s| {
                s.zones.as_ref()?.get($index)?.$($field).+
            })
            .part_of($whole, $label),
        )*]
    };
}

/// Each stream changes regime twice at most, which makes five zones.
pub(crate) const ZONES: [&[Output]; 5] =
    [of_zone!(0, "zone 1"), of_zone!(1, "zone 2"), of_zone!(2, "zone 3"), of_zone!(3, "zone 4"), of_zone!(4, "zone 5")];

pub(crate) static OUTPUTS: LazyLock<Vec<Output>> =
    LazyLock::new(|| [THERMAL, HARDWARE].into_iter().chain(STREAMS).chain(ZONES).flatten().copied().collect());

impl Output {
    pub fn named(key: &str) -> Option<&'static Output> {
        OUTPUTS.iter().find(|output| output.key == key)
    }
}
