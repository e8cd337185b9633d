//! Version 1 of every format must open for ever.

use deltahat::base::Verdict;
use deltahat::document::{
    Automaton, Body, Curve, Document, Expression, Graph, Kind, MachineKind, Position, TestWord,
    Typed, TypedKind,
};
use deltahat::formats::{self, Opened};
use deltahat::regex::Plus;

macro_rules! samples {
    ($kind:literal) => {
        [
            include_str!(concat!("../frozen/v1-", $kind, ".txt")),
            include_str!(concat!("../frozen/v1-", $kind, ".json")),
            include_str!(concat!("../frozen/v1-", $kind, ".link")),
        ]
    };
}

pub const FINITE: [&str; 3] = samples!("finite");
pub const REGEX: [&str; 3] = samples!("regex");
const MEALY: [&str; 3] = samples!("mealy");
const MOORE: [&str; 3] = samples!("moore");
const TWO_WAY: [&str; 3] = samples!("two-way");
const GRAMMAR: [&str; 3] = samples!("grammar");
const LEXER: [&str; 3] = samples!("lexer");
const SEARCH: [&str; 3] = samples!("search");
pub const ALL: [[&str; 3]; 8] = [FINITE, REGEX, MEALY, MOORE, TWO_WAY, GRAMMAR, LEXER, SEARCH];

fn word(text: &str, expected: Option<Verdict>) -> TestWord {
    TestWord::new(text, expected)
}

fn assert_all_hold(files: [&str; 3], document: Document) {
    let expected = Ok(Opened { document, warnings: Vec::new() });
    for file in files {
        assert_eq!(formats::read(file.as_bytes()), expected, "{file}");
    }
}

#[test]
fn an_automaton_opens_whole() {
    let mut graph = Graph::default();
    let first = graph.add_state("q0", Some(Position { x: 120, y: 200 }));
    (first.start, first.caption) = (true, "nothing paid yet".into());
    graph.add_state("two words", Some(Position { x: -40, y: 0 })).accepting = true;
    graph.add_state("start", None).start = true;
    let [first, second, third] = [0, 1, 2].map(|index| graph.states[index].id);
    graph.add_arrow(first, first, "a, b").curve = Curve::Loop(270);
    graph.add_arrow(first, second, "coin").curve = Curve::Bow(-30);
    graph.add_arrow(third, first, " ε ");
    graph.add_note(Position { x: 40, y: 20 }, "First line\nSecond line");

    let alphabet = Some(["a", "b", "coin"].into_iter().collect());
    let words = vec![
        word("a coin", Some(Verdict::Accept)),
        word("", Some(Verdict::Reject)),
        word("b", Some(Verdict::Undecided)),
        word("ε", None),
    ];
    let document = Document::new("Every field", Automaton { graph, alphabet });
    assert_all_hold(FINITE, Document { words, ..document });
}

#[test]
fn an_expression_opens_whole() {
    let alphabet = Some(["a", "b", "c"].into_iter().collect());
    let expression = Expression { text: "a+b".into(), plus: Some(Plus::OneOrMore), alphabet };
    let words = vec![word("aab", Some(Verdict::Accept))];
    assert_all_hold(REGEX, Document { words, ..Document::new("Every field", expression) });
}

/// The start state `p`, and an arrow to `q`.
fn two_states(label: &str) -> Graph {
    let mut graph = Graph::default();
    graph.add_state("p", None).start = true;
    graph.add_state("q", None);
    graph.add_arrow(graph.states[0].id, graph.states[1].id, label);
    graph
}

fn word_with_output(text: &str, expected: Option<Verdict>, output: &str) -> TestWord {
    TestWord { output: Some(output.into()), ..word(text, expected) }
}

#[test]
fn a_mealy_machine_opens_whole() {
    let body = Body::drawing(MachineKind::Mealy, two_states(r#"a/01, coin/ε, "/"/", ""#), None);
    let words = vec![
        word_with_output("coin", None, ""),
        word_with_output("a a", Some(Verdict::Reject), "01"),
    ];
    assert_all_hold(MEALY, Document { words, ..Document::new("", body) });
}

#[test]
fn a_moore_machine_opens_whole() {
    let mut graph = two_states("a, b");
    graph.states[1].output = Some("two words".into());
    let body = Body::drawing(MachineKind::Moore, graph, None);
    let words = vec![word_with_output("a", None, "two words")];
    assert_all_hold(MOORE, Document { words, ..Document::new("", body) });
}

#[test]
fn a_two_way_automaton_opens_whole() {
    let mut graph = two_states("⊢/R, a/S, -|/L");
    graph.states[1].accepting = true;
    let body = Body::drawing(MachineKind::TwoWay, graph, None);
    let words = vec![word("a", Some(Verdict::Loops))];
    assert_all_hold(TWO_WAY, Document { words, ..Document::new("", body) });
}

#[test]
fn a_formula_a_term_and_dominoes_open_whole() {
    let formula = Typed::new(TypedKind::Formula, "a := p <-> q\na ∨ ¬x1 # either\n⊤ → rain", "");
    assert_all_hold(samples!("logic"), Document::new("Frozen formulas", formula));
    let term = "# Twice\ntwice = \\f x.f (f x); y′ = 2\ntwice (λx.x) y′";
    assert_all_hold(
        samples!("lambda"),
        Document::new("Every field", Typed::new(TypedKind::Term, term, "")),
    );
    let dominoes = Typed::new(TypedKind::Pcp, "first: #/#<q0>a\n#/#, \",\"/ε", "");
    assert_all_hold(samples!("pcp"), Document::new("Every field", dominoes));
}

#[test]
fn a_grammar_a_lexer_and_a_search_open_whole() {
    let grammar = Typed::new(TypedKind::Grammar, "S -> aSb | <rest>\n\n  <rest> ::= ε", "");
    let words = vec![word("ab", Some(Verdict::Accept))];
    assert_all_hold(GRAMMAR, Document { words, ..Document::new("Every field", grammar) });
    let lexer =
        Typed::new(TypedKind::Lexer, "# Names\nname = \\w+\nskip space = \\s+", "one\n two\n");
    assert_all_hold(LEXER, Document::new("", lexer));
    assert_all_hold(SEARCH, Document::new("", Typed::new(TypedKind::Search, "a ", "a a")));
}

#[test]
fn text_and_json_are_still_written_this_way() {
    for [text, json, _] in ALL {
        let document = crate::document(text);
        assert_eq!(formats::text::write(&document), text);
        assert_eq!(formats::json::write(&document), json.trim_end());
    }
}

#[test]
fn every_kind_has_a_sample_in_every_format() {
    for kind in Kind::all() {
        let documents = ["txt", "json", "link"].map(|extension| {
            let path = format!(
                "{}/tests/frozen/v1-{}.{extension}",
                env!("CARGO_MANIFEST_DIR"),
                kind.name()
            );
            formats::read(&std::fs::read(&path).expect(&path)).unwrap().document
        });
        assert_eq!(Kind::of(&documents[0].body), kind);
        assert!(documents.iter().all(|document| *document == documents[0]), "{kind:?}");
    }
}
