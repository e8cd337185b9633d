//! The CYK table. A cell can be filled once the cells of its shorter parts are.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::drill::{Desk, Drill, Place, Refusal, row, wrong};
use super::entry::{VERDICTS, read_choice, write_names};
use super::problem::{BUDGET, check_size, word};
use super::topics::Started;
use super::variables::{check_grammar, lines, read_variables};
use super::{Field, Question};
use crate::base::{Error, Input, Prose, prose};
use crate::document::Document;
use crate::grammar::parsing::cyk::{self, Entry};
use crate::grammar::transform::{chomsky_form, is_chomsky_form};
use crate::grammar::{Grammar, Item, Printer, Rule, Variable};
use crate::operations::study::Request;
use crate::operations::{Cell, Pane, Sheet, Working};

const LONGEST_WORD: usize = 10;

/// A part of the word, by its length and its start.
type Part = (usize, usize);

struct Table {
    grammar: Grammar,
    printer: Printer,
    was_converted: bool,
    word: Vec<Input>,
    cells: BTreeMap<Part, Vec<Entry>>,
    filled: BTreeSet<Part>,
    is_accepted: bool,
    is_finished: bool,
}

pub fn start(document: &Document, request: &Request) -> Started {
    let typed = document.body.context_free_grammar()?;
    let mut word = typed.read_word(&word(document, request));
    if word.is_empty() {
        return Err(Error::invalid("The empty word has no cells to fill. Give a longer word."));
    }
    check_size(word.len(), LONGEST_WORD, "symbols in its word")?;
    check_grammar(typed)?;
    let was_converted = !is_chomsky_form(typed);
    let grammar = if was_converted { chomsky_form(typed, &BUDGET)? } else { typed.clone() };
    check_grammar(&grammar).map_err(|error| error.within("In Chomsky form"))?;
    // The conversion drops the terminals that are in no word.
    word.iter_mut().for_each(|input| input.symbol = grammar.terminals().find(&input.text));
    let mut log = Vec::new();
    let is_accepted = cyk::accepts(&grammar, &word, &BUDGET, &mut log)?;
    Ok(Box::new(Table {
        printer: Printer::new(&grammar),
        grammar,
        was_converted,
        word,
        cells: log.into_iter().map(|step| (part(step.part), step.entries)).collect(),
        filled: BTreeSet::new(),
        is_accepted,
        is_finished: false,
    }))
}

fn part(range: Range<usize>) -> Part {
    (range.len(), range.start)
}

fn splits((length, start): Part) -> impl Iterator<Item = [Part; 2]> {
    (1..length).map(move |left| [(left, start), (length - left, start + left)])
}

impl Table {
    fn say(&self, (length, start): Part) -> Prose {
        let texts: Vec<&str> = self.word[start..][..length].iter().map(|it| &*it.text).collect();
        Prose::word(&texts.join(self.grammar.terminals().separator()))
    }

    fn say_variable(&self, variable: Variable) -> Prose {
        self.printer.say_item(Item::Variable(variable))
    }

    fn say_cell(&self, part: Part) -> Prose {
        Prose::set(self.cells[&part].iter().map(|entry| self.say_variable(entry.variable)))
    }

    fn why_in(&self, whole @ (length, start): Part, entry: &Entry) -> Prose {
        let rule = &self.grammar.rules()[entry.rule];
        let Some(cut) = entry.cut else {
            return prose!("{} gives {}", self.printer.say_rule(rule), self.say(whole));
        };
        let sides = rule.right.iter().zip([start..cut, cut..start + length]);
        let sides = sides.map(|(&item, side)| {
            prose!("{} derives {}", self.printer.say_item(item), self.say(part(side)))
        });
        prose!("in {}, {}", self.printer.say_rule(rule), Prose::list(sides))
    }

    fn why_out(&self, part: Part, variable: Variable) -> Prose {
        if part.0 == 1 {
            return prose!("it has no rule whose right side is {}", self.say(part));
        }
        let is_pair = |rule: &&Rule| rule.head() == Some(variable) && rule.right.len() == 2;
        let rights = self.grammar.rules().iter().filter(is_pair);
        match Vec::from_iter(rights.map(|rule| self.printer.say_form(&rule.right))) {
            none if none.is_empty() => "it has no rule with two variables".into(),
            rights => prose!(
                "no split of {} has the two variables of {}, in that order",
                self.say(part),
                Prose::joined(rights, &" or ".into())
            ),
        }
    }

    fn verdict(&self) -> Prose {
        let (start, not) = (self.grammar.start(), if self.is_accepted { "" } else { " not" });
        prose!("The start {} is{} in the cell of the whole word.", self.say_variable(start), not)
    }
}

impl Drill for Table {
    fn statement(&self) -> Prose {
        let remark =
            if self.was_converted { " The grammar has been put in Chomsky form." } else { "" };
        prose!("Fill in the CYK table for {}.{}", self.say((self.word.len(), 0)), remark)
    }

    fn open(&self) -> Vec<Place> {
        if self.filled.len() == self.cells.len() {
            return Vec::from_iter((!self.is_finished).then_some(Place::Closing));
        }
        let is_ready = |&&part: &&Part| {
            !self.filled.contains(&part)
                && splits(part).flatten().all(|it| self.filled.contains(&it))
        };
        self.cells
            .keys()
            .filter(is_ready)
            .map(|&(length, start)| Place::Cell(length, start))
            .collect()
    }

    fn question(&self, place: Place) -> Question {
        let Some(part) = place.cell() else {
            return Question {
                prompt: "The table is full. Is the word accepted?".into(),
                fields: vec![Field::one("Verdict", &VERDICTS)],
                hint: "Look for the start variable in the cell of the whole word.".into(),
                solution: vec![VERDICTS[usize::from(self.is_accepted)].into()],
            };
        };
        let pairs = splits(part)
            .map(|[left, right]| prose!("{} then {}", self.say_cell(left), self.say_cell(right)));
        let wanted =
            if part.0 == 1 { self.say(part) } else { Prose::joined(pairs, &", or ".into()) };
        let names = self.grammar.variables();
        Question {
            prompt: prose!("Which variables derive {}?", self.say(part)),
            fields: vec![Field::several("Variables", names)],
            hint: prose!("Look for the right sides that are made of {}.", wanted),
            solution: vec![write_names(
                self.cells[&part].iter().map(|it| &names[it.variable.index()]),
            )],
        }
    }

    fn take(&mut self, place: Place, entry: &[String]) -> Result<Prose, Refusal> {
        let Some(part) = place.cell() else {
            self.is_finished = read_choice(&entry[0], &VERDICTS)? == usize::from(self.is_accepted);
            return if self.is_finished { Ok(self.verdict()) } else { wrong(self.verdict()) };
        };
        let (typed, cell) = (read_variables(&self.grammar, &entry[0])?, &self.cells[&part]);
        if let Some(missing) = cell.iter().find(|entry| !typed.contains(&entry.variable)) {
            let why = self.why_in(part, missing);
            return wrong(prose!("{} is missing: {}.", self.say_variable(missing.variable), why));
        }
        if let Some(&stray) = typed.iter().find(|&&it| cell.iter().all(|own| own.variable != it)) {
            let why = self.why_out(part, stray);
            return wrong(prose!("{} does not belong: {}.", self.say_variable(stray), why));
        }
        self.filled.insert(part);
        Ok(prose!("{} gets {}.", self.say(part), self.say_cell(part)))
    }

    fn conclusion(&self) -> Prose {
        let verdict = VERDICTS[usize::from(self.is_accepted)];
        prose!("The word {} is {}.", self.say((self.word.len(), 0)), verdict)
    }

    fn board(&self, desk: &Desk) -> Working {
        let asked = desk.place.and_then(Place::cell);
        let consulted: Vec<Part> = asked.into_iter().flat_map(splits).flatten().collect();
        let cell = |part: Part| {
            let text = self.filled.contains(&part).then(|| self.say_cell(part));
            let consulted = Vec::from_iter(consulted.contains(&part).then(|| desk.now()));
            Cell { consulted, ..desk.cell(Place::Cell(part.0, part.1), text) }
        };
        let line = |length: usize| {
            let cells = (0..=self.word.len() - length).map(|start| cell((length, start)));
            row([Cell::fixed(length.to_string())].into_iter().chain(cells))
        };
        let symbols = self.word.iter().map(|input| Prose::formula(&input.text));
        let heads = ["Length".into()].into_iter().chain(symbols).collect();
        let sheet = Sheet { heads, rows: (1..=self.word.len()).map(line).collect() };
        let rules = Pane::lines("Grammar", lines(&self.printer, self.grammar.rules()));
        desk.working(rules, Pane::sheet("CYK table", sheet), Vec::new())
    }
}
