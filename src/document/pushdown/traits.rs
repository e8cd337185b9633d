//! What the editor and the formats know of pushdown automata: their settings and their labels.

use smol_str::{SmolStr, ToSmolStr};

use crate::base::{Prose, Result, counted};
use crate::document::machine_kind::LISTING;
use crate::document::moves::{Move, Notation, TuplePart};
use crate::document::{Domain, Drawn, Fix, Setting, Settings, Traits};
use crate::pushdown::label;
use crate::pushdown::{Acceptance, MOST_STACKS, Memory};

pub(in crate::document) const TRAITS: Traits = Traits {
    name: "pda",
    noun: "pushdown automaton",
    can_loop: false,
    sample_label: "a, Z -> AZ",
    label_hint: "Type read, pop -> push, such as a,Z->AZ, with nothing for ε and ; between moves. \
                 A counter has a test and a change: a,>0->-1",
    notation: Some(&Notation { read, tuple }),
    settings: &[ACCEPTANCE, BOTTOM, MEMORY, STACKS, DETERMINISM],
    conventions: |settings| Conventions::of(settings).summary(),
    ..LISTING
};

/// In the order of [`ACCEPTANCE`]'s choices.
const ACCEPTANCES: [Acceptance; 3] =
    [Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both];
const ACCEPTANCE_CHOICES: &[(&str, &str)] =
    &[("final-state", "Final state"), ("empty-stack", "Empty stack"), ("both", "Both at once")];

const ACCEPTANCE: Setting = Setting {
    key: "acceptance",
    label: "Accepts by",
    help: "What must hold once the whole word is read.",
    default: "final-state",
    domain: Domain::Choice(ACCEPTANCE_CHOICES),
};

const BOTTOM: Setting = Setting {
    key: "bottom",
    label: "Initial symbol",
    help: "On the stack at the start, as in Hopcroft’s book and JFLAP. Sipser’s has none, nor has a counter.",
    default: "Z",
    domain: Domain::Symbol { is_optional: true },
};

const MEMORY: Setting = Setting {
    key: "memory",
    label: "Memory",
    help: "A counter starts at 0. A move tests it with =0, >0 or *, and changes it: a, >0 → −1.",
    default: "stack",
    domain: Domain::Choice(&[("stack", "Stack"), ("counter", "Counter")]),
};

const STACKS: Setting = Setting {
    key: "stacks",
    label: "How many",
    help: "With two, a move is a, X, Y → α, β, and a run may stay undecided.",
    default: "1",
    domain: Domain::Number { least: 1, most: MOST_STACKS },
};

const DETERMINISM: Setting = Setting {
    key: "determinism",
    label: "Determinism",
    help: "If it is required, moves that clash are pointed out as you draw.",
    default: "optional",
    domain: Domain::Choice(&[("optional", "Optional"), ("required", "Required")]),
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Conventions {
    pub acceptance: Acceptance,
    /// Counters have none.
    pub bottom: Option<SmolStr>,
    pub memory: Memory,
    pub must_be_deterministic: bool,
}

impl Conventions {
    pub fn of(settings: &Settings) -> Self {
        let memory = match settings.get(&MEMORY) {
            "counter" => Memory::Counters(settings.number(&STACKS)),
            _ => Memory::Stacks(settings.number(&STACKS)),
        };
        let bottom =
            Some(settings.get(&BOTTOM)).filter(|name| !name.is_empty() && !memory.is_counters());
        Self {
            acceptance: ACCEPTANCES[settings.number(&ACCEPTANCE)],
            bottom: bottom.map(SmolStr::from),
            memory,
            must_be_deterministic: settings.get(&DETERMINISM) == "required",
        }
    }

    pub(super) fn settings(&self) -> Result<Settings> {
        let acceptance =
            ACCEPTANCES.iter().position(|&one| one == self.acceptance).unwrap_or_default();
        let mut settings = Settings::default();
        settings.set(&ACCEPTANCE, ACCEPTANCE_CHOICES[acceptance].0)?;
        settings.set(&STACKS, &self.memory.count().to_smolstr())?;
        match self.memory {
            Memory::Stacks(_) => {
                settings.set(&BOTTOM, self.bottom.as_deref().unwrap_or_default())?
            }
            Memory::Counters(_) => settings.set(&MEMORY, "counter")?,
        }
        settings
            .set(&DETERMINISM, if self.must_be_deterministic { "required" } else { "optional" })?;
        Ok(settings)
    }

    fn summary(&self) -> String {
        let start = self.bottom.as_ref().map_or("empty".into(), |bottom| format!("as {bottom}"));
        let memory = match self.memory {
            Memory::ONE_STACK => format!("stack starts {start}"),
            Memory::Stacks(count) => format!("{count} stacks start {start}"),
            Memory::Counters(count) => counted(count, "counter"),
        };
        let required = if self.must_be_deterministic { " · must be deterministic" } else { "" };
        format!("accepts by {} · {memory}{required}", self.acceptance.name(self.memory))
    }
}

pub(super) fn accept_by_empty_stack() -> Fix {
    Fix::Set { setting: &ACCEPTANCE, value: "empty-stack".into(), label: "Accept by empty stack" }
}

pub(super) fn start_with(bottom: &SmolStr) -> Fix {
    Fix::Set { setting: &BOTTOM, value: bottom.clone(), label: "Start with the popped symbol" }
}

fn read(text: &str, drawn: Drawn) -> Result<Move> {
    let typed = label::parse(text, Conventions::of(drawn.settings).memory)?;
    let inputs = typed.read.symbols(drawn.alphabet.unwrap_or(&Default::default()));
    let sides = typed.sides();
    let neat = sides.join(label::ARROW);
    let [given, result] = sides;
    Ok(Move { neat, inputs, given, result })
}

fn tuple(drawn: Drawn, parts: &mut Vec<TuplePart>) {
    let Conventions { acceptance, bottom, memory, .. } = Conventions::of(drawn.settings);
    let accepting = parts.pop().filter(|_| acceptance != Acceptance::EmptyStack);
    parts.extend(
        bottom.map(|bottom| ("Z₀ = ", Prose::formula(&bottom))).into_iter().chain(accepting),
    );
    if !memory.is_counters() {
        let set = |machine: super::PushdownRunner| {
            Prose::set(
                machine.program.stack_alphabet.names().iter().map(|name| Prose::formula(name)),
            )
        };
        parts.insert(2, ("Γ = ", drawn.pushdown().map_or_else(|_| "as on the labels".into(), set)));
    }
}
