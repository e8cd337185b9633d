//! Satisfiability by conflict-driven clause learning. Exponential at worst.
//!
//! Two watched literals to a clause, learning at the first unique implication point, activity-based
//! decisions with saved phases, Luby restarts, and forgetting of clauses that span many levels.

mod order;
mod trail;

use std::mem;

use self::order::Order;
use self::trail::Trail;
use super::clauses::{is_tautology, variable_bound};
use super::{Assignment, Clause, Literal, Meter, Variable};
use crate::base::Result;

const CONFLICTS_PER_RESTART: usize = 100;

/// A model, or `None` if there is none.
pub fn solve(clauses: &[Clause], meter: &mut Meter) -> Result<Option<Assignment>> {
    let mut solver = Solver::new(variable_bound(clauses));
    if !clauses.iter().all(|clause| solver.take(clause)) {
        return Ok(None);
    }
    solver.search(meter)
}

struct Solver {
    /// The first two literals of each are watched, and one that it forces comes first.
    clauses: Vec<Clause>,
    /// For each learnt clause that may be forgotten: how many levels it spanned, and its index.
    learnt: Vec<(usize, usize)>,
    /// By literal: the clauses to visit when it becomes false.
    watches: Vec<Vec<Watch>>,
    trail: Trail,
    /// How much of the trail has been propagated.
    propagated: usize,
    order: Order,
    phases: Vec<bool>,
    /// By variable. All false between conflicts.
    seen: Vec<bool>,
}

#[derive(Clone, Copy)]
struct Watch {
    clause: u32,
    /// Another literal of the clause. While it is true, the clause need not be fetched.
    blocker: Literal,
}

impl Solver {
    fn new(variables: usize) -> Self {
        Self {
            clauses: Vec::new(),
            learnt: Vec::new(),
            watches: vec![Vec::new(); 2 * variables],
            trail: Trail::new(variables),
            propagated: 0,
            order: Order::new(variables),
            phases: vec![false; variables],
            seen: vec![false; variables],
        }
    }

    /// Adds a given clause. False if that is a contradiction already.
    fn take(&mut self, given: &[Literal]) -> bool {
        let mut clause = given.to_vec();
        clause.sort_unstable();
        clause.dedup();
        match clause[..] {
            [] => return false,
            [unit] if self.trail.is_free(unit.variable()) => self.trail.assign(unit, None),
            [unit] => return self.trail.holds(unit),
            _ if is_tautology(&clause) => {}
            _ => _ = self.watch(clause),
        }
        true
    }

    fn watch(&mut self, literals: Clause) -> usize {
        let clause = self.clauses.len() as u32;
        self.watches[literals[0].index()].push(Watch { clause, blocker: literals[1] });
        self.watches[literals[1].index()].push(Watch { clause, blocker: literals[0] });
        self.clauses.push(literals);
        clause as usize
    }

    fn search(mut self, meter: &mut Meter) -> Result<Option<Assignment>> {
        let (mut restarts, mut conflicts, mut most_learnt) = (1, 0, 2_000);
        loop {
            if let Some(conflict) = self.propagate(meter)? {
                if self.trail.level() == 0 {
                    return Ok(None);
                }
                let clause = self.analyse(conflict);
                meter.spend(clause.len())?;
                self.learn(clause);
                conflicts += 1;
            } else if conflicts >= CONFLICTS_PER_RESTART * luby(restarts) {
                (restarts, conflicts) = (restarts + 1, 0);
                self.backjump(0);
                if self.learnt.len() > most_learnt {
                    self.forget();
                    most_learnt += 300;
                }
            } else if let Some(variable) = self.next_free() {
                self.trail.decide(Literal::new(variable, self.phases[variable.index()]));
            } else {
                let value = |index| self.trail.holds(Literal::new(Variable::new(index), true));
                return Ok(Some(Assignment((0..self.phases.len()).map(value).collect())));
            }
        }
    }

    fn next_free(&mut self) -> Option<Variable> {
        std::iter::from_fn(|| self.order.pop()).find(|&variable| self.trail.is_free(variable))
    }

    /// Assigns all that is forced. Gives a clause that has become false, if one has.
    fn propagate(&mut self, meter: &mut Meter) -> Result<Option<usize>> {
        let mut conflict = None;
        while let (None, Some(&literal)) = (conflict, self.trail.literals.get(self.propagated)) {
            self.propagated += 1;
            let falsified = !literal;
            let mut watches = mem::take(&mut self.watches[falsified.index()]);
            let mut steps = 1 + watches.len();
            watches.retain_mut(|watch| {
                if conflict.is_some() || self.trail.holds(watch.blocker) {
                    return true;
                }
                let clause = &mut self.clauses[watch.clause as usize];
                if clause[0] == falsified {
                    clause.swap(0, 1);
                }
                watch.blocker = clause[0];
                if self.trail.holds(clause[0]) {
                    return true;
                }
                let open = (2..clause.len()).find(|&at| !self.trail.holds(!clause[at]));
                steps += open.unwrap_or(clause.len()) / 8;
                match open {
                    Some(at) => {
                        clause.swap(1, at);
                        self.watches[clause[1].index()].push(*watch);
                    }
                    None if self.trail.holds(!clause[0]) => conflict = Some(watch.clause as usize),
                    None => self.trail.assign(clause[0], Some(watch.clause as usize)),
                }
                open.is_none()
            });
            self.watches[falsified.index()] = watches;
            meter.spend(steps)?;
        }
        Ok(conflict)
    }

    /// Resolves the conflict with reasons until one literal of this level is left. That comes first.
    fn analyse(&mut self, conflict: usize) -> Clause {
        let mut earlier = Clause::new();
        let (mut open, mut place) = (0, self.trail.literals.len());
        let mut literals = &self.clauses[conflict][..];
        let asserted = loop {
            for &literal in literals {
                let level = self.trail.cause(literal).level;
                if level > 0 && !mem::replace(&mut self.seen[literal.variable().index()], true) {
                    self.order.bump(literal.variable());
                    if level == self.trail.level() { open += 1 } else { earlier.push(literal) }
                }
            }
            let latest = loop {
                place -= 1;
                let literal = self.trail.literals[place];
                if mem::take(&mut self.seen[literal.variable().index()]) {
                    break literal;
                }
            };
            open -= 1;
            match self.trail.cause(latest).reason {
                Some(reason) if open > 0 => literals = &self.clauses[reason][1..],
                _ => break !latest,
            }
        };
        let needed = earlier.iter().copied().filter(|&literal| !self.is_implied(literal));
        let clause = std::iter::once(asserted).chain(needed).collect();
        earlier.iter().for_each(|literal| self.seen[literal.variable().index()] = false);
        clause
    }

    /// Whether the rest of the clause being learnt makes this literal false anyway.
    fn is_implied(&self, literal: Literal) -> bool {
        let is_covered = |&other: &Literal| {
            self.seen[other.variable().index()] || self.trail.cause(other).level == 0
        };
        let reason = self.trail.cause(literal).reason;
        reason.is_some_and(|reason| self.clauses[reason][1..].iter().all(is_covered))
    }

    fn learn(&mut self, mut clause: Clause) {
        let level = |literal: &Literal| self.trail.cause(*literal).level;
        clause[1..].sort_unstable_by_key(|literal| std::cmp::Reverse(level(literal)));
        let levels = clause.chunk_by(|one, other| level(one) == level(other)).count();
        self.backjump(clause.get(1).map_or(0, level));
        let asserted = clause[0];
        let reason = (clause.len() > 1).then(|| self.watch(clause));
        self.learnt.extend(reason.filter(|_| levels > 2).map(|index| (levels, index)));
        self.trail.assign(asserted, reason);
        self.order.decay();
    }

    fn backjump(&mut self, level: usize) {
        self.trail.unwind(level, |literal| {
            self.phases[literal.variable().index()] = literal.is_positive();
            self.order.insert(literal.variable());
        });
        self.propagated = self.trail.literals.len();
    }

    /// Drops the worse half. Only at level 0, whose reasons are never looked at.
    fn forget(&mut self) {
        self.learnt.sort_unstable_by_key(|&(levels, index)| (levels, std::cmp::Reverse(index)));
        for (_, index) in self.learnt.drain(self.learnt.len() / 2..) {
            self.clauses[index] = Clause::new();
        }
        for watches in &mut self.watches {
            watches.retain(|watch| !self.clauses[watch.clause as usize].is_empty());
        }
    }
}

/// 1, 1, 2, 1, 1, 2, 4, …, counting from 1.
fn luby(mut index: usize) -> usize {
    while !(index + 1).is_power_of_two() {
        index -= (1 << index.ilog2()) - 1;
    }
    index.div_ceil(2)
}
