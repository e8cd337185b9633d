//! Turing machines.

use serde_json::json;

use crate::{deltahat, piped};

const SWAP: &str = "kind: turing\nstart: p\naccept: q\np -> p: a->b,R; b->a,R; c->S\np -> q: _->L";
const TWO_TAPES: &str = "kind: turing\nstart: p\naccept: q\np -> p: a->R|a->R\np -> q: _->S|_->S";

#[test]
fn a_run_has_its_steps_and_its_tape() {
    assert_eq!(
        deltahat(&["run", SWAP, "aab", "", "--json"]).objects(),
        [
            json!({"input": "aab", "verdict": "accept", "steps": 4, "tape": "bba"}),
            json!({"input": "", "verdict": "accept", "steps": 1, "tape": ""}),
        ]
    );
    assert_eq!(
        deltahat(&["run", SWAP, "ab", "ax", "c"]).text(),
        "accepted  ab → ba  (3 steps)\nrejected  ax → bx  (1 step)\nloops     c  (after 1 step)\n"
    );
}

#[test]
fn tabs_part_the_tapes_of_a_listed_word() {
    let runs =
        piped("aa\taa\naa\ta\n\t\n", &["run", TWO_TAPES, "--words", "-", "--json"]).objects();
    assert!(runs.iter().map(|run| &run["verdict"]).eq(["accept", "reject", "accept"]));
    assert!(deltahat(&["run", TWO_TAPES, "a|a|a"]).text().contains("3 words, for 2 tapes"));
}

#[test]
fn a_spent_budget_is_undecided_and_no_failure() {
    let beaver = "1RB1LB_1LA0LC_1RZ1LD_1RD0RA";
    let with = |steps| deltahat(&["run", beaver, "--max-steps", steps]).text();
    assert_eq!(with("106"), "undecided ε  (after 106 steps)  (--max-steps ran out)\n");
    assert_eq!(with("107"), "accepted  ε → 1□111111111111  (107 steps)\n");
}

#[test]
fn info_names_the_variant() {
    let info = &deltahat(&["info", TWO_TAPES, "--json"]).objects()[0];
    assert_eq!([&info["kind"], &info["class"]], ["turing", "2-tape Turing machine"]);
    assert_eq!(info["states"], 2);
    assert_eq!(info["settings"], json!({"tape": "two-way", "acceptance": "final-state"}));
}
