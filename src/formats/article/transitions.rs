//! A machine's δ: a table by symbols, or one move to a line.

use super::{Block, Line, Table};
use crate::base::Prose;
use crate::document::{self, Drawn, State, print_text};

pub fn of(drawn: Drawn) -> Block {
    if drawn.kind.lists_moves() { moves(drawn) } else { by_symbols(drawn) }
}

/// `→ * q0`.
pub fn marked(state: &State) -> Prose {
    let marks = [(state.start, "→ "), (state.accepting, "* ")].into_iter().filter(|&(on, _)| on);
    Prose::from(marks.map(|(_, mark)| mark).collect::<String>()).then(Prose::name(&state.name))
}

fn by_symbols(drawn: Drawn) -> Block {
    let (table, states) = (document::Table::of(drawn), &drawn.graph.states);
    let columns = 0..table.columns.len();
    Block::table(states.len(), columns.len() + 1, || {
        let has_choice = |row| columns.clone().any(|it| table.moves(row, it).nth(1).is_some());
        let reads_nothing = table.columns.iter().any(|column| column.choice.is_empty());
        let has_sets = reads_nothing || (0..states.len()).any(has_choice);
        let cell = |row, column| {
            let mut moves = table.moves(row, column).map(|(target, effect)| {
                let effect = drawn.kind.traits().effect.map(|_| format!("/{}", print_text(effect)));
                Prose::name(&states[target].name).then(Prose::formula(&effect.unwrap_or_default()))
            });
            if has_sets { whole_set(moves) } else { moves.next().unwrap_or_else(|| "–".into()) }
        };
        let row = |(row, state): (usize, &State)| {
            let output = state.output.as_ref().map(|output| Prose::formula(&print_text(output)));
            let cells = columns.clone().map(|column| cell(row, column));
            [marked(state)].into_iter().chain(cells).chain(output).collect()
        };
        let symbols = table.columns.iter().map(|column| Prose::formula(&column.heading));
        let output = drawn.kind.has_state_outputs().then(|| "output".into());
        let heads = [Prose::formula("δ")].into_iter().chain(symbols).chain(output).collect();
        Table { heads, rows: states.iter().enumerate().map(row).collect() }
    })
}

/// Unlike [`Prose::set`], it is never cut short.
fn whole_set(members: impl Iterator<Item = Prose>) -> Prose {
    match Prose::joined(members, &Prose::formula(", ")) {
        members if members.0.is_empty() => Prose::formula("∅"),
        members => Prose::formula("{").then(members).then(Prose::formula("}")),
    }
}

/// Moves from the same state on the same reading make one line, with a set on the right.
fn moves(drawn: Drawn) -> Block {
    let mut lines: Vec<(Prose, Vec<Prose>)> = Vec::new();
    let mut places = rustc_hash::FxHashMap::default();
    for listed in drawn.listing() {
        let unread = || [Prose::formula(&listed.text), "cannot be read".into()];
        let [given, result] = drawn.equation(&listed).unwrap_or_else(unread);
        let place = *places.entry(given.to_string()).or_insert(lines.len());
        lines.extend((place == lines.len()).then(|| (given, Vec::new())));
        lines[place].1.push(result);
    }
    let has_sets = lines.iter().any(|(_, results)| results.len() > 1);
    let line = |(given, mut results): (Prose, Vec<Prose>)| {
        let text = if has_sets { whole_set(results.into_iter()) } else { results.remove(0) };
        Line { head: given.then(Prose::formula(" =")), ..text.into() }
    };
    Block::Lines(lines.into_iter().map(line).collect())
}
