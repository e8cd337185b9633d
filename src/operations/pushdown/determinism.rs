//! The check for determinism, told state by state.

use super::{MOST_STEPS, compile, sketch};
use crate::base::{Budget, Error, Prose, Result, counted, prose};
use crate::document::Body;
use crate::operations::study::Inputs;
use crate::operations::{Film, Pane, Step, Working};

pub fn work(body: &Body, _: &Inputs, _: &Budget) -> Result<Working> {
    let (machine, graph) = compile(body)?;
    if graph.states.len() > MOST_STEPS || !graph.is_drawable() {
        let why = machine.profile().why;
        return Err(Error::limit(format!(
            "Steps are shown up to a limit of {MOST_STEPS} states. {why}"
        )));
    }
    let mut steps = vec![Step::saying(
        "Two moves from a state clash if both fit one input and one stack. A move that reads or pops ε fits any.",
    )];
    let starts = graph.ids_of(&machine.pda.starts);
    steps.extend(
        machine.say_several_starts().map(|sentence| Step::new(sentence, starts, Vec::new())),
    );
    let mut clashing = Vec::new();
    for state in machine.pda.states() {
        let (name, mut lit) = (machine.say_state(state), graph.ids_of(&[state]));
        let clash = machine.clashes.iter().find(|[one, _]| machine.pda.moves[*one].from == state);
        let sentence = match (clash, machine.program.moves_from(state).len()) {
            (Some(&clash), _) => {
                lit.extend(clash.map(|step| machine.sources[step].0));
                clashing.extend(&lit);
                machine.say_clash(clash)
            }
            (None, 0) => prose!("{} has no moves.", name),
            (None, 1) => prose!("{} has only one move.", name),
            (None, count) => {
                prose!("{} has {}, and no two of them clash.", name, counted(count, "move"))
            }
        };
        steps.push(Step::new(sentence, lit, Vec::new()));
    }
    let states =
        machine.clashes.iter().map(|[one, _]| machine.say_state(machine.pda.moves[*one].from));
    let result = match machine.clashes.len() {
        0 if machine.is_deterministic() => {
            "No moves clash, so the machine is deterministic.".into()
        }
        0 => {
            "No moves clash, but with several start states the machine is not deterministic.".into()
        }
        _ => prose!("Moves clash in {}, so the machine is not deterministic.", Prose::list(states)),
    };
    steps.push(Step::new(result, clashing, Vec::new()));
    Ok(Working::new(
        Pane::diagram("Given machine", Film::showing(sketch::placed(graph))),
        Pane::NOTHING,
        steps,
    ))
}
