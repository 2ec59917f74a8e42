//! What the page itself calls.

use entu_core::page::{self, chart::Panel};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use crate::convert::{to_error, to_js, to_state};
use crate::draw::{self, Frame, Look};

#[wasm_bindgen]
pub fn keys() -> JsValue {
    to_js(&page::keys())
}

#[wasm_bindgen(js_name = optionKeys)]
pub fn option_keys() -> JsValue {
    to_js(&page::option_keys())
}

#[wasm_bindgen(js_name = columnKeys)]
pub fn column_keys() -> JsValue {
    to_js(&page::column_keys())
}

#[wasm_bindgen(js_name = fieldSpec)]
pub fn field_spec(key: &str) -> JsValue {
    to_js(&page::field_spec(key))
}

#[wasm_bindgen(js_name = resultUnits)]
pub fn result_units(key: &str) -> JsValue {
    to_js(&page::result_units(key))
}

#[wasm_bindgen(js_name = startingOptions)]
pub fn starting_options(arrangement: &str) -> JsValue {
    to_js(&page::starting_options(arrangement))
}

#[wasm_bindgen(js_name = typicalValues)]
pub fn typical_values(state: JsValue, key: &str) -> JsValue {
    to_js(&page::typical_values(&to_state(state), key))
}

#[wasm_bindgen]
pub fn examples() -> JsValue {
    to_js(&page::EXAMPLES.as_slice())
}

#[wasm_bindgen(js_name = readLink)]
pub fn read_link(query: &str, fragment: &str) -> JsValue {
    to_js(&page::read_link(query, fragment))
}

#[wasm_bindgen(js_name = writeLink)]
pub fn write_link(state: JsValue) -> String {
    page::write_link(&to_state(state))
}

#[wasm_bindgen(js_name = caseOf)]
pub fn case_of(state: JsValue) -> JsValue {
    to_js(&page::case_of(&to_state(state)).0)
}

#[wasm_bindgen]
pub fn enter(state: JsValue, name: &str, like: &str, text: &str, uses_decimal_comma: bool) -> JsValue {
    to_js(&page::enter(&to_state(state), name, like, text, uses_decimal_comma))
}

#[wasm_bindgen(js_name = switchUnit)]
pub fn switch_unit(state: JsValue, name: &str, symbol: &str) -> JsValue {
    to_js(&page::switch_unit(&to_state(state), name, symbol))
}

#[wasm_bindgen]
#[derive(Debug)]
pub struct Screen(page::Screen);

#[wasm_bindgen]
impl Screen {
    #[wasm_bindgen(constructor)]
    pub fn new(state: JsValue) -> Screen {
        Screen(page::Screen::new(to_state(state)))
    }

    pub fn view(&self) -> JsValue {
        to_js(&self.0.view())
    }

    pub fn steps(&self) -> JsValue {
        to_js(&self.0.steps())
    }

    pub fn picture(&self, tab: &str, hides_answer: bool) -> Picture {
        Picture(self.0.panel(tab, hides_answer))
    }

    pub fn carried(&self, remembered: JsValue) -> JsValue {
        to_js(&self.0.carried(&to_state(remembered)).0)
    }

    pub fn givens(&self) -> JsValue {
        to_js(&self.0.givens())
    }

    #[wasm_bindgen(js_name = stepsAsText)]
    pub fn steps_as_text(&self, as_latex: bool) -> String {
        self.0.steps_as_text(as_latex)
    }

    #[wasm_bindgen(js_name = resultsTable)]
    pub fn results_table(&self, is_for_pasting: bool, uses_decimal_comma: bool) -> String {
        page::results_table(&self.0, is_for_pasting, uses_decimal_comma)
    }

    #[wasm_bindgen(js_name = checkAnswer)]
    pub fn check_answer(&self, name: &str, text: &str, uses_decimal_comma: bool) -> Result<bool, JsValue> {
        self.0.check_answer(name, text, uses_decimal_comma).map_err(to_error)
    }
}

#[wasm_bindgen]
#[derive(Debug)]
pub struct Picture(Panel);

#[wasm_bindgen]
impl Picture {
    pub fn panel(&self) -> JsValue {
        to_js(&self.0)
    }

    /// `scale` is canvas pixels for each CSS pixel. Says whether there was a chart to draw.
    pub fn draw(&self, canvas: HtmlCanvasElement, scale: f64, colours: &[u32], font: &str) -> bool {
        self.0.chart.as_ref().and_then(|chart| draw::chart(chart, canvas, &Look { scale, colours, font })).is_some()
    }

    /// What lies under the pointer, and where: in CSS pixels on a canvas of this size.
    pub fn read(&self, x: f64, y: f64, width: f64, height: f64) -> JsValue {
        to_js(&self.0.chart.as_ref().and_then(|chart| Frame::new(chart, (width, height)).read((x, y))))
    }
}

#[wasm_bindgen]
#[derive(Debug)]
pub struct Runs(page::Runs);

#[wasm_bindgen]
impl Runs {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, state: JsValue) -> Result<Runs, JsValue> {
        page::Runs::open(text, to_state(state)).map(Runs).map_err(to_error)
    }

    pub fn sample(state: JsValue) -> Result<Runs, JsValue> {
        page::Runs::sample(to_state(state)).map(Runs).map_err(to_error)
    }

    pub fn restart(&mut self, state: JsValue) {
        self.0.restart(to_state(state));
    }

    #[wasm_bindgen(js_name = mapColumn)]
    pub fn map_column(&mut self, index: usize, role: &str, unit: Option<String>) {
        self.0.map_column(index, role, unit.as_deref());
    }

    pub fn answer(&mut self, choice: &str) {
        self.0.answer(choice);
    }

    pub fn advance(&mut self, count: usize) -> f64 {
        self.0.advance(count)
    }

    pub fn summary(&self) -> JsValue {
        to_js(&self.0.summary())
    }

    pub fn rows(&mut self, first: usize, count: usize) -> JsValue {
        to_js(&self.0.rows(first, count))
    }

    #[wasm_bindgen(js_name = nextFlagged)]
    pub fn next_flagged(&self, from: usize) -> Option<usize> {
        self.0.next_flagged(from)
    }

    pub fn readings(&mut self, row: usize) -> JsValue {
        to_js(&self.0.readings(row).0)
    }

    pub fn picture(&self, result: &str, along: &str) -> Picture {
        Picture(self.0.panel(result, along))
    }

    #[wasm_bindgen(js_name = exportRows)]
    pub fn export_rows(&mut self, first: usize, count: usize) -> String {
        self.0.export(first, count)
    }
}
