//! The words of a context-free grammar, length by length and in the alphabet's order, with trees.
//!
//! Right sides are cut into pairs, and the words of each part are joined from the words of its two
//! halves. A part is taken only as far as the length in hand leaves room for, after the least that
//! must stand around it. Keeping k words of each length takes O(g n³ k log(g n k)) time up to length
//! n, for a grammar of size g. Keeping all takes exponential time.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap, VecDeque};
use std::rc::Rc;

use crate::base::{Budget, Result, Symbol};
use crate::grammar::parsing::{ParseTree, Smallest};
use crate::grammar::{Grammar, Item};

#[derive(Clone, Copy)]
pub(super) enum Keep {
    /// So many of the first words of each length, with one tree each.
    First(usize),
    /// Every word, with a second tree if it has one.
    TwoTrees,
}

pub(super) struct Enumeration<'g> {
    grammar: &'g Grammar,
    keep: Keep,
    /// The variables, the terminals, ε, and then the starts of right sides.
    parts: Vec<Part>,
    joins: Vec<Join>,
    /// The parts that can occur, by the fewest terminals that stand around them.
    by_context: BTreeMap<usize, Vec<usize>>,
    trees: Vec<Tree>,
    /// The length of the words that come next.
    pub length: usize,
    steps: u64,
}

#[derive(Clone, Default)]
struct Part {
    shortest: usize,
    context: Option<usize>,
    made_by: Vec<usize>,
    used_by: Vec<usize>,
    /// By length, in the order of their words.
    trees: BTreeMap<usize, Vec<usize>>,
}

#[derive(Clone, Copy)]
struct Join {
    whole: usize,
    halves: [usize; 2],
    /// If the whole is a variable.
    rule: Option<usize>,
}

struct Tree {
    word: Rc<[Symbol]>,
    /// A join, and a tree of each half.
    from: Option<(usize, [usize; 2])>,
}

impl<'g> Enumeration<'g> {
    /// `None` for the empty language.
    pub fn new(grammar: &'g Grammar, keep: Keep) -> Option<Self> {
        let smallest = Smallest::new(grammar);
        let length = smallest.length(Item::Variable(grammar.start()))?;
        let (parts, joins, by_context, trees, steps) = Default::default();
        let mut all = Self { grammar, keep, parts, joins, by_context, trees, length, steps };
        all.cut_rules(&smallest);
        all.measure_contexts();
        Some(all)
    }

    /// The trees of the next length, in the order of their words.
    pub fn advance(&mut self, budget: &Budget) -> Result<Vec<usize>> {
        let groups = std::mem::take(&mut self.by_context);
        for (&context, group) in groups.range(..=self.length).rev() {
            self.fill(group, self.length - context, budget)?;
        }
        self.by_context = groups;
        self.length += 1;
        Ok(self.trees_of(self.grammar.start().index(), self.length - 1).to_vec())
    }

    pub fn word(&self, tree: usize) -> &[Symbol] {
        &self.trees[tree].word
    }

    pub fn parse_tree(&self, tree: usize, budget: &Budget) -> Result<ParseTree> {
        let (mut rules, mut open) = (Vec::new(), vec![tree]);
        while let Some(tree) = open.pop() {
            if let Some((join, [left, right])) = self.trees[tree].from {
                rules.extend(self.joins[join].rule);
                budget.check_count(rules.len(), "nodes in a parse tree")?;
                open.extend([right, left]);
            }
        }
        Ok(ParseTree::from_leftmost(self.grammar, rules))
    }

    fn cut_rules(&mut self, smallest: &Smallest) {
        let grammar = self.grammar;
        for variable in grammar.variable_ids() {
            self.add_part(smallest.length(Item::Variable(variable)).unwrap_or_default());
        }
        for word in grammar.terminals().symbols().map(|symbol| vec![symbol]).chain([vec![]]) {
            let part = self.add_part(word.len());
            self.store(part, Tree { word: word.into(), from: None });
        }
        let empty = self.parts.len() - 1;
        let part_of = |item: &Item| match item {
            Item::Variable(variable) => variable.index(),
            Item::Terminal(symbol) => grammar.variables().len() + symbol.index(),
        };
        for (rule, written) in grammar.rules().iter().enumerate() {
            if smallest.total(&written.right).is_none() {
                continue;
            }
            let mut rest = written.right.iter().map(part_of);
            let last = rest.next_back().unwrap_or(empty);
            let first = rest.next().unwrap_or(empty);
            let before = rest.fold(first, |before, next| {
                let shortest =
                    self.parts[before].shortest.saturating_add(self.parts[next].shortest);
                let whole = self.add_part(shortest);
                self.add_join(Join { whole, halves: [before, next], rule: None });
                whole
            });
            let whole = grammar.head(rule).index();
            self.add_join(Join { whole, halves: [before, last], rule: Some(rule) });
        }
    }

    fn add_part(&mut self, shortest: usize) -> usize {
        self.parts.push(Part { shortest, ..Part::default() });
        self.parts.len() - 1
    }

    fn add_join(&mut self, join: Join) {
        let [left, right] = join.halves;
        self.parts[join.whole].made_by.push(self.joins.len());
        self.parts[left].used_by.push(self.joins.len());
        self.parts[right].used_by.extend((left != right).then_some(self.joins.len()));
        self.joins.push(join);
    }

    /// By Dijkstra's algorithm.
    fn measure_contexts(&mut self) {
        let mut waiting = BinaryHeap::from([Reverse((0_usize, self.grammar.start().index()))]);
        while let Some(Reverse((context, part))) = waiting.pop() {
            if self.parts[part].context.is_some() {
                continue;
            }
            self.parts[part].context = Some(context);
            self.by_context.entry(context).or_default().push(part);
            for [left, right] in self.parts[part].made_by.iter().map(|&j| self.joins[j].halves) {
                for (half, other) in [(left, right), (right, left)] {
                    waiting
                        .push(Reverse((context.saturating_add(self.parts[other].shortest), half)));
                }
            }
        }
    }

    fn trees_of(&self, part: usize, length: usize) -> &[usize] {
        self.parts[part].trees.get(&length).map_or(&[], Vec::as_slice)
    }

    /// Finds the trees of one length, for the parts that have one context.
    fn fill(&mut self, group: &[usize], length: usize, budget: &Budget) -> Result<()> {
        let most = if let Keep::First(count) = self.keep { count } else { usize::MAX };
        let mut found = Vec::new();
        for &join in group.iter().flat_map(|&part| &self.parts[part].made_by) {
            let [left, right] = self.joins[join].halves;
            self.steps += 1;
            for (&taken, lefts) in self.parts[left].trees.range(..=length) {
                self.steps += 1;
                let Some(rights) = self.parts[right].trees.get(&(length - taken)) else { continue };
                let pairs = lefts.iter().flat_map(|&l| rights.iter().map(move |&r| [l, r]));
                for halves in pairs.take(most) {
                    let word = halves.map(|half| &*self.trees[half].word).concat().into();
                    found.push((word, join, halves));
                    self.steps += length as u64;
                    let count = self.trees.len() + found.len();
                    budget.check_count(count, "parts of words")?;
                    budget.check_cells(count.saturating_mul(length))?;
                }
            }
        }
        budget.check_steps(self.steps)?;
        found.sort();
        found.into_iter().for_each(|(word, join, halves)| self.spread(&word, join, halves));
        Ok(())
    }

    /// Keeps a tree, and those of its context that are made from it and trees of ε. Each pair is
    /// joined just once, so the trees that are kept all differ.
    fn spread(&mut self, word: &Rc<[Symbol]>, join: usize, halves: [usize; 2]) {
        let context = self.parts[self.joins[join].whole].context;
        let mut waiting = VecDeque::from([(join, halves)]);
        while let Some(from) = waiting.pop_front() {
            let part = self.joins[from.0].whole;
            if self.parts[part].context != context || !self.has_room(part, word) {
                continue;
            }
            let tree = self.store(part, Tree { word: word.clone(), from: Some(from) });
            for &join in &self.parts[part].used_by {
                let [left, right] = self.joins[join].halves;
                let after = self.trees_of(right, 0).iter().filter(|_| left == part);
                waiting.extend(after.map(|&empty| (join, [tree, empty])));
                let before = self.trees_of(left, 0).iter().filter(|&&e| right == part && e != tree);
                waiting.extend(before.map(|&empty| (join, [empty, tree])));
            }
        }
    }

    /// Words arrive in order, so any trees of this one are the last.
    fn has_room(&self, part: usize, word: &[Symbol]) -> bool {
        let known = self.trees_of(part, word.len());
        let copies = known.iter().rev().take_while(|&&tree| self.word(tree) == word).count();
        match self.keep {
            Keep::First(count) => copies == 0 && known.len() < count,
            Keep::TwoTrees => copies < 2,
        }
    }

    fn store(&mut self, part: usize, tree: Tree) -> usize {
        self.parts[part].trees.entry(tree.word.len()).or_default().push(self.trees.len());
        self.trees.push(tree);
        self.trees.len() - 1
    }
}
