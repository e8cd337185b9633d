//! Drawing, without a browser: what pointers and keys do to a document.
//!
//! The page feeds in screen coordinates and draws what it reads back. A gesture works on a draft of
//! the graph, made afresh from the saved one at each move, so cancelling is dropping the draft.

mod calls;
mod fingers;
mod gesture;
mod input;
mod overlay;
mod reach;
mod selection;
mod snap;
mod spoken;
mod steering;
mod typing;
mod viewport;

use std::collections::BTreeSet;
use std::rc::Rc;

use smol_str::SmolStr;

pub use calls::Callee;
pub use fingers::{Fingers, Pinch, Touch};
pub use gesture::{End, Pointer};
pub use input::Input;
pub use selection::Mark;
pub use snap::Guide;
pub use spoken::describe;
pub use steering::{Aim, Steer, Way};
pub use typing::{Field, Typing};
pub use viewport::{Cover, Sight, Viewport};

use crate::diagram::{LiveScene, Point, Scene, layout};
use crate::document::{Document, Graph, History, Id, MachineKind};
use gesture::Gesture;

#[derive(Debug, Clone)]
pub struct Editor {
    history: History,
    /// The one on the canvas, in place of the machine itself. It exists.
    subroutine: Option<SmolStr>,
    /// The graph as a gesture or an open text field would leave it.
    draft: Option<Graph>,
    scene: LiveScene,
    selection: BTreeSet<Id>,
    /// The state whose handle shows because the pointer is near.
    hover: Option<Id>,
    /// Where the pointer last was, in the diagram's coordinates.
    pointer: Option<Point>,
    is_touched: bool,
    gesture: Gesture,
    /// What the last two clicks hit, the later one second.
    clicks: [Option<Id>; 2],
    /// Where keys last took the selection, in the diagram's coordinates.
    cursor: Option<Point>,
    typing: Option<Typing>,
    /// The view as fitting left it, until the person draws.
    fitted: Option<Viewport>,
    pub viewport: Viewport,
}

impl Editor {
    pub fn new(document: Document, viewport: Viewport) -> Self {
        Self::resume(History::new(layout::placed(document)), viewport)
    }

    /// Carries on where an earlier editor left its `history`.
    pub fn resume(history: History, viewport: Viewport) -> Self {
        let mut editor = Self {
            history,
            subroutine: None,
            draft: None,
            scene: LiveScene::default(),
            selection: BTreeSet::new(),
            hover: None,
            pointer: None,
            is_touched: false,
            gesture: Gesture::Idle,
            clicks: [None; 2],
            cursor: None,
            typing: None,
            fitted: None,
            viewport,
        };
        editor.redraw();
        editor
    }

    pub fn document(&self) -> &Rc<Document> {
        self.history.present()
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    /// Empty when the document has no diagram, or one too large to draw.
    pub fn scene(&self) -> &Rc<Scene> {
        &self.scene
    }

    /// The graph on show, if the document has one that can be drawn.
    pub fn graph(&self) -> Option<&Graph> {
        self.draft.as_ref().or(self.saved_graph().filter(|graph| graph.is_drawable()))
    }

    pub fn kind(&self) -> MachineKind {
        self.document().body.kind().unwrap_or_default()
    }

    /// Whether the person is in the middle of a gesture or of typing on the canvas.
    pub fn is_busy(&self) -> bool {
        self.typing.is_some() || !matches!(self.gesture, Gesture::Idle)
    }

    /// Makes one undoable change, and places any state that it added.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Document) -> T) -> T {
        self.edit_in_burst(None, change)
    }

    /// See [`History::commit`] for bursts.
    pub fn edit_in_burst<T>(
        &mut self,
        burst: Option<&'static str>,
        change: impl FnOnce(&mut Document) -> T,
    ) -> T {
        self.settle();
        let mut document = Document::clone(self.document());
        let result = change(&mut document);
        self.history.commit(layout::placed(document), burst);
        self.redraw();
        result
    }

    pub fn edit_graph<T>(&mut self, change: impl FnOnce(&mut Graph) -> T) -> Option<T> {
        self.edit_graph_in_burst(None, change)
    }

    /// Changes the graph on show.
    fn edit_graph_in_burst<T>(
        &mut self,
        burst: Option<&'static str>,
        change: impl FnOnce(&mut Graph) -> T,
    ) -> Option<T> {
        let (kind, subroutine) = (self.kind(), self.subroutine.clone());
        self.edit_in_burst(burst, |document| {
            let graph = document.body.part_mut(subroutine.as_deref())?.graph;
            let result = change(graph);
            kind.conform(graph);
            Some(result)
        })
    }

    pub fn end_burst(&mut self) {
        self.history.end_burst();
    }

    pub fn undo(&mut self) {
        self.travel(History::undo);
    }

    pub fn redo(&mut self) {
        self.travel(History::redo);
    }

    /// Abandons the gesture or the typing. With neither, it clears the selection.
    pub fn cancel(&mut self) {
        if !self.is_busy() {
            self.selection.clear();
        }
        (self.gesture, self.typing, self.draft) = (Gesture::Idle, None, None);
        self.redraw();
    }

    pub fn fit(&mut self) {
        self.viewport.fit(self.scene.bounds);
        self.fitted = Some(self.viewport);
    }

    /// Fits the diagram if some of it is out of view or covered.
    pub fn reveal(&mut self) {
        if !self.viewport.uncovered().contains_rect(self.scene.bounds) {
            self.fit();
        }
    }

    /// Keeps what was typed and drops a gesture, before something else changes the document.
    pub fn settle(&mut self) {
        self.leave_typing();
        if self.is_busy() {
            self.cancel();
        }
    }

    fn travel<T>(&mut self, step: fn(&mut History) -> T) {
        self.settle();
        let before = self.document().clone();
        step(&mut self.history);
        self.redraw();
        self.show_change_from(&before);
    }

    fn saved_graph(&self) -> Option<&Graph> {
        self.drawn().map(|drawn| drawn.graph)
    }

    /// Replaces the draft with the saved graph after `change`.
    fn draft<T>(&mut self, change: impl FnOnce(&mut Graph) -> T) -> T {
        let mut graph = self.saved_graph().cloned().unwrap_or_default();
        let result = change(&mut graph);
        self.kind().conform(&mut graph);
        self.draft = Some(graph);
        self.redraw();
        result
    }

    fn commit_draft(&mut self) {
        let mut document = Document::clone(self.document());
        let part = document.body.part_mut(self.subroutine.as_deref());
        if let Some((draft, part)) = self.draft.take().zip(part) {
            *part.graph = draft;
            self.history.commit(document, None);
        }
        self.redraw();
    }

    fn redraw(&mut self) {
        if self.subroutine.is_some() && self.drawn().is_none() {
            return self.show(None);
        }
        self.scene.follow(self.graph().cloned().unwrap_or_default());
        let scene = &self.scene;
        let exists =
            |id| scene.state(id).is_some() || scene.arrow(id).is_some() || scene.note(id).is_some();
        self.selection.retain(|&id| exists(id));
        self.hover = self.hover.filter(|&id| exists(id));
        self.fitted = None;
    }
}
