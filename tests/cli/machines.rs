//! Transducers and two-way automata.

use crate::deltahat;

const MEALY: &str = "kind: mealy\nstart: p\np -> p: a/0, b/1";
const MOORE: &str = "kind: moore\nstart: p\np -> p: a\np -> q: b\noutput p: 0\noutput q: 1";
const TWO_WAY: &str = "kind: two-way\nstart: p\naccept: q\np -> p: |-/R, a/R, b/L\np -> q: -|/S";

#[test]
fn a_run_has_an_output_even_when_it_is_stuck() {
    assert_eq!(
        deltahat(&["run", MOORE, "ab", "bb", "--json"]).out,
        "{\"input\":\"ab\",\"verdict\":\"accept\",\"output\":\"001\"}\n\
         {\"input\":\"bb\",\"verdict\":\"reject\",\"output\":\"01\"}\n"
    );
    assert_eq!(deltahat(&["run", MOORE, "ab", "bb"]).out, "ab → 001\nbb → 01  (stuck)\n");
}

#[test]
fn a_moore_machine_is_compared_with_a_mealy_machine_without_its_first_output() {
    assert_eq!(
        deltahat(&["equiv", MEALY, MOORE, "--json"]).out,
        "{\"equivalent\":false,\"witness\":\"ba\",\"outputs\":[\"10\",\"1\"],\
         \"verdicts\":[\"accept\",\"reject\"]}\n"
    );
    assert!(deltahat(&["equiv", MEALY, MOORE]).out.contains("first output is left out"));
    assert!(deltahat(&["equiv", MEALY, "re:a"]).err.contains("cannot be compared"));
}

#[test]
fn a_two_way_automaton_loops_and_has_a_language() {
    assert_eq!(deltahat(&["run", TWO_WAY, "aa", "ab"]).out, "accepted  aa\nloops     ab\n");
    assert!(deltahat(&["equiv", TWO_WAY, "re:a*"]).out.starts_with("Equivalent"));
    assert!(deltahat(&["info", TWO_WAY, "--json"]).out.starts_with("{\"kind\":\"two-way\""));
}
