//! A shortest match, domino by domino.

use super::searching;
use super::wording::{self, MOST_LISTED};
use crate::base::{Budget, Error, Prose, Result, Symbol, grouped, prose};
use crate::document::Body;
use crate::operations::study::Inputs;
use crate::operations::working::onwards;
use crate::operations::{self, Cell, Line, Mark, Pane, Sheet, Step, Working};
use crate::pcp::{self, Outcome, Problem, Row};

const MOST_LAID: usize = 5_000;
/// Once the rows agree on this many symbols, those move to a line of their own.
const LINE_SYMBOLS: usize = 40;
/// Of a longer overhang, only the start is shown.
const MOST_OVERHANG: usize = 200;

pub(super) fn work(body: &Body, _: &Inputs, budget: &Budget) -> Result<Working> {
    let problem = super::problem(body)?;
    let mut found = Vec::new();
    let outcome = pcp::solve(&problem, budget, &mut found);
    let noun = if let Outcome::Match(_) = outcome { "a shortest match" } else { "a match" };
    match outcome.sequence() {
        Some(sequence) if sequence.len() > MOST_LAID => Err(Error::limit(format!(
            "The match has {}. Steps are shown up to {}.",
            pcp::dominoes(sequence.len()),
            grouped(MOST_LAID),
        ))),
        Some(sequence) => Ok(tell(&problem, sequence, noun)),
        None => Ok(searching::tell(&problem, &found, &outcome)),
    }
}

fn tell(problem: &Problem, sequence: &[usize], noun: &str) -> Working {
    let word = problem.row(sequence, Row::Top);
    let (mut lines, mut steps) = (Vec::new(), Vec::new());
    let (mut lengths, mut settled) = ([0, 0], 0);
    for (step, &index) in sequence.iter().enumerate() {
        let domino = &problem.dominoes()[index];
        lengths = Row::BOTH.map(|row| lengths[row as usize] + domino.side(row).len());
        let (agreed, reach) = (lengths[0].min(lengths[1]), lengths[0].max(lengths[1]));
        while let Some(length) = full_line(problem, &word[settled..agreed]) {
            let text = Prose::formula(&problem.alphabet().spell(&word[settled..][..length]));
            lines.push(Line::new("both".into(), text, step));
            settled += length;
        }
        for row in Row::BOTH {
            let mut line = open_line(
                problem,
                row,
                &word[settled..lengths[row as usize]],
                agreed - settled,
                step,
            );
            if step + 1 < sequence.len() {
                line.life.end = step + 1;
            }
            lines.push(line);
        }
        let effect = if agreed == reach {
            let spelled = wording::word(problem, &word);
            let laid =
                if sequence.len() > MOST_LISTED { "this".into() } else { pcp::numbered(sequence) };
            prose!("Both rows now spell {}, so {} is {}.", spelled, laid, noun)
        } else {
            let ahead = if lengths[0] == reach { Row::Top } else { Row::Bottom };
            prose!(
                "The {} is ahead by {}.",
                ahead.name(),
                wording::word(problem, &word[agreed..reach])
            )
        };
        let laid = wording::domino(problem, domino);
        steps.push(Step::saying(prose!(
            "Lay domino {}, {}. {}",
            (index + 1).to_string(),
            laid,
            effect
        )));
    }
    let built = Pane::lines("The two rows, with the overhang marked", lines);
    Working { sheets: vec![sheet(problem, sequence)], ..Working::new(Pane::NOTHING, built, steps) }
}

/// The length of the first line of `agreed`, if more follows it.
fn full_line(problem: &Problem, agreed: &[Symbol]) -> Option<usize> {
    let ends_at = |&length: &usize| length == LINE_SYMBOLS || problem.ends_line(agreed[length - 1]);
    (2..agreed.len()).find(ends_at)
}

fn open_line(problem: &Problem, row: Row, symbols: &[Symbol], agreed: usize, step: usize) -> Line {
    let (common, overhang) = symbols.split_at(agreed);
    let spell = |symbols: &[Symbol]| problem.alphabet().spell(symbols);
    let gap = if common.is_empty() { "" } else { problem.alphabet().separator() };
    let cut = if overhang.len() > MOST_OVERHANG { "…" } else { "" };
    let beyond = spell(&overhang[..overhang.len().min(MOST_OVERHANG)]) + cut;
    let text = Prose::formula(&(spell(common) + gap)).then(Prose::formula(&beyond));
    let marks = Vec::from_iter(
        (!overhang.is_empty()).then_some(Mark { pieces: 1..2, life: step..step + 1 }),
    );
    Line { marks, ..Line::new(row.name().into(), text, step) }
}

/// The dominoes, each pointed out at the steps at which `sequence` lays it.
pub(super) fn sheet(problem: &Problem, sequence: &[usize]) -> Sheet {
    let mut uses = vec![Vec::new(); problem.dominoes().len()];
    sequence.iter().enumerate().for_each(|(step, &index)| uses[index].push(step));
    let rows =
        problem.dominoes().iter().zip(uses).zip(1_usize..).map(|((domino, uses), number)| {
            let [top, bottom] = Row::BOTH.map(|row| Cell {
                consulted: uses.clone(),
                ..Cell::fixed(wording::word(problem, domino.side(row)))
            });
            operations::Row {
                life: onwards(0),
                cells: vec![Cell::fixed(number.to_string()), top, bottom],
            }
        });
    Sheet { heads: ["Domino", "Top", "Bottom"].map(Prose::from).into(), rows: rows.collect() }
}
