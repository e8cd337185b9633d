//! An NFA for a right- or left-linear grammar, linear in its size. Each variable is a state.
//!
//! | Right-linear | Becomes | Left-linear | Becomes |
//! |---|---|---|---|
//! | The start | The start state | The start | The accepting state |
//! | A → wB | A path from A to B | A → Bw | A path from B to A |
//! | A → w | A path from A to a new accepting state | A → w | A path to A from a new start state |
//! | A → ε | A accepts | A → ε | A is a start state |

use smol_str::SmolStr;

use super::{Direction, Grammar, Printer, Rule, Type, Variable, classify};
use crate::base::{Budget, Error, Namer, Observer, Result};
use crate::finite::{Move, Nfa, StateId};

/// The states inside a path are named after this many characters of its rule's variable.
const STEM: usize = 16;

/// What one rule became. A state is new in the first step that names it, unless it is a variable.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The moves are in the order in which a word takes them. A unit rule gives one ε-move.
    Path {
        rule: usize,
        moves: Vec<Move>,
    },
    Accepting {
        rule: usize,
        state: StateId,
    },
    Starting {
        rule: usize,
        state: StateId,
    },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Converted {
    /// Its first states are the variables, in their order. It has at least one start state.
    pub nfa: Nfa,
    /// One for each state, all different.
    pub names: Vec<SmolStr>,
    pub direction: Direction,
}

/// Refuses a grammar that is not regular in form, and names the rule at fault.
pub fn convert(
    grammar: &Grammar,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Converted> {
    let direction = direction(grammar)?;
    let mut states = States { direction, names: Vec::new(), namer: Namer::default(), end: None };
    grammar.variables().iter().for_each(|name| _ = states.add(name));

    // Where a derivation can stop: accepting states on the right, start states on the left.
    let mut ends = Vec::new();
    let mut all_moves = Vec::new();
    for (rule, written) in grammar.rules().iter().enumerate() {
        let state = state_of(written.head().expect("a regular rule has one variable on the left"));
        if written.right.is_empty() {
            ends.push(state);
            observer.observe(|| match direction {
                Direction::Right => Step::Accepting { rule, state },
                Direction::Left => Step::Starting { rule, state },
            });
        } else {
            let moves = states.path(state, written);
            all_moves.extend(&moves);
            observer.observe(|| Step::Path { rule, moves });
        }
        budget.check_states(states.names.len())?;
    }
    if direction == Direction::Left && ends.is_empty() {
        states.end();
    }
    ends.extend(states.end);
    ends.sort_unstable();
    ends.dedup();

    let start = vec![state_of(grammar.start())];
    let (starts, last) = if direction == Direction::Right { (start, ends) } else { (ends, start) };
    let accepting = StateId::all(states.names.len()).map(|s| last.binary_search(&s).is_ok());
    let nfa = Nfa::new(grammar.terminals().clone(), starts, accepting.collect(), all_moves);
    Ok(Converted { nfa, names: states.names, direction })
}

fn direction(grammar: &Grammar) -> Result<Direction> {
    let show = |rule: usize| Printer::new(grammar).rule(&grammar.rules()[rule]);
    let why = match classify(grammar) {
        Type::Regular(direction) => return Ok(direction),
        Type::ContextFree { not_right_linear: a, not_left_linear: b } if a != b => {
            format!("{} is left-linear, but {} is right-linear", show(a), show(b))
        }
        Type::ContextFree { not_right_linear: rule, .. }
        | Type::NonContracting { not_context_free: rule } => format!("{} is neither", show(rule)),
        Type::Unrestricted { .. } => {
            let rule = grammar.rules().iter().position(|rule| rule.head().is_none());
            format!("{} is neither", rule.map(show).unwrap_or_default())
        }
    };
    Err(Error::unsupported(format!(
        "The rules must all be right-linear or all left-linear: {why}."
    )))
}

fn state_of(variable: Variable) -> StateId {
    StateId::new(variable.index())
}

struct States {
    direction: Direction,
    names: Vec<SmolStr>,
    namer: Namer,
    /// Stands in for the variable of a rule that has none.
    end: Option<StateId>,
}

impl States {
    fn add(&mut self, wish: &str) -> StateId {
        self.names.push(self.namer.numbered(wish));
        StateId::new(self.names.len() - 1)
    }

    fn end(&mut self) -> StateId {
        let wish = if self.direction == Direction::Right { "f" } else { "s" };
        let end = self.end.unwrap_or_else(|| self.add(wish));
        *self.end.insert(end)
    }

    fn path(&mut self, head: StateId, rule: &Rule) -> Vec<Move> {
        let other = rule.right.iter().find_map(|item| item.variable());
        let other = other.map_or_else(|| self.end(), state_of);
        let (mut from, last) = match self.direction {
            Direction::Right => (head, other),
            Direction::Left => (other, head),
        };
        let mut word: Vec<_> = rule.right.iter().filter_map(|item| item.terminal()).collect();
        let last_symbol = word.pop();
        let stem: String = self.names[head.index()].chars().take(STEM).collect();
        let mut moves = Vec::new();
        for symbol in word {
            let to = self.add(&stem);
            moves.push(Move { from, on: Some(symbol), to });
            from = to;
        }
        moves.push(Move { from, on: last_symbol, to: last });
        moves
    }
}
