//! The kind of answer that an exercise asks for.

use crate::document::{Body, Expression, Graph, MachineKind, Typed, TypedKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// Whatever can be compared with the reference.
    Any,
    Machine(MachineKind),
    Expression,
    Typed(TypedKind),
}

impl Wanted {
    pub fn all() -> impl Iterator<Item = Self> {
        let typed = TypedKind::ALL.into_iter().filter(|&kind| kind != TypedKind::Search);
        let machines = MachineKind::ALL.into_iter().map(Self::Machine);
        machines.chain([Self::Expression]).chain(typed.map(Self::Typed)).chain([Self::Any])
    }

    pub fn of(body: &Body) -> Self {
        match (body.kind(), body.typed()) {
            (Some(kind), _) => Self::Machine(kind),
            (_, Some(typed)) => Self::Typed(typed.kind()),
            _ => Self::Expression,
        }
    }

    /// As files spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Any => "any",
            Self::Machine(kind) => kind.traits().name,
            Self::Expression => "regex",
            Self::Typed(kind) => kind.name(),
        }
    }

    /// With "a" in front, which happens to suit them all.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Any => "document of any kind",
            Self::Machine(MachineKind::Finite) => "finite automaton",
            Self::Machine(kind) => kind.traits().noun,
            Self::Expression => "regular expression",
            Self::Typed(kind) => kind.noun(),
        }
    }

    pub fn admits(self, body: &Body) -> bool {
        self == Self::Any || self == Self::of(body)
    }

    /// Whether a document of this kind can mean the same as one of the other.
    pub fn is_comparable_with(self, other: Self) -> bool {
        let representative = |wanted| match wanted {
            Self::Machine(kind) if kind.is_transducer() => Self::Machine(MachineKind::Mealy),
            Self::Typed(TypedKind::Circuit) => Self::Typed(TypedKind::Formula),
            Self::Typed(kind) if !kind.takes_words() => wanted,
            _ => Self::Expression,
        };
        [self, other].contains(&Self::Any) || representative(self) == representative(other)
    }

    pub(super) fn blank(self) -> Body {
        match self {
            Self::Any => Body::drawing(MachineKind::Finite, Graph::default(), None),
            Self::Machine(kind) => Body::drawing(kind, Graph::default(), None),
            Self::Expression => Expression::default().into(),
            Self::Typed(kind) => Typed::new(kind, "", "").into(),
        }
    }
}
