//! What goes on paper in place of the page.
//!
//! The browser takes its picture as soon as `beforeprint` returns, which is sooner than Yew would
//! draw. So this element stands outside Yew's tree.

use gloo::timers::callback::Timeout;
use gloo::utils::{body, document, window};

const ID: &str = "printout";

/// Later, because the browser asks for the printout at once, and the model is still being changed.
pub fn start() {
    Timeout::new(0, || drop(window().print())).forget();
}

/// `html` must have its text escaped.
pub fn fill(html: &str) {
    clear();
    let Ok(paper) = document().create_element("article") else { return };
    paper.set_id(ID);
    paper.set_class_name("article");
    paper.set_inner_html(html);
    // On failure the page is printed as it is.
    body().append_child(&paper).ok();
}

pub fn clear() {
    document().get_element_by_id(ID).inspect(|paper| paper.remove());
}
