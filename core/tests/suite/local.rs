//! Mean and local properties, each zone's own ratios, and the kind of hardware.

use entu_core::{Case, ErrorCode, Givens, WarningCode, solve};
use serde_json::Value as Json;

use crate::calculator::redo;
use crate::support::*;

const GAS_AND_OIL: &str = "mode=design&arrangement=counterflow&hot.fluid=air&hot.flow=1.899&hot.inlet=346.5\
    &cold.fluid=thermal-oil&cold.inlet=30.94";

#[test]
fn the_reference_cases_are_matched_and_can_be_redone_by_hand() {
    for entry in serde_json::from_str::<Vec<Json>>(&reference("local.json")).unwrap() {
        let case = case_from_json(&entry["case"]);
        let Some(expected) = entry["expect"].as_object() else {
            assert_eq!(serde_json::to_value(refused(&case)).unwrap()["code"], entry["refuse"]["code"]);
            continue;
        };
        let expected: Vec<_> = expected.iter().map(|(key, value)| (key.as_str(), value.as_f64().unwrap())).collect();
        let solution = assert_results(&case, &expected, entry["tolerance"].as_f64().unwrap());
        let codes: Vec<Json> = solution.warnings.iter().map(|it| serde_json::to_value(it.code).unwrap()).collect();
        assert!(entry["warns"].as_array().into_iter().flatten().all(|code| codes.contains(code)), "{entry}: {codes:?}");
        redo(&solution, &entry["name"]);
    }
}

#[test]
fn a_cross_inside_is_refused_at_mean_properties_too() {
    let crossed = case(&format!("{GAS_AND_OIL}&hot.outlet=36&cold.outlet=340&properties=mean"));
    assert_eq!(refused(&crossed).code, ErrorCode::Unreachable);
}

#[test]
fn the_mean_answer_gives_way_to_the_local_one_without_a_jump() {
    let local_over_mean = |step: u32| {
        let change = 60.0 + 0.5 * f64::from(step);
        let job = case(GAS_AND_OIL).with("hot.outlet", 346.5 - change).with("cold.outlet", 30.94 + change);
        solved(&job).ua.unwrap() / solved(&job.with("properties", "mean")).ua.unwrap()
    };
    let ratios: Vec<f64> = (0..300).map(local_over_mean).collect();
    assert_eq!(ratios[0], 1.0);
    assert!(ratios[299] > 1.03, "{}", ratios[299]);
    assert!(ratios.windows(2).all(|pair| (0.0..0.002).contains(&(pair[1] - pair[0]))), "{ratios:?}");
}

#[test]
fn a_batch_that_is_cooled_for_longer_is_colder() {
    let entries = serde_json::from_str::<Vec<Json>>(&reference("local.json")).unwrap();
    let cases = entries.iter().map(|entry| &entry["case"]);
    let batches: Vec<_> = cases.filter(|case| case["hot.mass"].is_number() && case["time"].is_number()).collect();
    assert!(!batches.is_empty());
    for batch in batches {
        let mut untimed = batch.clone();
        untimed.as_object_mut().unwrap().remove("time");
        let after = |minutes: u32| {
            solved(&case_from_json(&untimed).with("time", 60.0 * f64::from(minutes))).hot.outlet.unwrap()
        };
        let outlets: Vec<f64> = (1..=12).map(|step| after(5 * step)).collect();
        assert!(outlets.windows(2).all(|pair| pair[1] < pair[0]), "{outlets:?}");
    }
}

#[test]
fn each_zone_has_its_own_ratios() {
    // 20 kW of superheat and 200 kW of latent heat warm 11 kW/K of coolant from 10 °C, to 28.18 and then to 30.
    let condenser = case(
        "mode=design&arrangement=counterflow&hot.phaseChange=true&hot.flow=1&hot.saturation=50&hot.latentHeat=2e5\
        &hot.vapourCp=1000&hot.superheat=20&cold.capacityRate=11000&cold.inlet=10",
    );
    let (cr, between) = (1.0 / 11.0, 10.0 + 200.0 / 11.0);
    let (vapour, condensing): (f64, f64) = (20.0 / (70.0 - between), (between - 10.0) / 40.0);
    let expected = [
        ("zones.0.cr", cr),
        ("zones.0.effectiveness", vapour),
        ("zones.0.ntu", ((1.0 - cr * vapour) / (1.0 - vapour)).ln() / (1.0 - cr)),
        ("zones.1.cr", 0.0),
        ("zones.1.effectiveness", condensing),
        ("zones.1.ntu", -(1.0 - condensing).ln()),
    ];
    assert_results(&condenser, &expected, 1e-9);
}

fn shell(changes: &str) -> Case {
    case(&format!(
        "hot.fluid=water&hot.flow=8&hot.inlet=80&cold.fluid=water&cold.flow=10&cold.inlet=20&tubeSide=cold\
        &tube.outerDiameter=0.01905&tube.innerDiameter=0.01575&tube.length=3&geometry.pitch=0.0238\
        &geometry.shellDiameter=0.3&geometry.baffleSpacing=0.2&{changes}"
    ))
}

#[test]
fn the_kind_of_hardware_is_named_or_follows_the_arrangement() {
    let usual = solved(&shell("arrangement=shell-and-tube&tubePasses=1"));
    assert_eq!(usual.geometry.unwrap().kind, Some("shell-and-tube"));
    // A shell with one tube pass is in counterflow.
    let named = shell("arrangement=counterflow&geometry.kind=shell-and-tube");
    assert_results(&named, &[("duty", usual.duty.unwrap())], 1e-9);
    let error = refused(&shell("arrangement=shell-and-tube&geometry.kind=plate"));
    assert_eq!(error.field.as_deref(), Some("geometry.kind"));
}

#[test]
fn a_solution_without_its_steps_is_otherwise_the_same() {
    let case = shell("arrangement=shell-and-tube&hot.fluid=thermal-oil&hot.inlet=220&cold.flow=1");
    let mut whole = solve(&case).unwrap();
    assert!(!whole.steps.is_empty() && whole.warnings.iter().any(|warning| warning.code == WarningCode::Boiling));
    whole.steps.clear();
    assert_eq!(Givens::read(&case).unwrap().solve_without_steps().unwrap(), whole);
}

#[test]
fn counterflow_has_no_peak_by_local_properties_either() {
    let streams = "arrangement=counterflow&hot.fluid=mineral-oil&hot.grade=46&hot.flow=1&hot.inlet=140\
        &cold.fluid=water&cold.flow=1&cold.inlet=20";
    for ua in [2000, 4000, 8000] {
        let warnings = solved(&case(&format!("{streams}&ua={ua}"))).warnings;
        assert!(warnings.iter().all(|warning| warning.code != WarningCode::PastPeak), "{ua}");
    }
}

#[test]
fn an_inlet_is_found_from_a_pinch_near_its_peak() {
    for (exchanger, key, inlet) in [
        (
            "arrangement=counterflow&hot.fluid=flue-gas&hot.flow=20&cold.fluid=steam&cold.flow=2.6&cold.saturation=230\
            &cold.inlet=105&ua=70000",
            "hot.inlet",
            513.0,
        ),
        (
            "arrangement=shell-and-tube&tubeSide=cold&hot.fluid=ammonia&hot.flow=0.1&hot.saturation=35&hot.inlet=110\
            &hot.vapourU=100&cold.fluid=water&cold.flow=5&u=1000&area=22",
            "cold.inlet",
            25.5,
        ),
    ] {
        let pinch = solved(&case(exchanger).with(key, inlet)).pinch.unwrap();
        assert_results(&case(exchanger).with("pinch", pinch), &[(key, inlet)], 1e-6);
    }
}

#[test]
fn an_outlet_at_saturation_is_not_replaced_in_silence() {
    let oversized = case(
        "arrangement=counterflow&hot.fluid=ammonia&hot.flow=0.1&hot.saturation=35&hot.outlet=35\
        &cold.fluid=water&cold.flow=5&cold.inlet=25&ua=22000",
    );
    let solution = solved(&oversized);
    assert!(solution.hot.outlet < Some(30.0));
    assert!(solution.warnings.iter().any(|warning| warning.field.as_deref() == Some("hot.outlet")));
}

#[test]
fn a_batch_that_has_come_to_the_vapours_outlet_says_so() {
    let tank = "hot.fluid=water&hot.mass=500&hot.inlet=30&cold.fluid=r134a&cold.saturation=2&cold.superheat=5&ua=600";
    let error = refused(&case(&format!("{tank}&time=1e5")));
    assert!(error.field.as_deref() == Some("time") && error.message.contains("comes to 7 °C"), "{error}");
}
