//! Takes a solved exchanger, hides each solvable set of its quantities, and gets them back.

use entu_core::{Arrangement, Case, Solution, WarningCode};
use fastrand::Rng;

use crate::support::*;

const QUANTITIES: [&str; 8] =
    ["hot.flow", "cold.flow", "hot.inlet", "cold.inlet", "hot.outlet", "cold.outlet", "duty", "ua"];

/// Three equations tie the eight quantities, so any three can be hidden unless they leave one equation idle.
fn is_solvable(hidden: &[&str]) -> bool {
    let touches = |side: &str| hidden.iter().any(|key| key.starts_with(side) || *key == "duty");
    touches("hot") && touches("cold") && ["hot", "cold"].iter().all(|side| !hidden.iter().all(|key| key.starts_with(side)))
        // One balance cannot give two of a stream's quantities when the rate equation is spent on UA.
        && !(hidden.contains(&"ua") && ["hot", "cold"].iter().any(|side| hidden.iter().filter(|key| key.starts_with(side)).count() == 2))
}

fn random_exchanger(rng: &mut Rng, arrangement: Arrangement, fluids: &str) -> (Case, Solution) {
    let base = case(fluids).with_arrangement(arrangement);
    let (hot, cold) = (log_uniform(rng, 0.3, 3.0), log_uniform(rng, 0.3, 3.0));
    // Short of every arrangement's peak, so that the smallest exchanger is this one.
    let ua = log_uniform(rng, 0.1, 1.2) * 2000.0 * hot.min(cold);
    let rating = base.clone().with("hot.flow", hot).with("cold.flow", cold).with("ua", ua);
    (base, solved(&rating.with("hot.inlet", 60.0 + 30.0 * rng.f64()).with("cold.inlet", 10.0 + 20.0 * rng.f64())))
}

fn given(base: &Case, truth: &Solution, keys: impl IntoIterator<Item = &'static str>) -> Case {
    keys.into_iter().fold(base.clone(), |case, key| case.with(key, result(truth, key).unwrap()))
}

fn check_recovery(case: &Case, truth: &Solution) {
    let found = solved(case);
    let second = found.warnings.iter().find(|warning| warning.code == WarningCode::SecondSolution);
    if let Some(key) = second.and_then(|warning| warning.field.as_deref())
        && result(&found, key).unwrap() < result(truth, key).unwrap() * (1.0 - 1e-6)
    {
        // Two flows fit, and the warning names the larger to four digits.
        let named = second.unwrap().message.split(' ').find_map(|word| word.parse().ok()).unwrap();
        return assert_close(named, result(truth, key).unwrap(), 5e-4, case);
    }
    for key in QUANTITIES {
        assert_close(result(&found, key).unwrap(), result(truth, key).unwrap(), 1e-6, (key, case));
    }
}

fn hide_each_set(base: &Case, truth: &Solution) {
    let sets = (0u32..256).filter(|mask| mask.count_ones() == 3);
    let sets =
        sets.map(|mask| (0..8).filter(|bit| mask >> bit & 1 == 1).map(|bit| QUANTITIES[bit]).collect::<Vec<_>>());
    let mut tried = 0;
    for hidden in sets.filter(|hidden| is_solvable(hidden)) {
        check_recovery(&given(base, truth, QUANTITIES.into_iter().filter(|key| !hidden.contains(key))), truth);
        tried += 1;
    }
    assert_eq!(tried, 48);
}

#[test]
fn every_solvable_set_comes_back_for_every_arrangement() {
    let mut rng = Rng::with_seed(3);
    for arrangement in all_arrangements() {
        for _ in 0..2 {
            let (base, truth) = random_exchanger(&mut rng, arrangement, "hot.cp=2000&cold.cp=4000");
            hide_each_set(&base, &truth);
        }
    }
}

#[test]
fn they_come_back_with_real_fluids_too() {
    let mut rng = Rng::with_seed(4);
    for arrangement in all_arrangements().into_iter().step_by(9) {
        let (base, truth) = random_exchanger(&mut rng, arrangement, "hot.fluid=thermal-oil&cold.fluid=water");
        hide_each_set(&base, &truth);
    }
}

#[test]
fn sizing_for_any_target_and_then_rating_meets_it() {
    let mut rng = Rng::with_seed(5);
    for arrangement in all_arrangements() {
        let (base, truth) = random_exchanger(&mut rng, arrangement, "hot.cp=2000&cold.cp=4000");
        let streams = given(&base, &truth, ["hot.flow", "cold.flow", "hot.inlet", "cold.inlet"]);
        for target in ["effectiveness", "duty", "hot.outlet", "cold.outlet", "approach"] {
            let sized = solved(&given(&streams, &truth, [target]).with("mode", "design"));
            let rated = solved(&streams.clone().with("mode", "performance").with("ua", sized.ua.unwrap()));
            assert_close(result(&rated, target).unwrap(), result(&truth, target).unwrap(), 1e-9, (arrangement, target));
        }
    }
}

#[test]
fn effectiveness_or_approach_can_fix_a_flow_or_an_inlet() {
    let mut rng = Rng::with_seed(6);
    for arrangement in all_arrangements() {
        let (base, truth) = random_exchanger(&mut rng, arrangement, "hot.cp=2000&cold.cp=4000");
        for keys in [
            ["hot.flow", "hot.inlet", "cold.inlet", "ua", "approach"],
            ["cold.flow", "hot.inlet", "cold.inlet", "ua", "effectiveness"],
            ["hot.flow", "cold.flow", "cold.inlet", "ua", "approach"],
        ] {
            check_recovery(&given(&base, &truth, keys), &truth);
        }
    }
}
