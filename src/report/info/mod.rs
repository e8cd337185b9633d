//! What a document is, and what is wrong with it.

mod grammar;

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use crate::base::{Alphabet, Budget, Result, grouped};
use crate::document::{Body, Document, Drawn, Expression, MachineKind, Runnable};
use crate::finite::label;
use crate::regex::{Plus, Style};
use serde::{Serialize, Serializer};

use self::grammar::GrammarFacts;
use super::Audience;
use super::sample::Tool;

pub fn describe(document: &Document, budget: &Budget, to: &mut impl Audience) -> Result<()> {
    let title = document.title.as_str();
    match &document.body {
        Body::Automaton(automaton) => {
            to.hear(&MachineFacts::of(document, (&**automaton).into(), budget))
        }
        Body::Device(device) => to.hear(&MachineFacts::of(document, device.drawn(), budget)),
        Body::Expression(expression) => to.hear(&ExpressionFacts::of(title, expression)?),
        Body::Typed(typed) if typed.kind().has_sample() => {
            to.hear(&Tool::new(typed, budget)?.facts(typed.kind(), title));
        }
        Body::Typed(typed) if !typed.kind().takes_words() => {
            let (class, description) = typed.profile();
            let (kind, description) = (typed.kind().name(), description.to_string());
            to.hear(&TypedFacts { kind, title, class, description });
        }
        Body::Typed(typed) => to.hear(&GrammarFacts::of(title, typed, budget)?),
    }
    Ok(())
}

#[derive(Serialize)]
struct MachineFacts<'a> {
    kind: &'static str,
    title: &'a str,
    /// `None`, like `reason`, while a mistake keeps the machine from running.
    class: Option<String>,
    reason: Option<String>,
    states: usize,
    accepting: usize,
    arrows: usize,
    #[serde(serialize_with = "symbols")]
    alphabet: Alphabet,
    /// Every setting that the kind has, by key.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    settings: BTreeMap<&'static str, &'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    subroutines: Vec<&'a str>,
    problems: Vec<String>,
    #[serde(skip)]
    conventions: String,
    #[serde(skip)]
    of_kind: MachineKind,
}

impl<'a> MachineFacts<'a> {
    fn of(document: &'a Document, drawn: Drawn<'a>, budget: &Budget) -> Self {
        let machine = document.body.runnable(budget);
        let profile = machine.as_ref().ok().map(Runnable::profile);
        let machine_alphabet = machine.as_ref().ok().map(|machine| machine.alphabet().clone());
        let problems = document.body.problems(machine.as_ref().ok());
        let mut problems: Vec<String> = problems.iter().map(|p| p.message.to_string()).collect();
        if problems.is_empty() {
            problems.extend(machine.err().map(|error| error.to_string()));
        }
        let (graph, traits) = (drawn.graph, drawn.kind.traits());
        let alphabet = machine_alphabet.unwrap_or_else(|| drawn.effective_alphabet());
        Self {
            kind: match drawn.kind {
                MachineKind::Finite if profile.as_ref().is_some_and(|p| p.is_deterministic) => {
                    "dfa"
                }
                MachineKind::Finite => "nfa",
                kind => kind.traits().name,
            },
            of_kind: drawn.kind,
            title: &document.title,
            reason: profile.as_ref().map(|profile| profile.why.to_string()),
            class: profile.map(|profile| profile.class),
            states: graph.states.len(),
            accepting: graph.states.iter().filter(|state| state.accepting).count(),
            arrows: graph.arrows.len(),
            alphabet,
            settings: traits
                .settings
                .iter()
                .map(|one| (one.key, drawn.settings.get(one)))
                .collect(),
            conventions: (traits.conventions)(drawn.settings),
            subroutines: drawn.subroutines.iter().map(|sub| sub.name.as_str()).collect(),
            problems,
        }
    }
}

impl Display for MachineFacts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.class.as_ref().zip(self.reason.as_ref()) {
            Some((class, reason)) => write!(f, "{class}. {reason}")?,
            None if self.of_kind == MachineKind::Finite => {
                write!(f, "A finite automaton that cannot run yet.")?
            }
            None => write!(f, "A {} that cannot run yet.", self.of_kind.traits().noun)?,
        }
        fact(f, "title", self.title)?;
        let (states, accepting) = (grouped(self.states), grouped(self.accepting));
        match self.of_kind.is_transducer() {
            true => fact(f, "states", &states)?,
            false => fact(f, "states", &format!("{states} ({accepting} accepting)"))?,
        }
        fact(f, "arrows", &grouped(self.arrows))?;
        fact(f, "alphabet", &label::print_alphabet(&self.alphabet))?;
        fact(f, "settings", &self.conventions)?;
        fact(f, "calls", &self.subroutines.join(", "))?;
        self.problems.iter().try_for_each(|problem| fact(f, "problem", problem))
    }
}

#[derive(Serialize)]
struct ExpressionFacts<'a> {
    kind: &'static str,
    title: &'a str,
    expression: &'a str,
    read_as: String,
    plus: Option<Plus>,
    #[serde(serialize_with = "symbols")]
    alphabet: Alphabet,
}

impl<'a> ExpressionFacts<'a> {
    fn of(title: &'a str, expression: &'a Expression) -> Result<Self> {
        let parsed = expression.parse_in_words()?;
        Ok(Self {
            kind: "regex",
            title,
            expression: &expression.text,
            read_as: parsed.tree.print(Style::Textbook, &parsed.alphabet),
            plus: parsed.plus,
            alphabet: parsed.alphabet,
        })
    }
}

impl Display for ExpressionFacts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Regular expression.")?;
        fact(f, "title", self.title)?;
        fact(f, "read as", &self.read_as)?;
        let plus = self.plus.map_or("", |plus| match plus {
            Plus::Union => "union",
            Plus::OneOrMore => "one or more",
        });
        fact(f, "+ means", plus)?;
        fact(f, "alphabet", &label::print_alphabet(&self.alphabet))
    }
}

#[derive(Serialize)]
struct TypedFacts<'a> {
    kind: &'static str,
    title: &'a str,
    #[serde(skip)]
    class: String,
    description: String,
}

impl Display for TypedFacts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}. {}", self.class, self.description)?;
        fact(f, "title", self.title)
    }
}

/// A further line, unless there is nothing to say.
pub(super) fn fact(f: &mut fmt::Formatter, name: &str, value: &str) -> fmt::Result {
    if value.is_empty() { Ok(()) } else { write!(f, "\n  {name:<9} {value}") }
}

pub(super) fn symbols<S: Serializer>(
    alphabet: &Alphabet,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    alphabet.names().serialize(serializer)
}
