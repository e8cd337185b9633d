//! A proof as text: the sequent, then one line for each step.
//!
//! ```text
//! q ⊢ p → q
//! 1  q      premise
//! 2  | p    assumption
//! 3  | q    copy 1
//! 4  p → q  →i 2–3
//! ```
//!
//! A line has a bar for each box around it. An assumption always starts a box, which is how two
//! boxes in a row are told apart.

use std::fmt;
use std::ops::Range;

use super::justification::{self, rule_named};
use super::{Justification, MOST_DEPTH, MOST_LINES, Rule};
use crate::base::typeset::is_invisible;
use crate::base::{Error, Result, grouped};

const BARS: [char; 5] = ['|', '│', '∣', '¦', '｜'];

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Draft {
    pub sequent: String,
    pub rows: Vec<Row>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Row {
    /// The number that the text gives it, if that is not its place.
    pub wrong_number: Option<usize>,
    pub depth: usize,
    pub formula: String,
    pub reason: String,
}

impl Draft {
    /// Fails only past a limit. All other mistakes are the checker's to find.
    pub fn read(source: &str) -> Result<Self> {
        let mut lines = source.lines().map(trim).filter(|line| !line.is_empty()).peekable();
        let sequent = lines.next_if(|line| !is_numbered(line)).unwrap_or_default().into();
        let rows = lines.zip(1..=MOST_LINES + 1).map(|(line, place)| Row::read(line, place));
        Self { sequent, rows: rows.collect() }.within_limits()
    }

    /// Where each row stands in the source that this was read from.
    pub fn spans(&self, source: &str) -> Vec<Range<usize>> {
        let spans = source.split('\n').scan(0, |start, line| {
            let span = *start..*start + line.len();
            *start = span.end + 1;
            Some(span)
        });
        let filled = spans.filter(|span| !trim(&source[span.clone()]).is_empty());
        filled.skip(usize::from(!self.sequent.is_empty())).collect()
    }

    pub(super) fn within_limits(self) -> Result<Self> {
        if self.rows.len() > MOST_LINES {
            Err(Error::limit(format!("A proof has a limit of {} lines.", grouped(MOST_LINES))))
        } else if self.rows.iter().any(|row| row.depth > MOST_DEPTH) {
            Err(Error::limit(format!("A proof has a limit of {MOST_DEPTH} nested boxes.")))
        } else {
            Ok(self)
        }
    }
}

impl Row {
    fn read(line: &str, place: usize) -> Self {
        let (number, rest) = take_number(line).map_or((None, line), |(n, rest)| (Some(n), rest));
        let inside = rest.trim_start_matches(|c| BARS.contains(&c) || is_space(c));
        let depth = rest[..rest.len() - inside.len()].matches(BARS).count();
        // Some people number a line inside its bars.
        let (number, inside) = match take_number(inside) {
            Some((inner, rest)) if number.is_none() => (Some(inner), rest),
            _ => (number, inside),
        };
        let (formula, reason) = columns(inside);
        let wrong_number = number.filter(|&number| number != place);
        Self { wrong_number, depth, formula: as_formula(formula), reason: reason.into() }
    }

    pub fn is_blank(&self) -> bool {
        self.formula.is_empty() && self.reason.is_empty()
    }

    /// The rule that it names, whatever it cites.
    pub fn rule(&self) -> Option<Rule> {
        rule_named(justification::split(&self.reason).0)
    }

    pub fn is_assumption(&self) -> bool {
        self.rule() == Some(Rule::Assumption)
    }
}

/// `text` as a formula's column can hold it: a bar would be a box, and a colon would end it.
pub(super) fn as_formula(text: &str) -> String {
    let text = one_line(&text.replace(':', ""));
    text.strip_prefix(BARS).map_or(text.clone(), |rest| format!("∨{rest}"))
}

pub(super) fn one_line(text: &str) -> String {
    trim(&text.replace(char::is_control, " ")).into()
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || is_invisible(c)
}

fn trim(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// Whether the first line is a step already. `1 ⊢ p` is a sequent.
pub(super) fn is_numbered(line: &str) -> bool {
    take_number(line).is_some() && !["⊢", "⊨", "|-", "|="].iter().any(|sign| line.contains(sign))
}

/// `3`, `3.`, `3:`, `3)` or `(3)`, and what follows.
fn take_number(line: &str) -> Option<(usize, &str)> {
    let bracketed = line.strip_prefix('(');
    let digits = bracketed.unwrap_or(line);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    let number = digits[..digits.len() - rest.len()].parse().ok().filter(|&number| number > 0)?;
    match bracketed {
        Some(_) => Some((number, rest.strip_prefix(')')?)),
        None => Some((number, rest.strip_prefix(['.', ':', ')']).unwrap_or(rest))),
    }
}

/// The formula and its reason. They part at a colon, or else where a rule begins, or else at the
/// last wide gap.
fn columns(text: &str) -> (&str, &str) {
    /// No reason has more words, so a long formula is not tried at every space.
    const MOST_WORDS: usize = 16;
    let text = trim(text);
    let at_gap = |(gap, _)| text.split_at(gap);
    let gaps = text.rmatch_indices(char::is_whitespace).map(at_gap);
    let gaps = gaps.filter(|(before, _)| !before.ends_with(char::is_whitespace)).take(MOST_WORDS);
    let is_reason = |(_, after): &(&str, &str)| Justification::read(trim(after)).is_ok();
    let is_wide = |(_, after): &(&str, &str)| {
        after.starts_with('\t') || after.chars().take(2).all(char::is_whitespace)
    };
    let (formula, reason) = (text.split_once(':'))
        .or_else(|| gaps.clone().filter(is_wide).find(is_reason))
        .or_else(|| gaps.clone().filter(is_reason).last())
        .or_else(|| gaps.clone().find(is_wide))
        .unwrap_or((text, ""));
    (trim(formula), trim(reason))
}

impl fmt::Display for Draft {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const WIDEST_ALIGNED: usize = 60;
        let length = |row: &Row| 2 * row.depth + row.formula.chars().count();
        let width = self.rows.iter().map(length).max().unwrap_or(0).min(WIDEST_ALIGNED);
        let digits = self.rows.len().to_string().len();
        f.write_str(&self.sequent)?;
        for (number, row) in (1..).zip(&self.rows) {
            let Row { formula, reason, .. } = row;
            let gap = " ".repeat(width.saturating_sub(length(row)));
            let mut text = format!("{formula}{gap}  {reason}");
            if columns(&text) != (formula, reason) {
                text = format!("{formula}{gap}: {reason}");
            }
            let line = format!("{number:<digits$}  {}{text}", "| ".repeat(row.depth));
            write!(f, "\n{}", line.trim_end())?;
        }
        Ok(())
    }
}
