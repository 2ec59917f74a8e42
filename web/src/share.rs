//! Links and exercises.

use entu_page::{State, exercise, link};
use wasm_bindgen::prelude::*;

use crate::convert::{to_js, to_state};
use crate::screen::Screen;

/// `random` picks a student's numbers, where an exercise has ranges and no seed.
#[wasm_bindgen(js_name = readAddress)]
pub fn read_address(query: &str, fragment: &str, saved: &str, random: u32) -> JsValue {
    let opened = link::read_address(query, fragment, saved);
    to_js(&link::Opened { state: exercise::seeded(State(opened.state), random).0, ..opened })
}

#[wasm_bindgen(js_name = writeLink)]
pub fn write_link(state: JsValue) -> String {
    link::write_link(&to_state(state))
}

#[wasm_bindgen(js_name = lengthFault)]
pub fn length_fault(text: &str) -> Option<String> {
    link::length_fault(text).map(String::from)
}

#[wasm_bindgen(js_name = exerciseSetup)]
pub fn exercise_setup(state: JsValue) -> JsValue {
    to_js(&entu_page::Screen::new(entu_page::exercise::with_exercise_properties(to_state(state))).setup())
}

#[wasm_bindgen(js_name = rangeText)]
pub fn range_text(from: &str, to: &str, symbol: &str, uses_decimal_comma: bool) -> String {
    exercise::range_text(from, to, symbol, uses_decimal_comma)
}

#[wasm_bindgen(js_name = surveyRanges)]
pub fn survey_ranges(state: JsValue) -> JsValue {
    to_js(&exercise::survey(&to_state(state)))
}

#[wasm_bindgen(js_name = nextSeed)]
pub fn next_seed(state: JsValue) -> String {
    exercise::next_seed(&to_state(state)).to_string()
}

#[wasm_bindgen(js_name = isSeed)]
pub fn is_seed(text: &str) -> bool {
    exercise::read_seed(text).is_some()
}

#[wasm_bindgen]
impl Screen {
    pub fn exercise(&self) -> JsValue {
        to_js(&self.0.exercise())
    }

    pub fn mark(&self, key: &str, text: &str, uses_decimal_comma: bool) -> JsValue {
        to_js(&self.0.mark(key, text, uses_decimal_comma))
    }
}

#[wasm_bindgen]
#[derive(Debug)]
pub struct Bank(exercise::Bank);

#[wasm_bindgen]
impl Bank {
    #[wasm_bindgen(constructor)]
    pub fn new(state: JsValue, count: &str, first: &str) -> Result<Bank, JsError> {
        exercise::Bank::new(&to_state(state), count, first).map(Bank).map_err(|message| JsError::new(&message))
    }

    pub fn summary(&self) -> String {
        self.0.summary()
    }

    #[wasm_bindgen(js_name = forMoodle)]
    pub fn for_moodle(&self) -> Result<Vec<u8>, JsError> {
        Ok(self.0.for_moodle()?)
    }

    #[wasm_bindgen(js_name = forCanvas, unchecked_return_type = "[string, string][]")]
    pub fn for_canvas(&self) -> Result<JsValue, JsError> {
        Ok(to_js(&self.0.for_canvas()?))
    }

    pub fn worksheet(&self) -> JsValue {
        to_js(&self.0.worksheet())
    }
}
