//! Reversal, told state by state.

use super::board::Board;
use super::operand::Operand;
use super::present::{Log, present};
use crate::base::{Budget, Result, prose};
use crate::document::Body;
use crate::finite::construct::reversal::reverse;
use crate::finite::{Move, StateId};
use crate::operations::{Converted, Options};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    let mut log = Log::new(options, [&source]);
    let result = source.extended(reverse(&source.machine.nfa, &mut log), ["s"]);
    Ok(present([source], result, log, |[given], result, steps| {
        let (machine, nfa) = (&given.machine, &given.machine.nfa);
        let mut board = Board::new(result, &[]);
        for state in nfa.states() {
            let copy = board.state(state);
            (copy.start, copy.accepting) = (false, false);
        }
        board.introduce(
            "A run on the reversed word is the old run, walked backwards. So keep the states, and \
             turn everything else around.",
        );
        let ends: Vec<StateId> = nfa.accepting_states().collect();
        if !ends.is_empty() {
            ends.iter().for_each(|&state| board.state(state).start = true);
            let sentence =
                prose!("Runs now start where they used to accept: in {}.", machine.say_list(&ends));
            board.say(sentence, given.lit(&ends, &[]));
        }
        nfa.starts().iter().for_each(|&state| board.state(state).accepting = true);
        let starts = machine.say_list(nfa.starts());
        let sentence = prose!("Runs now accept where they used to start: in {}.", starts);
        board.say(sentence, given.lit(nfa.starts(), &[]));

        for moves in steps {
            let (state, old): (_, Vec<Move>) =
                (moves[0].from, moves.iter().map(|m| m.reversed()).collect());
            let mut targets: Vec<StateId> = moves.iter().map(|step| step.to).collect();
            targets.sort_unstable();
            targets.dedup();
            let name = machine.say_state(state);
            let sentence = match targets[..] {
                [only] if only == state => {
                    prose!("Only a loop enters {}, and a loop stays as it is.", name)
                }
                [only] => prose!(
                    "Turn the arrow into {} around. It now leads to {}.",
                    name,
                    machine.say_state(only)
                ),
                _ => prose!(
                    "Turn the arrows into {} around. They now lead to {}.",
                    name,
                    machine.say_list(&targets)
                ),
            };
            board.draw(moves);
            board.say(sentence, given.lit(&[state], &old));
        }
        board.conclude("Every arrow is turned around.")
    }))
}
