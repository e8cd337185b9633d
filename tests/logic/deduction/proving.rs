use deltahat::base::Budget;
use deltahat::logic::deduction::prover::{Method, Rules};
use deltahat::logic::deduction::{Standing, read_sequent};
use deltahat::operations::Query;
use deltahat::operations::deduction::Refute;

use super::{checked, claims, prove, valid_sequents};
use crate::formulas::oracle::row_of;
use crate::support::workings::assert_well_formed;
use crate::support::{convert_with, document, with_steps};

/// Gives the number of lines. The proof is checked from its text, as a person's would be.
fn assert_proved(sequent: &str, method: Method, rules: Rules) -> (usize, Method) {
    let proof = prove(sequent, method, rules).unwrap_or_else(|error| panic!("{sequent}: {error}"));
    let text = proof.draft.to_string();
    let mut checked = checked(&text);
    assert_eq!(checked.standing, Standing::Proved, "{}\n{text}", checked.summary());
    assert_eq!(read_sequent(&mut checked.arena, sequent), checked.sequent, "{text}");
    assert!(rules == Rules::All || checked.derived_rules().is_empty(), "{text}");
    (proof.draft.rows.len(), proof.method)
}

#[test]
fn every_goal_directed_proof_passes_the_checker() {
    for sequent in valid_sequents(1).take(200) {
        for rules in [Rules::All, Rules::Basic] {
            let (_, method) = assert_proved(&sequent, Method::GoalDirected, rules);
            assert_eq!(method, Method::GoalDirected, "{sequent}");
        }
    }
}

#[test]
fn every_proof_from_the_truth_table_passes_the_checker() {
    for sequent in valid_sequents(2).take(100) {
        for rules in [Rules::All, Rules::Basic] {
            assert_proved(&sequent, Method::TruthTable, rules);
        }
    }
}

#[test]
fn an_invalid_sequent_gets_a_counter_model_and_no_proof() {
    for claim in claims(3).take(300) {
        let found = Refute(claim.text.clone()).answer(&Budget::NATIVE).unwrap();
        assert_eq!(found.is_none(), claim.refuting_rows.is_empty(), "{}", claim.text);
        if let Some(values) = found {
            assert!(claim.refuting_rows.contains(&row_of(&values)), "{}", claim.text);
            let refusal = prove(&claim.text, Method::GoalDirected, Rules::All).err().unwrap();
            assert!(refusal.to_string().contains("the conclusion is false"));
        }
    }
}

#[test]
fn the_usual_exercises_get_short_proofs() {
    let mut long = Vec::new();
    for (sequent, most_lines) in [
        ("p & q |- q & p", 4),
        ("p | q |- q | p", 6),
        ("p -> q, q -> r |- p -> r", 6),
        ("p -> q |- !q -> !p", 4),
        ("!q -> !p |- p -> q", 7),
        ("p & q -> r |- p -> q -> r", 7),
        ("p & (q | r) |- p & q | p & r", 11),
        ("(p | q) & (p | r) |- p | q & r", 14),
        ("(p | q) | r |- p | (q | r)", 12),
        ("!p | q |- p -> q", 10),
        ("p -> q |- !p | q", 10),
        ("!(p | q) |- !p & !q", 10),
        ("!p & !q |- !(p | q)", 10),
        ("!(p & q) |- !p | !q", 16),
        ("!p | !q |- !(p & q)", 10),
        ("!(p -> q) |- p & !q", 15),
        ("|- ((p -> q) -> p) -> p", 12),
        ("|- (p -> q) | (q -> p)", 16),
        ("|- (p -> q -> r) -> (p -> q) -> p -> r", 9),
        ("p | q, p -> r, q -> s |- r | s", 10),
        ("p <-> q |- !p <-> !q", 10),
        ("p | q, !p | q, p | !q, !p | !q |- false", 26),
    ] {
        let (lines, _) = assert_proved(sequent, Method::GoalDirected, Rules::All);
        long.extend((lines > most_lines).then_some((sequent, lines)));
    }
    assert_eq!(long, []);
}

#[test]
fn hard_sequents_of_classroom_size_are_proved() {
    for sequent in [
        "(p <-> q) <-> r |- p <-> (q <-> r)",
        "|- (p <-> q <-> r <-> s) <-> (s <-> r <-> q <-> p)",
        "a|b, c|d, e|f, !(a&c), !(a&e), !(c&e), !(b&d), !(b&f), !(d&f) |- false",
    ] {
        assert_proved(sequent, Method::GoalDirected, Rules::Basic);
    }
}

#[test]
fn the_truth_table_takes_over_where_the_search_gives_up() {
    let sequent = "a ⊕ b ⊕ c ⊕ d ⊕ e ⊕ f ⊢ f ⊕ e ⊕ d ⊕ c ⊕ b ⊕ a";
    assert_eq!(assert_proved(sequent, Method::GoalDirected, Rules::All).1, Method::TruthTable);
}

#[test]
fn a_sequent_past_the_limits_is_refused_and_a_deep_one_needs_little_stack() {
    let work = || {
        let attempt = |sequent: String| prove(&sequent, Method::GoalDirected, Rules::Basic);
        let refusal = |sequent| attempt(sequent).err().unwrap().to_string();
        assert!(
            refusal(format!("p |- {}p", "!".repeat(10_000))).contains("300 distinct subformulas")
        );
        assert!(attempt(format!("p |- {}p", "!".repeat(298))).is_ok());
        assert!(attempt(format!("{}p |- p", "!".repeat(298))).is_ok());
        assert!(attempt(format!("p |- p{}", " & p".repeat(298))).is_ok());
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_proof_is_told_line_by_line() {
    for sequent in valid_sequents(4).take(30) {
        let outcome = convert_with(&document(&format!("logic: {sequent}")), "proof", &with_steps());
        let checked = checked(outcome.result.body.typed().unwrap().source());
        assert_eq!(checked.standing, Standing::Proved);
        let working = outcome.working.unwrap();
        assert_well_formed(&working, &sequent);
        assert_eq!(working.steps.len(), checked.findings.len() + 2);
    }
}
