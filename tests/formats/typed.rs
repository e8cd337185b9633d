//! Grammars, lexers and searches in files.

use deltahat::document::{Document, Typed, TypedKind};
use deltahat::formats::{self, Format};
use fastrand::Rng;

use crate::{assert_same_language, assert_says, document, open, refusal};

#[test]
fn any_text_comes_back_as_it_was_typed() {
    const PIECES: [&str; 14] = [
        "\n", "\n", " ", "\t", "#", "\"", "\\", ":", "title: ", "text: ", "S -> a", "ε", "```",
        "\r",
    ];
    let mut random = Rng::with_seed(1);
    let mut text =
        || (0..random.usize(..6)).map(|_| PIECES[random.usize(..14)]).collect::<String>();
    for kind in TypedKind::ALL.into_iter().cycle().take(900) {
        let typed = Document::new("A title", Typed::new(kind, &text(), &text()));
        for format in [Format::Text, Format::Json, Format::Link] {
            let written = formats::write(&typed, format).unwrap().text;
            assert_eq!(document(&written), typed, "{written}");
        }
    }
}

#[test]
fn rules_need_no_key_after_the_first() {
    let typed = document("cfg: start -> a test\n# A comment\ntest ::= b\n  | c\ntest: ab");
    assert_eq!(typed.body.typed().unwrap().source(), "start -> a test\ntest ::= b\n| c");
    assert_eq!(typed.words.len(), 1);
    assert!(document("cfg -> lexer: a").graph().is_some());
    assert_says(refusal("cfg: S -> a\nalphabet: a"), "Line 2: A grammar has only the keys");
    assert_says(refusal("title: G\ncfg: S -> a"), "Line 2: cfg: must come first.");
    assert_says(&open("cfg: S -> aA\nA -> b |").warnings[0], "Line 2 of the rules, character 8");
}

#[test]
fn a_grammar_goes_to_jflap_and_back() {
    let source = document("cfg: <word> -> a<word> | A | '<'; A -> ε");
    let written = formats::write(&source, Format::Jff).unwrap();
    assert_eq!(
        written.warnings,
        ["JFLAP’s variables are single capitals, so the file has B for word."]
    );
    assert_same_language(&document(&written.text), &source);

    for rules in ["S → aSb | ε", "S → aAb\naA → c"] {
        let source = document(&format!("cfg: {rules}"));
        assert_eq!(document(&formats::write(&source, Format::Jff).unwrap().text), source);
    }
    let write = |rules: &str| formats::write(&document(&format!("cfg: {rules}")), Format::Jff);
    let long = write("S -> 'if' S | a").unwrap();
    assert_says(&long.warnings[0], "letter by letter");
    assert_same_language(&document(&long.text), &document("re: (if)*a"));
    assert_says(write("S -> 'If'").unwrap_err(), "cannot hold the terminal “If”");
    assert_says(write("S -> 'if' S; 'if' S -> a").unwrap_err(), "cannot hold the terminal “if”");

    let chain: String = (0..60).map(|n| format!("<v{n}> -> a <v{}>\n", n + 1)).collect();
    let many = write(&(chain + "<v60> -> b")).unwrap();
    assert_same_language(&document(&many.text), &document("re: a{60}b"));
}

#[test]
fn a_format_that_makes_no_sense_is_refused() {
    let refused = |text, format| formats::write(&document(text), format).unwrap_err();
    assert_says(refused("cfg: S -> aSb | ε", Format::Svg), "this one is context-free");
    assert_says(refused("lexer: a = a", Format::Jff), "JFLAP has no file for a lexer.");
    assert_says(refused("lexer: a = a", Format::Dot), "A lexer has no picture.");
}

#[test]
fn a_search_is_pictured_with_a_dashed_link_from_each_state_but_the_first() {
    for (format, dash) in
        [(Format::Svg, "dasharray"), (Format::Dot, "dashed"), (Format::Tikz, "dashed")]
    {
        let picture = formats::write(&document("search: aba"), format).unwrap().text;
        assert_eq!(picture.matches(dash).count(), 3, "{picture}");
    }
}
