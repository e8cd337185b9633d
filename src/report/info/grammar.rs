//! What `info` says of a grammar.

use std::fmt::{self, Display};

use crate::base::{Alphabet, Budget, Result, grouped};
use crate::document::Typed;
use crate::finite::label;
use crate::operations::parsing::Size;
use serde::Serialize;

use super::{fact, symbols};
use crate::report::visible;

#[derive(Serialize)]
pub struct GrammarFacts<'a> {
    kind: &'static str,
    title: &'a str,
    class: &'static str,
    r#type: u8,
    reason: String,
    /// The start comes first.
    variables: Vec<&'a str>,
    #[serde(serialize_with = "symbols")]
    alphabet: Alphabet,
    rules: usize,
    problems: Vec<&'a str>,
    /// These three are known only for a context-free grammar.
    empty: Option<bool>,
    finite: Option<bool>,
    shortest: Option<String>,
    #[serde(skip)]
    language: String,
    #[serde(skip)]
    heading: String,
}

impl<'a> GrammarFacts<'a> {
    pub fn of(title: &'a str, typed: &'a Typed, budget: &Budget) -> Result<Self> {
        let (parsed, class) = typed.grammar()?;
        let grammar = &parsed.grammar;
        let size = grammar.is_context_free().then(|| Size::of(grammar, budget).ok()).flatten();
        Ok(Self {
            kind: typed.kind().name(),
            title,
            class: class.name(),
            r#type: class.number(),
            reason: class.reason(grammar).to_string(),
            variables: grammar.variables().iter().map(|name| name.as_str()).collect(),
            alphabet: grammar.terminals().clone(),
            rules: grammar.rules().len(),
            problems: parsed.cautions.iter().map(|caution| caution.message.as_str()).collect(),
            empty: size.as_ref().map(|size| *size == Size::Empty),
            finite: size.as_ref().map(|size| !matches!(size, Size::Infinite { .. })),
            shortest: size.as_ref().and_then(Size::shortest).cloned(),
            language: size.map(|size| size.sentence().to_string()).unwrap_or_default(),
            heading: class.title(),
        })
    }
}

impl Display for GrammarFacts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} grammar. {}", self.heading, self.reason)?;
        fact(f, "title", self.title)?;
        fact(f, "variables", &self.variables.join(", "))?;
        fact(f, "alphabet", &label::print_alphabet(&self.alphabet))?;
        fact(f, "rules", &grouped(self.rules))?;
        fact(f, "size", &self.language)?;
        self.shortest.iter().try_for_each(|word| fact(f, "shortest", &visible(word)))?;
        self.problems.iter().try_for_each(|problem| fact(f, "problem", problem))
    }
}
