//! Adding the dead state, told gap by gap.

use super::board::Board;
use super::operand::Operand;
use super::present::{Log, present, unchanged};
use crate::base::{Budget, Prose, Result, prose};
use crate::document::{Body, Machine};
use crate::finite::StateId;
use crate::finite::construct::trap::{add_trap, is_complete};
use crate::operations::{Converted, Options};

pub fn obstacle(machine: &Machine) -> Option<&'static str> {
    is_complete(&machine.nfa).then_some("It is complete already")
}

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    if let Some(obstacle) = obstacle(&source.machine) {
        return Ok(unchanged(&source, obstacle));
    }
    let mut log = Log::new(options, [&source]);
    let result = source.extended(add_trap(&source.machine.nfa, budget, &mut log)?, ["∅"]);
    Ok(present([source], result, log, |[given], result, steps| {
        let (machine, trap) = (&result.machine, StateId::new(given.machine.nfa.state_count()));
        let name = machine.say_state(trap);
        let mut board = Board::new(result, &[]);
        board.copy(&given.machine.nfa, 0);
        board.introduce("Copy the machine. Its table has gaps, and a run that meets one fails.");
        board.state(trap);
        board.say(prose!("Add a dead state {}, which does not accept.", name.clone()), Vec::new());
        for moves in steps {
            let from = moves[0].from;
            let symbols = moves.iter().map(|step| machine.say_symbol(step.on));
            let (symbols, ending) = match moves.len() {
                1 => (Prose::list(symbols), "that symbol leads"),
                _ => (prose!("any of {}", Prose::set(symbols)), "those symbols lead"),
            };
            board.draw(moves);
            if from == trap {
                board.say(
                    prose!("The trap is never left: {} loops on every symbol.", name.clone()),
                    Vec::new(),
                );
            } else {
                let state = machine.say_state(from);
                let sentence = prose!(
                    "{} has no move on {}, so {} to {}.",
                    state,
                    symbols,
                    ending,
                    name.clone()
                );
                board.say(sentence, given.lit(&[from], &[]));
            }
        }
        board.conclude("Every state has a move on every symbol, and the language is the same.")
    }))
}
