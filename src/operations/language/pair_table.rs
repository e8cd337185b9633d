//! The comparison of two languages by pairs of states, told cell by cell.

use super::deterministic::{Deterministic, MOST_STATES_DRAWN};
use crate::base::{Budget, Error, Prose, Result, Symbol, grouped, prose};
use crate::document::{Body, Machine};
use crate::finite::Move;
use crate::finite::language::pairs::{self, PairTable};
use crate::operations::compare::comparable;
use crate::operations::working::drawing::Drawing;
use crate::operations::working::onwards;
use crate::operations::{Cell, Film, Pane, Row, Sheet, Step, Working};

const MOST_CELLS: usize = 1_500;
const ORDINALS: [&str; 2] = ["first", "second"];

pub fn pair_table(bodies: [&Body; 2], budget: &Budget) -> Result<Working> {
    let too_many = |most: usize, what: &str| {
        Error::limit(format!("The table is shown up to a limit of {} {what}.", grouped(most)))
    };
    let nfas = comparable(bodies[0], bodies[1], budget)?;
    let alphabet = nfas[0].alphabet().union(nfas[1].alphabet());
    let side = |side: usize| -> Result<_> {
        let body = bodies[side];
        let machine = match body {
            Body::Automaton(_) => body.compile(budget)?,
            _ => Machine::numbered(nfas[side].clone()),
        };
        let mut dfa = Deterministic::of(body, &machine, budget)?;
        if side == 1 && dfa.own.is_none() {
            // The first may have letters for names too.
            dfa.machine = Machine::numbered(dfa.machine.nfa);
        }
        dfa.machine.nfa = dfa.machine.nfa.widened(&alphabet);
        let drawing =
            dfa.drawing().ok_or_else(|| too_many(MOST_STATES_DRAWN, "states in a DFA"))?;
        let whose = ["First: this document", "Second: the other"][side];
        Ok((
            drawing,
            format!("{whose}{}", if dfa.own.is_some() { "" } else { ", as a minimal DFA" }),
        ))
    };
    let [(left, left_caption), (right, right_caption)] = [side(0)?, side(1)?];

    let mut log = Vec::new();
    let few = Budget { max_states: MOST_CELLS / alphabet.len().max(1), ..*budget };
    let table = pairs::pair_table([&left.machine.nfa, &right.machine.nfa], &few, &mut log)
        .map_err(|_| too_many(MOST_CELLS, "cells"))?;
    let mut teller =
        Teller { sides: [&left, &right], table: &table, rows: Vec::new(), steps: Vec::new() };
    teller.start();
    log.into_iter().for_each(|step| teller.fill(step));
    teller.conclude();

    let symbols = alphabet.names().iter().map(|name| Prose::word(name));
    let heads = ["pair", "word", "accepts"].map(Prose::from).into_iter().chain(symbols).collect();
    Ok(Working {
        given: Pane::diagram(left_caption, Film::showing(left.graph.clone())),
        built: Pane::diagram(right_caption, Film::showing(right.graph.clone())),
        sheets: vec![Sheet { heads, rows: teller.rows }],
        steps: teller.steps,
        order: Vec::new(),
    })
}

struct Teller<'a> {
    sides: [&'a Drawing; 2],
    table: &'a PairTable,
    rows: Vec<Row>,
    steps: Vec<Step>,
}

impl Teller<'_> {
    /// The columns before those of the symbols.
    const FIXED: usize = 3;

    fn start(&mut self) {
        let finding = self.discover(0);
        let sentence = prose!(
            "Run both DFAs at once, and look for a pair of states in which just one accepts. Begin \
             with the start states, {}. {}",
            self.say_pair(0),
            finding
        );
        self.tell(sentence, 0, None);
    }

    fn fill(&mut self, pairs::Step { from, on, to }: pairs::Step) {
        let [before, after] = [from, to].map(|pair| self.table.pairs[pair].states);
        let stuck = (0..2).find(|&side| before[side].is_some() && after[side].is_none());
        let why =
            stuck.map(|_| prose!(", where {} stands for a missing move", Prose::formula("–")));
        let finding = match to == self.rows.len() {
            true => prose!("This pair is new. {}", self.discover(to)),
            false => "This pair has its row already.".into(),
        };
        let sentence = prose!(
            "On {}, {} moves to {}{}. {}",
            self.sides[0].machine.say_symbol(Some(on)),
            self.say_pair(from),
            self.say_pair(to),
            why.unwrap_or_default(),
            finding
        );
        self.rows[from].cells[Self::FIXED + on.index()] =
            Cell::written(self.say_pair(to), self.steps.len());
        self.tell(sentence, to, Some((from, on)));
    }

    /// Adds the pair's row, and says what it shows.
    fn discover(&mut self, pair: usize) -> Prose {
        let (who, finding) = match self.table.pairs[pair].accepting {
            [true, true] => ("both", "Both states accept.".into()),
            [false, false] => ("neither", "Neither state accepts.".into()),
            [_, second] => {
                let [inside, outside] = [second, !second].map(|side| ORDINALS[usize::from(side)]);
                let finding = prose!(
                    "Only the {} accepts, so {} is in the {} language and not in the {}.",
                    inside,
                    self.say_word(pair),
                    inside,
                    outside
                );
                (inside, finding)
            }
        };
        let mut cells =
            [self.say_pair(pair), self.say_word(pair), who.into()].map(Cell::fixed).to_vec();
        cells.resize(Self::FIXED + self.sides[0].machine.nfa.alphabet().len(), Cell::default());
        self.rows.push(Row { life: onwards(self.steps.len()), cells });
        finding
    }

    fn conclude(&mut self) {
        let sentence = match self.table.witnesses.map(|pair| pair.map(|pair| self.say_word(pair))) {
            [None, None] => {
                "Every row is filled, and in no pair does just one state accept. The languages are \
                 the same."
                    .into()
            }
            [Some(first), Some(second)] => prose!(
                "Neither language includes the other: only the first has {}, and only the second \
                 has {}. The rest of the table cannot change that.",
                first,
                second
            ),
            [Some(word), None] => proper_subset(1, word),
            [None, Some(word)] => proper_subset(0, word),
        };
        for &pair in self.table.witnesses.iter().flatten() {
            let cells = &mut self.rows[pair].cells[..Self::FIXED];
            cells.iter_mut().for_each(|cell| cell.consulted.push(self.steps.len()));
        }
        self.steps.push(Step::new(sentence, Vec::new(), Vec::new()));
    }

    fn tell(&mut self, sentence: Prose, pair: usize, via: Option<(usize, Symbol)>) {
        let [given, built] = [0, 1].map(|side| {
            let state = |pair: usize| self.table.pairs[pair].states[side];
            let taken = via.and_then(|(from, on)| {
                Some(Move { from: state(from)?, on: Some(on), to: state(pair)? })
            });
            self.sides[side].lit(state(pair).as_slice(), taken.as_slice())
        });
        self.steps.push(Step::new(sentence, given, built));
    }

    fn say_pair(&self, pair: usize) -> Prose {
        let states = [0, 1].map(|side| match self.table.pairs[pair].states[side] {
            Some(state) => self.sides[side].machine.say_state(state),
            None => Prose::formula("–"),
        });
        // The space must not break, or a narrow table would split its pairs.
        let inside = Prose::joined(states, &Prose::formula(",\u{a0}"));
        Prose::formula("(").then(inside).then(Prose::formula(")"))
    }

    fn say_word(&self, pair: usize) -> Prose {
        Prose::word(&self.sides[0].machine.nfa.alphabet().spell(&self.table.pairs[pair].word))
    }
}

fn proper_subset(smaller: usize, witness: Prose) -> Prose {
    let [smaller, larger] = [ORDINALS[smaller], ORDINALS[1 - smaller]];
    prose!(
        "Every row is filled, and in no pair does the {} accept alone. So the {} language is a \
         proper subset of the {}, which also has {}.",
        smaller,
        smaller,
        larger,
        witness
    )
}
