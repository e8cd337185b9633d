use deltahat::pumping::Lemma;
use deltahat::pumping::shorthand::{read, write};
use fastrand::Rng;

use super::all_words;

#[test]
fn exponents_repeat_a_symbol_or_a_group() {
    let cases = [
        ("a^2 b^3", "aabbb"),
        ("a^pb^p", "aaabbb"),
        ("(a(b)^2)^2 ε", "abbabb"),
        ("a^{2p - 1}b^(p-3)", "aaaaa"),
        ("a²b¹⁰", "aabbbbbbbbbb"),
        ("1^2 0^2p", "11000000"),
        ("()^99999999999999999999", ""),
    ];
    for (text, word) in cases {
        assert_eq!(read(text, "ab01", 3).as_deref(), Ok(word), "{text}");
    }
}

#[test]
fn mistakes_are_underlined() {
    let cases = [
        ("^2", 0..2),
        ("a^", 1..2),
        ("a^2^2", 3..5),
        ("a^{p-4}", 1..7),
        ("a^{2", 1..4),
        ("a(b", 1..2),
        ("ab)", 2..3),
        ("ac", 1..2),
        ("a^99999999999999999999", 1..22),
    ];
    for (text, span) in cases {
        assert_eq!(read(text, "ab", 3).unwrap_err().span(), Some(span), "{text}");
    }
}

#[test]
fn what_is_written_reads_back() {
    for word in all_words("01", 7) {
        assert_eq!(read(&write(&word), "01", 1), Ok(word.clone()));
        for (split, i) in Lemma::ContextFree.splits(word.len(), word.len()).zip((0..5).cycle()) {
            assert_eq!(read(&split.write_pumped(&word, i), "01", 1), Ok(split.pumped(&word, i)));
        }
    }
}

#[test]
fn any_text_gives_a_word_or_an_error_with_a_place() {
    let mut random = Rng::with_seed(2);
    let signs: Vec<char> = "ab^^(){}p9+- ²é".chars().collect();
    for _ in 0..20_000 {
        let text: String =
            (0..random.usize(..9)).map(|_| signs[random.usize(..signs.len())]).collect();
        match read(&text, "ab", 8) {
            Ok(word) => assert!(word.chars().all(|c| "ab".contains(c)), "{text}"),
            Err(error) => assert!(text.get(error.span().unwrap()).is_some(), "{text}"),
        }
    }
}
