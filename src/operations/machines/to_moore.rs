//! A Mealy machine's Moore machine, told move by move.

use smol_str::{SmolStr, format_smolstr};

use super::story::{self, Story};
use crate::base::{Budget, Prose, Result, Silent, counted, prose};
use crate::document::{Body, MachineKind, Named, Rule};
use crate::finite::StateId;
use crate::finite::transducer::Transducer;
use crate::finite::transducer::convert::{Step, to_moore};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Options, Row, Sheet};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let given = story::drawn(body)?;
    let mealy = given.transducer()?;
    if mealy.dense.is_moore() {
        return Ok(Converted::without_steps(body.clone(), "This is a Moore machine already."));
    }
    let (moore, originals) = to_moore(&mealy.dense, budget, &mut Silent)?;
    let result = story::draw(&moore, names(&mealy, &originals), given.alphabet, budget)?;
    let states = moore.state_count.max(mealy.dense.state_count);
    if let Some(untold) = story::untold(&result, options, states, moore.moves.all().len()) {
        return Ok(untold);
    }

    let mut log = Vec::new();
    to_moore(&mealy.dense, budget, &mut log)?;
    let mut story = Story::new(given, &result)?;
    let row = |story: &Story, copy: StateId| {
        let original = mealy.say_state(originals[copy.index()]);
        let texts = [story.say_built(copy), original, Prose::word(moore.output_of(copy))];
        let cells = texts.map(|text| Cell::written(text, story.now())).into();
        Row { life: onwards(story.now()), cells }
    };
    let mut rows: Vec<Row> = moore.starts.iter().map(|&start| row(&story, start)).collect();
    let sentence = prose!(
        "A Mealy machine gives no output before it reads, so begin with {} and the output {}.",
        Prose::list(mealy.dense.starts.iter().map(|&start| mealy.say_state(start))),
        Prose::word("")
    );
    story.tell(
        sentence,
        story.given.ids_of(&mealy.dense.starts),
        story.built.ids_of(&moore.starts),
    );

    for (index, Step { given: step, built }) in log.iter().enumerate() {
        let is_new = built.to.index() == rows.len();
        rows.extend(is_new.then(|| row(&story, built.to)));
        let sentence = prose!(
            "From {} on {}: {} moves to {} with the output {}. {} {}.",
            story.say_built(built.from),
            Prose::word(moore.alphabet.name(step.on)),
            mealy.say_state(step.from),
            mealy.say_state(step.to),
            Prose::word(&step.effect),
            if is_new {
                "That state with that output is new, and is called"
            } else {
                "That state with that output is"
            },
            story.say_built(built.to)
        );
        let parallel = log[..=index].iter().map(|step| &step.built);
        let parallel = parallel.filter(|other| (other.from, other.to) == (built.from, built.to));
        let rule = |on| Rule { read: vec![moore.alphabet.name(on).clone()], effect: "".into() };
        let rules: Vec<Rule> = parallel.map(|other| rule(other.on)).collect();
        let lit =
            story.add_move(built.from, built.to, &MachineKind::Moore.print_label(&rules, None));
        story.tell(sentence, story.given.lit(&[step.to], Some((step.from, step.to))), lit);
    }
    let ending = format!(
        "Every state has its moves. The Moore machine has {}, and gives the same output on every word.",
        counted(moore.state_count, "state")
    );
    story.tell(ending, Vec::new(), Vec::new());
    let sheet = Sheet { heads: ["state", "copy of", "output"].map(Prose::from).into(), rows };
    Ok(story.finish(result, ["Given Mealy machine", "Moore machine so far"], vec![sheet]))
}

/// The copies of `p` are `p`, `p′`, `p′′`, and then `p_3`, `p_4`, ….
fn names(mealy: &Named<Transducer>, originals: &[StateId]) -> Vec<SmolStr> {
    let mut copies = vec![0; mealy.names.len()];
    let name = |original: &StateId| {
        let (name, count) = (&mealy.names[original.index()], &mut copies[original.index()]);
        *count += 1;
        match *count - 1 {
            primes @ 0..3 => format_smolstr!("{name}{}", "′".repeat(primes)),
            number => format_smolstr!("{name}_{number}"),
        }
    };
    originals.iter().map(name).collect()
}
