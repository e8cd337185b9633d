//! The derivation of a word, or why there is none. The player and the studies share it.

mod excerpt;
mod sentences;
mod working;

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use super::{Frame, Replay, Tape, TraceLine};
use crate::base::{Budget, Input, Prose, Result, Verdict};
use crate::document::{GrammarRunner, Graph, Id};
use crate::grammar::parsing::{Derivation, Order, Parse, Rewrite};
use crate::grammar::{Grammar, Printer};
use crate::operations::Working;
use excerpt::Excerpt;

/// Step 0 shows the first form, each further step applies one rule, and the last gives the verdict.
pub struct Derived {
    runner: Arc<GrammarRunner>,
    word: Vec<Input>,
    parse: Parse,
    order: Order,
    printer: Printer,
    /// From the start to the word, even if it is told bottom-up.
    derivation: Derivation,
    working: OnceCell<Result<Rc<Working>>>,
}

pub(super) fn replay(runner: Arc<GrammarRunner>, word: &str, budget: &Budget) -> Box<dyn Replay> {
    Box::new(Derived::new(runner, word, Order::default(), budget))
}

impl Derived {
    pub fn new(runner: Arc<GrammarRunner>, word: &str, order: Order, budget: &Budget) -> Self {
        let word = runner.grammar().read_word(word);
        let parse = runner.parser().parse(&word, budget);
        Self::of(runner, word, parse, order)
    }

    /// The same tree in another order, if that is any different.
    pub fn reordered(&self, order: Order) -> Option<Self> {
        (order != self.order && matches!(self.parse, Parse::Tree(_)))
            .then(|| Self::of(self.runner.clone(), self.word.clone(), self.parse.clone(), order))
    }

    fn of(runner: Arc<GrammarRunner>, word: Vec<Input>, parse: Parse, order: Order) -> Self {
        let (order, derivation) = match &parse {
            Parse::Tree(tree) => (order, Derivation::of(runner.grammar(), tree, order)),
            Parse::Derived(derivation) => (Order::default(), derivation.clone()),
            _ => Default::default(),
        };
        let (printer, working) = (Printer::new(runner.grammar()), OnceCell::new());
        Self { runner, word, parse, order, printer, derivation, working }
    }

    fn grammar(&self) -> &Grammar {
        self.runner.grammar()
    }

    /// The number of rules applied.
    fn length(&self) -> usize {
        self.derivation.0.len()
    }

    /// What is done at a step, if it is not the first or the last.
    fn rewrite(&self, step: usize) -> Option<Rewrite> {
        let index = match self.order {
            Order::BottomUp => self.length().checked_sub(step),
            _ => step.checked_sub(1),
        };
        self.derivation.0.get(index?).copied()
    }

    /// The form after a step.
    fn form(&self, step: usize) -> Excerpt {
        let count = if self.order == Order::BottomUp { self.length() - step } else { step };
        let focus = self.rewrite(step).map_or(0, |rewrite| rewrite.at);
        Excerpt::new(&self.printer, &self.derivation.form(self.grammar(), count), focus)
    }

    /// What stands before the form after a step.
    fn sign(&self, step: usize) -> Prose {
        match (step, self.order) {
            (0, _) => Prose::default(),
            (_, Order::BottomUp) => Prose::formula("⇐ "),
            _ => Prose::formula("⇒ "),
        }
    }

    /// The place of the symbol that no word has there.
    fn fault(&self) -> Option<usize> {
        match &self.parse {
            Parse::Stuck(stuck) => Some(stuck.reached),
            Parse::Stray(place) => Some(*place),
            _ => None,
        }
    }
}

impl Replay for Derived {
    fn verdict(&self) -> Verdict {
        self.parse.verdict()
    }

    fn step_count(&self) -> usize {
        if self.length() == 0 { 1 } else { self.length() + 2 }
    }

    fn frame(&self, step: usize) -> Frame {
        let tape = self.fault().map(|place| Tape::one_way(&self.word, place + 1, true));
        let line = step.min(self.length());
        Frame { sentence: self.sentence(step), tapes: tape.into_iter().collect(), line }
    }

    fn lit(&self, _: &Graph, _: usize) -> Vec<Id> {
        Vec::new()
    }

    fn trace_heading(&self) -> (&'static str, usize) {
        (if self.length() == 0 { "the verdict" } else { "the sentential forms" }, self.length() + 1)
    }

    fn trace_line(&self, line: usize) -> Option<TraceLine> {
        let equation = match self.length() {
            length if line > length => return None,
            0 => self.sentence(0),
            _ => self.sign(line).then(self.form(line).text),
        };
        Some(TraceLine { equation, step: line })
    }

    fn derived(&self) -> Option<&Self> {
        Some(self)
    }
}
