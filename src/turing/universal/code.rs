//! A machine whose states and symbols are numbers, and how it is written and read.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use smol_str::{SmolStr, format_smolstr};

use crate::base::{Error, Result, grouped, typeset};
use crate::turing::{BLANK, Direction, Ends, Plain, PlainMove};

/// Bits of a code, with its word.
pub const MOST_BITS: usize = 1_000_000;

pub(super) const START: usize = 1;
pub(super) const ACCEPT: usize = 2;
/// X₁, X₂ and X₃.
pub(super) const SYMBOLS: [&str; 3] = ["0", "1", BLANK];
/// D₁, D₂ and D₃.
pub(super) const DIRECTIONS: [Direction; 3] = [Direction::Left, Direction::Right, Direction::Stay];

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Code {
    pub moves: Vec<CodedMove>,
    pub word: Option<Vec<usize>>,
}

/// The state, the symbol read, the next state, the symbol written and the direction, each from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CodedMove(pub [usize; 5]);

/// The bits of a typed word, which white space may part. `ε` has none.
pub fn bits(text: &str) -> Result<String> {
    let is_gap = |c: char| c.is_whitespace() || typeset::is_invisible(c);
    let bits: String = text.chars().filter(|&c| !is_gap(c)).collect();
    if matches!(bits.as_str(), "ε" | "ϵ" | "λ") {
        return Ok(String::new());
    }
    if let Some((at, c)) = bits.chars().enumerate().find(|(_, c)| !matches!(c, '0' | '1')) {
        return Err(at_bit(at, &format!("{c} is not 0 or 1.")));
    }
    check_length(bits.len())?;
    Ok(bits)
}

pub(super) fn check_length(bits: usize) -> Result<()> {
    if bits > MOST_BITS {
        return Err(Error::limit(format!("A code has a limit of {} bits.", grouped(MOST_BITS))));
    }
    Ok(())
}

fn at_bit(at: usize, why: &str) -> Error {
    Error::invalid(why).within(format_args!("Bit {}", grouped(at + 1)))
}

impl Code {
    pub fn parse(text: &str) -> Result<Self> {
        let bits = bits(text)?;
        let (machine, word) = bits.split_once("111").map_or((&*bits, None), |(m, w)| (m, Some(w)));
        let (mut code, mut at) = (Self::default(), 0);
        for written in machine.split("11").filter(|_| !machine.is_empty()) {
            code.moves.push(CodedMove::parse(written, at)?);
            at += written.len() + "11".len();
        }
        if let Some(word) = word {
            let mut symbols = blocks(word);
            if symbols.pop() != Some(0) || symbols.contains(&0) {
                let why = "After 111, each symbol of the word is a block of 0s and then one 1.";
                return Err(at_bit(bits.len() - word.len(), why));
            }
            code.word = Some(symbols);
        }
        Ok(code)
    }

    /// Its input symbols are 0, 1 and any others in the word. Only the states and symbols that it
    /// names are there, and no move leaves the accepting state.
    pub fn machine(&self) -> Result<Plain> {
        let mut plain = Plain::new(1, Ends::TwoWay)?;
        let input: BTreeSet<usize> =
            [1, 2].iter().chain(self.word.iter().flatten()).copied().collect();
        for name in input.into_iter().map(Self::symbol).filter(|name| name != BLANK) {
            plain.input.push(plain.symbols.add(&name)?);
        }
        let live = || self.moves.iter().map(|step| step.0).filter(|&[from, ..]| from != ACCEPT);
        let numbers = live().flat_map(|[from, _, to, ..]| [from, to]).chain([START, ACCEPT]);
        let add = |number| (number, plain.add_state(format!("q{number}"), number == ACCEPT));
        let states: BTreeMap<_, _> = BTreeSet::from_iter(numbers).into_iter().map(add).collect();
        for [from, read, to, write, direction] in live() {
            let [read, write] = [read, write].map(|it| plain.symbols.add(&Self::symbol(it)));
            plain.moves.push(PlainMove {
                from: states[&from],
                read: vec![read?],
                to: states[&to],
                write: vec![write?],
                directions: vec![DIRECTIONS[direction - 1]],
            });
        }
        Ok(plain)
    }

    /// The name of a symbol in [`Self::machine`].
    pub fn symbol(number: usize) -> SmolStr {
        SYMBOLS.get(number - 1).map_or_else(|| format_smolstr!("X{number}"), |&name| name.into())
    }
}

impl CodedMove {
    fn parse(bits: &str, at: usize) -> Result<Self> {
        let numbers = <[usize; 5]>::try_from(blocks(bits)).ok().filter(|all| !all.contains(&0));
        match numbers {
            None => Err(at_bit(at, "A move is five blocks of 0s, with one 1 between each two.")),
            Some([.., direction]) if direction > DIRECTIONS.len() => {
                let why = "A direction is 0 for L, 00 for R or 000 for S.";
                Err(at_bit(at + bits.len() - direction, why))
            }
            Some(numbers) => Ok(Self(numbers)),
        }
    }

    pub fn direction(self) -> Direction {
        DIRECTIONS[self.0[4] - 1]
    }
}

fn blocks(bits: &str) -> Vec<usize> {
    bits.split('1').map(str::len).collect()
}

impl fmt::Display for CodedMove {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.map(|number| "0".repeat(number)).join("1"))
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.moves.iter().map(CodedMove::to_string).collect::<Vec<_>>().join("11"))?;
        let Some(word) = &self.word else { return Ok(()) };
        f.write_str("111")?;
        word.iter().try_for_each(|&symbol| write!(f, "{}1", "0".repeat(symbol)))
    }
}
