//! What stands to the right of a formula: a rule's name in any spelling, then its citations.

use std::fmt;

use super::Rule;
use crate::base::typeset::is_invisible;
use crate::base::{Error, Result};
use crate::logic::tokens::{Token, tokens};

/// Lines count from 1, as they do on the page.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Citation {
    Line(usize),
    Box(usize, usize),
    /// `?`, which is left where a cited line was deleted.
    Lost,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Justification {
    pub rule: Rule,
    pub citations: Vec<Citation>,
}

impl Citation {
    /// The numbers of its line, or of both ends of its box.
    fn ends(self) -> impl Iterator<Item = usize> {
        let ends = match self {
            Self::Line(line) => [Some(line), None],
            Self::Box(first, last) => [Some(first), Some(last)],
            Self::Lost => [None, None],
        };
        ends.into_iter().flatten()
    }
}

impl Justification {
    pub fn cited_lines(&self) -> impl Iterator<Item = usize> {
        self.citations.iter().flat_map(|citation| citation.ends())
    }

    pub fn read(text: &str) -> Result<Self> {
        let (name, citations) = split(text);
        let rule = rule_named(name).ok_or_else(|| match name.trim() {
            "" => Error::invalid("The rule comes first, then the lines that it cites."),
            name => Error::invalid(format!("There is no rule “{name}”.")),
        })?;
        let citations = read_citations(citations)
            .ok_or_else(|| Error::invalid("Cite lines as 1, 2 and a box as 3-5."))?;
        Ok(Self { rule, citations })
    }
}

/// The rule's name, and the citations.
pub(super) fn split(text: &str) -> (&str, &str) {
    let end = text.find(|c: char| c.is_ascii_digit() || c == '?').unwrap_or(text.len());
    let is_index = text[end..].starts_with(['1', '2'])
        && !text[..end].ends_with(char::is_whitespace)
        && !text[end + 1..].starts_with(|c: char| c.is_ascii_digit())
        && rule_named(&text[..=end]).is_some();
    text.split_at(end + usize::from(is_index))
}

pub(super) fn rule_named(name: &str) -> Option<Rule> {
    const LONGEST: usize = 60;
    if name.len() > LONGEST {
        return None;
    }
    let plain = |c| match c {
        '₁' => Some('1'),
        '₂' => Some('2'),
        '(' | ')' | ',' | '.' | ':' => None,
        _ => (!c.is_whitespace() && !is_invisible(c)).then_some(c),
    };
    let name = name.chars().filter_map(plain).collect::<String>().to_lowercase();
    let begins = |word: &str| name.len() >= 3 && word.starts_with(&name);
    match name.as_str() {
        _ if begins("premise") || begins("premiss") => Some(Rule::Premise),
        _ if begins("assumption") || begins("assumed") => Some(Rule::Assumption),
        "copy" => Some(Rule::Copy),
        "mp" => Some(Rule::ImpliesElim),
        "mt" => Some(Rule::ModusTollens),
        "pbc" | "raa" => Some(Rule::Contradiction),
        "lem" => Some(Rule::ExcludedMiddle),
        _ => named_by_sign(&name),
    }
}

/// `∧e1`, `&e_1` or `andelim1`. The sign is spelled in any way that a formula allows.
fn named_by_sign(name: &str) -> Option<Rule> {
    let stem = name.trim_end_matches(['1', '2']);
    let index = &name[stem.len()..];
    let stem = stem.trim_end_matches('_');
    let (spelled, action) = [("intro", 'i'), ("elim", 'e'), ("i", 'i'), ("e", 'e')]
        .into_iter()
        .find_map(|(ending, action)| Some((stem.strip_suffix(ending)?, action)))?;
    let sign = |(token, _): (Token, _)| match token {
        Token::Not => Some("¬"),
        Token::Binary(connective) => Some(connective.sign()),
        Token::Constant(value) => Some(if value { "⊤" } else { "⊥" }),
        Token::Name(word) if word == "v" => Some("∨"),
        Token::Name(word) if word == "bot" => Some("⊥"),
        Token::Name(word) if word == "notnot" => Some("¬¬"),
        _ => None,
    };
    let signs = tokens(spelled, 0..spelled.len()).ok()?.into_iter().map(sign);
    let name = format!("{}{action}{index}", signs.collect::<Option<String>>()?);
    Rule::inferences().find(|rule| rule.scheme().name == name)
}

pub(super) fn read_citations(text: &str) -> Option<Vec<Citation>> {
    let is_gap = |c: char| c.is_whitespace() || is_invisible(c) || ",;()，".contains(c);
    let is_dash = |c| matches!(c, '-' | '‐'..='—' | '−');
    let mut citations = Vec::new();
    let mut rest = text.trim_start_matches(is_gap);
    while !rest.is_empty() {
        let citation = if let Some(after) = rest.strip_prefix('?') {
            rest = after;
            Citation::Lost
        } else {
            let first = take_number(&mut rest)?;
            if rest.starts_with(is_dash) {
                rest = rest.trim_start_matches(is_dash).trim_start();
                Citation::Box(first, take_number(&mut rest)?)
            } else {
                Citation::Line(first)
            }
        };
        citations.push(citation);
        rest = rest.trim_start_matches(is_gap);
    }
    Some(citations)
}

/// Takes the spaces after it too.
fn take_number(text: &mut &str) -> Option<usize> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let number: u16 = text[..text.len() - rest.len()].parse().ok()?;
    *text = rest.trim_start();
    Some(number.into())
}

pub(super) fn write(name: &str, citations: &[Citation]) -> String {
    let citations: Vec<String> = citations.iter().map(Citation::to_string).collect();
    format!("{} {}", name.trim_end(), citations.join(", ")).trim().into()
}

impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "{line}"),
            Self::Box(first, last) => write!(f, "{first}–{last}"),
            Self::Lost => f.write_str("?"),
        }
    }
}

impl fmt::Display for Justification {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&write(self.rule.scheme().name, &self.citations))
    }
}
