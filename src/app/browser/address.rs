//! The address bar, where share links arrive, and the tab's history.

use deltahat::formats::link;
use deltahat::library::Key;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

/// With its `#`, or empty.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Whether the read-only view is asked for. Course sites may add parameters of their own.
pub fn is_embedded() -> bool {
    let query = window().location().search().unwrap_or_default();
    query.split(['?', '&']).any(|parameter| parameter.split('=').next() == Some(link::EMBED))
}

/// This page's address without a query or a fragment.
pub fn base() -> String {
    let location = window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

/// From now on this entry of the history stands for the document `key`, and not for a link.
pub fn forget_fragment(key: &Key) {
    // If this fails, a reload opens the link again, which loses nothing.
    history().replace_state_with_url(&JsValue::from_str(key), "", Some(&base())).ok();
}

/// The document that was last open at this entry of the history.
pub fn document() -> Option<Key> {
    history().state().ok()?.as_string().map(Key::from)
}

/// Whether `static/rescue.js` has asked for a start that opens nothing from before.
pub fn starts_afresh() -> bool {
    document().as_deref() == Some("afresh")
}

pub fn remember_document(key: &Key) {
    // If this fails, Back and Forward leave the open document as it is.
    history().replace_state(&JsValue::from_str(key), "").ok();
}
