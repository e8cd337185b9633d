use serde_json::{Value, json};

use crate::{ENDS_IN_B, deltahat};

#[test]
fn the_status_and_the_witness_tell_a_difference() {
    for (other, status, witness, side) in [
        ("re:(a*b)⁺", 0, None, None),
        ("re:(a*b)*", 1, Some(""), Some("second")),
        ("re:a*b", 1, Some("bb"), Some("first")),
    ] {
        let compared = deltahat(&["equiv", ENDS_IN_B, other, "--json"]);
        let expected = json!({"equivalent": status == 0, "witness": witness, "accepted_by": side});
        assert_eq!(serde_json::from_str::<Value>(&compared.out).unwrap(), expected);
        assert_eq!(compared.status, Some(status));
    }
    let told = deltahat(&["equiv", "re:a*", "re:a⁺"]).out;
    assert_eq!(told, "Not equivalent: only the first accepts ε\n");
}

#[test]
fn a_failure_is_not_a_difference() {
    deltahat(&["equiv", "re:a", "p -> q: a\n"])
        .assert_refused("the inline document: The machine has no");
    deltahat(&["equiv", "-", "-"]).assert_refused("Only one argument");
    let huge = "re:(a|b)*a(a|b){39}";
    deltahat(&["equiv", huge, huge, "--max-states", "999"])
        .assert_refused("limit of 999 states. --max-states raises it.");
}
