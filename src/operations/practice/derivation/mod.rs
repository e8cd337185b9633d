//! Deriving a word. The student writes each next sentential form, by any rule at any place, as
//! long as the word can still be reached.

mod reasons;

use std::collections::VecDeque;
use std::sync::Arc;

use super::drill::{Desk, Drill, Place, Refusal, wrong};
use super::entry::read_names;
use super::problem::{BUDGET, check_size, too_large, word};
use super::topics::Started;
use super::variables::{check_grammar, lines};
use super::{Field, Question};
use crate::base::{Budget, Error, Input, Prose, counted, prose};
use crate::document::{Document, GrammarRunner, Runnable};
use crate::grammar::parsing::Rewrite;
use crate::grammar::{Grammar, Item, Name, Printer};
use crate::operations::playback::replay;
use crate::operations::study::Request;
use crate::operations::{Line, Pane, Working};

const LONGEST_WORD: usize = 24;
const MOST_STEPS: usize = 100;
const FORESIGHT: &Budget = &Budget { max_steps: 1_000_000, ..BUDGET };
const NO_WAY: &str = "not derivable";

struct Deriving {
    runner: Arc<GrammarRunner>,
    printer: Printer,
    word: Vec<Input>,
    /// From the start, each with the rule that gave it.
    forms: Vec<(Vec<Item>, Option<usize>)>,
    /// How the parser would go on. `None` if the word is not in the language.
    plan: Option<VecDeque<Rewrite>>,
    /// Why it is not.
    rejection: Prose,
    is_finished: bool,
}

pub fn start(document: &Document, request: &Request) -> Started {
    let typed = document.body.typed().ok_or_else(|| Error::unsupported("This is no grammar."))?;
    let (runner, text) = (Arc::new(GrammarRunner::of(typed)?), word(document, request));
    let grammar = runner.grammar();
    check_grammar(grammar)?;
    let (word, first) = (grammar.read_word(&text), vec![Item::Variable(grammar.start())]);
    check_size(word.len(), LONGEST_WORD, "symbols in its word")?;
    let plan = runner.parser().way(&first, &word, FORESIGHT).ok();
    let plan =
        plan.filter(|plan| plan.iter().flatten().count() <= MOST_STEPS).ok_or_else(|| {
            too_large(&format!("no derivation was found within the limit of {MOST_STEPS} steps"))
        })?;
    let why_not = || replay(&Runnable::Grammar(runner.clone()), &text, FORESIGHT).frame(0).sentence;
    Ok(Box::new(Deriving {
        printer: Printer::new(grammar),
        forms: vec![(first, None)],
        rejection: plan.is_none().then(why_not).unwrap_or_default(),
        plan: plan.map(VecDeque::from),
        is_finished: false,
        word,
        runner,
    }))
}

impl Deriving {
    fn grammar(&self) -> &Grammar {
        self.runner.grammar()
    }

    fn form(&self) -> &[Item] {
        &self.forms[self.forms.len() - 1].0
    }

    fn planned(&self) -> Option<Rewrite> {
        self.plan.as_ref()?.front().copied()
    }

    fn say_word(&self) -> Prose {
        let texts = Vec::from_iter(self.word.iter().map(|input| input.text.as_str()));
        Prose::word(&texts.join(self.grammar().terminals().separator()))
    }

    fn say_rule(&self, rule: usize) -> Prose {
        self.printer.say_rule(&self.grammar().rules()[rule])
    }

    /// Every way to rewrite the form, from the left, with what it gives.
    fn steps(&self, form: &[Item]) -> Vec<(Rewrite, Vec<Item>)> {
        let grammar = self.grammar();
        let at = |place| {
            let around = Rewrite::around(grammar, form, place).into_iter();
            around.filter(move |rewrite| rewrite.at == place)
        };
        let applied = |rewrite: Rewrite| {
            let (taken, right) = (rewrite.taken(grammar), &grammar.rules()[rewrite.rule].right);
            (rewrite, [&form[..taken.start], right, &form[taken.end..]].concat())
        };
        (0..form.len()).flat_map(at).map(applied).collect()
    }

    /// A symbol may be spelled as the grammar prints it, or without its brackets or quotes.
    fn read(&self, text: &str) -> Result<Vec<Item>, Refusal> {
        let grammar = self.grammar();
        let items = grammar.variable_ids().map(Item::Variable);
        let items = Vec::from_iter(items.chain(grammar.terminals().symbols().map(Item::Terminal)));
        let bare = |item| match grammar.name(item) {
            Name::Variable(name) | Name::Terminal(name) => name.trim().to_owned(),
        };
        let printed = items.iter().map(|&item| (self.printer.item(item).to_owned(), Some(item)));
        let mut known = Vec::<(String, Option<Item>)>::new();
        let all = printed.chain(items.iter().map(|&item| (bare(item), Some(item))));
        for (name, item) in all.chain([("ε".into(), None)]) {
            let is_new = !name.is_empty() && known.iter().all(|(other, _)| *other != name);
            known.extend(is_new.then_some((name, item)));
        }
        let names = Vec::from_iter(known.iter().map(|(name, _)| name));
        Ok(read_names(text, &names)?.into_iter().filter_map(|index| known[index].1).collect())
    }

    /// The plan after a step that is not the planned one.
    fn replan(&self, rule: usize, form: &[Item]) -> Result<VecDeque<Rewrite>, Refusal> {
        match self.runner.parser().way(form, &self.word, FORESIGHT) {
            Ok(Some(plan)) if self.forms.len() + plan.len() <= MOST_STEPS => Ok(plan.into()),
            Ok(None) => wrong(prose!(
                "{} gives {}, but that does not lead to {}: {}.",
                self.say_rule(rule),
                self.printer.say_form(form),
                self.say_word(),
                self.obstacle(form)
            )),
            _ => {
                let why =
                    "That step is sound, but leads to more than can be done by hand. Take another.";
                Err(Refusal::Unclear(why.into()))
            }
        }
    }

    fn advance(&mut self, text: &str) -> Result<Prose, Refusal> {
        let mut steps = self.steps(self.form());
        steps.sort_by_key(|&(rewrite, _)| Some(rewrite) != self.planned());
        let printed = steps.iter().find(|(_, form)| self.printer.form(form) == text);
        let typed = printed.map_or_else(|| self.read(text), |(_, form)| Ok(form.clone()))?;
        let Some(&(rewrite, _)) = steps.iter().find(|(_, form)| *form == typed) else {
            return match typed == self.form() {
                true => Err(Refusal::Unclear("That is the same form. Apply a rule to it.".into())),
                false => wrong(self.diagnose(&steps, &typed)),
            };
        };
        let plan = match &self.plan {
            Some(plan) if plan.front() == Some(&rewrite) => plan.iter().skip(1).copied().collect(),
            Some(_) => self.replan(rewrite.rule, &typed)?,
            // No step is better than another, and trying some is how to find that out.
            None => VecDeque::new(),
        };
        if let Some(old) = &mut self.plan {
            (self.is_finished, *old) = (plan.is_empty(), plan);
        }
        let said = self.printer.say_form(&typed);
        self.forms.push((typed, Some(rewrite.rule)));
        Ok(prose!("{} gives {}.", self.say_rule(rewrite.rule), said))
    }
}

impl Drill for Deriving {
    fn statement(&self) -> Prose {
        prose!("Derive {}, one rule at a time, or say that it is not derivable.", self.say_word())
    }

    fn open(&self) -> Vec<Place> {
        Vec::from_iter((!self.is_finished).then_some(Place::Next))
    }

    fn question(&self, _: Place) -> Question {
        let steps = self.steps(self.form());
        let leftmost = steps.iter().filter(|(rewrite, _)| rewrite.at == steps[0].0.at);
        let captions = leftmost.clone().map(|(_, form)| self.printer.say_form(form)).collect();
        let options = leftmost.map(|(_, form)| self.printer.form(form)).chain([NO_WAY.into()]);
        let planned = steps.iter().find(|&&(rewrite, _)| Some(rewrite) == self.planned());
        let (hint, solution) = match planned {
            Some((rewrite, form)) => {
                let left = self.printer.say_form(&self.form()[rewrite.taken(self.grammar())]);
                let count = counted(self.plan.iter().flatten().count(), "step");
                let hint = prose!("Rewrite {}. The word can be reached in {}.", left, count);
                (hint, self.printer.form(form))
            }
            None => ("Can any choice of rules give the whole word?".into(), NO_WAY.into()),
        };
        let field = Field {
            captions,
            signs: &["ε"],
            draft: self.printer.form(self.form()),
            ..Field::free("Form", "")
        };
        Question {
            prompt: "What is the next form? Edit this one, or click a leftmost step.".into(),
            fields: vec![field.offering(&Vec::from_iter(options))],
            hint,
            solution: vec![solution],
        }
    }

    fn take(&mut self, _: Place, entry: &[String]) -> Result<Prose, Refusal> {
        match (entry[0].trim(), self.planned()) {
            (text, _) if !text.eq_ignore_ascii_case(NO_WAY) => self.advance(text),
            (_, Some(next)) => wrong(prose!("It is derivable. Try {}.", self.say_rule(next.rule))),
            (_, None) => {
                self.is_finished = true;
                Ok("No derivation gives it.".into())
            }
        }
    }

    fn conclusion(&self) -> Prose {
        let (start, steps) = (&self.forms[0].0, counted(self.forms.len() - 1, "step"));
        match self.plan {
            Some(_) => {
                prose!("{} derives {} in {}.", self.printer.say_form(start), self.say_word(), steps)
            }
            None => self.rejection.clone(),
        }
    }

    fn board(&self, desk: &Desk) -> Working {
        let line = |(index, (form, rule)): (usize, &(Vec<Item>, Option<usize>))| {
            let since = if index + 1 == self.forms.len() { desk.now() } else { 0 };
            let sign = Prose::formula(if index == 0 { "" } else { "⇒" });
            let note = rule.map(|rule| self.say_rule(rule)).unwrap_or_default();
            Line { note, ..Line::new(sign, self.printer.say_form(form), since) }
        };
        let rules = Pane::lines("Grammar", lines(&self.printer, self.grammar().rules()));
        let forms = self.forms.iter().enumerate().map(line).collect();
        desk.working(rules, Pane::lines("Your derivation", forms), Vec::new())
    }
}
