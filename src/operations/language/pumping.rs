//! The pumping lemma at work on one DFA and one word.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::deterministic::{Deterministic, MOST_STATES_DRAWN};
use super::read_word;
use crate::base::{Budget, Prose, Result, Symbol, counted, prose};
use crate::document::{Body, Graph, Id, Machine};
use crate::finite::Nfa;
use crate::finite::language::Word;
use crate::finite::language::extent::{Extent, extent};
use crate::finite::language::pumping::{Walk, walk};
use crate::finite::language::words::first_words;

pub const PART_NAMES: [&str; 3] = ["x", "y", "z"];
/// The highest i in xyⁱz.
pub const MOST_TIMES: usize = 8;
const CANDIDATES: usize = 64;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pumping {
    /// Whether the document is no DFA, so that its minimal DFA stands in.
    pub is_on_minimal: bool,
    /// The DFA's number of states.
    pub length: usize,
    /// An accepted word that can be pumped. A finite language has none.
    pub suggestion: Option<String>,
    pub explanation: Prose,
    pub split: Option<Split>,
    /// `None` if the DFA is too large to draw.
    pub picture: Option<Picture>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Split {
    /// x, y and z.
    pub parts: [String; 3],
    /// xyⁱz for each i up to [`MOST_TIMES`], and whether it is accepted.
    pub pumped: Vec<(String, bool)>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Picture {
    pub graph: Graph,
    /// The repeated state, or else the whole run.
    pub lit: Vec<Id>,
    /// The arrows that x, y and z take.
    pub parts: [Vec<Id>; 3],
}

impl Pumping {
    pub(super) fn of(
        body: &Body,
        source: &Machine,
        typed: Option<&str>,
        budget: &Budget,
    ) -> Result<Self> {
        let alphabet = source.nfa.alphabet();
        let typed = typed.map(|text| read_word(text, alphabet)).transpose()?;
        let subject = Deterministic::of(body, source, budget)?;
        let (machine, dfa) = (&subject.machine, &subject.machine.nfa);
        let suggestion = suggest(dfa, budget);

        let word = typed.as_ref().or(suggestion.as_ref());
        let run = word.map(|word| (&word[..], walk(dfa, word)));
        let explanation = match &run {
            Some((word, walk)) => explain(machine, word, walk),
            None => "The language is finite, so no accepted word can be pumped: each is shorter \
                     than the pumping length."
                .into(),
        };
        Ok(Self {
            is_on_minimal: subject.own.is_none(),
            length: dfa.state_count(),
            suggestion: suggestion.as_ref().map(|word| alphabet.spell(word)),
            explanation,
            split: run.as_ref().and_then(|(word, walk)| {
                walk.first_loop.as_ref().map(|y| Split::new(dfa, cut(word, y)))
            }),
            picture: Picture::new(&subject, run.as_ref().map(|(_, walk)| walk)),
        })
    }
}

impl Split {
    fn new(dfa: &Nfa, parts @ [x, y, z]: [&[Symbol]; 3]) -> Self {
        let pump = |times| {
            let word = [x, &y.repeat(times), z].concat();
            let run = walk(dfa, &word);
            let is_accepted = run.moves.len() == word.len() && dfa.is_accepting(run.end);
            (dfa.alphabet().spell(&word), is_accepted)
        };
        Self {
            parts: parts.map(|part| dfa.alphabet().spell(part)),
            pumped: (0..=MOST_TIMES).map(pump).collect(),
        }
    }
}

impl Picture {
    fn new(subject: &Deterministic, walk: Option<&Walk>) -> Option<Self> {
        let mut drawing = subject.drawing()?;
        drawing.graph.notes.clear();
        let (lit, parts) = match walk {
            Some(Walk { moves, first_loop: Some(y), .. }) => {
                let repeated = moves[y.start].from;
                (drawing.lit(&[repeated], &[]), cut(moves, y).map(|part| drawing.lit(&[], part)))
            }
            Some(Walk { moves, end, .. }) => (drawing.lit(&[*end], moves), Default::default()),
            None => Default::default(),
        };
        Some(Self { graph: drawing.graph, lit, parts })
    }
}

/// Among the first accepted words of the pumping length or more, the one with the clearest picture:
/// few moves that belong to two parts, and few empty parts.
fn suggest(dfa: &Nfa, budget: &Budget) -> Option<Word> {
    let Extent::Infinite { pumpable, .. } = extent(dfa) else { return None };
    let clutter = |word: &Word| {
        let Walk { moves, first_loop, .. } = walk(dfa, word);
        let [x, y, z] = cut(&moves, &first_loop.unwrap_or_default());
        let shared = z.iter().filter(|step| x.contains(step) || y.contains(step)).count();
        2 * shared + usize::from(x.is_empty()) + usize::from(z.is_empty())
    };
    // Nobody could read a word as long as a large DFA, and a shorter one shows a loop as well.
    let length = Some(dfa.state_count()).filter(|&states| states <= MOST_STATES_DRAWN);
    let candidates = length.and_then(|length| first_words(dfa, length, CANDIDATES, budget).ok());
    candidates.into_iter().flatten().min_by_key(clutter).or(Some(pumpable.concat()))
}

fn cut<'a, T>(whole: &'a [T], middle: &Range<usize>) -> [&'a [T]; 3] {
    [&whole[..middle.start], &whole[middle.clone()], &whole[middle.end..]]
}

fn explain(machine: &Machine, word: &[Symbol], walk: &Walk) -> Prose {
    let is_short = word.len() < machine.nfa.state_count();
    let end = machine.say_state(walk.end);
    let rejection = match word.get(walk.moves.len()) {
        Some(&on) => Some(prose!("{} has no move on {}", end, machine.say_symbol(Some(on)))),
        None if machine.nfa.is_accepting(walk.end) => None,
        None => Some(prose!("it ends in {}", end)),
    };
    let [y, p] = ["y", "p"].map(Prose::formula);
    let Some(first_loop) = &walk.first_loop else {
        let why = match is_short {
            true => prose!(
                " With {}, the word is too short: only {} or more force a repeat.",
                counted(word.len(), "symbol"),
                p
            ),
            false => Prose::default(),
        };
        let fate = rejection.map(|why| prose!(" The word is rejected, as {}.", why));
        return prose!(
            "No state repeats, so there is no loop to pump.{}{}",
            why,
            fate.unwrap_or_default()
        );
    };
    let repeat = prose!(
        "The first state to repeat is {}, and {} is the loop between its two visits.",
        machine.say_state(walk.moves[first_loop.start].from),
        y
    );
    repeat.then(match rejection {
        Some(why) => prose!(
            " The word is rejected, as {}, and so is every pumped word. The lemma speaks only of \
             accepted words.",
            why
        ),
        None if is_short => prose!(
            " The word is shorter than {}, so the lemma did not promise a loop, but it pumps all \
             the same.",
            p
        ),
        None => " Skip the loop or repeat it, and the run ends in the same accepting state.".into(),
    })
}
