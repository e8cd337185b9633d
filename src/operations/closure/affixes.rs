//! Prefixes, suffixes and substrings: a search, which marks each state that it finds.

use super::board::Board;
use super::operand::Operand;
use super::present::{Log, present};
use super::sweep;
use crate::base::{Budget, Result};
use crate::document::{Body, Machine};
use crate::finite::StateId;
use crate::finite::construct::affixes::{Affix, affixes};
use crate::finite::construct::sweep::Direction::{self, Backward, Forward};
use crate::operations::{Converted, Options};

pub fn convert(affix: Affix, body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = Operand::read(body, budget)?;
    let mut log = Log::new(options, [&source]);
    let nfa = affixes(&source.machine.nfa, affix, &mut log);
    let result = Machine::new(nfa, source.machine.names().to_vec());
    let (searches, idea, outcome): (&[Direction], _, _) = match affix {
        Affix::Prefix => (
            &[Backward],
            "A word is a prefix if its run could go on to acceptance. So every state that can lead \
             to acceptance will accept.",
            "A run may now stop early.",
        ),
        Affix::Suffix => (
            &[Forward],
            "A word is a suffix if it is accepted from a state that some other word leads to. So \
             every state that can be reached will be a start state.",
            "A run may now begin late.",
        ),
        Affix::Substring => (
            &[Forward, Backward],
            "A substring is a prefix of a suffix. So every state that can be reached will be a \
             start state, and every state that can lead to acceptance will accept.",
            "A run may now begin late and stop early.",
        ),
    };
    Ok(present([source], result, log, |[given], result, steps| {
        let heads: Vec<&str> = searches.iter().copied().map(sweep::head).collect();
        let mut board = Board::with_notes_only(result, &heads);
        board.copy(&given.machine.nfa, 0);
        board.introduce(idea);
        let column = |direction: Direction| usize::from(direction != searches[0]);
        steps.iter().for_each(|step| sweep::tell(&mut board, given, step, column, mark));
        board.conclude(outcome)
    }))
}

fn mark(board: &mut Board, direction: Direction, state: StateId) -> &'static str {
    match direction {
        Forward => {
            board.state(state).start = true;
            " It becomes a start state."
        }
        Backward => {
            board.state(state).accepting = true;
            " It becomes accepting."
        }
    }
}
