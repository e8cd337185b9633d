//! The search that a person makes: introduce the goal's connective, use what is known, and argue
//! by contradiction as a last resort.
//!
//! It deepens on the number of choices along a branch, and keeps the cheapest way at each. That is
//! exponential, so it has a fixed amount of fuel and may give up.

use rustc_hash::FxHashMap;

use super::derivation::{Derivation, Fact, Subproof};
use super::facts::Facts;
use super::lines::{Line, lines};
use super::rows::{Rows, Table};
use crate::logic::Connective::{And, Iff, Implies, Or, Xor};
use crate::logic::deduction::Rule;
use crate::logic::{Formula, Node, Sequent};

/// Each goal costs one, and one more for each fact in sight.
const FUEL: usize = 1_000_000;
/// What may still be spent on a shorter proof, once there is one.
const FUEL_TO_IMPROVE: usize = 30_000;
const MOST_CHOICES: usize = 16;
/// Goals inside goals, so that the stack holds them.
const MOST_NESTING: usize = 150;

pub(super) fn search(derivation: &mut Derivation, sequent: &Sequent) -> Option<Vec<Line>> {
    let (facts, table, failures) = Default::default();
    let rows = vec![Rows::ALL];
    let mut search = Search { derivation, facts, table, failures, rows, fuel: FUEL, nesting: 0 };
    let premises: Vec<Fact> = sequent.premises.iter().copied().map(Fact::given).collect();
    search.knowing(&premises, |search| {
        let mut best: Option<Vec<Line>> = None;
        for choices in 0..=MOST_CHOICES {
            let found = search.prove(Goal::new(sequent.conclusion, choices));
            if let Some(found) = found.and_then(|last| lines(search.derivation, sequent, last)) {
                if best.as_ref().is_some_and(|best| best.len() <= found.len()) {
                    break;
                }
                (best, search.fuel) = (Some(found), search.fuel.min(FUEL_TO_IMPROVE));
            }
        }
        best
    })
}

#[derive(Clone, Copy)]
struct Goal {
    formula: Formula,
    /// How many more may be made on the way to it.
    choices: usize,
    /// It serves to reach ⊥ from the same facts, so to get it from ⊥ would go in a circle.
    serves_falsum: bool,
}

impl Goal {
    fn new(formula: Formula, choices: usize) -> Self {
        Self { formula, choices, serves_falsum: false }
    }

    fn part(self, formula: Formula) -> Self {
        Self { formula, ..self }
    }
}

struct Search<'a, 'b> {
    derivation: &'a mut Derivation<'b>,
    facts: Facts,
    table: Table,
    /// The last holds the rows in which all the facts are true.
    rows: Vec<Rows>,
    /// The most choices with which a goal has failed, given the facts with this fingerprint.
    failures: FxHashMap<(u64, Formula, bool), usize>,
    fuel: usize,
    nesting: usize,
}

impl Search<'_, '_> {
    fn prove(&mut self, goal: Goal) -> Option<Fact> {
        if let Some(known) = self.facts.get(goal.formula) {
            return Some(known);
        }
        if let Some(falsum) = self.facts.get(self.derivation.falsum) {
            return Some(self.derivation.explode(goal.formula, falsum));
        }
        self.fuel = self.fuel.saturating_sub(1 + self.facts.list.len());
        if self.fuel == 0 || self.nesting == MOST_NESTING || !self.may_follow(goal.formula) {
            return None;
        }
        let key = (self.facts.fingerprint(), goal.formula, goal.serves_falsum);
        if self.failures.get(&key) >= Some(&goal.choices) {
            return None;
        }
        self.nesting += 1;
        let found = self.introduce(goal);
        self.nesting -= 1;
        if found.is_none() {
            self.failures.insert(key, goal.choices);
        }
        found
    }

    fn introduce(&mut self, goal: Goal) -> Option<Fact> {
        let (rule, parts) = match self.derivation.arena[goal.formula] {
            Node::Constant(true) => (Rule::TrueIntro, vec![]),
            Node::Binary(And, left, right) => (Rule::AndIntro, vec![left, right]),
            Node::Binary(Iff, l, r) => (Rule::IffIntro, self.derivation.directions(l, r).into()),
            Node::Binary(Xor, l, r) => (Rule::XorIntro, vec![self.derivation.difference(l, r)]),
            Node::Binary(Or, l, r) if self.derivation.arena[r] == Node::Not(l) => {
                (Rule::ExcludedMiddle, vec![])
            }
            Node::Binary(Implies, left, right) => {
                let inside = self.assuming(left, right, goal.choices)?;
                let rule = Rule::ImpliesIntro;
                return Some(self.derivation.discharge(goal.formula, rule, &[], &[inside]));
            }
            Node::Not(inner) => match self.derivation.arena[inner] {
                Node::Not(core) if self.facts.get(core).is_some() => {
                    (Rule::DoubleNotIntro, vec![core])
                }
                _ => {
                    let (_, falsum) = self.assuming(inner, self.derivation.falsum, goal.choices)?;
                    return Some(self.derivation.negate(inner, falsum));
                }
            },
            _ => return self.choose(goal),
        };
        let parts: Option<Vec<_>> = parts.into_iter().map(|p| self.prove(goal.part(p))).collect();
        Some(self.derivation.infer(goal.formula, rule, &parts?))
    }

    /// For a variable, a disjunction or ⊥, where no one rule is sure to work.
    fn choose(&mut self, goal: Goal) -> Option<Fact> {
        let (formula, falsum) = (goal.formula, self.derivation.falsum);
        let mut ways = Vec::new();
        if let Node::Binary(Or, left, right) = self.derivation.arena[formula] {
            for (side, rule) in [(left, Rule::OrIntro1), (right, Rule::OrIntro2)] {
                let side = self.prove(goal.part(side));
                ways.extend(side.map(|side| self.derivation.infer(formula, rule, &[side])));
            }
        }
        let is_absurd = self.may_follow(falsum);
        if is_absurd && formula != falsum && !goal.serves_falsum {
            let absurdity = self.prove(goal.part(falsum));
            ways.extend(absurdity.map(|absurdity| self.derivation.explode(formula, absurdity)));
        }
        if let Some(choices) = goal.choices.checked_sub(1) {
            if formula == falsum || !is_absurd {
                for place in (0..self.facts.list.len()).rev() {
                    ways.extend(self.eliminate(self.facts.list[place], Goal { choices, ..goal }));
                }
            }
            let denial = self.derivation.arena.not(formula);
            if formula != falsum
                && self.facts.get(denial).is_none()
                && let Some(inside) = self.assuming(denial, falsum, choices)
            {
                let mut way =
                    self.derivation.discharge(formula, Rule::Contradiction, &[], &[inside]);
                // A direct proof reads better, even if it is a little longer.
                way.cost = way.cost.saturating_add(2);
                ways.push(way);
            }
        }
        ways.into_iter().min_by_key(|way| way.cost)
    }

    /// Reaches the goal by using one fact first.
    fn eliminate(&mut self, fact: Fact, goal: Goal) -> Option<Fact> {
        let serves_falsum = goal.formula == self.derivation.falsum;
        let is_new = |formula| self.facts.get(formula).is_none();
        match self.derivation.arena[fact.formula] {
            Node::Binary(Or, left, right) if is_new(left) && is_new(right) => {
                let mut case = |side| self.assuming(side, goal.formula, goal.choices);
                let cases = [case(left)?, case(right)?];
                Some(self.derivation.discharge(goal.formula, Rule::OrElim, &[fact], &cases))
            }
            Node::Binary(Implies, left, right) if is_new(right) => {
                let left = self.prove(Goal { formula: left, serves_falsum, ..goal })?;
                let right = self.derivation.infer(right, Rule::ImpliesElim, &[fact, left]);
                self.knowing(&[right], |search| search.prove(Goal::new(goal.formula, goal.choices)))
            }
            Node::Not(inner) if serves_falsum => {
                let inner = self.prove(Goal { formula: inner, serves_falsum, ..goal })?;
                Some(self.derivation.clash(inner, fact))
            }
            _ => None,
        }
    }

    fn assuming(&mut self, assumed: Formula, goal: Formula, choices: usize) -> Option<Subproof> {
        let prove = |search: &mut Self| search.prove(Goal::new(goal, choices));
        Some((assumed, self.knowing(&[Fact::given(assumed)], prove)?))
    }

    fn knowing<T>(&mut self, facts: &[Fact], work: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.facts.list.len();
        self.facts.learn(facts, self.derivation);
        let known = self.rows[self.rows.len() - 1];
        let rows = facts.iter().map(|fact| self.table.rows(self.derivation.arena, fact.formula));
        self.rows.push(rows.fold(known, Rows::and));
        let result = work(self);
        self.rows.pop();
        self.facts.truncate(count);
        result
    }

    fn may_follow(&mut self, formula: Formula) -> bool {
        let known = self.rows[self.rows.len() - 1];
        known.and(self.table.rows(self.derivation.arena, formula)) == known
    }
}
