//! From a machine and a word to a modified correspondence problem with O(|δ|·|Γ|) dominoes.
//!
//! The bottom row starts one configuration ahead, and the top can only catch up by spelling that
//! one, which spells the next below. So a match is an accepting run.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::Purpose;
use super::rewriting::{self, Replacement, Token};
use crate::base::{Namer, Result, Verdict};
use crate::pcp::Problem;
use crate::turing::{Direction, Glyph, Plain};

/// Parts the configurations.
pub const END: &str = "#";
/// Symbols of the configurations that the search for an accepting run may make.
pub const MOST_SEARCHED: usize = 200_000;

pub struct Reduction<'a> {
    /// The first domino, the replacements, a copy of each symbol and of [`END`], and the last ones.
    pub problem: Problem,
    /// One for each domino.
    pub purposes: Vec<Purpose>,
    /// The problem's symbols that are states.
    pub states: FxHashSet<SmolStr>,
    source: &'a Plain,
    first: Vec<Token>,
    replacements: Vec<Replacement>,
}

/// Dominoes of a match that spell one configuration on top, and the next below.
pub struct Stretch {
    pub dominoes: Vec<usize>,
    /// The one among them that has the state.
    pub key: usize,
}

impl<'a> Reduction<'a> {
    /// The source has one two-way tape.
    pub fn new(source: &'a Plain, word: &[Glyph]) -> Result<Self> {
        use Token::{Cell, LeftEnd, RightEnd, State};
        let mut names = Namer::besides(&[END]);
        let (cells, states) =
            (names.each_primed(source.symbols.names()), names.each_primed(&source.names));
        let name = |token: &Token| match token {
            LeftEnd | RightEnd => SmolStr::from(END),
            Cell(glyph) => cells[glyph.index()].clone(),
            State(state) => states[state.index()].clone(),
        };

        let (first, replacements) = (first_string(source, word), rewriting::replacements(source)?);
        let (mut sides, mut purposes) = (Vec::new(), Vec::new());
        let mut add = |purpose, top: &[Token], bottom: &[Token]| {
            sides.push([top, bottom].map(|side| side.iter().map(name).collect()));
            purposes.push(purpose);
        };
        add(Purpose::Start, &[LeftEnd], &first);
        replacements.iter().for_each(|it| add(it.purpose, &it.old, &it.new));
        for token in source.symbols.glyphs().map(Cell).chain([RightEnd]) {
            add(Purpose::Copy, &[token], &[token]);
        }
        for state in rewriting::accepting(source) {
            add(Purpose::Finish, &[State(state), RightEnd, RightEnd], &[RightEnd]);
        }
        let (problem, states) = (Problem::new(&sides, true)?, states.into_iter().collect());
        Ok(Self { problem, purposes, states, source, first, replacements })
    }

    /// The match that spells a shortest accepting run. Without one, says whether there is none.
    pub fn spell_run(&self) -> Result<Vec<Stretch>, Verdict> {
        let Self { source, first, replacements, .. } = self;
        let run = rewriting::accepting_run(replacements, first.clone(), source, MOST_SEARCHED)?;
        let copies = 1 + replacements.len();
        let end = copies + source.symbols.names().len();
        let copy =
            |token: &Token| if let Token::Cell(it) = token { copies + it.index() } else { end };

        let mut stretches = vec![Stretch { dominoes: vec![0], key: 0 }];
        let mut string = first.clone();
        // Two configurations share the end between them, so only one of them lays it.
        let mut laid = 1;
        for (number, at) in run {
            let after = &string[at + replacements[number].old.len()..];
            let cells = &after[..after.len().saturating_sub(1)];
            let before = string[laid..at].iter().map(copy);
            let dominoes = before.chain([1 + number]).chain(cells.iter().map(copy));
            stretches.push(Stretch { dominoes: dominoes.collect(), key: 1 + number });
            laid = usize::from(after.is_empty());
            string = rewriting::replaced(replacements, &string, (number, at));
        }
        let earlier = rewriting::accepting(source).take_while(|&it| Token::State(it) != string[1]);
        let key = end + 1 + earlier.count();
        let dominoes = string[laid..1].iter().map(copy).chain([key]).collect();
        stretches.push(Stretch { dominoes, key });
        Ok(stretches)
    }
}

/// The first domino lays the left end, so a first move to the left needs a blank to go to.
fn first_string(source: &Plain, word: &[Glyph]) -> Vec<Token> {
    let word = if word.is_empty() { &[Glyph::BLANK] } else { word };
    let mut opening =
        source.moves.iter().filter(|it| (it.from, it.read[0]) == (source.start, word[0]));
    let goes_left = opening.any(|step| step.directions[0] == Direction::Left);
    let mut string = vec![Token::LeftEnd];
    string.extend(goes_left.then_some(Token::Cell(Glyph::BLANK)));
    string.push(Token::State(source.start));
    string.extend(word.iter().copied().map(Token::Cell));
    string.push(Token::RightEnd);
    string
}
