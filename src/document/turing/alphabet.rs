//! Guesses the input alphabet of a machine that declares none. The guess is for listing words and
//! for the definition: such a machine runs on any symbol.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use crate::base::Alphabet;
use crate::turing::label::{Term, Track};
use crate::turing::{BLANK, Control, LEFT_END, LEFT_MARK, Machine, Move, RIGHT_END};

pub(super) fn can_be_input(name: &str) -> bool {
    ![BLANK, LEFT_MARK, LEFT_END, RIGHT_END].contains(&name)
}

/// What is read where the input lies, less the machine's own marks. A mark is written over another
/// symbol, is no digit, and is a capital or else unknown to the start state. What is written over a
/// capital is taken for input that is put back.
pub(super) fn infer(machine: &Machine) -> Alphabet {
    let tracks = || machine.moves.iter().map(first_track);
    let is_capital = |name: &SmolStr| name.starts_with(char::is_uppercase);
    let restores = |track: &Track| {
        track.read.symbols().any(is_capital) && !written_anew(track).is_some_and(is_capital)
    };
    let marking = tracks().filter(|track| !restores(track));
    let written: FxHashSet<&SmolStr> = marking.filter_map(written_anew).collect();
    let opening = machine.leaving(Control::start(machine).state);
    let opening: FxHashSet<&SmolStr> =
        opening.flat_map(|id| first_track(machine.get(id)).read.symbols()).collect();
    let is_mark = |name: &SmolStr| {
        written.contains(name)
            && name.parse::<u8>().is_err()
            && (is_capital(name) || !opening.contains(name))
    };
    let read: FxHashSet<&SmolStr> =
        tracks().flat_map(|track| track.read.symbols()).filter(|name| can_be_input(name)).collect();
    let has_others = !read.iter().all(|name| is_mark(name));
    read.into_iter().filter(|name| !(has_others && is_mark(name))).cloned().collect()
}

fn first_track(step: &Move) -> &Track {
    &step.rule().heads[0].tracks[0]
}

pub(super) fn written_anew(Track { read, write, .. }: &Track) -> Option<&SmolStr> {
    let is_kept = |term: &&Term| !read.negated && read.terms.iter().all(|other| other == *term);
    write.as_ref().filter(|term| !is_kept(term))?.symbol()
}
