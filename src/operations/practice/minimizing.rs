//! What both ways of minimizing share: the complete DFA, the first step, and the merged result.

use smol_str::SmolStr;

use super::drill::{Desk, Refusal, wrong};
use super::problem::{BUDGET, check_size};
use super::{Field, Question, finite};
use crate::base::{Prose, Result, Silent, counted, prose};
use crate::document::{Automaton, Body, Graph, Machine};
use crate::finite::{Dfa, Partition, StateId, hopcroft};
use crate::operations::closure::{Operand, drawn_like};
use crate::operations::regular::determinize::complete_dfa;
use crate::operations::regular::minimize::merged_names;
use crate::operations::working::drawing::Drawing;
use crate::operations::{Film, Pane, Sheet, Working};

pub struct Minimizing {
    given: Operand,
    pub dfa: Dfa,
    /// What was done to the document to get a complete DFA.
    preparation: &'static str,
}

impl Minimizing {
    pub fn new(body: &Body, most_states: usize) -> Result<Self> {
        let Operand { machine, mut picture } = Operand::read(body, &BUDGET)?;
        let (dfa, names) = complete_dfa(&machine, &BUDGET, &mut Silent)?;
        check_size(names.len(), most_states, "states in its DFA")?;
        let preparation = if machine.nfa.nondeterminism().is_some() {
            picture = Graph::default();
            " It comes from the subset construction."
        } else if names != machine.names() {
            " It has been made complete, and has only the states that can be reached."
        } else {
            ""
        };
        let machine = Machine::new(dfa.to_nfa(), names);
        finite::check_machine(&machine.nfa)?;
        Ok(Self { given: Operand { machine, picture }, dfa, preparation })
    }

    pub fn machine(&self) -> &Machine {
        &self.given.machine
    }

    pub fn say_both(&self, states: [StateId; 2]) -> Prose {
        self.machine().say_list(&states)
    }

    pub fn statement(&self, method: &str) -> Prose {
        prose!("Minimize this DFA by {}.{}", method, self.preparation)
    }

    pub fn opening(&self) -> Question {
        let accepting: Vec<StateId> = self.machine().nfa.accepting_states().collect();
        Question {
            prompt: "Which states does the empty word tell apart from the rest?".into(),
            fields: vec![Field::several("States", self.machine().names())],
            hint: "The empty word leaves each state where it is, so see which ones accept.".into(),
            solution: vec![finite::write_states(self.machine(), &accepting)],
        }
    }

    /// Either side of the first split will do.
    pub fn take_opening(&self, text: &str) -> Result<Prose, Refusal> {
        let typed = finite::read_states(self.machine(), text)?;
        let accepts = |state: StateId| self.dfa.is_accepting(state);
        let side = typed.first().is_none_or(|&first| accepts(first));
        let (say, verb) = (|state| self.machine().say_state(state), ["rejects", "accepts"]);
        if let Some(&stray) = typed.iter().find(|&&state| accepts(state) != side) {
            let [yes, no] = if side { [typed[0], stray] } else { [stray, typed[0]] };
            return wrong(prose!("{} accepts and {} does not, so they part.", say(yes), say(no)));
        }
        let (accepting, others): (Vec<_>, Vec<_>) = self.dfa.states().partition(|&it| accepts(it));
        let wanted = if side { &accepting } else { &others };
        let is_all_alike = others.is_empty() && typed.is_empty();
        match wanted.iter().find(|state| !typed.contains(state)) {
            Some(&state) if !is_all_alike => {
                wrong(prose!("{} is missing: it {}.", say(state), verb[usize::from(side)]))
            }
            _ => {
                let [yes, no] = [accepting, others].map(|set| self.machine().say_set(&set));
                Ok(prose!("The empty word tells {} apart from {}.", yes, no))
            }
        }
    }

    pub fn conclusion(&self, classes: &Partition) -> Prose {
        let blocks = classes.blocks();
        let merged = blocks.iter().filter(|block| block.len() > 1);
        let count = counted(blocks.len(), "state");
        match Vec::from_iter(merged.map(|block| self.machine().say_set(block))) {
            sets if sets.is_empty() => {
                prose!("Nothing merges: the DFA is minimal, with {}.", count)
            }
            sets => prose!("Merging {} gives the minimal DFA, with {}.", Prose::list(sets), count),
        }
    }

    fn merged(&self, classes: &Partition) -> Machine {
        let names: Vec<SmolStr> = merged_names(classes, self.machine().names());
        Machine::new(self.dfa.quotient(classes).to_nfa(), names)
    }

    pub fn pictures(&self) -> Vec<Graph> {
        let minimal = self.merged(&hopcroft::equivalent_states(&self.dfa));
        vec![finite::picture(&self.given), Drawing::of(minimal).graph]
    }

    pub fn result(&self, classes: &Partition, pictures: &[Graph]) -> Body {
        let merged = self.merged(classes);
        let graph = drawn_like(&pictures[1], merged).graph;
        Automaton { graph, alphabet: Some(self.dfa.alphabet().clone()) }.into()
    }

    /// The table has the stage until the work is done, and then the minimal DFA has it.
    pub fn board(&self, desk: &Desk, caption: &str, sheet: Sheet, lit: &[StateId]) -> Working {
        let given = finite::given_pane(self.machine(), &desk.pictures[0]);
        if desk.place.is_some() {
            return desk.working(given, Pane::sheet(caption, sheet), desk.pictures[0].ids_of(lit));
        }
        let minimal = Pane::diagram("Minimal DFA", Film::showing(desk.pictures[1].clone()));
        Working { sheets: vec![sheet], ..desk.working(given, minimal, Vec::new()) }
    }
}
