//! The constructions that give a machine, and what is said of each of their phases.

use super::{source, staging};
use crate::base::{Budget, Prose, Result, prose};
use crate::document::Body;
use crate::operations::{Converted, Options};
use crate::turing::construct::{deterministic, one_tape, one_way};
use crate::turing::{Ends, LEFT_MARK};

pub fn one_tape(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    use one_tape::{HEAD, HEAD_IS_LEFT, HEAD_IS_RIGHT, Phase};
    let runner = source::for_all_words(body)?;
    let tapes = runner.machine.tapes;
    if tapes == 1 {
        return Ok(Converted::without_steps(body.clone(), "The machine has one tape already."));
    }
    let built = one_tape::convert(&runner.plain(budget)?, budget)?;
    let opening = prose!(
        "The {} tapes become {} tracks. Under each tape’s symbols, {} marks its head, and {} and {} \
         point to it. {}",
        tapes.to_string(),
        (2 * tapes).to_string(),
        Prose::formula(HEAD),
        Prose::formula(HEAD_IS_RIGHT),
        Prose::formula(HEAD_IS_LEFT),
        source::preparation(&runner, false),
    );
    let tell = |phase| match phase {
        Phase::Start => {
            "The word is on the first track already. All heads start in its first cell.".into()
        }
        Phase::Read => prose!(
            "To take a step, the machine follows the signs to each head in turn. {} is the state {} \
             with {} under the first head. At the last head, it knows the move.",
            Prose::name("q·a"),
            Prose::name("q"),
            Prose::formula("a"),
        ),
        Phase::Write => prose!(
            "Then it goes back to each head that has work to do. {} writes on tape 1 and moves \
             right, on the way to {}.",
            Prose::name("p·w1R"),
            Prose::name("p"),
        ),
        Phase::Shift => prose!(
            "A head that moves leaves a sign behind, and {} marks its new cell. A cell that is \
             visited for the first time gets signs to the other heads.",
            Prose::name("p·h1R"),
        ),
        Phase::Finish => {
            "Before it accepts, it wipes all tracks but the first, so the result is the same."
                .into()
        }
    };
    let closing = "After t steps the heads are at most 2t cells apart, so t steps now take O(t²).";
    staging::machine(body, &built, options, opening, tell, closing)
}

pub fn deterministic(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    use deterministic::{CELL, END, Phase};
    let runner = source::for_all_words(body)?;
    if runner.machine.is_deterministic() {
        return Ok(Converted::without_steps(body.clone(), "The machine is deterministic already."));
    }
    let built = deterministic::convert(&runner.plain(budget)?, budget)?;
    let opening = prose!(
        "Each tape becomes two. The old one lists the configurations after t steps, and the new one \
         gathers those after t + 1. A second track has the state under the head, {} under the \
         other cells, and {} after each configuration. {}",
        Prose::formula(CELL),
        Prose::formula(END),
        source::preparation(&runner, false),
    );
    let tell = |phase| match phase {
        Phase::Start => "The word is marked as the one configuration of level 0.".into(),
        Phase::Find => {
            "The machine looks for the next configuration that still has a choice to try.".into()
        }
        Phase::Copy => {
            "It copies that to the end of the new level, and returns to the head in both.".into()
        }
        Phase::Apply => prose!(
            "It makes one move in the copy, and accepts if that move does. The original’s mark goes \
             from {} to {} and so on, and is removed after the last choice.",
            Prose::formula("q"),
            Prose::formula("q:2"),
        ),
        Phase::Discard => {
            "A configuration with no move ends its branch, so its copy is erased.".into()
        }
        Phase::Swap => "When the level is used up, the new one takes its place. If that is empty, \
                        every branch has ended, and the machine rejects."
            .into(),
    };
    let closing = "No endless branch can hide an accepting one, but with b choices in a step, \
                   level t can have bᵗ configurations.";
    staging::machine(body, &built, options, opening, tell, closing)
}

pub fn one_way(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    use one_way::Phase;
    let runner = source::for_all_words(body)?;
    if runner.machine.ends != Ends::TwoWay {
        return Ok(Converted::without_steps(body.clone(), "The tape has a left end already."));
    }
    let built = one_way::convert(&runner.plain(budget)?, budget)?;
    let mark = || Prose::formula(LEFT_MARK);
    let opening = prose!(
        "The tape is folded just before the word, and {} marks the fold. The right half is the \
         upper track, and the left half lies backwards on the lower. {}",
        mark(),
        source::preparation(&runner, false),
    );
    let tell = |phase| match phase {
        Phase::Upper => prose!(
            "{} does on the upper track what {} did. A head that meets {} turns onto the other track.",
            Prose::name("q·U"),
            Prose::name("q"),
            mark(),
        ),
        Phase::Lower => prose!(
            "{} does the same on the lower track, with left and right exchanged.",
            Prose::name("q·L"),
        ),
        Phase::Accept => "The machine accepts wherever the old one did, on either track.".into(),
    };
    let closing = "It takes the same steps, and one more for each turn at the fold.";
    staging::machine(body, &built, options, opening, tell, closing)
}
