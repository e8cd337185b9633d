//! Which variable to decide next: the one most active in recent conflicts.

use crate::logic::Variable;

/// A binary heap that knows where each variable is, so that a bump moves it up in place.
pub struct Order {
    heap: Vec<usize>,
    places: Vec<Option<usize>>,
    activity: Vec<f64>,
    increment: f64,
}

impl Order {
    pub fn new(variables: usize) -> Self {
        Self {
            heap: (0..variables).collect(),
            places: (0..variables).map(Some).collect(),
            activity: vec![0.0; variables],
            increment: 1.0,
        }
    }

    pub fn bump(&mut self, variable: Variable) {
        self.activity[variable.index()] += self.increment;
        if let Some(place) = self.places[variable.index()] {
            self.lift(variable.index(), place);
        }
    }

    /// Makes later bumps count for more.
    pub fn decay(&mut self) {
        const CEILING: f64 = 1e100;
        self.increment /= 0.95;
        if self.increment > CEILING {
            self.increment /= CEILING;
            self.activity.iter_mut().for_each(|activity| *activity /= CEILING);
        }
    }

    pub fn insert(&mut self, variable: Variable) {
        if self.places[variable.index()].is_none() {
            self.heap.push(variable.index());
            self.lift(variable.index(), self.heap.len() - 1);
        }
    }

    pub fn pop(&mut self) -> Option<Variable> {
        let last = self.heap.pop()?;
        let top = self.heap.first().copied().unwrap_or(last);
        if top != last {
            self.sink(last);
        }
        self.places[top] = None;
        Some(Variable::new(top))
    }

    fn lift(&mut self, variable: usize, mut place: usize) {
        while place > 0 && self.activity[self.heap[(place - 1) / 2]] < self.activity[variable] {
            self.put(self.heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        self.put(variable, place);
    }

    /// From the top.
    fn sink(&mut self, variable: usize) {
        let mut place = 0;
        loop {
            let activity = |child: usize| self.heap.get(child).map(|&at| self.activity[at]);
            let left = 2 * place + 1;
            let child = if activity(left + 1) > activity(left) { left + 1 } else { left };
            if activity(child) <= Some(self.activity[variable]) {
                return self.put(variable, place);
            }
            self.put(self.heap[child], place);
            place = child;
        }
    }

    fn put(&mut self, variable: usize, place: usize) {
        self.heap[place] = variable;
        self.places[variable] = Some(place);
    }
}
