use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::operations::{self, Options};
use deltahat::regex::Style;
use fastrand::Rng;

use crate::{assert_same_language, convert, convert_with, document, random, with_steps};

fn orders(names: &[String]) -> Vec<Vec<String>> {
    let Some((last, others)) = names.split_last() else { return vec![Vec::new()] };
    let insertions = |order: Vec<String>| {
        (0..=order.len())
            .map(move |at| [&order[..at], std::slice::from_ref(last), &order[at..]].concat())
    };
    orders(others).into_iter().flat_map(insertions).collect()
}

fn text_of(document: &Document) -> &str {
    &document.expression().unwrap().text
}

fn length(document: &Document) -> usize {
    text_of(document).chars().count()
}

#[test]
fn every_order_is_right_and_the_default_is_nearly_the_best() {
    let mut random = Rng::with_seed(1);
    let (mut default_total, mut best_total) = (0, 0);
    for index in 0..300 {
        let draw = if index % 2 == 0 { random::dfa } else { random::nfa };
        let source = draw(&mut random, &["a", "b"], 4);
        let states = source.graph().unwrap().states.iter();
        let names: Vec<String> = states.map(|state| state.name.to_string()).collect();
        let lengths = orders(&names).into_iter().map(|order| {
            let result =
                convert_with(&source, "regex", &Options { order, ..Options::default() }).result;
            assert_same_language(&source, &result);
            length(&result)
        });
        best_total += lengths.min().unwrap();
        default_total += length(&convert(&source, "regex"));
    }
    assert!(default_total * 100 <= best_total * 102, "{default_total} against {best_total}");
}

/// Larger machines reach the rarer laws of simplification, and a wrong one shows on a long word.
#[test]
fn simplifying_keeps_the_language_exactly() {
    let mut random = Rng::with_seed(2);
    for index in 0..300 {
        let source = match index % 2 {
            0 => random::nfa(&mut random, &["a", "b"], 7),
            _ => random::expression_of(&random::tree(&mut random, &["a", "b"], 3), &["a", "b"]),
        };
        let result = convert(&source, "regex");
        let difference = operations::compare(&source.body, &result.body, &Budget::NATIVE);
        assert_eq!(difference, Ok(None), "{}", text_of(&result));
    }
}

#[test]
fn a_familiar_expression_comes_back_no_longer() {
    for typed in [
        "a*",
        "a⁺",
        "a?b",
        "(ab)*",
        "a*b*c*",
        "(a|b)*abb",
        "(ab|ba)*",
        "(0|10)*1?",
        "[0-9]⁺",
        "(0|1)*0110(0|1)*",
        "1*(01*01*)*",
        "(a|bc)*(d|ef)*",
        "((a|b)(a|b))*",
        "(a*b)*c",
        "(00|11|(01|10)(00|11)*(01|10))*",
    ] {
        let source = document(&format!("re: {typed}"));
        let result = convert(&convert(&source, "nfa"), "regex");
        assert!(length(&result) <= length(&source), "{typed} became {}", text_of(&result));
    }
}

#[test]
fn an_expression_seldom_grows_on_its_way_through_an_nfa() {
    let mut random = Rng::with_seed(3);
    let mut grown = Vec::new();
    for _ in 0..300 {
        let source = random::expression_of(&random::tree(&mut random, &["a", "b"], 3), &["a", "b"]);
        let parsed = source.expression().unwrap().parse().unwrap();
        let typed = parsed.tree.print(Style::Compact, &parsed.alphabet);
        let result = convert(&source, "regex");
        // These are shorthands that a result spells out.
        if !typed.contains(['{', 'Σ', '[']) && length(&result) > typed.chars().count() {
            grown.push(format!("{typed} became {}", text_of(&result)));
        }
    }
    assert!(grown.is_empty(), "{grown:#?}");
}

#[test]
fn the_chosen_states_go_first() {
    let source = document("start: p\naccept: r\np -> q: a\nq -> r: b\nr -> p: c");
    let options = Options { order: vec!["r".into(), "p".into(), "r".into()], ..with_steps() };
    assert_eq!(convert_with(&source, "regex", &options).working.unwrap().order, ["r", "p", "q"]);

    let options = Options { order: vec!["z".into()], ..Options::default() };
    let refused =
        operations::find("regex", &source.body).unwrap().run(&source, &options, &Budget::NATIVE);
    assert_eq!(refused.unwrap_err().to_string(), "There is no state z to eliminate.");
}
