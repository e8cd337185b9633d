use std::fmt::{self, Display};
use std::path::PathBuf;

use deltahat::base::{Alphabet, Budget, Result, grouped};
use deltahat::document::{Automaton, Body, Class, Expression, Machine};
use deltahat::finite::label;
use deltahat::regex::{Plus, Style};
use serde::{Serialize, Serializer};

use super::input::Source;
use super::output::{Failure, Output};

#[derive(clap::Args)]
pub struct Info {
    /// A file, a link or inline text
    doc: PathBuf,
}

impl Info {
    pub fn execute(self, budget: &Budget, out: &mut Output) -> Result<(), Failure> {
        let Source { document, .. } = Source::open(&self.doc)?;
        let title = document.title.as_str();
        match &document.body {
            Body::Automaton(automaton) => {
                out.report(&AutomatonFacts::of(title, automaton, document.body.compile(budget)))
            }
            Body::Expression(expression) => out.report(&ExpressionFacts::of(title, expression)?),
        }
    }
}

#[derive(Serialize)]
struct AutomatonFacts<'a> {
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
    problems: Vec<String>,
}

impl<'a> AutomatonFacts<'a> {
    fn of(title: &'a str, automaton: &Automaton, machine: Result<Machine>) -> Self {
        let (class, reason) = machine.as_ref().ok().map(Machine::class).unzip();
        let problems = automaton.problems(machine.as_ref().ok());
        let mut problems: Vec<String> = problems.iter().map(|p| p.message.to_string()).collect();
        if problems.is_empty() {
            problems.extend(machine.err().map(|error| error.to_string()));
        }
        let graph = &automaton.graph;
        Self {
            kind: if class == Some(Class::Dfa) { "dfa" } else { "nfa" },
            title,
            class: class.map(|class| class.to_string()),
            reason: reason.map(|reason| reason.to_string()),
            states: graph.states.len(),
            accepting: graph.states.iter().filter(|state| state.accepting).count(),
            arrows: graph.arrows.len(),
            alphabet: automaton.effective_alphabet(),
            problems,
        }
    }
}

impl Display for AutomatonFacts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.class.as_ref().zip(self.reason.as_ref()) {
            Some((class, reason)) => write!(f, "{class}. {reason}")?,
            None => write!(f, "A finite automaton that cannot run yet.")?,
        }
        fact(f, "title", self.title)?;
        let (states, accepting) = (grouped(self.states), grouped(self.accepting));
        fact(f, "states", &format!("{states} ({accepting} accepting)"))?;
        fact(f, "arrows", &grouped(self.arrows))?;
        fact(f, "alphabet", &label::print_alphabet(&self.alphabet))?;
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

/// A further line, unless there is nothing to say.
fn fact(f: &mut fmt::Formatter, name: &str, value: &str) -> fmt::Result {
    if value.is_empty() { Ok(()) } else { write!(f, "\n  {name:<9} {value}") }
}

fn symbols<S: Serializer>(alphabet: &Alphabet, serializer: S) -> Result<S::Ok, S::Error> {
    alphabet.names().serialize(serializer)
}
