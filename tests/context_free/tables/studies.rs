//! The tables and parses as they are shown.

use deltahat::base::{Budget, ErrorKind};
use deltahat::diagram::chart::Chart;
use deltahat::document::{Document, Typed};
use deltahat::operations::study::{self, Request};
use deltahat::operations::{Figure, Working};

use super::random_grammars;
use crate::support::{document, example, show};

const LL1: &str = "LL(1): expressions without left recursion";
const SLR1: &str = "SLR(1): left-recursive expressions";
const DANGLING: &str = "Dangling else: a conflict in both tables";
const STUDIES: [&str; 6] =
    ["first-follow", "ll1-table", "ll1-parse", "lr0", "slr1-table", "slr1-parse"];

fn resolving(word: &str) -> Request {
    Request { flipped: vec!["resolve".into()], ..Request::with(word) }
}

fn conclusion(working: &Working) -> String {
    working.steps.last().unwrap().sentence.to_string()
}

/// The rows at the end, with `;` between cells and `!` after a conflict.
fn rows(title: &str, name: &str) -> Vec<String> {
    let working = show(&example(title), name, &Request::default());
    let Figure::Sheet(sheet) = &working.built.figure else { panic!("{name} builds a table") };
    let rows = sheet.rows.iter().filter(|row| row.life.contains(&(working.steps.len() - 1)));
    rows.map(|row| {
        let cells = row
            .cells
            .iter()
            .map(|it| format!("{}{}", it.text, if it.is_conflict { "!" } else { "" }));
        cells.collect::<Vec<_>>().join(";")
    })
    .collect()
}

fn chart(working: &Working) -> &Chart {
    let Figure::Chart(chart) = &working.built.figure else { panic!("it builds a chart") };
    chart
}

/// Such as `S(aS(ε)b)`.
fn bracketed(chart: &Chart) -> String {
    fn below(chart: &Chart, node: usize) -> String {
        let links = chart.links.iter().filter(|link| link.from == node);
        let children: String = links.map(|link| below(chart, link.to)).collect();
        let text = chart.nodes[node].text();
        if children.is_empty() { text } else { format!("{text}({children})") }
    }
    let roots = (0..chart.nodes.len()).filter(|&node| chart.links.iter().all(|it| it.to != node));
    roots.map(|root| below(chart, root)).collect()
}

#[test]
fn the_expression_grammar_has_the_textbook_sets_and_ll1_table() {
    assert_eq!(
        rows(LL1, "first-follow"),
        [
            "E;{(, a};{), $}",
            "E′;{+, ε};{), $}",
            "T;{(, a};{), +, $}",
            "T′;{*, ε};{), +, $}",
            "F;{(, a};{), *, +, $}"
        ]
    );
    // The columns are ( ) * + a $.
    assert_eq!(
        rows(LL1, "ll1-table"),
        [
            "E;T E′;;;;T E′;",
            "E′;;ε;;+ T E′;;ε",
            "T;F T′;;;;F T′;",
            "T′;;ε;* F T′;ε;;ε",
            "F;( E );;;;a;"
        ]
    );
}

#[test]
fn the_expression_grammar_has_twelve_states_and_the_textbook_slr1_table() {
    let automaton = show(&example(SLR1), "lr0", &Request::default());
    assert_eq!((chart(&automaton).nodes.len(), chart(&automaton).links.len()), (12, 22));
    assert!(conclusion(&automaton).contains("not LR(0): in I2 and I9"));
    // The columns are ( ) * + a $ E T F.
    assert_eq!(
        rows(SLR1, "slr1-table"),
        [
            "0;s4;;;;s5;;1;2;3",
            "1;;;;s6;;acc;;;",
            "2;;r2;s7;r2;;r2;;;",
            "3;;r4;r4;r4;;r4;;;",
            "4;s4;;;;s5;;8;2;3",
            "5;;r6;r6;r6;;r6;;;",
            "6;s4;;;;s5;;;9;3",
            "7;s4;;;;s5;;;;10",
            "8;;s11;;s6;;;;;",
            "9;;r1;s7;r1;;r1;;;",
            "10;;r3;r3;r3;;r3;;;",
            "11;;r5;r5;r5;;r5;;;",
        ]
    );
}

#[test]
fn the_dangling_else_is_one_conflict_that_resolves_to_the_nearest_if() {
    for (table, parse) in [("ll1-table", "ll1-parse"), ("slr1-table", "slr1-parse")] {
        assert_eq!(rows(DANGLING, table).concat().matches('!').count(), 1);
        let stopped = show(&example(DANGLING), parse, &Request::default());
        assert!(
            conclusion(&stopped).ends_with("stops at this conflict, and the word is undecided.")
        );
        let resolved = show(&example(DANGLING), parse, &resolving("ibtibtaea"));
        assert!(conclusion(&resolved).ends_with("The word is accepted."));
        assert_eq!(bracketed(chart(&resolved)), "S(iC(b)tS(iC(b)tS(a)E(eS(a)))E(ε))");
    }
}

#[test]
fn a_parse_says_why_it_ends() {
    for (rules, name, request, why) in [
        (
            "S -> Sa | b",
            "ll1-parse",
            resolving("ba"),
            "repeat for ever without reading. Another choice",
        ),
        ("S -> A; B -> A; A -> B | a", "slr1-parse", Request::with("a"), "stops at this conflict"),
        ("S -> Cb; B -> A; C -> A; A -> B | a", "slr1-parse", resolving("ab"), "repeat for ever"),
        (
            "S -> aSb | ε",
            "ll1-parse",
            Request::with("ax"),
            "x is not a terminal of the grammar. The word is rejected.",
        ),
        (
            "S -> aSb | ε",
            "ll1-parse",
            Request::with("abb"),
            "With $ on top and b next, they do not match.",
        ),
        ("S -> $S | a", "slr1-parse", Request::with("$"), "with ⊣ next, the table has no entry."),
    ] {
        let said = conclusion(&show(&document(&format!("cfg: {rules}")), name, &request));
        assert!(said.contains(why), "{rules}: {said}");
    }
}

#[test]
fn every_study_plays_on_random_grammars() {
    for grammar in random_grammars(4, 40) {
        let source = Document::new("", Typed::from(&grammar));
        for name in STUDIES {
            assert!(conclusion(&show(&source, name, &resolving("aab"))).ends_with('.'));
        }
    }
}

#[test]
fn what_is_too_large_to_show_is_refused_with_its_limit() {
    let doubling: String = (0..60).map(|at| format!("A_{at} -> A_{0} A_{0}; ", at + 1)).collect();
    for (rules, name, word, limit) in [
        (format!("{doubling}A_60 -> ε"), "ll1-parse", String::new(), "1,000 steps"),
        (format!("{doubling}A_60 -> ε"), "slr1-parse", String::new(), "1,000 steps"),
        ("S -> aS | b".into(), "ll1-parse", "a".repeat(2_000), "1,000 symbols"),
        (format!("S -> {}", "a".repeat(400)), "lr0", String::new(), "300 states"),
        (format!("S -> {}", "a".repeat(4_000)), "first-follow", String::new(), "2,000 symbols"),
    ] {
        let source = document(&format!("cfg: {rules}"));
        let study = study::find(name, &source.body).unwrap();
        let error = study.run(&source, &Request::with(word), &Budget::NATIVE).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains(limit), "{name}: {error}");
    }
}
