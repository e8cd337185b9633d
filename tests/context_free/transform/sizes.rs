//! Grammars on which the plain methods blow up.

use deltahat::base::{Budget, ErrorKind};
use deltahat::grammar::transform::{is_chomsky_form, is_greibach_form};
use deltahat::operations::{self, Options};

use super::forms::is_left_recursive;
use super::{document, grammar, words};
use crate::support::{convert, convert_with, with_steps};

#[test]
fn sixty_nullable_variables_give_a_quadratic_chomsky_form() {
    let right: String = (0..60).map(|index| format!("A_{index} ")).collect();
    let rules: String = (0..60).map(|index| format!("; A_{index} -> a | ε")).collect();
    let source = document(&format!("S -> {right}{rules}"));
    let result = convert(&source, "cnf");
    assert!(is_chomsky_form(grammar(&result)));
    assert!(grammar(&result).rules().len() < 60 * 60);
    assert_eq!(words(&result, 3), words(&source, 3));
    assert!(grammar(&convert(&source, "no-epsilon-rules")).rules().len() < 5 * 60);
}

/// Substitution doubles the rules at each variable of the ring.
fn ring(size: usize) -> String {
    let rule = |at: usize| {
        let before = (at + size - 1) % size;
        let base = if at.is_multiple_of(3) { " | c | ab" } else { "" };
        format!("A_{at} -> A_{before} a | A_{before} b{base}")
    };
    (0..size).map(rule).collect::<Vec<_>>().join("; ")
}

#[test]
fn left_corners_take_over_from_exponential_substitution() {
    let source = document(&format!("S -> A_0 | ε | SS; {}", ring(18)));
    let [greibach, straight] = ["gnf", "no-left-recursion"].map(|target| convert(&source, target));
    assert!(is_greibach_form(grammar(&greibach)) && !is_left_recursive(grammar(&straight)));
    for result in [greibach, straight] {
        assert!(grammar(&result).rules().len() < 2_000);
        assert_eq!(words(&result, 5), words(&source, 5));
    }
}

#[test]
fn a_long_rule_and_a_long_chain_need_no_deep_stack() {
    let chain: String = (0..5_000).map(|at| format!("A_{at} -> A_{} a; ", at + 1)).collect();
    let long = format!("S -> S{} | b", "ab".repeat(5_000));
    for rules in [format!("{chain}A_5000 -> b"), long] {
        let outcome = convert_with(&document(&rules), "cnf", &with_steps());
        assert!(is_chomsky_form(grammar(&outcome.result)));
        assert!(outcome.remark.unwrap().contains("limit of 12,000"));
        convert(&document(&rules), "no-left-recursion");
    }
}

#[test]
fn a_result_that_is_too_large_is_refused() {
    let rule = |at: usize| format!("A_{at} -> A_{} | a{}", at + 1, format!(" A_{at}").repeat(40));
    let source = document(&(0..300).map(rule).collect::<Vec<_>>().join("; "));
    let operation = operations::find("no-unit-rules", &source.body).unwrap();
    let error = operation.run(&source, &Options::default(), &Budget::NATIVE).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(error.to_string().contains("1,000,000 symbols"), "{error}");
}
