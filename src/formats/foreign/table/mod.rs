//! A transition table from a spreadsheet or lecture notes, with a row to a state.
//!
//! Its cells tell the kind of machine: states and sets of them, `q1/0` for a Mealy machine, or
//! `(q1, X, R)` for a Turing machine. A column of outputs makes a Moore machine.

mod cells;
mod columns;
mod grid;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{Tally, machine, on_line, turing_move};
use crate::base::{Alphabet, Error, Result};
use crate::document::{GraphBuilder, Id, MachineKind, Rule, State, parse_text};
use crate::formats::Opened;
use crate::formats::fit::excerpt;
use crate::formats::recognise::heading;
use crate::formats::warnings::Warnings;
use crate::turing::{BLANK, Direction, label::is_blank};
use cells::{Marks, is_nothing, key, members, unmark};
use columns::Column;
use grid::{Grid, Line};

/// `None` if the text is no table.
pub fn read(text: &str) -> Option<Result<Opened>> {
    Grid::find(text).map(|grid| Reader::default().read(&grid))
}

#[derive(Default)]
struct Reader {
    graph: GraphBuilder,
    /// Each state's name in the graph, by the key of its name in the table.
    names: FxHashMap<String, SmolStr>,
    /// Those that any state has.
    marks: Marks,
    warnings: Warnings,
}

/// One of the moves in a cell.
struct Move<'a> {
    line: usize,
    from: Id,
    to: Id,
    read: &'a [SmolStr],
    effect: Effect,
}

enum Effect {
    None,
    Output(SmolStr),
    Write(SmolStr, Direction),
}

impl Reader {
    fn read(mut self, grid: &Grid) -> Result<Opened> {
        let columns = columns::columns(grid)?;
        let add_state =
            |row: &Line| self.add_state(row, &columns, grid.is_spaced).map_err(on_line(row.number));
        let states: Vec<State> = grid.rows.iter().map(add_state).collect::<Result<_>>()?;
        let (mut moves, mut tally) = (Vec::new(), Tally::default());
        for (row, state) in grid.rows.iter().zip(&states) {
            for (cell, column) in row.cells.iter().zip(&columns) {
                let Column::Moves(read) = column else { continue };
                for (to, effect) in self.targets(cell, row.number).map_err(on_line(row.number))? {
                    tally.add(read.len())?;
                    moves.push(Move { line: row.number, from: state.id, to, read, effect });
                }
            }
        }
        let title = self.take_remarks(grid)?;
        let symbols = columns
            .iter()
            .flat_map(|column| if let Column::Moves(read) = column { &read[..] } else { &[] });
        let alphabet: Alphabet = symbols.cloned().collect();
        let kind = kind_of(&moves, &columns);
        let blank = self.blank(kind, &alphabet, grid.head.number);
        for step in &moves {
            let label = step.label(kind, &alphabet, blank).map_err(on_line(step.line))?;
            self.graph.arrow(step.from, step.to, &label);
        }
        self.check_marks(kind, &states[0], grid.rows[0].number);
        if alphabet.find("e").is_some()
            && alphabet.find("d").is_none()
            && kind == MachineKind::Finite
        {
            let line = grid.head.number;
            self.warnings.add(format_args!(
                "Line {line}: e was read as a symbol. For the empty word, write ε."
            ));
        }
        let mut document = machine(title, kind, self.graph.finish_as(kind), &[])?;
        document.body.declare_alphabet((kind != MachineKind::Turing).then_some(alphabet));
        Ok(self.warnings.with_mistakes(document))
    }

    fn add_state(&mut self, row: &Line, columns: &[Column], is_spaced: bool) -> Result<State> {
        check_width(row, columns.len(), is_spaced)?;
        let (mut name, mut marks, mut output) = ("", Marks::default(), None);
        for (cell, column) in row.cells.iter().zip(columns) {
            let (own, text) = unmark(cell);
            match column {
                Column::Names => (name, marks) = (text, marks.and(own)),
                Column::Marks if text.is_empty() => marks = marks.and(own),
                Column::Marks => {
                    return Err(Error::invalid(format!(
                        "The column of “{}” has no heading.",
                        excerpt(cell)
                    )));
                }
                Column::Flag(flag) if says_yes(cell)? => marks = marks.and(*flag),
                Column::Output => output = Some(parse_text(cell)?),
                Column::Flag(_) | Column::Moves(_) => {}
            }
        }
        if name.is_empty() {
            return Err(Error::invalid("This row names no state."));
        }
        if self.names.insert(key(name), name.into()).is_some() {
            return Err(Error::invalid(format!("{} has a row already.", excerpt(name))));
        }
        self.graph.state(name).output = output;
        Ok(self.mark(name, marks).clone())
    }

    fn mark(&mut self, name: &str, marks: Marks) -> &mut State {
        self.marks = self.marks.and(marks);
        let state = self.graph.state(name);
        state.start |= marks.start;
        state.accepting |= marks.accepting;
        state
    }

    /// A state that has no row has no moves, or else is misspelt.
    fn state(&mut self, typed: &str, line: usize) -> Result<&mut State> {
        let (marks, name) = unmark(typed);
        if !self.names.contains_key(&key(name)) {
            if name.is_empty() || name.contains(['{', '}', '(', ')']) {
                return Err(Error::invalid(format!(
                    "“{}” is not a state or a set of states.",
                    excerpt(typed)
                )));
            }
            let shown = excerpt(name);
            self.warnings.add(format_args!(
                "Line {line}: {shown} has no row, so it has no moves. Is it spelled right?"
            ));
        }
        let name = self.names.entry(key(name)).or_insert_with(|| name.into()).clone();
        Ok(self.mark(&name, marks))
    }

    /// A set that has a row of its own is one state, as in the subset construction.
    fn targets(&mut self, cell: &str, line: usize) -> Result<Vec<(Id, Effect)>> {
        let has_row = |name: &str| self.names.contains_key(&key(unmark(name).1));
        let members = match has_row(cell) {
            true => vec![cell.into()],
            false if is_nothing(cell) => Vec::new(),
            false => members(cell),
        };
        if let [state, write, turn] = &members[..]
            && let Some(direction) = Direction::named(turn).filter(|_| !has_row(turn))
        {
            return Ok(vec![(self.state(state, line)?.id, Effect::Write(write.into(), direction))]);
        }
        let target = |member: &String| {
            Ok(match member.split_once('/').filter(|_| !self.names.contains_key(&key(member))) {
                Some((name, output)) => {
                    (self.state(name, line)?.id, Effect::Output(parse_text(output)?))
                }
                None => (self.state(member, line)?.id, Effect::None),
            })
        };
        members.iter().map(target).collect()
    }

    /// Follows lines such as `Start state: q0`, and gives the title.
    fn take_remarks<'a>(&mut self, grid: &Grid<'a>) -> Result<&'a str> {
        let mut title = None;
        for &Line { number, text, .. } in &grid.remarks {
            let (key, value) = text.split_once([':', '=']).unwrap_or_default();
            let key = key.trim().to_lowercase();
            let (start, accepting) =
                match key.trim_end_matches("states").trim_end_matches("state").trim() {
                    "start" | "initial" => (true, false),
                    "accept" | "accepting" | "final" | "f" => (false, true),
                    _ if number < grid.head.number && title.is_none() => {
                        title = Some(heading(if key == "title" { value } else { text }));
                        continue;
                    }
                    _ => {
                        let text = excerpt(text.trim());
                        self.warnings.add(format_args!(
                            "Line {number}: “{text}” is no part of the table, and is left out."
                        ));
                        continue;
                    }
                };
            for name in
                members(&cells::plain(heading(value))).iter().filter(|name| !is_nothing(name))
            {
                let name = self.state(name, number).map_err(on_line(number))?.name.clone();
                self.mark(&name, Marks { start, accepting });
            }
        }
        Ok(title.unwrap_or_default())
    }

    /// Hopcroft's tables have B for the blank.
    fn blank(
        &mut self,
        kind: MachineKind,
        alphabet: &Alphabet,
        line: usize,
    ) -> Option<&'static str> {
        let is_b = kind == MachineKind::Turing
            && alphabet.find("B").is_some()
            && !alphabet.names().iter().any(|name| is_blank(name));
        is_b.then(|| {
            self.warnings.add(format_args!(
                "Line {line}: B was read as the blank, for no column is headed _."
            ));
            "B"
        })
    }

    fn check_marks(&mut self, kind: MachineKind, first: &State, line: usize) {
        if !self.marks.start {
            self.graph.state(&first.name).start = true;
            let name = excerpt(&first.name);
            self.warnings.add(format_args!(
                "Line {line}: No row is marked with →, so {name} is the start state."
            ));
        }
        if !self.marks.accepting && !kind.is_transducer() {
            self.warnings.add("No row is marked with *, so no state accepts.");
        }
    }
}

fn check_width(row: &Line, columns: usize, is_spaced: bool) -> Result<()> {
    let filled = row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
    let advice = match filled {
        _ if filled > columns => "Put a set of states in braces.",
        _ if filled < columns && filled > 1 && is_spaced => "Write - where there is no move.",
        _ => return Ok(()),
    };
    Err(Error::invalid(format!(
        "This row has {filled} cells, but the table has {columns} columns. {advice}"
    )))
}

fn says_yes(cell: &str) -> Result<bool> {
    match &*cell.to_lowercase() {
        "yes" | "y" | "true" | "1" | "x" | "*" | "→" | "->" | "✓" | "✔" => Ok(true),
        "no" | "n" | "false" | "0" => Ok(false),
        _ if is_nothing(cell) => Ok(false),
        _ => Err(Error::invalid(format!("Expected yes or no, not “{}”.", excerpt(cell)))),
    }
}

fn kind_of(moves: &[Move], columns: &[Column]) -> MachineKind {
    match moves.first().map(|step| &step.effect) {
        Some(Effect::Write(..)) => MachineKind::Turing,
        Some(Effect::Output(_)) => MachineKind::Mealy,
        _ if columns.iter().any(|column| matches!(column, Column::Output)) => MachineKind::Moore,
        _ => MachineKind::Finite,
    }
}

impl Move<'_> {
    fn label(&self, kind: MachineKind, alphabet: &Alphabet, blank: Option<&str>) -> Result<String> {
        let on_tape = |name: &SmolStr| {
            if is_blank(name) || Some(&**name) == blank { BLANK.into() } else { name.clone() }
        };
        let effect = match (kind, &self.effect) {
            (MachineKind::Turing, Effect::Write(write, direction)) if !self.read.is_empty() => {
                let read: Vec<SmolStr> = self.read.iter().map(on_tape).collect();
                return Ok(turing_move(&read, false, Some(on_tape(write)), *direction));
            }
            (MachineKind::Mealy, Effect::Output(output)) => output.clone(),
            (MachineKind::Finite | MachineKind::Moore, Effect::None) => SmolStr::default(),
            _ => {
                let noun = kind.traits().noun;
                return Err(Error::invalid(format!(
                    "The first cell is a move of some {noun}, but one in this row is not."
                )));
            }
        };
        let words = self
            .read
            .iter()
            .map(|symbol| vec![symbol.clone()])
            .chain(self.read.is_empty().then(Vec::new));
        let rules: Vec<Rule> = words.map(|read| Rule { read, effect: effect.clone() }).collect();
        Ok(kind.print_label(&rules, Some(alphabet)))
    }
}
