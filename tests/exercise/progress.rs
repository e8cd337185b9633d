//! Sets and progress in a store.

use deltahat::exercise::{HandIn, Set};
use deltahat::library::{Binder, Refusal, Store, fingerprint};

use crate::files::{ANSWERS, SET};
use crate::memory::Memory;
use crate::support::document;

#[test]
fn progress_of_the_first_version_is_found_and_still_counts() {
    let store = Memory::default();
    let (key, record) = include_str!("../frozen/v1-progress.record").split_once('\n').unwrap();
    store.set(key, record).and(store.set("deltahat.exercises.1", SET)).unwrap();
    let binder = Binder::new(store);
    let (sheaf, index) = binder.answered_by(&"deltahat.document.2".into()).unwrap();
    let exercise = &sheaf.set.exercises[index];
    let answer = HandIn::read(ANSWERS).unwrap().answers.remove(0).1.unwrap();
    let solved = binder.progress(&sheaf.set, exercise).unwrap().solved;
    assert_eq!(solved, Some(fingerprint(exercise, &answer.body)));
}

#[test]
fn a_solution_outlives_a_move_but_not_an_edit() {
    let exercise = &Set::read(SET).unwrap().exercises[0];
    let of = |answer| fingerprint(exercise, &document(answer).body);
    assert_eq!(
        of("start: at\nat -> at: a"),
        of("start: at\nat -> at: a\nat at: 5, 5\nnote 0, 0: hm")
    );
    assert_ne!(of("start: at\nat -> at: a"), of("start: at\nat -> at: b"));
}

#[test]
fn a_set_is_kept_once_and_a_corrected_one_finds_the_answers() {
    let store = Memory::default();
    let (mut binder, mut set) = (Binder::new(store.clone()), Set::read(SET).unwrap());
    let (key, _) = binder.add(&set);
    assert_eq!(binder.add(&set), (key.clone(), Ok(())));
    binder.record(&binder.set(&key).unwrap(), 0, &"mine".into(), None);

    set.exercises[0].statement = "Draw a small DFA.".into();
    store.fill();
    let (corrected, saved) = binder.add(&set);
    assert_eq!((saved, &*binder.set(&corrected).unwrap().set), (Err(Refusal::Full), &set));
    assert_eq!(&*binder.progress(&set, &set.exercises[0]).unwrap().document, "mine");
}
