use deltahat::base::{Budget, ErrorKind};
use deltahat::document::Document;
use deltahat::operations::language::{Counts, Extent, MOST_WORDS, Question, Reply, WordList};
use fastrand::Rng;

use super::{ask, assert_first, read, try_ask};
use crate::oracle::{Language, Paths, Word, short_words};
use crate::{compile, document, random};

fn counts(source: &Document, first: usize) -> Counts {
    let Reply::Counts(counts) = ask(source, Question::Counts(first)) else { panic!() };
    counts
}

/// The list begins with the short words that have the property, and has no others.
#[track_caller]
fn assert_lists(source: &Document, list: &WordList, has: impl Fn(&Word) -> bool) {
    let listed: Vec<Word> = list.words.iter().map(|word| read(source, word)).collect();
    let expected: Vec<Word> =
        short_words(&Language::of(source).symbols).into_iter().filter(&has).collect();
    let shared = listed.len().min(expected.len());
    assert_eq!(listed[..shared], expected[..shared]);
    assert!(list.has_more || expected.len() <= listed.len());
    assert!(listed.iter().all(has));
    assert!(listed.is_sorted_by(|a, b| (a.len(), a) < (b.len(), b)));
}

#[test]
fn every_fact_has_a_true_witness() {
    let mut seen = [0; 3];
    for source in random::documents(31, 400) {
        let language = Language::of(&source);
        let (words, has) = (short_words(&language.symbols), |word: &Word| language.contains(word));
        let Reply::Extent(extent) = ask(&source, Question::Extent) else { panic!() };
        let (kind, first) = match extent {
            Extent::Empty => (0, None),
            Extent::Finite { first, longest } => {
                let longest = read(&source, &longest);
                assert!(has(&longest));
                assert!(!words.iter().any(|word| word.len() > longest.len() && has(word)));
                (1, Some(first))
            }
            Extent::Infinite { first, pumpable, example } => {
                let [x, y, z] = pumpable.map(|part| read(&source, &part));
                let pumped =
                    |times| [x.clone(), vec![y.clone(); times].concat(), z.clone()].concat();
                assert!(!y.is_empty() && (0..4).all(|times| has(&pumped(times))));
                assert_eq!(read(&source, &example), pumped(1));
                (2, Some(first))
            }
        };
        seen[kind] += 1;
        assert_first(first.map(|word| read(&source, &word)), &words, has);

        let Reply::Universality { first_rejected } = ask(&source, Question::Universality) else {
            panic!()
        };
        assert_first(first_rejected.map(|word| read(&source, &word)), &words, |word| !has(word));
    }
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn first_words_and_counts_agree_with_trying_every_word() {
    for source in random::documents(32, 200) {
        let language = Language::of(&source);
        for (question, verdict) in [(Question::Accepted(12), true), (Question::Rejected(12), false)]
        {
            let Reply::Words(list) = ask(&source, question) else { panic!() };
            assert_lists(&source, &list, |word| language.contains(word) == verdict);
        }
        let words = short_words(&language.symbols);
        let longest = words.last().unwrap().len();
        for (length, count) in counts(&source, 0).by_length.into_iter().take(longest + 1) {
            let accepted = words.iter().filter(|w| w.len() == length && language.contains(w));
            assert_eq!(count, accepted.count().to_string());
        }
    }
}

#[test]
fn counts_outgrow_machine_integers() {
    let two_to_the_200 =
        "1,606,938,044,258,990,275,541,962,092,341,162,602,522,202,993,782,792,835,301,376";
    assert_eq!(counts(&document("re: (a|b)*"), 200).by_length[0], (200, two_to_the_200.into()));
    assert_eq!(counts(&document("re: (a|b){200}"), 0).total.unwrap(), two_to_the_200);
    assert_eq!(counts(&document("re: a*"), 0).total, None);
    assert_eq!(counts(&document("re: a*"), 1_000).by_length, [(1_000, "1".into())]);
    let refusal = try_ask(&document("re: a*"), Question::Counts(usize::MAX)).unwrap_err();
    assert_eq!(refusal.to_string(), "Words are counted up to a limit of length 1,000.");
}

#[test]
fn a_state_has_the_words_accepted_from_it_and_the_words_that_lead_to_it() {
    let mut random = Rng::with_seed(33);
    for _ in 0..100 {
        let symbols = random::symbols(&mut random);
        let source = random::nfa(&mut random, symbols, 4);
        let states = &source.graph().unwrap().states;
        let (state, paths) = (random.usize(..states.len()), Paths::of(source.automaton().unwrap()));
        let Reply::State(found) = ask(&source, Question::State(states[state].name.to_string()))
        else {
            panic!()
        };
        let onward = |word: &Word| paths.accepts_from(&[state], word);
        let leading = |word: &Word| paths.ends(&paths.starts, word).contains(&state);
        for (description, has) in
            [(found.onward, &onward as &dyn Fn(&Word) -> bool), (found.leading, &leading)]
        {
            assert_lists(&source, &description.words.unwrap(), has);
            let mut expression = document("re: ε");
            expression.expression_mut().unwrap().text = description.expression.unwrap();
            expression.body.declare_alphabet(Some(compile(&source).nfa.alphabet().clone()));
            let language = Language::of(&expression);
            assert!(short_words(&language.symbols).iter().all(|w| language.contains(w) == has(w)));
        }
    }
}

#[test]
fn cheap_questions_are_answered_where_the_dfa_is_over_budget() {
    let source = document("re: (a|b)*a(a|b){30}");
    let small = Budget { max_states: 1_000, ..Budget::NATIVE };
    let answer = |question: Question| question.answer(&source.body, None, &small);
    let words = ["a".into(), "b".into()];
    for cheap in [Question::Extent, Question::Universality, Question::Accepted(8)] {
        answer(cheap).unwrap();
    }
    for costly in [
        Question::Rejected(8),
        Question::Counts(0),
        Question::Classes,
        Question::Separation(words),
        Question::Pumping(None),
    ] {
        let error = answer(costly).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains("limit of 1,000 states"));
    }
}

#[test]
fn long_chains_and_long_lists_are_within_reach() {
    let chain = document("re: (a{1000}){30}");
    let word = "a".repeat(30_000);
    let finite = Extent::Finite { first: word.clone(), longest: word.clone() };
    assert_eq!(ask(&chain, Question::Extent), Reply::Extent(finite));
    let only = WordList { words: vec![word], has_more: false };
    assert_eq!(ask(&chain, Question::Accepted(8)), Reply::Words(only));
    let Reply::Words(list) = ask(&document("re: a*"), Question::Accepted(usize::MAX)) else {
        panic!()
    };
    assert_eq!((list.words.len(), list.has_more), (MOST_WORDS, true));
}
