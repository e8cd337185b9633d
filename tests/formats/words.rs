use deltahat::base::Verdict;
use deltahat::document::MachineKind;
use deltahat::formats::words::WordList;

fn added(list: &str, symbols: &[&str]) -> Vec<(String, Option<Verdict>)> {
    let (mut words, alphabet) = (Vec::new(), &symbols.iter().copied().collect());
    WordList { alphabet, kind: MachineKind::Finite }.add_to(&mut words, list);
    words.into_iter().map(|word| (word.text, word.expected)).collect()
}

fn plain(text: &str) -> (String, Option<Verdict>) {
    (text.into(), None)
}

#[test]
fn a_list_keeps_its_verdicts_and_loses_its_repeats() {
    let words = added("\u{feff}ab \r\n\r\nb\tRejected\rε\nab => accept\r\n\r\n", &["a", "b"]);
    let expected = [("ab", Some(Verdict::Accept)), ("", None), ("b", Some(Verdict::Reject))];
    assert_eq!(words, expected.map(|(text, verdict)| (text.to_owned(), verdict)));
}

#[test]
fn commas_part_words_unless_they_are_symbols() {
    assert_eq!(added("a, ε,ab,", &["a", "b"]), ["a", "", "ab"].map(plain));
    assert_eq!(added("a,accept", &["a"]), [("a".to_owned(), Some(Verdict::Accept))]);
    assert_eq!(added("a,a", &["a", ","]), [plain("a,a")]);
}

#[test]
fn a_heading_and_what_slides_add_are_left_out() {
    for heading in ["Word\tExpected", "Inputs", "Some words to try:"] {
        let list = format!("{heading}\n\n“ab”\u{a0}\n∈\nb\u{200b}a");
        assert_eq!(added(&list, &["a", "b"]), ["ab", "", "ba"].map(plain));
    }
    assert_eq!(added("xyz\nab", &["a", "b"]), ["xyz", "ab"].map(plain));
    assert_eq!(added("coin push\ncoin", &["coin", "push"]), ["coin push", "coin"].map(plain));
}

#[test]
fn symbols_are_never_taken_for_notation() {
    for word in [" a", "λ", "∈", "\"a\""] {
        assert_eq!(added(word, &[" ", "a", "λ", "∈", "\""]), [plain(word)]);
    }
    assert_eq!(added("a=>b", &["a"]), [plain("a=>b")]);
}
