//! What a drawing surface reports, in its own screen coordinates.

use super::{Cover, Editor, Pinch, Pointer};
use crate::diagram::{Point, Vec2};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Input {
    Down(Pointer),
    Move(Pointer),
    Up(Pointer),
    Leave,
    /// The browser took the pointer away in the middle of a gesture.
    Cancel,
    DoubleClick,
    /// The finger that is about to move has rested for a while.
    Hold,
    Pinch(Pinch),
    Wheel {
        delta: Vec2,
        at: Point,
        zooming: bool,
    },
    Resize(Vec2),
    Cover(Cover),
    /// See [`Viewport::magnification`](super::Viewport::magnification).
    Magnify(f64),
}

impl Editor {
    /// Whether anything on screen may have changed.
    pub fn input(&mut self, input: Input) -> bool {
        match input {
            Input::Down(pointer) => self.pointer_down(pointer),
            Input::Move(pointer) => return self.pointer_move(pointer),
            Input::Up(pointer) => self.pointer_up(pointer),
            Input::Leave => self.pointer_leave(),
            Input::Cancel => self.settle(),
            Input::DoubleClick => self.double_click(),
            Input::Hold => self.hold(),
            Input::Pinch(pinch) => self.viewport.pinch(pinch),
            Input::Wheel { delta, at, zooming } => self.viewport.wheel(delta, at, zooming),
            Input::Resize(size) => self.resize(size),
            Input::Cover(cover) => self.cover(cover),
            Input::Magnify(most) if most == self.viewport.magnification => return false,
            Input::Magnify(most) => {
                self.viewport.magnification = most;
                self.fit();
            }
        }
        true
    }

    /// The middle stays the middle, and a diagram that was wholly in view stays so.
    fn resize(&mut self, size: Vec2) {
        if size == self.viewport.size {
            return;
        }
        let refits = self.viewport.size == Vec2::ZERO || self.is_fitted();
        let showed_all = self.viewport.visible().contains_rect(self.scene.bounds);
        self.viewport.offset += (size - self.viewport.size) / 2.0;
        self.viewport.size = size;
        if refits {
            self.fit();
        } else if showed_all {
            self.reveal();
        }
    }

    /// A banner that comes while the person draws must not move the paper under their hand.
    fn cover(&mut self, cover: Cover) {
        let refits = self.is_fitted();
        self.viewport.cover = cover;
        if refits {
            self.fit();
        }
    }

    fn is_fitted(&self) -> bool {
        self.fitted == Some(self.viewport)
    }
}
