//! The Examples menu.

use entu_core::{Case, find_designs};
use entu_page::examples::{self, Example};
use entu_page::export::case_of;
use entu_page::link::read_link;
use entu_page::{Screen, State};
use serde_json::Value as Json;

use crate::calculator::redo;
use crate::form::user::User;
use crate::screens::*;
use crate::support::*;

/// Worked out with `ht` 1.2.0 and CoolProp 8.1, by scripts/data/example_answers.py.
fn answers() -> Json {
    serde_json::from_str(&reference("example-answers.json")).unwrap()
}

#[test]
fn every_example_gives_its_answer_and_draws_every_tab() {
    let answers = answers();
    for Example { name, link, .. } in
        examples::all().filter(|it| !it.link.contains("table=") && !it.link.contains("choose="))
    {
        let opened = read_link("", link);
        assert_eq!(opened.notices, [""; 0], "{name}");
        let state = State(opened.state);
        let solution = solution_of(&state);
        // The answers were worked at mean temperatures.
        let by_means = solution_of(&State(read_link("", &format!("{link}&properties=mean")).state));
        // The fluids are fits to CoolProp. A zone's mean difference also takes cp as constant within it.
        let tolerance = match (link.contains("fluid="), link.contains("geometry.") || solution.zones.is_some()) {
            (false, _) => 1e-8,
            (true, false) => 5e-4,
            (true, true) => 3e-3,
        };
        for (key, expected) in answers[name].as_object().unwrap_or_else(|| panic!("{name} has no answer")) {
            assert_close(result(&by_means, key).unwrap(), expected.as_f64().unwrap(), tolerance, (name, key));
        }
        redo(&solution, name);
        let is_plain = state.get("partial").is_none() && solution.zones.is_none() && solution.time.is_none();
        for tab in TABS {
            let panel = Screen::new(state.clone()).panel(tab, false);
            assert!(panel.chart.is_some() || !is_plain, "{name}: {tab}");
            check_panel(&panel, (name, tab));
        }
    }
}

#[test]
fn the_search_example_does_as_well_as_trying_shells_by_hand() {
    let example = examples::all().find(|example| example.link.contains("choose=")).unwrap();
    let user = User::at(example.link);
    assert_eq!(user.faults(), [""; 0]);
    let job = case_of(user.form.state()).0.iter().fold(Case::new(), |case, (key, text)| case.with(key, text.as_str()));
    let least = find_designs(&job).unwrap().designs[0].area;
    assert!(least <= answers()[example.name]["areaAtMost"].as_f64().unwrap(), "{least} m²");
}

#[test]
fn every_example_opens_as_the_problem_that_it_shows() {
    for Example { name, link, .. } in examples::all() {
        let is_open = User::at(link).picker("find").unwrap().value == "whatever";
        assert_eq!(is_open, *name == "Whatever follows", "{name}");
    }
}
