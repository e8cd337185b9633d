//! A machine as a drawing.

use super::Conventions;
use crate::base::{Alphabet, Result};
use crate::document::{Body, GraphBuilder, Id, MachineKind};
use crate::pushdown::label::{self, Vocabulary};
use crate::pushdown::{Move, Pda};

impl Pda {
    /// The alphabet, where the labels alone would not give it, or would need quotes for it.
    fn declared_alphabet(&self) -> Option<&Alphabet> {
        let read: Alphabet = self.moves.iter().flat_map(|step| &step.read).cloned().collect();
        (read != self.alphabet || read.has_long_symbols()).then_some(&self.alphabet)
    }

    /// Each move as [`Body::of_pda`] writes it.
    pub fn spelled_moves(&self) -> Vec<String> {
        let popped =
            self.moves.iter().flat_map(|step| &step.actions).flat_map(|action| &action.pop);
        let vocabulary =
            Vocabulary::new(self.declared_alphabet(), self.bottom.as_ref(), popped.cloned());
        let spell = |Move { read, actions, .. }: &Move| {
            label::print(read, actions, self.memory, &vocabulary)
        };
        self.moves.iter().map(spell).collect()
    }
}

impl Body {
    /// Draws a machine, with its states in the same order and not yet placed.
    pub fn of_pda(pda: &Pda) -> Result<Self> {
        let mut builder = GraphBuilder::default();
        let add = |state| {
            let drawn = builder.new_state(pda.name(state));
            drawn.accepting = pda.is_accepting(state);
            drawn.id
        };
        let ids: Vec<Id> = pda.states().map(add).collect();
        for (step, text) in pda.moves.iter().zip(pda.spelled_moves()) {
            builder.arrow(ids[step.from.index()], ids[step.to.index()], &text);
        }
        let mut graph = builder.finish_as(MachineKind::Pushdown);
        pda.starts.iter().for_each(|start| graph.states[start.index()].start = true);

        let Pda { acceptance, memory, .. } = *pda;
        let conventions = Conventions {
            acceptance,
            bottom: pda.bottom.clone(),
            memory,
            must_be_deterministic: false,
        };
        let body = Self::drawing(MachineKind::Pushdown, graph, pda.declared_alphabet().cloned());
        Ok(body.with(conventions.settings()?, Vec::new()))
    }
}
