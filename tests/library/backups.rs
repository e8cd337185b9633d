use std::rc::Rc;

use deltahat::formats::backup::Backup;
use deltahat::formats::{self, Contents};
use deltahat::library::{Library, Restored, examples};

use crate::memory::Memory;
use crate::{listed, titled};

const FROZEN: &str = include_str!("../frozen/v1-library.json");

fn backup(file: &str) -> Backup {
    match formats::open(file.as_bytes()) {
        Ok(Contents::Backup(backup)) => backup,
        other => panic!("{other:?}"),
    }
}

fn restored(added: usize, present: usize, unsaved: usize) -> Restored {
    Restored { added, present, unsaved }
}

#[test]
fn the_first_version_restores_with_its_dates_its_bin_and_what_cannot_be_read() {
    let mut tab = Memory::default().tab();
    assert_eq!(tab.restore(&backup(FROZEN)), restored(3, 0, 0));
    assert_eq!(listed(&tab), ["Kept", "(Binned)", "unreadable"]);
    assert_eq!(tab.back_up().write(), FROZEN);
    assert_eq!(tab.restore(&backup(FROZEN)), restored(0, 3, 0));
}

#[test]
fn every_kind_comes_back_and_so_does_every_copy() {
    let (mut old, mut new) = (Memory::default().tab(), Memory::default().tab());
    examples()
        .map(Rc::new)
        .chain([titled("Twin"), titled("Twin")])
        .for_each(|document| _ = old.add(document));
    new.restore(&backup(&old.back_up().write()));
    let records =
        |tab: &Library<Memory>| Vec::from_iter(tab.entries().into_iter().map(|entry| entry.record));
    assert_eq!(records(&new), records(&old));
}

#[test]
fn a_restore_undoes_nothing_that_was_done_since() {
    let mut tab = Memory::default().tab();
    let [edited, binned, _] = ["Old", "Binned", "Same"].map(|title| tab.add(titled(title)));
    let file = tab.back_up().write();
    tab.save(&edited, titled("New"));
    tab.set_deleted(&binned, true);
    assert_eq!(tab.restore(&backup(&file)), restored(2, 1, 0));
    assert_eq!(listed(&tab), ["(Binned)", "New", "Same", "Binned", "Old"]);
}

#[test]
fn what_does_not_fit_is_counted_and_can_be_backed_up_again() {
    let memory = Memory::default();
    memory.fill();
    let mut tab = memory.tab();
    assert_eq!(tab.restore(&backup(FROZEN)), restored(2, 0, 3));
    assert!(tab.has_unsaved_work());
    assert_eq!(tab.back_up().records.len(), 2);
}
