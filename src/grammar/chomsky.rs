//! The narrowest type of the Chomsky hierarchy that a grammar's rules fit, in linear time. This is
//! about their form: the language may well have a grammar of a narrower type.

use super::{Grammar, Item, Rule};

/// The end of a right side at which a regular grammar has its variable.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Right,
    Left,
}

/// Each type names the first rules that keep the grammar from the next narrower one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Type {
    /// Type 3. A grammar that is both right- and left-linear counts as right-linear.
    Regular(Direction),
    /// Type 2. The two are the same rule if one rule is neither right- nor left-linear.
    ContextFree { not_right_linear: usize, not_left_linear: usize },
    /// Type 1. The left side of this rule is more than a variable.
    NonContracting { not_context_free: usize },
    /// Type 0. The rule S → ε contracts only if S is on a right side, as in `start_on_the_right`.
    Unrestricted { contracting: usize, start_on_the_right: Option<usize> },
}

impl Type {
    /// Chomsky's number.
    pub fn number(self) -> u8 {
        match self {
            Self::Regular(_) => 3,
            Self::ContextFree { .. } => 2,
            Self::NonContracting { .. } => 1,
            Self::Unrestricted { .. } => 0,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Regular(Direction::Right) => "right-linear",
            Self::Regular(Direction::Left) => "left-linear",
            Self::ContextFree { .. } => "context-free",
            Self::NonContracting { .. } => "non-contracting",
            Self::Unrestricted { .. } => "unrestricted",
        }
    }
}

pub fn classify(grammar: &Grammar) -> Type {
    let first = |test: &dyn Fn(&Rule) -> bool| grammar.rules().iter().position(test);
    if let Some(not_context_free) = first(&|rule| rule.head().is_none()) {
        let erases_start = |rule: &Rule| rule.head() == Some(grammar.start());
        let reuse = first(&|rule| rule.right.contains(&Item::Variable(grammar.start())));
        let contracts = |rule: &Rule| {
            rule.right.len() < rule.left.len() && (reuse.is_some() || !erases_start(rule))
        };
        return first(&contracts).map_or(
            Type::NonContracting { not_context_free },
            |contracting| {
                let start_on_the_right =
                    reuse.filter(|_| erases_start(&grammar.rules()[contracting]));
                Type::Unrestricted { contracting, start_on_the_right }
            },
        );
    }
    let is_variable = |item: &Item| item.variable().is_some();
    let breaks_right = |rule: &Rule| rule.right.iter().rev().skip(1).any(is_variable);
    let breaks_left = |rule: &Rule| rule.right.iter().skip(1).any(is_variable);
    let both = first(&|rule| breaks_right(rule) && breaks_left(rule));
    match (both.or(first(&breaks_right)), both.or(first(&breaks_left))) {
        (None, _) => Type::Regular(Direction::Right),
        (_, None) => Type::Regular(Direction::Left),
        (Some(not_right_linear), Some(not_left_linear)) => {
            Type::ContextFree { not_right_linear, not_left_linear }
        }
    }
}
