//! Puts the lines together. They may come in any order, so they are read in rounds: declarations,
//! arrows, marks, and layout. Arrows come before marks so that states that are not listed keep the
//! order of the arrows, where an accepting state would otherwise jump the queue.

use std::borrow::Cow;
use std::fmt::{self, Display};

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use super::statement::{Layout, Statement};
use super::typed;
use crate::base::{Alphabet, Error, Result, limits, typeset};
use crate::document::{
    Body, Document, Expression, Graph, GraphBuilder, Id, MachineKind, Slip, State, TestWord,
};
use crate::finite::label;
use crate::formats::Opened;
use crate::formats::decode::unify_line_ends;
use crate::formats::fit::{self, excerpt, one_line};
use crate::formats::warnings::Warnings;
use crate::regex::Plus;

pub fn read(text: &str) -> Result<Opened> {
    let text = unify_line_ends(text.into());
    let Some((first, opening)) = lines(&text).next() else {
        return Err(Error::invalid("The document is empty."));
    };
    if let Some(kind) = typed::kind_of(opening) {
        return typed::read(kind, &text);
    }
    let mut reader = Reader { first, ..Reader::default() };
    each_statement(&text, |line, statement| reader.declare(line, statement))?;
    each_statement(&text, |line, statement| reader.build(line, statement))?;
    for Marking { line, names, mark } in std::mem::take(&mut reader.markings) {
        reader.mark(line, &names, mark).map_err(|error| error.within(line))?;
    }
    for (line, state, output) in std::mem::take(&mut reader.outputs) {
        reader.give_output(&state, output).map_err(|error| error.within(line))?;
    }
    for (line, layout) in std::mem::take(&mut reader.layout) {
        reader.lay_out(layout).map_err(|error| error.within(line))?;
    }
    reader.check_for_invisibles(&text);
    Ok(reader.finish())
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Line(usize);

impl Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Line {}", self.0)
    }
}

pub(super) fn lines(text: &str) -> impl Iterator<Item = (Line, &str)> {
    let numbered = (1..).map(Line).zip(text.lines().map(str::trim));
    numbered.filter(|(_, text)| !text.is_empty() && !text.starts_with('#'))
}

fn each_statement<'a>(
    text: &'a str,
    mut take: impl FnMut(Line, Statement<'a>) -> Result<()>,
) -> Result<()> {
    lines(text).try_for_each(|(line, text)| {
        let taken = Statement::parse(text).and_then(|statement| take(line, statement));
        taken.map_err(|error| error.within(line))
    })
}

/// A `start:` or `accept:` line.
struct Marking<'a> {
    line: Line,
    names: Vec<Cow<'a, str>>,
    mark: fn(&mut State),
}

#[derive(Default)]
struct Reader<'a> {
    first: Line,
    title: Option<String>,
    kind: Option<MachineKind>,
    alphabet: Option<Alphabet>,
    words: Vec<TestWord>,
    expression: Option<String>,
    plus: Option<Plus>,
    graph: GraphBuilder,
    /// With a `states:` line, an unknown name is a mistake. Without one it is a new state.
    states_are_listed: bool,
    /// States that `start:` or `accept:` brought in and no arrow has touched: likely misspelt.
    loose_states: FxHashMap<Id, Line>,
    checked_labels: FxHashSet<Cow<'a, str>>,
    checked_choices: usize,
    markings: Vec<Marking<'a>>,
    outputs: Vec<(Line, Cow<'a, str>, SmolStr)>,
    layout: Vec<(Line, Layout<'a>)>,
    warnings: Warnings,
}

impl<'a> Reader<'a> {
    fn declare(&mut self, line: Line, statement: Statement<'a>) -> Result<()> {
        let is_expression = self.expression.is_some();
        match statement {
            Statement::Title(title) => set_once(&mut self.title, one_line(&title).into(), "title"),
            Statement::Alphabet(symbols) => {
                self.check_for_comment(line, symbols);
                set_once(&mut self.alphabet, label::parse_alphabet(symbols)?, "alphabet")
            }
            Statement::Test(word) => {
                self.check_for_comment(line, &word.text);
                self.words.push(word);
                Ok(())
            }
            Statement::Expression(text) if line == self.first => {
                self.check_for_comment(line, &text);
                self.expression = Some(text.into());
                Ok(())
            }
            Statement::Expression(_) => {
                Err(Error::invalid("re: must come first, and a document has only one."))
            }
            Statement::Plus(plus) if is_expression => set_once(&mut self.plus, plus, "plus"),
            Statement::Plus(_) => Err(Error::invalid("plus: belongs after a re: line.")),
            _ if is_expression => Err(Error::invalid(
                "This belongs to an automaton, but the document is an expression.",
            )),
            Statement::Kind(kind) => set_once(&mut self.kind, kind, "kind"),
            Statement::States(names) => {
                self.states_are_listed = true;
                names.iter().try_for_each(|name| self.list_state(name))
            }
            _ => Ok(()),
        }
    }

    fn list_state(&mut self, name: &str) -> Result<()> {
        if self.graph.find(name).is_some() {
            return Err(Error::invalid(format!("{} is listed twice.", excerpt(name))));
        }
        self.graph.state(name);
        Ok(())
    }

    fn build(&mut self, line: Line, statement: Statement<'a>) -> Result<()> {
        let kind = self.kind.unwrap_or_default();
        match statement {
            Statement::Accept(names) if kind.is_transducer() && !names.is_empty() => {
                let noun = kind.traits().noun;
                self.warn(
                    line,
                    format_args!("A {noun} has no accepting states, so this is ignored."),
                );
            }
            Statement::Output { .. } if !kind.has_state_outputs() => {
                return Err(Error::invalid(
                    "A state has an output only with the line kind: moore.",
                ));
            }
            Statement::Output { state, output } => self.outputs.push((line, state, output)),
            Statement::Test(word) if word.output.is_some() && !kind.is_transducer() => {
                return Err(Error::invalid("A word has an output only with kind: mealy or moore."));
            }
            Statement::Start(names) => {
                self.markings.push(Marking { line, names, mark: |state| state.start = true })
            }
            Statement::Accept(names) => {
                self.markings.push(Marking { line, names, mark: |state| state.accepting = true })
            }
            Statement::Arrow { from, to, label } => {
                let (from, to) = (self.state(&from)?.id, self.state(&to)?.id);
                self.graph.arrow(from, to, &label);
                self.check_label(line, label);
            }
            Statement::Layout(layout) => self.layout.push((line, layout)),
            _ => {}
        }
        Ok(())
    }

    fn mark(&mut self, line: Line, names: &[Cow<str>], mark: fn(&mut State)) -> Result<()> {
        for name in names {
            let is_new = self.graph.find(name).is_none();
            let state = self.state(name)?;
            mark(state);
            let id = state.id;
            self.loose_states.extend(is_new.then_some((id, line)));
        }
        Ok(())
    }

    fn give_output(&mut self, name: &str, output: SmolStr) -> Result<()> {
        match self.known_state(name)?.output.replace(output) {
            Some(_) => Err(Error::invalid(format!("{} already has an output.", excerpt(name)))),
            None => Ok(()),
        }
    }

    fn lay_out(&mut self, layout: Layout) -> Result<()> {
        match layout {
            Layout::At { state, at } => self.known_state(&state)?.at = Some(at),
            Layout::Caption { state, text } => self.known_state(&state)?.caption = text.into(),
            Layout::Note { at, text } => self.graph.note(at, &text),
            Layout::Bend { from, to, amount } => {
                let ends = (self.known_state(&from)?.id, self.known_state(&to)?.id);
                let arrow = self.graph.find_arrow(ends.0, ends.1).ok_or_else(|| {
                    let (from, to) = (excerpt(&from), excerpt(&to));
                    Error::invalid(format!("There is no arrow from {from} to {to}."))
                })?;
                fit::bend(arrow, amount);
            }
        }
        Ok(())
    }

    fn state(&mut self, name: &str) -> Result<&mut State> {
        if self.states_are_listed { self.known_state(name) } else { Ok(self.graph.state(name)) }
    }

    fn known_state(&mut self, name: &str) -> Result<&mut State> {
        let unknown = || Error::invalid(format!("{} is not one of the states.", excerpt(name)));
        self.graph.find(name).ok_or_else(unknown)
    }

    /// Each distinct label is checked once, and none past the limit at which compiling gives up.
    fn check_label(&mut self, line: Line, text: Cow<'a, str>) {
        if self.checked_choices > limits::LABEL_CHOICES || self.checked_labels.contains(&text) {
            return;
        }
        self.check_for_comment(line, &text);
        let kind = self.kind.unwrap_or_default();
        match kind.parse_label(&text, self.alphabet.as_ref()) {
            Ok(choices) => {
                self.checked_choices += choices.len();
                if let Some(alphabet) = &self.alphabet
                    && let Some(stray) = choices
                        .iter()
                        .flat_map(|rule| &rule.read)
                        .find(|s| alphabet.find(s).is_none() && !kind.is_marker(s))
                {
                    self.warn(line, format_args!("{stray} is not in the alphabet."));
                }
                self.check_for_slip(line, &text);
            }
            Err(error) => self.warn(line, error),
        }
        self.checked_labels.insert(text);
    }

    fn check_for_comment(&mut self, line: Line, text: &str) {
        let follows_comma = |at| text[..at].trim_end().ends_with(',');
        if text.match_indices(" # ").any(|(at, _)| !follows_comma(at)) {
            self.warn(line, "This # was read as a symbol. A comment needs a line of its own.");
        }
    }

    fn check_for_slip(&mut self, line: Line, text: &str) {
        let reads_words = self.kind.unwrap_or_default().traits().reads_words;
        match Slip::find(text, self.alphabet.as_ref()).filter(|_| reads_words) {
            Some(Slip::Output) => self
                .warn(line, "This / was read as a symbol. For outputs, add the line kind: mealy."),
            Some(slip) => self.warn(line, slip),
            None => {}
        }
    }

    fn check_for_invisibles(&mut self, text: &str) {
        for (line, text) in lines(text).filter(|(_, text)| !text.is_ascii()) {
            if let Some(c) = text.chars().find(|&c| typeset::is_invisible(c)) {
                let code = typeset::code_point(c);
                let why = "was read like any other. If it is not meant, retype the line.";
                self.warn(line, format_args!("The invisible character {code} {why}"));
            }
        }
    }

    fn check_states(&mut self, graph: &Graph) {
        for state in &graph.states {
            if let Some(&line) = self.loose_states.get(&state.id)
                && !graph.arrows.is_empty()
            {
                let name = excerpt(&state.name);
                self.warn(line, format_args!("No arrow touches {name}. Is it spelled right?"));
            }
        }
        if !graph.states.is_empty() && !graph.states.iter().any(|state| state.start) {
            self.warnings.add("There is no start state. A start: line names it.");
        }
    }

    fn warn(&mut self, line: Line, warning: impl Display) {
        self.warnings.add(format_args!("{line}: {warning}"));
    }

    fn finish(mut self) -> Opened {
        let alphabet = self.alphabet.take();
        let body: Body = match self.expression.take() {
            Some(text) => {
                let expression = Expression { text, plus: self.plus, alphabet };
                if let Err(error) = expression.parse_in_words() {
                    self.warn(self.first, error);
                }
                expression.into()
            }
            None => {
                let graph = std::mem::take(&mut self.graph).finish();
                self.check_states(&graph);
                Body::drawing(self.kind.unwrap_or_default(), graph, alphabet)
            }
        };
        self.words.iter_mut().for_each(|word| word.conform(&body));
        let title = self.title.unwrap_or_default();
        self.warnings.with(Document { title, body, words: self.words })
    }
}

pub(super) fn set_once<T>(slot: &mut Option<T>, value: T, key: &str) -> Result<()> {
    match slot.replace(value) {
        Some(_) => Err(Error::invalid(format!("The document already has its {key}: line."))),
        None => Ok(()),
    }
}
