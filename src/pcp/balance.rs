//! Rules out dominoes by counting. The rows of a match are equally long, and have each symbol
//! equally often. So a domino that puts one row ahead is useless unless another lets the other row
//! catch up. Ruling some out can rule out more: O(dominoes × symbols on them) in all.

use super::{Problem, Row, Step};
use crate::base::{Observer, Symbol};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    Length,
    Count(Symbol),
}

/// These dominoes put `row` ahead by this measure, and none that is left puts the other ahead.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Exclusion {
    pub measure: Measure,
    pub row: Row,
    pub dominoes: Vec<usize>,
}

/// The indices of the dominoes that counting leaves.
pub(super) fn usable(problem: &Problem, observer: &mut impl Observer<Step>) -> Vec<usize> {
    let mut is_usable = vec![true; problem.dominoes().len()];
    let leads = leads(problem);
    let one_sided = |(measure, leads): &(Measure, Vec<(usize, Row)>), is_usable: &[bool]| {
        let left = leads.iter().filter(|&&(domino, _)| is_usable[domino]);
        let &(_, row) = left.clone().next()?;
        let dominoes = left.map(|&(domino, ahead)| (ahead == row).then_some(domino));
        Some(Exclusion { measure: *measure, row, dominoes: dominoes.collect::<Option<_>>()? })
    };
    while let Some(exclusion) = leads.iter().find_map(|leads| one_sided(leads, &is_usable)) {
        exclusion.dominoes.iter().for_each(|&domino| is_usable[domino] = false);
        observer.observe(|| Step::Exclude(exclusion));
    }
    (0..is_usable.len()).filter(|&domino| is_usable[domino]).collect()
}

/// For each measure, the dominoes that put a row ahead by it.
fn leads(problem: &Problem) -> Vec<(Measure, Vec<(usize, Row)>)> {
    let measures =
        [Measure::Length].into_iter().chain(problem.alphabet().symbols().map(Measure::Count));
    let mut leads: Vec<_> = measures.map(|measure| (measure, Vec::new())).collect();
    let mut surplus = vec![0_isize; leads.len()];
    for (index, domino) in problem.dominoes().iter().enumerate() {
        let slots = |row| domino.side(row).iter().flat_map(|symbol| [0, symbol.index() + 1]);
        slots(Row::Top).for_each(|slot| surplus[slot] += 1);
        slots(Row::Bottom).for_each(|slot| surplus[slot] -= 1);
        for slot in slots(Row::Top).chain(slots(Row::Bottom)) {
            match std::mem::take(&mut surplus[slot]) {
                0 => {}
                1.. => leads[slot].1.push((index, Row::Top)),
                _ => leads[slot].1.push((index, Row::Bottom)),
            }
        }
    }
    leads
}
