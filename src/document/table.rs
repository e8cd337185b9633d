//! An automaton as a transition table, and edits made through that table.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{Automaton, Id};
use crate::base::{Error, Result, quoting};
use crate::finite::label::{self, Choice};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Column {
    pub heading: String,
    pub choice: Choice,
}

/// The rows are the graph's states, in order. A label that does not parse is left out.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Table {
    /// The alphabet's symbols, then any longer words that arrows read, then ε if it is used.
    pub columns: Vec<Column>,
    /// Row, column and target row, sorted.
    entries: Vec<[u32; 3]>,
}

impl Table {
    pub fn of(automaton: &Automaton) -> Self {
        let labels = automaton.labels();
        let alphabet = automaton.alphabet_of(&labels);
        let symbols = alphabet.names().iter().map(|name| vec![name.clone()]);
        let order = |choice: Choice| (choice.is_empty(), choice.len(), choice);
        let sorted: BTreeSet<_> = symbols.chain(labels.choices().cloned()).map(order).collect();
        let column = |(_, _, choice): (_, _, Choice)| Column {
            heading: label::print_choice(&choice, automaton.alphabet.as_ref()),
            choice,
        };
        let columns: Vec<Column> = sorted.into_iter().map(column).collect();

        let places: FxHashMap<&Choice, usize> =
            columns.iter().map(|c| &c.choice).zip(0..).collect();
        let mut entries = Vec::new();
        for arrow in &automaton.graph.arrows {
            let (from, to) = automaton.graph.ends(arrow);
            let entry = |choice| [from, places[choice], to].map(|index| index as u32);
            entries.extend(labels.of(arrow).unwrap_or_default().iter().map(entry));
        }
        entries.sort_unstable();
        entries.dedup();
        Self { columns, entries }
    }

    /// The rows of the states in one cell.
    pub fn targets(&self, row: usize, column: usize) -> impl Iterator<Item = usize> {
        let cell = [row as u32, column as u32];
        let first = self.entries.partition_point(|entry| entry[..2] < cell[..]);
        let in_cell = self.entries[first..].iter().take_while(move |entry| entry[..2] == cell);
        in_cell.map(|entry| entry[2] as usize)
    }

    /// A cell as [`Automaton::set_cell`] reads it.
    pub fn cell_text(&self, automaton: &Automaton, row: usize, column: usize) -> String {
        let name = |target: usize| match automaton.graph.states[target].name.as_str() {
            name if name.contains([',', '{', '}']) || name.starts_with(quoting::opens) => {
                quoting::write(name)
            }
            name if name.contains(char::is_whitespace) => quoting::write(name),
            name => name.to_owned(),
        };
        self.targets(row, column).map(name).collect::<Vec<_>>().join(", ")
    }
}

impl Automaton {
    /// Makes the states named in `text` the targets of `from` on `choice`. A new name adds a
    /// state, which is left for the layout to place.
    pub fn set_cell(&mut self, from: Id, choice: &Choice, text: &str) -> Result<()> {
        if self.graph.state(from).is_none() {
            return Err(Error::invalid("The state of this row has been deleted."));
        }
        let names = self.names_in(text)?;
        let find_or_add = |name: SmolStr| match self.graph.state_named(&name) {
            Some(state) => state.id,
            None => self.graph.add_state(name, None).id,
        };
        let mut wanted: BTreeSet<Id> = names.into_iter().map(find_or_add).collect();

        let declared = self.alphabet.as_ref();
        self.graph.arrows.retain_mut(|arrow| {
            let parsed = (arrow.from == from).then(|| label::parse(&arrow.label, declared));
            let Some(Ok(mut choices)) = parsed else { return true };
            if !choices.contains(choice) || wanted.remove(&arrow.to) {
                return true;
            }
            choices.retain(|other| other != choice);
            arrow.label = label::print(&choices, declared).into();
            !choices.is_empty()
        });
        for to in wanted {
            self.graph.connect(from, to, &label::print_choice(choice, declared));
        }
        Ok(())
    }

    /// A name with a comma, a space or braces may go unquoted, where it is no list of states.
    fn names_in(&self, text: &str) -> Result<Vec<SmolStr>> {
        let text = text.trim();
        let exists = |name: &str| self.graph.state_named(name).is_some();
        match quoting::read_list(text) {
            Ok(names) if !names.is_empty() && names.iter().all(|name| exists(name)) => {
                return Ok(names.into_iter().map(SmolStr::from).collect());
            }
            _ if exists(text) => return Ok(vec![text.into()]),
            _ => {}
        }
        let list = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(text);
        if matches!(text, "∅" | "-" | "–") {
            return Ok(Vec::new());
        }
        Ok(quoting::read_list(list)?.into_iter().map(SmolStr::from).collect())
    }
}
