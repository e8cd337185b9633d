//! The pattern of a search, and its picture.

use super::{Curve, Graph, Position, Typed};
use crate::base::{Error, Observer, Result, grouped};
use crate::finite::label;
use crate::finite::search::failure::{Pattern, Step};

/// Characters in a pattern.
const LONGEST_PATTERN: usize = 1_000;
const STATE_SPACING: f64 = 120.0;

impl Typed {
    pub fn pattern(&self, observer: &mut impl Observer<Step>) -> Result<Pattern<char>> {
        let symbols: Vec<char> = self.source().chars().take(LONGEST_PATTERN + 1).collect();
        match symbols.len() {
            0 => Err(Error::invalid("The pattern is empty.")),
            1..=LONGEST_PATTERN => Ok(Pattern::new(symbols, observer)),
            _ => Err(Error::limit(format!(
                "The pattern is longer than the limit of {} characters.",
                grouped(LONGEST_PATTERN)
            ))),
        }
    }
}

impl Graph {
    /// State k has matched k characters. Moves are solid, and failure links dashed.
    pub fn of_pattern(pattern: &Pattern<char>) -> Self {
        let (mut graph, length) = (Self::default(), pattern.symbols().len());
        let add = |index: usize| {
            let state = graph.add_state(index.to_string(), None);
            (state.start, state.accepting) = (index == 0, index == length);
            state.id
        };
        let ids: Vec<_> = (0..=length).map(add).collect();
        graph.add_arrow(ids[0], ids[0], "other");
        for (state, c) in (1..).zip(pattern.symbols()) {
            let read = label::print(&[vec![c.to_string().into()]], None);
            graph.add_arrow(ids[state - 1], ids[state], read);
            let link = pattern.link(state).unwrap_or_default();
            graph.add_arrow(ids[state], ids[link], "").is_dashed = true;
        }
        graph.line_up();
        graph
    }

    /// Puts the states in a row, with the arrows that lead back as arcs under it.
    pub fn line_up(&mut self) {
        for (place, state) in (0..).zip(&mut self.states) {
            state.at = Some(Position::near(f64::from(place) * STATE_SPACING, 0.0));
        }
        for index in 0..self.arrows.len() {
            let (from, to) = self.ends(&self.arrows[index]);
            self.arrows[index].curve = match from.checked_sub(to) {
                None => Curve::Bow(0),
                Some(0) => Curve::Loop(90),
                Some(distance) => Curve::Bow(10 + 24 * distance as i32),
            };
        }
    }
}
