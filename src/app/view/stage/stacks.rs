//! The stacks of a run, standing beside the diagram.

use deltahat::base::grouped;
use deltahat::operations::playback::Stack;
use yew::prelude::*;

use crate::view::parts::typeset;

/// A low pane may cut off the cells under these.
const CELLS_THAT_FIT: usize = 6;

pub fn view(stacks: &[Stack]) -> Option<Html> {
    (!stacks.is_empty())
        .then(|| html! { <div class="stacks">{ for stacks.iter().map(stack) }</div> })
}

fn stack(Stack { name, top, height, pushed }: &Stack) -> Html {
    // Keyed by height, so that only what was pushed drops in.
    let cell = |(depth, symbol): (usize, &str)| {
        html! {
            <li
                key={format!("{} {symbol}", height - depth)}
                class={(depth < *pushed).then_some("pushed")}
            >
                { typeset::formula(&typeset::cut(symbol, 9)) }
            </li>
        }
    };
    html! {
        <figure class="stack">
            <ol aria-label={name.clone()}>
                { for top.iter().map(|symbol| symbol.as_str()).enumerate().map(cell) }
            </ol>
            if *height > CELLS_THAT_FIT {
                <p class="muted">{ format!("{} in all", grouped(*height)) }</p>
            }
            if *height == 0 {
                <p class="muted">{ "empty" }</p>
            }
            <figcaption>{ name }</figcaption>
        </figure>
    }
}
