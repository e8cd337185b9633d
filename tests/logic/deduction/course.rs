//! The gallery's proofs, and the stored forms of one.

use deltahat::document::{Document, Typed, TypedKind};
use deltahat::logic::deduction::{Checked, Fault};

use super::checked;
use crate::formulas::oracle::source;
use crate::support::{assert_all_open_as, convert, document, example};

fn judged(document: &Document) -> Checked {
    checked(source(document))
}

#[test]
fn excluded_middle_is_provable_with_the_basic_rules_alone() {
    let found = convert(&document("proof: |- p | !p"), "basic-proof");
    for proof in [found, example("Excluded middle by the basic rules")] {
        let summary = judged(&proof).summary().to_string();
        assert_eq!(summary, "Proved in 9 lines, with the basic rules alone.");
    }
}

#[test]
fn the_other_examples_are_what_their_titles_say() {
    let peirce = convert(&example("Peirce’s law, to prove"), "proof");
    for proof in [example("Contraposition"), example("Proof by cases"), peirce] {
        assert!(judged(&proof).summary().to_string().starts_with("Proved"), "{}", proof.title);
    }
    let mistakes = judged(&example("Three mistakes to mend"));
    let faults: Vec<_> = mistakes.faults().map(|(line, fault, _)| (line, fault)).collect();
    assert_eq!(faults, [(3, Fault::Rule), (5, Fault::Shape), (7, Fault::Citation)]);
}

#[test]
fn version_1_opens_for_ever() {
    let source = "q |- p -> q\n1  q       premise\n2  | p     assumption\n3  | q     copy 1\n4  p -> q  →i 2–3";
    let files = [
        include_str!("../../frozen/v1-proof.txt"),
        include_str!("../../frozen/v1-proof.json"),
        include_str!("../../frozen/v1-proof.link"),
    ];
    assert_all_open_as(
        &files,
        &Document::new("Frozen proof", Typed::new(TypedKind::Proof, source, "")),
    );
    assert!(checked(source).summary().to_string().starts_with("Proved in 4 lines"));
}
