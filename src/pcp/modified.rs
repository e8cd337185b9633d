//! From the modified problem to the plain one, in linear time.
//!
//! A spacer goes after each symbol on top and before each symbol below. The rows are then out of
//! step, so that only a special copy of the first domino can start a match, and only an extra
//! domino can end it.

use smol_str::SmolStr;

use super::{Domino, Problem};
use crate::base::{Observer, Result, Symbol, primed};

/// Each adds one domino to the result, in order.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The copy of the first domino. If any top is empty, a spacer alone would not keep that domino
    /// from coming first, so both rows open with a guard.
    Start {
        spacer: SmolStr,
        guard: Option<SmolStr>,
    },
    /// The spaced copy of the domino with this index.
    Copy(usize),
    Finish {
        end: SmolStr,
    },
}

/// A plain problem that has a match just if `problem` has one that starts with its first domino.
pub fn to_plain(problem: &Problem, observer: &mut impl Observer<Step>) -> Result<Problem> {
    let [spacer, end, guard] = ["*", "$", "¢"].map(|sign| unused(problem, sign));
    let name = |symbol: &Symbol| problem.alphabet().name(*symbol).clone();
    let spaced = |Domino { top, bottom }: &Domino| -> [Vec<SmolStr>; 2] {
        [
            top.iter().flat_map(|symbol| [name(symbol), spacer.clone()]).collect(),
            bottom.iter().flat_map(|symbol| [spacer.clone(), name(symbol)]).collect(),
        ]
    };
    let guard = problem.dominoes().iter().any(|domino| domino.top.is_empty()).then_some(guard);

    let mut start = spaced(&problem.dominoes()[0]);
    start[0].insert(0, spacer.clone());
    start.iter_mut().for_each(|side| drop(side.splice(..0, guard.clone())));
    observer.observe(|| Step::Start { spacer: spacer.clone(), guard });
    let mut sides = vec![start];
    for (index, domino) in problem.dominoes().iter().enumerate() {
        // A blank domino adds nothing to a match, and its copy would be one by itself.
        if !domino.top.is_empty() || !domino.bottom.is_empty() {
            sides.push(spaced(domino));
            observer.observe(|| Step::Copy(index));
        }
    }
    sides.push([vec![end.clone()], vec![spacer.clone(), end.clone()]]);
    observer.observe(|| Step::Finish { end });
    Problem::new(&sides, false)
}

fn unused(problem: &Problem, sign: &str) -> SmolStr {
    primed(sign, |name| problem.alphabet().find(name).is_some())
}
