//! Numbers the words over {0, 1} from 1, the shortest first, and the machines' codes likewise.
//!
//! Word n is n in binary without its leading 1. The codes form a regular language, so counting the
//! paths of its automaton ranks a code of b bits with O(b) additions.

use num_bigint::BigUint;

use super::Code;
use crate::base::{Error, Result, grouped};

/// Bits of a word or a code that gets a number.
pub const MOST_NUMBERED_BITS: usize = 10_000;
/// More than any such number has.
const MOST_DIGITS: usize = MOST_NUMBERED_BITS / 3;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Number(BigUint);

impl Number {
    /// Commas, underscores and spaces may group the digits.
    pub fn parse(text: &str) -> Result<Self> {
        let digits = text.replace(|c: char| c.is_whitespace() || matches!(c, ',' | '_'), "");
        if digits.len() > MOST_DIGITS {
            return Err(too_long());
        }
        let number = digits.parse().ok().filter(|number| *number != BigUint::ZERO);
        number.map(Self).ok_or_else(|| Error::invalid("A number here is 1, 2, 3 and so on."))
    }

    /// The word has only 0 and 1.
    pub fn of_word(bits: &str) -> Result<Self> {
        check_length(bits.len())?;
        let append = |number: BigUint, bit| (number << 1) + u8::from(bit == '1');
        Ok(Self(bits.chars().fold(BigUint::from(1_u8), append)))
    }

    pub fn word(&self) -> Result<String> {
        let bits = self.0.to_str_radix(2).split_off(1);
        check_length(bits.len()).map(|()| bits)
    }

    /// The code's word is ignored.
    pub fn of_machine(code: &Code) -> Result<Self> {
        let bits = Code { moves: code.moves.clone(), word: None }.to_string();
        check_length(bits.len())?;
        let mut paths = Paths::new();
        let mut number = BigUint::from(1_u8);
        for length in 0..bits.len() {
            number += paths.count(Some(EMPTY), length);
        }
        let mut place = Some(EMPTY);
        for (bit, left) in bits.chars().zip((0..bits.len()).rev()) {
            if bit == '1' {
                number += paths.count(after(place, '0'), left);
            }
            place = after(place, bit);
        }
        Ok(Self(number))
    }

    pub fn machine(&self) -> Result<Code> {
        let (mut paths, mut earlier, mut length) = (Paths::new(), &self.0 - 1_u8, 0);
        while earlier >= paths.count(Some(EMPTY), length) {
            earlier -= paths.count(Some(EMPTY), length);
            length += 1;
            check_length(length)?;
        }
        let (mut bits, mut place) = (String::new(), Some(EMPTY));
        for left in (0..length).rev() {
            let with_zero = paths.count(after(place, '0'), left);
            let bit = if earlier < with_zero { '0' } else { '1' };
            if bit == '1' {
                earlier -= with_zero;
            }
            bits.push(bit);
            place = after(place, bit);
        }
        Code::parse(&bits)
    }

    #[must_use]
    pub fn plus(&self, more: usize) -> Self {
        Self(&self.0 + more)
    }
}

impl std::fmt::Display for Number {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

fn check_length(bits: usize) -> Result<()> {
    if bits > MOST_NUMBERED_BITS { Err(too_long()) } else { Ok(()) }
}

fn too_long() -> Error {
    let most = grouped(MOST_NUMBERED_BITS);
    Error::limit(format!("Words and codes are numbered up to a limit of {most} bits."))
}

/// The automaton of the codes: where 0 and 1 lead from each state, and whether it accepts.
#[rustfmt::skip]
const CODES: [(Option<usize>, Option<usize>, bool); 14] = [
    (Some(2), None, true),
    // Before and in each of the first four blocks.
    (Some(2), None, false), (Some(2), Some(3), false),
    (Some(4), None, false), (Some(4), Some(5), false),
    (Some(6), None, false), (Some(6), Some(7), false),
    (Some(8), None, false), (Some(8), Some(9), false),
    // Before the direction, and after each of its zeros.
    (Some(10), None, false), (Some(11), Some(13), true), (Some(12), Some(13), true), (None, Some(13), true),
    // Half-way through 11.
    (None, Some(1), false),
];
const EMPTY: usize = 0;

fn after(state: Option<usize>, bit: char) -> Option<usize> {
    let (zero, one, _) = CODES[state?];
    if bit == '0' { zero } else { one }
}

/// For each length and state, how many words of that length lead from it to acceptance.
struct Paths(Vec<[BigUint; CODES.len()]>);

impl Paths {
    fn new() -> Self {
        Self(vec![CODES.map(|(.., accepts)| BigUint::from(u8::from(accepts)))])
    }

    fn count(&mut self, from: Option<usize>, length: usize) -> BigUint {
        for known in self.0.len()..=length {
            let shorter = &self.0[known - 1];
            let sum = |(zero, one, _)| {
                [zero, one].into_iter().flatten().map(|to: usize| &shorter[to]).sum()
            };
            self.0.push(CODES.map(sum));
        }
        from.map(|state| self.0[length][state].clone()).unwrap_or_default()
    }
}
