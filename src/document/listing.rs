//! δ with one move to a line, for a machine whose labels list moves.

use super::moves::{self, Move};
use super::{Arrow, Drawn, Graph, Id};
use crate::base::Prose;

/// A move, by its arrow and its place on that arrow's label.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Listed {
    pub arrow: Id,
    pub place: usize,
    pub text: String,
}

impl Drawn<'_> {
    /// State by state.
    pub fn listing(self) -> Vec<Listed> {
        let mut arrows: Vec<&Arrow> = self.graph.arrows.iter().collect();
        arrows.sort_by_key(|arrow| (arrow.from, arrow.to));
        let mut listing = Vec::new();
        for arrow in arrows {
            let listed =
                |(place, text): (_, &str)| Listed { arrow: arrow.id, place, text: text.into() };
            listing.extend(moves::split(&arrow.label).enumerate().map(listed));
        }
        listing
    }

    /// The two sides of `δ(p, a, Z) = (q, AZ)`, unless the move has a mistake.
    pub fn equation(self, listed: &Listed) -> Option<[Prose; 2]> {
        let Move { given, result, .. } =
            (self.kind.traits().notation?.read)(&listed.text, self).ok()?;
        let (from, to) = self.graph.ends(self.graph.arrow(listed.arrow)?);
        Some([("δ(", from, given), ("(", to, result)].map(|(opening, state, rest)| {
            let state = Prose::name(&self.graph.states[state].name);
            Prose::formula(opening).then(state).then(Prose::formula(&format!(", {rest})")))
        }))
    }
}

impl Graph {
    /// Empty text removes the move, and an arrow goes with its last one.
    pub fn replace_move(&mut self, Listed { arrow: id, place, .. }: &Listed, text: &str) {
        let Some(arrow) = self.arrow_mut(*id) else { return };
        let replaced = |(other, old)| match other == *place {
            true => Some(text).filter(|text| !text.trim().is_empty()),
            false => Some(old),
        };
        let kept: Vec<&str> = moves::split(&arrow.label).enumerate().filter_map(replaced).collect();
        if kept.is_empty() {
            return self.retain(|other| other != *id);
        }
        arrow.label = moves::join(kept).into();
    }
}
