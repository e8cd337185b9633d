//! A finite automaton as a pushdown automaton, told move by move.

use super::sketch;
use crate::base::{Budget, Result, prose};
use crate::document::Body;
use crate::operations::working::drawing::Drawing;
use crate::operations::{Converted, Film, Options, Pane};
use crate::pushdown::Pda;

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let machine = body.compile(budget)?;
    let pda = Pda::of_nfa(&machine.nfa, machine.names().to_vec());
    sketch::of(&pda, options, |sketch| {
        let given = Drawing::of_source(body, machine);
        sketch.show_states(&Vec::from_iter(pda.states()));
        sketch.tell("Keep the states, with their marks.", Vec::new(), Vec::new());
        for &step in given.machine.nfa.moves() {
            let (said, lit) = sketch.draw_move();
            let [from, to] = [step.from, step.to].map(|state| given.machine.say_state(state));
            let on = given.machine.say_symbol(step.on);
            let sentence = prose!("The move from {} to {} on {} becomes {}.", from, to, on, said);
            sketch.tell(sentence, given.lit(&[step.from, step.to], &[step]), lit);
        }
        let done = "No move touches the stack, so the PDA accepts the same words by final state.";
        sketch.tell(done, Vec::new(), Vec::new());
        Pane::diagram("Given automaton", Film::showing(given.graph))
    })
}
