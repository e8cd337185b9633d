//! A machine's moves as replacements in the string ⊢ u q v ⊣, whose head is on the first of v.
//!
//! The machine accepts just if its first string can be rewritten to ⊢ f ⊣ with f accepting. A
//! grammar runs the replacements backwards, and dominoes have one side on top of the other.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::check_moves;
use crate::base::{Result, Verdict};
use crate::finite::StateId;
use crate::turing::{Direction, Glyph, Plain, PlainMove};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Token {
    LeftEnd,
    RightEnd,
    Cell(Glyph),
    State(StateId),
}

/// What a rule of the grammar, a domino, or a move on two stacks is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Start,
    Move(Direction),
    Erase,
    Copy,
    Finish,
}

pub struct Replacement {
    /// Has one state.
    pub old: Vec<Token>,
    pub new: Vec<Token>,
    pub purpose: Purpose,
}

/// The source has one two-way tape. Replacements with the same purpose are together.
pub fn replacements(source: &Plain) -> Result<Vec<Replacement>> {
    let mut all = Vec::new();
    for direction in [Direction::Right, Direction::Left, Direction::Stay] {
        for step in source.moves.iter().filter(|step| step.directions[0] == direction) {
            let purpose = Purpose::Move(direction);
            all.extend(sides(source, step).map(|[old, new]| Replacement { old, new, purpose }));
            check_moves(all.len())?;
        }
    }
    for state in accepting(source).map(Token::State) {
        let cells = source.symbols.glyphs().map(Token::Cell);
        for old in cells.flat_map(|cell| [vec![cell, state], vec![state, cell]]) {
            all.push(Replacement { old, new: vec![state], purpose: Purpose::Erase });
        }
        check_moves(all.len())?;
    }
    Ok(all)
}

pub fn accepting(source: &Plain) -> impl Iterator<Item = StateId> {
    StateId::all(source.names.len()).filter(|state| source.accepting[state.index()])
}

/// A head that reaches an end gets a blank to stand on.
fn sides(source: &Plain, step: &PlainMove) -> impl Iterator<Item = [Vec<Token>; 2]> {
    use Token::{LeftEnd, RightEnd};
    let [q, p] = [step.from, step.to].map(Token::State);
    let [a, b, blank] = [step.read[0], step.write[0], Glyph::BLANK].map(Token::Cell);
    let sides = match step.directions[0] {
        Direction::Stay => vec![[vec![q, a], vec![p, b]]],
        Direction::Right => {
            vec![[vec![q, a], vec![b, p]], [vec![q, a, RightEnd], vec![b, p, blank, RightEnd]]]
        }
        Direction::Left => {
            let cells = source.symbols.glyphs().map(Token::Cell);
            let at_the_end = [vec![LeftEnd, q, a], vec![LeftEnd, p, blank, b]];
            cells.map(|c| [vec![c, q, a], vec![p, c, b]]).chain([at_the_end]).collect()
        }
    };
    sides.into_iter()
}

/// A replacement's number, and where in the string it is made.
pub type Use = (usize, usize);

/// The shortest way to an accepting state, and on to ⊢ f ⊣. The search is breadth first, and is
/// undecided once it has made `most_tokens`. `Reject` also stands for runs that never end.
pub fn accepting_run(
    replacements: &[Replacement],
    first: Vec<Token>,
    source: &Plain,
    most_tokens: usize,
) -> Result<Vec<Use>, Verdict> {
    let is_accepting =
        |token: &Token| matches!(token, Token::State(q) if source.accepting[q.index()]);
    let mut seen = FxHashSet::from_iter([first.clone()]);
    let mut queue = VecDeque::from([(first, None)]);
    // Each use, with the one before it.
    let mut trail: Vec<(Use, Option<usize>)> = Vec::new();
    let mut tokens = 0;
    while let Some((string, last)) = queue.pop_front() {
        if string.iter().any(is_accepting) {
            let back = std::iter::successors(last, |&at: &usize| trail[at].1);
            let mut run: Vec<Use> = back.map(|at| trail[at].0).collect();
            run.reverse();
            let mut left = string;
            while let Some(erasure) = uses(replacements, &left).first().copied() {
                left = replaced(replacements, &left, erasure);
                run.push(erasure);
                tokens += left.len();
                if tokens > most_tokens {
                    return Err(Verdict::Undecided);
                }
            }
            return Ok(run);
        }
        for used in uses(replacements, &string) {
            let next = replaced(replacements, &string, used);
            tokens += next.len();
            if tokens > most_tokens {
                return Err(Verdict::Undecided);
            }
            let is_off_the_tape = matches!(next[..], [.., Token::State(_), Token::RightEnd]);
            if !is_off_the_tape && seen.insert(next.clone()) {
                queue.push_back((next, Some(trail.len())));
                trail.push((used, last));
            }
        }
    }
    Err(Verdict::Reject)
}

fn uses(replacements: &[Replacement], string: &[Token]) -> Vec<Use> {
    let state = |side: &[Token]| side.iter().position(|token| matches!(token, Token::State(_)));
    let head = state(string);
    let fits = |(number, Replacement { old, .. }): (usize, &Replacement)| {
        let at = head?.checked_sub(state(old)?)?;
        string[at..].starts_with(old).then_some((number, at))
    };
    replacements.iter().enumerate().filter_map(fits).collect()
}

pub fn replaced(replacements: &[Replacement], string: &[Token], (number, at): Use) -> Vec<Token> {
    let Replacement { old, new, .. } = &replacements[number];
    [&string[..at], new, &string[at + old.len()..]].concat()
}
