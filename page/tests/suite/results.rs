//! Results, advice and charts.

use entu_page::Screen;
use entu_page::chart::{Ink, Tab};
use entu_page::export::results_table;
use entu_page::results::{Place, ResultsView, Tone};

use crate::screens::*;
use crate::support::*;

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
        let advice = Screen::new(state(&format!("{readings}&{changes}"))).results().advice;
        assert!(advice.starts_with(words), "{advice}");
    }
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
        let view = screen_with(changes).results();
        assert!(view.band == band && view.advice.contains(words), "{changes}: {} {}", view.band, view.advice);
    }
    for changes in [
        "",
        "area=50",
        "arrangement=plate&hotPasses=2&coldPasses=2",
        "arrangement=shell-and-tube&tubePasses=1",
        "mode=design&area=&effectiveness=0.8",
    ] {
        assert!(!screen_with(changes).results().advice.contains("ounterflow"), "{changes}");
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
                .any(|mark| mark.dot.is_some())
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
fn results_paste_as_a_table() {
    assert!(results_table(&screen_with(""), true, false).contains("\r\nHeat duty\t111.1762507\tkW\tresult\r\n"));
    assert!(results_table(&screen_with(""), false, true).contains("\r\nCold flow;1,5;kg/s;given\r\n"));
}

#[test]
fn what_rounding_leaves_of_no_difference_is_shown_as_none() {
    let shown = |changes: &str, key: &str| {
        let results = Screen::new(state(&format!("{OPENING}&mode=measured&u=&cleanU=500&{changes}"))).results().results;
        results.into_iter().find(|result| result.key == key).unwrap().text
    };
    // The opening case's outlets, as they are carried into Measured.
    for key in ["imbalance", "fouling"] {
        assert_eq!(shown("hot.outlet=66.72047&cold.outlet=37.70604", key), "0");
        assert_ne!(shown("hot.outlet=66.73&cold.outlet=37.70604", key), "0");
    }
}

/// 0.1 kg/s of a vapour gives 4 kW down to 100 °C, 200 kW as it condenses and 8 kW down to 80 °C.
const CONDENSER: &str = "mode=design&arrangement=counterflow&hot.phaseChange=true&hot.flow=0.1&hot.saturation=100\
    &hot.latentHeat=2e6&hot.superheat=20&hot.vapourCp=2000&hot.subcooling=20&hot.liquidCp=4000&cold.flow=1&cold.cp=4000\
    &cold.inlet=20&u=1000";

/// A tank of 4 MJ/K that a wall at 120 °C heats through 2 kW/K, so that its time constant is 2000 s.
const BATCH: &str = "mode=performance&arrangement=counterflow&cold.mass=1000&cold.cp=4000&cold.inlet=20&cold.outlet=70\
    &hot.phaseChange=true&hot.inlet=120&u=500&area=4";

fn text_of<'a>(view: &'a ResultsView, key: &str) -> &'a str {
    &view.results.iter().find(|result| result.key == key).unwrap().text
}

fn headline_of(view: &ResultsView) -> Vec<&'static str> {
    view.results.iter().filter(|result| result.place == Place::Headline).map(|result| result.key).collect()
}

#[test]
fn what_is_known_stays_while_the_area_is_missing() {
    let screen = screen_with("area=");
    let view = screen.results();
    assert_eq!(["cr", "maxDuty", "duty"].map(|key| text_of(&view, key)), ["0.75", "376.7", "—"]);
    assert_eq!(headline_of(&view), headline_of(&screen_with("").results()));
    assert_eq!(view.status.unwrap().tone, Tone::Incomplete);
    let chart = screen.panel("ntu", false).chart.unwrap();
    assert!(chart.marks.is_empty() && chart.series.iter().any(|series| series.label == "Cr = 0.75, yours"));
    assert_eq!(screen_with("area=abc").results().status.unwrap().tone, Tone::Refusal);
}

#[test]
fn a_part_of_a_problem_leads_with_what_it_fixes() {
    for (givens, key, text) in [
        ("arrangement=counterflow&hot.inlet=100&hot.outlet=60&cold.inlet=20&cold.outlet=60", "lmtd", "40"),
        ("hot.flow=2&hot.cp=4000&hot.inlet=80&hot.outlet=70", "duty", "80"),
        ("wall.hotFilm=1000&wall.coldFilm=4000", "u", "800"),
    ] {
        let view = Screen::new(state(&format!("partial=true&{givens}"))).results();
        assert_eq!((headline_of(&view)[0], text_of(&view, key)), (key, text));
        assert!(view.status.as_ref().unwrap().text.starts_with("That is all that follows"), "{givens}");
        assert!(view.status.unwrap().tone == Tone::Incomplete && view.warnings.is_empty() && view.advice.is_empty());
    }
}

#[test]
fn a_form_with_room_for_more_says_what_would_complete_it() {
    let status = screen_with("partial=true&area=").results().status.unwrap();
    assert!(status.text.contains("area"), "{}", status.text);
    let temperatures = "partial=true&arrangement=counterflow&hot.inlet=100&hot.outlet=60&cold.inlet=20&cold.outlet=60";
    let open = format!("{temperatures}&hot.flow=&hot.cp=&cold.flow=&cold.cp=&u=&area=&duty=");
    assert!(!Screen::new(state(&open)).results().status.unwrap().text.contains("Whatever follows"));
}

#[test]
fn zones_are_tabled_and_drawn_with_their_pinch() {
    let screen = Screen::new(state(CONDENSER));
    let view = screen.results();
    assert_eq!(["zones.0.duty", "zones.1.duty", "zones.2.duty"].map(|key| text_of(&view, key)), ["4", "200", "8"]);
    assert_eq!(view.zones.unwrap().names, ["Desuperheating", "Condensing", "Subcooling"]);
    assert_eq!(screen.tabs().offered, [Tab::Ntu, Tab::Temperatures, Tab::Compare, Tab::WhatIf]);
    let by_zone = screen.panel("ntu", false);
    let points = by_zone.chart.unwrap().marks;
    assert!(points.len() == 3 && by_zone.note.contains("overall ε"));
    // The water goes from 22 to 72 °C beside vapour that condenses at 100.
    assert_close(points[1].at.1, 50.0 / 78.0, 1e-9, "ε where it condenses");
    assert_close(points[1].at.0, (78.0_f64 / 28.0).ln(), 1e-9, "NTU there");
    let chart = screen.panel("temperatures", false).chart.unwrap();
    // The water has taken 208 kW, and is at 72 °C, where the vapour begins to condense.
    assert_eq!((chart.marks[0].label.as_str(), chart.bands.len()), ("Pinch 28 K", 3));
    assert_close(chart.marks[0].at.0, 4.0, 1e-9, "the pinch");
    let ranked = screen.panel("compare", false).comparison.unwrap().rows;
    assert_eq!(
        (ranked[0].curve.label.as_str(), ranked[0].value.as_str()),
        ("Counterflow", text_of(&screen.results(), "area"))
    );
    assert!(results_table(&screen, false, false).contains("\"Duty, zone 2\",200,kW,result"));
}

#[test]
fn a_cross_inside_is_refused_and_drawn() {
    // 208 kW take 2.4 kW/K of water to 106.7 °C, though it leaves below the vapour's 120 °C.
    let screen = Screen::new(state(&format!("{CONDENSER}&cold.flow=0.6&tab=ntu")));
    assert!(screen.results().status.is_some_and(|status| status.tone == Tone::Refusal && status.is_drawn));
    assert_eq!(screen.tabs().open, Some(Tab::Temperatures));
    let mark = screen.panel("temperatures", false).chart.unwrap().marks.remove(0);
    assert_eq!((mark.label.as_str(), mark.dot), ("Cross of 6.67 K", Some(Ink::Alert)));
}

#[test]
fn a_batch_leads_with_its_time_and_is_drawn_against_it() {
    let screen = Screen::new(state(BATCH));
    let view = screen.results();
    // 2000 s · ln 2, of which the first half of the change takes ln(4/3)/ln 2.
    assert_eq!((headline_of(&view)[0], text_of(&view, "time"), text_of(&view, "heat")), ("time", "23.1", "200"));
    assert!(view.advice.contains("the first 42 %"), "{}", view.advice);
    assert_eq!(screen.tabs().offered, [Tab::Temperatures, Tab::WhatIf]);
    for &(minutes, celsius) in &screen.panel("temperatures", false).chart.unwrap().series[0].points {
        assert_close(celsius, 120.0 - 100.0 * (-minutes * 60.0 / 2000.0).exp(), 1e-6, minutes);
    }
}

#[test]
fn what_if_offers_to_let_u_follow_a_varied_flow() {
    let varied = state(&format!("{OPENING}&vary=hot.flow"));
    let panel = Screen::new(varied.clone()).panel("what-if", false);
    assert!(panel.note.starts_with("U is held fixed"));
    let changes = panel.offer.unwrap().changes.into_iter().map(|(key, value)| (key.to_string(), value));
    let following = Screen::new(changed(varied, changes));
    assert_eq!(text_of(&following.results(), "duty"), "111.2");
    let panel = following.panel("what-if", false);
    assert!(panel.offer.is_none() && panel.note.is_empty());
    assert!(screen_with("vary=area").panel("what-if", false).offer.is_none());
}

#[test]
fn every_number_of_an_answer_has_its_output() {
    fn keys(prefix: &str, value: &serde_json::Value, found: &mut Vec<String>) {
        match value {
            serde_json::Value::Object(members) => {
                members.iter().for_each(|(name, member)| keys(&format!("{prefix}{name}."), member, found));
            }
            serde_json::Value::Array(items) => {
                items.iter().enumerate().for_each(|(at, item)| keys(&format!("{prefix}{at}."), item, found));
            }
            serde_json::Value::Number(_) => found.push(prefix.trim_end_matches('.').into()),
            _ => {}
        }
    }
    let shell = format!("{}&{}&mode=design&hot.outlet=60", crate::designs::WATER, crate::designs::SHELL);
    for link in [OPENING, CONDENSER, BATCH, &shell] {
        let screen = Screen::new(state(link));
        let (mut numbers, shown) = (Vec::new(), screen.results().results);
        keys("", &serde_json::to_value(screen.solution()).unwrap(), &mut numbers);
        // The drawing and the form show the dimensions.
        for key in numbers.iter().filter(|key| !key.starts_with("geometry.")) {
            assert!(shown.iter().any(|result| result.key == key), "{key}: {link}");
        }
    }
}
