//! Puts the lines together. They may come in any order, so they are read in rounds: declarations,
//! arrows, marks, and layout. Arrows come before marks so that states that are not listed keep the
//! order of the arrows, where an accepting state would otherwise jump the queue.

use std::borrow::Cow;
use std::fmt::{self, Display};

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::section::{Detail, Section};
use super::statement::Statement;
use super::typed;
use crate::base::{Alphabet, Error, Result, limits, typeset};
use crate::document::{
    Body, Document, Drawn, Expression, Graph, MachineKind, Settings, Slip, Subroutine, TestWord,
};
use crate::finite::label;
use crate::formats::Opened;
use crate::formats::decode::unify_line_ends;
use crate::formats::fit::{excerpt, one_line};
use crate::formats::warnings::Warnings;
use crate::regex::Plus;

/// Whether the first line is one of this format's.
pub fn recognises(text: &str) -> bool {
    let is_own = |line| typed::kind_of(line).is_some() || Statement::parse(line).is_ok();
    lines(text).next().is_some_and(|(_, line)| is_own(line))
}

pub fn read(text: &str) -> Result<Opened> {
    let text = unify_line_ends(text.into());
    let Some((first, opening)) = lines(&text).next() else {
        return Err(Error::invalid("The document is empty."));
    };
    if let Some(kind) = typed::kind_of(opening) {
        return typed::read(kind, &text);
    }
    let mut reader = Reader { first, sections: vec![Section::default()], ..Reader::default() };
    each_statement(&text, |line, statement| reader.declare(line, statement))?;
    for (line, key, typed) in std::mem::take(&mut reader.typed_settings) {
        reader.set(&key, typed).map_err(|error| error.within(line))?;
    }
    reader.section = 0;
    each_statement(&text, |line, statement| reader.build(line, statement))?;
    reader.check_for_invisibles(&text);
    reader.finish()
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

#[derive(Default)]
struct Reader<'a> {
    first: Line,
    title: Option<String>,
    kind: Option<MachineKind>,
    alphabet: Option<Alphabet>,
    words: Vec<TestWord>,
    expression: Option<String>,
    plus: Option<Plus>,
    /// The values as typed, which wait for the kind.
    typed_settings: Vec<(Line, String, &'a str)>,
    settings: Settings,
    /// The machine's own, and then one for each subroutine.
    sections: Vec<Section<'a>>,
    /// The one that the round has come to.
    section: usize,
    subroutine_names: FxHashSet<SmolStr>,
    checked_labels: FxHashSet<Cow<'a, str>>,
    checked_choices: usize,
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
            Statement::Setting { key, value } => {
                if self.typed_settings.iter().any(|(_, other, _)| *other == key) {
                    return Err(repeated(&key));
                }
                self.typed_settings.push((line, key, value));
                Ok(())
            }
            Statement::Subroutine(name) => self.open_subroutine(name),
            Statement::States(names) => self.sections[self.section].list_states(&names),
            _ => Ok(()),
        }
    }

    fn open_subroutine(&mut self, name: SmolStr) -> Result<()> {
        if !self.subroutine_names.insert(name.clone()) {
            return Err(Error::invalid(format!("Two subroutines are called {}.", excerpt(&name))));
        }
        self.sections.push(Section::named(name));
        self.section += 1;
        Ok(())
    }

    fn set(&mut self, key: &str, typed: &str) -> Result<()> {
        let setting = self
            .kind
            .and_then(|kind| kind.setting(key))
            .ok_or_else(|| needs_kind(&format!("{key}:"), |kind| kind.setting(key).is_some()))?;
        self.settings.set(setting, &setting.read(typed)?)
    }

    fn build(&mut self, line: Line, statement: Statement<'a>) -> Result<()> {
        let kind = self.kind.unwrap_or_default();
        let detail = match statement {
            Statement::Accept(names) if kind.is_transducer() && !names.is_empty() => {
                let noun = kind.traits().noun;
                self.warn(
                    line,
                    format_args!("A {noun} has no accepting states, so this is ignored."),
                );
                return Ok(());
            }
            Statement::Output { .. } if !kind.has_state_outputs() => {
                return Err(Error::invalid(
                    "A state has an output only with the line kind: moore.",
                ));
            }
            Statement::Test(word) if word.output.is_some() && !kind.has_output() => {
                return Err(Error::invalid(
                    "A word has an output only with kind: mealy, moore or turing.",
                ));
            }
            Statement::Reject(_) if !kind.traits().has_rejecting_states => {
                return Err(needs_kind("reject:", |kind| kind.traits().has_rejecting_states));
            }
            Statement::Call { .. } | Statement::Subroutine(_) if !kind.traits().has_subroutines => {
                return Err(needs_kind("A subroutine", |kind| kind.traits().has_subroutines));
            }
            Statement::Subroutine(_) => {
                self.section += 1;
                return Ok(());
            }
            Statement::Arrow { from, to, label } => {
                self.sections[self.section].add_arrow(&from, &to, &label)?;
                self.check_label(line, label);
                return Ok(());
            }
            Statement::Call { state, subroutine } => {
                if !self.subroutine_names.contains(&subroutine) {
                    let name = excerpt(&subroutine);
                    self.warn(line, format_args!("There is no subroutine called {name}."));
                }
                Detail::Call(state, subroutine)
            }
            Statement::Output { state, output } => Detail::Output(state, output),
            Statement::Start(names) => Detail::Mark(names, |state| state.start = true),
            Statement::Accept(names) => Detail::Mark(names, |state| state.accepting = true),
            Statement::Reject(names) => Detail::Mark(names, |state| state.rejecting = true),
            Statement::Layout(layout) => Detail::Layout(layout),
            _ => return Ok(()),
        };
        self.sections[self.section].defer(line, detail);
        Ok(())
    }

    /// Each distinct label is checked once, and none past the limit at which compiling gives up.
    fn check_label(&mut self, line: Line, text: Cow<'a, str>) {
        if self.checked_choices > limits::LABEL_CHOICES || self.checked_labels.contains(&text) {
            return;
        }
        let kind = self.kind.unwrap_or_default();
        if kind.traits().notation.is_none() {
            self.check_for_comment(line, &text);
        }
        let (graph, alphabet) = (&Graph::default(), self.alphabet.as_ref());
        let drawn = Drawn { kind, graph, alphabet, settings: &self.settings, subroutines: &[] };
        match drawn.parse_label(&text) {
            Ok(choices) => {
                self.checked_choices += choices.len();
                if let Some(alphabet) = &self.alphabet
                    && let Some(stray) = choices
                        .iter()
                        .flat_map(|rule| &rule.read)
                        .find(|s| kind.is_stray(s, alphabet))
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

    fn warn(&mut self, line: Line, warning: impl Display) {
        self.warnings.add(format_args!("{line}: {warning}"));
    }

    fn machine(&mut self, alphabet: Option<Alphabet>) -> Result<Body> {
        let kind = self.kind.unwrap_or_default();
        let (mut own, mut subroutines) = (Graph::default(), Vec::new());
        for section in std::mem::take(&mut self.sections) {
            match (section.name.clone(), section.finish(kind, &mut self.warnings)?) {
                (Some(name), graph) => subroutines.push(Subroutine { name, graph }),
                (None, graph) => own = graph,
            }
        }
        let settings = std::mem::take(&mut self.settings);
        Ok(Body::drawing(kind, own, alphabet).with(settings, subroutines))
    }

    fn finish(mut self) -> Result<Opened> {
        let alphabet = self.alphabet.take();
        let body: Body = match self.expression.take() {
            Some(text) => {
                let expression = Expression { text, plus: self.plus, alphabet };
                if let Err(error) = expression.parse_in_words() {
                    self.warn(self.first, error);
                }
                expression.into()
            }
            None => self.machine(alphabet)?,
        };
        self.words.iter_mut().for_each(|word| word.conform(&body));
        let title = self.title.unwrap_or_default();
        Ok(self.warnings.with(Document { title, body, words: self.words }))
    }
}

pub(super) fn set_once<T>(slot: &mut Option<T>, value: T, key: &str) -> Result<()> {
    match slot.replace(value) {
        Some(_) => Err(repeated(key)),
        None => Ok(()),
    }
}

fn repeated(key: &str) -> Error {
    Error::invalid(format!("The document already has its {key}: line."))
}

fn needs_kind(what: &str, has_it: impl Fn(MachineKind) -> bool) -> Error {
    let kinds = MachineKind::ALL.into_iter().filter(|&kind| has_it(kind));
    let names: Vec<&str> = kinds.map(|kind| kind.traits().name).collect();
    Error::invalid(format!("{what} needs the line kind: {}.", names.join(" or ")))
}
