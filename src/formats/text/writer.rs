//! Writes the logic first and the layout last, so that moving a state changes only the end.

use std::borrow::Cow;
use std::fmt::{self, Display, Write};

use super::cursor::bare_name_length;
use super::typed;
use crate::base::quoting;
use crate::document::{
    Arrow, Body, Curve, Document, Drawn, Graph, MachineKind, State, Subroutine, TestWord, Typed,
    print_text,
};
use crate::finite::label;
use crate::regex::Plus;

/// Past this many bytes of names, a list goes on in a new line with the same key.
const LIST_WIDTH: usize = 88;

pub fn write(document: &Document) -> String {
    let mut page = Page::default();
    match &document.body {
        Body::Expression(expression) => {
            page.line(format_args!("re{}", Notation(&expression.text)));
            page.heading(document);
            match expression.plus {
                Some(Plus::Union) => page.line("plus: union"),
                Some(Plus::OneOrMore) => page.line("plus: one-or-more"),
                None => {}
            }
            page.tests(&document.words);
        }
        Body::Automaton(automaton) => page.machine(document, Drawn::from(&**automaton)),
        Body::Device(device) => page.machine(document, device.drawn()),
        Body::Typed(typed) => page.typed(document, typed),
    }
    page.text
}

/// A `test:` line for each word.
pub fn write_tests(words: &[TestWord]) -> String {
    let mut page = Page::default();
    page.tests(words);
    page.text.trim_start().into()
}

#[derive(Default)]
struct Page {
    text: String,
    /// A blank line is owed, if another line comes.
    new_paragraph: bool,
}

impl Page {
    fn line(&mut self, line: impl Display) {
        if std::mem::take(&mut self.new_paragraph) {
            self.text.push('\n');
        }
        write!(self.text, "{line}").expect("a string takes any text");
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
    }

    fn machine(&mut self, document: &Document, drawn: Drawn) {
        let Drawn { kind, graph, settings, subroutines, .. } = drawn;
        if kind != MachineKind::Finite {
            self.line(format_args!("kind: {}", kind.traits().name));
        }
        self.heading(document);
        for (setting, value) in settings.changed(kind) {
            self.line(format_args!("{}: {}", setting.key, setting.print(value)));
        }
        self.logic(graph);
        self.tests(&document.words);
        self.layout(graph);
        for Subroutine { name, graph } in subroutines {
            self.new_paragraph = true;
            self.line(format_args!("subroutine {}:", quoted_name(name)));
            self.logic(graph);
            self.layout(graph);
        }
    }

    fn logic(&mut self, graph: &Graph) {
        self.states(graph);
        self.outputs_and_calls(graph);
        self.arrows(graph);
    }

    fn typed(&mut self, document: &Document, typed: &Typed) {
        self.keyed(typed::key(typed.kind()), typed.source());
        self.heading(document);
        if !typed.sample().is_empty() {
            self.new_paragraph = true;
            self.keyed("text", typed.sample());
        }
        self.tests(&document.words);
    }

    fn keyed(&mut self, key: &str, text: &str) {
        text.split('\n').for_each(|line| self.line(format_args!("{key}{}", Notation(line))));
    }

    fn outputs_and_calls(&mut self, graph: &Graph) {
        self.new_paragraph = true;
        for state in &graph.states {
            if let Some(output) = &state.output {
                self.line(format_args!("output {}: {}", name(state), print_text(output)));
            }
            if let Some(called) = &state.call {
                self.line(format_args!("call {}: {}", name(state), quoted_name(called)));
            }
        }
    }

    fn heading(&mut self, document: &Document) {
        if !document.title.is_empty() {
            self.line(format_args!("title: {}", free_text(&document.title)));
        }
        if let Some(alphabet) = document.body.declared_alphabet() {
            self.line(format_args!("alphabet: {}", label::print_alphabet(alphabet)));
        }
    }

    fn states(&mut self, graph: &Graph) {
        if graph.states.is_empty() {
            self.line("states:");
        }
        self.list("states", graph.states.iter());
        self.list("start", graph.states.iter().filter(|state| state.start));
        self.list("accept", graph.states.iter().filter(|state| state.accepting));
        self.list("reject", graph.states.iter().filter(|state| state.rejecting));
    }

    fn list<'g>(&mut self, key: &str, states: impl Iterator<Item = &'g State>) {
        let mut names = states.map(name).peekable();
        while let Some(first) = names.next() {
            let mut row = first.into_owned();
            while let Some(next) = names.next_if(|next| row.len() + next.len() <= LIST_WIDTH) {
                row.extend([", ", &next]);
            }
            // On its own, ∅ would be the empty list.
            let row = if row == "∅" { quoting::write(&row) } else { row };
            self.line(format_args!("{key}: {row}"));
        }
    }

    fn arrows(&mut self, graph: &Graph) {
        self.new_paragraph = true;
        for arrow in &graph.arrows {
            self.line(format_args!("{}{}", Ends(graph, arrow), Notation(&arrow.label)));
        }
    }

    fn tests(&mut self, words: &[TestWord]) {
        self.new_paragraph = true;
        for word in words {
            let has_sign = |text: &str| text.contains("=>") || text.contains('⇒');
            let text = match word.text.as_str() {
                text if text == "ε"
                    || has_sign(text)
                    || word.output.as_deref().is_some_and(has_sign) =>
                {
                    quoting::write(text).into()
                }
                "" => "ε".into(),
                text => free_text(text),
            };
            let expected = match (word.expected, word.output.as_deref().map(print_text)) {
                (None, None) => String::new(),
                (Some(verdict), None) => format!(" => {}", verdict.name()),
                (None, Some(output)) => format!(" => output {output}"),
                (Some(verdict), Some(output)) => format!(" => {}, output {output}", verdict.name()),
            };
            self.line(format_args!("test: {text}{expected}"));
        }
    }

    fn layout(&mut self, graph: &Graph) {
        self.new_paragraph = true;
        for state in &graph.states {
            if let Some(at) = state.at {
                self.line(format_args!("at {}: {}, {}", name(state), at.x, at.y));
            }
        }
        for arrow in &graph.arrows {
            if let Curve::Bow(amount) | Curve::Loop(amount) = arrow.curve {
                self.line(format_args!("bend {}: {amount}", Ends(graph, arrow)));
            }
        }
        for state in graph.states.iter().filter(|state| !state.caption.is_empty()) {
            self.line(format_args!("caption {}: {}", name(state), free_text(&state.caption)));
        }
        for note in &graph.notes {
            self.line(format_args!("note {}, {}: {}", note.at.x, note.at.y, free_text(&note.text)));
        }
    }
}

struct Ends<'a>(&'a Graph, &'a Arrow);

impl Display for Ends<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(graph, arrow) = self;
        let (from, to) = graph.ends(arrow);
        write!(f, "{} -> {}", name(&graph.states[from]), name(&graph.states[to]))
    }
}

/// A label or an expression, with what parts it from the start of its line.
struct Notation<'a>(&'a str);

impl Display for Notation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            text if survives_bare(text) => write!(f, ": {text}"),
            text => write!(f, " {}", quoting::write(text)),
        }
    }
}

fn name(state: &State) -> Cow<'_, str> {
    quoted_name(&state.name)
}

fn quoted_name(name: &str) -> Cow<'_, str> {
    if bare_name_length(name) == name.len() { name.into() } else { quoting::write(name).into() }
}

fn free_text(text: &str) -> Cow<'_, str> {
    let bare = survives_bare(text) && !text.starts_with(quoting::opens);
    if bare { text.into() } else { quoting::write(text).into() }
}

fn survives_bare(text: &str) -> bool {
    text.trim() == text && !text.contains(char::is_control)
}
