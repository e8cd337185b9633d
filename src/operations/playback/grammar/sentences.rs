//! What is said at each step of a derivation.

use super::Derived;
use super::working::MOST_LINES;
use crate::base::{Input, Prose, counted, prose};
use crate::grammar::Item;
use crate::grammar::parsing::{Order, Parse, Rewrite, Stuck};
use crate::operations::playback::ending;

impl Derived {
    pub(super) fn sentence(&self, step: usize) -> Prose {
        match self.rewrite(step) {
            Some(rewrite) if self.length() >= MOST_LINES => {
                prose!("{}, giving {}.", self.action(rewrite), self.form(step).text)
            }
            Some(rewrite) => self.action(rewrite).then("."),
            None if step < self.length() => self.opening(),
            None => self.conclusion(),
        }
    }

    pub(super) fn say_word(&self, word: &[Input]) -> Prose {
        let pieces = word.iter().map(|input| input.text.as_str());
        ending(pieces, self.grammar().terminals().separator())
    }

    fn start(&self) -> Prose {
        self.printer.say_item(Item::Variable(self.grammar().start()))
    }

    fn opening(&self) -> Prose {
        let (start, word) = (self.start(), self.say_word(&self.word));
        match (&self.parse, self.order) {
            (Parse::Derived(_), _) => prose!("A search found a way from {} to {}.", start, word),
            (_, Order::Leftmost) => {
                prose!("Derive {} from {}, always rewriting the leftmost variable.", word, start)
            }
            (_, Order::Rightmost) => {
                prose!("Derive {} from {}, always rewriting the rightmost variable.", word, start)
            }
            (_, Order::BottomUp) => {
                prose!("Reduce {} to {}, undoing a rightmost derivation.", word, start)
            }
        }
    }

    fn action(&self, rewrite: Rewrite) -> Prose {
        let written = &self.grammar().rules()[rewrite.rule];
        let [left, right] = [&written.left, &written.right].map(|side| self.printer.say_form(side));
        let rule = self.printer.say_rule(written);
        match (&self.parse, self.order) {
            (Parse::Derived(_), _) => prose!("Rewrite {} by {}", left, rule),
            (_, Order::Leftmost) => prose!("Rewrite the leftmost variable by {}", rule),
            (_, Order::Rightmost) => prose!("Rewrite the rightmost variable by {}", rule),
            (_, Order::BottomUp) => prose!("Reduce {} to {} by {}", right, left, rule),
        }
    }

    fn conclusion(&self) -> Prose {
        let (start, word) = (self.start(), self.say_word(&self.word));
        match &self.parse {
            Parse::Tree(_) | Parse::Derived(_) => {
                let steps = counted(self.length(), "step");
                prose!("{} derives {} in {}, so the word is accepted.", start, word, steps)
            }
            Parse::TooLarge(error) => {
                prose!("The word is accepted, but has no derivation to show. {}", error.to_string())
            }
            Parse::Stuck(stuck) => self.rejection(stuck),
            Parse::Stray(place) => prose!(
                "The word is rejected: {} is not a terminal of this grammar.",
                Prose::formula(&self.word[*place].text)
            ),
            Parse::Exhausted(forms) => prose!(
                "The word is rejected: after {}, none is left that could lead from {} to {}.",
                counted(*forms, "sentential form"),
                start,
                word
            ),
            Parse::Undecided(error) => prose!("The word is undecided. {}", error.to_string()),
        }
    }

    fn rejection(&self, stuck: &Stuck) -> Prose {
        let (read, rest) = self.word.split_at(stuck.reached);
        let Some(choices) = self.choices(stuck) else {
            return "The word is rejected: the grammar derives no word at all.".into();
        };
        let found = match rest.first() {
            Some(input) => prose!("not {}", Prose::formula(&input.text)),
            None if read.is_empty() => "but this one is empty".into(),
            None => "but it ends there".into(),
        };
        match read {
            [] if stuck.could_end && stuck.expected.is_empty() => {
                prose!("The word is rejected: the grammar derives only {}.", Prose::word(""))
            }
            [] => prose!("The word is rejected: a word must start with {}, {}.", choices, found),
            _ => prose!(
                "The word is rejected: after {} must come {}, {}.",
                self.say_word(read),
                choices,
                found
            ),
        }
    }

    /// What could have come next, such as “a, b or the end”.
    pub(super) fn choices(&self, stuck: &Stuck) -> Option<Prose> {
        const SHOWN: usize = 12;
        let name = |&symbol| Prose::formula(self.grammar().terminals().name(symbol));
        let mut choices: Vec<Prose> = stuck.expected.iter().take(SHOWN).map(name).collect();
        let others = stuck.expected.len() - choices.len();
        choices.extend((others > 0).then(|| counted(others, "other symbol").into()));
        let may_end = stuck.could_end && (stuck.reached > 0 || choices.is_empty());
        choices.extend(may_end.then(|| "the end".into()));
        let last = choices.pop()?;
        Some(match choices.is_empty() {
            true => last,
            false => prose!("{} or {}", Prose::joined(choices, &", ".into()), last),
        })
    }
}
