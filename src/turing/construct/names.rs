//! Keeps the names of different things apart.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

pub struct Names(FxHashSet<SmolStr>);

impl Names {
    pub fn besides<S: AsRef<str>>(taken: &[S]) -> Self {
        Self(taken.iter().map(|name| name.as_ref().into()).collect())
    }

    /// `wish`, with primes if it is taken.
    pub fn fresh(&mut self, wish: &str) -> SmolStr {
        let mut name = String::from(wish);
        while !self.0.insert(name.as_str().into()) {
            name.push('′');
        }
        name.into()
    }

    pub fn each(&mut self, wishes: &[SmolStr]) -> Vec<SmolStr> {
        wishes.iter().map(|wish| self.fresh(wish)).collect()
    }
}
