//! Where a search starts: the gallery, the course and the tests' samples, in the target's format.

use std::fs;
use std::path::Path;

use deltahat::document::{Document, TypedKind};
use deltahat::exercise::course;
use deltahat::formats::{self, Format};
use deltahat::library;

pub type Seeds = Vec<Vec<u8>>;

pub fn written(format: Format) -> Seeds {
    let files = library::examples().flat_map(|it| formats::write(&it, format));
    files.map(|file| file.text.into()).collect()
}

pub fn typed(kind: TypedKind) -> Seeds {
    documents().iter().filter_map(|it| Some(it.body.typed_as(kind)?.source().into())).collect()
}

pub fn expressions() -> Seeds {
    let typed = documents().into_iter().filter_map(|it| Some(it.expression()?.text.clone()));
    typed.chain(["¬(Σ[a-c]{2,3}) ∩ \"id\"⁺·\\*?".into()]).map(Vec::from).collect()
}

pub fn tables() -> Seeds {
    let others =
        ["δ,a,b,ε\n->p,\"{p,q}\",-,q\n*q,∅,p,\n", "Start: p\n\ta\tb\np\tq/0\tp/1\nq\tp/1\tq/0"];
    [foreign("md"), others.map(Vec::from).into()].concat()
}

/// DIMACS, and the ways to give a Turing machine in one line.
pub fn codes() -> Seeds {
    let machines =
        ["1RB1LB_1LA1RZ", "1RB ---\n0LA 1RA", "code: 0101010101101001010010011101", "number: 2"];
    [written(Format::Dimacs), machines.map(Vec::from).into()].concat()
}

/// An exercise to a seed, since a whole set is slow to read.
pub fn exercises() -> Seeds {
    let all = course::sets().flat_map(|set| set.exercises);
    let sets = all.map(|exercise| deltahat::exercise::Set::of(exercise).write().into());
    sets.chain(frozen("txt").into_iter().filter(|file| file.starts_with(b"kind: "))).collect()
}

pub fn frozen(extension: &str) -> Seeds {
    files("tests/frozen", extension)
}

pub fn foreign(extension: &str) -> Seeds {
    files("tests/formats/foreign", extension)
}

fn documents() -> Vec<Document> {
    let frozen = frozen("txt").into_iter().flat_map(|file| formats::read(&file));
    frozen.map(|opened| opened.document).chain(library::examples()).collect()
}

fn files(folder: &str, extension: &str) -> Seeds {
    let mut folders = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().map(|it| it.join(folder));
    let entries = folders.find_map(|folder| fs::read_dir(folder).ok()).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let paths = paths.filter(|path| path.extension().is_some_and(|it| it == extension));
    paths.map(|path| fs::read(path).unwrap()).collect()
}
