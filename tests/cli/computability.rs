use serde_json::json;

use crate::{deltahat, piped};

const TWO_TAPES: &str = "static/examples/turing-palindromes-two-tapes.txt";
const CROSSING_OFF: &str = "static/examples/turing-zeros-then-as-many-ones.txt";

#[test]
fn a_constructed_machine_runs() {
    let one_tape = deltahat(&["convert", TWO_TAPES, "--to", "one-tape", "--steps"]).text();
    assert!(one_tape.contains("# 1. The 2 tapes become 4 tracks."), "{one_tape}");
    let runs = piped(one_tape, &["run", "-", "abba", "ab", "--json"]).objects();
    assert_eq!((&runs[0]["verdict"], &runs[0]["tape"]), (&json!("accept"), &json!("abba")));
    assert_eq!(runs[1]["verdict"], "reject");
}

#[test]
fn a_machine_and_a_word_go_to_dominoes_or_to_the_universal_machine() {
    let with = |target, word| deltahat(&["convert", CROSSING_OFF, "--to", target, "--with", word]);
    let solved = piped(with("modified-pcp", "01").text(), &["solve", "-", "--json"]).objects();
    assert_eq!(solved[0]["solution"][0], 1);
    for (word, verdict) in [("0011", "accept"), ("001", "reject")] {
        let runs = piped(with("universal", word).text(), &["run", "-", "--json"]).objects();
        assert_eq!(runs[0]["verdict"], verdict);
    }
    with("universal", "02").assert_refused("2 is not in the input alphabet");
    deltahat(&["show", CROSSING_OFF, "match", "--with", "0"]).assert_refused("have no match");
}

#[test]
fn numbers_and_codes_name_machines() {
    assert_eq!(deltahat(&["number", "5"]).text(), "word 5 is 01\nmachine 5 is 0101001010\n");
    let found = deltahat(&["number", "--word", "0101001010", "--json"]).objects();
    assert_eq!(
        (&found[0]["word"]["number"], &found[0]["machine"]["number"]),
        (&json!("1354"), &json!("5"))
    );
    for machine in ["number:5", "code:0101001010"] {
        let runs = deltahat(&["run", machine, "0", "1", "--json"]).objects();
        assert_eq!([&runs[0]["verdict"], &runs[1]["verdict"]], ["accept", "reject"]);
    }
    deltahat(&["number", "0"]).assert_refused("1, 2, 3 and so on");
}

#[test]
fn the_diagonal_table_leaves_cells_unknown() {
    let rows = deltahat(&["diagonal", "--size", "7", "--steps", "1", "--json"]).objects();
    // It moves right over 0s, so it needs two steps on the fourth word, 00.
    assert_eq!(rows[6]["code"], "0101010100");
    assert_eq!([&rows[6]["verdicts"][1], &rows[6]["verdicts"][3]], ["reject", "undecided"]);
    assert!(deltahat(&["diagonal", "--size", "5"]).text().contains("[a]"));
    deltahat(&["diagonal", "--size", "101"]).assert_refused("limit of 100 rows");
}
