//! What is odd in a pushdown automaton that runs.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::{PushdownRunner, traits};
use crate::base::{Prose, prose};
use crate::document::remarks::{remark, unreachable};
use crate::document::{Fix, Graph, Problem, moves};
use crate::finite::StateId;
use crate::finite::label::is_epsilon;
use crate::pushdown::{Acceptance, Action, Move, label};

impl PushdownRunner {
    pub(in crate::document) fn remarks(&self, graph: &Graph) -> Vec<Problem> {
        let mut problems: Vec<Problem> = self.slips(graph).collect();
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

    /// Moves that likely mean something else.
    pub(crate) fn slips(&self, graph: &Graph) -> impl Iterator<Item = Problem> {
        self.quoted_epsilon(graph).into_iter().chain(self.absent_symbol(graph))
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

    /// The first move that pops what only such moves push, as with a `z` for the bottom `Z`.
    fn absent_symbol(&self, graph: &Graph) -> Option<Problem> {
        if self.pda.memory.is_counters() {
            return None;
        }
        let actions = || {
            self.pda
                .moves
                .iter()
                .zip(0..)
                .flat_map(|(m, step)| m.actions.iter().map(move |a| (step, a)))
        };
        let mut present: FxHashSet<&SmolStr> = self.pda.bottom.iter().collect();
        let mut popped: FxHashSet<&SmolStr> = FxHashSet::default();
        for (_, action) in actions() {
            popped.clear();
            popped.extend(&action.pop);
            present.extend(action.push.iter().filter(|symbol| !popped.contains(symbol)));
        }
        let (step, absent) = actions().find_map(|(step, action)| {
            Some((step, action.pop.iter().find(|s| !present.contains(s))?))
        })?;
        let start = match &self.pda.bottom {
            Some(bottom) => prose!("The stack starts as {}.", Prose::formula(bottom)),
            None => "The stack starts empty.".into(),
        };
        let (said, symbol) = (self.say_move(step), Prose::formula(absent));
        let message = prose!("{} pops {}, which is never there. {}", said, symbol, start);
        let arrow = self.sources[step].0;
        let fix =
            match self.pda.bottom.as_ref().filter(|bottom| bottom.eq_ignore_ascii_case(absent)) {
                Some(bottom) => self.respell(
                    graph,
                    step,
                    |read| read.to_vec(),
                    |symbol| Some(if symbol == absent { bottom } else { symbol }.clone()),
                ),
                // A machine that never looks at its initial symbol was likely drawn for another one.
                None if !actions().any(|(_, action)| {
                    action.pop.iter().any(|it| self.pda.bottom.as_ref() == Some(it))
                }) =>
                {
                    Some(traits::start_with(absent))
                }
                None => Some(Fix::RetypeLabel(arrow)),
            };
        Some(remark(message, vec![arrow], fix))
    }

    /// JFLAP takes a typed λ for a symbol, so its files bring in quoted ones.
    fn quoted_epsilon(&self, graph: &Graph) -> Option<Problem> {
        let is_quoted = |symbol: &SmolStr| is_epsilon(symbol);
        let (step, symbol) = self.pda.moves.iter().enumerate().find_map(|(step, taken)| {
            let stacked =
                taken.actions.iter().flat_map(|action| action.pop.iter().chain(&action.push));
            Some((step, taken.read.iter().chain(stacked).find(|symbol| is_quoted(symbol))?))
        })?;
        let (said, symbol) = (self.say_move(step), Prose::formula(symbol));
        let message =
            prose!("In {}, the quoted {} is a symbol, and not the empty word.", said, symbol);
        let kept = |symbol: &SmolStr| (!is_quoted(symbol)).then(|| symbol.clone());
        let fix = self.respell(graph, step, |read| read.iter().filter_map(kept).collect(), kept);
        Some(remark(message, vec![self.sources[step].0], fix))
    }

    /// Changes the symbols of every move on the arrow of this one.
    fn respell(
        &self,
        graph: &Graph,
        step: usize,
        input: impl Fn(&[SmolStr]) -> Vec<SmolStr>,
        stacked: impl Fn(&SmolStr) -> Option<SmolStr>,
    ) -> Option<Fix> {
        let arrow = graph.arrow(self.sources[step].0)?.id;
        let string = |symbols: &[SmolStr]| symbols.iter().filter_map(&stacked).collect();
        let spell = |(Move { read, actions, .. }, _): (&Move, _)| {
            let action =
                |old: &Action| Action { pop: string(&old.pop), push: string(&old.push), ..*old };
            let actions: Vec<Action> = actions.iter().map(action).collect();
            label::print(&input(read), &actions, self.pda.memory, &self.vocabulary)
        };
        let on_arrow =
            self.pda.moves.iter().zip(&self.sources).filter(|(_, source)| source.0 == arrow);
        Some(Fix::Relabel(
            arrow,
            on_arrow.map(spell).collect::<Vec<_>>().join(moves::SEPARATOR).into(),
        ))
    }
}
