//! Fresh problems. Each generator draws at random until it has an instance that is worth doing.
//!
//! Shared links hold only a seed, so no change here may alter what a seed gives.

pub mod automata;
pub mod formulas;
pub mod grammars;
pub mod terms;

use crate::document::{Body, Document};
use crate::logic::random::split_mix;
use crate::operations::study::Request;

pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u32) -> Self {
        Self(seed.into())
    }

    fn below(&mut self, bound: usize) -> usize {
        (split_mix(&mut self.0) % bound as u64) as usize
    }

    fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn word(&mut self, length: usize) -> String {
        (0..length).map(|_| self.pick(&['a', 'b'])).collect()
    }

    fn until<T>(&mut self, mut draw: impl FnMut(&mut Self) -> Option<T>) -> T {
        loop {
            if let Some(found) = draw(self) {
                return found;
            }
        }
    }
}

type Generated = (Document, Request);

fn alone(body: impl Into<Body>) -> Generated {
    (Document::new("", body), Request::default())
}
