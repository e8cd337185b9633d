//! The table of Cocke, Younger and Kasami: for each part of a word, the variables that derive it.
//! The grammar must be in Chomsky form. Takes O(n³ g) time for n symbols and g rules.

use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::base::{Budget, Input, Observer, Result};
use crate::grammar::{Grammar, Item, Variable};

/// One cell is filled in. Shorter parts come first.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub part: Range<usize>,
    /// One for each variable in the cell, in the order of the variables.
    pub entries: Vec<Entry>,
}

/// The first reason found for a variable to be in a cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Entry {
    pub variable: Variable,
    pub rule: usize,
    /// The place in the word at which A → BC passes from B to C. `None` for A → a.
    pub cut: Option<usize>,
}

pub fn accepts(
    grammar: &Grammar,
    word: &[Input],
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<bool> {
    if word.is_empty() {
        return Ok(grammar.rules().iter().any(|rule| rule.right.is_empty()));
    }
    let mut table = FxHashSet::<(Variable, Range<usize>)>::default();
    let mut steps = 0;
    for length in 1..=word.len() {
        for part in (0..=word.len() - length).map(|start| start..start + length) {
            steps += length as u64 * grammar.rules().len() as u64;
            budget.check_steps(steps)?;
            let entry = |rule: usize| {
                let cut = match grammar.rules()[rule].right[..] {
                    [Item::Terminal(a)] if length == 1 && word[part.start].symbol == Some(a) => {
                        None
                    }
                    [Item::Variable(b), Item::Variable(c)] => {
                        Some((part.start + 1..part.end).find(|&cut| {
                            table.contains(&(b, part.start..cut))
                                && table.contains(&(c, cut..part.end))
                        })?)
                    }
                    _ => return None,
                };
                Some(Entry { variable: grammar.head(rule), rule, cut })
            };
            let mut entries: Vec<Entry> = (0..grammar.rules().len()).filter_map(entry).collect();
            entries.sort_by_key(|entry| entry.variable);
            entries.dedup_by_key(|entry| entry.variable);
            table.extend(entries.iter().map(|entry| (entry.variable, part.clone())));
            observer.observe(|| Step { part, entries });
        }
    }
    Ok(table.contains(&(grammar.start(), 0..word.len())))
}
