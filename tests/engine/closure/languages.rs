//! Each construction against the definition of its language, on random documents.

use std::collections::HashSet;

use deltahat::document::{Class, Document};
use deltahat::formats::text;
use deltahat::operations::{Argument, Options};
use fastrand::Rng;

use super::{mapping, with};
use crate::oracle::{Language, Paths, Word, short_words, words_up_to};
use crate::random::{self, Symbols};
use crate::{assert_same_language, compile, convert, convert_with, document};

/// The result is read back from text, so its names and labels must be sound too.
fn build(source: &Document, target: &str, options: &Options) -> Document {
    document(&text::write(&convert_with(source, target, options).result))
}

#[track_caller]
fn assert_defines(
    (source, target, options): (&Document, &str, &Options),
    words: &[Word],
    definition: impl Fn(&[String]) -> bool,
) {
    let found = Language::of(&build(source, target, options));
    for word in words {
        let written = || text::write(source);
        assert_eq!(
            found.contains(word),
            definition(word),
            "{target} on {word:?}\n{}\n{options:?}",
            written()
        );
    }
}

/// Half of the pairs have different alphabets.
fn pairs(seed: u64, count: usize) -> impl Iterator<Item = (Document, Document)> {
    const OTHERS: [Symbols; 3] = [&["a", "b"], &["b", "c"], &["b", "push"]];
    let mut random = Rng::with_seed(seed);
    (0..count).map(move |_| {
        let first = random::symbols(&mut random);
        let second = if random.bool() { first } else { OTHERS[random.usize(..OTHERS.len())] };
        (random::document_over(&mut random, first), random::document_over(&mut random, second))
    })
}

fn symbols_of(languages: [&Language; 2]) -> Vec<String> {
    let mut symbols = [languages[0].symbols.clone(), languages[1].symbols.clone()].concat();
    symbols.sort();
    symbols.dedup();
    symbols
}

/// Whether the word can be cut into exactly `count` words of the language.
fn is_power(language: &Language, word: &[String], count: usize) -> bool {
    let cut = |at| language.contains(&word[..at]) && is_power(language, &word[at..], count - 1);
    if count == 0 { word.is_empty() } else { (0..=word.len()).any(cut) }
}

fn is_star(language: &Language, word: &[String]) -> bool {
    let cut = |at| language.contains(&word[..at]) && is_star(language, &word[at..]);
    word.is_empty() || (1..=word.len()).any(cut)
}

#[test]
fn two_languages_combine() {
    for (first, second) in pairs(1, 120) {
        let (l, m) = (Language::of(&first), Language::of(&second));
        let (words, options) =
            (short_words(&symbols_of([&l, &m])), with(Argument::Operand(second)));
        let check = |target, definition: &dyn Fn(&[String]) -> bool| {
            assert_defines((&first, target, &options), &words, definition);
        };
        check("union", &|w| l.contains(w) || m.contains(w));
        check("intersection", &|w| l.contains(w) && m.contains(w));
        check("difference", &|w| l.contains(w) && !m.contains(w));
        check("symmetric-difference", &|w| l.contains(w) != m.contains(w));
        check("concatenation", &|w| {
            (0..=w.len()).any(|at| l.contains(&w[..at]) && m.contains(&w[at..]))
        });
    }
}

#[test]
fn one_language_is_transformed() {
    for (index, source) in random::documents(2, 150).enumerate() {
        let l = Language::of(&source);
        let (words, exponent) = (short_words(&l.symbols), index % 4);
        let options = with(Argument::Exponent(exponent));
        let check = |target, definition: &dyn Fn(&[String]) -> bool| {
            assert_defines((&source, target, &options), &words, definition);
        };
        check("complement", &|w| !l.contains(w));
        check("star", &|w| is_star(&l, w));
        check("plus", &|w| if w.is_empty() { l.contains(w) } else { is_star(&l, w) });
        check("power", &|w| is_power(&l, w, exponent));
        check("reversal", &|w| l.contains(&w.iter().rev().cloned().collect::<Word>()));
    }
}

/// The part that is cut off can be of any length. These machines are so small that a short word
/// which is left at all is left of one of the words listed.
#[test]
fn words_are_cut() {
    let mut random = Rng::with_seed(3);
    let mut small = |symbols| match random.bool() {
        true => random::dfa(&mut random, symbols, 3),
        false => random::nfa(&mut random, symbols, 3),
    };
    let symbols = ["a", "b"].map(String::from);
    let (short, long) = (words_up_to(&symbols, 3), words_up_to(&symbols, 10));
    for round in 0..80 {
        let (source, divisor) =
            (small(&["a", "b"]), small(if round % 4 == 0 { &["b", "c"] } else { &["a", "b"] }));
        let (l, m) = (Language::of(&source), Language::of(&divisor));
        let members: Vec<&Word> = long.iter().filter(|word| l.contains(word)).collect();
        let in_m: HashSet<&[String]> =
            long.iter().map(|w| &w[..]).filter(|w| m.contains(w)).collect();
        let options = with(Argument::Operand(divisor));
        let check = |target, leaves: &dyn Fn(&[String], &[String]) -> bool| {
            let definition = |rest: &[String]| members.iter().any(|whole| leaves(whole, rest));
            assert_defines((&source, target, &options), &short, definition);
        };
        check("prefixes", &|whole, w| whole.starts_with(w));
        check("suffixes", &|whole, w| whole.ends_with(w));
        check("substrings", &|whole, w| (0..=whole.len()).any(|at| whole[at..].starts_with(w)));
        check("right-quotient", &|whole, w| {
            whole.strip_prefix(w).is_some_and(|v| in_m.contains(v))
        });
        check("left-quotient", &|whole, w| whole.strip_suffix(w).is_some_and(|v| in_m.contains(v)));
    }
}

fn random_words(random: &mut Rng, symbols: &[&str]) -> [Word; 2] {
    [(); 2].map(|()| {
        (0..random.usize(..=3)).map(|_| symbols[random.usize(..symbols.len())].into()).collect()
    })
}

fn typed(keys: [&str; 2], words: &[Word; 2]) -> Options {
    let quoted = |word: &Word| word.iter().map(|symbol| format!("'{symbol}'")).collect::<String>();
    mapping(&format!("{}={}, {}={}", keys[0], quoted(&words[0]), keys[1], quoted(&words[1])))
}

/// Against the same drawing with each label rewritten as text.
#[test]
fn a_homomorphism_replaces_each_symbol() {
    let mut random = Rng::with_seed(4);
    for _ in 0..150 {
        let mut source = random::nfa(&mut random, &["a", "b"], 4);
        source.body.declare_alphabet(Some(["a", "b"].into_iter().collect()));
        let words = random_words(&mut random, &["0", "1", "a"]);
        let mut rewritten = source.clone();
        rewritten.body.declare_alphabet(None);
        for arrow in &mut rewritten.graph_mut().unwrap().arrows {
            let image = |choice: &str| {
                let symbols = choice.chars().filter_map(|c| "ab".find(c));
                let word: String = symbols.map(|index| words[index].concat()).collect();
                if word.is_empty() { "ε".into() } else { word }
            };
            arrow.label = arrow.label.split(", ").map(image).collect::<Vec<_>>().join(", ").into();
        }
        let (expected, short) =
            (Language::of(&rewritten), short_words(&["0", "1", "a"].map(String::from)));
        assert_defines((&source, "homomorphism", &typed(["a", "b"], &words)), &short, |w| {
            expected.contains(w)
        });
    }
}

#[test]
fn an_inverse_homomorphism_accepts_what_maps_into_the_language() {
    let mut random = Rng::with_seed(5);
    let keys = ["x", "yes"];
    for _ in 0..150 {
        let symbols = random::symbols(&mut random);
        let source = random::document_over(&mut random, symbols);
        let words = random_words(&mut random, &[symbols, symbols, symbols, &["?"]].concat());
        let image = |w: &[String]| -> Word {
            w.iter().flat_map(|s| words[usize::from(s == "yes")].clone()).collect()
        };
        let (l, short) = (Language::of(&source), short_words(&keys.map(String::from)));
        assert_defines((&source, "inverse-homomorphism", &typed(keys, &words)), &short, |w| {
            l.contains(&image(w))
        });
    }
}

#[test]
fn a_clean_up_keeps_the_language_and_does_its_job() {
    for source in random::documents(6, 200) {
        let targets = ["epsilon-closure", "epsilon-free", "complete", "trim"];
        let results = targets.map(|target| build(&source, target, &Options::default()));
        results.iter().for_each(|result| assert_same_language(&source, result));
        let [_, free, complete, trimmed] = results.each_ref().map(compile);

        assert_ne!(free.class().0, Class::EpsilonNfa);
        assert_eq!(free.names().len(), compile(&source).names().len());
        assert!(
            complete.nfa.states().all(|state| complete.nfa.missing_symbols(state).count() == 0)
        );
        let useful = [trimmed.nfa.reachable(), trimmed.nfa.live()].map(|set| set.members().len());
        let is_lone = trimmed.names().len() == 1 && trimmed.nfa.moves().is_empty();
        assert!(is_lone || useful == [trimmed.names().len(); 2], "{}", text::write(&source));
    }
}

#[test]
fn a_closure_is_where_the_empty_word_leads() {
    for source in random::documents(7, 100) {
        let result = convert(&source, "epsilon-closure");
        let (paths, states) =
            (Paths::of(result.automaton().unwrap()), &result.graph().unwrap().states);
        for (index, state) in states.iter().enumerate() {
            let names: Vec<&str> =
                paths.ends(&[index], &[]).iter().map(|&at| &*states[at].name).collect();
            assert_eq!(state.caption, format!("{{{}}}", names.join(", ")));
        }
    }
}
