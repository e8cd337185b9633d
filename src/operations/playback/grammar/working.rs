//! A derivation as a worked solution: the tree beside the sentential forms.

use std::rc::Rc;

use super::{Derived, Excerpt};
use crate::base::{Error, Prose, Result, grouped};
use crate::diagram::parse_tree;
use crate::grammar::Item;
use crate::grammar::parsing::{Order, Parse};
use crate::operations::playback::Replay;
use crate::operations::working::onwards;
use crate::operations::{Line, Mark, Pane, Step, Working};

const MOST_STEPS: usize = 2_000;
/// Forms on show at one time.
pub(super) const MOST_LINES: usize = 100;

impl Derived {
    /// Its steps are those of the replay.
    pub fn working(&self) -> &Result<Rc<Working>> {
        self.working.get_or_init(|| self.work().map(Rc::new))
    }

    pub fn work(&self) -> Result<Working> {
        if self.length() > MOST_STEPS {
            return Err(Error::limit(format!(
                "The word is derived in {} steps. The limit for drawing a derivation is {}.",
                grouped(self.length()),
                grouped(MOST_STEPS)
            )));
        }
        let (tree, forms) = match &self.parse {
            Parse::Tree(tree) => {
                let chart = parse_tree::growing(self.grammar(), tree, self.order)?;
                let caption = format!("Parse tree of {}", self.say_word(&self.word));
                let order = match self.order {
                    Order::Leftmost => "Leftmost derivation",
                    Order::Rightmost => "Rightmost derivation",
                    Order::BottomUp => "Reductions",
                };
                (Pane::chart(caption, chart), Pane::lines(order, self.lines()))
            }
            Parse::Derived(_) => {
                let caption = format!("Derivation of {}", self.say_word(&self.word));
                (Pane::NOTHING, Pane::lines(caption, self.lines()))
            }
            _ => (Pane::NOTHING, Pane::lines("No derivation found", self.attempt())),
        };
        let steps = (0..self.step_count()).map(|step| Step::saying(self.sentence(step)));
        Ok(Working::new(tree, forms, steps.collect()))
    }

    /// Each marks what its step put in, and after that what the next step takes out.
    fn lines(&self) -> Vec<Line> {
        let grammar = self.grammar();
        let sides = |step: usize| {
            let sides = self.rewrite(step).map(|it| (it.taken(grammar), it.given(grammar)))?;
            Some(if self.order == Order::BottomUp { (sides.1, sides.0) } else { sides })
        };
        let line = |step: usize| {
            let (form, end) = (self.form(step), step + MOST_LINES);
            let mark = |symbols, life| Some(Mark { pieces: form.pieces(symbols)?, life });
            let put = sides(step).and_then(|(_, put)| mark(put, step..step + 1));
            let taken = sides(step + 1).and_then(|(taken, _)| mark(taken, step + 1..end));
            let rule =
                self.rewrite(step).map(|it| self.printer.say_rule(&grammar.rules()[it.rule]));
            Line {
                head: self.sign(step),
                text: form.text,
                note: rule.unwrap_or_default(),
                life: step..end,
                marks: put.into_iter().chain(taken).collect(),
                is_struck: false,
            }
        };
        (0..=self.length()).map(line).collect()
    }

    /// The word, with as much of it marked as fits the grammar.
    fn attempt(&self) -> Vec<Line> {
        let Parse::Stuck(stuck) = &self.parse else {
            return vec![Line::new(Prose::default(), self.say_word(&self.word), 0)];
        };
        let (read, rest) = self.word.split_at(stuck.reached);
        let read: Vec<_> = read.iter().filter_map(|it| it.symbol).map(Item::Terminal).collect();
        let fitting = Excerpt::new(&self.printer, &read, read.len());
        let mark = fitting.pieces(0..read.len()).map(|pieces| Mark { pieces, life: onwards(0) });
        let found = rest.first().map_or("the end".into(), |input| Prose::formula(&input.text));
        vec![
            Line { marks: Vec::from_iter(mark), ..Line::new("Fits:".into(), fitting.text, 0) },
            Line::new("Expected:".into(), self.choices(stuck).unwrap_or("nothing".into()), 0),
            Line::new("Found:".into(), found, 0),
        ]
    }
}
