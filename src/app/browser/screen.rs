//! What kind of screen the page is on.

use gloo::utils::window;

pub fn matches(media_query: &str) -> bool {
    window().match_media(media_query).ok().flatten().is_some_and(|query| query.matches())
}

/// An instruction, with "tap" for "click" on a touch screen.
pub fn worded(text: &str) -> String {
    match matches("(pointer: coarse)") {
        true => text.replace("Click", "Tap").replace("click", "tap"),
        false => text.into(),
    }
}
