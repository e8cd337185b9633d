//! A DFA that is discovered cell by cell, under the student's own names. The subset construction
//! and the product differ only in what its states stand for.

use std::collections::BTreeSet;

use smol_str::SmolStr;

use super::drill::{Desk, Drill, Place, Refusal, row, wrong};
use super::entry::{read_set, write_names};
use super::problem::check_size;
use super::topics::Started;
use super::{Field, Question, finite};
use crate::base::{Prose, Symbol, counted, prose};
use crate::document::{Automaton, Body, Graph, Id, Machine};
use crate::finite::{Dfa, StateId, label};
use crate::operations::working::drawing::{Drawing, marked_name};
use crate::operations::{Cell, Film, Pane, Sheet, Working};

const MOST_STATES: usize = 20;
const MOST_CELLS: usize = 80;
const LONGEST_NAME: usize = 12;

/// A state and a symbol, or `None` for the arrow into the start state.
pub type Edge = Option<(StateId, Symbol)>;

/// What the states of the DFA stand for.
pub trait Meaning {
    /// Such as `set`.
    const NOUN: &'static str;

    fn statement(&self) -> Prose;
    fn field(&self) -> Field;
    fn say(&self, state: StateId) -> Prose;
    /// As it would be typed.
    fn write(&self, state: StateId) -> String;
    /// Whether the text stands for `to`, where the edge leads.
    fn check(&self, edge: Edge, to: StateId, text: &str) -> Result<(), Refusal>;
    fn hint(&self, edge: Edge, to: StateId) -> Prose;
    /// Which states accept, as a sentence.
    fn acceptance(&self) -> Prose;
    /// Why this state accepts or does not, as a clause.
    fn why(&self, state: StateId) -> Prose;
    fn is_empty(&self, _state: StateId) -> bool {
        false
    }
    fn picture(&self) -> Graph;
    /// The given pane, and what `state` lights in it.
    fn given(&self, picture: &Graph, state: Option<StateId>) -> (Pane, Vec<Id>);
}

struct Exploration<M> {
    meaning: M,
    dfa: Dfa,
    symbols: Vec<Symbol>,
    /// The rows of the table, in the order in which the student found them.
    found: Vec<StateId>,
    names: Vec<SmolStr>,
    /// By row and column.
    filled: BTreeSet<(usize, usize)>,
    is_finished: bool,
}

pub fn start(meaning: impl Meaning + 'static, dfa: Dfa) -> Started {
    check_size(dfa.state_count(), MOST_STATES, "states in its DFA")?;
    check_size(dfa.state_count() * dfa.alphabet().len(), MOST_CELLS, "cells to fill")?;
    let (symbols, (found, names, filled)) =
        (dfa.alphabet().symbols().collect(), Default::default());
    Ok(Box::new(Exploration { meaning, dfa, symbols, found, names, filled, is_finished: false }))
}

impl<M: Meaning> Exploration<M> {
    /// The edge of a place, and where it leads.
    fn follow(&self, place: Place) -> (Edge, StateId) {
        let edge = place.cell().map(|(row, column)| (self.found[row], self.symbols[column]));
        (edge, edge.map_or(self.dfa.start(), |(from, on)| self.dfa.next(from, on)))
    }

    fn row_of(&self, state: StateId) -> Option<usize> {
        self.found.iter().position(|&found| found == state)
    }

    fn say_row(&self, row: usize) -> Prose {
        Prose::name(&self.names[row])
    }

    fn say_cell(&self, (row, column): (usize, usize)) -> Prose {
        let symbol = Prose::word(self.dfa.alphabet().name(self.symbols[column]));
        prose!("From {} on {}", self.say_row(row), symbol)
    }

    fn accepting_rows(&self) -> impl Iterator<Item = usize> {
        (0..self.found.len()).filter(|&row| self.dfa.is_accepting(self.found[row]))
    }

    /// A state that has a row may be given by its name alone, in either field.
    fn check(&self, edge: Edge, to: StateId, [text, name]: [&str; 2]) -> Result<(), Refusal> {
        let name = if text.is_empty() { name } else { text };
        let row = self.names.iter().position(|known| known == name);
        let by_name =
            |row: usize| self.meaning.check(edge, to, &self.meaning.write(self.found[row]));
        match (self.meaning.check(edge, to, text), row) {
            (Err(Refusal::Unclear(_)), Some(row)) => by_name(row),
            (Err(_), Some(row)) if text.is_empty() => by_name(row),
            (checked, _) => checked,
        }
    }

    /// Gives the state a row if it has none, and says which state it is.
    fn name(&mut self, state: StateId, wish: &str) -> Result<Prose, Refusal> {
        let (noun, content) = (M::NOUN, self.meaning.say(state));
        let owner = self.names.iter().position(|name| name == wish);
        match (self.row_of(state), owner) {
            (Some(row), _) if wish.is_empty() || owner == Some(row) => {
                Ok(prose!("{}, which is state {}", content, self.say_row(row)))
            }
            (Some(row), _) => {
                wrong(prose!("The {} {} is not new: it is {}.", noun, content, self.say_row(row)))
            }
            (None, Some(row)) => wrong(prose!(
                "The {} {} is new, so it needs a new name: {} is {}.",
                noun,
                content,
                self.say_row(row),
                self.meaning.say(self.found[row])
            )),
            (None, None)
                if wish.chars().count() > LONGEST_NAME || wish.contains(char::is_control) =>
            {
                let why = format!("A name has up to {LONGEST_NAME} characters, on one line.");
                Err(Refusal::Unclear(why.into()))
            }
            (None, None) => {
                let usual = self.meaning.is_empty(state).then_some('∅').into_iter().chain('A'..);
                let mut usual = usual.map(|letter| SmolStr::from_iter([letter]));
                let name = match wish {
                    "" => usual.find(|name| !self.names.contains(name)).unwrap_or_default(),
                    _ => wish.into(),
                };
                let sentence = prose!("{}, which is the new state {}", content, Prose::name(&name));
                self.found.push(state);
                self.names.push(name);
                Ok(sentence)
            }
        }
    }

    fn mark_accepting(&mut self, text: &str) -> Result<Prose, Refusal> {
        let typed = read_set(text, &self.names)?;
        for (row, &state) in self.found.iter().enumerate() {
            let template = match (self.dfa.is_accepting(state), typed.contains(&row)) {
                (true, false) => "{} is missing: {}.",
                (false, true) => "{} does not accept: {}.",
                _ => continue,
            };
            return wrong(prose!(template, self.say_row(row), self.meaning.why(state)));
        }
        self.is_finished = true;
        let set = Prose::set(typed.into_iter().map(|row| self.say_row(row)));
        Ok(prose!("The set of accepting states is {}.", set))
    }

    /// The whole DFA as the student has named and labelled it, and the parts that they have made.
    fn drawn(&self, picture: &Graph) -> (Graph, Vec<Id>) {
        let (mut graph, mut made) = (picture.clone(), picture.ids_of(&self.found));
        graph.states.iter_mut().for_each(|state| state.accepting &= self.is_finished);
        for (state, name) in self.found.iter().zip(&self.names) {
            graph.states[state.index()].name = name.clone();
        }
        for arrow in &mut graph.arrows {
            let (from, to) = picture.ends(arrow);
            let edges = self.filled.iter().map(|&(row, at)| (self.found[row], self.symbols[at]));
            let along =
                edges.filter(|&(p, on)| (p.index(), self.dfa.next(p, on).index()) == (from, to));
            let choices: Vec<_> =
                along.map(|(_, on)| vec![self.dfa.alphabet().name(on).clone()]).collect();
            if !choices.is_empty() {
                arrow.label = label::print(&choices, Some(self.dfa.alphabet())).into();
                made.push(arrow.id);
            }
        }
        (graph, made)
    }

    fn sheet(&self, desk: &Desk) -> Sheet {
        let line = |(index, &state): (usize, &StateId)| {
            let accepts = self.is_finished && self.dfa.is_accepting(state);
            let own =
                [marked_name(&self.names[index], index == 0, accepts), self.meaning.say(state)];
            let target = |column| {
                let place = Place::Cell(index, column);
                let to = self.row_of(self.follow(place).1);
                let to = to.filter(|_| self.filled.contains(&(index, column)));
                desk.cell(place, to.map(|row| self.say_row(row)))
            };
            row(own.map(Cell::fixed).into_iter().chain((0..self.symbols.len()).map(target)))
        };
        let nfa = self.dfa.to_nfa();
        let heads =
            [Prose::default(), M::NOUN.into()].into_iter().chain(finite::symbol_heads(&nfa));
        Sheet { heads: heads.collect(), rows: self.found.iter().enumerate().map(line).collect() }
    }
}

impl<M: Meaning> Drill for Exploration<M> {
    fn statement(&self) -> Prose {
        self.meaning.statement()
    }

    fn open(&self) -> Vec<Place> {
        let cells =
            (0..self.found.len()).flat_map(|row| (0..self.symbols.len()).map(move |at| (row, at)));
        let blanks = cells.filter(|cell| !self.filled.contains(cell));
        match blanks.map(|(row, column)| Place::Cell(row, column)).collect::<Vec<_>>() {
            _ if self.found.is_empty() => vec![Place::Opening],
            blanks if blanks.is_empty() && !self.is_finished => vec![Place::Closing],
            blanks => blanks,
        }
    }

    fn question(&self, place: Place) -> Question {
        if place == Place::Closing {
            return Question {
                prompt: "Every row is filled. Which of your states accept?".into(),
                fields: vec![Field::several("Accepting states", &self.names)],
                hint: self.meaning.acceptance(),
                solution: vec![write_names(self.accepting_rows().map(|row| &self.names[row]))],
            };
        }
        let (edge, to) = self.follow(place);
        Question {
            prompt: match place.cell() {
                Some(cell) => prose!("{}: which {} is reached?", self.say_cell(cell), M::NOUN),
                None => prose!("Which {} is the start state?", M::NOUN),
            },
            fields: vec![self.meaning.field(), Field::free("Name", "Optional: your name for it")],
            hint: self.meaning.hint(edge, to),
            solution: vec![self.meaning.write(to)],
        }
    }

    fn take(&mut self, place: Place, entry: &[String]) -> Result<Prose, Refusal> {
        if place == Place::Closing {
            return self.mark_accepting(&entry[0]);
        }
        let (edge, to) = self.follow(place);
        self.check(edge, to, [&entry[0], &entry[1]].map(|text| text.trim()))?;
        let target = self.name(to, entry[1].trim())?;
        self.filled.extend(place.cell());
        Ok(match place.cell() {
            Some(cell) => prose!("{}: {}.", self.say_cell(cell), target),
            None => prose!("The start is {}.", target),
        })
    }

    fn conclusion(&self) -> Prose {
        format!("The DFA is complete, with {}.", counted(self.found.len(), "state")).into()
    }

    fn board(&self, desk: &Desk) -> Working {
        let from = desk.place.and_then(|place| self.follow(place).0).map(|(from, _)| from);
        let (given, lit) = self.meaning.given(&desk.pictures[0], from);
        let (graph, made) = self.drawn(&desk.pictures[1]);
        let mut film = Film::hiding(graph);
        film.show(&made, 0);
        let mut working = desk.working(given, Pane::diagram("Your DFA", film), lit);
        working.steps[desk.now()].built = desk.pictures[1].ids_of(from.as_slice());
        working.sheets.extend((!self.found.is_empty()).then(|| self.sheet(desk)));
        working
    }

    fn pictures(&self) -> Vec<Graph> {
        vec![self.meaning.picture(), Drawing::of(Machine::numbered(self.dfa.to_nfa())).graph]
    }

    fn result(&self, pictures: &[Graph]) -> Option<Body> {
        let (graph, alphabet) = (self.drawn(&pictures[1]).0, Some(self.dfa.alphabet().clone()));
        Some(Automaton { graph, alphabet }.into())
    }
}
