//! Drawing with keys, and what is said of it.

use std::collections::BTreeSet;

use deltahat::diagram::Vec2;
use deltahat::document::Curve;
use deltahat::editor::Steer::{self, Across, AddLinkedState, AddState, Aim, Around, Begin, Land};
use deltahat::editor::Way::{Back, On};
use deltahat::editor::{Editor, Input};
use deltahat::formats::text;

use super::{PAPER, editor, editor_of, graph, labels, pointer, viewport};

pub const ALL: [Steer; 9] = [
    Begin,
    Across(Back),
    Across(On),
    Around(Back),
    Around(On),
    AddState,
    AddLinkedState,
    Aim,
    Land,
];

fn steer(editor: &mut Editor, steps: &[Steer]) -> String {
    steps.iter().for_each(|&step| editor.steer(step));
    editor.narration().unwrap()
}

fn label(editor: &mut Editor, text: &str) {
    editor.type_text(text.into());
    editor.confirm_typing();
}

#[test]
fn keys_reach_every_part_and_bring_it_into_view() {
    let source = "start: p\np -> q: a\np -> p: b\nr -> q: a\nq -> s: b\n\
                  at p: 0, 0\nat q: 0, 0\nat r: 3000, -2000\nat s: -900, 4000";
    let mut editor = Editor::new(text::read(source).unwrap().document, viewport());
    editor.add_note();
    label(&mut editor, "A note");
    let mut reached = BTreeSet::new();
    for _ in 0..5 {
        editor.steer(Across(On));
        let stop = editor.only_selected().unwrap();
        assert!(editor.viewport.visible().contains_rect(editor.selection_bounds().unwrap()));
        while reached.insert(editor.only_selected().unwrap()) {
            editor.steer(Around(On));
        }
        assert_eq!(editor.only_selected(), Some(stop));
    }
    assert_eq!(reached, graph(&editor).ids().collect());
}

#[test]
fn an_arrow_leads_to_its_ends_and_each_is_described() {
    let mut editor = editor();
    assert_eq!(steer(&mut editor, &[]), "Nothing selected, of 2 states and 1 arrow.");
    assert_eq!(steer(&mut editor, &[Begin]), "State p, start. Goes to q on a.");
    assert_eq!(steer(&mut editor, &[Around(On)]), "Arrow from p to q on a.");
    assert_eq!(steer(&mut editor, &[Across(On)]), "State q, accepting. No arrow leaves it.");
    assert_eq!(steer(&mut editor, &[Aim, Across(Back)]), "Aiming from q at p.");
    let moore = steer(&mut editor_of("moore"), &[Begin]);
    assert_eq!(moore, "State p, start, output ε. No arrow leaves it.");
}

#[test]
fn a_linked_state_is_selected_and_undoes_with_its_arrow() {
    let mut editor = editor();
    let before = editor.document().clone();
    steer(&mut editor, &[Begin, AddLinkedState]);
    label(&mut editor, "b");
    assert_eq!(steer(&mut editor, &[]), "State q0. No arrow leaves it.");
    editor.undo();
    assert_eq!(editor.document(), &before);
}

#[test]
fn new_states_never_lie_on_others() {
    let (mut editor, mut random) = (editor(), fastrand::Rng::with_seed(1));
    for _ in 0..25 {
        let adding = random.choice([AddState, AddLinkedState, AddLinkedState]).unwrap();
        steer(&mut editor, &[Across(random.choice([Back, On]).unwrap()), adding]);
        label(&mut editor, "a");
    }
    let states = &editor.scene().states;
    assert_eq!(states.len(), 27);
    for (index, one) in states.iter().enumerate() {
        for other in &states[..index] {
            assert!(one.center.distance(other.center) > one.radius + other.radius, "{}", one.name);
        }
    }
}

#[test]
fn aiming_draws_a_loop_or_an_arrow_or_redirects_one_whatever_the_mouse_does() {
    let mut editor = editor();
    steer(&mut editor, &[Begin, Aim, Land]);
    label(&mut editor, "b");
    steer(&mut editor, &[Across(On), Aim, Across(Back)]);
    editor.input(Input::Move(pointer(PAPER)));
    assert!(editor.loose_arrow().is_some());
    steer(&mut editor, &[Land]);
    label(&mut editor, "c");
    assert_eq!(labels(&editor), ["a", "b", "c"]);
    assert_eq!(steer(&mut editor, &[]), "State p, start. Goes to q on a; to itself on b.");
    let redirect = [Across(On), Around(On), Aim, Across(On), Land];
    assert_eq!(steer(&mut editor, &redirect), "Arrow from q to itself on c.");
}

#[test]
fn after_a_deletion_the_cursor_comes_back_nearby() {
    let mut editor = editor();
    steer(&mut editor, &[AddState]);
    editor.delete_selection();
    assert!(steer(&mut editor, &[Begin]).starts_with("State q,"));
}

#[test]
fn a_nudge_bends_an_arrow_and_turns_a_loop() {
    let mut editor = editor();
    steer(&mut editor, &[Begin, Aim, Land]);
    label(&mut editor, "b");
    for by in [Vec2::new(0.0, -10.0), Vec2::new(0.0, 10.0)] {
        editor.steer(Around(On));
        (0..2).for_each(|_| editor.nudge(by));
    }
    let curves: Vec<_> = graph(&editor).arrows.iter().map(|arrow| arrow.curve).collect();
    assert_eq!(curves, [Curve::Bow(20), Curve::Loop(270)]);
}
