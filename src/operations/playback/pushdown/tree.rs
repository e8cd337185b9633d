//! The tree of branches, with the run that is played lit as far as it has come.

use super::{Told, say_configuration};
use crate::base::{Error, Prose, Result, grouped};
use crate::diagram::chart::{Arrangement, Chart, Tone};
use crate::pushdown::Stacks;
use crate::pushdown::branches::{self, Branch, Ending};

const MOST_MOVES: usize = 200;
/// Nodes that are not on the run.
const MOST_ASIDE: usize = 60;
const MOST_SYMBOLS: usize = 10;

impl Told {
    pub(super) fn tree_of_branches(&self) -> Result<Chart> {
        if self.is_too_long || self.path.moves.len().max(self.machine.pda.starts.len()) > MOST_MOVES
        {
            let most = grouped(MOST_MOVES);
            return Err(Error::limit(format!(
                "A run tree is drawn up to a limit of {most} moves in a run."
            )));
        }
        let mut stacks = Stacks::default();
        let tree =
            branches::tree(&self.machine.program, &self.word, &self.path, MOST_ASIDE, &mut stacks);
        let mut chart = Chart::new(Arrangement::Tree);
        for Branch { node, ending, place } in tree {
            let (tone, caption) = match ending {
                None => (Tone::Plain, ""),
                Some(Ending::Accepts) => (Tone::Good, "accepts"),
                Some(Ending::Stuck) if node.at.read == self.word.len() => (Tone::Bad, "rejects"),
                Some(Ending::Stuck) => (Tone::Bad, "stuck"),
                Some(Ending::Repeats) => (Tone::Faint, "seen before"),
                Some(Ending::Cut) if place.is_some() => (Tone::Plain, "more branches"),
                Some(Ending::Cut) => (Tone::Faint, "goes on"),
            };
            let index = chart.add(
                say_configuration(&self.machine, &self.word, (&stacks, node.at), MOST_SYMBOLS),
                tone,
                0,
            );
            chart.nodes[index].caption = caption.into();
            chart.nodes[index].lit.extend(place.map(|place| place..self.configurations.len() + 1));
            if let Some((parent, _)) = node.parent {
                chart.link(parent, index, Prose::default());
            }
        }
        Ok(chart)
    }
}
