//! What is odd in a pushdown automaton that runs.

use super::{PushdownRunner, traits};
use crate::document::remarks::{remark, unreachable};
use crate::document::{Fix, Graph, Problem};
use crate::finite::StateId;
use crate::pushdown::Acceptance;

impl PushdownRunner {
    pub(in crate::document) fn remarks(&self, graph: &Graph) -> Vec<Problem> {
        let mut problems: Vec<Problem> = self.slips().collect();
        if self.must_be_deterministic {
            let starts = graph.ids_of(&self.pda.starts);
            problems.extend(self.say_several_starts().map(|message| remark(message, starts, None)));
            problems.extend(self.clashes.iter().map(|&clash| {
                let arrows = clash.map(|step| self.sources[step].0);
                remark(self.say_clash(clash), arrows.into(), Some(Fix::RetypeLabel(arrows[1])))
            }));
        }
        problems.extend(unreachable(graph, &self.lost_states()));
        let has_accepting = self.pda.accepting.contains(&true);
        let (message, fix) = match self.pda.acceptance {
            Acceptance::EmptyStack if has_accepting => {
                ("It accepts by empty stack, so the accepting states make no difference.", None)
            }
            Acceptance::FinalState | Acceptance::Both
                if !has_accepting && !self.pda.moves.is_empty() =>
            {
                (
                    "No state accepts. Double-click one to mark it.",
                    Some(traits::accept_by_empty_stack()),
                )
            }
            _ => return problems,
        };
        problems.push(remark(message.into(), Vec::new(), fix));
        problems
    }

    /// A state with no arrow yet is being drawn, and is left out.
    fn lost_states(&self) -> Vec<StateId> {
        let mut is_lost = vec![false; self.pda.names.len()];
        self.pda.moves.iter().flat_map(|m| [m.from, m.to]).for_each(|s| is_lost[s.index()] = true);
        let mut pending = self.pda.starts.clone();
        while let Some(state) = pending.pop() {
            if std::mem::take(&mut is_lost[state.index()]) {
                pending
                    .extend(self.program.moves_from(state).iter().map(|&m| self.pda.moves[m].to));
            }
        }
        self.pda.states().filter(|state| is_lost[state.index()]).collect()
    }
}
