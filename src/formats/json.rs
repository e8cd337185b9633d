//! The stored format, for local storage and downloads.
//!
//! The structs here are version 1, and are frozen. They repeat the model on purpose: renaming one
//! of the model's fields must not cost anyone their saved work.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use serde_json::{Number, Value};
use smol_str::SmolStr;

use super::fit::{self, excerpt, one_line};
use crate::base::{Alphabet, Error, Result, Verdict};
use crate::document::{
    Body, Curve, Document, Domain, Drawn, Expression, Graph, GraphBuilder, MachineKind, Position,
    Settings, Subroutine, TestWord, Typed, TypedKind,
};
use crate::regex::Plus;

const VERSION: u64 = 1;

/// Borrowed from the file or the document, unless it holds an escape.
#[derive(Default, PartialEq, Serialize, Deserialize)]
struct Text<'a>(#[serde(borrow)] Cow<'a, str>);

#[derive(Default, Serialize, Deserialize)]
#[serde(default, bound(deserialize = "'de: 'a"))]
struct Stored<'a> {
    deltahat: Option<Number>,
    kind: Text<'a>,
    #[serde(skip_serializing_if = "is_default")]
    title: Text<'a>,
    #[serde(skip_serializing_if = "is_default")]
    expression: Text<'a>,
    #[serde(skip_serializing_if = "is_default")]
    source: Text<'a>,
    #[serde(skip_serializing_if = "is_default")]
    text: Text<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    plus: Option<StoredPlus>,
    #[serde(skip_serializing_if = "Option::is_none")]
    alphabet: Option<Vec<Text<'a>>>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    settings: BTreeMap<String, Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    states: Vec<StoredState<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    arrows: Vec<StoredArrow<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<StoredNote<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    subroutines: Vec<StoredGraph<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    words: Vec<StoredWord<'a>>,
}

/// A subroutine. The machine's own graph has the same lists, and no name.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, bound(deserialize = "'de: 'a"))]
struct StoredGraph<'a> {
    name: Text<'a>,
    states: Vec<StoredState<'a>>,
    arrows: Vec<StoredArrow<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<StoredNote<'a>>,
}

#[derive(Serialize, Deserialize)]
struct StoredState<'a> {
    #[serde(borrow)]
    name: Text<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    x: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    y: Option<Number>,
    #[serde(default, skip_serializing_if = "is_default")]
    start: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    accepting: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    rejecting: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    call: Text<'a>,
    #[serde(default, skip_serializing_if = "is_default")]
    caption: Text<'a>,
    #[serde(default, skip_serializing_if = "is_default")]
    output: Text<'a>,
}

#[derive(Serialize, Deserialize)]
struct StoredArrow<'a> {
    #[serde(borrow)]
    from: Text<'a>,
    to: Text<'a>,
    label: Text<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    bow: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    r#loop: Option<Number>,
}

#[derive(Serialize, Deserialize)]
struct StoredNote<'a> {
    x: Number,
    y: Number,
    #[serde(borrow)]
    text: Text<'a>,
}

#[derive(Serialize, Deserialize)]
struct StoredWord<'a> {
    #[serde(borrow)]
    text: Text<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected: Option<StoredVerdict>,
    #[serde(borrow, skip_serializing_if = "Option::is_none")]
    output: Option<Text<'a>>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum StoredPlus {
    Union,
    OneOrMore,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum StoredVerdict {
    Accept,
    Reject,
    Undecided,
    Loops,
}

/// All that can be counted on in a file of another version.
#[derive(Deserialize)]
struct Header {
    deltahat: Option<Number>,
    #[serde(default)]
    kind: Value,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

pub fn read(json: &str) -> Result<Document> {
    let stored: Stored = serde_json::from_str(json).map_err(|error| diagnose(json, &error))?;
    check_header(stored.deltahat.as_ref(), &stored.kind.0)?;
    let alphabet = stored.alphabet.as_deref().map(read_alphabet).transpose()?;
    let body: Body = if let Some(kind) = MachineKind::named(&stored.kind.0) {
        let Stored { states, arrows, notes, .. } = stored;
        let graph = read_graph(kind, &StoredGraph { name: text(""), states, arrows, notes })?;
        let settings = read_settings(kind, &stored.settings)?;
        Body::drawing(kind, graph, alphabet)
            .with(settings, read_subroutines(kind, &stored.subroutines)?)
    } else if let Some(kind) = TypedKind::named(&stored.kind.0) {
        Typed::new(kind, &stored.source.0, &stored.text.0).into()
    } else {
        let plus = stored.plus.map(|plus| match plus {
            StoredPlus::Union => Plus::Union,
            StoredPlus::OneOrMore => Plus::OneOrMore,
        });
        Expression { text: one_line(&stored.expression.0).into(), plus, alphabet }.into()
    };
    let mut words: Vec<TestWord> = stored.words.into_iter().map(read_word).collect();
    words.retain(|_| body.takes_words());
    words.iter_mut().for_each(|word| word.conform(&body));
    Ok(Document { title: one_line(&stored.title.0).into(), body, words })
}

fn kinds() -> impl Iterator<Item = &'static str> {
    let machines = MachineKind::ALL.map(|kind| kind.traits().name);
    machines.into_iter().chain(["regex"]).chain(TypedKind::ALL.map(TypedKind::name))
}

fn check_header(version: Option<&Number>, kind: &str) -> Result<()> {
    // Some programs write every number as 1.0.
    let version = version.and_then(Number::as_f64).map_or(0, |number| number.ceil() as u64);
    let could_be_a_kind = kind.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'-'));
    let newer = |what: String| {
        Error::unsupported(format!(
            "This document was made by a newer version of Deltahat: {what}."
        ))
    };
    match (version, kind) {
        (VERSION, _) if kinds().any(|known| known == kind) => Ok(()),
        (0, _) => Err(Error::invalid("This is JSON, but not a Deltahat document.")),
        (VERSION, "") => Err(Error::invalid("The document has no \"kind\".")),
        (VERSION, _) if could_be_a_kind => Err(newer(format!("its kind is {}", excerpt(kind)))),
        (VERSION, _) => Err(Error::invalid(format!(
            "The \"kind\" is “{}”. It must be one of {}.",
            excerpt(kind),
            kinds().collect::<Vec<_>>().join(", ")
        ))),
        _ => Err(newer(format!("its format is version {version}"))),
    }
}

/// A file that does not fit version 1 may be sound for all that, so its header is asked first.
fn diagnose(json: &str, error: &serde_json::Error) -> Error {
    if let Ok(Header { deltahat, kind }) = serde_json::from_str(json)
        && let Err(foreign) = check_header(deltahat.as_ref(), kind.as_str().unwrap_or_default())
    {
        return foreign;
    }
    damaged(error)
}

/// For JSON of any shape.
pub(super) fn parse<'a, T: Deserialize<'a>>(json: &'a str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| damaged(&error))
}

fn damaged(error: &serde_json::Error) -> Error {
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

/// One line, with no line break at its end.
pub fn write(document: &Document) -> String {
    let body = match &document.body {
        Body::Automaton(automaton) => store_machine(Drawn::from(&**automaton)),
        Body::Device(device) => store_machine(device.drawn()),
        Body::Expression(expression) => store_expression(expression),
        Body::Typed(typed) => Stored {
            kind: text(typed.kind().name()),
            source: text(typed.source()),
            text: text(typed.sample()),
            ..Stored::default()
        },
    };
    let alphabet = document.body.declared_alphabet().map(Alphabet::names);
    let stored = Stored {
        deltahat: Some(VERSION.into()),
        title: text(&document.title),
        alphabet: alphabet.map(|names| names.iter().map(|name| text(name)).collect()),
        words: document.words.iter().map(store_word).collect(),
        ..body
    };
    serde_json::to_string(&stored).expect("strings, numbers and lists always serialize")
}

fn text(text: &str) -> Text<'_> {
    Text(text.into())
}

fn store_machine(Drawn { kind, graph, settings, subroutines, .. }: Drawn<'_>) -> Stored<'_> {
    let StoredGraph { states, arrows, notes, .. } = store_graph("", graph);
    let changed = settings.changed(kind).map(|(setting, value)| match setting.domain {
        Domain::Number { .. } => (setting.key.into(), settings.number(setting).into()),
        _ => (setting.key.into(), value.into()),
    });
    Stored {
        kind: text(kind.traits().name),
        settings: changed.collect(),
        states,
        arrows,
        notes,
        subroutines: subroutines.iter().map(|sub| store_graph(&sub.name, &sub.graph)).collect(),
        ..Stored::default()
    }
}

fn store_graph<'a>(name: &'a str, graph: &'a Graph) -> StoredGraph<'a> {
    let states = graph.states.iter().map(|state| StoredState {
        name: text(&state.name),
        x: state.at.map(|at| at.x.into()),
        y: state.at.map(|at| at.y.into()),
        start: state.start,
        accepting: state.accepting,
        rejecting: state.rejecting,
        call: text(state.call.as_deref().unwrap_or_default()),
        caption: text(&state.caption),
        output: text(state.output.as_deref().unwrap_or_default()),
    });
    let arrows = graph.arrows.iter().map(|arrow| {
        let (from, to) = graph.ends(arrow);
        let [from, to] = [from, to].map(|index| text(&graph.states[index].name));
        let (bow, r#loop) = match arrow.curve {
            Curve::Auto => (None, None),
            Curve::Bow(pixels) => (Some(pixels.into()), None),
            Curve::Loop(degrees) => (None, Some(degrees.into())),
        };
        StoredArrow { from, to, label: text(&arrow.label), bow, r#loop }
    });
    let notes = graph.notes.iter().map(|note| StoredNote {
        x: note.at.x.into(),
        y: note.at.y.into(),
        text: text(&note.text),
    });
    StoredGraph {
        name: text(name),
        states: states.collect(),
        arrows: arrows.collect(),
        notes: notes.collect(),
    }
}

fn store_expression(expression: &Expression) -> Stored<'_> {
    let plus = expression.plus.map(|plus| match plus {
        Plus::Union => StoredPlus::Union,
        Plus::OneOrMore => StoredPlus::OneOrMore,
    });
    Stored { kind: text("regex"), expression: text(&expression.text), plus, ..Stored::default() }
}

fn store_word(word: &TestWord) -> StoredWord<'_> {
    let expected = word.expected.map(|verdict| match verdict {
        Verdict::Accept => StoredVerdict::Accept,
        Verdict::Reject => StoredVerdict::Reject,
        Verdict::Undecided => StoredVerdict::Undecided,
        Verdict::Loops => StoredVerdict::Loops,
    });
    StoredWord { text: text(&word.text), expected, output: word.output.as_deref().map(text) }
}
