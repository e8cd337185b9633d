//! The kinds of drawn machine, and all that the editor, the views and the formats know of each.

use serde::{Deserialize, Serialize};

use super::moves::Notation;
use super::{Graph, Setting, Settings, pushdown, turing};
use crate::base::Alphabet;
use crate::finite::two_way::{LEFT_END, RIGHT_END};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum MachineKind {
    #[default]
    Finite,
    Mealy,
    Moore,
    TwoWay,
    Pushdown,
    Turing,
}

/// What a move does besides reading. On a label it stands after a slash.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    Output,
    Direction,
}

/// What a run gives, and so what a state is marked with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Yields {
    /// States can be accepting.
    Verdict,
    OutputOfMoves,
    /// Every state has an output.
    OutputOfStates,
}

pub struct Traits {
    /// As files and the command line spell it.
    pub name: &'static str,
    /// As in "a new …".
    pub noun: &'static str,
    pub effect: Option<Effect>,
    pub yields: Yields,
    /// Whether a run can go on for ever.
    pub can_loop: bool,
    /// Whether an arrow may read a word, ε included. If not, `coin` on a label is one symbol.
    pub reads_words: bool,
    /// What the head can read besides the alphabet, each with its spelling in ASCII.
    pub markers: &'static [(&'static str, &'static str)],
    /// Stands in the empty field of a label.
    pub sample_label: &'static str,
    pub label_hint: &'static str,
    /// Labels as they are typed, each with its meaning, where a hint cannot say it all.
    pub label_guide: &'static [(&'static str, &'static str)],
    /// For a kind whose labels list moves. `effect` and `reads_words` then do not count.
    pub notation: Option<&'static Notation>,
    pub settings: &'static [Setting],
    /// The settings in force, in a few words.
    pub conventions: fn(&Settings) -> String,
    /// If so, labels read more than the alphabet, and a run leaves an output.
    pub writes_on_input: bool,
    pub has_rejecting_states: bool,
    pub has_subroutines: bool,
}

const FINITE: Traits = Traits {
    name: "finite",
    noun: "automaton",
    effect: None,
    yields: Yields::Verdict,
    can_loop: false,
    reads_words: true,
    markers: &[],
    sample_label: "ε",
    label_hint: "Type symbols such as a, b or 0-9, or nothing for ε, then press Enter",
    label_guide: &[],
    notation: None,
    settings: &[],
    conventions: |_| String::new(),
    writes_on_input: false,
    has_rejecting_states: false,
    has_subroutines: false,
};

const MEALY: Traits = Traits {
    name: "mealy",
    noun: "Mealy machine",
    effect: Some(Effect::Output),
    yields: Yields::OutputOfMoves,
    can_loop: false,
    reads_words: false,
    markers: &[],
    sample_label: "a/1",
    label_hint: "Type each symbol with its output, such as a/1, b/01, c/ε, then press Enter",
    ..FINITE
};

const MOORE: Traits = Traits {
    name: "moore",
    noun: "Moore machine",
    effect: None,
    yields: Yields::OutputOfStates,
    sample_label: "a",
    label_hint: "Type symbols such as a, b or 0-9, then press Enter",
    ..MEALY
};

pub(super) const TWO_WAY: Traits = Traits {
    name: "two-way",
    noun: "two-way automaton",
    effect: Some(Effect::Direction),
    yields: Yields::Verdict,
    can_loop: true,
    reads_words: false,
    markers: &[(LEFT_END, "|-"), (RIGHT_END, "-|")],
    sample_label: "a/R",
    label_hint: "Type each symbol with L, R or S, such as a/R, b/L. The end markers are |- and -|",
    ..FINITE
};

/// What the kinds whose labels list moves start from.
pub(super) const LISTING: Traits = Traits { can_loop: true, reads_words: false, ..FINITE };

impl MachineKind {
    pub const ALL: [Self; 6] =
        [Self::Finite, Self::Mealy, Self::Moore, Self::TwoWay, Self::Pushdown, Self::Turing];

    pub fn traits(self) -> &'static Traits {
        match self {
            Self::Finite => &FINITE,
            Self::Mealy => &MEALY,
            Self::Moore => &MOORE,
            Self::TwoWay => &TWO_WAY,
            Self::Pushdown => &pushdown::TRAITS,
            Self::Turing => &turing::TRAITS,
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.traits().name == name)
    }

    /// Whether a run gives an output. Such a machine has no accepting states.
    pub fn is_transducer(self) -> bool {
        self.traits().yields != Yields::Verdict
    }

    pub fn has_state_outputs(self) -> bool {
        self.traits().yields == Yields::OutputOfStates
    }

    /// Whether a test word can expect an output.
    pub fn has_output(self) -> bool {
        self.is_transducer() || self.traits().writes_on_input
    }

    pub fn lists_moves(self) -> bool {
        self.traits().notation.is_some()
    }

    /// Whether it is a mistake for a label to read `name`.
    pub fn is_stray(self, name: &str, alphabet: &Alphabet) -> bool {
        alphabet.find(name).is_none() && !self.is_marker(name) && !self.traits().writes_on_input
    }

    pub fn is_marker(self, name: &str) -> bool {
        self.traits().markers.iter().any(|&(marker, _)| marker == name)
    }

    /// Whether arrows of the other kind mean the same in this one.
    pub fn shares_labels_with(self, other: Self) -> bool {
        let is_listed = self.lists_moves() || other.lists_moves();
        self == other || (!is_listed && self.traits().effect == other.traits().effect)
    }

    /// Gives new and pasted states the marks of this kind, and no others.
    pub fn conform(self, graph: &mut Graph) {
        let traits = self.traits();
        graph.lists_moves = self.lists_moves();
        for state in &mut graph.states {
            state.accepting &= !self.is_transducer();
            state.rejecting &= traits.has_rejecting_states && !state.accepting;
            state.call.take_if(|_| !traits.has_subroutines);
            let output = state.output.take();
            state.output = self.has_state_outputs().then(|| output.unwrap_or_default());
        }
    }
}
