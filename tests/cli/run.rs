use serde_json::json;

use crate::{ENDS_IN_B, deltahat, file, finish, piped, start};

#[test]
fn a_rejected_word_is_no_failure() {
    assert_eq!(
        deltahat(&["run", ENDS_IN_B, "ab", "", "axb"]).text(),
        "accepted  ab\nrejected  ε\nrejected  axb  (x is not in the alphabet)\n"
    );
}

#[test]
fn typed_words_come_before_listed_ones_and_epsilon_is_the_empty_string() {
    let list = file("words.txt", "\u{feff}aa\r\n\r\nb");
    assert_eq!(
        deltahat(&["run", "re:a*", "ε", "--words", &list, "--json"]).objects(),
        [
            json!({"input": "", "verdict": "accept"}),
            json!({"input": "aa", "verdict": "accept"}),
            json!({"input": "", "verdict": "accept"}),
            json!({"input": "b", "verdict": "reject"}),
        ]
    );
}

#[test]
fn a_word_may_begin_with_a_hyphen() {
    let ran = deltahat(&["run", "re:-[.0-9a]*", "-1.5", "--", "-a"]).text();
    assert_eq!(ran, "accepted  -1.5\naccepted  -a\n");
}

#[test]
fn a_list_may_be_untidy() {
    let list = "Test words\r\n\r\na\u{a0}\r\n\u{feff}“a”\r\n∈\r\naa\taccept\r\n";
    let ran = piped(list, &["run", "re:a", "--words", "-"]);
    let last = "rejected  aa  (but it should be accepted)";
    assert_eq!(ran.out, format!("accepted  a\naccepted  a\nrejected  ε\n{last}\n"));
    assert!(ran.err.contains("Line 1: ") && ran.err.contains("heading"), "{ran:?}");
}

#[test]
fn an_empty_list_is_pointed_out() {
    let ran = piped("", &["run", "re:a", "--words", "-"]);
    assert_eq!((ran.status, ran.out.as_str()), (Some(0), ""));
    assert_eq!(ran.err, "warning: standard input: The list has no words.\n");
}

#[test]
fn without_words_the_documents_own_are_run() {
    let ran = deltahat(&["run", "re: a\ntest: a => accept\ntest: aa => accept"]).text();
    assert_eq!(ran, "accepted  a\nrejected  aa  (but it should be accepted)\n");
    deltahat(&["run", "re:a"]).assert_refused("no test words");
}

#[test]
fn a_spent_budget_is_undecided() {
    let ran = deltahat(&["run", ENDS_IN_B, "ab", "aaaaab", "--max-steps", "3", "--json"]).objects();
    assert_eq!([&ran[0]["verdict"], &ran[1]["verdict"]], ["accept", "undecided"]);
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for (arguments, input, status) in [
        (&["run", "re:a", "--words", "-"][..], "a\n".repeat(100_000), 0),
        (&["run", "re:a", "--words", "-", "--json"], "a\n".repeat(100_000), 0),
        (&["convert", "-", "--to", "nfa"], "re:a{9000}".into(), 0),
        (&["equiv", "-", "re:b"], "re:a".into(), 1),
    ] {
        // The program is still waiting for its input when the pipe closes.
        let mut child = start(arguments);
        drop(child.stdout.take());
        let finished = finish(child, input.as_bytes());
        assert_eq!((finished.status, finished.err.as_str()), (Some(status), ""));
    }
}
