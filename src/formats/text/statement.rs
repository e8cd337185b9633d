//! What one line says, apart from all the others.

use std::borrow::Cow;

use smol_str::SmolStr;

use super::cursor::Cursor;
use super::typed;
use crate::base::{Error, Result, Verdict};
use crate::document::{MachineKind, Position, TestWord, parse_text};
use crate::formats::fit::excerpt;
use crate::regex::Plus;

type Text<'a> = Cow<'a, str>;

pub enum Statement<'a> {
    Title(Text<'a>),
    Kind(MachineKind),
    Setting { key: String, value: &'a str },
    Alphabet(&'a str),
    Test(TestWord),
    Expression(Text<'a>),
    Plus(Plus),
    States(Vec<Text<'a>>),
    Start(Vec<Text<'a>>),
    Accept(Vec<Text<'a>>),
    Reject(Vec<Text<'a>>),
    Subroutine(SmolStr),
    Call { state: Text<'a>, subroutine: SmolStr },
    Output { state: Text<'a>, output: SmolStr },
    Arrow { from: Text<'a>, to: Text<'a>, label: Text<'a> },
    Layout(Layout<'a>),
}

pub enum Layout<'a> {
    At { state: Text<'a>, at: Position },
    Bend { from: Text<'a>, to: Text<'a>, amount: f64 },
    Caption { state: Text<'a>, text: Text<'a> },
    Note { at: Position, text: Text<'a> },
}

impl<'a> Statement<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let mut line = Cursor::new(text);
        let first = line.name()?;
        if line.eat_arrow() {
            return Ok(Self::Arrow { from: first, to: line.name()?, label: line.notation()? });
        }
        let key = first.to_ascii_lowercase();
        if key == "re" {
            return line.notation().map(Self::Expression);
        }
        if !line.eat(":") {
            return Self::with_subject(&key, line)?.ok_or_else(|| unknown(text));
        }
        match key.as_str() {
            "title" => Ok(Self::Title(line.text())),
            "kind" => kind(&line).map(Self::Kind),
            "alphabet" => Ok(Self::Alphabet(line.rest())),
            "test" => test_word(line).map(Self::Test),
            "plus" => plus(&line).map(Self::Plus),
            "states" => line.names().map(Self::States),
            "start" | "initial" => line.names().map(Self::Start),
            "accept" | "accepting" | "final" => line.names().map(Self::Accept),
            "reject" | "rejecting" => line.names().map(Self::Reject),
            _ if MachineKind::ALL.iter().any(|kind| kind.setting(&key).is_some()) => {
                Ok(Self::Setting { value: line.rest(), key })
            }
            _ if typed::kind_of(text).is_some() => {
                Err(Error::invalid(format!("{key}: must come first.")))
            }
            _ => Err(unknown(text)),
        }
    }

    /// A line that names something between its key and its colon.
    fn with_subject(key: &str, mut line: Cursor<'a>) -> Result<Option<Self>> {
        if !matches!(key, "output" | "call" | "subroutine") {
            return Ok(Layout::parse(key, line)?.map(Self::Layout));
        }
        let name = line.name()?;
        line.colon()?;
        let statement = match key {
            "output" => {
                return Ok(Some(Self::Output { state: name, output: parse_text(line.rest())? }));
            }
            "call" => Self::Call { state: name, subroutine: line.name()?.into() },
            _ => Self::Subroutine(name.into()),
        };
        line.end().map(|()| Some(statement))
    }
}

impl<'a> Layout<'a> {
    fn parse(key: &str, mut line: Cursor<'a>) -> Result<Option<Self>> {
        Ok(Some(match key {
            "at" => {
                let state = line.name()?;
                line.colon()?;
                let at = position(&mut line)?;
                line.end()?;
                Self::At { state, at }
            }
            "bend" => {
                let from = line.name()?;
                if !line.eat_arrow() {
                    return Err(line.expected("->"));
                }
                let to = line.name()?;
                line.colon()?;
                let amount = line.number()?;
                line.end()?;
                Self::Bend { from, to, amount }
            }
            "caption" => {
                let state = line.name()?;
                line.colon()?;
                Self::Caption { state, text: line.text() }
            }
            "note" => {
                let at = position(&mut line)?;
                line.colon()?;
                Self::Note { at, text: line.text() }
            }
            _ => return Ok(None),
        }))
    }
}

fn position(line: &mut Cursor) -> Result<Position> {
    let x = line.number()?;
    line.eat(",");
    Ok(Position::near(x, line.number()?))
}

/// What follows `test:`.
pub fn read_test(text: &str) -> Result<TestWord> {
    test_word(Cursor::new(text))
}

fn test_word(mut line: Cursor) -> Result<TestWord> {
    const SIGNS: [&str; 2] = ["=>", "⇒"];
    let text = match line.quoted()? {
        Some(text) => text,
        None => {
            let rest = line.rest();
            let sign = SIGNS.iter().filter_map(|sign| rest.rfind(sign)).max();
            let word = rest[..sign.unwrap_or(rest.len())].trim_end();
            line.eat(word);
            if word == "ε" { String::new() } else { word.into() }
        }
    };
    if !SIGNS.iter().any(|sign| line.eat(sign)) {
        return line.end().map(|()| TestWord::new(text, None));
    }
    let verdict = line.rest().split(',').next().unwrap_or_default().trim_end();
    let expected = Verdict::named(verdict);
    if expected.is_some() && line.eat(verdict) && !line.eat(",") {
        return Ok(TestWord::new(text, expected));
    }
    if !["output:", "output", "Output:", "Output"].iter().any(|key| line.eat(key)) {
        return Err(line.expected("accept, reject or an output such as “output 01”"));
    }
    Ok(TestWord { text, expected, output: Some(parse_text(line.rest())?.into()) })
}

fn kind(line: &Cursor) -> Result<MachineKind> {
    MachineKind::named(&line.rest().to_ascii_lowercase()).ok_or_else(|| {
        let names = MachineKind::ALL.map(|kind| kind.traits().name).join(", ");
        line.expected(&format!("one of {names}"))
    })
}

fn plus(line: &Cursor) -> Result<Plus> {
    match line.rest().to_ascii_lowercase().as_str() {
        "union" => Ok(Plus::Union),
        "one-or-more" | "one or more" => Ok(Plus::OneOrMore),
        _ => Err(line.expected("union or one-or-more")),
    }
}

fn unknown(line: &str) -> Error {
    Error::invalid(format!(
        "“{}” is neither an arrow, such as “q0 -> q1: a”, nor a known key, such as start:, \
         accept: or re:.",
        excerpt(line.trim())
    ))
}
