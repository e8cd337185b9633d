//! The proof from the truth table, as in the proof of completeness.
//!
//! LEM and ∨e split on one variable after another, until the values so far make the conclusion
//! true or a premise false. That is then shown by induction on the formula. With v variables and
//! formulas of length n, the proof has O(2^v · n) lines.

use rustc_hash::FxHashMap;

use super::derivation::{Derivation, Fact};
use super::lines::{Line, lines};
use super::too_long;
use crate::base::Result;
use crate::logic::Connective::{And, Iff, Implies, Or, Xor};
use crate::logic::deduction::{MOST_LINES, Rule};
use crate::logic::{Formula, Node, Sequent};

/// Inferences that repeat a line in sight are not written, so there may be more of them than lines.
const MOST_INFERENCES: usize = 20 * MOST_LINES;

/// The sequent must be valid.
pub(super) fn by_cases(derivation: &mut Derivation, sequent: &Sequent) -> Result<Vec<Line>> {
    derivation.clear();
    let mut cases = Cases { derivation, sequent, assumed: Vec::new(), values: Default::default() };
    cases.split().and_then(|last| lines(derivation, sequent, last)).ok_or_else(too_long)
}

struct Cases<'a, 'b> {
    derivation: &'a mut Derivation<'b>,
    sequent: &'a Sequent,
    /// The variables that have been split on.
    assumed: Vec<(Formula, bool)>,
    /// What those settle, as far as it has been asked for.
    values: FxHashMap<Formula, Option<bool>>,
}

impl Cases<'_, '_> {
    fn split(&mut self) -> Option<Fact> {
        let Sequent { premises, conclusion } = self.sequent;
        self.values = self.assumed.iter().map(|&(atom, value)| (atom, Some(value))).collect();
        if self.value(*conclusion) == Some(true) {
            return self.affirm(*conclusion);
        }
        if let Some(&premise) = premises.iter().find(|&&p| self.value(p) == Some(false)) {
            let falsum = self.refute(Fact::given(premise))?;
            return Some(self.derivation.explode(*conclusion, falsum));
        }
        let atom = [conclusion].into_iter().chain(premises).find_map(|&f| self.open_atom(f))?;
        let negation = self.derivation.arena.not(atom);
        let mut case = |value| {
            self.assumed.push((atom, value));
            let last = self.split();
            self.assumed.pop();
            last
        };
        let boxes = [(atom, case(true)?), (negation, case(false)?)];
        let either = self.derivation.arena.binary(Or, atom, negation);
        let either = self.derivation.infer(either, Rule::ExcludedMiddle, &[]);
        Some(self.derivation.discharge(*conclusion, Rule::OrElim, &[either], &boxes))
    }

    /// A variable that the formula's value is waiting for.
    fn open_atom(&mut self, mut formula: Formula) -> Option<Formula> {
        while let Some(part) = self.node(formula).parts().find(|&part| self.value(part).is_none())
            && self.value(formula).is_none()
        {
            formula = part;
        }
        self.value(formula).is_none().then_some(formula)
    }

    fn value(&mut self, formula: Formula) -> Option<bool> {
        if let Some(&value) = self.values.get(&formula) {
            return value;
        }
        let value = match self.node(formula) {
            Node::Constant(value) => Some(value),
            Node::Variable(_) => None,
            Node::Not(inner) => self.value(inner).map(|value| !value),
            Node::Binary(connective, left, right) => {
                // The four low bits try both values of whatever is open.
                let bits =
                    |value, open| Option::map_or(value, open, |v| if v { 0b1111 } else { 0 });
                let (left, right) =
                    (bits(self.value(left), 0b1100), bits(self.value(right), 0b1010));
                match connective.apply(left, right) & 0b1111 {
                    0 => Some(false),
                    0b1111 => Some(true),
                    _ => None,
                }
            }
        };
        self.values.insert(formula, value);
        value
    }

    /// Derives a formula that is true.
    fn affirm(&mut self, goal: Formula) -> Option<Fact> {
        self.has_room()?;
        let (rule, parts) = match self.node(goal) {
            Node::Variable(_) => return Some(Fact::given(goal)),
            Node::Not(inner) => {
                // For a variable this is in sight as an assumption, and so is never written.
                let falsum = self.refute(Fact::given(inner))?;
                return Some(self.derivation.negate(inner, falsum));
            }
            Node::Binary(Implies, left, right) => {
                let last = if self.value(right) == Some(true) {
                    self.affirm(right)?
                } else {
                    let falsum = self.refute(Fact::given(left))?;
                    self.derivation.explode(right, falsum)
                };
                let boxes = [(left, last)];
                return Some(self.derivation.discharge(goal, Rule::ImpliesIntro, &[], &boxes));
            }
            Node::Constant(_) => (Rule::TrueIntro, vec![]),
            Node::Binary(And, left, right) => (Rule::AndIntro, vec![left, right]),
            Node::Binary(Or, left, _) if self.value(left) == Some(true) => {
                (Rule::OrIntro1, vec![left])
            }
            Node::Binary(Or, _, right) => (Rule::OrIntro2, vec![right]),
            Node::Binary(Iff, l, r) => (Rule::IffIntro, self.derivation.directions(l, r).into()),
            Node::Binary(Xor, l, r) => (Rule::XorIntro, vec![self.derivation.difference(l, r)]),
        };
        let parts: Option<Vec<Fact>> = parts.into_iter().map(|part| self.affirm(part)).collect();
        Some(self.derivation.infer(goal, rule, &parts?))
    }

    /// Derives ⊥ from a formula that is false.
    fn refute(&mut self, fact: Fact) -> Option<Fact> {
        self.has_room()?;
        let mut cited = vec![fact];
        let (rule, part) = match self.node(fact.formula) {
            Node::Constant(_) => return Some(fact),
            Node::Variable(_) => {
                let negation = self.derivation.arena.not(fact.formula);
                return Some(self.derivation.clash(fact, Fact::given(negation)));
            }
            Node::Not(inner) => {
                let inner = self.affirm(inner)?;
                return Some(self.derivation.clash(inner, fact));
            }
            Node::Binary(Or, left, right) => {
                let mut case = |side| Some((side, self.refute(Fact::given(side))?));
                let (boxes, falsum) = ([case(left)?, case(right)?], self.derivation.falsum);
                return Some(self.derivation.discharge(falsum, Rule::OrElim, &cited, &boxes));
            }
            Node::Binary(And, left, _) if self.value(left) == Some(false) => (Rule::AndElim1, left),
            Node::Binary(And, _, right) => (Rule::AndElim2, right),
            Node::Binary(Implies, left, right) => {
                cited.push(self.affirm(left)?);
                (Rule::ImpliesElim, right)
            }
            Node::Binary(Iff, left, right) => match self.derivation.directions(left, right) {
                [forth, _] if self.value(left) == Some(true) => (Rule::IffElim1, forth),
                [_, back] => (Rule::IffElim2, back),
            },
            Node::Binary(Xor, l, r) => (Rule::XorElim, self.derivation.difference(l, r)),
        };
        let part = self.derivation.infer(part, rule, &cited);
        self.refute(part)
    }

    fn node(&self, formula: Formula) -> Node {
        self.derivation.arena[formula]
    }

    fn has_room(&self) -> Option<()> {
        (self.derivation.size() < MOST_INFERENCES).then_some(())
    }
}
