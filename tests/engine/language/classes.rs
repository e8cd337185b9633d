use deltahat::document::Document;
use deltahat::formats::text;
use deltahat::operations::language::{Question, Reply, Separation};
use fastrand::Rng;

use super::{ask, assert_first, read, sentences, spell, try_ask};
use crate::oracle::{Language, Word, short_words};
use crate::workings::assert_steps_change_nothing;
use crate::{
    assert_same_language, convert, convert_with, document, random, state_count, with_steps,
};

fn tells_apart(language: &Language, words: [&Word; 2], suffix: &Word) -> bool {
    let [one, other] = words.map(|word| language.contains(&[&word[..], suffix].concat()));
    one != other
}

fn names(result: &Document) -> Vec<&str> {
    result.graph().unwrap().states.iter().map(|state| state.name.as_str()).collect()
}

#[test]
fn the_result_is_the_minimal_dfa_named_by_first_members() {
    for source in random::documents(41, 150) {
        let result = convert(&source, "nerode");
        assert_same_language(&source, &result);
        assert_eq!(state_count(&result), state_count(&convert(&source, "min")));
        assert_eq!(names(&document(&text::write(&result))), names(&result));

        let paths = crate::oracle::Paths::of(result.automaton().unwrap());
        let words = short_words(&Language::of(&source).symbols);
        for (state, name) in names(&result).into_iter().enumerate() {
            let member = read(&source, &name[1..name.len() - 1]);
            assert_first(Some(member), &words, |w| paths.ends(&paths.starts, w).contains(&state));
        }
    }
}

#[test]
fn members_share_a_class_and_each_suffix_is_the_first_that_tells_a_pair_apart() {
    for source in random::documents(42, 80) {
        let language = Language::of(&source);
        let suffixes = short_words(&language.symbols);
        let Reply::Classes(classes) = ask(&source, Question::Classes) else { panic!() };
        let mut firsts = Vec::new();
        for class in &classes.listed {
            let members: Vec<Word> = class.members.words.iter().map(|w| read(&source, w)).collect();
            let (first, last) = (&members[0], &members[members.len() - 1]);
            assert_eq!(language.contains(first), class.is_accepted);
            assert!(!suffixes.iter().any(|suffix| tells_apart(&language, [first, last], suffix)));
            firsts.push(first.clone());
        }
        for (row, later) in classes.suffixes.iter().flatten().zip(&firsts) {
            for (suffix, earlier) in row.iter().zip(&firsts) {
                let separates = |suffix: &Word| tells_apart(&language, [earlier, later], suffix);
                assert_first(Some(read(&source, suffix)), &suffixes, separates);
            }
        }
    }
}

#[test]
fn two_words_are_told_apart_by_the_first_suffix_that_does_so() {
    let mut random = Rng::with_seed(43);
    for source in random::documents(43, 300) {
        let language = Language::of(&source);
        let words = short_words(&language.symbols);
        let pair = [(); 2].map(|()| &words[random.usize(..words.len().min(12))]);
        let question = Question::Separation(pair.map(|word| spell(&source, word)));
        let suffix = match ask(&source, question) {
            Reply::Separation(Separation::Apart { suffix, accepted, rejected }) => {
                assert!(language.contains(&read(&source, &accepted)));
                assert!(!language.contains(&read(&source, &rejected)));
                Some(read(&source, &suffix))
            }
            _ => None,
        };
        assert_first(suffix, &words, |suffix| tells_apart(&language, pair, suffix));
    }
}

#[test]
fn a_stray_symbol_is_named_with_its_place() {
    let question = Question::Separation(["a".into(), "abc".into()]);
    assert_eq!(
        try_ask(&document("re: ab"), question).unwrap_err().to_string(),
        "Second word: Symbol 3, “c”, is not in the alphabet."
    );
}

#[test]
fn a_symbol_that_looks_like_the_empty_word_gets_a_name_of_its_own() {
    assert_eq!(names(&convert(&document("re: 'ε'"), "nerode")), ["[ε]", "[ε]′", "[εε]"]);
}

#[test]
fn the_steps_are_well_formed_and_read_well() {
    let edge_cases = ["re: ∅", "re: ε", "start: p"].into_iter().map(document);
    assert_steps_change_nothing("nerode", edge_cases.chain(random::documents(44, 40)));

    let working = convert_with(&document("re: a(aaa)*"), "nerode", &with_steps()).working.unwrap();
    assert_eq!(
        sentences(&working)[1..],
        [
            "Extend ε by a to get a. The suffix ε tells it from ε: a is in the language and ε is \
             not. So it starts a new class, [a].",
            "Extend a by a to get aa. The suffix a tells it from ε. The suffix ε tells it from \
             a. So it starts a new class, [aa].",
            "Extend aa by a to get aaa. No suffix tells it from ε, so it belongs to [ε].",
            "No extension gives a new class, so there are 3 classes, and the minimal DFA has 3 \
             states. The classes inside the language accept: {[a]}.",
        ]
    );
    let remark = convert_with(&document("re: a{40}"), "nerode", &with_steps()).remark.unwrap();
    assert!(remark.contains("limit of 32 classes"));
}
