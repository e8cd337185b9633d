//! The smallest form of a deterministic transducer, by partition refinement in O(n × moves).
//!
//! After round k, two states share a group when they give the same outputs, and are stuck at the
//! same places, on all words of up to k symbols. In a Mealy machine the first groups are round 1.

use super::{Move, Transducer};
use crate::base::{Budget, Error, Observer, Result, grouped};
use crate::finite::{Partition, StateId};

/// The groups at first, or after a round that split at least one.
pub type Step = Vec<Vec<StateId>>;

/// Also gives the states that each new one stands for. Unreachable ones are left out.
pub fn minimize(
    machine: &Transducer,
    budget: &Budget,
    observer: &mut impl Observer<Step>,
) -> Result<(Transducer, Vec<Vec<StateId>>)> {
    debug_assert!(machine.is_deterministic());
    let kept = machine.reachable().sorted();
    let mut places = vec![StateId::new(0); machine.state_count];
    StateId::all(kept.len()).for_each(|place| places[kept[place.index()].index()] = place);
    let group = |groups: &Partition, state: StateId| groups.block_of(places[state.index()]);
    let members = |groups: &Partition| -> Step {
        let states = |block: Vec<StateId>| block.iter().map(|at| kept[at.index()]).collect();
        groups.blocks().into_iter().map(states).collect()
    };

    let mut groups = if machine.is_moore() {
        Partition::by_key(kept.iter().map(|&state| machine.output_of(state)))
    } else {
        let outputs = |&state| machine.moves.leaving(state).iter().map(|m| (m.on, &m.effect));
        Partition::by_key(kept.iter().map(|state| outputs(state).collect::<Vec<_>>()))
    };
    let mut steps = 0;
    loop {
        observer.observe(|| members(&groups));
        steps += (kept.len() + machine.moves.all().len()) as u64;
        if steps > budget.max_steps {
            let most = grouped(budget.max_steps as usize);
            return Err(Error::limit(format!("This needs more than the limit of {most} steps.")));
        }
        let signature = |&state: &StateId| {
            let targets = machine.moves.leaving(state).iter().map(|m| (m.on, group(&groups, m.to)));
            (group(&groups, state), targets.collect::<Vec<_>>())
        };
        let finer = Partition::by_key(kept.iter().map(signature));
        if finer == groups {
            break;
        }
        groups = finer;
    }

    let merged = |state| StateId::new(group(&groups, state));
    let firsts = groups.first_members().iter().map(|place| kept[place.index()]);
    let moves = firsts.clone().flat_map(|state| machine.moves.leaving(state));
    let outputs = firsts.map(|state| machine.output_of(state).into());
    let minimal = Transducer {
        alphabet: machine.alphabet.clone(),
        state_count: groups.block_count(),
        starts: vec![merged(machine.starts[0])],
        moves: moves
            .map(|m| Move { from: merged(m.from), to: merged(m.to), ..m.clone() })
            .collect(),
        state_outputs: machine.is_moore().then(|| outputs.collect()),
    };
    Ok((minimal, members(&groups)))
}
