//! Edits keep a graph sound, and can be undone.

use deltahat::document::{Document, History};

use crate::{arrows, automaton, document};

#[test]
fn an_arrow_moved_onto_another_joins_it() {
    let mut automaton = automaton("start: p\np -> q: a\np -> p: a, b");
    let [first, second] = [0, 1].map(|index| automaton.graph.arrows[index].clone());
    assert_eq!(automaton.graph.reattach(second.id, first.from, first.to), first.id);
    assert_eq!(arrows(&automaton), ["p -> q: a, b"]);
}

#[test]
fn a_pasted_copy_gets_new_names_and_no_second_start() {
    let mut automaton = automaton("start: q0\nq0 -> q1: a\nq1 -> q2: b");
    let left_out = automaton.graph.states[2].id;
    let copy = automaton.graph.excerpt(|id| id != left_out);
    assert_eq!(automaton.graph.paste(&copy).len(), 3);
    assert_eq!(arrows(&automaton), ["q0 -> q1: a", "q1 -> q2: b", "q3 -> q4: a"]);
    assert_eq!(automaton.graph.states.iter().filter(|state| state.start).count(), 1);
}

#[test]
fn a_name_is_neither_empty_nor_taken() {
    let mut graph = automaton("states: p, q").graph;
    let p = graph.states[0].id;
    assert!(graph.rename(p, " ").is_err() && graph.rename(p, "q ").is_err());
    graph.rename(p, " r ").unwrap();
    assert_eq!(graph.states[0].name, "r");
}

#[test]
fn a_burst_of_edits_undoes_as_one() {
    let titled = |title: &str| Document { title: title.into(), ..document("re: a") };
    let mut history = History::new(titled(""));
    history.commit(titled(""), None);
    assert!(!history.can_undo());
    history.commit(titled("a"), Some("title"));
    history.commit(titled("ab"), Some("title"));
    history.undo();
    assert_eq!((history.present().title.as_str(), history.can_undo()), ("", false));
    history.redo();
    assert_eq!(history.present().title, "ab");
    history.undo();
    history.commit(titled("c"), None);
    assert!(!history.can_redo());
}
