//! The transition table stays in step with the drawing.

use std::collections::BTreeSet;

use deltahat::document::{Automaton, Table};
use fastrand::Rng;

use crate::{arrows, automaton, random};

/// Each row, what it reads, and a target's row.
fn entries(automaton: &Automaton) -> BTreeSet<(usize, String, usize)> {
    let table = Table::of(automaton);
    let mut entries = BTreeSet::new();
    for row in 0..automaton.graph.states.len() {
        for (index, column) in table.columns.iter().enumerate() {
            entries.extend(table.targets(row, index).map(|to| (row, column.heading.clone(), to)));
        }
    }
    entries
}

fn set(automaton: &mut Automaton, row: usize, symbol: &str, text: &str) {
    automaton.set_cell(automaton.graph.states[row].id, &vec![symbol.into()], text).unwrap();
}

#[test]
fn columns_are_symbols_then_words_then_epsilon() {
    let automaton = automaton("start: p\np -> q: ε, ab, b\np -> p: b\nq -> q: z-a");
    let table = Table::of(&automaton);
    assert!(table.columns.iter().map(|column| &column.heading).eq(["a", "b", "ab", "ε"]));
    assert!((0..4).map(|column| table.cell_text(&automaton, 0, column)).eq(["", "p, q", "q", "q"]));
}

#[test]
fn an_edit_changes_its_cell_and_no_other() {
    let mut random = Rng::with_seed(1);
    for mut automaton in random::documents(1, 600).filter_map(|source| source.automaton().cloned())
    {
        let (columns, states) = (Table::of(&automaton).columns, automaton.graph.states.clone());
        let Some(column) = random.choice(&columns) else { continue };
        let row = random.usize(..states.len());
        let targets: Vec<usize> = (0..states.len()).filter(|_| random.bool()).collect();
        let mut expected = entries(&automaton);
        expected.retain(|(from, reads, _)| (*from, reads) != (row, &column.heading));
        expected.extend(targets.iter().map(|&to| (row, column.heading.clone(), to)));

        let text: String = targets.iter().map(|&to| format!("'{}' ", states[to].name)).collect();
        automaton.set_cell(states[row].id, &column.choice, &text).unwrap();
        assert_eq!((entries(&automaton), &automaton.graph.states), (expected, &states));
    }
}

#[test]
fn entering_a_cell_as_it_is_shown_changes_nothing() {
    let names = ["p", "q", "p, q", "p q", "{p}", "∅", "-", "'p'", "\"p q\"", " p"];
    for chosen in 0..1 << names.len() {
        let mut automaton =
            Automaton { alphabet: Some(["a"].into_iter().collect()), ..Automaton::default() };
        let ids = names.map(|name| automaton.graph.add_state(name, None).id);
        for index in (0..names.len()).filter(|index| chosen >> index & 1 == 1) {
            automaton.graph.connect(ids[0], ids[index], "a");
        }
        let (before, text) = (automaton.clone(), Table::of(&automaton).cell_text(&automaton, 0, 0));
        set(&mut automaton, 0, "a", &text);
        assert_eq!(arrows(&automaton), arrows(&before), "{text}");
    }
}

#[test]
fn a_cell_is_read_as_people_type_it() {
    for (typed, expected) in [
        ("", &["p -> q: b"][..]),
        ("∅", &["p -> q: b"]),
        ("{}", &["p -> q: b"]),
        ("-", &["p -> q: b"]),
        ("{p, q}", &["p -> q: a, b", "p -> p: a"]),
        ("new", &["p -> q: b", "p -> new: a"]),
        ("two words", &["p -> q: b", "p -> \"two words\": a"]),
        ("{x}", &["p -> q: b", "p -> \"{x}\": a"]),
    ] {
        let mut automaton = automaton("start: p\np -> q: a, b\naccept: 'two words', '{x}'");
        set(&mut automaton, 0, "a", typed);
        assert_eq!(arrows(&automaton), expected, "{typed}");
    }
}

#[test]
fn a_refused_edit_changes_nothing() {
    let mut automaton = automaton("start: p\np -> q: a");
    let [p, q] = [0, 1].map(|index| automaton.graph.states[index].id);
    automaton.graph.retain(|id| id != q);
    let before = automaton.clone();
    assert!(automaton.set_cell(p, &vec!["a".into()], "new, 'open").is_err());
    assert!(automaton.set_cell(q, &vec!["a".into()], "p").is_err());
    assert_eq!(automaton, before);
}
