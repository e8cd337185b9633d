//! What a pushdown automaton is called, and why.

use super::PushdownRunner;
use crate::base::{Prose, prose};
use crate::document::Profile;
use crate::pushdown::Memory;

impl PushdownRunner {
    pub(crate) fn profile(&self) -> Profile {
        let (choice, memory) = (self.choice(), self.pda.memory);
        let is_deterministic = choice.is_none();
        let manner = if is_deterministic { "Deterministic" } else { "Nondeterministic" };
        let class = match memory {
            Memory::ONE_STACK => format!("{manner} PDA"),
            Memory::Stacks(count) => format!("{manner} {count}-stack machine"),
            Memory::Counters(count) => format!("{manner} {count}-counter machine"),
        };
        let sole = || "No two moves can be taken in the same configuration.".into();
        let how = self.pda.acceptance.name(memory);
        let why = prose!("It accepts by {}. {}", how, choice.clone().unwrap_or_else(sole));
        let signature = self.signature(is_deterministic);
        Profile { class, why, is_deterministic, choice, signature, is_partial: is_deterministic }
    }

    /// Names two moves that clash.
    pub fn say_clash(&self, [one, other]: [usize; 2]) -> Prose {
        let [(first, first_target), (second, second_target)] =
            [one, other].map(|step| (self.say_move(step), self.say_state(self.pda.moves[step].to)));
        prose!(
            "{} has a choice between {} (to {}) and {} (to {}).",
            self.say_state(self.pda.moves[one].from),
            first,
            first_target,
            second,
            second_target
        )
    }

    pub fn say_several_starts(&self) -> Option<Prose> {
        let starts = Prose::set(self.pda.starts.iter().map(|&state| self.say_state(state)));
        (self.pda.starts.len() > 1).then(|| prose!("It has several start states: {}.", starts))
    }

    fn choice(&self) -> Option<Prose> {
        self.say_several_starts().or_else(|| Some(self.say_clash(*self.clashes.first()?)))
    }

    fn signature(&self, is_deterministic: bool) -> &'static str {
        macro_rules! delta {
            ($given:literal, $result:literal) => {
                match is_deterministic {
                    true => concat!("Q × ", $given, " → Q × ", $result),
                    false => concat!("Q × ", $given, " → P(Q × ", $result, ")"),
                }
            };
        }
        let moves = &self.pda.moves;
        let pops = || moves.iter().map(|step| step.actions[0].pop.len());
        let is_by_symbol =
            moves.iter().all(|step| step.read.len() <= 1) && pops().all(|len| len <= 1);
        match self.pda.memory {
            Memory::ONE_STACK if !is_by_symbol => delta!("Σ* × Γ*", "Γ*"),
            Memory::ONE_STACK if pops().all(|len| len == 1) => delta!("(Σ ∪ {ε}) × Γ", "Γ*"),
            Memory::ONE_STACK => delta!("(Σ ∪ {ε}) × (Γ ∪ {ε})", "Γ*"),
            Memory::Stacks(_) => delta!("Σ* × Γ* × … × Γ*", "Γ* × … × Γ*"),
            Memory::Counters(_) => delta!("Σ* × tests", "changes"),
        }
    }
}
