//! The pumping lemma as a game against the computer.

use yew::prelude::*;

pub fn view() -> Html {
    Html::default()
}
