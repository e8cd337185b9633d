//! Properties that every reader shares.

use std::collections::BTreeSet;

use deltahat::base::{Alphabet, Budget, Verdict, limits};
use deltahat::document::{
    Body, Curve, Document, Domain, Expression, Graph, MachineKind, Position, Settings, Subroutine,
    TestWord, Typed, TypedKind,
};
use deltahat::formats::{self, Format};
use deltahat::regex::Plus;
use fastrand::Rng;

use crate::{foreign, frozen, jflap};

/// Whatever means something to one of the formats.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "q0", "1", "start", "states", "re", "at", "accept", "eps", "ε", "λ", "∅", "𝔸", "é", "∈", "𝑎", "➔", "none",
    " ", "  ", "\t", "\0", "\u{85}", "\u{a0}", "\u{2028}", "\u{feff}", "\n", "\r",
    "-", ">", "->", "-->", "→", "–", "=>", "=", "⇒", ":", ",", ";", "#", " # ", "#v1.", "%41",
    "\"", "'", "“", "”", "‘", "\\", "\\n", "{", "}", "[", "]", "<", "&", "(", "*", "+",
];

fn text(random: &mut Rng) -> String {
    (0..random.usize(..4)).map(|_| PIECES[random.usize(..PIECES.len())]).collect()
}

fn line(random: &mut Rng) -> String {
    text(random).replace(['\n', '\r'], "")
}

fn names(random: &mut Rng) -> BTreeSet<String> {
    (0..random.usize(..6)).map(|_| text(random)).filter(|name| !name.is_empty()).collect()
}

fn coordinate(random: &mut Rng) -> i32 {
    random.i32(-limits::COORDINATE..=limits::COORDINATE)
}

fn position(random: &mut Rng) -> Position {
    Position { x: coordinate(random), y: coordinate(random) }
}

fn graph(random: &mut Rng) -> Graph {
    let mut graph = Graph::default();
    for name in names(random) {
        let state = graph.add_state(name, random.bool().then(|| position(random)));
        (state.start, state.accepting) = (random.bool(), random.bool());
        state.caption = text(random).into();
        state.rejecting = random.bool();
        state.call = names(random).pop_first().map(Into::into);
        state.output = Some(text(random).into());
    }
    let ids: Vec<_> = graph.ids().collect();
    for (&from, &to) in ids.iter().flat_map(|from| ids.iter().map(move |to| (from, to))) {
        if random.bool() {
            let bent = if from == to { Curve::Loop } else { Curve::Bow };
            let curve = if random.bool() { bent(coordinate(random)) } else { Curve::Auto };
            graph.add_arrow(from, to, line(random)).curve = curve;
        }
    }
    for _ in 0..random.usize(..3) {
        graph.add_note(position(random), text(random));
    }
    graph
}

fn machine(random: &mut Rng, alphabet: Option<Alphabet>) -> Body {
    let kind = random.choice(MachineKind::ALL).unwrap();
    let mut settings = Settings::default();
    for setting in kind.traits().settings {
        let value = match setting.domain {
            Domain::Choice(choices) => random.choice(choices).unwrap().0.into(),
            Domain::Number { least, most } => random.usize(least..=most).to_string(),
            Domain::Symbol { is_optional } => text(random) + if is_optional { "" } else { "Z" },
        };
        settings.set(setting, &value).unwrap();
    }
    let called = names(random);
    let subroutine = |name: String| Subroutine { name: name.into(), graph: graph(random) };
    let subroutines = called.into_iter().map(subroutine).collect();
    Body::drawing(kind, graph(random), alphabet).with(settings, subroutines)
}

fn hostile_document(random: &mut Rng) -> Document {
    let alphabet: Option<Alphabet> = random.bool().then(|| names(random).into_iter().collect());
    let body: Body = match random.u8(..6) {
        0 => {
            let plus = [None, Some(Plus::Union), Some(Plus::OneOrMore)][random.usize(..3)];
            Expression { text: line(random), plus, alphabet }.into()
        }
        1 | 2 => {
            Typed::new(random.choice(TypedKind::ALL).unwrap(), &text(random), &text(random)).into()
        }
        _ => machine(random, alphabet),
    };
    let verdicts = [Verdict::Accept, Verdict::Reject, Verdict::Undecided, Verdict::Loops];
    let word = |_| {
        let expected = verdicts.get(random.usize(..5)).copied();
        let mut word =
            TestWord { text: text(random), expected, output: random.bool().then(|| text(random)) };
        word.conform(&body);
        word
    };
    let words = (0..verdicts.len()).filter(|_| body.takes_words()).map(word).collect();
    Document { title: line(random), body, words }
}

#[test]
fn text_json_and_links_lose_nothing() {
    let mut random = Rng::with_seed(1);
    let hostile = (0..3_000).map(|_| hostile_document(&mut random));
    for document in hostile.chain(deltahat::library::examples()) {
        for format in [Format::Text, Format::Json, Format::Link] {
            let text = formats::write(&document, format).unwrap().text;
            let read = formats::read(text.as_bytes()).map(|opened| opened.document);
            assert_eq!(read.as_ref(), Ok(&document), "{text}");
        }
    }
}

#[test]
fn a_markdown_code_block_holds_any_format() {
    for file in frozen::FINITE.into_iter().chain([include_str!("sample.jff")]) {
        assert_eq!(crate::open(&format!("```text\n{file}```\n")), crate::open(file));
    }
}

#[test]
fn a_jflap_file_that_is_written_opens() {
    let mut random = Rng::with_seed(2);
    let written = (0..1_200).map(|_| formats::write(&hostile_document(&mut random), Format::Jff));
    let files: Vec<_> = written.flatten().collect();
    assert!(files.len() > 100);
    for file in files {
        assert_eq!(formats::read_text(&file.text).err(), None, "{}", file.text);
    }
}

fn samples() -> impl Iterator<Item = &'static [u8]> {
    frozen::ALL
        .into_iter()
        .flatten()
        .chain([jflap::SAMPLE])
        .chain(foreign::SAMPLES)
        .map(str::as_bytes)
}

/// Whatever opens is sound enough to be compiled, saved and opened again.
fn assert_refused_or_sound(bytes: &[u8]) {
    match formats::read(bytes) {
        Err(error) => assert!(error.to_string().ends_with('.'), "{error}"),
        Ok(opened) => {
            let saved = formats::json::write(&opened.document);
            let again = formats::json::read(&saved).expect(&saved);
            assert_eq!(formats::json::write(&again), saved);
            let runs = |document: &Document| document.body.compile(&Budget::INSTANT).is_ok();
            assert_eq!(runs(&again), runs(&opened.document));
        }
    }
}

#[test]
fn a_file_may_be_cut_at_any_byte() {
    for sample in samples() {
        for cut in 0..sample.len() {
            assert_refused_or_sound(&sample[..cut]);
            assert_refused_or_sound(&sample[cut..]);
        }
    }
}

#[test]
fn a_file_may_be_damaged_anywhere() {
    let mut random = Rng::with_seed(3);
    for sample in samples() {
        for _ in 0..400 {
            let mut bytes = sample.to_vec();
            let from = random.usize(..bytes.len());
            let to = bytes.len().min(from + random.usize(..6));
            bytes.splice(from..to, text(&mut random).into_bytes());
            assert_refused_or_sound(&bytes);
        }
    }
}
