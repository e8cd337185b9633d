//! Rebuilds a machine that uses what JFLAP lacks from plain moves on a two-way tape.

use rustc_hash::FxHashMap;

use crate::base::{Budget, Error, Result};
use crate::document::turing::TuringRunner;
use crate::document::{Body, Drawn};
use crate::finite::StateId;
use crate::turing::label::Track;
use crate::turing::{Acceptance, BLANK, Direction, Ends, Glyph, LEFT_MARK, Machine, Mark};
use crate::turing::{Plain, PlainMove};

/// What keeps the machine from being written as it is drawn.
pub fn lacking(runner: &TuringRunner) -> Vec<&'static str> {
    let machine = &runner.machine;
    let rules = || machine.moves.iter().map(|step| step.rule());
    let has = |test: fn(&Track) -> bool| rules().any(|rule| rule.tracks().any(test));
    let is_open = has(|track| track.read.negated) || rules().any(|r| r.heads.len() < machine.tapes);
    let excludes = has(|track| track.read.negated && !track.read.terms.is_empty());
    let calls = machine.states.iter().any(|state| state.calls.is_some());
    let mut marks = machine.states.iter().zip(&runner.places);
    let rejects_within =
        marks.any(|(state, place)| state.mark == Mark::Rejecting && place.subroutine.is_some());
    let cases = [
        (machine.tracks > 1, "tracks"),
        (!machine.variables.is_empty(), "stored symbols"),
        (machine.acceptance == Acceptance::Halting, "acceptance by halting"),
        (machine.ends != Ends::TwoWay, "a tape with an end"),
        (has(|track| track.read.negated && track.read.terms.len() > 1), "reads that exclude a set"),
        (!machine.is_deterministic() && (is_open || calls), "choices beside any, ¬ or calls"),
        (machine.tapes > 1 && (excludes || calls), "several tapes with ¬ or calls"),
        (rejects_within, "rejecting states in subroutines"),
    ];
    cases.into_iter().filter_map(|(holds, what)| holds.then_some(what)).collect()
}

/// States that keep their names keep their places too.
pub fn simplify(drawn: Drawn, runner: &TuringRunner, warnings: &mut Vec<String>) -> Result<Body> {
    let Machine { symbols, ends, tapes, .. } = &runner.machine;
    let named = symbols.names().iter().filter(|name| *name != BLANK && drawn.alphabet.is_none());
    let named = named.filter(|name| !ends.markers().contains(&name.as_str()));
    let input = runner.alphabet().union(&named.cloned().collect());
    let mut plain = runner.machine.unfold(&input, &Budget::WORKER).map_err(Error::fixed)?;
    match (ends, tapes) {
        (Ends::TwoWay, _) => {}
        (_, 1) => {
            lay_markers(&mut plain)?;
            warnings.push("The machine first writes its end markers, which stay on the tape.".into());
        }
        _ => warnings.push(
            "The tapes’ ends could not be kept: in JFLAP they are two-way, with no markers.".into(),
        ),
    }
    plain.ends = Ends::TwoWay;

    let mut body = Body::of_plain(&plain)?;
    let places: FxHashMap<_, _> = drawn.graph.states.iter().map(|s| (&s.name, s.at)).collect();
    for state in body.drawn_mut().into_iter().flat_map(|drawn| &mut drawn.graph.states) {
        state.at = places.get(&state.name).copied().flatten();
    }
    Ok(body)
}

/// Puts states before the start that write the markers. A bare left end becomes a marker from
/// which every state steps back.
fn lay_markers(plain: &mut Plain) -> Result<()> {
    use Direction::{Left, Right};
    let step = |from, read, write, direction, to| PlainMove {
        from,
        read: vec![read],
        to,
        write: vec![write],
        directions: vec![direction],
    };
    let left = match plain.ends.left_marker() {
        Some(marker) => marker,
        None => {
            let mut name = LEFT_MARK.to_owned();
            while plain.symbols.find(&name).is_some() {
                name.push('′');
            }
            let marker = plain.symbols.add(&name)?;
            let live = StateId::all(plain.names.len()).filter(|s| !plain.accepting[s.index()]);
            plain.moves.extend(live.map(|state| step(state, marker, marker, Right, state)));
            marker
        }
    };
    let [begin, mark] = ["begin", "mark"].map(|name| plain.add_state(name, false));
    let start = std::mem::replace(&mut plain.start, begin);
    let word = plain.input.clone();
    let pass = |from, direction, to| word.iter().map(move |&on| step(from, on, on, direction, to));
    match plain.ends.right_marker() {
        Some(right) => {
            plain.moves.extend(pass(begin, Right, begin).chain(pass(mark, Left, mark)));
            plain.moves.push(step(begin, Glyph::BLANK, right, Left, mark));
        }
        None => {
            plain.moves.extend(pass(begin, Left, mark));
            plain.moves.push(step(begin, Glyph::BLANK, Glyph::BLANK, Left, mark));
        }
    }
    plain.moves.push(step(mark, Glyph::BLANK, left, Right, start));
    Ok(())
}
