//! Trimming: one search from the start, one back from acceptance, and what either misses goes.

use super::board::Board;
use super::operand::Operand;
use super::present::{Log, present, unchanged};
use super::sweep;
use crate::base::{Budget, Result, Silent, counted, prose};
use crate::document::{Body, Machine};
use crate::finite::StateId;
use crate::finite::construct::sweep::Direction::{self, Backward, Forward};
use crate::finite::construct::trim::trim;
use crate::operations::{Converted, Options};

pub fn obstacle(machine: &Machine) -> Option<&'static str> {
    (trim(&machine.nfa, &mut Silent).0 == machine.nfa).then_some("It has no useless states")
}

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    if let Some(obstacle) = obstacle(&source.machine) {
        return Ok(unchanged(&source, obstacle));
    }
    let mut log = Log::new(options, [&source]);
    let (nfa, kept) = trim(&source.machine.nfa, &mut log);
    let is_empty = nfa.accepting_states().next().is_none();
    let result = Machine::new(nfa, kept.iter().map(|&s| source.machine.name(s).clone()).collect());
    Ok(present([source], result, log, |[given], _, steps| {
        let machine = &given.machine;
        let mut board = Board::with_notes_only(given, &[Forward, Backward].map(sweep::head));
        board.copy(&machine.nfa, 0);
        board.introduce(
            "A state is useful if it can be reached from the start and can lead to acceptance. No \
             accepting run visits any other.",
        );
        let column = |direction: Direction| usize::from(direction == Backward);
        steps.iter().for_each(|step| sweep::tell(&mut board, given, step, column, |_, _, _| ""));

        let useless: Vec<StateId> = machine.nfa.states().filter(|s| !kept.contains(s)).collect();
        useless.iter().for_each(|&state| board.erase(state));
        let sentence = if is_empty {
            board.erase_loop(kept[0]);
            prose!(
                "No state is useful, so the language is empty. A machine needs a start state, so {} \
                 stays, with no moves.",
                machine.say_state(kept[0])
            )
        } else {
            let size = counted(kept.len(), "state");
            prose!(
                "Remove {}. That leaves {}, and the same language.",
                machine.say_list(&useless),
                size
            )
        };
        board.say(sentence, given.lit(&useless, &[]));
        board
    }))
}
