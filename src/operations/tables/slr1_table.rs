//! The SLR(1) table, told state by state.

use std::ops::Range;

use super::lr0::{automaton, numbered_rules, state_name};
use super::voice::{Voice, alike, column, fixed_row};
use super::{MOST_CELLS, check_shown};
use crate::base::{Budget, Prose, Result, Silent, prose};
use crate::document::Body;
use crate::grammar::tables::lr0::{Automaton, Dotted, START_RULE};
use crate::grammar::tables::slr1::{Entry, Table};
use crate::grammar::tables::{Lookahead, Lookaheads};
use crate::grammar::{Grammar, Item, Variable};
use crate::operations::study::Inputs;
use crate::operations::working::onwards;
use crate::operations::{Cell, Line, Pane, Sheet, Step, Working};

pub const CAPTION: &str = "SLR(1) table";

pub fn work(body: &Body, _: &Inputs, budget: &Budget) -> Result<Working> {
    let automaton = automaton(body, budget, &mut Silent)?;
    let (grammar, voice) = (&automaton.grammar, Voice::new(&automaton.grammar));
    let sets = Lookaheads::new(grammar, budget, &mut Silent)?;
    let table = Table::new(&automaton, &sets, budget)?;
    let mut sheet = sheet(&voice, &automaton, &table)?;
    let (mut rules, mut side, mut lines) = (numbered_rules(&voice), voice.sets(&sets), Vec::new());
    let mut steps = vec![Step::saying(
        "Each state of the LR(0) automaton has a row. The entry s4 shifts and goes to state 4, r2 \
         reduces by rule 2, and a number under a variable is where to go after reducing to it.",
    )];
    for (number, state) in automaton.states.iter().enumerate() {
        let (first, cells) = (steps.len(), &mut sheet.rows[number].cells);
        if !state.moves.is_empty() {
            for &(on, _) in &state.moves {
                cells[item_column(grammar, on)].written = Some(first);
            }
            steps.push(Step::saying(tell_moves(&voice, number, &state.moves)));
        }
        let groups = alike(grammar, |next| table.cells.at(number, next)).into_iter();
        for (entries, columns) in groups.filter(|(it, _)| !matches!(it, [Entry::Shift(_)])) {
            let now = steps.len();
            columns.iter().for_each(|&next| cells[column(grammar, next)].written = Some(now));
            for entry in entries {
                let &Entry::Reduce(rule) = entry else { continue };
                rules.rows[rule].cells[1].consulted.push(now);
                side.rows[grammar.head(rule).index()].cells[2].consulted.push(now);
            }
            steps.push(Step::saying(tell(&voice, number, entries, voice.list(columns))));
        }
        // The first state is also on show during the opening.
        let life = if number == 0 { 0 } else { first }..steps.len();
        lines.extend(items(&voice, &automaton, number, life));
    }
    let shown =
        table.cells.conflicts().next().map_or(automaton.states.len() - 1, |(state, _)| state);
    lines.extend(items(&voice, &automaton, shown, onwards(steps.len())));
    let place = |(state, next)| prose!("{} under {}", state_name(state), voice.next(next));
    steps
        .push(Step::saying(Voice::verdict("SLR(1)", table.cells.conflicts().map(place).collect())));
    let working =
        Working::new(Pane::lines("Items of the state", lines), Pane::sheet(CAPTION, sheet), steps);
    Ok(Working { sheets: vec![rules, side], ..working })
}

/// The whole table: a row for each state, with the actions and then the gotos.
pub fn sheet(voice: &Voice, automaton: &Automaton, table: &Table) -> Result<Sheet> {
    let grammar = voice.grammar;
    // Nothing goes to the new start.
    let variables = || grammar.variable_ids().skip(1);
    let heads = Lookahead::all(grammar).map(|next| voice.next(next));
    let heads = heads.chain(variables().map(|variable| voice.variable(variable)));
    let heads: Vec<_> = ["state".into()].into_iter().chain(heads).collect();
    check_shown(heads.len() * automaton.states.len(), MOST_CELLS, "cells")?;

    let number = |state: usize| Prose::from(state.to_string());
    let row = |state: usize| {
        let action = |next| {
            let entries = table.cells.at(state, next);
            let text = Prose::joined(entries.iter().map(|&entry| short(entry)), &" / ".into());
            Cell { is_conflict: entries.len() > 1, ..Cell::fixed(text) }
        };
        let goto = |variable: Variable| {
            let to = automaton.states[state].target(Item::Variable(variable));
            Cell::fixed(to.map(number).unwrap_or_default())
        };
        let mut row = fixed_row([number(state)]);
        row.cells.extend(Lookahead::all(grammar).map(action).chain(variables().map(goto)));
        row
    };
    Ok(Sheet { heads, rows: (0..automaton.states.len()).map(row).collect() })
}

pub fn item_column(grammar: &Grammar, item: Item) -> usize {
    match item {
        Item::Terminal(symbol) => column(grammar, Lookahead::Terminal(symbol)),
        Item::Variable(variable) => column(grammar, Lookahead::End) + variable.index(),
    }
}

pub fn short(entry: Entry) -> Prose {
    match entry {
        Entry::Shift(to) => format!("s{to}").into(),
        Entry::Reduce(rule) => format!("r{rule}").into(),
        Entry::Accept => "acc".into(),
    }
}

/// The entries of a cell, as things to do.
pub fn choices(voice: &Voice, entries: &[Entry]) -> Prose {
    let choice = |entry: &Entry| match *entry {
        Entry::Shift(to) => format!("shift to state {to}").into(),
        Entry::Reduce(rule) => prose!("reduce by {}", voice.rule(rule)),
        Entry::Accept => "accept".into(),
    };
    Prose::joined(entries.iter().map(choice), &" or ".into())
}

fn items(voice: &Voice, automaton: &Automaton, state: usize, life: Range<usize>) -> Vec<Line> {
    let mut head = Some(prose!("{}:", state_name(state)));
    let line = |&item: &Dotted| {
        let line = Line::new(head.take().unwrap_or_default(), voice.dotted(item), life.start);
        Line { life: life.clone(), ..line }
    };
    automaton.states[state].items.iter().map(line).collect()
}

fn tell_moves(voice: &Voice, state: usize, moves: &[(Item, usize)]) -> Prose {
    let entry = |&(on, to): &(Item, usize)| {
        let entry = on.terminal().map_or(to.to_string().into(), |_| short(Entry::Shift(to)));
        prose!("{} under {}", entry, voice.item(on))
    };
    let verb = if moves.len() == 1 { ["move", "gives"] } else { ["moves", "give"] };
    let entries = Prose::few(moves.iter().map(entry));
    prose!("The {} of {} {} {}.", verb[0], state_name(state), verb[1], entries)
}

fn tell(voice: &Voice, state: usize, entries: &[Entry], columns: Prose) -> Prose {
    let complete = |rule: usize| {
        let item = voice.dotted(Dotted { rule, dot: voice.grammar.rules()[rule].right.len() });
        prose!("{} has the complete item {}", state_name(state), item)
    };
    let follow = |rule| voice.follow_of(voice.grammar.head(rule));
    match *entries {
        [Entry::Accept] => prose!("{}, so accept under {}.", complete(START_RULE), columns),
        [Entry::Reduce(rule)] => prose!(
            "{}, so {} goes under {}, by {}.",
            complete(rule),
            short(entries[0]),
            columns,
            follow(rule)
        ),
        _ => {
            let reduces = |entry: &Entry| {
                if let Entry::Reduce(rule) = *entry { Some(follow(rule)) } else { None }
            };
            prose!(
                "A {} conflict: in {} under {}, the parser could {}. The lookahead does not \
                 decide, because it is in {}.",
                if matches!(entries[0], Entry::Shift(_)) {
                    "shift-reduce"
                } else {
                    "reduce-reduce"
                },
                state_name(state),
                columns,
                choices(voice, entries),
                Prose::few(entries.iter().filter_map(reduces))
            )
        }
    }
}
