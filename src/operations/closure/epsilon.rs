//! ε-closures, and the removal of ε-moves, told state by state.

use std::collections::BTreeSet;
use std::sync::Arc;

use smol_str::{SmolStr, format_smolstr};

use super::board::Board;
use super::operand::Operand;
use super::present::{Log, present, unchanged};
use crate::base::{Budget, Error, Prose, Result, grouped, prose};
use crate::document::{Body, Machine};
use crate::finite::construct::epsilon::{self, Closure, Step};
use crate::finite::{Move, StateId};
use crate::operations::working::drawing::Drawing;
use crate::operations::{Converted, Options};

/// In all the captions together.
const MOST_CHARACTERS: usize = 10_000_000;

pub fn obstacle(machine: &Machine) -> Option<&'static str> {
    machine.nfa.moves().iter().all(|step| step.on.is_some()).then_some("It has no ε-moves")
}

/// The result is the same machine, with each closure as its state's caption.
pub fn closures(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    let mut log = Log::new(options, [&source]);
    let closures = epsilon::closures(&source.machine.nfa, budget, &mut log)?;
    let result = source.machine.clone();
    let captions = captions(&result, &closures)?;

    let mut converted = present([source], result, log, |[given], result, steps| {
        let mut board = Board::with_notes_only(result, &["ε-closure"]);
        board.copy(&given.machine.nfa, 0);
        board.introduce(
            "The ε-closure of a state holds the state itself, and every state that ε-moves alone \
             lead to from there.",
        );
        for closure in steps {
            board.state(closure.state).caption = captions[closure.state.index()].clone();
            tell_closure(&mut board, given, &closure, Prose::default());
        }
        board.introduce("Each state now has its ε-closure written under it.");
        board
    });
    if let Body::Automaton(automaton) = &mut converted.body {
        let states = &mut Arc::make_mut(automaton).graph.states;
        states.iter_mut().zip(captions).for_each(|(state, caption)| state.caption = caption);
    }
    Ok(converted)
}

fn captions(machine: &Machine, closures: &[Vec<StateId>]) -> Result<Vec<SmolStr>> {
    let mut room = MOST_CHARACTERS;
    let caption = |members: &Vec<StateId>| {
        let names: Vec<&str> = members.iter().map(|&state| machine.name(state).as_str()).collect();
        let caption = format_smolstr!("{{{}}}", names.join(", "));
        room = room.checked_sub(caption.chars().count())?;
        Some(caption)
    };
    closures.iter().map(caption).collect::<Option<_>>().ok_or_else(|| {
        let most = grouped(MOST_CHARACTERS);
        Error::limit(format!(
            "Writing out the closures needs more than the limit of {most} characters."
        ))
    })
}

pub fn remove(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    if let Some(obstacle) = obstacle(&source.machine) {
        return Ok(unchanged(&source, obstacle));
    }
    let mut log = Log::new(options, [&source]);
    let nfa = epsilon::remove_epsilon_moves(&source.machine.nfa, budget, &mut log)?;
    let result = Machine::new(nfa, source.machine.names().to_vec());
    Ok(present([source], result, log, |[given], result, steps| {
        let mut board = Board::new(result, &["ε-closure"]);
        board.copy_states(&given.machine.nfa, 0);
        board.introduce(
            "Keep the states. In place of its ε-moves, each will do whatever a member of its \
             ε-closure does: make the same moves, and accept if one of them accepts.",
        );
        for step in steps {
            match step {
                Step::Close(closure) => {
                    let remark = inherit_acceptance(&mut board, &given.machine, &closure);
                    tell_closure(&mut board, given, &closure, remark);
                }
                Step::Inherit { state, moves } => inherit_moves(&mut board, given, state, &moves),
            }
        }
        let reachable = |machine: &Machine| machine.nfa.reachable().members().len();
        board.conclude(if reachable(&result.machine) < reachable(&given.machine) {
            "No ε-move is left, and the language is the same. Trim would remove the states that \
             only ε-moves led to."
        } else {
            "No ε-move is left, and the language is the same."
        })
    }))
}

fn tell_closure(board: &mut Board, given: &Drawing, closure: &Closure, remark: Prose) {
    let (machine, &Closure { state, ref members, ref taken }) = (&given.machine, closure);
    let (name, set) = (machine.say_state(state), machine.say_set(members));
    let (near, far): (Vec<Move>, Vec<Move>) = taken.iter().partition(|step| step.from == state);
    let targets =
        |moves: &[Move]| machine.say_list(&moves.iter().map(|m| m.to).collect::<Vec<_>>());
    let how = match (near.is_empty(), far.is_empty()) {
        (true, _) => prose!("No ε-move leads away from {}", name),
        (_, true) => prose!("From {}, one ε-move reaches {}", name, targets(&near)),
        _ => prose!(
            "From {}, one ε-move reaches {}, and further ones reach {}",
            name,
            targets(&near),
            targets(&far)
        ),
    };
    board.note(state, 0, set.clone());
    board.say(prose!("{}, so its ε-closure is {}.{}", how, set, remark), given.lit(members, taken));
}

fn inherit_acceptance(board: &mut Board, machine: &Machine, closure: &Closure) -> Prose {
    let accepts = |state: &StateId| machine.nfa.is_accepting(*state);
    match closure.members.iter().copied().find(accepts) {
        Some(member) if !accepts(&closure.state) => {
            board.state(closure.state).accepting = true;
            let [member, state] = [member, closure.state].map(|state| machine.say_state(state));
            prose!(" Since {} accepts, {} now does too.", member, state)
        }
        _ => Prose::default(),
    }
}

fn inherit_moves(board: &mut Board, given: &Drawing, state: StateId, moves: &[Move]) {
    let machine = &given.machine;
    let ends =
        |end: fn(&Move) -> StateId| Vec::from_iter(BTreeSet::from_iter(moves.iter().map(end)));
    let (sources, targets) = (ends(|step| step.from), ends(|step| step.to));
    let (name, symbol) = (machine.say_state(state), machine.say_symbol(moves[0].on));
    let sentence = if sources == [state] {
        prose!("On {}, {} still moves to {}.", symbol, name, machine.say_list(&targets))
    } else {
        prose!(
            "On {}, the closure moves from {} to {}. So {} now moves there directly.",
            symbol,
            machine.say_list(&sources),
            machine.say_list(&targets),
            name
        )
    };
    board.draw(moves.iter().map(|&step| Move { from: state, ..step }));
    board.say(sentence, given.lit(&sources, moves));
}
