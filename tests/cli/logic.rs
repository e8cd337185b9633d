use serde_json::json;

use crate::{deltahat, piped};

#[test]
fn solve_gives_a_model_and_a_counter_model() {
    let [report] = &deltahat(&["solve", "logic:p -> q", "--json"]).objects()[..] else { panic!() };
    assert_eq!((&report["satisfiable"], &report["valid"]), (&json!(true), &json!(false)));
    assert!(report["model"]["p"] == false || report["model"]["q"] == true);
    assert_eq!(report["counter_model"], json!({ "p": true, "q": false }));
    assert_eq!(
        deltahat(&["solve", "logic:p & !p"]).text(),
        "Unsatisfiable: no assignment makes it true\nNot valid: false under p = 0\nModels: 0\n"
    );
}

#[test]
fn solve_judges_a_sequent() {
    assert_eq!(deltahat(&["solve", "logic:p, p -> q |- q"]).text(), "The sequent holds\n");
    assert!(deltahat(&["solve", "logic:q, p -> q |= p"]).text().ends_with("is p = 0, q = 1\n"));
}

#[test]
fn solve_reads_dimacs() {
    let reports = piped("c two\np cnf 2 2\n1 2 0\n-1 0\n", &["solve", "-", "--json"]).objects();
    assert_eq!(reports[0]["model"], json!({ "x1": false, "x2": true }));
}

#[test]
fn a_spent_budget_is_undecided() {
    let reports = deltahat(&["solve", "logic:p <-> q", "--json", "--max-steps", "1"]).objects();
    assert_eq!((&reports[0]["satisfiable"], &reports[0]["valid"]), (&json!(null), &json!(null)));
    let compared = deltahat(&["equiv", "logic:p", "logic:!!p", "--json", "--max-steps", "1"]);
    assert_eq!(compared.objects()[0]["equivalent"], json!(null));
}

#[test]
fn equiv_compares_two_formulas() {
    assert!(
        deltahat(&["equiv", "logic:p -> q", "logic:!q -> !p"]).text().starts_with("Equivalent")
    );
    let different = deltahat(&["equiv", "logic:p -> q", "logic:q -> p"]);
    let said = "Not equivalent: only the first is true under p = 0, q = 1\n";
    assert_eq!((different.status, different.out.as_str()), (Some(1), said));
    deltahat(&["equiv", "logic:p", "re:a"]).assert_refused("only with another formula");
}

#[test]
fn show_and_convert_work_on_formulas() {
    let entailed = deltahat(&["show", "logic:p & q", "entails", "--with", "q | r"]).text();
    assert!(entailed.contains("So φ entails ψ."), "{entailed}");
    let searched = deltahat(&["show", "logic:p, !p | q", "dpll", "--off", "unit", "--off", "pure"]);
    assert!(searched.text().contains("2. Make a decision: try p = 1."));
    assert!(deltahat(&["show", "logic:p -> q", "table"]).text().contains("1  0  0"));
    let converted = deltahat(&["convert", "logic:p & q | r", "--to", "cnf", "--format", "dimacs"]);
    assert!(converted.text().ends_with("p cnf 3 2\n1 3 0\n2 3 0\n"));
    deltahat(&["solve", "logic:p & (q"]).assert_refused("character 5: This ( is never closed.");
}
