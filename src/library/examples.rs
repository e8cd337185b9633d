//! The gallery. Each example is a file in the text format.

use crate::document::Document;
use crate::formats::text;

macro_rules! files {
    ($($name:literal),* $(,)?) => {
        [$(include_str!(concat!("../../static/examples/", $name, ".txt"))),*]
    };
}

/// The first is what a first visit shows.
pub fn examples() -> impl Iterator<Item = Document> {
    let files = files![
        "ends-in-abb",
        "even-zeros-and-ones",
        "multiples-of-five",
        "contains-0110",
        "five-states-to-minimize",
        "decimal-numbers",
        "a-then-b-then-c",
        "two-start-states",
        "turnstile",
        "third-from-the-right",
        "sixteenth-from-the-right",
        "expression-ends-in-abb",
        "expression-no-double-one",
    ];
    files.into_iter().filter_map(|file| Some(text::read(file).ok()?.document))
}
