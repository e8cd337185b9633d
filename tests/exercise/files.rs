//! Sets and hand-in files read back, say what is wrong with them, and open for ever.

use deltahat::document::{Kind, TestWord};
use deltahat::exercise::{Constraint, Exercise, HandIn, Set, Wanted};
use deltahat::library::examples;
use deltahat::operations::marking::Checker;

use crate::support::document;
use crate::{BUDGET, check, checker};

pub const SET: &str = include_str!("../frozen/v1-exercises.txt");
pub const ANSWERS: &str = include_str!("../frozen/v1-answers.txt");

#[test]
fn the_first_version_opens_whole_and_is_still_written() {
    let set = Set::read(SET).unwrap();
    let first = Exercise {
        statement: "Draw a DFA.\n\n# This <b>line</b> is no comment.".into(),
        hint: "Two states.".into(),
        wanted: Wanted::Only(Kind::AUTOMATON),
        constraints: vec![
            Constraint::Deterministic,
            Constraint::NoEpsilon,
            Constraint::MostStates(2),
        ],
        points: 3,
        words: vec![TestWord::new("ab", Some(deltahat::Verdict::Accept)), TestWord::new("", None)],
        reference: Some(document("re: (a|b)*b").body),
        ..Exercise::new("Ends in b")
    };
    assert_eq!(set.exercises[0], first);
    assert_eq!(
        (set.exercises[1].length, set.exercises[1].inputs.as_deref()),
        (Some(6), Some("1*"))
    );
    assert_eq!(set.write(), SET);
    assert_eq!(Set::read(include_str!("../frozen/v1-exercises.link")).as_ref(), Ok(&set));
    assert_eq!(Set::read(&set.link().unwrap().text), Ok(set));

    let hand_in = HandIn::read(ANSWERS).unwrap();
    assert_eq!((hand_in.name.as_str(), hand_in.answers.len()), ("A student", 1));
    assert_eq!(hand_in.write(), ANSWERS);
}

#[test]
fn every_example_makes_an_exercise_that_travels_and_does_not_fail_itself() {
    let budget = &deltahat::base::Budget { max_steps: 20_000, ..*BUDGET };
    for example in examples() {
        let title = example.title.clone();
        let exercise = Exercise { length: Some(2), ..Exercise::of(example).unwrap() };
        let set = Set::of(exercise.clone());
        assert_eq!(Set::read(&set.write()).expect(&title).write(), set.write());
        let checker = Checker::new(exercise.clone(), budget).expect(&title);
        let bare = Set::of(checker.without_reference());
        assert_eq!(Set::read(&bare.write()).as_ref(), Ok(&bare), "{title}");
        // Dominoes are a question and not its answer, and some proofs show mistakes.
        if !matches!(Wanted::of(&exercise.opening().body).name(), "pcp" | "proof") {
            let marked = checker.check(&exercise.reference.unwrap(), budget).expect(&title);
            assert_ne!(marked.correct, Some(false), "{title}: {marked:?}");
        }
    }
}

#[test]
fn a_set_without_references_has_only_sample_words() {
    let bare = Set::of(checker("answer: regex\nreference: re: (a|b)*abb").without_reference());
    assert!(!bare.write().contains("(a|b)*"), "{}", bare.write());
    let bare = Checker::new(Set::read(&bare.write()).unwrap().exercises.remove(0), BUDGET).unwrap();
    let passed = check(&bare, "re: Σ*abb");
    assert_eq!(passed.basis.sentence(), "Checked only on the exercise’s 12 tests.");
    assert_eq!((passed.correct, check(&bare, "re: abb").correct), (Some(true), Some(false)));
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (keys, said) in [
        ("answer: dfa\nanswer: nfa", "Line 4: answer is given twice"),
        ("answer: graph", "Line 3: graph is no kind of answer"),
        ("constraints: small", "Line 3: small is no constraint"),
        ("answer: regex\nconstraints: minimal", "does not apply to a regular expression"),
        ("answer: logic\nreference: re: a", "cannot be compared with the reference"),
        ("reference:\nstart: p", "The reference at line 3"),
        ("reference:\n  start: p\n  p -> : a", "Line 5"),
        ("points: many", "Line 3: Expected a whole number from 0 to 1000"),
        ("inputs: (a", "The inputs"),
        ("exercise: Task", "Line 3: Another exercise has this title"),
        ("Draw a DFA", "Line 3: Expected a key"),
    ] {
        let error = Set::read(&format!("exercises: 1\nexercise: Task\n{keys}")).expect_err(keys);
        assert!(error.to_string().contains(said), "{error}");
    }
    assert!(Set::read("exercises: 2").unwrap_err().to_string().contains("newer version"));
}

#[test]
fn no_damage_makes_a_reader_panic() {
    let mut random = fastrand::Rng::with_seed(8);
    for file in [SET, ANSWERS].into_iter().cycle().take(600) {
        let mut characters: Vec<char> = file.chars().collect();
        for _ in 0..3 {
            let at = random.usize(..characters.len());
            characters[at] =
                random.choice(['\n', ' ', ':', '#', '"', 'é', '\u{a0}', '\r']).unwrap();
        }
        let text = String::from_iter(characters);
        if let Ok(set) = Set::read(&text) {
            assert!(Set::read(&set.write()).is_ok(), "{text}");
        }
        HandIn::read(&text).ok();
    }
}
