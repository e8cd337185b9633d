//! What an operation may need besides its document.

use serde::{Deserialize, Serialize};

use super::{Operation, Options};
use crate::base::{Alphabet, Error, Result, grouped};
use crate::document::{Body, Document};
use crate::finite::construct::Mapping;
use crate::formats;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Parameter {
    Operand,
    Exponent,
    Mapping,
    Word,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Argument {
    Operand(#[serde(with = "as_parcel")] Document),
    Exponent(usize),
    /// As typed, because the document's alphabet decides how its words are read.
    Mapping(String),
    Word(String),
}

impl Parameter {
    /// Completes "This needs …".
    pub fn description(self) -> &'static str {
        match self {
            Self::Operand => "a second automaton, expression or grammar",
            Self::Exponent => "an exponent, such as 3",
            Self::Mapping => "a word for each symbol, such as a=01, b=ε",
            Self::Word => "an input word",
        }
    }

    fn missing(self) -> Error {
        Error::invalid(format!("This needs {}.", self.description()))
    }
}

impl Operation {
    /// Its argument from text, where a second document is its contents.
    pub fn read_argument(&self, text: &str) -> Result<Argument> {
        match self.parameter {
            Some(Parameter::Operand) => {
                Ok(Argument::Operand(formats::read_text(text)?.without_mistakes()?.document))
            }
            Some(Parameter::Exponent) => Argument::exponent(text),
            Some(Parameter::Mapping) => Argument::mapping(text),
            Some(Parameter::Word) => Ok(Argument::Word(text.into())),
            None => Err(Error::invalid(format!("The target {} takes no argument.", self.target))),
        }
    }
}

impl Argument {
    pub fn exponent(text: &str) -> Result<Self> {
        let digits = text.trim();
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Error::invalid("An exponent is a whole number: 0, 1, 2 and so on."));
        }
        digits.parse().map(|exponent: u32| Self::Exponent(exponent as usize)).map_err(|_| {
            Error::limit(format!("An exponent has a limit of {}.", grouped(u32::MAX as usize)))
        })
    }

    pub fn mapping(text: &str) -> Result<Self> {
        Mapping::parse(text, &Alphabet::default()).map(|_| Self::Mapping(text.into()))
    }

    /// What a title calls it.
    pub(super) fn mention(&self) -> String {
        match self {
            Self::Operand(document) => mention(document),
            Self::Exponent(exponent) => exponent.to_string(),
            Self::Mapping(text) => shortened(text),
            Self::Word(text) => shortened(if text.is_empty() { "ε" } else { text }),
        }
    }
}

impl Options {
    pub(super) fn operand(&self) -> Result<&Document> {
        match &self.argument {
            Some(Argument::Operand(document)) => Ok(document),
            _ => Err(Parameter::Operand.missing()),
        }
    }

    pub(super) fn exponent(&self) -> Result<usize> {
        match self.argument {
            Some(Argument::Exponent(exponent)) => Ok(exponent),
            _ => Err(Parameter::Exponent.missing()),
        }
    }

    pub(super) fn word(&self) -> Result<&str> {
        match &self.argument {
            Some(Argument::Word(word)) => Ok(word),
            _ => Err(Parameter::Word.missing()),
        }
    }

    pub(super) fn mapping(&self, known: &Alphabet) -> Result<Mapping> {
        match &self.argument {
            Some(Argument::Mapping(text)) => Mapping::parse(text, known),
            _ => Err(Parameter::Mapping.missing()),
        }
    }
}

pub(super) fn check_regular(operand: &Body) -> Result<()> {
    let refusal = || Error::unsupported("It does not stand for a regular language.");
    operand.is_regular().then_some(()).ok_or_else(refusal)
}

pub(super) fn blame_operand(error: Error) -> Error {
    error.within("The second document")
}

/// What another document's title calls this one.
pub(super) fn mention(document: &Document) -> String {
    match document.expression() {
        _ if !document.title.is_empty() => format!("“{}”", shortened(&document.title)),
        Some(expression) => shortened(&expression.text),
        None => match document.body.typed() {
            Some(typed) => format!("a {}", typed.kind().noun()),
            None => "an automaton".into(),
        },
    }
}

/// On one line, and short enough that titles made from titles stop growing.
fn shortened(text: &str) -> String {
    const MOST_CHARACTERS: usize = 60;
    let line = text.split_whitespace().collect::<Vec<_>>().join(" ");
    match line.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line,
    }
}

mod as_parcel {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

    use crate::document::Document;
    use crate::operations::Parcel;

    pub fn serialize<S: Serializer>(document: &Document, to: S) -> Result<S::Ok, S::Error> {
        Parcel::pack(document).serialize(to)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Document, D::Error> {
        Parcel::deserialize(from)?.unpack().map_err(de::Error::custom)
    }
}
