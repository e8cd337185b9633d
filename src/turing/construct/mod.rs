//! Machines that simulate other machines, and the grammar and the dominoes that do.
//!
//! Each construction reads a [`Plain`] machine. Those that build a machine describe it state by
//! state as a `Design`, and get a [`Simulation`] of the states that can be reached.

pub mod deterministic;
pub mod dominoes;
pub mod grammar;
pub mod one_tape;
pub mod one_way;
mod rewriting;
mod rules;
mod simulation;
pub mod two_stacks;
mod two_way;

pub use rewriting::Purpose;
pub use simulation::{Passage, Simulation};

use super::{MOST_TRACKS, Plain};
use crate::base::{Budget, Error, Result, grouped};
use two_way::TwoWay;

/// Moves of a machine that is built, and rules of a grammar.
pub const MOST_MOVES: usize = 100_000;
/// Tapes of a machine that is simulated with two tracks or two tapes for each.
const MOST_DOUBLED: usize = MOST_TRACKS / 2;

/// A machine for the same language with one two-way tape.
pub fn textbook(source: &Plain, budget: &Budget) -> Result<Plain> {
    match source.tapes {
        1 => Ok(TwoWay::of(source)?.plain),
        _ => one_tape::convert(source, budget)?.plain(budget),
    }
}

fn check_moves(count: usize) -> Result<()> {
    if count > MOST_MOVES {
        let most = grouped(MOST_MOVES);
        return Err(Error::limit(format!("This needs more than the limit of {most} moves.")));
    }
    Ok(())
}

fn check_doubling(source: &Plain) -> Result<()> {
    if source.tapes > MOST_DOUBLED {
        return Err(Error::limit(format!("This has a limit of {MOST_DOUBLED} tapes.")));
    }
    Ok(())
}
