//! Where a construction tells its steps: the machine so far, as a picture and as a table.
//!
//! A teller draws, marks and notes, and then says a sentence. That makes one step, in which
//! whatever changed is lit.

use std::collections::BTreeSet;
use std::mem::take;

use crate::base::{Prose, Symbol, counted, prose};
use crate::document::{Id, State};
use crate::finite::{Move, Nfa, StateId, label};
use crate::operations::working::drawing::{Drawing, marked_name};
use crate::operations::working::onwards;
use crate::operations::{Cell, Film, Pane, Row, Sheet, Step, Working};

pub struct Board<'a> {
    /// Has every state and arrow that will be drawn.
    whole: &'a Drawing,
    film: Film,
    /// The table has a column for each of these, after the state's name, and then its moves.
    note_heads: Vec<Prose>,
    move_heads: Vec<Option<Symbol>>,
    lines: Vec<Line>,
    moves: BTreeSet<Move>,
    /// What the step under way has changed, and what else it lights.
    changed_states: BTreeSet<StateId>,
    changed_arrows: BTreeSet<(StateId, StateId)>,
    lit: Vec<Id>,
    steps: Vec<Step>,
    /// A table to show above the machine's.
    pub legend: Option<Sheet>,
}

/// One state as it stands now, and each version of its row so far.
struct Line {
    state: State,
    notes: Vec<Prose>,
    rows: Vec<Row>,
}

impl<'a> Board<'a> {
    /// With the transition table.
    pub fn new(whole: &'a Drawing, note_heads: &[&str]) -> Self {
        let nfa = &whole.machine.nfa;
        let epsilon = nfa.moves().iter().any(|step| step.on.is_none()).then_some(None);
        let move_heads = nfa.alphabet().symbols().map(Some).chain(epsilon).collect();
        Self { move_heads, ..Self::with_notes_only(whole, note_heads) }
    }

    pub fn with_notes_only(whole: &'a Drawing, note_heads: &[&str]) -> Self {
        let notes = vec![Prose::default(); note_heads.len()];
        let line =
            |state: &State| Line { state: state.clone(), notes: notes.clone(), rows: Vec::new() };
        Self {
            whole,
            film: Film::hiding(whole.graph.clone()),
            note_heads: note_heads.iter().map(|&head| head.into()).collect(),
            move_heads: Vec::new(),
            lines: whole.graph.states.iter().map(line).collect(),
            moves: BTreeSet::new(),
            changed_states: BTreeSet::new(),
            changed_arrows: BTreeSet::new(),
            lit: Vec::new(),
            steps: Vec::new(),
            legend: None,
        }
    }

    /// The index of the step under way.
    pub fn now(&self) -> usize {
        self.steps.len()
    }

    pub fn has(&self, state: StateId) -> bool {
        !self.lines[state.index()].rows.is_empty()
    }

    /// Draws the state if it is new, and lets its marks or caption be changed. A state comes with
    /// the marks that it has in the end.
    pub fn state(&mut self, state: StateId) -> &mut State {
        self.changed_states.insert(state);
        &mut self.lines[state.index()].state
    }

    /// Draws the states of `nfa` with their marks, numbered from `offset`.
    pub fn copy_states(&mut self, nfa: &Nfa, offset: usize) {
        for state in nfa.states() {
            let copy = self.state(StateId::new(offset + state.index()));
            (copy.start, copy.accepting) = (nfa.starts().contains(&state), nfa.is_accepting(state));
        }
    }

    pub fn copy(&mut self, nfa: &Nfa, offset: usize) {
        self.copy_states(nfa, offset);
        let shift = |state: StateId| StateId::new(offset + state.index());
        self.draw(nfa.moves().iter().map(|m| Move {
            from: shift(m.from),
            on: m.on,
            to: shift(m.to),
        }));
    }

    /// Draws moves, and any state that they are the first to reach.
    pub fn draw(&mut self, moves: impl IntoIterator<Item = Move>) {
        for step in moves {
            self.moves.insert(step);
            self.changed_arrows.insert((step.from, step.to));
            self.changed_states.insert(step.from);
            if !self.has(step.to) {
                self.changed_states.insert(step.to);
            }
        }
    }

    /// Takes a state and its arrows out of the picture. Its row stays.
    pub fn erase(&mut self, state: StateId) {
        self.film.hide(self.id(state), self.now());
    }

    pub fn erase_loop(&mut self, state: StateId) {
        self.film.hide_arrow(self.id(state), self.id(state), self.now());
    }

    pub fn note(&mut self, state: StateId, column: usize, text: impl Into<Prose>) {
        self.changed_states.insert(state);
        self.lines[state.index()].notes[column] = text.into();
    }

    pub fn light(&mut self, states: impl IntoIterator<Item = StateId>) {
        self.lit.extend(states.into_iter().map(|state| self.whole.graph.states[state.index()].id));
    }

    /// Ends the step. `given` is what it lights in the given pane.
    pub fn say(&mut self, sentence: impl Into<Prose>, given: Vec<Id>) {
        for state in take(&mut self.changed_states) {
            self.revise(state);
        }
        for (from, to) in take(&mut self.changed_arrows) {
            self.relabel(from, to);
        }
        self.steps.push(Step::new(sentence, given, take(&mut self.lit)));
    }

    /// Ends a step that only sets the scene, and so lights nothing.
    pub fn introduce(&mut self, sentence: impl Into<Prose>) {
        self.say(sentence, Vec::new());
        self.steps.last_mut().into_iter().for_each(|step| step.built.clear());
    }

    /// The last step, which adds the result's size to the sentence.
    pub fn conclude(mut self, sentence: impl Into<Prose>) -> Self {
        let machine = &self.whole.machine;
        let mut sentence = sentence.into();
        if let &[lone] = machine.nfa.starts()
            && !self.has(lone)
        {
            self.state(lone);
            sentence = prose!(
                "No state is left to start in, so the language is empty. A new start state {} with \
                 no moves says so.",
                machine.say_state(lone)
            );
        }
        let size = counted(machine.nfa.state_count(), "state");
        self.introduce(prose!("{} The {} has {}.", sentence, machine.class().0.to_string(), size));
        self
    }

    pub fn finish(self, given: Pane, caption: String) -> Working {
        let symbols = self.move_heads.iter().map(|&on| self.whole.machine.say_symbol(on));
        let heads = [Prose::default()].into_iter().chain(self.note_heads).chain(symbols).collect();
        let rows = self.lines.into_iter().flat_map(|line| line.rows).collect();
        let sheets = self.legend.into_iter().chain([Sheet { heads, rows }]).collect();
        let built = Pane::diagram(caption, self.film);
        Working { given, built, sheets, steps: self.steps, order: Vec::new() }
    }

    fn id(&self, state: StateId) -> Id {
        self.whole.graph.states[state.index()].id
    }

    fn moves_from(&self, from: StateId) -> impl Iterator<Item = &Move> {
        let first = Move { from, on: None, to: StateId::new(0) };
        self.moves.range(first..).take_while(move |step| step.from == from)
    }

    fn revise(&mut self, state: StateId) {
        let (now, machine, line) = (self.now(), &self.whole.machine, &self.lines[state.index()]);
        let targets = self.move_heads.iter().map(|&on| {
            let moves = self.moves_from(state).filter(|step| step.on == on);
            match moves.map(|step| step.to).collect::<Vec<_>>()[..] {
                [] => Prose::default(),
                [only] => machine.say_state(only),
                ref several => machine.say_set(several),
            }
        });
        let heading = marked_name(&line.state.name, line.state.start, line.state.accepting);
        let texts = [heading].into_iter().chain(line.notes.clone()).chain(targets);
        let mut cells: Vec<Cell> = texts.map(Cell::fixed).collect();

        let line = &mut self.lines[state.index()];
        if let Some(old) = line.rows.last_mut() {
            old.life.end = now;
            let changed =
                cells.iter_mut().zip(&old.cells).filter(|(new, old)| new.text != old.text);
            changed.for_each(|(cell, _)| cell.written = Some(now));
        }
        line.rows.push(Row { life: onwards(now), cells });
        self.film.show(&[line.state.id], now);
        self.film.revise(line.state.clone(), now);
        self.lit.push(line.state.id);
    }

    fn relabel(&mut self, from: StateId, to: StateId) {
        let alphabet = self.whole.machine.nfa.alphabet();
        let choice = |step: &Move| step.on.iter().map(|&on| alphabet.name(on).clone()).collect();
        let choices: Vec<_> = self.moves_from(from).filter(|m| m.to == to).map(choice).collect();
        let text = label::print(&choices, Some(alphabet));
        self.lit.push(self.film.relabel(self.id(from), self.id(to), &text, self.now()));
    }
}
