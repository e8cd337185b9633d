//! The split that a parse tree gives, against the words of the grammar.

use deltahat::base::Budget;
use deltahat::grammar::parsing::{Parse, Parser};
use deltahat::grammar::pumping::{Repeat, pumping_length};
use deltahat::operations::study::{self, Request};
use fastrand::Rng;

use crate::oracle;
use crate::support::{document, show};

const LONGEST: usize = 7;

fn told(source: &str, word: &str) -> String {
    show(&document(&format!("cfg:{source}")), "pumping", &Request::with(word)).to_string()
}

#[test]
fn every_split_meets_the_lemma() {
    let (mut rng, mut splits) = (Rng::with_seed(1), 0);
    for _ in 0..150 {
        let grammar = oracle::grammar(&oracle::random_source(&mut rng));
        let (parser, words) = (Parser::new(&grammar), oracle::words(&grammar, LONGEST));
        let (base, exponent) = pumping_length(&grammar);
        let p = base.pow(exponent as u32);
        for word in words.iter().take(20) {
            let parse = parser.parse(&grammar.read_word(word), &Budget::NATIVE);
            let Parse::Tree(tree) = parse else { panic!("{word} in {grammar}") };
            let Some(repeat) = Repeat::find(&tree) else {
                assert!(word.len() < p, "{word} in {grammar}");
                continue;
            };
            let [u, v, w, x, y] = repeat.parts(1).map(|part| &word[part]);
            assert!(v.len() + x.len() > 0 && v.len() + w.len() + x.len() <= p);
            for i in 0..4 {
                let pumped = [u, &v.repeat(i), w, &x.repeat(i), y].concat();
                let leaves = repeat.pump(&grammar, &tree, i).tree.word();
                assert_eq!(grammar.terminals().spell(&leaves), pumped);
                assert!(pumped.len() > LONGEST || words.contains(&pumped), "{pumped} in {grammar}");
            }
            splits += 1;
        }
    }
    assert!(splits > 200, "{splits}");
}

#[test]
fn every_grammar_is_pumped_or_called_finite() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..60 {
        let source = oracle::random_source(&mut rng);
        let text = told(&source, "");
        assert!(text.contains("is finite") != text.contains("again and again"), "{source}");
    }
}

#[test]
fn the_five_parts_are_named() {
    let text = told("S -> cTd; T -> aTbb | e", "caebbd");
    for part in
        ["u = c ", "v = a ", "w = e.", "x = bb ", "y = d ", "uwy = ced", "= caaebbbbd", "p = 64"]
    {
        assert!(text.contains(part), "{part} in {text}");
    }
}

#[test]
fn a_word_that_cannot_be_pumped_is_explained() {
    assert!(
        told("S -> aSb | c", "c").contains("a longer word is taken. This is a parse tree of acb")
    );
    assert!(told("S -> AA; A -> a | b", "ab").contains("The language is finite"));
    // The short words have flat trees too.
    assert!(told("S -> a | aa | aaa | T; T -> aT | a", "a").contains("again and again"));

    let grammar = document("cfg:S -> aSb | ε");
    let refusal = |word: &str| {
        let study = study::find("pumping", &grammar.body).unwrap();
        study.run(&grammar, &Request::with(word), &Budget::NATIVE).unwrap_err().to_string()
    };
    assert!(refusal("ba").contains("not in the language"));
    assert!(refusal(&["a", "b"].map(|it| it.repeat(700)).concat()).contains("limit"));
}
