//! The syntax that sets and hand-in files share: `key: value`, where a value goes on in the
//! indented lines below it. The first entry names the kind of file and gives its version.

use std::borrow::Cow;

use super::{MOST_EXERCISES, check_size};
use crate::base::{Error, Result, grouped};
use crate::document::Document;
use crate::formats::{self, excerpt, link, one_line};

const VERSION: u32 = 1;
/// In one exercise, where most are test words.
const MOST_ENTRIES: usize = 5_000;

pub struct Entry {
    /// In lower case.
    pub key: String,
    pub value: String,
    line: usize,
    /// Where the value starts.
    value_line: usize,
}

/// The text of a file, or that which a link holds.
fn source(text: &str) -> Result<Cow<'_, str>> {
    if link::is_link(text) {
        return link::contents(text).map(Cow::from);
    }
    let text = formats::unfenced(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}'));
    Ok(formats::unify_line_ends(text))
}

fn is_remark(line: &str) -> bool {
    line.trim().is_empty() || line.starts_with('#')
}

pub fn opens_with(key: &str, text: &str) -> bool {
    source(text).is_ok_and(|text| {
        let first = text.lines().map(str::trim).find(|line| !is_remark(line));
        let typed = first.and_then(|line| line.split_once(':'));
        typed.is_some_and(|(typed, _)| typed.trim().eq_ignore_ascii_case(key))
    })
}

/// The entries of the heading, and then those of each exercise, which start with its title.
pub fn sections(kind: &str, text: &str) -> Result<(Vec<Entry>, Vec<Vec<Entry>>)> {
    let text = source(text)?;
    check_size(text.len())?;
    let mut entries = entries(&text)?.into_iter();
    let first = entries.next().filter(|first| first.key == kind);
    match first.map(|first| first.value.parse()) {
        Some(Ok(VERSION)) => {}
        Some(Ok(2..)) => {
            return Err(Error::unsupported("This file was made by a newer version of Deltahat."));
        }
        _ => return Err(Error::invalid(format!("The first line must be “{kind}: {VERSION}”."))),
    }
    let (mut heading, mut sections) = (Vec::new(), Vec::<Vec<Entry>>::new());
    for entry in entries {
        if entry.key == "exercise" {
            sections.push(Vec::new());
        }
        if sections.len() > MOST_EXERCISES {
            return Err(Error::limit(format!("A set has a limit of {MOST_EXERCISES} exercises.")));
        }
        let section = sections.last_mut().unwrap_or(&mut heading);
        if entry.key != "test" && section.iter().any(|earlier| earlier.key == entry.key) {
            return Err(entry.refuse(format!("{} is given twice.", excerpt(&entry.key))));
        }
        if section.len() == MOST_ENTRIES {
            let why = format!("An exercise has a limit of {} keys.", grouped(MOST_ENTRIES));
            return Err(entry.blame(Error::limit(why)));
        }
        section.push(entry);
    }
    Ok((heading, sections))
}

fn entries(text: &str) -> Result<Vec<Entry>> {
    let is_indented = |line: &str| line.starts_with(char::is_whitespace);
    let mut lines = (1..).zip(text.lines()).peekable();
    let mut entries = Vec::new();
    while let Some((line, text)) = lines.find(|(_, text)| !is_remark(text)) {
        let Some((key, first)) = text.split_once(':') else {
            let why = "Expected a key and a colon. The further lines of a value are indented.";
            return Err(Error::invalid(format!("Line {line}: {why}")));
        };
        let further = || lines.next_if(|(_, text)| is_indented(text) || is_remark(text));
        let further = std::iter::from_fn(further).map(|(_, text)| text);
        let further: Vec<&str> =
            further.map(|text| if is_remark(text) { "" } else { text }).collect();
        let (first, further) = (first.trim(), dedented(&further));
        let value = if first.is_empty() { further } else { format!("{first}\n{further}") };
        entries.push(Entry {
            key: key.trim().to_lowercase(),
            value: value.trim_end().into(),
            line,
            value_line: line + usize::from(first.is_empty()),
        });
    }
    Ok(entries)
}

fn dedented(lines: &[&str]) -> String {
    let depth = |line: &&str| line.chars().take_while(|c| c.is_whitespace()).count();
    let least = lines.iter().filter(|line| !line.is_empty()).map(depth).min().unwrap_or(0);
    lines.iter().flat_map(|line| line.chars().skip(least).chain(['\n'])).collect()
}

impl Entry {
    pub fn refuse(&self, why: impl Into<String>) -> Error {
        self.blame(Error::invalid(why))
    }

    pub fn blame(&self, error: Error) -> Error {
        error.within(format_args!("Line {}", self.line))
    }

    pub fn unknown(&self, keys: &str) -> Error {
        self.refuse(format!("{} is no key here. Choose from {keys}.", excerpt(&self.key)))
    }

    pub fn one_line(&self) -> String {
        one_line(self.value.trim()).into()
    }

    /// An error has the line's number in the whole file.
    pub fn document(&self) -> Result<Document> {
        let in_place = |error| {
            let padded = "\n".repeat(self.value_line - 1) + &self.value;
            let error = formats::read_text(&padded).err().unwrap_or(error);
            error.within(format_args!("The {} at line {}", self.key, self.line))
        };
        formats::read_text(&self.value).map(|opened| opened.document).map_err(in_place)
    }
}

pub struct Writer(pub String);

impl Writer {
    pub fn new(kind: &str) -> Self {
        Self(format!("{kind}: {VERSION}\n"))
    }

    pub fn exercise(&mut self, title: &str) {
        self.0.push('\n');
        self.entry("exercise", title);
    }

    /// An empty value is left out.
    pub fn entry(&mut self, key: &str, value: &str) {
        match value.trim() {
            "" => {}
            line if !line.contains('\n') => self.0.extend([key, ": ", line, "\n"]),
            lines => {
                self.0.extend([key, ":\n"]);
                let indent = |line: &str| if line.is_empty() { "" } else { "  " };
                self.0.extend(lines.lines().flat_map(|line| [indent(line), line, "\n"]));
            }
        }
    }

    /// A machine with nothing in it has no lines, so it gets one that says so.
    pub fn document(&mut self, key: &str, document: &Document) {
        let text = formats::text::write(document);
        self.entry(key, if text.trim().is_empty() { "kind: finite" } else { &text });
    }
}
