//! Terms one under another, each with the part marked that the next step works on.

use super::wording;
use crate::base::Prose;
use crate::lambda::{Renaming, Term};
use crate::operations::{Line, Mark, Pane, Step, Working};

/// With more nodes than this in all its terms, a derivation shows only its latest lines.
const MOST_KEPT_NODES: usize = 6_000;
const LATEST: usize = 8;

pub(super) struct Derivation {
    /// The last term. It has no line yet, because its marks are not known.
    term: Term,
    sign: &'static str,
    lines: Vec<Line>,
    steps: Vec<Step>,
    nodes: usize,
}

impl Derivation {
    pub fn new(term: Term, opening: Prose) -> Self {
        Self { term, sign: "", lines: Vec::new(), steps: vec![Step::saying(opening)], nodes: 0 }
    }

    pub fn term(&self) -> &Term {
        &self.term
    }

    pub fn advance(
        &mut self,
        is_marked: impl Fn(usize) -> bool,
        sentence: Prose,
        sign: &'static str,
        next: Term,
    ) {
        self.write(is_marked, sentence);
        (self.sign, self.term) = (sign, next);
    }

    pub fn rename(&mut self, renaming: &Renaming) {
        let changed: Vec<bool> = self
            .term
            .nodes()
            .iter()
            .zip(renaming.term.nodes())
            .map(|(old, new)| old != new)
            .collect();
        self.advance(|at| changed[at], wording::renaming(renaming), "=α", renaming.term.clone());
    }

    pub fn finish(mut self, caption: &str, conclusion: Prose) -> Working {
        self.write(|_| false, conclusion);
        if self.nodes > MOST_KEPT_NODES {
            let retiring = self.lines.len().saturating_sub(LATEST);
            for line in &mut self.lines[..retiring] {
                line.life.end = line.life.start + LATEST;
                line.marks.iter_mut().for_each(|mark| mark.life.end = line.life.end);
            }
        }
        Working::new(Pane::NOTHING, Pane::lines(caption, self.lines), self.steps)
    }

    fn write(&mut self, is_marked: impl Fn(usize) -> bool, sentence: Prose) {
        let (text, marks) = self.term.marked(is_marked);
        let mut line = Line::new(Prose::formula(self.sign), text, self.lines.len());
        let life = self.steps.len()..line.life.end;
        line.marks = marks.into_iter().map(|pieces| Mark { pieces, life: life.clone() }).collect();
        self.nodes += self.term.nodes().len();
        self.lines.push(line);
        self.steps.push(Step::saying(sentence));
    }
}
