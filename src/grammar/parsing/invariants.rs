//! What no rule of a grammar can take away from a form. A form that has more of it than a word
//! does not derive that word, so a search can drop it.
//!
//! The invariants are guessed greedily and then checked against every rule, so a poor guess costs
//! only speed. For a non-contracting grammar, one of them is always the length.

use rustc_hash::FxHashMap;

use crate::base::Symbol;
use crate::grammar::{Grammar, Item, Rule};

/// In a larger alphabet, terminals are counted only all together.
const MOST_COUNTED_APART: usize = 16;
/// Passes over the rules, before a guess is given up.
const MOST_PASSES: usize = 40;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Invariants {
    tallies: Vec<Tally>,
    /// For each variable, the terminal that it stands for, if any. Read so, each left side is a
    /// subsequence of its right side.
    meanings: Option<Vec<Option<Symbol>>>,
}

/// A set of symbols whose number no rule lowers.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Tally {
    /// `None` for all the terminals.
    terminal: Option<Symbol>,
    variables: Vec<bool>,
}

impl Invariants {
    pub fn new(grammar: &Grammar) -> Self {
        let apart = grammar.terminals().symbols();
        let apart = apart.filter(|_| grammar.terminals().len() <= MOST_COUNTED_APART);
        let terminals = std::iter::once(None).chain(apart.map(Some));
        let tallies: Vec<_> = terminals.filter_map(|one| Tally::guess(grammar, one)).collect();

        let meaning = |variable: usize| {
            let counting = tallies.iter().filter(|tally| tally.variables[variable]);
            let mut terminals = counting.filter_map(|tally| tally.terminal);
            terminals.next().filter(|_| terminals.next().is_none())
        };
        let count = grammar.variables().len();
        let guesses = [(0..count).map(meaning).collect(), vec![None; count]];
        let holds = |meanings: &Vec<_>| {
            grammar.rules().iter().all(|rule| is_within(meanings, &rule.left, &rule.right))
        };
        Self { meanings: guesses.into_iter().find(holds), tallies }
    }

    /// False only if `form` does not derive `word`.
    pub fn allow(&self, form: &[Item], word: &[Item]) -> bool {
        self.tallies.iter().all(|tally| tally.count(form) <= tally.count(word))
            && self.meanings.iter().all(|meanings| is_within(meanings, form, word))
    }
}

fn is_within(meanings: &[Option<Symbol>], part: &[Item], whole: &[Item]) -> bool {
    let meaning = |item: &Item| match *item {
        Item::Variable(variable) => meanings[variable.index()],
        Item::Terminal(symbol) => Some(symbol),
    };
    let mut rest = whole.iter().filter_map(meaning);
    part.iter().filter_map(meaning).all(|wanted| rest.any(|symbol| symbol == wanted))
}

impl Tally {
    /// Starts with all the variables, and drops those that a lowering rule uses up.
    fn guess(grammar: &Grammar, terminal: Option<Symbol>) -> Option<Self> {
        let mut tally = Self { terminal, variables: vec![true; grammar.variables().len()] };
        for _ in 0..MOST_PASSES {
            let lowers = |rule: &&Rule| tally.count(&rule.left) > tally.count(&rule.right);
            let suspects = grammar.rules().iter().filter(lowers).map(|rule| tally.used_up(rule));
            let suspects: Vec<_> = suspects.collect();
            // Dropping the surest first may acquit the others.
            let Some(fewest) = suspects.iter().map(Vec::len).min() else { return Some(tally) };
            if fewest == 0 {
                return None;
            }
            for &variable in suspects.iter().filter(|some| some.len() == fewest).flatten() {
                tally.variables[variable] = false;
            }
        }
        None
    }

    /// The counted variables that are more often on the left than on the right.
    fn used_up(&self, rule: &Rule) -> Vec<usize> {
        let mut balance = FxHashMap::<usize, isize>::default();
        for (side, change) in [(&rule.left, 1), (&rule.right, -1)] {
            for variable in side.iter().filter_map(|item| item.variable()) {
                *balance.entry(variable.index()).or_default() += change;
            }
        }
        balance.retain(|&variable, lost| self.variables[variable] && *lost > 0);
        balance.into_keys().collect()
    }

    fn count(&self, items: &[Item]) -> usize {
        let counts = |item: &&Item| match **item {
            Item::Variable(variable) => self.variables[variable.index()],
            Item::Terminal(symbol) => self.terminal.is_none_or(|terminal| terminal == symbol),
        };
        items.iter().filter(counts).count()
    }
}
