//! Grammars as documents: their conversions, and the working behind them.

use deltahat::base::Budget;
use deltahat::document::Document;
use deltahat::formats::text;
use deltahat::operations::{self, Options, bounded};

use crate::workings::{assert_steps_change_nothing, assert_well_formed};
use crate::{convert_with, document, random};

fn grammars(seed: u64) -> impl Iterator<Item = (Document, Document)> {
    let targets = ["grammar", "left-grammar"].into_iter().cycle();
    random::documents(seed, 60).zip(targets).map(|(source, target)| {
        let context = text::write(&source);
        let outcome = convert_with(&source, target, &Options { steps: true, ..Options::default() });
        outcome.working.inspect(|working| assert_well_formed(working, &context));
        (source, outcome.result)
    })
}

#[test]
fn a_printed_grammar_reads_back_with_the_language_it_came_from() {
    for (source, grammar) in grammars(1) {
        let written = text::write(&grammar);
        assert_eq!(text::read(&written).unwrap().document, grammar);
        let [one, other] = [&source, &grammar].map(|d| d.body.compile(&Budget::NATIVE).unwrap());
        let difference = deltahat::finite::equivalence::distinguishing_word(
            &one.nfa,
            &other.nfa,
            &Budget::NATIVE,
        );
        assert_eq!(difference, Ok(None), "{written}");
    }
}

#[test]
fn the_last_picture_of_the_steps_is_the_nfa() {
    let typed =
        ["S -> abS | a | b | A; A -> ε", "S -> Sab | a | Ab; A -> ε | b", "S -> Sa", "S -> ∅"];
    let typed = typed.map(|rules| document(&format!("cfg: {rules}")));
    assert_steps_change_nothing("nfa", grammars(2).map(|(_, grammar)| grammar).chain(typed));
}

#[test]
fn every_operation_on_languages_takes_a_regular_grammar() {
    let [grammar, expression] = ["cfg: S -> aS | b", "re: a*b"].map(document);
    let takes = |body| operations::all().filter(move |op| (op.takes)(body));
    for operation in takes(&grammar.body).filter(|op| op.parameter.is_none()) {
        let options = Options { steps: true, ..Options::default() };
        // What rewrites only grammars must keep the language.
        let [one, other] = [&grammar, &expression].map(|source| {
            match operations::find(operation.target, &source.body) {
                Ok(_) => convert_with(source, operation.target, &options).result,
                Err(_) => source.clone(),
            }
        });
        let compared = bounded::compare_up_to([&one.body, &other.body], 6, &Budget::NATIVE);
        assert_eq!(compared.map(|it| it.difference), Ok(None), "{}", operation.target);
    }
}
