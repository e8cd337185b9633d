//! Version 1 of every format must open for ever.

use deltahat::base::Verdict;
use deltahat::document::{Automaton, Curve, Document, Expression, Graph, Position, TestWord};
use deltahat::formats::{self, Opened};
use deltahat::regex::Plus;

pub const FINITE: [&str; 3] = [
    include_str!("../frozen/v1-finite.txt"),
    include_str!("../frozen/v1-finite.json"),
    include_str!("../frozen/v1-finite.link"),
];
pub const REGEX: [&str; 3] = [
    include_str!("../frozen/v1-regex.txt"),
    include_str!("../frozen/v1-regex.json"),
    include_str!("../frozen/v1-regex.link"),
];

fn word(text: &str, expected: Option<Verdict>) -> TestWord {
    TestWord { text: text.into(), expected }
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

#[test]
fn text_and_json_are_still_written_this_way() {
    for [text, json, _] in [FINITE, REGEX] {
        let document = crate::document(text);
        assert_eq!(formats::text::write(&document), text);
        assert_eq!(formats::json::write(&document), json.trim_end());
    }
}
