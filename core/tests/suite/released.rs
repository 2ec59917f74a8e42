//! A sample of what the last release answered, which `scripts/compare --sample` wrote. It took mean properties.

use entu_core::solve;
use serde_json::Value as Json;

use crate::support::*;

/// The size that a result is measured against.
fn scale(key: &str, then: &serde_json::Map<String, Json>) -> f64 {
    let (own, u) = (then[key].as_f64().unwrap().abs(), then.get("u").and_then(Json::as_f64).unwrap_or(1.0));
    match key {
        // An uncertainty is a slope between two answers, and has fewer digits than they do.
        _ if key.starts_with("uncertainty") => 1e4 * own,
        // These are what rounding leaves of a difference, where the exchanger just does its job.
        "allowableFouling" => own.max(1.0 / u),
        "excessArea" => own.max(1.0),
        // A small difference of two temperatures has their rounding.
        "approach" | "pinch" | "deltaT1" | "deltaT2" => own.max(0.01),
        _ if own == 0.0 => 1.0,
        _ => own,
    }
}

fn difference(entry: &Json) -> Option<String> {
    let (now, then) = match solve(&case_from_json(&entry["case"]).with("properties", "mean")) {
        // An answer where there was a refusal is no break.
        Ok(_) if entry["refuse"].is_object() => return None,
        Ok(solution) => (serde_json::to_value(solution).unwrap(), &entry["expect"]),
        Err(error) => (serde_json::to_value(error).unwrap(), &entry["refuse"]),
    };
    let Some(then) = then.as_object() else { return Some(format!("{}: {entry}", now["message"])) };
    // Streams that all but touch leave their difference, and all that follows from it, to rounding.
    let is_pinched =
        ["approach", "pinch"].iter().filter_map(|key| then.get(*key)?.as_f64()).any(|gap| gap.abs() < 1e-6);
    // The release refused any batch beside zones. Such a case now gets as far as its next fault.
    let has_batch = ["hot.mass", "cold.mass"].iter().any(|key| !entry["case"][key].is_null());
    if has_batch && entry["refuse"]["field"].as_str().is_some_and(|field| field.ends_with("superheat")) {
        return None;
    }
    let tolerance = if is_pinched { 1e-6 } else { 1e-9 };
    then.iter().filter(|(key, _)| !is_pinched || *key == "duty").find_map(|(key, expected)| {
        let found = now.pointer(&format!("/{}", key.replace('.', "/"))).unwrap_or(&Json::Null);
        let is_same = match (found.as_f64(), expected.as_f64()) {
            (Some(found), Some(number)) => (found - number).abs() <= tolerance * scale(key, then),
            _ => found == expected,
        };
        (!is_same).then(|| format!("{key} is {found}, not {expected}: {}", entry["case"]))
    })
}

#[test]
fn every_answer_and_refusal_stands() {
    let entries = serde_json::from_str::<Vec<Json>>(&reference("released-answers.json")).unwrap();
    let differences: Vec<String> = entries.iter().filter_map(difference).collect();
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}
