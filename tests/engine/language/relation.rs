use std::collections::BTreeSet;

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::finite::Nfa;
use deltahat::operations::language::{Isomorphism, Question, Relation, Reply, pair_table};
use fastrand::Rng;

use super::{assert_first, read, sentences};
use crate::oracle::{Language, short_words};
use crate::workings::assert_well_formed;
use crate::{compile, convert, document, random};

fn relation(left: &Document, right: &Document) -> Relation {
    match Question::Relation.answer(&left.body, Some(&right.body), &Budget::NATIVE) {
        Ok(Reply::Relation(relation)) => *relation,
        other => panic!("{other:?}"),
    }
}

fn over(symbols: random::Symbols, mut source: Document) -> Document {
    source.body.declare_alphabet(Some(symbols.iter().copied().collect()));
    source
}

#[test]
fn inclusion_has_the_first_witness_and_the_pair_table_finds_the_same() {
    let mut random = Rng::with_seed(51);
    for _ in 0..120 {
        let symbols = random::symbols(&mut random);
        let sides = [(); 2].map(|()| over(symbols, random::document_over(&mut random, symbols)));
        let languages = sides.each_ref().map(Language::of);
        let extra = relation(&sides[0], &sides[1]).extra.map(Result::unwrap);
        for side in 0..2 {
            let found = extra[side].as_ref().map(|word| read(&sides[0], word));
            assert_first(found, &short_words(&languages[0].symbols), |word| {
                languages[side].contains(word) && !languages[1 - side].contains(word)
            });
        }

        let working = pair_table([&sides[0].body, &sides[1].body], &Budget::NATIVE).unwrap();
        assert_well_formed(&working, "the pair table");
        let in_table = ["first", "second"].map(|who| {
            let mut rows = working.sheets[0].rows.iter();
            let row = rows.find(|row| row.cells[2].text.to_string() == who)?;
            Some(row.cells[1].text.to_string().replace('ε', ""))
        });
        assert_eq!(in_table, extra);
    }
}

#[test]
fn the_pair_table_reads_well_over_different_alphabets() {
    let (left, right) = (document("start: p\naccept: p\np -> p: a"), document("re: (a|b)*"));
    assert_eq!(relation(&left, &right).extra, [Ok(None), Ok(Some("b".into()))]);
    let told = sentences(&pair_table([&left.body, &right.body], &Budget::NATIVE).unwrap());
    assert_eq!(told[1], "On a, (p, 0) moves to (p, 0). This pair has its row already.");
    assert_eq!(
        told[2],
        "On b, (p, 0) moves to (–, 0), where – stands for a missing move. This pair is new. Only \
         the second accepts, so b is in the second language and not in the first."
    );
    assert!(
        told[5].ends_with("first language is a proper subset of the second, which also has b.")
    );

    let large = document("re: (a|b)*a(a|b){8}");
    let refusal = pair_table([&left.body, &large.body], &Budget::NATIVE).unwrap_err();
    assert_eq!(refusal.to_string(), "The table is shown up to a limit of 150 states in a DFA.");
}

fn permutations(count: usize) -> Vec<Vec<usize>> {
    (0..count).fold(vec![Vec::new()], |shorter, next| {
        let grow = |order: &Vec<usize>, at| [&order[..at], &[next], &order[at..]].concat();
        shorter.iter().flat_map(|order| (0..=next).map(move |at| grow(order, at))).collect()
    })
}

/// All that there is to a machine, with its states renumbered.
fn renamed(dfa: &Nfa, numbers: &[usize]) -> impl PartialEq + use<> {
    let moves = dfa.moves().iter().map(|m| (numbers[m.from.index()], m.on, numbers[m.to.index()]));
    let states = dfa.states().map(|state| (numbers[state.index()], dfa.is_accepting(state)));
    let start = numbers[dfa.starts()[0].index()];
    (start, states.collect::<BTreeSet<_>>(), moves.collect::<BTreeSet<_>>())
}

#[test]
fn isomorphism_agrees_with_trying_every_bijection() {
    let mut random = Rng::with_seed(52);
    let mut seen = [0; 2];
    for round in 0..3_000 {
        let symbols: random::Symbols = if round % 2 == 0 { &["a"] } else { &["a", "b"] };
        let sides = [(); 2].map(|()| over(symbols, random::dfa(&mut random, symbols, 3)));
        let [left, right] = sides.each_ref().map(compile);
        if [&left, &right].iter().any(|m| m.nfa.reachable().members().len() < m.names().len()) {
            continue;
        }
        let same = renamed(&right.nfa, &[0, 1, 2]);
        let expected = permutations(left.names().len())
            .into_iter()
            .find(|numbers| renamed(&left.nfa, numbers) == same);
        seen[usize::from(expected.is_some())] += 1;
        match (relation(&sides[0], &sides[1]).isomorphism, expected) {
            (Isomorphism::No(_), None) => {}
            (Isomorphism::Yes { mapping, unreachable: 0, .. }, Some(numbers)) => {
                let pairs = left.names().iter().zip(numbers);
                let pairs = pairs.map(|(name, n)| [name.to_string(), right.names()[n].to_string()]);
                assert_eq!(BTreeSet::from_iter(mapping), pairs.collect());
            }
            other => panic!("{other:?}"),
        }
    }
    assert!(seen.iter().all(|&count| count > 50), "{seen:?}");
}

#[test]
fn minimal_dfas_of_one_language_are_isomorphic() {
    for source in random::documents(53, 60) {
        let found = relation(&convert(&source, "min"), &convert(&source, "nerode")).isomorphism;
        assert!(matches!(found, Isomorphism::Yes { unreachable: 0, .. }), "{found:?}");
    }
}

#[test]
fn a_failure_of_isomorphism_says_why() {
    let cycle = document("start: p\np -> q: a\nq -> p: a");
    let why = |other: &str| match relation(&cycle, &document(other)).isomorphism {
        Isomorphism::No(why) => why.to_string(),
        other => format!("{other:?}"),
    };
    let forced = "The same word leads to q here and s there, so they must match.";
    assert_eq!(why("start: r\nr -> s: a"), format!("{forced} But only q here has a move on a."));
    assert_eq!(
        why("start: r\naccept: s\nr -> s: a\ns -> r: a"),
        format!("{forced} But only s there accepts.")
    );
    assert_eq!(
        why("start: r\nr -> s: a\ns -> s: a"),
        format!(
            "{forced} On a they move to p here and s there, but p here already matches r there."
        )
    );
    assert_eq!(why("start: r\nr -> r: a"), "This one has 2 states, and the other has 1 state.");
    assert_eq!(why("start: r\nr -> s: b\ns -> r: b"), "Their alphabets differ.");
    assert_eq!(why("re: a"), "NotDfas([true, false])");
}
