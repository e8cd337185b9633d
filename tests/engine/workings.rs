//! Whatever the player is given, it can show.

use std::collections::HashSet;

use deltahat::document::{Document, Graph};
use deltahat::formats::text;
use deltahat::operations::{CONVERSIONS, Options};

pub use crate::support::workings::{assert_well_formed, picture};
use crate::{convert_with, document, random, with_steps};

/// The lines of the text format that do not depend on the layout.
pub fn logic(document: &Document) -> Vec<String> {
    let is_layout = |line: &str| ["at ", "bend "].iter().any(|key| line.starts_with(key));
    let written = text::write(document);
    written.lines().filter(|line| !line.is_empty() && !is_layout(line)).map(String::from).collect()
}

pub fn moves(graph: &Graph) -> HashSet<[String; 3]> {
    let name = |id| graph.state(id).unwrap().name.to_string();
    graph.arrows.iter().map(|a| [name(a.from), a.label.to_string(), name(a.to)]).collect()
}

pub fn assert_steps_change_nothing(target: &str, sources: impl Iterator<Item = Document>) {
    let mut shown = 0;
    for (index, source) in sources.enumerate() {
        let plain = Options { hide_dead_state: index % 2 == 0, ..Options::default() };
        let context = format!("{target} {plain:?}\n{}", text::write(&source));
        let quick = convert_with(&source, target, &plain);
        let worked = convert_with(&source, target, &Options { steps: true, ..plain });
        assert_eq!((quick.working, quick.remark), (None, None));
        assert_eq!(logic(&worked.result), logic(&quick.result), "{context}");
        assert_ne!(worked.working.is_some(), worked.remark.is_some(), "{context}");

        let Some(working) = worked.working else { continue };
        shown += 1;
        assert_well_formed(&working, &context);
        let last = picture(&working.built, working.steps.len() - 1);
        match (worked.result.graph(), worked.result.expression()) {
            (Some(result), _) => {
                assert_eq!(
                    (&last.states, moves(&last)),
                    (&result.states, moves(result)),
                    "{context}"
                );
            }
            (_, answer) => {
                let label = last.arrows.first().map_or("∅", |arrow| &arrow.label);
                assert_eq!(
                    (last.states.len(), label),
                    (2, answer.unwrap().text.as_str()),
                    "{context}"
                );
            }
        }
    }
    assert!(shown > 5, "{target}");
}

#[test]
fn steps_are_well_formed_and_end_in_the_same_result() {
    const EDGE_CASES: [&str; 5] = ["re: ∅", "re: ε", "re: a{0}", "start: p", "start: p\np -> q: a"];
    for operation in CONVERSIONS {
        let edge_cases = EDGE_CASES.into_iter().flat_map(|source| [source; 2]).map(document);
        assert_steps_change_nothing(operation.target, edge_cases.chain(random::documents(4, 40)));
    }
}

#[test]
fn a_large_machine_gives_its_result_and_says_why_there_are_no_steps() {
    for operation in CONVERSIONS {
        let outcome = convert_with(&document("re: a{200}"), operation.target, &with_steps());
        assert_eq!(outcome.working, None);
        assert!(outcome.remark.unwrap().starts_with("Steps are shown up to a limit of"));
    }
}
