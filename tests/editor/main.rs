//! Gestures, without a browser. The viewport is the identity, so the screen is the diagram.
#![cfg(not(target_arch = "wasm32"))]

mod fingers;
mod fitting;
mod notation;
mod steering;
mod walk;

use deltahat::diagram::{Point, Vec2};
use deltahat::document::Graph;
use deltahat::editor::{Editor, Input, Pointer, Viewport};
use deltahat::formats::text;

const P: (f64, f64) = (0.0, 0.0);
const Q: (f64, f64) = (200.0, 0.0);
const PAPER: (f64, f64) = (400.0, 300.0);

fn viewport() -> Viewport {
    let mut viewport = Viewport::default();
    viewport.size = Vec2::new(800.0, 600.0);
    viewport
}

fn editor() -> Editor {
    let source = "start: p\naccept: q\np -> q: a\nat p: 0, 0\nat q: 200, 0";
    Editor::new(text::read(source).unwrap().document, viewport())
}

fn graph(editor: &Editor) -> &Graph {
    editor.document().graph().unwrap()
}

fn labels(editor: &Editor) -> Vec<&str> {
    graph(editor).arrows.iter().map(|arrow| arrow.label.as_str()).collect()
}

fn pointer(at: (f64, f64)) -> Pointer {
    Pointer { at: at.into(), ..Pointer::default() }
}

fn drag(editor: &mut Editor, from: Pointer, to: (f64, f64)) {
    let to = Pointer { at: to.into(), ..from };
    for input in [Input::Down(from), Input::Move(to), Input::Up(to)] {
        editor.input(input);
    }
}

fn click(editor: &mut Editor, at: (f64, f64)) {
    drag(editor, pointer(at), at);
}

fn link(editor: &mut Editor, from: (f64, f64), to: (f64, f64)) {
    drag(editor, Pointer { shift: true, ..pointer(from) }, to);
}

#[test]
fn a_double_click_on_paper_adds_one_plain_state() {
    let mut editor = editor();
    click(&mut editor, PAPER);
    click(&mut editor, PAPER);
    editor.input(Input::DoubleClick);
    let marks: Vec<bool> = graph(&editor).states.iter().map(|state| state.accepting).collect();
    assert_eq!(marks, [false, true, false]);
}

#[test]
fn a_new_state_its_arrow_and_its_label_undo_as_one() {
    let mut editor = editor();
    let before = editor.document().clone();
    link(&mut editor, Q, PAPER);
    editor.type_text("b".into());
    editor.confirm_typing();
    assert_eq!((graph(&editor).states.len(), labels(&editor)), (3, vec!["a", "b"]));
    editor.undo();
    assert_eq!(editor.document(), &before);
}

#[test]
fn a_cancelled_arrow_leaves_nothing_to_undo() {
    let mut editor = editor();
    link(&mut editor, Q, PAPER);
    editor.cancel();
    assert_eq!(editor.scene().states.len(), 2);
    assert!(!editor.history().can_undo());
}

#[test]
fn a_second_arrow_between_two_states_extends_the_first() {
    let mut editor = editor();
    link(&mut editor, P, Q);
    let text = editor.typing().unwrap().text.clone();
    editor.type_text(text + "b");
    editor.confirm_typing();
    assert_eq!(labels(&editor), ["a, b"]);
}

#[test]
fn a_new_arrow_dropped_beside_a_state_or_out_of_view_is_cancelled() {
    let mut editor = editor();
    editor.input(Input::Move(pointer(Q)));
    let (_, handle) = editor.handles()[0];
    for to in [(handle.x + 8.0, handle.y), (0.0, 50.0), (900.0, 300.0), (400.0, -20.0)] {
        editor.input(Input::Move(pointer(Q)));
        editor.input(Input::Down(pointer(handle.into())));
        editor.input(Input::Move(pointer(to)));
        assert!(editor.loose_arrow().is_some() && editor.promised_state().is_none(), "{to:?}");
        editor.input(Input::Up(pointer(to)));
        assert_eq!((editor.scene().states.len(), editor.is_busy()), (2, false), "{to:?}");
    }
}

#[test]
fn a_state_out_of_view_takes_no_arrow() {
    let mut editor = editor();
    editor.viewport.size.x = 100.0;
    link(&mut editor, P, Q);
    assert!(!editor.is_busy());
}

#[test]
fn an_arrow_dropped_on_paper_stays_where_it_was() {
    let mut editor = editor();
    let tip = editor.scene().arrows[0].stroke.tip - Vec2::new(6.0, 0.0);
    drag(&mut editor, pointer(tip.into()), PAPER);
    assert!(!editor.history().can_undo());
}

#[test]
fn alt_turns_snapping_off() {
    for (alt, y) in [(false, 0.0), (true, 5.0)] {
        let mut editor = editor();
        drag(&mut editor, Pointer { alt, ..pointer(Q) }, (300.0, 5.0));
        assert_eq!(editor.scene().states[1].center, Point::new(300.0, y));
    }
}

#[test]
fn zooming_holds_the_point_under_the_pointer() {
    let (mut editor, at) = (editor(), Point::new(120.0, 80.0));
    editor.input(Input::Wheel { delta: Vec2::new(0.0, -20.0), at, zooming: true });
    assert!(editor.viewport.zoom > 1.0);
    assert!(editor.viewport.to_world(at).distance(at) < 1e-9);
}

fn editor_of(kind: &str) -> Editor {
    let source = format!("kind: {kind}\nstates: p, q\nstart: p\nat p: 0, 0\nat q: 200, 0");
    Editor::new(text::read(&source).unwrap().document, viewport())
}

#[test]
fn a_double_click_on_a_moore_state_opens_its_output() {
    let mut editor = editor_of("moore");
    click(&mut editor, PAPER);
    click(&mut editor, Q);
    click(&mut editor, Q);
    editor.input(Input::DoubleClick);
    editor.type_text("10".into());
    editor.confirm_typing();
    let marks =
        graph(&editor).states.iter().map(|state| (state.output.as_deref(), state.accepting));
    assert!(marks.eq([(Some(""), false), (Some("10"), false), (Some(""), false)]));
}

#[test]
fn a_label_is_checked_and_neatened_as_its_kind_has_it() {
    let mut editor = editor_of("two-way");
    link(&mut editor, P, Q);
    editor.type_text("a".into());
    editor.confirm_typing();
    let error = editor.typing().and_then(|typing| typing.error.clone()).unwrap();
    assert_eq!(error.to_string(), "a needs L, R or S after a slash, as in a/R.");
    editor.type_text("|-/r,0-9 / s, -|/L".into());
    editor.confirm_typing();
    assert_eq!(labels(&editor), ["⊢/R, 0-9/S, ⊣/L"]);
}
