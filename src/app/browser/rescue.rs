//! This program's side of `static/rescue.js`, which takes over after a panic.
//!
//! That script reads the storage itself. What is in memory only is noted here, apart from the
//! model, because a panic may leave the model borrowed or half changed.

use std::cell::Cell;

use deltahat::library::{Key, Record};
use gloo::events::EventListener;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::CustomEvent;

thread_local! {
    static UNSAVED: Cell<Vec<(Key, Record)>> = Cell::default();
    static HAS_STOPPED: Cell<bool> = Cell::default();
}

pub fn stand_by() {
    EventListener::once(&window(), "stopped", |_| HAS_STOPPED.set(true)).forget();
    EventListener::new(&window(), "rescue", |event| {
        let entries: js_sys::Map = event.unchecked_ref::<CustomEvent>().detail().unchecked_into();
        let unsaved = UNSAVED.take();
        for (key, record) in &unsaved {
            entries.set(&(&**key).into(), &record.write().into());
        }
        UNSAVED.set(unsaved);
    })
    .forget();
}

pub fn note_unsaved(records: Vec<(Key, Record)>) {
    UNSAVED.set(records);
}

pub fn has_stopped() -> bool {
    HAS_STOPPED.get()
}
