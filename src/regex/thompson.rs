//! Thompson's construction: an ε-NFA for an expression, linear in its size once counts are spelled
//! out. In a concatenation one part's end is the next one's start, as in the Dragon Book.
//!
//! An intersection or a complement has no such small machine. It comes whole from [`Boolean`].

use super::boolean::Boolean;
use super::{Kind, Repetition, Tree};
use crate::base::{Alphabet, Budget, Observer, Result, Symbol};
use crate::finite::{Move, Nfa, StateId};

/// The machine for one subexpression is complete. Parts come before the whole.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step<'t> {
    pub tree: &'t Tree,
    pub start: StateId,
    pub end: StateId,
    /// The moves of this subexpression, those of its parts included.
    pub moves: Vec<Move>,
}

/// State 0 starts and the last state accepts. `alphabet` has all the tree's symbols.
pub fn thompson<'t>(
    tree: &'t Tree,
    alphabet: &Alphabet,
    budget: &Budget,
    observer: &mut impl Observer<Step<'t>>,
) -> Result<Nfa> {
    let boolean = Boolean::new(budget);
    let mut builder = Builder {
        alphabet,
        budget,
        observer,
        boolean,
        is_aside: false,
        states: 1,
        moves: Vec::new(),
    };
    builder.build(tree, StateId::new(0))?;
    Ok(first_to_last(alphabet, builder.states, builder.moves))
}

fn first_to_last(alphabet: &Alphabet, states: usize, moves: Vec<Move>) -> Nfa {
    let accepting = (1..=states).map(|number| number == states).collect();
    Nfa::new(alphabet.clone(), vec![StateId::new(0)], accepting, moves)
}

struct Builder<'a, O> {
    alphabet: &'a Alphabet,
    budget: &'a Budget<'a>,
    observer: &'a mut O,
    boolean: Boolean<'a>,
    /// Whether the states being built are an operand's, which the result will not have.
    is_aside: bool,
    states: usize,
    moves: Vec<Move>,
}

impl<'t, O: Observer<Step<'t>>> Builder<'_, O> {
    /// Nothing leads into `start` or out of the returned end, which is what lets parts share them.
    fn build(&mut self, tree: &'t Tree, start: StateId) -> Result<StateId> {
        let first_move = self.moves.len();
        let alphabet = self.alphabet;
        let end = match &tree.kind {
            Kind::Empty => self.state()?,
            Kind::Epsilon => self.arrow(start, [None])?,
            Kind::Any => self.arrow(start, alphabet.symbols().map(Some))?,
            Kind::Symbol(_) | Kind::Class(_) => {
                let symbols = tree.symbols().iter().filter_map(|name| alphabet.find(name));
                self.arrow(start, symbols.map(Some))?
            }
            Kind::Concat(parts) => parts.iter().try_fold(start, |at, part| self.build(part, at))?,
            Kind::Union(parts) => self.union(parts, start)?,
            Kind::Repeat(inner, repetition) => self.repeat(inner, *repetition, start)?,
            Kind::Intersection(_) | Kind::Complement(_) => self.boolean(tree, start)?,
        };
        if !self.is_aside {
            self.observer.observe(|| Step {
                tree,
                start,
                end,
                moves: self.moves[first_move..].into(),
            });
        }
        Ok(end)
    }

    fn boolean(&mut self, tree: &'t Tree, start: StateId) -> Result<StateId> {
        let mut complements = Vec::new();
        for operand in tree.children() {
            let (first_state, first_move) = (self.states, self.moves.len());
            let was_aside = std::mem::replace(&mut self.is_aside, true);
            let entry = self.state()?;
            self.build(operand, entry)?;
            self.is_aside = was_aside;
            self.take_complement(first_state, first_move, &mut complements)?;
        }
        self.insert_boolean(complements, start)
    }

    /// Takes the latest states out of the machine, and keeps the complement of what they accept.
    // Not inlined, like the next, to keep whole machines out of the frames of a deep recursion.
    #[inline(never)]
    fn take_complement(
        &mut self,
        first_state: usize,
        first_move: usize,
        kept: &mut Vec<Nfa>,
    ) -> Result<()> {
        let count = std::mem::replace(&mut self.states, first_state) - first_state;
        let own = |state: StateId| StateId::new(state.index() - first_state);
        let moves =
            self.moves.drain(first_move..).map(|m| Move { from: own(m.from), to: own(m.to), ..m });
        kept.push(self.boolean.complement(&first_to_last(
            self.alphabet,
            count,
            moves.collect(),
        ))?);
        Ok(())
    }

    /// Copies in the live states of the one complement, or of what none of several accepts.
    #[inline(never)]
    fn insert_boolean(&mut self, mut complements: Vec<Nfa>, start: StateId) -> Result<StateId> {
        let part = match complements.len() {
            1 => complements.remove(0),
            _ => self.boolean.none_of(&complements)?,
        };
        let live = part.live();
        let copies =
            part.states().map(|state| live.contains(state).then(|| self.state()).transpose());
        let copies: Vec<Option<StateId>> = copies.collect::<Result<_>>()?;
        let copy = |state: StateId| copies[state.index()];
        let entries = part
            .starts()
            .iter()
            .filter_map(|&to| Some(Move { from: start, on: None, to: copy(to)? }));
        let moves = part
            .moves()
            .iter()
            .filter_map(|m| Some(Move { from: copy(m.from)?, on: m.on, to: copy(m.to)? }));
        self.moves.extend(entries.chain(moves));
        self.gather(part.states().filter(|&state| part.is_accepting(state)).filter_map(copy))
    }

    fn union(&mut self, parts: &'t [Tree], start: StateId) -> Result<StateId> {
        let mut ends = Vec::new();
        for part in parts {
            let entry = self.arrow(start, [None])?;
            ends.push(self.build(part, entry)?);
        }
        self.gather(ends)
    }

    fn repeat(&mut self, inner: &'t Tree, how: Repetition, start: StateId) -> Result<StateId> {
        if let Repetition::Count { min, max } = how {
            return self.count(inner, min, max, start);
        }
        let entry = self.arrow(start, [None])?;
        let exit = self.build(inner, entry)?;
        if how != Repetition::Optional {
            self.moves.push(Move { from: exit, on: None, to: entry });
        }
        self.gather([exit].into_iter().chain((how != Repetition::Plus).then_some(start)))
    }

    fn count(
        &mut self,
        inner: &'t Tree,
        min: u32,
        max: Option<u32>,
        start: StateId,
    ) -> Result<StateId> {
        let mut at = (0..min).try_fold(start, |at, _| self.build(inner, at))?;
        match max {
            None => self.repeat(inner, Repetition::Star, at),
            Some(max) if max == min && min > 0 => Ok(at),
            Some(max) => {
                let mut exits = vec![at];
                for _ in min..max {
                    at = self.build(inner, at)?;
                    exits.push(at);
                }
                self.gather(exits)
            }
        }
    }

    /// A new state that `from` leads to on each of `symbols`.
    fn arrow(
        &mut self,
        from: StateId,
        symbols: impl IntoIterator<Item = Option<Symbol>>,
    ) -> Result<StateId> {
        let to = self.state()?;
        self.moves.extend(symbols.into_iter().map(|on| Move { from, on, to }));
        Ok(to)
    }

    /// A new state that each of `sources` leads to on ε.
    fn gather(&mut self, sources: impl IntoIterator<Item = StateId>) -> Result<StateId> {
        let to = self.state()?;
        self.moves.extend(sources.into_iter().map(|from| Move { from, on: None, to }));
        Ok(to)
    }

    fn state(&mut self) -> Result<StateId> {
        self.states += 1;
        self.budget.check_states(self.states)?;
        self.budget.check_moves(self.moves.len())?;
        Ok(StateId::new(self.states - 1))
    }
}
