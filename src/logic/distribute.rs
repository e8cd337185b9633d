//! Conjunctive and disjunctive normal form, by distribution. Exponential at worst.
//!
//! The two are duals, so both are lists of *groups*: clauses in the one, and terms in the other.
//! Repeats are dropped, and so is a group that has a variable both ways.

use rustc_hash::{FxHashMap, FxHashSet};

use super::clauses::is_tautology;
use super::nnf::Form;
use super::{Arena, Connective, Formula, Literal, Meter, Node};
use crate::base::{Budget, Error, Observer, Result, grouped};

pub type Group = Vec<Literal>;

/// What a literal costs of the budget. The result is text, which an editor must be able to hold.
pub const STATES_PER_LITERAL: usize = 3;

/// The inner connective of `formula` was distributed over its operands. Inner ones come first.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub formula: Formula,
    pub groups: Vec<Group>,
    /// How many more groups there would be if none were dropped.
    pub dropped: usize,
}

/// `root` is in negation normal form.
pub fn distribute(
    arena: &Arena,
    root: Formula,
    form: Form,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Vec<Group>> {
    let mut work =
        Work { meter: Meter::new(budget), most_literals: budget.max_states / STATES_PER_LITERAL };
    let mut done: FxHashMap<Formula, Vec<Group>> = FxHashMap::default();
    let mut stored = 0;
    let mut stack = vec![(root, None::<Vec<Formula>>)];
    while let Some((formula, operands)) = stack.pop() {
        let groups = match (arena[formula], operands) {
            _ if done.contains_key(&formula) => continue,
            (Node::Binary(connective, ..), None) => {
                let of_and = connective == Connective::And;
                let signed = arena.operands(&[(formula, true)], of_and, &mut work.meter)?;
                let operands = signed.iter().filter_map(|&operand| arena.find_signed(operand));
                stack.push((formula, Some(operands.clone().collect())));
                stack.extend(operands.rev().map(|operand| (operand, None)));
                continue;
            }
            (Node::Binary(connective, ..), Some(operands)) => {
                let parts: Vec<&[Group]> = operands.iter().map(|part| &done[part][..]).collect();
                if connective == form.outer() {
                    work.collect(parts.into_iter().flatten().cloned())?
                } else {
                    let groups = work.product(&parts)?;
                    if parts.iter().any(|part| part.len() > 1) {
                        let all = parts.iter().fold(1, |all, part| part.len().saturating_mul(all));
                        let dropped = all - groups.len();
                        observer.observe(|| Step { formula, groups: groups.clone(), dropped });
                    }
                    groups
                }
            }
            (Node::Constant(value), _) if value == (form == Form::Conjunctive) => Vec::new(),
            _ => vec![Vec::from_iter(arena.as_literal(formula))],
        };
        stored += groups.iter().map(|group| group.len() + 8).sum::<usize>();
        budget.check_cells(stored)?;
        done.insert(formula, groups);
    }
    Ok(done.remove(&root).unwrap_or_default())
}

struct Work<'a> {
    meter: Meter<'a>,
    most_literals: usize,
}

impl Work<'_> {
    /// Every way to join one group of each part.
    fn product(&mut self, parts: &[&[Group]]) -> Result<Vec<Group>> {
        if parts.iter().any(|part| part.is_empty()) {
            return Ok(Vec::new());
        }
        let mut product = vec![Group::new()];
        // A run of single groups is joined at once, or one long clause would take quadratic time.
        for run in parts.chunk_by(|one, other| one.len() == 1 && other.len() == 1) {
            let joined = || vec![run.iter().flat_map(|part| &part[0]).copied().collect()];
            let factor = if let [part] = run { part.to_vec() } else { joined() };
            let pairs =
                product.iter().flat_map(|left| factor.iter().map(move |right| (left, right)));
            product = self.collect(pairs.map(|(left, right)| [&left[..], right].concat()))?;
        }
        Ok(product)
    }

    fn collect(&mut self, groups: impl Iterator<Item = Group>) -> Result<Vec<Group>> {
        let (mut seen, mut kept, mut literals) = (FxHashSet::default(), Vec::new(), 0);
        for mut group in groups {
            self.meter.spend(16 + 4 * group.len())?;
            let mut sorted = group.clone();
            sorted.sort_unstable();
            sorted.dedup();
            if sorted.len() < group.len() {
                let mut met = FxHashSet::default();
                group.retain(|&literal| met.insert(literal));
            }
            if !is_tautology(&sorted) && seen.insert(sorted) {
                literals += group.len();
                kept.push(group);
            }
            if literals > self.most_literals {
                return Err(Error::over_budget(format!(
                    "Distribution needs more than the limit of {} literals.",
                    grouped(self.most_literals)
                )));
            }
        }
        Ok(kept)
    }
}

impl Form {
    pub fn outer(self) -> Connective {
        if self == Self::Conjunctive { Connective::And } else { Connective::Or }
    }

    pub fn inner(self) -> Connective {
        if self == Self::Conjunctive { Connective::Or } else { Connective::And }
    }

    pub fn group(self, arena: &mut Arena, group: &[Literal]) -> Formula {
        let literals: Vec<_> = group.iter().map(|&literal| arena.literal(literal)).collect();
        match self {
            Self::Conjunctive => arena.disjunction(&literals),
            Self::Disjunctive => arena.conjunction(&literals),
        }
    }

    pub fn formula(self, arena: &mut Arena, groups: &[Group]) -> Formula {
        let groups: Vec<_> = groups.iter().map(|group| self.group(arena, group)).collect();
        match self {
            Self::Conjunctive => arena.conjunction(&groups),
            Self::Disjunctive => arena.disjunction(&groups),
        }
    }
}
