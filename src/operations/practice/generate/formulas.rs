//! Formulas, and sets of clauses.

use super::{Dice, Generated, alone};
use crate::base::Budget;
use crate::document::{Typed, TypedKind};
use crate::logic::dpll::{Cause, Rules, Step, dpll};
use crate::logic::{Arena, Clause, Connective, Formula, Literal, Meter, Node};
use crate::operations::practice::Level;

const NAMES: [&str; 5] = ["p", "q", "r", "s", "t"];
const CONNECTIVES: [Connective; 6] = {
    use Connective::{And, Iff, Implies, Or};
    [And, And, Or, Or, Implies, Iff]
};

/// With no double negation, and no connective between equal operands.
fn grow(dice: &mut Dice, arena: &mut Arena, names: &[&str], connectives: usize) -> Option<Formula> {
    let Some(below) = connectives.checked_sub(1) else { return Some(arena.atom(dice.pick(names))) };
    if dice.one_in(4) {
        let inner = grow(dice, arena, names, below)?;
        return (!matches!(arena[inner], Node::Not(_))).then(|| arena.not(inner));
    }
    let on_left = dice.below(connectives);
    let left = grow(dice, arena, names, on_left)?;
    let right = grow(dice, arena, names, below - on_left)?;
    (left != right).then(|| arena.binary(dice.pick(&CONNECTIVES), left, right))
}

pub fn formula(dice: &mut Dice, level: Level) -> Generated {
    let (variables, connectives) = level.pick([(2, 3), (3, 4), (3, 6)]);
    dice.until(|dice| {
        let mut arena = Arena::default();
        let whole = grow(dice, &mut arena, &NAMES[..variables], connectives)?;
        let is_fit = arena.variable_count() == variables
            && arena.subformulas(&[whole]).len() == variables + connectives;
        is_fit.then(|| alone(Typed::new(TypedKind::Formula, &arena.text(whole), "")))
    })
}

/// The search needs a decision, and meets more conflicts the harder it is.
pub fn clauses(dice: &mut Dice, level: Level) -> Generated {
    let (variables, count, conflicts) = level.pick([(3, 4, 0), (4, 7, 1), (5, 11, 2)]);
    let mut arena = Arena::default();
    let variables: Vec<_> = NAMES[..variables].iter().map(|name| arena.variable(name)).collect();
    dice.until(|dice| {
        let mut all: Vec<Clause> = Vec::new();
        while all.len() < count {
            let mut chosen = variables.clone();
            for _ in dice.pick(&[2, 2, 3])..variables.len() {
                chosen.remove(dice.below(chosen.len()));
            }
            let clause = chosen.into_iter().map(|it| Literal::new(it, dice.one_in(2))).collect();
            all.extend((!all.contains(&clause)).then_some(clause));
        }
        let (rules, mut log) = (Rules { unit_propagation: true, pure_literals: true }, Vec::new());
        dpll(&arena, &all, rules, usize::MAX, &mut Meter::new(&Budget::INSTANT), &mut log).ok()?;
        let is_fit = matches!(log.first()?, Step::Assign { cause: Cause::Decision, .. })
            && log.iter().filter(|step| matches!(step, Step::Conflict(_))).count() >= conflicts;
        let lines: Vec<String> = all.iter().map(|it| arena.clause_prose(it).to_string()).collect();
        is_fit.then(|| alone(Typed::new(TypedKind::Formula, &lines.join("\n"), "")))
    })
}
