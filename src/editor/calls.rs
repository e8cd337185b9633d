//! Subroutines: which graph is on the canvas, and what states call.

use std::rc::Rc;

use smol_str::SmolStr;

use super::Editor;
use crate::document::{Document, Drawn, Graph, Id};

/// What a state is made to call.
#[derive(Debug, Clone)]
pub enum Callee {
    Nothing,
    Existing(SmolStr),
    New,
    /// Another machine of the same kind.
    CopyOf(Rc<Document>),
}

impl Editor {
    /// The name of the subroutine on show, if the machine itself is not.
    pub fn subroutine(&self) -> Option<&SmolStr> {
        self.subroutine.as_ref()
    }

    /// The machine, with the saved graph of the part on show.
    pub fn drawn(&self) -> Option<Drawn<'_>> {
        self.document().body.part(self.subroutine.as_deref())
    }

    /// Puts the machine itself on the canvas, or a subroutine that is small enough to draw.
    pub fn show(&mut self, subroutine: Option<&str>) {
        let part = self.document().body.part(subroutine);
        let can_show = subroutine.is_none() || part.is_some_and(|part| part.graph.is_drawable());
        if can_show && subroutine != self.subroutine.as_deref() {
            self.settle();
            // Ids mean nothing in another graph.
            self.selection.clear();
            (self.hover, self.cursor, self.clicks) = (None, None, [None; 2]);
            self.subroutine = subroutine.map(SmolStr::from);
            self.redraw();
            self.fit();
        }
    }

    /// A new subroutine is put on show, since it has yet to be drawn.
    pub fn set_call(&mut self, state: Id, callee: Callee) {
        let (caller, is_new) = (self.subroutine.clone(), matches!(callee, Callee::New));
        let called = self.edit(|document| {
            let device = document.body.device_mut()?;
            let called = match callee {
                Callee::Nothing => None,
                Callee::Existing(name) => Some(name),
                Callee::New => {
                    let mut graph = Graph::default();
                    graph.add_numbered_state(None);
                    Some(device.add_subroutine("", graph))
                }
                Callee::CopyOf(other) => {
                    let drawn = other.body.drawn()?;
                    let mut graph = drawn.graph.clone();
                    device.adopt(&mut graph, drawn.subroutines.to_vec());
                    Some(device.add_subroutine(&other.title, graph))
                }
            };
            document.body.part_mut(caller.as_deref())?.graph.state_mut(state)?.call =
                called.clone();
            called
        });
        if is_new {
            self.show(called.as_deref());
        }
    }

    /// A name that is empty or taken changes nothing.
    pub fn rename_subroutine(&mut self, old: &str, new: &str) {
        let was_on_show = self.subroutine.as_deref() == Some(old);
        let renamed =
            self.edit(|document| document.body.device_mut()?.rename_subroutine(old, new).ok());
        if was_on_show && renamed.is_some() {
            self.show(Some(new.trim()));
        }
    }

    pub fn delete_subroutine(&mut self, name: &str) {
        self.edit(|document| document.body.device_mut().map(|d| d.delete_subroutine(name)));
    }

    /// After an undo or a redo, shows the graph that it changed.
    pub(super) fn show_change_from(&mut self, before: &Document) {
        let now = self.document().clone();
        let parts = now.body.drawn().into_iter().flat_map(Drawn::parts);
        let changed: Vec<Option<&str>> = parts
            .map(|(name, part)| (name.map(SmolStr::as_str), part))
            .filter(|&(name, part)| {
                before.body.part(name).is_some_and(|old| old.graph != part.graph)
            })
            .map(|(name, _)| name)
            .collect();
        if let [only] = changed[..] {
            self.show(only);
        }
    }
}
