//! The configurations of a word, breadth first, in time linear in those that are visited.
//!
//! They need not be finitely many. For one stack this only draws the tree of branches. Two stacks
//! or counters can do all that a Turing machine can, so for them no method is always sure to end.

use rustc_hash::FxHashSet;

use super::{Configuration, MOST_MOVES_KEPT, Path, Program, Run, Stacks};
use crate::base::{Budget, Input, Verdict};

/// What keeping a configuration or a stack's cell takes from the budget.
const KEPT_STEPS: u64 = 8;
const KEPT_PER_STATE: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Node {
    pub at: Configuration,
    /// The node before, and the move from there.
    pub parent: Option<(usize, usize)>,
}

/// Why a branch goes no further.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Accepts,
    Stuck,
    /// Its configuration is elsewhere in the tree.
    Repeats,
    /// The tree has no room for more.
    Cut,
}

pub struct Branch {
    pub node: Node,
    pub ending: Option<Ending>,
    /// Its place on the run that the tree was drawn around, if it is on that run.
    pub place: Option<usize>,
}

pub(super) fn search(program: &Program, word: &[Input], budget: &Budget) -> Run {
    let mut stacks = Stacks::default();
    let root = |&state| Node { at: stacks.start(program, state), parent: None };
    let mut nodes: Vec<Node> = program.starts.iter().map(root).collect();
    let mut seen: FxHashSet<Configuration> = nodes.iter().map(|node| node.at).collect();
    let can_read = program.states_that_can_read();
    let (mut next, mut furthest, mut tried, mut steps) = (0, 0, 0, 0);
    let verdict = loop {
        let Some(&Node { at, .. }) = nodes.get(next) else { break Verdict::Reject };
        if at.read >= nodes[furthest].at.read {
            furthest = next;
        }
        if stacks.accepts(program, at, word) {
            break Verdict::Accept;
        }
        let kept = nodes.len() + stacks.len();
        steps = tried + KEPT_STEPS * kept as u64;
        if steps > budget.max_steps || kept > budget.max_states.saturating_mul(KEPT_PER_STATE) {
            break Verdict::Undecided;
        }
        // A branch that has given up on its input may run for ever, but cannot accept.
        let is_hopeful = can_read[at.state.index()] || at.read == word.len();
        for &index in program.moves_from(at.state).iter().filter(|_| is_hopeful) {
            let step = &program.moves[index];
            tried += step.actions.iter().map(|action| 1 + action.push.len() as u64).sum::<u64>();
            let new = stacks.after(at, step, word).filter(|&after| seen.insert(after));
            nodes.extend(new.map(|at| Node { at, parent: Some((next, index)) }));
        }
        next += 1;
    };
    Run { verdict, path: path_to(&nodes, furthest), steps }
}

fn path_to(nodes: &[Node], last: usize) -> Option<Path> {
    let (mut node, mut moves) = (nodes.get(last)?, Vec::new());
    while let Some((parent, step)) = node.parent {
        moves.push(step);
        node = &nodes[parent];
    }
    moves.reverse();
    (moves.len() <= MOST_MOVES_KEPT).then_some(Path { start: node.at.state, moves })
}

/// All of `path`, and up to `spare` nodes of other branches, the nearest to the start first.
/// A parent comes before its children.
pub fn tree(
    program: &Program,
    word: &[Input],
    path: &Path,
    mut spare: usize,
    stacks: &mut Stacks,
) -> Vec<Branch> {
    let on_path = stacks.follow(program, path, word, usize::MAX).unwrap_or_default();
    let mut seen: FxHashSet<Configuration> = on_path.into_iter().collect();
    let root = |&state| {
        let node = Node { at: stacks.start(program, state), parent: None };
        Branch { node, ending: None, place: (state == path.start).then_some(0) }
    };
    let mut tree: Vec<Branch> = program.starts.iter().map(root).collect();
    let mut next = 0;
    while let Some(&Branch { node: Node { at, .. }, place, .. }) = tree.get(next) {
        let moves = program.moves_from(at.state).iter().copied();
        let mut open: Vec<usize> =
            moves.filter(|&step| stacks.can_take(at, &program.moves[step], word)).collect();
        let followed = place.and_then(|place| path.moves.get(place)).copied();
        let aside = open.len() - usize::from(followed.is_some());
        let ending = match () {
            () if stacks.accepts(program, at, word) => Some(Ending::Accepts),
            () if open.is_empty() => Some(Ending::Stuck),
            () if place.is_none() && !seen.insert(at) => Some(Ending::Repeats),
            () if aside > spare => Some(Ending::Cut),
            () => None,
        };
        match ending {
            Some(_) => open.retain(|&step| Some(step) == followed),
            None => spare -= aside,
        }
        tree[next].ending = ending;
        for step in open {
            let Some(at) = stacks.after(at, &program.moves[step], word) else { continue };
            let place = place.filter(|_| Some(step) == followed).map(|place| place + 1);
            tree.push(Branch {
                node: Node { at, parent: Some((next, step)) },
                ending: None,
                place,
            });
        }
        next += 1;
    }
    tree
}
