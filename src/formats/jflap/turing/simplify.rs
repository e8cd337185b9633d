//! Rebuilds a machine that uses what JFLAP lacks from plain moves on a two-way tape.

use std::iter::repeat;

use rustc_hash::FxHashMap;

use crate::base::{Budget, Error, Result, primed};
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
        (!machine.is_deterministic() && (is_open || calls), "choices beside any, ≠ or calls"),
        (machine.tapes > 1 && (excludes || calls), "several tapes with ≠ or calls"),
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
    if *ends != Ends::TwoWay {
        lay_markers(&mut plain)?;
        let others = if *tapes > 1 { " It takes its input on the first tape only." } else { "" };
        warnings.push(format!(
            "The machine first writes its end markers, which stay on the tape.{others}"
        ));
    }
    plain.ends = Ends::TwoWay;

    let mut body = Body::of_plain(&plain)?;
    let places: FxHashMap<_, _> = drawn.graph.states.iter().map(|s| (&s.name, s.at)).collect();
    for state in body.drawn_mut().into_iter().flat_map(|drawn| &mut drawn.graph.states) {
        state.at = places.get(&state.name).copied().flatten();
    }
    Ok(body)
}

/// Puts states before the start that write the markers. All heads move with the first.
fn lay_markers(plain: &mut Plain) -> Result<()> {
    use Direction::{Left, Right};
    let left = plain.ends.left_marker().map_or_else(|| add_wall(plain), Ok)?;
    let [begin, mark] = ["begin", "mark"].map(|name| plain.add_state(name, false));
    let start = std::mem::replace(&mut plain.start, begin);
    let (tapes, word) = (plain.tapes, plain.input.clone());
    let step = |from, on, write: Option<Glyph>, direction, to| {
        let read: Vec<Glyph> = [on].into_iter().chain(repeat(Glyph::BLANK)).take(tapes).collect();
        let write = write.map_or_else(|| read.clone(), |marker| vec![marker; tapes]);
        PlainMove { from, read, to, write, directions: vec![direction; tapes] }
    };
    let pass =
        |from, direction, to| word.iter().map(move |&on| step(from, on, None, direction, to));
    let right = plain.ends.right_marker();
    match right {
        Some(_) => plain.moves.extend(pass(begin, Right, begin).chain(pass(mark, Left, mark))),
        None => plain.moves.extend(pass(begin, Left, mark)),
    }
    plain.moves.push(step(begin, Glyph::BLANK, right, Left, mark));
    plain.moves.push(step(mark, Glyph::BLANK, Some(left), Right, start));
    Ok(())
}

/// A marker for a bare left end. Every state steps back from it, on whichever tapes it is met.
fn add_wall(plain: &mut Plain) -> Result<Glyph> {
    let name = primed(LEFT_MARK, |name| plain.symbols.find(name).is_some());
    let wall = plain.symbols.add(&name)?;
    let (glyphs, tapes): (Vec<Glyph>, _) = (plain.symbols.glyphs().collect(), plain.tapes as u32);
    let tuples = glyphs.len().saturating_pow(tapes);
    Budget::WORKER.check_cells(tuples.saturating_mul(plain.names.len())).map_err(Error::fixed)?;
    let live = StateId::all(plain.names.len()).filter(|state| !plain.accepting[state.index()]);
    let live: Vec<StateId> = live.collect();
    for tuple in 0..tuples {
        let digit = |tape| glyphs[tuple / glyphs.len().pow(tape) % glyphs.len()];
        let read: Vec<Glyph> = (0..tapes).map(digit).collect();
        let back = |&on: &Glyph| if on == wall { Direction::Right } else { Direction::Stay };
        let step = |&state: &StateId| PlainMove {
            from: state,
            to: state,
            read: read.clone(),
            write: read.clone(),
            directions: read.iter().map(back).collect(),
        };
        plain.moves.extend(live.iter().filter(|_| read.contains(&wall)).map(step));
        Budget::WORKER.check_moves(plain.moves.len()).map_err(Error::fixed)?;
    }
    Ok(wall)
}
