//! What both ways of minimizing share: getting a complete DFA, showing the groups of states as
//! they split, and merging. The result is Hopcroft's; a method only tells how to get there by hand.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::determinize;
use crate::base::{Budget, Prose, Result, Silent, Symbol, counted, prose};
use crate::diagram::layout;
use crate::document::{Automaton, Body, Id, Machine};
use crate::finite::{Dfa, Move, Partition, StateId, hopcroft};
use crate::operations::working::drawing::{Drawing, named_dfa, too_large_for_steps};
use crate::operations::{Converted, Film, Options, Pane, Sheet, Step, Working};

const MOST_SYMBOLS: usize = 64;

/// Tells the search for equivalent states, and returns its tables.
pub type Method = fn(&mut Stage) -> Vec<Sheet>;

pub fn convert(
    body: &Body,
    options: &Options,
    budget: &Budget,
    (method, most_states): (Method, usize),
) -> Result<Converted> {
    let source = body.compile(budget)?;
    let was_deterministic = source.nfa.nondeterminism().is_none();
    let (dfa, names) = determinize::complete_dfa(&source, budget, &mut Silent)?;

    let classes = hopcroft::equivalent_states(&dfa);
    let minimal = dfa.quotient(&classes);
    let class_names = merged_names(&classes, &names);
    let dead = minimal.states().find(|&state| options.hide_dead_state && minimal.is_sink(state));
    let machine = named_dfa(&minimal, class_names.clone(), dead);

    let shown =
        if was_deterministic { source.nfa.state_count().max(names.len()) } else { names.len() };
    let why_not = if shown > most_states {
        Some(too_large_for_steps(most_states, "states"))
    } else {
        (dfa.alphabet().len() > MOST_SYMBOLS).then(|| too_large_for_steps(MOST_SYMBOLS, "symbols"))
    };
    if !options.steps || why_not.is_some() {
        return Ok(Converted::without_steps(Automaton::of(&machine), why_not.unwrap_or_default()));
    }

    let result = Drawing::of(machine);
    let complete = Machine::new(dfa.to_nfa(), names);
    let mut steps = Vec::new();
    let (given, film) = if was_deterministic {
        make_complete(Drawing::of_source(body, source), complete, &mut steps)
    } else {
        let why = prose!(
            "Only a DFA can be minimized this way, so the subset construction comes first. It \
             gives a DFA with the states {}.",
            complete.say_set(&dfa.states().collect::<Vec<_>>())
        );
        steps.push(Step::new(why, Vec::new(), Vec::new()));
        let given = Drawing::of(complete);
        let film = Film::showing(given.graph.clone());
        (given, film)
    };
    let built = Film::hiding(result.graph.clone());
    let class_ids =
        class_names.iter().map(|name| Some(result.graph.state_named(name)?.id)).collect();
    let groups = Vec::new();
    let mut stage =
        Stage { dfa: &dfa, given, steps, result: &result, classes, class_ids, built, groups };
    let sheets = method(&mut stage);
    stage.merge();
    let working = Working {
        given: Pane::diagram("Given DFA", film),
        built: Pane::diagram("Groups of states so far", stage.built),
        sheets,
        steps: stage.steps,
        order: Vec::new(),
    };
    Ok(Converted { body: result.body(), working: Ok(working) })
}

/// `AC` for `A` and `C`, `q0,q2` for `q0` and `q2`, and the first member's name when that would be
/// long or taken.
pub fn merged_names(classes: &Partition, names: &[SmolStr]) -> Vec<SmolStr> {
    const MOST_CHARACTERS: usize = 8;
    if classes.block_count() == names.len() {
        return names.to_vec();
    }
    let mut taken: FxHashSet<SmolStr> = names.iter().cloned().collect();
    let name_block = |block: &Vec<StateId>| {
        let joined = (block.len() <= MOST_CHARACTERS).then(|| joined_name(block, names));
        let fits =
            |name: &SmolStr| name.chars().count() <= MOST_CHARACTERS && taken.insert(name.clone());
        joined.filter(fits).unwrap_or_else(|| names[block[0].index()].clone())
    };
    classes.blocks().iter().map(name_block).collect()
}

fn joined_name(block: &[StateId], names: &[SmolStr]) -> SmolStr {
    let members: Vec<&str> = block.iter().map(|state| names[state.index()].as_str()).collect();
    let is_letter = |name: &&str| name.len() == 1 && name.bytes().all(|c| c.is_ascii_alphabetic());
    members.join(if members.iter().all(is_letter) { "" } else { "," }).into()
}

/// Tells how the drawn DFA loses its unreachable states and gains a dead one, to be `complete`.
fn make_complete(source: Drawing, complete: Machine, steps: &mut Vec<Step>) -> (Drawing, Film) {
    let reachable = source.machine.nfa.reachable();
    let lost: Vec<StateId> =
        source.machine.nfa.states().filter(|&s| !reachable.contains(s)).collect();
    let lost_ids = source.lit(&lost, &[]);
    if !lost.is_empty() {
        let template = match lost.len() {
            1 => "State {} cannot be reached from the start, so remove it first.",
            _ => "States {} cannot be reached from the start, so remove them first.",
        };
        let sentence = prose!(template, source.machine.say_list(&lost));
        steps.push(Step::new(sentence, lost_ids.clone(), Vec::new()));
    }
    let tidied = steps.len();

    let alphabet = Some(complete.nfa.alphabet().clone());
    let mut whole = Automaton { graph: source.graph, alphabet };
    whole.graph.notes.clear();
    let old: Vec<Id> = whole.graph.ids().collect();
    if complete.names().len() > reachable.members().len() {
        whole.complete_with(None);
        layout::place(&mut whole.graph);
        if let Some((dead, name)) = whole.graph.states.last_mut().zip(complete.names().last()) {
            dead.name = name.clone();
        }
    }
    let mut film = Film::hiding(whole.graph.clone());
    whole.graph.retain(|id| !lost_ids.contains(&id));
    let added: Vec<Id> = whole.graph.ids().filter(|id| !old.contains(id)).collect();
    film.show(&old, 0);
    film.show(&added, tidied);
    lost_ids.iter().for_each(|&id| film.hide(id, tidied));
    if !added.is_empty() {
        let sentence = prose!(
            "Some moves are missing. Send them to a new dead state {}, so that the DFA is complete.",
            complete.say_state(StateId::new(complete.names().len() - 1))
        );
        steps.push(Step::new(sentence, added, Vec::new()));
    }
    (Drawing { machine: complete, graph: whole.graph }, film)
}

/// Where a method tells its steps.
pub struct Stage<'a> {
    pub dfa: &'a Dfa,
    given: Drawing,
    steps: Vec<Step>,
    result: &'a Drawing,
    classes: Partition,
    /// Each final class in the result's picture, unless it is the hidden dead state.
    class_ids: Vec<Option<Id>>,
    built: Film,
    groups: Vec<(Vec<StateId>, Id)>,
}

impl Stage<'_> {
    /// The index that the next step will have.
    pub fn now(&self) -> usize {
        self.steps.len()
    }

    pub fn machine(&self) -> &Machine {
        &self.given.machine
    }

    /// Adds a step about `states`, and about their moves on `symbol` if one is given.
    pub fn tell(&mut self, sentence: Prose, states: &[StateId], symbol: Option<Symbol>) {
        let step =
            |&from: &StateId| Some(Move { from, on: symbol, to: self.dfa.next(from, symbol?) });
        let moves: Vec<Move> = states.iter().filter_map(step).collect();
        let concerned =
            self.groups.iter().filter(|(group, _)| states.iter().any(|s| group.contains(s)));
        let built = concerned.map(|&(_, id)| id).collect();
        self.steps.push(Step::new(sentence, self.given.lit(states, &moves), built));
    }

    /// From the next step on, these blocks replace the groups that they came from. A group stands
    /// where its first member will end up.
    pub fn show_groups(&mut self, blocks: &[Vec<StateId>]) {
        let now = self.now();
        for block in blocks {
            if self.groups.iter().any(|(group, _)| group == block) {
                continue;
            }
            for (_, id) in self.groups.extract_if(.., |(group, _)| group.contains(&block[0])) {
                self.built.hide(id, now);
            }
            let home = block.iter().find_map(|&state| self.class_ids[self.classes.block_of(state)]);
            if let Some(home) = home.and_then(|id| self.result.graph.state(id)) {
                let name = joined_name(block, self.given.machine.names());
                let id = self.built.add_state(&name, home.at, home.accepting, now);
                self.groups.push((block.clone(), id));
            }
        }
    }

    fn merge(&mut self) {
        let now = self.now();
        self.groups.iter().for_each(|&(_, id)| self.built.hide(id, now));
        self.built.show(&self.result.graph.ids().collect::<Vec<_>>(), now);

        let blocks = self.classes.blocks();
        let merged: Vec<&Vec<StateId>> = blocks.iter().filter(|block| block.len() > 1).collect();
        let what = match merged.len() {
            0 => "No two states are equivalent, so nothing merges.".into(),
            1 => prose!("Merge {} into one state.", self.machine().say_set(merged[0])),
            _ => prose!(
                "Merge each of {} into one state.",
                Prose::list(merged.iter().map(|block| self.machine().say_set(block)))
            ),
        };
        let count = counted(blocks.len(), "state");
        let hidden =
            if self.class_ids.contains(&None) { ", counting the hidden dead state" } else { "" };
        let states: Vec<StateId> = merged.iter().flat_map(|block| block.iter().copied()).collect();
        let built =
            merged.iter().filter_map(|block| self.class_ids[self.classes.block_of(block[0])]);
        let sentence = prose!("{} The minimal DFA has {}{}.", what, count, hidden);
        self.steps.push(Step::new(sentence, self.given.lit(&states, &[]), built.collect()));
    }
}
