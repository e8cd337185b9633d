//! A view's state that is kept on the [`Scratchpad`], so that it is there when the view comes back.

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use crate::model::Scratchpad;

pub struct Scratch<T> {
    value: Rc<(AttrValue, T)>,
    set: Callback<T>,
}

impl<T> Scratch<T> {
    pub fn set(&self, value: T) {
        self.set.emit(value);
    }
}

impl<T> Clone for Scratch<T> {
    fn clone(&self) -> Self {
        Self { value: self.value.clone(), set: self.set.clone() }
    }
}

impl<T> Deref for Scratch<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value.1
    }
}

/// Like `use_state`. No two views may share a name.
#[hook]
pub fn use_scratch<T>(name: &'static str) -> Scratch<T>
where
    T: Default + 'static,
{
    use_scratch_about(name, AttrValue::default(), T::default)
}

/// The same for work on a text, which starts afresh when the text changes.
#[hook]
pub fn use_scratch_about<T, F>(name: &'static str, text: AttrValue, fresh: F) -> Scratch<T>
where
    T: 'static,
    F: FnOnce() -> T,
{
    let (pad, redraw) = (use_context::<Scratchpad>().unwrap_or_default(), use_force_update());
    let kept = pad.get(name).and_then(|kept| kept.downcast::<(AttrValue, T)>().ok());
    let value =
        kept.filter(|kept| kept.0 == text).unwrap_or_else(|| Rc::new((text.clone(), fresh())));
    pad.set(name, value.clone());
    let set = Callback::from(move |value: T| {
        pad.set(name, Rc::new((text.clone(), value)));
        redraw.force_update();
    });
    Scratch { value, set }
}
