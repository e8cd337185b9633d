//! Hints, and the explanation that closes a round. A failing i is a fact, and is told as one.
//! Where a search found nothing, the sentence says how far it looked.

use serde::{Deserialize, Serialize};

use super::candidates::{LONGEST, PER_LENGTH};
use super::search::SCREENING_I;
use super::shorthand::write;
use super::{Game, MAX_I, Move, Nature, Position, Round, Side, Split, Terms, notation};
use crate::base::{Prose, grouped};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hint {
    pub suggestion: Move,
    pub reason: Prose,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Closing {
    pub winner: Side,
    /// What decided the round.
    pub decision: Prose,
    /// Whether the loser had a better move.
    pub review: Prose,
    /// Whether the language is in the lemma's class, and why.
    pub truth: Prose,
    /// What the round proves, and what it does not.
    pub lesson: Prose,
}

pub fn search_bounds() -> Prose {
    notation(&format!(
        "The computer can only test whether a word is in $L$. It tries words of up to {LONGEST} \
         symbols: of each length, the {} that change symbol least often, with $i ≤ {SCREENING_I}$. \
         On the word in play it tries every split and every $i ≤ {MAX_I}$.",
        grouped(PER_LENGTH)
    ))
}

impl Game {
    /// `None` once the round is over.
    pub fn hint(&self) -> Option<Hint> {
        let max_p = self.terms().max_p;
        let suggestion = match self.position() {
            // Never worse than another p, and it tells nothing about the language.
            Position::AwaitsLength => Move::Length(max_p),
            position => self.search.best_move(position, 0)?,
        };
        let reason = match (self.position(), &suggestion) {
            (Position::AwaitsWord { p }, Move::Word(word)) => self.about_word(word, *p),
            (Position::AwaitsWord { p }, _) => no_long_word(*p),
            (Position::AwaitsSplit { word, .. }, Move::Split(split)) => {
                let outlook = match self.first_failure(word, *split) {
                    None => format!("It stays in $L$ for every $i ≤ {MAX_I}$."),
                    Some(_) => "Every split fails for some $i$, and none holds out better.".into(),
                };
                format!("Try {}. {outlook}", self.parts(word, *split))
            }
            (Position::AwaitsExponent { word, split, .. }, _) => {
                match self.first_failure(word, *split) {
                    Some(i) => format!("Try $i = {i}$. It gives {}.", self.pumped(word, *split, i)),
                    None => format!("No $i ≤ {MAX_I}$ takes this split out of $L$."),
                }
            }
            _ => format!(
                "A larger $p$ never hurts you: it leaves the computer fewer words, and you more \
                 splits. Try $p = {max_p}$."
            ),
        };
        Some(Hint { suggestion, reason: notation(&reason) })
    }

    /// `None` until the round is over.
    pub fn closing(&self) -> Option<Closing> {
        let winner = self.winner()?;
        let (decision, review) = match self.position() {
            Position::Pumped(round) if winner == Side::Challenger => self.split_failed(round),
            Position::Pumped(round) => self.split_held(round),
            Position::Conceded { p } => self.conceded(*p),
            _ => return None,
        };
        let (puzzle, class) = (self.puzzle(), self.terms().class);
        let truth = match puzzle.nature {
            Nature::InClass => format!("$L$ is {class}."),
            Nature::DoesNotPump => format!("$L$ is not {class}."),
            Nature::PumpsAnyway => format!("$L$ is not {class}, and yet it pumps."),
        };
        Some(Closing {
            winner,
            decision: notation(&decision),
            review: notation(&review),
            truth: notation(&format!("{truth} {}", puzzle.reason)),
            lesson: notation(&lesson(winner, puzzle.nature, self.terms())),
        })
    }

    fn split_failed(&self, &Round { p, ref word, split, i }: &Round) -> (String, String) {
        let decision =
            format!("{} is not in $L$, so the split fails.", self.pumped(word, split, i));
        let best = self.search.best_split(word, p);
        if self.first_failure(word, best).is_none() {
            let best = self.parts(word, best);
            return (decision, format!("The split {best} stays in $L$ for every $i ≤ {MAX_I}$."));
        }
        let max_p = self.terms().max_p;
        let outlook = match self.search.least_length() {
            None => format!("The search finds such a word for every $p ≤ {max_p}$."),
            Some(least) if least > p => format!("The search finds no such word for $p = {least}$."),
            Some(_) => "This word lies beyond the computer’s search.".into(),
        };
        let review = format!(
            "Every split of this word fails for some $i$, so {p} is not a pumping length. {outlook}"
        );
        (decision, review)
    }

    fn split_held(&self, &Round { p, ref word, split, i }: &Round) -> (String, String) {
        let aside = if i == 1 { " With $i = 1$ the word never changes." } else { "" };
        let decision = format!("{} is still in $L$.{aside}", self.pumped(word, split, i));
        let review = match self.first_failure(word, split) {
            Some(i) => {
                format!("$i = {i}$ would have won: {} is not in $L$.", self.pumped(word, split, i))
            }
            None => format!("No $i ≤ {MAX_I}$ beats this split. {}", self.better_word(p)),
        };
        (decision, review)
    }

    fn conceded(&self, p: usize) -> (String, String) {
        let who = if self.side() == Side::Challenger { "You" } else { "The computer" };
        let decision = format!("{who} named no word, so there was nothing to pump.");
        let review = match self.search.best_move(&Position::AwaitsWord { p }, 0) {
            Some(Move::Word(_)) => self.better_word(p),
            _ => no_long_word(p),
        };
        (decision, review)
    }

    fn better_word(&self, p: usize) -> String {
        match self.search.winning_word(p) {
            Some(word) => format!("With {}, every split fails for some $i$.", self.named(word)),
            None => format!("The search finds no word that beats $p = {p}$."),
        }
    }

    fn about_word(&self, word: &str, p: usize) -> String {
        let outlook = match self.search.survivors(word, p, MAX_I).count() {
            0 => "Every split of it fails for some $i$.".into(),
            count => format!(
                "The search finds no sure win. Of this word’s {} splits, {count} can stand every \
                 $i ≤ {MAX_I}$.",
                self.lemma().splits(word.len(), p).count()
            ),
        };
        format!("Try {}. {outlook}", self.named(word))
    }

    fn first_failure(&self, word: &str, split: Split) -> Option<usize> {
        self.search.failures(word, split, MAX_I).next()
    }

    fn terms(&self) -> &'static Terms {
        self.lemma().terms()
    }

    fn named(&self, word: &str) -> String {
        format!("${} = {}$", self.terms().word, write(word))
    }

    fn parts(&self, word: &str, split: Split) -> String {
        let parts = self.lemma().parts(word, split).into_iter();
        parts
            .map(|(name, part)| format!("${name} = {}$", write(part)))
            .collect::<Vec<_>>()
            .join(", ")
    }

    fn pumped(&self, word: &str, split: Split, i: usize) -> String {
        format!("${} = {}$", self.terms().pumped(i), split.write_pumped(word, i))
    }
}

fn lesson(winner: Side, nature: Nature, Terms { class, guarantee, .. }: &Terms) -> String {
    let round = match winner {
        Side::Challenger => format!(
            "One round beats one split for one $p$. To prove by the lemma that a language is not \
             {class}, you must beat every $p$ and every split."
        ),
        Side::Defender => "One round does not show that a language pumps. For that, one $p$ must \
                           hold against every word and every $i$."
            .into(),
    };
    let language = match nature {
        Nature::InClass => format!(
            "Here the defender can always win: {guarantee}. Still, no number of wins would prove \
             $L$ {class}."
        ),
        Nature::DoesNotPump => "Here the challenger can always win, and a proof is that strategy, \
                                written out for any $p$."
            .into(),
        Nature::PumpsAnyway => format!(
            "Here the defender can always win, though $L$ is not {class}. The lemma works one way \
             only: a language that pumps need not be {class}."
        ),
    };
    format!("{round} {language}")
}

fn no_long_word(p: usize) -> String {
    format!("The search finds no word of $L$ with {p} to {LONGEST} symbols.")
}
