//! Predicting the run of a deterministic machine with a stack, a tape or an output: the student
//! picks the move that applies, and the machine shows the configuration that follows.

use super::drill::{Desk, Drill, Place, Refusal, wrong};
use super::entry::read_choice;
use super::problem::{BUDGET, check_size, too_large, word};
use super::topics::Started;
use super::{Field, Question};
use crate::base::{Budget, Error, Prose, Verdict, prose};
use crate::diagram::layout;
use crate::document::{Arrow, Document, Graph, Id, Runnable, moves};
use crate::operations::playback::{Replay, replay};
use crate::operations::study::Request;
use crate::operations::{Film, Line, Pane, Working};

const MOST_STATES: usize = 24;
const MOST_MOVES: usize = 100;

/// An arrow, and a place on its label.
type Choice = (Id, usize);

struct Prediction {
    graph: Graph,
    word: String,
    replay: Box<dyn Replay>,
    taken: Vec<Choice>,
    /// The run rejects, and the run accepts.
    endings: [&'static str; 2],
    /// Whether the run may end with ε-moves to spare, which could not change its verdict.
    may_end_early: bool,
    /// Counts the moves, and then the ending.
    done: usize,
}

pub fn start(document: &Document, request: &Request) -> Started {
    let (mut graph, word) =
        (document.graph().cloned().unwrap_or_default(), word(document, request));
    check_size(graph.states.len(), MOST_STATES, "states")?;
    graph.notes.clear();
    let runnable = document.body.runnable(&BUDGET)?;
    let is_deterministic = match &runnable {
        Runnable::Turing(it) => it.machine.is_deterministic(),
        Runnable::Pushdown(it) => it.is_deterministic(),
        Runnable::TwoWay(it) => it.dense.is_deterministic(),
        Runnable::Transducer(it) => it.dense.is_deterministic(),
        Runnable::Finite(_) | Runnable::Grammar(_) => false,
    };
    if !is_deterministic || document.graphs().count() > 1 {
        return Err(Error::unsupported(
            "A run is predicted move by move only on a deterministic machine with no subroutines.",
        ));
    }
    let replay = replay(&runnable, &word, &Budget { max_steps: 100_000, ..BUDGET });
    let choice = |step| {
        let arrow = || replay.lit(&graph, step).into_iter().find(|&id| graph.arrow(id).is_some());
        replay.taken(&graph, step).or_else(|| Some((arrow()?, 0)))
    };
    let taken: Vec<Choice> =
        (1..replay.step_count()).map_while(choice).take(MOST_MOVES + 1).collect();
    if taken.len() > MOST_MOVES || !matches!(replay.verdict(), Verdict::Accept | Verdict::Reject) {
        return Err(too_large(&format!(
            "the run does not end within the limit of {MOST_MOVES} moves"
        )));
    }
    if replay.lit(&graph, 0).is_empty() {
        return Err(Error::invalid(replay.frame(0).sentence.to_string()));
    }
    let endings =
        if document.body.is_transducer() { ["stuck", "finished"] } else { ["rejects", "accepts"] };
    let may_end_early = matches!(runnable, Runnable::Pushdown(_));
    Ok(Box::new(Prediction { graph, word, replay, taken, endings, may_end_early, done: 0 }))
}

impl Prediction {
    fn step(&self) -> usize {
        self.done.min(self.taken.len())
    }

    fn configuration(&self, step: usize) -> Prose {
        self.replay.trace_line(step).map(|line| line.equation).unwrap_or_default()
    }

    /// The moves that leave the current state, as they are written.
    fn choices(&self) -> Vec<(Choice, String)> {
        let lit = self.replay.lit(&self.graph, self.step());
        let listed = |arrow: &Arrow| {
            let (label, to) = (&arrow.label, &self.graph.states[self.graph.ends(arrow).1].name);
            let lines = match self.graph.lists_moves {
                true => moves::spans(label).into_iter().map(|span| &label[span]).collect(),
                false => vec![label.as_str()],
            };
            let choice = |(place, line)| ((arrow.id, place), format!("{line} ⇒ {to}"));
            lines.into_iter().enumerate().map(choice).collect::<Vec<_>>()
        };
        self.graph
            .arrows
            .iter()
            .filter(|arrow| lit.contains(&arrow.from))
            .flat_map(listed)
            .collect()
    }

    /// The moves and then the endings, and which of them is right.
    fn options(&self) -> (Vec<String>, usize) {
        let (choices, texts): (Vec<Choice>, Vec<String>) = self.choices().into_iter().unzip();
        let next =
            self.taken.get(self.done).and_then(|next| choices.iter().position(|it| it == next));
        let ending = choices.len() + usize::from(self.replay.verdict() == Verdict::Accept);
        (texts.into_iter().chain(self.endings.map(String::from)).collect(), next.unwrap_or(ending))
    }
}

impl Drill for Prediction {
    fn statement(&self) -> Prose {
        prose!("Predict the run on the word {}.", Prose::word(&self.word))
    }

    fn open(&self) -> Vec<Place> {
        Vec::from_iter((self.done <= self.taken.len()).then_some(Place::Next))
    }

    fn question(&self, _: Place) -> Question {
        let ((mut options, right), heading) = (self.options(), self.replay.trace_heading().0);
        Question {
            prompt: "Which move comes next, or how does the run end?".into(),
            fields: vec![Field::one("Next", &options)],
            hint: prose!("The lines show {}. Which move fits the last of them?", heading),
            solution: vec![options.swap_remove(right)],
        }
    }

    fn take(&mut self, _: Place, entry: &[String]) -> Result<Prose, Refusal> {
        let (options, right) = self.options();
        let (picked, is_over) = (read_choice(&entry[0], &options)?, self.done == self.taken.len());
        let is_move = picked < options.len() - self.endings.len();
        if options[picked] != options[right] {
            let truth =
                self.replay.frame((self.done + 1).min(self.replay.step_count() - 1)).sentence;
            return match (is_move, is_over) {
                (true, true) if self.may_end_early => Err(Refusal::Unclear(
                    "No further move changes the verdict. Say what it is.".into(),
                )),
                (true, _) => wrong(prose!("That move does not apply. {}", truth)),
                (false, false) => wrong(prose!("The run goes on. {}", truth)),
                (false, true) => wrong(truth),
            };
        }
        self.done += 1;
        Ok(match is_over {
            true => "The run ends here.".into(),
            false => prose!("It takes {}.", Prose::formula(&options[right])),
        })
    }

    fn conclusion(&self) -> Prose {
        self.replay.frame(self.replay.step_count() - 1).sentence
    }

    fn board(&self, desk: &Desk) -> Working {
        let line = |step: usize| {
            let since = if step == self.step() { desk.now() } else { 0 };
            Line::new(Prose::default(), self.configuration(step), since)
        };
        let lines = Pane::lines("The run so far", (0..=self.step()).map(line).collect());
        let given = Pane::diagram("Given machine", Film::showing(desk.pictures[0].clone()));
        desk.working(given, lines, self.replay.lit(&self.graph, self.step()))
    }

    fn pictures(&self) -> Vec<Graph> {
        let mut graph = self.graph.clone();
        layout::place(&mut graph);
        vec![graph]
    }
}
