//! Keeps the focus from being lost.
//!
//! A browser drops the focus when its control is removed or disabled. Here it passes instead to the
//! smallest region around that control, or from a dialog back to what had it before. So no view has
//! to look after the controls that it takes away.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{body, document, window};
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, FocusOptions, HtmlElement, MutationObserver, MutationObserverInit};

use super::keyboard;

const REGIONS: &str = "[role=group], .rows, .pane, form, section, nav, footer, aside, main, dialog";
const CANVAS: &str = ".surface.editable";
/// Marks a region that can take the focus only for as long as it has it.
const SHELTER: &str = "data-shelter";

/// Works for as long as it is kept.
pub struct Keeper {
    observer: MutationObserver,
    _on_change: Closure<dyn Fn()>,
    _listeners: [EventListener; 4],
}

/// Where the focus last was in the page, and in each dialog over it.
#[derive(Default)]
struct Places(RefCell<Vec<Place>>);

#[derive(Clone)]
struct Place {
    control: Element,
    /// The innermost first. A removed control no longer knows them.
    regions: Vec<Element>,
    dialog: Option<Element>,
}

impl Keeper {
    pub fn start() -> Option<Self> {
        let places = Rc::new(Places::default());
        let listen = |name: &'static str, handle: fn(&Places)| {
            let (places, options) = (places.clone(), EventListenerOptions::run_in_capture_phase());
            EventListener::new_with_options(&window(), name, options, move |event| {
                keyboard::note_use(event);
                handle(&places);
            })
        };
        let _listeners = [
            listen("focusin", Places::note),
            listen("keydown", Places::note),
            listen("click", Places::note),
            // A press on plain text drops the focus, and is meant to.
            listen("pointerdown", Places::forget),
        ];
        let on_change = Closure::<dyn Fn()>::new(move || places.rescue());
        let observer = MutationObserver::new(on_change.as_ref().unchecked_ref()).ok()?;
        let changes = MutationObserverInit::new();
        changes.set_subtree(true);
        changes.set_child_list(true);
        changes.set_attribute_filter(&Array::of1(&"disabled".into()));
        observer.observe_with_options(&body(), &changes).ok()?;
        Some(Self { observer, _on_change: on_change, _listeners })
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

impl Places {
    fn note(&self) {
        let Some(control) = focused() else { return };
        let around = |inner: &Element| inner.parent_element()?.closest(REGIONS).ok()?;
        let regions = std::iter::successors(around(&control), around).collect();
        let dialog = control.closest("dialog").ok().flatten();
        let mut places = self.0.borrow_mut();
        places.retain(|place| place.dialog != dialog && place.is_open());
        places.push(Place { control, regions, dialog });
    }

    /// A dialog's place is kept, since the focus must not fall out of a dialog.
    fn forget(&self) {
        self.0.borrow_mut().pop_if(|place| place.dialog.is_none());
    }

    fn rescue(&self) {
        // An embedded page must not take the focus from the page around it.
        if focused().is_some() || document().has_focus() != Ok(true) {
            return;
        }
        // Taken out, because giving the focus comes back to `note`.
        let Some(last) = self.0.borrow_mut().pop() else { return };
        // A phone leaves a field when its keyboard is put away.
        if last.control.is_connected() && keyboard::takes_text(&last.control) {
            return self.0.borrow_mut().extend(Some(last).filter(|it| it.dialog.is_some()));
        }
        let place = Some(last).filter(Place::is_open).or_else(|| self.0.borrow().last().cloned());
        let is_given = |it: Place| give(&it.control) || it.regions.iter().any(shelter);
        if !place.is_some_and(is_given) {
            to_stage();
        }
    }
}

impl Place {
    fn is_open(&self) -> bool {
        self.dialog.as_ref().is_none_or(|dialog| dialog.is_connected())
    }
}

/// To the canvas, or to whatever stands in its place.
pub fn to_stage() {
    document().query_selector("main").ok().flatten().as_ref().map(shelter);
}

fn focused() -> Option<Element> {
    document().active_element().filter(|it| it.matches("body, :disabled") == Ok(false))
}

/// Whether the element took the focus.
fn give(element: &Element) -> bool {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    // An SVG element has the same method.
    element.unchecked_ref::<HtmlElement>().focus_with_options(&options).ok();
    focused().as_ref() == Some(element)
}

fn shelter(region: &Element) -> bool {
    if !region.is_connected() {
        return false;
    }
    if let Ok(Some(canvas)) = region.query_selector(CANVAS) {
        return give(&canvas);
    }
    if !region.has_attribute("tabindex") {
        region.set_attribute("tabindex", "-1").and(region.set_attribute(SHELTER, "")).ok();
        let left = region.clone();
        let restore = move |_: &_| {
            left.remove_attribute("tabindex").and(left.remove_attribute(SHELTER)).ok();
        };
        EventListener::once(region, "blur", restore).forget();
    }
    give(region)
}
