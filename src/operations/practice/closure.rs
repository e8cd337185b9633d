//! The ε-closure of each state, in any order.

use super::drill::{Desk, Drill, Place, Refusal, row};
use super::problem::BUDGET;
use super::reach::{Origin, Reach};
use super::topics::Started;
use super::{Field, Question, finite};
use crate::base::{Prose, Silent, prose};
use crate::document::{Document, Graph};
use crate::finite::StateId;
use crate::finite::construct::epsilon;
use crate::operations::closure::Operand;
use crate::operations::study::Request;
use crate::operations::{Cell, Pane, Sheet, Working};

struct Closures {
    given: Operand,
    closures: Vec<Vec<StateId>>,
    is_done: Vec<bool>,
}

pub fn start(document: &Document, _: &Request) -> Started {
    let given = finite::read(&document.body)?;
    let closures = epsilon::closures(&given.machine.nfa, &BUDGET, &mut Silent)?;
    Ok(Box::new(Closures { given, is_done: vec![false; closures.len()], closures }))
}

fn place_of(state: StateId) -> Place {
    Place::Cell(state.index(), 0)
}

fn state_at(place: Place) -> StateId {
    StateId::new(place.cell().map_or(0, |(row, _)| row))
}

impl Closures {
    fn reach(&self, state: StateId) -> Reach<'_> {
        let members = &self.closures[state.index()];
        Reach { machine: &self.given.machine, origin: Origin::State(state), members }
    }
}

impl Drill for Closures {
    fn statement(&self) -> Prose {
        "Find the ε-closure of every state.".into()
    }

    fn open(&self) -> Vec<Place> {
        let states = self.given.machine.nfa.states();
        states.filter(|state| !self.is_done[state.index()]).map(place_of).collect()
    }

    fn question(&self, place: Place) -> Question {
        let (machine, state) = (&self.given.machine, state_at(place));
        Question {
            prompt: prose!("What is the ε-closure of {}?", machine.say_state(state)),
            fields: vec![Field::several("States", machine.names())],
            hint: self.reach(state).hint(),
            solution: vec![finite::write_states(machine, &self.closures[state.index()])],
        }
    }

    fn take(&mut self, place: Place, entry: &[String]) -> Result<Prose, Refusal> {
        let (machine, state) = (&self.given.machine, state_at(place));
        self.reach(state).check(&entry[0])?;
        self.is_done[state.index()] = true;
        let closure = machine.say_set(&self.closures[state.index()]);
        Ok(prose!("The ε-closure of {} is {}.", machine.say_state(state), closure))
    }

    fn conclusion(&self) -> Prose {
        "Every state has its ε-closure.".into()
    }

    fn board(&self, desk: &Desk) -> Working {
        let (machine, picture) = (&self.given.machine, &desk.pictures[0]);
        let line = |state: StateId| {
            let closure = &self.closures[state.index()];
            let text = self.is_done[state.index()].then(|| machine.say_set(closure));
            row([Cell::fixed(machine.say_state(state)), desk.cell(place_of(state), text)])
        };
        let heads = vec!["state".into(), "ε-closure".into()];
        let sheet = Sheet { heads, rows: machine.nfa.states().map(line).collect() };
        let lit = picture.ids_of(desk.place.map(state_at).as_slice());
        desk.working(finite::given_pane(machine, picture), Pane::sheet("Closures", sheet), lit)
    }

    fn pictures(&self) -> Vec<Graph> {
        vec![finite::picture(&self.given)]
    }
}
