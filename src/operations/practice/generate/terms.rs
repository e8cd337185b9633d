//! Lambda terms that have a normal form in either order.

use super::{Dice, Generated, alone};
use crate::document::{Typed, TypedKind};
use crate::lambda::{Order, Program, Step, Stop, Strategy, Term, reduce};
use crate::operations::practice::Level;

/// `y` is both, so that capture can threaten.
const BOUND: [&str; 4] = ["x", "y", "z", "w"];
const FREE: [&str; 3] = ["a", "b", "y"];
const MOST_NODES: usize = 30;

/// With this many variables at its leaves, and every bracket written. No λ hides another.
fn grow(dice: &mut Dice, leaves: usize, scope: &[&'static str]) -> String {
    let unused: Vec<&str> = BOUND.into_iter().filter(|name| !scope.contains(name)).collect();
    let abstraction = |dice: &mut Dice, leaves| {
        let name = dice.pick(&unused);
        format!("(λ{name}.{})", grow(dice, leaves, &[scope, &[name]].concat()))
    };
    if scope.len() < 3 && dice.one_in(4) {
        return abstraction(dice, leaves);
    }
    if leaves == 1 {
        let is_free = scope.is_empty() || dice.one_in(5);
        return dice.pick(if is_free { &FREE[..] } else { scope }).into();
    }
    let left = 1 + dice.below(leaves - 1);
    let function = if !unused.is_empty() && dice.one_in(2) {
        abstraction(dice, left)
    } else {
        grow(dice, left, scope)
    };
    format!("({function} {})", grow(dice, leaves - left, scope))
}

fn steps(program: &Program, order: Order) -> Option<Vec<Step>> {
    let (mut log, mut taken) = (Vec::new(), 0);
    let may_take = |next: &Term| {
        taken += 1;
        taken <= 12 && next.nodes().len() <= MOST_NODES
    };
    let strategy = Strategy { order, uses_eta: false };
    let stop = reduce(program.term.clone(), &program.definitions, strategy, may_take, &mut log);
    matches!(stop, Stop::Normal(term) if term.nodes().len() > 2).then_some(log)
}

/// Past the easiest level, some step must rename a variable.
pub fn term(dice: &mut Dice, level: Level) -> Generated {
    let (leaves, lengths) = level.pick([(4, 2..=2), (5, 3..=4), (7, 5..=7)]);
    dice.until(|dice| {
        let program = Program::parse(&grow(dice, leaves, &[])).ok()?;
        let (log, _) = (steps(&program, Order::Normal)?, steps(&program, Order::Applicative)?);
        let renames = log.iter().any(|step| step.renaming.is_some());
        let is_fit = lengths.contains(&log.len()) && renames == (level != Level::Easy);
        is_fit.then(|| alone(Typed::new(TypedKind::Term, &program.term.to_string(), "")))
    })
}
