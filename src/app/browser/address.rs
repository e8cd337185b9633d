//! The address bar, where share links arrive.

use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

/// With its `#`, or empty.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// This page's address without a query or a fragment.
pub fn base() -> String {
    let location = window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

pub fn forget_fragment() {
    // If this fails, a reload opens the link again, which loses nothing.
    history().replace_state_with_url(&JsValue::NULL, "", Some(&base())).ok();
}
