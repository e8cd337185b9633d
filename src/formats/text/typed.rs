//! Typed documents. Each line of the source stands after the kind's key, which a
//! person may leave off after the first.

use std::borrow::Cow;

use super::cursor::Cursor;
use super::reader::{lines, set_once};
use super::statement::Statement;
use crate::base::{Error, Result, quoting};
use crate::document::{Body, Document, Takes, TestWord, Typed, TypedKind};
use crate::formats::Opened;
use crate::formats::fit::one_line;
use crate::formats::warnings::Warnings;

/// Keys that would otherwise be taken for the start of a rule.
const OTHER_KEYS: [&str; 7] = ["title", "test", "text", "alphabet", "start", "kind", "re"];

pub fn key(kind: TypedKind) -> &'static str {
    if kind == TypedKind::Grammar { "cfg" } else { kind.name() }
}

/// The kind of document that opens with this line.
pub fn kind_of(line: &str) -> Option<TypedKind> {
    TypedKind::ALL.into_iter().find(|&kind| after(key(kind), line).is_some())
}

/// What follows `key`, if that is a colon or an exact quotation. `test ::= a` is a rule.
fn after<'a>(key: &str, line: &'a str) -> Option<Cursor<'a>> {
    let (start, rest) = line.split_at_checked(key.len())?;
    let rest = rest.trim_start();
    let is_quotation = rest.starts_with(quoting::opens)
        && quoting::read(rest, 0).is_ok_and(|(_, end)| end == rest.len());
    let is_keyed = is_quotation || (rest.starts_with(':') && !rest.starts_with("::="));
    (start.eq_ignore_ascii_case(key) && is_keyed).then(|| Cursor::new(rest))
}

pub fn read(kind: TypedKind, text: &str) -> Result<Opened> {
    let mut parts = Parts::default();
    for (line, text) in lines(text) {
        parts.take(kind, text).map_err(|error| error.within(line))?;
    }
    let Parts { title, source, sample, mut words } = parts;
    let body = Body::from(Typed::new(kind, &source.join("\n"), &sample.join("\n")));
    words.iter_mut().for_each(|word| word.conform(&body));
    let document = Document { title: title.unwrap_or_default(), body, words };
    Ok(Warnings::default().with_mistakes(document))
}

#[derive(Default)]
struct Parts<'a> {
    title: Option<String>,
    source: Vec<Cow<'a, str>>,
    sample: Vec<Cow<'a, str>>,
    words: Vec<TestWord>,
}

impl<'a> Parts<'a> {
    fn take(&mut self, kind: TypedKind, line: &'a str) -> Result<()> {
        if let Some(rest) = after(key(kind), line) {
            self.source.push(rest.notation()?);
            return Ok(());
        }
        let stray = || {
            let (noun, own) = (kind.noun(), key(kind));
            let others = match kind.traits().takes {
                Takes::Words => ", title: and test:",
                Takes::Sample => ", title: and text:",
                Takes::Nothing => " and title:",
            };
            Error::invalid(format!("A {noun} has only the keys {own}:{others}."))
        };
        match OTHER_KEYS.into_iter().find_map(|key| Some((key, after(key, line)?))) {
            Some(("text", rest)) if kind.has_sample() => self.sample.push(rest.notation()?),
            Some(("title" | "test", _)) => match Statement::parse(line)? {
                Statement::Title(title) => {
                    set_once(&mut self.title, one_line(&title).into(), "title")?
                }
                Statement::Test(word) if kind.takes_words() => self.words.push(word),
                _ => return Err(stray()),
            },
            None if kind != TypedKind::Search => self.source.push(line.into()),
            _ => return Err(stray()),
        }
        Ok(())
    }
}
