//! A predictive parse, move by move, with its tree growing from the root.

use super::trace::{Trace, brief};
use super::voice::{Voice, check_size, column};
use super::{Log, ll1_table};
use crate::base::{Budget, Prose, Result, Silent, prose};
use crate::diagram::chart::Chart;
use crate::diagram::parse_tree;
use crate::document::Body;
use crate::grammar::parsing::{Order, ParseTree};
use crate::grammar::tables::ll1::{Action, Entry, Step, Table};
use crate::grammar::tables::{Ending, Lookahead, Lookaheads};
use crate::grammar::{Grammar, Item};
use crate::operations::study::Inputs;
use crate::operations::{Pane, Working};

pub fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let grammar = check_size(body.context_free_grammar()?)?;
    let sets = Lookaheads::new(grammar, budget, &mut Silent)?;
    let (voice, table) = (Voice::new(grammar), Table::new(grammar, &sets, budget)?);
    let opening = prose!(
        "The stack has its top on the right, and starts with {} above the end mark {}.",
        voice.variable(grammar.start()),
        voice.next(Lookahead::End)
    );
    let mut trace = Trace::new(&voice, inputs, opening, table.cells.conflicts().next().is_none())?;
    let mut log = Log::new();
    let outcome = table.parse(&trace.word, trace.conflicts, &brief(budget), &mut log);
    let (log, outcome) = (log.steps()?, outcome?);

    let mut sheet = ll1_table::sheet(&voice, &table);
    for &Step { ref stack, position, action } in &log {
        let (top, next) = (stack.last().copied(), trace.next(position));
        let place = top.and_then(Item::variable).zip(Lookahead::at(&trace.word, position));
        if let Some((variable, next)) = place {
            sheet.rows[variable.index()].cells[column(grammar, next)].consulted.push(trace.now());
        }
        let entries = place.map_or(&[][..], |(variable, next)| table.cells.at(variable, next));
        let top = top.map_or(voice.next(Lookahead::End), |top| voice.item(top));
        let facts = prose!("With {} on top and {} next", top, next.clone());
        let (action, sentence) = match action {
            Action::Expand(rule) => {
                let how = if entries.len() > 1 {
                    "the first entry of the conflict is"
                } else {
                    "the table gives"
                };
                let effect = match grammar.rules()[rule].right.is_empty() {
                    true => "Pop the variable.",
                    false => "The right side replaces the variable, first symbol on top.",
                };
                (voice.rule(rule), prose!("{}, {} {}. {}", facts, how, voice.rule(rule), effect))
            }
            Action::Match => (
                prose!("match {}", next),
                prose!("{}, they match: pop the one and read the other.", facts),
            ),
            Action::End(Ending::Accepted) => {
                trace.ending(outcome, position, "The stack and the input end together.".into())
            }
            Action::End(_) => {
                let trouble = place.map_or("they do not match".into(), |_| offers(&voice, entries));
                trace.ending(outcome, position, prose!("{}, {}.", facts, trouble))
            }
        };
        let items = stack.iter().map(|&item| voice.item(item));
        let stack = [voice.next(Lookahead::End)].into_iter().chain(items);
        trace.write(stack.collect(), position, action, sentence);
    }
    let tree = Pane::chart("Parse tree so far", tree(grammar, &log)?);
    Ok(trace.finish(Pane::sheet(ll1_table::CAPTION, sheet), tree))
}

fn offers(voice: &Voice, entries: &[Entry]) -> Prose {
    match entries {
        [] => "the table has no entry".into(),
        _ => {
            prose!("the table offers {}", Prose::few(entries.iter().map(|it| voice.rule(it.rule))))
        }
    }
}

/// The parser visits the nodes in preorder: it expands the inner ones and matches the leaves.
fn tree(grammar: &Grammar, log: &[Step]) -> Result<Chart> {
    let rule = |step: &Step| if let Action::Expand(rule) = step.action { Some(rule) } else { None };
    let tree = ParseTree::from_leftmost(grammar, log.iter().filter_map(rule));
    let mut chart = parse_tree::chart(grammar, &tree)?;
    let (mut inner, mut leaves) = (tree.inner_nodes(Order::Leftmost).into_iter(), tree.frontier());
    for (now, step) in (1..).zip(log) {
        let visited = match step.action {
            Action::Expand(_) => inner.next(),
            Action::Match => leaves.next(),
            Action::End(_) => None,
        };
        let Some(node) = visited else { break };
        chart.light(node, now);
        for child in tree.nodes()[node].children.clone() {
            chart.nodes[child].life.start = now;
            chart.light(child, now);
        }
    }
    Ok(chart)
}
