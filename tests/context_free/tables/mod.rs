//! FIRST, FOLLOW and the table-driven parsers, against brute force and the textbook.

mod parsers;
mod sets;
mod studies;

use deltahat::grammar::Grammar;
use fastrand::Rng;

use crate::oracle;

fn random_grammars(seed: u64, count: usize) -> impl Iterator<Item = Grammar> {
    let mut rng = Rng::with_seed(seed);
    (0..count).map(move |_| oracle::grammar(&oracle::random_source(&mut rng)))
}
