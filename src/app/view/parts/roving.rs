//! The arrow keys, Home and End in a row of tabs or a toolbar.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::browser::keyboard;

/// A handler for the row. If it `yields`, then after a click the keys stay with the player and the
/// canvas.
pub fn roving(yields: bool) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        let Some(next) = destination(&event).filter(|_| !yields || keyboard::is_in_use()) else {
            return;
        };
        event.prevent_default();
        event.stop_propagation();
        next.focus().ok();
        if next.matches("[role=tab]") == Ok(true) {
            next.click();
        }
    })
}

fn destination(event: &KeyboardEvent) -> Option<HtmlElement> {
    let current: Element = event.target_unchecked_into();
    let children = current.parent_element()?.children();
    let row: Vec<Element> = (0..children.length())
        .filter_map(|index| children.item(index))
        .filter(|child| child.matches(":enabled") == Ok(true))
        .collect();
    let place = row.iter().position(|control| *control == current)?;
    let next = match keyboard::chord(event)?.as_str() {
        "ArrowRight" => place + 1,
        "ArrowLeft" => place + row.len() - 1,
        "Home" => 0,
        "End" => row.len() - 1,
        _ => return None,
    };
    Some(row[next % row.len()].clone().unchecked_into())
}
