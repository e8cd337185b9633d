//! What is in the store: the bin, old records, and records that cannot be read.

use deltahat::base::ErrorKind;
use deltahat::formats;
use deltahat::library::{Key, Store};

use crate::{Memory, listed, titled};

const FROZEN: &str = include_str!("../frozen/v1-finite.record");
/// The prefix is as frozen as the record.
const KEY: &str = "deltahat.document.19b3e4c2a00-0badcafe";

#[test]
fn the_bin_keeps_a_document_until_it_is_erased() {
    let store = Memory::default();
    store.set("deltahat.theme", "dark").unwrap();
    let key = store.tab().add(titled("homework"));
    store.tab().set_deleted(&key, true);
    assert_eq!(listed(&store.tab()), ["(homework)"]);
    store.tab().set_deleted(&key, false);
    assert_eq!(listed(&store.tab()), ["homework"]);
    assert_eq!(store.tab().open(&key).unwrap().document, titled("homework"));
    store.tab().erase(&key);
    assert_eq!(store.keys(), ["deltahat.theme"]);
}

#[test]
fn a_version_1_record_opens_whole_in_the_library_and_as_a_file() {
    let expected = formats::read(include_bytes!("../frozen/v1-finite.txt")).unwrap();
    let store = Memory::default();
    store.set(KEY, FROZEN.trim_end()).unwrap();
    let record = store.tab().entries().remove(0).record.unwrap();
    assert_eq!(*record.document, expected.document);
    assert_eq!((record.modified, record.deleted), (1_797_811_200_000, true));
    assert_eq!(formats::read_text(FROZEN), Ok(expected));
}

#[test]
fn a_record_that_cannot_be_read_is_listed_and_never_written_to() {
    let newer = FROZEN.replace(r#""deltahat":1"#, r#""deltahat":2"#);
    let other_kind = FROZEN.replace(r#""kind":"finite""#, r#""kind":"quantum""#);
    for (text, kind) in [
        ("", ErrorKind::Invalid),
        (&FROZEN[..100], ErrorKind::Invalid),
        (&newer, ErrorKind::Unsupported),
        (&other_kind, ErrorKind::Unsupported),
    ] {
        let (store, key) = (Memory::default(), Key::from(KEY));
        store.set(KEY, text).unwrap();
        let mut tab = store.tab();
        let (error, kept) = tab.entries().remove(0).record.unwrap_err();
        assert_eq!((error.kind(), kept.as_str()), (kind, text));

        assert_eq!(tab.open(&key), None);
        tab.set_deleted(&key, true);
        assert_ne!(tab.save(&key, titled("mine")), key);
        assert_eq!(store.get(KEY).unwrap(), text);
        assert_eq!(listed(&tab), ["mine", "unreadable"]);
    }
}
