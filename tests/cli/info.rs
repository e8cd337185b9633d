use serde_json::json;

use crate::{ENDS_IN_B, deltahat};

#[test]
fn a_machine_has_a_kind_and_a_count_of_states() {
    for (doc, kind) in [(ENDS_IN_B, "nfa"), ("start: p\naccept: q\np -> q: a\nq -> q: a", "dfa")] {
        let facts = &deltahat(&["info", doc, "--json"]).objects()[0];
        assert_eq!((&facts["kind"], &facts["states"]), (&json!(kind), &json!(2)));
    }
    assert_eq!(
        deltahat(&["info", ENDS_IN_B]).text(),
        "NFA. On b, p can move to p or to q.\n  title     Ends in b\n  \
         states    2 (1 accepting)\n  arrows    2\n  alphabet  a, b\n"
    );
}

#[test]
fn an_expression_says_how_it_was_read() {
    let facts = &deltahat(&["--json", "info", "re:(0+1)*1"]).objects()[0];
    assert_eq!(
        [&facts["kind"], &facts["read_as"], &facts["plus"]],
        ["regex", "(0 ∪ 1)*1", "union"]
    );
}

#[test]
fn a_machine_that_cannot_run_is_described_but_not_run() {
    let doc = "accept: q\np -> q: a";
    let described = deltahat(&["info", doc]);
    assert_eq!(described.status, Some(0));
    assert!(described.out.contains("problem   There is no start state."), "{described:?}");
    deltahat(&["run", doc, "a"])
        .assert_refused("error: the inline document: The machine has no start state.");
}
