//! Shepherdson's construction, told move by move.

use smol_str::{SmolStr, format_smolstr};

use super::story::{self, Story};
use crate::base::{Budget, Prose, Result, Silent, Symbol, counted, prose};
use crate::document::{Automaton, Body, Id, Machine, Named};
use crate::finite::two_way::one_way::{Exit, Step, Table, returning, to_dfa};
use crate::finite::two_way::{LEFT_END, RIGHT_END, TwoWay};
use crate::finite::{Move, Nfa, StateId, label};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Options, Row, Sheet};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let given = story::drawn(body)?;
    let machine = given.two_way()?;
    let dfa = to_dfa(&machine.dense, budget, &mut Silent)?;
    let names = dfa.states().map(|state| name(state, dfa.state_count())).collect();
    let made = Machine::new(dfa, names);
    let (dfa, result) = (&made.nfa, Body::from(Automaton::of(&made)));
    let states = dfa.state_count().max(machine.names.len());
    if let Some(untold) = story::untold(&result, options, states, dfa.moves().len()) {
        return Ok(untold);
    }

    let mut log = Vec::new();
    to_dfa(&machine.dense, budget, &mut log)?;
    let mut teller = Teller {
        story: Story::new(given, &result)?,
        returning: returning(&machine.dense),
        machine: &machine,
        dfa,
        found: Vec::new(),
        rows: Vec::new(),
    };
    let idea = "The DFA reads each symbol once. Of the part read so far it keeps a table: the state in \
                which the head first comes out on the right, and how it comes out after going back in.";
    teller.story.tell(idea, Vec::new(), Vec::new());
    for step in log {
        match step {
            Step::Found(table) => teller.found.push((table, Vec::new())),
            Step::Start => teller.start(),
            Step::Move(step) => teller.follow(step),
        }
    }

    let Teller { mut story, returning, rows, .. } = teller;
    let accepting: Vec<StateId> = dfa.states().filter(|&state| dfa.is_accepting(state)).collect();
    let ending = prose!(
        "No table is new, so the DFA has {}. One accepts if, with {} next, the two-way machine \
         would: these are {}.",
        counted(dfa.state_count(), "state"),
        Prose::formula(RIGHT_END),
        made.say_set(&accepting)
    );
    story.tell(ending, Vec::new(), story.built.ids_of(&accepting));
    let back = returning.iter().map(|&state| prose!("back in {}", machine.say_state(state)));
    let heads = ["", "part", "first out"].map(Prose::from).into_iter().chain(back).collect();
    Ok(story.finish(result, ["Given two-way automaton", "DFA so far"], vec![Sheet { heads, rows }]))
}

fn name(state: StateId, count: usize) -> SmolStr {
    let letter = ('A'..='Z').nth(state.index()).filter(|_| count <= 26);
    letter.map_or_else(|| format_smolstr!("D{}", state.index()), |c| SmolStr::from_iter([c]))
}

struct Teller<'a> {
    story: Story,
    machine: &'a Named<TwoWay>,
    returning: Vec<StateId>,
    dfa: &'a Nfa,
    /// The table of each of the DFA's states, and the first word that has it.
    found: Vec<(Table, Vec<Symbol>)>,
    rows: Vec<Row>,
}

impl Teller<'_> {
    fn start(&mut self) {
        let start = StateId::new(0);
        let sentence = prose!(
            "Begin with {} alone: {}. This table is the start state {}.",
            Prose::formula(LEFT_END),
            self.describe(start),
            self.story.say_built(start)
        );
        self.add_row(start);
        self.story.tell(sentence, self.lit(start), self.story.built.ids_of(&[start]));
    }

    fn follow(&mut self, Move { from, on, to }: Move) {
        let word: Vec<Symbol> = self.found[from.index()].1.iter().copied().chain(on).collect();
        let is_new = to.index() == self.rows.len();
        let sentence = prose!(
            "From {} on {}, as in {}: {}. {} {}.",
            self.story.say_built(from),
            Prose::word(&self.dfa.alphabet().spell(on.as_slice())),
            self.say_part(&word),
            self.describe(to),
            if is_new { "This table is new, and becomes" } else { "This table is" },
            self.story.say_built(to)
        );
        if is_new {
            self.found[to.index()].1 = word;
            self.add_row(to);
        } else {
            let now = self.story.now();
            self.rows[to.index()].cells[2..].iter_mut().for_each(|cell| cell.consulted.push(now));
        }
        let alphabet = self.dfa.alphabet();
        let so_far = self.dfa.moves_from(from).iter().filter(|m| m.to == to && m.on <= on);
        let choices: Vec<_> =
            so_far.filter_map(|m| Some(vec![alphabet.name(m.on?).clone()])).collect();
        let built = self.story.add_move(from, to, &label::print(&choices, Some(alphabet)));
        self.story.tell(sentence, self.lit(to), built);
    }

    fn describe(&self, state: StateId) -> Prose {
        const MOST_SAID: usize = 2;
        let Table { first, back } = &self.found[state.index()].0;
        let outcome = |exit: &Exit| match exit {
            Exit::Accepts => "leads to acceptance".into(),
            Exit::States(states) if states.is_empty() => "never comes out".into(),
            Exit::States(_) => prose!("comes out in {}", self.say_exit(exit)),
        };
        let again = |(&state, exit)| {
            prose!("if sent back in state {}, it {}", self.machine.say_state(state), outcome(exit))
        };
        let mut clauses = vec![prose!("the head {}", outcome(first))];
        if back.len() <= MOST_SAID {
            clauses.extend(self.returning.iter().zip(back).map(again));
        } else {
            clauses.push("the marked row has the ways back in".into());
        }
        Prose::joined(clauses, &"; ".into())
    }

    fn say_exit(&self, exit: &Exit) -> Prose {
        match exit {
            Exit::Accepts => "accepts".into(),
            Exit::States(states) => match states[..] {
                [] => "never".into(),
                [only] => self.machine.say_state(only),
                _ => self.machine.say_set(states),
            },
        }
    }

    fn say_part(&self, word: &[Symbol]) -> Prose {
        Prose::formula(&format!("{LEFT_END}{}", self.dfa.alphabet().spell(word)))
    }

    fn lit(&self, state: StateId) -> Vec<Id> {
        let graph = &self.story.given;
        match &self.found[state.index()].0.first {
            Exit::Accepts => graph.states.iter().filter(|s| s.accepting).map(|s| s.id).collect(),
            Exit::States(states) => graph.ids_of(states),
        }
    }

    fn add_row(&mut self, state: StateId) {
        let ((table, word), now) = (&self.found[state.index()], self.story.now());
        let mut cells =
            vec![Cell::fixed(self.story.say_built(state)), Cell::fixed(self.say_part(word))];
        let exits = std::iter::once(&table.first).chain(&table.back);
        cells.extend(exits.map(|exit| Cell::written(self.say_exit(exit), now)));
        cells.resize(3 + self.returning.len(), Cell::fixed("–"));
        self.rows.push(Row { life: onwards(now), cells });
    }
}
