//! From a plain machine to a document's body.

use super::{ENDS, TAPE};
use crate::base::Result;
use crate::document::{Body, GraphBuilder, MachineKind, Settings, moves};
use crate::turing::label::Rule;
use crate::turing::{Plain, PlainMove};

impl Body {
    /// The states keep their order and are not yet placed. Equal names are told apart.
    pub fn of_plain(plain: &Plain) -> Result<Self> {
        let mut graph = GraphBuilder::default();
        let mut ids = Vec::new();
        for (index, (name, &accepting)) in plain.names.iter().zip(&plain.accepting).enumerate() {
            let state = graph.new_state(name);
            (state.start, state.accepting) = (index == plain.start.index(), accepting);
            ids.push(state.id);
        }
        let mut steps: Vec<&PlainMove> = plain.moves.iter().collect();
        steps.sort_by_key(|&step| (step.from, step.to, step));
        steps.dedup();
        for parallel in steps.chunk_by(|a, b| (a.from, a.to) == (b.from, b.to)) {
            let rules: Vec<String> = plain.rules(parallel).iter().map(Rule::to_string).collect();
            let [from, to] = [parallel[0].from, parallel[0].to].map(|state| ids[state.index()]);
            graph.arrow(from, to, &rules.join(moves::SEPARATOR));
        }

        let mut settings = Settings::default();
        for (_, spelling) in ENDS.iter().filter(|(ends, _)| *ends == plain.ends) {
            settings.set(&TAPE, spelling)?;
        }
        let input = plain.input.iter().map(|&glyph| plain.symbols.name(glyph).clone()).collect();
        let graph = graph.finish_as(MachineKind::Turing);
        Ok(Self::drawing(MachineKind::Turing, graph, Some(input)).with(settings, Vec::new()))
    }
}
