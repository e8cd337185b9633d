//! A drawn finite automaton, to and from its dense machine.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use super::{Drawn, Graph, Machine};
use crate::base::{Alphabet, Error, Result, Symbol, grouped, limits};
use crate::finite::label::{self, Choice};
use crate::finite::{Move, Nfa, StateId};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Automaton {
    pub graph: Graph,
    /// Inferred from the labels unless set.
    pub alphabet: Option<Alphabet>,
}

impl Automaton {
    /// Draws a machine, with its states in the same order and not yet placed.
    pub fn of(machine: &Machine) -> Self {
        let nfa = &machine.nfa;
        let mut used = vec![false; nfa.alphabet().len()];
        nfa.moves().iter().filter_map(|step| step.on).for_each(|on| used[on.index()] = true);
        let inferable = !nfa.alphabet().has_long_symbols() && !used.contains(&false);
        let alphabet = (!inferable).then(|| nfa.alphabet().clone());

        let mut graph = Graph::default();
        let add = |state| {
            let drawn = graph.add_state(machine.name(state).clone(), None);
            drawn.accepting = nfa.is_accepting(state);
            drawn.id
        };
        let ids: Vec<_> = nfa.states().map(add).collect();
        nfa.starts().iter().for_each(|start| graph.states[start.index()].start = true);

        let mut labels: FxHashMap<Vec<Option<Symbol>>, SmolStr> = FxHashMap::default();
        let mut moves = Vec::new();
        for from in nfa.states() {
            nfa.moves_from(from).clone_into(&mut moves);
            moves.sort_unstable_by_key(|step| (step.to, step.on));
            for parallel in moves.chunk_by(|a, b| a.to == b.to) {
                let symbols = parallel.iter().map(|step| step.on).collect();
                let text = labels.entry(symbols).or_insert_with_key(|symbols| {
                    let choice = |on: &Option<Symbol>| {
                        on.iter().map(|&symbol| nfa.alphabet().name(symbol).clone()).collect()
                    };
                    let choices: Vec<Choice> = symbols.iter().map(choice).collect();
                    label::print(&choices, alphabet.as_ref()).into()
                });
                graph.add_arrow(ids[from.index()], ids[parallel[0].to.index()], text.clone());
            }
        }
        Self { graph, alphabet }
    }

    /// The machine's first states are the graph's, in order. An arrow that reads a word of several
    /// symbols adds states between them.
    pub fn compile(&self) -> Result<Machine> {
        let graph = &self.graph;
        let drawn = Drawn::from(self);
        let labels = drawn.labels();
        let alphabet = drawn.alphabet_of(&labels);
        let mut names: Vec<SmolStr> = graph.states.iter().map(|state| state.name.clone()).collect();
        let mut taken = None;
        let (mut moves, mut inside_arrows) = (Vec::new(), Vec::new());

        for arrow in &graph.arrows {
            let locate = |error: Error| drawn.locate(error, arrow);
            let (from, to) = graph.ends(arrow);
            for rule in labels.of(arrow).map_err(|error| locate(error.clone()))? {
                let choice = &rule.read;
                let mut at = StateId::new(from);
                for (index, name) in choice.iter().enumerate() {
                    let outside =
                        || locate(Error::invalid(format!("{name} is not in the alphabet.")));
                    let on = Some(alphabet.find(name).ok_or_else(outside)?);
                    let mut next = StateId::new(to);
                    if index + 1 < choice.len() {
                        next = StateId::new(names.len());
                        let taken = taken.get_or_insert_with(|| names.iter().cloned().collect());
                        names.push(inner_name(&names[from], &choice[..=index], next, taken));
                        inside_arrows.push(arrow.id);
                    }
                    moves.push(Move { from: at, on, to: next });
                    at = next;
                }
                if choice.is_empty() {
                    moves.push(Move { from: at, on: None, to: StateId::new(to) });
                }
            }
            if moves.len() > limits::MOVES {
                return Err(too_many_moves());
            }
        }

        let starts = drawn.starts()?;
        let mut accepting: Vec<bool> = graph.states.iter().map(|state| state.accepting).collect();
        accepting.resize(names.len(), false);
        Ok(Machine { nfa: Nfa::new(alphabet, starts, accepting, moves), names, inside_arrows })
    }

    /// The declared alphabet, or else the symbols on the labels that parse.
    pub fn effective_alphabet(&self) -> Alphabet {
        Drawn::from(self).effective_alphabet()
    }
}

pub(super) fn too_many_moves() -> Error {
    let most = grouped(limits::MOVES);
    Error::limit(format!("The machine has more than the limit of {most} moves."))
}

/// `q0·ab` for the place where `ab` has been read on an arrow from `q0`.
fn inner_name(
    from: &str,
    read: &[SmolStr],
    state: StateId,
    taken: &mut FxHashSet<SmolStr>,
) -> SmolStr {
    let spelled = (read.len() <= 8).then(|| format!("{from}·{}", read.concat()));
    let numbered = (state.index()..).map(|number| format!("{from}·{number}"));
    let mut candidates = spelled.into_iter().chain(numbered).map(SmolStr::from);
    candidates.find(|name| taken.insert(name.clone())).unwrap_or_default()
}
