//! Fitting the diagram into what banners and toolbars leave of the paper.

use deltahat::diagram::{Rect, Vec2};
use deltahat::editor::{Cover, Input};

use crate::{PAPER, click, editor, viewport};

const COVER: Cover = Cover { top: 110.0, bottom: 54.0 };

#[test]
fn a_fitted_diagram_of_any_size_is_clear_of_the_cover() {
    for height in [240.0, 600.0] {
        for (width, depth) in [(300.0, 200.0), (2_000.0, 90_000.0), (2e6, 2e6)] {
            let (mut viewport, bounds) = (viewport(), Rect::new(0.0, 0.0, width, depth));
            (viewport.size.y, viewport.cover) = (height, COVER);
            viewport.fit(bounds);
            assert!(viewport.uncovered().contains_rect(bounds), "{bounds:?} in {viewport:?}");
        }
    }
}

#[test]
fn zooming_out_reaches_the_fitted_size_again() {
    let mut viewport = viewport();
    viewport.fit(Rect::new(0.0, 0.0, 2_000.0, 90_000.0));
    let fitted = viewport.zoom;
    viewport.zoom_centered(2.0);
    viewport.zoom_centered(0.1);
    assert_eq!(viewport.zoom, fitted);
}

#[test]
fn a_banner_moves_a_fitted_diagram_until_the_person_draws() {
    let mut editor = editor();
    editor.input(Input::Resize(Vec2::new(800.0, 240.0)));
    editor.fit();
    editor.input(Input::Cover(COVER));
    assert!(editor.viewport.uncovered().contains_rect(editor.scene().bounds));

    click(&mut editor, PAPER);
    let offset = editor.viewport.offset;
    editor.input(Input::Cover(Cover::default()));
    assert_eq!(editor.viewport.offset, offset);
}
