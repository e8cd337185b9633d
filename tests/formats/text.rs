use deltahat::document::{Automaton, Document};
use deltahat::formats::text;

use crate::{assert_says, document, open, refusal};

#[test]
fn what_people_type_means_the_same() {
    let neat = document("states: p, q\nstart: p\naccept: q\np -> q: a, b\nat p: 1, -2\ntest: a");
    for typed in [
        "\u{feff}# Mine\r\n\r\nSTART: p\r\nFinal: {q}\r\np→q:a, b\r\nAt p: 1 -2\r\nTest:a",
        "at p: 0.9, −2\n  p-->q: a\r  p->q: b\ninitial : “p”\naccepting: q;\ntest: 'a'",
        "p -> q: a, b\nstart: p\naccept: q\nstates: { p q }\nat p: 1, -2\ntest: a\naccept: ∅",
    ] {
        let opened = open(typed);
        assert_eq!((opened.document, opened.warnings), (neat.clone(), vec![]), "{typed}");
    }
}

#[test]
fn states_that_are_not_listed_come_in_the_order_of_the_arrows() {
    let document = document("start: A\naccept: C, Z\nA -> B: a\nB -> C: b");
    assert!(document.graph().unwrap().states.iter().map(|s| &s.name).eq(["A", "B", "C", "Z"]));
}

#[test]
fn a_key_can_name_a_state() {
    let document = document("start: start\nstart -> re: #\nre -> at: :");
    let graph = document.graph().unwrap();
    assert!(graph.states.iter().map(|state| &state.name).eq(["start", "re", "at"]));
    assert!(graph.arrows.iter().map(|arrow| &arrow.label).eq(["#", ":"]));
}

#[test]
fn an_empty_automaton_is_not_an_empty_file() {
    let empty = Document::new("", Automaton::default());
    assert_eq!(text::write(&empty), "states:\n");
    assert_eq!(document("states:"), empty);
    assert_says(refusal(" \n# only a comment\n"), "empty");
}

#[test]
fn long_lists_are_wrapped() {
    let chain: String = (0..500).map(|n| format!("q{n} -> q{}: a\n", n + 1)).collect();
    let chain = document(&chain);
    let written = text::write(&chain);
    assert!(written.lines().all(|line| line.len() <= 100));
    assert_eq!(document(&written).graph().unwrap().states.len(), 501);
    assert_eq!(text::write(&document(&written)), written);
}

#[test]
fn errors_name_the_line_and_the_cause() {
    for (text, message) in [
        ("states: p\n\np -> q: a", "Line 3: q is not one of the states."),
        ("states: p, p", "Line 1: p is listed twice."),
        ("p -> q", "Line 1: Expected a colon at the end of the line."),
        ("p -> q a", "Line 1: Expected a colon, not “a”."),
        ("strat: p", "Line 1: “strat: p” is neither an arrow"),
        ("start: p # here", "A comment needs a line of its own."),
        ("{p,q} -> r: a", "A name with braces needs quotes."),
        ("start: \"p", "Line 1: This quote is never closed."),
        ("start: p\nat q: 1, 2", "Line 2: q is not one of the states."),
        ("start: p\nat p: 1, y", "Line 2: Expected a number, not “y”."),
        ("p -> q: a\nbend q -> p: 5", "Line 2: There is no arrow from q to p."),
        ("test: a => maybe", "Line 1: Expected accept, reject or an output"),
        ("title: a\ntitle: b", "Line 2: The document already has its title: line."),
        ("title: a\nre: b", "Line 2: re: must come first"),
        ("re: a\nstart: p", "Line 2: This belongs to an automaton"),
        ("```\nre: a\nstart: p\n```", "Line 3: This belongs to an automaton"),
        ("start: p\n\u{feff}accept: p", "Line 2: “\u{fffd}accept: p” is neither"),
        ("alphabet: a, ε", "Line 1: ε is the empty word"),
    ] {
        assert_says(refusal(text), message);
    }
}

#[test]
fn mistakes_open_with_one_warning() {
    for (text, warning) in [
        ("p -> q: a", "There is no start state."),
        ("start: p\np -> q: z-a", "Line 2: The range z-a runs backwards."),
        ("start: p\np -> q: c\nalphabet: a", "Line 2: c is not in the alphabet."),
        ("start: p\np -> q: a # first", "Line 2: This # was read as a symbol."),
        ("start: p\np -> q: a | b", "Line 2: This | was read as a symbol."),
        ("start: p\np -> q: 0+1\nq -> p: 0\"+\"1, +", "Line 2: This + was read as a symbol."),
        ("start: p\np -> p\u{200b}: a", "Line 2: The invisible character U+200B"),
        ("re: a\u{ad}b", "Line 1: The invisible character U+00AD"),
        ("start: p\naccept: Q\np -> q: a", "Line 2: No arrow touches Q."),
        ("# Mine\nre: a(b", "Line 2: Character 2 of the expression: This ( is never closed."),
    ] {
        let warnings = open(text).warnings;
        assert_eq!(warnings.len(), 1, "{text}");
        assert_says(&warnings[0], warning);
    }
}

#[test]
fn a_flood_of_warnings_is_counted() {
    let arrows: String = (0..100).map(|n| format!("p -> q{n}: {n},\n")).collect();
    let warnings = open(&format!("start: p\n{arrows}")).warnings;
    assert_eq!((warnings.len(), warnings[20].as_str()), (21, "And 80 more warnings."));
}

#[test]
fn a_key_tells_the_kind_and_must_come_first() {
    for text in ["logic:p -> q", r"lambda:(\x.x) y", "pcp:a/baa"] {
        let key = text.split(':').next().unwrap();
        let body = deltahat::formats::read_text(text).unwrap().document.body;
        assert_eq!(body.typed().unwrap().kind().name(), key);
        assert_says(refusal(&format!("title: Late\n{text}")), &format!("{key}: must come first"));
    }
}
