//! Predicting a run: the states after each symbol, and then the verdict.

use super::drill::{Desk, Drill, Place, Refusal, row, wrong};
use super::entry::{VERDICTS, read_choice};
use super::problem::{BUDGET, check_size, word};
use super::reach::{Origin, Reach};
use super::topics::Started;
use super::{Field, Question, finite};
use crate::base::{Input, Prose, prose};
use crate::document::{Document, Graph};
use crate::finite::StateId;
use crate::finite::run::Runner;
use crate::operations::closure::Operand;
use crate::operations::study::Request;
use crate::operations::{Cell, Pane, Sheet, Working};

const LONGEST_WORD: usize = 24;

struct Run {
    given: Operand,
    word: Vec<Input>,
    /// After each number of symbols, up to the first empty one.
    sets: Vec<Vec<StateId>>,
    /// Counts the sets, and then the verdict.
    done: usize,
}

pub fn start(document: &Document, request: &Request) -> Started {
    let given = finite::read(&document.body)?;
    let word = given.machine.nfa.alphabet().read_word(&word(document, request));
    check_size(word.len(), LONGEST_WORD, "symbols in its word")?;
    let (mut log, mut sets) = (Vec::new(), Vec::new());
    Runner::new(&given.machine.nfa).run(&word, &BUDGET, &mut log);
    for step in log {
        sets.truncate(step.position);
        sets.push(step.active);
    }
    Ok(Box::new(Run { given, word, sets, done: 0 }))
}

impl Run {
    fn prefix(&self, length: usize) -> Prose {
        let texts: Vec<&str> = self.word[..length].iter().map(|it| it.text.as_str()).collect();
        Prose::word(&texts.join(self.given.machine.nfa.alphabet().separator()))
    }

    fn reach(&self) -> Reach<'_> {
        let origin = match self.done.checked_sub(1) {
            Some(last) => Origin::Read(&self.sets[last], self.word[last].clone()),
            None => Origin::Start,
        };
        Reach { machine: &self.given.machine, origin, members: &self.sets[self.done] }
    }

    /// Whether the word is accepted, and why.
    fn verdict(&self) -> (bool, Prose) {
        let (machine, last) = (&self.given.machine, &self.sets[self.sets.len() - 1]);
        match last.iter().find(|&&state| machine.nfa.is_accepting(state)) {
            Some(&state) => {
                (true, prose!("A run ends in {}, which accepts.", machine.say_state(state)))
            }
            None if last.is_empty() => (false, "No run reads the whole word.".into()),
            None => (false, prose!("No state of {} accepts.", machine.say_set(last))),
        }
    }
}

impl Drill for Run {
    fn statement(&self) -> Prose {
        prose!("Predict the run on the word {}.", self.prefix(self.word.len()))
    }

    fn open(&self) -> Vec<Place> {
        let sets = (0..self.sets.len()).map(|length| Place::Cell(length, 0));
        Vec::from_iter(sets.chain([Place::Closing]).nth(self.done))
    }

    fn question(&self, place: Place) -> Question {
        let machine = &self.given.machine;
        let prompt = match place {
            Place::Cell(0, _) => "Before it reads anything, which states can it be in?".into(),
            Place::Cell(length, _) => prose!(
                "It reads {} next. Which states can it be in then?",
                Prose::word(&self.word[length - 1].text)
            ),
            _ => {
                return Question {
                    prompt: "Is the word accepted?".into(),
                    fields: vec![Field::one("Verdict", &VERDICTS)],
                    hint: "One accepting state in the last set is enough.".into(),
                    solution: vec![VERDICTS[usize::from(self.verdict().0)].into()],
                };
            }
        };
        Question {
            prompt,
            fields: vec![Field::several("States", machine.names())],
            hint: self.reach().hint(),
            solution: vec![finite::write_states(machine, &self.sets[self.done])],
        }
    }

    fn take(&mut self, place: Place, entry: &[String]) -> Result<Prose, Refusal> {
        let sentence = if let Place::Cell(length, _) = place {
            self.reach().check(&entry[0])?;
            let set = self.given.machine.say_set(&self.sets[length]);
            prose!("After {}, the set of states is {}.", self.prefix(length), set)
        } else {
            let (is_accepted, why) = self.verdict();
            if read_choice(&entry[0], &VERDICTS)? != usize::from(is_accepted) {
                return wrong(why);
            }
            why
        };
        self.done += 1;
        Ok(sentence)
    }

    fn conclusion(&self) -> Prose {
        let verdict = VERDICTS[usize::from(self.verdict().0)];
        prose!("The word {} is {}.", self.prefix(self.word.len()), verdict)
    }

    fn board(&self, desk: &Desk) -> Working {
        let (machine, known) = (&self.given.machine, &self.sets[..self.done.min(self.sets.len())]);
        let line = |length: usize| {
            let set = known.get(length).map(|set| machine.say_set(set));
            row([Cell::fixed(self.prefix(length)), desk.cell(Place::Cell(length, 0), set)])
        };
        let rows = (0..=self.word.len()).map(line).collect();
        let sheet = Sheet { heads: vec!["read".into(), "states".into()], rows };
        let lit = desk.pictures[0].ids_of(known.last().map_or(&[], Vec::as_slice));
        let given = finite::given_pane(machine, &desk.pictures[0]);
        desk.working(given, Pane::sheet("The run so far", sheet), lit)
    }

    fn pictures(&self) -> Vec<Graph> {
        vec![finite::picture(&self.given)]
    }
}
