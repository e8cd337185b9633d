//! Everything that can happen to the model, and the way to tell it.

use deltahat::formats::Written;
use yew::Callback;

use super::{
    Authoring, Comparing, Converting, Debugging, Deriving, Drawing, Editing, Exercising, Extract,
    Inquiring, Keeping, Marking, Playing, Practising, Pursuing, Studying, Transfer,
};
use crate::browser::offline::Update;
use crate::browser::worker::Signal;
use crate::shared::Shared;

#[derive(Clone)]
pub enum Action {
    Draw(Drawing),
    Edit(Editing),
    Play(Playing),
    Debug(Debugging),
    Pursue(Pursuing),
    Convert(Converting),
    Study(Studying),
    Practise(Practising),
    Derive(Deriving),
    Compare(Comparing),
    Inquire(Inquiring),
    Keep(Keeping),
    Exercise(Exercising),
    Author(Authoring),
    Mark(Marking),
    Transfer(Transfer),
    /// Does the first command on this chord that is allowed now.
    Key(String),
    ShowTab(Tab),
    ShowDialog(Option<Dialog>),
    Present(bool),
    ToggleTheme,
    Dismiss(u32),
    CancelTask,
    Heard(Lane, Signal),
    UpdateArrived(Update),
    InstallUpdate,
}

macro_rules! families {
    ($($variant:ident($family:ty)),*) => {$(
        impl From<$family> for Action {
            fn from(action: $family) -> Self {
                Self::$variant(action)
            }
        }
    )*};
}
families!(
    Draw(Drawing),
    Edit(Editing),
    Play(Playing),
    Debug(Debugging),
    Pursue(Pursuing),
    Convert(Converting),
    Study(Studying),
    Practise(Practising),
    Derive(Deriving),
    Compare(Comparing),
    Inquire(Inquiring),
    Keep(Keeping),
    Exercise(Exercising),
    Author(Authoring),
    Mark(Marking),
    Transfer(Transfer)
);

impl From<Dialog> for Action {
    fn from(dialog: Dialog) -> Self {
        Self::ShowDialog(Some(dialog))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    Test,
    Convert,
    Explore,
    Table,
    Language,
}

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Library,
    Palette,
    Shortcuts,
    PumpingGame,
    Diagonal,
    Exercises,
    Authoring,
    ShareSet,
    Marking,
    PracticeTopics,
    Practice,
    Export,
    /// It may lie over another dialog, which then stays as it is.
    Extract {
        extract: Shared<Extract>,
        over: Option<Box<Dialog>>,
    },
    Share(Written),
}

/// Each lane has a worker of its own, so that a long conversion holds up nothing else.
#[derive(Clone, Copy)]
pub enum Lane {
    Task,
    Run,
    Comparison,
    Preview,
    Language,
}

impl Lane {
    pub const ALL: [Self; 5] =
        [Self::Task, Self::Run, Self::Comparison, Self::Preview, Self::Language];
}

#[derive(Clone, PartialEq)]
pub struct Sender(Callback<Action>);

impl Sender {
    pub fn new(callback: Callback<Action>) -> Self {
        Self(callback)
    }

    pub fn send(&self, action: impl Into<Action>) {
        self.0.emit(action.into());
    }

    /// A handler that sends the same action whatever the event.
    pub fn on<E: 'static>(&self, action: impl Into<Action>) -> Callback<E> {
        let action = action.into();
        self.0.reform(move |_| action.clone())
    }

    /// A handler that makes its action from the event.
    pub fn with<E: 'static, A: Into<Action>>(
        &self,
        make: impl Fn(E) -> A + 'static,
    ) -> Callback<E> {
        self.0.reform(move |event| make(event).into())
    }
}
