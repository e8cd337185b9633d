//! Partition refinement: the student splits any group that can be split, until none can.

use super::drill::{Desk, Drill, Place, Refusal, row, wrong};
use super::minimizing::Minimizing;
use super::topics::Started;
use super::{Field, Question, finite};
use crate::base::{Prose, Symbol, prose};
use crate::document::{Body, Document, Graph};
use crate::finite::{Partition, StateId};
use crate::operations::study::Request;
use crate::operations::{Cell, Sheet, Working};

const MOST_STATES: usize = 16;

struct Refinement {
    base: Minimizing,
    groups: Partition,
    place: Option<Place>,
}

/// Two states of one group that a symbol leads into different groups.
struct Split {
    states: [StateId; 2],
    on: Symbol,
}

pub fn start(document: &Document, _: &Request) -> Started {
    let base = Minimizing::new(&document.body, MOST_STATES)?;
    let groups = Partition::by_key(base.dfa.states().map(|_| ()));
    Ok(Box::new(Refinement { base, groups, place: Some(Place::Opening) }))
}

impl Refinement {
    fn group(&self, state: StateId) -> Vec<StateId> {
        self.groups.blocks().swap_remove(self.groups.block_of(state))
    }

    fn say_group(&self, state: StateId) -> Prose {
        self.base.machine().say_set(&self.group(state))
    }

    fn parting(&self, [p, q]: [StateId; 2]) -> Option<Symbol> {
        let target = |state, on| self.groups.block_of(self.base.dfa.next(state, on));
        self.base.dfa.alphabet().symbols().find(|&on| target(p, on) != target(q, on))
    }

    fn next_split(&self) -> Option<Split> {
        let blocks = self.groups.blocks();
        let mut pairs =
            blocks.iter().flat_map(|block| block.iter().map(|&state| [block[0], state]));
        pairs.find_map(|states| Some(Split { states, on: self.parting(states)? }))
    }

    fn reason(&self, Split { states, on }: Split) -> Prose {
        let machine = self.base.machine();
        let [one, other] = states.map(|state| {
            let group = self.say_group(self.base.dfa.next(state, on));
            prose!("{} moves into {}", machine.say_state(state), group)
        });
        prose!("on {}, {}, while {}", finite::say_symbol(machine, on), one, other)
    }

    /// A part may leave its group if some symbol parts each of its states from each that stays.
    fn split(&mut self, part: &[StateId]) -> Result<Prose, Refusal> {
        let (machine, group) = (self.base.machine(), self.group(part[0]));
        if let Some(&stranger) = part.iter().find(|state| !group.contains(state)) {
            let both = self.base.say_both([part[0], stranger]);
            return wrong(prose!("{} are in different groups. Split one group at a time.", both));
        }
        let rest: Vec<StateId> = group.into_iter().filter(|state| !part.contains(state)).collect();
        let mut reason = None;
        for states in part.iter().flat_map(|&p| rest.iter().map(move |&q| [p, q])) {
            let Some(on) = self.parting(states) else {
                return wrong(prose!(
                    "{} stay together for now: on each symbol, they move into the same group.",
                    self.base.say_both(states)
                ));
            };
            reason.get_or_insert_with(|| self.reason(Split { states, on }));
        }
        let Some(reason) = reason else {
            return wrong("That is a whole group. Name only the states that leave it.");
        };
        let sentence =
            prose!("{} splits from {}: {}.", machine.say_set(part), machine.say_set(&rest), reason);
        let key = |state| (self.groups.block_of(state), part.contains(&state));
        self.groups = Partition::by_key(self.base.dfa.states().map(key));
        Ok(sentence)
    }
}

impl Drill for Refinement {
    fn statement(&self) -> Prose {
        self.base.statement("partition refinement")
    }

    fn open(&self) -> Vec<Place> {
        Vec::from_iter(self.place)
    }

    fn question(&self, place: Place) -> Question {
        if place == Place::Opening {
            return self.base.opening();
        }
        let machine = self.base.machine();
        let (hint, part) = match self.next_split() {
            Some(Split { states: [first, leaver], on }) => {
                let mut part = self.group(first);
                part.retain(|&state| self.parting([leaver, state]).is_none());
                let (on, group) = (finite::say_symbol(machine, on), self.say_group(first));
                (prose!("See which groups {} leads into from the states of {}.", on, group), part)
            }
            None => ("Do two states of any group still move into different groups?".into(), vec![]),
        };
        let placeholder = "Leave empty if no group splits";
        Question {
            prompt: "Which states split off from their group next?".into(),
            fields: vec![Field { placeholder, ..Field::several("States", machine.names()) }],
            hint,
            solution: vec![finite::write_states(machine, &part)],
        }
    }

    fn take(&mut self, place: Place, entry: &[String]) -> Result<Prose, Refusal> {
        if place == Place::Opening {
            let (sentence, dfa) = (self.base.take_opening(&entry[0])?, &self.base.dfa);
            self.groups = Partition::by_key(dfa.states().map(|state| dfa.is_accepting(state)));
            self.place = Some(Place::Next);
            return Ok(sentence);
        }
        match (&finite::read_states(self.base.machine(), &entry[0])?[..], self.next_split()) {
            ([], Some(split)) => {
                let group = self.say_group(split.states[0]);
                wrong(prose!("{} still splits: {}.", group, self.reason(split)))
            }
            ([], None) => {
                self.place = None;
                Ok("No group splits any more.".into())
            }
            (part, _) => self.split(part),
        }
    }

    fn conclusion(&self) -> Prose {
        self.base.conclusion(&self.groups)
    }

    fn board(&self, desk: &Desk) -> Working {
        let machine = self.base.machine();
        let line = |state: StateId| {
            let is_first = self.groups.first_members().contains(&state);
            let group = if is_first { self.say_group(state) } else { Prose::default() };
            let states = [&state].into_iter().chain(self.base.dfa.row(state));
            row([group].into_iter().chain(states.map(|&it| machine.say_state(it))).map(Cell::fixed))
        };
        let heads = ["group".into(), "state".into()].into_iter();
        let heads = heads.chain(finite::symbol_heads(&machine.nfa)).collect();
        let rows = self.groups.blocks().into_iter().flatten().map(line).collect();
        self.base.board(desk, "Groups so far", Sheet { heads, rows }, &[])
    }

    fn pictures(&self) -> Vec<Graph> {
        self.base.pictures()
    }

    fn result(&self, pictures: &[Graph]) -> Option<Body> {
        Some(self.base.result(&self.groups, pictures))
    }
}
