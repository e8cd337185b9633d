//! The search for the states that the start leads to, or that lead to acceptance.

use super::board::Board;
use crate::base::{Prose, prose};
use crate::finite::StateId;
use crate::finite::construct::sweep::{Direction, Step};
use crate::operations::working::drawing::Drawing;

pub fn head(direction: Direction) -> &'static str {
    match direction {
        Direction::Forward => "reachable",
        Direction::Backward => "can accept",
    }
}

/// Tells one step, with the answers in the column that `column` gives. `on_find` may change a state
/// that has just been found, and gives a sentence about that.
pub fn tell(
    board: &mut Board,
    given: &Drawing,
    step: &Step,
    column: impl Fn(Direction) -> usize,
    on_find: impl Fn(&mut Board, Direction, StateId) -> &'static str,
) {
    use Direction::{Backward, Forward};
    let machine = &given.machine;
    let (&direction, states, answer) = match step {
        Step::Begin(direction, states) => (direction, &states[..], "yes"),
        Step::Find(direction, state, _) => (direction, std::slice::from_ref(state), "yes"),
        Step::End(direction, states) => (direction, &states[..], "no"),
    };
    states.iter().for_each(|&state| board.note(state, column(direction), answer));
    let (list, mut moves) = (machine.say_list(states), Vec::new());
    let sentence: Prose = match (step, direction, states.is_empty()) {
        (Step::Begin(..), Forward, _) => {
            prose!("Find the states that can be reached. Begin at the start, with {}.", list)
        }
        (Step::Begin(..), Backward, true) => {
            "Find the states that can lead to acceptance. No state accepts, so the search has \
             nowhere to begin."
                .into()
        }
        (Step::Begin(..), Backward, false) => prose!(
            "Find the states that can lead to acceptance. Begin where it accepts, with {}, and \
             follow the arrows backwards.",
            list
        ),
        (&Step::Find(_, state, link), ..) => {
            moves.push(link);
            let template = match direction {
                Forward => "{} moves on {} to {}, so {} can be reached too.{}",
                Backward => "{} moves on {} to {}, so {} can lead to acceptance too.{}",
            };
            let [from, to] = [link.from, link.to].map(|end| machine.say_state(end));
            prose!(
                template,
                from,
                machine.say_symbol(link.on),
                to,
                list,
                on_find(board, direction, state)
            )
        }
        (Step::End(..), Forward, true) => "So every state can be reached.".into(),
        (Step::End(..), Backward, true) => "So every state can lead to acceptance.".into(),
        (Step::End(..), Forward, false) => prose!("The search ends. No word leads to {}.", list),
        (Step::End(..), Backward, false) => {
            prose!("The search ends. No word is accepted from {}.", list)
        }
    };
    board.say(sentence, given.lit(states, &moves));
}
