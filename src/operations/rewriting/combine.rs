//! A context-free language with a second one. Either may be regular.

use std::borrow::Cow;

use super::has_grammar;
use super::present::{Log, Task};
use crate::base::{Alphabet, Budget, Error, Result, Silent};
use crate::document::{Body, Machine};
use crate::finite::construct::epsilon::remove_epsilon_moves;
use crate::finite::language::minimal_dfa;
use crate::grammar::transform::{Draft, closure, intersection::intersect};
use crate::grammar::{Direction, Grammar, from_nfa};
use crate::operations::argument::blame_operand;
use crate::operations::compare::Side;
use crate::operations::working::drawing::{Drawing, named_dfa};
use crate::operations::{Converted, Options};

/// States in an automaton that is drawn beside the steps.
const MOST_STATES: usize = 60;

pub fn check_operand(operand: &Body) -> Result<()> {
    let why = "It stands for neither a regular nor a context-free language.";
    has_grammar(operand).then_some(()).ok_or_else(|| Error::unsupported(why))
}

pub fn check_intersected(operand: &Body) -> Result<()> {
    let why = "It must be a finite automaton, an expression or a regular grammar: the intersection \
               of two context-free languages need not be context-free.";
    operand.is_regular().then_some(()).ok_or_else(|| Error::unsupported(why))
}

/// Whether the operand keeps a regular document from using its own construction.
pub fn needs_grammars(options: &Options) -> bool {
    options.operand().is_ok_and(|operand| !operand.body.is_regular())
}

pub fn union(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let (draft, second) = read_both(body, options, budget)?;
    let claim = "derives the words of either language";
    Task::changing(|draft| closure::unite(draft, &second), claim).run_on(draft, body)
}

pub fn concatenation(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let (draft, second) = read_both(body, options, budget)?;
    let claim = "derives a word of the first language followed by a word of the second";
    Task::changing(|draft| closure::concatenate(draft, &second), claim).run_on(draft, body)
}

pub fn intersection(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let (second, none) = (&options.operand()?.body, Alphabet::default());
    let (free, regular) = if body.is_regular() { (second, body) } else { (body, second) };
    let blame = |culprit: &Body, error| {
        if std::ptr::eq(culprit, second) { blame_operand(error) } else { error }
    };
    let grammar = grammar_of(free, &none, budget).map_err(|error| blame(free, error))?;
    let machine = machine_of(regular, grammar.terminals(), budget);
    let machine = machine.map_err(|error| blame(regular, error))?;
    let is_drawn = options.steps && machine.names().len() <= MOST_STATES;
    let drawing = is_drawn.then(|| Drawing::of(machine.clone()));
    let claim = "derives the words that are in both languages";
    Task::changing(|draft| intersect(draft, &machine.nfa, machine.names()), claim)
        .beside(drawing)
        .run(free, options, budget)
}

fn read_both<'a>(
    body: &Body,
    options: &'a Options,
    budget: &'a Budget,
) -> Result<(Draft<'a, Log>, Cow<'a, Grammar>)> {
    let second = &options.operand()?.body;
    let terminals = |body: &Body| {
        body.context_free_grammar().map(|it| it.terminals().clone()).unwrap_or_default()
    };
    let one = grammar_of(body, &terminals(second), budget)?;
    let other = grammar_of(second, one.terminals(), budget).map_err(blame_operand)?;
    let terminals = one.terminals().union(other.terminals());
    Ok((Draft::over(terminals, &one, budget, Log::new(options))?, other))
}

/// An expression is read in the light of the other operand's symbols, as for a comparison.
pub(super) fn grammar_of<'b>(
    body: &'b Body,
    others: &Alphabet,
    budget: &Budget,
) -> Result<Cow<'b, Grammar>> {
    if body.typed().is_some() {
        return body.context_free_grammar().map(Cow::Borrowed);
    }
    let machine = machine_of(body, others, budget)?;
    Ok(Cow::Owned(from_nfa::convert(&machine.nfa, machine.names(), Direction::Right, &mut Silent)))
}

/// One with no ε-moves. An expression has no states to keep, and gives its minimal DFA.
fn machine_of(body: &Body, others: &Alphabet, budget: &Budget) -> Result<Machine> {
    let machine = body.compile(budget)?;
    if !matches!(body, Body::Expression(_)) {
        let nfa = remove_epsilon_moves(&machine.nfa, budget, &mut Silent)?;
        return Ok(Machine::new(nfa, machine.names().to_vec()));
    }
    let side = Side::read(body, machine.nfa, others)?;
    let alphabet = side.symbols().union(others);
    let dfa = minimal_dfa(&side.over(&alphabet, budget)?, budget)?;
    let dead = dfa.states().find(|&state| dfa.is_sink(state));
    let living = |state: usize| state - usize::from(dead.is_some_and(|dead| dead.index() < state));
    let names = (0..dfa.state_count()).map(|state| format!("q{}", living(state)).into());
    Ok(named_dfa(&dfa, names.collect(), dead))
}
