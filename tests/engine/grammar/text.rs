use std::collections::BTreeSet;

use deltahat::base::ErrorKind;
use deltahat::grammar::{Grammar, Name, Rule, parse};
use fastrand::Rng;

use super::grammar;

/// The symbols of the text, with variables in brackets.
fn reading(source: &str) -> String {
    let marks = parse(source).unwrap().marks.into_iter().map(|mark| match mark.name {
        Name::Variable(_) => format!("[{}]", &source[mark.span]),
        Name::Terminal(_) => source[mark.span].into(),
    });
    marks.collect::<Vec<_>>().join(" ")
}

fn contents(grammar: &Grammar) -> (&str, BTreeSet<Rule<Name>>) {
    let rules = grammar.rules().iter().map(|rule| rule.map(|&item| grammar.name(item)));
    (&grammar.variables()[grammar.start().index()], rules.collect())
}

fn random_text(random: &mut Rng, pieces: &[&str], most: usize) -> String {
    (0..random.usize(1..=most)).map(|_| pieces[random.usize(..pieces.len())]).collect()
}

#[test]
fn variables_are_told_from_terminals() {
    let cases = [
        ("S -> aSb | ε", "[S] a [S] b"),
        ("S → 0S0 | 1S1", "[S] 0 [S] 0 1 [S] 1"),
        ("S0 -> S1; S -> aS0b", "[S0] [S] 1 [S] a [S0] b"),
        ("A -> A'A''bA_12cA₁A_{p,q}", "[A] [A'] [A''] b [A_12] c [A₁] [A_{p,q}]"),
        ("S -> aB; CB -> BC; aB -> ab", "[S] a [B] [C] [B] [B] [C] a [B] a b"),
        ("E -> E < E | E > E | 'id' \"|\"", "[E] [E] < [E] [E] > [E] 'id' \"|\""),
        ("<a list> ::= <item>,<a list>", "[<a list>] [<item>] , [<a list>]"),
        ("expr -> expr+Term | ID\nTerm -> (expr)", "[expr] [expr] + [Term] ID [Term] ( [expr] )"),
        ("q0 -> a q1; q1 -> eps", "[q0] a [q1] [q1]"),
    ];
    for (source, expected) in cases {
        assert_eq!(reading(source), expected);
    }
}

#[test]
fn the_notations_mean_the_same() {
    let spellings = [
        "S→aSb|λ",
        "<S> ::= \"a\" <S> 'b' | \"\"",
        "\r\nS -> a S b\r\n\r\n  | eps\r\n",
        "S -> aSb; S -> epsilon; S -> aεSb | ∅;",
    ];
    for source in spellings {
        assert_eq!(grammar(source).to_string(), "S → aSb | ε\n", "{source}");
    }
}

#[test]
fn each_rule_knows_its_place() {
    let source = "S -> aB | aB | b\naB -> ε";
    let spans = parse(source).unwrap().rule_spans;
    let texts: Vec<_> = spans.into_iter().map(|sides| sides.map(|span| &source[span])).collect();
    assert_eq!(texts, [["S", "aB"], ["S", "b"], ["aB", "ε"]]);
}

#[test]
fn doubtful_readings_are_pointed_out() {
    let cases = [
        ("S -> aSb | ε", vec![]),
        ("S -> aT", vec!["T is read as a variable, but is on no left side."]),
        ("S0 -> S; S -> 0S0", vec!["S0 is read as one variable. For two symbols, write S 0."]),
        ("S -> Term; Term -> a", vec!["Term is read as 4 symbols. For one, write <Term>."]),
        ("E -> E + id | id", vec!["id is read as 2 terminals. For one, write \"id\"."]),
        ("S -> aSb | ab | a b", vec![]),
    ];
    for (source, expected) in cases {
        let cautions = parse(source).unwrap().cautions;
        assert_eq!(cautions.iter().map(|caution| &caution.message).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn mistakes_are_underlined() {
    let cases = [
        ("S -> a\nA b", 7..10),
        ("-> a", 0..2),
        ("S ->", 2..4),
        ("S -> a | | b", 7..8),
        ("S -> a A -> b", 9..11),
        ("S -> a; ab -> c", 8..10),
        ("A B -> c", 0..3),
        ("S -> a∅", 6..9),
        ("S -> a'b'", 6..7),
        ("S -> \"a", 5..7),
        (" ", 0..0),
    ];
    for (source, span) in cases {
        assert_eq!(parse(source).unwrap_err().span(), Some(span), "{source}");
    }
}

#[test]
fn a_huge_grammar_is_refused() {
    let repeated = format!("S -> a; {} -> a{}", "A".repeat(10_000), "|a".repeat(10_000));
    for source in [repeated, " ".repeat(1_000_001)] {
        assert_eq!(parse(&source).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn what_is_printed_reads_back_whatever_the_names() {
    let tame = ["S", "A", "a", "0", "1", "e", "p", "s", "-", "=", "_", "'", "₁", "{", "}"];
    let wild =
        ["S", "0", "eps", "ε", "∅", "<", ">", "|", ";", "->", ":", " ", "\n", "\"", "\\", "’", "Ⓐ"];
    let mut random = Rng::with_seed(1);
    for round in 0..20_000 {
        let pieces: &[&str] = if round % 2 == 0 { &tame } else { &wild };
        let longest = random.usize(1..=3);
        let start =
            if random.bool() { "S".into() } else { random_text(&mut random, pieces, longest) };
        let mut names = vec![Name::Variable(start.as_str().into())];
        names.extend((0..3).map(|_| {
            let kind = if random.u8(..3) == 0 { Name::Variable } else { Name::Terminal };
            kind(random_text(&mut random, pieces, longest).into())
        }));
        let mut side =
            |most| (0..random.usize(..=most)).map(|_| names[random.usize(..4)].clone()).collect();
        let mut rules: Vec<_> = (0..4).map(|_| Rule { left: side(2), right: side(3) }).collect();
        rules.retain(|rule| rule.left.iter().any(|name| matches!(name, Name::Variable(_))));
        let original = Grammar::new(&start, &rules);
        assert_eq!(contents(&grammar(&original.to_string())), contents(&original), "{original}");
    }
    assert_eq!(grammar("S -> e p s | S 0; S 0 -> S").to_string(), "S → e p s | S 0\nS 0 → S\n");
}

#[test]
fn any_text_gives_a_grammar_or_an_error_with_a_place() {
    let pieces = [
        "S", "A", "ab", "0", "_", "{", "}", "'", "\"", "<", ">", "->", "|", ";", "\n", " ", "ε",
        "∅", "É",
    ];
    let mut random = Rng::with_seed(2);
    for _ in 0..30_000 {
        let source = [3, 7].map(|most| random_text(&mut random, &pieces, most)).join("->");
        match parse(&source) {
            Ok(parsed) => {
                let printed = parsed.grammar.to_string();
                assert_eq!(contents(&grammar(&printed)), contents(&parsed.grammar), "{source}");
            }
            Err(error) => assert!(source.get(error.span().unwrap()).is_some(), "{source}"),
        }
    }
}
