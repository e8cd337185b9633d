//! A seeded random walk through all that the editor can be told.

use deltahat::diagram::Vec2;
use deltahat::document::{Document, MachineKind};
use deltahat::editor::{Editor, Input, Mark, Pointer};
use deltahat::formats::text;
use fastrand::Rng;

use crate::{click, drag, editor_of, pointer, steering};

const STEPS: usize = 10_000;
const TEXTS: [&str; 8] = ["a", "q1", "z-a", "", "'", "a/1", "a, Z → ε", "0 → 1, R"];

fn step(editor: &mut Editor, random: &mut Rng) {
    let mut place = || (f64::from(random.u8(..8)) * 50.0, f64::from(random.u8(..5)) * 50.0);
    let (from, to) = (place(), place());
    let pressed = Pointer { shift: random.bool(), touch: random.u8(..4) == 0, ..pointer(from) };
    let marks = [Mark::Start, Mark::Accepting, Mark::Rejecting];
    let mark = random.choice(marks).filter(|mark| mark.suits(editor.kind()));
    match random.u8(..30) {
        // A large drawing would make the walk slow, and show nothing new.
        _ if editor.scene().states.len() + editor.scene().notes.len() > 8 => {
            editor.select_all();
            editor.delete_selection();
        }
        0..3 => click(editor, from),
        3..6 => drag(editor, pressed, to),
        6 => _ = editor.input(Input::Down(pressed)),
        7 => _ = editor.input(Input::Move(pressed)),
        8 => _ = editor.input(Input::DoubleClick),
        9 => _ = editor.input(Input::Hold),
        10..12 => editor.type_text(random.choice(TEXTS).unwrap().into()),
        12 => editor.confirm_typing(),
        13 => editor.only_selected().into_iter().for_each(|id| editor.retype(id)),
        14 => editor.cancel(),
        15 => editor.delete_selection(),
        16 => mark.into_iter().for_each(|mark| editor.toggle_mark(mark)),
        17 => editor.add_note(),
        18 => editor.copy().into_iter().for_each(|piece| editor.paste(piece)),
        19 => editor.nudge(Vec2::new(10.0, -10.0)),
        20 => editor.straighten(),
        21 => editor.select_all(),
        22 => editor.undo(),
        23 => editor.redo(),
        _ => editor.steer(random.choice(steering::ALL).unwrap()),
    }
}

#[test]
fn any_gestures_leave_a_document_that_saves_and_that_undoes_to_the_start() {
    for (seed, kind) in MachineKind::ALL.into_iter().enumerate() {
        let (mut editor, mut random) = (editor_of(kind.traits().name), Rng::with_seed(seed as u64));
        let start = Document::clone(editor.document());
        for count in 0..if kind == MachineKind::Finite { STEPS } else { STEPS / 10 } {
            step(&mut editor, &mut random);
            if count % 20 == 0 {
                let saved = text::write(editor.document());
                assert_eq!(text::write(&text::read(&saved).unwrap().document), saved);
            }
        }
        editor.settle();
        while editor.history().can_undo() {
            editor.undo();
        }
        assert_eq!(**editor.document(), start, "{kind:?}");
    }
}
