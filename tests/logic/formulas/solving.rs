use deltahat::base::{Budget, Silent};
use deltahat::logic::dpll::{Cause, Outcome, Rules, Step, dpll};
use deltahat::logic::horn::{Rule, least_model};
use deltahat::logic::random::Recipe;
use deltahat::logic::{Assignment, Meter, Theory, Variable, decide, solver};
use deltahat::operations::Query;
use deltahat::operations::logic::questions::{Relate, Search, Solve};
use deltahat::operations::study::Request;
use fastrand::Rng;

use super::oracle::*;
use crate::support::show;

const BUDGET: &Budget = &Budget::NATIVE;

/// It found a row that is wanted, or there is none.
#[track_caller]
fn assert_finds(search: &Search, is_wanted: impl Fn(usize) -> bool, context: &str) {
    match search.as_ref().unwrap() {
        Some(values) => assert!(is_wanted(row_of(values)), "{context}"),
        None => assert!(!{ ROWS }.any(is_wanted), "{context}"),
    }
}

#[test]
fn verdicts_agree_with_truth_tables() {
    for Sample { text, values } in samples(3, 400) {
        let solution = Solve(text.clone()).answer(BUDGET).unwrap();
        assert_finds(&solution.model, |row| values[row], &text);
        assert_finds(&solution.counter_model, |row| !values[row], &text);
        let rows = values.iter().filter(|&&value| value).count();
        assert_eq!(solution.models, Some(rows as u64 >> (NAMES.len() - solution.variables)));
    }
}

#[test]
fn relations_agree_with_truth_tables() {
    for (one, other) in samples(4, 150).zip(samples(5, 150)) {
        let (first, second) = (one.text.clone(), other.text.clone());
        let context = format!("{first} against {second}");
        let relation = Relate { first, second }.answer(BUDGET).unwrap();
        for (side, [own, rival]) in [[&one, &other], [&other, &one]].into_iter().enumerate() {
            assert_finds(
                &relation.only[side],
                |row| own.values[row] && !rival.values[row],
                &context,
            );
            assert_finds(&relation.models[side], |row| own.values[row], &context);
        }
        for (topic, holds) in [
            ("entails", { ROWS }.all(|row| one.values[row] <= other.values[row])),
            ("equivalent", one.values == other.values),
            ("equisatisfiable", one.values.contains(&true) == other.values.contains(&true)),
        ] {
            let said =
                last_sentence(&show(&formula(&one.text), topic, &Request::with(&other.text)));
            assert_eq!(!said.contains(" not "), holds, "{context}: {said}");
        }
    }
}

#[test]
fn both_solvers_agree_with_brute_force() {
    let mut rng = Rng::with_seed(6);
    for round in 0..400 {
        let (variables, count) = (rng.usize(1..10), rng.usize(0..30));
        let (arena, clauses) = random_clauses(&mut rng, variables, count);
        let has_model = all_models(variables, &clauses).next().is_some();
        let meter = &mut Meter::new(BUDGET);
        let found = solver::solve(&clauses, meter).unwrap();
        assert_eq!(found.map(|model| satisfies(&model, &clauses)), has_model.then_some(true));

        let rules = Rules { unit_propagation: round & 1 == 0, pure_literals: round & 2 == 0 };
        let mut steps = Vec::new();
        match dpll(&arena, &clauses, rules, usize::MAX, meter, &mut steps).unwrap() {
            Outcome::Satisfiable(model) => assert!(satisfies(&model, &clauses)),
            outcome => assert_eq!((outcome, has_model), (Outcome::Unsatisfiable, false)),
        }
        assert!(steps.iter().all(|step| match step {
            Step::Assign { cause: Cause::Unit(_), .. } => rules.unit_propagation,
            Step::Assign { cause: Cause::Pure, .. } => rules.pure_literals,
            _ => true,
        }));
    }
}

#[test]
fn learning_agrees_with_dpll_beyond_truth_tables() {
    let mut verdicts = [0, 0];
    for seed in 0..20 {
        let theory = Theory::read(&Recipe::at_threshold(40, seed).source().unwrap()).unwrap();
        let meter = &mut Meter::new(BUDGET);
        let clauses = theory.arena.conjuncts(&theory.asserted(), meter).unwrap().clauses;
        let rules = Rules { unit_propagation: true, pure_literals: true };
        let outcome = dpll(&theory.arena, &clauses, rules, usize::MAX, meter, &mut Silent).unwrap();
        let model = solver::solve(&clauses, meter).unwrap();
        assert_eq!(model.is_none(), outcome == Outcome::Unsatisfiable, "seed {seed}");
        verdicts[usize::from(model.is_some())] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 3), "{verdicts:?}");
}

#[test]
fn a_hundred_variables_at_the_threshold_fit_the_budget_of_a_keystroke() {
    for seed in 0..20 {
        let recipe = Recipe::at_threshold(100, seed);
        assert_eq!(Recipe::from_title(&recipe.title()), Some(recipe));
        let Theory { arena, whole, formulas, .. } =
            Theory::read(&recipe.source().unwrap()).unwrap();
        assert_eq!((formulas.len(), arena.variable_count()), (430, 100));
        let model = decide::model(&arena, whole, &Budget::INSTANT).unwrap();
        assert!(model.is_none_or(|model| arena.evaluate(whole, &model)));
    }
}

#[test]
fn a_search_long_enough_to_forget_clauses_is_right_or_undecided() {
    assert_eq!(Solve(pigeons(7)).answer(BUDGET).unwrap().model, Ok(None));
    let cut_short = Solve(pigeons(7)).answer(&Budget { max_steps: 30_000, ..*BUDGET }).unwrap();
    assert!(cut_short.model.unwrap_err().to_string().contains("30,000 steps"));
    assert_eq!(cut_short.models, None);
}

#[test]
fn marking_gives_the_model_that_is_below_all_others() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..300 {
        let (_, mut clauses) = random_clauses(&mut rng, 6, 20);
        clauses.retain(|clause| clause.iter().filter(|literal| literal.is_positive()).count() < 2);
        let rules: Vec<_> = clauses.iter().map(|clause| Rule::of(clause).unwrap()).collect();
        let meet = |one: Assignment, other: Assignment| {
            Assignment(
                (0..6).map(Variable::new).map(|at| one.value(at) && other.value(at)).collect(),
            )
        };
        assert_eq!(least_model(&rules, 6, &mut Silent), all_models(6, &clauses).reduce(meet));
    }
}

#[test]
fn every_study_ends_in_the_right_verdict() {
    for Sample { text, values } in samples(8, 120) {
        for topic in ["dpll", "resolution", "horn", "table"] {
            let said = result_of(&formula(&text), topic);
            if !said.starts_with("This is not a Horn formula") {
                assert_eq!(
                    said.contains("unsatisfiable"),
                    !values.contains(&true),
                    "{text}: {said}"
                );
            }
        }
        let said = result_of(&formula(&format!("|- {text}")), "resolution");
        assert_eq!(said.contains("sequent holds"), !values.contains(&false), "{text}: {said}");
    }
}

#[test]
fn a_tree_too_large_to_draw_says_so_and_still_gives_the_verdict() {
    let said = result_of(&formula(&pigeons(6)), "dpll");
    assert!(said.contains("cut off") && said.ends_with("is unsatisfiable."), "{said}");
}

#[test]
fn what_is_not_horn_is_named() {
    assert!(result_of(&formula("p, p -> q | r"), "horn").contains("¬p ∨ q ∨ r has more than one"));
    assert!(result_of(&formula("p <-> q"), "horn").contains("p ↔ q is not a clause"));
}
