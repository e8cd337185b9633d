//! The complement: why it takes a complete DFA, and then the swap, state by state.

use super::board::Board;
use super::operand::Operand;
use super::present::{Log, present};
use crate::base::{Budget, Result, counted, prose};
use crate::document::{Body, Machine};
use crate::finite::construct::complement::complement;
use crate::finite::{Dfa, StateId, subset};
use crate::operations::regular::determinize::complete_dfa;
use crate::operations::working::drawing::{Drawing, say_alphabet};
use crate::operations::{Converted, Options};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    let (mut preparation, mut log) = (Log::new(options, [&source]), Log::new(options, [&source]));
    let (dfa, names) = complete_dfa(&source.machine, budget, &mut preparation)?;
    let result = Machine::new(complement(&dfa, &mut log).to_nfa(), names);
    Ok(present([source], result, log, |[given], result, steps| {
        let is_dfa = given.machine.nfa.nondeterminism().is_none();
        let mut board = Board::new(result, if is_dfa { &[] } else { &["subset"] });
        let members = if is_dfa {
            tell_completion(&mut board, given, &dfa)
        } else {
            tell_subsets(&mut board, given, &dfa, preparation.steps())
        };
        for state in steps {
            board.state(state).accepting = !dfa.is_accepting(state);
            let template = if dfa.is_accepting(state) {
                "The words that lead to {} were accepted, so it now rejects."
            } else {
                "The words that lead to {} were rejected, so it now accepts."
            };
            let sentence = prose!(template, result.machine.say_state(state));
            board.say(sentence, given.lit(&members[state.index()], &[]));
        }
        let symbols = say_alphabet(dfa.alphabet());
        board.conclude(prose!("Every word over {} now has the opposite verdict.", symbols))
    }))
}

/// Gives the given states that each state of the DFA stands for, as [`tell_subsets`] does.
fn tell_completion(board: &mut Board, given: &Drawing, dfa: &Dfa) -> Vec<Vec<StateId>> {
    let (whole, kept) = (dfa.to_nfa(), given.machine.nfa.reachable().sorted());
    let dead = dfa.states().nth(kept.len());
    for state in dfa.states().take(kept.len()) {
        board.state(state).accepting = dfa.is_accepting(state);
    }
    let (added, old): (Vec<_>, Vec<_>) =
        whole.moves().iter().partition(|step| Some(step.to) == dead);
    board.draw(old);
    let lost = if kept.len() < given.machine.nfa.state_count() {
        ", without the states that cannot be reached"
    } else {
        ""
    };
    match dead {
        None => board.introduce(prose!(
            "Copy the DFA{}. It is complete, so each word has exactly one run, and it is enough to \
             swap which states accept.",
            lost
        )),
        Some(dead) => {
            board.introduce(prose!(
                "Copy the DFA{}. Swapping which states accept is not enough yet: a word that meets \
                 a missing move would be rejected both before and after.",
                lost
            ));
            board.state(dead).accepting = false;
            board.draw(added);
            board.say(
                "So send the missing moves to a dead state first. Now each word has exactly one run.",
                Vec::new(),
            );
        }
    }
    kept.into_iter().map(|state| vec![state]).chain(dead.map(|_| Vec::new())).collect()
}

fn tell_subsets(
    board: &mut Board,
    given: &Drawing,
    dfa: &Dfa,
    log: &[subset::Step],
) -> Vec<Vec<StateId>> {
    let mut subsets = vec![Vec::new(); dfa.state_count()];
    for step in log {
        let (state, members) = match step {
            subset::Step::Start { members } => (dfa.start(), members),
            subset::Step::Move { to, members, .. } => (*to, members),
        };
        subsets[state.index()].clone_from(members);
    }
    board.introduce(prose!(
        "This is not a DFA. {} So a word can have several runs, or none, and swapping which states \
         accept need not change its verdict.",
        given.machine.class().1
    ));
    board.copy(&dfa.to_nfa(), 0);
    dfa.states().for_each(|s| board.note(s, 0, given.machine.say_set(&subsets[s.index()])));
    board.introduce(prose!(
        "So the subset construction comes first. It gives a complete DFA of {}, in which each word \
         has exactly one run.",
        counted(dfa.state_count(), "state")
    ));
    subsets
}
