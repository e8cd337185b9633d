//! What the command line and the JavaScript package answer. A report's `Display` is for people, and
//! its serialized fields are a promise to programs.

pub mod equiv;
pub mod info;
pub mod run;
mod sample;
pub mod solve;

use std::borrow::Cow;
use std::fmt::Display;

use serde::Serialize;

use crate::base::{quoting, typeset};
use crate::operations::Working;

/// Takes reports as they are made. They are of many types, and borrow from the work in hand.
pub trait Audience {
    fn hear(&mut self, report: &(impl Serialize + Display));

    fn warn(&mut self, _warning: &str) {}

    /// A series of reports ends early when nobody takes them.
    fn has_left(&self) -> bool {
        false
    }
}

#[derive(Serialize)]
pub struct Step {
    step: usize,
    text: String,
}

pub fn steps(working: &Working) -> impl Iterator<Item = Step> {
    working.steps.iter().zip(1..).map(|(it, step)| Step { step, text: it.sentence.to_string() })
}

/// A word for people, who cannot see an empty one or the spaces around one.
pub fn visible(word: &str) -> Cow<'_, str> {
    match word {
        "" => "ε".into(),
        _ if word == "ε" || word.trim() != word || word.contains(char::is_control) => {
            quoting::write(word).into()
        }
        _ if word.contains(typeset::is_invisible) => word.chars().map(spelled_out).collect(),
        _ => word.into(),
    }
}

fn spelled_out(c: char) -> String {
    if typeset::is_invisible(c) { format!("<{}>", typeset::code_point(c)) } else { c.into() }
}
