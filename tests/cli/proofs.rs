use serde_json::json;

use crate::{deltahat, piped};

const HALF_ADDER: &str = "circuit: sum = XOR(a, b); carry = AND(a, b)";

#[test]
fn solve_accepts_the_proof_that_convert_finds() {
    for (target, rules) in
        [("proof", "the derived rule LEM"), ("basic-proof", "the basic rules alone")]
    {
        let proof = deltahat(&["convert", "proof:|- p | !p", "--to", target]).text();
        let said = piped(proof, &["solve", "-"]).text();
        assert!(said.starts_with("Proved") && said.contains(rules), "{said}");
    }
    let steps = deltahat(&["convert", "logic:p -> p", "--to", "proof", "--steps"]).text();
    assert!(steps.contains("Open a box, and assume p."), "{steps}");
}

#[test]
fn solve_names_each_wrong_line() {
    let proof = "proof: p & q |- p\n1 p & q premise\n2 p &e2 1\n";
    let fault = json!({ "line": 2, "kind": "rule", "message": "This follows by ∧e1, not ∧e2." });
    assert_eq!(
        piped(proof, &["solve", "-", "--json"]).objects(),
        [json!({ "proved": false, "valid": true, "counter_model": null, "faults": [fault] })]
    );
    deltahat(&["solve", "proof:p -> q"]).assert_refused("A sequent has ⊢ or |-");
}

#[test]
fn an_invalid_sequent_gets_a_counter_model() {
    let fallacy = "proof:p -> q, q |- p";
    let reports = deltahat(&["solve", fallacy, "--json"]).objects();
    assert_eq!(reports[0]["counter_model"], json!({ "p": false, "q": true }));
    deltahat(&["convert", fallacy, "--to", "proof"]).assert_refused("Under p = 0, q = 1,");
}

#[test]
fn a_circuit_is_solved_tabulated_and_reduced() {
    let reports =
        deltahat(&["solve", "circuit:inputs: a, v, c; s = NOR(!a, v)", "--json"]).objects();
    let Some(model) = reports[0]["model"].as_object() else { panic!("{reports:?}") };
    assert_eq!((&model["a"], &model["v"], model.len()), (&json!(true), &json!(false), 3));
    assert!(deltahat(&["solve", HALF_ADDER]).text().starts_with("Unsatisfiable"));
    assert!(deltahat(&["show", HALF_ADDER, "table"]).text().contains("1  1  0    1"));
    let clauses = deltahat(&["convert", HALF_ADDER, "--to", "cnf", "--format", "dimacs"]).text();
    assert!(clauses.contains("p cnf 4 9\n"), "{clauses}");
    assert!(piped(clauses, &["solve", "-"]).text().starts_with("Unsatisfiable"));
    deltahat(&["solve", "circuit:s = NOT(s)"]).assert_refused("s depends on itself.");
}
