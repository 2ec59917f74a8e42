//! What the public JavaScript API is made of.

use entu_page::script_api::{self, Prepared};
use wasm_bindgen::prelude::*;

use crate::convert::{to_case, to_error, to_js};

#[wasm_bindgen]
pub fn solve(case: &JsValue, with_steps: bool) -> Result<JsValue, JsValue> {
    let case = to_case(case)?;
    let solution = match with_steps {
        true => entu_core::solve(&case),
        false => entu_core::Givens::read(&case).and_then(|givens| givens.solve_without_steps()),
    };
    Ok(to_js(&solution.map_err(to_error)?))
}

#[wasm_bindgen(js_name = caseNames)]
pub fn case_names() -> Vec<String> {
    script_api::case_names().map(String::from).collect()
}

#[wasm_bindgen(js_name = numberOf)]
pub fn number_of(case: &JsValue, key: &str) -> Result<f64, JsValue> {
    script_api::number_of(&to_case(case)?, key).map_err(to_error)
}

#[wasm_bindgen(js_name = notATable)]
pub fn not_a_table() -> JsValue {
    to_error(script_api::not_a_table())
}

#[wasm_bindgen]
#[derive(Debug)]
pub struct Relation(Prepared);

#[wasm_bindgen]
impl Relation {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &JsValue) -> Result<Relation, JsValue> {
        Prepared::new(&to_case(options)?).map(Relation).map_err(to_error)
    }

    pub fn effectiveness(&self, ntu: f64, cr: f64) -> Result<f64, JsValue> {
        self.0.effectiveness(ntu, cr).map_err(to_error)
    }

    pub fn ntu(&self, effectiveness: f64, cr: f64) -> Result<f64, JsValue> {
        self.0.ntu(effectiveness, cr).map_err(to_error)
    }
}
