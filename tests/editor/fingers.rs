//! What fingers do to the canvas.

use deltahat::diagram::Point;
use deltahat::editor::{Editor, Fingers, Input, Touch};

use super::{P, PAPER, Q, editor, graph};

struct Hand {
    editor: Editor,
    fingers: Fingers,
    milliseconds: f64,
}

impl Hand {
    fn new() -> Self {
        Self { editor: editor(), fingers: Fingers::default(), milliseconds: 0.0 }
    }

    fn act(&mut self, how: fn(&mut Fingers, Touch) -> Vec<Input>, finger: i32, at: (f64, f64)) {
        self.milliseconds += 40.0;
        let touch = Touch { finger, at: at.into(), milliseconds: self.milliseconds };
        for input in how(&mut self.fingers, touch) {
            self.editor.input(input);
        }
    }

    fn drag(&mut self, from: (f64, f64), to: (f64, f64), after_milliseconds: f64) {
        self.act(Fingers::down, 0, from);
        self.milliseconds += after_milliseconds;
        self.act(Fingers::moved, 0, to);
        self.act(Fingers::up, 0, to);
    }

    /// No finger lands and lifts at one spot.
    fn tap(&mut self, (x, y): (f64, f64)) {
        self.drag((x, y), (x + 5.0, y - 4.0), 0.0);
    }
}

#[test]
fn a_tap_adds_a_state_whose_handle_is_ready_to_drag() {
    let mut hand = Hand::new();
    hand.tap(PAPER);
    let [(_, handle)] = hand.editor.handles()[..] else { panic!("no lone handle") };
    hand.drag((handle.x + 10.0, handle.y + 16.0), (Q.0, Q.1 + 5.0), 0.0);
    hand.editor.confirm_typing();
    let graph = graph(&hand.editor);
    assert!(graph.arrow_between(graph.states[2].id, graph.states[1].id).is_some());
}

#[test]
fn only_two_quick_taps_make_a_state_accept() {
    for (pause, accepts) in [(0.0, true), (600.0, false)] {
        let mut hand = Hand::new();
        hand.tap(P);
        hand.milliseconds += pause;
        hand.tap(P);
        assert_eq!(graph(&hand.editor).states[0].accepting, accepts);
    }
}

#[test]
fn a_drag_on_paper_pans_unless_the_finger_rested_first() {
    for (rest, selected, offset) in [(0.0, 0, -150.0), (600.0, 1, 0.0)] {
        let mut hand = Hand::new();
        hand.drag((300.0, 100.0), (150.0, -100.0), rest);
        assert_eq!(hand.editor.selected_states().count(), selected);
        assert_eq!(hand.editor.viewport.offset.x, offset);
    }
}

#[test]
fn a_pinch_keeps_the_paper_under_both_fingers_and_changes_nothing() {
    let mut hand = Hand::new();
    let before = hand.editor.document().clone();
    hand.act(Fingers::down, 0, Q);
    hand.act(Fingers::moved, 0, (220.0, 0.0));
    hand.act(Fingers::down, 1, (320.0, 0.0));
    hand.act(Fingers::down, 2, PAPER);
    for (finger, at) in [(1, (400.0, 50.0)), (2, P), (0, (200.0, 50.0))] {
        hand.act(Fingers::moved, finger, at);
    }
    hand.act(Fingers::up, 1, (400.0, 50.0));
    hand.act(Fingers::moved, 0, PAPER);
    hand.act(Fingers::up, 0, PAPER);
    hand.act(Fingers::up, 2, P);
    for (grabbed, now) in [(220.0, 200.0), (320.0, 400.0)] {
        let shown = hand.editor.viewport.to_screen(Point::new(grabbed, 0.0));
        assert!(shown.distance(Point::new(now, 50.0)) < 1e-6, "{shown:?}");
    }
    assert_eq!(*hand.editor.document(), before);
    assert!(!hand.editor.is_busy());
}
