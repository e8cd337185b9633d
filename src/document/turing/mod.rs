//! A drawn Turing machine, and how it compiles.

mod alphabet;
mod compile;
mod draw;
mod profile;
mod remarks;
mod runner;

pub use compile::Place;
pub use runner::TuringRunner;

use super::machine_kind::LISTING;
use super::moves::{Move, Notation};
use super::{Domain, Drawn, Setting, Settings, Traits};
use crate::base::Result;
use crate::turing::label::{self, Head, Track};
use crate::turing::{Acceptance, Ends};

pub(super) const TRAITS: Traits = Traits {
    name: "turing",
    noun: "Turing machine",
    sample_label: "a → b, R",
    label_hint: "Type a->b,R or a->L, with _ for the blank, any, or !a for anything but a. \
                 Part moves with ; and tapes with |",
    label_guide: &[
        ("a->b,R", "Read a, write b, move right. Also L and S."),
        ("a,b->L; _->S", "Two moves that write nothing. _ is the blank."),
        ("any->R; !a->L", "Read anything, or anything but a."),
        ("a->R | _->a,R", "Two tapes. Each | adds one."),
        ("[a,_]->[a,x],R", "Two tracks."),
        ("$x={a,b}->R", "Store the symbol, to read or write later as $x."),
    ],
    notation: Some(&Notation { read: read_move, tuple: profile::tuple }),
    settings: &[TAPE, ACCEPTANCE],
    conventions,
    writes_on_input: true,
    has_rejecting_states: true,
    has_subroutines: true,
    ..LISTING
};

/// Its choices are in the order of `ENDS`.
pub const TAPE: Setting = Setting {
    key: "tape",
    label: "Tape",
    help: "The head starts on the word’s first symbol, and stays put rather than pass an end. \
           Type ▷ as |>, ⊢ as |- and ⊣ as -|.",
    default: "two-way",
    domain: Domain::Choice(&[
        ("two-way", "Two-way"),
        ("one-way", "One-way"),
        ("marked", "One-way, after ▷"),
        ("bounded", "Bounded by ⊢ and ⊣"),
    ]),
};

pub const ACCEPTANCE: Setting = Setting {
    key: "acceptance",
    label: "Acceptance",
    help: "Whether a machine that has no move rejects or accepts. Accepting and rejecting states \
           end the run either way.",
    default: "final-state",
    domain: Domain::Choice(&[("final-state", "By final state"), ("halting", "By halting")]),
};

const ENDS: [(Ends, &str); 4] = [
    (Ends::TwoWay, "two-way"),
    (Ends::OneWay, "one-way"),
    (Ends::Marked, "marked"),
    (Ends::Bounded, "bounded"),
];

impl Settings {
    pub fn ends(&self) -> Ends {
        ENDS[self.number(&TAPE)].0
    }

    pub fn turing_acceptance(&self) -> Acceptance {
        [Acceptance::FinalState, Acceptance::Halting][self.number(&ACCEPTANCE)]
    }
}

fn conventions(settings: &Settings) -> String {
    let tape = match settings.ends() {
        Ends::TwoWay => "two-way tape",
        Ends::OneWay => "one-way tape",
        Ends::Marked => "one-way tape after ▷",
        Ends::Bounded => "tape between ⊢ and ⊣",
    };
    format!("{tape} · accepts by {}", settings.get(&ACCEPTANCE).replace('-', " "))
}

fn read_move(text: &str, _: Drawn) -> Result<Move> {
    let rule = label::parse(text)?;
    let read = rule.heads[0].tracks[0].read.symbols();
    let each = |part: fn(&Head) -> String| rule.heads.iter().map(part).collect::<Vec<_>>();
    let directions = each(|head| head.direction.letter().into());
    Ok(Move {
        neat: rule.to_string(),
        inputs: read.filter(|name| alphabet::can_be_input(name)).cloned().collect(),
        given: each(given).join(", "),
        result: [each(written), directions].concat().join(", "),
    })
}

/// A set needs its braces among the commas of δ.
fn given(head: &Head) -> String {
    match &*head.tracks {
        [Track { read, store: None, .. }] => read.to_string(),
        _ => head.reading(),
    }
}

/// δ names the symbol that is left as it is, where it can.
fn written(head: &Head) -> String {
    let mut head = head.clone();
    for Track { read, write, .. } in &mut head.tracks {
        if let ([only], false) = (&*read.terms, read.negated) {
            write.get_or_insert_with(|| only.clone());
        }
    }
    head.writing()
}
