//! Random machines, and their runs straight from the definition.

use std::collections::BTreeSet;

use deltahat::document::Document;
use fastrand::Rng;

use crate::support::document;

/// Strings have the top on the left.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Move {
    pub from: usize,
    pub read: String,
    /// What it pops from each stack, and pushes on it.
    pub actions: Vec<[String; 2]>,
    pub to: usize,
}

#[derive(Debug)]
pub struct Machine {
    pub accepting: Vec<bool>,
    pub starts: usize,
    pub stacks: usize,
    pub bottom: &'static str,
    pub acceptance: &'static str,
    pub moves: Vec<Move>,
}

/// The state, the input that is left, and the stacks.
pub type Configuration<'a> = (usize, &'a str, Vec<String>);

fn string(rng: &mut Rng, symbols: &str, lengths: &[usize]) -> String {
    let length = lengths[rng.usize(..lengths.len())];
    (0..length).map(|_| char::from(symbols.as_bytes()[rng.usize(..symbols.len())])).collect()
}

impl Move {
    pub fn after<'a>(
        &self,
        (state, rest, stacks): &Configuration<'a>,
    ) -> Option<Configuration<'a>> {
        let rest = rest.strip_prefix(&self.read).filter(|_| *state == self.from)?;
        let change = |([pop, push], stack): (&[String; 2], &String)| {
            Some(format!("{push}{}", stack.strip_prefix(pop)?))
        };
        Some((self.to, rest, self.actions.iter().zip(stacks).map(change).collect::<Option<_>>()?))
    }
}

impl Machine {
    pub fn random(rng: &mut Rng, stacks: usize) -> Self {
        let states = rng.usize(1..=3);
        let accepting = (0..states).map(|_| rng.bool()).collect();
        let mut moves = Vec::new();
        for _ in 0..rng.usize(2..=7) {
            let (from, to, read) =
                (rng.usize(..states), rng.usize(..states), string(rng, "ab", &[0, 0, 1, 1, 1, 2]));
            let action =
                |_| [string(rng, "ZA", &[0, 0, 1, 1, 1, 2]), string(rng, "ZA", &[0, 0, 1, 2, 3])];
            moves.push(Move { from, read, actions: (0..stacks).map(action).collect(), to });
        }
        Self {
            starts: states.min(1 + usize::from(rng.u8(..5) == 0)),
            bottom: ["Z", "Z", ""][rng.usize(..3)],
            acceptance: ["final-state", "empty-stack", "both"][rng.usize(..3)],
            accepting,
            stacks,
            moves,
        }
    }

    pub fn document(&self) -> Document {
        let Self { stacks, acceptance, .. } = self;
        let bottom = if self.bottom.is_empty() { "none" } else { self.bottom };
        let mut text =
            format!("kind: pda\nstacks: {stacks}\nacceptance: {acceptance}\nbottom: {bottom}\n");
        for (state, &is_accepting) in self.accepting.iter().enumerate() {
            text += &format!("states: q{state}\n");
            text.extend((state < self.starts).then(|| format!("start: q{state}\n")));
            text.extend(is_accepting.then(|| format!("accept: q{state}\n")));
        }
        for Move { from, read, actions, to } in &self.moves {
            let [pops, pushes] =
                [0, 1].map(|side| Vec::from_iter(actions.iter().map(|it| &*it[side])).join(","));
            text += &format!("q{from} -> q{to}: {read},{pops}->{pushes}\n");
        }
        document(&text)
    }

    fn accepts(&self, (state, rest, stacks): &Configuration) -> bool {
        let (is_final, is_empty) = (self.accepting[*state], stacks.iter().all(String::is_empty));
        rest.is_empty()
            && (is_final || self.acceptance == "empty-stack")
            && (is_empty || self.acceptance == "final-state")
    }

    /// The moves in a shortest accepting run, if there is one. It gives up with `None`.
    pub fn search(&self, word: &str) -> Option<Option<usize>> {
        let start = |state| (state, word, vec![self.bottom.to_owned(); self.stacks]);
        let mut level: Vec<Configuration> = (0..self.starts).map(start).collect();
        let mut seen = BTreeSet::from_iter(level.clone());
        for length in 0..20 {
            if level.is_empty() || level.iter().any(|at| self.accepts(at)) {
                return Some((!level.is_empty()).then_some(length));
            }
            let next =
                level.iter().flat_map(|at| self.moves.iter().filter_map(|step| step.after(at)));
            level = next.filter(|at| seen.insert(at.clone())).collect();
            if seen.len() > 150 {
                break;
            }
        }
        None
    }
}
