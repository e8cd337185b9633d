//! A machine as a transition table, and edits made through that table.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::{Automaton, Drawn, DrawnMut, Id, Rule, parse_text};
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
    /// End markers stand on either side.
    pub columns: Vec<Column>,
    /// Row, column and target row, with the move's effect. Sorted.
    entries: Vec<([u32; 3], SmolStr)>,
}

impl Table {
    pub fn of<'a>(drawn: impl Into<Drawn<'a>>) -> Self {
        let drawn = drawn.into();
        let (labels, traits) = (drawn.labels(), drawn.kind.traits());
        let alphabet = drawn.alphabet_of(&labels);
        let markers = traits.markers.iter().map(|&(marker, _)| SmolStr::from(marker));
        let symbols = alphabet.names().iter().cloned().chain(markers).map(|name| vec![name]);
        let side = |choice: &Choice| match traits.markers.iter().position(|m| *choice == [m.0]) {
            Some(0) => 0,
            Some(_) => 2,
            None => 1 + u8::from(choice.is_empty()),
        };
        let order = |choice: Choice| (side(&choice), choice.len(), choice);
        let read = labels.rules().map(|rule| rule.read.clone());
        let sorted: BTreeSet<_> = symbols.chain(read).map(order).collect();
        let known = if traits.reads_words { drawn.alphabet } else { Some(&alphabet) };
        let column = |(_, _, choice): (_, _, Choice)| Column {
            heading: label::print_choice(&choice, known),
            choice,
        };
        let columns: Vec<Column> = sorted.into_iter().map(column).collect();

        let places: FxHashMap<&Choice, usize> =
            columns.iter().map(|c| &c.choice).zip(0..).collect();
        let mut entries = Vec::new();
        for arrow in &drawn.graph.arrows {
            let (from, to) = drawn.graph.ends(arrow);
            let entry = |rule: &Rule| {
                ([from, places[&rule.read], to].map(|index| index as u32), rule.effect.clone())
            };
            entries.extend(labels.of(arrow).unwrap_or_default().iter().map(entry));
        }
        entries.sort_unstable();
        entries.dedup();
        Self { columns, entries }
    }

    /// The moves in one cell: the row of each target, and the effect.
    pub fn moves(&self, row: usize, column: usize) -> impl Iterator<Item = (usize, &str)> {
        let cell = [row as u32, column as u32];
        let first = self.entries.partition_point(|(entry, _)| entry[..2] < cell[..]);
        let in_cell = self.entries[first..].iter().take_while(move |(entry, _)| entry[..2] == cell);
        in_cell.map(|(entry, effect)| (entry[2] as usize, effect.as_str()))
    }

    /// The rows of the states in one cell.
    pub fn targets(&self, row: usize, column: usize) -> impl Iterator<Item = usize> {
        self.moves(row, column).map(|(target, _)| target)
    }

    /// A cell as [`DrawnMut::set_cell`] reads it.
    pub fn cell_text<'a>(&self, drawn: impl Into<Drawn<'a>>, row: usize, column: usize) -> String {
        let Drawn { kind, graph, .. } = drawn.into();
        let item = |(target, effect): (usize, &str)| match graph.states[target].name.as_str() {
            name if kind.traits().effect.is_some() => kind.print_item(name, effect),
            name if name.contains([',', '{', '}']) || name.starts_with(quoting::opens) => {
                quoting::write(name)
            }
            name if name.contains(char::is_whitespace) => quoting::write(name),
            name => name.to_owned(),
        };
        self.moves(row, column).map(item).collect::<Vec<_>>().join(", ")
    }
}

impl Automaton {
    /// See [`DrawnMut::set_cell`].
    pub fn set_cell(&mut self, from: Id, choice: &Choice, text: &str) -> Result<()> {
        DrawnMut::from(self).set_cell(from, choice, text)
    }
}

impl DrawnMut<'_> {
    /// Makes the moves in `text`, such as `q1, q2` or `q1/0`, those of `from` on `choice`. A new
    /// name adds a state, which is left for the layout to place.
    pub fn set_cell(&mut self, from: Id, choice: &Choice, text: &str) -> Result<()> {
        if self.graph.state(from).is_none() {
            return Err(Error::invalid("The state of this row has been deleted."));
        }
        let (kind, declared) = (self.kind, self.alphabet.as_ref());
        let rule = |effect| Rule { read: choice.clone(), effect };
        let moves = self.moves_in(text)?;
        for (_, effect) in &moves {
            kind.parse_label(&kind.print_label(&[rule(effect.clone())], declared), declared)?;
        }
        let find_or_add = |(name, effect): (SmolStr, SmolStr)| match self.graph.state_named(&name) {
            Some(state) => (state.id, effect),
            None => (self.graph.add_state(name, None).id, effect),
        };
        let mut wanted: BTreeSet<(Id, SmolStr)> = moves.into_iter().map(find_or_add).collect();

        self.graph.arrows.retain_mut(|arrow| {
            let parsed = (arrow.from == from).then(|| kind.parse_label(&arrow.label, declared));
            let Some(Ok(old)) = parsed else { return true };
            let mut new = old.clone();
            new.retain(|r| r.read != *choice || wanted.contains(&(arrow.to, r.effect.clone())));
            // An arrow that stays in use keeps its bend.
            for (_, effect) in wanted.iter().filter(|(to, _)| *to == arrow.to) {
                new.extend(Some(rule(effect.clone())).filter(|rule| !old.contains(rule)));
            }
            wanted.retain(|(to, _)| *to != arrow.to);
            if new != old {
                arrow.label = kind.print_label(&new, declared).into();
            }
            !new.is_empty()
        });
        for (to, effect) in wanted {
            self.graph.connect(from, to, &kind.print_label(&[rule(effect)], declared));
        }
        kind.conform(self.graph);
        Ok(())
    }

    /// The name of each target, and the effect.
    fn moves_in(&self, text: &str) -> Result<Vec<(SmolStr, SmolStr)>> {
        if self.kind.traits().effect.is_none() {
            return Ok(self.names_in(text)?.into_iter().map(|name| (name, "".into())).collect());
        }
        if matches!(text.trim(), "" | "∅" | "-" | "–") {
            return Ok(Vec::new());
        }
        let entry = |span| {
            let (name, effect) = self.kind.split_item(&text[span])?;
            match parse_text(name)? {
                name if name.is_empty() => Err(Error::invalid("A state needs a name.")),
                name => Ok((name, effect)),
            }
        };
        label::items(text)?.into_iter().map(entry).collect()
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
