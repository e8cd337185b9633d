//! The classroom examples of the gallery, with their known answers.

use deltahat::base::{Budget, Verdict};
use deltahat::grammar::language::ambiguity::{Ambiguity, search};
use deltahat::operations::Figure;
use deltahat::operations::study::Request;

use crate::support::{all_words, example, show};

#[test]
fn the_cyk_table_of_baaba() {
    let working = show(&example("CYK on baaba"), "cyk", &Request::default());
    let Figure::Sheet(sheet) = &working.given.figure else { panic!("no table") };
    let rows = sheet.rows.iter().map(|row| {
        row.cells[1..].iter().map(|cell| cell.text.to_string().replace(' ', "")).collect::<String>()
    });
    assert_eq!(
        Vec::from_iter(rows),
        ["{B}{A,C}{A,C}{B}{A,C}", "{S,A}{B}{S,C}{S,A}", "∅{B}{B}", "∅{S,A,C}", "{S,A,C}"]
    );
}

#[test]
fn the_ambiguous_grammars_have_their_shortest_witnesses() {
    for (title, expected) in [
        ("Ambiguous: two trees for aab", "aab"),
        ("Ambiguous: expressions without precedence", "a*a*a"),
    ] {
        let document = example(title);
        let grammar = document.body.context_free_grammar().unwrap();
        let Ok(Ambiguity::Trees([tree, _])) = search(grammar, 12, &Budget::NATIVE) else {
            panic!("{title}");
        };
        assert_eq!(grammar.terminals().spell(&tree.word()), expected);
    }
}

#[test]
fn the_grammars_of_types_one_and_zero_derive_just_their_words() {
    for (title, number, words, expected) in [
        ("Non-contracting: as many a as b as c", 1, all_words("abc", 6), &["abc", "aabbcc"][..]),
        ("Unrestricted: a power of two", 0, all_words("a", 8), &["aa", "aaaa", "aaaaaaaa"]),
    ] {
        let body = example(title).body;
        assert_eq!(body.typed().unwrap().grammar().unwrap().1.number(), number);
        let runnable = body.runnable(&Budget::INSTANT).unwrap();
        for word in words {
            let verdict =
                if expected.contains(&word.as_str()) { Verdict::Accept } else { Verdict::Reject };
            assert_eq!(runnable.run(&word, &Budget::INSTANT).verdict, verdict, "{word}");
        }
    }
}
