//! Reads a move in one pass. What a character means depends on where it stands, so that most
//! punctuation can be a symbol without quotes.

use smol_str::SmolStr;

use super::{Head, Pattern, Rule, Term, Track};
use crate::base::{Error, Result, limits, quoting, signs, symbol_range};
use crate::finite::label::{is_epsilon, range_ends, too_many_choices};
use crate::turing::{BLANK, Direction, LEFT_END, LEFT_MARK, MOST_TAPES, MOST_TRACKS, RIGHT_END};

/// Besides those of [`signs::arrow`].
const ARROWS: [&str; 3] = ["↦", "⇒", "/"];
const BARS: [&str; 2] = ["|", "∣"];
const MARKERS: [(&str, &str); 4] =
    [("|>", LEFT_MARK), ("▹", LEFT_MARK), ("|-", LEFT_END), ("-|", RIGHT_END)];

/// Whether `name` is one of the ways to type the blank.
pub fn is_blank(name: &str) -> bool {
    matches!(name, "_" | BLANK | "⊔" | "␣" | "☐" | "◻" | "▢")
}

/// An error's span is in `text`.
pub fn parse(text: &str) -> Result<Rule> {
    let mut reader = Reader { text, at: 0, terms: 0 };
    let mut heads = vec![reader.head()?];
    while reader.eat(&BARS) {
        if heads.len() == MOST_TAPES {
            return Err(Error::limit(format!("A machine has a limit of {MOST_TAPES} tapes.")));
        }
        heads.push(reader.head()?);
    }
    Ok(Rule { heads })
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
    terms: usize,
}

impl<'a> Reader<'a> {
    fn head(&mut self) -> Result<Head> {
        let start = self.at;
        let mut tracks = self.tracks(Self::read)?;
        let first_read = self.at;
        let mut more = Vec::new();
        while tracks.len() == 1 && self.eat(&[","]) {
            more.extend(self.terms()?);
        }
        if let Some(length) = arrow(self.rest()) {
            self.at += length;
            let read = &mut tracks[0].read;
            if read.negated && !more.is_empty() {
                let why = "Put what is excluded in braces, as in !{a, b}.";
                return Err(Error::invalid(why).at(start..self.at));
            }
            read.terms.append(&mut more);
        } else {
            // With no arrow, it can only be a triple such as `a, b, R`.
            self.at = first_read;
            if !self.eat(&[","]) {
                return Err(self.error("A move needs an arrow and a direction, as in a → b, R."));
            }
        }
        let direction = match self.direction() {
            Some(direction) => direction,
            None => self.writes(&mut tracks)?,
        };
        Ok(Head { tracks, direction })
    }

    /// Reads what is written and the direction after it.
    fn writes(&mut self, tracks: &mut Vec<Track>) -> Result<Direction> {
        let writes = self.tracks(Self::write)?;
        tracks.resize(tracks.len().max(writes.len()), Track::UNTOUCHED);
        tracks.iter_mut().zip(writes).for_each(|(track, write)| track.write = write);
        self.eat(&[",", "/"]);
        let direction = self.direction();
        direction.ok_or_else(|| {
            self.error("A move ends with L, R or S, as in a → b, R. Semicolons part moves.")
        })
    }

    /// Reads nothing unless a direction is all that is left of this tape's part.
    fn direction(&mut self) -> Option<Direction> {
        let rest = self.rest();
        let word = &rest[..rest.find(['|', '∣']).unwrap_or(rest.len())];
        let direction = match word.trim_end() {
            "N" | "n" | "-" | "–" => Some(Direction::Stay),
            letter => Direction::named(letter),
        };
        direction.inspect(|_| self.at += word.len())
    }

    fn tracks<T>(&mut self, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        if !self.opens(&["["]) {
            return Ok(vec![item(self)?]);
        }
        let items = self.list(item, "]")?;
        if items.len() > MOST_TRACKS {
            return Err(Error::limit(format!("A tape has a limit of {MOST_TRACKS} tracks.")));
        }
        Ok(items)
    }

    fn list<T>(&mut self, item: fn(&mut Self) -> Result<T>, close: &str) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(&[","]) {
            items.push(item(self)?);
        }
        match self.eat(&[close]) {
            true => Ok(items),
            false => Err(self.error(format!("A comma or a closing {close} is missing here."))),
        }
    }

    fn read(&mut self) -> Result<Track> {
        let start = self.at;
        let store = self.variable().filter(|_| self.eat(&["=", "∈"]));
        if store.is_none() {
            self.at = start;
        }
        let read = if self.eat_word(&["any", "~"]) {
            Pattern::ANY
        } else {
            let negated = self.opens(&["!", "¬", "≠"]);
            let terms = match self.opens(&["{"]) {
                true => self.list(Self::terms, "}")?.concat(),
                false => self.terms()?,
            };
            Pattern { negated, terms }
        };
        Ok(Track { read, store, write: None })
    }

    fn write(&mut self) -> Result<Option<Term>> {
        if self.eat_word(&["same", "~"]) {
            return Ok(None);
        }
        let start = self.at;
        match <[Term; 1]>::try_from(self.terms()?) {
            Ok([term]) => Ok(Some(term)),
            Err(_) => Err(Error::invalid("A move writes one symbol.").at(start..self.at)),
        }
    }

    /// A variable, a symbol, or a range of symbols.
    fn terms(&mut self) -> Result<Vec<Term>> {
        if let Some(name) = self.variable() {
            return Ok(vec![Term::Variable(name)]);
        }
        let (rest, start) = (self.rest(), self.at);
        let is_marker =
            |&&(typed, _): &&(&str, &str)| rest.strip_prefix(typed).is_some_and(is_over);
        let names: Vec<SmolStr> = if rest.starts_with(quoting::opens) {
            let (name, end) = quoting::read(self.text, start)?;
            self.at = end;
            vec![name.into()]
        } else if let Some((typed, marker)) = MARKERS.iter().find(is_marker) {
            self.at += typed.len();
            vec![(*marker).into()]
        } else {
            let word = self.word();
            self.at += word.len();
            meaning(word).map_err(|error| error.at(start..self.at))?
        };
        if names.iter().any(|name| name.is_empty()) {
            return Err(self.error("A symbol is missing here. A move looks like a → b, R."));
        }
        self.terms += names.len();
        if self.terms > limits::LABEL_CHOICES {
            return Err(too_many_choices());
        }
        Ok(names.into_iter().map(Term::Symbol).collect())
    }

    fn variable(&mut self) -> Option<SmolStr> {
        let after = self.rest().strip_prefix('$')?;
        let name = &after[..after.find(|c: char| !c.is_alphanumeric()).unwrap_or(after.len())];
        (!name.is_empty()).then(|| {
            self.at += '$'.len_utf8() + name.len();
            name.into()
        })
    }

    /// The bare symbol that comes next. Its first character may be one that would end another.
    fn word(&mut self) -> &'a str {
        let rest = self.rest();
        if rest.starts_with([',', ';', '→']) || rest.starts_with("->") {
            return "";
        }
        let mut places = rest.char_indices().map(|(at, _)| at).skip(1);
        &rest[..places.find(|&at| is_over(&rest[at..])).unwrap_or(rest.len())]
    }

    /// Reads one of `signs`, unless it stands alone and so is a symbol.
    fn opens(&mut self, signs: &[&str]) -> bool {
        let start = self.at;
        let opens = self.eat(signs) && {
            let rest = self.rest();
            let is_marker = MARKERS.iter().any(|(typed, _)| rest.starts_with(typed));
            is_marker || !is_over(rest)
        };
        if !opens {
            self.at = start;
        }
        opens
    }

    fn eat_word(&mut self, words: &[&str]) -> bool {
        words.contains(&self.word()) && self.eat(words)
    }

    fn eat(&mut self, signs: &[&str]) -> bool {
        let rest = self.rest();
        signs.iter().find(|sign| rest.starts_with(**sign)).map(|s| self.at += s.len()).is_some()
    }

    /// Skips white space.
    fn rest(&mut self) -> &'a str {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest
    }

    fn error(&mut self, why: impl Into<String>) -> Error {
        let length = self.word().len();
        Error::invalid(why).at(self.at..self.at + length)
    }
}

/// Whether a bare symbol ends where `rest` starts.
fn is_over(rest: &str) -> bool {
    rest.chars().next().is_none_or(|c| c.is_whitespace() || ",;|∣]}".contains(c))
        || arrow(rest).is_some()
}

/// The length of the arrow that `text` starts with. In `-->`, the first hyphen is a symbol.
fn arrow(text: &str) -> Option<usize> {
    let own = ARROWS.iter().find(|&arrow| text.starts_with(arrow)).map(|arrow| arrow.len());
    own.or(signs::arrow(text).filter(|_| !text.starts_with("--")))
}

fn meaning(word: &str) -> Result<Vec<SmolStr>> {
    match range_ends(word) {
        Some((first, last)) => Ok(symbol_range(first, last)?.collect()),
        None if is_blank(word) => Ok(vec![BLANK.into()]),
        None if is_epsilon(word) => {
            Err(Error::invalid("A head is always on a symbol. Write _ for the blank, or any."))
        }
        None if matches!(word, "any" | "same" | "~") => {
            Err(Error::invalid(format!("{word} cannot stand here. For a symbol, quote it.")))
        }
        None => Ok(vec![signs::letters(word).into()]),
    }
}

/// Whether `name` reads back as that one symbol wherever it stands without quotes.
pub(super) fn can_be_bare(name: &str) -> bool {
    let is_variable = name.starts_with('$') && name.len() > 1;
    let stem = name.trim_end_matches('\'');
    let unprimed = if stem.ends_with(char::is_alphanumeric) { stem } else { name };
    !is_variable
        && !unprimed.contains(|c: char| quoting::opens(c) || c.is_control())
        && !name.starts_with(['[', '{', '!', '¬', '≠', '▹'])
        && !name.char_indices().any(|(at, _)| is_over(&name[at..]))
        && meaning(name).is_ok_and(|names| names == [name])
}
