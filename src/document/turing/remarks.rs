//! What is odd in a Turing machine that runs.

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::TuringRunner;
use super::alphabet::written_anew;
use crate::base::{Prose, prose};
use crate::document::remarks::{remark, unreachable};
use crate::document::{Drawn, Fix, Problem};
use crate::finite::StateId;
use crate::turing::label::{Head, Term};
use crate::turing::{Acceptance, Direction, LEFT_END, LEFT_MARK, Mark, Move, RIGHT_END};

/// The symbols that some move writes over another.
type Written<'a> = FxHashSet<&'a str>;

impl TuringRunner {
    pub(in crate::document) fn remarks(&self, drawn: Drawn) -> Vec<Problem> {
        let machine = &self.machine;
        let tracks = machine.moves.iter().flat_map(|step| step.rule().tracks());
        let made: Written = tracks.filter_map(written_anew).map(SmolStr::as_str).collect();
        let odd_move = |step| Some((step, self.oddity(step, &made)?));
        let odd_move = machine.moves.iter().find_map(odd_move).map(|(step, message)| {
            let [from, to] = [step.from, step.to].map(|state| &self.places[state.index()]);
            let part = from.subroutine.as_ref().and_then(|name| drawn.inside(name));
            let arrow = part.unwrap_or(drawn).graph.arrow_between(from.id, to.id).map(|a| a.id);
            remark(message, arrow.into_iter().collect(), arrow.map(Fix::RetypeLabel))
                .within(from.subroutine.as_ref())
        });
        let mut problems: Vec<Problem> = odd_move.into_iter().chain(self.lost(drawn)).collect();
        let accepts = machine.acceptance == Acceptance::Halting
            || machine.states.iter().any(|state| state.mark == Mark::Accepting);
        if !accepts && !machine.moves.is_empty() {
            let message =
                "No state accepts, so no word is accepted. Mark one, or accept by halting.";
            problems.push(remark(message.into(), Vec::new(), None));
        }
        problems
    }

    fn oddity(&self, step: &Move, made: &Written) -> Option<Prose> {
        let from = self.machine.state(step.from);
        let name = Prose::name(&from.name);
        if from.mark != Mark::None {
            return Some(prose!(
                "The run ends on entering {}, so its moves are never taken.",
                name
            ));
        }
        let oddity = step.rule().heads.iter().find_map(|head| self.odd_head(head, made))?;
        let to = Prose::name(&self.machine.state(step.to).name);
        Some(prose!("From {} to {}: {}", name, to, oddity))
    }

    fn odd_head(&self, Head { tracks, direction }: &Head, made: &Written) -> Option<Prose> {
        let (track, ends) = (&tracks[0], self.machine.ends);
        let reads = |name: &str| !track.read.negated && track.read.symbols().any(|s| s == name);
        let written = track.write.as_ref().and_then(Term::symbol).map(|name| name.as_str());
        if reads("*") && written == Some("*") && !self.is_declared {
            return Some("This * is a symbol like any other. To read anything, write any.".into());
        }
        [LEFT_MARK, LEFT_END, RIGHT_END].into_iter().find_map(|marker| {
            let outwards = if marker == RIGHT_END { Direction::Right } else { Direction::Left };
            let is_written = written == Some(marker);
            let template = match (ends.markers().contains(&marker), reads(marker)) {
                (false, true) if !made.contains(marker) => {
                    "This tape has no {}. Choose one that has in the settings."
                }
                (true, true) if *direction == outwards => "The head cannot pass {}, so it stays.",
                (true, true) if written.is_some() && !is_written => "No move can change {}.",
                (true, false) if is_written => "No move can write {}.",
                _ => return None,
            };
            Some(Prose::fill(template, [Prose::formula(marker)]))
        })
    }

    /// In each part that runs, the states that have an arrow but no path from the start.
    fn lost(&self, drawn: Drawn) -> Vec<Problem> {
        let machine = &self.machine;
        let mut is_lost = vec![false; machine.states.len()];
        machine.moves.iter().flat_map(|m| [m.from, m.to]).for_each(|s| is_lost[s.index()] = true);
        let mut is_reached = vec![false; machine.states.len()];
        let mut stack = vec![machine.start];
        while let Some(state) = stack.pop() {
            if !std::mem::replace(&mut is_reached[state.index()], true) {
                is_lost[state.index()] = false;
                stack.extend(machine.leaving(state).map(|id| machine.get(id).to));
                stack.extend(machine.state(state).calls);
            }
        }
        let mut offset = 0;
        let of_part = |(name, part): (_, Drawn)| {
            let own = offset..offset + part.graph.states.len();
            offset = own.end;
            let lost = StateId::all(own.len()).filter(|state| is_lost[own.start + state.index()]);
            let problem = unreachable(part.graph, &lost.collect::<Vec<_>>())?;
            is_reached[own].contains(&true).then(|| problem.within(name))
        };
        drawn.parts().filter_map(of_part).collect()
    }
}
