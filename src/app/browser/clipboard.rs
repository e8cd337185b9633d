use gloo::utils::window;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::Callback;

/// Pages served without HTTPS have none.
pub fn exists() -> bool {
    !window().navigator().clipboard().is_undefined()
}

/// `done` hears whether the browser allowed it.
pub fn write(text: &str, done: Callback<bool>) {
    if !exists() {
        return done.emit(false);
    }
    let writing = JsFuture::from(window().navigator().clipboard().write_text(text));
    spawn_local(async move { done.emit(writing.await.is_ok()) });
}
