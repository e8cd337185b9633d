//! A right- or left-linear grammar for an NFA, with one rule for each move. Each state is a
//! variable. On the right it derives the words that lead from the state to acceptance, and on the
//! left those that lead to the state from a start.

use smol_str::SmolStr;

use super::{Direction, Grammar, Name, Rule};
use crate::base::{Namer, Observer};
use crate::finite::{Move, Nfa, StateId};

/// Where one rule of the result came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Step {
    pub rule: usize,
    pub origin: Origin,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// S → q for a new start variable S. It is needed unless the machine has exactly one start
    /// state (on the right) or accepting state (on the left).
    NewStart(StateId),
    /// p → aq on the right, or q → pa on the left.
    Move(Move),
    /// q → ε, for an accepting state (on the right) or a start state (on the left).
    End(StateId),
}

/// `names` has one entry for each state. A name that repeats gets a number.
pub fn convert(
    nfa: &Nfa,
    names: &[impl AsRef<str>],
    direction: Direction,
    observer: &mut impl Observer<Step>,
) -> Grammar {
    let mut namer = Namer::default();
    let names: Vec<SmolStr> = names.iter().map(|name| namer.numbered(name.as_ref())).collect();
    let variable = |state: StateId| Name::Variable(names[state.index()].clone());

    // A left-linear grammar is the mirror image of the right-linear one for the reversed machine.
    let reversed = (direction == Direction::Left).then(|| nfa.reversed());
    let nfa = reversed.as_ref().unwrap_or(nfa);

    let mut rules = Vec::new();
    let mut add = |left, right, origin| {
        observer.observe(|| Step { rule: rules.len(), origin });
        rules.push(Rule { left: vec![left], right });
    };
    let start = match *nfa.starts() {
        [only] => names[only.index()].clone(),
        _ => {
            let start = namer.numbered("S");
            for &state in nfa.starts() {
                add(Name::Variable(start.clone()), vec![variable(state)], Origin::NewStart(state));
            }
            start
        }
    };
    for state in nfa.states() {
        for &(mut step) in nfa.moves_from(state) {
            let terminal = step.on.map(|on| Name::Terminal(nfa.alphabet().name(on).clone()));
            let mut right: Vec<Name> = terminal.into_iter().chain([variable(step.to)]).collect();
            if direction == Direction::Left {
                right.reverse();
                step = Move { from: step.to, to: step.from, ..step };
            }
            add(variable(state), right, Origin::Move(step));
        }
        if nfa.is_accepting(state) {
            add(variable(state), Vec::new(), Origin::End(state));
        }
    }
    Grammar::new(&start, &rules)
}
