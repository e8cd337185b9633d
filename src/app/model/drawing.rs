//! Gestures and commands on the canvas. The editor does the work.

use deltahat::diagram::Vec2;
use deltahat::document::{Fix, Id};
use deltahat::editor::{Callee, Field, Input, Mark, Steer, Typing};
use deltahat::library::Key;
use deltahat::operations::Job;
use smol_str::SmolStr;

use super::{Model, Purpose};

#[derive(Clone)]
pub enum Drawing {
    Input(Input),
    Type(String),
    Confirm,
    /// The focus left this field.
    Leave(Field),
    Settle,
    Cancel,
    Undo,
    Redo,
    SelectAll,
    Toggle(Mark),
    Retype,
    RetypeOutput,
    Delete,
    Straighten,
    Duplicate,
    Nudge(Vec2),
    Steer(Steer),
    AddNote,
    /// In the machine itself, or in this subroutine.
    Mend(Option<SmolStr>, Fix),
    /// Puts the machine itself on the canvas, or this subroutine.
    Show(Option<SmolStr>),
    Call(Id, Callee),
    CallCopyOf(Id, Key),
    /// Reads the library, for the machines that a state could call.
    ListMachines,
    RenameSubroutine(SmolStr, String),
    DeleteSubroutine(SmolStr),
    Tidy,
    Fit,
    Zoom(f64),
    ActualSize,
}

impl Model {
    pub fn shows_canvas(&self) -> bool {
        self.worked.is_none() && self.editor.graph().is_some()
    }

    pub fn has_selection(&self) -> bool {
        self.shows_canvas() && !self.editor.selection().is_empty()
    }

    pub(super) fn allows_drawing(&self, action: &Drawing) -> bool {
        let editor = &self.editor;
        match action {
            Drawing::Undo => self.worked.is_none() && editor.history().can_undo(),
            Drawing::Redo => self.worked.is_none() && editor.history().can_redo(),
            Drawing::Mend(..) | Drawing::RenameSubroutine(..) | Drawing::DeleteSubroutine(_) => {
                true
            }
            Drawing::Show(name) => self.worked.is_none() && name.as_ref() != editor.subroutine(),
            _ if !self.shows_canvas() => false,
            Drawing::Leave(field) => editor.typing().is_some_and(|typing| typing.field == *field),
            Drawing::Cancel => editor.is_busy() || self.has_selection(),
            Drawing::Toggle(mark) => {
                mark.suits(editor.kind()) && editor.selected_states().next().is_some()
            }
            Drawing::RetypeOutput => {
                editor.only_selected().is_some()
                    && editor.selected_states().any(|state| state.output.is_some())
            }
            // With nothing selected, these keys step through a run.
            Drawing::Steer(Steer::Across(_)) if self.run.is_some() && !self.has_selection() => {
                false
            }
            Drawing::Steer(steer) => editor.can_steer(*steer),
            Drawing::Retype => editor.only_selected().is_some(),
            Drawing::Straighten => editor.has_bent_arrow(),
            Drawing::Delete | Drawing::Duplicate | Drawing::Nudge(_) => self.has_selection(),
            Drawing::Tidy | Drawing::SelectAll => !editor.scene().states.is_empty(),
            _ => true,
        }
    }

    /// Whether anything on screen may have changed.
    pub(super) fn draw(&mut self, action: Drawing) -> bool {
        if matches!(action, Drawing::Leave(_) | Drawing::Input(Input::Down(_))) {
            self.warn_of_refusal();
        }
        let editor = &mut self.editor;
        match action {
            Drawing::Input(input) => return editor.input(input),
            Drawing::Type(text) => editor.type_text(text),
            Drawing::Confirm => editor.confirm_typing(),
            Drawing::Leave(_) | Drawing::Settle => editor.settle(),
            Drawing::Cancel => editor.cancel(),
            Drawing::Undo => editor.undo(),
            Drawing::Redo => editor.redo(),
            Drawing::SelectAll => editor.select_all(),
            Drawing::Toggle(mark) => editor.toggle_mark(mark),
            Drawing::Retype => editor.only_selected().into_iter().for_each(|id| editor.retype(id)),
            Drawing::RetypeOutput => {
                editor.only_selected().into_iter().for_each(|id| editor.retype_output(id))
            }
            Drawing::Delete => editor.delete_selection(),
            Drawing::Straighten => editor.straighten(),
            Drawing::Duplicate => editor.copy().into_iter().for_each(|piece| editor.paste(piece)),
            Drawing::Nudge(by) => editor.nudge(by),
            Drawing::Steer(steer) => {
                editor.steer(steer);
                self.calls_for_focus = editor.typing().is_none();
            }
            Drawing::AddNote => editor.add_note(),
            Drawing::Mend(subroutine, Fix::RetypeLabel(arrow)) => {
                editor.show(subroutine.as_deref());
                if editor.subroutine() == subroutine.as_ref() {
                    editor.retype(arrow);
                }
            }
            Drawing::Mend(subroutine, fix) => {
                let problems = self.analysis.compiled.problems.iter();
                for mended in problems.filter(|problem| problem.fix.as_ref() == Some(&fix)) {
                    self.notices.withdraw(&mended.message.to_string());
                }
                editor.show(subroutine.as_deref());
                editor.edit(|document| document.mend_in(subroutine.as_deref(), &fix));
                editor.reveal();
            }
            Drawing::Show(subroutine) => editor.show(subroutine.as_deref()),
            Drawing::Call(state, callee) => editor.set_call(state, callee),
            Drawing::CallCopyOf(state, key) => {
                if let Some(Ok(record)) = self.library.entry(&key).map(|entry| entry.record) {
                    editor.set_call(state, Callee::CopyOf(record.document));
                }
            }
            Drawing::ListMachines => self.read_entries(),
            Drawing::RenameSubroutine(old, new) => editor.rename_subroutine(&old, &new),
            Drawing::DeleteSubroutine(name) => editor.delete_subroutine(&name),
            Drawing::Tidy => self.start_tidying(),
            Drawing::Fit => editor.fit(),
            Drawing::Zoom(factor) => editor.viewport.zoom_centered(factor),
            Drawing::ActualSize => editor.viewport.zoom_centered(editor.viewport.zoom.recip()),
        }
        true
    }

    /// The field is about to close, and its own message with it.
    fn warn_of_refusal(&mut self) {
        let Some(Typing { field, error: Some(error), .. }) = self.editor.typing() else { return };
        let kept = match field {
            Field::Name(_) => "name",
            Field::Output(_) => "output",
            Field::Label(_) | Field::Note(_) => return,
        };
        self.notices.tell(format!("{error} The state keeps its {kept}."));
    }

    fn start_tidying(&mut self) {
        self.editor.settle();
        if let Some(graph) = self.editor.graph().cloned() {
            self.start_task(Purpose::Tidy(graph.clone()), Job::Tidy(graph));
        }
    }
}
