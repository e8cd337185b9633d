//! The LR(0) automaton, told move by move.

use super::voice::{Voice, check_size, fixed_row};
use super::{Log, check_shown};
use crate::base::{Budget, Observer, Prose, Result, counted, prose};
use crate::diagram::chart::{Arrangement, Chart, Tone};
use crate::document::Body;
use crate::grammar::tables::lr0::{self, Automaton, Conflict, START_RULE, State};
use crate::operations::study::Inputs;
use crate::operations::{Pane, Sheet, Step, Working};

/// In an automaton whose table is shown.
const MOST_STATES: usize = 300;
/// In all the states of an automaton that is drawn.
const MOST_ITEMS: usize = 2_000;

pub fn automaton(
    body: &Body,
    budget: &Budget,
    observer: &mut impl Observer<lr0::Step>,
) -> Result<Automaton> {
    let grammar = check_size(body.context_free_grammar()?)?;
    let budget = Budget { max_states: budget.max_states.min(MOST_STATES), ..*budget };
    Automaton::new(grammar, &budget, observer).map_err(|error| error.fixed())
}

pub fn state_name(state: usize) -> Prose {
    Prose::name(&format!("I{state}"))
}

/// The rules with their numbers, a row for each.
pub fn numbered_rules(voice: &Voice) -> Sheet {
    let row = |rule: usize| fixed_row([Prose::formula(&rule.to_string()), voice.rule(rule)]);
    let rows = (0..voice.grammar.rules().len()).map(row).collect();
    Sheet { heads: ["number", "rule"].map(Prose::from).into(), rows }
}

pub fn work(body: &Body, _: &Inputs, budget: &Budget) -> Result<Working> {
    let mut log = Log::new();
    let automaton = automaton(body, budget, &mut log)?;
    let (states, voice) = (&automaton.states, Voice::new(&automaton.grammar));
    check_shown(states.iter().map(|state| state.items.len()).sum(), MOST_ITEMS, "items")?;

    let mut chart = Chart::new(Arrangement::Automaton);
    let mut steps = vec![Step::saying(prose!(
        "An item is a rule with a dot after what has been seen. A new rule {} gives the first \
         item of {}.{}",
        voice.rule(START_RULE),
        state_name(0),
        closure(&voice, &states[0])
    ))];
    draw(&mut chart, &voice, &automaton, 0);
    for lr0::Step { from, on, to, is_new } in log.steps()? {
        let now = steps.len();
        if is_new {
            draw(&mut chart, &voice, &automaton, now);
        }
        chart.link(from, to, voice.item(on)).since = now;
        [from, to].into_iter().for_each(|state| chart.light(state, now));
        let kernel = states[to].items[..states[to].kernel_size].iter();
        steps.push(Step::saying(prose!(
            "In {}, moving the dot over {} gives {}: {} {}.{}",
            state_name(from),
            voice.item(on),
            Prose::few(kernel.map(|&item| voice.dotted(item))),
            if is_new { "a new state" } else { "that is" },
            state_name(to),
            if is_new { closure(&voice, &states[to]) } else { Prose::default() }
        )));
    }

    let torn: Vec<_> = (0..states.len()).filter(|&it| automaton.conflict(it).is_some()).collect();
    torn.iter().for_each(|&state| chart.light(state, steps.len()));
    let verdict = match torn[..] {
        [] => "None has a conflict, so the grammar is LR(0).".into(),
        _ => prose!(
            "The grammar is not LR(0): in {}, the parser needs the next symbol to choose its move.",
            Prose::few(torn.into_iter().map(state_name))
        ),
    };
    let size = counted(states.len(), "state");
    steps.push(Step::saying(prose!("The automaton has {}. {}", size, verdict)));
    let working = Working::new(Pane::NOTHING, Pane::chart("LR(0) automaton", chart), steps);
    Ok(Working { sheets: vec![numbered_rules(&voice)], ..working })
}

/// Adds the next state.
fn draw(chart: &mut Chart, voice: &Voice, automaton: &Automaton, now: usize) {
    let state = chart.nodes.len();
    let (tone, remark) = match automaton.conflict(state) {
        Some(Conflict::ShiftReduce) => (Tone::Bad, " shift or reduce?"),
        Some(Conflict::ReduceReduce) => (Tone::Bad, " which reduction?"),
        None if automaton.completed(state).any(|rule| rule == START_RULE) => {
            (Tone::Good, " accept")
        }
        None => (Tone::Plain, ""),
    };
    chart.add(Prose::default(), tone, now);
    let node = &mut chart.nodes[state];
    node.lines = automaton.states[state].items.iter().map(|&item| voice.dotted(item)).collect();
    node.caption = state_name(state).then(remark);
}

/// A sentence on what the closure added to the kernel, if anything.
fn closure(voice: &Voice, state: &State) -> Prose {
    let added = state.items[state.kernel_size..].iter();
    let mut heads: Vec<_> = added.map(|item| voice.grammar.head(item.rule)).collect();
    heads.dedup();
    if heads.is_empty() {
        return Prose::default();
    }
    let heads = Prose::few(heads.into_iter().map(|head| voice.variable(head)));
    prose!(" A dot before a variable brings in its rules, here those of {}.", heads)
}
