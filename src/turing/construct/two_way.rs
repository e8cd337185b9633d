//! Puts a machine whose tapes have ends on two-way tapes, by having it write the ends first.

use super::check_moves;
use crate::base::{Namer, Result};
use crate::finite::StateId;
use crate::turing::Direction::{self, Left, Right};
use crate::turing::{Ends, Glyph, LEFT_MARK, Plain, PlainMove};

pub struct TwoWay {
    pub plain: Plain,
    /// The symbols that stand for the ends.
    pub walls: Vec<Glyph>,
}

impl TwoWay {
    pub fn of(source: &Plain) -> Result<Self> {
        let mut it = Self { plain: Plain { ends: Ends::TwoWay, ..source.clone() }, walls: vec![] };
        let left = match source.ends.left_marker() {
            Some(marker) => marker,
            None if source.ends == Ends::TwoWay => return Ok(it),
            None => it.add_bounces()?,
        };
        it.walls = [left].into_iter().chain(source.ends.right_marker()).collect();

        let [begin, wall] = ["begin", "left"].map(|name| it.plain.add_state(name, false));
        it.plain.start = begin;
        it.pass(begin, wall, Left);
        it.each_head(begin, Glyph::BLANK, wall, Glyph::BLANK, Left);
        let Some(right) = source.ends.right_marker() else {
            it.each_head(wall, Glyph::BLANK, source.start, left, Right);
            return Ok(it);
        };
        let [out, back] = ["right", "return"].map(|name| it.plain.add_state(name, false));
        it.each_head(wall, Glyph::BLANK, out, left, Right);
        it.pass(out, out, Right);
        it.each_head(out, Glyph::BLANK, back, right, Left);
        it.pass(back, back, Left);
        it.each_head(back, left, source.start, left, Right);
        Ok(it)
    }

    /// A head that steps onto the new symbol steps back, so it seems not to have moved.
    fn add_bounces(&mut self) -> Result<Glyph> {
        let plain = &mut self.plain;
        let name = Namer::besides(plain.symbols.names()).primed(LEFT_MARK);
        let wall = plain.symbols.add(&name)?;
        let leftward = plain.moves.iter().filter(|step| step.directions.contains(&Left));
        let mut bouncing: Vec<StateId> = leftward.map(|step| step.to).collect();
        bouncing.retain(|state| !plain.accepting[state.index()]);
        bouncing.sort_unstable();
        bouncing.dedup();

        let glyphs: Vec<Glyph> = plain.symbols.glyphs().collect();
        let tuples = glyphs.len().saturating_pow(plain.tapes as u32);
        check_moves(tuples.saturating_mul(bouncing.len()))?;
        for from in bouncing {
            for tuple in 0..tuples {
                let digit = |tape| glyphs[tuple / glyphs.len().pow(tape as u32) % glyphs.len()];
                let read: Vec<Glyph> = (0..plain.tapes).map(digit).collect();
                if read.contains(&wall) {
                    let way = |&glyph| if glyph == wall { Right } else { Direction::Stay };
                    let (write, directions) = (read.clone(), read.iter().map(way).collect());
                    plain.moves.push(PlainMove { from, read, to: from, write, directions });
                }
            }
        }
        Ok(wall)
    }

    /// All heads move, while the first is on the word.
    fn pass(&mut self, from: StateId, to: StateId, direction: Direction) {
        let Plain { input, tapes, moves, .. } = &mut self.plain;
        for &symbol in &*input {
            let mut read = vec![Glyph::BLANK; *tapes];
            read[0] = symbol;
            let (write, directions) = (read.clone(), vec![direction; *tapes]);
            moves.push(PlainMove { from, read, to, write, directions });
        }
    }

    fn each_head(&mut self, from: StateId, read: Glyph, to: StateId, write: Glyph, way: Direction) {
        let tapes = self.plain.tapes;
        let [read, write] = [read, write].map(|glyph| vec![glyph; tapes]);
        self.plain.moves.push(PlainMove { from, read, to, write, directions: vec![way; tapes] });
    }
}
