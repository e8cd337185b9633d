//! What a Turing machine is called, why, and its formal definition.

use super::TuringRunner;
use crate::base::{Alphabet, Prose, prose};
use crate::document::moves::TuplePart;
use crate::document::{Drawn, Profile};
use crate::turing::{Acceptance, BLANK, Clash, Ends, Glyph, Machine, Mark};

impl TuringRunner {
    pub(in crate::document) fn profile(&self) -> Profile {
        let machine = &self.machine;
        let choice = machine.clash.as_ref().map(|clash| say_clash(machine, clash));
        let signature = match (machine.tapes, &choice) {
            (1, None) => "Q × Γ → Q × Γ × {L, R, S}",
            (1, Some(_)) => "Q × Γ → P(Q × Γ × {L, R, S})",
            (_, None) => "Q × Γᵏ → Q × Γᵏ × {L, R, S}ᵏ",
            (_, Some(_)) => "Q × Γᵏ → P(Q × Γᵏ × {L, R, S}ᵏ)",
        };
        let determinism =
            choice.clone().unwrap_or_else(|| "No state has a choice of moves.".into());
        Profile {
            class: class(machine),
            why: prose!("{} {} {}", determinism, say_ends(machine.ends), say_acceptance(machine)),
            is_deterministic: choice.is_none(),
            is_partial: choice.is_none(),
            choice,
            signature,
        }
    }
}

/// Such as `Nondeterministic 2-tape Turing machine`.
fn class(machine: &Machine) -> String {
    let several = |count: usize, noun| (count > 1).then(|| format!("{count}-{noun}"));
    let is_bounded = machine.ends == Ends::Bounded;
    let words = [
        machine.clash.as_ref().map(|_| "nondeterministic".into()),
        several(machine.tapes, "tape"),
        several(machine.tracks, "track"),
        Some(if is_bounded { "linear bounded automaton" } else { "Turing machine" }.into()),
    ];
    let mut class = words.into_iter().flatten().collect::<Vec<String>>().join(" ");
    class[..1].make_ascii_uppercase();
    class
}

fn say_clash(machine: &Machine, Clash { moves, on }: &Clash) -> Prose {
    let name = |&glyph: &Glyph| match glyph {
        Glyph::NONE => "any",
        _ => machine.symbols.name(glyph).as_str(),
    };
    let cell = |cell: &[Glyph]| match cell {
        [only] => name(only).to_owned(),
        _ => format!("[{}]", cell.iter().map(name).collect::<Vec<_>>().join(", ")),
    };
    let read = match **on {
        [Glyph::NONE] => "a symbol that no label names".into(),
        _ => Prose::formula(&on.chunks(machine.tracks).map(cell).collect::<Vec<_>>().join(" | ")),
    };
    let [one, other] = moves.map(|id| machine.get(id));
    let state = |state| Prose::name(&machine.state(state).name);
    prose!(
        "On {}, {} can take {} to {} or {} to {}.",
        read,
        state(one.from),
        Prose::formula(&one.rule().to_string()),
        state(one.to),
        Prose::formula(&other.rule().to_string()),
        state(other.to)
    )
}

fn say_ends(ends: Ends) -> &'static str {
    match ends {
        Ends::TwoWay => "The tape is endless both ways.",
        Ends::OneWay => "The word starts in the first cell, and a move left from there stays put.",
        Ends::Marked => "The word follows ▷, which the head can neither pass nor change.",
        Ends::Bounded => {
            "The word lies between ⊢ and ⊣, which the head can neither pass nor change."
        }
    }
}

fn say_acceptance(machine: &Machine) -> &'static str {
    let can_reject = machine.states.iter().any(|state| state.mark == Mark::Rejecting);
    match (machine.acceptance, can_reject) {
        (Acceptance::FinalState, false) => {
            "It accepts on entering an accepting state, and rejects if it has no move."
        }
        (Acceptance::FinalState, true) => {
            "It stops on entering an accepting or a rejecting state, and rejects if it has no move."
        }
        (Acceptance::Halting, false) => "It accepts by halting.",
        (Acceptance::Halting, true) => "It accepts by halting, unless in a rejecting state.",
    }
}

/// (Q, Σ, Γ, δ, s, B, F), or with rejecting states (Q, Σ, Γ, δ, s, F, R).
pub(super) fn tuple(drawn: Drawn, parts: &mut Vec<TuplePart>) {
    let symbols = drawn.turing().map(|TuringRunner { machine, input, .. }| {
        let all: Alphabet = machine.symbols.names().iter().chain(input.names()).cloned().collect();
        let others = all.names().iter().filter(|name| input.find(name).is_none());
        let set = Prose::set(input.names().iter().chain(others).map(|name| Prose::formula(name)));
        match machine.tracks {
            1 => set,
            tracks => prose!("{} on each of {} tracks", set, tracks.to_string()),
        }
    });
    parts.insert(2, ("Γ = ", symbols.unwrap_or_else(|_| "as on the labels".into())));
    let rejecting = drawn.graph.states.iter().filter(|state| state.rejecting);
    let rejecting: Vec<Prose> = rejecting.map(|state| Prose::name(&state.name)).collect();
    if rejecting.is_empty() {
        parts.insert(parts.len() - 1, ("B = ", Prose::formula(BLANK).then(", the blank")));
    } else {
        parts.push(("R = ", Prose::set(rejecting).then(", rejecting")));
    }
}
