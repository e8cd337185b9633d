//! What the player needs of any working.

use std::collections::HashSet;

use deltahat::document::{Graph, Id};
use deltahat::operations::{Figure, Pane, Working};

pub fn picture(pane: &Pane, step: usize) -> Graph {
    match &pane.figure {
        Figure::Diagram(film) => film.at(step),
        _ => Graph::default(),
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
    let figures = [&working.given.figure, &working.built.figure];
    let staged = figures.map(|f| if let Figure::Sheet(sheet) = f { Some(sheet) } else { None });
    for sheet in working.sheets.iter().chain(staged.into_iter().flatten()) {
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
