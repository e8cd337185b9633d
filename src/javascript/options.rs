//! The last argument of every function.

use js_sys::Object;
use serde::Deserialize;
use wasm_bindgen::JsValue;

use crate::base::{Budget, Error, Result};

const LIMITS: [&str; 2] = ["maxStates", "maxSteps"];

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    max_states: Option<usize>,
    max_steps: Option<u64>,
    pub max_length: Option<usize>,
    pub to: Option<String>,
    pub with: Option<String>,
    pub format: Option<String>,
    pub steps: Option<bool>,
}

impl Options {
    /// `own` names the options that the function has besides the limits.
    pub fn read(options: JsValue, own: &[&str]) -> Result<Self> {
        if options.is_undefined() {
            return Ok(Self::default());
        }
        let object = Object::try_from(&options)
            .ok_or_else(|| Error::invalid("The options must be an object."))?;
        let known = [own, &LIMITS].concat();
        let mut keys = Object::keys(object).into_iter().filter_map(|key| key.as_string());
        if let Some(key) = keys.find(|key| !known.contains(&key.as_str())) {
            let known = known.join(", ");
            return Err(Error::invalid(format!("There is no option {key}. Choose from {known}.")));
        }
        serde_wasm_bindgen::from_value(options)
            .map_err(|error| Error::invalid(format!("An option has the wrong type. {error}")))
    }

    pub fn budget(&self) -> Budget<'static> {
        Budget {
            max_states: self.max_states.unwrap_or(Budget::NATIVE.max_states),
            max_steps: self.max_steps.unwrap_or(Budget::NATIVE.max_steps),
            progress: None,
        }
    }
}
