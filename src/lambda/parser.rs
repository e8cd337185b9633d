//! Reads the tokens of one term, in linear time and with a stack of its own.

use std::ops::Range;

use super::lexer::{Lexeme, Spanned};
use super::term::check_size;
use super::{Name, Node, Term};
use crate::base::{Error, Result};

/// A term, and where the name of each node stands in the source.
pub(super) struct Located {
    pub term: Term,
    pub spans: Vec<Range<usize>>,
}

/// Applications come first in prefix order, but their number is known only at the end of a group.
enum Slot {
    Applications(usize),
    Named(Node, Range<usize>),
}

/// Terms side by side: all that follows a dot or an opening bracket.
struct Group<'t> {
    opener: &'t Spanned,
    slot: usize,
    members: usize,
}

#[derive(Default)]
struct Parser<'t> {
    slots: Vec<Slot>,
    groups: Vec<Group<'t>>,
}

/// `before` is the token to blame if there are no others.
pub(super) fn parse(tokens: &[Spanned], before: Range<usize>) -> Result<Located> {
    let start = (Lexeme::Equals, before);
    let (mut parser, mut tokens) = (Parser::default(), tokens.iter());
    parser.open(&start);
    while let Some(token @ (lexeme, span)) = tokens.next() {
        match lexeme {
            Lexeme::Name(name) => {
                parser.count_member();
                parser.slots.push(Slot::Named(Node::Variable(name.clone()), span.clone()));
            }
            Lexeme::Lambda => {
                parser.count_member();
                let dot = parser.variables(span, &mut tokens)?;
                parser.open(dot);
            }
            Lexeme::Open => {
                parser.count_member();
                parser.open(token);
            }
            Lexeme::Close if parser.close()?.0 == Lexeme::Open => {}
            Lexeme::Close => return Err(mistake("This bracket closes nothing.", span)),
            Lexeme::Dot => return Err(mistake("A dot belongs after a λ and its variables.", span)),
            Lexeme::Equals => {
                parser.finish()?;
                return Err(mistake(ONE_NAME, span));
            }
        }
    }
    parser.finish()?;
    parser.flatten()
}

const ONE_NAME: &str = "A definition has one name before its equals sign, as in twice = λf x.f (f x), \
                        and a line of its own.";

fn mistake(why: &str, span: &Range<usize>) -> Error {
    Error::invalid(why).at(span.clone())
}

pub(super) fn is_numeral(name: &Name) -> bool {
    name.starts_with(|c: char| c.is_ascii_digit())
}

impl<'t> Parser<'t> {
    fn open(&mut self, opener: &'t Spanned) {
        self.groups.push(Group { opener, slot: self.slots.len(), members: 0 });
        self.slots.push(Slot::Applications(0));
    }

    fn count_member(&mut self) {
        if let Some(group) = self.groups.last_mut() {
            self.slots[group.slot] = Slot::Applications(group.members);
            group.members += 1;
        }
    }

    /// Reads what follows a λ, and gives the dot.
    fn variables(
        &mut self,
        lambda: &Range<usize>,
        tokens: &mut impl Iterator<Item = &'t Spanned>,
    ) -> Result<&'t Spanned> {
        let mut head = lambda.clone();
        loop {
            match tokens.next() {
                Some((Lexeme::Name(name), span)) if is_numeral(name) => {
                    return Err(mistake("A numeral cannot be a variable. Is a dot missing?", span));
                }
                Some((Lexeme::Name(name), span)) => {
                    self.slots.push(Slot::Named(Node::Lambda(name.clone()), span.clone()));
                    head.end = span.end;
                }
                _ if head == *lambda => {
                    return Err(mistake("A variable must follow the λ.", &head));
                }
                Some(dot @ (Lexeme::Dot, _)) => return Ok(dot),
                _ => return Err(mistake("A dot must follow the variables, as in λx.x.", &head)),
            }
        }
    }

    /// Ends the open abstractions and the group around them, and gives what opened that.
    fn close(&mut self) -> Result<&'t Spanned> {
        loop {
            let Group { opener, members, .. } =
                self.groups.pop().expect("the outermost group is closed last");
            match opener {
                (_, span) if members == 0 && !span.is_empty() => {
                    return Err(mistake("A term must follow this sign.", span));
                }
                (Lexeme::Dot, _) => {}
                _ => return Ok(opener),
            }
        }
    }

    fn finish(&mut self) -> Result<()> {
        match self.close()? {
            (Lexeme::Open, span) => Err(mistake("This bracket is never closed.", span)),
            _ => Ok(()),
        }
    }

    fn flatten(self) -> Result<Located> {
        let mut nodes = Vec::new();
        for slot in self.slots {
            match slot {
                Slot::Applications(count) => {
                    nodes.extend(std::iter::repeat_n((Node::Apply, 0..0), count))
                }
                Slot::Named(node, span) => nodes.push((node, span)),
            }
        }
        check_size(nodes.len())?;
        let (nodes, spans) = nodes.into_iter().unzip();
        Ok(Located { term: Term { nodes }, spans })
    }
}
