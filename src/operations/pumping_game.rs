//! A round of the pumping game, played out by a worker: a search can take a tenth of a second.

use serde::{Deserialize, Serialize};

use super::query::Answerer;
use super::{Family, Query};
use crate::base::{Budget, Result};
use crate::pumping::{Closing, Game, Hint, Lemma, Move, Position, Puzzle, Side};

pub(super) const FAMILY: Family = Family { queries: &[Answerer::of::<Bout>()], ..Family::of(&[]) };

/// All that decides a round. The computer's moves follow from it.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bout {
    pub lemma: Lemma,
    /// A place among the lemma's puzzles.
    pub language: usize,
    /// The person's side.
    pub side: Side,
    pub luck: usize,
    /// The person's moves.
    pub moves: Vec<Move>,
}

/// How a round stands once the computer has answered.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Standing {
    pub position: Position,
    pub hint: Option<Hint>,
    pub closing: Option<Closing>,
}

impl Bout {
    pub fn puzzle(&self) -> &'static Puzzle {
        &self.lemma.puzzles()[self.language]
    }
}

impl Query for Bout {
    type Reply = Standing;

    fn answer(self, _: &Budget) -> Result<Standing> {
        let mut game = Game::new(self.lemma, self.puzzle(), self.side, self.luck);
        self.moves.into_iter().try_for_each(|next| game.play(next))?;
        Ok(Standing {
            position: game.position().clone(),
            hint: game.hint(),
            closing: game.closing(),
        })
    }
}
