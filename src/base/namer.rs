//! Names for new states, symbols and variables.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::{SmolStr, format_smolstr};

/// `wish`, with as many primes as it takes to be free.
pub fn primed(wish: &str, is_taken: impl Fn(&str) -> bool) -> SmolStr {
    let mut name = SmolStr::from(wish);
    while is_taken(&name) {
        name = format_smolstr!("{name}′");
    }
    name
}

/// Hands out each name once.
#[derive(Default)]
pub struct Namer {
    taken: FxHashSet<SmolStr>,
    last_number: FxHashMap<SmolStr, usize>,
}

impl Namer {
    pub fn besides(taken: &[impl AsRef<str>]) -> Self {
        Self { taken: taken.iter().map(|name| name.as_ref().into()).collect(), ..Self::default() }
    }

    /// `wish`, with a number if it is taken.
    pub fn numbered(&mut self, wish: &str) -> SmolStr {
        let mut name = SmolStr::from(wish);
        while !self.taken.insert(name.clone()) {
            let number = self.last_number.entry(wish.into()).or_default();
            *number += 1;
            name = format_smolstr!("{wish}{number}");
        }
        name
    }

    /// `wish`, with primes if it is taken.
    pub fn primed(&mut self, wish: &str) -> SmolStr {
        let name = primed(wish, |name| self.taken.contains(name));
        self.taken.insert(name.clone());
        name
    }

    pub fn each_primed(&mut self, wishes: &[SmolStr]) -> Vec<SmolStr> {
        wishes.iter().map(|wish| self.primed(wish)).collect()
    }

    /// The first of `wishes` that is free, or else the first with a number.
    pub fn one_of(&mut self, wishes: &[&str]) -> SmolStr {
        let free = wishes.iter().find(|&&wish| !self.taken.contains(wish));
        self.numbered(free.unwrap_or(&wishes[0]))
    }
}
