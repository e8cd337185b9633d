//! A machine with two stacks: the first holds the tape left of the head, and the second the rest.
//!
//! The nearest cell is on top of each. A move takes one step, or two if it goes left.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{Purpose, check_moves};
use crate::base::{Namer, Result};
use crate::finite::StateId;
use crate::pushdown::{Action, Memory, Move, Pda};
use crate::turing::{Direction, Glyph, Plain, PlainMove};

/// The source has one two-way tape. Each move comes with its purpose, and those alike are together.
pub fn convert(source: &Plain) -> Result<(Pda, Vec<Purpose>)> {
    let name = |glyph| source.symbols.name(glyph).clone();
    let letters: Vec<SmolStr> = source.input.iter().copied().map(name).collect();
    let cells: Vec<SmolStr> = source.symbols.glyphs().map(name).collect();
    let (blank, bottom) = (name(Glyph::BLANK), Namer::besides(&cells).primed("Z"));

    let mut names = Namer::default();
    let pda = Pda {
        names: names.each_primed(&source.names),
        accepting: source.accepting.clone(),
        memory: Memory::Stacks(2),
        ..Pda::new(letters.iter().cloned().collect(), bottom.clone())
    };
    let mut built = Builder { pda, purposes: Vec::new() };
    let [load, turn] = ["load", "turn"].map(|wish| built.pda.add_state(names.primed(wish)));
    built.pda.starts.push(load);

    for letter in &letters {
        built.add(Purpose::Start, [load, load], [act(&[], &[letter]), act(&[], &[])])?;
        built.pda.moves.last_mut().into_iter().for_each(|step| step.read.push(letter.clone()));
    }
    built.add(Purpose::Start, [load, turn], [act(&[], &[]), act(&[], &[])])?;
    for letter in &letters {
        built.add(Purpose::Copy, [turn, turn], [act(&[letter], &[]), act(&[], &[letter])])?;
    }
    built.add(Purpose::Copy, [turn, source.start], [act(&[&bottom], &[&bottom]), act(&[], &[])])?;

    let mut fetchers: FxHashMap<StateId, StateId> = FxHashMap::default();
    for direction in [Direction::Right, Direction::Stay, Direction::Left] {
        let steps = source.moves.iter().filter(|step| step.directions[0] == direction);
        for &PlainMove { from, ref read, to, ref write, .. } in steps {
            let (old, new) = (name(read[0]), name(write[0]));
            let (left, right): (&[_], &[_]) =
                if direction == Direction::Right { (&[&new], &[]) } else { (&[], &[&new]) };
            let to = match direction {
                Direction::Left => *fetchers.entry(to).or_insert_with(|| {
                    let wish = format!("{}·L", built.pda.name(to));
                    built.pda.add_state(names.primed(&wish))
                }),
                _ => to,
            };
            let purpose = Purpose::Move(direction);
            built.add(purpose, [from, to], [act(&[], left), act(&[&old], right)])?;
            if old == blank {
                let right = [right, &[&bottom]].concat();
                built.add(purpose, [from, to], [act(&[], left), act(&[&bottom], &right)])?;
            }
        }
    }
    let mut fetchers: Vec<[StateId; 2]> = fetchers.into_iter().map(|(to, by)| [by, to]).collect();
    fetchers.sort_unstable();
    for ends in fetchers {
        for cell in &cells {
            built.add(Purpose::Finish, ends, [act(&[cell], &[]), act(&[], &[cell])])?;
        }
        built.add(Purpose::Finish, ends, [act(&[&bottom], &[&bottom]), act(&[], &[&blank])])?;
    }
    Ok((built.pda, built.purposes))
}

struct Builder {
    pda: Pda,
    purposes: Vec<Purpose>,
}

impl Builder {
    fn add(
        &mut self,
        purpose: Purpose,
        [from, to]: [StateId; 2],
        actions: [Action; 2],
    ) -> Result<()> {
        self.pda.moves.push(Move { from, read: Vec::new(), actions: actions.into(), to });
        self.purposes.push(purpose);
        check_moves(self.purposes.len())
    }
}

fn act(pop: &[&SmolStr], push: &[&SmolStr]) -> Action {
    let owned = |symbols: &[&SmolStr]| symbols.iter().map(|&symbol| symbol.clone()).collect();
    Action::new(owned(pop), owned(push))
}
