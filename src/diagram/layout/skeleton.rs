//! The structure of a graph that layout cares about, found in O(s + a) for s states and a arrows.

use std::collections::VecDeque;

use crate::document::Graph;

/// A graph without its labels and loops. States go by their index in the graph.
pub struct Skeleton {
    pub starts: Vec<bool>,
    pub successors: Vec<Vec<usize>>,
    /// States joined by an arrow in either direction, each once.
    pub neighbours: Vec<Vec<usize>>,
    /// The length of a shortest path from a start, or from a state that stands in for one.
    pub depth: Vec<usize>,
    /// The states in reverse postorder. Only arrows that close a cycle point backwards in it.
    pub order: Vec<usize>,
    /// The sources of each state's arrows, less those that close a cycle or enter a start.
    pub parents: Vec<Vec<usize>>,
}

impl Skeleton {
    /// Leaves out the arrows into `aside`.
    pub fn new(graph: &Graph, aside: Option<usize>) -> Self {
        let count = graph.states.len();
        let starts: Vec<bool> = graph.states.iter().map(|state| state.start).collect();
        let (mut successors, mut neighbours) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        let mut entered = vec![false; count];
        for (from, to) in graph.arrows.iter().map(|arrow| graph.ends(arrow)) {
            if from != to && Some(to) != aside {
                successors[from].push(to);
                neighbours[from].push(to);
                neighbours[to].push(from);
                entered[to] = true;
            }
        }
        for list in &mut neighbours {
            list.sort_unstable();
            list.dedup();
        }

        // What no start reaches is searched from its sources, and failing that from anywhere.
        let mut roots: Vec<usize> = (0..count).collect();
        roots.sort_by_key(|&state| (!starts[state], entered[state]));
        let depth = depths(&successors, &roots, &starts);
        let order = reverse_postorder(&successors, &roots);

        let (mut parents, mut passed) = (vec![Vec::new(); count], starts.clone());
        for &state in &order {
            passed[state] = true;
            for &next in successors[state].iter().filter(|&&next| !passed[next]) {
                parents[next].push(state);
            }
        }
        Self { starts, successors, neighbours, depth, order, parents }
    }

    pub fn len(&self) -> usize {
        self.starts.len()
    }

    /// Whether an arrow leads further from the start, with none coming straight back.
    pub fn advances(&self, from: usize, to: usize) -> bool {
        self.depth[to] > self.depth[from] && !self.successors[to].contains(&from)
    }

    /// The length of a longest path to each state that closes no cycle.
    pub fn longest_paths(&self) -> Vec<usize> {
        let mut length = vec![0; self.len()];
        for &state in &self.order {
            length[state] = self.parents[state].iter().map(|&p| length[p] + 1).max().unwrap_or(0);
        }
        length
    }

    /// Whether arrows are few and mostly lead on, as in a tree or the machine of an expression.
    pub fn is_sparse(&self) -> bool {
        let arrows: usize = self.successors.iter().map(Vec::len).sum();
        let forward: usize = self.parents.iter().map(Vec::len).sum();
        2 * arrows <= 3 * self.len() && 4 * forward >= 3 * arrows
    }

    /// The rejecting dead end that most states lead to, if at least three do.
    pub fn trap(&self, graph: &Graph) -> Option<usize> {
        (0..self.len())
            .filter(|&state| !self.starts[state] && !graph.states[state].accepting)
            .filter(|&state| self.successors[state].is_empty())
            .max_by_key(|&state| self.neighbours[state].len())
            .filter(|&state| self.neighbours[state].len() >= 3)
    }
}

fn depths(successors: &[Vec<usize>], roots: &[usize], starts: &[bool]) -> Vec<usize> {
    let mut depth = vec![None; successors.len()];
    // The starts set out together, and other roots one at a time.
    for group in roots.chunk_by(|&a, &b| starts[a] && starts[b]) {
        let mut queue: VecDeque<_> = group.iter().map(|&root| (root, 0)).collect();
        while let Some((state, distance)) = queue.pop_front() {
            if depth[state].is_none() {
                depth[state] = Some(distance);
                queue.extend(successors[state].iter().map(|&next| (next, distance + 1)));
            }
        }
    }
    depth.into_iter().flatten().collect()
}

fn reverse_postorder(successors: &[Vec<usize>], roots: &[usize]) -> Vec<usize> {
    let (mut seen, mut order) = (vec![false; successors.len()], Vec::new());
    for &root in roots {
        if std::mem::replace(&mut seen[root], true) {
            continue;
        }
        let mut path = vec![(root, successors[root].iter())];
        while let Some((state, untried)) = path.last_mut() {
            if let Some(&next) = untried.find(|&&next| !seen[next]) {
                seen[next] = true;
                path.push((next, successors[next].iter()));
            } else {
                order.push(*state);
                path.pop();
            }
        }
    }
    order.reverse();
    order
}
