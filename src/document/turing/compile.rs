//! From a drawing and its subroutines to one dense machine.

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{TuringRunner, alphabet};
use crate::base::{Error, Prose, Result, limits, prose};
use crate::document::{Drawn, Fix, Id, Problem, State, moves};
use crate::finite::{StateId, label::too_many_choices};
use crate::turing::label::{self, Rule};
use crate::turing::{self, BLANK, Blueprint, Link, MOST_CALLS, Mark};

/// Where a dense state is drawn.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Place {
    pub subroutine: Option<SmolStr>,
    pub id: Id,
}

impl Drawn<'_> {
    /// The dense states are those of the graph in order, and then those of each subroutine.
    pub fn turing(self) -> Result<TuringRunner> {
        if let Some(problem) = self.structural_mistakes().first() {
            return Err(Error::invalid(problem.message.to_string()));
        }
        let mut starts = FxHashMap::default();
        let mut offset = 0;
        for (name, part) in self.parts() {
            let is_empty = name.is_some() && part.graph.states.is_empty();
            let start = (!is_empty).then(|| part.starts()).transpose().map_err(within(name))?;
            starts.insert(name, start.map(|start| StateId::new(offset + start[0].index())));
            offset += part.graph.states.len();
        }

        let mut blueprint = Blueprint {
            ends: self.settings.ends(),
            acceptance: self.settings.turing_acceptance(),
            start: self.starts()?[0],
            states: Vec::new(),
            labels: Vec::new(),
            links: Vec::new(),
        };
        let (mut places, mut labels) = (Vec::new(), Labels::default());
        for (name, part) in self.parts() {
            let offset = places.len();
            for state in &part.graph.states {
                blueprint.states.push(dense(state, name.is_none(), &starts).map_err(within(name))?);
                places.push(Place { subroutine: name.cloned(), id: state.id });
            }
            for arrow in &part.graph.arrows {
                let label = labels.read(&arrow.label);
                let label = label.map_err(|error| within(name)(part.locate(error, arrow)))?;
                let (from, to) = part.graph.ends(arrow);
                let [from, to] = [from, to].map(|index| StateId::new(offset + index));
                blueprint.links.push(Link { from, to, label });
            }
        }
        blueprint.labels = labels.rules;

        let machine = blueprint.assemble()?;
        let is_input =
            |name: &&SmolStr| *name != BLANK && !machine.ends.markers().contains(&name.as_str());
        let input = match self.alphabet {
            Some(declared) => declared.names().iter().filter(is_input).cloned().collect(),
            None => alphabet::infer(&machine),
        };
        Ok(TuringRunner { machine, places, input, is_declared: self.alphabet.is_some() })
    }

    /// The mistakes that only a Turing machine can have.
    pub(in crate::document) fn structural_mistakes(self) -> Vec<Problem> {
        let extra_start = |(name, part): (_, Drawn)| {
            let mut starts = part.graph.states.iter().filter(|state| state.start);
            let (first, second) = (starts.next()?, starts.next()?);
            let [one, other] = [first, second].map(|state| Prose::name(&state.name));
            let message =
                prose!("{} and {} are both start states. A Turing machine has one.", one, other);
            Some(mistake(message, first.id, Fix::MakeStart(first.id)).within(name))
        };
        self.parts().filter_map(extra_start).chain(self.endless_call()).collect()
    }

    fn endless_call(self) -> Option<Problem> {
        let parts = self.parts().filter_map(|(name, part)| Some((name?, part)));
        let mut calls = Calls { parts: parts.collect(), ..Calls::default() };
        self.parts().find_map(|(name, part)| calls.height(name, part).err().map(|found| *found))
    }
}

/// A depth-first walk through the calls, which goes no deeper than [`MOST_CALLS`].
#[derive(Default)]
struct Calls<'a> {
    parts: FxHashMap<&'a SmolStr, Drawn<'a>>,
    running: Vec<Option<&'a SmolStr>>,
    heights: FxHashMap<Option<&'a SmolStr>, usize>,
}

impl<'a> Calls<'a> {
    /// The most calls that can be nested within a part.
    fn height(
        &mut self,
        name: Option<&'a SmolStr>,
        part: Drawn<'a>,
    ) -> Result<usize, Box<Problem>> {
        if let Some(&known) = self.heights.get(&name) {
            return Ok(known);
        }
        self.running.push(name);
        let mut height = 0;
        for state in &part.graph.states {
            let Some(called) = &state.call else { continue };
            let Some(&inner) = self.parts.get(called) else { continue };
            let refuse =
                |why| Box::new(mistake(why, state.id, Fix::DropCall(state.id)).within(name));
            if self.running.contains(&Some(called)) {
                return Err(refuse(prose!(
                    "{} calls {}, which is already running. A subroutine cannot call itself.",
                    Prose::name(&state.name),
                    Prose::name(called)
                )));
            }
            if self.running.len() <= MOST_CALLS {
                height = height.max(self.height(Some(called), inner)? + 1);
            }
            if self.running.len().max(height) > MOST_CALLS {
                return Err(refuse(format!("Calls have a limit of {MOST_CALLS} levels.").into()));
            }
        }
        self.running.pop();
        self.heights.insert(name, height);
        Ok(height)
    }
}

/// Each distinct label, parsed once.
#[derive(Default)]
struct Labels<'a> {
    places: FxHashMap<&'a str, usize>,
    rules: Vec<Vec<Rule>>,
    terms: usize,
}

impl<'a> Labels<'a> {
    fn read(&mut self, text: &'a str) -> Result<usize> {
        if let Some(&known) = self.places.get(text) {
            return Ok(known);
        }
        let rules = moves::read_each(text, |text| {
            let rule = label::parse(text)?;
            self.terms += rule.tracks().map(|track| track.read.terms.len()).sum::<usize>();
            if self.terms > limits::LABEL_CHOICES { Err(too_many_choices()) } else { Ok(rule) }
        })?;
        self.places.insert(text, self.rules.len());
        self.rules.push(rules);
        Ok(self.rules.len() - 1)
    }
}

/// `starts` has none for a subroutine with no states, which does nothing.
fn dense(
    state: &State,
    is_outermost: bool,
    starts: &FxHashMap<Option<&SmolStr>, Option<StateId>>,
) -> Result<turing::State> {
    let start_of = |called| {
        let why = || format!("{} calls {called}, but there is no such subroutine.", state.name);
        starts.get(&Some(called)).copied().ok_or_else(|| Error::invalid(why()))
    };
    let calls = state.call.as_ref().map(start_of).transpose()?.flatten();
    let mark = match state {
        State { rejecting: true, .. } => Mark::Rejecting,
        State { accepting: true, .. } if is_outermost => Mark::Accepting,
        _ => Mark::None,
    };
    Ok(turing::State { name: state.name.clone(), mark, calls })
}

fn within(subroutine: Option<&SmolStr>) -> impl Fn(Error) -> Error {
    move |error| match subroutine {
        Some(name) => error.within(format_args!("In {name}")),
        None => error,
    }
}

fn mistake(message: Prose, subject: Id, fix: Fix) -> Problem {
    Problem { message, subjects: vec![subject], blocking: true, fix: Some(fix), subroutine: None }
}
