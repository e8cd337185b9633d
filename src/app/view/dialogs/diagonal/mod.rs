//! The first machines run on the first words.

use yew::prelude::*;

use crate::model::Model;

pub fn view(_model: &Model) -> Html {
    Html::default()
}
