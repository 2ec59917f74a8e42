//! What the page is given to show: examples, fields, advice and charts.

use entu_core::page::chart::{Chart, Panel};
use entu_core::page::{EXAMPLES, Screen, State, case_of, enter, read_link, results_table, switch_unit};
use entu_core::{Case, Solution};

use crate::steps::redo;
use crate::support::*;

pub const TABS: [&str; 5] = ["ntu", "temperatures", "f", "compare", "what-if"];

fn changed(mut state: State, changes: impl IntoIterator<Item = (String, String)>) -> State {
    for (key, value) in changes {
        state.0.retain(|(other, _)| *other != key);
        state.0.push((key, value));
    }
    state
}

pub fn state(text: &str) -> State {
    changed(
        State::default(),
        text.split('&').filter_map(|pair| pair.split_once('=')).map(|(key, value)| (key.into(), value.into())),
    )
}

fn screen_with(changes: &str) -> Screen {
    Screen::new(state(&format!("{OPENING}&{changes}")))
}

fn solution_of(state: &State) -> Solution {
    solved(&case_of(state).0.iter().fold(Case::new(), |case, (key, value)| case.with(key, value.as_str())))
}

/// Axes are finite and in order, and everything to draw lies on them.
pub fn check_panel(panel: &Panel, context: impl std::fmt::Debug) {
    assert!(!panel.description.is_empty() && !panel.description.contains("beyond any"), "{context:?}");
    let Some(Chart { x, y, series, marks, faces, .. }) = &panel.chart else { return };
    for axis in [x, y] {
        assert!(
            (axis.max - axis.min).is_finite() && axis.min < axis.max && axis.ticks.len() <= 14,
            "{axis:?}: {context:?}"
        );
    }
    let mut points = series.iter().flat_map(|series| &series.points).chain(marks.iter().map(|mark| &mark.at));
    assert!(points.all(|point| x.holds(point.0) && y.holds(point.1)), "{context:?}");
    assert!(faces.iter().flat_map(|face| face.levels.concat()).all(f64::is_finite), "{context:?}");
}

#[test]
fn every_example_gives_its_answer_and_draws_every_tab() {
    // Worked out with `ht` 1.2.0 and CoolProp 8.1, by scripts/data/example_answers.py.
    let answers: serde_json::Value = serde_json::from_str(&reference("example-answers.json")).unwrap();
    for (name, _, link) in EXAMPLES.into_iter().filter(|example| !example.2.contains("table=")) {
        let opened = read_link("", link);
        assert_eq!(opened.notices, [""; 0], "{name}");
        let state = State(opened.state);
        let solution = solution_of(&state);
        let tolerance = if link.contains("fluid=") { 5e-4 } else { 1e-8 };
        for (key, expected) in answers[name].as_object().unwrap_or_else(|| panic!("{name} has no answer")) {
            assert_close(result(&solution, key).unwrap(), expected.as_f64().unwrap(), tolerance, (name, key));
        }
        redo(&solution, name);
        for tab in TABS {
            let panel = Screen::new(state.clone()).panel(tab, false);
            assert!(panel.chart.is_some(), "{name}: {tab}");
            check_panel(&panel, (name, tab));
        }
    }
}

#[test]
fn advice_on_readings_says_how_fouled_they_are_and_what_cleaning_would_win() {
    // Balanced counterflow: ε = NTU/(1 + NTU), so 1/3 as measured and 1/2 at twice the UA, of 240 kW.
    let readings = "mode=measured&arrangement=counterflow&hot.capacityRate=4000&hot.inlet=80&hot.outlet=60\
                    &cold.capacityRate=4000&cold.inlet=20&cold.outlet=40&area=4";
    for (changes, words) in [
        (
            "cleanU=1000",
            "The exchanger is fouled: U is 50 % of its clean value. Cleaning would raise the duty by 40 kW, or 50 %.",
        ),
        ("cleanU=510", "The exchanger is nearly clean: U is 98 %"),
        ("cleanU=550&tolerance.flow=0.2", "No fouling shows beyond"),
        ("cleanU=400", "The streams are balanced"),
    ] {
        let advice = Screen::new(state(&format!("{readings}&{changes}"))).view().advice;
        assert!(advice.starts_with(words), "{advice}");
    }
}

fn field(state: &State, key: &str) -> String {
    let field = Screen::new(state.clone()).view().fields.into_iter().find(|field| field.key == key).unwrap();
    format!("{} {}", field.text, field.unit)
}

#[test]
fn switching_units_converts_and_switching_back_gives_what_was_typed() {
    let si = state("hot.flow=2,50&hot.inlet=80.0&approach=5&units=si");
    let us = changed(si.clone(), [("units".into(), "us".into())]);
    assert_eq!(["hot.flow", "hot.inlet", "approach"].map(|key| field(&us, key)), ["19841.6 lb/h", "176 °F", "9 °F"]);
    assert_eq!(["hot.flow", "hot.inlet"].map(|key| field(&si, key)), ["2,50 kg/s", "80.0 °C"]);
    let per_hour = changed(si.clone(), switch_unit(&si, "hot.flow", "kg/h").changes);
    assert_eq!(field(&per_hour, "hot.flow"), "9000 kg/h");
    assert_eq!(
        field(&changed(per_hour.clone(), switch_unit(&per_hour, "hot.flow", "kg/s").changes), "hot.flow"),
        "2,50 kg/s"
    );
}

#[test]
fn the_form_reads_a_doubtful_comma_by_language_and_says_how() {
    for (uses_comma, stored) in [(false, "4186"), (true, "4.186")] {
        let edit = enter(&State::default(), "hot.cp", "hot.cp", "4,186", uses_comma);
        assert_eq!(edit.changes, [("hot.cp".to_string(), stored.to_string())]);
        assert!(edit.note.starts_with(&format!("Read as {stored}")));
    }
    assert_eq!(enter(&state("units=us"), "hot.inlet", "hot.inlet", "200", false).changes[0].1, "200 F");
}

#[test]
fn advice_is_computed_from_the_case() {
    for (changes, band, words) in [
        ("", "low", "The cold stream limits this exchanger. Twice the area would raise the duty by 59 %."),
        ("area=1", "low", "NTU below 0.2"),
        ("area=150", "very high", "past useful return"),
        // ε is 0.5377 in parallel flow at NTU 1.593, and 0.6618 in counterflow.
        ("area=20&arrangement=parallel", "moderate", "counterflow would give 23 % more"),
        ("area=100&arrangement=crossflow-mixed", "moderate", "would lower the duty"),
        ("area=30&cold.flow=3", "good", "The hot stream limits"),
    ] {
        let view = screen_with(changes).view();
        assert!(view.band == band && view.advice.contains(words), "{changes}: {} {}", view.band, view.advice);
    }
    for changes in [
        "",
        "area=50",
        "arrangement=plate&hotPasses=2&coldPasses=2",
        "arrangement=shell-and-tube&tubePasses=1",
        "mode=design&area=&effectiveness=0.8",
    ] {
        assert!(!screen_with(changes).view().advice.contains("ounterflow"), "{changes}");
    }
}

#[test]
fn the_axes_hold_the_point_and_a_target_out_of_reach_shows_the_limit() {
    for area in ["0.001", "5", "500", "125000"] {
        assert!(
            screen_with(&format!("area={area}"))
                .panel("ntu", false)
                .chart
                .unwrap()
                .marks
                .iter()
                .any(|mark| mark.is_operating_point)
        );
    }
    let labels = |changes: &str| {
        screen_with(changes).panel("ntu", false).legend.into_iter().map(|entry| entry.label).collect::<Vec<_>>()
    };
    assert_eq!(
        labels("mode=design&area=&arrangement=parallel&effectiveness=0.7")[2..],
        ["Target ε = 0.7", "Limit ε = 0.571"]
    );
    assert_eq!(labels("mode=design&area=&arrangement=parallel&effectiveness=0.3")[2..], ["Target ε = 0.3"]);
    assert!(screen_with("").panel("ntu", true).chart.unwrap().marks.is_empty());
}

#[test]
fn compare_ranks_by_duty_or_area_and_computes_the_table() {
    let rows = |changes: &str| {
        let rows = screen_with(changes).panel("compare", false).comparison.unwrap().rows;
        rows.into_iter()
            .map(|row| format!("{}: {}, {}", row.curve.label, row.value, row.effectiveness))
            .collect::<Vec<_>>()
    };
    // At NTU 2 and Cr 0.5, (1 − 1/e)/(1 − 0.5/e) and (1 − e⁻³)/1.5.
    let rated = rows("area=50");
    assert_eq!([&rated[0], &rated[rated.len() - 1]], ["Counterflow: 328.6, 0.7746", "Parallel flow: 215.1, 0.6335"]);
    let sized = rows("mode=design&area=&effectiveness=0.75");
    assert!(sized[0].starts_with("Counterflow: 28.11") && sized[sized.len() - 1].contains("cannot reach"), "{sized:?}");
}

#[test]
fn an_answer_is_right_within_one_percent() {
    let screen = screen_with("");
    for (key, answer, is_right) in [
        ("duty", "112.2", true),
        ("duty", "112.4", false),
        ("duty", "111000 W", true),
        ("effectiveness", "0.295", true),
        ("effectiveness", "29,5", true),
        ("hot.outlet", "37.7", false),
    ] {
        assert_eq!(screen.check_answer(key, answer, false), Ok(is_right), "{key} = {answer}");
    }
    assert!(screen.check_answer("duty", "lots", false).is_err());
}

#[test]
fn results_paste_as_a_table() {
    assert!(results_table(&screen_with(""), true, false).contains("\r\nHeat duty\t111.1762507\tkW\tresult\r\n"));
    assert!(results_table(&screen_with(""), false, true).contains("\r\nCold flow;1,5;kg/s;given\r\n"));
}
