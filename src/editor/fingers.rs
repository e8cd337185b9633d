//! Turns fingers into [`Input`]. One is a pointer, and two pinch.
//!
//! Double taps are counted here because not every browser reports them as double clicks.

use super::reach::Reach;
use super::{Input, Pointer};
use crate::diagram::{Point, Vec2};

const DOUBLE_TAP_MILLISECONDS: f64 = 350.0;
const HOLD_MILLISECONDS: f64 = 500.0;
/// How far the second tap of a pair may land from the first.
const DOUBLE_TAP_REACH: f64 = 32.0;

/// One finger at one moment.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Touch {
    pub finger: i32,
    pub at: Point,
    pub milliseconds: f64,
}

/// What one move of two fingers does to the paper between them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pinch {
    pub from: Point,
    pub by: Vec2,
    pub scale: f64,
}

#[derive(Debug, Default)]
pub struct Fingers {
    phase: Phase,
    last_tap: Option<Touch>,
}

#[derive(Debug, Clone, Copy, Default)]
enum Phase {
    #[default]
    Lifted,
    /// Where and when it came down. It has not moved since.
    Resting(Touch),
    Dragging(Touch),
    Pinching([Touch; 2]),
    /// The finger that a pinch left behind. It draws nothing, but may pinch again.
    Spare(Touch),
}

impl Fingers {
    pub fn down(&mut self, touch: Touch) -> Vec<Input> {
        match self.phase {
            Phase::Lifted => {
                self.phase = Phase::Resting(touch);
                vec![Input::Down(touch.into())]
            }
            Phase::Resting(first) | Phase::Dragging(first) | Phase::Spare(first) => {
                (self.phase, self.last_tap) = (Phase::Pinching([first, touch]), None);
                vec![Input::Cancel]
            }
            Phase::Pinching(_) => Vec::new(),
        }
    }

    pub fn moved(&mut self, touch: Touch) -> Vec<Input> {
        match self.phase {
            Phase::Resting(down) if down.finger == touch.finger && touch.has_left(down) => {
                (self.phase, self.last_tap) = (Phase::Dragging(touch), None);
                let hold = (touch.since(down) >= HOLD_MILLISECONDS).then_some(Input::Hold);
                hold.into_iter().chain([Input::Move(touch.into())]).collect()
            }
            Phase::Dragging(last) if last.finger == touch.finger => {
                self.phase = Phase::Dragging(touch);
                vec![Input::Move(touch.into())]
            }
            Phase::Pinching([last, other] | [other, last]) if last.finger == touch.finger => {
                self.phase = Phase::Pinching([touch, other]);
                let span = |one: Touch| one.at.distance(other.at).max(1.0);
                vec![Input::Pinch(Pinch {
                    from: last.at.midpoint(other.at),
                    by: (touch.at - last.at) / 2.0,
                    scale: span(touch) / span(last),
                })]
            }
            Phase::Spare(last) if last.finger == touch.finger => {
                self.phase = Phase::Spare(touch);
                Vec::new()
            }
            _ => Vec::new(),
        }
    }

    pub fn up(&mut self, touch: Touch) -> Vec<Input> {
        let (phase, inputs) = match self.phase {
            Phase::Resting(down) if down.finger == touch.finger => (Phase::Lifted, self.tap(touch)),
            Phase::Dragging(last) if last.finger == touch.finger => {
                (Phase::Lifted, vec![Input::Up(touch.into())])
            }
            Phase::Pinching([last, other] | [other, last]) if last.finger == touch.finger => {
                (Phase::Spare(other), Vec::new())
            }
            Phase::Spare(last) if last.finger == touch.finger => (Phase::Lifted, Vec::new()),
            unchanged => (unchanged, Vec::new()),
        };
        self.phase = phase;
        inputs
    }

    /// Forgets any finger whose lifting went unreported.
    pub fn lift_all(&mut self) {
        self.phase = Phase::Lifted;
    }

    fn tap(&mut self, touch: Touch) -> Vec<Input> {
        let is_second = self.last_tap.is_some_and(|first| {
            touch.since(first) <= DOUBLE_TAP_MILLISECONDS
                && touch.at.distance(first.at) <= DOUBLE_TAP_REACH
        });
        self.last_tap = (!is_second).then_some(touch);
        [Input::Up(touch.into())]
            .into_iter()
            .chain(is_second.then_some(Input::DoubleClick))
            .collect()
    }
}

impl Touch {
    fn since(self, earlier: Self) -> f64 {
        self.milliseconds - earlier.milliseconds
    }

    fn has_left(self, down: Self) -> bool {
        self.at.distance(down.at) >= Reach::FINGER.drag
    }
}

impl From<Touch> for Pointer {
    fn from(touch: Touch) -> Self {
        Self { at: touch.at, touch: true, ..Self::default() }
    }
}
