use deltahat::document::{Automaton, Class, Document, Fix, Problem};

use crate::{arrows, assert_same_language, automaton, random};

fn problems(automaton: &Automaton) -> Vec<Problem> {
    automaton.problems(automaton.compile().ok().as_ref())
}

#[test]
fn each_problem_is_named_and_its_fix_mends_it() {
    for (source, message, blocking) in [
        ("accept: p\np -> p: a", "There is no start state. The first state is p.", true),
        (
            "alphabet: a\nstart: p\naccept: p\np -> p: a, b",
            "From p to p: b is not in the alphabet.",
            true,
        ),
        ("start: p\naccept: p\np -> p: a\nq -> p: a", "No word leads to q.", false),
        ("start: p\naccept: q\np -> q: a, b\nq -> q: a", "q has no move on b.", false),
        (
            "start: p\naccept: q\np -> q: a\nq -> p: b",
            "p has no move on b, and 1 other state lacks a move.",
            false,
        ),
    ] {
        let mut automaton = automaton(source);
        let [problem] = &problems(&automaton)[..] else { panic!("{source}") };
        assert_eq!((problem.message.to_string().as_str(), problem.blocking), (message, blocking));
        automaton.apply(problem.fix.as_ref().unwrap());
        assert_eq!(problems(&automaton), []);
    }
}

#[test]
fn some_problems_are_left_to_the_person() {
    let broken = automaton("start: p\np -> p: z-a");
    assert_eq!(problems(&broken)[0].fix, Some(Fix::RetypeLabel(broken.graph.arrows[0].id)));
    let [problem] = &problems(&automaton("start: p\np -> p: a"))[..] else { panic!() };
    assert_eq!(problem.message.to_string(), "No state accepts, so every word is rejected.");
    assert_eq!(problem.fix, None);
}

#[test]
fn mending_a_machine_that_runs_keeps_its_language() {
    let mut mended = 0;
    for source in random::documents(1, 400) {
        let Some(mut automaton) = source.automaton().cloned() else { continue };
        for _ in 0..2 {
            let Some(fix) = problems(&automaton).into_iter().find_map(|p| p.fix) else { break };
            automaton.apply(&fix);
            assert!(!problems(&automaton).iter().any(|problem| problem.fix.as_ref() == Some(&fix)));
            assert_same_language(&source, &Document::new("", automaton.clone()));
            mended += 1;
        }
    }
    assert!(mended > 100);
}

#[test]
fn a_second_completion_uses_the_same_dead_state() {
    let mut automaton = automaton("start: p\naccept: q\np -> q: a");
    automaton.apply(&Fix::AddDeadState);
    let [p, q] = [0, 1].map(|index| automaton.graph.states[index].id);
    automaton.graph.connect(p, q, "b");
    automaton.apply(&Fix::AddDeadState);
    assert_eq!(arrows(&automaton), ["p -> q: a, b", "q -> ∅: a, b", "∅ -> ∅: a, b"]);
}

#[test]
fn the_badge_says_why() {
    for (source, class, why) in [
        ("start: p\np -> p: a", Class::Dfa, "exactly one move on each symbol"),
        ("start: p\np -> q: a", Class::Dfa, "Some moves are missing"),
        ("start: p\np -> p: a\np -> q: a", Class::Nfa, "On a, p can move to p or to q."),
        ("start: p, q", Class::Nfa, "several start states: {p, q}."),
        ("start: p\np -> q: ab", Class::Nfa, "several symbols at once"),
        ("start: p\np -> q: ε", Class::EpsilonNfa, "p can move to q without reading"),
    ] {
        let (found, reason) = automaton(source).compile().unwrap().class();
        assert!(found == class && reason.to_string().contains(why), "{found}: {reason}");
    }
}
