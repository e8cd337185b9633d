//! Words, trees and questions about the language, for grammars beyond the regular ones.

use serde_json::json;

use super::deltahat;

const NESTED: &str = "cfg: S -> aSb | ε";
const SUMS: &str = "cfg: E -> E+E | a";

#[test]
fn a_grammar_of_any_type_runs_words() {
    let ran = deltahat(&["run", NESTED, "aabb", "", "aab"]).text();
    assert_eq!(ran, "accepted  aabb\naccepted  ε\nrejected  aab\n");
    let swapping = "cfg: S -> AB; AB -> BA; A -> a; B -> b";
    let ran = deltahat(&["run", swapping, "ba", "bb", "--json"]).objects();
    assert_eq!([&ran[0]["verdict"], &ran[1]["verdict"]], ["accept", "reject"]);
    let ran = deltahat(&["run", swapping, "ba", "--max-steps", "3", "--json"]).objects();
    assert_eq!(ran[0]["verdict"], "undecided");
}

#[test]
fn info_decides_emptiness_and_finiteness() {
    for (rules, expected) in [
        (SUMS, json!([false, false, "a"])),
        ("cfg: S -> AA; A -> a | b", json!([false, true, "aa"])),
        ("cfg: S -> aSb", json!([true, true, null])),
        ("cfg: S -> aA; aA -> ab", json!([null, null, null])),
    ] {
        let facts = &deltahat(&["info", rules, "--json"]).objects()[0];
        assert_eq!(json!([facts["empty"], facts["finite"], facts["shortest"]]), expected);
    }
}

#[test]
fn trees_tables_and_witnesses_are_shown() {
    for (topic, with, expected) in [
        ("rightmost", "a+a", "E derives a+a in 3 steps"),
        ("cyk", "a+a", "is in the last cell, so a+a is accepted"),
        ("words", "3", "a+a+a"),
        ("ambiguity", "5", "a+a+a has two parse trees"),
        ("ambiguity", "4", "No word up to length 4 has two parse trees"),
    ] {
        let shown = deltahat(&["show", SUMS, topic, "--with", with]).text();
        assert!(shown.contains(expected), "{shown}");
    }
}

#[test]
fn a_bounded_comparison_states_its_bound() {
    let same = ["equiv", NESTED, "cfg: S -> aT | ε; T -> Sb", "--max-length", "14", "--json"];
    let same = &deltahat(&same).objects()[0];
    assert_eq!(json!([same["equivalent"], same["length"]]), json!([null, 14]));
    let differs = deltahat(&["equiv", NESTED, "cfg: S -> aSb | SS | ε"]);
    assert_eq!(differs.status, Some(1));
    assert_eq!(differs.out, "Not equivalent: only the second accepts abab\n");
}
