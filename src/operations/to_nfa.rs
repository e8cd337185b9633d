//! Thompson's construction, told part by part.

use super::drawing::{Drawing, too_large_for_steps};
use super::working::onwards;
use super::{Cell, Converted, Figure, Film, Options, Pane, Row, Sheet, Step, Working};
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::document::{Automaton, Body};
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
    let done = format!(
        "That is the whole expression. Its start is the start state, and its end the only accepting one, of {count}."
    );
    steps.push(Step::new(done, Vec::new(), Vec::new()));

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
        Kind::Empty => "{} matches nothing, so no arrow leads from {} to {}.",
        Kind::Epsilon | Kind::Symbol(_) => "{} is one arrow, from {} to {}.",
        Kind::Any | Kind::Class(_) => "{} is an arrow for each of its symbols, from {} to {}.",
        Kind::Union(_) => "For {}, ε-moves lead from {} into each choice, and out of each to {}.",
        Kind::Concat(_) => "In {}, each part starts where the one before it ends, from {} to {}.",
        Kind::Repeat(_, Repetition::Star) => {
            "For {}, one ε-move leads back to repeat the part, and one skips it from {} to {}."
        }
        Kind::Repeat(_, Repetition::Plus) => {
            "For {}, an ε-move leads back to repeat the part, which lies between {} and {}."
        }
        Kind::Repeat(_, Repetition::Optional) => "For {}, an ε-move skips the part, from {} to {}.",
        Kind::Repeat(_, Repetition::Count { .. }) => {
            "For {}, copies of the part follow each other from {} to {}."
        }
    };
    prose!(template, part, start, end)
}
