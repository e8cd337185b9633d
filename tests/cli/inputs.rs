//! The ways to name a document.

use crate::{ENDS_IN_B, deltahat, file, piped};

#[test]
fn a_document_is_the_same_however_it_arrives() {
    let written = |format| deltahat(&["convert", ENDS_IN_B, "--format", format]).text();
    let (expected, link) = (written("text"), written("link"));
    let utf16: Vec<u8> = ENDS_IN_B.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for doc in [
        &file("misnamed.jff", written("json")),
        &file("utf-16.txt", utf16),
        &file("link.txt", &link),
        link.trim_end(),
        &link[link.find('#').unwrap()..],
        &written("json"),
    ] {
        assert_eq!(deltahat(&["convert", doc]).text(), expected, "{doc}");
    }
    assert_eq!(piped(ENDS_IN_B, &["convert", "-"]).text(), expected);
}

#[test]
fn bad_input_is_refused_with_its_cause_and_place() {
    for (doc, why) in [
        ("missing.jff", "missing.jff: There is no such file."),
        ("(a|b)*", "An expression needs re: in front of it."),
        (env!("CARGO_TARGET_TMPDIR"), "This is a folder"),
        ("re:a(b", "Character 2 of the expression: This ( is never closed."),
        ("re:", "The expression is empty."),
        ("https://example.org/#v1.eJw", "the link: This link is cut off."),
        ("-", "standard input: The document is empty."),
        (&file("no-colon.txt", "start: p\np -> q"), "no-colon.txt: Line 2: Expected a colon"),
        (&file("picture.png", b"\x89PNG\r\n\x1A\n\0\0"), "not a text file"),
    ] {
        for command in ["info", "run", "convert"] {
            deltahat(&[command, doc, "--json"]).assert_refused(why);
        }
    }
}

#[test]
fn warnings_stay_out_of_the_results() {
    let ran = deltahat(&["run", "start: p\naccept: Q\np -> q: a", "a"]);
    assert_eq!((ran.status, ran.out.as_str()), (Some(0), "rejected  a\n"));
    assert!(ran.err.starts_with("warning: ") && ran.err.contains("No arrow touches Q."), "{ran:?}");
}

#[test]
fn a_number_chooses_a_document_of_a_backup() {
    let backup = file("library.json", include_str!("../frozen/v1-library.json"));
    deltahat(&["info", &backup]).assert_refused("#1 “Kept”, #2 “Binned”, #3 (unreadable)");
    assert_eq!(deltahat(&["run", &format!("{backup}#2"), "ab"]).text(), "accepted  ab\n");
    deltahat(&["info", &format!("{backup}#4")]).assert_refused("holds 3 documents");
}

#[test]
fn the_files_of_other_tools_run() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/foreign");
    for (name, word) in [
        ("automatarium.json", "a0"),
        ("designer.json", "ab"),
        ("even.dot", "010"),
        ("table.md", "101"),
        ("turingmachine.yaml", "aabb"),
    ] {
        let ran = deltahat(&["run", &format!("{folder}/{name}"), word, "--json"]).objects();
        assert_eq!(ran[0]["verdict"], "accept", "{name}");
    }
}
