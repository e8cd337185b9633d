//! Reads formulas and sequents by operator precedence, in linear time and without recursion.
//!
//! ¬ binds most tightly, then ∧, ⊕, ∨, → and ↔. Only → groups to the right.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::tokens::{Spanned, Token, tokens};
use super::{Arena, Connective, Formula};
use crate::base::{Error, Result};

/// Names that stand for formulas, and so are not variables.
pub type Definitions = FxHashMap<SmolStr, Formula>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sequent {
    pub premises: Vec<Formula>,
    pub conclusion: Formula,
}

/// Reads `source[span]`. The span of an error is in `source`.
pub fn parse(arena: &mut Arena, source: &str, span: Range<usize>) -> Result<Formula> {
    let tokens = tokens(source, span.clone())?;
    Parser { arena, source, definitions: &Definitions::default() }.formula(&tokens, span)
}

/// Reads `p, q ⊢ r` or `⊢ r` from `source[span]`.
pub fn parse_sequent(arena: &mut Arena, source: &str, span: Range<usize>) -> Result<Sequent> {
    let tokens = tokens(source, span.clone())?;
    let sequent =
        Parser { arena, source, definitions: &Definitions::default() }.sequent(&tokens)?;
    sequent.ok_or_else(|| {
        Error::invalid("A sequent has ⊢ or |- before its conclusion, as in p, p → q ⊢ q.").at(span)
    })
}

pub struct Parser<'a> {
    pub arena: &'a mut Arena,
    pub source: &'a str,
    pub definitions: &'a Definitions,
}

/// What waits for the formula to its right.
enum Pending {
    Not,
    Binary(Connective, Formula),
    Bracket(char, Range<usize>),
}

impl Parser<'_> {
    /// `None` if there is no turnstile.
    pub fn sequent(&mut self, tokens: &[Spanned]) -> Result<Option<Sequent>> {
        let Some(at) = tokens.iter().position(|(token, _)| *token == Token::Turnstile) else {
            return Ok(None);
        };
        let premises = self.list(&tokens[..at])?;
        let conclusion = self.formula(&tokens[at + 1..], tokens[at].1.clone())?;
        Ok(Some(Sequent { premises, conclusion }))
    }

    /// Formulas between commas, of which there may be none. The last may have a comma after it.
    pub fn list(&mut self, tokens: &[Spanned]) -> Result<Vec<Formula>> {
        let mut depth = 0;
        let items = tokens.split_inclusive(|(token, _)| {
            match token {
                Token::Open(_) => depth += 1,
                Token::Close(_) => depth -= 1,
                _ => {}
            }
            depth == 0 && *token == Token::Comma
        });
        let read = |item: &[Spanned]| match item {
            [before @ .., (Token::Comma, comma)] => self.formula(before, comma.clone()),
            _ => self.formula(item, 0..0),
        };
        items.map(read).collect()
    }

    /// `place` is what to underline if there are no tokens.
    pub fn formula(&mut self, tokens: &[Spanned], place: Range<usize>) -> Result<Formula> {
        let mut pending = Vec::new();
        let mut operand = None;
        for (token, span) in tokens {
            operand = match operand {
                None => self.before_operand(token, span, &mut pending)?,
                Some(operand) => self.after_operand(operand, token, span, &mut pending)?,
            };
        }
        let Some(operand) = operand else {
            return Err(match tokens.last() {
                Some((_, last)) => self.refuse("A formula is missing after {}.", last),
                None => Error::invalid("A formula is missing here.").at(place),
            });
        };
        let whole = self.reduce(operand, &mut pending, None);
        match pending.pop() {
            Some(Pending::Bracket(_, span)) => Err(self.refuse("This {} is never closed.", &span)),
            _ => Ok(whole),
        }
    }

    fn before_operand(
        &mut self,
        token: &Token,
        span: &Range<usize>,
        pending: &mut Vec<Pending>,
    ) -> Result<Option<Formula>> {
        match token {
            Token::Name(name) => {
                let defined = self.definitions.get(name).copied();
                return Ok(Some(defined.unwrap_or_else(|| self.arena.atom(name))));
            }
            Token::Constant(value) => return Ok(Some(self.arena.constant(*value))),
            Token::Not => pending.push(Pending::Not),
            Token::Open(closer) => pending.push(Pending::Bracket(*closer, span.clone())),
            _ => return Err(self.refuse("A formula is missing before {}.", span)),
        }
        Ok(None)
    }

    fn after_operand(
        &mut self,
        operand: Formula,
        token: &Token,
        span: &Range<usize>,
        pending: &mut Vec<Pending>,
    ) -> Result<Option<Formula>> {
        let connective = match token {
            Token::Binary(connective) => *connective,
            // No variable can stand here, so it is the letter that looks like ∨.
            Token::Name(name) if name.eq_ignore_ascii_case("v") => Connective::Or,
            Token::Close(closer) => {
                let inner = self.reduce(operand, pending, None);
                return match pending.pop() {
                    Some(Pending::Bracket(wanted, _)) if wanted == *closer => Ok(Some(inner)),
                    Some(_) => Err(self.refuse("This {} closes the other kind of bracket.", span)),
                    None => Err(self.refuse("This {} closes nothing.", span)),
                };
            }
            Token::Comma | Token::Turnstile | Token::Defines => {
                return Err(self.refuse("A formula cannot have {} inside it.", span));
            }
            _ => return Err(self.refuse("A connective such as ∧ is missing before {}.", span)),
        };
        let left = self.reduce(operand, pending, Some(connective));
        pending.push(Pending::Binary(connective, left));
        Ok(None)
    }

    /// Gives `operand` to all that binds it more tightly than `next` does, up to a bracket.
    fn reduce(
        &mut self,
        mut operand: Formula,
        pending: &mut Vec<Pending>,
        next: Option<Connective>,
    ) -> Formula {
        let binds = |own| Some(own) > next || (Some(own) == next && own != Connective::Implies);
        loop {
            operand = match pending.last() {
                Some(Pending::Not) => self.arena.not(operand),
                Some(&Pending::Binary(own, left)) if binds(own) => {
                    self.arena.binary(own, left, operand)
                }
                _ => return operand,
            };
            pending.pop();
        }
    }

    fn refuse(&self, template: &str, span: &Range<usize>) -> Error {
        Error::invalid(template.replace("{}", &self.source[span.clone()])).at(span.clone())
    }
}
