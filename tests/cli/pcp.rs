use serde_json::json;

use crate::deltahat;

#[test]
fn a_solution_is_numbered_from_one() {
    let problem = "pcp:a/baa, ab/aa, bba/bb";
    assert_eq!(
        deltahat(&["solve", problem, "--json"]).objects()[0]["solution"],
        json!([3, 2, 3, 1])
    );
    assert_eq!(
        deltahat(&["solve", problem]).text(),
        "A shortest match has 4 dominoes. With 3, 2, 3, 1 both rows spell bbaabbbaa.\n"
    );
}

#[test]
fn no_solution_is_proved_or_bounded() {
    let none = &deltahat(&["solve", "pcp:ab/aba, baa/aa, aba/baa", "--json"]).objects()[0];
    assert_eq!((&none["solution"], &none["proved"]), (&json!(null), &json!(true)));
    let open =
        &deltahat(&["solve", "pcp:100/1, 0/100, 1/0", "--max-states", "50", "--json"]).objects()[0];
    assert_eq!((&open["solution"], &open["proved"]), (&json!(null), &json!(false)));
    assert!((1..75).contains(&open["ruled_out"].as_u64().unwrap()));
}

#[test]
fn only_a_modified_problem_converts() {
    let plain = deltahat(&["convert", "pcp:first: a/ab, bb/b", "--to", "pcp"]).text();
    assert_eq!(plain, "pcp: *a*/*a*b, a*/*a*b, b*b*/*b, $/*$\n");
    deltahat(&["convert", "pcp:a/ab", "--to", "pcp"]).assert_refused("plain already");
    deltahat(&["solve", "pcp:a/b, c"]).assert_refused("Line 1 of the dominoes, character 6");
}
