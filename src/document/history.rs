//! Undo and redo by snapshots, so that no edit needs an inverse.

use std::collections::VecDeque;
use std::rc::Rc;

use super::Document;

/// The oldest snapshots go once their [`Document::weight`] adds up to this: about 150 MB at worst.
const MOST_WEIGHT: usize = 2_000_000;

#[derive(Debug, Clone)]
pub struct History {
    present: Rc<Document>,
    past: VecDeque<Rc<Document>>,
    past_weight: usize,
    future: Vec<Rc<Document>>,
    /// What the last edit was part of, if more of it may follow.
    burst: Option<&'static str>,
}

impl History {
    pub fn new(document: Document) -> Self {
        let present = Rc::new(document);
        Self { present, past: VecDeque::new(), past_weight: 0, future: Vec::new(), burst: None }
    }

    pub fn present(&self) -> &Rc<Document> {
        &self.present
    }

    /// Makes `next` the present. Edits in a row with the same `burst` undo as one, as keystrokes
    /// in a field should. An edit that changes nothing leaves no trace.
    pub fn commit(&mut self, next: Document, burst: Option<&'static str>) {
        if next == *self.present {
            return;
        }
        let previous = std::mem::replace(&mut self.present, Rc::new(next));
        if burst.is_none() || burst != self.burst {
            self.remember(previous);
        }
        self.burst = burst;
        self.future.clear();
    }

    pub fn end_burst(&mut self) {
        self.burst = None;
    }

    /// The [`Document::weight`] of all the snapshots.
    pub fn weight(&self) -> usize {
        let others = self.future.iter().chain([&self.present]);
        self.past_weight + others.map(|snapshot| snapshot.weight()).sum::<usize>()
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.end_burst();
        if let Some(previous) = self.past.pop_back() {
            self.past_weight -= previous.weight();
            self.future.push(std::mem::replace(&mut self.present, previous));
        }
    }

    pub fn redo(&mut self) {
        self.end_burst();
        if let Some(next) = self.future.pop() {
            let previous = std::mem::replace(&mut self.present, next);
            self.remember(previous);
        }
    }

    fn remember(&mut self, snapshot: Rc<Document>) {
        while self.past_weight > MOST_WEIGHT
            && let Some(oldest) = self.past.pop_front()
        {
            self.past_weight -= oldest.weight();
        }
        self.past_weight += snapshot.weight();
        self.past.push_back(snapshot);
    }
}
