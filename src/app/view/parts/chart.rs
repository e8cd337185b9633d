//! A [`Chart`] that can be panned and zoomed.

use deltahat::diagram::chart::Chart;
use yew::prelude::*;

use crate::shared::Shared;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub caption: AttrValue,
    pub chart: Shared<Chart>,
    #[prop_or_default]
    pub step: usize,
    /// Hears the index of a node that is clicked.
    #[prop_or_default]
    pub on_pick: Option<Callback<usize>>,
    /// The nodes that can be picked. Each is a button with this name.
    #[prop_or_default]
    pub pickable: Vec<(usize, AttrValue)>,
}

#[component]
pub fn ChartFigure(props: &Props) -> Html {
    html! { <figure class="pane"><figcaption>{ &props.caption }</figcaption></figure> }
}
