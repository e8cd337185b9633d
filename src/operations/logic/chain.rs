//! A chain of equivalent formulas, each made from the one above by one law.

use crate::base::Prose;
use crate::logic::writer::shared_names;
use crate::logic::{Arena, Formula};
use crate::operations::{Line, Mark, Pane, Step};

const LONGEST_LINE: usize = 600;

pub struct Chain {
    lines: Vec<Line>,
    pub steps: Vec<Step>,
    pub last: Formula,
}

impl Chain {
    pub fn new(arena: &Arena, first: Formula, sentence: impl Into<Prose>) -> Self {
        let text = arena.printer().within(LONGEST_LINE).prose(first);
        let lines = vec![Line::new(Prose::default(), text, 0)];
        Self { lines, steps: vec![Step::saying(sentence)], last: first }
    }

    /// Marks `changed` in the last line, and writes `next` under it.
    pub fn push(
        &mut self,
        arena: &Arena,
        changed: Option<Formula>,
        next: Formula,
        law: &str,
        sentence: Prose,
    ) {
        let (printer, step) = (arena.printer().within(LONGEST_LINE), self.steps.len());
        if let Some(line) = self.lines.last_mut() {
            let (text, places) = printer.marking(self.last, changed);
            let mark = |pieces| Mark { pieces, life: step..step + 1 };
            (line.text, line.marks) = (text, places.into_iter().map(mark).collect());
        }
        let line = Line::new(Prose::formula("≡"), printer.prose(next), step);
        self.lines.push(Line { note: law.into(), ..line });
        self.steps.push(Step::saying(sentence));
        self.last = next;
    }

    /// Writes the last formula again with names for its large repeated parts, if it has any.
    pub fn abbreviate(&mut self, arena: &Arena, roots: &[Formula]) {
        let (names, step) = (shared_names(arena, roots), self.steps.len());
        if names.is_empty() {
            return;
        }
        let printer = arena.printer().naming(&names).within(LONGEST_LINE);
        let line = Line::new(Prose::formula("≡"), printer.prose(self.last), step);
        self.lines.push(Line { note: "sharing".into(), ..line });
        for part in arena.subformulas(roots) {
            let head = names.get(&part).map(|name| Prose::name(name).then(Prose::formula(" :=")));
            self.lines.extend(head.map(|head| Line::new(head, printer.prose(part), step)));
        }
        self.steps.push(Step::saying(
            "Give a name to each large part that occurs more than once, so that it is written once.",
        ));
    }

    pub fn conclude(mut self, sentence: Prose) -> (Pane, Vec<Step>) {
        self.steps.push(Step::saying(sentence));
        (Pane::lines("Equivalent formulas", self.lines), self.steps)
    }
}
