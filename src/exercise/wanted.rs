//! The kind of answer that an exercise asks for.

use crate::document::{Body, Kind, MachineKind, TypedKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// Whatever can be compared with the reference.
    Any,
    Only(Kind),
}

impl Wanted {
    pub fn all() -> impl Iterator<Item = Self> {
        let kinds = Kind::all().filter(|&kind| kind != Kind::Typed(TypedKind::Search));
        kinds.map(Self::Only).chain([Self::Any])
    }

    pub fn of(body: &Body) -> Self {
        Self::Only(Kind::of(body))
    }

    pub fn kind(self) -> Option<Kind> {
        if let Self::Only(kind) = self { Some(kind) } else { None }
    }

    /// As files spell it.
    pub fn name(self) -> &'static str {
        self.kind().map_or("any", Kind::name)
    }

    /// With "a" in front, which happens to suit them all.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Any => "document of any kind",
            Self::Only(Kind::AUTOMATON) => "finite automaton",
            Self::Only(Kind::Expression) => "regular expression",
            Self::Only(kind) => kind.noun(),
        }
    }

    pub fn takes_words(self) -> bool {
        self.kind().is_none_or(Kind::takes_words)
    }

    pub fn admits(self, body: &Body) -> bool {
        self == Self::Any || self == Self::of(body)
    }

    /// Whether a document of this kind can mean the same as one of the other.
    pub fn is_comparable_with(self, other: Self) -> bool {
        let representative = |kind: Kind| match kind {
            Kind::Machine(machine) if machine.is_transducer() => Kind::Machine(MachineKind::Mealy),
            Kind::Typed(TypedKind::Circuit) => Kind::Typed(TypedKind::Formula),
            _ if kind.takes_words() => Kind::Expression,
            _ => kind,
        };
        let kinds = self.kind().zip(other.kind());
        kinds.is_none_or(|(one, other)| representative(one) == representative(other))
    }
}
