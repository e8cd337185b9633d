//! Moves that likely mean something else. One fix mends every arrow that has the slip.

use rustc_hash::FxHashSet;
use smol_str::{SmolStr, ToSmolStr};

use super::{PushdownRunner, traits};
use crate::base::{Prose, prose};
use crate::document::literal::Sign;
use crate::document::remarks::remark;
use crate::document::{Fix, Problem, moves};
use crate::finite::label::is_epsilon;
use crate::pushdown::{Action, Move, label};

type Word = Vec<SmolStr>;

impl PushdownRunner {
    pub(crate) fn slips(&self) -> impl Iterator<Item = Problem> {
        self.literal_sign().into_iter().chain(self.absent_symbol())
    }

    /// The first move that pops what only such moves push, as with a `z` for the bottom `Z`.
    fn absent_symbol(&self) -> Option<Problem> {
        if self.pda.memory.is_counters() {
            return None;
        }
        let actions = || {
            self.pda
                .moves
                .iter()
                .zip(0..)
                .flat_map(|(m, step)| m.actions.iter().map(move |a| (step, a)))
        };
        let mut present: FxHashSet<&SmolStr> = self.pda.bottom.iter().collect();
        let mut popped: FxHashSet<&SmolStr> = FxHashSet::default();
        for (_, action) in actions() {
            popped.clear();
            popped.extend(&action.pop);
            present.extend(action.push.iter().filter(|symbol| !popped.contains(symbol)));
        }
        let is_absent = |symbol: &&SmolStr| !present.contains(symbol) && !is_epsilon(symbol);
        let (step, absent) = actions()
            .find_map(|(step, action)| Some((step, action.pop.iter().find(is_absent)?)))?;
        let start = match &self.pda.bottom {
            Some(bottom) => prose!("The stack starts as {}.", Prose::formula(bottom)),
            None => "The stack starts empty.".into(),
        };
        let (said, symbol) = (self.say_move(step), Prose::formula(absent));
        let message = prose!("{} pops {}, which is never there. {}", said, symbol, start);
        let arrow = self.sources[step].0;
        let pops_bottom = |(_, action): (usize, &Action)| {
            self.pda.bottom.as_ref().is_some_and(|bottom| action.pop.contains(bottom))
        };
        let fix =
            match self.pda.bottom.as_ref().filter(|bottom| bottom.eq_ignore_ascii_case(absent)) {
                Some(bottom) => {
                    self.respell(|_| None, |s| Some(if s == absent { bottom } else { s }))
                }
                // A machine that never looks at its initial symbol was likely drawn for another one.
                None if !actions().any(pops_bottom) => traits::start_with(absent),
                None => Fix::RetypeLabel(arrow),
            };
        Some(remark(message, vec![arrow], Some(fix)))
    }

    /// JFLAP takes a typed λ or a comma for a symbol, so its files bring in quoted ones.
    fn literal_sign(&self) -> Option<Problem> {
        let in_input = |read: &[SmolStr]| {
            let word = read.concat();
            let (sign, words) =
                Sign::in_word(&word).filter(|_| word.chars().count() == read.len())?;
            let letters = |word: &String| word.chars().map(|c| c.to_smolstr()).collect();
            Some((word, sign, words.iter().map(letters).collect()))
        };
        let in_move = |Move { read, actions, .. }: &Move| {
            let mut stacked =
                actions.iter().flat_map(|action| action.pop.iter().chain(&action.push));
            let on_stack = stacked.find(|symbol| is_epsilon(symbol));
            let in_input = in_input(read).map(|(word, sign, _)| (word, sign));
            in_input.or(on_stack.map(|symbol| (symbol.to_string(), Sign::Epsilon)))
        };
        let mut steps = self.pda.moves.iter().enumerate();
        let (step, (text, sign)) = steps.find_map(|(step, taken)| Some((step, in_move(taken)?)))?;
        let (said, text) = (self.say_move(step), Prose::formula(&text));
        let message = prose!("In {}: “{}” {}", said, text, sign.to_string());
        let fix = self.respell(|read| Some(in_input(read)?.2), |s| (!is_epsilon(s)).then_some(s));
        Some(remark(message, vec![self.sources[step].0], Some(fix)))
    }

    /// `inputs` gives the words to read in place of one, and `stacked` what becomes of a symbol.
    fn respell<'a>(
        &'a self,
        inputs: impl Fn(&[SmolStr]) -> Option<Vec<Word>>,
        stacked: impl Fn(&'a SmolStr) -> Option<&'a SmolStr>,
    ) -> Fix {
        let string =
            |symbols: &'a [SmolStr]| symbols.iter().filter_map(&stacked).cloned().collect();
        let action =
            |old: &'a Action| Action { pop: string(&old.pop), push: string(&old.push), ..*old };
        let (mut labels, mut steps) = (Vec::new(), self.pda.moves.iter());
        for on_arrow in self.sources.chunk_by(|one, next| one.0 == next.0) {
            let (mut spelled, mut is_changed) = (Vec::new(), false);
            for old in steps.by_ref().take(on_arrow.len()) {
                let (words, actions) =
                    (inputs(&old.read), Vec::from_iter(old.actions.iter().map(action)));
                is_changed |= words.is_some() || actions != old.actions;
                let print =
                    |word: Word| label::print(&word, &actions, self.pda.memory, &self.vocabulary);
                spelled
                    .extend(words.unwrap_or_else(|| vec![old.read.clone()]).into_iter().map(print));
            }
            labels
                .extend(is_changed.then(|| (on_arrow[0].0, spelled.join(moves::SEPARATOR).into())));
        }
        Fix::Relabel(labels)
    }
}
