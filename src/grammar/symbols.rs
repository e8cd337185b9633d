//! Tells variables from terminals.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::tokens::{Kind, Token, span_of};
use super::{Name, names};
use crate::base::{Caution, Error, OrderBy, Result, signs};

/// Digits in a bare name such as `S12`. The bound keeps the search for such names linear.
pub const NAME_DIGITS: usize = 9;

/// How the text outside quotes and `<…>` is read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reading {
    /// When the start is one capital or `<name>`. Each character is a symbol, and capitals are
    /// variables. Primes and indices belong to them: `A'`, `A_1`, `A₁`. Digits do only in a name
    /// that is a whole left side, so `0S0` is three symbols unless `S0` has a rule.
    Letters,
    /// When the start is another word, such as `expr`. Each word is a symbol, and those that are a
    /// whole left side are variables.
    Words,
}

/// One symbol in the text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Mark {
    pub name: Name,
    pub span: Range<usize>,
}

pub struct Reader<'s> {
    source: &'s str,
    pub reading: Reading,
    /// The names that are a whole left side.
    declared: FxHashSet<&'s str>,
    marks: Vec<Mark>,
    on_the_left: FxHashSet<Name>,
    cautions: Vec<Caution>,
    spacing: Spacing,
}

/// In `E -> E + T | id`, the spaces suggest that `id` was meant as one symbol.
#[derive(Default)]
struct Spacing {
    has_gaps: bool,
    /// Whether some variable shares a word with another symbol, as in `aS`.
    has_packed_variable: bool,
    /// The words that were read as several terminals, all of them letters.
    spelled: Vec<Range<usize>>,
}

impl<'s> Reader<'s> {
    pub fn new(source: &'s str, left_sides: &[&'s [Token]]) -> Self {
        let word = |side: &[Token]| match side {
            [Token { kind: Kind::Word, span }] => Some(&source[span.clone()]),
            _ => None,
        };
        let reading = match left_sides.first().and_then(|side| word(side)) {
            Some(start) if names::capital_with_digits(start).is_none() => Reading::Words,
            _ => Reading::Letters,
        };
        let declared = left_sides.iter().filter_map(|&side| match side {
            [Token { kind: Kind::Named(Name::Variable(name)), .. }] => Some(name.as_str()),
            _ => word(side),
        });
        let (declared, (marks, on_the_left, cautions, spacing)) =
            (declared.collect(), Default::default());
        Self { source, reading, declared, marks, on_the_left, cautions, spacing }
    }

    pub fn read_left(&mut self, tokens: &[Token]) -> Result<Vec<Name>> {
        let left = self.read(tokens)?;
        let (span, text) = (span_of(tokens), &self.source[span_of(tokens)]);
        if !left.iter().any(|name| matches!(name, Name::Variable(_))) {
            let why = "A left side needs a variable: a capital, or a name in brackets like <term>.";
            return Err(Error::invalid(why).at(span));
        }
        let tail = text.strip_prefix(char::is_uppercase);
        if left.len() > 2 && tail.is_some_and(|tail| tail.chars().all(char::is_lowercase)) {
            let count = left.len();
            let message = format!("{text} is read as {count} symbols. For one, write <{text}>.");
            self.cautions.push(Caution { message, span });
        }
        self.on_the_left.extend(left.iter().cloned());
        Ok(left)
    }

    /// `None` for `∅`.
    pub fn read_right(&mut self, tokens: &[Token]) -> Result<Option<Vec<Name>>> {
        match &self.source[span_of(tokens)] {
            _ if matches!(tokens, [Token { kind: Kind::Nothing, .. }]) => Ok(None),
            text if signs::is_lone_epsilon(text) => Ok(Some(Vec::new())),
            "eps" | "epsilon" => Ok(Some(Vec::new())),
            _ => self.read(tokens).map(Some),
        }
    }

    /// Every symbol that was read, and the doubts about them.
    pub fn finish(mut self) -> (Vec<Mark>, Vec<Caution>) {
        let mut unvisited: FxHashSet<&Name> = self.marks.iter().map(|mark| &mark.name).collect();
        let used = unvisited.clone();
        for Mark { name, span } in self.marks.iter().filter(|mark| unvisited.remove(&mark.name)) {
            let Name::Variable(variable) = name else { continue };
            let text = &self.source[span.clone()];
            let (stem, digit) = text.split_at_checked(1).unwrap_or_default();
            let message = if !self.on_the_left.contains(name) {
                format!("{text} is read as a variable, but is on no left side.")
            } else if names::capital_with_digits(text) == Some(1)
                && used.contains(&Name::Variable(stem.into()))
                && used.contains(&Name::Terminal(digit.into()))
            {
                format!(
                    "{variable} is read as one variable. For two symbols, write {stem} {digit}."
                )
            } else {
                continue;
            };
            self.cautions.push(Caution { message, span: span.clone() });
        }
        self.cautions.extend(self.spacing.cautions(self.source));
        self.cautions.order_by_key(|caution| caution.span.start);
        (self.marks, self.cautions)
    }

    fn read(&mut self, tokens: &[Token]) -> Result<Vec<Name>> {
        let first = self.marks.len();
        self.spacing.has_gaps |= tokens.windows(2).any(|two| two[0].span.end < two[1].span.start);
        for Token { kind, span } in tokens {
            let text = &self.source[span.clone()];
            match kind {
                Kind::Epsilon => {}
                Kind::Named(name) => {
                    self.marks.push(Mark { name: name.clone(), span: span.clone() })
                }
                Kind::Word if self.reading == Reading::Letters => self.spell(span.clone())?,
                Kind::Word => self.mark(span.clone(), self.declared.contains(text)),
                _ => {
                    let why = format!("{text} cannot stand here. As a terminal, it needs quotes.");
                    return Err(Error::invalid(why).at(span.clone()));
                }
            }
        }
        Ok(self.marks[first..].iter().map(|mark| mark.name.clone()).collect())
    }

    fn spell(&mut self, whole: Range<usize>) -> Result<()> {
        let (mut word, first) = (whole.clone(), self.marks.len());
        while let Some(c) = self.source[word.clone()].chars().next() {
            let rest = &self.source[word.clone()];
            let length = if c.is_uppercase() { self.variable(rest, c) } else { c.len_utf8() };
            let span = word.start..word.start + length;
            if names::is_prime(c) {
                let why = "A prime must follow a variable. Before a quote, put a space.";
                return Err(Error::invalid(why).at(span));
            }
            word.start = span.end;
            self.mark(span, c.is_uppercase());
        }
        if self.marks.len() > first + 1 {
            let text = &self.source[whole.clone()];
            self.spacing.has_packed_variable |= text.contains(char::is_uppercase);
            self.spacing.spelled.extend(text.chars().all(char::is_lowercase).then_some(whole));
        }
        Ok(())
    }

    /// The length of the variable that `text` starts with.
    fn variable(&self, text: &str, capital: char) -> usize {
        let stem = capital.len_utf8();
        let decorated = |end: usize| end + names::decorations(&text[end..]);
        let digits = names::digits(&text[stem..]).min(NAME_DIGITS);
        let mut numbered = (1..=digits).rev().map(|count| decorated(stem + count));
        numbered.find(|&end| self.declared.contains(&text[..end])).unwrap_or(decorated(stem))
    }

    fn mark(&mut self, span: Range<usize>, is_variable: bool) {
        let kind = if is_variable { Name::Variable } else { Name::Terminal };
        self.marks
            .push(Mark { name: kind(signs::letters(&self.source[span.clone()]).into()), span });
    }
}

impl Spacing {
    fn cautions(self, source: &str) -> impl Iterator<Item = Caution> {
        let (is_spaced, mut seen) =
            (self.has_gaps && !self.has_packed_variable, FxHashSet::default());
        let doubtful = move |span: &Range<usize>| is_spaced && seen.insert(&source[span.clone()]);
        self.spelled.into_iter().filter(doubtful).map(|span| {
            let (text, count) = (&source[span.clone()], source[span.clone()].chars().count());
            let message =
                format!("{text} is read as {count} terminals. For one, write \"{text}\".");
            Caution { message, span }
        })
    }
}
