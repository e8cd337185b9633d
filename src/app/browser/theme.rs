//! Light or dark. The system's choice holds until the person makes one.

use deltahat::library::Store;
use gloo::utils::document_element;

use super::screen;
use super::storage::LocalStore;

const KEY: &str = "deltahat.theme";
const ATTRIBUTE: &str = "data-theme";

pub fn restore() {
    if let Some(theme) = LocalStore.get(KEY) {
        document_element().set_attribute(ATTRIBUTE, &theme).ok();
    }
}

pub fn toggle() {
    let is_dark = match document_element().get_attribute(ATTRIBUTE) {
        Some(theme) => theme == "dark",
        None => screen::matches("(prefers-color-scheme: dark)"),
    };
    let theme = if is_dark { "light" } else { "dark" };
    document_element().set_attribute(ATTRIBUTE, theme).ok();
    // Without storage, the choice lasts as long as the tab.
    LocalStore.set(KEY, theme).ok();
}
