//! Checks a draft line by line, in time linear in its text.
//!
//! A line is judged by the formulas that it cites, whether or not those lines hold, so one mistake
//! makes one fault.

mod line;

use serde::Serialize;

use super::{Boxes, Draft, Justification, Rule};
use crate::base::{Prose, Result, counted, prose};
use crate::logic::{Arena, Formula, Sequent, parse, parse_sequent};

pub struct Checked {
    pub arena: Arena,
    /// The error's span is in the draft's sequent.
    pub sequent: Result<Sequent>,
    pub boxes: Boxes,
    /// One for each row.
    pub findings: Vec<Finding>,
    pub standing: Standing,
}

pub struct Finding {
    /// The error's span is in the row's formula.
    pub formula: Result<Formula>,
    pub justification: Option<Justification>,
    /// An empty line has none.
    pub fault: Option<(Fault, Prose)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Fault {
    /// The formula or the rule is still to be written.
    Incomplete,
    /// The formula, the rule or the line's number cannot be read.
    Syntax,
    /// It is no premise of the sequent.
    Premise,
    /// An assumption lacks its box, or a box its assumption.
    Box,
    /// It cites what it cannot see, or too much or too little.
    Citation,
    /// It follows from what it cites, but by another rule.
    Rule,
    /// The formulas do not fit the rule.
    Shape,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Proved,
    NoSequent,
    NoLines,
    Faulty,
    OpenBox,
    /// All holds, but the last line is not the conclusion.
    Unfinished,
}

pub fn check(draft: &Draft) -> Checked {
    let mut arena = Arena::default();
    let sequent = parse_sequent(&mut arena, &draft.sequent, 0..draft.sequent.len());
    let rows = &draft.rows;
    let formulas: Vec<_> =
        rows.iter().map(|row| parse(&mut arena, &row.formula, 0..row.formula.len())).collect();
    let boxes = Boxes::new(rows);
    let premises = sequent.as_ref().ok().map(|sequent| sequent.premises.iter().copied().collect());
    let proof = line::Proof { rows, formulas: &formulas, boxes: &boxes, premises };
    let findings: Vec<_> = (0..rows.len()).map(|row| proof.judge(row, &mut arena)).collect();

    let standing = match (&sequent, rows.iter().rposition(|row| !row.is_blank())) {
        (Err(_), _) => Standing::NoSequent,
        (_, None) => Standing::NoLines,
        _ if findings.iter().any(|finding| finding.fault.is_some()) => Standing::Faulty,
        (_, Some(last)) if rows[last].depth > 0 => Standing::OpenBox,
        (Ok(sequent), Some(last)) if formulas[last] == Ok(sequent.conclusion) => Standing::Proved,
        _ => Standing::Unfinished,
    };
    Checked { arena, sequent, boxes, findings, standing }
}

impl Checked {
    /// With the number of each line.
    pub fn faults(&self) -> impl Iterator<Item = (usize, Fault, &Prose)> {
        let numbered = (1..).zip(&self.findings);
        numbered.filter_map(|(line, finding)| finding.fault.as_ref().map(|f| (line, f.0, &f.1)))
    }

    /// Those that some line names.
    pub fn derived_rules(&self) -> Vec<Rule> {
        let named = || self.findings.iter().flat_map(|finding| &finding.justification);
        Rule::DERIVED.into_iter().filter(|&rule| named().any(|by| by.rule == rule)).collect()
    }

    pub fn summary(&self) -> Prose {
        let conclusion = self.sequent.as_ref().map(|sequent| self.arena.prose(sequent.conclusion));
        let conclusion = conclusion.unwrap_or_default();
        match self.standing {
            Standing::Proved => {
                let lines = self.findings.iter().filter(|finding| finding.formula.is_ok());
                let derived = self.derived_rules();
                let names = Prose::list(derived.iter().map(|rule| rule.to_string().into()));
                let rules = match derived.len() {
                    0 => "the basic rules alone".into(),
                    1 => prose!("the derived rule {}", names),
                    _ => prose!("the derived rules {}", names),
                };
                prose!("Proved in {}, with {}.", counted(lines.count(), "line"), rules)
            }
            Standing::NoSequent => "There is no sequent to prove yet.".into(),
            Standing::NoLines => "Not proved yet: there are no lines.".into(),
            Standing::Faulty => {
                let lines: Vec<usize> = self.faults().map(|(line, ..)| line).collect();
                let (first, count) = (lines[0], counted(lines.len(), "line"));
                match lines.len() {
                    1 => format!("Not proved yet: line {first} does not hold."),
                    _ => format!("Not proved yet: {count} do not hold. The first is line {first}."),
                }
                .into()
            }
            Standing::OpenBox => {
                "Not proved yet: every line holds, but a box is still open.".into()
            }
            Standing::Unfinished => {
                prose!("Not proved yet: every line holds, but the last must be {}.", conclusion)
            }
        }
    }
}
