//! Changes to a draft. Citations follow the lines and boxes that they name.

use super::draft::{as_formula, one_line};
use super::justification::{read_citations, split, write};
use super::{Boxes, Citation, Draft, MOST_DEPTH, MOST_LINES, Row, Rule};
use crate::logic::{Arena, parse_sequent};

/// What can be done at a row.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edit {
    /// Adds an empty line below.
    Insert,
    Delete,
    /// Makes the line an assumption, or adds one below if the line has a rule already.
    OpenBox,
    /// Goes on with an empty line after the box.
    CloseBox,
    /// Into the box that ends just above.
    MoveIn,
    /// With the rest of the box that it leaves. An inner box moves out whole.
    MoveOut,
}

impl Draft {
    pub fn set_sequent(&mut self, text: &str) {
        self.sequent = text.replace(char::is_control, " ");
    }

    pub fn set_formula(&mut self, row: usize, text: &str) {
        if let Some(row) = self.rows.get_mut(row) {
            row.formula = as_formula(text);
        }
    }

    /// The boxes follow the reason: an assumption opens one, and citing it closes it.
    pub fn set_reason(&mut self, index: usize, text: &str) {
        let own_box = Boxes::new(&self.rows).around(index).next().unwrap_or_default();
        let Some(row) = self.rows.get_mut(index) else { return };
        let is_first = row.depth > 0 && own_box.start == index;
        let is_last = own_box.end == index + 1;
        row.reason = one_line(text);
        if row.is_assumption() {
            row.reason = Rule::Assumption.to_string();
            row.depth += usize::from(!is_first && row.depth < MOST_DEPTH);
        } else if is_last {
            let cited = read_citations(split(&row.reason).1).unwrap_or_default();
            let discharges = cited.contains(&Citation::Box(own_box.start + 1, index));
            row.depth -= usize::from(is_first || discharges);
        }
    }

    /// The reason of a row, with an earlier row cited too. One in a closed box stands for its box.
    pub fn reason_citing(&self, index: usize, cited: usize) -> Option<String> {
        let (name, citations) = split(&self.rows.get(index).filter(|_| cited < index)?.reason);
        let closed = Boxes::new(&self.rows).around(cited).filter(|rows| rows.end <= index).last();
        let mut citations = read_citations(citations)?;
        citations.retain(|&citation| citation != Citation::Lost);
        citations.push(match closed {
            Some(rows) => Citation::Box(rows.start + 1, rows.end),
            None => Citation::Line(cited + 1),
        });
        Some(write(name, &citations))
    }

    /// Whether it has more than premises and empty lines.
    pub fn has_work(&self) -> bool {
        self.rows.iter().any(|row| !row.is_blank() && row.rule() != Some(Rule::Premise))
    }

    /// Gives a draft with no work its premises and an empty line. Returns the row to type in.
    pub fn begin(&mut self) -> usize {
        if !self.has_work() {
            let mut arena = Arena::default();
            let sequent = parse_sequent(&mut arena, &self.sequent, 0..self.sequent.len());
            let premises = sequent.into_iter().flat_map(|sequent| sequent.premises);
            let row = |premise| Row {
                formula: arena.text(premise),
                reason: Rule::Premise.to_string(),
                ..Row::default()
            };
            self.rows = premises.take(MOST_LINES - 1).map(row).chain([Row::default()]).collect();
        }
        self.rows.iter().position(Row::is_blank).unwrap_or(0)
    }

    pub fn allows(&self, edit: Edit, index: usize) -> bool {
        let Some(row) = self.rows.get(index) else { return false };
        match edit {
            Edit::Insert | Edit::Delete | Edit::OpenBox => true,
            Edit::CloseBox | Edit::MoveOut => row.depth > 0,
            Edit::MoveIn => {
                index > 0
                    && self.rows[index - 1].depth + usize::from(row.is_assumption()) > row.depth
            }
        }
    }

    /// The draft after the edit, and the row to type in. `None` if the edit cannot be made.
    pub fn edited(&self, edit: Edit, index: usize) -> Option<(Self, usize)> {
        let row = self.rows.get(index).filter(|_| self.allows(edit, index))?;
        let boxes = Boxes::new(&self.rows);
        let is_first = boxes.starting_at(index).is_some();
        let moves_whole = edit == Edit::MoveOut && is_first && row.depth > 1;
        let end = boxes.around(index).nth(moves_whole.into()).map_or(index + 1, |rows| rows.end);
        let empty = |depth| Row { depth, ..Row::default() };
        let assumption = |row: &Row| Row {
            depth: row.depth + 1,
            reason: Rule::Assumption.to_string(),
            ..row.clone()
        };

        // Each row goes with the place that it had.
        let mut rows: Vec<_> = (0..).map(Some).zip(self.rows.iter().cloned()).collect();
        let move_out = |rows: &mut [(Option<usize>, Row)]| {
            rows[index..end].iter_mut().for_each(|(_, row)| row.depth -= 1);
        };
        let mut focus = index;
        let mut insert = |rows: &mut Vec<_>, at, row| {
            rows.insert(at, (None, row));
            focus = at;
        };
        match edit {
            Edit::Insert => insert(&mut rows, index + 1, empty(row.depth)),
            Edit::OpenBox if row.reason.is_empty() => rows[index].1 = assumption(row),
            Edit::OpenBox => insert(&mut rows, index + 1, assumption(&empty(row.depth))),
            Edit::CloseBox if !row.is_blank() => insert(&mut rows, end, empty(row.depth - 1)),
            Edit::CloseBox | Edit::MoveOut => {
                move_out(&mut rows);
                if row.is_assumption() && !moves_whole {
                    rows[index].1.reason.clear();
                }
            }
            Edit::MoveIn => {
                let moved = if is_first { index..end } else { index..index + 1 };
                rows[moved].iter_mut().for_each(|(_, row)| row.depth += 1);
            }
            Edit::Delete => {
                if is_first {
                    move_out(&mut rows);
                }
                rows.remove(index);
                focus = index.saturating_sub(1);
            }
        }
        let draft = Self { sequent: self.sequent.clone(), rows: renumbered(rows, &boxes) };
        Some((draft.within_limits().ok()?, focus))
    }
}

fn renumbered(rows: Vec<(Option<usize>, Row)>, old_boxes: &Boxes) -> Vec<Row> {
    let (origins, mut rows): (Vec<_>, Vec<_>) = rows.into_iter().unzip();
    let mut numbers = vec![None; old_boxes.row_count()];
    for (number, origin) in (1..).zip(origins) {
        origin.into_iter().for_each(|origin| numbers[origin] = Some(number));
    }
    let new_boxes = Boxes::new(&rows);
    // A number that named no line stays as it is.
    let follow = |line: usize| *numbers.get(line.wrapping_sub(1)).unwrap_or(&Some(line));
    let end = |boxes: &Boxes, first: usize| Some(boxes.starting_at(first.checked_sub(1)?)?.end);
    let moved = |citation| match citation {
        Citation::Line(line) => follow(line).map(Citation::Line),
        Citation::Box(first, last) => {
            let start = follow(first)?;
            let whole = end(&new_boxes, start).filter(|_| end(old_boxes, first) == Some(last));
            Some(Citation::Box(start, whole.or(follow(last))?))
        }
        Citation::Lost => None,
    };
    for row in &mut rows {
        row.wrong_number = None;
        let (name, cited) = split(&row.reason);
        let old = read_citations(cited).unwrap_or_default();
        let new: Vec<_> = old.iter().map(|&old| moved(old).unwrap_or(Citation::Lost)).collect();
        if new != old {
            row.reason = write(name, &new);
        }
    }
    rows
}
