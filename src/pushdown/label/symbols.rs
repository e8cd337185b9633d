//! Which symbols a string on a label holds.
//!
//! Each character is one, together with any primes and subscripts after it. So are `<name>`, quoted
//! text, the initial stack symbol and the symbols of a declared alphabet. A capital with digits is
//! one if some move pops it as a word of its own: with a move that pops `S1`, `0S1` is two symbols,
//! and otherwise three.

use smol_str::SmolStr;

use super::field::{self, Field, Word};
use crate::base::{Alphabet, quoting, signs};
use crate::finite::label::{is_epsilon, range_ends};

/// The long symbols that a machine's labels may write without quotes.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Vocabulary {
    inputs: Alphabet,
    stack: Alphabet,
}

impl Vocabulary {
    /// `popped` may be all that the machine pops. Only the capitals with digits count.
    pub fn new(
        declared: Option<&Alphabet>,
        bottom: Option<&SmolStr>,
        popped: impl IntoIterator<Item = SmolStr>,
    ) -> Self {
        let inputs = declared.cloned().unwrap_or_default();
        let numbered = popped.into_iter().filter(|symbol| is_numbered(symbol));
        let long = inputs.names().iter().chain(bottom).filter(|symbol| is_long(symbol));
        Self { stack: numbered.chain(long.cloned()).collect(), inputs }
    }

    pub fn input(&self, field: &Field) -> Vec<SmolStr> {
        field.symbols(&self.inputs)
    }

    pub(super) fn stack(&self, field: &Field) -> Vec<SmolStr> {
        field.symbols(&self.stack)
    }

    pub(super) fn print_input(&self, symbols: &[SmolStr]) -> String {
        print(symbols, |field| {
            self.input(field) == symbols && range_ends(&field.to_string()).is_none()
        })
    }

    pub(super) fn print_pop(&self, symbols: &[SmolStr]) -> String {
        let is_known = |symbol: SmolStr| self.stack.find(&symbol).is_some();
        print(symbols, |field| self.stack(field) == symbols && declared_by(field).all(is_known))
    }

    pub(super) fn print_push(&self, symbols: &[SmolStr]) -> String {
        print(symbols, |field| self.stack(field) == symbols)
    }
}

pub(super) fn declared_by(pop: &Field) -> impl Iterator<Item = SmolStr> {
    let words = pop.0.iter().map(|word| word.whole.clone().unwrap_or_else(|| word.typed.into()));
    words.filter(|symbol| is_numbered(symbol))
}

/// Such as `Z0` or `A_12`.
fn is_numbered(symbol: &str) -> bool {
    let index =
        symbol.strip_prefix(char::is_uppercase).map(|rest| rest.strip_prefix('_').unwrap_or(rest));
    index.is_some_and(|index| !index.is_empty() && index.bytes().all(|byte| byte.is_ascii_digit()))
}

fn is_long(symbol: &str) -> bool {
    symbol.chars().nth(1).is_some()
}

impl Field<'_> {
    /// `known` has the long symbols that need no quotes.
    pub fn symbols(&self, known: &Alphabet) -> Vec<SmolStr> {
        let is_mark =
            |piece: &&str| piece.chars().all(|c| matches!(c, '\'' | '′' | '’' | '₀'..='₉'));
        let mut symbols = Vec::new();
        for Word { typed, whole, .. } in &self.0 {
            if let Some(symbol) = whole {
                symbols.push(symbol.clone());
                continue;
            }
            let typed = signs::letters(typed);
            let pieces = known.split(&typed);
            let marked = pieces.chunk_by(|_, next| is_mark(next)).map(<[&str]>::concat);
            symbols.extend(marked.filter(|symbol| !is_epsilon(symbol)).map(SmolStr::from));
        }
        symbols
    }
}

/// The plainest spelling that `reads_back`: close together, spaced, or with more and more quotes.
fn print(symbols: &[SmolStr], reads_back: impl Fn(&Field) -> bool) -> String {
    let spaced = |needs_quotes: &dyn Fn(&str) -> bool| {
        let spell = |symbol: &SmolStr| match needs_quotes(symbol) {
            true => quoting::write(symbol).into(),
            false => symbol.clone(),
        };
        symbols.iter().map(spell).collect::<Vec<_>>().join(" ")
    };
    let is_sound = |text: &String| {
        !text.contains(char::is_control)
            && field::alone(text).is_some_and(|field| reads_back(&field))
    };
    let is_odd = |symbol: &str| {
        let plain = field::alone(symbol).map(|field| field.symbols(&Alphabet::default()));
        !is_numbered(symbol) && plain.is_none_or(|plain| plain != [symbol])
    };
    if symbols.is_empty() {
        return "ε".into();
    }
    let close = (!symbols.iter().any(|symbol| is_long(symbol))).then(|| symbols.concat());
    let tries: [&dyn Fn(&str) -> bool; 2] = [&|_| false, &is_odd];
    close
        .into_iter()
        .chain(tries.into_iter().map(spaced))
        .find(is_sound)
        .unwrap_or_else(|| spaced(&|_| true))
}
