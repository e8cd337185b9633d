//! Undo outlasts a visit to another document.

use deltahat::document::{Document, History};
use deltahat::formats::text;
use deltahat::library::{Histories, Key};

use crate::{Memory, titled};

fn edited() -> History {
    let mut document = text::read("start: p\np -> q: a\nq -> r: b").unwrap().document;
    let mut history = History::new(document.clone());
    let graph = document.graph_mut().unwrap();
    let first = graph.states[0].id;
    graph.retain(|id| id != first);
    history.commit(document, None);
    history
}

#[test]
fn a_history_resumes_unless_the_stored_document_changed() {
    let (mut tab, mut histories) = (Memory::default().tab(), Histories::default());
    let key = tab.add(edited().present().clone());
    histories.put_aside(key.clone(), edited());
    assert!(histories.take(&key, &tab.open(&key).unwrap().document).unwrap().can_undo());

    histories.put_aside(key.clone(), edited());
    tab.save(&key, titled("changed"));
    assert!(histories.take(&key, &tab.open(&key).unwrap().document).is_none());
}

#[test]
fn the_last_ten_are_kept() {
    let (mut histories, present) = (Histories::default(), Document::clone(edited().present()));
    let keys: Vec<Key> = (0..12).map(|number| number.to_string().into()).collect();
    keys.iter().for_each(|key| histories.put_aside(key.clone(), edited()));
    let kept = keys.iter().filter(|key| histories.take(key, &present).is_some());
    assert!(kept.eq(&keys[2..]));
}
