//! State elimination, in the student's order. Any expression with the right language will do, and
//! the arrow then keeps it.

use std::collections::BTreeMap;

use super::drill::{Desk, Drill, Place, Refusal, row, wrong};
use super::entry::read_choice;
use super::problem::{BUDGET, check_size};
use super::topics::Started;
use super::{Field, Question, finite};
use crate::base::{Alphabet, OrderBy, Prose, Result, Silent, Verdict, counted, prose};
use crate::document::{Body, Document, Graph};
use crate::finite::StateId;
use crate::finite::equivalence::{Difference, distinguishing_word};
use crate::finite::run::Runner;
use crate::operations::closure::Operand;
use crate::operations::regular::to_expression::{spread_out, with_new_ends, written};
use crate::operations::study::Request;
use crate::operations::{Cell, Film, Pane, Sheet, Working};
use crate::regex::elimination::{Step, expression_of};
use crate::regex::thompson::thompson;
use crate::regex::{Kind, Repetition, Style, Tree, parse};

const MOST_STATES: usize = 8;
/// Characters on an arrow. The table has the whole label.
const LONGEST_DRAWN: usize = 28;

type Ends = (StateId, StateId);

struct Elimination {
    source: Body,
    given: Operand,
    /// The given states, then the new start and the new accepting state.
    states: Graph,
    arrows: BTreeMap<Ends, Tree>,
    /// Those that lie on no accepting run.
    discarded: Vec<StateId>,
    /// The states chosen so far. The last is still there while it has `bypasses`.
    order: Vec<StateId>,
    /// The states left to choose, in the order that the algorithm would take.
    left: Vec<StateId>,
    /// The arrows that still need a new label, each with the algorithm's.
    bypasses: BTreeMap<Ends, Tree>,
}

pub fn start(document: &Document, _: &Request) -> Started {
    let given = finite::read(&document.body)?;
    let nfa = &given.machine.nfa;
    let (reachable, live) = (nfa.reachable(), nfa.live());
    let (left, discarded): (Vec<_>, Vec<_>) =
        nfa.states().partition(|&state| reachable.contains(state) && live.contains(state));
    check_size(left.len(), MOST_STATES, "states to eliminate")?;
    let mut log = Vec::new();
    expression_of(nfa, &[], &mut log)?;
    let (states, (arrows, order, bypasses)) = (with_new_ends(&given.machine), Default::default());
    let source = document.body.clone();
    let mut drill = Elimination { source, given, states, arrows, discarded, order, left, bypasses };
    if let Some(Step::Prepare(arrows)) = log.first() {
        drill.arrows.extend(arrows.iter().map(|(from, to, label)| ((*from, *to), label.clone())));
    }
    drill.discarded.clone().into_iter().for_each(|state| drill.remove(state));
    drill.plan(log);
    Ok(Box::new(drill))
}

fn ends_at(place: Place) -> Option<Ends> {
    place.cell().map(|(from, to)| (StateId::new(from), StateId::new(to)))
}

fn place_of((from, to): Ends) -> Place {
    Place::Cell(from.index(), to.index())
}

impl Elimination {
    /// Takes what comes next from a run of the algorithm that began with [`Self::order`].
    fn plan(&mut self, log: Vec<Step>) {
        let mut chosen = None;
        self.left.clear();
        for step in log {
            match step {
                Step::Choose(state) => {
                    chosen = Some(state);
                    self.left.extend((!self.order.contains(&state)).then_some(state));
                }
                Step::Bypass { from, to, label } if chosen.as_ref() == self.order.last() => {
                    self.bypasses.insert((from, to), label);
                }
                _ => {}
            }
        }
    }

    fn remove(&mut self, state: StateId) {
        self.arrows.retain(|&(from, to), _| from != state && to != state);
    }

    /// The state that is being eliminated, if one is.
    fn leaving(&self) -> Option<StateId> {
        self.order.last().copied().filter(|_| !self.bypasses.is_empty())
    }

    fn alphabet(&self) -> &Alphabet {
        self.given.machine.nfa.alphabet()
    }

    fn name(&self, state: StateId) -> Prose {
        Prose::name(&self.states.states[state.index()].name)
    }

    fn print(&self, tree: &Tree) -> String {
        tree.print(Style::Compact, self.alphabet())
    }

    fn say(&self, tree: &Tree) -> Prose {
        Prose::formula(&self.print(tree))
    }

    fn new_ends(&self) -> Ends {
        let count = self.given.machine.names().len();
        (StateId::new(count), StateId::new(count + 1))
    }

    fn answer(&self) -> Tree {
        self.arrows.get(&self.new_ends()).cloned().unwrap_or_else(|| Kind::Empty.into())
    }

    /// In the order of the given states, so as not to give the algorithm's choice away.
    fn choices(&self) -> (Vec<StateId>, Vec<&str>) {
        let mut states = self.left.clone();
        states.sort_unstable();
        let names = states.iter().map(|&state| self.given.machine.name(state).as_str()).collect();
        (states, names)
    }

    /// The labels into, around and out of the state that is leaving.
    fn path(&self, (from, to): Ends) -> [Option<&Tree>; 3] {
        let Some(via) = self.leaving() else { return [None; 3] };
        [(from, via), (via, via), (via, to)].map(|ends| self.arrows.get(&ends))
    }

    fn difference(&self, one: &Tree, other: &Tree) -> Result<Option<Difference>> {
        let nfa = |tree| thompson(tree, self.alphabet(), &BUDGET, &mut Silent);
        distinguishing_word(&nfa(one)?, &nfa(other)?, &BUDGET)
    }

    fn check(&self, ends: Ends, via: StateId, typed: &Tree) -> Result<(), Refusal> {
        let wanted = &self.bypasses[&ends];
        if self.print(typed) == self.print(wanted) {
            return Ok(());
        }
        let Some(Difference { word, in_left }) = self.difference(typed, wanted)? else {
            return Ok(());
        };
        let (from, to, via) = (self.name(ends.0), self.name(ends.1), self.name(via));
        let has_word = |tree: &Tree| -> Result<bool> {
            let nfa = thompson(tree, self.alphabet(), &BUDGET, &mut Silent)?;
            let word = self.alphabet().read_word(&word);
            Ok(Runner::new(&nfa).run(&word, &BUDGET, &mut Silent) == Verdict::Accept)
        };
        let [entry, _, exit] = self.path(ends);
        let straight = Tree::chain(entry.into_iter().chain(exit).cloned().collect(), Kind::Concat);
        let why = if in_left {
            prose!("that word leads from {} to {} neither directly nor through {}", from, to, via)
        } else if self.arrows.get(&ends).map(has_word).transpose()? == Some(true) {
            prose!("the old arrow from {} to {} reads it", from, to)
        } else if has_word(&straight)? {
            prose!("it leads from {} through {} to {}", from, via, to)
        } else {
            prose!("it leads from {} to {} by way of the loop on {}", from, to, via)
        };
        let template = if in_left { "{} matches {}, but {}." } else { "{} misses {}: {}." };
        wrong(prose!(template, self.say(typed), Prose::word(&word), why))
    }

    fn choose(&mut self, text: &str) -> Result<Prose, Refusal> {
        let (states, names) = self.choices();
        let (state, mut log) = (states[read_choice(text, &names)?], Vec::new());
        let order = [&self.order[..], &[state]].concat();
        expression_of(&self.given.machine.nfa, &order, &mut log)?;
        self.order = order;
        self.plan(log);
        let count = counted(self.bypasses.len(), "arrow");
        Ok(prose!("Eliminate {}. That takes a new label on {}.", self.name(state), count))
    }

    /// The arrows as they stand, between the states of `states`.
    fn drawn(&self, mut states: Graph) -> Graph {
        let old = std::mem::take(&mut states.arrows);
        for (&(from, to), label) in &self.arrows {
            let [from, to] = [from, to].map(|state| states.states[state.index()].id);
            let mut text = self.print(label);
            if let Some((end, _)) = text.char_indices().nth(LONGEST_DRAWN) {
                text.replace_range(end.., "…");
            }
            let before = old.iter().find(|arrow| (arrow.from, arrow.to) == (from, to));
            states.add_arrow(from, to, text).curve = before.map(|it| it.curve).unwrap_or_default();
        }
        let chosen = self.order.iter().filter(|&&state| Some(state) != self.leaving());
        let gone = states.ids_of(&chosen.chain(&self.discarded).copied().collect::<Vec<_>>());
        states.states.retain(|state| !gone.contains(&state.id));
        states
    }
}

impl Drill for Elimination {
    fn statement(&self) -> Prose {
        let (start, end) = self.new_ends();
        let task = prose!(
            "Eliminate the states between the new start {} and the new accepting state {}.",
            self.name(start),
            self.name(end)
        );
        match &self.discarded[..] {
            [] => task,
            states => {
                let states = self.given.machine.say_list(states);
                task.then(prose!(" No accepting run passes {}, so that part is left out.", states))
            }
        }
    }

    fn open(&self) -> Vec<Place> {
        match self.leaving() {
            Some(_) => self.bypasses.keys().copied().map(place_of).collect(),
            None => Vec::from_iter(self.left.first().map(|_| Place::Next)),
        }
    }

    fn question(&self, place: Place) -> Question {
        let Some((ends, via)) = ends_at(place).zip(self.leaving()) else {
            return Question {
                prompt: "Which state do you eliminate next?".into(),
                fields: vec![Field::one("State", &self.choices().1)],
                hint: prose!("Any will do. {} keeps the labels short.", self.name(self.left[0])),
                solution: vec![self.given.machine.name(self.left[0]).to_string()],
            };
        };
        let [entry, looping, exit] = self.path(ends);
        let looping = looping.map(|tree| tree.clone().repeated(Repetition::Star));
        let parts = [entry, looping.as_ref(), exit].into_iter().flatten().map(|it| self.say(it));
        let old =
            self.arrows.get(&ends).map(|old| prose!(" Keep {} as another choice.", self.say(old)));
        Question {
            prompt: prose!(
                "Without {}, what is the label from {} to {}?",
                self.name(via),
                self.name(ends.0),
                self.name(ends.1)
            ),
            fields: vec![Field {
                signs: &["ε", "∅", "∪"],
                ..Field::free("Expression", "Such as a|ba*b")
            }],
            hint: prose!(
                "The path through {} reads {}.{}",
                self.name(via),
                Prose::joined(parts, &", then ".into()),
                old.unwrap_or_default()
            ),
            solution: vec![self.print(&self.bypasses[&ends])],
        }
    }

    fn take(&mut self, place: Place, entry: &[String]) -> Result<Prose, Refusal> {
        let Some((ends, via)) = ends_at(place).zip(self.leaving()) else {
            return self.choose(&entry[0]);
        };
        let typed = parse(&entry[0], None, Some(self.alphabet()))?.tree;
        self.check(ends, via, &typed)?;
        let (from, to) = (self.name(ends.0), self.name(ends.1));
        let sentence = prose!("The label from {} to {} is now {}.", from, to, self.say(&typed));
        self.arrows.insert(ends, typed);
        self.bypasses.remove(&ends);
        if self.bypasses.is_empty() {
            self.remove(via);
        }
        Ok(sentence)
    }

    fn conclusion(&self) -> Prose {
        prose!("No state is left to eliminate. The expression is {}", self.say(&self.answer()))
    }

    fn board(&self, desk: &Desk) -> Working {
        let graph = self.drawn(desk.pictures[1].clone());
        let asked = desk.place.and_then(ends_at).zip(self.leaving());
        let path = asked.map(|((from, to), via)| [(from, via), (via, via), (via, to), (from, to)]);
        let id = |state: StateId| self.states.states[state.index()].id;
        let arrow = |(from, to)| Some(graph.arrow_between(id(from), id(to))?.id);
        let lit =
            path.into_iter().flatten().filter_map(arrow).chain(self.leaving().map(id)).collect();

        let mut all: Vec<Ends> = self.arrows.keys().chain(self.bypasses.keys()).copied().collect();
        all.order_by_key(|ends| (!self.bypasses.contains_key(ends), *ends));
        all.dedup();
        let line = |ends: Ends| {
            let label = self.arrows.get(&ends).map(|label| self.say(label)).unwrap_or_default();
            let cells = [self.name(ends.0), self.name(ends.1), label].map(Cell::fixed);
            row(cells.into_iter().chain([desk.cell(place_of(ends), None)]))
        };
        let heads = ["from", "to", "label", "new"].map(Prose::from).into();
        let sheets = vec![Sheet { heads, rows: all.into_iter().map(line).collect() }];

        let given = finite::given_pane(&self.given.machine, &desk.pictures[0]);
        let built = Pane::diagram("States left", Film::showing(graph));
        let mut working = Working { sheets, ..desk.working(given, built, Vec::new()) };
        working.steps[desk.now()].built = lit;
        working
    }

    fn pictures(&self) -> Vec<Graph> {
        let (mut laid_out, mut all) = (self.drawn(self.states.clone()), self.states.clone());
        spread_out(&mut laid_out);
        // The discarded states keep their places in the list, though they are never drawn.
        all.states.iter_mut().for_each(|it| it.at = laid_out.state(it.id).and_then(|it| it.at));
        all.arrows = laid_out.arrows;
        vec![finite::picture(&self.given), all]
    }

    fn result(&self, _: &[Graph]) -> Option<Body> {
        Some(written(&self.answer(), self.alphabet(), &self.source).into())
    }
}
