//! JFLAP's expressions have `+`, `*`, brackets, and `!` or `λ` for the empty word. Every other
//! character is a symbol, and there is no way to escape one.

use std::collections::BTreeSet;

use smol_str::{SmolStr, ToSmolStr};

use super::xml;
use crate::base::{Alphabet, limits};
use crate::document::Expression;
use crate::formats::warnings::Warnings;
use crate::regex::{Kind, Parsed, Plus, Repetition, Style, Tree};

pub fn read(source: &str, warnings: &mut Warnings) -> Expression {
    let mut text = String::new();
    let mut doubtful = BTreeSet::new();
    for c in source.chars() {
        match c {
            '+' | '*' | '(' | ')' => text.push(c),
            '!' | 'λ' => text.push('ε'),
            _ => {
                let symbol = Tree::from(Kind::Symbol(c.to_smolstr()));
                let spelled = symbol.print(Style::Compact, &Alphabet::default());
                text += &spelled;
                doubtful.extend((spelled.len() > c.len_utf8()).then_some(c));
            }
        }
    }
    let has_signs = source.contains(['+', '|', ' ', 'ε', 'ϵ']);
    for c in doubtful {
        warnings.add(format_args!(
            "In JFLAP {c:?} is a symbol like any other, so it was escaped to stay one."
        ));
    }
    Expression { text, plus: has_signs.then_some(Plus::Union), alphabet: None }
}

/// `None` if JFLAP has no way to write it.
pub fn write(parsed: &Parsed) -> Option<String> {
    spell(&parsed.tree, &parsed.alphabet).map(|spelled| spelled.text)
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Union,
    Concat,
    Star,
    Atom,
}

#[derive(Clone)]
struct Spelled {
    text: String,
    binding: Binding,
}

fn spell(tree: &Tree, alphabet: &Alphabet) -> Option<Spelled> {
    let parts = tree.children().iter().map(|part| spell(part, alphabet));
    match &tree.kind {
        Kind::Empty | Kind::Repeat(_, Repetition::Count { .. }) => None,
        Kind::Intersection(_) | Kind::Complement(_) => None,
        Kind::Epsilon => Some(Spelled::epsilon()),
        Kind::Symbol(name) => Spelled::symbol(name),
        Kind::Class(names) => Spelled::union(names.iter().map(Spelled::symbol)),
        Kind::Any => Spelled::union(alphabet.names().iter().map(Spelled::symbol)),
        Kind::Union(_) => Spelled::union(parts),
        Kind::Concat(_) => Spelled::concat(parts),
        Kind::Repeat(inner, Repetition::Star) => spell(inner, alphabet).map(Spelled::star),
        Kind::Repeat(inner, Repetition::Plus) => {
            let once = spell(inner, alphabet);
            Spelled::concat([once.clone(), once.map(Spelled::star)])
        }
        Kind::Repeat(_, Repetition::Optional) => {
            Spelled::union(parts.chain([Some(Spelled::epsilon())]))
        }
    }
}

impl Spelled {
    fn epsilon() -> Self {
        Self { text: "!".into(), binding: Binding::Atom }
    }

    fn is_epsilon(&self) -> bool {
        self.text == "!"
    }

    /// A character of JFLAP's is one UTF-16 unit.
    fn symbol(name: &SmolStr) -> Option<Self> {
        let plain = |c| xml::can_hold(c) && !"+*()!λ".contains(c);
        let fits = name.encode_utf16().count() == 1 && name.chars().all(plain);
        fits.then(|| Self { text: name.to_string(), binding: Binding::Atom })
    }

    fn star(self) -> Self {
        if self.is_epsilon() {
            return self;
        }
        Self { text: self.inside(Binding::Atom) + "*", binding: Binding::Star }
    }

    fn union(parts: impl IntoIterator<Item = Option<Self>>) -> Option<Self> {
        Self::chain(parts, "+", Binding::Union)
    }

    /// JFLAP refuses `!` as a factor, so it is left out.
    fn concat(parts: impl IntoIterator<Item = Option<Self>>) -> Option<Self> {
        let counts = |part: &Option<Self>| !part.as_ref().is_some_and(Self::is_epsilon);
        let mut factors = parts.into_iter().filter(counts).peekable();
        if factors.peek().is_none() {
            return Some(Self::epsilon());
        }
        Self::chain(factors, "", Binding::Concat)
    }

    /// Each `⁺` doubles its operand, so the length is watched.
    fn chain(
        parts: impl IntoIterator<Item = Option<Self>>,
        sign: &str,
        binding: Binding,
    ) -> Option<Self> {
        let mut parts = parts.into_iter();
        let first = parts.next()??;
        parts.try_fold(first, |chain, part| {
            let text = chain.inside(binding) + sign + &part?.inside(binding);
            (text.len() <= limits::EXPRESSION_LENGTH).then_some(Self { text, binding })
        })
    }

    fn inside(self, context: Binding) -> String {
        if self.binding < context { format!("({})", self.text) } else { self.text }
    }
}
