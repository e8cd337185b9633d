//! What the solver says of one formula, and of two.

use serde::{Deserialize, Serialize};

use crate::base::{Budget, Result};
use crate::document::Body;
use crate::logic::clauses::Signed;
use crate::logic::truth_table::TruthTable;
use crate::logic::{Theory, Values, decide};
use crate::operations::Query;

/// A search for an assignment: what it found, that there is none, or why it gave up.
pub type Search = Result<Option<Values>>;

/// Models are counted when the truth table takes at most this many steps.
const MOST_COUNTING_STEPS: u64 = 4_000_000;

/// Holds the source of a formula document.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solve(pub String);

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solution {
    pub model: Search,
    pub counter_model: Search,
    /// How many models there are, if that is cheap to find.
    pub models: Option<u64>,
    pub variables: usize,
    pub is_sequent: bool,
}

impl Query for Solve {
    type Reply = Solution;

    fn answer(self, budget: &Budget) -> Result<Solution> {
        let theory = Theory::read(&self.0)?;
        let [model, counter_model] =
            [true, false].map(|value| search(&theory, &[(theory.whole, value)], budget));
        let table = TruthTable::new(&theory);
        let counted = table.count_models(&theory.arena, MOST_COUNTING_STEPS.min(budget.max_steps));
        let models = counted.or((model == Ok(None)).then_some(0));
        let (variables, is_sequent) = (table.variables().len(), theory.is_sequent);
        Ok(Solution { model, counter_model, models, variables, is_sequent })
    }
}

/// The second formula may use the definitions of the first.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relate {
    pub first: String,
    pub second: String,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Relation {
    /// For each side, an assignment that satisfies it and not the other.
    pub only: [Search; 2],
    pub models: [Search; 2],
}

impl Query for Relate {
    type Reply = Relation;

    fn answer(self, budget: &Budget) -> Result<Relation> {
        let first = Theory::read(&self.first)?;
        let pair = Pair { second: first.read_after(&self.second)?, first };
        let only = [0, 1].map(|side| pair.only(side, budget));
        Ok(Relation { only, models: [0, 1].map(|side| pair.model(side, budget)) })
    }
}

/// The arena of the second has the formulas of both. The sides are 0 and 1.
pub struct Pair {
    pub first: Theory,
    pub second: Theory,
}

impl Pair {
    /// Two documents, each with its own definitions.
    pub fn of([first, second]: [&Body; 2]) -> Result<Self> {
        let first = super::theory(first)?;
        Ok(Self { second: super::read(second, |source| first.read_beside(source))?, first })
    }

    /// Satisfies this side and not the other. There is none if this side entails the other.
    pub fn only(&self, side: usize, budget: &Budget) -> Search {
        let wanted = [(self.first.whole, side == 0), (self.second.whole, side == 1)];
        search(&self.second, &wanted, budget)
    }

    pub fn model(&self, side: usize, budget: &Budget) -> Search {
        search(&self.second, &[([&self.first, &self.second][side].whole, true)], budget)
    }

    /// An assignment on which they differ, and the side that it satisfies.
    pub fn difference(&self, budget: &Budget) -> Result<Option<(usize, Values)>> {
        difference(|side| self.only(side, budget))
    }
}

impl Relation {
    pub fn difference(&self) -> Result<Option<(usize, Values)>> {
        difference(|side| self.only[side].clone())
    }
}

/// One witness settles it, even if the other search gave up.
fn difference(only: impl Fn(usize) -> Search) -> Result<Option<(usize, Values)>> {
    match only(0) {
        Ok(Some(values)) => Ok(Some((0, values))),
        first => match only(1)? {
            Some(values) => Ok(Some((1, values))),
            None => first.map(|_| None),
        },
    }
}

fn search(Theory { arena, .. }: &Theory, wanted: &[Signed], budget: &Budget) -> Search {
    // The solver would have to find out the hard way that a formula is equal to itself.
    if matches!(wanted, [(one, sign), (other, other_sign)] if one == other && sign != other_sign) {
        return Ok(None);
    }
    let roots: Vec<_> = wanted.iter().map(|&(formula, _)| formula).collect();
    Ok(decide::satisfy(arena, wanted, budget)?.map(|found| found.named(arena, &roots)))
}
