//! Rates a random exchanger, asks for each of its inputs back, and rates the answer again.

use std::collections::BTreeMap;

use entu_core::{Case, Error, Givens, Solution, WarningCode};
use fastrand::Rng;

use crate::support::*;

type Inputs = BTreeMap<&'static str, String>;

const TUBES: [(&str, &str); 3] =
    [("tube.outerDiameter", "0.01905"), ("tube.innerDiameter", "0.01575"), ("wall.conductivity", "50")];

fn answer(inputs: &Inputs) -> Result<Solution, Error> {
    Givens::read(&inputs.iter().fold(Case::new(), |case, (key, value)| case.with(key, value.as_str())))?
        .solve_without_steps()
}

fn add(inputs: &mut Inputs, pairs: &[(&'static str, &str)]) {
    inputs.extend(pairs.iter().map(|&(key, value)| (key, value.into())));
}

/// The inputs of a rating, and the key that holds its size.
fn random_rating(rng: &mut Rng) -> (Inputs, &'static str) {
    let mut inputs = Inputs::new();
    let pick = |rng: &mut Rng, among: &[&'static str]| among[rng.usize(..among.len())];
    let set = |inputs: &mut Inputs, key: &'static str, value: f64| _ = inputs.insert(key, value.to_string());
    let flow = log_uniform(rng, 0.3, 3.0);
    set(&mut inputs, "cold.flow", flow);
    set(&mut inputs, "cold.inlet", 10.0 + 20.0 * rng.f64());
    add(&mut inputs, &[("cold.fluid", pick(rng, &["water", "ethylene-glycol-30", "thermal-oil"]))]);
    add(&mut inputs, &[("properties", pick(rng, &["local", "local", "mean"]))]);
    let has_zones = rng.u8(..3) == 0;
    if has_zones {
        add(&mut inputs, &[("hot.phaseChange", "true"), ("hot.fluid", pick(rng, &["r134a", "ammonia", "r410a"]))]);
        set(&mut inputs, "hot.saturation", 40.0 + 15.0 * rng.f64());
        set(&mut inputs, "hot.superheat", 5.0 + 25.0 * rng.f64());
        set(&mut inputs, "hot.flow", flow * log_uniform(rng, 0.03, 0.3));
    } else {
        add(&mut inputs, &[("hot.fluid", pick(rng, &["water", "thermal-oil", "air"]))]);
        set(&mut inputs, "hot.inlet", 55.0 + 40.0 * rng.f64());
        set(&mut inputs, "hot.flow", flow * log_uniform(rng, 0.4, 2.5));
    }
    let size = match rng.u8(..if has_zones || inputs["hot.fluid"] == "air" { 1 } else { 5 }) {
        2 => {
            add(
                &mut inputs,
                &[("arrangement", pick(rng, &["counterflow", "parallel"])), ("geometry.pipeDiameter", "0.04")],
            );
            add(&mut inputs, &TUBES);
            ("tube.length", log_uniform(rng, 2.0, 20.0))
        }
        3 => {
            add(&mut inputs, &[("arrangement", "shell-and-tube"), ("tubeSide", pick(rng, &["hot", "cold"]))]);
            add(
                &mut inputs,
                &[("geometry.shellDiameter", "0.2"), ("geometry.pitch", "0.0238"), ("geometry.baffleSpacing", "0.1")],
            );
            add(&mut inputs, &TUBES);
            ("tube.length", log_uniform(rng, 1.0, 4.0))
        }
        4 => {
            add(
                &mut inputs,
                &[("arrangement", "plate"), ("geometry.plateCount", "21"), ("geometry.plateWidth", "0.2")],
            );
            add(
                &mut inputs,
                &[("geometry.channelGap", "0.0025"), ("geometry.chevronAngle", "45"), ("geometry.enlargement", "1.17")],
            );
            ("geometry.plateLength", log_uniform(rng, 0.3, 1.0))
        }
        _ => {
            let arrangements = ["counterflow", "parallel", "shell-and-tube", "crossflow-unmixed"];
            add(&mut inputs, &[("arrangement", pick(rng, &arrangements)), ("u", "500")]);
            ("area", flow * log_uniform(rng, 0.3, 3.0))
        }
    };
    set(&mut inputs, size.0, size.1);
    (inputs, size.0)
}

#[test]
fn each_input_comes_back_from_the_duty() {
    let (mut rng, mut asked, mut missed) = (Rng::with_seed(11), 0, Vec::new());
    for _ in 0..300 {
        let (inputs, size) = random_rating(&mut rng);
        let rated = answer(&inputs).unwrap_or_else(|error| panic!("{error}: {inputs:?}"));
        let duty = rated.duty.unwrap();
        // At a pinch, the duty no longer depends on every input.
        if rated.pinch.or(rated.approach) < Some(0.01) {
            continue;
        }
        let unknowns = ["hot.flow", "cold.flow", "hot.inlet", "cold.inlet", "hot.saturation", size];
        for key in unknowns.into_iter().filter(|key| inputs.contains_key(key)) {
            let mut question = inputs.clone();
            let truth: f64 = question.remove(key).unwrap().parse().unwrap();
            question.insert("duty", duty.to_string());
            question.extend((key == size).then(|| ("mode", "design".into())));
            // Without its flow, a vapour needs the state in which it leaves.
            if inputs.contains_key("hot.saturation") && (key == "hot.flow" || key == size) {
                let subcooling = rated.hot.subcooling.filter(|&subcooling| subcooling > 0.0);
                let state = subcooling.map(|value| ("hot.subcooling", value));
                let state = state.or(rated.hot.outlet_quality.map(|value| ("hot.outletQuality", value)));
                let (name, value) = state.unwrap_or(("hot.outlet", rated.hot.outlet.unwrap()));
                question.insert(name, value.to_string());
            }
            asked += 1;
            let Ok(found) = answer(&question).map_err(|error| missed.push(format!("{key}: {error} {question:?}")))
            else {
                continue;
            };
            let value = result(&found, key).unwrap();
            let again = answer(&inputs.clone().into_iter().chain([(key, value.to_string())]).collect());
            assert_close(again.map_or(f64::NAN, |again| again.duty.unwrap()), duty, 1e-6, (key, value, &question));
            let names_another = found.warnings.iter().any(|warning| warning.code == WarningCode::SecondSolution);
            if (value - truth).abs() > 1e-3 * truth && !names_another {
                missed.push(format!("{key}: {value} and {truth} both fit {question:?}"));
            }
        }
    }
    assert!(asked > 1200 && missed.len() * 200 < asked, "{} of {asked}:\n{}", missed.len(), missed.join("\n"));
}
