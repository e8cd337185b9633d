//! What `run` and `info` say of a lexer or a search. Positions count characters, from 0.

use std::fmt::{self, Display};

use crate::base::{Budget, Result, Silent, Verdict, quoting};
use crate::document::{Typed, TypedKind};
use crate::finite::search::failure::Pattern;
use crate::finite::search::scan::occurrences;
use crate::lexer::Lexer;
use serde::Serialize;

use super::info::fact;
use super::visible;

pub enum Tool {
    Lexer(Box<Lexer>),
    Search(Pattern<char>),
}

#[derive(Serialize)]
pub struct Applied<'a> {
    input: &'a str,
    verdict: Verdict,
    #[serde(flatten)]
    found: Found<'a>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Found<'a> {
    Tokens(Vec<Token<'a>>),
    Matches(Vec<usize>),
}

#[derive(Serialize)]
struct Token<'a> {
    /// `None` for unmatched text.
    rule: Option<&'a str>,
    text: &'a str,
    position: usize,
}

#[derive(Serialize)]
pub struct Facts<'a> {
    kind: &'static str,
    title: &'a str,
    #[serde(flatten)]
    own: OwnFacts<'a>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum OwnFacts<'a> {
    Lexer { names: Vec<&'a str>, problems: Vec<String> },
    Search { pattern: String, links: Vec<usize> },
}

impl Tool {
    pub fn new(typed: &Typed, budget: &Budget) -> Result<Self> {
        let tool = match typed.kind() {
            TypedKind::Search => typed.pattern(&mut Silent).map(Self::Search),
            _ => Lexer::new(typed.source(), budget).map(|lexer| Self::Lexer(lexer.into())),
        };
        tool.map_err(|error| typed.locate(error))
    }

    pub fn apply<'a>(&'a self, input: &'a str, budget: &Budget) -> Result<Applied<'a>> {
        let (is_accepted, found) = match self {
            Self::Lexer(lexer) => {
                let tokens = tokens(lexer, input, budget)?;
                (tokens.iter().all(|token| token.rule.is_some()), Found::Tokens(tokens))
            }
            Self::Search(pattern) => {
                let starts = occurrences(pattern, &Vec::from_iter(input.chars()), &mut Silent);
                (!starts.is_empty(), Found::Matches(starts))
            }
        };
        let verdict = if is_accepted { Verdict::Accept } else { Verdict::Reject };
        Ok(Applied { input, verdict, found })
    }

    pub fn facts<'a>(&'a self, kind: TypedKind, title: &'a str) -> Facts<'a> {
        let own = match self {
            Self::Lexer(lexer) => OwnFacts::Lexer {
                names: lexer.rules().iter().map(|rule| rule.name.as_str()).collect(),
                problems: lexer.cautions().into_iter().map(|caution| caution.message).collect(),
            },
            Self::Search(pattern) => OwnFacts::Search {
                pattern: pattern.symbols().iter().collect(),
                links: (1..=pattern.symbols().len()).filter_map(|k| pattern.link(k)).collect(),
            },
        };
        Facts { kind: kind.name(), title, own }
    }
}

fn tokens<'a>(lexer: &'a Lexer, input: &'a str, budget: &Budget) -> Result<Vec<Token<'a>>> {
    let (mut tokens, mut position) = (Vec::new(), 0);
    for token in lexer.scan(input, budget, &mut Silent)? {
        let text = &input[token.span.clone()];
        if !lexer.is_skipped(&token) {
            let rule = token.rule.map(|rule| lexer.rules()[rule].name.as_str());
            tokens.push(Token { rule, text, position });
        }
        position += text.chars().count();
    }
    Ok(tokens)
}

fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

impl Display for Applied<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let token = |Token { rule, text, .. }: &Token| {
            format!("{} {}", rule.unwrap_or("(unmatched)"), quoting::write(text))
        };
        let found = match &self.found {
            Found::Tokens(tokens) if tokens.is_empty() => "no tokens".into(),
            Found::Tokens(tokens) => listed(tokens.iter().map(token)),
            Found::Matches(starts) if starts.is_empty() => "no match".into(),
            Found::Matches(starts) => format!("found at {}", listed(starts)),
        };
        write!(f, "{} → {found}", visible(self.input))
    }
}

impl Display for Facts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.own {
            OwnFacts::Lexer { names, problems } => {
                write!(f, "Lexer.")?;
                fact(f, "title", self.title)?;
                fact(f, "rules", &listed(names))?;
                problems.iter().try_for_each(|problem| fact(f, "problem", problem))
            }
            OwnFacts::Search { pattern, links } => {
                write!(f, "String search.")?;
                fact(f, "title", self.title)?;
                fact(f, "pattern", &visible(pattern))?;
                fact(f, "links", &listed(links))
            }
        }
    }
}
