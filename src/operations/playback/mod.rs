//! The run of one word, for the player. Each kind of machine tells its own, behind [`Replay`].
//! Sentences and tapes are made on demand, so a long word costs little.

mod finite;
mod grammar;
pub(super) mod pushdown;
mod scanning;
mod searching;
mod tape;
mod transducer;
mod tree_figure;
pub mod turing;
pub(super) mod two_way;

pub use self::tree_figure::TreeFigure;
pub use finite::{Moment, Playback};
pub use grammar::Derived;
pub use scanning::Scanning;
pub use searching::{Searching, Standing};
pub use tape::{Look, Stack, Tape};

use super::Sheet;
use crate::base::{Budget, Error, Input, Prose, Result, Verdict, grouped};
use crate::diagram::chart::Chart;
use crate::document::{Graph, Id, Runnable, Typed};

/// Symbols of a word that one line of a trace shows.
pub(super) const MOST_SYMBOLS_SHOWN: usize = 24;
/// Characters in a sample text that is played.
const LONGEST_SAMPLE: usize = 10_000;

pub trait Replay {
    fn verdict(&self) -> Verdict;

    /// The last step gives the verdict.
    fn step_count(&self) -> usize;

    fn frame(&self, step: usize) -> Frame;

    /// What to light up in the machine's drawing.
    fn lit(&self, graph: &Graph, step: usize) -> Vec<Id>;

    /// The move just taken, where a label lists several: its arrow, and its place on the label.
    fn taken(&self, _graph: &Graph, _step: usize) -> Option<(Id, usize)> {
        None
    }

    /// The stacks to draw beside the diagram.
    fn stacks(&self, _step: usize) -> Vec<Stack> {
        Vec::new()
    }

    /// The subroutine that the run is in. [`Self::lit`] and [`Self::taken`] are given its graph.
    fn subroutine(&self, _step: usize) -> Option<&str> {
        None
    }

    /// What the lines of the trace are, and how many.
    fn trace_heading(&self) -> (&'static str, usize) {
        ("every step", self.step_count())
    }

    fn trace_line(&self, line: usize) -> Option<TraceLine> {
        Some(TraceLine { equation: self.frame(line).sentence, step: line })
    }

    /// Tables that an export of the run should have, such as a lexer's tokens.
    fn sheets(&self) -> Vec<Sheet> {
        Vec::new()
    }

    /// For the run of a grammar.
    fn derived(&self) -> Option<&Derived> {
        None
    }

    /// For the run of a Turing machine.
    fn turing(&self) -> Option<&turing::TuringRun> {
        None
    }

    /// Whether [`Self::tree`] gives one.
    fn has_tree(&self) -> bool {
        false
    }

    /// The tree of all runs.
    fn tree(&self) -> Option<Result<TreeFigure>> {
        None
    }

    /// What [`Self::chart`] shows, such as `Tree of branches`, if it gives anything.
    fn chart_name(&self) -> Option<&'static str> {
        None
    }

    /// One picture for the whole run. Its nodes say at which steps they are visible and lit.
    fn chart(&self) -> Option<Result<Chart>> {
        None
    }
}

/// What the player shows at one step.
pub struct Frame {
    pub sentence: Prose,
    pub tapes: Vec<Tape>,
    /// The line of the trace that the run is at.
    pub line: usize,
}

/// Such as `δ̂(q0, ab) = {q0, q2}`.
pub struct TraceLine {
    pub equation: Prose,
    /// The step at which this line holds.
    pub step: usize,
}

/// A word that is turned away before the first step.
struct Unstarted {
    verdict: Verdict,
    why: String,
}

impl Replay for Unstarted {
    fn verdict(&self) -> Verdict {
        self.verdict
    }

    fn step_count(&self) -> usize {
        1
    }

    fn frame(&self, _: usize) -> Frame {
        let sentence = format!("{} So the word is {}.", self.why, self.verdict.participle());
        Frame { sentence: sentence.into(), tapes: Vec::new(), line: 0 }
    }

    fn lit(&self, _: &Graph, _: usize) -> Vec<Id> {
        Vec::new()
    }
}

pub fn replay(runnable: &Runnable, word: &str, budget: &Budget) -> Box<dyn Replay> {
    match runnable.clone() {
        Runnable::Finite(machine) => Box::new(finite::Told::new(machine, word, budget)),
        Runnable::Transducer(machine) => Box::new(transducer::Told::new(machine, word, budget)),
        Runnable::TwoWay(machine) => Box::new(two_way::Told::new(machine, word, budget)),
        Runnable::Grammar(grammar) => grammar::replay(grammar, word, budget),
        Runnable::Pushdown(machine) => pushdown::replay(machine, word, budget),
        Runnable::Turing(machine) => turing::replay(machine, word, budget),
    }
}

fn check_sample(typed: &Typed) -> Result<&str> {
    match typed.sample().chars().nth(LONGEST_SAMPLE) {
        None => Ok(typed.sample()),
        Some(_) => Err(Error::limit(format!(
            "The text is longer than the page’s limit of {} characters.",
            grouped(LONGEST_SAMPLE)
        ))),
    }
}

/// A character of a sample text, visible even if it is white space.
pub fn shown(c: char) -> String {
    match c {
        ' ' => "␣".into(),
        _ if c.is_control() => c.escape_default().collect(),
        _ => c.into(),
    }
}

/// A piece of a sample text in a sentence.
pub(super) fn quoted(text: &str) -> Prose {
    Prose::word(&excerpt(text.chars()))
}

/// The start of a piece of a sample text, as it is [`shown`].
pub fn excerpt(mut characters: impl Iterator<Item = char>) -> String {
    let start: String = characters.by_ref().take(MOST_SYMBOLS_SHOWN).map(shown).collect();
    start + characters.next().map_or("", |_| "…")
}

fn undecided(max_steps: u64) -> Prose {
    let most = grouped(max_steps as usize);
    format!("The run passed the limit of {most} steps, so the word is undecided.").into()
}

/// `δ̂(q0, ab) = `, with only the end of a long prefix.
fn applied(start: Prose, prefix: &[Input], separator: &str) -> Prose {
    let prefix = ending(prefix.iter().map(|input| input.text.as_str()), separator);
    let opening = Prose::formula("δ̂(").then(start);
    opening.then(Prose::formula(", ")).then(prefix).then(Prose::formula(") = "))
}

/// The last pieces of a word.
fn ending<'a>(pieces: impl DoubleEndedIterator<Item = &'a str>, separator: &str) -> Prose {
    let mut backwards = pieces.rev();
    let mut shown: Vec<&str> = backwards.by_ref().take(MOST_SYMBOLS_SHOWN).collect();
    shown.extend(backwards.next().map(|_| "…"));
    shown.reverse();
    Prose::word(&shown.join(separator))
}
