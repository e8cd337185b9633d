use std::rc::Rc;

use super::search::Search;
use super::{Lemma, Move, Position, Puzzle, Side};
use crate::base::Result;

/// A person against the computer. The computer answers at once, so it is always the person's turn,
/// or the round is over.
#[derive(Debug, Clone)]
pub struct Game {
    lemma: Lemma,
    puzzle: &'static Puzzle,
    side: Side,
    luck: usize,
    pub(super) search: Rc<Search>,
    position: Position,
}

impl Game {
    /// The person plays `side`. Any number does for `luck`, which varies the computer's p.
    pub fn new(lemma: Lemma, puzzle: &'static Puzzle, side: Side, luck: usize) -> Self {
        let search = Rc::new(Search::new(lemma, &puzzle.language));
        let position = Position::AwaitsLength;
        let mut game = Self { lemma, puzzle, side, luck, search, position };
        game.answer();
        game
    }

    pub fn lemma(&self) -> Lemma {
        self.lemma
    }

    pub fn puzzle(&self) -> &'static Puzzle {
        self.puzzle
    }

    pub fn side(&self) -> Side {
        self.side
    }

    pub fn position(&self) -> &Position {
        &self.position
    }

    pub fn winner(&self) -> Option<Side> {
        self.position.winner(&self.puzzle.language)
    }

    /// Makes the person's move and the computer's answer. An illegal move changes nothing.
    pub fn play(&mut self, next: Move) -> Result<()> {
        self.position = self.position.after(next, self.lemma, &self.puzzle.language)?;
        self.answer();
        Ok(())
    }

    fn answer(&mut self) {
        if self.position.turn() != Some(self.side)
            && let Some(answer) = self.search.best_move(&self.position, self.luck)
        {
            let after = self.position.after(answer, self.lemma, &self.puzzle.language);
            self.position = after.expect("the search proposes only legal moves");
        }
    }
}
