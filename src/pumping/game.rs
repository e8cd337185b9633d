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
    /// The positions in which the person moved.
    earlier: Vec<Position>,
}

impl Game {
    /// The person plays `side`. Any number does for `luck`, which varies the computer's p.
    pub fn new(lemma: Lemma, puzzle: &'static Puzzle, side: Side, luck: usize) -> Self {
        let search = Rc::new(Search::new(lemma, &puzzle.language));
        let position = Position::AwaitsLength;
        let mut game = Self { lemma, puzzle, side, luck, search, position, earlier: Vec::new() };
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
        let after = self.position.after(next, self.lemma, &self.puzzle.language)?;
        self.earlier.push(std::mem::replace(&mut self.position, after));
        self.answer();
        Ok(())
    }

    pub fn can_take_back(&self) -> bool {
        !self.earlier.is_empty()
    }

    /// Undoes the person's last move, and the answer to it.
    pub fn take_back(&mut self) {
        if let Some(position) = self.earlier.pop() {
            self.position = position;
        }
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
