//! From the stored form to a document, with a reason for each refusal.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use serde::Deserialize;
use serde_json::{Number, Value};
use smol_str::SmolStr;

use super::stored::{
    Header, Stored, StoredGraph, StoredPlus, StoredVerdict, StoredWord, Text, VERSION, is_default,
    text,
};
use crate::base::{Alphabet, Error, Result, Verdict};
use crate::document::{
    Body, Document, Expression, Graph, GraphBuilder, Kind, MachineKind, Position, Settings,
    Subroutine, TestWord, Typed,
};
use crate::formats::fit::{self, excerpt, one_line};
use crate::regex::Plus;

pub fn read(json: &str) -> Result<Document> {
    let stored: Stored = serde_json::from_str(json).map_err(|error| diagnose(json, &error))?;
    let kind = read_header(stored.deltahat.as_ref(), &stored.kind.0)?;
    let alphabet = stored.alphabet.as_deref().map(read_alphabet).transpose()?;
    let body: Body = match kind {
        Kind::Machine(kind) => {
            let Stored { states, arrows, notes, .. } = stored;
            let graph = read_graph(kind, &StoredGraph { name: text(""), states, arrows, notes })?;
            let settings = read_settings(kind, &stored.settings)?;
            Body::drawing(kind, graph, alphabet)
                .with(settings, read_subroutines(kind, &stored.subroutines)?)
        }
        Kind::Expression => {
            let plus = stored.plus.map(|plus| match plus {
                StoredPlus::Union => Plus::Union,
                StoredPlus::OneOrMore => Plus::OneOrMore,
            });
            Expression { text: one_line(&stored.expression.0).into(), plus, alphabet }.into()
        }
        Kind::Typed(kind) => Typed::new(kind, &stored.source.0, &stored.text.0).into(),
    };
    let mut words: Vec<TestWord> = stored.words.into_iter().map(read_word).collect();
    words.retain(|_| body.takes_words());
    words.iter_mut().for_each(|word| word.conform(&body));
    Ok(Document { title: one_line(&stored.title.0).into(), body, words })
}

fn read_header(version: Option<&Number>, kind: &str) -> Result<Kind> {
    // Some programs write every number as 1.0.
    let version = version.and_then(Number::as_f64).map_or(0, |number| number.ceil() as u64);
    let could_be_a_kind = kind.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'-'));
    let newer = |what: String| {
        Error::unsupported(format!(
            "This document was made by a newer version of Deltahat: {what}."
        ))
    };
    match (version, Kind::named(kind)) {
        (VERSION, Some(known)) => Ok(known),
        (0, _) => Err(Error::invalid("This is JSON, but not a Deltahat document.")),
        (VERSION, _) if kind.is_empty() => Err(Error::invalid("The document has no \"kind\".")),
        (VERSION, _) if could_be_a_kind => Err(newer(format!("its kind is {}", excerpt(kind)))),
        (VERSION, _) => Err(Error::invalid(format!(
            "The \"kind\" is “{}”. It must be one of {}.",
            excerpt(kind),
            Vec::from_iter(Kind::all().map(Kind::name)).join(", ")
        ))),
        _ => Err(newer(format!("its format is version {version}"))),
    }
}

/// A file that does not fit version 1 may be sound for all that, so its header is asked first.
fn diagnose(json: &str, error: &serde_json::Error) -> Error {
    if let Ok(Header { deltahat, kind }) = serde_json::from_str(json)
        && let Err(foreign) = read_header(deltahat.as_ref(), kind.as_str().unwrap_or_default())
    {
        return foreign;
    }
    damaged(error)
}

/// For JSON of any shape.
pub fn parse<'a, T: Deserialize<'a>>(json: &'a str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| damaged(&error))
}

fn damaged(error: &serde_json::Error) -> Error {
    // The parser has this limit built in, and tells it from damage only by its message.
    if let Some(place) = error.to_string().strip_prefix("recursion limit exceeded") {
        return Error::limit(format!(
            "The JSON is nested deeper than the limit of 127 levels{place}."
        ));
    }
    let state = if error.is_eof() { "cut off" } else { "damaged" };
    Error::invalid(format!("The JSON is {state}: {error}."))
}

fn read_alphabet(symbols: &[Text]) -> Result<Alphabet> {
    if symbols.iter().any(is_default) {
        return Err(Error::invalid("The alphabet holds an empty symbol."));
    }
    Ok(symbols.iter().map(|symbol| &*symbol.0).collect())
}

fn read_settings(kind: MachineKind, stored: &BTreeMap<String, Value>) -> Result<Settings> {
    let mut settings = Settings::default();
    for (key, value) in stored {
        let setting = kind.setting(key).ok_or_else(|| {
            Error::unsupported(format!("This version knows no setting “{}” here.", excerpt(key)))
        })?;
        match (value, value.as_f64()) {
            (Value::String(text), _) => settings.set(setting, text)?,
            (_, Some(number)) => settings.set(setting, &number.to_string())?,
            _ => return Err(Error::invalid(format!("The setting {key} is no text or number."))),
        }
    }
    Ok(settings)
}

fn read_subroutines(kind: MachineKind, stored: &[StoredGraph]) -> Result<Vec<Subroutine>> {
    let mut names = FxHashSet::default();
    let read = |(stored, place): (&StoredGraph, usize)| {
        let name = SmolStr::from(&*stored.name.0);
        let graph = match !name.is_empty() && names.insert(name.clone()) {
            true => read_graph(kind, stored),
            false => Err(Error::invalid("It needs a name of its own.")),
        };
        let graph =
            graph.map_err(|error| error.within(format_args!("Subroutine number {place}")))?;
        Ok(Subroutine { name, graph })
    };
    stored.iter().zip(1..).map(read).collect()
}

fn read_graph(kind: MachineKind, stored: &StoredGraph) -> Result<Graph> {
    let number = |number: &Number| number.as_f64().unwrap_or_default();
    let position = |(x, y)| Position::near(number(x), number(y));
    let mut builder = GraphBuilder::default();
    for (stored, place) in stored.states.iter().zip(1..) {
        let name = &*stored.name.0;
        if name.is_empty() {
            return Err(Error::invalid(format!("State number {place} has no name.")));
        }
        if builder.find(name).is_some() {
            return Err(Error::invalid(format!("Two states are called {}.", excerpt(name))));
        }
        let state = builder.state(name);
        state.at = stored.x.as_ref().zip(stored.y.as_ref()).map(position);
        (state.start, state.accepting) = (stored.start, stored.accepting);
        state.rejecting = stored.rejecting;
        state.call = (!is_default(&stored.call)).then(|| (*stored.call.0).into());
        state.caption = (*stored.caption.0).into();
        state.output = Some((*stored.output.0).into());
    }
    for (stored, place) in stored.arrows.iter().zip(1..) {
        let mut end = |Text(name): &Text| {
            builder.find(name).map(|state| state.id).ok_or_else(|| {
                Error::invalid(format!("There is no state called {}.", excerpt(name)))
                    .within(format_args!("Arrow number {place}"))
            })
        };
        let (from, to) = (end(&stored.from)?, end(&stored.to)?);
        let arrow = builder.arrow(from, to, &one_line(&stored.label.0));
        if let Some(amount) = if from == to { &stored.r#loop } else { &stored.bow } {
            fit::bend(arrow, number(amount));
        }
    }
    for note in &stored.notes {
        builder.note(position((&note.x, &note.y)), &note.text.0);
    }
    Ok(builder.finish_as(kind))
}

fn read_word(word: StoredWord) -> TestWord {
    let expected = word.expected.map(|verdict| match verdict {
        StoredVerdict::Accept => Verdict::Accept,
        StoredVerdict::Reject => Verdict::Reject,
        StoredVerdict::Undecided => Verdict::Undecided,
        StoredVerdict::Loops => Verdict::Loops,
    });
    TestWord {
        text: word.text.0.into(),
        expected,
        output: word.output.map(|output| output.0.into()),
    }
}
