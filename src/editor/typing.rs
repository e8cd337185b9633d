//! Text typed in place on the canvas. Leaving the field keeps the text; only Escape drops it.

use super::Editor;
use crate::base::{Error, Result};
use crate::diagram::{Vec2, position};
use crate::document::{Drawn, Graph, Id, parse_text, print_text};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Name(Id),
    /// Of a Moore machine's state.
    Output(Id),
    Label(Id),
    Note(Id),
}

impl Field {
    pub fn owner(self) -> Id {
        let (Self::Name(id) | Self::Output(id) | Self::Label(id) | Self::Note(id)) = self;
        id
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Typing {
    pub field: Field,
    pub text: String,
    /// Whether the text starts out selected, so that typing replaces it.
    pub replaces: bool,
    /// What is wrong with the text as it stands.
    pub error: Option<Error>,
}

impl Editor {
    pub fn typing(&self) -> Option<&Typing> {
        self.typing.as_ref()
    }

    /// Opens the name, label or text of a state, arrow or note.
    pub fn retype(&mut self, id: Id) {
        self.settle();
        let Some(graph) = self.graph() else { return };
        let (field, text) = match (graph.state(id), graph.arrow(id), graph.note(id)) {
            (Some(state), ..) => (Field::Name(id), state.name.to_string()),
            (_, Some(arrow), _) => (Field::Label(id), arrow.label.to_string()),
            (.., Some(note)) => (Field::Note(id), note.text.clone()),
            _ => return,
        };
        self.begin_typing(field, text, !matches!(field, Field::Note(_)));
    }

    /// Opens the output of a state, if it has one.
    pub fn retype_output(&mut self, id: Id) {
        self.settle();
        if let Some(output) = self.graph().and_then(|graph| graph.state(id)?.output.as_ref()) {
            self.begin_typing(Field::Output(id), print_text(output), true);
        }
    }

    /// Opens a new note under the pointer, or else near the top of the view.
    pub fn add_note(&mut self) {
        self.settle();
        if self.graph().is_some() {
            let spot = self.viewport.center() - Vec2::new(110.0, self.viewport.size.y / 3.0);
            let at = position(self.pointer.unwrap_or(self.viewport.to_world(spot)));
            let note = self.draft(|graph| graph.add_note(at, ""));
            self.begin_typing(Field::Note(note), String::new(), false);
        }
    }

    pub fn type_text(&mut self, text: String) {
        let Some((field, graph)) =
            self.typing.as_ref().map(|typing| typing.field).zip(self.graph())
        else {
            return;
        };
        let error = match field {
            Field::Name(id) => graph.check_name(id, &text).err(),
            Field::Output(_) => parse_text(&text).err(),
            Field::Label(_) => {
                self.drawn().and_then(|drawn| drawn.parse_label(finished(&text, drawn)).err())
            }
            Field::Note(_) => None,
        };
        if let Some(typing) = &mut self.typing {
            (typing.text, typing.error) = (text, error);
        }
    }

    /// On Enter. Text with a mistake in it stays open.
    pub fn confirm_typing(&mut self) {
        if self.typing.as_ref().is_some_and(|typing| typing.error.is_none()) {
            self.leave_typing();
        }
    }

    /// A label with a mistake is kept, and shows as a problem. A name that is taken cannot be, and
    /// its error is returned.
    pub fn leave_typing(&mut self) -> Option<Error> {
        let typing = self.typing.take()?;
        let mut graph = self.graph()?.clone();
        let refusal = write(&mut graph, self.drawn()?, &typing).err();
        self.draft = Some(graph);
        self.commit_draft();
        refusal
    }

    pub(super) fn begin_typing(&mut self, field: Field, text: String, replaces: bool) {
        self.typing = Some(Typing { field, text: String::new(), replaces, error: None });
        self.type_text(text);
    }
}

fn write(graph: &mut Graph, drawn: Drawn, Typing { field, text, .. }: &Typing) -> Result<()> {
    match *field {
        Field::Name(id) => graph.rename(id, text)?,
        Field::Output(id) => {
            let output = Some(parse_text(text)?);
            graph.state_mut(id).into_iter().for_each(|state| state.output = output.clone());
        }
        Field::Label(id) => {
            let neat = drawn.neaten_label(finished(text, drawn));
            graph.arrow_mut(id).into_iter().for_each(|arrow| arrow.label = neat.as_str().into());
        }
        Field::Note(id) if text.trim().is_empty() => graph.retain(|other| other != id),
        Field::Note(id) => {
            graph.note_mut(id).into_iter().for_each(|note| note.text = text.trim_end().into())
        }
    }
    Ok(())
}

/// `a, ` is how a label opens for one more symbol, and is no mistake if none follows.
fn finished<'a>(text: &'a str, drawn: Drawn) -> &'a str {
    if drawn.kind.lists_moves() {
        return text;
    }
    text.trim_end().strip_suffix(',').filter(|rest| !rest.trim().is_empty()).unwrap_or(text)
}
