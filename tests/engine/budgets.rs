//! Blow-up is an ordinary error that names its limit.

use std::cell::RefCell;

use deltahat::base::{Budget, Error, ErrorKind, Verdict};
use deltahat::document::Document;
use deltahat::operations::{self, Options, Playback};

use crate::{compile, convert, document};

/// Its DFA has 2ᵏ states.
fn kth_from_the_right(k: usize) -> Document {
    let chain: String = (1..k).map(|n| format!("{n} -> {}: a, b\n", n + 1)).collect();
    document(&format!("start: 0\naccept: {k}\n0 -> 0: a, b\n0 -> 1: a\n{chain}"))
}

fn refusal(source: &Document, target: &str, max_states: usize) -> Option<Error> {
    let budget = Budget { max_states, ..Budget::NATIVE };
    operations::find(target, &source.body).unwrap().run(source, &Options::default(), &budget).err()
}

#[track_caller]
fn assert_limit(error: Option<Error>, limit: &str) {
    let error = error.expect(limit);
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.to_string().contains(limit), "{error}");
}

#[test]
fn the_state_budget_is_exact() {
    for target in ["dfa", "min", "min-table"] {
        assert_eq!(refusal(&kth_from_the_right(10), target, 1_024), None);
        assert_limit(refusal(&kth_from_the_right(10), target, 1_023), "1,023 states");
    }
    assert_eq!(refusal(&document("re: a{9}"), "nfa", 10), None);
    assert_limit(refusal(&document("re: a{10}"), "nfa", 10), "10 states");
}

#[test]
fn a_huge_count_is_refused_before_it_is_spelled_out() {
    for text in ["a{4000000000}", "((a{999}){999}){999}", "(a{0}){4000000000}", "∅{0,4000000000}"]
    {
        assert_limit(refusal(&document(&format!("re: {text}")), "nfa", 1_000), "1,000 states");
    }
    let wide = refusal(&document("re: [Ā-ӿ]{900}"), "nfa", 1_000);
    assert!(wide.as_ref().is_some_and(Error::is_over_budget));
    assert_limit(wide, "100,000 moves");
}

#[test]
fn a_wide_table_is_refused_though_its_states_are_few() {
    let wide = document("re: [Ā-ӿ]|a{20000}");
    assert_limit(refusal(&wide, "dfa", 100_000), "table entries");
}

#[test]
fn comparing_has_a_budget_but_an_early_difference_does_not_spend_it() {
    let budget = Budget { max_states: 1_000, ..Budget::NATIVE };
    let huge = kth_from_the_right(40).body;
    assert_limit(operations::compare(&huge, &huge, &budget).err(), "1,000 states");
    let difference = operations::compare(&huge, &document("re: ab").body, &budget);
    assert_eq!(difference.unwrap().unwrap().word, "ab");
}

#[test]
fn an_expression_that_would_not_parse_again_is_refused() {
    assert_limit(refusal(&convert(&kth_from_the_right(7), "dfa"), "regex", 1_000), "limit of");
}

#[test]
fn a_run_past_its_budget_is_undecided() {
    let machine = compile(&document("start: p\naccept: p\np -> p: a"));
    let play =
        |max_steps| Playback::new(&machine, "aaaaa", &Budget { max_steps, ..Budget::NATIVE });
    assert_eq!((play(5).verdict, play(4).verdict), (Verdict::Accept, Verdict::Undecided));
    assert_eq!(
        play(4).moment(&machine, usize::MAX).sentence.to_string(),
        "The run passed the limit of 4 steps, so the word is undecided."
    );
}

#[test]
fn progress_is_reported() {
    let heard = RefCell::new(Vec::new());
    let listen = |count| heard.borrow_mut().push(count);
    let budget = Budget { progress: Some(&listen), ..Budget::WORKER };
    let subsets =
        operations::CONVERSIONS.iter().find(|operation| operation.target == "dfa").unwrap();
    subsets.run(&kth_from_the_right(13), &Options::default(), &budget).unwrap();
    assert_eq!(heard.into_inner(), [4_096, 8_192]);
}
