//! The textbook's Turing machine, which constructions read and build.

use smol_str::SmolStr;

use super::label::{Head, Pattern, Rule, Term, Track};
use super::{Direction, Ends, Glyph, Symbols};
use crate::base::Result;
use crate::finite::StateId;

/// It accepts on entering an accepting state, and rejects when it has no move.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Plain {
    /// Γ: the blank, the markers of `ends`, and then the rest.
    pub symbols: Symbols,
    /// Σ.
    pub input: Vec<Glyph>,
    pub tapes: usize,
    pub ends: Ends,
    /// One for each state. They need not differ.
    pub names: Vec<SmolStr>,
    /// One for each state.
    pub accepting: Vec<bool>,
    pub start: StateId,
    pub moves: Vec<PlainMove>,
}

/// Each list has one entry for each tape.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct PlainMove {
    pub from: StateId,
    pub read: Vec<Glyph>,
    pub to: StateId,
    pub write: Vec<Glyph>,
    pub directions: Vec<Direction>,
}

impl Plain {
    /// With no states yet. The first one added is the start.
    pub fn new(tapes: usize, ends: Ends) -> Result<Self> {
        let mut symbols = Symbols::default();
        for marker in ends.markers() {
            symbols.add(marker)?;
        }
        let (input, names, accepting, moves) = Default::default();
        Ok(Self { symbols, input, tapes, ends, names, accepting, start: StateId::new(0), moves })
    }

    pub fn add_state(&mut self, name: impl Into<SmolStr>, accepting: bool) -> StateId {
        self.names.push(name.into());
        self.accepting.push(accepting);
        StateId::new(self.names.len() - 1)
    }

    /// Rules for moves that share their two states. Those of one tape that do the same become one.
    pub fn rules(&self, parallel: &[&PlainMove]) -> Vec<Rule> {
        let term = |glyph| Term::Symbol(self.symbols.name(glyph).clone());
        let head = |step: &PlainMove, tape: usize| {
            let (read, write) = (step.read[tape], step.write[tape]);
            let track = Track {
                read: Pattern { negated: false, terms: vec![term(read)] },
                store: None,
                write: (read != write).then(|| term(write)),
            };
            Head { tracks: vec![track], direction: step.directions[tape] }
        };
        let rule = |step: &&PlainMove| Rule {
            heads: (0..self.tapes).map(|tape| head(step, tape)).collect(),
        };
        let mut rules: Vec<Rule> = parallel.iter().map(rule).collect();
        if self.tapes == 1 {
            let effect =
                |Rule { heads }: &Rule| (heads[0].tracks[0].write.clone(), heads[0].direction);
            rules.sort_by_cached_key(effect);
            rules.dedup_by(|next, kept| {
                let is_alike = effect(next) == effect(kept);
                if is_alike {
                    let [next, kept] = [next, kept].map(|rule| &mut rule.heads[0].tracks[0].read);
                    kept.terms.append(&mut next.terms);
                }
                is_alike
            });
        }
        rules
    }
}
