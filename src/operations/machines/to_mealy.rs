//! A Moore machine's Mealy machine, told state by state.

use super::story::{self, Story};
use crate::base::{Budget, Prose, Result, prose};
use crate::document::{Body, Id};
use crate::finite::StateId;
use crate::finite::transducer::Transducer;
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Options, Row, Sheet};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let given = story::drawn(body)?;
    let moore = given.transducer()?;
    if !moore.dense.is_moore() {
        return Ok(Converted::without_steps(body.clone(), "This is a Mealy machine already."));
    }
    let mealy = Transducer { state_outputs: None, ..moore.dense.clone() };
    let mut result = story::draw(&mealy, moore.names.clone(), given.alphabet, budget)?;
    result.drawn_mut().into_iter().for_each(|drawn| story::keep_layout(given.graph, drawn.graph));
    if let Some(untold) =
        story::untold(&result, options, mealy.state_count, mealy.moves.all().len())
    {
        return Ok(untold);
    }

    let mut story = Story::new(given, &result)?;
    let states: Vec<StateId> = StateId::all(mealy.state_count).collect();
    let sentence = "The Mealy machine has the same states, without their outputs.";
    story.tell(sentence, Vec::new(), story.built.ids_of(&states));
    let mut rows = Vec::new();
    for &state in &states {
        let [lit_given, lit_built] = [&story.given, &story.built].map(|graph| {
            let id = graph.states[state.index()].id;
            let entering = graph.arrows.iter().filter(|arrow| arrow.to == id);
            entering.map(|arrow| arrow.id).chain([id]).collect::<Vec<Id>>()
        });
        let (name, output) = (moore.say_state(state), Prose::word(moore.dense.output_of(state)));
        let sentence = match lit_given.len() {
            1 => prose!("No arrow enters {}, so its output {} goes nowhere.", name, output),
            _ => prose!(
                "{} has the output {}, so every move into it gets that output.",
                name,
                output
            ),
        };
        for step in mealy.moves.all().iter().filter(|step| step.to == state) {
            let symbol = Prose::word(mealy.alphabet.name(step.on));
            let known = [moore.say_state(step.from), symbol, moore.say_state(state)];
            let output = Cell::written(Prose::word(&step.effect), story.now());
            let cells = known.into_iter().map(Cell::fixed).chain([output]).collect();
            rows.push(Row { life: onwards(story.now()), cells });
        }
        story.tell(sentence, lit_given, lit_built);
    }
    let ending = match moore.dense.output_of(mealy.starts[0]) {
        "" => "Both machines give the same output on every word.".into(),
        first => prose!(
            "Both machines give the same outputs, but for the Moore machine’s first, {}. A Mealy \
             machine gives none before it reads.",
            Prose::word(first)
        ),
    };
    story.tell(ending, story.given.ids_of(&mealy.starts), story.built.ids_of(&mealy.starts));
    let sheet = Sheet { heads: ["from", "on", "to", "output"].map(Prose::from).into(), rows };
    Ok(story.finish(result, ["Given Moore machine", "Mealy machine so far"], vec![sheet]))
}
