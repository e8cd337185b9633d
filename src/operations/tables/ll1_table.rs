//! The LL(1) table, told row by row.

use super::voice::{Voice, alike, check_size, column, fixed_row, point_out};
use crate::base::{Budget, OrderBy, Prose, Result, Silent, prose};
use crate::document::Body;
use crate::grammar::tables::ll1::{Entry, Table};
use crate::grammar::tables::{Lookahead, Lookaheads};
use crate::operations::study::Inputs;
use crate::operations::{Cell, Pane, Sheet, Step, Working};

pub const CAPTION: &str = "LL(1) table";

pub fn work(body: &Body, _: &Inputs, budget: &Budget) -> Result<Working> {
    let grammar = check_size(body.context_free_grammar()?)?;
    let sets = Lookaheads::new(grammar, budget, &mut Silent)?;
    let (voice, table) = (Voice::new(grammar), Table::new(grammar, &sets, budget)?);
    let (mut sheet, mut side, mut lines) =
        (sheet(&voice, &table), voice.sets(&sets), voice.lines());
    let mut steps = vec![Step::saying(
        "A rule goes in the row of its variable, under each terminal that can begin its right \
         side. If that can vanish, it also goes under whatever can follow the variable.",
    )];
    for variable in grammar.variable_ids() {
        let mut groups = alike(grammar, |next| table.cells.at(variable, next));
        groups.order_by_key(|(entries, _)| (entries.len(), entries[0].rule));
        for (entries, columns) in groups {
            let now = steps.len();
            for &next in &columns {
                sheet.rows[variable.index()].cells[column(grammar, next)].written = Some(now);
            }
            for entry in entries {
                let set = 1 + usize::from(entry.is_by_follow);
                side.rows[variable.index()].cells[set].consulted.push(now);
                point_out(&mut lines[entry.rule], now);
            }
            steps.push(Step::saying(tell(&voice, entries, voice.list(columns))));
        }
    }
    let place =
        |(variable, next)| prose!("{} under {}", voice.variable(variable), voice.next(next));
    steps.push(Step::saying(Voice::verdict("LL(1)", table.cells.conflicts().map(place).collect())));
    let working = Working::new(Pane::lines("Rules", lines), Pane::sheet(CAPTION, sheet), steps);
    Ok(Working { sheets: vec![side], ..working })
}

/// The whole table. Its rows are those of the variables.
pub fn sheet(voice: &Voice, table: &Table) -> Sheet {
    let columns = || Lookahead::all(voice.grammar);
    let row = |variable| {
        let mut row = fixed_row([voice.variable(variable)]);
        row.cells.extend(columns().map(|next| {
            let entries = table.cells.at(variable, next);
            let rights = entries.iter().map(|entry| voice.right(entry.rule));
            let text = Prose::joined(rights, &Prose::formula(" | "));
            Cell { is_conflict: entries.len() > 1, ..Cell::fixed(text) }
        }));
        row
    };
    let heads = ["variable".into()].into_iter().chain(columns().map(|next| voice.next(next)));
    Sheet { heads: heads.collect(), rows: voice.grammar.variable_ids().map(row).collect() }
}

fn tell(voice: &Voice, entries: &[Entry], columns: Prose) -> Prose {
    let why = |&Entry { rule, is_by_follow }: &Entry| match is_by_follow {
        true => {
            prose!("by {}, as its right side can vanish", voice.follow_of(voice.grammar.head(rule)))
        }
        false => prose!("by FIRST({})", voice.right(rule)),
    };
    if let [only] = entries {
        return prose!("{} goes under {}, {}.", voice.rule(only.rule), columns, why(only));
    }
    let claims = entries.iter().map(|entry| prose!("{} ({})", voice.rule(entry.rule), why(entry)));
    prose!(
        "A conflict under {}: one symbol of lookahead cannot choose between {}.",
        columns,
        Prose::few(claims)
    )
}
