//! A [`Scene`] as SVG.
//!
//! A browser visits every element of a drawing whenever any of it changes. So a large scene has
//! only what is on screen, and only the text that can be read. Its arrows, and its states without
//! text, are sketched: many share one path.

mod bundles;
mod detail;
mod part;
mod shapes;

use std::collections::BTreeSet;
use std::rc::Rc;

use deltahat::diagram::{ArrowShape, NoteShape, Scene, StateShape};
use deltahat::document::Id;
use deltahat::editor::Sight;
pub use shapes::{inscription, stroke};
use yew::prelude::*;

use self::bundles::{Arrows, SketchedArrows, SketchedStates, States};
use self::detail::Detail;
use self::part::{Look, Part};
use self::shapes::NoteView;
use crate::shared::Shared;

/// Bundles go by id and not by place, so that a deletion disturbs only its own.
const IDS_IN_BUNDLE: u32 = 64;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Shared<Scene>,
    #[prop_or_default]
    pub lit: BTreeSet<Id>,
    /// The one move of a lit arrow that was taken, by its place on the label.
    #[prop_or_default]
    pub taken: Option<(Id, usize)>,
    #[prop_or_default]
    pub selected: BTreeSet<Id>,
    /// The subjects of problems.
    #[prop_or_default]
    pub flagged: BTreeSet<Id>,
    /// What is being dragged.
    #[prop_or_default]
    pub moving: BTreeSet<Id>,
    /// Its text is covered by an open field.
    #[prop_or_default]
    pub retyped: Option<Id>,
    /// A mere illustration, whose states do not give their names.
    #[prop_or_default]
    pub anonymous: bool,
}

#[component]
pub fn SceneView(props: &Props) -> Html {
    let Scene { states, arrows, notes, .. } = &*props.scene;
    let detail = Detail::of(&props.scene, use_context::<Sight>());
    let is_large = detail != Detail::Everywhere;

    let note = |shape: &Rc<NoteShape>| {
        let part = Part { shape: shape.into(), look: props.look(shape.id, &[]), has_text: true };
        html! { <NoteView key={shape.id.number()} {part} /> }
    };
    let state = |shape: &Rc<StateShape>| {
        let (look, has_text) = (props.look(shape.id, &[]), detail != Detail::Nowhere);
        detail.is_on_screen(shape.bounds()).then(|| Part { shape: shape.into(), look, has_text })
    };
    let arrow = |shape: &Rc<ArrowShape>| {
        detail.is_on_screen(shape.bounds()).then(|| Part {
            shape: shape.into(),
            look: props.look(shape.id, &[shape.from, shape.to]),
            has_text: detail.can_be_read(shape.label.bounds),
        })
    };
    let states = bundles(states, |shape| shape.id).map(|(key, shapes)| {
        let parts: Vec<_> = shapes.iter().filter_map(state).collect();
        match detail {
            Detail::Nowhere => html! { <SketchedStates {key} {parts} /> },
            _ => html! { <States {key} {parts} anonymous={props.anonymous} /> },
        }
    });
    let arrows = bundles(arrows, |shape| shape.id).map(|(key, shapes)| {
        let parts: Vec<_> = shapes.iter().filter_map(arrow).collect();
        let taken = props.taken.filter(|&(id, _)| bundle_of(id) == key);
        match is_large {
            true => html! { <SketchedArrows {key} {parts} {taken} /> },
            false => html! { <Arrows {key} {parts} {taken} /> },
        }
    });
    html! {
        <g class={classes!("scene", is_large.then_some("large"))}>
            <g>{ for notes.iter().map(note) }</g>
            <g>{ for arrows }</g>
            <g>{ for states }</g>
        </g>
    }
}

impl Props {
    /// An arrow moves with its `ends`.
    fn look(&self, id: Id, ends: &[Id]) -> Look {
        Look {
            is_lit: self.lit.contains(&id),
            is_selected: self.selected.contains(&id),
            is_flagged: self.flagged.contains(&id),
            is_retyped: self.retyped == Some(id),
            is_moving: ends.iter().chain([&id]).any(|id| self.moving.contains(id)),
        }
    }
}

fn bundle_of(id: Id) -> u32 {
    id.number() / IDS_IN_BUNDLE
}

fn bundles<T>(
    shapes: &[Rc<T>],
    id_of: impl Fn(&T) -> Id + Copy,
) -> impl Iterator<Item = (u32, &[Rc<T>])> {
    let runs = shapes.chunk_by(move |a, b| bundle_of(id_of(a)) == bundle_of(id_of(b)));
    runs.map(move |run| (bundle_of(id_of(&run[0])), run))
}
