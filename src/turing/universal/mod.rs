//! Machines as words over {0, 1}, and both as numbers.
//!
//! The move δ(qᵢ, Xⱼ) = (qₖ, Xₗ, Dₘ) is 0ⁱ10ʲ10ᵏ10ˡ10ᵐ, and 11 parts the moves. q₁ starts and q₂
//! accepts. X₁, X₂ and X₃ are 0, 1 and the blank, and D₁, D₂ and D₃ are L, R and S. The machine's
//! word may follow after 111, with 0ʲ1 for each symbol.

mod code;
mod encode;
pub mod numbering;

pub use code::{Code, CodedMove, MOST_BITS, bits};
pub use encode::Encoding;
