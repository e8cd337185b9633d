//! The CYK table, cell by cell, beside the grammar in Chomsky form.

use std::borrow::Cow;
use std::ops::Range;

use crate::base::{Budget, Error, Input, Prose, Result, prose};
use crate::document::Body;
use crate::grammar::parsing::cyk::{self, Entry};
use crate::grammar::transform::{chomsky_form, is_chomsky_form};
use crate::grammar::{Grammar, Item, Printer};
use crate::operations::study::Inputs;
use crate::operations::working::onwards;
use crate::operations::{Cell, Line, Mark, Pane, Row, Sheet, Step, Working};

const LONGEST_WORD: usize = 40;
const MOST_RULES: usize = 1_000;

struct Teller<'a> {
    grammar: &'a Grammar,
    printer: Printer,
    word: &'a [Input],
}

pub(super) fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let typed = body.context_free_grammar()?;
    let mut word = typed.read_word(&inputs.text);
    if word.len() > LONGEST_WORD {
        let why = format!("A CYK table has a limit of {LONGEST_WORD} symbols in its word.");
        return Err(Error::limit(why));
    }
    let grammar = match is_chomsky_form(typed) {
        true => Cow::Borrowed(typed),
        false => Cow::Owned(chomsky_form(typed, budget)?),
    };
    if grammar.rules().len() > MOST_RULES {
        return Err(Error::limit("A CYK table has a limit of 1,000 rules in Chomsky form."));
    }
    // The conversion drops the terminals that are in no word.
    word.iter_mut().for_each(|input| input.symbol = grammar.terminals().find(&input.text));
    let mut cells = Vec::new();
    let is_accepted = cyk::accepts(&grammar, &word, budget, &mut cells)?;

    let teller = Teller { grammar: &grammar, printer: Printer::new(&grammar), word: &word };
    let (caption, opening) = match grammar {
        Cow::Borrowed(_) => ("Grammar", "The grammar is in Chomsky form."),
        Cow::Owned(_) => ("In Chomsky form", "The grammar is first converted to Chomsky form."),
    };
    let opening = format!(
        "{opening} A cell holds the variables that derive the part of the word with its row’s \
         length, starting at its column."
    );
    let sentences = std::iter::once(opening.into())
        .chain(cells.iter().map(|cell| teller.sentence(cell)))
        .chain([teller.conclusion(is_accepted)]);
    Ok(Working::new(
        Pane::sheet("CYK table", teller.sheet(&cells)),
        Pane::lines(caption, teller.rules(&cells)),
        sentences.map(Step::saying).collect(),
    ))
}

impl Teller<'_> {
    fn say(&self, part: Range<usize>) -> Prose {
        let texts: Vec<&str> = self.word[part].iter().map(|input| input.text.as_str()).collect();
        Prose::word(&texts.join(self.grammar.terminals().separator()))
    }

    fn variables(&self, entries: &[Entry]) -> Prose {
        Prose::set(entries.iter().map(|it| self.printer.say_item(Item::Variable(it.variable))))
    }

    fn sentence(&self, cyk::Step { part, entries }: &cyk::Step) -> Prose {
        let reason = |entry: &Entry| {
            let rule = self.printer.say_rule(&self.grammar.rules()[entry.rule]);
            let Some(cut) = entry.cut else { return rule };
            prose!(
                "{} on the split {} · {}",
                rule,
                self.say(part.start..cut),
                self.say(cut..part.end)
            )
        };
        let text = self.say(part.clone());
        match (&entries[..], part.len()) {
            ([], 1) => prose!("No rule gives {}, so its cell is empty.", text),
            ([], _) => prose!(
                "No rule joins the two sides of any split of {}, so its cell is empty.",
                text
            ),
            _ => prose!(
                "{} gets {}, by {}.",
                text,
                self.variables(entries),
                Prose::list(entries.iter().map(reason))
            ),
        }
    }

    fn conclusion(&self, is_accepted: bool) -> Prose {
        let start = self.printer.say_item(Item::Variable(self.grammar.start()));
        let word = self.say(0..self.word.len());
        match (self.word.is_empty(), is_accepted) {
            (true, true) => {
                prose!("There are no cells. {} has an ε-rule, so {} is accepted.", start, word)
            }
            (true, false) => {
                prose!("There are no cells. {} has no ε-rule, so {} is rejected.", start, word)
            }
            (_, true) => {
                prose!("The start {} is in the last cell, so {} is accepted.", start, word)
            }
            (_, false) => {
                prose!("The start {} is not in the last cell, so {} is rejected.", start, word)
            }
        }
    }

    fn sheet(&self, cells: &[cyk::Step]) -> Sheet {
        let row =
            |length: usize| Row { life: onwards(0), cells: vec![Cell::fixed(length.to_string())] };
        let mut rows: Vec<Row> = (1..=self.word.len()).map(row).collect();
        for (step, cyk::Step { part, entries }) in (1..).zip(cells) {
            // A cell points at the splits that filled it, or if none did, at all that were tried.
            let is_shown =
                |&cut: &usize| entries.is_empty() || entries.iter().any(|it| it.cut == Some(cut));
            let cuts = (part.start + 1..part.end).filter(is_shown);
            let sides = cuts.flat_map(|cut| [part.start..cut, cut..part.end]);
            sides.for_each(|side| rows[side.len() - 1].cells[side.start + 1].consulted.push(step));
            rows[part.len() - 1].cells.push(Cell::written(self.variables(entries), step));
        }
        if let Some(whole) = rows.last_mut() {
            whole.cells[1].consulted.push(cells.len() + 1);
        }
        let symbols = self.word.iter().map(|input| Prose::formula(&input.text));
        Sheet { heads: std::iter::once("Length".into()).chain(symbols).collect(), rows }
    }

    /// A line for each variable, where each step marks the right sides that it uses.
    fn rules(&self, cells: &[cyk::Step]) -> Vec<Line> {
        let head =
            |variable| self.printer.say_item(Item::Variable(variable)).then(Prose::formula(" →"));
        let line = |variable| Line::new(head(variable), Prose::default(), 0);
        let mut lines: Vec<Line> = self.grammar.variable_ids().map(line).collect();
        let mut places = Vec::new();
        for (variable, right) in self.grammar.productions() {
            let pieces = &mut lines[variable.index()].text.0;
            if !pieces.is_empty() {
                pieces.extend(Prose::formula(" | ").0);
            }
            let first = pieces.len();
            pieces.extend(self.printer.say_form(right).0);
            places.push(first..pieces.len());
        }
        for (step, cell) in (1..).zip(cells) {
            for entry in &cell.entries {
                let mark = Mark { pieces: places[entry.rule].clone(), life: step..step + 1 };
                lines[entry.variable.index()].marks.push(mark);
            }
        }
        let bare = lines.iter_mut().filter(|line| line.text.0.is_empty());
        bare.for_each(|line| line.text = Prose::formula("∅"));
        lines
    }
}
