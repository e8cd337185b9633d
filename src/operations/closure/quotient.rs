//! Quotients, told state by state, each with a shortest word that settles it.

use super::board::Board;
use super::operand::Operand;
use super::present::{Log, present};
use crate::base::{Budget, Prose, Result, Symbol, prose};
use crate::document::Body;
use crate::finite::construct::quotient::{Side, Step, quotient};
use crate::operations::{Converted, Options};

/// The sentences of one side. Each but `idea` and `outcome` is a template.
struct Script {
    idea: &'static str,
    /// With the word, and the state.
    found: &'static str,
    /// With the state.
    not_found: &'static str,
    outcome: &'static str,
}

const RIGHT: Script = Script {
    idea: "Keep the first machine, and choose its accepting states anew. A state will accept if \
           some word of the second language leads from it to acceptance.",
    found: "The second machine accepts {}, which leads from {} to acceptance. So that state accepts.",
    not_found: "No word of the second language leads from {} to acceptance, so that state rejects.",
    outcome: "A run now stops where a word of the second language could finish it.",
};

const LEFT: Script = Script {
    idea: "Keep the first machine, and choose its start states anew. A state will be one if some \
           word of the second language leads to it from the old start.",
    found: "The second machine accepts {}, which leads to {}. So a run may start there.",
    not_found: "No word of the second language leads to {}, so no run starts there.",
    outcome: "A run now begins as if it had read a word of the second language.",
};

pub fn convert(side: Side, body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let [one, mut other] = Operand::read_both(body, options, budget)?;
    other.keep_apart_from(&one);
    let mut log = Log::new(options, [&one, &other]);
    let nfa = quotient([&one.machine.nfa, &other.machine.nfa], side, budget, &mut log)?;
    let result = one.extended(nfa, ["s"]);
    let script = if side == Side::Left { LEFT } else { RIGHT };
    Ok(present([one, other], result, log, |[given, divisor], result, steps| {
        let machine = &given.machine;
        let mut board = Board::with_notes_only(result, &["shortest word to cut off"]);
        board.copy(&machine.nfa, 0);
        board.introduce(script.idea);
        for Step { state, witness } in steps {
            match side {
                Side::Left => board.state(state).start = witness.is_some(),
                Side::Right => board.state(state).accepting = witness.is_some(),
            }
            let name = machine.say_state(state);
            let Some([ours, theirs]) = witness else {
                board.note(state, 0, "none");
                board.say(prose!(script.not_found, name), given.lit(&[state], &[]));
                continue;
            };
            let word: Vec<Symbol> = ours.iter().filter_map(|step| step.on).collect();
            let word = Prose::word(&machine.nfa.alphabet().spell(&word));
            board.note(state, 0, word.clone());
            let lit = [given.lit(&[state], &ours), divisor.lit(&[], &theirs)].concat();
            board.say(prose!(script.found, word, name), lit);
        }
        board.conclude(script.outcome)
    }))
}
