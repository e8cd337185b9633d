//! Finds one edit that makes a finite automaton right, by trying them all: O(n² |Σ|) comparisons.

use serde::{Deserialize, Serialize};

use crate::base::{Budget, Prose, prose};
use crate::document::Body;
use crate::exercise::{Constraint, Exercise};
use crate::finite::equivalence::distinguishing_word;
use crate::finite::{Move, Nfa, StateId};
use crate::operations::compare::comparable;

/// Edits that are tried, times the moves of the two machines.
const MOST_WORK: usize = 2_000_000;
/// Candidates are many, so each gets few subsets.
const MOST_SUBSETS: usize = 2_000;

/// Says where to look, and leaves the edit to the student.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mend {
    /// Its place in the drawing's list of states.
    pub state: usize,
    pub sentence: Prose,
}

#[derive(Clone, Copy)]
enum Edit {
    Mark(StateId),
    Moves { removed: Option<Move>, added: Option<Move> },
}

/// `None` if the answer is right already, or needs more than one edit, or is too large to search.
pub fn mend(exercise: &Exercise, answer: &Body, budget: &Budget) -> Option<Mend> {
    let reference = exercise.reference.as_ref().filter(|reference| reference.is_regular())?;
    if !matches!(answer, Body::Automaton(_)) || exercise.inputs.is_some() {
        return None;
    }
    let machine = answer.compile(budget).ok().filter(|machine| !machine.reads_words())?;
    let [right, given] = comparable(reference, answer, budget).ok()?;
    let given = given.widened(&given.alphabet().union(right.alphabet()));
    let budget = Budget { max_states: MOST_SUBSETS, progress: None, ..*budget };
    distinguishing_word(&right, &given, &budget).ok()??;

    let has = |constraint| exercise.constraints.contains(&constraint);
    let stays_deterministic = has(Constraint::Deterministic) || has(Constraint::Minimal);
    let edits = edits(&given, !stays_deterministic && !has(Constraint::NoEpsilon));
    let edit =
        edits.take(MOST_WORK / (given.moves().len() + right.moves().len() + 1)).find(|&edit| {
            let mended = edited(&given, edit);
            (!stays_deterministic || mended.nondeterminism().is_none())
                && distinguishing_word(&right, &mended, &budget) == Ok(None)
        })?;
    let (state, template) = match edit {
        Edit::Mark(state) => (state, "One edit would mend it. Should {} be accepting?"),
        Edit::Moves { removed, added } => {
            (removed.or(added)?.from, "One edit would mend it. Look at the moves that leave {}.")
        }
    };
    Some(Mend { state: state.index(), sentence: prose!(template, machine.say_state(state)) })
}

/// The likeliest slips first.
fn edits(nfa: &Nfa, may_add_epsilon: bool) -> impl Iterator<Item = Edit> {
    let labels = move || nfa.alphabet().symbols().map(Some).chain(may_add_epsilon.then_some(None));
    let changed = nfa.moves().iter().flat_map(move |&old| {
        let redirected = nfa.states().map(move |to| Some(Move { to, ..old }));
        let relabelled = labels().map(move |on| Some(Move { on, ..old }));
        let added = redirected.chain(relabelled).chain([None]);
        added.map(move |added| Edit::Moves { removed: Some(old), added })
    });
    let ends = nfa.states().flat_map(|from| nfa.states().map(move |to| (from, to)));
    let added = ends.flat_map(move |(from, to)| labels().map(move |on| Move { from, on, to }));
    let added = added.map(|new| Edit::Moves { removed: None, added: Some(new) });
    nfa.states().map(Edit::Mark).chain(changed).chain(added)
}

fn edited(nfa: &Nfa, edit: Edit) -> Nfa {
    let mut accepting: Vec<bool> = nfa.states().map(|state| nfa.is_accepting(state)).collect();
    let mut moves = nfa.moves().to_vec();
    match edit {
        Edit::Mark(state) => accepting[state.index()] ^= true,
        Edit::Moves { removed, added } => {
            moves.retain(|&step| Some(step) != removed);
            moves.extend(added);
        }
    }
    Nfa::new(nfa.alphabet().clone(), nfa.starts().to_vec(), accepting, moves)
}
