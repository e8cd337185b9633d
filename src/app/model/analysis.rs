//! What the page works out about the document after each change. It all fits a small budget.

use std::cell::OnceCell;
use std::rc::Rc;

use deltahat::base::{Alphabet, Budget, Prose, Result, Verdict};
use deltahat::document::{Body, Class, Document, Machine, Problem, Table};
use deltahat::finite::run::Runner;

use crate::shared::Shared;

/// How many words may each spend a whole budget before the rest are left undecided.
const LONG_RUNS: u64 = 4;

pub struct Analysis {
    pub document: Rc<Document>,
    pub compiled: Shared<Compiled>,
    /// One for each test word, or none if the machine cannot run.
    pub verdicts: Vec<Verdict>,
}

/// The part that depends on the body alone, and so outlasts changes to the title and the words.
pub struct Compiled {
    pub body: Body,
    pub machine: Result<Machine>,
    /// For an automaton that runs: its kind, and why.
    pub class: Option<(Class, Prose)>,
    pub alphabet: Alphabet,
    pub problems: Vec<Problem>,
    table: OnceCell<Table>,
}

impl Analysis {
    pub fn new(document: &Rc<Document>, earlier: Option<&Self>) -> Self {
        let compiled = match earlier {
            Some(earlier) if earlier.compiled.body == document.body => earlier.compiled.clone(),
            _ => Shared::new(Compiled::new(document)),
        };
        let verdicts = compiled.machine.as_ref().map(|machine| verdicts(machine, document));
        Self { document: document.clone(), verdicts: verdicts.unwrap_or_default(), compiled }
    }
}

impl Compiled {
    fn new(document: &Document) -> Self {
        let machine = document.body.compile(&Budget::INSTANT);
        let (automaton, runnable) = (document.automaton(), machine.as_ref().ok());
        let alphabet = match (runnable, automaton) {
            (Some(machine), _) => machine.nfa.alphabet().clone(),
            (None, Some(automaton)) => automaton.effective_alphabet(),
            (None, None) => document.body.declared_alphabet().cloned().unwrap_or_default(),
        };
        Self {
            body: document.body.clone(),
            class: automaton.and(runnable).map(Machine::class),
            problems: automaton.map(|automaton| automaton.problems(runnable)).unwrap_or_default(),
            table: OnceCell::new(),
            alphabet,
            machine,
        }
    }

    pub fn table(&self) -> Option<&Table> {
        let Body::Automaton(automaton) = &self.body else { return None };
        Some(self.table.get_or_init(|| Table::of(automaton)))
    }
}

fn verdicts(machine: &Machine, document: &Document) -> Vec<Verdict> {
    let mut runner = Runner::new(&machine.nfa);
    let mut steps_left = LONG_RUNS * Budget::INSTANT.max_steps;
    let run = |text: &str| {
        let max_steps = steps_left.min(Budget::INSTANT.max_steps);
        let input = machine.nfa.alphabet().read_word(text);
        let budget = Budget { max_steps, ..Budget::INSTANT };
        let verdict = runner.run(&input, &budget, &mut deltahat::base::Silent);
        steps_left = steps_left.saturating_sub(runner.steps());
        verdict
    };
    document.words.iter().map(|word| word.text.as_str()).map(run).collect()
}
