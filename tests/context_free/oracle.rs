//! Random grammars, and their languages by brute force.

use std::collections::BTreeSet;

use deltahat::grammar::{self, Grammar, Item};
use fastrand::Rng;

pub fn grammar(source: &str) -> Grammar {
    grammar::parse(source).unwrap_or_else(|error| panic!("{error}\nin:\n{source}")).grammar
}

/// Over a and b, with ε-rules, unit rules, cycles and useless variables as they fall.
pub fn random_source(rng: &mut Rng) -> String {
    let variables = &['S', 'A', 'B', 'C'][..rng.usize(1..=4)];
    let mut rules = Vec::new();
    for head in variables {
        for _ in 0..rng.usize(1..=3) {
            let length = [0, 1, 1, 2, 2, 2, 3, 4][rng.usize(..8)];
            let item = |_| {
                let choices = if rng.u8(..5) < 2 { variables } else { &['a', 'b'] };
                choices[rng.usize(..choices.len())]
            };
            let right: String = (0..length).map(item).collect();
            rules.push(format!("{head} -> {}", if length == 0 { "ε" } else { &right }));
        }
    }
    rules.join("\n")
}

/// The words of a context-free grammar up to a length. Each terminal is one character.
pub fn words(grammar: &Grammar, longest: usize) -> BTreeSet<String> {
    languages(grammar, longest).swap_remove(grammar.start().index())
}

/// The same for each variable, as the least solution of the grammar's equations.
pub fn languages(grammar: &Grammar, longest: usize) -> Vec<BTreeSet<String>> {
    let mut languages = vec![BTreeSet::<String>::new(); grammar.variables().len()];
    loop {
        let mut has_grown = false;
        for rule in grammar.rules() {
            let mut made = BTreeSet::from([String::new()]);
            for &item in &rule.right {
                let ends = match item {
                    Item::Variable(variable) => &languages[variable.index()],
                    Item::Terminal(symbol) => {
                        &[grammar.terminals().name(symbol).to_string()].into()
                    }
                };
                let pairs = made.iter().flat_map(|start| ends.iter().map(move |end| (start, end)));
                let short = pairs.filter(|(s, e)| s.chars().count() + e.chars().count() <= longest);
                made = short.map(|(start, end)| format!("{start}{end}")).collect();
            }
            let language = &mut languages[rule.head().unwrap().index()];
            made.into_iter().for_each(|word| has_grown |= language.insert(word));
        }
        if !has_grown {
            return languages;
        }
    }
}
