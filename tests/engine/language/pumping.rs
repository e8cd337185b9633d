use deltahat::document::Document;
use deltahat::operations::language::{Extent, Pumping, Question, Reply};
use fastrand::Rng;

use super::{ask, read, spell, try_ask};
use crate::oracle::{Language, Paths, short_words};
use crate::{document, random};

fn pump(source: &Document, word: Option<&str>) -> Pumping {
    let Reply::Pumping(found) = ask(source, Question::Pumping(word.map(String::from))) else {
        panic!()
    };
    *found
}

#[test]
fn the_suggestion_meets_every_condition_of_the_lemma() {
    for source in random::documents(61, 150) {
        let (found, language) = (pump(&source, None), Language::of(&source));
        let is_infinite =
            matches!(ask(&source, Question::Extent), Reply::Extent(Extent::Infinite { .. }));
        assert_eq!([found.suggestion.is_some(), found.split.is_some()], [is_infinite; 2]);
        let Some((word, split)) = found.suggestion.zip(found.split) else { continue };
        let (word, [x, y, z]) =
            (read(&source, &word), split.parts.map(|part| read(&source, &part)));
        assert!(word.len() >= found.length && x.len() + y.len() <= found.length && !y.is_empty());
        assert_eq!([&x[..], &y, &z].concat(), word);
        for (times, (text, is_accepted)) in split.pumped.iter().enumerate().take(4) {
            let pumped = [x.clone(), vec![y.clone(); times].concat(), z.clone()].concat();
            assert_eq!(read(&source, text), pumped);
            assert!(*is_accepted && language.contains(&pumped));
        }
    }
}

#[test]
fn a_dfa_too_large_to_draw_gets_a_short_suggestion() {
    let found = pump(&document("re: (a|b)*a(a|b){7}"), None);
    assert_eq!((found.length, found.picture), (256, None));
    assert_eq!(found.split.unwrap().pumped[0], ("a".repeat(8), true));
}

#[test]
fn any_word_is_split_at_the_first_repeated_state() {
    let mut random = Rng::with_seed(62);
    for _ in 0..200 {
        let symbols = random::symbols(&mut random);
        let source = random::dfa(&mut random, symbols, 5);
        let (language, paths) = (Language::of(&source), Paths::of(source.automaton().unwrap()));
        let word = random.choice(short_words(&language.symbols)).unwrap();
        let visits: Vec<usize> =
            (0..=word.len()).flat_map(|read| paths.ends(&paths.starts, &word[..read])).collect();
        let repeat = (0..visits.len())
            .find_map(|j| Some((visits[..j].iter().position(|&state| state == visits[j])?, j)));

        let found = pump(&source, Some(&spell(&source, &word)));
        let parts =
            repeat.map(|(i, j)| [&word[..i], &word[i..j], &word[j..]].map(|p| spell(&source, p)));
        assert_eq!(found.split.as_ref().map(|split| split.parts.clone()), parts);
        for (text, is_accepted) in found.split.iter().flat_map(|split| &split.pumped) {
            assert_eq!(*is_accepted, language.contains(&read(&source, text)));
        }
        if let Some((first, _)) = repeat {
            assert_eq!(
                found.picture.unwrap().lit,
                [source.graph().unwrap().states[visits[first]].id]
            );
        }
    }
}

#[test]
fn a_word_that_does_not_pump_is_explained() {
    let source = document("start: p\naccept: r\np -> q: a\nq -> q: a\nq -> r: b\nr -> s: b");
    let said = |word| pump(&source, Some(word)).explanation.to_string();
    assert_eq!(
        said("ab"),
        "No state repeats, so there is no loop to pump. With 2 symbols, the word is too short: \
         only p or more force a repeat."
    );
    assert_eq!(
        said("bbbbb"),
        "No state repeats, so there is no loop to pump. The word is rejected, as p has no move on b."
    );
    assert!(said("aaaa").contains("rejected, as it ends in q, and so is every pumped word"));
    assert!(said("aab").contains("shorter than p, so the lemma did not promise a loop"));
    assert!(pump(&document("re: ab"), None).explanation.to_string().contains("finite"));

    let refusal = try_ask(&source, Question::Pumping(Some("a".repeat(10_001)))).unwrap_err();
    assert_eq!(refusal.to_string(), "A word here has a limit of 10,000 symbols.");
}
