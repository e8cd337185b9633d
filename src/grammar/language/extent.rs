//! Whether a context-free language is empty, finite or infinite, with witnesses.
//!
//! It is infinite just if some useful variable derives itself with a terminal beside it. Takes
//! O(v g) time for v variables and a grammar of size g.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::LONGEST_WORD;
use crate::base::{Budget, Result, Symbol};
use crate::grammar::parsing::Smallest;
use crate::grammar::{Grammar, Item, Variable};

/// `None` if it is longer than [`LONGEST_WORD`]. A word can be exponentially long.
pub type Witness = Option<Vec<Symbol>>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Extent {
    Empty,
    Finite {
        shortest: Witness,
        longest: Witness,
    },
    Infinite {
        shortest: Witness,
        /// The language has every u vⁱ w xⁱ y, and vx is not empty.
        pumpable: Option<[Vec<Symbol>; 5]>,
    },
}

/// One symbol of a right side.
#[derive(Clone, Copy)]
struct Place {
    rule: usize,
    index: usize,
}

/// A variable in a form, and whether a terminal can be derived beside it.
type State = (Variable, bool);

struct Survey<'g> {
    grammar: &'g Grammar,
    budget: &'g Budget<'g>,
    smallest: Smallest,
    /// Of each variable, those that derive a word.
    rules_of: Vec<Vec<usize>>,
    /// For each variable that derives more than ε, a place that leads to a terminal.
    solid: Vec<Option<Place>>,
    steps: u64,
}

pub fn extent(grammar: &Grammar, budget: &Budget) -> Result<Extent> {
    let start = grammar.start();
    let mut survey = Survey::new(grammar, budget)?;
    if survey.rules_of[start.index()].is_empty() {
        return Ok(Extent::Empty);
    }
    let shortest = survey.shortest(&[Item::Variable(start)]);
    let (reachable, from_start) = survey.explore(start)?;
    for &state @ (variable, _) in &reachable {
        let (_, from_itself) = survey.explore(variable)?;
        if from_itself.contains_key(&(variable, true)) {
            let [u, y] = survey.context(&from_start, state);
            let [v, x] = survey.solidified(survey.context(&from_itself, (variable, true)));
            let words = [u, v, vec![Item::Variable(variable)], x, y].map(|f| survey.shortest(&f));
            let is_short = words.iter().all(Option::is_some);
            let pumpable = is_short.then(|| words.map(Option::unwrap_or_default));
            return Ok(Extent::Infinite { shortest, pumpable });
        }
    }
    Ok(Extent::Finite { shortest, longest: survey.longest(&reachable)? })
}

type Paths = FxHashMap<State, Option<(State, Place)>>;

impl<'g> Survey<'g> {
    fn new(grammar: &'g Grammar, budget: &'g Budget<'g>) -> Result<Self> {
        let (smallest, count) = (Smallest::new(grammar), grammar.variables().len());
        let live = |&rule: &usize| smallest.total(&grammar.rules()[rule].right).is_some();
        let live: Vec<usize> = (0..grammar.rules().len()).filter(live).collect();
        let mut rules_of = vec![Vec::new(); count];
        live.iter().for_each(|&rule| rules_of[grammar.head(rule).index()].push(rule));
        let mut survey =
            Self { grammar, budget, smallest, rules_of, solid: vec![None; count], steps: 0 };
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            // Variables are mostly defined after their use.
            for &rule in live.iter().rev() {
                let head = grammar.head(rule).index();
                let index = survey.visit(rule)?.iter().position(|&item| survey.is_solid(item));
                if let (None, Some(index)) = (survey.solid[head], index) {
                    (survey.solid[head], has_grown) = (Some(Place { rule, index }), true);
                }
            }
        }
        Ok(survey)
    }

    /// The right side of a rule, which is charged to the budget.
    fn visit(&mut self, rule: usize) -> Result<&'g [Item]> {
        let right = &self.grammar.rules()[rule].right;
        self.steps += 1 + right.len() as u64;
        self.budget.check_steps(self.steps).map(|()| &right[..])
    }

    fn is_solid(&self, item: Item) -> bool {
        item.variable().is_none_or(|variable| self.solid[variable.index()].is_some())
    }

    /// All that `root` derives, breadth first.
    fn explore(&mut self, root: Variable) -> Result<(Vec<State>, Paths)> {
        let (mut order, mut paths) = (vec![(root, false)], Paths::default());
        paths.insert(order[0], None);
        let mut done = 0;
        while let Some(&from @ (head, has_grown)) = order.get(done) {
            done += 1;
            for rule in self.rules_of[head.index()].clone() {
                let right = self.visit(rule)?;
                let solids = right.iter().filter(|&&item| self.is_solid(item)).count();
                for (index, &item) in right.iter().enumerate() {
                    let Some(variable) = item.variable() else { continue };
                    let state = (variable, has_grown || solids > usize::from(self.is_solid(item)));
                    if let Entry::Vacant(entry) = paths.entry(state) {
                        entry.insert(Some((from, Place { rule, index })));
                        order.push(state);
                    }
                }
            }
        }
        Ok((order, paths))
    }

    /// What stands to the left and to the right at the end of a path.
    fn context(&self, paths: &Paths, end: State) -> [Vec<Item>; 2] {
        let (mut left, mut right) = (Vec::new(), Vec::new());
        for (_, place) in std::iter::successors(paths[&end], |(from, _)| paths[from]) {
            let items = &self.grammar.rules()[place.rule].right;
            left.extend(items[..place.index].iter().rev());
            right.extend(&items[place.index + 1..]);
        }
        left.reverse();
        [left, right]
    }

    /// Derives a context further, until its shortest words are not both ε.
    fn solidified(&self, mut sides: [Vec<Item>; 2]) -> [Vec<Item>; 2] {
        let is_empty = |side: &Vec<Item>| self.smallest.total(side) == Some(0);
        let solid = |side: &Vec<Item>| side.iter().copied().find(|&item| self.is_solid(item));
        let side = usize::from(solid(&sides[0]).is_none());
        let mut item = solid(&sides[side]);
        while sides.iter().all(is_empty)
            && let Some(place) = item.and_then(|item| self.solid[item.variable()?.index()])
        {
            // The other items derive ε, so they are dropped.
            sides[side].clone_from(&self.grammar.rules()[place.rule].right);
            item = Some(sides[side][place.index]);
        }
        sides
    }

    fn shortest(&self, form: &[Item]) -> Witness {
        self.spell(form, |variable| self.smallest.choice(variable))
    }

    /// By Bellman and Ford's rounds, which end since no cycle adds a terminal.
    fn longest(&mut self, reachable: &[State]) -> Result<Witness> {
        let rules = reachable.iter().rev().flat_map(|(head, _)| &self.rules_of[head.index()]);
        let rules: Vec<usize> = rules.copied().collect();
        let mut best: Vec<Option<(usize, usize)>> = vec![None; self.rules_of.len()];
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for &rule in &rules {
                let length = self.visit(rule)?.iter().try_fold(0_usize, |sum, item| {
                    let length = item.variable().map_or(Some(1), |v| Some(best[v.index()]?.0));
                    Some(sum.saturating_add(length?))
                });
                let known = &mut best[self.grammar.head(rule).index()];
                if length > known.map(|(length, _)| length) {
                    (*known, has_grown) = (length.map(|length| (length, rule)), true);
                }
            }
        }
        Ok(self.spell(&[Item::Variable(self.grammar.start())], |variable| best[variable.index()]))
    }

    /// `choice` gives a variable's rule, after the length of the word that it leads to.
    fn spell(&self, form: &[Item], choice: impl Fn(Variable) -> Option<(usize, usize)>) -> Witness {
        let (mut word, mut open) = (Vec::new(), Vec::from_iter(form.iter().rev()));
        while let Some(&item) = open.pop() {
            match item {
                Item::Terminal(_) if word.len() == LONGEST_WORD => return None,
                Item::Terminal(symbol) => word.push(symbol),
                Item::Variable(variable) => match choice(variable)? {
                    (0, _) => {}
                    (..=LONGEST_WORD, rule) => {
                        open.extend(self.grammar.rules()[rule].right.iter().rev());
                    }
                    _ => return None,
                },
            }
        }
        Some(word)
    }
}
