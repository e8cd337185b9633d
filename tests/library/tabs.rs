//! Two tabs never overwrite each other's work.

use deltahat::library::{Key, Library};

use crate::{Memory, listed, titled};

/// Two tabs that have the same document open.
fn two_tabs(store: &Memory) -> (Library<Memory>, Library<Memory>, Key) {
    let (mut one, mut other) = (store.tab(), store.tab());
    let key = one.add(titled("shared"));
    other.open(&key).unwrap();
    (one, other, key)
}

#[test]
fn the_second_save_goes_to_a_new_key() {
    let store = Memory::default();
    let (mut one, mut other, key) = two_tabs(&store);
    assert_eq!(one.save(&key, titled("one")), key);
    assert!(other.changed_elsewhere(&key) && !one.changed_elsewhere(&key));
    let fork = other.save(&key, titled("other"));
    assert_ne!(fork, key);

    assert_eq!(one.save(&key, titled("one again")), key);
    assert_eq!(other.save(&fork, titled("other again")), fork);
    assert_eq!(listed(&store.tab()), ["other again", "one again"]);
}

#[test]
fn a_tab_that_has_caught_up_saves_in_place() {
    let (mut one, mut other, key) = two_tabs(&Memory::default());
    one.save(&key, titled("one"));
    assert_eq!(other.open(&key).unwrap().document, titled("one"));
    assert_eq!(other.save(&key, titled("other")), key);
    assert_eq!(listed(&one), ["other"]);
}

#[test]
fn listing_or_restoring_is_not_catching_up() {
    let (mut one, mut other, key) = two_tabs(&Memory::default());
    one.save(&key, titled("one"));
    one.set_deleted(&key, true);
    assert_eq!(listed(&other), ["(one)"]);
    other.set_deleted(&key, false);
    other.save(&key, titled("other"));
    assert_eq!(listed(&one), ["other", "one"]);
}

#[test]
fn an_edit_brings_back_what_another_tab_deleted_or_erased() {
    let (mut one, mut other, key) = two_tabs(&Memory::default());
    one.set_deleted(&key, true);
    assert_eq!(other.save(&key, titled("edited")), key);
    assert_eq!(listed(&one), ["edited"]);
    one.erase(&key);
    assert_eq!(other.save(&key, titled("edited again")), key);
    assert_eq!(listed(&one), ["edited again"]);
}

#[test]
fn a_save_that_was_refused_does_not_land_on_a_later_one() {
    let store = Memory::default();
    let (mut one, mut other, key) = two_tabs(&store);
    let ballast = one.add(titled("a title that takes up room"));
    store.fill();
    one.save(&key, titled("too long to fit"));
    other.save(&key, titled("fits"));
    one.erase(&ballast);
    assert_eq!(listed(&store.tab()), ["fits"]);
    assert_eq!(one.open(&key).unwrap().document, titled("too long to fit"));
}

#[test]
fn erasing_an_unsaved_version_leaves_the_other_tabs() {
    let store = Memory::default();
    let (mut one, mut other, key) = two_tabs(&store);
    store.fill();
    one.save(&key, titled("too long to fit"));
    other.save(&key, titled("fits"));
    one.set_deleted(&key, true);
    assert_eq!(listed(&one), ["(too long to fit)"]);
    one.erase(&key);
    assert_eq!(listed(&one), ["fits"]);
}
