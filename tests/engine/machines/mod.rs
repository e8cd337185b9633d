//! Transducers and two-way automata, against simulators that read the rules they were made from.

mod drawing;
mod transducers;
mod two_way;

use deltahat::base::Budget;
use deltahat::document::{Document, Graph, Ran};
use deltahat::operations::Figure;
use deltahat::operations::playback::replay;

const NATIVE: &Budget = &Budget::NATIVE;

/// The words over a and b of up to `length` symbols, shortest first and then in order.
fn words(length: u32) -> impl Iterator<Item = String> {
    let spell = |number: u32| format!("{number:b}")[1..].replace('0', "a").replace('1', "b");
    (1..2 << length).map(spell)
}

fn run(document: &Document, word: &str) -> Ran {
    document.body.runnable(NATIVE).unwrap().run(word, NATIVE)
}

/// The player's sentences. On the way, every step must light something and be in the trace.
fn played(document: &Document, word: &str) -> Vec<String> {
    let replay = replay(&document.body.runnable(NATIVE).unwrap(), word, NATIVE);
    assert_eq!(replay.verdict(), run(document, word).verdict);
    let sentence = |step| {
        let frame = replay.frame(step);
        assert!(!replay.lit(document.graph().unwrap(), step).is_empty());
        assert!(frame.line < replay.trace_heading().1 && replay.trace_line(frame.line).is_some());
        frame.sentence.to_string()
    };
    (0..replay.step_count()).map(sentence).collect()
}

/// The result, which must be the same with steps as without, and all on show at the last step.
fn converted(source: &Document, target: &str) -> Document {
    let worked = crate::convert_with(source, target, &crate::with_steps());
    let plain = crate::convert(source, target);
    let arrows = |graph: &Graph| {
        let mut arrows: Vec<_> =
            graph.arrows.iter().map(|a| (graph.ends(a), a.label.clone())).collect();
        arrows.sort();
        (graph.states.len(), arrows)
    };
    assert_eq!(arrows(worked.result.graph().unwrap()), arrows(plain.graph().unwrap()));
    if let Some(working) = worked.working {
        let Figure::Diagram(film) = &working.built.figure else { panic!() };
        assert_eq!(arrows(&film.at(working.steps.len() - 1)), arrows(plain.graph().unwrap()));
    }
    plain
}
