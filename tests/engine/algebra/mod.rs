//! Expressions by the laws of algebra.

mod arden;
mod boolean;
mod simplify;

use deltahat::base::{Budget, Prose};
use deltahat::document::Document;
use deltahat::operations::{self, Figure, Line, Working};

fn text_of(document: &Document) -> &str {
    &document.expression().unwrap().text
}

fn sentences(working: &Working) -> Vec<String> {
    working.steps.iter().map(|step| step.sentence.to_string()).collect()
}

/// The built lines at a step, with their marks in «».
fn lines_at(working: &Working, step: usize) -> Vec<String> {
    let Figure::Lines(lines) = &working.built.figure else { panic!("no lines") };
    let write = |line: &Line| {
        let mut pieces: Vec<String> =
            line.text.0.iter().map(|piece| Prose(vec![piece.clone()]).to_string()).collect();
        for mark in line.marks.iter().filter(|mark| mark.life.contains(&step)) {
            pieces[mark.pieces.start].insert(0, '«');
            pieces[mark.pieces.end - 1].push('»');
        }
        format!("{} {}", line.head, pieces.concat()).trim_start().to_owned()
    };
    lines.iter().filter(|line| line.life.contains(&step)).map(write).collect()
}

/// On all words, where the brute force sees only short ones.
#[track_caller]
fn assert_equivalent(source: &Document, result: &Document) {
    let difference = operations::compare(&source.body, &result.body, &Budget::NATIVE);
    assert_eq!(difference, Ok(None), "{source:?} became {}", text_of(result));
}
