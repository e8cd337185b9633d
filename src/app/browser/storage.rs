//! Local storage. Any call can fail, because a person or a policy can switch it off.
//!
//! The embed view has none: it neither reads nor writes what its visitor has saved.

use std::sync::Once;

use deltahat::library::{Key, Refusal, Store};
use deltahat::operations::practice::Notes;
use gloo::utils::window;
use js_sys::{Date, Math};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Storage;

use super::address;

const OPEN_DOCUMENT: &str = "deltahat.open";
const PRACTICE: &str = "deltahat.practice";
const PRACTISING: &str = "deltahat.practising";

pub struct LocalStore;

fn local() -> Option<Storage> {
    (!address::is_embedded()).then(|| window().local_storage().ok()?)?
}

fn session() -> Option<Storage> {
    (!address::is_embedded()).then(|| window().session_storage().ok()?)?
}

impl Store for LocalStore {
    fn get(&self, key: &str) -> Option<String> {
        local()?.get_item(key).ok().flatten()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Refusal> {
        local().ok_or(Refusal::Blocked)?.set_item(key, value).map_err(|error| {
            match js_sys::Reflect::get(&error, &"name".into()) {
                Ok(name) if name == "QuotaExceededError" => Refusal::Full,
                _ => Refusal::Blocked,
            }
        })
    }

    fn remove(&self, key: &str) {
        local().and_then(|storage| storage.remove_item(key).ok());
    }

    fn keys(&self) -> Vec<String> {
        let Some(storage) = local() else { return Vec::new() };
        (0..storage.length().unwrap_or(0)).filter_map(|n| storage.key(n).ok().flatten()).collect()
    }

    fn now(&self) -> u64 {
        Date::now() as u64
    }

    fn unique_name(&self) -> String {
        format!("{:x}-{:08x}", self.now(), (Math::random() * f64::from(u32::MAX)) as u32)
    }
}

/// Asks the browser not to clear the library when it is short of space. Firefox puts the question to
/// the person, so this waits for their first edit.
pub fn ask_to_persist() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        // Without HTTPS there is nobody to ask.
        let manager = window().navigator().storage();
        if let Some(Ok(answer)) = (!manager.is_undefined()).then(|| manager.persist()) {
            spawn_local(async move { drop(JsFuture::from(answer).await) });
        }
    });
}

/// What this tab last kept under the name, or else what any tab did.
fn recall(name: &str) -> Option<String> {
    session().into_iter().chain(local()).find_map(|storage| storage.get_item(name).ok().flatten())
}

/// A failure costs only the place that a reload would return to.
fn remember(name: &str, value: &str) {
    session().into_iter().chain(local()).for_each(|storage| _ = storage.set_item(name, value));
}

pub fn last_opened() -> Option<Key> {
    recall(OPEN_DOCUMENT).map(Key::from)
}

pub fn remember_opened(key: &Key) {
    remember(OPEN_DOCUMENT, key);
}

pub fn last_practice() -> Option<Notes> {
    Notes::read(&recall(PRACTICE)?)
}

pub fn remember_practice(notes: &Notes) {
    remember(PRACTICE, &notes.write());
}

/// Whether this tab showed its problem when it was left.
pub fn was_practising() -> bool {
    session().and_then(|storage| storage.get_item(PRACTISING).ok()?).is_some_and(|it| it == "true")
}

pub fn remember_practising(is_shown: bool) {
    session().map(|storage| storage.set_item(PRACTISING, &is_shown.to_string()));
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use deltahat::library::{Library, examples};
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;

    #[wasm_bindgen_test]
    fn a_document_outlives_the_library_that_saved_it() {
        let example = Rc::new(examples().next().unwrap());
        let key = Library::new(LocalStore).add(example.clone());
        assert_eq!(Library::new(LocalStore).open(&key).unwrap().document, example);
        LocalStore.remove(&key);
        assert!(!LocalStore.keys().contains(&key.to_string()));
    }

    #[wasm_bindgen_test]
    fn a_value_past_the_quota_is_refused_as_full() {
        assert_eq!(LocalStore.set("ballast", &"x".repeat(20 << 20)), Err(Refusal::Full));
    }
}
