//! What a machine is called, why, and its formal definition.

use std::collections::BTreeSet;

use super::{Class, Drawn, Machine, Named, Runnable, State, Yields};
use crate::base::{Alphabet, Prose, prose};
use crate::finite::transducer::Transducer;
use crate::finite::two_way::TwoWay;
use crate::finite::{StateId, Transitions};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Profile {
    /// Such as `DFA` or `Mealy machine`.
    pub class: String,
    pub why: Prose,
    pub is_deterministic: bool,
    /// Where a transducer or a two-way automaton has a choice, if anywhere.
    pub choice: Option<Prose>,
    /// The type of δ.
    pub(super) signature: &'static str,
    pub(super) is_partial: bool,
}

impl Runnable {
    pub fn profile(&self) -> Profile {
        match self {
            Self::Finite(machine) => finite(machine),
            Self::Transducer(machine) => transducer(machine),
            Self::TwoWay(machine) => two_way(machine),
            Self::Grammar(grammar) => grammar.profile(),
            Self::Pushdown(machine) => machine.profile(),
            Self::Turing(machine) => machine.profile(),
        }
    }
}

fn finite(machine: &Machine) -> Profile {
    let (class, why) = machine.class();
    let signature = match class {
        _ if machine.reads_words() => "Q × Σ* → P(Q)",
        Class::Dfa => "Q × Σ → Q",
        Class::Nfa => "Q × Σ → P(Q)",
        Class::EpsilonNfa => "Q × (Σ ∪ {ε}) → P(Q)",
    };
    let is_deterministic = class == Class::Dfa;
    let is_partial = is_deterministic && !machine.is_complete();
    Profile { class: class.to_string(), why, is_deterministic, choice: None, signature, is_partial }
}

fn transducer(machine: &Named<Transducer>) -> Profile {
    let Transducer { alphabet, starts, moves, state_count, .. } = &machine.dense;
    let (name, how) = match machine.dense.is_moore() {
        true => ("Moore machine", "Each state has an output, and the start state’s comes first."),
        false => ("Mealy machine", "Each move reads a symbol and gives an output."),
    };
    let choice = choice(machine, starts, moves, |on| alphabet.name(on));
    let is_deterministic = choice.is_none();
    Profile {
        class: if is_deterministic { name.into() } else { format!("Nondeterministic {name}") },
        why: match choice.clone() {
            Some(choice) => {
                prose!("{} {} A word shows the output of one of its runs.", how, choice)
            }
            None => how.into(),
        },
        is_deterministic,
        choice,
        signature: if is_deterministic { "Q × Σ → Q" } else { "Q × Σ → P(Q)" },
        is_partial: is_deterministic
            && moves.all().len() < state_count.saturating_mul(alphabet.len()),
    }
}

fn two_way(machine: &Named<TwoWay>) -> Profile {
    let TwoWay { alphabet, starts, moves, accepting } = &machine.dense;
    let how = prose!(
        "The head starts on {} and moves both ways. The machine accepts as soon as it is in an \
         accepting state.",
        Prose::formula("⊢")
    );
    match choice(machine, starts, moves, |on| on.name(alphabet)) {
        None => Profile {
            class: "Two-way DFA".into(),
            why: how,
            is_deterministic: true,
            choice: None,
            signature: "Q × (Σ ∪ {⊢, ⊣}) → Q × {L, R, S}",
            is_partial: moves.all().len() < accepting.len().saturating_mul(alphabet.len() + 2),
        },
        Some(choice) => Profile {
            class: "Two-way NFA".into(),
            why: prose!("{} {}", how, choice.clone()),
            is_deterministic: false,
            choice: Some(choice),
            signature: "Q × (Σ ∪ {⊢, ⊣}) → P(Q × {L, R, S})",
            is_partial: false,
        },
    }
}

/// Where a machine has a choice, if anywhere.
fn choice<'a, Dense, On: Ord + Copy, Effect>(
    machine: &Named<Dense>,
    starts: &[StateId],
    moves: &Transitions<On, Effect>,
    name: impl Fn(On) -> &'a str,
) -> Option<Prose> {
    if starts.len() > 1 {
        return Some(prose!("It has several start states: {}.", machine.say_set(starts)));
    }
    let [one, _] = moves.clash()?;
    Some(prose!("{} has two moves on {}.", machine.say_state(one.from), Prose::word(name(one.on))))
}

impl Drawn<'_> {
    /// The tuple, and then a line for each of its parts. A machine that cannot run has no profile.
    pub fn definition(self, alphabet: &Alphabet, profile: Option<&Profile>) -> Vec<Prose> {
        let names = |keep: fn(&State) -> bool| {
            self.graph.states.iter().filter(move |s| keep(s)).map(|s| Prose::name(&s.name))
        };
        let typed = |signature, is_partial| {
            let remark =
                if is_partial { ", partial, as in the table" } else { ", as in the table" };
            Prose::formula(signature).then(remark)
        };
        let symbols = Prose::set(alphabet.names().iter().map(|name| Prose::word(name)));
        let delta = profile.map_or("as in the table".into(), |p| typed(p.signature, p.is_partial));
        let mut parts =
            vec![("Q = ", Prose::set(names(|_| true))), ("Σ = ", symbols), ("δ: ", delta)];

        let mut starts: Vec<Prose> = names(|state| state.start).collect();
        let start = match starts.len() {
            1 => ("s = ", starts.remove(0)),
            _ => ("S = ", Prose::set(starts)),
        };
        let lambda = match self.kind.traits().yields {
            Yields::Verdict => None,
            Yields::OutputOfStates => Some("Q → Γ*"),
            Yields::OutputOfMoves if profile.is_some_and(|p| !p.is_deterministic) => {
                Some("Q × Σ × Q → P(Γ*)")
            }
            Yields::OutputOfMoves => Some("Q × Σ → Γ*"),
        };
        if let Some(lambda) = lambda {
            parts.insert(2, ("Γ = ", self.output_symbols()));
            parts.extend([("λ: ", typed(lambda, false)), start]);
        } else {
            parts.extend([start, ("F = ", Prose::set(names(|state| state.accepting)))]);
        }
        if let Some(notation) = self.kind.traits().notation {
            (notation.tuple)(self, &mut parts);
        }
        let letters: Vec<&str> =
            parts.iter().map(|(left, _)| left.trim_end_matches([' ', '=', ':'])).collect();
        let tuple = Prose::formula(&format!("M = ({})", letters.join(", ")));
        let lines = parts.into_iter().map(|(left, right)| Prose::formula(left).then(right));
        std::iter::once(tuple).chain(lines).collect()
    }

    fn output_symbols(self) -> Prose {
        let labels = self.labels();
        let of_states = self.graph.states.iter().filter_map(|state| state.output.as_ref());
        let outputs = of_states.chain(labels.rules().map(|rule| &rule.effect));
        let symbols: BTreeSet<char> = outputs.flat_map(|output| output.chars()).collect();
        Prose::set(symbols.into_iter().map(|symbol| Prose::formula(&symbol.to_string())))
    }
}
