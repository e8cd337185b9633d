//! The cost of one Turing machine against another's.

use crate::deltahat;

const ONE_TAPE: &str = "static/examples/turing-palindromes.txt";
const TWO_TAPES: &str = "static/examples/turing-palindromes-two-tapes.txt";

#[test]
fn two_machines_share_a_table() {
    let text =
        deltahat(&["show", ONE_TAPE, "complexity", "--with", "6", "--against", TWO_TAPES]).text();
    let last: Vec<&str> = text.lines().last().unwrap().split_whitespace().collect();
    assert_eq!(last[..3], ["6", "28", "21"]);
    deltahat(&["show", ONE_TAPE, "complexity", "--against", "re:a*"])
        .assert_refused("second machine");
}
