//! The change to another way of accepting, told move by move.

use super::{compile, sketch};
use crate::base::{Prose, Result, prose};
use crate::document::Body;
use crate::operations::{Converted, Film, Options, Pane};
use crate::pushdown::acceptance::{self, Step};
use crate::pushdown::{Acceptance, Memory};

pub fn convert(body: &Body, wanted: Acceptance, options: &Options) -> Result<Converted> {
    let (machine, graph) = compile(body)?;
    let (given, how) = (&machine.pda, wanted.name(Memory::ONE_STACK));
    if given.acceptance == wanted {
        return Ok(Converted::without_steps(body.clone(), format!("It already accepts by {how}.")));
    }
    let mut log = Vec::new();
    let pda = acceptance::convert(given, wanted, &mut log);
    sketch::of(&pda, options, |sketch| {
        let bottom = || Prose::formula(pda.bottom.as_deref().unwrap_or_default());
        sketch.show_states(&Vec::from_iter(given.states()));
        given.moves.iter().for_each(|_| _ = sketch.draw_move());
        let opening = prose!(
            "Keep the states and moves, with none accepting. The stack now starts as a new symbol, {}, \
             which no old move pops.",
            bottom()
        );
        sketch.tell(opening, Vec::new(), Vec::new());

        let added =
            log.iter().filter(|&&step| step != Step::Copied).zip(&pda.moves[given.moves.len()..]);
        for (step, taken) in added {
            let (said, lit) = sketch.draw_move();
            let [from, to] = [taken.from, taken.to].map(|state| Prose::name(pda.name(state)));
            let (sentence, old) = match (step, given.acceptance) {
                (Step::Entry, _) => {
                    let template = "The new start state {} sets up the old stack on top of {} with {}, and goes to {}.";
                    (prose!(template, from, bottom(), said, to), Some(taken.to))
                }
                (Step::Exit, Acceptance::FinalState) => {
                    let template =
                        "{} was accepting, so it may go to {} with {}, where the stack is emptied.";
                    (prose!(template, from, to, said), Some(taken.from))
                }
                (Step::Exit, _) => {
                    let template = "With {} on top in {}, the old stack is empty and the old machine accepts. So {} leads to {}.";
                    (prose!(template, bottom(), from, said, to), Some(taken.from))
                }
                _ => {
                    let symbol = Prose::formula(&taken.actions[0].pop[0]);
                    (prose!("{} pops any {} with {}.", from, symbol, said), None)
                }
            };
            sketch.tell(sentence, graph.ids_of(old.as_slice()), lit);
        }
        sketch.show_states(&Vec::from_iter(pda.states()));
        let before = given.acceptance.name(Memory::ONE_STACK);
        let done = format!(
            "The new machine accepts by {how} exactly the words that the old one accepts by {before}."
        );
        sketch.tell(done, Vec::new(), Vec::new());
        Pane::diagram(
            format!("Given PDA, which accepts by {before}"),
            Film::showing(sketch::placed(graph)),
        )
    })
}
