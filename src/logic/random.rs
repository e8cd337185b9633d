//! Random 3-SAT. A recipe gives the same clauses on every machine.

use std::ops::RangeInclusive;

use crate::base::{Error, Result, grouped};

const VARIABLES: RangeInclusive<u32> = 3..=1_000;
const CLAUSES: RangeInclusive<u32> = 1..=5_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Recipe {
    pub variables: u32,
    pub clauses: u32,
    pub seed: u32,
}

impl Recipe {
    /// With 4.3 clauses to a variable, about half are satisfiable, and they are at their hardest.
    pub fn at_threshold(variables: u32, seed: u32) -> Self {
        Self { variables, clauses: variables.saturating_mul(43) / 10, seed }
    }

    pub fn title(self) -> String {
        let Self { variables, clauses, seed } = self;
        format!("Random 3-SAT: {variables} variables, {clauses} clauses, seed {seed}")
    }

    pub fn from_title(title: &str) -> Option<Self> {
        let mut numbers = title.split(' ').filter_map(|word| word.parse().ok());
        let recipe =
            Self { variables: numbers.next()?, clauses: numbers.next()?, seed: numbers.next()? };
        (recipe.title() == title).then_some(recipe)
    }

    pub fn check(self) -> Result<()> {
        let within = |count, range: RangeInclusive<u32>, what| {
            let (least, most) = (range.start(), grouped(*range.end() as usize));
            let refusal = || Error::limit(format!("Choose from {least} to {most} {what}."));
            range.contains(&count).then_some(()).ok_or_else(refusal)
        };
        within(self.variables, VARIABLES, "variables").and(within(self.clauses, CLAUSES, "clauses"))
    }

    /// A clause to a line, each with three different variables.
    pub fn source(self) -> Result<String> {
        self.check()?;
        let mut state = u64::from(self.seed);
        let clause = |_| {
            let mut chosen = Vec::new();
            while chosen.len() < 3 {
                let variable = 1 + split_mix(&mut state) % u64::from(self.variables);
                chosen.extend((!chosen.contains(&variable)).then_some(variable));
            }
            chosen.sort_unstable();
            let literal = |variable| {
                format!("{}x{variable}", if split_mix(&mut state) & 1 == 0 { "" } else { "¬" })
            };
            chosen.into_iter().map(literal).collect::<Vec<_>>().join(" ∨ ")
        };
        Ok((0..self.clauses).map(clause).collect::<Vec<_>>().join("\n"))
    }
}

/// SplitMix64. It is spelled out because a crate may change its sequence between versions.
pub(crate) fn split_mix(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mixed = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ (mixed >> 31)
}
