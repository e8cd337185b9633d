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
fn any_other_grammar_is_classified_and_has_no_nfa() {
    let grammar = "cfg:S -> aSb | ε";
    let facts = &deltahat(&["info", grammar, "--json"]).objects()[0];
    assert_eq!((&facts["kind"], &facts["type"]), (&json!("grammar"), &json!(2)));
    assert!(facts["reason"].as_str().unwrap().contains("S → aSb is neither"));
    deltahat(&["convert", grammar, "--to", "nfa"]).assert_refused("this one is context-free.");
    deltahat(&["info", "cfg:S -> a |"]).assert_refused("Line 1 of the rules, character 8");
}

#[test]
fn a_lexer_prints_the_tokens_of_each_word() {
    let lexer = "lexer: op = && | ~\nname = [a-zé]+\nskip space = \\s\ntext: x";
    let printed = deltahat(&["run", lexer, "a && ~b", "a?"]).text();
    let expected =
        [r#"a && ~b → name "a", op "&&", op "~", name "b""#, r#"a? → name "a", (unmatched) "?""#];
    assert_eq!(Vec::from_iter(printed.lines()), expected);
    assert_eq!(deltahat(&["run", lexer]).text(), "x → name \"x\"\n");
    let ran = &deltahat(&["run", lexer, "é ?", "--json"]).objects()[0];
    assert_eq!(ran["verdict"], "reject");
    assert_eq!(ran["tokens"][1], json!({ "rule": null, "text": "?", "position": 2 }));
}

#[test]
fn a_lexer_tells_of_its_mistakes_and_flaws() {
    deltahat(&["info", "lexer: op = ||"]).assert_refused(r#"For the character itself, write "|"."#);
    let facts = deltahat(&["info", "lexer: name = \\w+\nkeyword = if"]).text();
    assert!(facts.contains("“keyword” never wins: all that it matches goes to “name”."), "{facts}");
}

#[test]
fn a_search_prints_its_matches_and_its_links() {
    let printed = deltahat(&["run", "search: aba", "ababa", "b"]).text();
    assert_eq!(printed, "ababa → found at 0, 2\nb → no match\n");
    let facts = &deltahat(&["info", "search: ababaca", "--json"]).objects()[0];
    assert_eq!(facts["links"], json!([0, 0, 1, 2, 3, 0, 1]));
}
