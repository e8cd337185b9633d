//! Thompson's construction, told part by part.

use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Automaton, Body};
use crate::finite::StateId;
use crate::operations::working::drawing::{Drawing, too_large_for_steps};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Figure, Film, Options, Pane, Row, Sheet, Step, Working};
use crate::regex::thompson::{self, thompson};
use crate::regex::{Kind, Parsed, Repetition, Style};

const MOST_STATES: usize = 150;

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let machine = body.compile(budget)?;
    let Body::Expression(expression) = body else {
        let same =
            if machine.reads_words() { Automaton::of(&machine).into() } else { body.clone() };
        return Ok(Converted::without_steps(same, "This is an automaton already."));
    };
    if !options.steps || machine.nfa.state_count() > MOST_STATES {
        let why = too_large_for_steps(MOST_STATES, "states");
        return Ok(Converted::without_steps(Automaton::of(&machine), why));
    }

    let Parsed { tree, alphabet, .. } = expression.parse()?;
    let mut log = Vec::new();
    thompson(&tree, &alphabet, budget, &mut log)?;
    let result = Drawing::of(machine);
    let mut film = Film::hiding(result.graph.clone());
    let (mut steps, mut rows) = (Vec::new(), Vec::new());
    for (index, step) in log.iter().enumerate() {
        let touched = step.moves.iter().flat_map(|m| [m.from, m.to]);
        let states: Vec<_> = touched.chain([step.start, step.end]).collect();
        let lit = result.lit(&states, &step.moves);
        film.show(&lit, index);

        let part = Prose::formula(&step.tree.print(Style::Textbook, &alphabet));
        let [start, end] = [step.start, step.end].map(|state| result.machine.say_state(state));
        let cells = vec![
            Cell::written(part.clone(), index),
            Cell::fixed(start.clone()),
            Cell::fixed(end.clone()),
        ];
        rows.push(Row { life: onwards(index), cells });
        let sentence = sentence(step, part, start, end);
        steps.push(Step { span: step.tree.span.clone(), ..Step::new(sentence, Vec::new(), lit) });
    }
    let count = counted(result.graph.states.len(), "state");
    let [start, end] = [0, result.graph.states.len() - 1].map(StateId::new);
    let done = prose!(
        "That is the whole expression. The NFA has {}: it starts in {}, and only {} accepts.",
        count,
        result.machine.say_state(start),
        result.machine.say_state(end)
    );
    steps.push(Step::new(done, Vec::new(), result.lit(&[start, end], &[])));

    let working = Working {
        given: Pane {
            caption: "Given expression".into(),
            figure: Figure::Expression(expression.text.clone()),
        },
        built: Pane::diagram("NFA so far", film),
        sheets: vec![Sheet { heads: ["part", "start", "end"].map(Prose::from).into(), rows }],
        steps,
        order: Vec::new(),
    };
    Ok(Converted { body: result.body(), working: Ok(working) })
}

fn sentence(step: &thompson::Step, part: Prose, start: Prose, end: Prose) -> Prose {
    let template = match step.tree.kind {
        Kind::Empty => "{} matches nothing, so no arrow leads from state {} to state {}.",
        Kind::Epsilon | Kind::Symbol(_) => "For {}, draw one arrow from state {} to state {}.",
        Kind::Any | Kind::Class(_) => {
            "For {}, draw an arrow with all its symbols from state {} to state {}."
        }
        Kind::Union(_) => {
            "For {}, ε-moves lead from state {} into each choice, and out of each to state {}."
        }
        Kind::Intersection(_) => {
            "{} is built by product: run a DFA for each side in step, and accept where all do. \
             Minimized and without its dead state, it goes between state {} and state {}."
        }
        Kind::Complement(_) => {
            "{} is built by determinizing: take the minimal DFA of what follows ¬, and swap \
             accepting and rejecting. Without its dead state, it goes between state {} and state {}."
        }
        Kind::Concat(_) => {
            "For {}, each part starts where the one before it ends. The chain runs from state {} \
             to state {}."
        }
        Kind::Repeat(_, Repetition::Star) => {
            "For {}, put the part between state {} and state {}. One ε-move leads back to repeat \
             it, and another skips it."
        }
        Kind::Repeat(_, Repetition::Plus) => {
            "For {}, put the part between state {} and state {}. An ε-move leads back to repeat it."
        }
        Kind::Repeat(_, Repetition::Optional) => {
            "For {}, put the part between state {} and state {}. An ε-move skips it."
        }
        Kind::Repeat(_, Repetition::Count { max: Some(0), .. }) => {
            "{} has no copy of its part, so an ε-move leads from state {} to state {}."
        }
        Kind::Repeat(_, Repetition::Count { max: None, .. }) => {
            "For {}, chain the copies from state {} to state {}. The last is starred: ε-moves \
             repeat it or skip it."
        }
        Kind::Repeat(_, Repetition::Count { min, max: Some(max) }) if min < max => {
            "For {}, chain the copies from state {} to state {}. ε-moves skip the optional ones."
        }
        Kind::Repeat(_, Repetition::Count { .. }) => {
            "For {}, chain the copies from state {} to state {}."
        }
    };
    prose!(template, part, start, end)
}
