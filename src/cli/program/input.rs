//! Finds out what an argument names, and reads it.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use deltahat::base::{Budget, Error, limits};
use deltahat::document::{Document, Runnable};
use deltahat::exercise::{AnyFile, Exercise, Set};
use deltahat::formats::{self, Opened, compact, link};

use super::output::{Failure, warn};

/// A document, and what messages call it.
pub struct Source {
    pub document: Document,
    pub name: Name,
}

pub struct Name(String);

impl Name {
    pub fn of_file(path: &Path) -> Self {
        Self(if is_standard_input(path) {
            "standard input".into()
        } else {
            path.display().to_string()
        })
    }

    /// An inline document is its own name, unless it is too long for that.
    fn of_inline(text: &str) -> Self {
        Self(match text {
            _ if link::is_link(text) => "the link".into(),
            _ if text.len() > 60 || text.contains('\n') => "the inline document".into(),
            _ => text.into(),
        })
    }

    pub fn refuse(&self, why: impl Display) -> Failure {
        Failure::Refused(why.to_string()).within(&self.0)
    }

    pub fn blame(&self, error: Error) -> Failure {
        Failure::from(error).within(&self.0)
    }

    pub fn warn(&self, warning: impl Display) {
        warn(format_args!("{}: {warning}", self.0));
    }
}

/// What an argument names.
pub enum Given {
    Set(Set, Name),
    Document(Source),
}

impl Given {
    pub fn open(argument: &Path) -> Result<Self, Failure> {
        let (name, bytes, number) = match argument.to_str() {
            Some(text) if looks_inline(text) && !argument.exists() => {
                (Name::of_inline(text), text.into(), None)
            }
            _ => {
                let (path, number) = numbered(argument);
                (Name::of_file(argument), read_bytes(path)?, number)
            }
        };
        let contents = match AnyFile::open(&bytes) {
            Ok(AnyFile::Set(set)) => return Ok(Self::Set(set, name)),
            other => other.and_then(AnyFile::into_contents),
        };
        let opened = contents.and_then(|contents| contents.choose(number));
        Source::of(opened.map_err(|error| name.blame(error))?, name).map(Self::Document)
    }
}

/// A set of exercises, or any document, which then is the reference of one.
pub fn open_set(argument: &Path) -> Result<(Set, Name), Failure> {
    match Given::open(argument)? {
        Given::Set(set, name) => Ok((set, name)),
        Given::Document(Source { document, name }) => {
            Ok((Set::of(Exercise::of(document).map_err(|error| name.blame(error))?), name))
        }
    }
}

impl Source {
    pub fn open(argument: &Path) -> Result<Self, Failure> {
        match Given::open(argument)? {
            Given::Document(source) => Ok(source),
            Given::Set(_, name) => Err(name.refuse(
                "This is a set of exercises, and not a document. The commands info and grade take it.",
            )),
        }
    }

    /// An automaton with mistakes opens, with warnings. Typed text that does not parse does not.
    fn of(Opened { document, warnings }: Opened, name: Name) -> Result<Self, Failure> {
        let mistake = document.body.mistake().map(|error| error.to_string());
        let is_news = |warning: &&String| mistake.as_ref().is_none_or(|m| !warning.ends_with(m));
        warnings.iter().filter(is_news).for_each(|warning| name.warn(warning));
        match mistake {
            Some(mistake) => Err(name.refuse(mistake)),
            None => Ok(Self { document, name }),
        }
    }

    pub fn runnable(&self, budget: &Budget) -> Result<Runnable, Failure> {
        self.document.body.runnable(budget).map_err(|error| self.name.blame(error))
    }
}

/// `library.json#2` is the second of that file's documents.
fn numbered(argument: &Path) -> (&Path, Option<usize>) {
    let split = || {
        let (path, number) = argument.to_str()?.rsplit_once('#')?;
        Some((Path::new(path), Some(number.parse().ok()?)))
    };
    split().filter(|_| !argument.exists()).unwrap_or((argument, None))
}

/// A link, or text that opens with a key. One letter before a colon is a drive on Windows.
fn looks_inline(text: &str) -> bool {
    let is_key = |key: &str| key.len() > 1 && key.bytes().all(|byte| byte.is_ascii_alphabetic());
    let has_key = text.split_once(':').is_some_and(|(key, _)| is_key(key.trim()));
    has_key
        || text.contains('\n')
        || text.starts_with("{\"")
        || link::is_link(text)
        || compact::recognises(text)
}

pub fn read_text(path: &Path) -> Result<(String, Name), Failure> {
    let name = Name::of_file(path);
    let (text, guess) = formats::decode(&read_bytes(path)?).map_err(|error| name.blame(error))?;
    guess.into_iter().for_each(|guess| name.warn(guess));
    Ok((text, name))
}

/// Standard input can be read only once.
pub fn check_distinct(one: &Path, other: &Path) -> Result<(), Failure> {
    if is_standard_input(one) && is_standard_input(other) {
        return Err(Failure::Refused("Only one argument can be - (standard input).".into()));
    }
    Ok(())
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Stops one byte past the limit, which is enough for the reader to refuse the file.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    let most = limits::FILE_BYTES as u64 + 1;
    let mut bytes = Vec::new();
    let read = if is_standard_input(path) {
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    read.map(|_| bytes).map_err(|error| {
        let name = Name::of_file(path);
        match error.kind() {
            io::ErrorKind::NotFound if path.to_string_lossy().contains(['*', '|', '+', '(']) => {
                name.refuse("There is no such file. An expression needs re: in front of it.")
            }
            io::ErrorKind::NotFound => name.refuse("There is no such file."),
            io::ErrorKind::IsADirectory => name.refuse("This is a folder, not a file."),
            _ => name.refuse(format_args!("Cannot read it: {error}.")),
        }
    })
}
