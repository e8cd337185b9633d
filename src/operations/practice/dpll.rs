//! DPLL. The student may take any unit clause, any pure literal and any decision, but must
//! propagate before deciding, and backtrack at a conflict.

use super::drill::{Desk, Drill, Place, Refusal, wrong};
use super::entry::{read_choice, read_names};
use super::problem::{BUDGET, check_size};
use super::topics::Started;
use super::{Field, Question};
use crate::base::{Prose, prose};
use crate::document::Document;
use crate::logic::clause_set::ClauseSet;
use crate::logic::dpll::{Cause, Finding, Partial, Rules, Step, by_name, inspect};
use crate::logic::{Assignment, Literal, Theory, Variable};
use crate::operations::Working;
use crate::operations::logic::dpll::{PURE, UNIT, told};
use crate::operations::logic::{searching, theory};
use crate::operations::study::Request;

const MOST_VARIABLES: usize = 8;
const MOST_CLAUSES: usize = 24;

#[derive(Clone, Copy, PartialEq)]
enum Rule {
    Unit,
    Pure,
    Decide,
    Backtrack,
    Satisfiable,
    Unsatisfiable,
}

const RULES: [(Rule, &str); 6] = [
    (Rule::Unit, "unit"),
    (Rule::Pure, "pure"),
    (Rule::Decide, "decide"),
    (Rule::Backtrack, "backtrack"),
    (Rule::Satisfiable, "satisfiable"),
    (Rule::Unsatisfiable, "unsatisfiable"),
];

struct Search {
    theory: Theory,
    set: ClauseSet,
    rules: Rules,
    variables: Vec<Variable>,
    partial: Partial,
    record: Vec<Step>,
    /// Whether there is a model, once the student has said so.
    has_model: Option<bool>,
}

pub fn start(document: &Document, request: &Request) -> Started {
    let theory = theory(&document.body)?;
    check_size(theory.variables().len(), MOST_VARIABLES, "variables")?;
    let set = ClauseSet::of(&theory, &BUDGET)?;
    let mut variables = by_name(&set.arena);
    variables.retain(|&it| set.clauses.iter().flatten().any(|literal| literal.variable() == it));
    check_size(variables.len(), MOST_VARIABLES, "variables in its clauses")?;
    check_size(set.clauses.len(), MOST_CLAUSES, "clauses")?;
    let rules =
        Rules { unit_propagation: request.is_on(&UNIT), pure_literals: request.is_on(&PURE) };
    let (partial, record) = (Partial::new(&set.arena), Vec::new());
    Ok(Box::new(Search { theory, set, rules, variables, partial, record, has_model: None }))
}

fn number(clause: usize) -> String {
    (clause + 1).to_string()
}

impl Search {
    fn finding(&self) -> Finding {
        inspect(&self.set.clauses, &self.partial, &by_name(&self.set.arena), self.rules)
    }

    fn say(&self, literal: Literal) -> Prose {
        self.set.arena.literal_prose(literal)
    }

    fn write(&self, literal: Literal) -> String {
        let sign = if literal.is_positive() { "" } else { "¬" };
        format!("{sign}{}", self.set.arena.name(literal.variable()))
    }

    fn read(&self, text: &str) -> Result<Literal, Refusal> {
        let name = text.trim().trim_start_matches(['¬', '!', '~', '-', '−']);
        let signs = text.trim().chars().count() - name.chars().count();
        let names: Vec<&str> = self.variables.iter().map(|&it| self.set.arena.name(it)).collect();
        match read_names(name, &names)?[..] {
            [only] => Ok(Literal::new(self.variables[only], signs.is_multiple_of(2))),
            _ => Err(Refusal::Unclear("Give the one literal that becomes true.".into())),
        }
    }

    /// What is left of each clause that is not true yet, with its index.
    fn remainders(&self) -> impl Iterator<Item = (usize, Vec<Literal>)> {
        let clauses = self.set.clauses.iter().enumerate();
        clauses.filter_map(|(at, clause)| Some((at, self.partial.remainder(clause)?.collect())))
    }

    fn clause_with(&self, literal: Literal) -> Option<(usize, Vec<Literal>)> {
        self.remainders().filter(|(_, left)| left.contains(&literal)).min_by_key(|it| it.1.len())
    }

    fn assign(&mut self, depth: usize, literal: Literal, cause: Cause) {
        self.partial.assign(depth, literal, cause);
        self.record.push(Step::Assign { depth, literal, cause });
    }

    fn resolve(&mut self, clause: usize, rule: Rule, text: &str) -> Result<Prose, Refusal> {
        let conflict = prose!("Clause {} is false", number(clause));
        match (rule, self.partial.last_decision()) {
            (Rule::Backtrack, Some((depth, decision))) => {
                if self.read(text)? != !decision {
                    let why = "The last decision that is still open is {}, so try its opposite.";
                    return wrong(Prose::fill(why, [self.say(decision)]));
                }
                self.record.push(Step::Conflict(clause));
                self.assign(depth, !decision, Cause::Backtrack);
                Ok(prose!("{}. Go back, and make {} true.", conflict, self.say(!decision)))
            }
            (Rule::Unsatisfiable, None) => {
                self.record.push(Step::Conflict(clause));
                self.has_model = Some(false);
                Ok(prose!("{}, and no decision is open.", conflict))
            }
            (Rule::Unsatisfiable, Some((_, decision))) => wrong(prose!(
                "Not yet: the opposite of the decision {} is untried.",
                self.say(decision)
            )),
            (Rule::Backtrack, None) => {
                wrong("No decision is open, so there is none to go back to.")
            }
            _ => wrong(prose!("{}, so this branch ends in a conflict.", conflict)),
        }
    }

    fn extend(&mut self, rule: Rule, literal: Literal) -> Result<Prose, Refusal> {
        let said = self.say(literal);
        if self.partial.holds(literal) || self.partial.holds(!literal) {
            let variable = self.set.arena.variable_prose(literal.variable());
            return wrong(prose!("{} has a value already.", variable));
        }
        let (cause, why) = match (rule, self.clause_with(literal), self.clause_with(!literal)) {
            (Rule::Unit, ..) if !self.rules.unit_propagation => {
                return wrong("Unit propagation is switched off.");
            }
            (Rule::Pure, ..) if !self.rules.pure_literals => {
                return wrong("The rule for pure literals is switched off.");
            }
            (Rule::Unit, Some((at, left)), _) if left.len() == 1 => {
                (Cause::Unit(at), prose!("Clause {} has only it left", number(at)))
            }
            (Rule::Unit, Some((at, left)), _) => {
                let left = self.set.arena.clause_prose(&left);
                let template = "{} is alone in no clause: clause {} is still {}.";
                return wrong(prose!(template, said, number(at), left));
            }
            (Rule::Pure, _, Some((at, _))) => {
                let opposite = self.say(!literal);
                return wrong(prose!(
                    "{} is not pure: clause {} has {}.",
                    said,
                    number(at),
                    opposite
                ));
            }
            (Rule::Pure, Some(_), None) => (Cause::Pure, "No clause has its opposite".into()),
            (Rule::Unit | Rule::Pure, None, _) => {
                return wrong(prose!("No clause that is left has {}.", said));
            }
            _ => match self.finding() {
                Finding::Next(_, Cause::Unit(at)) => {
                    let template =
                        "Clause {} has one literal left. Propagate it before you decide.";
                    return wrong(prose!(template, number(at)));
                }
                _ => (Cause::Decision, "That is a decision".into()),
            },
        };
        self.assign(self.partial.depth(), literal, cause);
        Ok(prose!("Make {} true. {}.", said, why))
    }
}

impl Drill for Search {
    fn statement(&self) -> Prose {
        searching::opening(&self.set).then(" Search for a model with DPLL.")
    }

    fn open(&self) -> Vec<Place> {
        Vec::from_iter(self.has_model.is_none().then_some(Place::Next))
    }

    fn question(&self, _: Place) -> Question {
        let look = |clause| format!("Look at what is left of clause {}.", number(clause));
        let (rule, literal, hint) = match (self.finding(), self.partial.last_decision()) {
            (Finding::AllTrue, _) => {
                (Rule::Satisfiable, None, "Is any clause not true yet?".into())
            }
            (Finding::Conflict(at), Some((_, last))) => (Rule::Backtrack, Some(!last), look(at)),
            (Finding::Conflict(at), None) => (Rule::Unsatisfiable, None, look(at)),
            (Finding::Next(literal, Cause::Unit(at)), _) => (Rule::Unit, Some(literal), look(at)),
            (Finding::Next(literal, Cause::Pure), _) => {
                (Rule::Pure, Some(literal), "Some variable is left with only one sign.".into())
            }
            (Finding::Next(literal, _), _) => {
                (Rule::Decide, Some(literal), "Nothing is forced, so choose a value.".into())
            }
        };
        let literals =
            self.variables.iter().flat_map(|&it| [true, false].map(|sign| Literal::new(it, sign)));
        let literals: Vec<String> = literals.map(|literal| self.write(literal)).collect();
        let field = Field::free("Literal", "The one that becomes true, such as p or !p");
        Question {
            prompt: "What is the next step?".into(),
            fields: vec![
                Field::one("Rule", &RULES.map(|it| it.1)),
                Field { signs: &["¬"], ..field.offering(&literals) },
            ],
            hint: hint.into(),
            solution: vec![
                RULES[rule as usize].1.into(),
                literal.map(|literal| self.write(literal)).unwrap_or_default(),
            ],
        }
    }

    fn take(&mut self, _: Place, entry: &[String]) -> Result<Prose, Refusal> {
        let (rule, _) = RULES[read_choice(&entry[0], &RULES.map(|it| it.1))?];
        let unsettled = self.remainders().next();
        match (self.finding(), rule, unsettled) {
            (Finding::Conflict(clause), ..) => self.resolve(clause, rule, &entry[1]),
            (_, Rule::Satisfiable, None) => {
                self.has_model = Some(true);
                Ok("Every clause is true.".into())
            }
            (_, _, None) => wrong("Every clause is true already."),
            (_, Rule::Satisfiable, Some((at, left))) => {
                let left = self.set.arena.clause_prose(&left);
                wrong(prose!("Clause {} is not true yet: {} is left of it.", number(at), left))
            }
            (_, Rule::Backtrack | Rule::Unsatisfiable, _) => {
                wrong("There is no conflict: no clause is false.")
            }
            _ => self.extend(rule, self.read(&entry[1])?),
        }
    }

    fn conclusion(&self) -> Prose {
        let value = |index| self.partial.holds(Literal::new(Variable::new(index), true));
        let model = Assignment((0..self.set.arena.variable_count()).map(value).collect());
        let model = (self.has_model == Some(true)).then_some(&model);
        prose!("So {}.", searching::conclusion(&self.theory, model))
    }

    fn board(&self, _: &Desk) -> Working {
        told(&self.set, &self.record)
    }
}
