//! A regular grammar's NFA, told rule by rule.

use super::{MOST_RULES, MOST_STATES, line};
use crate::base::{Budget, Error, Prose, Result, counted, prose};
use crate::document::{Automaton, Body, Id, Machine, State};
use crate::finite::label::{self, Choice};
use crate::finite::{Move, StateId};
use crate::grammar::to_nfa::{self, Step as Made};
use crate::grammar::{Direction, Grammar, Printer, Rule};
use crate::operations::working::drawing::{Drawing, too_large_for_steps};
use crate::operations::working::onwards;
use crate::operations::{Cell, Converted, Film, Mark, Options, Pane, Row, Sheet, Step, Working};

pub fn convert(body: &Body, options: &Options, budget: &Budget) -> Result<Converted> {
    let typed = body.typed().ok_or_else(|| Error::unsupported("This is not a grammar."))?;
    let grammar = typed.regular_grammar()?;
    let mut log = Vec::new();
    let to_nfa::Converted { nfa, names, direction } = to_nfa::convert(grammar, budget, &mut log)?;
    let machine = Machine::new(nfa, names);
    if !options.steps || machine.names().len() > MOST_STATES || log.len() > MOST_RULES {
        let why = too_large_for_steps(MOST_STATES, &format!("states and {MOST_RULES} rules"));
        return Ok(Converted::without_steps(Automaton::of(&machine), why));
    }

    let (result, printer) = (Drawing::of(machine), Printer::new(grammar));
    let mut lines: Vec<_> = grammar.rules().iter().map(|rule| line(&printer, rule, 0)).collect();
    let mut film = Film::hiding(result.graph.clone());
    let mut steps = vec![open(grammar, direction, &result, &mut film)];
    let (mut drawn, mut rows) = (Vec::new(), Vec::new());
    for made in &log {
        let now = steps.len();
        let (&rule, sentence, lit) = match made {
            Made::Path { rule, moves } => {
                let states: Vec<_> = moves.iter().flat_map(|m| [m.from, m.to]).collect();
                film.show(&result.lit(&states, &[]), now);
                drawn.extend(moves);
                let arrows = moves.iter().map(|step| draw(step, &drawn, &result, &mut film, now));
                let lit = arrows.chain(result.lit(&states, &[])).collect();
                (rule, path(&grammar.rules()[*rule], moves, direction, &result.machine), lit)
            }
            Made::Accepting { rule, state } | Made::Starting { rule, state } => {
                film.revise(result.graph.states[state.index()].clone(), now);
                let role = if direction == Direction::Right { "an accepting" } else { "a start" };
                let name = result.machine.say_state(*state);
                let sentence = prose!("lets a derivation stop, so {} is {} state.", name, role);
                (rule, sentence, result.lit(&[*state], &[]))
            }
        };
        lines[rule].marks.push(Mark { pieces: 0..1, life: now..now + 1 });
        let said = printer.say_rule(&grammar.rules()[rule]);
        let cells =
            vec![Cell::fixed(said.clone()), Cell::written(summary(made, &result.machine), now)];
        rows.push(Row { life: onwards(now), cells });
        steps.push(Step::new(prose!("{} {}", said, sentence), Vec::new(), lit));
    }
    film.show(&result.graph.ids_of(result.machine.nfa.starts()), steps.len());
    let done = prose!(
        "That is every rule. The NFA has {}, and accepts exactly the words that {} derives.",
        counted(result.graph.states.len(), "state"),
        result.machine.say_state(StateId::new(0))
    );
    steps.push(Step::new(done, Vec::new(), Vec::new()));
    let (given, built) = (Pane::lines("Given grammar", lines), Pane::diagram("NFA so far", film));
    let sheets = vec![Sheet { heads: ["rule", "NFA"].map(Prose::from).into(), rows }];
    let working = Working { given, built, sheets, steps, order: Vec::new() };
    Ok(Converted { body: result.body(), working: Ok(working) })
}

/// Shows the variables' states, without the marks that rules will give them.
fn open(grammar: &Grammar, direction: Direction, result: &Drawing, film: &mut Film) -> Step {
    let is_right = direction == Direction::Right;
    for state in &result.graph.states[..grammar.variables().len()] {
        let (start, accepting) = (state.start && is_right, state.accepting && !is_right);
        film.show(&[state.id], 0);
        film.revise(State { start, accepting, ..state.clone() }, 0);
    }
    let template = match direction {
        Direction::Right => "Each variable becomes a state, and {} is the start state.",
        Direction::Left => {
            "Each variable becomes a state. A left-linear grammar derives a word from its end, \
             so {} is the accepting state."
        }
    };
    let start = StateId::new(0);
    let sentence = prose!(template, result.machine.say_state(start));
    Step::new(sentence, Vec::new(), result.lit(&[start], &[]))
}

/// Labels the arrow of a move with those of its symbols that are `drawn` so far.
fn draw(step: &Move, drawn: &[Move], result: &Drawing, film: &mut Film, now: usize) -> Id {
    let alphabet = result.machine.nfa.alphabet();
    let alike = drawn.iter().filter(|other| (other.from, other.to) == (step.from, step.to));
    let mut symbols: Vec<_> = alike.map(|other| other.on).collect();
    symbols.sort_unstable();
    let choice = |on: Option<_>| on.map(|on| alphabet.name(on).clone()).into_iter().collect();
    let choices: Vec<Choice> = symbols.into_iter().map(choice).collect();
    let declared = alphabet.has_long_symbols().then_some(alphabet);
    let [from, to] = [step.from, step.to].map(|state| result.graph.states[state.index()].id);
    film.relabel(from, to, &label::print(&choices, declared), now)
}

fn summary(made: &Made, machine: &Machine) -> Prose {
    match made {
        Made::Accepting { state, .. } => prose!("{} accepts", machine.say_state(*state)),
        Made::Starting { state, .. } => prose!("{} is a start", machine.say_state(*state)),
        Made::Path { moves, .. } => {
            let say = |&Move { from, on, to }: &Move| {
                let [from, to] = [from, to].map(|state| machine.say_state(state));
                prose!("{} to {} on {}", from, to, machine.say_symbol(on))
            };
            Prose::joined(moves.iter().map(say), &", ".into())
        }
    }
}

fn path(rule: &Rule, moves: &[Move], direction: Direction, machine: &Machine) -> Prose {
    let [from, to] = [moves[0].from, moves[moves.len() - 1].to].map(|s| machine.say_state(s));
    let word: Vec<_> = moves.iter().filter_map(|step| step.on).collect();
    let spelled = Prose::word(&machine.nfa.alphabet().spell(&word));
    let what = match word.len() {
        0 => prose!("becomes an ε-move from {} to {}.", from.clone(), to.clone()),
        1 => prose!("becomes a move on {} from {} to {}.", spelled, from.clone(), to.clone()),
        _ => prose!(
            "becomes a path that reads {} from {} to {}, with a new state between each two symbols.",
            spelled,
            from.clone(),
            to.clone()
        ),
    };
    match (rule.right.iter().any(|item| item.variable().is_some()), direction) {
        (true, _) => what,
        (false, Direction::Right) => {
            prose!("{} Rules with no variable end in the extra accepting state {}.", what, to)
        }
        (false, Direction::Left) => {
            prose!("{} Rules with no variable begin in the extra start state {}.", what, from)
        }
    }
}
