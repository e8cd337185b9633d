//! The gallery's examples, with the answers that a course gives.

use deltahat::base::Budget;
use deltahat::operations::logic::questions::{Solution, Solve};
use deltahat::operations::study::Request;
use deltahat::operations::{Figure, Query};

use super::oracle::{last_sentence, result_of, source};
use crate::support::{convert, example, show};

fn solve(source: &str) -> Solution {
    Solve(source.into()).answer(&Budget::NATIVE).unwrap()
}

#[test]
fn the_truth_table_of_four_variables() {
    let working = show(&example("A truth table of four variables"), "table", &Request::default());
    let Figure::Sheet(sheet) = working.built.figure else { panic!() };
    let heads: Vec<_> = sheet.heads.iter().map(ToString::to_string).collect();
    assert_eq!(heads, ["p", "q", "r", "s", "p ∨ s", "¬q", "¬q ↔ r", "p ∨ s → (¬q ↔ r)"]);
    let column: String = sheet.rows.iter().map(|row| row.cells[7].text.to_string()).collect();
    assert_eq!(column, "1011111000111100");
}

#[test]
fn the_tseitin_encoding_is_equisatisfiable_and_small() {
    let given = example("A formula to encode as clauses");
    let encoded = convert(&given, "tseitin");
    assert_eq!(source(&encoded).lines().count(), 4 * 3 + 2 + 1);
    assert_eq!([&given, &encoded].map(|document| solve(source(document)).models), [Some(5); 2]);
}

#[test]
fn the_least_model_of_the_horn_implications() {
    let said = result_of(&example("Horn implications"), "horn");
    assert!(said.ends_with("The least model makes exactly {x3, x5} true."), "{said}");
}

#[test]
fn the_eight_clauses_have_seventeen_models() {
    let document = example("Eight clauses for DPLL");
    let solution = solve(source(&document));
    assert_eq!((solution.models, solution.variables), (Some(17), 7));
    for flipped in [&[][..], &["unit"], &["pure"], &["unit", "pure"]] {
        let request = Request {
            flipped: flipped.iter().map(|&name| name.into()).collect(),
            ..Request::default()
        };
        assert!(last_sentence(&show(&document, "dpll", &request)).contains("is satisfiable"));
    }
}

#[test]
fn the_other_examples_are_what_their_titles_say() {
    assert!(result_of(&example("Four clauses to refute"), "resolution").contains("unsatisfiable"));
    assert!(result_of(&example("Three pigeons in two holes"), "dpll").contains("unsatisfiable"));
    assert!(result_of(&example("A valid argument"), "resolution").ends_with("the sequent holds."));
    assert_eq!(solve(source(&example("Parity of sixteen variables"))).models, Some(1 << 15));
}
