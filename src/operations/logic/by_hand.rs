//! A refutation that a person builds, by picking two clauses at a time.

use super::resolution::{clause, graph, numbers, sentence};
use super::searching::{opening, solve, verdict};
use crate::base::{Budget, Error, Prose, Result, prose};
use crate::diagram::chart::Chart;
use crate::logic::clause_set::ClauseSet;
use crate::logic::clauses::is_tautology;
use crate::logic::resolution::{Derivation, Inference, refute};
use crate::logic::{Clause, Theory, Variable};

const MOST_CLAUSES: usize = 60;
const INVITATION: &str = "Pick two clauses to resolve.";

#[derive(Debug, Clone)]
pub struct ByHand {
    set: ClauseSet,
    derivation: Derivation,
    /// Two only while a variable is to be chosen.
    picked: Vec<usize>,
    /// What just happened, or what to do.
    pub remark: Prose,
    /// Whether the remark explains a wrong pick.
    pub is_slip: bool,
}

impl ByHand {
    pub fn new(theory: &Theory) -> Result<Self> {
        let set = ClauseSet::of(theory, &Budget::INSTANT)?;
        if set.clauses.len() > MOST_CLAUSES {
            return Err(Error::limit(format!(
                "Resolution by hand has a limit of {MOST_CLAUSES} clauses."
            )));
        }
        let (derivation, remark) = (Derivation::of(&set.clauses), opening(&set));
        let mut start = Self { set, derivation, picked: Vec::new(), remark, is_slip: false };
        start.report(start.remark.clone(), INVITATION);
        Ok(start)
    }

    pub fn derivation(&self) -> &Derivation {
        &self.derivation
    }

    pub fn is_refuted(&self) -> bool {
        self.derivation.find(&[]).is_some()
    }

    pub fn can_undo(&self) -> bool {
        self.derivation.lines.len() > self.set.clauses.len()
    }

    /// Node `i` is line `i`.
    pub fn chart(&self) -> Chart {
        let all = vec![true; self.derivation.lines.len()];
        let (mut chart, _) = graph(&self.set.arena, &self.derivation, &all, |_| 0);
        self.picked.iter().for_each(|&node| chart.light(node, 0));
        chart
    }

    /// The variables to choose from, when the two picked clauses clash on several.
    pub fn choices(&self) -> Vec<(Variable, &str)> {
        let [one, other] = self.picked[..] else { return Vec::new() };
        let mut pivots: Vec<_> = self.derivation.pivots([one, other]).collect();
        pivots.dedup();
        pivots.into_iter().map(|pivot| (pivot, self.set.arena.name(pivot))).collect()
    }

    pub fn pick(&mut self, line: usize) {
        match self.picked[..] {
            _ if line >= self.derivation.lines.len() => {}
            [first] if first == line => self.say(INVITATION, &[]),
            [first] => {
                self.say(
                    "These clash on more than one variable, and a step removes only one. Choose it.",
                    &[first, line],
                );
                match self.choices()[..] {
                    [] => self.refuse(prose!(
                        "{} and {} do not resolve: no variable is plain in one and negated in the other.",
                        self.clause(first),
                        self.clause(line),
                    )),
                    [(pivot, _)] => self.choose(pivot),
                    _ => {}
                }
            }
            _ => self.say(prose!("Pick a clause to resolve with {}.", self.clause(line)), &[line]),
        }
    }

    pub fn choose(&mut self, pivot: Variable) {
        if !self.choices().iter().any(|&(choice, _)| choice == pivot) {
            return;
        }
        let inference = Inference { parents: [self.picked[0], self.picked[1]], pivot };
        let told = sentence(&self.set.arena, &self.derivation, inference);
        let resolvent = self.derivation.resolvent(inference);
        if let Some(known) = self.derivation.find(&resolvent) {
            return self.refuse(prose!(
                "{} That is clause {} already.",
                told,
                (known + 1).to_string()
            ));
        }
        self.derivation.infer(inference);
        let is_useless = is_tautology(&resolvent);
        self.report(told, if is_useless { "That is always true, so it cannot help." } else { "" });
    }

    pub fn undo(&mut self) {
        if self.can_undo() {
            self.derivation.lines.pop();
        }
        self.report(Prose::from("The last resolvent is taken back."), INVITATION);
    }

    pub fn hint(&mut self) {
        let clauses: Vec<Clause> =
            self.derivation.lines.iter().map(|line| line.clause.clone()).collect();
        let hint = if let Ok(Some(_)) = solve(&self.set, &Budget::INSTANT) {
            let verdict = verdict(self.set.denies_sequent, true);
            prose!("The clauses have a model, so there is no refutation, and {}.", verdict)
        } else {
            let found = refute(&self.set.arena, &clauses, &Budget::INSTANT);
            match found.and_then(|found| found.lines.get(clauses.len())?.inference) {
                Some(Inference { parents, .. }) => prose!("Try clauses {}.", numbers(parents)),
                None => "No short refutation was found from here.".into(),
            }
        };
        self.say(hint, &[]);
    }

    fn clause(&self, line: usize) -> Prose {
        clause(&self.set.arena, &self.derivation.lines[line].clause)
    }

    /// `otherwise` follows the news, unless the refutation is complete.
    fn report(&mut self, news: Prose, otherwise: &str) {
        let remark = match otherwise {
            _ if self.is_refuted() => {
                prose!(
                    "{} The empty clause shows that {}.",
                    news,
                    verdict(self.set.denies_sequent, false)
                )
            }
            "" => news,
            _ => prose!("{} {}", news, otherwise),
        };
        self.say(remark, &[]);
    }

    fn say(&mut self, remark: impl Into<Prose>, picked: &[usize]) {
        (self.remark, self.picked, self.is_slip) = (remark.into(), picked.into(), false);
    }

    fn refuse(&mut self, why: Prose) {
        self.say(why, &[]);
        self.is_slip = true;
    }
}
