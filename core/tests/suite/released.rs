//! A sample of what the last release answered, which `scripts/compare --sample` wrote. It took mean properties.

use entu_core::solve;
use serde_json::Value as Json;

use crate::support::*;

fn difference(entry: &Json) -> Option<String> {
    let (now, then) = match solve(&case_from_json(&entry["case"]).with("properties", "mean")) {
        Ok(solution) => (serde_json::to_value(solution).unwrap(), &entry["expect"]),
        Err(error) => (serde_json::to_value(error).unwrap(), &entry["refuse"]),
    };
    let Some(then) = then.as_object() else { return Some(format!("{} {}: {entry}", now["message"], now["duty"])) };
    then.iter().find_map(|(key, expected)| {
        let found = now.pointer(&format!("/{}", key.replace('.', "/"))).unwrap_or(&Json::Null);
        // An uncertainty is a slope between two answers, and has fewer digits than they do.
        let tolerance = if key.starts_with("uncertainty") { 1e-5 } else { 1e-9 };
        let is_same = match (found.as_f64(), expected.as_f64()) {
            (Some(found), Some(number)) => {
                (found - number).abs() <= tolerance * if number == 0.0 { 1.0 } else { number.abs() }
            }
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
