//! The subset construction, told cell by cell.

use smol_str::{SmolStr, format_smolstr};

use crate::base::{Budget, Observer, Prose, Result, Silent, Symbol, counted, primed, prose};
use crate::document::{Automaton, Body, Id, Machine};
use crate::finite::subset::{self, Determinized, determinize};
use crate::finite::{Dfa, Move, StateId, label};
use crate::operations::working::drawing::{Drawing, marked_name, named_dfa, too_large_for_steps};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Film, Options, Pane, Row, Sheet, Step, Working};

const MOST_STATES: usize = 150;
const MOST_CELLS: usize = 1_500;

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let source = body.compile(budget)?;
    let made = determinize(&source.nfa, budget, &mut Silent)?;
    let names = names(&made);
    let machine =
        named_dfa(&made.dfa, names.clone(), made.dead.filter(|_| options.hide_dead_state));
    let why_not = if names.len().max(source.nfa.state_count()) > MOST_STATES {
        Some(too_large_for_steps(MOST_STATES, "states"))
    } else {
        let cells = names.len() * made.dfa.alphabet().len();
        (cells > MOST_CELLS).then(|| too_large_for_steps(MOST_CELLS, "table cells"))
    };
    if !options.steps || why_not.is_some() {
        return Ok(Converted::without_steps(Automaton::of(&machine), why_not.unwrap_or_default()));
    }

    let mut log = Vec::new();
    determinize(&source.nfa, budget, &mut log)?;
    let (given, result) = (Drawing::of_source(body, source), Drawing::of(machine));
    let mut teller = Teller {
        given: &given,
        result: &result,
        made: &made,
        names,
        subsets: Vec::new(),
        film: Film::hiding(result.graph.clone()),
        rows: Vec::new(),
        steps: Vec::new(),
    };
    for step in log {
        match step {
            subset::Step::Start { members } => teller.start(members),
            subset::Step::Move { from, on, to, members } => teller.fill(from, on, to, members),
        }
    }
    Ok(Converted { body: result.body(), working: Ok(teller.finish()) })
}

/// The machine as a complete DFA, and its states' names. A machine that is deterministic already
/// keeps its names and reports no steps. It loses its unreachable states, and may gain a dead one.
pub fn complete_dfa(
    source: &Machine,
    budget: &Budget,
    observer: &mut impl Observer<subset::Step>,
) -> Result<(Dfa, Vec<SmolStr>)> {
    if source.nfa.nondeterminism().is_some() {
        let made = determinize(&source.nfa, budget, observer)?;
        let names = names(&made);
        return Ok((made.dfa, names));
    }
    let (dfa, kept) = Dfa::from_deterministic(&source.nfa, budget)?;
    let mut names: Vec<SmolStr> = kept.iter().map(|&state| source.name(state).clone()).collect();
    if dfa.state_count() > kept.len() {
        names.push(primed("∅", |name| names.iter().any(|taken| taken == name)));
    }
    Ok((dfa, names))
}

/// `A`, `B`, … while the letters last, and else `D0`, `D1`, …. The empty subset is `∅`.
pub fn names(Determinized { dfa, dead }: &Determinized) -> Vec<SmolStr> {
    let living = dfa.state_count() - usize::from(dead.is_some());
    let mut names: Vec<SmolStr> = match living {
        0..=26 => ('A'..='Z').take(living).map(|letter| SmolStr::from_iter([letter])).collect(),
        _ => (0..living).map(|number| format_smolstr!("D{number}")).collect(),
    };
    if let Some(dead) = dead {
        names.insert(dead.index(), "∅".into());
    }
    names
}

struct Teller<'a> {
    given: &'a Drawing,
    result: &'a Drawing,
    made: &'a Determinized,
    /// Of all the DFA's states, a hidden dead state included.
    names: Vec<SmolStr>,
    subsets: Vec<Vec<StateId>>,
    film: Film,
    rows: Vec<Row>,
    steps: Vec<Step>,
}

impl Teller<'_> {
    fn start(&mut self, members: Vec<StateId>) {
        let source = &self.given.machine;
        let (set, name) = (source.say_set(&members), Prose::name(&self.names[0]));
        let sentence = if members.len() > source.nfa.starts().len() {
            let starts = source.say_set(source.nfa.starts());
            prose!(
                "Begin with the set of start states, {}. Its ε-closure {} becomes the start state {}.",
                starts,
                set,
                name
            )
        } else {
            prose!(
                "Begin with the set of start states, {}. It becomes the start state {}.",
                set,
                name
            )
        };
        let given = self.given.lit(&members, &self.epsilon_moves(&members));
        let built = self.discover(members).into_iter().collect();
        self.steps.push(Step::new(sentence, given, built));
    }

    fn fill(&mut self, from: StateId, on: Symbol, to: StateId, members: Vec<StateId>) {
        let source = &self.given.machine;
        let is_new = to.index() == self.subsets.len();
        let sources = self.subsets[from.index()].iter();
        let mut moves: Vec<Move> =
            sources.flat_map(|&s| source.nfa.moves_on(s, Some(on))).collect();
        let sentence = self.sentence(from, on, to, &members, &moves);
        moves.extend(self.epsilon_moves(&members));
        let given = self.given.lit(&members, &moves);
        let target = if is_new { self.discover(members) } else { self.drawn(to) };

        let Some(origin) = self.drawn(from) else { return };
        let now = self.steps.len();
        let mut built = Vec::new();
        if let Some(target) = target {
            let dfa = &self.made.dfa;
            let so_far = dfa.alphabet().symbols().filter(|&s| s <= on && dfa.next(from, s) == to);
            let choices: Vec<_> = so_far.map(|s| vec![dfa.alphabet().name(s).clone()]).collect();
            let text = label::print(&choices, Some(dfa.alphabet()));
            built = vec![target, self.film.relabel(origin, target, &text, now)];
        }
        let entry = Cell::written(Prose::name(&self.names[to.index()]), now);
        self.rows[from.index()].cells[2 + on.index()] = entry;
        self.steps.push(Step::new(sentence, given, built));
    }

    fn sentence(
        &self,
        from: StateId,
        on: Symbol,
        to: StateId,
        members: &[StateId],
        moves: &[Move],
    ) -> Prose {
        let source = &self.given.machine;
        let [origin, target] = [from, to].map(|state| Prose::name(&self.names[state.index()]));
        let (symbol, set) = (source.say_symbol(Some(on)), source.say_set(members));
        if self.made.dead == Some(from) {
            return prose!(
                "From {} on {}: the dead state has no members, so it leads to itself.",
                origin,
                symbol
            );
        }
        if moves.is_empty() {
            let ending = match self.drawn(to) {
                Some(_) => prose!("The empty set is the dead state {}.", target),
                None => "The empty set is the dead state, which is hidden.".into(),
            };
            return prose!("From {} on {}: no member has a move. {}", origin, symbol, ending);
        }

        let mut reached: Vec<StateId> = moves.iter().map(|step| step.to).collect();
        reached.sort_unstable();
        reached.dedup();
        let clause = |moves: &[Move]| match moves {
            [only] if only.from == only.to => prose!("{} stays", source.say_state(only.from)),
            [only] => {
                prose!("{} moves to {}", source.say_state(only.from), source.say_state(only.to))
            }
            _ => {
                let targets: Vec<StateId> = moves.iter().map(|step| step.to).collect();
                prose!("{} moves to {}", source.say_state(moves[0].from), source.say_set(&targets))
            }
        };
        let what_moves = match moves.chunk_by(|a, b| a.from == b.from) {
            few if few.clone().count() <= 3 => Prose::list(few.map(clause)),
            _ => prose!("the members move to {}", source.say_set(&reached)),
        };
        let outcome = if reached.len() < members.len() {
            prose!("The ε-closure of {} is {}, which", source.say_set(&reached), set)
        } else {
            prose!("The set {}", set)
        };
        let fate = if to.index() == self.subsets.len() { "is new, and becomes" } else { "is" };
        prose!(
            "From {} on {}: {}. {} {} state {}.",
            origin,
            symbol,
            what_moves,
            outcome,
            fate,
            target
        )
    }

    /// Adds the next DFA state to the table and the picture, unless it is hidden.
    fn discover(&mut self, members: Vec<StateId>) -> Option<Id> {
        let (state, now) = (StateId::new(self.subsets.len()), self.steps.len());
        let dfa = &self.made.dfa;
        let heading =
            marked_name(&self.names[state.index()], state.index() == 0, dfa.is_accepting(state));
        let mut cells =
            vec![Cell::fixed(heading), Cell::fixed(self.given.machine.say_set(&members))];
        cells.resize(2 + dfa.alphabet().len(), Cell::default());
        self.subsets.push(members);
        let id = self.drawn(state);
        self.rows.push(Row { life: id.map_or(0..0, |_| onwards(now)), cells });
        self.film.show(id.as_slice(), now);
        id
    }

    fn drawn(&self, state: StateId) -> Option<Id> {
        self.result.graph.state_named(&self.names[state.index()]).map(|state| state.id)
    }

    fn epsilon_moves(&self, states: &[StateId]) -> Vec<Move> {
        states.iter().flat_map(|&state| self.given.machine.nfa.moves_on(state, None)).collect()
    }

    fn finish(mut self) -> Working {
        let accepting = |drawing: &Drawing| -> Vec<Id> {
            drawing.graph.states.iter().filter(|state| state.accepting).map(|s| s.id).collect()
        };
        let states = &self.result.graph.states;
        let names = states.iter().filter(|state| state.accepting).map(|s| Prose::name(&s.name));
        let sentence = prose!(
            "Every row is filled, and the DFA has {}. A set accepts if one of its members does, \
             so the accepting states are {}.",
            counted(states.len(), "state"),
            Prose::set(names)
        );
        self.steps.push(Step::new(sentence, accepting(self.given), accepting(self.result)));

        let symbols = self.made.dfa.alphabet().names().iter().map(|name| Prose::word(name));
        let heads = [Prose::default(), "subset".into()].into_iter().chain(symbols).collect();
        let caption = format!("Given {}", self.given.machine.class().0);
        Working {
            given: Pane::diagram(caption, Film::showing(self.given.graph.clone())),
            built: Pane::diagram("DFA so far", self.film),
            sheets: vec![Sheet { heads, rows: self.rows }],
            steps: self.steps,
            order: Vec::new(),
        }
    }
}
