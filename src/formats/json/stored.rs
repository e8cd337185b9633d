//! Version 1 of the stored format, which is frozen.
//!
//! These structs repeat the model on purpose: renaming one of the model's fields must not cost
//! anyone their saved work.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Number, Value};

pub const VERSION: u64 = 1;

/// Borrowed from the file or the document, unless it holds an escape.
#[derive(Default, PartialEq, Serialize, Deserialize)]
pub struct Text<'a>(#[serde(borrow)] pub Cow<'a, str>);

#[derive(Default, Serialize, Deserialize)]
#[serde(default, bound(deserialize = "'de: 'a"))]
pub struct Stored<'a> {
    pub deltahat: Option<Number>,
    pub kind: Text<'a>,
    #[serde(skip_serializing_if = "is_default")]
    pub title: Text<'a>,
    #[serde(skip_serializing_if = "is_default")]
    pub expression: Text<'a>,
    #[serde(skip_serializing_if = "is_default")]
    pub source: Text<'a>,
    #[serde(skip_serializing_if = "is_default")]
    pub text: Text<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub plus: Option<StoredPlus>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alphabet: Option<Vec<Text<'a>>>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub settings: BTreeMap<String, Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub states: Vec<StoredState<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub arrows: Vec<StoredArrow<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<StoredNote<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub subroutines: Vec<StoredGraph<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub words: Vec<StoredWord<'a>>,
}

/// A subroutine. The machine's own graph has the same lists, and no name.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, bound(deserialize = "'de: 'a"))]
pub struct StoredGraph<'a> {
    pub name: Text<'a>,
    pub states: Vec<StoredState<'a>>,
    pub arrows: Vec<StoredArrow<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<StoredNote<'a>>,
}

#[derive(Serialize, Deserialize)]
pub struct StoredState<'a> {
    #[serde(borrow)]
    pub name: Text<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub x: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub y: Option<Number>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub start: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub accepting: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub rejecting: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub call: Text<'a>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub caption: Text<'a>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub output: Text<'a>,
}

#[derive(Serialize, Deserialize)]
pub struct StoredArrow<'a> {
    #[serde(borrow)]
    pub from: Text<'a>,
    pub to: Text<'a>,
    pub label: Text<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bow: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub r#loop: Option<Number>,
}

#[derive(Serialize, Deserialize)]
pub struct StoredNote<'a> {
    pub x: Number,
    pub y: Number,
    #[serde(borrow)]
    pub text: Text<'a>,
}

#[derive(Serialize, Deserialize)]
pub struct StoredWord<'a> {
    #[serde(borrow)]
    pub text: Text<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expected: Option<StoredVerdict>,
    #[serde(borrow, skip_serializing_if = "Option::is_none")]
    pub output: Option<Text<'a>>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum StoredPlus {
    Union,
    OneOrMore,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum StoredVerdict {
    Accept,
    Reject,
    Undecided,
    Loops,
}

/// All that can be counted on in a file of another version.
#[derive(Deserialize)]
pub struct Header {
    pub deltahat: Option<Number>,
    #[serde(default)]
    pub kind: Value,
}

pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

pub fn text(text: &str) -> Text<'_> {
    Text(text.into())
}
