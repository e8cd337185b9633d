//! What is odd in a machine that runs. A finite automaton shares the first two remarks.

use super::{Fix, Graph, Id, Named, Problem};
use crate::base::{Prose, Symbol, counted, prose};
use crate::finite::StateId;
use crate::finite::transducer::Transducer;
use crate::finite::two_way::{LEFT_END, Square, TwoWay};

pub(super) fn remark(message: Prose, subjects: Vec<Id>, fix: Option<Fix>) -> Problem {
    Problem { message, subjects, blocking: false, fix, subroutine: None }
}

/// `lost` is in order.
pub(super) fn unreachable(graph: &Graph, lost: &[StateId]) -> Option<Problem> {
    let first = Prose::name(&graph.states[lost.first()?.index()].name);
    let others = match lost.len() - 1 {
        0 => String::new(),
        more => format!(" or {}", counted(more, "other state")),
    };
    let ids = graph.ids_of(lost);
    Some(remark(
        prose!("No word leads to {}{}.", first, others),
        ids.clone(),
        Some(Fix::Delete(ids)),
    ))
}

/// `missing` gives a symbol on which a state has no move.
pub(super) fn partial(
    graph: &Graph,
    lacking: &[StateId],
    missing: impl Fn(StateId) -> Prose,
    fix: Option<Fix>,
) -> Option<Problem> {
    let first = *lacking.first()?;
    let others = match lacking.len() - 1 {
        0 => String::new(),
        1 => ", and 1 other state lacks a move".into(),
        more => format!(", and {} lack moves", counted(more, "other state")),
    };
    let name = Prose::name(&graph.states[first.index()].name);
    let message = prose!("{} has no move on {}{}.", name, missing(first), others);
    Some(remark(message, graph.ids_of(lacking), fix))
}

impl Named<Transducer> {
    pub(super) fn remarks(&self, graph: &Graph) -> Vec<Problem> {
        let Transducer { alphabet, starts, moves, state_count, .. } = &self.dense;
        let mut problems = Vec::new();
        if let [first, _, ..] = starts[..] {
            let message = prose!(
                "There are several start states, so a word can have several outputs. The first is {}.",
                self.say_state(first)
            );
            let ids = graph.ids_of(starts);
            problems.push(remark(message, ids.clone(), Some(Fix::MakeStart(ids[0]))));
        }
        if let Some([_, other]) = moves.clash() {
            let (state, symbol) =
                (self.say_state(other.from), Prose::word(alphabet.name(other.on)));
            let message = prose!(
                "{} has two moves on {}, so a word can have several outputs.",
                state,
                symbol
            );
            let ends = graph.ids_of(&[other.from, other.to]);
            let fix = graph.arrow_between(ends[0], ends[1]).map(|arrow| Fix::RetypeLabel(arrow.id));
            problems.push(remark(message, vec![ends[0]], fix));
        }

        // A state with no arrow yet is being drawn, and needs no telling off.
        let mut joined = vec![false; *state_count];
        moves.all().iter().flat_map(|m| [m.from, m.to]).for_each(|s| joined[s.index()] = true);
        let drawn = StateId::all(*state_count).filter(|state| joined[state.index()]);
        let reachable = self.dense.reachable();
        let lost: Vec<StateId> = drawn.clone().filter(|&s| !reachable.contains(s)).collect();
        problems.extend(unreachable(graph, &lost));

        let missing = |state| alphabet.symbols().find(|&on| moves.on(state, on).is_empty());
        let lacking: Vec<StateId> = drawn.filter(|&state| missing(state).is_some()).collect();
        let say = |on: Option<Symbol>| Prose::word(on.map_or("", |on| alphabet.name(on)));
        problems.extend(partial(graph, &lacking, |state| say(missing(state)), None));
        problems
    }
}

impl Named<TwoWay> {
    pub(super) fn remarks(&self, graph: &Graph) -> Vec<Problem> {
        let TwoWay { starts, accepting, moves, .. } = &self.dense;
        if moves.all().is_empty() {
            return Vec::new();
        }
        let accepts = |state: StateId| accepting[state.index()];
        let mut problems = Vec::new();
        let is_stuck =
            |&&state: &&StateId| !accepts(state) && moves.on(state, Square::LeftEnd).is_empty();
        if let Some(&start) = starts.iter().find(is_stuck) {
            let (end, name) = (Prose::formula(LEFT_END), self.say_state(start));
            let message = prose!(
                "The head starts on {}, and {} has no move on it. Type it as |-/R.",
                end,
                name
            );
            problems.push(remark(message, graph.ids_of(&[start]), None));
        }
        if let Some(idle) = moves.all().iter().find(|step| accepts(step.from)) {
            let message = prose!(
                "The machine accepts as soon as it is in {}, so it never takes a move from there.",
                self.say_state(idle.from)
            );
            problems.push(remark(message, graph.ids_of(&[idle.from]), None));
        }
        if !accepting.contains(&true) {
            problems.push(remark(
                "No state accepts, so no word is accepted.".into(),
                Vec::new(),
                None,
            ));
        }
        problems
    }
}
