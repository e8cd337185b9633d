//! Proofs as graphs of inferences, before they have lines. Where only the basic rules are allowed,
//! each derived rule is replaced here by its own derivation.

use super::Rules;
use crate::logic::deduction::Rule;
use crate::logic::{Arena, Connective, Formula, Node};

/// A formula with the inference that gives it.
#[derive(Clone, Copy)]
pub(super) struct Fact {
    pub formula: Formula,
    /// Roughly how many lines it takes.
    pub cost: u32,
    /// `None` for a premise or an assumption.
    inference: Option<usize>,
}

/// An assumption, and what follows from it.
pub(super) type Subproof = (Formula, Fact);

pub(super) struct Inference {
    pub rule: Rule,
    pub lines: Vec<Fact>,
    pub boxes: Vec<Subproof>,
}

pub(super) struct Derivation<'a> {
    pub arena: &'a mut Arena,
    pub falsum: Formula,
    rules: Rules,
    inferences: Vec<Inference>,
}

impl Fact {
    pub fn given(formula: Formula) -> Self {
        Self { formula, cost: 0, inference: None }
    }
}

impl<'a> Derivation<'a> {
    pub fn new(arena: &'a mut Arena, rules: Rules) -> Self {
        Self { falsum: arena.constant(false), arena, rules, inferences: Vec::new() }
    }

    pub fn size(&self) -> usize {
        self.inferences.len()
    }

    pub fn clear(&mut self) {
        self.inferences.clear();
    }

    pub fn inference(&self, fact: Fact) -> Option<&Inference> {
        fact.inference.map(|index| &self.inferences[index])
    }

    pub fn infer(&mut self, formula: Formula, rule: Rule, lines: &[Fact]) -> Fact {
        self.discharge(formula, rule, lines, &[])
    }

    pub fn discharge(
        &mut self,
        formula: Formula,
        rule: Rule,
        lines: &[Fact],
        boxes: &[Subproof],
    ) -> Fact {
        if self.rules == Rules::Basic && rule.is_derived() {
            return self.spell_out(formula, rule, lines, boxes);
        }
        let used = lines.iter().chain(boxes.iter().map(|(_, last)| last));
        let cost = used.map(|fact| fact.cost).fold(1 + boxes.len() as u32, u32::saturating_add);
        self.inferences.push(Inference { rule, lines: lines.into(), boxes: boxes.into() });
        Fact { formula, cost, inference: Some(self.inferences.len() - 1) }
    }

    /// ⊥, from a formula and its negation.
    pub fn clash(&mut self, fact: Fact, negation: Fact) -> Fact {
        self.infer(self.falsum, Rule::NotElim, &[fact, negation])
    }

    /// Anything, from ⊥.
    pub fn explode(&mut self, formula: Formula, falsum: Fact) -> Fact {
        if formula == self.falsum {
            falsum
        } else {
            self.infer(formula, Rule::FalseElim, &[falsum])
        }
    }

    /// ¬φ, from a box that goes from φ to ⊥.
    pub fn negate(&mut self, assumed: Formula, falsum: Fact) -> Fact {
        let negation = self.arena.not(assumed);
        self.discharge(negation, Rule::NotIntro, &[], &[(assumed, falsum)])
    }

    /// The two implications that a biconditional stands for.
    pub fn directions(&mut self, left: Formula, right: Formula) -> [Formula; 2] {
        [(left, right), (right, left)].map(|(a, b)| self.arena.binary(Connective::Implies, a, b))
    }

    /// What an exclusive or stands for.
    pub fn difference(&mut self, left: Formula, right: Formula) -> Formula {
        let same = self.arena.binary(Connective::Iff, left, right);
        self.arena.not(same)
    }

    fn spell_out(&mut self, goal: Formula, rule: Rule, lines: &[Fact], boxes: &[Subproof]) -> Fact {
        match (rule, self.arena[goal]) {
            (Rule::DoubleNotIntro, Node::Not(negation)) => {
                let falsum = self.clash(lines[0], Fact::given(negation));
                self.negate(negation, falsum)
            }
            (Rule::ModusTollens, Node::Not(antecedent)) => {
                let Node::Not(consequent) = self.arena[lines[1].formula] else {
                    unreachable!("MT cites a negation")
                };
                let cited = [lines[0], Fact::given(antecedent)];
                let consequent = self.infer(consequent, Rule::ImpliesElim, &cited);
                let falsum = self.clash(consequent, lines[1]);
                self.negate(antecedent, falsum)
            }
            (Rule::ExcludedMiddle, Node::Binary(_, left, _)) => {
                let denial = Fact::given(self.arena.not(goal));
                let by_left = self.infer(goal, Rule::OrIntro1, &[Fact::given(left)]);
                let falsum = self.clash(by_left, denial);
                let right = self.negate(left, falsum);
                let by_right = self.infer(goal, Rule::OrIntro2, &[right]);
                let falsum = self.clash(by_right, denial);
                self.spell_out(goal, Rule::Contradiction, &[], &[(denial.formula, falsum)])
            }
            _ => {
                let (denial, falsum) = boxes[0];
                let twice = self.negate(denial, falsum);
                self.infer(goal, Rule::DoubleNotElim, &[twice])
            }
        }
    }
}
