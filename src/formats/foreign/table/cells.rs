//! What the cells of a transition table say.

use super::super::markup;
use crate::base::signs;

/// What stands beside a state's name.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Marks {
    pub start: bool,
    pub accepting: bool,
}

impl Marks {
    pub fn any(self) -> bool {
        self.start || self.accepting
    }

    pub fn and(self, other: Self) -> Self {
        Self { start: self.start || other.start, accepting: self.accepting || other.accepting }
    }
}

/// A cell without its Markdown and LaTeX.
pub fn plain(cell: &str) -> String {
    let cell = cell.replace('`', "");
    // A spreadsheet needs an apostrophe before what looks like a formula.
    let cell = cell.trim();
    let cell = cell
        .strip_prefix('\'')
        .filter(|rest| rest.starts_with(['-', '*', '=', '+']))
        .unwrap_or(cell);
    let is_bold = cell.matches("**").count() >= 2;
    markup::name(&if is_bold { cell.replace("**", "") } else { cell.into() })
}

/// The marks on either side of a name, and the name. An arrow that leaves a state marks it accepting.
pub fn unmark(mut cell: &str) -> (Marks, &str) {
    let mut marks = Marks::default();
    loop {
        cell = cell.trim();
        let both = cell.strip_prefix("<->").or(cell.strip_prefix('↔'));
        let arrow = || signs::arrow(cell).map(|length| &cell[length..]);
        let start = both
            .or_else(arrow)
            .or(cell.strip_prefix("=>"))
            .or(cell.strip_prefix(['>', '⇒', '▶', '►']));
        let leaving =
            || cell.strip_prefix("<-").or(cell.strip_prefix(['*', '←'])).or(cell.strip_suffix('*'));
        let accepting = both.or_else(|| leaving().filter(|_| start.is_none()));
        marks = marks.and(Marks { start: start.is_some(), accepting: accepting.is_some() });
        match start.or(accepting) {
            Some(rest) => cell = rest,
            None => return (marks, cell),
        }
    }
}

pub fn is_only_marks(cell: &str) -> bool {
    unmark(cell).1.is_empty()
}

pub fn is_nothing(cell: &str) -> bool {
    let cell = cell.to_lowercase().replace(' ', "");
    cell.chars().all(|c| matches!(c, '-' | '‐'..='—' | '−'))
        || matches!(&*cell, "∅" | "ø" | "φ" | "ϕ" | "{}" | "{∅}" | "/" | "none" | "undefined")
}

/// What a list holds, with or without brackets around it.
pub fn members(cell: &str) -> Vec<String> {
    let inside = [('{', '}'), ('(', ')'), ('[', ']')]
        .into_iter()
        .find_map(|(open, close)| cell.strip_prefix(open)?.strip_suffix(close));
    let list = inside.unwrap_or(cell).replace(" /", "/").replace("/ ", "/");
    list.split([',', ';', ' ']).filter(|member| !member.is_empty()).map(String::from).collect()
}

/// What two spellings of one state's name have in common. A set's members may come in any order.
pub fn key(name: &str) -> String {
    match name {
        "{}" | "{ }" => "∅".into(),
        _ if name.starts_with('{') && name.ends_with('}') => {
            let mut members = members(name);
            members.sort_unstable();
            format!("{{{}}}", members.join(","))
        }
        _ => name.replace(' ', ""),
    }
}

/// Whether a heading stands over the names of the states, and not over a symbol's column.
pub fn is_corner(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    matches!(&*heading, "" | "δ" | "q" | "delta")
        || heading.contains("state")
        || (heading.chars().count() > 2 && heading.contains(['\\', '/']))
}
