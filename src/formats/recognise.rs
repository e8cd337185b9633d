//! Tells a format by its content, under whatever people put around it: a title, a Markdown code
//! block, curly quotes. Lines keep their numbers, so that messages point into the file as it is.

use std::borrow::Cow;

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::Value;

use super::backup::{self, Backup};
use super::fit::excerpt;
use super::foreign::{automatarium, automatarium_link, designer, graphviz, table, turingmachine};
use super::warnings::Warnings;
use super::{Contents, Opened, code, compact, dimacs, jflap, json, link, size, text};
use crate::base::{Result, signs};
use crate::document::{Document, Typed, TypedKind};
use crate::grammar;

/// A title, and perhaps a name and a date.
const MOST_HEADINGS: usize = 3;

/// Lines end in `\n`, and are not too many.
pub fn read(text: &str) -> Result<Contents> {
    // Old Windows programs end a file with Ctrl+Z.
    let text = &*unfenced(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}'));
    // A table may come after a line such as `Start: q0`.
    let own = match read_bare(text) {
        Some(read) if read.is_ok() || !text::recognises(text) => return read,
        own => own,
    };
    let titled = |headings| own.is_none().then(|| read_titled(text, headings)).flatten();
    let tabled = || match size::check_tokens(text) {
        Ok(()) => table::read(text).map(|opened| opened.map(Contents::from)),
        Err(too_large) => own.is_none().then_some(Err(too_large)),
    };
    // The rows of a short table could pass for headings.
    let found = titled(1).or_else(tabled).or_else(|| titled(MOST_HEADINGS));
    found.or(own).unwrap_or_else(|| text::read(text).map(Contents::from))
}

/// `None` unless the text opens as some format does.
fn read_bare(text: &str) -> Option<Result<Contents>> {
    if let Some(json) = quoted_json(text) {
        return Some(read_json(&json));
    }
    let import =
        |read: fn(&str) -> Result<Opened>| size::check_tokens(text).and_then(|()| read(text));
    let opened = match text.trim_start().chars().next()? {
        _ if automatarium_link::recognises(text) => {
            return Some(automatarium_link::json(text).and_then(|json| read_json(&json)));
        }
        _ if link::is_link(text) || link::is_address(text) => link::read(text),
        '{' if !opens_with_a_set(text) => return Some(or_straightened(text, read_json)),
        _ if is_bare_grammar(text) => {
            let rules = Typed::new(TypedKind::Grammar, &rules_of(text), "");
            Ok(Warnings::default().with_mistakes(Document::new("", rules)))
        }
        '<' => or_straightened(text, jflap::read),
        _ if dimacs::recognises(text) => import(dimacs::read),
        _ if code::recognises(text) => code::read(text),
        _ if compact::recognises(text) => compact::read(text),
        _ if turingmachine::recognises(text) => import(turingmachine::read),
        _ if graphviz::recognises(text) => import(graphviz::read),
        _ if text::recognises(text) => text::read(text),
        _ => return None,
    };
    Some(opened.map(Contents::from))
}

/// `None` unless some format follows a few lines of prose.
fn read_titled(text: &str, most: usize) -> Option<Result<Contents>> {
    let mut lines = (1..).zip(text.split_inclusive('\n')).scan(0, |end, (number, line)| {
        *end += line.len();
        Some((number, line.trim(), *end))
    });
    let (mut title, mut warnings) = (None, Vec::new());
    for _ in 0..most {
        let (number, line, end) = lines.find(|(_, line, _)| !line.is_empty())?;
        if !line.starts_with('#') {
            is_prose(line).then_some(())?;
            warnings.push(format!("Line {number}: “{}” was read as a heading.", excerpt(line)));
        }
        let title = *title.get_or_insert(heading(line));
        if let Some(contents) = read_bare(&unfenced(&("\n".repeat(number) + &text[end..]))) {
            return Some(contents.map(|contents| named(contents, title).warning_first(warnings)));
        }
    }
    None
}

/// Not a misspelt `key: value`, an arrow, or a row of a table.
fn is_prose(line: &str) -> bool {
    let is_key = |key: &str| key.bytes().all(|byte| byte.is_ascii_lowercase());
    let first_word = line.split(char::is_whitespace).next().unwrap_or_default();
    !(line.split_once(':').is_some_and(|(key, _)| is_key(key))
        || is_key(first_word) && text::recognises(&format!("{first_word}: q"))
        || signs::arrow(line[first_word.len()..].trim_start()).is_some()
        || line.contains('\t'))
}

/// A title without the marks that Markdown or a spreadsheet puts around it.
pub fn heading(line: &str) -> &str {
    let line = line.trim_start_matches('#').trim_end_matches([',', ';', ':', '\t']).trim();
    let inside = |mark| line.strip_prefix(mark)?.strip_suffix(mark);
    inside("**").or_else(|| inside("\"")).unwrap_or(line)
}

fn named(mut contents: Contents, title: &str) -> Contents {
    if let Contents::Documents(documents) = &mut contents {
        let untitled = documents.iter_mut().filter(|opened| opened.document.title.is_empty());
        untitled.for_each(|opened| opened.document.title = title.into());
    }
    contents
}

/// Notes and chat put a document in a Markdown code block.
pub fn unfenced(text: &str) -> Cow<'_, str> {
    let inside = || {
        let (before, rest) = text.split_at(text.len() - text.trim_start().len());
        let inside = rest.strip_prefix("```")?.trim_end().strip_suffix("```")?;
        Some([before, &inside[inside.find('\n')?..]].concat().into())
    };
    inside().unwrap_or(text.into())
}

/// `{p, q} -> r: a` is meant as the text format, whose reader says how to write that name.
fn opens_with_a_set(text: &str) -> bool {
    let set = text.split_once('}').filter(|(inside, _)| !inside.contains(':'));
    set.is_some_and(|(_, after)| signs::arrow(after.trim_start()).is_some())
}

/// Rules with no `cfg:` before them. An arrow of a machine has a colon.
fn is_bare_grammar(text: &str) -> bool {
    let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#'));
    let opens_rule = |line: &str| {
        let has_arrow = line.char_indices().any(|(at, _)| signs::arrow(&line[at..]).is_some());
        let has_variable = line.starts_with(|c: char| c.is_uppercase() || c == '<');
        line.contains("::=") || (has_arrow && has_variable)
    };
    first.is_some_and(opens_rule) && {
        let rules = rules_of(text);
        !rules.replace("::=", "").contains(':') && grammar::parse(&rules).is_ok()
    }
}

fn rules_of(text: &str) -> String {
    let lines = text.lines().map(str::trim);
    lines.filter(|line| !line.is_empty() && !line.starts_with('#')).collect::<Vec<_>>().join("\n")
}

fn or_straightened<T>(text: &str, read: fn(&str) -> Result<T>) -> Result<T> {
    read(text).or_else(|error| read(&signs::straightened(text)).map_err(|_| error))
}

/// A browser's console shows what is in local storage as a quoted string.
fn quoted_json(text: &str) -> Option<String> {
    let text = text.trim();
    text.get(1..)?.starts_with('{').then_some(())?;
    let single = || Some(text.strip_prefix('\'')?.strip_suffix('\'')?.replace("\\\\", "\\"));
    single().or_else(|| serde_json::from_str(text).ok())
}

/// The fields that tell whose JSON a file is.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    deltahat: Option<f64>,
    kind: Value,
    transitions: Option<IgnoredAny>,
    config: Option<IgnoredAny>,
    projects: Option<IgnoredAny>,
    nodes: Option<IgnoredAny>,
    links: Option<IgnoredAny>,
}

fn read_json(text: &str) -> Result<Contents> {
    size::check_json(text)?;
    let error = match json::read(text) {
        Ok(document) => return Ok(Warnings::default().with_mistakes(document).into()),
        Err(error) => error,
    };
    match serde_json::from_str(text).unwrap_or_default() {
        Fields { deltahat: Some(1.0), kind, .. } if kind == backup::KIND => {
            Backup::read(text).map(Contents::Backup)
        }
        Fields { deltahat: Some(_), .. } => Err(error),
        Fields { projects: Some(_), .. } => {
            automatarium::read_module(text).map(Contents::Documents)
        }
        Fields { transitions: Some(_), config: Some(_), .. } => {
            automatarium::read(text).map(Contents::from)
        }
        Fields { nodes: Some(_), links: Some(_), .. } => designer::read(text).map(Contents::from),
        _ => Err(error),
    }
}
