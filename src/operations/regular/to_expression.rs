//! State elimination, told arrow by arrow.

use std::collections::BTreeMap;

use crate::base::{Alphabet, Budget, Error, Prose, Result, Silent, prose};
use crate::diagram::layout;
use crate::document::{Body, Expression, Graph, Id, Machine, Position};
use crate::finite::StateId;
use crate::operations::working::drawing::{Drawing, too_large_for_steps};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Film, Options, Pane, Row, Sheet, Step, Working};
use crate::regex::elimination::{self, expression_of};
use crate::regex::{Kind, Repetition, Style, Tree};

const MOST_STATES: usize = 30;
const MOST_CHARACTERS: usize = 2_000;
/// Labels grow while the states stay put, so the picture starts with room to spare.
const SPREAD: f64 = 1.25;

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = body.compile(budget)?;
    let first = picked_states(&source, options)?;
    let tree = expression_of(&source.nfa, &first, &mut Silent)?;
    let result = written(&tree, source.nfa.alphabet(), body);
    let why_not = why_no_steps(&source, &result);
    if !options.steps || why_not.is_some() {
        return Ok(Converted::without_steps(result, why_not.unwrap_or_default()));
    }

    let mut log = Vec::new();
    expression_of(&source.nfa, &first, &mut log)?;
    let given = Drawing::of_source(body, source);
    let mut teller = Teller::new(&given);
    for step in log {
        match step {
            elimination::Step::Prepare(arrows) => teller.prepare(arrows),
            elimination::Step::Discard(states) => teller.discard(&states),
            elimination::Step::Choose(state) => teller.choose(state),
            elimination::Step::Bypass { from, to, label } => teller.bypass(from, to, label),
            elimination::Step::Remove(state) => teller.remove(state),
        }
    }
    Ok(Converted { body: result.into(), working: Ok(teller.finish()) })
}

pub fn picked_states(source: &Machine, options: &Options) -> Result<Vec<StateId>> {
    let find = |name: &String| {
        let state = source.nfa.states().find(|&state| source.name(state) == name);
        state.ok_or_else(|| Error::invalid(format!("There is no state {name} to eliminate.")))
    };
    options.order.iter().map(find).collect()
}

/// A computed expression. It declares the alphabet if its source did, or if its meaning needs that.
pub fn written(tree: &Tree, alphabet: &Alphabet, source: &Body) -> Expression {
    let ranges_over_it = tree.has(|kind| matches!(kind, Kind::Any | Kind::Complement(_)));
    let declared = source.declared_alphabet().is_some()
        || alphabet.has_long_symbols()
        || (ranges_over_it && tree.alphabet() != *alphabet);
    let text = tree.print(Style::Compact, alphabet);
    Expression { text, plus: None, alphabet: declared.then(|| alphabet.clone()) }
}

pub fn why_no_steps(source: &Machine, result: &Expression) -> Option<String> {
    if source.nfa.state_count() > MOST_STATES {
        return Some(too_large_for_steps(MOST_STATES, "states"));
    }
    let long = result.text.chars().count() > MOST_CHARACTERS;
    long.then(|| too_large_for_steps(MOST_CHARACTERS, "characters"))
}

/// The machine's states, then a new start and a new accepting state. It has no arrows yet.
pub fn with_new_ends(machine: &Machine) -> Graph {
    let mut graph = Graph::default();
    for name in machine.names() {
        graph.add_state(name.clone(), None);
    }
    graph.add_state(graph.free_name_like("s"), None).start = true;
    graph.add_state(graph.free_name_like("f"), None).accepting = true;
    graph
}

pub fn spread_out(graph: &mut Graph) {
    layout::tidy(graph);
    for at in graph.states.iter_mut().filter_map(|state| state.at.as_mut()) {
        *at = Position::near(f64::from(at.x) * SPREAD, f64::from(at.y) * SPREAD);
    }
}

/// An arrow as it now stands.
struct Labelled {
    id: Id,
    row: usize,
    tree: Tree,
}

struct Teller<'a> {
    given: &'a Drawing,
    /// The given states, then the new start and the new accepting state.
    graph: Graph,
    film: Film,
    arrows: BTreeMap<(StateId, StateId), Labelled>,
    chosen: StateId,
    order: Vec<String>,
    rows: Vec<Row>,
    steps: Vec<Step>,
}

impl<'a> Teller<'a> {
    fn new(given: &'a Drawing) -> Self {
        let graph = with_new_ends(&given.machine);
        let (film, chosen) = (Film::hiding(Graph::default()), StateId::new(0));
        let (arrows, order, rows, steps) = Default::default();
        Self { given, graph, film, arrows, chosen, order, rows, steps }
    }

    fn prepare(&mut self, arrows: Vec<(StateId, StateId, Tree)>) {
        for (from, to, tree) in &arrows {
            self.graph.add_arrow(self.id(*from), self.id(*to), self.print(tree));
        }
        spread_out(&mut self.graph);
        self.film = Film::showing(self.graph.clone());
        for (from, to, tree) in arrows {
            self.set(from, to, tree);
        }
        let [start, end] = self.new_states();
        let sentence = prose!(
            "Add a new start state {} with an ε-move to each old one, and a new accepting state \
             {} with an ε-move from each old one. Each label is now an expression.",
            self.name(start),
            self.name(end)
        );
        self.steps.push(Step::new(sentence, Vec::new(), vec![self.id(start), self.id(end)]));
    }

    fn discard(&mut self, states: &[StateId]) {
        let template = match states.len() {
            1 => "State {} lies on no accepting run, so simply remove it.",
            _ => "States {} lie on no accepting run, so simply remove them.",
        };
        let sentence = prose!(template, self.given.machine.say_list(states));
        let built = states.iter().map(|&state| self.id(state)).collect();
        self.steps.push(Step::new(sentence, self.given.lit(states, &[]), built));
        states.iter().for_each(|&state| self.remove(state));
    }

    fn choose(&mut self, state: StateId) {
        self.chosen = state;
        self.order.push(self.given.machine.name(state).to_string());
        let touching = self.arrows.iter().filter(|((from, to), _)| *from == state || *to == state);
        let built = touching.map(|(_, arrow)| arrow.id).chain([self.id(state)]).collect();
        let sentence =
            prose!("Eliminate {}: each path through it becomes a direct arrow.", self.name(state));
        self.steps.push(Step::new(sentence, self.given.lit(&[state], &[]), built));
    }

    fn bypass(&mut self, from: StateId, to: StateId, label: Tree) {
        let (state, now) = (self.chosen, self.steps.len());
        let mut built = vec![self.id(state)];
        let mut path = Vec::new();
        for ends in [(from, state), (state, state), (state, to)] {
            let Some(Labelled { id, row, tree }) = self.arrows.get(&ends) else { continue };
            built.push(*id);
            self.rows[*row].cells[2].consulted.push(now);
            let star = || tree.clone().repeated(Repetition::Star);
            path.push(if ends.0 == ends.1 { star() } else { tree.clone() });
        }
        let through = Tree::from(Kind::Concat(path));
        let mut sentence = prose!(
            "The path from {} through {} to {} reads {}.",
            self.name(from),
            self.name(state),
            self.name(to),
            self.say(&through)
        );
        if let Some(old) = self.arrows.get(&(from, to)) {
            let more = prose!(
                " Its union with the old label {} is {}.",
                self.say(&old.tree),
                self.say(&label)
            );
            sentence = sentence.then(more);
        } else if self.print(&through) != self.print(&label) {
            sentence = sentence.then(prose!(" That simplifies to {}.", self.say(&label)));
        }
        built.push(self.set(from, to, label));
        self.steps.push(Step::new(sentence, self.given.lit(&[state], &[]), built));
    }

    fn remove(&mut self, state: StateId) {
        let now = self.steps.len();
        self.film.hide(self.id(state), now);
        self.arrows.retain(|&(from, to), arrow| {
            let stays = from != state && to != state;
            if !stays {
                self.rows[arrow.row].life.end = now;
            }
            stays
        });
    }

    fn finish(mut self) -> Working {
        let [start, end] = self.new_states();
        let step = match self.arrows.get(&(start, end)) {
            Some(last) => {
                let sentence = prose!(
                    "One arrow is left, and its label is the answer: {}",
                    self.say(&last.tree)
                );
                Step::new(sentence, Vec::new(), vec![last.id])
            }
            None => {
                Step::new("No arrow is left, so the language is empty: ∅.", Vec::new(), Vec::new())
            }
        };
        self.steps.push(step);
        let caption = format!("Given {}", self.given.machine.class().0);
        Working {
            given: Pane::diagram(caption, Film::showing(self.given.graph.clone())),
            built: Pane::diagram("States left", self.film),
            sheets: vec![Sheet {
                heads: ["from", "to", "label"].map(Prose::from).into(),
                rows: self.rows,
            }],
            steps: self.steps,
            order: self.order,
        }
    }

    fn set(&mut self, from: StateId, to: StateId, tree: Tree) -> Id {
        let now = self.steps.len();
        let id = self.film.relabel(self.id(from), self.id(to), &self.print(&tree), now);
        let label = Cell { written: (now > 0).then_some(now), ..Cell::fixed(self.say(&tree)) };
        let cells = vec![Cell::fixed(self.name(from)), Cell::fixed(self.name(to)), label];
        if let Some(old) =
            self.arrows.insert((from, to), Labelled { id, row: self.rows.len(), tree })
        {
            self.rows[old.row].life.end = now;
        }
        self.rows.push(Row { life: onwards(now), cells });
        id
    }

    fn new_states(&self) -> [StateId; 2] {
        [2, 1].map(|from_last| StateId::new(self.graph.states.len() - from_last))
    }

    fn id(&self, state: StateId) -> Id {
        self.graph.states[state.index()].id
    }

    fn name(&self, state: StateId) -> Prose {
        Prose::name(&self.graph.states[state.index()].name)
    }

    fn print(&self, tree: &Tree) -> String {
        tree.print(Style::Compact, self.given.machine.nfa.alphabet())
    }

    fn say(&self, tree: &Tree) -> Prose {
        Prose::formula(&self.print(tree))
    }
}
