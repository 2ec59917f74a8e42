//! Extreme and malformed input: every call gives a finite, balanced answer or a typed error.

use entu_core::page::{EXAMPLES, Runs, Screen, State, enter, field_spec, keys, read_link, results_table, write_link};
use entu_core::{Case, Value, solve, solve_table};
use fastrand::Rng;

use crate::page::{TABS, check_panel, state};
use crate::support::*;

const NUMBERS: [f64; 22] = [
    0.0,
    -0.0,
    -1.0,
    1.0,
    0.5,
    1e308,
    -1e308,
    1e-308,
    5e-324,
    1e15,
    1e-15,
    1e9,
    1e-9,
    1e4,
    99_999.0,
    -273.15,
    -273.149_999,
    20.0,
    80.0,
    f64::NAN,
    f64::INFINITY,
    0.999_999_999_999_999_9,
];

const PIECES: [&str; 44] = [
    "0", "1", "9", "12", "345", "1e308", ".", ",", " ", "-", "−", "e", "×10^", "/", "(", ")", "^", "²", "½", "%", "°",
    "kg", "m", "W", "K", "bar", "g", "ton", "per", "sq", "'", "\"", "&", "=", "%E2", ";", "\t", "\n", "\r", ":", "\0",
    "😀", "٣", "Hot in",
];

fn noise(rng: &mut Rng) -> String {
    let text: String = (0..rng.usize(..7)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
    if rng.u8(..50) == 0 { text.repeat(500) } else { text }
}

/// An example with a few of its keys, or of any keys, taken away or set to something hostile.
fn hostile_case(
    rng: &mut Rng,
    examples: &[State],
    fields: &[(&'static str, Vec<&'static str>)],
) -> Vec<(String, Value)> {
    let example = &examples[rng.usize(..examples.len())];
    let mut entries: Vec<(String, Value)> =
        example.0.iter().map(|(key, text)| (key.clone(), text.as_str().into())).collect();
    for _ in 0..rng.usize(1..5) {
        let key = if rng.u8(..3) > 0 {
            entries[rng.usize(..entries.len())].0.clone()
        } else {
            fields[rng.usize(..fields.len())].0.into()
        };
        let choices = &fields.iter().find(|field| field.0 == key).unwrap().1;
        let value = match rng.u8(..12) {
            0 => noise(rng).into(),
            1 => rng.bool().into(),
            2 => "".into(),
            _ if !choices.is_empty() => choices[rng.usize(..choices.len())].into(),
            3..=6 => NUMBERS[rng.usize(..NUMBERS.len())].into(),
            7 | 8 => log_uniform(rng, 1e-15, 1e15).into(),
            _ => rng.i32(1..100).into(),
        };
        entries.retain(|(other, _)| *other != key);
        entries.push((key, value));
    }
    entries
}

fn hostile_cases(seed: u64, count: usize) -> impl Iterator<Item = Vec<(String, Value)>> {
    let single = EXAMPLES.iter().filter(|example| !example.2.contains("table="));
    let examples: Vec<State> = single.map(|example| State(read_link("", example.2).state)).collect();
    let fields: Vec<_> = keys()
        .into_iter()
        .filter_map(field_spec)
        .map(|field| (field.key, field.choices.iter().map(|choice| choice.0).collect()))
        .collect();
    let mut rng = Rng::with_seed(seed);
    // ENTU_ROUNDS=100 makes a long run of it.
    let rounds = std::env::var("ENTU_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    (0..count * rounds).map(move |_| hostile_case(&mut rng, &examples, &fields))
}

#[test]
fn solve_answers_or_refuses() {
    let mut answered = 0;
    for entries in hostile_cases(7, 40_000) {
        let case = entries.into_iter().fold(Case::new(), |case, (key, value)| case.with(&key, value));
        match solve(&case) {
            Ok(solution) => {
                check_invariants(&solution, &case);
                answered += 1;
            }
            Err(error) => {
                assert!(
                    (10..600).contains(&error.message.len()) && !error.message.contains("beyond any"),
                    "{error}: {case:?}"
                );
                assert!(error.max_effectiveness.is_none_or(|limit| (0.0..=1.0).contains(&limit)), "{error}: {case:?}");
            }
        }
    }
    assert!(answered > 5000, "only {answered} cases reached an answer");
}

#[test]
fn the_page_always_has_something_sound_to_show() {
    let mut rng = Rng::with_seed(8);
    for entries in hostile_cases(9, 4000) {
        let as_text = |(key, value)| match value {
            Value::Number(number) => (key, format!("{number:e}")),
            Value::Text(text) => (key, text),
            _ => (key, "true".into()),
        };
        let mut state = State(entries.into_iter().map(as_text).collect());
        for option in
            ["referenceCr", "compareNtu", "from", "to"].into_iter().filter(|_| rng.u8(..4) == 0).collect::<Vec<_>>()
        {
            state.0.push((option.into(), format!("{:e}", NUMBERS[rng.usize(..NUMBERS.len())])));
        }
        state.0.extend([("vary".into(), state.0[rng.usize(..state.0.len())].0.clone()), ("family".into(), "1".into())]);
        let screen = Screen::new(state.clone());
        let view = screen.view();
        assert!(
            view.results.iter().all(|result| result.text == "—" || result.text.parse::<f64>().unwrap().is_finite()),
            "{state:?}"
        );
        assert!(
            !view.advice.contains("beyond any") && results_table(&screen, false, false).starts_with("Quantity"),
            "{state:?}"
        );
        assert_eq!(screen.steps().is_empty(), !view.errors.is_empty(), "{state:?}");
        TABS.iter().for_each(|tab| check_panel(&screen.panel(tab, false), (tab, &state)));
    }
}

#[test]
fn typed_text_is_stored_so_that_it_is_never_ambiguous_in_a_link() {
    let mut rng = Rng::with_seed(10);
    for _ in 0..20_000 {
        let text = noise(&mut rng);
        let stored = enter(&state("units=us"), "area", "area", &text, rng.bool()).changes.swap_remove(0).1;
        let outcome = solve(&opening_with("").with("area", stored.as_str()));
        assert!(
            outcome.as_ref().err().is_none_or(|error| !error.message.contains("could be")),
            "{text:?}: {outcome:?}"
        );
    }
}

#[test]
fn the_longest_number_still_reads_with_the_unit_that_the_form_adds() {
    for digits in 140..210 {
        let text = format!("5.{}", "0".repeat(digits));
        let stored = enter(&state("units=us"), "u", "u", &text, false).changes.swap_remove(0).1;
        let is_read = |text: &str| solve(&opening_with("").with("u", text)).is_ok();
        assert_eq!(is_read(&stored), is_read(&text), "{digits} digits");
    }
}

fn damaged(rng: &mut Rng, text: &str) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    for _ in 0..rng.usize(1..6) {
        let at = rng.usize(..=characters.len());
        let end = (at + rng.usize(..8)).min(characters.len());
        characters.splice(at..end, noise(rng).chars());
    }
    characters.into_iter().collect()
}

#[test]
fn a_damaged_link_opens_on_a_state_that_its_own_link_restores() {
    let (mut rng, examples) = (Rng::with_seed(11), EXAMPLES);
    for _ in 0..5000 {
        let example = examples[rng.usize(..examples.len())].2;
        let state = State(read_link("", &damaged(&mut rng, example)).state);
        let link = write_link(&state);
        let again = read_link("", &link);
        assert!(link.len() > 16 * 1024 || (again.state == state.0 && again.notices.is_empty()), "{state:?} {again:?}");
    }
}

#[test]
fn a_damaged_table_gives_each_row_a_result_or_an_error() {
    const FORM: &str = "mode=measured&arrangement=crossflow-unmixed&hot.cp=4190&cold.fluid=water&area=8&cleanU=900";
    let (mut rng, clean) = (Rng::with_seed(12), reference("runs.csv"));
    for _ in 0..1500 {
        let text = damaged(&mut rng, &clean);
        for row in solve_table(&case(FORM), &text).map(|table| table.rows).unwrap_or_default() {
            assert!(row.result.is_some() != row.error.is_some(), "{text}");
            row.result.inspect(|solution| check_invariants(solution, &text));
        }
        let Ok(mut runs) = Runs::open(&text, state(FORM)) else { continue };
        while runs.advance(100) < 1.0 {}
        ["time", "run", "hot.flow"].iter().for_each(|along| check_panel(&runs.panel("fouling", along), &text));
        assert!(runs.export(0, 100).contains("Status"), "{text}");
    }
}
