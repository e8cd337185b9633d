//! Whether a machine with one stack accepts a word, exactly, and by which shortest run.
//!
//! What a run does above a symbol does not depend on what lies under it. So all runs that push the
//! same symbol at the same point share one *frame*, and what happens in it is worked out once, as
//! in Earley's parser. There are O(n) frames and O(n²) items, even if ε-moves push for ever. Items
//! are taken in the order of their moves so far, as in Dijkstra's algorithm, so the first that
//! accepts has a shortest run. O(n³ log n) for n symbols, and O(n log n) if it is deterministic.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::{MOST_MOVES_KEPT, Path, Program, Run};
use crate::base::{Budget, Input, Symbol, Verdict};
use crate::finite::StateId;

/// What keeping an item takes from the budget, so that the steps bound the memory too.
const ITEM_STEPS: u64 = 8;
const ITEMS_PER_STATE: usize = 4;
/// The frame of the empty stack.
const GROUND: u32 = 0;

/// A move pops and pushes one symbol at a time, so a run can be in the middle of one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Control {
    At(StateId),
    Within { step: u32, done: u32 },
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Point {
    control: Control,
    read: u32,
}

/// A point that a run reaches with the symbol of this frame on top.
struct Item {
    frame: u32,
    point: Point,
    /// Moves since the frame's symbol was pushed.
    length: u64,
    origin: Origin,
    is_settled: bool,
}

#[derive(Clone, Copy)]
enum Origin {
    /// The first item of its frame.
    Opening,
    /// After this item, by beginning this move.
    Begun { after: u32, step: u32 },
    /// The first of these items pushed a symbol, and the second popped it.
    Resumed { pusher: u32, popper: u32 },
}

#[derive(Default)]
struct Frame {
    symbol: Option<Symbol>,
    /// Moves in the shortest run that opens it.
    distance: u64,
    /// The first is on that run.
    pushers: Vec<u32>,
    /// Each with the point after its pop.
    poppers: Vec<(u32, Point)>,
}

struct Search<'a> {
    program: &'a Program,
    word: &'a [Input],
    frames: Vec<Frame>,
    frame_at: FxHashMap<(Symbol, Point), u32>,
    items: Vec<Item>,
    item_at: FxHashMap<(u32, Point), u32>,
    queue: BinaryHeap<Reverse<(u64, u32)>>,
    steps: u64,
}

pub fn decide(program: &Program, word: &[Input], budget: &Budget) -> Run {
    let (frame_at, items, item_at, queue) = Default::default();
    let frames = vec![Frame::default()];
    let mut search = Search { program, word, frames, frame_at, items, item_at, queue, steps: 0 };
    search.start();
    let (verdict, last) = search.saturate(budget);
    Run { verdict, path: last.and_then(|last| search.path_to(last)), steps: search.steps }
}

impl Search<'_> {
    fn start(&mut self) {
        for &state in &self.program.starts {
            let point = Point { control: Control::At(state), read: 0 };
            let Some(bottom) = self.program.bottom else {
                self.offer(GROUND, point, 0, Origin::Opening);
                continue;
            };
            // It stands for the moment before the bottom is there, which is no part of any run.
            let before = self.items.len() as u32;
            let origin = Origin::Opening;
            self.items.push(Item { frame: GROUND, point, length: 0, origin, is_settled: true });
            self.push(before, bottom, point);
        }
    }

    /// Also gives the item that accepts, or else the last of those that read furthest.
    fn saturate(&mut self, budget: &Budget) -> (Verdict, Option<u32>) {
        let most_items = budget.max_states.saturating_mul(ITEMS_PER_STATE);
        let mut furthest = None;
        while let Some(Reverse((_, id))) = self.queue.pop() {
            let item = &mut self.items[id as usize];
            if std::mem::replace(&mut item.is_settled, true) {
                continue;
            }
            let (Point { control, read }, is_empty) = (item.point, item.frame == GROUND);
            match control {
                Control::At(state) => {
                    if read as usize == self.word.len() && self.program.accepts(state, is_empty) {
                        return (Verdict::Accept, Some(id));
                    }
                    furthest = furthest.filter(|&(most, _)| most > read).or(Some((read, id)));
                    self.begin_moves(id, state);
                }
                Control::Within { step, done } => self.go_on(id, step, done),
            }
            if self.steps > budget.max_steps || self.items.len() > most_items {
                return (Verdict::Undecided, furthest.map(|(_, id)| id));
            }
        }
        (Verdict::Reject, furthest.map(|(_, id)| id))
    }

    fn begin_moves(&mut self, after: u32, state: StateId) {
        let Item { frame, point, length, .. } = self.items[after as usize];
        let top = self.frames[frame as usize].symbol;
        for &index in self.program.moves_from(state) {
            self.steps += 1;
            let (step, candidate) = (index as u32, &self.program.moves[index]);
            let action = &candidate.actions[0];
            let fits = action.pop.first().is_none_or(|&first| top == Some(first))
                && !(action.needs_empty && top.is_some());
            if fits && candidate.can_read(&self.word[point.read as usize..]) {
                let point = self.point(step, 0, point.read + candidate.read.len() as u32);
                self.offer(frame, point, length.saturating_add(1), Origin::Begun { after, step });
            }
        }
    }

    /// Pops or pushes the next symbol of a move.
    fn go_on(&mut self, id: u32, step: u32, done: u32) {
        let Item { frame, point, .. } = self.items[id as usize];
        let action = &self.program.moves[step as usize].actions[0];
        let next = self.point(step, done + 1, point.read);
        match action.pop.get(done as usize) {
            Some(&symbol) if self.frames[frame as usize].symbol == Some(symbol) => {
                self.pop(id, next)
            }
            Some(_) => {}
            None => {
                let left = action.pop.len() + action.push.len() - done as usize;
                self.push(id, action.push[left - 1], next);
            }
        }
    }

    fn point(&self, step: u32, done: u32, read: u32) -> Point {
        let taken = &self.program.moves[step as usize];
        let is_over = done as usize == taken.actions[0].pop.len() + taken.actions[0].push.len();
        Point {
            control: if is_over { Control::At(taken.to) } else { Control::Within { step, done } },
            read,
        }
    }

    fn push(&mut self, pusher: u32, symbol: Symbol, next: Point) {
        let fresh = self.frames.len() as u32;
        let frame = *self.frame_at.entry((symbol, next)).or_insert(fresh) as usize;
        if frame == self.frames.len() {
            let distance = self.distance(&self.items[pusher as usize]);
            self.frames.push(Frame { symbol: Some(symbol), distance, ..Frame::default() });
            self.steps += ITEM_STEPS;
            self.offer(fresh, next, 0, Origin::Opening);
        }
        self.frames[frame].pushers.push(pusher);
        for index in 0..self.frames[frame].poppers.len() {
            let (popper, after) = self.frames[frame].poppers[index];
            self.resume(pusher, popper, after);
        }
    }

    fn pop(&mut self, popper: u32, next: Point) {
        let frame = self.items[popper as usize].frame as usize;
        self.frames[frame].poppers.push((popper, next));
        for index in 0..self.frames[frame].pushers.len() {
            self.resume(self.frames[frame].pushers[index], popper, next);
        }
    }

    fn resume(&mut self, pusher: u32, popper: u32, point: Point) {
        let [below, above] = [pusher, popper].map(|id| &self.items[id as usize]);
        let length = below.length.saturating_add(above.length);
        self.offer(below.frame, point, length, Origin::Resumed { pusher, popper });
    }

    fn offer(&mut self, frame: u32, point: Point, length: u64, origin: Origin) {
        self.steps += 1;
        let item = Item { frame, point, length, origin, is_settled: false };
        let distance = self.distance(&item);
        let id = match self.item_at.entry((frame, point)) {
            Entry::Occupied(known) if self.items[*known.get() as usize].length <= length => return,
            Entry::Occupied(known) => {
                self.items[*known.get() as usize] = item;
                *known.get()
            }
            Entry::Vacant(place) => {
                self.steps += ITEM_STEPS;
                self.items.push(item);
                *place.insert(self.items.len() as u32 - 1)
            }
        };
        self.queue.push(Reverse((distance, id)));
    }

    fn distance(&self, item: &Item) -> u64 {
        self.frames[item.frame as usize].distance.saturating_add(item.length)
    }

    /// Walks backwards, from the last item out through the frames that are still open.
    fn path_to(&self, last: u32) -> Option<Path> {
        if self.distance(&self.items[last as usize]) > MOST_MOVES_KEPT as u64 {
            return None;
        }
        let (mut moves, mut open) = (Vec::new(), last);
        let mut pending = vec![last];
        loop {
            match pending.pop().map(|id| (id, self.items[id as usize].origin)) {
                Some((_, Origin::Begun { after, step })) => {
                    moves.push(step as usize);
                    pending.push(after);
                }
                Some((_, Origin::Resumed { pusher, popper })) => pending.extend([pusher, popper]),
                Some((id, Origin::Opening)) => open = id,
                None => match self.frames[self.items[open as usize].frame as usize].pushers.first()
                {
                    Some(&pusher) => pending.push(pusher),
                    None => break,
                },
            }
        }
        moves.reverse();
        let Control::At(start) = self.items[open as usize].point.control else { return None };
        Some(Path { start, moves })
    }
}
