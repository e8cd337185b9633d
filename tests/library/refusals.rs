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
fn a_document_is_stored_up_to_three_million_characters() {
    let with_words = |count, length| {
        let words = vec![TestWord::new("a".repeat(length), None); count];
        Rc::new(Document { words, ..Document::clone(&titled("large")) })
    };
    let store = Memory::default();
    let mut tab = store.tab();
    for fitting in [with_words(50_000, 16), with_words(1, 2_999_000)] {
        let key = tab.add(fitting.clone());
        assert!(store.tab().open(&key).unwrap().document == fitting);
    }
    for too_large in [with_words(300_000, 1), with_words(1, 3_000_000)] {
        let key = tab.add(too_large.clone());
        assert_eq!(tab.refusal(&key), Some(Refusal::TooLarge));
        assert!(tab.open(&key).unwrap().document == too_large);
        assert!(store.tab().entry(&key).is_none());
    }
}
