//! What every step of a simplification lowers.

use crate::regex::{Kind, Repetition, Tree};

#[derive(Clone, Copy)]
pub struct Cost {
    /// In symbols and signs. Brackets do not count, or `ab ∪ ac` would never be factored.
    pub length: usize,
    /// Decides between equal lengths: `a(ε ∪ b)` is below `a ∪ ab`, and `Σ*` is below `¬∅`.
    weight: usize,
    pub height: usize,
}

impl Cost {
    pub fn of(tree: &Tree) -> Self {
        let (length, weight) = match &tree.kind {
            Kind::Union(parts) | Kind::Intersection(parts) => (parts.len() - 1, 0),
            Kind::Concat(_) => (0, 0),
            Kind::Complement(_) => (1, 3),
            Kind::Repeat(_, Repetition::Count { .. }) => (1, 2),
            Kind::Any | Kind::Symbol(_) | Kind::Class(_) | Kind::Repeat(_, Repetition::Plus) => {
                (1, 1)
            }
            Kind::Empty | Kind::Epsilon | Kind::Repeat(..) => (1, 0),
        };
        let own = Self { length, weight, height: 1 };
        tree.children().iter().map(Self::of).fold(own, |sum, part| Self {
            length: sum.length + part.length,
            weight: sum.weight + part.weight,
            height: sum.height.max(part.height + 1),
        })
    }

    pub fn is_below(self, other: Self) -> bool {
        (self.length, self.weight) < (other.length, other.weight)
    }
}
