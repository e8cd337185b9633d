//! A scrolling table of any length. Only the rows near the view exist.

use web_sys::Element;
use yew::prelude::*;

use crate::browser::keyboard;
use crate::browser::size::SizeWatch;

/// Rows kept beyond each end of the view, so that scrolling and tabbing find them there.
const SPARE_ROWS: usize = 6;
/// A table this short is all there, for a screen reader and for the browser's search.
const SHORT: usize = 32;
/// More than any screen shows, in case a layout lets the table grow to its whole length.
const MOST_IN_VIEW: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: AttrValue,
    pub class: Classes,
    pub count: usize,
    /// Of each row, in pixels.
    pub height: usize,
    pub row: Callback<usize, Html>,
    /// The cells of the heading, if there is one.
    #[prop_or_default]
    pub head: Option<Html>,
    /// A row to bring into view whenever this changes.
    #[prop_or_default]
    pub follow: Option<usize>,
}

#[component]
pub fn Rows(props: &Props) -> Html {
    let &Props { count, height, .. } = props;
    let scroller = use_node_ref();
    let top_row = use_state_eq(|| 0);
    let fitting = use_height(&scroller).div_ceil(height).min(MOST_IN_VIEW);

    let head_rows = usize::from(props.head.is_some());
    use_effect_with((props.follow, scroller.clone()), move |(follow, scroller)| {
        if let Some((row, scroller)) = follow.zip(scroller.cast::<Element>()) {
            let [top, bottom] = [row, row + 1 + head_rows].map(|row| (row * height) as i32);
            let least = bottom - scroller.client_height();
            scroller.set_scroll_top(scroller.scroll_top().max(least).min(top));
        }
    });
    let onscroll = {
        let (top_row, scroller) = (top_row.clone(), scroller.clone());
        move |_| {
            let Some(scroller) = scroller.cast::<Element>() else { return };
            leave_hidden_field(&scroller);
            top_row.set(scroller.scroll_top() as usize / height);
        }
    };

    let in_view = if count <= SHORT { count } else { fitting };
    let end = count.min(*top_row + in_view + SPARE_ROWS);
    let first = end.saturating_sub(in_view + 2 * SPARE_ROWS);
    let gap = |rows: usize| {
        html! {
            <tbody aria-hidden="true"><tr ~style={format!("height: {}px", rows * height)} /></tbody>
        }
    };
    html! {
        <div class={classes!("rows", props.class.clone())} ref={scroller} {onscroll}>
            <table aria-label={&props.label} ~style={format!("--row: {height}px")}>
                if let Some(head) = &props.head { <thead><tr>{ head.clone() }</tr></thead> }
                { gap(first) }
                <tbody>{ for (first..end).map(|index| props.row.emit(index)) }</tbody>
                { gap(count - end) }
            </table>
        </div>
    }
}

/// Its row will soon be dropped, and Firefox would not tell the field, which would lose its text.
fn leave_hidden_field(scroller: &Element) {
    let focused = scroller.query_selector(":focus").ok().flatten();
    let Some(field) = focused.filter(keyboard::takes_text) else { return };
    let [view, field] = [scroller, &field].map(Element::get_bounding_client_rect);
    if field.bottom() < view.top() || field.top() > view.bottom() {
        keyboard::leave_field();
    }
}

/// Zero until it has been measured.
#[hook]
fn use_height(node: &NodeRef) -> usize {
    let height = use_state_eq(|| 0);
    let setter = height.setter();
    use_effect_with(node.clone(), |node| {
        let watch = node.cast::<Element>().map(|element| {
            SizeWatch::new([element.clone()], move || setter.set(element.client_height() as usize))
        });
        move || drop(watch)
    });
    *height
}
