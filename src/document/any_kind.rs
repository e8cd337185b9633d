//! Every kind of document, in one list.

use super::{Body, Expression, Graph, MachineKind, Typed, TypedKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Machine(MachineKind),
    Expression,
    Typed(TypedKind),
}

impl Kind {
    pub const AUTOMATON: Self = Self::Machine(MachineKind::Finite);

    /// The commonest first.
    pub fn all() -> impl Iterator<Item = Self> {
        let [first, others @ ..] = MachineKind::ALL.map(Self::Machine);
        [first, Self::Expression].into_iter().chain(others).chain(TypedKind::ALL.map(Self::Typed))
    }

    pub fn of(body: &Body) -> Self {
        match body {
            Body::Automaton(_) => Self::AUTOMATON,
            Body::Expression(_) => Self::Expression,
            Body::Device(device) => Self::Machine(device.kind),
            Body::Typed(typed) => Self::Typed(typed.kind()),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|kind| kind.name() == name)
    }

    /// As files spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Machine(kind) => kind.traits().name,
            Self::Expression => "regex",
            Self::Typed(kind) => kind.name(),
        }
    }

    /// As in "a new …".
    pub fn noun(self) -> &'static str {
        match self {
            Self::Machine(kind) => kind.traits().noun,
            Self::Expression => "expression",
            Self::Typed(kind) => kind.noun(),
        }
    }

    pub fn takes_words(self) -> bool {
        !matches!(self, Self::Typed(kind) if !kind.takes_words())
    }

    pub fn blank(self) -> Body {
        match self {
            Self::Machine(kind) => Body::drawing(kind, Graph::default(), None),
            Self::Expression => Expression::default().into(),
            Self::Typed(kind) => Typed::new(kind, "", "").into(),
        }
    }
}
