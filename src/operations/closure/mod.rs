//! Constructions under which the regular languages are closed, and the clean-ups that they use.
//!
//! Each reads its operands, runs its algorithm once with a log, and replays the log on a board.

mod affixes;
mod board;
mod complement;
mod concatenation;
mod epsilon;
mod homomorphism;
mod operand;
mod picture;
mod present;
mod product;
mod quotient;
mod reversal;
mod sweep;
mod table;
mod trap;
mod trim;

pub(super) use operand::Operand;
pub(super) use picture::{drawn_like, stack};
pub(super) use product::make_complete_dfa;
pub(super) use table::OPERATIONS;
