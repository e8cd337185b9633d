//! Every exercise of the course can be solved, and can be failed. `wrong/` has a hand-in file for
//! each set, with a plausible wrong answer to every exercise.

use deltahat::exercise::{HandIn, Set, course};
use deltahat::operations::marking::Checker;

use crate::BUDGET;

#[test]
fn each_reference_passes_and_a_plausible_wrong_answer_fails() {
    for (name, text) in course::FILES {
        let set = Set::read(text).unwrap_or_else(|error| panic!("{name}: {error}"));
        let path = format!("{}/tests/exercise/wrong/{name}.txt", env!("CARGO_MANIFEST_DIR"));
        let wrong = HandIn::read(&std::fs::read_to_string(&path).expect(&path)).expect(&path);
        for exercise in set.exercises {
            let title = exercise.title.clone();
            let reference = exercise.reference.clone().expect(&title);
            let wrong = wrong.answer(&title).expect(&title).clone().expect(&title);
            assert!(exercise.wanted.admits(&wrong.body), "{title}: the wrong answer's kind");
            let checker = Checker::new(exercise, BUDGET).expect(&title);
            assert_eq!(checker.doubts(BUDGET), [], "{title}");
            let marked = checker.check(&reference, BUDGET).expect(&title);
            assert_eq!(marked.correct, Some(true), "{title}: {marked:?}");
            let marked = checker.check(&wrong.body, BUDGET).expect(&title);
            assert_eq!(marked.correct, Some(false), "{title}: {marked:?}");
        }
    }
}
