//! Names for new variables, which neither are nor look like a name in use.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::{SmolStr, format_smolstr};

use crate::grammar::names::is_prime;

const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
const MOST_PRIMES: usize = 2;
/// In bytes.
const LONGEST_STEM: usize = 64;

#[derive(Clone, Default)]
pub struct Names {
    all: Vec<SmolStr>,
    looks: FxHashSet<String>,
    last_index: FxHashMap<SmolStr, usize>,
}

impl Names {
    pub fn all(&self) -> &[SmolStr] {
        &self.all
    }

    pub fn push(&mut self, name: SmolStr) {
        self.reserve(&name);
        self.all.push(name);
    }

    pub fn reserve(&mut self, name: &str) {
        self.looks.insert(look(name));
    }

    pub fn is_free(&self, name: &str) -> bool {
        !self.looks.contains(&look(name))
    }

    /// `wish`, or if that is taken, `wish` with primes or an index.
    pub fn like(&mut self, wish: &str) -> SmolStr {
        if wish.len() > LONGEST_STEM {
            return self.indexed("X");
        }
        let primed = |count| format_smolstr!("{wish}{}", "′".repeat(count));
        let room = MOST_PRIMES.saturating_sub(wish.chars().filter(|&c| is_prime(c)).count());
        let free = (0..=room).map(primed).find(|name| self.is_free(name));
        free.unwrap_or_else(|| self.indexed(wish))
    }

    /// `A₁`, `A₂` and so on, for `A`, `A′` or `A₁`.
    pub fn indexed(&mut self, name: &str) -> SmolStr {
        let stem = name.trim_end_matches(|c: char| is_prime(c) || c.is_numeric() || c == '_');
        // A long stem would be copied into every new name.
        let stem = if (1..=LONGEST_STEM).contains(&stem.len()) { stem } else { "X" };
        loop {
            let index = self.last_index.entry(stem.into()).or_default();
            *index += 1;
            let digits = index.to_string().into_bytes().into_iter();
            let index: String = digits.map(|digit| SUBSCRIPTS[usize::from(digit - b'0')]).collect();
            let name = format_smolstr!("{stem}{index}");
            if self.is_free(&name) {
                return name;
            }
        }
    }
}

/// `A1`, `A_1` and `A₁` look alike, and so do `A'` and `A′`.
fn look(name: &str) -> String {
    let plain = |c: char| match SUBSCRIPTS.iter().position(|&subscript| subscript == c) {
        Some(digit) => char::from(b'0' + digit as u8),
        None if is_prime(c) => '′',
        None => c,
    };
    name.chars().filter(|&c| c != '_').map(plain).collect()
}
