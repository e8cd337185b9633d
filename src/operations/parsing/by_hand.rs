//! A derivation in which a person picks each variable and each rule.

use crate::base::{Budget, Prose, Result, Verdict, counted, prose};
use crate::diagram::chart::Chart;
use crate::diagram::parse_tree;
use crate::grammar::parsing::{Derivation, Parser, Rewrite};
use crate::grammar::{Grammar, Item, Printer};

/// A form longer than this can only be undone.
const LONGEST_FORM: usize = 500;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ByHand {
    derivation: Derivation,
    /// A place in the last form.
    picked: Option<usize>,
}

/// How a derivation stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Prospect {
    Open,
    Reached,
    Lost,
}

impl ByHand {
    pub fn derivation(&self) -> &Derivation {
        &self.derivation
    }

    pub fn form(&self, grammar: &Grammar) -> Vec<Item> {
        self.derivation.last_form(grammar)
    }

    /// The places of the variables that some rule can rewrite.
    pub fn open_places(&self, grammar: &Grammar) -> Vec<usize> {
        let form = self.form(grammar);
        let is_open = |&place: &usize| {
            form[place].variable().is_some() && !Rewrite::around(grammar, &form, place).is_empty()
        };
        (0..form.len()).filter(|_| form.len() <= LONGEST_FORM).filter(is_open).collect()
    }

    /// The place that was picked, or else the leftmost that is open, with its rewrites.
    pub fn choices(&self, grammar: &Grammar) -> Option<(usize, Vec<Rewrite>)> {
        let place = self.picked.or_else(|| self.open_places(grammar).first().copied())?;
        Some((place, Rewrite::around(grammar, &self.form(grammar), place)))
    }

    /// One of [`Self::open_places`].
    pub fn pick(&mut self, place: usize) {
        self.picked = Some(place);
    }

    /// One of [`Self::choices`].
    pub fn apply(&mut self, rewrite: Rewrite) {
        self.derivation.0.push(rewrite);
        self.picked = None;
    }

    pub fn undo(&mut self) {
        self.derivation.0.pop();
        self.picked = None;
    }

    /// The tree so far with the picked variable lit, and the node at each place of the form.
    pub fn chart(&self, grammar: &Grammar) -> Option<Result<(Chart, Vec<usize>)>> {
        let tree = self.derivation.tree(grammar)?;
        let frontier: Vec<usize> = tree.frontier().collect();
        Some(parse_tree::chart(grammar, &tree).map(|mut chart| {
            self.choices(grammar).into_iter().for_each(|(at, _)| chart.light(frontier[at], 0));
            (chart, frontier)
        }))
    }

    /// An empty `goal` is no goal. The empty word is typed as ε.
    pub fn judge(&self, parser: &Parser, goal: &str, budget: &Budget) -> (Prospect, Prose) {
        let (grammar, steps) = (parser.grammar(), counted(self.derivation.0.len(), "step"));
        let (form, word) = (self.form(grammar), grammar.read_word(goal));
        let is_word = form.iter().all(|item| item.terminal().is_some());
        let (said, wanted) = (Printer::new(grammar).say_form(&form), Prose::word(goal.trim()));
        if form.len() > LONGEST_FORM {
            return (
                Prospect::Open,
                format!("A form has a limit of {LONGEST_FORM} symbols.").into(),
            );
        }
        if goal.is_empty() {
            return match (is_word, self.open_places(grammar).is_empty()) {
                (true, _) => (Prospect::Reached, prose!("You derived {} in {}.", said, steps)),
                (_, true) => (Prospect::Lost, "No rule applies, and variables remain.".into()),
                _ => (Prospect::Open, "Pick a variable, then a rule.".into()),
            };
        }
        let is_goal = form.iter().map(|item| item.terminal()).eq(word.iter().map(|it| it.symbol));
        match parser.leads_to(&form, &word, budget) {
            Verdict::Accept if is_goal => {
                (Prospect::Reached, prose!("You reached {} in {}.", wanted, steps))
            }
            Verdict::Accept => (Prospect::Open, prose!("{} can still be reached.", wanted)),
            Verdict::Undecided => {
                (Prospect::Open, prose!("Whether {} can still be reached is undecided.", wanted))
            }
            _ if parser.recognize(&word, budget).0 == Verdict::Reject => {
                (Prospect::Lost, prose!("The grammar does not derive {}.", wanted))
            }
            _ => (Prospect::Lost, prose!("{} can no longer be reached. Undo a step.", wanted)),
        }
    }
}
