//! A machine as an enumerator: its last tape is its printer, on which `#` ends each word.

use smol_str::SmolStr;

use super::{Configuration, Glyph, Machine, Stop};

pub const END_OF_WORD: &str = "#";

/// Runs until the machine writes `#` over another symbol, and gives the cells from the last `#` or
/// blank up to there. `None` if the step `goal` comes first.
pub fn next_word(
    machine: &Machine,
    now: &mut Configuration,
    goal: u64,
) -> Result<Option<Vec<SmolStr>>, Stop> {
    let (printer, end) = (machine.tapes - 1, now.symbols.find(END_OF_WORD));
    while now.steps < goal {
        let (at, read) = (now.tapes[printer].head(), now.tapes[printer].scanned()[0]);
        now.step(machine)?;
        let top = |at| now.tapes[printer].cell(at)[0];
        if Some(top(at)) == end && Some(read) != end {
            let is_letter = |&glyph: &Glyph| {
                glyph != Glyph::BLANK && Some(glyph) != end && !machine.ends.is_marker(glyph)
            };
            let length = (1..).map(|back| top(at - back)).take_while(is_letter).count() as isize;
            return Ok(Some(
                (at - length..at).map(|at| now.symbols.name(top(at)).clone()).collect(),
            ));
        }
    }
    Ok(None)
}
