//! Transformations of grammars, and the tables of parsers.

use super::{deltahat, piped};

const NESTED: &str = "cfg: S -> aSb | ε";

#[test]
fn a_normal_form_with_its_steps_is_a_file_that_opens() {
    for target in ["cnf", "gnf"] {
        let written = deltahat(&["convert", NESTED, "--to", target, "--steps"]).text();
        assert!(written.contains("S₀ → ε keeps it there"), "{written}");
        let again = piped(written, &["convert", "-", "--to", target, "--steps"]).text();
        assert!(again.contains("Nothing had to change"), "{again}");
    }
}

#[test]
fn a_regular_document_has_normal_forms_too() {
    for target in ["cnf", "gnf"] {
        let written = deltahat(&["convert", "re: a|b", "--to", target]).text();
        assert!(written.starts_with("cfg: ") && written.contains("→ a | b"), "{written}");
    }
}

#[test]
fn closure_takes_a_grammar_on_either_side() {
    let with =
        |first, target, second| deltahat(&["convert", first, "--to", target, "--with", second]);
    assert!(with("re: c", "union", NESTED).text().contains("S₀ → <q0> | S"));
    assert!(with(NESTED, "intersection", "re: ab").text().contains("S₀ → <q0,S,q2>"));
    with(NESTED, "intersection", NESTED).assert_refused("need not be context-free");
}

#[test]
fn a_grammar_of_a_wider_type_or_with_a_mistake_is_refused() {
    let convert = |rules| deltahat(&["convert", rules, "--to", "gnf"]);
    convert("cfg: S -> aA; aA -> ab").assert_refused("needs a context-free grammar");
    convert("cfg: S -> a |").assert_refused("Nothing follows this sign");
}

#[test]
fn the_tables_and_parses_are_shown() {
    assert!(deltahat(&["show", NESTED, "ll1-table"]).text().contains("the grammar is LL(1)"));
    let ambiguous = ["show", "cfg: E -> E+E | a", "slr1-parse", "--with", "a+a+a"];
    assert!(deltahat(&ambiguous).text().contains("the word is undecided"));
    let resolved = deltahat(&[&ambiguous[..], &["--on", "resolve"]].concat()).text();
    assert!(resolved.contains("The word is accepted."), "{resolved}");
}
