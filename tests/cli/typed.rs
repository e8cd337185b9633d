use serde_json::json;

use crate::deltahat;

#[test]
fn a_regular_grammar_runs_and_converts() {
    let grammar = "cfg:S -> aS | b";
    assert_eq!(deltahat(&["run", grammar, "aab", "a"]).text(), "accepted  aab\nrejected  a\n");
    let automaton = "start: p\naccept: q\np -> p: a\np -> q: b";
    let converted = |target| deltahat(&["convert", automaton, "--to", target]).text();
    assert_eq!(converted("grammar"), "cfg: P → aP | bQ\ncfg: Q → ε\n");
    assert_eq!(converted("left-grammar"), "cfg: Q → Pb\ncfg: P → Pa | ε\n");
}

#[test]
fn any_other_grammar_is_classified_but_does_not_run() {
    let grammar = "cfg:S -> aSb | ε";
    let facts = &deltahat(&["info", grammar, "--json"]).objects()[0];
    assert_eq!((&facts["kind"], &facts["type"]), (&json!("grammar"), &json!(2)));
    assert!(facts["reason"].as_str().unwrap().contains("S → aSb is neither"));
    deltahat(&["run", grammar, "ab"]).assert_refused("only right-linear and left-linear");
    deltahat(&["convert", grammar, "--to", "nfa"]).assert_refused("This grammar is context-free.");
    deltahat(&["info", "cfg:S -> a |"]).assert_refused("Line 1 of the rules, character 8");
}
