//! A simulator that follows the manual word for word, and proves no loop.

use std::collections::{BTreeMap, BTreeSet};

use super::random::{BLANK, Move, Sketch, State};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    /// The part and the state of each running machine, the outermost first.
    stack: Vec<(usize, usize)>,
    stored: Option<char>,
    heads: Vec<i64>,
    /// By tape, track and cell.
    cells: BTreeMap<(usize, usize, i64), char>,
}

pub struct Ending {
    /// `None` if some branch is still running.
    pub accepts: Option<bool>,
    pub steps: u64,
    /// Where the accepting branches are, or else the last ones.
    pub moments: Vec<Moment>,
    pub has_chosen: bool,
}

/// Takes all branches forwards together.
pub fn run(sketch: &Sketch, word: &str, most_moments: usize) -> Ending {
    let mut level = vec![Moment::start(sketch, word)];
    let (mut steps, mut met, mut has_chosen) = (0, 0, false);
    loop {
        let (mut accepting, mut next) = (Vec::new(), BTreeSet::new());
        for moment in &level {
            let (state, successors) = (moment.state(sketch), moment.successors(sketch));
            if state.rejects {
                continue;
            }
            if moment.is_over(sketch) || successors.is_empty() && sketch.accepts_by_halting {
                accepting.push(moment.clone());
            } else {
                has_chosen |= successors.len() > 1;
                next.extend(successors);
            }
        }
        met += level.len();
        let (accepts, moments) = match () {
            () if !accepting.is_empty() => (Some(true), accepting),
            () if next.is_empty() => (Some(false), level),
            () if met > most_moments => (None, level),
            () => {
                (level, steps) = (next.into_iter().collect(), steps + 1);
                continue;
            }
        };
        return Ending { accepts, steps, moments, has_chosen };
    }
}

impl Moment {
    fn start(sketch: &Sketch, word: &str) -> Self {
        let mut cells: BTreeMap<_, _> =
            (0..).zip(word.chars()).map(|(at, c)| ((0, 0, at), c)).collect();
        for tape in 0..sketch.tapes {
            let markers = [-1, word.len() as i64].into_iter().zip(sketch.markers());
            cells.extend(markers.map(|(at, &marker)| ((tape, 0, at), marker)));
        }
        let mut moment = Self { stack: vec![], stored: None, heads: vec![0; sketch.tapes], cells };
        moment.enter(sketch, 0, 0);
        moment
    }

    pub fn symbol(&self, tape: usize, track: usize, at: i64) -> char {
        self.cells.get(&(tape, track, at)).copied().unwrap_or(BLANK)
    }

    pub fn head(&self, tape: usize) -> i64 {
        self.heads[tape]
    }

    fn state<'a>(&self, sketch: &'a Sketch) -> &'a State {
        let &(part, state) = self.stack.last().unwrap();
        &sketch.parts[part][state]
    }

    fn is_over(&self, sketch: &Sketch) -> bool {
        self.state(sketch).rejects || self.state(sketch).accepts && self.stack.len() == 1
    }

    fn enter(&mut self, sketch: &Sketch, part: usize, state: usize) {
        self.stack.push((part, state));
        if let Some(called) = self.state(sketch).calls.filter(|_| !self.is_over(sketch)) {
            self.enter(sketch, called, 0);
        }
    }

    fn successors(&self, sketch: &Sketch) -> Vec<Self> {
        let mut returned = self.clone();
        while let Some((part, state)) = returned.stack.pop() {
            let moves = sketch.parts[part][state].moves.iter().filter(|step| self.can_take(step));
            let found: Vec<Self> = moves.map(|step| returned.after(sketch, part, step)).collect();
            if !found.is_empty() {
                return found;
            }
        }
        Vec::new()
    }

    fn meaning(&self, symbol: char) -> Option<char> {
        if symbol == '$' { self.stored } else { Some(symbol) }
    }

    fn can_take(&self, step: &Move) -> bool {
        step.heads.iter().enumerate().all(|(tape, (tracks, _))| {
            tracks.iter().enumerate().all(|(index, track)| {
                let seen = Some(self.symbol(tape, index, self.heads[tape]));
                track.listed.iter().any(|&symbol| self.meaning(symbol) == seen) != track.excludes
            })
        })
    }

    fn after(&self, sketch: &Sketch, part: usize, step: &Move) -> Self {
        let mut next = self.clone();
        for (tape, (tracks, _)) in step.heads.iter().enumerate() {
            for (index, _) in tracks.iter().enumerate().filter(|(_, track)| track.stores) {
                next.stored = Some(self.symbol(tape, index, self.heads[tape]));
            }
        }
        let is_marker = |symbol: &char| sketch.markers().contains(symbol);
        for (tape, (tracks, direction)) in step.heads.iter().enumerate() {
            let (at, seen) = (self.heads[tape], self.symbol(tape, 0, self.heads[tape]));
            for (index, track) in tracks.iter().enumerate().filter(|_| !is_marker(&seen)) {
                let written = track.write.and_then(|symbol| next.meaning(symbol));
                next.cells
                    .extend(written.filter(|c| !is_marker(c)).map(|c| ((tape, index, at), c)));
            }
            next.heads[tape] += match (direction, seen) {
                ('L', '▷' | '⊢') | ('R', '⊣') | ('S', _) => 0,
                ('L', _) if sketch.ends == "one-way" && at == 0 => 0,
                ('L', _) => -1,
                _ => 1,
            };
        }
        next.enter(sketch, part, step.to);
        next
    }
}
