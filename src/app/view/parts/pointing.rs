//! Reads the events of a mouse, a pen or fingers on a [`Surface`](super::Surface).

use std::cell::{Cell, RefCell};

use deltahat::diagram::Point;
use deltahat::editor::{Fingers, Input, Pointer, Touch};
use web_sys::Element;
use yew::prelude::*;

pub const MIDDLE_BUTTON: i16 = 1;

#[derive(Default)]
pub struct Pointing {
    pub is_space_down: Cell<bool>,
    was_finger: Cell<bool>,
    fingers: RefCell<Fingers>,
}

impl Pointing {
    pub fn read(&self, event: &PointerEvent, svg: &Element) -> Vec<Input> {
        let at = place(event, svg);
        self.was_finger.set(is_finger(event));
        if is_finger(event) {
            return self.read_finger(event, at);
        }
        let pans = event.button() == MIDDLE_BUTTON || self.is_space_down.get();
        let (shift, alt) = (event.shift_key(), event.alt_key());
        let pointer = Pointer { at, shift, alt, pans, touch: false };
        vec![match event.type_().as_str() {
            "pointerdown" => Input::Down(pointer),
            "pointermove" => Input::Move(pointer),
            "pointerup" => Input::Up(pointer),
            "pointerleave" => Input::Leave,
            _ => Input::Cancel,
        }]
    }

    /// Where the browser reports a double tap, [`Fingers`] already has.
    pub fn double_click(&self) -> Option<Input> {
        (!self.was_finger.get()).then_some(Input::DoubleClick)
    }

    fn read_finger(&self, event: &PointerEvent, at: Point) -> Vec<Input> {
        let touch = Touch { finger: event.pointer_id(), at, milliseconds: event.time_stamp() };
        let mut fingers = self.fingers.borrow_mut();
        match event.type_().as_str() {
            "pointerdown" => {
                if event.is_primary() {
                    fingers.lift_all();
                }
                fingers.down(touch)
            }
            "pointermove" => fingers.moved(touch),
            "pointerup" => fingers.up(touch),
            "pointerleave" => Vec::new(),
            _ => {
                fingers.lift_all();
                vec![Input::Cancel]
            }
        }
    }
}

pub fn is_finger(event: &PointerEvent) -> bool {
    event.pointer_type() == "touch"
}

pub fn place(event: &MouseEvent, svg: &Element) -> Point {
    let area = svg.get_bounding_client_rect();
    Point::new(f64::from(event.client_x()) - area.x(), f64::from(event.client_y()) - area.y())
}
