//! Cuts DOT into tokens, in linear time.

use super::super::on_line;
use crate::base::{Error, Result, signs, typeset};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Token {
    /// A name or a number without quotes, which may be a keyword.
    Word(String),
    /// With its escapes still in it, apart from that of the quote.
    Quoted(String),
    Arrow,
    Sign(char),
}

/// Each with its line.
pub struct Tokens<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        self.line += taken.matches('\n').count();
        taken
    }

    fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !keep(c)).unwrap_or(self.rest.len()))
    }

    fn skip_gaps(&mut self) {
        loop {
            self.take_while(|c| c.is_whitespace() || typeset::is_invisible(c));
            if self.rest.starts_with("//") || self.rest.starts_with('#') {
                self.take_while(|c| c != '\n');
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                self.take(comment.find("*/").map_or(self.rest.len(), |end| end + "/**/".len()));
            } else {
                return;
            }
        }
    }

    fn token(&mut self, first: char) -> Result<Token> {
        if let Some(length) = signs::arrow(self.rest) {
            self.take(length);
            return Ok(Token::Arrow);
        }
        let is_part = |c: char| {
            let is_foreign = !(c.is_ascii()
                || c.is_whitespace()
                || "–—“”".contains(c)
                || signs::plain(c) == '→');
            c.is_ascii_alphanumeric() || matches!(c, '_' | '.') || is_foreign
        };
        let start = self.rest;
        self.take(first.len_utf8());
        Ok(match first {
            '"' => Token::Quoted(self.quoted(&['"'])?),
            '“' | '”' | '„' => Token::Quoted(self.quoted(&['”', '“', '"'])?),
            '<' => Token::Quoted(self.html()?),
            _ if is_part(first) || (first == '-' && self.rest.starts_with(is_part)) => {
                Token::Word(start[..first.len_utf8() + self.take_while(is_part).len()].into())
            }
            _ => Token::Sign(first),
        })
    }

    fn quoted(&mut self, closers: &[char]) -> Result<String> {
        let (mut text, mut chars) = (String::new(), self.rest.char_indices());
        while let Some((at, c)) = chars.next() {
            match c {
                _ if closers.contains(&c) => {
                    self.take(at + c.len_utf8());
                    return Ok(text);
                }
                '\\' => match chars.next() {
                    Some((_, '"')) => text.push('"'),
                    Some((_, '\n')) | None => {}
                    Some((_, escaped)) => text.extend(['\\', escaped]),
                },
                _ => text.push(c),
            }
        }
        Err(Error::invalid("This quote is never closed."))
    }

    /// The text of an HTML label. Of its tags only line breaks and subscripts are kept.
    fn html(&mut self) -> Result<String> {
        let mut text = String::new();
        loop {
            text +=
                &self.take_while(|c| c != '<' && c != '>').replace('\\', "\\\\").replace('\n', " ");
            let tag = self.take_while(|c| c != '>').to_ascii_lowercase();
            if self.rest.is_empty() {
                return Err(Error::invalid("This < is never closed."));
            }
            self.take(1);
            text += match tag.trim_end_matches(['/', ' ']) {
                "" => return Ok(text),
                "<sub" => "_{",
                "</sub" => "}",
                tag if tag.starts_with("<br") || tag == "</tr" => "\\n",
                _ => "",
            };
        }
    }
}

impl Iterator for Tokens<'_> {
    type Item = Result<(Token, usize)>;

    fn next(&mut self) -> Option<Self::Item> {
        self.skip_gaps();
        let (first, line) = (self.rest.chars().next()?, self.line);
        Some(self.token(first).map(|token| (token, line)).map_err(on_line(line)))
    }
}

/// A label as Graphviz shows it, on the node called `name`. Other escapes may be LaTeX, and stay.
pub fn shown(label: &str, name: &str) -> String {
    let (mut text, mut rest) = (String::new(), label);
    while let Some(at) = rest.find(['\\', '&']) {
        text += &rest[..at];
        rest = &rest[at..];
        let is_latex =
            ["\\lambda", "\\rightarrow", "\\leftarrow"].iter().any(|known| rest.starts_with(known));
        let (meaning, length) = match rest.as_bytes() {
            [b'\\', b'n' | b'l' | b'r', ..] if !is_latex => ("\n".into(), 2),
            [b'\\', b'\\', ..] => ("\\".into(), 2),
            // Only at the start, or a short label could stand for a very long one.
            [b'\\', b'N', ..] if text.is_empty() => (name.into(), 2),
            _ => entity(rest).map_or((rest[..1].to_owned(), 1), |(c, length)| (c.into(), length)),
        };
        text += &meaning;
        rest = &rest[length..];
    }
    text + rest
}

/// The character of the `&name;` that `text` starts with, and the length of that.
fn entity(text: &str) -> Option<(char, usize)> {
    let length = text.bytes().take(12).position(|byte| byte == b';')?;
    let c = match text[..length].strip_prefix('&')? {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "nbsp" => ' ',
        "epsilon" | "epsi" => 'ε',
        "lambda" => 'λ',
        "rarr" => '→',
        "empty" => '∅',
        other => {
            let number = other.strip_prefix('#')?;
            let hex = number.strip_prefix(['x', 'X']);
            char::from_u32(
                u32::from_str_radix(hex.unwrap_or(number), if hex.is_some() { 16 } else { 10 })
                    .ok()?,
            )?
        }
    };
    Some((c, length + 1))
}
