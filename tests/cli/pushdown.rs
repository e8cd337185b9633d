//! Pushdown automata.

use serde_json::json;

use crate::{deltahat, piped};

const MIRROR: &str = "static/examples/pda-mirror.txt";
const JFLAP: &str = r#"<structure><type>pda</type><automaton>
    <state id="0"><initial/></state><state id="1"><final/></state>
    <transition><from>0</from><to>0</to><read>a</read><pop/><push>AB</push></transition>
    <transition><from>0</from><to>1</to><read>bc</read><pop>ABZ</pop><push/></transition>
</automaton></structure>"#;

#[test]
fn a_pda_is_described_and_run() {
    let facts = &deltahat(&["info", MIRROR, "--json"]).objects()[0];
    assert_eq!((&facts["kind"], &facts["states"]), (&json!("pda"), &json!(4)));
    assert_eq!(facts["class"], "Nondeterministic PDA");
    assert_eq!(
        deltahat(&["run", MIRROR, "abba", "abx", "--json"]).objects(),
        [
            json!({"input": "abba", "verdict": "accept"}),
            json!({"input": "abx", "verdict": "reject"})
        ]
    );
    let clashes = deltahat(&["show", MIRROR, "determinism"]).text();
    assert!(clashes.contains("q2 has a choice between a, ε → a (to q2) and ε, ε → ε (to q3)"));
}

#[test]
fn an_accepted_word_comes_with_its_run() {
    let run = deltahat(&["show", MIRROR, "run", "--with", "aa"]).text();
    assert!(run.contains("⊢ (q3, a, a$)") && run.contains("it is accepted"), "{run}");
}

#[test]
fn a_grammar_goes_to_a_pda_and_back_through_pipes() {
    let pda = deltahat(&["convert", "cfg:S -> aSa | bSb | ε", "--to", "pda", "--steps"]).text();
    let grammar = piped(pda, &["convert", "-", "--to", "grammar", "--steps"]).text();
    let same = &piped(&grammar, &["equiv", "-", MIRROR, "--json"]).objects()[0];
    assert_eq!((&same["equivalent"], &same["witness"]), (&json!(null), &json!(null)));
    let other = deltahat(&["equiv", MIRROR, "static/examples/pda-a-n-b-n.txt", "--json"]);
    assert!(other.status == Some(1) && other.out.contains(r#""witness":"aa""#), "{other:?}");
}

#[test]
fn a_jflap_file_keeps_its_strings() {
    assert_eq!(
        piped(JFLAP, &["run", "-", "abc", "aabc"]).text(),
        "accepted  abc\nrejected  aabc\n"
    );
    let slip = piped(JFLAP.replace("ABZ", "ABz"), &["run", "-", "abc"]);
    assert!(slip.out.starts_with("rejected") && slip.err.contains("pops z"), "{slip:?}");
}

#[test]
fn two_stacks_have_no_grammar_and_no_jflap_file() {
    let two = "static/examples/pda-two-stacks.txt";
    deltahat(&["convert", two, "--format", "jff"]).assert_refused("one stack");
    deltahat(&["convert", two, "--to", "grammar"]).assert_refused("no conversion");
}
