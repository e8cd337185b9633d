//! The pieces that lines are made of: signs, names, numbers and free text.

use std::borrow::Cow;

use crate::base::{Error, Result, quoting, signs};
use crate::formats::fit::{excerpt, one_line};
use crate::formats::size;

/// How much of `text` can be a name without quotes.
pub fn bare_name_length(text: &str) -> usize {
    let ends_name = |&(at, c): &(usize, char)| match c {
        _ if c.is_alphanumeric() => false,
        ':' | ',' | ';' | '{' | '}' => true,
        _ if at == 0 && (c == '#' || quoting::opens(c)) => true,
        _ if c.is_whitespace() || c.is_control() => true,
        _ => signs::arrow(&text[at..]).is_some(),
    };
    text.char_indices().find(ends_name).map_or(text.len(), |(at, _)| at)
}

/// What is left of a line. There is never a space at either end.
pub struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    pub fn new(line: &'a str) -> Self {
        Self(line.trim())
    }

    pub fn rest(&self) -> &'a str {
        self.0
    }

    pub fn eat(&mut self, sign: &str) -> bool {
        let found = self.0.starts_with(sign);
        if found {
            self.take(sign.len());
        }
        found
    }

    pub fn eat_arrow(&mut self) -> bool {
        signs::arrow(self.0).map(|length| self.take(length)).is_some()
    }

    pub fn colon(&mut self) -> Result<()> {
        if self.eat(":") { Ok(()) } else { Err(self.expected("a colon")) }
    }

    pub fn end(&self) -> Result<()> {
        if self.0.is_empty() { Ok(()) } else { Err(self.expected("the end of the line")) }
    }

    pub fn quoted(&mut self) -> Result<Option<String>> {
        if !self.0.starts_with(quoting::opens) {
            return Ok(None);
        }
        let (text, length) = quoting::read(self.0, 0)?;
        self.take(length);
        Ok(Some(text))
    }

    pub fn name(&mut self) -> Result<Cow<'a, str>> {
        match self.quoted()? {
            Some(name) if name.is_empty() => Err(Error::invalid("These quotes hold no name.")),
            Some(name) => Ok(name.into()),
            None => match bare_name_length(self.0) {
                0 => Err(self.expected("a name")),
                length => Ok(self.take(length).into()),
            },
        }
    }

    /// The rest of the line, as a list that may stand in braces.
    pub fn names(mut self) -> Result<Vec<Cow<'a, str>>> {
        if let Some(inside) = self.0.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            self.0 = inside.trim();
        } else if self.0 == "∅" {
            return Ok(Vec::new());
        }
        let mut names = Vec::new();
        while !self.0.is_empty() {
            if !self.eat(",") && !self.eat(";") {
                names.push(self.name()?);
                size::check_parts(names.len(), "names in a line")?;
            }
        }
        Ok(names)
    }

    pub fn number(&mut self) -> Result<f64> {
        let is_part = |c: char| c.is_ascii_digit() || "+-−.".contains(c);
        let length = self.0.find(|c| !is_part(c)).unwrap_or(self.0.len());
        let number = self.0[..length].replace('−', "-").parse();
        let number = number.map_err(|_| self.expected("a number"))?;
        self.take(length);
        Ok(number)
    }

    /// The rest of the line. Quotes count only if they hold all of it.
    pub fn text(self) -> Cow<'a, str> {
        let mut after = Self(self.0);
        match after.quoted() {
            Ok(Some(text)) if after.0.is_empty() => text.into(),
            _ => self.0.into(),
        }
    }

    /// A label or an expression. Quotes after the colon belong to that notation, so one that must
    /// keep its outer spaces is quoted in place of the colon.
    pub fn notation(mut self) -> Result<Cow<'a, str>> {
        match self.quoted()? {
            Some(exact) => self.end().map(|()| one_line(&exact).into_owned().into()),
            None => self.colon().map(|()| self.0.into()),
        }
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = excerpt(self.0);
        Error::invalid(match self.0.chars().next() {
            None => format!("Expected {what} at the end of the line."),
            Some('#') => format!("Expected {what}, not #. A comment needs a line of its own."),
            Some('{' | '}') => {
                format!("Expected {what}, not “{found}”. A name with braces needs quotes.")
            }
            Some(_) => format!("Expected {what}, not “{found}”."),
        })
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.0.split_at(length);
        self.0 = rest.trim_start();
        taken
    }
}
