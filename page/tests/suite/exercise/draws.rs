use entu_page::exercise::{drawn, next_seed, range_text, seeded, survey};
use entu_page::link::{read_link, write_link};
use entu_page::{Screen, State};

use super::{RANGES, SHELL};
use crate::screens::*;
use crate::support::*;

fn exercise(options: &str) -> State {
    state(&format!("{OPENING}&{options}"))
}

/// Never change these. They are from a separate PCG32 in Python, which gives the reference outputs for seed 42.
#[test]
fn a_seed_gives_the_same_numbers_in_every_release() {
    for (seed, expected) in [
        (1_u64, ["5.2 m2", "1", "86"]),
        (2, ["4.8 m2", "1.8", "70"]),
        (42, ["5.2 m2", "2", "84"]),
        (20_260_001, ["4.4 m2", "2.2", "84"]),
        (999_999_999_999_999, ["4.6 m2", "2", "80"]),
    ] {
        let mut teachers = exercise(&format!("{RANGES}&seed={seed}"));
        for _order in 0..2 {
            let students = drawn(teachers.clone());
            assert_eq!(["area", "hot.flow", "hot.inlet"].map(|key| students.get(key).unwrap()), expected);
            teachers.0.reverse();
        }
    }
    // Seeds 2 and 4 first draw a hot inlet no warmer than the cold.
    for (seed, expected) in (1..).zip(["24", "40", "40", "22"]) {
        let students = drawn(exercise(&format!("exercise=1&range.hot.inlet=0..40&seed={seed}")));
        assert_eq!(students.get("hot.inlet"), Some(expected));
    }
}

#[test]
fn a_range_has_round_steps_in_its_own_unit() {
    for (range, step) in [
        ("hot.flow=8000..12000 kg/h", "200 kg/h"),
        ("hot.flow=1800 kg/h..1.5 kg/s", "0.1 kg/s"),
        ("cold.inlet=-5..5", "1 °C"),
        ("u=333..777", "20 W/(m²·K)"),
    ] {
        let setup = Screen::new(exercise(&format!("range.{range}"))).setup();
        let field = setup.givens.iter().filter_map(|given| given.range.as_ref()).find(|range| range.is_set).unwrap();
        assert_eq!(field.note, format!("In steps of {step}."));
    }
    assert_eq!(range_text("1,5", "2,5", "m³/h", true), "1.5..2.5 m3/h");
    assert_eq!(range_text("1", "7200 kg/h", "kg/s", false), "1 kg/s..7200 kg/h");
}

#[test]
fn no_draw_has_a_new_warning() {
    let teachers = state(&format!("{SHELL}&exercise=1&range.cold.outlet=50..120"));
    for seed in 1..200 {
        let students = drawn(changed(teachers.clone(), [("seed".into(), seed.to_string())]));
        // Above the hot outlet, the temperatures cross in the shell.
        assert!(students.get("cold.outlet").unwrap().parse::<f64>().unwrap() <= 70.0);
        assert_eq!(solution_of(&students).warnings, []);
    }
}

#[test]
fn the_teacher_is_told_of_ranges_that_seldom_solve() {
    assert!(survey(&exercise("")).is_none());
    assert!(!survey(&exercise(RANGES)).unwrap().is_poor);
    let poor = survey(&exercise("range.cold.inlet=75..175")).unwrap();
    assert!(poor.is_poor && poor.message.contains("seldom"), "{poor:?}");

    let hopeless = Screen::new(drawn(exercise("exercise=1&range.cold.inlet=90..99&seed=1")));
    assert!(hopeless.exercise().fault.contains("teacher’s own"));
    assert!(hopeless.mark("duty", "111.2", false).is_right);
}

#[test]
fn another_problem_has_other_numbers() {
    let mut teachers = seeded(state(&format!("{SHELL}&shells=1&exercise=1&range.shells=1..2")), 6);
    for _ in 0..20 {
        let before = drawn(teachers.clone());
        teachers = changed(teachers.clone(), [("seed".into(), next_seed(&teachers).to_string())]);
        assert_ne!(drawn(teachers.clone()).get("shells"), before.get("shells"));
    }
}

#[test]
fn a_link_carries_the_set_up_and_names_what_is_unsound() {
    let mut teachers = exercise(&format!("{RANGES}&within=2 %&seed=7&ask=duty"));
    teachers.0.push(("wording".into(), "A & B:\n\n{hot.flow} + 100% <é>.".into()));
    let opened = read_link("", &write_link(&teachers));
    assert_eq!((State(opened.state), opened.notices.len()), (teachers, 0));
    for option in [
        "range.area=6..4",
        "range.area=-1..4",
        "range.area=4..6kg",
        "range.area=4",
        "range.area=1e11..1.00000000000001e11",
        "range.mode=1..2",
        "within=2",
        "seed=x",
    ] {
        assert!(read_link("", &format!("{OPENING}&{option}")).notices[0].contains(option), "{option}");
    }
}

#[test]
fn an_exercise_takes_mean_properties_unless_the_teacher_chose_otherwise() {
    let link = "exercise=1&mode=design&arrangement=counterflow&hot.fluid=air&hot.flow=1.899&hot.inlet=346.5\
        &hot.outlet=74.31&cold.fluid=thermal-oil&cold.inlet=30.94&cold.outlet=295.4";
    let ua = |link: &str| {
        let drawn = drawn(state(link));
        Screen::new(drawn).solution().unwrap().ua.unwrap()
    };
    // From core/tests/reference/local.json.
    assert_close(ua(link), 11_282.2, 0.01, "mean");
    assert_close(ua(&format!("{link}&properties=local")), 14_161.4, 0.02, "local");
}
