use deltahat::base::{Budget, limits};
use deltahat::document::{Document, Expression};
use deltahat::operations::{self, CONVERSIONS};
use deltahat::regex::Style;
use fastrand::Rng;

use crate::oracle::{self, Language};
use crate::{convert, convert_with, document, random, with_steps};

#[test]
fn parsing_printing_and_thompsons_construction_keep_the_meaning_of_a_tree() {
    let mut random = Rng::with_seed(1);
    for index in 0..800 {
        let symbols = random::symbols(&mut random);
        let tree = match index % 2 {
            0 => random::tree(&mut random, symbols, 3),
            _ => random::boolean_tree(&mut random, symbols, 6),
        };
        let typed = random::expression_of(&tree, symbols);
        let alphabet = typed.body.declared_alphabet().unwrap();
        let printed = [Style::Compact, Style::Textbook].map(|style| {
            let text = tree.print(style, alphabet);
            Document::new("", Expression { text, plus: None, alphabet: Some(alphabet.clone()) })
        });
        for document in [&typed, &printed[0], &printed[1], &convert(&typed, "nfa")] {
            let language = Language::of(document);
            for word in oracle::short_words(&language.symbols) {
                assert_eq!(language.contains(&word), oracle::matches(&tree, &word), "{tree:?}");
            }
        }
    }
}

#[test]
fn any_text_parses_or_is_underlined() {
    let signs: Vec<char> = "ab01()|&~+*?⁺·[]{},-^\\'\" εΣ∅𝔸".chars().collect();
    let mut random = Rng::with_seed(2);
    for _ in 0..20_000 {
        let text: String =
            (0..random.usize(..8)).map(|_| signs[random.usize(..signs.len())]).collect();
        match Expression::new(&text).parse() {
            Err(error) => assert!(text.get(error.span().expect(&text)).is_some(), "{text}"),
            Ok(parsed) => {
                let printed = parsed.tree.print(Style::Compact, &parsed.alphabet);
                let alphabet = Some(parsed.alphabet.clone());
                let again = Expression { text: printed.clone(), plus: None, alphabet }.parse();
                assert_eq!(
                    again.expect(&text).tree.print(Style::Compact, &parsed.alphabet),
                    printed
                );
            }
        }
    }
}

#[test]
fn the_deepest_expression_converts() {
    let source = document(&format!("re: a{}", "*".repeat(limits::NESTING - 1)));
    for operation in CONVERSIONS {
        let result = convert_with(&source, operation.target, &with_steps()).result;
        let difference =
            operations::compare(&result.body, &document("re: a*").body, &Budget::NATIVE);
        assert_eq!(difference, Ok(None));
    }
}
