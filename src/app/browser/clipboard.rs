use gloo::utils::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, Event};
use yew::Callback;

/// Pages served without HTTPS have none.
pub fn exists() -> bool {
    !window().navigator().clipboard().is_undefined()
}

/// The text of a paste event.
pub fn pasted(event: &Event) -> Option<String> {
    event.unchecked_ref::<ClipboardEvent>().clipboard_data()?.get_data("text/plain").ok()
}

/// `done` hears whether the browser allowed it.
pub fn write(text: &str, done: Callback<bool>) {
    if !exists() {
        return done.emit(false);
    }
    let writing = JsFuture::from(window().navigator().clipboard().write_text(text));
    spawn_local(async move { done.emit(writing.await.is_ok()) });
}
