use deltahat::base::{Alphabet, Budget, ErrorKind, Silent, limits};
use deltahat::document::Document;
use deltahat::operations::{self, Options};
use deltahat::regex::rewriting::simplify;
use deltahat::regex::{Style, Tree};
use fastrand::Rng;

use super::{assert_equivalent, lines_at, sentences, text_of};
use crate::workings::assert_well_formed;
use crate::{assert_same_language, convert, convert_with, document, oracle, random, with_steps};

const SYMBOLS: random::Symbols = &["a", "b"];

fn trees(seed: u64, count: usize) -> impl Iterator<Item = Tree> {
    let mut random = Rng::with_seed(seed);
    (0..count).map(move |index| match index % 4 {
        0 => random::tree(&mut random, SYMBOLS, 3),
        more => random::boolean_tree(&mut random, SYMBOLS, 3 * more),
    })
}

fn length(tree: &Tree) -> usize {
    let text = tree.print(Style::Compact, &Alphabet::default());
    text.chars().filter(|c| !"()".contains(*c)).count()
}

#[test]
fn the_laws_that_a_course_expects() {
    for (typed, expected, law) in [
        ("a|∅", "a", "Identity"),
        ("εaε", "a", "Identity"),
        ("1*∅", "∅", "Annihilator"),
        ("a|Σ*", "Σ*", "Annihilator"),
        ("ab|c|ab", "ab|c", "Idempotence"),
        ("(a|b)*(b|a)*", "(a|b)*", "Idempotence"),
        ("∅*", "ε", "Star of ∅"),
        ("ε*", "ε", "Star of ε"),
        ("(a*)*", "a*", "Star of a star"),
        ("ε|aa*", "a*", "Unrolling"),
        ("(ab)*ab|ε", "(ab)*", "Unrolling"),
        ("ε|a(ba)*b", "(ab)*", "Unrolling"),
        ("(a*b*)*", "(a|b)*", "Denesting"),
        ("(a*|b*)*", "(a|b)*", "Denesting"),
        ("(a*b)*a*", "(a|b)*", "Denesting"),
        ("(ε|a)*", "a*", "Absorption"),
        ("a|a*|cc", "a*|cc", "Absorption"),
        ("ab|a*b*", "a*b*", "Absorption"),
        ("(ε|a)a*b", "a*b", "Absorption"),
        ("(a|aa)*b", "a*b", "Absorption"),
        ("(aa?)*", "a*", "Absorption"),
        ("ab|ac", "a(b|c)", "Factoring"),
        ("ac|d|bc", "(a|b)c|d", "Factoring"),
        ("b|aa*b", "a*b", "Factoring"),
        ("(1+00*1)+(1+00*1)(0+10*1)*(0+10*1)", "0*1(0|10*1)*", "Factoring"),
        ("ε+1*(011)*(1*(011)*)*", "(1|011)*", "Denesting"),
        ("aa*", "a⁺", "Shorthand"),
        ("a|ε", "a?", "Shorthand"),
        ("a{1}b{0,}c{0}", "ab*", "Count"),
        ("a&∅", "∅", "Annihilator"),
        ("ab&(a|b)*", "ab", "Identity"),
        ("a&(a|b|cc)", "a", "Absorption"),
        ("a|a&b*", "a", "Absorption"),
        ("a&b", "∅", "Disjointness"),
        ("ab&~(ab)", "∅", "Complement"),
        ("a|~a", "Σ*", "Complement"),
        ("a~∅", "aΣ*", "Complement"),
        ("~(a|b)*", "∅", "Complement"),
        ("~~a", "a", "Double complement"),
        ("~a&~b", "~(a|b)", "De Morgan"),
        ("~(~a*&~b)", "a*|b", "De Morgan"),
        ("a*&bb|a*&cc", "a*&(bb|cc)", "Factoring"),
    ] {
        let outcome = convert_with(&document(&format!("re: {typed}")), "simplify", &with_steps());
        let told = sentences(&outcome.working.unwrap());
        assert_eq!(text_of(&outcome.result), expected, "{told:#?}");
        assert!(told.iter().any(|sentence| sentence.starts_with(law)), "{told:#?}");
    }
}

#[test]
fn every_step_keeps_the_words_and_none_lengthens() {
    let alphabet: Alphabet = SYMBOLS.iter().copied().collect();
    let words = oracle::words_up_to(&["a".into(), "b".into()], 4);
    let print = |tree: &Tree| tree.print(Style::Textbook, &alphabet);
    for tree in trees(1, 3_000) {
        let mut log = Vec::new();
        let result = simplify(tree.clone(), &alphabet, &mut log).unwrap();
        let mut line = print(&tree);
        for step in &log {
            let (before, after) = (step.before.part(), step.after.part());
            let context = format!("{:?}: {} to {}", step.law, print(&before), print(&after));
            let agree = |word: &oracle::Word| {
                oracle::matches(&before, word) == oracle::matches(&after, word)
            };
            assert!(words.iter().all(agree), "{context}");
            assert!(length(&step.after.whole) <= length(&step.before.whole), "{context}");
            assert_eq!(
                std::mem::replace(&mut line, print(&step.after.whole)),
                print(&step.before.whole)
            );
        }
        assert_eq!(print(&result), line);
        assert_eq!(simplify(result.clone(), &alphabet, &mut Silent), Ok(result));
    }
}

#[test]
fn the_result_has_exactly_the_language_and_ends_the_working() {
    for tree in trees(2, 600) {
        let source = random::expression_of(&tree, SYMBOLS);
        let outcome = convert_with(&source, "simplify", &with_steps());
        assert_equivalent(&source, &outcome.result);
        assert_eq!(outcome.result, convert(&source, "simplify"));
        let Some(working) = outcome.working else { continue };
        assert_well_formed(&working, text_of(&source));
        let parsed = outcome.result.expression().unwrap().parse().unwrap();
        let last = lines_at(&working, working.steps.len() - 1).pop().unwrap();
        assert!(
            last.replace(['«', '»'], "")
                .ends_with(&parsed.tree.print(Style::Textbook, &parsed.alphabet))
        );
    }
}

#[test]
fn each_line_marks_what_is_rewritten() {
    let working =
        convert_with(&document("re: (ε|c|aa*)(b*)*"), "simplify", &with_steps()).working.unwrap();
    assert_eq!(sentences(&working)[1], "Unrolling: ε ∪ aa* becomes a*, since ε ∪ rr* = r*.");
    assert_eq!(
        lines_at(&working, 2),
        ["(«ε» ∪ c ∪ «aa*»)(b*)*", "= (a* ∪ c)«(b*)*»", "= (a* ∪ c)«b*»"]
    );
}

#[test]
fn a_result_keeps_the_alphabet_that_its_meaning_needs() {
    for typed in ["re: ~a|b∅", "re: a|~a", "re: Σ|b∅"] {
        let (source, result) = (document(typed), convert(&document(typed), "simplify"));
        assert!(result.body.declared_alphabet().is_some());
        assert_same_language(&source, &result);
    }
}

#[test]
fn large_expressions_are_simplified_or_refused() {
    let run = |text: String| {
        let source: Document = document(&format!("re: {text}"));
        let outcome = operations::find("simplify", &source.body).unwrap().run(
            &source,
            &Options::default(),
            &Budget::NATIVE,
        );
        outcome.map(|outcome| text_of(&outcome.result).to_owned()).map_err(|error| error.kind())
    };
    assert_eq!(run(format!("a{}", "*".repeat(limits::NESTING - 1))), Ok("a*".into()));
    assert_eq!(run("~".repeat(limits::NESTING - 1) + "a"), Ok("~a".into()));
    let numbers =
        |count: usize| (0..count).map(|n| format!("{n:08b}")).collect::<Vec<_>>().join("|");
    assert_eq!(run(numbers(256)), Ok("(0|1)".repeat(8)));
    assert_eq!(run(numbers(20_000)), Err(ErrorKind::Limit));
}
