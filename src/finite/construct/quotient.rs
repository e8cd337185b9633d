//! The quotient of a language by another: what is left of its words once a word of the divisor is
//! cut off one end. Only the marks of the states change. They come from one breadth-first search
//! through pairs of states, in O(moves × the divisor's moves).

use rustc_hash::FxHashSet;

use super::draft::Draft;
use crate::base::{Budget, Observer, Result};
use crate::finite::{Move, Nfa, StateId};

/// The end of the words that is cut off.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

/// Whether a state starts, in a left quotient, or accepts, in a right one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Step {
    pub state: StateId,
    /// If it does: the paths that spell a shortest word to show it, in the machine and the divisor.
    pub witness: Option<[Vec<Move>; 2]>,
}

pub fn quotient(
    [nfa, divisor]: [&Nfa; 2],
    side: Side,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<Nfa> {
    // A right quotient is the left one in a mirror.
    let mirrored = (side == Side::Right).then(|| [nfa, divisor].map(Nfa::reversed));
    let machines = mirrored.as_ref().map_or([nfa, divisor], |both| both.each_ref());
    let visits = search(machines, budget)?;
    let mut arrivals = vec![None; nfa.state_count()];
    for (index, &Visit { pair: [state, theirs], .. }) in visits.iter().enumerate() {
        if machines[1].is_accepting(theirs) {
            arrivals[state.index()].get_or_insert(index);
        }
    }
    for (state, arrival) in nfa.states().zip(&arrivals) {
        observer.observe(|| Step { state, witness: arrival.map(|at| paths_to(&visits, at, side)) });
    }

    let mut draft = Draft::copy_of(nfa);
    match side {
        Side::Left => {
            draft.starts = nfa.states().filter(|s| arrivals[s.index()].is_some()).collect()
        }
        Side::Right => draft.accepting = arrivals.iter().map(Option::is_some).collect(),
    }
    Ok(draft.finish())
}

struct Visit {
    pair: [StateId; 2],
    /// The visit before, and each machine's move since. A machine waits while the other moves on ε.
    origin: Option<(usize, [Option<Move>; 2])>,
}

/// The pairs that some word leads to, in the order of their shortest words' lengths.
fn search([one, other]: [&Nfa; 2], budget: &Budget) -> Result<Vec<Visit>> {
    let mut search = Search { visits: Vec::new(), seen: FxHashSet::default(), work: 0, budget };
    for &p in one.starts() {
        for &q in other.starts() {
            search.visit([p, q], None)?;
        }
    }
    // ε-moves cost no symbol, so all of them are followed before the next symbol is read.
    let (mut closed, mut read) = (0, 0);
    loop {
        if let Some(&Visit { pair: [p, q], .. }) = search.visits.get(closed) {
            for step in one.moves_on(p, None) {
                search.visit([step.to, q], Some((closed, [Some(step), None])))?;
            }
            for step in other.moves_on(q, None) {
                search.visit([p, step.to], Some((closed, [None, Some(step)])))?;
            }
            closed += 1;
        } else if let Some(&Visit { pair: [p, q], .. }) = search.visits.get(read) {
            for &ours in one.moves_from(p).iter().filter(|step| step.on.is_some()) {
                for theirs in other.moves_on(q, ours.on) {
                    search.visit([ours.to, theirs.to], Some((read, [Some(ours), Some(theirs)])))?;
                }
            }
            read += 1;
        } else {
            return Ok(search.visits);
        }
    }
}

struct Search<'a> {
    visits: Vec<Visit>,
    seen: FxHashSet<[StateId; 2]>,
    work: usize,
    budget: &'a Budget<'a>,
}

impl Search<'_> {
    fn visit(
        &mut self,
        pair: [StateId; 2],
        origin: Option<(usize, [Option<Move>; 2])>,
    ) -> Result<()> {
        if self.seen.insert(pair) {
            self.visits.push(Visit { pair, origin });
            self.budget.check_states(self.visits.len())?;
        }
        self.work += 1;
        self.budget.check_cells(self.work)
    }
}

fn paths_to(visits: &[Visit], last: usize, side: Side) -> [Vec<Move>; 2] {
    [0, 1].map(|machine| {
        let origins = std::iter::successors(visits[last].origin, |&(at, _)| visits[at].origin);
        let backwards: Vec<Move> = origins.filter_map(|(_, moves)| moves[machine]).collect();
        match side {
            Side::Left => backwards.into_iter().rev().collect(),
            Side::Right => backwards.into_iter().map(Move::reversed).collect(),
        }
    })
}
