//! Longest-match scanning in O(|text| × states). Looking ahead in vain could make it quadratic, so
//! the scanner remembers each pair of a state and a place that led to no match.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::Lexer;
use crate::base::{Budget, Error, Observer, Result, grouped};
use crate::finite::StateId;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Token {
    /// `None` for a stretch in which no rule matches at any place.
    pub rule: Option<usize>,
    pub span: Range<usize>,
}

/// The longest match of one rule from the start of a token.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Match {
    pub rule: usize,
    pub end: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reason {
    Unmatched,
    /// No other rule matches.
    Only,
    /// Every other match is shorter.
    Longest,
    /// Another match is as long, but its rule comes later.
    Earliest,
}

/// One token, and how it was chosen.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub token: Token,
    /// In the order of the rules.
    pub matches: Vec<Match>,
    pub reason: Reason,
}

impl Lexer {
    /// Tokens that cover the whole text, those of skipped rules included.
    pub fn scan(
        &self,
        text: &str,
        budget: &Budget,
        observer: &mut impl Observer<Step>,
    ) -> Result<Vec<Token>> {
        let (hopeless, trail) = Default::default();
        let mut scanner = Scanner { lexer: self, text, budget, steps: 0, hopeless, trail };
        let mut tokens = Vec::new();
        let mut covered = 0;
        for start in text.char_indices().map(|(at, _)| at).chain([text.len()]) {
            if start < covered {
                continue;
            }
            let found = scanner.longest(start)?;
            if found.is_none() && start < text.len() {
                continue;
            }
            let unmatched = (covered < start).then_some(Token { rule: None, span: covered..start });
            let matched =
                found.map(|Match { rule, end }| Token { rule: Some(rule), span: start..end });
            for token in unmatched.into_iter().chain(matched) {
                observer.observe(|| self.explain(text, &token));
                covered = token.span.end;
                tokens.push(token);
            }
        }
        Ok(tokens)
    }

    /// No match reaches past the winner's, so it is enough to read the token again.
    fn explain(&self, text: &str, token: &Token) -> Step {
        let mut ends = BTreeMap::new();
        for (state, end) in self.walk(&text[..token.span.end], token.span.start) {
            ends.extend(self.accepted(state).iter().map(|&rule| (rule, end)));
        }
        let reason = match (ends.len(), ends.values().filter(|&&end| end == token.span.end).count())
        {
            (0, _) => Reason::Unmatched,
            (1, _) => Reason::Only,
            (_, 1) => Reason::Longest,
            _ => Reason::Earliest,
        };
        let matches = ends.into_iter().map(|(rule, end)| Match { rule, end }).collect();
        Step { token: token.clone(), matches, reason }
    }

    /// The state and the place after each character from `start` on, until no rule can match.
    fn walk(&self, text: &str, start: usize) -> impl Iterator<Item = (StateId, usize)> {
        text[start..].char_indices().scan(self.dfa.start(), move |state, (offset, c)| {
            *state = self.next(*state, c);
            (Some(*state) != self.dead).then_some((*state, start + offset + c.len_utf8()))
        })
    }
}

struct Scanner<'a> {
    lexer: &'a Lexer,
    text: &'a str,
    budget: &'a Budget<'a>,
    steps: u64,
    /// Reading on from these finds no match.
    hopeless: FxHashSet<(StateId, usize)>,
    /// What the current attempt has passed since its last match.
    trail: Vec<(StateId, usize)>,
}

impl Scanner<'_> {
    fn longest(&mut self, start: usize) -> Result<Option<Match>> {
        let mut longest = None;
        for (state, end) in self.lexer.walk(self.text, start) {
            self.spend()?;
            if let Some(&rule) = self.lexer.accepted(state).first() {
                longest = Some(Match { rule, end });
                self.trail.clear();
            } else if self.hopeless.contains(&(state, end)) {
                break;
            } else {
                self.trail.push((state, end));
            }
        }
        self.hopeless.extend(self.trail.drain(..));
        self.budget.check_cells(self.hopeless.len())?;
        Ok(longest)
    }

    fn spend(&mut self) -> Result<()> {
        self.steps += 1;
        if self.steps > self.budget.max_steps {
            let most = grouped(self.budget.max_steps.try_into().unwrap_or(usize::MAX));
            return Err(Error::limit(format!(
                "This text needs more than the limit of {most} steps."
            )));
        }
        Ok(())
    }
}
