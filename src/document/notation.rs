//! The labels of every kind of machine.
//!
//! A finite automaton's are those of [`label`]. The others read one symbol at a time, and put the
//! effect of a move after a slash: `a/1, 0-9/ε` or `⊢/R, a/L`.

use std::ops::Range;

use smol_str::SmolStr;

use super::{Effect, MachineKind};
use crate::base::{Alphabet, Error, Result, limits, quoting, signs, symbol_range};
use crate::finite::label::{self, Choice};
use crate::finite::two_way::{Direction, LEFT_END, RIGHT_END};

/// One of the moves on a label.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rule {
    pub read: Choice,
    /// An output, or a direction's letter. Empty for ε, and where moves have no effect.
    pub effect: SmolStr,
}

impl MachineKind {
    pub fn parse_label(self, text: &str, declared: Option<&Alphabet>) -> Result<Vec<Rule>> {
        if self.traits().reads_words {
            let rule = |read| Rule { read, effect: SmolStr::default() };
            return Ok(label::parse(text, declared)?.into_iter().map(rule).collect());
        }
        if text.trim().is_empty() {
            return Err(self.must_read());
        }
        let mut rules = Vec::new();
        for span in label::items(text)? {
            let item = &text[span.clone()];
            rules.extend(self.parse_item(item).map_err(|error| error.at(span))?);
            if rules.len() > limits::LABEL_CHOICES {
                return Err(label::too_many_choices());
            }
        }
        Ok(rules)
    }

    /// A label that [`Self::parse_label`] reads back as `rules`, given the same alphabet.
    pub fn print_label(self, rules: &[Rule], declared: Option<&Alphabet>) -> String {
        if self.traits().reads_words {
            let choices: Vec<Choice> = rules.iter().map(|rule| rule.read.clone()).collect();
            return label::print(&choices, declared);
        }
        let items = rules.iter().map(|rule| self.print_item(&rule.read.concat(), &rule.effect));
        items.collect::<Vec<_>>().join(", ")
    }

    /// Evens out the spacing, and writes out ε, markers and directions.
    pub fn neaten_label(self, text: &str) -> String {
        if self.traits().reads_words {
            return label::neaten(text);
        }
        let neat = |span: Range<usize>| {
            let item = &text[span];
            match (self.parse_item(item).as_deref(), split(item)) {
                (Ok([rule]), _) => self.print_item(&rule.read[0], &rule.effect),
                (Ok([rule, ..]), (range, Some(_))) => {
                    format!("{range}/{}", print_text(&rule.effect))
                }
                _ => item.into(),
            }
        };
        match label::items(text) {
            Ok(spans) => spans.into_iter().map(neat).collect::<Vec<_>>().join(", "),
            Err(_) => text.trim().into(),
        }
    }

    /// `a/1` on a label, or `q1/1` in a table.
    pub(super) fn print_item(self, name: &str, effect: &str) -> String {
        let is_ascii_marker = self.traits().markers.iter().any(|&(_, ascii)| ascii == name);
        let name = match name {
            _ if is_ascii_marker || label::range_ends(name).is_some() => quoting::write(name),
            _ => print_text(name),
        };
        match self.traits().effect {
            Some(_) => format!("{name}/{}", print_text(effect)),
            None => name,
        }
    }

    /// What stands before an item's slash, as typed, and its effect.
    pub(super) fn split_item(self, item: &str) -> Result<(&str, SmolStr)> {
        let (name, effect) = split(item);
        let lacks = |what, sample| {
            Error::invalid(format!("{name} needs {what} after a slash, as in {name}/{sample}."))
        };
        let effect = match (self.traits().effect, effect) {
            (None, None) => SmolStr::default(),
            (None, Some(_)) => {
                let why = "Outputs are in the states here. Write \"/\" for the slash itself.";
                return Err(Error::invalid(why));
            }
            // `a/1 b/0` would otherwise be one move with a strange output.
            (Some(_), Some(rest))
                if rest.contains('/') && rest.len() > 1 && !rest.starts_with(quoting::opens) =>
            {
                return Err(Error::invalid(
                    "Part moves with commas, or quote an output that has a slash.",
                ));
            }
            (Some(Effect::Output), output) => {
                parse_text(output.ok_or_else(|| lacks("its output", "1"))?)?
            }
            (Some(Effect::Direction), letter) => letter
                .and_then(Direction::named)
                .ok_or_else(|| lacks("L, R or S", "R"))?
                .letter()
                .into(),
        };
        Ok((name, effect))
    }

    fn parse_item(self, item: &str) -> Result<Vec<Rule>> {
        let (read, effect) = self.split_item(item)?;
        let marker = self.traits().markers.iter().find(|&&(_, ascii)| ascii == read);
        let symbols: Vec<SmolStr> = match (marker, label::range_ends(read)) {
            (Some(&(marker, _)), _) => vec![marker.into()],
            (_, Some((first, last))) => symbol_range(first, last)?.collect(),
            _ if !read.starts_with(quoting::opens) && read.contains(char::is_whitespace) => {
                let why = "A move reads one symbol. Part moves with commas, or quote the symbol.";
                return Err(Error::invalid(why));
            }
            _ => vec![parse_text(read)?],
        };
        let turns = self.traits().effect == Some(Effect::Direction);
        let rule = |symbol: SmolStr| match (symbol.as_str(), effect.as_str()) {
            ("", _) => Err(self.must_read()),
            (LEFT_END, "L") | (RIGHT_END, "R") if turns => {
                Err(Error::invalid(format!("The head cannot move past {symbol}.")))
            }
            _ => Ok(Rule { read: vec![symbol], effect: effect.clone() }),
        };
        symbols.into_iter().map(rule).collect()
    }

    fn must_read(self) -> Error {
        let (noun, sample) = (self.traits().noun, self.traits().sample_label);
        Error::invalid(format!("Every move of a {noun} reads a symbol, as in {sample}."))
    }
}

/// An output or a symbol, bare or in quotes. `ε` and nothing are the empty text.
pub fn parse_text(typed: &str) -> Result<SmolStr> {
    let typed = typed.trim();
    if !typed.starts_with(quoting::opens) {
        return Ok(signs::letters(if label::is_epsilon(typed) { "" } else { typed }).into());
    }
    match quoting::read(typed, 0)? {
        (text, end) if end == typed.len() => Ok(text.into()),
        _ => Err(Error::invalid("Put all of it in the quotes, or none of it.")),
    }
}

/// What [`parse_text`] reads back as `text`, on its own or on a label.
pub fn print_text(text: &str) -> String {
    let special =
        |c: char| c.is_whitespace() || c.is_control() || quoting::opens(c) || ",/".contains(c);
    match text {
        "" => "ε".into(),
        _ if label::is_epsilon(text) || text.contains(special) || signs::letters(text) != text => {
            quoting::write(text)
        }
        _ => text.into(),
    }
}

/// At the first slash after the symbol, which may itself be one.
fn split(item: &str) -> (&str, Option<&str>) {
    let skipped = match item.chars().next() {
        Some(c) if quoting::opens(c) => quoting::read(item, 0).map_or(item.len(), |(_, end)| end),
        Some('/') if item[1..].contains('/') => 1,
        _ => 0,
    };
    match item[skipped..].find('/').map(|at| skipped + at) {
        Some(at) => (item[..at].trim(), Some(item[at + 1..].trim())),
        None => (item, None),
    }
}
