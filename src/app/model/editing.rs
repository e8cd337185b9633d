//! Changes to the document that come from fields and tables.

use deltahat::base::{Alphabet, Verdict};
use deltahat::document::{Document, Id, Listed, Setting, Typed};
use deltahat::editor::Mark;
use deltahat::finite::label::Choice;
use deltahat::formats::words::WordList;
use deltahat::regex::Plus;

use super::Model;

/// A field checks its text before it sends one of these, and keeps the text if it is refused.
#[derive(Clone)]
pub enum Editing {
    Title(String),
    Expression(String),
    /// The rules of a grammar or a lexer, or the pattern of a search.
    Source(String),
    Sample(String),
    /// The next keystroke in a field starts a new step of the undo history.
    EndBurst,
    ReadPlusAs(Plus),
    Alphabet(Option<Alphabet>),
    /// One word, or one to a line.
    AddWords(String),
    Expect(usize, Option<Verdict>),
    ExpectOutput(usize, Option<String>),
    RemoveWord(usize),
    ClearWords,
    AddState,
    RenameState(Id, String),
    SetOutput(Id, String),
    ToggleMark(Id, Mark),
    DeleteState(Id),
    Cell(Id, Choice, String),
    /// Empty text removes it.
    Move(Listed, String),
    Set(&'static Setting, String),
}

impl Model {
    pub(super) fn edit(&mut self, action: Editing) {
        let burst = match action {
            Editing::EndBurst => return self.editor.end_burst(),
            Editing::Title(_) => Some("title"),
            Editing::Expression(_) => Some("expression"),
            Editing::Source(_) => Some("source"),
            Editing::Sample(_) => Some("sample"),
            _ => None,
        };
        let may_add_states = matches!(action, Editing::AddState | Editing::Cell(..));
        let alphabet = &self.analysis.compiled.alphabet;
        let shown = self.editor.subroutine().cloned();
        self.editor
            .edit_in_burst(burst, |document| apply(action, document, shown.as_deref(), alphabet));
        if may_add_states {
            self.editor.reveal();
        }
    }
}

/// `None` if what the action names is gone.
fn apply(
    action: Editing,
    document: &mut Document,
    shown: Option<&str>,
    alphabet: &Alphabet,
) -> Option<()> {
    match action {
        Editing::Title(title) => document.title = title,
        Editing::Expression(text) => document.expression_mut()?.text = text,
        Editing::Source(source) => {
            let typed = document.body.typed()?;
            document.body = Typed::new(typed.kind(), &source, typed.sample()).into();
        }
        Editing::Sample(sample) => {
            let typed = document.body.typed()?;
            document.body = Typed::new(typed.kind(), typed.source(), &sample).into();
        }
        Editing::EndBurst => {}
        Editing::ReadPlusAs(plus) => document.expression_mut()?.plus = Some(plus),
        Editing::Alphabet(alphabet) => document.body.declare_alphabet(alphabet),
        Editing::AddWords(list) => {
            let kind = document.body.kind().unwrap_or_default();
            WordList { alphabet, kind }.add_to(&mut document.words, &list);
            document.words.iter_mut().for_each(|word| word.conform(&document.body));
        }
        Editing::Expect(index, verdict) => document.words.get_mut(index)?.expected = verdict,
        Editing::ExpectOutput(index, output) => {
            // A transducer's row has no other place to take back what is expected.
            let keeps_verdict = output.is_some() || !document.body.is_transducer();
            let word = document.words.get_mut(index)?;
            (word.expected, word.output) = (word.expected.filter(|_| keeps_verdict), output);
        }
        Editing::RemoveWord(index) => {
            (index < document.words.len()).then(|| document.words.remove(index))?;
        }
        Editing::ClearWords => document.words.clear(),
        Editing::AddState => {
            let drawn = document.body.part_mut(shown)?;
            drawn.graph.add_numbered_state(None);
            drawn.kind.conform(drawn.graph);
        }
        Editing::SetOutput(id, output) => {
            *document.graph_mut()?.state_mut(id)?.output.as_mut()? = output.into()
        }
        Editing::RenameState(id, name) => document.graph_mut()?.rename(id, &name).ok()?,
        Editing::ToggleMark(id, mark) => {
            let state = document.graph_mut()?.state_mut(id)?;
            mark.set(state, !mark.is_on(state));
        }
        Editing::DeleteState(id) => document.graph_mut()?.retain(|other| other != id),
        Editing::Move(listed, text) => {
            document.body.part_mut(shown)?.graph.replace_move(&listed, &text)
        }
        Editing::Set(setting, value) => {
            document.body.device_mut()?.settings.set(setting, &value).ok()?
        }
        Editing::Cell(from, choice, text) => {
            document.graph()?.state(from)?;
            document.body.drawn_mut()?.set_cell(from, &choice, &text).ok()?;
        }
    }
    Some(())
}
