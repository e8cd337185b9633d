//! Whatever the player is given, it can show.

use std::collections::HashSet;

use deltahat::document::{Document, Graph, Id};
use deltahat::formats::text;
use deltahat::operations::{CONVERSIONS, Figure, Options, Pane, Working};

use crate::{convert_with, document, random, with_steps};

pub fn picture(pane: &Pane, step: usize) -> Graph {
    match &pane.figure {
        Figure::Diagram(film) => film.at(step),
        Figure::Expression(_) | Figure::Lines(_) => Graph::default(),
    }
}

fn check_picture(graph: &Graph, lit: &[Id]) -> Result<(), &'static str> {
    let ids: HashSet<Id> = graph.ids().collect();
    let pairs: HashSet<_> = graph.arrows.iter().map(|arrow| (arrow.from, arrow.to)).collect();
    let names: HashSet<_> = graph.states.iter().map(|state| &state.name).collect();
    let places: HashSet<_> = graph.states.iter().filter_map(|s| s.at).map(|p| (p.x, p.y)).collect();
    match () {
        _ if !lit.iter().all(|id| ids.contains(id)) => Err("something hidden is lit"),
        _ if pairs.len() < graph.arrows.len() => Err("a pair has two arrows"),
        _ if names.len() < graph.states.len() => Err("two states share a name"),
        _ if places.len() < graph.states.len() => Err("a state has no place of its own"),
        _ => Ok(()),
    }
}

fn check_lines(pane: &Pane, step: usize) -> Result<(), &'static str> {
    let Figure::Lines(lines) = &pane.figure else { return Ok(()) };
    for line in lines {
        let marks = || line.marks.iter().filter(|mark| mark.life.contains(&step));
        let cuts = marks().flat_map(|mark| [mark.pieces.start, mark.pieces.end]);
        match () {
            _ if marks().count() > 0 && !line.life.contains(&step) => {
                Err("something hidden is marked")
            }
            _ if !cuts.chain([line.text.0.len()]).is_sorted() => Err("marks overlap or overhang"),
            _ => Ok(()),
        }?;
    }
    Ok(())
}

pub fn assert_well_formed(working: &Working, context: &str) {
    assert!(!working.steps.is_empty(), "{context}");
    for (index, step) in working.steps.iter().enumerate() {
        let sentence = step.sentence.to_string();
        assert!(sentence.contains(' ') && !sentence.contains("  "), "{sentence:?}\n{context}");
        for (pane, lit) in [(&working.given, &step.given), (&working.built, &step.built)] {
            let checked = check_picture(&picture(pane, index), lit);
            let checked = checked.and(check_lines(pane, index));
            assert_eq!(checked, Ok(()), "{}: {sentence}\n{context}", pane.caption);
        }
        if let Figure::Expression(text) = &working.given.figure {
            assert!(text.get(step.span.clone()).is_some(), "{sentence}\n{context}");
        }
    }
    for sheet in &working.sheets {
        for row in &sheet.rows {
            assert!(row.cells.len() <= sheet.heads.len(), "{context}");
            for cell in &row.cells {
                for step in cell.written.iter().chain(&cell.consulted) {
                    assert!(*step < working.steps.len() && row.life.contains(step), "{context}");
                }
                assert!(cell.consulted.iter().all(|&step| cell.written <= Some(step)), "{context}");
            }
        }
    }
    let sent = serde_json::to_string(working).unwrap();
    assert_eq!(&serde_json::from_str::<Working>(&sent).unwrap(), working);
}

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
