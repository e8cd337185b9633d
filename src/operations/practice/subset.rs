//! The subset construction: a state of the DFA is a set of the NFA's states.

use super::drill::Refusal;
use super::exploration::{self, Edge, Meaning};
use super::problem::BUDGET;
use super::reach::{Origin, Reach};
use super::topics::Started;
use super::{Field, finite};
use crate::base::{Input, Prose, prose};
use crate::document::{Document, Graph, Id};
use crate::finite::StateId;
use crate::finite::subset::{Step, determinize};
use crate::operations::Pane;
use crate::operations::closure::Operand;
use crate::operations::study::Request;

struct Subsets {
    given: Operand,
    /// By the DFA's state.
    members: Vec<Vec<StateId>>,
}

pub fn start(document: &Document, _: &Request) -> Started {
    let (given, mut log) = (finite::read(&document.body)?, Vec::new());
    let dfa = determinize(&given.machine.nfa, &BUDGET, &mut log)?.dfa;
    let mut all = vec![Vec::new(); dfa.state_count()];
    for step in log {
        match step {
            Step::Start { members } => all[dfa.start().index()] = members,
            Step::Move { to, members, .. } => all[to.index()] = members,
        }
    }
    exploration::start(Subsets { given, members: all }, dfa)
}

impl Subsets {
    fn reach(&self, edge: Edge, to: StateId) -> Reach<'_> {
        let machine = &self.given.machine;
        let origin = edge.map_or(Origin::Start, |(from, on)| {
            let input = Input { text: machine.nfa.alphabet().name(on).clone(), symbol: Some(on) };
            Origin::Read(&self.members[from.index()], input)
        });
        Reach { machine, origin, members: &self.members[to.index()] }
    }
}

impl Meaning for Subsets {
    const NOUN: &'static str = "set";

    fn statement(&self) -> Prose {
        "Build a DFA whose states are sets of the given states.".into()
    }

    fn field(&self) -> Field {
        Field::several("States", self.given.machine.names())
    }

    fn say(&self, state: StateId) -> Prose {
        self.given.machine.say_set(&self.members[state.index()])
    }

    fn write(&self, state: StateId) -> String {
        finite::write_states(&self.given.machine, &self.members[state.index()])
    }

    fn check(&self, edge: Edge, to: StateId, text: &str) -> Result<(), Refusal> {
        self.reach(edge, to).check(text)
    }

    fn hint(&self, edge: Edge, to: StateId) -> Prose {
        self.reach(edge, to).hint()
    }

    fn acceptance(&self) -> Prose {
        "A set accepts if at least one of its members does.".into()
    }

    fn why(&self, state: StateId) -> Prose {
        let machine = &self.given.machine;
        match self.members[state.index()].iter().find(|&&it| machine.nfa.is_accepting(it)) {
            Some(&member) => prose!("its member {} accepts", machine.say_state(member)),
            None => prose!("no member of {} does", self.say(state)),
        }
    }

    fn is_empty(&self, state: StateId) -> bool {
        self.members[state.index()].is_empty()
    }

    fn picture(&self) -> Graph {
        finite::picture(&self.given)
    }

    fn given(&self, picture: &Graph, state: Option<StateId>) -> (Pane, Vec<Id>) {
        let lit = state.map(|state| picture.ids_of(&self.members[state.index()]));
        (finite::given_pane(&self.given.machine, picture), lit.unwrap_or_default())
    }
}
