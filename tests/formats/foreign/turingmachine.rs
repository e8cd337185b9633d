use deltahat::base::{ErrorKind, Verdict};

use super::{SAMPLES, assert_accepts, is_a_n_b_n, run};
use crate::{assert_says, document, open, refusal};

#[test]
fn a_document_keeps_its_input_its_layout_and_its_description() {
    let opened = open(SAMPLES[4]);
    let (machine, graph) = (&opened.document, opened.document.graph().unwrap());
    assert_accepts(machine, "ab", is_a_n_b_n);
    assert_eq!((&*machine.title, &*machine.words[0].text), ("as many b as a", "aabb"));
    assert!(graph.states.iter().all(|state| state.at.is_some()));
    assert!(graph.state_named("reject").unwrap().rejecting);
    assert_eq!(graph.notes[0].text, "Crosses off one letter at each end.");
    assert_eq!(opened.warnings, [""; 0]);
}

#[test]
fn a_digit_can_be_the_blank_and_is_still_read_in_a_word() {
    let opened = open(
        "blank: 0\nstart state: A\ntable:\n  A: {0: {write: 1, R: B}, 1: {L: B}}\n  \
         B: {0: {write: 1, L: A}, 1: {R: H}}\n  H:",
    );
    for word in ["", "00"] {
        let ran = run(&opened.document, word);
        assert_eq!(
            (ran.verdict, ran.steps, ran.output.as_deref()),
            (Verdict::Accept, 6, Some("1111"))
        );
    }
    assert_says(&opened.warnings[1], "accepts when it reaches H");
}

#[test]
fn with_no_state_to_end_in_it_accepts_by_halting() {
    let source = "input: ', a'\nblank: ' '\nstart state: s\ntable:\n  s: {[',', ' ', b]: &go R, b: L, c: *go}";
    let machine = document(source);
    assert_eq!(machine.words[0].text, ",□a");
    let ran = run(&machine, ",□ca");
    assert_eq!((ran.verdict, ran.steps), (Verdict::Accept, 3));
    assert_ne!(run(&machine, "cb").verdict, Verdict::Accept, "the later instruction counts");
}

#[test]
fn an_input_that_yaml_takes_for_a_number_is_pointed_out() {
    for (input, word) in [("0", ""), ("0011", "0011")] {
        let opened = open(&SAMPLES[4].replace("aabb", input));
        assert_eq!(opened.document.words[0].text, word);
        assert_says(&opened.warnings[0], "Line 4: Without quotes");
    }
}

#[test]
fn a_fault_names_its_line_in_the_file() {
    for (old, new, message) in [
        ("R: right", "R: rihgt", "Line 11: The table has no state rihgt."),
        ("' ': fine", "' ': good", "Line 12: An instruction is L, R"),
        ("{L: last}", "{L: last, R: last}", "Line 15: An instruction is"),
        ("[a, b]", "[ab]", "Line 14: A symbol is one character."),
        ("    accept:", "    left:", "Line 20: The table has left twice."),
        ("  blank: ' '\n", "", "The machine has no blank: line."),
        ("[a, b]: R", "[a, b]]: R", "Line 14: The YAML is damaged"),
    ] {
        assert_says(refusal(&SAMPLES[4].replace(old, new)), message);
    }
}

#[test]
fn nesting_has_a_limit() {
    let chain: String =
        (1..5_000).map(|n| format!("k{n}: &k{n} [*k{0}, *k{0}]\n", n - 1)).collect();
    for text in [format!("table: &k0 x\n{chain}"), format!("table:\n {}x", "- ".repeat(5_000))] {
        assert_eq!(refusal(&text).kind(), ErrorKind::Limit);
    }
}
