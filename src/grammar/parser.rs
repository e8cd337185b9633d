//! Reads a grammar in linear time.
//!
//! A rule is `left -> right | right`, with `->`, `→` or `::=`. Rules are parted by `;` or by lines,
//! and a line that starts with `|` continues the one before. `ε`, `λ` and `eps` are the empty word,
//! and `A -> ∅` gives A no rule. `<name>` is always a variable, and quoted text always one terminal.
//! How the rest is read depends on the first left side, which is the start: see [`Reading`].

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::symbols::{Mark, Reader, Reading};
use super::tokens::{Kind, Token, span_of, tokens};
use super::{Grammar, Name, Rule};
use crate::base::{Caution, Error, Result, grouped};

/// Bytes in the text of a grammar.
const LONGEST_SOURCE: usize = 1_000_000;
/// The same, with the left side written out again for each alternative.
const LONGEST_SPELLED_OUT: usize = 4_000_000;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Parsed {
    /// A rule that is written twice is in it once.
    pub grammar: Grammar,
    pub reading: Reading,
    /// Every symbol in the text, in order.
    pub marks: Vec<Mark>,
    /// For each rule, its left side and its right side in the text.
    pub rule_spans: Vec<[Range<usize>; 2]>,
    pub cautions: Vec<Caution>,
}

struct Statement<'t> {
    left: &'t [Token],
    alternatives: Vec<&'t [Token]>,
}

pub fn parse(source: &str) -> Result<Parsed> {
    if source.len() > LONGEST_SOURCE {
        return Err(too_large(LONGEST_SOURCE, "bytes"));
    }
    let mut tokens = tokens(source)?;
    join_continued_lines(&mut tokens);
    let lines = tokens.split(|token| token.kind == Kind::End).filter(|line| !line.is_empty());
    let statements = lines.map(statement).collect::<Result<Vec<_>>>()?;
    let left_sides: Vec<_> = statements.iter().map(|statement| statement.left).collect();
    let mut reader = Reader::new(source, &left_sides);

    let mut start = None;
    let (mut rules, mut rule_spans, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
    let mut size = 0;
    for Statement { left: left_tokens, alternatives } in &statements {
        let left = reader.read_left(left_tokens)?;
        if start.is_none() {
            let [Name::Variable(name)] = &left[..] else {
                let why = "The first left side is the start, and must be one variable.";
                return Err(Error::invalid(why).at(span_of(left_tokens)));
            };
            start = Some(name.clone());
        }
        for &tokens in alternatives {
            let Some(right) = reader.read_right(tokens)? else { continue };
            size += span_of(left_tokens).len() + span_of(tokens).len();
            if size > LONGEST_SPELLED_OUT {
                return Err(too_large(
                    LONGEST_SPELLED_OUT,
                    "bytes, with each rule written in full",
                ));
            }
            let rule = Rule { left: left.clone(), right };
            if seen.insert(rule.clone()) {
                rules.push(rule);
                rule_spans.push([span_of(left_tokens), span_of(tokens)]);
            }
        }
    }
    let Some(start) = start else {
        return Err(Error::invalid("There is no rule. Write one like S -> aSb | ε.").at(0..0));
    };
    let (grammar, reading) = (Grammar::new(&start, &rules), reader.reading);
    let (marks, cautions) = reader.finish();
    Ok(Parsed { grammar, reading, marks, rule_spans, cautions })
}

/// Drops the line breaks before each `|`.
fn join_continued_lines(tokens: &mut Vec<Token>) {
    tokens.dedup_by(|next, kept| match (&kept.kind, &next.kind) {
        (Kind::End, Kind::Bar) => {
            *kept = next.clone();
            true
        }
        (Kind::End, Kind::End) => true,
        _ => false,
    });
}

fn statement(line: &[Token]) -> Result<Statement<'_>> {
    let fail = |why, token: &Token| Err(Error::invalid(why).at(token.span.clone()));
    let is_arrow = |token: &Token| token.kind == Kind::Arrow;
    let Some(arrow) = line.iter().position(is_arrow) else {
        return Err(Error::invalid("This rule has no arrow. Write -> or ::=.").at(span_of(line)));
    };
    if arrow == 0 {
        return fail("A left side must come before the arrow.", &line[0]);
    }
    if let Some(second) = line[arrow + 1..].iter().find(|token| is_arrow(token)) {
        return fail("This is a second arrow. Part rules with ; or a new line.", second);
    }
    let mut alternatives = Vec::new();
    // Each chunk is the arrow or a bar, with the alternative that follows it.
    for chunk in line[arrow..].chunk_by(|_, next| next.kind != Kind::Bar) {
        if let [sign] = chunk {
            return fail("Nothing follows this sign. Write ε for the empty word.", sign);
        }
        alternatives.push(&chunk[1..]);
    }
    Ok(Statement { left: &line[..arrow], alternatives })
}

fn too_large(most: usize, unit: &str) -> Error {
    Error::limit(format!("The grammar is larger than the limit of {} {unit}.", grouped(most)))
}
