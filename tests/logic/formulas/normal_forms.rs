use deltahat::base::Budget;
use deltahat::logic::{Connective, Node, Theory};
use deltahat::operations::logic::questions::{Relate, Solve};
use deltahat::operations::{self, Figure, Options, Query};

use super::oracle::*;
use crate::support::workings::assert_well_formed;
use crate::support::{convert, convert_with, with_steps};

/// Only ∧, ∨ and ¬ on variables, and never `banned` straight under the other connective.
fn has_shape(source: &str, banned: Option<Connective>) -> bool {
    let Theory { arena, whole, .. } = Theory::read(source).unwrap();
    let is_banned = |part| matches!(arena[part], Node::Binary(own, ..) if Some(own) == banned);
    arena.subformulas(&[whole]).into_iter().all(|formula| match arena[formula] {
        Node::Not(inner) => matches!(arena[inner], Node::Variable(_)),
        Node::Binary(Connective::And | Connective::Or, left, right) => {
            is_banned(formula) || !(is_banned(left) || is_banned(right))
        }
        node => node.is_atom(),
    })
}

#[test]
fn normal_forms_and_every_line_on_the_way_keep_the_truth_table() {
    let forms = [("nnf", None), ("cnf", Some(Connective::And)), ("dnf", Some(Connective::Or))];
    for Sample { text, values } in samples(9, 120) {
        for (target, banned) in forms {
            let outcome = convert_with(&formula(&text), target, &with_steps());
            let (result, context) = (source(&outcome.result), format!("{target} of {text}"));
            assert_eq!(values_of(result), values, "{context}");
            assert!(has_shape(result, banned), "{context}: {result}");
            assert_eq!(convert(&formula(&text), target), outcome.result);

            let working = outcome.working.expect(&context);
            assert_well_formed(&working, &context);
            let Figure::Lines(lines) = &working.built.figure else { panic!("{context}") };
            let chain = lines.iter().take_while(|line| line.note.to_string() != "sharing");
            for line in chain.map(|line| line.text.to_string()).filter(|line| !line.ends_with('…'))
            {
                assert_eq!(values_of(&line), values, "{context}: {line}");
            }
        }
    }
}

#[test]
fn each_model_extends_to_exactly_one_of_the_encoding() {
    for Sample { text, .. } in samples(10, 120) {
        let outcome = convert_with(&formula(&text), "tseitin", &with_steps());
        assert_well_formed(&outcome.working.unwrap(), &text);
        let encoded = source(&outcome.result).to_owned();
        assert!(has_shape(&encoded, Some(Connective::And)), "{encoded}");
        let solve = |source: &str| Solve(source.into()).answer(&Budget::NATIVE).unwrap();
        let (before, after) = (solve(&text), solve(&encoded));
        assert_eq!(before.model.unwrap().is_some(), after.model.unwrap().is_some(), "{text}");
        assert!(after.models.is_none() || after.models == before.models, "{text}");
        let relation = Relate { first: encoded, second: text }.answer(&Budget::NATIVE).unwrap();
        assert_eq!(relation.only[0], Ok(None));
    }
}

fn nested_biconditionals(count: usize) -> String {
    (1..=count).map(|at| format!("d{at}")).collect::<Vec<_>>().join(" <-> ")
}

#[test]
fn nested_biconditionals_stay_linear() {
    for target in ["nnf", "tseitin"] {
        let length =
            |count| source(&convert(&formula(&nested_biconditionals(count)), target)).len();
        assert!(length(800) < length(400) * 23 / 10, "{target}");
    }
    let first = nested_biconditionals(12);
    let second = source(&convert(&formula(&first), "nnf")).to_owned();
    assert!(second.contains(":=") && has_shape(&second, None), "{second}");
    assert_eq!(Relate { first, second }.answer(&Budget::NATIVE).unwrap().difference(), Ok(None));
}

#[test]
fn distribution_names_its_limit() {
    let document = formula(&nested_biconditionals(40));
    let operation = operations::find("cnf", &document.body).unwrap();
    let error = operation.run(&document, &Options::default(), &Budget::INSTANT).unwrap_err();
    assert!(error.is_over_budget() && error.to_string().contains("33,333 literals"), "{error}");
}

#[test]
fn small_results_read_as_in_a_textbook() {
    for (given, target, result) in [
        ("!(p -> q & !r)", "nnf", "p ∧ (¬q ∨ r)"),
        ("p & q | r", "cnf", "(p ∨ r) ∧ (q ∨ r)"),
        ("p <-> q", "dnf", "(p ∧ q) ∨ (¬p ∧ ¬q)"),
        ("p | !p", "cnf", "⊤"),
        ("p & !p", "dnf", "⊥"),
    ] {
        assert_eq!(source(&convert(&formula(given), target)), result);
    }
}
