//! What the store will not take stays in memory.

use std::rc::Rc;

use deltahat::document::{Document, TestWord};
use deltahat::library::Refusal;

use crate::{Memory, listed, titled};

#[test]
fn a_full_store_keeps_the_old_version_until_there_is_room() {
    let store = Memory::default();
    let mut tab = store.tab();
    let (ballast, key) = (tab.add(titled("ballast")), tab.add(titled("old")));
    store.fill();
    assert_eq!(tab.save(&key, titled("new and longer")), key);
    assert_eq!((tab.refusal(&key), tab.has_unsaved_work()), (Some(Refusal::Full), true));
    assert_eq!(listed(&tab), ["new and longer", "ballast"]);
    assert_eq!(listed(&store.tab()), ["old", "ballast"]);

    tab.set_deleted(&ballast, true);
    assert_eq!(listed(&store.tab()), ["(ballast)", "old"]);
    tab.erase(&ballast);
    assert_eq!((tab.refusal(&key), tab.has_unsaved_work()), (None, false));
    assert_eq!(listed(&store.tab()), ["new and longer"]);
}

#[test]
fn a_blocked_store_leaves_a_library_that_works() {
    let store = Memory::default();
    store.block(true);
    let mut tab = store.tab();
    let key = tab.add(titled("first"));
    assert_eq!(tab.save(&key, titled("second")), key);
    assert_eq!(tab.entry(&key).unwrap().unsaved, Some(Refusal::Blocked));
    assert_eq!(tab.open(&key).unwrap().document, titled("second"));

    tab.set_deleted(&key, true);
    assert_eq!((listed(&tab), tab.has_unsaved_work()), (vec!["(second)".into()], false));
    tab.set_deleted(&key, false);
    assert!(tab.has_unsaved_work());

    store.block(false);
    tab.save(&key, titled("third"));
    assert_eq!((listed(&store.tab()), tab.refusal(&key)), (vec!["third".into()], None));
}

#[test]
fn a_document_is_stored_up_to_30_000_parts() {
    let with_words = |count| {
        let words = vec![TestWord::new("a", None); count];
        Rc::new(Document { words, ..Document::clone(&titled("large")) })
    };
    let store = Memory::default();
    let mut tab = store.tab();
    let (largest, too_large) = (tab.add(with_words(30_000)), tab.add(with_words(30_001)));
    assert_eq!([tab.refusal(&largest), tab.refusal(&too_large)], [None, Some(Refusal::TooLarge)]);
    assert!(tab.open(&too_large).unwrap().document == with_words(30_001));
    assert!(store.tab().entry(&too_large).is_none());
}
