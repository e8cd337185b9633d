//! Writes a derivation as numbered lines. Only what the conclusion rests on is written, and a
//! formula that is in sight already is cited, not derived again. Linear in the lines written.

use rustc_hash::FxHashMap;

use super::derivation::{Derivation, Fact, Subproof};
use crate::logic::deduction::{Citation, Justification, MOST_DEPTH, MOST_LINES, Rule};
use crate::logic::{Formula, Sequent};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Line {
    pub depth: usize,
    pub formula: Formula,
    pub justification: Justification,
}

/// `None` if the proof passes a limit.
pub(super) fn lines(derivation: &Derivation, sequent: &Sequent, last: Fact) -> Option<Vec<Line>> {
    let (lines, in_sight) = Default::default();
    let mut writer = Writer { derivation, lines, in_sight, shown: Vec::new(), depth: 0 };
    for &premise in &sequent.premises {
        writer.write(premise, Rule::Premise, Vec::new())?;
    }
    writer.end_with(last)?;
    Some(writer.lines)
}

struct Writer<'a> {
    derivation: &'a Derivation<'a>,
    lines: Vec<Line>,
    in_sight: FxHashMap<Formula, usize>,
    /// The keys of `in_sight`, the oldest first.
    shown: Vec<Formula>,
    depth: usize,
}

impl Writer<'_> {
    fn write(&mut self, formula: Formula, rule: Rule, citations: Vec<Citation>) -> Option<usize> {
        let justification = Justification { rule, citations };
        self.lines.push(Line { depth: self.depth, formula, justification });
        let number = self.lines.len();
        self.in_sight.entry(formula).or_insert_with(|| {
            self.shown.push(formula);
            number
        });
        (number <= MOST_LINES && self.depth <= MOST_DEPTH).then_some(number)
    }

    fn line(&mut self, fact: Fact) -> Option<usize> {
        if let Some(&number) = self.in_sight.get(&fact.formula) {
            return Some(number);
        }
        let inference = self.derivation.inference(fact).expect("what is given is in sight");
        let mut citations = Vec::new();
        for &cited in &inference.lines {
            citations.push(Citation::Line(self.line(cited)?));
        }
        for &cited in &inference.boxes {
            citations.push(self.subproof(cited)?);
        }
        self.write(fact.formula, inference.rule, citations)
    }

    fn subproof(&mut self, (assumed, last): Subproof) -> Option<Citation> {
        let outside = self.shown.len();
        self.depth += 1;
        let first = self.write(assumed, Rule::Assumption, Vec::new())?;
        self.end_with(last)?;
        self.depth -= 1;
        for formula in self.shown.drain(outside..) {
            self.in_sight.remove(&formula);
        }
        Some(Citation::Box(first, self.lines.len()))
    }

    fn end_with(&mut self, fact: Fact) -> Option<()> {
        let number = self.line(fact)?;
        if self.lines.last()?.formula != fact.formula {
            self.write(fact.formula, Rule::Copy, vec![Citation::Line(number)])?;
        }
        Some(())
    }
}
