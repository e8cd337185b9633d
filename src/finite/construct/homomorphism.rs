//! The image of a language under a homomorphism, in time linear in the result, and its inverse
//! image, by running each symbol's word from each state in O(states × moves × the words' lengths).

use smol_str::SmolStr;

use super::Mapping;
use super::draft::Draft;
use crate::base::{Budget, Observer, Result, Symbol};
use crate::finite::{Move, Nfa, StateId, StateSet};

/// One move, and the path that takes its place.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Replacement {
    pub old: Move,
    pub path: Vec<Move>,
}

/// Where the word of one symbol leads from one state.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Shortcut {
    pub from: StateId,
    /// In the new alphabet.
    pub on: Symbol,
    /// The old moves that were tried.
    pub walked: Vec<Move>,
    pub targets: Vec<StateId>,
}

pub fn image(
    nfa: &Nfa,
    mapping: &Mapping,
    budget: &Budget,
    observer: &mut impl Observer<Replacement>,
) -> Result<Nfa> {
    let words: Vec<&[SmolStr]> = nfa.alphabet().names().iter().map(|s| mapping.image(s)).collect();
    let mut draft = Draft::states_of(nfa);
    draft.alphabet = words.iter().copied().flatten().cloned().collect();
    for &old in nfa.moves() {
        let word = old.on.map_or(&[][..], |symbol| words[symbol.index()]);
        let (mut path, mut from) = (Vec::new(), old.from);
        for name in &word[..word.len().saturating_sub(1)] {
            let to = draft.add_state(false, budget)?;
            path.push(Move { from, on: draft.alphabet.find(name), to });
            from = to;
        }
        let on = word.last().and_then(|name| draft.alphabet.find(name));
        path.push(Move { from, on, to: old.to });
        draft.add_moves(path.iter().copied(), budget)?;
        observer.observe(|| Replacement { old, path });
    }
    Ok(draft.finish())
}

/// The new alphabet is the mapping's domain. ε-moves stay, and a DFA gives a DFA.
pub fn preimage(
    nfa: &Nfa,
    mapping: &Mapping,
    budget: &Budget,
    observer: &mut impl Observer<Shortcut>,
) -> Result<Nfa> {
    let (alphabet, mut draft) = (mapping.domain(), Draft::states_of(nfa));
    draft.alphabet = alphabet.clone();
    draft.add_moves(nfa.moves().iter().copied().filter(|step| step.on.is_none()), budget)?;
    let (mut reached, mut work) = (StateSet::new(nfa.state_count()), 0);
    for from in nfa.states() {
        for (on, name) in alphabet.symbols().zip(alphabet.names()) {
            let word = mapping.image(name);
            let walked = walk(nfa, from, word, &mut reached, budget)?;
            work += 1 + word.len() + walked.len();
            budget.check_cells(work)?;
            let targets = reached.sorted();
            draft.add_moves(targets.iter().map(|&to| Move { from, on: Some(on), to }), budget)?;
            observer.observe(|| Shortcut { from, on, walked, targets });
        }
    }
    Ok(draft.finish())
}

/// Leaves in `reached` where the word ends. The ε-moves that stay see to those before its first
/// symbol and after its last, so only those between symbols are followed.
fn walk(
    nfa: &Nfa,
    from: StateId,
    word: &[SmolStr],
    reached: &mut StateSet,
    budget: &Budget,
) -> Result<Vec<Move>> {
    let mut walked = Vec::new();
    reached.clear();
    reached.insert(from);
    for (index, name) in word.iter().enumerate() {
        if index > 0 {
            reached.epsilon_closure(nfa, |step| walked.push(step));
        }
        let first = walked.len();
        if let Some(symbol) = nfa.alphabet().find(name) {
            walked.extend(reached.members().iter().flat_map(|&s| nfa.moves_on(s, Some(symbol))));
        }
        reached.clear();
        reached.extend(walked[first..].iter().map(|step| step.to));
        budget.check_cells(walked.len())?;
    }
    Ok(walked)
}
