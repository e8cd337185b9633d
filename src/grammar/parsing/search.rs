//! Looks for a derivation by a grammar of any type, forwards from a form and backwards from the
//! word, until the two searches meet or one runs out of forms.
//!
//! Each takes its shortest forms first. There are finitely many of each length, so a derivation
//! that exists is found in the end, in exponential time at worst. For a non-contracting grammar the
//! search always ends.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::invariants::Invariants;
use super::{Derivation, Parse, Rewrite};
use crate::base::{Budget, Input, Result};
use crate::grammar::{Grammar, Item, Rule};

/// Making a form costs a step for each symbol, and this many more.
const STEPS_FOR_A_FORM: usize = 8;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Search {
    grammar: Grammar,
    invariants: Invariants,
    /// Forwards and backwards.
    ways: [Rewriting; 2],
}

/// The rules, read in one direction.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Rewriting {
    rules: Vec<Rule>,
    /// `None` has those that replace nothing.
    by_first: FxHashMap<Option<Item>, Vec<usize>>,
}

/// The form that another was made from, and how. The first has none.
type Origin = Option<(usize, Rewrite)>;

/// The forms that one direction has found.
#[derive(Default)]
struct Front {
    forms: Vec<(Rc<[Item]>, Origin)>,
    numbers: FxHashMap<Rc<[Item]>, usize>,
    /// By length, then by age.
    waiting: BinaryHeap<Reverse<(usize, usize)>>,
    symbols: usize,
    steps: u64,
}

impl Search {
    pub fn new(grammar: &Grammar) -> Self {
        let reversed = |rule: &Rule| Rule { left: rule.right.clone(), right: rule.left.clone() };
        let ways = [grammar.rules().to_vec(), grammar.rules().iter().map(reversed).collect()];
        let (invariants, ways) = (Invariants::new(grammar), ways.map(Rewriting::new));
        Self { grammar: grammar.clone(), invariants, ways }
    }

    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// Also gives the steps that it took.
    pub fn derive(&self, form: &[Item], word: &[Input], budget: &Budget) -> (Parse, u64) {
        if let Some(place) = word.iter().position(|input| input.symbol.is_none()) {
            return (Parse::Stray(place), 0);
        }
        let word: Vec<_> =
            word.iter().filter_map(|input| input.symbol).map(Item::Terminal).collect();
        let mut fronts = [form, &word].map(|first| {
            let mut front = Front::default();
            front.add(first, None);
            front
        });
        let parse = match self.meet(&mut fronts, &word, budget) {
            Ok(Some(middle)) => {
                let mut rewrites: Vec<_> = fronts[0].way_back(&middle).collect();
                rewrites.reverse();
                rewrites.extend(fronts[1].way_back(&middle));
                Parse::Derived(Derivation(rewrites))
            }
            Ok(None) => Parse::Exhausted(fronts[0].forms.len() + fronts[1].forms.len()),
            Err(error) => Parse::Undecided(error),
        };
        (parse, fronts[0].steps + fronts[1].steps)
    }

    /// A form that both fronts have.
    fn meet(
        &self,
        [forward, backward]: &mut [Front; 2],
        word: &[Item],
        budget: &Budget,
    ) -> Result<Option<Vec<Item>>> {
        if forward.numbers.contains_key(word) {
            return Ok(Some(word.to_vec()));
        }
        let mut made = Vec::new();
        loop {
            let is_forward = forward.steps <= backward.steps;
            let (front, other, way) = match is_forward {
                true => (&mut *forward, &*backward, &self.ways[0]),
                false => (&mut *backward, &*forward, &self.ways[1]),
            };
            let Some(Reverse((_, number))) = front.waiting.pop() else { return Ok(None) };
            let form = front.forms[number].0.clone();
            for rewrite in way.candidates(&form) {
                let (rule, (before, rest)) = (&way.rules[rewrite.rule], form.split_at(rewrite.at));
                front.steps += 1;
                budget.check_steps(front.steps + other.steps)?;
                let Some(after) = rest.strip_prefix(&rule.left[..]) else { continue };
                made.clear();
                made.extend(before.iter().chain(&rule.right).chain(after));
                front.steps += (STEPS_FOR_A_FORM + made.len()) as u64;
                if front.numbers.contains_key(&made[..])
                    || is_forward && !self.invariants.allow(&made, word)
                {
                    continue;
                }
                front.add(&made, Some((number, rewrite)));
                if other.numbers.contains_key(&made[..]) {
                    return Ok(Some(made));
                }
                budget.check_count(front.forms.len() + other.forms.len(), "sentential forms")?;
                budget.check_cells(front.symbols + other.symbols)?;
            }
        }
    }
}

impl Rewriting {
    fn new(rules: Vec<Rule>) -> Self {
        let mut by_first = FxHashMap::<_, Vec<_>>::default();
        for (number, rule) in rules.iter().enumerate() {
            by_first.entry(rule.left.first().copied()).or_default().push(number);
        }
        Self { rules, by_first }
    }

    /// The rewrites whose first symbol fits.
    fn candidates(&self, form: &[Item]) -> impl Iterator<Item = Rewrite> {
        let starting = |first: Option<Item>| self.by_first.get(&first).into_iter().flatten();
        (0..=form.len()).flat_map(move |at| {
            let here = form.get(at).into_iter().flat_map(move |&item| starting(Some(item)));
            here.chain(starting(None)).map(move |&rule| Rewrite { rule, at })
        })
    }
}

impl Front {
    fn add(&mut self, form: &[Item], origin: Origin) {
        let (form, number) = (Rc::<[Item]>::from(form), self.forms.len());
        self.symbols += form.len();
        self.waiting.push(Reverse((form.len(), number)));
        self.numbers.insert(form.clone(), number);
        self.forms.push((form, origin));
    }

    /// The rewrites that led to `form`, the last first.
    fn way_back(&self, form: &[Item]) -> impl Iterator<Item = Rewrite> {
        let last = self.forms[self.numbers[form]].1;
        std::iter::successors(last, |&(from, _)| self.forms[from].1).map(|(_, rewrite)| rewrite)
    }
}
