//! A shift-reduce parse, move by move, with its tree built from the leaves.

use super::Log;
use super::lr0::{automaton, numbered_rules};
use super::slr1_table::{self, choices, item_column, short};
use super::trace::{Trace, brief};
use super::voice::{Voice, column};
use crate::base::{Budget, Prose, Result, Silent, counted, prose};
use crate::diagram::chart::{Arrangement, Chart};
use crate::diagram::parse_tree;
use crate::document::Body;
use crate::grammar::tables::slr1::{Action, Entry, Step, Table, top};
use crate::grammar::tables::{Ending, Lookahead, Lookaheads};
use crate::grammar::{Grammar, Item};
use crate::operations::study::Inputs;
use crate::operations::{Pane, Working};

pub fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let automaton = automaton(body, budget, &mut Silent)?;
    let (grammar, voice) = (&automaton.grammar, Voice::new(&automaton.grammar));
    let table = Table::new(&automaton, &Lookaheads::new(grammar, budget, &mut Silent)?, budget)?;
    let mut sheet = slr1_table::sheet(&voice, &automaton, &table)?;
    let opening = "The stack starts with state 0. Each symbol on it is followed by the state that \
                   it led to, and the last state decides the move.";
    let mut trace =
        Trace::new(&voice, inputs, opening.into(), table.cells.conflicts().next().is_none())?;
    let mut log = Log::new();
    let outcome = table.parse(&trace.word, trace.conflicts, &brief(budget), &mut log);
    let (log, outcome) = (log.steps()?, outcome?);

    for &Step { ref stack, position, action } in &log {
        let (state, next, now) = (top(stack), Lookahead::at(&trace.word, position), trace.now());
        if let Some(next) = next {
            sheet.rows[state].cells[column(grammar, next)].consulted.push(now);
        }
        let entries = next.map_or(&[][..], |next| table.cells.at(state, next));
        let facts = prose!("In state {} with {} next", state.to_string(), trace.next(position));
        let how =
            if entries.len() > 1 { "the first entry of the conflict is" } else { "the table says" };
        let says = |entry| prose!("{}, {} {}", facts.clone(), how, short(entry));
        let (action, sentence) = match action {
            Action::Shift { on, to } => (
                format!("shift {to}").into(),
                prose!(
                    "{}: shift {} and go to state {}.",
                    says(Entry::Shift(to)),
                    voice.item(on),
                    to.to_string()
                ),
            ),
            Action::Reduce { rule, from, to } => {
                let head = Item::Variable(grammar.head(rule));
                sheet.rows[from].cells[item_column(grammar, head)].consulted.push(now);
                let sentence = prose!(
                    "{}: reduce by {}. Popping {} leaves state {}, which goes on {} to state {}.",
                    says(Entry::Reduce(rule)),
                    voice.rule(rule),
                    counted(grammar.rules()[rule].right.len(), "symbol"),
                    from.to_string(),
                    voice.item(head),
                    to.to_string()
                );
                (voice.rule(rule), sentence)
            }
            Action::End(ending) => {
                let cause = match ending {
                    Ending::Accepted => says(Entry::Accept).then("."),
                    Ending::Conflict => {
                        prose!("{}, the table says to {}.", facts, choices(&voice, entries))
                    }
                    _ => facts.then(", the table has no entry."),
                };
                trace.ending(outcome, position, cause)
            }
        };
        let number = |state: usize| Prose::from(state.to_string());
        let entries = stack.iter().flat_map(|&(item, state)| [voice.item(item), number(state)]);
        trace.write([number(0)].into_iter().chain(entries).collect(), position, action, sentence);
    }
    let tree = Pane::chart("Parse tree so far", forest(grammar, &log));
    let mut working = trace.finish(Pane::sheet(slr1_table::CAPTION, sheet), tree);
    working.sheets.push(numbered_rules(&voice));
    Ok(working)
}

/// A tree for each symbol on the stack. There is one in the end only if the word is accepted.
fn forest(grammar: &Grammar, log: &[Step]) -> Chart {
    let (mut chart, mut roots) = (Chart::new(Arrangement::TreeOverLeaves), Vec::new());
    for (now, step) in (1..).zip(log) {
        let mut add = |item| parse_tree::add_node(&mut chart, grammar, item, now);
        let (item, children) = match step.action {
            Action::Shift { on, .. } => (on, Vec::new()),
            Action::Reduce { rule, .. } => {
                let children = match grammar.rules()[rule].right.len() {
                    0 => vec![add(None)],
                    length => roots.split_off(roots.len() - length),
                };
                (Item::Variable(grammar.head(rule)), children)
            }
            Action::End(_) => break,
        };
        let node = add(Some(item));
        roots.push(node);
        chart.light(node, now);
        for child in children {
            chart.link(node, child, "");
            chart.light(child, now);
        }
    }
    chart
}
