//! A context-free grammar for a machine with one stack, by the triple construction.
//!
//! The variable for (p, X, q) derives what the machine can read on its way from p to q, while it
//! pops X for good. The triples that derive anything are found first, in O(size · states²). Rules
//! are then written from the start variable on, so no useless one is ever made. A move that pushes
//! k symbols can give statesᵏ rules, so in a large machine long pushes are split up first.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use super::{Pda, Program};
use crate::base::{Budget, Namer, Observer, Result, Symbol};
use crate::finite::StateId;
use crate::grammar::{Grammar, Name, Rule};

/// Past either of these, long pushes are split up.
const MOST_PUSHED: usize = 12;
const MOST_UNSPLIT_RULES: usize = 2_000;

type Triple = (StateId, Symbol, StateId);

/// Where the next rule of the result came from.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The stack may run empty in this state.
    Start(StateId),
    /// A move of the normal machine, and the state after each symbol that it pushes is popped.
    Move { step: usize, through: Vec<StateId> },
}

pub struct Converted {
    /// The machine that the steps are about.
    pub normal: Pda,
    /// How many triples derive a word.
    pub productive: usize,
    pub grammar: Grammar,
}

pub fn convert(
    pda: &Pda,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Converted> {
    let mut normal = pda.normalized(budget)?;
    let mut found = None;
    if normal.moves.iter().all(|step| step.actions[0].push.len() <= MOST_PUSHED) {
        found = Some(Triples::new(&normal, budget)?).and_then(Triples::if_few);
    }
    let triples = match found {
        Some(triples) => triples,
        None => {
            normal = normal.with_short_pushes();
            let mut triples = Triples::new(&normal, budget)?;
            triples.write_rules(|count| budget.check_states(count).map(|()| true))?;
            triples
        }
    };
    let grammar = triples.grammar(&normal);
    let productive = triples.ends.values().map(BTreeSet::len).sum();
    triples.rules.into_iter().for_each(|(_, step)| observer.observe(|| step));
    Ok(Converted { normal, productive, grammar })
}

struct Triples {
    program: Program,
    /// For p and X, each q such that the triple derives a word.
    ends: FxHashMap<(StateId, Symbol), BTreeSet<StateId>>,
    /// Each with its left side. The start variable is no triple.
    rules: Vec<(Option<Triple>, Step)>,
}

impl Triples {
    /// Follows each move as the symbols that it pushed are popped again, one by one.
    fn new(normal: &Pda, budget: &Budget) -> Result<Self> {
        let program = Program::new(normal);
        let mut ends: FxHashMap<_, BTreeSet<StateId>> = FxHashMap::default();
        let mut waiting: FxHashMap<_, Vec<(usize, usize)>> = FxHashMap::default();
        let mut pending: Vec<_> =
            program.moves.iter().zip(0..).map(|(m, i)| (i, 0, m.to)).collect();
        let mut seen = FxHashSet::default();
        while let Some(item @ (index, popped, state)) = pending.pop() {
            if !seen.insert(item) {
                continue;
            }
            budget.check_moves(seen.len())?;
            let step = &program.moves[index];
            if let Some(&top) = step.actions[0].push.get(popped) {
                waiting.entry((state, top)).or_default().push((index, popped + 1));
                let known = ends.get(&(state, top)).into_iter().flatten();
                pending.extend(known.map(|&end| (index, popped + 1, end)));
                continue;
            }
            let head = (step.from, step.actions[0].pop[0]);
            if ends.entry(head).or_default().insert(state) {
                let resumed = waiting.get(&head).into_iter().flatten();
                pending.extend(resumed.map(|&(index, popped)| (index, popped, state)));
            }
        }
        Ok(Self { program, ends, rules: Vec::new() })
    }

    fn if_few(mut self) -> Option<Self> {
        let is_whole = self.write_rules(|count| Ok(count <= MOST_UNSPLIT_RULES));
        (is_whole == Ok(true)).then_some(self)
    }

    /// Stops, and gives false, once `has_room` refuses a number of rules.
    fn write_rules(&mut self, has_room: impl Fn(usize) -> Result<bool>) -> Result<bool> {
        let (start, Some(bottom)) = (self.program.starts[0], self.program.bottom) else {
            return Ok(true);
        };
        let mut needed: Vec<Triple> =
            self.ends_of(start, bottom).map(|q| (start, bottom, q)).collect();
        let mut rules: Vec<_> = needed.iter().map(|&(.., end)| (None, Step::Start(end))).collect();
        let mut seen: FxHashSet<Triple> = needed.iter().copied().collect();
        let mut next = 0;
        while let Some(&head @ (from, top, end)) = needed.get(next) {
            let pops_top = |&&step: &&usize| self.program.moves[step].actions[0].pop == [top];
            for &step in self.program.moves_from(from).iter().filter(pops_top) {
                let Some(ways) = self.ways(step, end) else { return Ok(false) };
                for through in ways {
                    needed.extend(self.right_side(step, &through).filter(|&new| seen.insert(new)));
                    rules.push((Some(head), Step::Move { step, through }));
                    if !has_room(rules.len())? {
                        return Ok(false);
                    }
                }
            }
            next += 1;
        }
        self.rules = rules;
        Ok(true)
    }

    /// Each list of states in which the symbols that a move pushes can be popped, the last being
    /// `end`. They are built backwards through states that can be reached, so none is a dead end.
    /// Gives none if a long push has too many.
    fn ways(&self, step: usize, end: StateId) -> Option<Vec<Vec<StateId>>> {
        let taken = &self.program.moves[step];
        let push = &taken.actions[0].push;
        let mut layers = vec![BTreeSet::from([taken.to])];
        for (place, &symbol) in push.iter().enumerate() {
            layers.push(
                layers[place].iter().flat_map(|&state| self.ends_of(state, symbol)).collect(),
            );
        }
        let mut ways = Vec::from_iter(layers[push.len()].contains(&end).then(|| vec![end]));
        for (&symbol, layer) in push.iter().zip(&layers).rev() {
            let leads =
                |state, to| self.ends.get(&(state, symbol)).is_some_and(|all| all.contains(to));
            let pairs = layer.iter().flat_map(|&state| ways.iter().map(move |way| (state, way)));
            let longer = pairs.filter(|&(state, way)| leads(state, &way[0]));
            let most = if push.len() > 2 { MOST_UNSPLIT_RULES } else { usize::MAX };
            ways = longer.map(|(state, way)| [&[state], &way[..]].concat()).take(most).collect();
            if ways.len() == most {
                return None;
            }
        }
        Some(ways.iter().map(|way| way[1..].to_vec()).collect())
    }

    fn ends_of(&self, state: StateId, symbol: Symbol) -> impl Iterator<Item = StateId> {
        self.ends.get(&(state, symbol)).into_iter().flatten().copied()
    }

    fn right_side(&self, step: usize, through: &[StateId]) -> impl Iterator<Item = Triple> {
        let taken = &self.program.moves[step];
        let froms = [taken.to].into_iter().chain(through.iter().copied());
        froms.zip(&taken.actions[0].push).zip(through).map(|((p, &symbol), &q)| (p, symbol, q))
    }

    fn grammar(&self, normal: &Pda) -> Grammar {
        let (mut fresh, mut names) = (Namer::default(), FxHashMap::<Triple, SmolStr>::default());
        let mut variable = |triple @ (p, symbol, q): Triple| {
            Name::Variable(SmolStr::clone(names.entry(triple).or_insert_with(|| {
                let symbol = self.program.stack_alphabet.name(symbol);
                // Angle brackets go around the whole name, and do not nest.
                let inner = symbol.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
                let (p, q) = (normal.name(p), normal.name(q));
                fresh.numbered(&format!("{p},{},{q}", inner.unwrap_or(symbol)))
            })))
        };
        let mut rules = Vec::new();
        for (head, step) in &self.rules {
            let left = vec![head.map_or_else(|| Name::Variable("S".into()), &mut variable)];
            let right = match *step {
                Step::Start(end) => Vec::from_iter(
                    self.program.bottom.map(|z| variable((normal.starts[0], z, end))),
                ),
                Step::Move { step, ref through } => {
                    let read = normal.moves[step].read.iter().cloned().map(Name::Terminal);
                    read.chain(self.right_side(step, through).map(&mut variable)).collect()
                }
            };
            rules.push(Rule { left, right });
        }
        Grammar::new("S", &rules)
    }
}
