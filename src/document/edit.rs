//! Edits that must keep a graph's invariants: distinct names, and one arrow for each pair.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::{SmolStr, format_smolstr};

use super::{Curve, Graph, Id, Position, moves};
use crate::base::{Error, Result, primed};
use crate::finite::label;

impl Graph {
    /// Adds a state with the first free name of `q0`, `q1`, …. The first state is a start state.
    pub fn add_numbered_state(&mut self, at: Option<Position>) -> Id {
        let first = self.states.is_empty();
        let name = self.free_names().next().unwrap_or_default();
        let state = self.add_state(name, at);
        state.start = first;
        state.id
    }

    /// `wanted`, with as many primes as it takes to be new.
    pub fn free_name_like(&self, wanted: &str) -> SmolStr {
        primed(wanted, |name| self.state_named(name).is_some())
    }

    /// Whether the state may be given this name.
    pub fn check_name(&self, id: Id, name: &str) -> Result<()> {
        let name = name.trim();
        if name.is_empty() {
            return Err(Error::invalid("A state needs a name."));
        }
        if self.state_named(name).is_some_and(|other| other.id != id) {
            return Err(Error::invalid(format!("Another state is called {name}.")));
        }
        Ok(())
    }

    pub fn rename(&mut self, id: Id, name: &str) -> Result<()> {
        self.check_name(id, name)?;
        if let Some(state) = self.state_mut(id) {
            state.name = name.trim().into();
        }
        Ok(())
    }

    /// Adds an arrow, or adds the label to the pair's existing one.
    pub fn connect(&mut self, from: Id, to: Id, text: &str) -> Id {
        let lists_moves = self.lists_moves;
        match self.arrows.iter_mut().find(|arrow| (arrow.from, arrow.to) == (from, to)) {
            Some(arrow) => {
                arrow.label = join_labels(lists_moves, [&arrow.label, text]);
                arrow.id
            }
            None => self.add_arrow(from, to, text).id,
        }
    }

    /// Gives an arrow new ends. Returns the arrow that has its label now.
    pub fn reattach(&mut self, id: Id, from: Id, to: Id) -> Id {
        let Some(arrow) = self.arrow(id).filter(|arrow| (arrow.from, arrow.to) != (from, to))
        else {
            return id;
        };
        let text = arrow.label.clone();
        if self.arrow_between(from, to).is_some() {
            self.retain(|other| other != id);
            return self.connect(from, to, &text);
        }
        if let Some(arrow) = self.arrow_mut(id) {
            (arrow.from, arrow.to, arrow.curve) = (from, to, Curve::Auto);
        }
        id
    }

    /// Moves the chosen states and notes.
    pub fn translate(&mut self, chosen: impl Fn(Id) -> bool, dx: f64, dy: f64) {
        let states =
            self.states.iter_mut().filter_map(|state| Some((state.id, state.at.as_mut()?)));
        let notes = self.notes.iter_mut().map(|note| (note.id, &mut note.at));
        for (_, at) in states.chain(notes).filter(|&(id, _)| chosen(id)) {
            *at = Position::near(f64::from(at.x) + dx, f64::from(at.y) + dy);
        }
    }

    /// The chosen states and notes, with the arrows among those states.
    pub fn excerpt(&self, chosen: impl Fn(Id) -> bool) -> Self {
        let mut excerpt = self.clone();
        excerpt.retain(|id| chosen(id) || self.arrow(id).is_some());
        excerpt
    }

    /// Adds a copy of `other`, and returns what it added. Names in use give way to fresh ones. A
    /// second start state would change the language, so start marks come only if there is none.
    pub fn paste(&mut self, other: &Self) -> Vec<Id> {
        let has_start = self.states.iter().any(|state| state.start);
        let (own, theirs) = (self.name_set(), other.name_set());
        let mut fresh = self.free_names().filter(|name| !theirs.contains(name));
        let mut added = Vec::new();
        let mut copies = FxHashMap::default();
        for state in &other.states {
            let name = if own.contains(&state.name) { fresh.next() } else { None };
            let copy = self.add_state(name.unwrap_or_else(|| state.name.clone()), state.at);
            (copy.start, copy.accepting) = (state.start && !has_start, state.accepting);
            (copy.caption, copy.output) = (state.caption.clone(), state.output.clone());
            (copy.rejecting, copy.call) = (state.rejecting, state.call.clone());
            copies.insert(state.id, copy.id);
            added.push(copy.id);
        }
        for arrow in &other.arrows {
            let copy = self.add_arrow(copies[&arrow.from], copies[&arrow.to], arrow.label.clone());
            copy.curve = arrow.curve;
            added.push(copy.id);
        }
        added.extend(other.notes.iter().map(|note| self.add_note(note.at, &note.text)));
        added
    }

    fn name_set(&self) -> FxHashSet<SmolStr> {
        self.states.iter().map(|state| state.name.clone()).collect()
    }

    fn free_names(&self) -> impl Iterator<Item = SmolStr> + use<> {
        let taken = self.name_set();
        (0usize..).map(|n| format_smolstr!("q{n}")).filter(move |name| !taken.contains(name))
    }
}

pub(super) fn join_labels<'a>(
    lists_moves: bool,
    labels: impl IntoIterator<Item = &'a str>,
) -> SmolStr {
    if lists_moves { moves::join(labels) } else { label::join(labels) }.into()
}
