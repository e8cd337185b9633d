//! Searches the configurations of a nondeterministic machine breadth first, each of them once.
//!
//! Time and space are linear in the configurations met, times their size. If they run out and none
//! accepts, the machine loops exactly if their graph has a cycle.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::{Configuration, Machine, MoveId, Outcome, Reason, Stop};
use crate::base::{Budget, Verdict};

/// What a configuration costs besides its cells, in cells.
const OVERHEAD: usize = 32;

struct Node {
    parent: usize,
    /// The move from its parent, if that had others.
    choice: Option<MoveId>,
}

struct Search<'a> {
    machine: &'a Machine,
    nodes: Vec<Node>,
    seen: FxHashMap<Box<[u16]>, u32>,
    /// Sorted by source, since nodes are expanded in order.
    edges: Vec<(u32, u32)>,
    queue: VecDeque<(usize, Configuration)>,
    cells: usize,
}

pub(super) fn breadth_first(machine: &Machine, root: Configuration, budget: &Budget) -> Outcome {
    let mut search = Search {
        machine,
        nodes: vec![Node { parent: 0, choice: None }],
        seen: FxHashMap::from_iter([(root.key(machine.ends), 0)]),
        edges: Vec::new(),
        queue: VecDeque::new(),
        cells: 0,
    };
    let steps_left = budget.max_steps.saturating_sub(root.steps);
    let (mut node, mut now) = (0, root);
    let (verdict, reason) = loop {
        match now.next(machine) {
            Err(stop) if stop.verdict(machine) == Verdict::Accept => {
                break (Verdict::Accept, Reason::Stopped(stop));
            }
            Err(Stop::Full) => break (Verdict::Undecided, Reason::Stopped(Stop::Full)),
            _ if search.edges.len() as u64 > steps_left => {
                break (Verdict::Undecided, Reason::OutOfSteps);
            }
            _ if !search.expand(node, &now, budget) => {
                break (Verdict::Undecided, Reason::OutOfConfigurations);
            }
            _ => {}
        }
        match search.queue.pop_front() {
            Some(next) => (node, now) = next,
            None if search.has_cycle() => break (Verdict::Loops, Reason::SomeLoop),
            None => break (Verdict::Reject, Reason::AllReject),
        }
    };
    Outcome {
        verdict,
        reason,
        last: now,
        choices: search.choices(node),
        searched: search.seen.len(),
    }
}

impl Search<'_> {
    /// Whether the budget allowed it.
    fn expand(&mut self, parent: usize, now: &Configuration, budget: &Budget) -> bool {
        let choices: Vec<MoveId> = now.choices(self.machine).collect();
        for &id in &choices {
            let mut next = now.clone();
            next.take(self.machine, id);
            self.cells += next.cells() * self.machine.tracks + next.control.store.len() + OVERHEAD;
            let fresh = self.nodes.len();
            let node = *self.seen.entry(next.key(self.machine.ends)).or_insert(fresh as u32);
            self.edges.push((parent as u32, node));
            if node as usize == fresh {
                self.nodes.push(Node { parent, choice: (choices.len() > 1).then_some(id) });
                self.queue.push_back((fresh, next));
            }
            if budget.check_states(self.nodes.len()).and(budget.check_cells(self.cells)).is_err() {
                return false;
            }
        }
        true
    }

    fn choices(&self, last: usize) -> Vec<MoveId> {
        let up = |&node: &usize| (node > 0).then(|| self.nodes[node].parent);
        let branch = std::iter::successors(Some(last), up);
        let mut choices: Vec<MoveId> = branch.filter_map(|node| self.nodes[node].choice).collect();
        choices.reverse();
        choices
    }

    /// Peels off nodes that nothing leads to. Only a cycle keeps some from being peeled.
    fn has_cycle(&self) -> bool {
        let mut entering = vec![0u32; self.nodes.len()];
        self.edges.iter().for_each(|&(_, to)| entering[to as usize] += 1);
        let mut free = if entering[0] == 0 { vec![0] } else { Vec::new() };
        let mut peeled = 0;
        while let Some(node) = free.pop() {
            peeled += 1;
            let rest = &self.edges[self.edges.partition_point(|&(from, _)| from < node)..];
            for &(_, to) in rest.iter().take_while(|&&(from, _)| from == node) {
                entering[to as usize] -= 1;
                free.extend((entering[to as usize] == 0).then_some(to));
            }
        }
        peeled < self.nodes.len()
    }
}
