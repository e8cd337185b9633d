//! A run of DPLL: its tree of assignments, beside what is left of each clause.

use super::searching::{self, check_count, conclusion, number};
use super::theory;
use crate::base::{Budget, Prose, Result, counted, prose};
use crate::diagram::chart::{Arrangement, Chart, Node, Tone};
use crate::document::Body;
use crate::logic::clause_set::ClauseSet;
use crate::logic::dpll::{self, Cause, Outcome, Partial, Rules, dpll};
use crate::logic::{Clause, Literal, Meter, values_in_prose};
use crate::operations::study::{Inputs, Switch};
use crate::operations::{Line, Pane, Sheet, Step, Working};

pub const UNIT: Switch = Switch { name: "unit", label: "Unit propagation", is_on: true };
pub const PURE: Switch = Switch { name: "pure", label: "Pure literals", is_on: true };

const MOST_STEPS: usize = 500;
/// Of the clauses in all their states.
const MOST_LINES: usize = 4_000;

pub fn work(body: &Body, inputs: &Inputs, budget: &Budget) -> Result<Working> {
    let theory = theory(body)?;
    let set = ClauseSet::of(&theory, budget)?;
    check_count(set.clauses.len())?;
    let rules = Rules { unit_propagation: inputs.is_on(&UNIT), pure_literals: inputs.is_on(&PURE) };
    let (meter, mut record) = (&mut Meter::new(budget), Vec::new());
    let mut outcome = dpll(&set.arena, &set.clauses, rules, MOST_STEPS, meter, &mut record)?;

    let mut story = Story::new(&set);
    for step in record {
        if story.versions.iter().map(Vec::len).sum::<usize>() > MOST_LINES {
            outcome = Outcome::Unfinished;
            break;
        }
        story.tell(step);
    }
    let ending = match outcome {
        Outcome::Satisfiable(model) => {
            story.grow(Prose::formula("⊤"), Tone::Good, "").1.caption = "model".into();
            prose!("Every clause is true, so {}.", conclusion(&theory, Some(&model)))
        }
        Outcome::Unsatisfiable => {
            prose!("Every branch ends in a conflict, so {}.", conclusion(&theory, None))
        }
        Outcome::Unfinished => prose!(
            "The tree is cut off here, after {}. The solver finds that {}.",
            counted(story.steps.len(), "step"),
            conclusion(&theory, searching::solve(&set, budget)?.as_ref()),
        ),
    };
    story.steps.push(Step::saying(ending));
    Ok(story.into_working())
}

/// A search that a student has made so far. It is for them to notice units and conflicts.
pub fn told(set: &ClauseSet, record: &[dpll::Step]) -> Working {
    let mut story = Story::new(set);
    record.iter().for_each(|&step| story.tell(step));
    story.versions.iter_mut().flatten().for_each(|line| line.note = Prose::default());
    story.into_working()
}

struct Story<'a> {
    set: &'a ClauseSet,
    partial: Partial,
    tree: Chart,
    /// The nodes from the root to the latest assignment.
    path: Vec<usize>,
    /// For each clause, all that it has been, and what is left of it now.
    versions: Vec<Vec<Line>>,
    remainders: Vec<Option<Clause>>,
    sheet: Sheet,
    steps: Vec<Step>,
}

impl<'a> Story<'a> {
    fn new(set: &'a ClauseSet) -> Self {
        let mut tree = Chart::new(Arrangement::Tree);
        let root = tree.add("start".into(), Tone::Bare, 0);
        let line = |(index, clause): (usize, &Clause)| {
            vec![Line::new(number(index), set.arena.clause_prose(clause), 0)]
        };
        Self {
            set,
            partial: Partial::new(&set.arena),
            tree,
            path: vec![root],
            versions: set.clauses.iter().enumerate().map(line).collect(),
            remainders: set.clauses.iter().cloned().map(Some).collect(),
            sheet: searching::sheet(set),
            steps: vec![Step::saying(
                searching::opening(set).then(" No variable has a value yet."),
            )],
        }
    }

    fn tell(&mut self, step: dpll::Step) {
        match step {
            dpll::Step::Assign { depth, literal, cause } => self.assign(depth, literal, cause),
            dpll::Step::Conflict(clause) => self.conflict(clause),
        }
    }

    fn assign(&mut self, depth: usize, literal: Literal, cause: Cause) {
        let arena = &self.set.arena;
        let setting = |literal: Literal| {
            values_in_prose(&[(arena.name(literal.variable()).into(), literal.is_positive())])
        };
        let (value, written) = (setting(literal), arena.literal_prose(literal));
        let (label, sentence) = match cause {
            Cause::Decision => ("try".into(), prose!("Make a decision: try {}.", value.clone())),
            Cause::Backtrack => (
                "else".into(),
                prose!(
                    "Go back to the last open decision. {} failed, so set {}.",
                    setting(!literal),
                    value.clone()
                ),
            ),
            Cause::Pure => (
                "pure".into(),
                prose!(
                    "{} is pure: no remaining clause has {}. So set {}.",
                    written,
                    arena.literal_prose(!literal),
                    value.clone(),
                ),
            ),
            Cause::Unit(clause) => {
                let place = self.consult(clause);
                let sentence = prose!(
                    "Clause {} has only {} left, so set {}.",
                    &*place,
                    written,
                    value.clone()
                );
                (format!("unit {place}"), sentence)
            }
        };
        self.path.truncate(depth + 1);
        let is_choice = matches!(cause, Cause::Decision | Cause::Backtrack);
        let (node, _) =
            self.grow(value, if is_choice { Tone::Marked } else { Tone::Plain }, &label);
        self.path.push(node);
        self.partial.assign(depth, literal, cause);
        self.simplify(literal);
        self.steps.push(Step::saying(sentence));
    }

    fn conflict(&mut self, clause: usize) {
        let place = self.consult(clause);
        self.grow(Prose::formula("□"), Tone::Bad, "").1.caption = format!("clause {place}").into();
        self.steps.push(Step::saying(format!("Clause {place} has no literal left: a conflict.")));
    }

    /// Points out a clause, and gives its number.
    fn consult(&mut self, clause: usize) -> String {
        self.sheet.rows[clause].cells[1].consulted.push(self.steps.len());
        (clause + 1).to_string()
    }

    /// Adds a node at the end of the path.
    fn grow(&mut self, text: Prose, tone: Tone, label: &str) -> (usize, &mut Node) {
        let step = self.steps.len();
        let node = self.tree.add(text, tone, step);
        self.tree.link(self.path[self.path.len() - 1], node, label);
        self.tree.light(node, step);
        (node, &mut self.tree.nodes[node])
    }

    fn simplify(&mut self, latest: Literal) {
        let (arena, step) = (&self.set.arena, self.steps.len());
        for (index, clause) in self.set.clauses.iter().enumerate() {
            let remainder: Option<Clause> = self.partial.remainder(clause).map(Iterator::collect);
            // After backtracking, a clause can stay true for a new reason.
            let has_new_reason =
                || clause.iter().filter(|&&own| self.partial.holds(own)).eq([&latest]);
            if remainder == self.remainders[index] && !has_new_reason() {
                continue;
            }
            let (text, note) = match remainder.as_deref() {
                None => (Prose::formula("⊤"), prose!("true by {}", arena.literal_prose(latest))),
                Some(left @ []) => (arena.clause_prose(left), "conflict".into()),
                Some(left @ [_]) => (arena.clause_prose(left), "unit".into()),
                Some(left) => (arena.clause_prose(left), Prose::default()),
            };
            let versions = &mut self.versions[index];
            versions.last_mut().into_iter().for_each(|old| old.life.end = step);
            versions.push(Line { note, ..Line::new(number(index), text, step) });
            self.remainders[index] = remainder;
        }
    }

    fn into_working(self) -> Working {
        let given = Pane::lines("What is left of the clauses", self.versions.concat());
        let working = Working::new(given, Pane::chart("Decision tree", self.tree), self.steps);
        Working { sheets: vec![self.sheet], ..working }
    }
}
