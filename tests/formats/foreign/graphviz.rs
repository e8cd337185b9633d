use deltahat::base::ErrorKind;
use deltahat::document::Position;
use deltahat::formats::{self, Format};

use super::{SAMPLES, assert_accepts, names};
use crate::{assert_same_language, assert_says, document, open, refusal};

#[test]
fn the_usual_way_to_draw_an_automaton_is_read() {
    let opened = open(SAMPLES[2]);
    assert_accepts(&opened.document, "01", |word| word.matches('0').count() % 2 == 0);
    assert_eq!(
        (&*opened.document.title, names(&opened.document)),
        ("Even zeros", vec!["even", "odd"])
    );
    assert_eq!(opened.warnings, [""; 0]);
}

#[test]
fn so_are_the_other_ways() {
    for body in [
        "__start0 [label=\"\" shape=none]; __start0 -> p; p -> q [label=\"a,b\"]; q [peripheries=2]",
        "start -> p; edge [label=a] p -> q; p -> q [label=b] q [shape=\"double\" + \"circle\"]",
        "{node [shape=point] i} i -> p [label=start]; p -> q [label=\"a\\nb\"]; q [shape=doublecircle]",
        "i [style=invis]; i -> {p r}; subgraph cluster {q [style=accepting]}\n# a comment\n\
         p -> q [label=\"&#97;\"]; r -> x [label=\"&epsilon;\"]; x -> q [label=b]; q -> p [style=invis]",
        "node [shape=plaintext]; i -> p; p -> q [label=<a<br/>b>]; q [shape=doublecircle]",
    ] {
        let opened = open(&format!("strict digraph {{ {body} }}"));
        assert_same_language(&opened.document, &document("re: a|b"));
        assert_eq!(opened.warnings, [""; 0], "{body}");
    }
}

#[test]
fn labels_name_the_states_and_positions_keep_their_proportions() {
    let opened = open(
        r#"digraph { 0 [label=<q<sub>0</sub>>, pos="0,0!"]; 1 [label="$q_{10}$" pos="0,2!"] 0->1 [label=a] }"#,
    );
    assert_eq!(names(&opened.document), ["q0", "q10"]);
    assert_eq!(opened.document.graph().unwrap().states[1].at, Some(Position { x: 0, y: -170 }));
    assert_says(&opened.warnings[0], "No arrow marks a start state, so it is q0");
}

#[test]
fn what_is_written_as_dot_opens_as_the_same_machine() {
    for source in [
        "title: A & B\nstates: p, q\nstart: p, q\naccept: q\np -> q: a, \"\\\\\", \",\"\nq -> q: ε\ncaption p: x",
        "kind: mealy\nstart: p\np -> p: a/1, b/ε",
        "kind: moore\nstart: p\noutput p: 0\noutput q: 1\np -> q: a",
        "kind: two-way\nstart: p\naccept: q\np -> q: ⊢/R, a/L",
        "kind: pda\nstart: p\naccept: q\np -> q: a, Z → AZ; b, A → ε",
        "kind: turing\nstates: p, q, r\nstart: p\naccept: q\nreject: r\np -> q: a → b, R; □ → L\np -> r: b → R",
    ] {
        let source = document(source);
        assert_eq!(document(&formats::write(&source, Format::Dot).unwrap().text), source);
    }
}

#[test]
fn a_fault_names_its_line() {
    for (text, message) in [
        ("graph G { a -- b }", "Line 1: This graph is undirected."),
        ("digraph {\n a -> ;\n}", "Line 2: Expected a node or }, not “;”."),
        ("digraph {\n\n a -> b [label=\"x]\n}", "Line 3: This quote is never closed."),
        ("digraph {\n a -> b", "Line 2: Expected a node or }, but the file ends."),
        ("digraph { }\ndigraph { }", "Line 2: Expected the end of the file"),
    ] {
        assert_says(refusal(text), message);
    }
}

#[test]
fn a_short_file_cannot_ask_for_too_much() {
    let group: String = (0..2_000).map(|n| format!("n{n} ")).collect();
    for text in [
        format!("digraph {}", "{".repeat(100_000)),
        format!("digraph {{ {{{group}}} -> {{{group}}} }}"),
    ] {
        assert_eq!(refusal(&text).kind(), ErrorKind::Limit);
    }
}
