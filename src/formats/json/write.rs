//! From a document to its stored form.

use super::stored::{
    Stored, StoredArrow, StoredGraph, StoredNote, StoredPlus, StoredState, StoredVerdict,
    StoredWord, VERSION, text,
};
use crate::base::{Alphabet, Verdict};
use crate::document::{Body, Curve, Document, Domain, Drawn, Expression, Graph, Kind, TestWord};
use crate::regex::Plus;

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
    Stored {
        kind: text(Kind::Expression.name()),
        expression: text(&expression.text),
        plus,
        ..Stored::default()
    }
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
