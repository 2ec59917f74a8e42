//! Redoes every line of the worked solutions as a reader would: from the printed numbers alone.

use entu_core::{Case, Solution};
use serde_json::Value as Json;

use crate::support::*;

/// A pocket calculator for the printed text. It shares nothing with the code that wrote it.
struct Calculator<'a>(&'a str);

impl Calculator<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.0.trim_start().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut total = self.product();
        loop {
            match () {
                () if self.eat("+") => total += self.product(),
                () if self.eat("-") => total -= self.product(),
                () => return total,
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut total = self.power();
        loop {
            match () {
                () if self.eat("×") => total *= self.power(),
                () if self.eat("/") => total /= self.power(),
                () => return total,
            }
        }
    }

    fn power(&mut self) -> f64 {
        if self.eat("-") {
            return -self.power();
        }
        let base = self.value();
        if self.eat("^") { base.powf(self.power()) } else { base }
    }

    fn value(&mut self) -> f64 {
        type Function = fn(f64) -> f64;
        let functions: [(&str, Function); 6] = [
            ("(", |x| x),
            ("ln(", f64::ln),
            ("exp(", f64::exp),
            ("tanh(", f64::tanh),
            ("sqrt(", f64::sqrt),
            ("ceil(", f64::ceil),
        ];
        if let Some((_, function)) = functions.into_iter().find(|(name, _)| self.eat(name)) {
            let inside = self.sum();
            assert!(self.eat(")"), "{}", self.0);
            return function(inside);
        }
        if self.eat("π") {
            return std::f64::consts::PI;
        }
        let text = self.0.trim_start();
        let is_number = |end: &usize| text.get(..*end).is_some_and(|head| head.parse::<f64>().is_ok());
        let end = (1..=text.len().min(25)).rev().find(is_number).unwrap_or_else(|| panic!("no number at “{text}”"));
        self.0 = &text[end..];
        self.skip_unit();
        text[..end].parse().unwrap()
    }

    fn skip_unit(&mut self) {
        let Some(unit) =
            self.0.strip_prefix(' ').filter(|rest| rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '°'))
        else {
            return;
        };
        let mut depth = 0;
        let ends = |c: char| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            c == ' ' || depth < 0
        };
        self.0 = &unit[unit.find(ends).unwrap_or(unit.len())..];
    }
}

fn calculate(text: &str) -> f64 {
    let mut calculator = Calculator(text);
    let value = calculator.sum();
    assert_eq!(calculator.0, "", "left over from “{text}”");
    value
}

/// Checks each line with numbers put in, and that no formula was left without them.
pub fn redo(solution: &Solution, context: impl std::fmt::Debug) {
    assert!(!solution.steps.is_empty(), "{context:?}");
    for step in &solution.steps {
        assert!(!step.note.contains("no numbers are put in"), "{step:?}: {context:?}");
        assert_eq!(step.latex.matches('{').count(), step.latex.matches('}').count(), "{}", step.latex);
        assert!(step.latex.is_ascii(), "{}", step.latex);
        for line in step.text.lines() {
            if let [_, _, numbers, printed] = line.split(" = ").collect::<Vec<_>>()[..] {
                assert_close(calculate(numbers), calculate(printed), 1.01e-4, (line, &context));
            }
        }
    }
    if solution.duty.is_some() {
        assert!(solution.steps.last().unwrap().text.starts_with("Q = UA · F · LMTD = "), "{context:?}");
    }
}

fn redo_in_both_systems(case: &Case) {
    for units in ["si", "us"] {
        redo(&solved(&case.clone().with("units", units)), (case, units));
    }
}

#[test]
fn the_reference_cases_can_be_redone_by_hand() {
    for file in ["basic-cases.json", "engineering-cases.json"] {
        let entries: Vec<Json> = serde_json::from_str(&reference(file)).unwrap();
        entries
            .iter()
            .filter(|entry| entry["expect"].is_object())
            .for_each(|entry| redo_in_both_systems(&case_from_json(&entry["case"])));
    }
}

#[test]
fn every_arrangement_and_kind_of_unknown_can_be_redone_by_hand() {
    let problems = [
        "",
        "cold.flow=2",
        "cold.flow=1.9999",
        "cold.flow=&duty=100 kW",
        "hot.inlet=&duty=100 kW",
        "hot.inlet=&hot.outlet=60",
        "cold.inlet=&approach=30",
        "hot.inlet=&cold.inlet=&hot.outlet=60&cold.outlet=40",
        "hot.flow=&cold.flow=&hot.outlet=60&cold.outlet=35",
        "mode=design&area=&effectiveness=0.4&areaMargin=15%&tube.outerDiameter=19 mm&tube.length=3",
        "mode=design&area=&cold.flow=2&duty=150 kW&tube.outerDiameter=1 in&tube.count=20",
        "mode=design&area=&approach=35",
        "mode=design&area=&cold.flow=&hot.outlet=70&approach=30",
        "mode=design&area=&cold.flow=&hot.outlet=70&effectiveness=0.4",
        "mode=measured&u=&hot.outlet=66&cold.outlet=38&cleanUa=3000&tolerance.flow=1%",
        "hot.cp=&hot.fluid=water&hot.flow=30 gpm&cold.inlet=-5",
        "hot.cp=&hot.flow=&hot.inlet=&hot.fluid=steam&hot.pressure=3 barg",
        "u=&wall.hotFilm=900&wall.coldFilm=1500&wall.thickness=1 mm&wall.conductivity=16&wall.coldFouling=0.0002",
        "ntu=1.5&cr=0.6",
        "effectiveness=0.45&cr=1",
    ];
    for arrangement in all_arrangements().into_iter().enumerate().filter(|(index, _)| *index < 12 || index % 7 == 0) {
        for changes in problems {
            let case = if changes.contains("cr=") { case(changes) } else { opening_with(changes) };
            redo_in_both_systems(&case.with_arrangement(arrangement.1));
        }
    }
}

fn text_of(changes: &str) -> String {
    solved(&opening_with(changes))
        .steps
        .iter()
        .map(|step| format!("{}\n{}\n{}\n", step.title, step.note, step.text))
        .collect()
}

#[test]
fn the_steps_show_the_formula_really_used() {
    assert!(text_of("").contains("C_h = ṁ_h · c_p,h = 2 kg/s × 4186 J/(kg·K) = 8372 W/K"));
    assert!(text_of("cold.flow=2").contains("ε = NTU / (1 + NTU)"));
    assert!(
        text_of("hot.flow=&hot.cp=&hot.phaseChange=true&arrangement=crossflow-mixed").contains("ε = 1 - exp(-NTU)")
    );
    assert!(text_of("cold.flow=&duty=100 kW").contains("Found numerically"));
    assert!(!text_of("").contains("numerically"));
    assert!(text_of("units=us").contains("T_h,in = 80 °C = 176 °F"));
}
