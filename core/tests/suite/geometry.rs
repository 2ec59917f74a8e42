//! Exchangers rated from their dimensions.
//!
//! `geometry.json` is from an independent implementation in Python. `published.json` has worked examples from the
//! literature: each `published` figure beside the `rating` that the same implementation gives.

use entu_core::{Case, ErrorCode, Key, Solution, WarningCode, solve};
use fastrand::Rng;
use serde_json::Value as Json;

use crate::calculator::redo;
use crate::support::*;

const STREAMS: &str = "hot.flow=12&hot.inlet=120&hot.cp=2300&hot.density=800&hot.viscosity=0.001&hot.conductivity=0.13\
    &cold.flow=25&cold.inlet=20&cold.cp=4180&cold.density=995&cold.viscosity=0.0008&cold.conductivity=0.61";
const TUBES: &str = "tubeSide=cold&tube.outerDiameter=0.02&tube.innerDiameter=0.016&tube.length=4";
const SHELL: &str =
    "arrangement=shell-and-tube&geometry.shellDiameter=0.4&geometry.pitch=0.025&geometry.baffleSpacing=0.25";
const PIPE: &str = "arrangement=counterflow&geometry.pipeDiameter=0.035&hot.flow=0.8&cold.flow=0.3";
const BANK: &str = "arrangement=tube-bank&rows=4&tubePasses=2&tube.count=160&geometry.finDiameter=0.045\
    &geometry.finThickness=0.0004&geometry.finPitch=0.0025&geometry.finConductivity=200&geometry.transversePitch=0.05\
    &geometry.longitudinalPitch=0.044&hot.flow=40&hot.cp=1010&hot.density=1&hot.viscosity=2e-5&hot.conductivity=0.03";
const PLATES: &str = "arrangement=plate&geometry.plateCount=81&geometry.plateLength=1&geometry.plateWidth=0.4\
    &geometry.channelGap=0.003&geometry.chevronAngle=45&geometry.enlargement=1.17";

fn sample(kind: &str, changes: &str) -> Case {
    case(&format!("{STREAMS}&{}&{kind}&{changes}", if kind == PLATES { "" } else { TUBES }))
}

fn entries(name: &str) -> Vec<Json> {
    serde_json::from_str(&reference(name)).unwrap()
}

/// The reference cases that rate an exchanger.
fn ratings() -> Vec<Json> {
    let mut entries = entries("geometry.json");
    entries.retain(|entry| entry["expect"]["duty"].is_number());
    entries.into_iter().map(|entry| entry["case"].clone()).collect()
}

#[test]
fn the_reference_cases_are_matched_and_can_be_redone_by_hand() {
    for entry in entries("geometry.json") {
        let expected = entry["expect"].as_object().unwrap();
        let expected: Vec<_> = expected.iter().map(|(key, value)| (key.as_str(), value.as_f64().unwrap())).collect();
        for units in ["si", "us"] {
            let case = case_from_json(&entry["case"]).with("units", units).with("properties", "mean");
            redo(&assert_results(&case, &expected, entry["tolerance"].as_f64().unwrap()), &entry["name"]);
        }
    }
}

/// The last value that the steps give a symbol.
fn in_steps(solution: &Solution, symbol: &str) -> Option<f64> {
    let mut lines = solution.steps.iter().flat_map(|step| step.text.lines());
    let line = lines.rfind(|line| line.starts_with(&format!("{symbol} = ")))?;
    line.rsplit(" = ").next()?.split(' ').next()?.parse().ok()
}

#[test]
fn the_published_examples_are_met_as_closely_as_the_manual_says() {
    let mut compared = 0;
    for example in entries("published.json") {
        let case = case_from_json(&example["case"]);
        let solution = solved(&case);
        let by_kern = || solved(&case.clone().with("geometry.shellMethod", "kern"));
        for figure in example["results"].as_array().unwrap() {
            let quantity = figure["quantity"].as_str().unwrap();
            let (stream, name) = quantity.split_once('.').unwrap_or(("", quantity));
            let part = |part: &str| result(&solution, &format!("{stream}.drops.{part}"));
            let found = match name {
                "kernFilm" => result(&by_kern(), &format!("{stream}.film")),
                "kernDrop" => result(&by_kern(), &format!("{stream}.pressureDrop")),
                "frictionDrop" => part("friction"),
                "crossflowDrop" => part("crossflow"),
                "windowDrop" => part("windows"),
                "endDrop" => part("ends"),
                "crossflowArea" => in_steps(&solution, "S_m"),
                "windowArea" => in_steps(&solution, "S_w"),
                "finEfficiency" => in_steps(&solution, "η"),
                "jc" | "jl" | "jb" | "rl" | "rb" => {
                    in_steps(&solution, &format!("{}_{}", name[..1].to_uppercase(), &name[1..]))
                }
                _ => result(&solution, quantity),
            };
            let Some(found) = found else { continue };
            assert_close(found, figure["rating"].as_f64().unwrap(), 1e-4, (&example["id"], quantity));
            compared += 1;
        }
    }
    assert_eq!(compared, 69, "all but the figures that the books give in their own terms");
}

#[test]
fn sizing_for_a_duty_and_then_rating_gives_that_duty() {
    for rating in ratings() {
        let length_key = if rating["arrangement"] == "plate" { "geometry.plateLength" } else { "tube.length" };
        let rated = solved(&case_from_json(&rating));
        let job = case_from_json(&rating).with(length_key, "").with("mode", "design").with("duty", rated.duty.unwrap());
        let length = result(&solved(&job), length_key).unwrap();
        // Where the film steps, a second length may give the same duty.
        let again = solved(&case_from_json(&rating).with(length_key, length));
        assert_close(again.duty.unwrap(), rated.duty.unwrap(), 1e-7, &rating);
    }
}

#[test]
fn hostile_dimensions_give_a_finite_answer_or_a_refusal_at_a_field() {
    let mut rng = Rng::with_seed(15);
    let ratings = ratings();
    let is_dimension = |key: &&Key| ["geometry.", "tube."].iter().any(|group| key.name().starts_with(group));
    let dimensions: Vec<&str> = Key::ALL.iter().filter(is_dimension).map(|key| key.name()).collect();
    let mut answered = 0;
    for _ in 0..3000 {
        let rating = rng.choice(&ratings).unwrap();
        let given: Vec<&String> = rating.as_object().unwrap().keys().filter(|key| rating[key].is_number()).collect();
        let mut case = case_from_json(rating);
        for _ in 0..rng.usize(1..4) {
            let key = if rng.bool() { rng.choice(&given).unwrap().as_str() } else { rng.choice(&dimensions).unwrap() };
            let value = rating[key].as_f64().unwrap_or(0.01) * log_uniform(&mut rng, 1e-3, 1e3).powi(rng.i32(1..5));
            case = case.with(key, if rng.bool() { value } else { value.ceil() });
        }
        match solve(&case) {
            Ok(solution) => {
                check_invariants(&solution, &case);
                assert!(
                    [&solution.hot, &solution.cold]
                        .iter()
                        .all(|stream| stream.pressure_drop.is_none_or(|drop| drop >= 0.0))
                );
                answered += 1;
            }
            Err(error) => assert!(error.field.is_some() && !error.message.contains("beyond any"), "{error}: {case:?}"),
        }
    }
    assert!(answered > 500, "{answered}");
}

#[test]
fn impossible_hardware_is_refused_at_its_field_with_the_limit() {
    for (kind, change, limit) in [
        (SHELL, "tube.innerDiameter=0.021", "20 mm"),
        (SHELL, "geometry.roughness=0.01", "8 mm"),
        (SHELL, "geometry.pitch=0.02", "20 mm"),
        (SHELL, "geometry.shellDiameter=0.05", "at least"),
        (SHELL, "tube.count=400", "at most 221"),
        (SHELL, "tube.count=1", "at least 2"),
        (SHELL, "geometry.baffleCut=0.5", "50 %"),
        (SHELL, "geometry.baffleSpacing=250", "4 m"),
        (SHELL, "geometry.baffleCount=17", "at most 16"),
        (SHELL, "geometry.inletSpacing=5", "4000 mm"),
        (SHELL, "geometry.holeClearance=0.006", "5 mm"),
        (SHELL, "geometry.baffleClearance=0.05", "34 mm"),
        (PIPE, "geometry.pipeDiameter=0.02", "20 mm"),
        (PIPE, "tube.count=5", "one tube"),
        (PLATES, "geometry.plateCount=2", "at least 3"),
        (PLATES, "geometry.chevronAngle=90", "90°"),
        (PLATES, "geometry.enlargement=0.9", "at least 1"),
        (PLATES, "geometry.portDiameter=0.5", "400 mm"),
        (BANK, "geometry.finDiameter=0.02", "20 mm"),
        (BANK, "geometry.finPitch=0.0004", "0.4 mm"),
        (BANK, "geometry.transversePitch=0.04", "45 mm"),
        (BANK, "geometry.longitudinalPitch=0.03", "37.4"),
        (BANK, "arrangement=crossflow-unmixed&rows=&tubePasses=", "no dimensions"),
    ] {
        let error = refused(&sample(kind, change));
        assert_eq!((error.code, error.field.as_deref()), (ErrorCode::Invalid, change.split('=').next()), "{error}");
        assert!(error.message.contains(limit), "{error}");
        if let Some(remedy) = error.remedy {
            solved(
                &remedy.changes.iter().fold(sample(kind, change), |case, (key, value)| case.with(key, value.as_str())),
            );
        }
    }
}

#[test]
fn what_is_not_computed_is_asked_for() {
    const STEAM: &str = "hot.fluid=steam&hot.flow=&hot.cp=&hot.density=&hot.viscosity=&hot.conductivity=";
    const BOILING: &str = "cold.phaseChange=true&cold.flow=&cold.cp=";
    for (kind, change, field) in [
        (SHELL, "shellType=J", "wall.hotFilm"),
        (SHELL, "tubePasses=3", "wall.hotFilm"),
        (SHELL, BOILING, "wall.coldFilm"),
        (PLATES, STEAM, "wall.hotFilm"),
        (SHELL, "geometry.baffleSpacing=", "geometry.baffleSpacing"),
        (PIPE, "geometry.pipeDiameter=", "geometry.pipeDiameter"),
        (BANK, "geometry.finConductivity=", "geometry.finConductivity"),
    ] {
        let error = refused(&sample(kind, change));
        assert_eq!((error.code, error.field.as_deref()), (ErrorCode::Missing, Some(field)), "{error}");
        if field.starts_with("wall.") {
            solved(&sample(kind, change).with(field, 3000));
        }
    }
}

#[test]
fn warnings_name_the_number_the_limit_and_the_dimension() {
    use WarningCode::{OutOfRange, Practice, Unused};
    for kind in [SHELL, PIPE, PLATES, BANK] {
        let warnings = solved(&sample(kind, "")).warnings;
        assert!(warnings.iter().any(|warning| warning.message.contains("tens of percent")));
        assert!(!warnings.iter().any(|warning| [OutOfRange, Practice, Unused].contains(&warning.code)), "{warnings:?}");
    }
    for (kind, change, code, field, words) in [
        (SHELL, "geometry.baffleCut=0.1", OutOfRange, "geometry.baffleCut", "10 %, below 15 %"),
        (SHELL, "geometry.pitch=0.032", OutOfRange, "geometry.pitch", "1.6, above 1.5"),
        (SHELL, "geometry.baffleSpacing=0.06", OutOfRange, "geometry.baffleSpacing", "60 mm, below 80 mm"),
        (SHELL, "geometry.baffleSpacing=0.06", Practice, "geometry.baffleSpacing", "Jl is"),
        (SHELL, "geometry.baffleSpacing=0.9", Practice, "geometry.baffleSpacing", "at most 786 mm"),
        (SHELL, "geometry.shellMethod=kern&hot.flow=1", OutOfRange, "hot.flow", "below 2000"),
        (SHELL, "geometry.tubeMethod=sieder-tate&cold.flow=5", OutOfRange, "cold.flow", "below 10000"),
        (SHELL, "tubePasses=8", Practice, "tubePasses", "above 2.4 m/s"),
        (
            SHELL,
            "geometry.shellNozzleDiameter=0.08",
            Practice,
            "geometry.shellNozzleDiameter",
            "7124 kg/(m·s²), above 2232",
        ),
        (SHELL, "hot.allowedDrop=1 kPa", Practice, "hot.allowedDrop", "Space the baffles wider"),
        (SHELL, "geometry.finPitch=0.002", Unused, "geometry.finPitch", "plays no part"),
        (PIPE, "cold.viscosity=0.2", OutOfRange, "cold.viscosity", "1370, above 1000"),
        (PLATES, "geometry.plateCount=11", OutOfRange, "geometry.plateCount", "fewer than 20"),
        (PLATES, "hot.flow=1", OutOfRange, "hot.flow", "below 200"),
        (BANK, "geometry.finPitch=0.002", OutOfRange, "geometry.finPitch", "2 mm, below 2.31 mm"),
        (BANK, "hot.flow=400", OutOfRange, "tube.count", "a tenth of its pressure"),
    ] {
        let warnings = solved(&sample(kind, change)).warnings;
        let is_it = |warning: &entu_core::Warning| {
            warning.code == code && warning.field.as_deref() == Some(field) && warning.message.contains(words)
        };
        assert!(warnings.iter().any(is_it), "{change}: {warnings:?}");
    }
}

#[test]
fn the_zones_of_a_condenser_use_its_baffles() {
    let vapour = "hot.fluid=r134a&hot.saturation=45&hot.superheat=25&hot.flow=2&hot.inlet=&hot.cp=&hot.density=\
        &hot.viscosity=&hot.conductivity=";
    let solution = solved(&sample(SHELL, vapour));
    assert!(solution.zones.is_some() && solution.warnings.iter().all(|warning| warning.code != WarningCode::Unused));
}

#[test]
fn each_zone_shows_the_working_of_its_computed_films() {
    let vapour = "hot.fluid=r134a&hot.saturation=45&hot.superheat=25&hot.subcooling=5&hot.flow=0.5&hot.inlet=&hot.cp=\
        &hot.density=&hot.viscosity=&hot.conductivity=&tube.length=";
    let in_fins =
        "tubeSide=hot&wall.hotFilm=2000&cold.cp=1010&cold.density=1.2&cold.viscosity=2e-5&cold.conductivity=0.03";
    // The film that is given holds for the condensing zone alone.
    for (kind, changes, computed) in [(SHELL, "", [2, 2, 2]), (BANK, in_fins, [2, 1, 2])] {
        let solution = solved(&sample(kind, &format!("{vapour}&{changes}")));
        redo(&solution, kind);
        let zones = solution.steps.split(|step| step.title.starts_with("Zone ")).skip(1);
        let films =
            zones.map(|steps| steps.iter().filter(|step| step.title.to_lowercase().contains("film, by")).count());
        assert_eq!(films.collect::<Vec<_>>(), computed, "{kind}");
        assert!(solution.warnings.iter().any(|warning| warning.message.contains("No pressure drop is computed")));
    }
}

#[test]
fn a_zone_outside_its_correlations_range_is_warned_of() {
    // 0.05 kg/s of liquid, at about 1.5e-4 Pa·s, crosses this shell at a Reynolds number of some hundreds.
    let trickle = "hot.fluid=r134a&hot.saturation=45&hot.subcooling=5&hot.flow=0.05&hot.inlet=&hot.cp=&hot.density=\
        &hot.viscosity=&hot.conductivity=&geometry.shellMethod=kern&tube.length=";
    let is_warned = |changes: &str| {
        let warnings = solved(&sample(SHELL, &format!("{trickle}{changes}"))).warnings;
        warnings.iter().any(|warning| warning.code == WarningCode::OutOfRange && warning.message.contains("hot liquid"))
    };
    assert!(is_warned(""));
    assert!(!is_warned("&hot.liquidU=300"));
}

#[test]
fn tubes_that_only_state_an_area_still_give_u_from_the_readings() {
    let readings = "mode=measured&arrangement=shell-and-tube&hot.fluid=water&cold.fluid=water&hot.flow=2&cold.flow=2\
        &hot.inlet=80&hot.outlet=60&cold.inlet=20&cold.outlet=40&tube.count=50";
    let solution = solved(&case(&format!("{readings}&{TUBES}")));
    assert!(solution.geometry.is_none() && solution.u.is_some());
    // One film would have the other computed, but 50 tubes do not fill these 64 passes.
    let unbuildable = solved(&case(&format!("{readings}&{TUBES}&wall.coldFilm=1400&shells=8&tubePasses=8")));
    assert!(unbuildable.geometry.is_none() && unbuildable.u.is_some());
}
