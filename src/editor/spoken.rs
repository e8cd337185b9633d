//! A diagram in words, for a screen reader.

use super::{Aim, Editor};
use crate::base::counted;
use crate::document::{Arrow, Graph, Id, State};

/// Of the arrows that leave a state, more would be too long to listen to.
const MOST_ARROWS: usize = 8;

/// What a state is and where it leads, what an arrow joins, or what a note says.
pub fn describe(graph: &Graph, id: Id) -> Option<String> {
    Some(match (graph.state(id), graph.arrow(id)) {
        (Some(state), _) => format!("State {}. {}", marks(state), leaving(graph, id)),
        (_, Some(arrow)) => {
            format!("Arrow from {} {}.", name(graph, arrow.from), course(graph, arrow))
        }
        _ => format!("Note: {}", graph.note(id)?.text),
    })
}

impl Editor {
    /// Says where the cursor is.
    pub fn narration(&self) -> Option<String> {
        let graph = self.graph()?;
        if let Some(Aim { from, to, .. }) = self.aim() {
            return Some(format!("Aiming from {} at {}.", name(graph, from), name(graph, to)));
        }
        match self.selection.len() {
            0 => Some(format!(
                "Nothing selected, of {} and {}.",
                counted(graph.states.len(), "state"),
                counted(graph.arrows.len(), "arrow")
            )),
            1 => describe(graph, self.only_selected()?),
            many => Some(format!("{} selected.", counted(many, "part"))),
        }
    }
}

fn name(graph: &Graph, state: Id) -> &str {
    graph.state(state).map_or("", |state| &state.name)
}

fn or_epsilon(text: &str) -> &str {
    if text.trim().is_empty() { "ε" } else { text }
}

fn marks(state: &State) -> String {
    let marks = [
        Some(state.name.to_string()),
        state.start.then(|| "start".into()),
        state.accepting.then(|| "accepting".into()),
        state.rejecting.then(|| "rejecting".into()),
        state.output.as_ref().map(|output| format!("output {}", or_epsilon(output))),
        state.call.as_ref().map(|called| format!("calls {called}")),
    ];
    Vec::from_iter(marks.into_iter().flatten()).join(", ")
}

fn course(graph: &Graph, arrow: &Arrow) -> String {
    let to = if arrow.to == arrow.from { "itself" } else { name(graph, arrow.to) };
    format!("to {to} on {}", or_epsilon(&arrow.label))
}

fn leaving(graph: &Graph, state: Id) -> String {
    let mut arrows = graph.arrows.iter().filter(|arrow| arrow.from == state);
    let first: Vec<_> = arrows.by_ref().take(MOST_ARROWS).map(|it| course(graph, it)).collect();
    match arrows.count() {
        _ if first.is_empty() => "No arrow leaves it.".into(),
        0 => format!("Goes {}.", first.join("; ")),
        more => format!("Goes {}; and has {}.", first.join("; "), counted(more, "more arrow")),
    }
}
