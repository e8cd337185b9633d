//! Why one line does not hold.

use rustc_hash::FxHashSet;

use super::{Fault, Finding};
use crate::base::{Prose, Result, counted, prose};
use crate::logic::deduction::inference::{Cited, Grounds};
use crate::logic::deduction::justification::{read_citations, split};
use crate::logic::deduction::{Boxes, Citation, Justification, Row, Rule};
use crate::logic::{Arena, Formula};

type Verdict<T = ()> = Result<T, (Fault, Prose)>;

pub(super) struct Proof<'a> {
    pub rows: &'a [Row],
    pub formulas: &'a [Result<Formula>],
    pub boxes: &'a Boxes,
    /// `None` if the sequent cannot be read.
    pub premises: Option<FxHashSet<Formula>>,
}

fn fail<T>(fault: Fault, why: impl Into<Prose>) -> Verdict<T> {
    Err((fault, why.into()))
}

impl Proof<'_> {
    pub fn judge(&self, index: usize, arena: &mut Arena) -> Finding {
        let justification = Justification::read(&self.rows[index].reason);
        Finding {
            fault: self.verdict(index, &justification, arena).err(),
            formula: self.formulas[index].clone(),
            justification: justification.ok(),
        }
    }

    fn verdict(&self, index: usize, by: &Result<Justification>, arena: &mut Arena) -> Verdict {
        let row = &self.rows[index];
        if let Some(number) = row.wrong_number {
            let why = format!("This is line {}, but the text numbers it {number}.", index + 1);
            return fail(Fault::Syntax, why);
        }
        let opened = self.boxes.around(index).take_while(|rows| rows.start == index).count();
        match (opened, row.is_assumption()) {
            (0, false) | (1, true) => {}
            (0, true) => return fail(Fault::Box, "An assumption must be the first line of a box."),
            (1, false) => return fail(Fault::Box, "A box must start with an assumption."),
            _ => return fail(Fault::Box, "Two boxes start here. Each needs its own assumption."),
        }
        let formula = match &self.formulas[index] {
            _ if row.is_blank() => return Ok(()),
            _ if row.formula.is_empty() => return fail(Fault::Incomplete, "Write the formula."),
            Err(error) => return fail(Fault::Syntax, error.to_string()),
            Ok(formula) => *formula,
        };
        match by {
            _ if row.reason.is_empty() => fail(Fault::Incomplete, "Name the rule that gives this."),
            Ok(by) => self.inference(index, formula, by, arena),
            Err(error) => {
                let cited = read_citations(split(&row.reason).1).unwrap_or_default();
                let grounds = self.grounds(index, &cited).ok();
                let advice = grounds.and_then(|grounds| fitting(&grounds, formula, arena));
                let advice = advice.map(|rule| format!(" This line follows by {rule}."));
                fail(Fault::Syntax, format!("{error}{}", advice.unwrap_or_default()))
            }
        }
    }

    fn inference(
        &self,
        index: usize,
        formula: Formula,
        &Justification { rule, ref citations }: &Justification,
        arena: &mut Arena,
    ) -> Verdict {
        match rule {
            Rule::Premise | Rule::Assumption if !citations.is_empty() => return miscounted(rule),
            Rule::Premise => return self.premise(index, formula, arena),
            Rule::Assumption => return Ok(()),
            _ => {}
        }
        let grounds = self.grounds(index, citations)?;
        let outcome = grounds.suit(rule).then(|| grounds.give(arena, rule, formula));
        if let Some(Ok(())) = outcome {
            return Ok(());
        }
        match (fitting(&grounds, formula, arena), outcome) {
            (Some(other), _) => fail(Fault::Rule, format!("This follows by {other}, not {rule}.")),
            (_, Some(Err(misfit))) => fail(Fault::Shape, misfit.explain(arena, rule)),
            _ => miscounted(rule),
        }
    }

    fn premise(&self, index: usize, formula: Formula, arena: &Arena) -> Verdict {
        if self.premises.as_ref().is_some_and(|premises| !premises.contains(&formula)) {
            fail(
                Fault::Premise,
                prose!("{} is not a premise of the sequent.", arena.prose(formula)),
            )
        } else if self.rows[index].depth > 0 {
            fail(Fault::Premise, "A premise stands outside all boxes. Use copy to bring it in.")
        } else {
            Ok(())
        }
    }

    fn grounds(&self, index: usize, citations: &[Citation]) -> Verdict<Grounds> {
        let mut grounds = Grounds::default();
        for &citation in citations {
            match citation {
                Citation::Line(line) => {
                    self.visible(index, line, 0, &format!("Line {line}"))?;
                    grounds.lines.push(self.cited(line)?);
                }
                Citation::Box(first, last) => grounds.boxes.push(self.ends(index, first, last)?),
                Citation::Lost => {
                    return fail(Fault::Citation, "Put a line's number in place of the ?.");
                }
            }
        }
        Ok(grounds)
    }

    /// Whether `line` is above, and the boxes around it are still open, but for the `inner` ones.
    fn visible(&self, index: usize, line: usize, inner: usize, name: &str) -> Verdict {
        let why = match self.boxes.around(line.wrapping_sub(1)).nth(inner) {
            _ if line == 0 || line > self.rows.len() => format!("There is no line {line}."),
            _ if line == index + 1 && inner == 0 => "A line cannot cite itself.".into(),
            _ if line > index + 1 => format!("{name} comes later. Cite only what is above."),
            Some(rows) if !rows.contains(&index) => {
                format!(
                    "{name} is inside the box {}–{}, which is closed.",
                    rows.start + 1,
                    rows.end
                )
            }
            _ => return Ok(()),
        };
        fail(Fault::Citation, why)
    }

    fn ends(&self, index: usize, first: usize, last: usize) -> Verdict<[Cited; 2]> {
        let refuse = |why: String| fail(Fault::Citation, why);
        let Some(rows) = self.boxes.starting_at(first.wrapping_sub(1)) else {
            return refuse(format!("{first}–{last} is not a box: none starts at line {first}."));
        };
        if rows.contains(&index) {
            return refuse(format!("The box from line {first} is still open. Close it first."));
        }
        self.visible(index, first, 1, &format!("The box {first}–{last}"))?;
        let end = rows.clone().rfind(|&row| !self.rows[row].is_blank()).unwrap_or(rows.start) + 1;
        if !(end..=rows.end).contains(&last) {
            return refuse(format!("{first}–{last} is not a box. The box is {first}–{end}."));
        }
        if self.rows[end - 1].depth > self.rows[rows.start].depth {
            return refuse(format!("The box {first}–{last} ends inside another box."));
        }
        Ok([self.cited(first)?, self.cited(end)?])
    }

    fn cited(&self, line: usize) -> Verdict<Cited> {
        match self.formulas[line - 1] {
            Ok(formula) => Ok(Cited { line, formula }),
            Err(_) => fail(Fault::Citation, format!("Line {line} has no formula to cite yet.")),
        }
    }
}

fn fitting(grounds: &Grounds, formula: Formula, arena: &Arena) -> Option<Rule> {
    Rule::inferences()
        .find(|&rule| grounds.suit(rule) && grounds.give(arena, rule, formula).is_ok())
}

fn miscounted(rule: Rule) -> Verdict {
    let scheme = rule.scheme();
    let why = match (scheme.lines.len(), scheme.boxes.len()) {
        (0, 0) => format!("Nothing is cited after {rule}."),
        (lines, 0) => {
            let example = if lines == 1 { "1" } else { "1, 2" };
            format!("{rule} cites {}, as in {rule} {example}.", counted(lines, "line"))
        }
        (0, _) => format!("{rule} cites a box, as in {rule} 2–4."),
        _ => format!("{rule} cites a line and two boxes, as in {rule} 1, 2–3, 4–5."),
    };
    fail(Fault::Citation, why)
}
