//! The moves of a machine that does something as it reads, such as write or turn its head.

use super::StateId;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Transition<On, Effect> {
    pub from: StateId,
    pub on: On,
    pub to: StateId,
    pub effect: Effect,
}

/// Sorted by source and then by what is read, so that a look-up is a binary search.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Transitions<On, Effect>(Vec<Transition<On, Effect>>);

impl<On: Ord, Effect: Ord> FromIterator<Transition<On, Effect>> for Transitions<On, Effect> {
    fn from_iter<I: IntoIterator<Item = Transition<On, Effect>>>(moves: I) -> Self {
        let mut moves: Vec<_> = moves.into_iter().collect();
        moves.sort_unstable();
        moves.dedup();
        Self(moves)
    }
}

impl<On: Ord + Copy, Effect> Transitions<On, Effect> {
    pub fn all(&self) -> &[Transition<On, Effect>] {
        &self.0
    }

    pub fn leaving(&self, state: StateId) -> &[Transition<On, Effect>] {
        self.with_key(state, |step| step.from)
    }

    pub fn on(&self, state: StateId, on: On) -> &[Transition<On, Effect>] {
        self.with_key((state, on), |step| (step.from, step.on))
    }

    /// Two moves between which the machine has a choice.
    pub fn clash(&self) -> Option<[&Transition<On, Effect>; 2]> {
        let mut pairs = self.0.iter().zip(self.0.iter().skip(1));
        pairs.find(|(one, other)| (one.from, one.on) == (other.from, other.on)).map(Into::into)
    }

    fn with_key<Key: Ord>(
        &self,
        wanted: Key,
        key: impl Fn(&Transition<On, Effect>) -> Key,
    ) -> &[Transition<On, Effect>] {
        let rest = &self.0[self.0.partition_point(|step| key(step) < wanted)..];
        &rest[..rest.iter().take_while(|step| key(step) == wanted).count()]
    }
}
