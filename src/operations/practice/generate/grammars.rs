//! Context-free grammars over {a, b}.

use super::{Dice, Generated, alone};
use crate::base::{Budget, Silent};
use crate::document::Typed;
use crate::grammar::parsing::cyk;
use crate::grammar::transform::{Draft, generating, nullable, reachable, useless};
use crate::grammar::{Grammar, Name, Rule};
use crate::operations::practice::Level;
use crate::operations::study::Request;

const VARIABLES: [&str; 7] = ["S", "A", "B", "C", "D", "E", "F"];

fn variable(dice: &mut Dice, count: usize) -> Name {
    Name::Variable(dice.pick(&VARIABLES[..count]).into())
}

fn terminal(dice: &mut Dice) -> Name {
    Name::Terminal(dice.word(1).into())
}

/// Each variable has two different rules, and can be reached.
fn grammar(dice: &mut Dice, count: usize, right: impl Fn(&mut Dice) -> Vec<Name>) -> Grammar {
    dice.until(|dice| {
        let mut rules = Vec::new();
        for &head in &VARIABLES[..count] {
            let left = vec![Name::Variable(head.into())];
            let rights = dice.until(|dice| {
                let rights = [right(dice), right(dice)];
                (rights[0] != rights[1] && !rights.contains(&left)).then_some(rights)
            });
            rules.extend(rights.map(|right| Rule { left: left.clone(), right }));
        }
        let grammar = Grammar::new(VARIABLES[0], &rules);
        (reachable(&grammar).findings().len() + 1 == count).then_some(grammar)
    })
}

fn form(dice: &mut Dice, count: usize, lengths: &[usize]) -> Vec<Name> {
    let length = dice.pick(lengths);
    (0..length)
        .map(|_| if dice.one_in(3) { terminal(dice) } else { variable(dice, count) })
        .collect()
}

/// Some variables are not nullable, and the others take several rounds to find.
pub fn with_nullable(dice: &mut Dice, level: Level) -> Generated {
    let (count, rounds) = level.pick([(4, 2), (5, 3), (7, 4)]);
    dice.until(|dice| {
        let grammar = grammar(dice, count, |dice| form(dice, count, &[0, 1, 2, 2, 2, 3]));
        let set = nullable(&grammar);
        let is_fit = set.findings().len() < count && set.findings().last()?.round >= rounds;
        is_fit.then(|| alone(Typed::from(&grammar)))
    })
}

/// Some variable derives no word, and removing it puts another out of reach.
pub fn with_useless(dice: &mut Dice, level: Level) -> Generated {
    let (count, useful) = level.pick([(4, 2), (5, 3), (7, 4)]);
    dice.until(|dice| {
        let grammar = grammar(dice, count, |dice| form(dice, count, &[1, 2, 2, 3]));
        let mut draft = Draft::new(&grammar, &Budget::INSTANT, Silent).ok()?;
        useless::remove(&mut draft).ok()?;
        let (left, with_words) = (draft.grammar().variables().len(), generating(&grammar));
        let is_fit = left >= useful && (left + 1..count).contains(&with_words.findings().len());
        is_fit.then(|| alone(Typed::from(&grammar)))
    })
}

/// Most cells of the word's table have something in them, whether or not it is accepted.
pub fn chomsky(dice: &mut Dice, level: Level) -> Generated {
    let (count, length) = level.pick([(3, 3), (4, 4), (4, 6)]);
    let is_accepted = !dice.one_in(3);
    dice.until(|dice| {
        let grammar = grammar(dice, count, |dice| match dice.one_in(3) {
            true => vec![terminal(dice)],
            false => vec![variable(dice, count), variable(dice, count)],
        });
        let (word, mut cells) = (dice.word(length), Vec::new());
        let verdict =
            cyk::accepts(&grammar, &grammar.read_word(&word), &Budget::INSTANT, &mut cells);
        let is_fit = verdict == Ok(is_accepted)
            && word.contains("ab")
            && grammar.terminals().len() == 2
            && generating(&grammar).findings().len() == count
            && 3 * cells.iter().filter(|cell| cell.entries.is_empty()).count() < cells.len();
        is_fit.then(|| (alone(Typed::from(&grammar)).0, Request::with(word)))
    })
}
