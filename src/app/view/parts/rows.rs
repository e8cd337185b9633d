//! A scrolling table of any length. Only the rows near the view exist.

use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

/// Rows kept beyond each end of the view, so that scrolling and tabbing find them there.
const SPARE_ROWS: usize = 12;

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
            top_row.set(scroller.cast::<Element>().map_or(0, |s| s.scroll_top()) as usize / height)
        }
    };

    let tallest_view = window().inner_height().ok().and_then(|height| height.as_f64());
    let in_view = tallest_view.unwrap_or_default() as usize / height;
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
