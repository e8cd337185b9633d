//! A source as it is typed: definitions, and then one term.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::lexer::{self, Lexeme, Spanned};
use super::parser::{self, Located, is_numeral};
use super::{Definitions, Name, Term, cautions};
use crate::base::{Caution, Error, Result};

const MOST_DEFINITIONS: usize = 500;

#[derive(Debug, Clone)]
pub struct Program {
    pub definitions: Definitions,
    pub term: Term,
    /// The names in the source that no λ binds.
    pub marks: Vec<(Range<usize>, Role)>,
    pub cautions: Vec<Caution>,
}

/// What a name is, where no λ binds it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Free,
    Defined,
}

struct Statement {
    /// The name that it defines, if any.
    name: Option<Name>,
    /// Of the name, or else of the whole term.
    span: Range<usize>,
    body: Located,
}

impl Program {
    pub fn parse(source: &str) -> Result<Self> {
        let mut statements = statements(source)?;
        let last = statements.pop().ok_or_else(|| Error::invalid("There is no term yet."))?;
        check_definitions(&statements, &last)?;
        if last.name.is_some() {
            let why = "After the definitions, write the term to work on, such as this name.";
            return Err(Error::invalid(why).at(last.span));
        }
        let own =
            statements.iter().filter_map(|one| Some((one.name.clone()?, one.body.term.clone())));
        let mut program = Self::new(Definitions::new(own.collect()), last.body.term.clone());
        statements.iter().chain([&last]).for_each(|statement| program.annotate(statement));
        Ok(program)
    }

    /// Another term, which may use these definitions.
    pub fn beside(&self, source: &str) -> Result<Self> {
        let [only @ Statement { name: None, .. }] = &statements(source)?[..] else {
            return Err(Error::invalid("Write one term here, with no definitions."));
        };
        let mut program = Self::new(self.definitions.clone(), only.body.term.clone());
        program.annotate(only);
        Ok(program)
    }

    /// Reads `x := N`, with or without square brackets around it.
    pub fn assignment(source: &str) -> Result<(Name, Term)> {
        // The opening bracket becomes a space, so that a mistake's span is still one of `source`.
        let bare =
            source.trim_end().strip_suffix(']').filter(|it| it.trim_start().starts_with('['));
        match &statements(&bare.map_or(source.into(), |it| it.replacen('[', " ", 1)))?[..] {
            [Statement { name: Some(name), body, .. }] => Ok((name.clone(), body.term.clone())),
            _ => Err(Error::invalid("Write a substitution like x := y z.")),
        }
    }

    fn new(definitions: Definitions, term: Term) -> Self {
        Self { definitions, term, marks: Vec::new(), cautions: Vec::new() }
    }

    fn annotate(&mut self, Statement { name, span, body }: &Statement) {
        self.marks.extend(name.as_ref().map(|_| (span.clone(), Role::Defined)));
        let role = |(at, name): (usize, _)| (body.spans[at].clone(), self.definitions.role(name));
        self.marks.extend(body.term.unbound().map(role));
        self.cautions.extend(cautions::find(body, &self.definitions));
    }
}

fn statements(source: &str) -> Result<Vec<Statement>> {
    lexer::statements(source)?.iter().map(|tokens| statement(tokens)).collect()
}

fn statement(tokens: &[Spanned]) -> Result<Statement> {
    match tokens {
        [(Lexeme::Name(name), span), (Lexeme::Equals, _), ..] if is_numeral(name) => {
            Err(Error::invalid("Numerals are built in, and cannot be defined.").at(span.clone()))
        }
        [(Lexeme::Name(name), span), (Lexeme::Equals, sign), body @ ..] => {
            let body = parser::parse(body, sign.clone())?;
            Ok(Statement { name: Some(name.clone()), span: span.clone(), body })
        }
        _ => {
            let span = tokens[0].1.start..tokens[tokens.len() - 1].1.end;
            Ok(Statement { name: None, span, body: parser::parse(tokens, 0..0)? })
        }
    }
}

/// Each must define a new name, and use only those before it.
fn check_definitions(definitions: &[Statement], last: &Statement) -> Result<()> {
    if let Some(Statement { span, .. }) = definitions.get(MOST_DEFINITIONS) {
        let why = format!("There is a limit of {MOST_DEFINITIONS} definitions.");
        return Err(Error::limit(why).at(span.clone()));
    }
    if let Some(Statement { span, .. }) = definitions.iter().find(|one| one.name.is_none()) {
        let why =
            "Only the last line is a term. A line before it must define a name, as in id = λx.x.";
        return Err(Error::invalid(why).at(span.clone()));
    }
    let all = || definitions.iter().chain([last]).filter_map(|one| Some((one.name.as_ref()?, one)));
    let mut later: FxHashSet<&Name> = all().map(|(name, _)| name).collect();
    for (name, Statement { span, body, .. }) in all() {
        if !later.contains(name) {
            return Err(Error::invalid(format!("“{name}” is defined twice.")).at(span.clone()));
        }
        if let Some((at, used)) = body.term.unbound().find(|(_, used)| later.contains(used)) {
            let why = if used == name {
                format!(
                    "A definition cannot use its own name. For recursion, write {name} = Y (λ{name}. …)."
                )
            } else {
                format!("“{used}” is used before it is defined.")
            };
            return Err(Error::invalid(why).at(body.spans[at].clone()));
        }
        later.remove(name);
    }
    Ok(())
}
