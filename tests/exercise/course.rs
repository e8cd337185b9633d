//! Every exercise of the course can be solved, can be failed, and asks for what its reference does.
//! `wrong/` has a hand-in file for each set, with a plausible wrong answer to every exercise.

mod statements;

use std::collections::HashSet;

use deltahat::base::Verdict;
use deltahat::document::{Body, Kind, TypedKind};
use deltahat::exercise::{Exercise, HandIn, Set, Wanted, course};
use deltahat::logic::circuit::Circuit;
use deltahat::logic::{Assignment, Theory};
use deltahat::operations::marking::Checker;

use crate::BUDGET;
use crate::support::all_words;

/// Of the words tried, over one symbol, two, three and four.
const LONGEST: [usize; 4] = [40, 8, 7, 5];

fn exercises() -> impl Iterator<Item = Exercise> {
    course::sets().flat_map(|set| set.exercises)
}

/// What is converted must mean the same as what it is converted to.
fn reference_and_starter(exercise: &Exercise) -> impl Iterator<Item = &Body> {
    exercise.reference.iter().chain(&exercise.starter)
}

#[test]
fn there_are_sixty_exercises_or_more_each_with_its_own_title_and_a_hint() {
    let mut titles = HashSet::new();
    for Exercise { title, statement, hint, .. } in exercises() {
        assert!(!statement.is_empty() && !hint.is_empty(), "{title}");
        assert_eq!(titles.replace(title), None);
    }
    assert!(titles.len() >= 60);
}

#[test]
fn each_reference_passes_and_a_plausible_wrong_answer_fails() {
    for (name, text) in course::FILES {
        let set = Set::read(text).unwrap_or_else(|error| panic!("{name}: {error}"));
        let path = format!("{}/tests/exercise/wrong/{name}.txt", env!("CARGO_MANIFEST_DIR"));
        let wrong = HandIn::read(&std::fs::read_to_string(&path).expect(&path)).expect(&path);
        assert_eq!(wrong.answers.len(), set.exercises.len(), "{name}");
        for exercise in set.exercises {
            let (title, opening) = (exercise.title.clone(), exercise.opening());
            let reference = exercise.reference.clone().expect(&title);
            let wrong = wrong.answer(&title).expect(&title).clone().expect(&title);
            assert!(exercise.wanted.admits(&wrong.body), "{title}: the wrong answer's kind");
            let checker = Checker::new(exercise, BUDGET).expect(&title);
            assert_eq!(checker.doubts(BUDGET), [], "{title}");
            let marked = checker.check(&reference, BUDGET).expect(&title);
            assert_eq!(marked.correct, Some(true), "{title}: {marked:?}");
            let marked = checker.check(&wrong.body, BUDGET).expect(&title);
            assert_eq!(marked.correct, Some(false), "{title}: {marked:?}");
            let untouched = checker.check(&opening.body, BUDGET).ok().and_then(|it| it.correct);
            assert_ne!(untouched, Some(true), "{title} is solved from the start");
        }
    }
}

/// The symbols in the first braces of the statement, which must be the exercise's own.
fn stated_alphabet(exercise: &Exercise) -> String {
    let Exercise { title, statement, .. } = exercise;
    let listed = statement.split(['{', '}']).nth(1).expect(title);
    let alphabet = exercise.alphabet().expect(title);
    let own: HashSet<&str> = alphabet.names().iter().map(|name| name.as_str()).collect();
    assert_eq!(own, listed.split(", ").collect(), "{title}");
    listed.replace(", ", "")
}

#[test]
fn each_reference_does_to_short_words_what_the_statement_says() {
    for exercise in exercises().filter(|exercise| exercise.opening().body.takes_words()) {
        let (title, symbols) = (exercise.title.as_str(), stated_alphabet(&exercise));
        let longest = LONGEST[symbols.len() - 1];
        for body in reference_and_starter(&exercise) {
            let runnable = body.runnable(BUDGET).expect(title);
            let mut run = runnable.batch();
            for word in all_words(&symbols, longest) {
                let ran = run(&runnable.read_word(&word), BUDGET);
                if !exercise.is_by_output() {
                    let is_in = statements::accepts(title, &word);
                    let verdict = if is_in { Verdict::Accept } else { Verdict::Reject };
                    assert_eq!(ran.verdict, verdict, "{title}: {word}");
                } else if let Some(output) = statements::output(title, &word) {
                    let given = (ran.verdict, ran.output.unwrap_or_default());
                    assert_eq!(given, (Verdict::Accept, output), "{title}: {word}");
                }
            }
        }
    }
}

/// Of a formula or a circuit, where the variables named by the letters of `trues` are true.
fn outputs(body: &Body, trues: &str) -> Vec<bool> {
    let typed = body.typed().unwrap();
    if typed.kind() == TypedKind::Circuit {
        let circuit = Circuit::read(typed.source()).unwrap();
        let values = circuit.evaluate(circuit.inputs().iter().map(|it| trues.contains(&*it.name)));
        return circuit.outputs.iter().map(|&output| values[output]).collect();
    }
    let theory = Theory::read(typed.source()).unwrap();
    let mut assignment = Assignment::default();
    for variable in theory.variables() {
        assignment.set(variable, trues.contains(theory.arena.name(variable)));
    }
    vec![theory.arena.evaluate(theory.whole, &assignment)]
}

#[test]
fn each_formula_and_circuit_has_the_truth_table_that_the_statement_says() {
    let kinds = [TypedKind::Formula, TypedKind::Circuit].map(Kind::Typed).map(Wanted::Only);
    for exercise in exercises().filter(|exercise| kinds.contains(&exercise.wanted)) {
        let title = &exercise.title;
        let (variables, table) = statements::truth_table(title);
        for body in reference_and_starter(&exercise) {
            for trues in all_words(variables, variables.len()) {
                let row = Vec::from_iter(variables.chars().map(|name| trues.contains(name)));
                assert_eq!(
                    outputs(body, &trues),
                    table(row.try_into().unwrap()),
                    "{title}: {trues}"
                );
            }
        }
    }
}

#[test]
fn each_statement_quotes_the_sequent_or_the_text_that_the_student_is_given() {
    for exercise in exercises() {
        let opening = exercise.opening();
        let Some(typed) = opening.body.typed() else { continue };
        let quoted = if typed.kind() == TypedKind::Proof { 1 } else { usize::MAX };
        for line in typed.source().lines().take(quoted) {
            assert!(exercise.statement.contains(line), "{}: {line}", exercise.title);
        }
    }
}
