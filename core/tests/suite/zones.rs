//! Streams under pressure, and exchangers with zones. Expected values are worked by hand, zone by zone.

use entu_core::{Analysis, Case, ErrorCode, Regime, Solution, WarningCode};
use fastrand::Rng;

use crate::cases::warning_codes;
use crate::support::*;

/// 20, 200 and 20 kW in its three zones. With 12 kW/K of coolant from 10 °C, that rises by 20 K.
const CONDENSER: &str = "arrangement=counterflow&hot.phaseChange=true&hot.flow=1&hot.saturation=50&hot.latentHeat=200000\
    &hot.vapourCp=1000&hot.liquidCp=2000&hot.inlet=70&hot.outlet=40&cold.flow=3&cold.cp=4000&cold.inlet=10";

fn condenser(changes: &str) -> Case {
    case(&format!("{CONDENSER}&{changes}"))
}

fn zone_ua(duty: f64, first: f64, second: f64) -> f64 {
    duty * (first / second).ln() / (first - second)
}

fn condensers_ua() -> f64 {
    let [a, b, c, d] = [70.0 - 30.0, 50.0 - 85.0 / 3.0, 50.0 - 35.0 / 3.0, 40.0 - 10.0];
    zone_ua(2e4, a, b) + zone_ua(2e5, b, c) + zone_ua(2e4, c, d)
}

#[test]
fn effectiveness_is_the_duty_over_that_at_which_counterflow_pinches() {
    // The vapour's 20 kW, and then the liquid down to 10 °C, come to 300 kW; the coolant could take 500 by the dew point.
    assert_results(&condenser(""), &[("ua", condensers_ua()), ("maxDuty", 3e5), ("effectiveness", 0.8)], 1e-12);
    // Half the coolant reaches the dew point with 240 kW, and then takes the vapour's 20.
    assert_results(&condenser("cold.flow=1.5"), &[("maxDuty", 2.6e5), ("pinch", 10.0 / 3.0)], 1e-12);
}

#[test]
fn any_one_quantity_comes_back_from_the_size() {
    let ua = format!("ua={}", condensers_ua());
    for (hidden, key, value) in [
        ("hot.outlet=", "hot.subcooling", 10.0),
        ("hot.flow=", "hot.flow", 1.0),
        ("cold.flow=", "cold.flow", 3.0),
        ("cold.inlet=", "cold.inlet", 10.0),
        ("hot.flow=&cold.flow=&cold.outlet=30", "cold.flow", 3.0),
        ("hot.saturation=&hot.inlet=&hot.outlet=&hot.superheat=20&hot.subcooling=10", "hot.saturation", 50.0),
    ] {
        assert_results(&condenser(&format!("{ua}&{hidden}")), &[(key, value)], 1e-9);
    }
    assert_eq!(refused(&condenser("ua=5000")).code, ErrorCode::Conflict);
}

#[test]
fn an_exchanger_far_too_large_still_balances() {
    assert_results(&condenser("hot.outlet=&ua=1e7"), &[("hot.outlet", 10.0), ("duty", 3e5), ("ua", 1e7)], 1e-9);
}

#[test]
fn saturated_vapour_with_its_flow_and_the_size_given_leaves_as_it_will() {
    // 12 kW/K of coolant and UA of 12 kW/K ln 1.25 pass a fifth of 480 kW.
    let short = condenser(&format!("hot.inlet=&hot.outlet=&ua={}", 12_000.0 * 1.25f64.ln()));
    assert_results(&short, &[("duty", 96_000.0), ("hot.outletQuality", 0.52)], 1e-9);
    let error = refused(&condenser("hot.inlet=&hot.outlet=&hot.liquidCp=&ua=1e5"));
    assert_eq!((error.code, error.field.as_deref()), (ErrorCode::Missing, Some("hot.liquidCp")));
}

#[test]
fn both_streams_may_have_zones() {
    let boiler = "cold.cp=&cold.flow=&cold.phaseChange=true&cold.saturation=20&cold.latentHeat=100000&cold.liquidCp=1000\
                  &cold.vapourCp=2000&cold.outlet=25";
    // 120 kJ for each kg makes 2 kg/s. It is superheated over the first 20 kW, and preheated over the last.
    let ua = zone_ua(2e4, 45.0, 30.0) + 2e5 / 30.0 + 2e4 / 30.0;
    let solution = assert_results(&condenser(boiler), &[("cold.flow", 2.0), ("ua", ua)], 1e-9);
    let regimes: Vec<_> = solution.zones.unwrap().iter().map(|zone| zone.cold.regime.unwrap()).collect();
    assert_eq!(regimes, [Regime::Vapour, Regime::TwoPhase, Regime::Liquid]);
}

#[test]
fn a_cross_inside_is_refused_and_can_be_drawn() {
    let analysis = Analysis::of(&condenser("cold.flow=1.25"));
    assert_eq!(analysis.errors()[0].code, ErrorCode::Unreachable);
    let differences: Vec<f64> = analysis.heat_curve().unwrap().iter().map(|point| point.difference().round()).collect();
    assert_eq!(differences, [12.0, -4.0, 36.0, 30.0]);
}

#[test]
fn readings_give_ua_fouling_and_imbalance() {
    let readings = condenser(&format!("mode=measured&cold.outlet=30&area=10&cleanU={}", condensers_ua() / 5.0));
    let solution =
        assert_results(&readings, &[("ua", condensers_ua()), ("cleanliness", 0.5), ("imbalance", 0.0)], 1e-9);
    assert!(solution.predicted.unwrap().duty > solution.duty);
    assert_results(
        &readings.with("cold.flow", 3.3),
        &[("duty", 252_000.0), ("hot.flow", 1.0), ("cold.duty", 264_000.0)],
        1e-9,
    );
}

#[test]
fn what_is_assumed_of_zones_is_said() {
    let said = |changes: &str, words: &str| {
        solved(&condenser(changes)).warnings.iter().any(|warning| warning.message.contains(words))
    };
    assert!(said("u=1000", "One U") && said("", "One U") && said("u=1000&hot.vapourU=100", "One U"));
    assert!(!said("u=1000&hot.vapourU=100&hot.liquidU=400", "One U"));
    assert!(said("arrangement=shell-and-tube", "in series") && !said("", "in series"));
    let in_a_shell = solved(&condenser("arrangement=shell-and-tube"));
    assert!(in_a_shell.ua.unwrap() > condensers_ua() && in_a_shell.zones.unwrap()[1].f == Some(1.0));
}

#[test]
fn sizing_then_rating_closes_for_named_fluids() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..150 {
        let fluid = rng.choice(["steam", "r134a", "r410a", "r32", "r1234yf", "r22", "propane", "ammonia"]).unwrap();
        let arrangement = rng.choice(["counterflow", "parallel", "shell-and-tube", "crossflow-unmixed"]).unwrap();
        let (superheat, beyond) = (30.0 * rng.f64(), 1.0 + 5.0 * rng.f64());
        let (streams, outlet) = match rng.bool() {
            true => (
                format!(
                    "hot.fluid={fluid}&hot.flow=0.1&hot.saturation=50&hot.superheat={superheat}&cold.fluid=water&cold.flow=9&cold.inlet=15"
                ),
                "hot.subcooling",
            ),
            false => (
                format!(
                    "cold.fluid={fluid}&cold.flow=0.1&cold.saturation=5&cold.inletQuality=0.2&hot.fluid=water&hot.flow=9&hot.inlet=30"
                ),
                "cold.superheat",
            ),
        };
        let job = case(&format!("arrangement={arrangement}&{streams}&u=1500&hot.vapourU=200"));
        let sized: Solution = solved(&job.clone().with(outlet, beyond));
        assert_results(&job.with("area", sized.area.unwrap()), &[(outlet, beyond)], 1e-6);
    }
}

#[test]
fn pressure_sets_where_water_boils_and_a_fluid_keeps_to_its_range() {
    let water = |changes: &str| warning_codes(&opening_with(&format!("hot.cp=&hot.fluid=water&{changes}")));
    assert_eq!(water("hot.inlet=140&hot.pressure=5e5"), []);
    assert_eq!(water("hot.inlet=80&hot.pressure=3e4"), [WarningCode::Boiling]);
    for (changes, field, words) in [
        ("hot.fluid=r410a&hot.pressure=60 bara&hot.inlet=&hot.flow=", "hot.pressure", "critical pressure"),
        ("hot.fluid=carbon-dioxide&hot.pressure=80 bara", "hot.pressure", "from 0.01 bar(a) to 13 bar(a)"),
        ("hot.fluid=ethylene-glycol", "hot.concentration", "Enter"),
        ("hot.fluid=r134a&hot.saturation=40&hot.inlet=400", "hot.inlet", "is known"),
        ("hot.fluid=water&hot.flow=100 Nm3/h", "hot.fluid", "Choose a gas"),
    ] {
        let error = refused(&opening_with(&format!("hot.cp=&{changes}")));
        assert!(error.field.as_deref() == Some(field) && error.message.contains(words), "{error}");
    }
}

#[test]
fn air_cooled_to_where_humidity_would_condense_is_warned_of() {
    let is_warned = |changes: &str| {
        warning_codes(&opening_with(&format!("mode=design&area=&hot.cp=&hot.fluid=air&hot.flow=0.3&{changes}")))
            .contains(&WarningCode::Humidity)
    };
    assert!(is_warned("hot.inlet=27&hot.outlet=13&cold.inlet=7"));
    assert!(is_warned("hot.inlet=140&hot.outlet=40&cold.inlet=25&hot.pressure=7 barg"));
    assert!(!is_warned("hot.inlet=140&hot.outlet=40&cold.inlet=25"));
}

#[test]
fn an_approach_that_every_small_flow_has_gives_the_largest_of_them() {
    // The liquid leaves 30 K above the coolant's inlet. The other end is as close once the coolant reaches 40 °C.
    let edge = condenser("hot.flow=&hot.outlet=40&approach=30");
    let solution = assert_results(&edge, &[("cold.outlet", 40.0), ("duty", 360_000.0)], 1e-6);
    assert!(solution.warnings.iter().any(|warning| warning.code == WarningCode::SecondSolution));
}
